"""Holds `query` to the manifests of the W3C's SPARQL 1.0 and 1.1 suites."""

import re
import tarfile
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlparse

import pyoxigraph as ox
import pytest
from support.program import EXAMPLE

PREFIXES = """
    PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
    PREFIX mf: <http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#>
    PREFIX qt: <http://www.w3.org/2001/sw/DataAccess/tests/test-query#>
"""


@pytest.fixture(scope="module")
def manifests(test_data, tmp_path_factory):
    """Gives the values of a pattern about each ?test that a manifest lists."""
    folder, store = tmp_path_factory.mktemp("w3c"), ox.Store()
    with tarfile.open(test_data / "w3c/rdf-tests.tar.xz") as archive:
        for member in archive:
            if member.isfile() and re.match(r"sparql/sparql1[01]/", member.name):
                (folder / member.name).parent.mkdir(parents=True, exist_ok=True)
                (folder / member.name).write_bytes(archive.extractfile(member).read())
    for manifest in folder.glob("sparql/*/*/manifest.ttl"):
        store.load(path=manifest, base_iri=manifest.as_uri(), lenient=True)

    def select(variables, pattern):
        listed = "[] mf:entries/rdf:rest*/rdf:first ?test"
        rows = store.query(f"{PREFIXES} SELECT DISTINCT {variables} {{ {listed} . {pattern} }}")
        return sorted([term.value for term in row] for row in rows)

    return select


def file_of(iri):
    return Path(urlparse(iri).path)


@pytest.mark.parametrize(("polarity", "status"), [("Positive", 0), ("Negative", 1)])
def test_a_query_gets_a_verdict_just_if_it_is_valid(rdfsum, manifests, polarity, status):
    types = f"VALUES ?type {{ mf:{polarity}SyntaxTest mf:{polarity}SyntaxTest11 }}"
    files = [file_of(i) for [i] in manifests("?file", f"{types} ?test a ?type; mf:action ?file")]
    queries = [file for file in files if file.suffix == ".rq"]
    if not queries:
        pytest.skip("rdf-tests.tar.xz has no SPARQL syntax tests")
    rdfsum("summarize", EXAMPLE, "--name", "g", "--saturate")
    with ThreadPoolExecutor(3) as pool:
        statuses = pool.map(lambda query: rdfsum.run("query", "g", query).returncode, queries)
    assert [q.name for q, found in zip(queries, statuses, strict=True) if found != status] == []


def evaluation_tests(manifests):
    """The queries of each dataset, which is its default graph's files and its named graphs'."""
    graphs = defaultdict(lambda: ([], []))
    for named, role in enumerate(["qt:data", "qt:graphData"]):
        pattern = f"?test mf:action [ {role} ?file ] FILTER isIRI(?file)"
        for test, file in manifests("?test ?file", pattern):
            graphs[test][named].append(file)
    queries = defaultdict(list)
    pattern = "?test a mf:QueryEvaluationTest; mf:action [ qt:query ?query ]; mf:result ?result"
    for test, query, result in manifests("?test ?query ?result", pattern):
        default, named = graphs[test]
        for source in re.findall(r"FROM\s+(?:NAMED\s+)?<([^:>]+)>", file_of(query).read_text()):
            named.append((file_of(query).parent / source).as_uri())
        queries[tuple(default), tuple(named)].append((file_of(query), file_of(result)))
    return queries


def has_answers(store, query):
    answers = store.query(query.read_text(), base_iri=query.as_uri())
    return bool(answers) if isinstance(answers, ox.QueryBoolean) else bool(list(answers))


def engine_on(default, named):
    store = ox.Store()
    for iri in default:
        store.load(path=file_of(iri), base_iri=iri, lenient=True)
    for iri in named:
        store.load(path=file_of(iri), base_iri=iri, to_graph=ox.NamedNode(iri), lenient=True)
    return store


def test_no_query_with_answers_is_empty(rdfsum, manifests):
    def verdicts(name, graphs, queries):
        # The files, and not Oxigraph's dump, which has numbers in their canonical forms.
        files = [file_of(iri) for iri in sorted({*graphs[0], *graphs[1]})]
        if len(engine_on(*graphs)) == 0:
            files = [EXAMPLE]
        rdfsum("summarize", *files, "--name", f"g{name}", "--kind", "fb")
        return [rdfsum("query", f"g{name}", q, "--summary", "fb").split()[0] for q, _ in queries]

    tests, seen = evaluation_tests(manifests), Counter()
    with ThreadPoolExecutor(3) as pool:
        found = list(pool.map(verdicts, range(len(tests)), tests, tests.values()))
    for (graphs, queries), words in zip(tests.items(), found, strict=True):
        for (query, result), verdict in zip(queries, words, strict=True):
            seen[verdict] += 1
            if verdict != "empty":
                continue
            # Oxigraph would contact a SERVICE, and takes "001" for 1 where the W3C does not.
            if "service" not in query.read_text().lower() and query.name != "open-eq-01.rq":
                assert not has_answers(engine_on(*graphs), query), query
                seen["held to Oxigraph"] += 1
            # The results under entailment need more than the explicit triples.
            if query.parent.name != "entailment":
                expected = result.read_text()
                assert not re.search(r"<binding\b|<boolean>true|rs:solution", expected), query
    assert seen["possible"] >= 50 and seen["held to Oxigraph"]
