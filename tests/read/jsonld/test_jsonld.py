"""JSON-LD gives the triples that Oxigraph finds in it, and contexts are fetched only if asked."""

import json

import pyoxigraph as ox
import pytest
from read.jsonld.random_jsonld import BASE, example
from support.canonical import canonical
from support.web import Reply, web

DOCUMENTS_A_LOAD = 60
CONTEXT = Reply(b'{"@context": {"@vocab": "x:"}}', headers={"Content-Type": "application/ld+json"})


@pytest.mark.parametrize("batch", range(4))
def test_random_documents_read_as_in_oxigraph(rdfsum, tmp_path, batch):
    expected = []
    for seed in range(batch * DOCUMENTS_A_LOAD, (batch + 1) * DOCUMENTS_A_LOAD):
        text, document = example(seed)
        (tmp_path / f"{seed}.json").write_bytes(text.encode())
        expected += ox.parse(document, ox.RdfFormat.JSON_LD, base_iri=BASE, rename_blank_nodes=True)
    rdfsum("load", tmp_path, "--name", "g", "--base", BASE)
    assert len(expected) > DOCUMENTS_A_LOAD
    assert canonical(ox.parse(rdfsum("dump", "g"), ox.RdfFormat.N_TRIPLES)) == canonical(expected)


def record(tmp_path, name, context):
    file = tmp_path / f"{name}.jsonld"
    file.write_text(json.dumps({"@context": context, "@id": f"x:{name}", "p": "v"}))
    return file


def test_a_context_is_fetched_once_if_asked_and_without_credentials(rdfsum, tmp_path, monkeypatch):
    monkeypatch.setenv("RDFSUM_HTTP_TOKEN", "secret")
    with web(lambda _: CONTEXT) as server:
        files = [record(tmp_path, name, server.url + "/c") for name in "ab"]
        error = rdfsum.error("load", *files)
        assert f"--context {server.url}/c=FILE" in error
        assert "--fetch-contexts" in error
        assert server.requests == []
        assert rdfsum.json("load", *files, "--fetch-contexts")["triples"] == 2
        [request] = server.requests
    assert "Authorization" not in request.headers
    assert request.headers["Accept"].startswith("application/ld+json")


def test_redirects_links_and_relative_references_are_followed(rdfsum, tmp_path):
    links = {
        "Link": "</style.css>; rel=preload",
        "link": '<docs/c.json>; rel="alternate"; type="application/ld+json"',
    }
    pages = {
        "/": Reply(status=301, headers={"Location": "/home/"}),
        "/home/": Reply(b"<html>", headers={"Content-Type": "text/html"} | links),
        "/home/docs/c.json": Reply(b'{"@context": "inner"}'),
        "/home/docs/inner": CONTEXT,
    }
    with web(lambda request: pages[request.path]) as server:
        rdfsum("load", record(tmp_path, "a", server.url), "--fetch-contexts")
    assert rdfsum("dump", "a") == '<x:a> <x:p> "v" .\n'


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (Reply(status=404), "status 404"),
        (Reply(b"<html>"), "expected a JSON object"),
        (Reply(b"{}"), "has no @context"),
        (Reply(b" " * (17 << 20)), "limit of 16 MB"),
        (Reply(b'{"@context": "file:///c.json"}'), "only http and https"),
        (
            Reply(headers={"Link": '<file:///c.json>; rel=alternate; type="application/ld+json"'}),
            "neither http nor https",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_answer_is_refused_with_its_cause(rdfsum, tmp_path, reply, cause):
    with web(lambda _: reply) as server:
        error = rdfsum.error("load", record(tmp_path, "a", server.url), "--fetch-contexts")
    assert "a.jsonld:1:" in error
    assert cause in error
