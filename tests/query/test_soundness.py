"""Holds verdicts and unfoldings to Oxigraph's answers."""

from collections import Counter
from random import Random

import pyoxigraph as ox
import pytest
from support.random_graphs import CLASSES, PROPERTIES, TYPE, ntriples, random_graph

KINDS = ["weak", "strong", "typed-weak", "typed-strong", "hierarchy-strong", "refined", "2fb"]


class RandomQueries:
    """Constants are nodes of the graph: for others, Oxigraph has no paths of length zero."""

    def __init__(self, random, triples):
        self.random, self.pick = random, random.choice
        self.constants = sorted({end for s, _, o in triples for end in (s, o)})

    def path(self, depth):
        form = self.pick("ppp/|^*+?!") if depth > 0 else "p"
        if form == "p":
            return self.pick([*PROPERTIES, "a"])
        if form == "!":
            return f"!({self.pick(['', '^'])}{self.path(0)}|{self.pick(['', '^'])}{self.path(0)})"
        if form in "/|":
            return f"({self.path(depth - 1)}{form}{self.path(depth - 1)})"
        inner = f"({self.path(depth - 1)})"
        return f"(^{inner})" if form == "^" else inner + form

    def pattern(self):
        variables, roll = ["?x", "?y", "?z"], self.random.random()
        subject, other = self.pick([*variables * 3, "[]"]), self.pick(variables)
        if roll < 0.15:
            return f"{subject} a {self.pick(CLASSES)} ."
        if self.random.random() < 0.25:
            other = self.pick(self.constants)
        if roll < 0.3:
            return f"{subject} {self.pick(['?p', '?x'])} {other} ."
        return f"{subject} {self.path(2 if roll < 0.65 else 0)} {other} ."

    def query(self):
        parts = [self.pattern() for _ in range(self.random.randint(1, 3))]
        extra = self.pick(["UNION", "OPTIONAL", "MINUS", "FILTER NOT EXISTS", *[""] * 6])
        if extra:
            first = f"{{ {self.pattern()} }} " if extra == "UNION" else ""
            parts.append(f"{first}{extra} {{ {self.pattern()} }}")
        return f"SELECT DISTINCT ?x ?y ?z ?p WHERE {{ {' '.join(parts)} }}"


def engine(text):
    store = ox.Store()
    store.load(text, ox.RdfFormat.N_TRIPLES)
    return lambda query: {tuple(map(str, row)) for row in store.query(query)}


@pytest.mark.parametrize("seed", range(10))
def test_empty_is_a_proof_and_a_complete_unfolding_has_the_same_answers(rdfsum, tmp_path, seed):
    random = Random(seed)
    triples = random_graph(random)
    (tmp_path / "g.nt").write_text(ntriples(triples))
    rdfsum("summarize", tmp_path / "g.nt", "--kind", ",".join(KINDS))
    rdfsum("summarize", "g", "--kind", ",".join(KINDS), "--saturate")
    engines = {
        "": engine(ntriples(triples)),
        "-saturated": engine(rdfsum("dump", "g", "--saturated")),
    }
    queries, seen = RandomQueries(random, triples), Counter()
    for _ in range(80):
        query, kind, suffix = queries.query(), random.choice(KINDS), random.choice(list(engines))
        unfold = [] if kind == "refined" else ["--unfold", "--max-length", "2"]
        report = rdfsum.json("query", "g", "-e", query, "--summary", kind + suffix, *unfold)
        answers = engines[suffix](query)
        assert not (answers and report["verdict"] == "empty"), (kind + suffix, query)
        seen[report["verdict"], bool(answers)] += 1
        if unfold and not report["partial"]:
            assert engines[suffix](report["unfolded"]) == answers, (query, report["unfolded"])
            seen["rewritten"] += bool(answers) and report["unfolded"] != query
    assert seen["empty", False] and seen["possible", True] and seen["rewritten"]


def test_a_path_through_a_tree_unfolds_to_its_words(rdfsum, tmp_path):
    p, q = PROPERTIES[:2]
    (tmp_path / "g.nt").write_text(f'<x:a> {p} <x:b> .\n<x:b> {q} "c" .\n<x:a> {TYPE} <x:C> .\n')
    rdfsum("load", tmp_path / "g.nt")
    report = rdfsum.json("query", "g", "--unfold", "-e", "SELECT ?o { [] a <x:C>; !a+ ?o }")
    assert not report["partial"]
    assert engine((tmp_path / "g.nt").read_text())(report["unfolded"]) == {("<x:b>",), ('"c"',)}


@pytest.mark.parametrize("seed", range(2))
def test_empty_is_a_proof_on_named_graphs_and_for_every_form(rdfsum, tmp_path, seed):
    random = Random(seed)
    triples, graphs = sorted(random_graph(random)), ["<x:g1>", "<x:g2>"]
    quads = "".join(f"{' '.join(t)} {random.choice([*graphs, ''])} .\n" for t in triples)
    (tmp_path / "g.nq").write_text(quads)
    rdfsum("summarize", tmp_path / "g.nq", "--kind", "typed-strong")
    store = ox.Store()
    store.load(quads, ox.RdfFormat.N_QUADS)
    queries, seen = RandomQueries(random, triples), Counter()
    for _ in range(100):
        first, second = queries.pattern(), queries.pattern()
        inside = random.choice(
            [
                "",
                first,
                f"{first} MINUS {{ {second} }}",
                f"FILTER NOT EXISTS {{ {first} }}",
                f"SELECT (COUNT(*) AS ?n) {{ {first} }}",
            ]
        )
        where = f"GRAPH {random.choice([*graphs, '?g'])} {{ {inside} }}"
        where += random.choice(["", queries.pattern()])
        form = random.choice(["SELECT *", "SELECT (COUNT(*) AS ?c)", "CONSTRUCT { [] a <x:C> }"])
        source = random.choice(["", "", "FROM <x:g1> FROM NAMED <x:g2>"])
        query = f"{form} {source} {{ {where} }}"
        verdict = rdfsum("query", "g", "-e", query, "--summary", "typed-strong").split()[0]
        seen[verdict, bool(list(store.query(query)))] += 1
        assert not seen["empty", True], query
    assert seen["empty", False] and seen["possible", True]


def test_an_unfolding_under_graph_constructs_the_same_triples(rdfsum, tmp_path):
    random = Random(0)
    triples = sorted(random_graph(random))
    quads = "".join(f"{' '.join(t)} {random.choice(['<x:g1>', '<x:g2>'])} .\n" for t in triples)
    (tmp_path / "g.nq").write_text(quads)
    rdfsum("summarize", tmp_path / "g.nq", "--kind", "fb")
    store = ox.Store()
    store.load(quads, ox.RdfFormat.N_QUADS)
    p, q = PROPERTIES[:2]
    for where in ("GRAPH ?g { ?x ?p ?y }", f"GRAPH <x:g1> {{ ?x ({p}|^{q})/{p}? ?y }}"):
        query = f"CONSTRUCT {{ ?x <x:to> ?y . ?g ?p ?y }} {{ {where} }}"
        report = rdfsum.json("query", "g", "-e", query, "--summary", "fb", "--unfold")
        assert report["unfolded"] != query
        assert set(store.query(report["unfolded"])) == set(store.query(query)) != set()
