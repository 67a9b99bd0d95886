"""Runs the program that was built."""

import json
import subprocess
import uuid
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
PROGRAM = BUILD / "rdfsum"
EXAMPLE = ROOT / "examples/festival.ttl"


def run(*command, **options):
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)


def output_of(*command, **options):
    """The output of a program that must succeed."""
    finished = run(*command, **options)
    assert finished.returncode == 0, finished.stdout[-2000:] + finished.stderr[-4000:]
    return finished.stdout


@dataclass
class Rdfsum:
    url: str

    def run(self, *arguments, **options):
        return run(PROGRAM, *arguments, "--db", self.url, **options)

    def __call__(self, *arguments):
        return output_of(PROGRAM, *arguments, "--db", self.url)

    def start(self, *arguments):
        command = [PROGRAM, *arguments, "--db", self.url]
        return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)

    def verdict(self, dataset, pattern):
        return self("query", dataset, "-e", f"ASK {{ {pattern} }}").split()[0]

    def new_role(self, *grants):
        """The program as a new role, after statements in which {0} stands for that."""
        role = f"role_{uuid.uuid4().hex}"
        self.sql("; ".join(["CREATE ROLE {0} LOGIN", *grants]).format(role))
        return Rdfsum(f"{self.url}&user={role}")

    @property
    def role(self):
        return self.url.rsplit("user=", 1)[1]

    def restore_format(self, version):
        dump = ROOT / f"tests/formats/version-{version}.sql"
        output_of("psql", "-Xq", "-v", "ON_ERROR_STOP=1", self.url, "-f", dump)

    def json(self, *arguments):
        return json.loads(self(*arguments, "--json"))

    def error(self, *arguments, status=1):
        """The message of a run that must fail."""
        finished = self.run(*arguments)
        assert finished.returncode == status, finished.stdout + finished.stderr
        return finished.stderr

    def sql(self, statement):
        """Rows as "a|b"."""
        rows = output_of("psql", "-XAtq0", "-v", "ON_ERROR_STOP=1", self.url, "-c", statement)
        return rows.split("\0")[:-1]
