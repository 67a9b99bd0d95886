/* global element, number, counted, sum, list, table, copyable, faint, heading, groupsWith, groupLink, termLink, shareCell */
/* global valuesLine, leftOut, toQueries, placeInHierarchy, instancesQuery */
/* exported termDetails */

function factsOf(term, found) {
  const inGroups = `in ${counted(found.length, "group")} here`;
  if (term.instances > 0) return `A class with ${counted(term.instances, "instance")}, ${inGroups}.`;
  if (term.triples > 0 && term.subjects > 0) {
    return `A property in ${counted(term.triples, "triple")}. ${counted(term.subjects, "node has", "nodes have")} it, ${inGroups}.`;
  }
  if (found.length === 0) return term.what === "concept" ? "A concept." : `A ${term.what ?? "term"} that the data does not use.`;
  const members = sum(found.map(({ use }) => use.members));
  return members === null ? `It is in ${counted(found.length, "group")} here.` : `${counted(members, "node has", "nodes have")} it, ${inGroups}.`;
}

function signature(term, actions) {
  return [["Domain", term.domains], ["Range", term.ranges]].filter(([, terms]) => terms?.length > 0).map(([end, terms]) =>
    element("p", {}, `${end}: `, ...terms.flatMap((each, i) => [i > 0 ? " or " : "", each.term ? termLink({ term: each }, actions) : each])));
}

function endLine(arrow, triples, ...links) {
  return element("div", { className: "end" }, arrow, ...links, element("span", { className: "number", title: "triples" }, number(triples)));
}

function classProperties(term, actions) {
  if (!term.uses) return term.instances > 0 ? [faint("This file has no counts of its properties.")] : [];
  const row = (use) => element("tr", {},
    element("td", {}, termLink(use, actions),
      element("span", { className: "faint" }, ` ${use.least === use.most ? use.least : `${use.least}–${number(use.most)}`} each`),
      element("div", {}, use.kinds.map(([kind, triples]) => use.kinds.length > 1 ? `${kind} (${number(triples)})` : kind).join(", ")),
      ...use.targets.map((target) => endLine("→", target.triples, termLink(target, actions)))),
    element("td", { className: "number" }, number(use.triples)), shareCell(use.instances, term.instances));
  return [table(["Properties", "triples", "instances"], term.uses.filter((use) => !use.term.types), row, 25), ...leftOut(term.usesLeftOut, "class_properties")];
}

/** Each class's property has only its five main targets in the file. */
function classLinks(term, { classes }, actions) {
  const links = classes.flatMap((from) => (from.uses ?? []).flatMap((use) =>
    use.targets.filter((target) => target.term === term).map(({ triples }) => ({ from, use, triples }))));
  return links.length === 0 ? [] : [heading("Main links to it"), list(links.sort((a, b) => b.triples - a.triples), ({ from, use, triples }) =>
    endLine("←", triples, termLink({ term: from }, actions), termLink(use, actions)), 8)];
}

function classQueries(term, { view, dataset }) {
  const sparql = term.instances > 0 && instancesQuery(term, view.summary);
  return [
    ...sparql ? [...copyable("SPARQL", sparql), faint(`It finds the ${counted(term.instances, "instance")}.`)] : [],
    ...term.tableQuery ? [...copyable("SQL of its table", term.tableQuery),
      faint(`Make the tables with “rdfsum tables ${dataset}”, and run this in “rdfsum sql ${dataset}”.`)] : [],
  ];
}

/** A class, a property or a concept, whatever groups it falls in. */
function termDetails(term, context) {
  const { view, actions } = context;
  const { vocabulary } = view.summary;
  const found = groupsWith(term, view.groups);
  const row = ({ group, use }) => element("tr", {},
    element("td", {}, groupLink(group, actions), ...use.values.map((values) => valuesLine(values, use.values.length > 1))),
    element("td", { className: "number" }, number(use.members ?? use.triples)), shareCell(use.members, group.size));
  const queries = classQueries(term, context);
  return [
    element("h2", {}, term.label), faint(element("code", {}, term.term)),
    element("p", {}, factsOf(term, found), term.deprecated ? element("span", { className: "warning" }, " It is deprecated.") : ""),
    ...queries.length > 0 ? [toQueries()] : [], ...signature(term, actions),
    ...vocabulary.hierarchies.filter((each) => each.has(term)).flatMap((each) => placeInHierarchy(term, each, context)),
    ...classProperties(term, actions), ...classLinks(term, vocabulary, actions),
    ...found.length > 0 ? [table(["Groups", "count", "members"], found, row, 30)] : [], ...queries,
  ];
}
