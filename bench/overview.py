"""How well the overview finds a graph's classes, and how fast."""

import csv
import lzma
from collections import Counter
from pathlib import Path

from bench.measure import Bench, medians
from bench.table import Row

GROUPS = "40"
WIKIDATA_TYPE = "<http://www.wikidata.org/prop/direct/P31>"
TYPES = {"<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>", WIKIDATA_TYPE}
SCHEMA = {"<http://www.wikidata.org/prop/direct/P279>"} | {
    f"<http://www.w3.org/2000/01/rdf-schema#{name}>"
    for name in ("subClassOf", "subPropertyOf", "domain", "range")
}


def commonest_types(file: Path) -> dict[str, str]:
    """For each typed IRI, that one of its types which has the most instances."""
    with file.open() as lines:
        triples = (line.split(" ", 2) for line in lines if line.startswith("<"))
        pairs = {(s, rest.rstrip(" .\n")) for s, p, rest in triples if p in TYPES}
    instances = Counter(kind for _, kind in pairs)
    return dict(sorted(pairs, key=lambda pair: (instances[pair[1]], pair[1])))


def true_classes(bench: Bench, file: Path) -> dict[str, str]:
    """From NAME-classes.tsv.xz beside the dataset, if there is one."""
    listed = bench.source.with_name(bench.source.name.split(".")[0] + "-classes.tsv.xz")
    if not listed.exists():
        return commonest_types(file)
    with lzma.open(listed, "rt") as lines:
        return {row[0]: row[1] for row in csv.reader(lines, delimiter="\t", quoting=csv.QUOTE_NONE)}


def scores(group_of: dict[str, str], class_of: dict[str, str]) -> tuple[float, float]:
    """Purity and B-cubed F1, over the nodes that have both a class and a group."""
    cells = Counter((group_of[node], kind) for node, kind in class_of.items() if node in group_of)
    groups: Counter[str] = Counter()
    classes: Counter[str] = Counter()
    commonest: Counter[str] = Counter()
    for (group, kind), count in cells.items():
        groups[group] += count
        classes[kind] += count
        commonest[group] = max(commonest[group], count)
    nodes = cells.total()
    precision = sum(n * n / groups[group] for (group, _), n in cells.items()) / nodes
    recall = sum(n * n / classes[kind] for (_, kind), n in cells.items()) / nodes
    return commonest.total() / nodes, 2 * precision * recall / (precision + recall)


def purity(bench: Bench, file: Path) -> list[Row]:
    """The overview's purity and F1 at 40 groups, with its types and without."""
    class_of = true_classes(bench, file)
    untyped = bench.folder / "untyped.nt"
    with file.open() as lines, untyped.open("w") as kept:
        kept.writelines(
            line for line in lines if TYPES.union(SCHEMA).isdisjoint(line.split(" ", 2)[1:2])
        )
    rows: list[Row] = []
    for name, graph in (("typed", file), ("untyped", untyped)):
        bench.load(graph)
        uses_p31 = bench.count(f"SELECT FROM triples_text WHERE predicate = '{WIKIDATA_TYPE}'")
        typing = ["--type-property", WIKIDATA_TYPE] if uses_p31 else []
        bench.summarize("overview", "--groups", GROUPS, *typing)
        members = bench.sql(
            "SELECT node, member FROM rdf_bench.summary_members WHERE member LIKE '<%'"
        ).output
        group_of = {row[1]: row[0] for row in (line.split("|", 1) for line in members.splitlines())}
        share, f1 = scores(group_of, class_of)
        rows.append({"graph": name, "purity": f"{share:.3f}", "F1": f"{f1:.3f}"})
    return rows


def overview(bench: Bench, file: Path) -> list[Row]:
    """The overview's time, first and from a stored profile graph, against typed-strong's."""

    def once() -> dict[str, float]:
        bench.start_afresh(file)
        strong = bench.summarize("typed-strong").seconds
        further = bench.summarize("overview").seconds
        bench.start_afresh(file)
        first = bench.summarize("overview").seconds
        return {
            "strong": strong,
            "first": first,
            "further": further,
            "copy": bench.copy_out().seconds,
        }

    m = medians(bench.repeats, once)
    return [
        {
            "typed-strong s": m["strong"],
            "overview s": m["first"],
            "overview / typed-strong": m["first"] / m["strong"],
            "as a further kind s": m["further"],
            "further / copy": m["further"] / m["copy"],
        }
    ]
