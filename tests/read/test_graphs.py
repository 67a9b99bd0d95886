"""Named graphs are merged, and the reader is told what was merged."""

import json

import pytest

TYPE = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>"
SOURCES = {
    "g.nq": f"""<x:d> <x:p> "0" .
<x:a> {TYPE} <x:Cat> <x:cats> .
<x:a> <x:p> "1" <x:cats> .
<x:a> <x:p> "1" <x:cats> .
<x:b> {TYPE} <x:Dog> <x:dogs> .
""",
    "g.trig": """<x:d> <x:p> "0" .
<x:cats> { <x:a> a <x:Cat> ; <x:p> "1", "1" }
<x:dogs> { <x:b> a <x:Dog> }
""",
    "g.jsonld": json.dumps(
        [
            {"@id": "x:d", "x:p": "0"},
            {"@id": "x:cats", "@graph": {"@id": "x:a", "@type": "x:Cat", "x:p": ["1", "1"]}},
            {"@id": "x:dogs", "@graph": {"@id": "x:b", "@type": "x:Dog"}},
        ]
    ),
}


@pytest.fixture(params=SOURCES)
def source(request, tmp_path):
    file = tmp_path / request.param
    file.write_text(SOURCES[request.param])
    return file


def graphs(rdfsum):
    return rdfsum.sql("SELECT graph, statements FROM rdf_g.graphs ORDER BY 1")


def test_each_graph_is_counted_and_shown(rdfsum, source):
    text = rdfsum("describe", source)
    assert "2 named graphs" in text
    assert any("x:cats" in line and "Cat" in line for line in text.splitlines())
    assert "2 named graphs" in rdfsum("list", "g")
    counted = {each["graph"]: each["statements"] for each in rdfsum.json("describe", "g")["graphs"]}
    assert counted == {None: 1, "<x:cats>": 3, "<x:dogs>": 1}
    assert graphs(rdfsum) == ["<x:cats>|3", "<x:dogs>|1", "|1"]


def test_several_graphs_and_the_default_one_can_be_chosen(rdfsum, source):
    rdfsum("load", source, "--graph", "default", "--graph", "x:dogs")
    assert sorted(line[:5] for line in rdfsum("dump", "g").splitlines()) == ["<x:b>", "<x:d>"]
    assert graphs(rdfsum) == ["<x:dogs>|1", "|1"]


def test_another_choice_of_graphs_loads_anew(rdfsum, source):
    rdfsum("describe", source, "--graph", "default")
    assert rdfsum.json("describe", source, "--graph", "x:cats")["triples"] == 2


def test_an_absent_graph_is_refused_with_the_nearest(rdfsum, source):
    error = rdfsum.error("load", source, "--graph", "x:cats", "--graph", "x:dog")
    assert error.index("<x:dogs>") < error.rindex("<x:cats>")
    assert rdfsum.json("list")["datasets"] == []


def test_diff_reports_a_graph_that_is_gone(rdfsum, tmp_path):
    old, new = tmp_path / "old.nq", tmp_path / "new.nq"
    old.write_text(SOURCES["g.nq"])
    new.write_text(SOURCES["g.nq"].replace("<x:dogs>", "<x:cats>"))
    baseline = tmp_path / "old.baseline.json"
    rdfsum("describe", old, "-o", baseline)
    for side in (old, "old", baseline):
        changes = rdfsum.json("diff", side, new)["changes"]
        assert [change["change"] for change in changes] == ["graph_gone"]


def test_very_many_graphs_are_summed_up_and_said_to_be(rdfsum, tmp_path):
    file = tmp_path / "g.nq"
    lines = [f'<x:s> <x:p> "{i % 7}" <x:g{i}> .\n' for i in range(150_000)]
    file.write_text("".join(lines + lines[-1:] + lines[:1] * 2))
    text = rdfsum("describe", file, "--memory", "64MB")
    assert "150,000 named graphs" in text
    assert "other graphs" in text
    report = rdfsum.json("describe", "g")
    assert report["unlisted_graphs"] == {"graphs": 140_000, "statements": 140_000}
    largest = report["graphs"][:2]
    assert [(each["graph"], each["statements"]) for each in largest] == [
        ("<x:g0>", 3),
        ("<x:g149999>", 2),
    ]
