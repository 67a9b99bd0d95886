"""Queries that people wrote for UniProt, Rhea and the SIB's other endpoints."""

import json
import lzma
from concurrent.futures import ThreadPoolExecutor

from support.program import EXAMPLE


def test_each_published_query_gets_a_verdict(rdfsum, test_data):
    with lzma.open(test_data / "data/queries.jsonl.xz") as lines:
        queries = [json.loads(line) for line in lines]
    rdfsum("summarize", EXAMPLE, "--name", "g", "--saturate")
    with ThreadPoolExecutor(3) as pool:
        runs = list(pool.map(lambda q: rdfsum.run("query", "g", f"--expression={q}"), queries))
    assert [run.stderr for run in runs if run.returncode != 0] == []
    assert {run.stdout.split()[0] for run in runs} == {"empty", "possible"}
