/* global element, number, counted, appendInPages, groupItem, sparqlFor, sqlFor */
/* exported nodeDetails, stackDetails */

function shareCell(members, size) {
  const cell = element("td", { className: "number share" }, "?");
  if (members === null) return cell;
  const percent = 100 * members / size;
  // Rounding must not turn "nearly all" into "all", nor "a few" into "none".
  cell.textContent = members === size ? "100%" : percent < 1 ? "<1%" : `${Math.min(Math.round(percent), 99)}%`;
  cell.title = counted(members, "member");
  cell.style.setProperty("--share", `${percent}%`);
  return cell;
}

function link(node, select) {
  return element("button", { type: "button", className: "link", title: node.term, onclick: () => select(node) },
    node.label);
}

/** A table of types or properties, each with the groups at its other end. */
function usesTable(heading, uses, arrow, node, select) {
  if (uses.length === 0) return [];
  const byTriples = (a, b) => (b.triples ?? 0) - (a.triples ?? 0);
  const row = (use) => {
    const name = element("td", {}, element("span", { className: use.implied ? "implied" : "", title: use.term.term },
      use.term.label + (use.implied ? " (implied)" : "")));
    appendInPages(name, use.ends.sort(byTriples),
      (end) => element("div", {}, `${arrow} `, link(end.node, select),
        use.ends.length > 1 ? element("span", { className: "faint" }, ` ${number(end.triples)}`) : ""),
      { first: 3, wrap: (button) => element("div", {}, button) });
    return element("tr", {}, name, element("td", { className: "number" }, number(use.triples)),
      node.schema ? "" : shareCell(use.members, node.size));
  };
  const body = element("tbody", {}, element("tr", {}, element("th"), element("th", { className: "number" }, "triples"),
    node.schema ? "" : element("th", { className: "number" }, "members")));
  appendInPages(body, uses.sort(byTriples), row,
    { first: 40, wrap: (button) => element("tr", {}, element("td", {}, button)) });
  return [element("h3", {}, heading), element("table", {}, body)];
}

function copyable(language, text) {
  const code = element("pre", {}, text);
  const button = element("button", { type: "button", ariaLabel: `Copy the ${language}` }, "Copy");
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = "Copied";
    } catch {
      getSelection().selectAllChildren(code);
      button.textContent = "Press Ctrl-C";
    }
  });
  return [element("h3", {}, language, button), code];
}

/** What there is to say about a group or a schema node. */
function nodeDetails(node, { summary, dataset, select }) {
  const literals = node.literals === node.size ? ", all literals" :
    node.literals > 0 ? `, ${number(node.literals)} of them literals` : "";
  const parts = [
    element("h2", {}, node.label),
    element("p", {}, node.schema ? "A class or a property, which stands for itself" :
      counted(node.size, "member") + literals + (node.box ? "" : "; it has no box in the diagram")),
    element("p", { className: "faint" }, element("code", {}, node.term)),
    ...usesTable("Types", node.types, "", node, select),
    ...usesTable("Outgoing properties", [...node.outgoing.values()], "→", node, select),
    ...usesTable("Incoming properties", [...node.incoming.values()], "←", node, select),
  ];
  if (node.schema) return parts;
  if (node.examples.length > 0) {
    parts.push(element("h3", {}, "Example members"),
      ...node.examples.map((member) => element("p", {}, element("code", {}, member))));
  }
  return [...parts, ...copyable("SPARQL", sparqlFor(node, summary)),
    element("p", { className: "faint" }, "It may find other nodes too. The SQL finds exactly these."),
    ...copyable("SQL", sqlFor(node, summary, dataset))];
}

/** The groups that share one box. */
function stackDetails(box, { select }) {
  const list = element("ul");
  appendInPages(list, [...box.nodes].sort((a, b) => b.size - a.size), (group) => groupItem(group, select),
    { first: 200, wrap: (button) => element("li", {}, button) });
  return [element("h2", {}, box.title), element("p", {}, `${counted(box.nodes.length, "group")} share this box.`), list];
}
