"""Fixtures of the tests that need other programs: a browser, Spark, a SPARQL engine, RDF stores."""

import itertools
import os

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


class OtherPeoplesData:
    """`test_data / "data/x.nt"` is that file. If it is missing, the test is skipped."""

    def __truediv__(self, name):
        file = ROOT / os.environ.get("RDFSUM_TEST_DATA", "../shared") / name
        if not file.exists():
            fetched = name in (ROOT / "scripts/test-data.tsv").read_text()
            required = fetched and os.environ.get("RDFSUM_REQUIRE_TEST_DATA")
            (pytest.fail if required else pytest.skip)(f"there is no {file}")
        return file.resolve()


@pytest.fixture(scope="session")
def test_data():
    return OtherPeoplesData()
