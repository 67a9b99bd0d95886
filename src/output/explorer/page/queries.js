/* global RDF_TYPE, counted, number, ancestorAt, descendantsAt */
/* exported sparqlFor, sqlFor, instancesQuery */

/** In an overview it also stands for rdf:_1, rdf:_2 and so on, so no pattern finds it. */
const MEMBER = "<http://www.w3.org/2000/01/rdf-schema#member>";
const SIDES = ["classes", "outgoing", "incoming"];
const MOST_TESTS = 12;

function isNameable({ term }) {
  return term.startsWith("<") && term.endsWith(">") && term !== MEMBER;
}

/** The fewest and the most members of a group that may pass a test. */
function passing(group, { side, term }) {
  if (side === "literal") return [group.literals, group.literals];
  const use = group[side].find((each) => each.term === term);
  // Being a class is no incoming property of the papers' summaries, though a pattern would match.
  if (!use) return [0, group[side].leftOut > 0 || group.schema ? group.size : 0];
  return use.members === null ? [0, group.size] : [use.members, use.members];
}

function testsOf(group) {
  const tests = SIDES.flatMap((side) =>
    group[side].filter((use) => isNameable(use.term)).slice(0, 60).map(({ term }) => ({ side, term })));
  return [...tests, { side: "literal" }];
}

/**
 * Tests that all of a group's members pass, chosen one by one to shut out most of the rivals' members.
 * `others` is how many of those may still pass.
 */
function setApart(group, rivals) {
  const heaviest = [...rivals].sort((a, b) => b.size - a.size).slice(0, 40);
  const candidates = [
    ...testsOf(group).filter((test) => passing(group, test)[0] === group.size),
    ...heaviest.flatMap((rival) => testsOf(rival).filter((test) => passing(rival, test)[0] === rival.size).slice(0, 8))
      .filter((test) => passing(group, test)[1] === 0).map((test) => ({ ...test, absent: true })),
  ].map((test) => ({
    test,
    letsIn: rivals.map((rival) => test.absent ? rival.size - passing(rival, test)[0] : passing(rival, test)[1]),
  }));
  const tests = [];
  let left = rivals.map((rival) => rival.size);
  const total = (counts) => counts.reduce((a, b) => a + b, 0);
  while (tests.length < MOST_TESTS) {
    const best = candidates
      .map(({ test, letsIn }) => ({ test, left: left.map((count, i) => Math.min(count, letsIn[i])) }))
      .reduce((a, b) => total(b.left) < total(a.left) ? b : a, { left });
    if (!best.test) break;
    tests.push(best.test);
    left = best.left;
  }
  return { tests, others: total(left) };
}

function caveat(group, others, summary) {
  if (summary.stale) return "The triples have changed since this summary, so it may find other nodes.";
  if (others === 0) return `It finds exactly the ${counted(group.size, "member")}.`;
  const most = others === Infinity ? "maybe other nodes" : `at most ${counted(others, "other node")}`;
  return `It finds all ${number(group.size)} members, and ${most}: no short pattern sets them apart.`;
}

function typingPath(summary) {
  return summary.typeProperties.map((term) => term === RDF_TYPE ? "a" : term).join("|");
}

function instancesQuery(term, summary) {
  return isNameable(term) ? `SELECT DISTINCT ?member WHERE {\n  ?member ${typingPath(summary)} ${term.term} .\n}` : "";
}

/** What a person would write for a group that a class names, if no short pattern is exact. */
function byMainClass(group, summary) {
  const main = group.classes.find(({ term, members }) => 2 * members > group.size && term.instances > 0 &&
    isNameable(term) && group.label.includes(term.label.replace(/ \([^()]*\)$/, "")));
  return main && !summary.saturated && !summary.stale && {
    text: instancesQuery(main.term, summary),
    note: `It finds the ${counted(main.term.instances, "instance")} of that class. Of those, ${number(main.members)} are among the ${counted(group.size, "member")}.`,
  };
}

function sparqlFor(group, summary) {
  const level = summary.levels[group.depth];
  const { tests, others } = setApart(group, level.groups.filter((other) => other !== group));
  const simple = (others > 0 || tests.length > 3) && byMainClass(group, summary);
  if (simple) return simple;
  const typing = typingPath(summary);
  const pattern = ({ side, term }) => ({
    classes: `?member ${typing} ${term?.term}`,
    outgoing: `?member ${term?.term} []`,
    incoming: `[] ${term?.term} ?member`,
  })[side];
  const binds = (test) => !test.absent && test.side !== "literal";
  const lines = tests.filter(binds).map((test) => `${pattern(test)} .`);
  if (lines.length === 0) lines.push("{ ?member ?p [] } UNION { [] ?p ?member }");
  for (const test of tests.filter((each) => !binds(each))) {
    lines.push(test.side === "literal" ? `FILTER (${test.absent ? "" : "!"}(isIRI(?member) || isBlank(?member)))` :
      `FILTER NOT EXISTS { ${pattern(test)} }`);
  }
  // The papers' summaries have no group for classes and properties, so there is no count of those.
  const allKnown = summary.overview && level.groups.length === level.nodeCount;
  const note = summary.saturated ? "It needs RDFS entailment, and may find other nodes too." :
    caveat(group, allKnown ? others : Infinity, summary);
  return { text: `SELECT DISTINCT ?member WHERE {\n  ${lines.join("\n  ")}\n}`, note };
}

/** Only one level's members are stored. A finer group is picked out of the one that holds it. */
function sqlFor(group, summary, { dataset, withoutTriples }) {
  const quote = (text) => `'${text.replaceAll("'", "''")}'`;
  const schema = dataset ? `rdf_${dataset}.` : "";
  const holders = descendantsAt(ancestorAt(group, summary.stored), summary.stored);
  const rivals = descendantsAt(ancestorAt(group, summary.stored), group.depth).filter((other) => other !== group);
  const { tests, others } = summary.saturated || withoutTriples ?
    { tests: [], others: rivals.length > 0 ? Infinity : 0 } : setApart(group, rivals);
  const condition = ({ side, term, absent }) => {
    if (side === "literal") return `member ${absent ? "!" : ""}~ '^("|<<)'`;
    const what = side === "classes" ?
      `predicate IN (${summary.typeProperties.map(quote).join(", ")}) AND object = ${quote(term.term)}` :
      `predicate = ${quote(term.term)}`;
    return `${absent ? "NOT " : ""}EXISTS (SELECT FROM ${schema}triples_text\n` +
      `    WHERE ${side === "incoming" ? "object" : "subject"} = member AND ${what})`;
  };
  const these = `summary = ${quote(summary.name)}\n  AND node IN (${holders.map((holder) => quote(holder.term)).join(",\n    ")})`;
  // A text that is no truth value makes PostgreSQL stop, and quote it.
  const guard = `CASE WHEN (SELECT sum(size) FROM ${schema}summary_nodes WHERE ${these}) = ${holders.reduce((size, holder) => size + holder.size, 0)}\n` +
    "    THEN true ELSE (SELECT 'the groups have changed: write the explorer again'::text)::boolean END";
  const conditions = [these, ...tests.map(condition), guard];
  return {
    text: `SELECT member FROM ${schema}summary_members\nWHERE ${conditions.join("\n  AND ")};`,
    note: caveat(group, others, summary),
  };
}
