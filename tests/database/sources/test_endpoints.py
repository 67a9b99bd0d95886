"""Copies from a real Virtuoso and a real Oxigraph."""

import subprocess

import pytest
from support.awkward_graph import XSD, awkward_graph, relabelled
from support.program import output_of, run
from support.servers import eventually

from bench.virtuoso import free_port, virtuoso

GRAPH = "http://example.org/g"
LINES = awkward_graph(100_000)


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    file = tmp_path_factory.mktemp("endpoints") / "g.nt"
    file.write_text("\n".join(LINES) + "\n")
    return file


@pytest.fixture(scope="module")
def virtuoso_url(source):
    twins = source.with_name("twins.nt")
    twins.write_text(f'{LINES[-1]}\n<x:a> <x:p> "x" .\n<x:a> <x:p> "x"^^<{XSD}string> .\n')
    with virtuoso({GRAPH: source, "x:twins": twins}) as url:
        yield url


@pytest.fixture(scope="module")
def oxigraph_url(source):
    store, address = source.with_name("store"), f"127.0.0.1:{free_port()}"
    output_of("oxigraph", "load", "--location", store, "--file", source, "--graph", GRAPH)
    serve = ["oxigraph", "serve-read-only", "--location", store, "--bind", address]
    with subprocess.Popen(serve) as process:
        try:
            eventually(lambda: run("curl", "-s", address).returncode == 0)
            yield f"http://{address}/query"
        finally:
            process.kill()


@pytest.mark.parametrize("server_url", ["virtuoso_url", "oxigraph_url"])
def test_the_dump_equals_the_source(rdfsum, request, server_url):
    url = request.getfixturevalue(server_url)
    report = rdfsum.json("summarize", "--endpoint", url, "--graph", GRAPH, "--name", "d")
    assert report["triples"] == len(LINES)
    assert set(relabelled(rdfsum("dump", "d"))) == set(LINES)
    assert rdfsum.json("list", "d")["origin"] == "endpoint"


def test_a_default_graph_that_merges_others_has_each_triple_once(rdfsum, virtuoso_url):
    finished = rdfsum.run("load", "--endpoint", virtuoso_url, "--name", "d")
    assert "Virtuoso's own triples" in finished.stderr
    assert set(relabelled(rdfsum("dump", "d"))) > {*LINES, '<x:a> <x:p> "x" .'}


def test_an_empty_graph_is_refused_with_the_name_of_another(rdfsum, oxigraph_url):
    for graph in [], ["--graph", "x:typo"]:
        message = rdfsum.error("load", "--endpoint", oxigraph_url, "--name", "d", *graph)
        assert f"--graph picks a graph, such as <{GRAPH}>" in message
