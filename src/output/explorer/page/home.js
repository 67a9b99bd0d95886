/* global element, number, counted, list, table, copyable, faint, heading, groupList, termLink, hierarchyTree */
/* exported totals, homeDetails */

function totals(summary) {
  const figure = (count, noun, plural = `${noun}s`) =>
    element("span", {}, element("strong", {}, number(count)), ` ${count === 1 ? noun : plural}`);
  const stale = summary.stale ? [element("span", { className: "warning" }, "stale: the triples have changed")] : [];
  if (!summary.description) {
    return [figure(summary.levels[summary.stored].groupCount, "group"), figure(summary.edgeCount, "edge"), ...stale];
  }
  const [triples, resources, literals, properties, classes] = summary.description.totals;
  return [figure(triples, "triple"), figure(resources, "resource"), figure(literals, "literal"),
    figure(classes, "class in use", "classes in use"), figure(properties, "property", "properties"), ...stale];
}

function oddities({ oddities: found, oddityCount }) {
  const item = ([text, count, sql, , example]) => element("details", {}, element("summary", {}, text),
    example ? faint(`For example, ${example}`) : "", ...copyable(`SQL for the ${counted(count, "case")}`, sql));
  const [faults, notes] = [true, false].map((wanted) => found.filter(([, , , isFault]) => isFault === wanted));
  return [heading(`What is odd (${number(oddityCount)})`), faults.length > 0 ? list(faults, item, 4) : faint("No fault was found."),
    ...notes.length > 0 ? [element("details", {}, element("summary", {}, `${counted(notes.length, "note")} of what may be meant`), list(notes, item, 20))] : []];
}

function about([, description, version, license]) {
  return [description, version && `Version: ${version}`, license && `Licence: ${license}`].filter(Boolean).map((text) => element("p", {}, text));
}

function graphs([title, found]) {
  return found.length === 0 ? [] : [heading(title), list(found, ([name, detail]) => element("div", {}, element("code", {}, name), faint(detail)), 5)];
}

function classes({ classes: found }, actions) {
  return found.length === 0 ? [] : [heading("Classes, with all their instances"), list(found, (term) =>
    element("div", { className: "branch" }, termLink({ term }, actions), element("span", { className: "number" }, number(term.instances))), 8)];
}

function vocabularies({ vocabularies: found }) {
  const row = ([iri, prefix, ...counts]) => element("tr", {},
    element("td", { title: iri }, prefix, element("code", { className: "faint line" }, iri.replace(/^https?:\/\/(www\.)?/, ""))),
    ...counts.map((count) => element("td", { className: "number" }, number(count))));
  return table(["Vocabularies", "properties", "classes", "triples"], found, row, 6);
}

/** All that the file lacks, in words. */
function omissions(summary, withoutExamples) {
  const level = summary.levels.at(-1);
  const over = (side) => level.groups.reduce((total, group) => total + group[side].leftOut, 0);
  const { description } = summary;
  return [
    [level.nodeCount - level.groups.length, "of the lightest groups"],
    [level.linkCount - level.links.length, "of the lightest links"],
    [over("classes"), "of groups' rarest classes"],
    [over("outgoing") + over("incoming"), "of groups' rarest properties"],
    [summary.vocabulary.leftOut, "of the rarest and deepest classes, properties and concepts, which the search cannot find"],
    [summary.levelCount - summary.levels.length, "coarser and finer levels"],
    [description ? description.oddityCount - description.oddities.length : 0, "oddities"],
    [description ? description.vocabularyCount - description.vocabularies.length : 0, "vocabularies"],
  ].filter(([count]) => count > 0).map(([count, what]) => `${number(count)} ${what}`)
    .concat(summary.pictureTooLarge ? ["the picture that was asked for"] : [],
      withoutExamples ? ["example members and values, as asked"] : []);
}

/** The panel while nothing is selected. */
function homeDetails(context) {
  const { view, withoutExamples, warnings, actions } = context;
  const { summary } = view;
  const missing = omissions(summary, withoutExamples);
  // Groups of mere values are large and say little, so the order is by their own triples.
  const groups = view.groups.filter((group) => !group.schema).sort((a, b) => b.weight - a.weight || b.size - a.size);
  const trees = summary.vocabulary.hierarchies.flatMap((hierarchy) => hierarchyTree(hierarchy, context));
  const treesFirst = summary.description?.isHierarchy;
  return [
    ...summary.description ? about(summary.description.about) : [],
    ...warnings.map((text) => element("p", {}, element("span", { className: "warning" }, "Warning: "), text)),
    faint("Each box is a group of similar nodes. Select one for its properties, examples and queries."),
    ...missing.length > 0 ? [element("p", { id: "left-out" }, `Left out of this file: ${missing.join("; ")}.`)] : [],
    ...summary.description ? [...oddities(summary.description), ...graphs(summary.description.graphs)] : [],
    ...treesFirst ? trees : [],
    heading("Groups"), Object.assign(groupList(groups, actions, summary.description ? 12 : 200), { id: "groups" }),
    ...classes(summary.vocabulary, actions), ...treesFirst ? [] : trees,
    ...summary.description ? [vocabularies(summary.description)] : [],
  ];
}
