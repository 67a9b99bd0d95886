"""The datasets that a benchmark is given, as plain N-Triples files."""

import re
import subprocess
from pathlib import Path

from bench.measure import BUILD

DECOMPRESSORS = {".gz": "gzip", ".bz2": "bzip2", ".xz": "xz", ".zst": "zstd"}


def generator(name: str) -> list[str] | None:
    """The command for a name such as bsbm-like-10m or irregular-500k."""
    match = re.fullmatch(r"(bsbm-like|irregular)-(\d+)([km])", name)
    if not match:
        return None
    triples = int(match[2]) * {"k": 10**3, "m": 10**6}[match[3]]
    return [str(BUILD / "bench/rdfsum_generate"), match[1], str(triples)]


def short_name(name: str) -> str:
    return Path(name).name.split(".")[0]


def plain_file(name: str, folder: Path) -> Path:
    """Unpacks or generates it first, so that no timing includes that."""
    command = generator(name)
    if not command and not Path(name).is_file():
        raise SystemExit(f"{name} is neither a file nor a name such as bsbm-like-10m")
    if program := DECOMPRESSORS.get(Path(name).suffix):
        command = [program, "-dc", "--", name]
    if not command:
        return Path(name).resolve()
    file = folder / "input.nt"
    with file.open("wb") as output:
        subprocess.run(command, stdout=output, check=True)
    return file
