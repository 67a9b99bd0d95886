"""Fixtures of the tests that need other programs: a browser, Spark, a SPARQL engine, RDF stores."""

import itertools
import os
from pathlib import Path

import pytest
from support.program import ROOT, Rdfsum
from support.servers import postgres

numbers = itertools.count()

# The tests' own servers are reached directly, and get nobody's credentials.
os.environ.update(no_proxy="127.0.0.1", NETRC=os.devnull, RDFSUM_HTTP_USER="", RDFSUM_HTTP_TOKEN="")


@pytest.fixture(scope="session")
def server():
    with postgres() as url:
        yield url


@pytest.fixture
def rdfsum(server):
    """The program, on a new database."""
    name = f"test_{next(numbers)}"
    Rdfsum(server).sql(f"CREATE DATABASE {name}")
    yield Rdfsum(server.replace("///postgres", f"///{name}"))
    Rdfsum(server).sql(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def lines(tmp_path):
    """Writes a file of so many distinct triples."""

    def write(name, count):
        file = tmp_path / f"{name}.nt"
        file.write_text("".join(f"<x:{name}{i}> <x:p> <x:o> .\n" for i in range(count)))
        return file

    return write


@pytest.fixture(scope="session")
def test_data():
    """The folder of other people's datasets and test suites."""
    folder = Path(os.environ.get("RDFSUM_TEST_DATA", ROOT.parent / "shared"))
    if not folder.is_dir():
        pytest.skip("RDFSUM_TEST_DATA names no folder")
    return folder
