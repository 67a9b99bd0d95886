"""A throwaway Virtuoso on 127.0.0.1, from the packages that scripts/packages.sh unpacks."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bench.measure import BUILD
from bench.servers import free_port, wait_for

UNPACKED = BUILD / "virtuoso"
CAP = 10_000
SETTINGS = """
[Database]
DatabaseFile = virtuoso.db
[Parameters]
ServerPort = 127.0.0.1:{sql_port}
DisableUnixSocket = 1
DirsAllowed = .
CaseMode = 2
[HTTPServer]
ServerPort = 127.0.0.1:{http_port}
Charset = UTF-8
[SPARQL]
ResultSetMaxRows = {cap}
"""


@contextmanager
def virtuoso(graphs: dict[str, Path]) -> Iterator[str]:
    """The endpoint's URL, once each N-Triples file is in the graph of that IRI."""
    libraries = ":".join(str(folder) for folder in UNPACKED.glob("**/lib/*-linux-gnu"))
    environment = os.environ | {"LD_LIBRARY_PATH": libraries}
    sql_port, http_port = free_port(), free_port()
    with tempfile.TemporaryDirectory(prefix="rdfsum-virtuoso-") as folder:
        settings = SETTINGS.format(sql_port=sql_port, http_port=http_port, cap=CAP)
        Path(folder, "virtuoso.ini").write_text(settings)
        script = ""
        for number, (graph, file) in enumerate(graphs.items()):
            shutil.copy(file, Path(folder, f"{number}.nt"))
            script += f"ld_dir('.', '{number}.nt', '{graph}'); "
        log = Path(folder, "output")
        command: list[str | Path] = [UNPACKED / "usr/bin/virtuoso-t", "-f", "-c", "virtuoso.ini"]
        with (
            log.open("w") as output,
            subprocess.Popen(
                command, cwd=folder, env=environment, stdout=output, stderr=output
            ) as server,
        ):
            try:
                wait_for(log, "Server online")
                login = [f"127.0.0.1:{sql_port}", "dba", "dba"]
                subprocess.run(
                    [UNPACKED / "usr/bin/isql-vt", *login, f"exec={script} rdf_loader_run();"],
                    stdout=subprocess.DEVNULL,
                    check=True,
                )
                yield f"http://127.0.0.1:{http_port}/sparql"
            finally:
                server.kill()
