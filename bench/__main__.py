"""Runs benchmarks on a throwaway server, and writes their tables."""

import argparse
from collections.abc import Callable
from pathlib import Path

from bench import table, targets
from bench.inputs import plain_file, short_name
from bench.measure import BUILD, Bench, throwaway

BENCHMARKS: dict[str, Callable[[Bench, Path], list[table.Row]]] = {
    "speed": targets.speed,
    "routes": targets.routes,
    "changes": targets.changes,
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="bench/run",
        description=__doc__,
        epilog="\n".join(f"{name:10}{run.__doc__}" for name, run in BENCHMARKS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("benchmarks", help="some of those below, with commas between them")
    parser.add_argument(
        "datasets",
        nargs="+",
        help="N-Triples files, plain or compressed, or generated: bsbm-like-10m, irregular-1m",
    )
    parser.add_argument("--repeats", type=int, default=3, help="rounds to take the median of")
    parser.add_argument("--output", type=Path, default=BUILD / "results", help="for the tables")
    arguments = parser.parse_args()
    arguments.benchmarks = arguments.benchmarks.split(",")
    if unknown := set(arguments.benchmarks) - set(BENCHMARKS):
        parser.error(f"unknown benchmark {unknown.pop()}")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    results: dict[str, list[table.Row]] = {name: [] for name in arguments.benchmarks}
    with throwaway(arguments.repeats) as bench:
        for dataset in arguments.datasets:
            file = plain_file(dataset, bench.folder)
            for name, rows in results.items():
                found = BENCHMARKS[name](bench, file)
                rows.extend({"dataset": short_name(dataset), **row} for row in found)
    for name, rows in results.items():
        table.write(arguments.output, name, rows)


main()
