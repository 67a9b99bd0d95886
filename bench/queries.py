"""How many empty queries each kind proves empty, and how fast."""

import statistics
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from random import Random

from bench.measure import FOUR_KINDS, Bench
from bench.table import Row

KINDS = f"{FOUR_KINDS},hierarchy-strong,1fb,profile"
QUERIES = 300

# The ids at the two ends of each step: a property, or "a" and a class.
Steps = dict[str, list[tuple[int, int]]]


@dataclass(frozen=True)
class Pattern:
    """The pattern number n hangs the variable n + 1, or a class, on an earlier variable."""

    parent: int
    step: str
    backward: bool


def read_steps(bench: Bench) -> Steps:
    rows = bench.sql("""SET search_path = rdf_bench;
        SELECT s, o, term FROM data_triples JOIN dictionary ON id = p UNION ALL
        SELECT s, o, 'a ' || term FROM type_triples JOIN dictionary ON id = o AND term ^@ '<'""")
    steps: Steps = defaultdict(list)
    for row in rows.output.split("\n")[:-1]:
        s, o, step = row.split("|", 2)
        steps[step].append((int(s), int(o)))
    return steps


def random_tree(random: Random, steps: Steps) -> list[Pattern]:
    """Two or three patterns. Of those after the first, a fifth ask for a type."""
    classes = sorted(step for step in steps if step.startswith("a "))
    properties = sorted(step for step in steps if step.startswith("<"))
    tree, variables = [Pattern(0, random.choice(properties), False)], [0, 1]
    for _ in range(random.randint(1, 2)):
        parent = random.choice(variables)
        if classes and random.random() < 0.2:
            tree.append(Pattern(parent, random.choice(classes), False))
        else:
            tree.append(Pattern(parent, random.choice(properties), random.random() < 0.5))
            variables.append(len(tree))
    return tree


def as_sparql(tree: list[Pattern]) -> str:
    def text(child: int, pattern: Pattern) -> str:
        ends = [f"?v{pattern.parent}", "" if pattern.step.startswith("a ") else f"?v{child}"]
        subject, value = reversed(ends) if pattern.backward else ends
        return f"{subject} {pattern.step} {value}"

    return f"ASK {{ {' . '.join(text(n + 1, pattern) for n, pattern in enumerate(tree))} }}"


def has_answers(tree: list[Pattern], steps: Steps) -> bool:
    """Semi-joins from the leaves up are exact on a tree, where a plain join may explode."""
    allowed: dict[int, set[int]] = {}
    for n, pattern in reversed(list(enumerate(tree))):
        near, far = (1, 0) if pattern.backward else (0, 1)
        below = allowed.get(n + 1)
        fit = {ends[near] for ends in steps[pattern.step] if below is None or ends[far] in below}
        allowed[pattern.parent] = fit & allowed.get(pattern.parent, fit)
    return bool(allowed[0])


def queries(bench: Bench, file: Path) -> list[Row]:
    """The share of random empty queries that each kind proves empty, and a verdict's time."""
    bench.start_afresh(file)
    bench.summarize(KINDS)
    steps, random = read_steps(bench), Random(1)
    trees = [random_tree(random, steps) for _ in range(QUERIES)]
    drawn = [as_sparql(tree) for tree in trees]
    empty = {as_sparql(tree) for tree in trees if not has_answers(tree, steps)}

    def ask(kind: str) -> Row:
        runs = {q: bench.rdfsum("query", "bench", "-e", q, "--summary", kind) for q in drawn}
        proved = {query for query, run in runs.items() if run.report()["verdict"] == "empty"}
        if wrong := proved - empty:
            raise SystemExit(f"{kind} calls a query with answers empty: {wrong.pop()}")
        milliseconds = [1000 * run.seconds for run in runs.values()]
        return {
            "kind": kind,
            "empty queries": len(empty),
            "proved %": 100 * len(proved) / max(len(empty), 1),
            "median ms": round(statistics.median(milliseconds)),
            "slowest ms": round(max(milliseconds)),
        }

    return [ask(kind) for kind in KINDS.split(",")]
