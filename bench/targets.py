"""rdfsum's speed beside the tools that bound it, and beside its own slower ways."""

import random
from pathlib import Path

from bench.measure import FOUR_KINDS, Bench, medians, timed
from bench.table import Row


def speed(bench: Bench, file: Path) -> list[Row]:
    """Loading against `rapper -c`, and summarizing against psql's copy of the triples."""

    def once() -> dict[str, float]:
        rapper = timed("rapper", "-q", "-c", "-i", "ntriples", file)
        load = bench.load(file)
        copy = bench.copy_out()
        first = bench.summarize(FOUR_KINDS)
        further = [
            bench.summarize("hierarchy-strong"),
            bench.summarize("1fb"),
            bench.summarize("refined"),
            bench.summarize("typed-strong", "--saturate"),
        ]
        profile = bench.summarize("profile")
        return {
            "triples": load.report()["triples"],
            "rapper": rapper.seconds,
            "load": load.seconds,
            "copy": copy.seconds,
            "first": first.seconds,
            "further": max(run.seconds for run in further),
            "profile": profile.seconds,
            "load memory": load.peak_bytes,
            "first memory": first.peak_bytes,
        }

    m = medians(bench.repeats, once)
    return [
        {
            "triples": int(m["triples"]),
            "rapper s": m["rapper"],
            "load s": m["load"],
            "load / rapper": m["load"] / m["rapper"],
            "copy s": m["copy"],
            "four kinds s": m["first"],
            "four kinds / copy": m["first"] / m["copy"],
            "further kind / copy": m["further"] / m["copy"],
            "profile kind / copy": m["profile"] / m["copy"],
            "load MB": round(m["load memory"] / 1e6),
            "summarize MB": round(m["first memory"] / 1e6),
        }
    ]


def statistics(bench: Bench, file: Path) -> list[Row]:
    """The value statistics of a stored overview, against the load."""

    def once() -> dict[str, float]:
        load = bench.load(file)
        bench.summarize("overview")
        described = bench.rdfsum("describe", "bench", "--summary", "overview")
        return {"load": load.seconds, "s": described.seconds, "bytes": described.peak_bytes}

    m = medians(bench.repeats, once)
    return [
        {
            "load s": m["load"],
            "statistics s": m["s"],
            "statistics / load": m["s"] / m["load"],
            "MB": round(m["bytes"] / 1e6),
            "bytes a triple": m["bytes"] / bench.triples(),
        }
    ]


def changes(bench: Bench, file: Path) -> list[Row]:
    """Removing and adding 1,000 random triples, against loading and summarizing afresh."""
    load = bench.load(file)
    afresh = load.seconds + bench.summarize(FOUR_KINDS).seconds
    statements = load.report()["statements"]
    chosen = set(random.Random(1).sample(range(statements), min(statements, 1000)))
    # Blank nodes come back as new ones.
    bench.loaded = None
    sample = bench.folder / "sample.nt"
    with file.open("rb") as lines:
        sample.write_bytes(b"".join(line for i, line in enumerate(lines) if i in chosen))
    m = medians(
        bench.repeats,
        lambda: {verb: bench.rdfsum(verb, "bench", sample).seconds for verb in ("remove", "add")},
    )
    return [
        {"change": verb, "s": seconds, "afresh s": afresh, "afresh / change": afresh / seconds}
        for verb, seconds in m.items()
    ]
