"""Which URLs are the same, and what servers say of their files."""

import zlib

import pytest
from support.web import Reply, web

TAG = {"ETag": '"1"'}


def echo(request):
    return Reply(f'<#it> <x:path> "{len(request.path)}" .'.encode(), headers=TAG)


def test_only_secrets_are_masked_and_left_out_of_the_base(rdfsum):
    with web(echo) as server:
        rdfsum("describe", f"{server.url}/d.ttl?apiKey=sesame&keyword=cats&author=ann")
        assert rdfsum("dump", "d").startswith(f"<{server.url}/d.ttl?keyword=cats&author=ann#it>")
        assert "apiKey=***&keyword=cats&author=ann" in rdfsum("list", "d")
        assert "sesame" not in rdfsum.sql("SELECT d::text FROM rdf_d.rdfsum_dataset d")[0]
        assert "already exists" in rdfsum.error(
            "describe", f"{server.url}/d.ttl?apiKey=sesame&keyword=cats&author=bob"
        )
        assert rdfsum.json("describe", f"{server.url}/d.ttl?apiKey=other&keyword=cats&author=ann")[
            "load"
        ]


def test_an_older_file_or_another_with_the_same_tag_is_loaded_again(rdfsum):
    now = {"date": "Tue, 01 Sep 2026 10:00:00 GMT", "latest": "/v1.ttl"}

    def answer(request):
        if request.path == "/latest":
            return Reply(status=302, headers={"Location": now["latest"]})
        if request.headers["If-Modified-Since"] or request.headers["If-None-Match"]:
            return Reply(status=304)
        return Reply(
            b"<x:a> <x:p> 1 .",
            headers={"Last-Modified": now["date"]} if request.path == "/dated" else TAG,
        )

    with web(answer) as server:

        def loads():
            return [
                bool(rdfsum.json("describe", server.url + path)["load"])
                for path in ("/dated", "/latest")
            ]

        assert (loads(), loads()) == ([True, True], [False, False])
        now.update(date="Mon, 01 Jun 2026 10:00:00 GMT", latest="/v2.ttl")
        assert loads() == [True, True]


XML = """<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="x:">
  <rdf:Description rdf:about="x:a" e:p="é"/></rdf:RDF>"""
LINE = '<x:a> <x:p> "é" .\n'
CONTEXT = '</context>; rel="http://www.w3.org/ns/json-ld#context"; type="application/ld+json"'


@pytest.mark.parametrize(
    "reply",
    [
        Reply(
            XML.encode("latin-1"),
            headers={"Content-Type": 'application/rdf+xml; charset="ISO-8859-1"'},
        ),
        Reply(LINE.encode(), headers={"Content-Type": "text/plain; charset=ISO-8859-1"}),
        Reply(LINE.encode(), 203),
        Reply(zlib.compress(LINE.encode()), headers={"Content-Encoding": "deflate"}),
        Reply(
            '{"id": "x:a", "p": "é"}'.encode(),
            headers={"Content-Type": "application/json", "Link": CONTEXT},
        ),
    ],
)
def test_what_the_headers_say_is_heard(rdfsum, reply):
    context = Reply(
        b'{"@context": {"@vocab": "x:", "id": "@id"}}',
        headers={"Content-Type": "application/ld+json"},
    )
    with web(lambda request: context if request.path == "/context" else reply) as server:
        rdfsum("load", server.url + "/d")
    assert rdfsum("dump", "d") == LINE


def test_digest_may_be_the_second_challenge(rdfsum, monkeypatch):
    monkeypatch.setenv("RDFSUM_HTTP_USER", "ann")
    monkeypatch.setenv("RDFSUM_HTTP_PASSWORD", "sesame")
    refusal = Reply(
        status=401, headers={"WWW-Authenticate": 'Bearer realm="a, b", Digest realm="r", nonce="n"'}
    )
    with web(
        lambda r: (
            Reply(LINE.encode())
            if r.headers.get("Authorization", "").startswith("Digest")
            else refusal
        )
    ) as server:
        assert rdfsum.json("load", server.url + "/d")["triples"] == 1
