/* global element, number, counted, list, table, copyable, faint, heading, groupList */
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
    figure(classes, "class", "classes"), figure(properties, "property", "properties"), ...stale];
}

function oddities({ oddities: found, oddityCount }) {
  const item = ([text, count, sql]) => element("details", {}, element("summary", {}, text),
    ...copyable(`SQL for the ${counted(count, "case")}`, sql));
  return [heading(`What is odd (${number(oddityCount)})`), oddityCount > 0 ? list(found, item, 4) : faint("Nothing was found.")];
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
    [summary.levelCount - summary.levels.length, "coarser and finer levels"],
    [description ? description.oddityCount - description.oddities.length : 0, "oddities"],
    [description ? description.vocabularyCount - description.vocabularies.length : 0, "vocabularies"],
  ].filter(([count]) => count > 0).map(([count, what]) => `${number(count)} ${what}`)
    .concat(summary.pictureTooLarge ? ["the picture that was asked for"] : [],
      withoutExamples ? ["example members and values, as asked"] : []);
}

/** The panel while nothing is selected. */
function homeDetails({ view, withoutExamples, actions }) {
  const { summary } = view;
  const missing = omissions(summary, withoutExamples);
  // Groups of mere values are large and say little, so the order is by their own triples.
  const groups = view.groups.filter((group) => !group.schema).sort((a, b) => b.weight - a.weight || b.size - a.size);
  return [
    faint("Each box is a group of similar nodes. Select one for its properties, examples and queries."),
    ...missing.length > 0 ? [element("p", { id: "left-out" }, `Left out of this file: ${missing.join("; ")}.`)] : [],
    ...summary.description ? oddities(summary.description) : [],
    heading("Groups"), Object.assign(groupList(groups, actions, summary.description ? 12 : 200), { id: "groups" }),
    ...summary.description ? [vocabularies(summary.description)] : [],
  ];
}
