"""The experiments of the 2018 report and of the 2016 paper."""

from pathlib import Path

from bench.measure import BUILD, FOUR_KINDS, Bench, medians, timed
from bench.table import Row

KINDS = f"{FOUR_KINDS},hierarchy-weak,hierarchy-strong,1fw,1bw,1fb,fw,bw,fb"


def datasets(bench: Bench, file: Path) -> list[Row]:
    """Table 5.1: triples, saturated triples, schema triples, properties and classes."""
    bench.start_afresh(file)
    triples = bench.triples()
    classes = """
        SELECT o FROM type_triples UNION SELECT s FROM schema_triples WHERE p = 2
        UNION SELECT o FROM schema_triples WHERE p <> 3"""
    return [
        {
            "triples": triples,
            "saturated": triples + bench.rdfsum("saturate", "bench").report()["entailed"],
            "schema triples": bench.count("TABLE schema_triples"),
            "data properties": bench.count("SELECT DISTINCT p FROM data_triples"),
            "classes": bench.count(classes),
        }
    ]


def compression(bench: Bench, file: Path) -> list[Row]:
    """Figure 5.1, and the 2016 paper's node and edge counts: the size of each kind of summary."""

    def sizes(kind: str) -> Row:
        bench.start_afresh(file)
        report = bench.summarize(kind).report()
        summary = report["summaries"][0]
        return {
            "kind": kind,
            "data nodes": summary["nodes"],
            "schema nodes": bench.count("SELECT FROM stored_nodes WHERE is_schema"),
            "edges": summary["edges"],
            "compression": report["triples"] / max(summary["edges"], 1),
        }

    return [sizes(kind) for kind in KINDS.split(",")]


def algorithms(bench: Bench, file: Path) -> list[Row]:
    """Figure 5.2: each algorithm's time from the stored triples to the stored summary."""

    def seconds(kind: str, algorithm: str) -> float:
        bench.start_afresh(file)
        options = [] if algorithm == "default" else ["--algorithm", algorithm]
        return bench.summarize(kind, *options).seconds

    def compare(kind: str) -> Row:
        names = ["global", "incremental", "profile", "default"]
        m = medians(bench.repeats, lambda: {f"{name} s": seconds(kind, name) for name in names})
        best = min(m[f"{name} s"] for name in names[:-1])
        return {
            "triples": bench.triples(),
            "kind": kind,
            **m,
            "default / best": m["default s"] / best,
        }

    return [compare(kind) for kind in FOUR_KINDS.split(",")]


def shortcut(bench: Bench, file: Path) -> list[Row]:
    """Table 5.2: saturating the triples, against the papers' shortcut and against ours."""

    def once(kind: str) -> dict[str, float]:
        def seconds(route: str, algorithm: str, *, afresh: bool = True) -> float:
            if afresh:
                bench.start_afresh(file)
            options = ["--saturate", "--via", route, "--algorithm", algorithm]
            return bench.summarize(kind, *options).seconds

        times = {"saturation": seconds("saturation", "global")}
        if not kind.startswith("typed"):
            times["papers' shortcut"] = seconds("shortcut", "global")
        times["first by profiles"] = seconds("shortcut", "profile")
        times["stored profiles"] = seconds("shortcut", "profile", afresh=False)
        return times

    def compare(kind: str) -> Row:
        m = medians(bench.repeats, lambda: once(kind))
        row: Row = {"kind": kind, "saturation s": (slow := m.pop("saturation"))}
        for route, seconds in m.items():
            row |= {f"{route} s": seconds, f"{route} saves %": round(100 * (1 - seconds / slow))}
        return row

    return [compare(kind) for kind in FOUR_KINDS.split(",")]


def fetch(bench: Bench, file: Path) -> list[Row]:
    """The 2016 paper's choice of a cursor's fetch size, and our packed rows."""
    bench.start_afresh(file)
    program = BUILD / "bench/rdfsum_fetch"
    sizes = ["100", "1000", "10000", "100000", "1000000", "packed"]
    m = medians(
        bench.repeats,
        lambda: {size: timed(program, bench.url, "bench", size).seconds for size in sizes},
    )
    return [{"rows a fetch": size, "s": seconds} for size, seconds in m.items()]
