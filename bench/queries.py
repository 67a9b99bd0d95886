"""How many empty queries each kind proves empty, and how fast."""

import statistics
from pathlib import Path
from random import Random

import pyoxigraph as ox

from bench.measure import FOUR_KINDS, Bench
from bench.table import Row

KINDS = f"{FOUR_KINDS},hierarchy-strong,1fb,profile"
QUERIES = 300


def random_query(random: Random, properties: list[str], classes: list[str]) -> str:
    """Two or three patterns, each hung on a variable of those before it; a fifth ask for a type."""
    patterns, variables = [f"?v0 {random.choice(properties)} ?v1"], 2
    for _ in range(random.randint(1, 2)):
        old = f"?v{random.randrange(variables)}"
        if classes and random.random() < 0.2:
            patterns.append(f"{old} a {random.choice(classes)}")
            continue
        ends = random.sample([old, f"?v{variables}"], 2)
        patterns.append(f"{ends[0]} {random.choice(properties)} {ends[1]}")
        variables += 1
    return f"ASK {{ {' . '.join(patterns)} }}"


def queries(bench: Bench, file: Path) -> list[Row]:
    """The share of random empty queries that each kind proves empty, and a verdict's time."""
    bench.start_afresh(file)
    bench.summarize(KINDS)

    def iris(select: str) -> list[str]:
        statement = f"""SET search_path = rdf_bench;
            SELECT term FROM dictionary WHERE id IN ({select}) AND term LIKE '<%' ORDER BY 1"""
        return bench.sql(statement).output.split()

    properties, classes = iris("SELECT p FROM data_triples"), iris("SELECT o FROM type_triples")
    store = ox.Store()
    store.bulk_load(path=file, format=ox.RdfFormat.N_TRIPLES)
    random = Random(1)
    drawn = [random_query(random, properties, classes) for _ in range(QUERIES)]
    empty = {query for query in drawn if not store.query(query)}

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
