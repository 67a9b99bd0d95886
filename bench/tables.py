"""Making SQL tables, and querying them."""

import math
import time
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import pyoxigraph

from bench.measure import Bench, Comparison, medians, ratios
from bench.table import Row

BSBM = "http://www4.wiwiss.fu-berlin.de/bizer/bsbm/v01/vocabulary/"
RDFS_LABEL = "http://www.w3.org/2000/01/rdf-schema#label"
REVIEWER = "http://purl.org/stuff/rev#reviewer"
# Seconds, after which a query counts as endless.
PATIENCE = 30


def tables(bench: Bench, file: Path) -> list[Row]:
    """`tables`, with keys and indexes, and its refresh, against the load."""

    def once() -> list[Comparison]:
        bench.sql("SET client_min_messages = error; DROP SCHEMA IF EXISTS tables_bench CASCADE")
        load = bench.load(file)
        return [
            ("tables / load", bench.rdfsum("tables", "bench"), load),
            ("refresh / load", bench.rdfsum("tables", "bench"), load),
        ]

    return ratios(bench.repeats, once)


@dataclass(frozen=True)
class Question:
    """Each form gives the same rows, and the last column of each is a whole number."""

    name: str
    on_tables: str
    # Triple patterns, and the rest of the query, in SQL and in SPARQL.
    patterns: list[tuple[str, str, str]]
    sql: str
    sparql: str

    def on_triples(self) -> str:
        places: dict[str, str] = {}
        conditions = []
        for i, (subject, predicate, value) in enumerate(self.patterns):
            conditions.append(f"t{i}.predicate = '<{predicate}>'")
            for name, place in ((subject, f"t{i}.subject"), (value, f"t{i}.object")):
                if places.setdefault(name, place) != place:
                    conditions.append(f"{places[name]} = {place}")
        columns = ", ".join(f"{place} AS {name}" for name, place in places.items())
        views = ", ".join(f"triples_text t{i}" for i in range(len(self.patterns)))
        return self.sql.format(
            f"(SELECT {columns} FROM {views} WHERE {' AND '.join(conditions)}) t"
        )

    def in_sparql(self) -> str:
        return self.sparql.replace(
            "{}", " ".join(f"?{s} <{p}> ?{o} ." for s, p, o in self.patterns)
        )


QUESTIONS = [
    Question(
        "offers by the vendor's country",
        "SELECT country, count(*) FROM offer JOIN vendor v ON v.iri = vendor GROUP BY 1",
        [("o", BSBM + "vendor", "v"), ("v", BSBM + "country", "c")],
        "SELECT c, count(*) FROM {} GROUP BY 1",
        "SELECT ?c (COUNT(*) AS ?n) { {} } GROUP BY ?c",
    ),
    Question(
        "sum of ratings by producer",
        "SELECT producer, sum(rating1) FROM review JOIN product p ON p.iri = review_for "
        "WHERE rating1 IS NOT NULL GROUP BY 1",
        [
            ("r", BSBM + "rating1", "x"),
            ("r", BSBM + "reviewFor", "p"),
            ("p", BSBM + "producer", "m"),
        ],
        "SELECT m, sum(term_number(x)) FROM {} GROUP BY 1",
        "SELECT ?m (SUM(?x) AS ?n) { {} } GROUP BY ?m",
    ),
    Question(
        "quick offers that are valid in July",
        "SELECT count(*) FROM offer WHERE delivery_days <= 2 AND valid_to >= '2008-07-01'",
        [("o", BSBM + "deliveryDays", "d"), ("o", BSBM + "validTo", "e")],
        "SELECT count(*) FROM {} WHERE term_number(d) <= 2 AND term_time(e) >= '2008-07-01Z'",
        'SELECT (COUNT(*) AS ?n) { {} FILTER(?d <= 2 && STR(?e) >= "2008-07-01") }',
    ),
    Question(
        "the ten commonest features",
        "SELECT label, count(*) FROM product_product_feature l "
        "JOIN product_feature f ON f.iri = l.product_feature "
        "GROUP BY f.iri ORDER BY 2 DESC LIMIT 10",
        [("p", BSBM + "productFeature", "f"), ("f", RDFS_LABEL, "l")],
        "SELECT l, count(*) FROM {} GROUP BY f, l ORDER BY 2 DESC LIMIT 10",
        "SELECT ?l (COUNT(*) AS ?n) { {} } GROUP BY ?f ?l ORDER BY DESC(?n) LIMIT 10",
    ),
    Question(
        "reviews from the producer's country",
        "SELECT count(*) FROM review r JOIN person u ON u.iri = r.reviewer "
        "JOIN product p ON p.iri = r.review_for JOIN producer m ON m.iri = p.producer "
        "WHERE u.country = m.country",
        [
            ("r", REVIEWER, "u"),
            ("u", BSBM + "country", "c"),
            ("r", BSBM + "reviewFor", "p"),
            ("p", BSBM + "producer", "m"),
            ("m", BSBM + "country", "c"),
        ],
        "SELECT count(*) FROM {}",
        "SELECT (COUNT(*) AS ?n) { {} }",
    ),
]


def questions(bench: Bench, file: Path) -> list[Row]:
    """Five questions about BSBM: on the tables, on triples_text, and in Oxigraph."""
    bench.load(file)
    bench.rdfsum("tables", "bench")
    store = pyoxigraph.Store(bench.folder / "questions")
    store.bulk_load(path=file, format=pyoxigraph.RdfFormat.N_TRIPLES)
    store.optimize()

    def in_sql(query: str) -> tuple[float, list[int] | None]:
        settings = (
            f"SET search_path = rdf_bench, tables_bench; SET statement_timeout = '{PATIENCE}s'"
        )
        start = time.perf_counter()
        try:
            run = bench.sql(f"{settings}; {query}")
        except SystemExit:
            if time.perf_counter() - start < PATIENCE:
                raise
            return math.inf, None
        return run.seconds, sorted(int(row.rpartition("|")[2]) for row in run.output.splitlines())

    def ask(question: Question) -> dict[str, float]:
        runs = [in_sql(question.on_tables), in_sql(question.on_triples())]
        start = time.perf_counter()
        solutions = store.query(question.in_sparql())
        assert isinstance(solutions, pyoxigraph.QuerySolutions)
        expected = sorted(int(solution["n"].value) for solution in solutions)
        seconds = time.perf_counter() - start
        if runs[0][1] != expected or runs[1][1] not in (expected, None):
            raise SystemExit(f"the answers differ for {question.name}")
        return {
            "tables s": runs[0][0],
            "triples_text s": runs[1][0],
            "Oxigraph s": seconds,
        }

    return [
        {"question": each.name, **medians(bench.repeats, partial(ask, each))} for each in QUESTIONS
    ]
