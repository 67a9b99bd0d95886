"""The Spark job on a standalone cluster on loopback, whose workers have a core each."""

import json
import os
import secrets
import shutil
import signal
import subprocess
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

from bench.measure import BUILD, ROOT, Bench, timed
from bench.servers import HOST, free_port, wait_for
from bench.table import Row

Process = subprocess.Popen[bytes]


def kill(process: Process) -> None:
    """A worker goes with its executor, as when its machine is lost."""
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


@contextmanager
def started(log: Path, *command: str | Path) -> Iterator[Process]:
    with log.open("ab") as output:
        process = subprocess.Popen(command, stdout=output, stderr=output, start_new_session=True)
    try:
        yield process
    finally:
        kill(process)


def configure(folder: Path) -> None:
    """A master runs any program that it is sent, so this one needs a secret and has no REST."""
    settings = {
        "authenticate": "true",
        "authenticate.secret": secrets.token_hex(),
        "master.rest.enabled": "false",
        "ui.enabled": "false",
        "executor.memory": "3g",
        "eventLog.enabled": "true",
        "eventLog.dir": folder / "events",
        "eventLog.compress": "false",
        "eventLog.rolling.enabled": "false",
    }
    lines = [f"spark.{name} {value}\n" for name, value in settings.items()]
    (folder / "spark-defaults.conf").write_text("".join(lines))
    (folder / "events").mkdir()
    os.environ.update(SPARK_LOCAL_IP=HOST, SPARK_CONF_DIR=str(folder), SPARK_LOCAL_DIRS=str(folder))


def read_events(folder: Path) -> list[dict[str, Any]]:
    (log,) = (folder / "events").glob("app-*")
    with log.open() as lines:
        return [json.loads(line) for line in lines]


def stage_ms(events: list[dict[str, Any]]) -> Counter[int]:
    """The core time of each stage, by its number."""
    stages: Counter[int] = Counter()
    for event in events:
        if "Task Metrics" in event:
            stages[event["Stage ID"]] += event["Task Metrics"]["Executor Run Time"]
    return stages


def run_job(folder: Path, file: Path, workers: int, kill_after: float | None) -> float:
    """Gives the seconds from submitting to the end."""
    log, port = folder / "cluster.log", free_port()
    master = f"spark://{HOST}:{port}"
    daemon = ["spark-class", "org.apache.spark.deploy.master.Master"]
    worker = ["spark-class", "org.apache.spark.deploy.worker.Worker", master]
    anywhere = ["--host", HOST, "--webui-port", "0"]
    job = ["spark-submit", "--master", master, str(ROOT / "spark/profile_graph.py")]
    with ExitStack() as stack:
        stack.enter_context(started(log, *daemon, *anywhere, "--port", str(port)))
        wait_for(log, "ALIVE")
        running = [
            stack.enter_context(started(log, *worker, *anywhere, "-c", "1", "-d", folder / f"w{i}"))
            for i in range(workers)
        ]
        wait_for(log, "Successfully registered", workers)
        start = time.perf_counter()
        driver = stack.enter_context(started(log, *job, file, folder / "output"))
        with suppress(subprocess.TimeoutExpired):
            driver.wait(kill_after)
        if kill_after is not None:
            kill(running[0])
        if driver.wait() != 0:
            raise SystemExit(f"the Spark job failed:\n{log.read_text()[-4000:]}")
        return time.perf_counter() - start


def spark(bench: Bench, file: Path) -> list[Row]:
    """The Spark job with one worker, with two, and with two of which one is killed half-way."""

    def export() -> list[str]:
        bench.summarize("profile")
        return timed(BUILD / "rdfsum", "export", "bench", "--db", bench.url).output.splitlines()

    def shape(lines: list[str]) -> list[str] | int:
        """Blank schema nodes get other labels, and so do the profiles of their instances."""
        return len(lines) if any("_:" in line for line in lines) else lines

    bench.start_afresh(file)
    expected = shape(export())

    def measure(workers: int, kill_after: float | None = None) -> Row:
        folder = bench.folder / "spark"
        folder.mkdir(mode=0o700)
        configure(folder)
        seconds = run_job(folder, file, workers, kill_after)
        events = read_events(folder)
        lost = sum(event["Event"] == "SparkListenerExecutorRemoved" for event in events)
        tasks = [event["Task Metrics"] for event in events if "Task Metrics" in event]
        shuffled = sum(task["Shuffle Write Metrics"]["Shuffle Bytes Written"] for task in tasks)
        stages = stage_ms(events)
        core_ms = stages.total()
        bench.drop()
        bench.rdfsum("load", "--name", "bench", "--profile", folder / "output")
        if shape(export()) != expected:
            raise SystemExit("the profile graph from Spark differs from that of one machine")
        size = sum(part.stat().st_size for part in folder.glob("output/*/part-*"))
        shutil.rmtree(folder)
        return {
            "workers": workers,
            "executors lost": lost,
            "s": seconds,
            "shuffled MB": round(shuffled / 1e6),
            "bytes a triple": shuffled / bench.triples(),
            "core µs a triple": 1000 * core_ms / bench.triples(),
            "longest stages": ", ".join(
                f"{stage}: {ms / core_ms:.0%}" for stage, ms in sorted(stages.most_common(6))
            ),
            "output MB": size / 1e6,
        }

    one, two = measure(1), measure(2)
    return [one, two, measure(2, kill_after=float(two["s"]) / 2)]
