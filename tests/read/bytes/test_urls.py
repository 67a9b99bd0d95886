"""Loading from URLs."""

import base64
import gzip
import io
import re
import ssl
import time
import zipfile

import pytest
from support.program import output_of
from support.web import Reply, web

DATA = "".join(f'<x:s{i}> <x:p> "value {i}" .\n' for i in range(5000)).encode()
DATE = "Tue, 01 Sep 2026 10:00:00 GMT"
BASIC = "Basic " + base64.b64encode(b"ann:sesame").decode()


def file(request, body=DATA, version=(("ETag", '"1"'),), ranges=True, cut=None):
    """What a good server answers."""
    headers = dict(version)
    asked = {request.headers["If-None-Match"], request.headers["If-Modified-Since"]}
    if asked & set(headers.values()):
        return Reply(status=304, headers=headers)
    if ranges and request.headers["If-Range"] in headers.values():
        start = int(re.search(r"\d+", request.headers["Range"])[0])
        headers["Content-Range"] = f"bytes {start}-{len(body) - 1}/{len(body)}"
        return Reply(body[start:], 206, headers, cut)
    return Reply(body, headers=headers, cut=cut)


def triples(rdfsum, dataset):
    return sorted(rdfsum("dump", dataset).splitlines())


def test_it_negotiates_and_resolves_against_the_last_redirect(rdfsum):
    def answer(request):
        if request.path == "/onto":
            turtle = "text/turtle" in request.headers["Accept"]
            return Reply(b"moved", 303, {"Location": "v2/onto.ttl" if turtle else "onto.html"})
        return Reply(b"<#a> <p> <../b> . <> <http://www.w3.org/2002/07/owl#imports> <more> .")

    with web(answer) as server:
        rdfsum("load", server.url + "/onto")
    url = server.url
    assert f"<{url}/v2/onto.ttl#a> <{url}/v2/p> <{url}/b> ." in triples(rdfsum, "onto")
    assert [request.path for request in server.requests] == ["/onto", "/v2/onto.ttl"]
    assert server.requests[0].headers["User-Agent"].startswith("rdfsum/")


def test_each_command_takes_urls_of_archives_too(rdfsum):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as members:
        members.writestr("a.nt", "<x:new> <x:p> <x:o> .")
    bodies = {"/shop.nt.gz?v=1": gzip.compress(DATA), "/more.zip": archive.getvalue()}
    with web(lambda request: Reply(bodies[request.path])) as server:
        shop = server.url + "/shop.nt.gz?v=1"
        assert rdfsum.json("describe", shop)["triples"] == 5000
        assert rdfsum.json("add", "shop", server.url + "/more.zip")["added"] == 1
        assert rdfsum.json("remove", "shop", shop)["triples"] == 1


@pytest.mark.parametrize("version", [("ETag", '"1"'), ("Last-Modified", DATE)])
@pytest.mark.parametrize("ranges", [True, False])
def test_a_dropped_download_goes_on(rdfsum, version, ranges):
    def answer(request):
        cut = 20_001 if len(server.requests) < 4 else None
        return file(request, version=[version], ranges=ranges, cut=cut)

    with web(answer) as server:
        rdfsum("load", server.url + "/d.nt")
    assert triples(rdfsum, "d") == sorted(DATA.decode().splitlines())
    assert server.requests[-1].headers["Range"] == f"bytes={60_003 if ranges else 20_001}-"


def changing(request):
    if "Range" not in request.headers:
        return file(request, cut=1000)
    return file(request, DATA.replace(b"value", b"other"), [("ETag", '"2"')])


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (lambda _: Reply(DATA, 404), "status 404"),
        (lambda _: Reply(DATA, 206), "not the whole file"),
        (lambda _: Reply(status=204), "status 204"),
        (lambda _: Reply(DATA, cut=DATA.index(b"<x:s9>")), "cut short"),
        (lambda request: file(request, version=[("ETag", 'W/"1"')], cut=99), "cut short"),
        (changing, "changed while"),
        (lambda _: Reply(b"<!DOCTYPE html><p>Sign in"), "HTML page"),
        (lambda _: Reply(status=302, headers={"Location": "/again"}), "more than 20 times"),
        (lambda _: Reply(status=429, headers={"Retry-After": "7200"}), "120 minutes"),
    ],
)
def test_a_failure_names_its_cause_and_stores_nothing(rdfsum, answer, cause):
    with web(answer) as server:
        assert cause in rdfsum.error("load", server.url + "/d.nt")
    assert rdfsum.json("list")["datasets"] == []


def test_a_redirect_never_leads_to_a_file(rdfsum, lines):
    local = {"Location": lines("local", 1).as_uri()}
    with web(lambda _: Reply(status=302, headers=local)) as server:
        assert "neither http nor https" in rdfsum.error("load", server.url + "/d.nt")


def test_a_silent_server_is_asked_again(rdfsum, monkeypatch):
    monkeypatch.setenv("RDFSUM_HTTP_TIMEOUT", "1")
    with web(lambda _: (len(server.requests) == 1 and time.sleep(3)) or Reply(DATA)) as server:
        assert rdfsum.json("load", server.url + "/d.nt")["triples"] == 5000
    assert len(server.requests) == 2


@pytest.mark.parametrize("header", ["ETag", "Last-Modified", "X-Nothing"])
def test_summarize_reuses_the_dataset_while_the_server_says_unchanged(rdfsum, header):
    served = {"body": DATA, "version": [(header, '"1"' if header == "ETag" else DATE)]}
    with web(lambda request: file(request, **served)) as server:
        url = server.url + "/d.nt"
        assert rdfsum.json("summarize", url)["load"]
        assert len(server.requests) == 1
        assert (rdfsum.json("summarize", url)["load"] is None) == (header != "X-Nothing")
        later = '"2"' if header == "ETag" else DATE.replace("10:", "11:")
        served.update(body=b"<x:s> <x:p> 1 .", version=[(header, later)])
        assert rdfsum.json("summarize", url)["triples"] == 1
        assert "already exists" in rdfsum.error("summarize", server.url + "/other/d.nt")


@pytest.mark.parametrize("way", ["netrc", "environment", "token", "url"])
def test_credentials_stay_with_their_site_and_are_never_shown(rdfsum, monkeypatch, tmp_path, way):
    (tmp_path / ".netrc").write_text("default login ann password sesame" * (way == "netrc"))
    monkeypatch.delenv("NETRC")
    monkeypatch.setenv("HOME", str(tmp_path))
    if way == "environment":
        monkeypatch.setenv("RDFSUM_HTTP_USER", "ann")
        monkeypatch.setenv("RDFSUM_HTTP_PASSWORD", "sesame")
    if way == "token":
        monkeypatch.setenv("RDFSUM_HTTP_TOKEN", "sesame")

    def guarded(request):
        if request.headers["Authorization"] not in (BASIC, "Bearer sesame"):
            return Reply(status=401)
        if request.path.startswith("/away"):
            return Reply(status=307, headers={"Location": other.url + "/d.ttl"})
        if request.path.startswith("/here"):
            return Reply(status=307, headers={"Location": "/d.ttl?api_key=sesame"})
        return Reply(b"<> <x:p> <x:o> .", 200 if request.path.startswith("/d") else 404)

    with web(lambda _: Reply(DATA)) as other, web(guarded) as server:
        url = server.url.replace("//", "//ann:sesame@") if way == "url" else server.url
        shown = rdfsum("load", url + "/here?token=sesame") + rdfsum("load", url + "/away")
        shown += rdfsum.error("load", url + "/none") + rdfsum("list", "here", "--json")
    assert [request.headers["Authorization"] for request in other.requests] == [None]
    assert "sesame" not in shown + output_of("pg_dump", rdfsum.url)


def test_proxies_and_certificates_work_as_in_curl(rdfsum, monkeypatch, tmp_path):
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    request = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext".split()
    output_of(*request, "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, key)
    with web(lambda _: Reply(DATA), tls) as server:
        assert "CURL_CA_BUNDLE" in rdfsum.error("load", server.url + "/d.nt")
        monkeypatch.setenv("CURL_CA_BUNDLE", str(certificate))
        assert rdfsum.json("load", server.url + "/d.nt")["triples"] == 5000
    with web(lambda _: Reply(DATA)) as proxy, web(lambda _: Reply(status=404)) as server:
        monkeypatch.setenv("no_proxy", "example.org")
        monkeypatch.setenv("http_proxy", proxy.url)
        assert rdfsum.json("load", server.url + "/e.nt")["triples"] == 5000
    assert [request.path for request in proxy.requests] == [server.url + "/e.nt"]
