"""The papers' figures, from our rows."""

from pathlib import Path

from matplotlib.figure import Figure

from bench.table import Row


def distinct(rows: list[Row], column: str) -> list[str]:
    return list(dict.fromkeys(str(row[column]) for row in rows))


def bars(rows: list[Row], across: str, height: str, title: str, scale: str = "log") -> Figure:
    """A bar for each dataset, in a cluster for each value of `across`."""
    figure = Figure(figsize=(9, 4), layout="constrained")
    axes = figure.subplots()
    labels, datasets = distinct(rows, across), distinct(rows, "dataset")
    width = 0.8 / len(datasets)
    for i, dataset in enumerate(datasets):
        own = [row for row in rows if row["dataset"] == dataset]
        places = [labels.index(str(row[across])) - 0.4 + (i + 0.5) * width for row in own]
        axes.bar(places, [float(row[height]) for row in own], width, label=dataset)
    axes.set_xticks(range(len(labels)), labels, rotation=30, ha="right")
    axes.set(yscale=scale, xlabel=across, ylabel=title)
    figure.legend(loc="outside right upper")
    return figure


def time_by_size(rows: list[Row]) -> Figure:
    kinds = distinct(rows, "kind")
    figure = Figure(figsize=(11, 3.4), layout="constrained")
    panels = figure.subplots(1, len(kinds), sharey=True, squeeze=False)[0]
    for kind, axes in zip(kinds, panels, strict=True):
        own = sorted((row for row in rows if row["kind"] == kind), key=lambda r: int(r["triples"]))
        for algorithm, marker in [("global", "s"), ("incremental", "^"), ("profile", "o")]:
            seconds = [row[f"{algorithm} s"] for row in own]
            axes.loglog([row["triples"] for row in own], seconds, marker=marker, label=algorithm)
        axes.set(title=kind, xlabel="triples")
    panels[0].set_ylabel("seconds")
    panels[0].legend()
    return figure


def draw(folder: Path, results: dict[str, list[Row]]) -> None:
    figures = {}
    if rows := results.get("compression"):
        figures["compression"] = bars(rows, "kind", "compression", "triples / summary edges")
        figures["nodes"] = bars(rows, "kind", "data nodes", "data nodes")
        figures["edges"] = bars(rows, "kind", "edges", "edges")
    if rows := results.get("algorithms"):
        figures["algorithms"] = time_by_size(rows)
    if rows := results.get("fetch"):
        figures["fetch"] = bars(rows, "rows a fetch", "s", "seconds", "linear")
    for name, figure in figures.items():
        figure.savefig(folder / f"{name}.png", dpi=100, metadata={"Software": None})
