/* global RDF_TYPE */
/* exported sparqlFor, sqlFor */

/** Finds a group's members by what all of them have. Other nodes may have that too. */
function sparqlFor(group, summary) {
  const MOST_PATTERNS = 12;
  const named = (uses) => [...uses].filter((use) => use.term.term.startsWith("<"));
  const shared = (uses) => named(uses).filter((use) => use.members === group.size);
  const path = (uses, prefix) => named(uses).map((use) => prefix + use.term.term);
  let patterns = [
    ...shared(group.types).map((type) =>
      `?member ${type.property.term === RDF_TYPE ? "a" : type.property.term} ${type.term.term} .`),
    ...shared(group.outgoing.values()).map((use) => `?member ${use.term.term} [] .`),
    ...shared(group.incoming.values()).map((use) => `[] ${use.term.term} ?member .`),
  ].slice(0, MOST_PATTERNS);
  if (patterns.length === 0) {
    const any = [...path(group.outgoing.values(), ""), ...path(group.incoming.values(), "^")];
    patterns = [`?member ${any.join("\n    | ") || "a"} [] .`];
  }
  const note = summary.saturated ? "# Needs RDFS entailment.\n" : "";
  return `${note}SELECT DISTINCT ?member WHERE {\n  ${patterns.join("\n  ")}\n} LIMIT 100`;
}

/** Finds exactly its members. */
function sqlFor(group, summary, dataset) {
  const quote = (text) => `'${text.replaceAll("'", "''")}'`;
  return `SELECT member FROM ${dataset ? `rdf_${dataset}.` : ""}summary_members\n` +
    `WHERE summary = ${quote(summary.name)}\n  AND node = ${quote(group.term)}\nLIMIT 100;`;
}
