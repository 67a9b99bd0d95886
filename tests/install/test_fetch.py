"""The script that fetches other people's test data, against a mock of their site."""

import functools
import gzip
import http.server
import lzma
import os
import tarfile
import threading

import pytest
from support.program import BUILD, ROOT, run

LINES = (ROOT / "scripts/test-data.tsv").read_text().splitlines()
ENTRIES = [line.split("\t") for line in LINES if not line.startswith("#")]


@pytest.fixture
def site(tmp_path):
    """Each file there holds its repository and its commit."""
    for name, repository, commit, paths in ENTRIES:
        content = f"{repository} {commit}".encode()
        if name.endswith(".tar.xz"):
            tree = tmp_path / "trees" / repository
            tree.mkdir(parents=True)
            for path in [*paths.split(), "unwanted"]:
                (tree / path).write_bytes(content)
            file = tmp_path / f"site/{repository}/archive/{commit}.tar.gz"
            file.parent.mkdir(parents=True)
            with tarfile.open(file, "w:gz") as archive:
                archive.add(tree, arcname=f"top-{commit}")
        else:
            file = tmp_path / f"site/{repository}/raw/{commit}/{paths}"
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(gzip.compress(content) if paths.endswith(".gz") else content)
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=tmp_path / "site")
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def fetch(site, folder):
    environment = os.environ | {"RDFSUM_TEST_MIRROR": site, "RDFSUM_TEST_DATA": str(folder)}
    return run(ROOT / "scripts/fetch-test-data", env=environment)


def test_each_file_comes_from_its_commit_once(site, tmp_path):
    folder = tmp_path / "data"
    assert fetch(site, folder).returncode == 0
    for name, repository, commit, paths in ENTRIES:
        if name.endswith(".tar.xz"):
            with tarfile.open(folder / name) as archive:
                assert archive.getnames() == paths.split()
        else:
            opener = {"xz": lzma.open, "gz": gzip.open}.get(name[-2:], open)
            with opener(folder / name, "rt") as file:
                assert file.read() == f"{repository} {commit}"
    again = fetch(site, folder)
    assert (again.returncode, again.stderr) == (0, "")


def test_a_failed_download_leaves_no_file(site, tmp_path):
    assert fetch(f"{site}/nowhere", tmp_path / "data").returncode != 0
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize(("required", "status"), [("", 0), ("1", 1)])
def test_a_missing_suite_is_skipped_unless_it_is_required(tmp_path, required, status):
    environment = os.environ | {
        "RDFSUM_TEST_DATA": str(tmp_path),
        "RDFSUM_REQUIRE_TEST_DATA": required,
    }
    finished = run(BUILD / "tests/rdfsum_tests", "the W3C Turtle suite passes", env=environment)
    assert (finished.returncode, "SKIPPED" in finished.stdout) == (status, not required)
