/* global element, button, number, counted, list, heading, termLink */
/* exported hierarchyTree, placeInHierarchy */

function belowText(term, hierarchy, { vocabulary }) {
  const below = hierarchy.below(term);
  return [below > 0 ? `${vocabulary.leftOut > 0 ? "at least " : ""}${number(below)} below` : "",
    term.instances > 0 ? counted(term.instances, "instance") : ""].filter(Boolean).join(", ");
}

/**
 * A term, with a button that shows its children. `path` leads from it to a term that is to be seen.
 * What the reader has opened stays open while the page is.
 */
function branch(term, hierarchy, context, path = []) {
  const { actions, view } = context;
  const children = hierarchy.children.get(term) ?? [];
  const holder = element("div", { className: "children" });
  const toggle = button("toggle", () => {
    show(toggle.getAttribute("aria-expanded") !== "true");
    actions.expanded[toggle.getAttribute("aria-expanded") === "true" ? "add" : "delete"](term);
  });
  const show = (open) => {
    toggle.setAttribute("aria-expanded", open);
    toggle.textContent = open ? "▾" : "▸";
    const others = open ? hierarchy.sorted(children).filter((child) => child !== path[1]) : [];
    const next = { ...context, above: [...context.above ?? [], term] };
    holder.replaceChildren(open ? list(path[1] ? [path[1], ...others] : others,
      (child) => branch(child, hierarchy, next, child === path[1] ? path.slice(1) : []), path[1] ? 1 : 50) : "");
  };
  toggle.setAttribute("aria-label", `What is below ${term.label}`);
  // In a cycle, a term that is open would open itself again.
  if (children.length > 0) show(path.length > 0 || (actions.expanded.has(term) && !context.above?.includes(term)));
  const link = termLink({ term }, actions);
  if (path.length === 1 && context.current === term) link.setAttribute("aria-current", "true");
  return element("div", {}, element("div", { className: "branch" }, children.length > 0 ? toggle : element("span", { className: "toggle" }),
    link, element("span", { className: "number" }, belowText(term, hierarchy, view.summary))), holder);
}

function hierarchyTree(hierarchy, context) {
  const { roots } = hierarchy;
  return [heading(`By ${hierarchy.property}: ${counted(roots.length, "root")}`),
    element("div", { className: "tree" }, list(roots, (root) => branch(root, hierarchy, context, roots.length <= 2 ? [root] : []), 15))];
}

/** The way down to a term, its children, and its other parents. */
function placeInHierarchy(term, hierarchy, context) {
  const path = hierarchy.pathTo(term).slice(-40);
  const others = (hierarchy.parents.get(term) ?? []).filter((parent) => parent !== path.at(-2));
  return [heading(`By ${hierarchy.property}`), element("div", { className: "tree" }, branch(path[0], hierarchy, { ...context, current: term }, path)),
    ...others.length > 0 ? [element("p", {}, "Also below:"), list(others, (parent) => termLink({ term: parent }, context.actions), 10)] : []];
}
