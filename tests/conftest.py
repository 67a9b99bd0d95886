"""Fixtures of the tests that need other programs: a browser, Spark, a SPARQL engine, RDF stores."""

import itertools
import os
import shutil
import tempfile
from pathlib import Path

import pytest
from support.program import PROGRAM, ROOT, Rdfsum, output_of

numbers = itertools.count()


@pytest.fixture(scope="session")
def server():
    """The URL of a throwaway server, whose account may be unable to reach pytest's folders."""
    home = tempfile.mkdtemp(prefix="rdfsum-pytest-")
    environment = os.environ | {"RDFSUM_HOME": home}
    yield output_of(PROGRAM, "server", "url", env=environment).strip()
    output_of(PROGRAM, "server", "stop", env=environment)
    shutil.rmtree(home)


@pytest.fixture
def rdfsum(server):
    """The program, on a new database."""
    name = f"test_{next(numbers)}"
    Rdfsum(server).sql(f"CREATE DATABASE {name}")
    yield Rdfsum(server.replace("///postgres", f"///{name}"))
    Rdfsum(server).sql(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(scope="session")
def test_data():
    """The folder of other people's datasets and test suites."""
    folder = Path(os.environ.get("RDFSUM_TEST_DATA", ROOT.parent / "shared"))
    if not folder.is_dir():
        pytest.skip("RDFSUM_TEST_DATA names no folder")
    return folder
