"""What starting a throwaway server on loopback takes."""

import socket
import time
from pathlib import Path

HOST = "127.0.0.1"


def free_port() -> int:
    with socket.create_server((HOST, 0)) as server:
        return int(server.getsockname()[1])


def wait_for(log: Path, text: str, times: int = 1) -> None:
    deadline = time.monotonic() + 120
    while log.read_text().count(text) < times:
        if time.monotonic() > deadline:
            raise SystemExit(f"a server did not start:\n{log.read_text()[-2000:]}")
        time.sleep(0.2)
