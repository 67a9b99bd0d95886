"""Copying from an endpoint."""

from pathlib import Path

from bench.measure import Bench, medians, timed
from bench.table import Row
from bench.virtuoso import CAP, virtuoso

GRAPH = "http://example.org/bench"
PAGE = "query=CONSTRUCT {{ ?s ?p ?o }} WHERE {{ GRAPH <{}> {{ ?s ?p ?o }} }} LIMIT {} OFFSET {}"


def endpoint(bench: Bench, file: Path) -> list[Row]:
    """A copy from Virtuoso, against curl fetching as many unordered pages."""
    with virtuoso({GRAPH: file}) as url:

        def once() -> dict[str, float]:
            bench.drop()
            copy = bench.rdfsum("load", "--endpoint", url, "--graph", GRAPH, "--name", "bench")
            triples = copy.report()["triples"]
            curl = ["curl", "-fsS", "-o", "/dev/null", "-H", "Accept: application/n-triples", url]
            pages = [
                timed(*curl, "--data-urlencode", PAGE.format(GRAPH, CAP, offset))
                for offset in range(0, triples, CAP)
            ]
            return {
                "triples": triples,
                "curl": sum(page.seconds for page in pages),
                "copy": copy.seconds,
            }

        m = medians(bench.repeats, once)
    return [
        {
            "triples": int(m["triples"]),
            "curl s": m["curl"],
            "copy s": m["copy"],
            "copy / curl": m["copy"] / m["curl"],
        }
    ]
