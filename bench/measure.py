"""Runs programs against a throwaway server, and takes their time and memory."""

import json
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

BUILD = Path(__file__).resolve().parent.parent / "build"


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_bytes: int
    output: str

    def report(self) -> dict[str, Any]:
        report: dict[str, Any] = json.loads(self.output)
        return report


def timed(*command: str | Path, stdin: IO[bytes] | None = None) -> Run:
    """Runs a program, which must succeed."""
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=stdin, stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            # Its arguments may hold a password.
            raise SystemExit(f"{command[0]} failed with status {process.returncode}")
        output.seek(0)
        return Run(seconds, usage.ru_maxrss * 1024, output.read().decode())


def medians(repeats: int, once: Callable[[], dict[str, float]]) -> dict[str, float]:
    """Repeats a whole round, so that a noisy moment does not fall on one measurement only."""
    rounds = [once() for _ in range(repeats)]
    return {name: statistics.median(r[name] for r in rounds) for name in rounds[0]}


@dataclass(frozen=True)
class Bench:
    """A database, a folder for files, and how often to repeat."""

    url: str
    folder: Path
    repeats: int

    def rdfsum(self, *arguments: str | Path, stdin: IO[bytes] | None = None) -> Run:
        return timed(BUILD / "rdfsum", *arguments, "--db", self.url, "--json", stdin=stdin)

    def load(self, file: Path) -> Run:
        """Loads the file as the dataset `bench`, into a database that lacks it."""
        self.drop()
        return self.rdfsum("load", file, "--name", "bench")

    def drop(self) -> None:
        if self.rdfsum("list").report()["datasets"]:
            self.rdfsum("drop", "bench")

    def summarize(self, kinds: str, *options: str) -> Run:
        return self.rdfsum("summarize", "bench", "--kind", kinds, *options)

    def sql(self, statement: str) -> Run:
        return timed("psql", "-XAtq", "-v", "ON_ERROR_STOP=1", self.url, "-c", statement)

    def copy_out(self) -> Run:
        return self.sql(r"\copy (SELECT s, p, o FROM rdf_bench.triples) TO '/dev/null'")


@contextmanager
def throwaway(repeats: int) -> Iterator[Bench]:
    """A new embedded server, as users get it."""
    folder = Path(tempfile.mkdtemp(prefix="rdfsum-bench-"))
    os.environ["RDFSUM_HOME"] = str(folder)
    try:
        url = timed(BUILD / "rdfsum", "server", "url", "--quiet").output.strip()
        yield Bench(url, folder, repeats)
    finally:
        timed(BUILD / "rdfsum", "server", "stop")
        shutil.rmtree(folder)
