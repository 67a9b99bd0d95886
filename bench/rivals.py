"""Other ways to get at what a dump holds. Only sheXer does a job that rdfsum does too."""

import shutil
import sys
from pathlib import Path

from bench.measure import Bench, Run, medians, timed
from bench.table import Row

OXIGRAPH = """
import sys, pyoxigraph
store = pyoxigraph.Store(sys.argv[2])
store.bulk_load(path=sys.argv[1], format=pyoxigraph.RdfFormat.N_TRIPLES)
store.flush()
"""
SHEXER = """
import sys
from shexer.shaper import Shaper
Shaper(graph_file_input=sys.argv[1], all_classes_mode=True).shex_graph(output_file=sys.argv[2])
"""
CLASS_PROPERTY_CLASS = """
SELECT a.o, t.p, b.o, count(*) FROM rdf_bench.data_triples t
LEFT JOIN rdf_bench.type_triples a ON a.s = t.s
LEFT JOIN rdf_bench.type_triples b ON b.s = t.o
GROUP BY 1, 2, 3
"""


def rivals(bench: Bench, file: Path) -> list[Row]:
    """Oxigraph's bulk load, sheXer's shapes, and a class-property-class GROUP BY on our tables."""
    runs: dict[str, Run] = {}

    def once() -> dict[str, float]:
        runs["rdfsum load"] = bench.load(file)
        runs["rdfsum export"] = bench.rdfsum(
            "export", "bench", "--format", "shacl", "-o", bench.folder / "shapes.ttl"
        )
        runs["rdfsum summarize"] = bench.summarize("typed-strong")
        runs["SQL GROUP BY"] = bench.sql(CLASS_PROPERTY_CLASS)
        runs["Oxigraph"] = timed(sys.executable, "-c", OXIGRAPH, file, bench.folder / "oxigraph")
        shutil.rmtree(bench.folder / "oxigraph")
        runs["sheXer"] = timed(sys.executable, "-c", SHEXER, file, bench.folder / "shapes.shex")
        return {name: run.seconds for name, run in runs.items()}

    m = medians(bench.repeats, once)
    load, summarize = m["rdfsum load"], m["rdfsum summarize"]
    ours = {"Oxigraph": load, "sheXer": load + m["rdfsum export"], "SQL GROUP BY": summarize}
    return [
        {
            "program": name,
            "s": seconds,
            "client MB": round(runs[name].peak_bytes / 1e6),
            "× rdfsum": seconds / ours.get(name, seconds),
        }
        for name, seconds in m.items()
    ]
