"""Runs programs against a throwaway server, and takes their time and memory."""

import json
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bench.table import Row

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
FOUR_KINDS = "weak,strong,typed-weak,typed-strong"


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_bytes: int
    output: str

    def report(self) -> dict[str, Any]:
        report: dict[str, Any] = json.loads(self.output)
        return report


def timed(
    *command: str | Path, keep_output: bool = True, source: Sequence[str | Path] = ("true",)
) -> Run:
    """Runs a program, which must succeed, with the output of `source` as its input."""
    # A child's peak starts from its parent's size, so the parent is GNU time, which is small.
    with (
        tempfile.NamedTemporaryFile("r") as peak,
        subprocess.Popen(source, stdout=subprocess.PIPE) as feeder,
    ):
        start = time.perf_counter()
        finished = subprocess.run(
            ["time", "-f", "%M", "-o", peak.name, *command],
            stdin=feeder.stdout,
            stdout=subprocess.PIPE if keep_output else subprocess.DEVNULL,
            check=False,
        )
        seconds = time.perf_counter() - start
        if finished.returncode != 0:
            raise SystemExit(f"{command[0]} failed with status {finished.returncode}")
        return Run(seconds, int(peak.read()) * 1024, (finished.stdout or b"").decode())


# What is compared, our run, and its yardstick.
Comparison = tuple[str, Run, Run]


def ratios(repeats: int, once: Callable[[], list[Comparison]]) -> list[Row]:
    """Each ratio is taken within a round. Its row has their median and their range."""
    rows: list[Row] = []
    for same in zip(*(once() for _ in range(repeats)), strict=True):
        found = [ours.seconds / other.seconds for _, ours, other in same]
        rows.append(
            {
                "work": same[0][0],
                "s": statistics.median(ours.seconds for _, ours, _ in same),
                "yardstick s": statistics.median(other.seconds for _, _, other in same),
                "ratio": statistics.median(found),
                "least": min(found),
                "most": max(found),
                "MB": round(max(ours.peak_bytes for _, ours, _ in same) / 1e6),
            }
        )
    return rows


def medians(repeats: int, once: Callable[[], dict[str, float]]) -> dict[str, float]:
    """Repeats a whole round, so that a noisy moment does not fall on one measurement only."""
    rounds = [once() for _ in range(repeats)]
    return {name: statistics.median(r[name] for r in rounds) for name in rounds[0]}


@dataclass
class Bench:
    """A database with at most one dataset, `bench`; a folder for files; how often to repeat."""

    url: str
    folder: Path
    repeats: int
    # The file that the dataset's triples are.
    loaded: Path | None = None
    # The dataset as it was named.
    source: Path = Path()

    def rdfsum(self, *arguments: str | Path) -> Run:
        return timed(BUILD / "rdfsum", *arguments, "--db", self.url, "--json")

    def load(self, file: Path) -> Run:
        self.drop()
        self.loaded = file
        return self.rdfsum("load", file, "--name", "bench")

    def drop(self) -> None:
        self.loaded = None
        if self.rdfsum("list").report()["datasets"]:
            self.rdfsum("drop", "bench")

    def start_afresh(self, file: Path) -> None:
        """Leaves the dataset as a load of the file does, without summaries or profile graph."""
        if self.loaded != file:
            self.load(file)
        self.sql(
            "SET search_path = rdf_bench; TRUNCATE stored_summaries, stored_nodes, stored_edges, "
            "stored_usage, stored_classes, stored_parts, member_blocks, profile_graph, "
            "stored_descriptions, stored_analyses, stored_cardinalities, stored_values, "
            "stored_ill_formed, stored_terms, stored_forms, stored_set_classes, "
            "stored_set_properties, stored_set_links; "
            "UPDATE rdfsum_dataset SET profile_revision = NULL, profile_partition = NULL"
        )

    def summarize(self, kinds: str, *options: str) -> Run:
        return self.rdfsum("summarize", "bench", "--kind", kinds, *options)

    def sql(self, statement: str) -> Run:
        return timed("psql", "-XAtq", "-v", "ON_ERROR_STOP=1", self.url, "-c", statement)

    def count(self, select: str) -> int:
        return int(
            self.sql(f"SET search_path = rdf_bench; SELECT count(*) FROM ({select}) t").output
        )

    def triples(self) -> int:
        return int(self.rdfsum("list", "bench").report()["triples"])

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
