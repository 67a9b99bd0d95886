"""The datasets that a benchmark is given, as plain N-Triples files, so that no time includes
unpacking or generating. Generated ones are kept in build/datasets."""

import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from bench.measure import BUILD, Bench

GENERATED = BUILD / "datasets"
DECOMPRESSORS = {".gz": "gzip", ".bz2": "bzip2", ".xz": "xz", ".zst": "zstd"}

# The Berlin SPARQL Benchmark's own generator, by Bizer and Schultz, is deterministic. With these
# numbers of products it gives the 2018 report's datasets.
BSBM_PRODUCTS = {"bsbm-1m": 2810, "bsbm-10m": 30_000, "bsbm-100m": 300_000}
BSBM_ARTIFACTS = ["org.aksw.bsbm:bsbm-core:3.1.10", "ca.umontreal.iro:ssj:2.5"]
UNKNOWN = "{} is neither a file nor a name such as bsbm-10m or irregular-1m"

# Graphs whose summaries are as large as they are, by the lines of their nth class or member.
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
LARGE_SUMMARIES: dict[str, Callable[[int], str]] = {
    "taxonomy": lambda n: (
        f"<urn:class:{n}> <{RDFS}subClassOf> <urn:class:{n // 4}> .\n"
        f"<urn:thing:{n}> <{RDF}type> <urn:class:{n}> .\n"
        f"<urn:thing:{n}> <urn:near> <urn:thing:{n // 2 + 1}> .\n"
    ),
    "container": lambda n: f"<urn:bag> <{RDF}_{n}> <urn:thing:{n}> .\n",
}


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
    shape, file = name.partition("-")[0], folder / "graph.nt"
    if shape in ("regular", "irregular"):
        return write_output([BUILD / f"bench/rdfsum_{shape}", str(triples_in_name(name))], file)
    if shape not in LARGE_SUMMARIES:
        raise SystemExit(UNKNOWN.format(name))
    with file.open("w") as output:
        output.writelines(map(LARGE_SUMMARIES[shape], range(1, triples_in_name(name) + 1)))
    return file


def triples_in_name(name: str) -> int:
    if match := re.fullmatch(r"[a-z]+-(\d+)([km])", name):
        return int(match[1]) * {"k": 10**3, "m": 10**6}[match[2]]
    raise SystemExit(UNKNOWN.format(name))


def converted(file: Path, form: str, bench: Bench) -> Path:
    """The same triples in bzip2, or in Turtle or RDF/XML as a streaming writer gives them."""
    result = (GENERATED if file.parent == GENERATED else bench.folder) / f"{file.stem}.{form}"
    if not result.exists():
        commands: dict[str, list[str | Path]] = {
            "bz2": ["lbzip2", "-c", file],
            "ttl": ["serdi", "-b", "-i", "ntriples", "-o", "turtle", file],
            "rdf": ["rapper", "-q", "-i", "ntriples", "-o", "rdfxml", file],
        }
        write_output(commands[form], result.with_suffix(".part")).rename(result)
    return result


def write_ontology(file: Path, classes: int) -> Path:
    """RDF/XML as ontologies have it, with typed and nested elements, and 16 triples for a class."""
    with file.open("w") as output:
        output.write(
            f'<rdf:RDF xmlns:rdf="{RDF}" xmlns:rdfs="{RDFS}" xml:base="http://example.org/terms/"\n'
            '  xmlns:owl="http://www.w3.org/2002/07/owl#">\n'
        )
        output.writelines(
            f"""  <owl:Class rdf:about="C{n}">
    <rdfs:label xml:lang="en">class number {n}</rdfs:label>
    <rdfs:comment>What makes a thing one of class {n}, and not of class {n + 1}.</rdfs:comment>
    <rdfs:subClassOf rdf:resource="C{n // 4}"/>
    <rdfs:subClassOf>
      <owl:Restriction>
        <owl:onProperty><owl:ObjectProperty rdf:about="p{n % 50}"/></owl:onProperty>
        <owl:someValuesFrom rdf:resource="C{n // 7}"/>
      </owl:Restriction>
    </rdfs:subClassOf>
    <owl:equivalentClass>
      <owl:Class>
        <owl:unionOf rdf:parseType="Collection">
          <rdf:Description rdf:about="C{2 * n}"/>
          <rdf:Description rdf:about="C{2 * n + 1}"/>
        </owl:unionOf>
      </owl:Class>
    </owl:equivalentClass>
  </owl:Class>
"""
            for n in range(classes)
        )
        output.write("</rdf:RDF>\n")
    return file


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
