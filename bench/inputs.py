"""The datasets that a benchmark is given, as plain N-Triples files, so that no time includes
unpacking or generating. Generated ones are kept in build/datasets."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

from bench.measure import BUILD, Bench

GENERATED = BUILD / "datasets"
DECOMPRESSORS = {".gz": "gzip", ".bz2": "bzip2", ".xz": "xz", ".zst": "zstd"}

# The Berlin SPARQL Benchmark's own generator, by Bizer and Schultz, is deterministic. With these
# numbers of products it gives the 2018 report's datasets.
BSBM_PRODUCTS = {"bsbm-1m": 2810, "bsbm-10m": 30_000, "bsbm-100m": 300_000}
BSBM_ARTIFACTS = ["org.aksw.bsbm:bsbm-core:3.1.10", "ca.umontreal.iro:ssj:2.5"]


def write_output(command: list[str | Path], file: Path) -> Path:
    with file.open("wb") as output:
        subprocess.run(command, stdout=output, check=True)
    return file


def generate_bsbm(products: int, folder: Path) -> Path:
    commands = [
        ["mvn", "-q", "dependency:copy", f"-Dartifact={artifact}", f"-DoutputDirectory={folder}"]
        for artifact in BSBM_ARTIFACTS
    ]
    generator = ["java", "-cp", "*", "benchmark.generator.Generator"]
    for command in [*commands, [*generator, "-pc", str(products), "-s", "nt", "-fn", "bsbm"]]:
        subprocess.run(command, cwd=folder, stdout=sys.stderr, check=True)
    return folder / "bsbm.nt"


def generate(name: str, folder: Path) -> Path:
    if name in BSBM_PRODUCTS:
        return generate_bsbm(BSBM_PRODUCTS[name], folder)
    if match := re.fullmatch(r"irregular-(\d+)([km])", name):
        triples = int(match[1]) * {"k": 10**3, "m": 10**6}[match[2]]
        return write_output([BUILD / "bench/rdfsum_irregular", str(triples)], folder / "graph.nt")
    raise SystemExit(f"{name} is neither a file nor a name such as bsbm-10m or irregular-1m")


def short_name(name: str) -> str:
    return Path(name).name.split(".")[0]


def plain_file(name: str, bench: Bench) -> Path:
    path = Path(name).resolve()
    if not path.exists():
        kept = GENERATED / f"{path.name}.nt"
        if not kept.exists():
            GENERATED.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=GENERATED) as unfinished:
                generate(name, Path(unfinished)).rename(kept)
        return kept
    if path.suffix == ".nt":
        return path
    if path.stem.endswith(".nt") and path.suffix in DECOMPRESSORS:
        return write_output([DECOMPRESSORS[path.suffix], "-dc", path], bench.folder / "input.nt")
    bench.load(path)
    dump: list[str | Path] = [BUILD / "rdfsum", "dump", "bench", "--db", bench.url]
    return write_output(dump, bench.folder / "input.nt")
