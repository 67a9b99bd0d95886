"""The diagrams, as Graphviz and Mermaid read them."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support.program import EXAMPLE, output_of, run

SVG = "{http://www.w3.org/2000/svg}"
PARSE_MERMAID = Path(__file__).with_name("parse_mermaid.mjs")
HOSTILE = r"""@prefix : <http://example.org/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
:C1 rdfs:label "<b>\"]; end --> \\N & `x`\n%%{init}" .
:C2 rdfs:label "東京都立産業技術高等専門学校の品川キャンパスにある研究室" .
:p1 rdfs:label "a|b\"| ما هذا" .
:a a :C1 ; :p1 :b ; :size 1 .
:b a :C2 ; :made "2020-01-01"^^<http://www.w3.org/2001/XMLSchema#date> .
"""


def texts_of(element):
    return [text.text for text in element.iter(SVG + "text") if text.text.strip()]


def box_titles(svg):
    boxes = [group for group in svg.iter(SVG + "g") if group.get("class") == "node"]
    bold = f".//{SVG}text[@font-weight='bold']"
    return [" ".join(text.text for text in box.findall(bold)) for box in boxes]


def draw(rdfsum, tmp_path, *command):
    rdfsum(*command, "-o", tmp_path / "d.svg", "-o", tmp_path / "d.mmd")
    return ElementTree.parse(tmp_path / "d.svg").getroot()


@pytest.mark.parametrize(
    ("name", "titles"),
    [
        ("wikidata.nt", {"human (Q5)", "film (Q11424)"}),
        ("esbm.nt", {"dbo:Person", "dbo:Eukaryote"}),
        ("iao.owl", {"information content entity (IAO_0000030)"}),
    ],
)
def test_real_data_can_be_read_on_one_screen(rdfsum, tmp_path, test_data, name, titles):
    svg = draw(rdfsum, tmp_path, "describe", test_data / f"data/{name}.xz", "--name", "d")
    smallest = min(float(text.get("font-size")) for text in svg.iter(SVG + "text"))
    assert smallest * 1600 / float(svg.get("viewBox").split()[2]) >= 11
    assert titles <= set(box_titles(svg))
    older = box_titles(draw(rdfsum, tmp_path, "summarize", "d"))
    assert not any("owl:Thing" in title for title in older)


def test_a_box_has_datatypes_and_coverage_and_the_options_apply(rdfsum, tmp_path):
    words = " ".join(texts_of(draw(rdfsum, tmp_path, "describe", EXAMPLE)))
    assert ":price decimal on 100% :discount text on 25%" in words
    assert re.search(r":headliner\s+5", words)
    assert len(box_titles(draw(rdfsum, tmp_path, "describe", "festival", "--top", "3"))) == 3
    near = box_titles(draw(rdfsum, tmp_path, "describe", "festival", "--focus", "Stage"))
    assert ":Concert" in near
    assert ":Band" not in near


@pytest.mark.parametrize("command", ["describe", "summarize"])
def test_labels_are_wrapped_text_that_mermaid_parses(rdfsum, tmp_path, command):
    (tmp_path / "d.ttl").write_text(HOSTILE)
    svg = draw(rdfsum, tmp_path, command, tmp_path / "d.ttl")
    assert '<b>"]; end --> \\N & `x` %%{init} (C1)' in box_titles(svg)
    assert "東京都立産業技術高等専門" in texts_of(svg)
    output_of("node", PARSE_MERMAID, tmp_path / "d.mmd")
    (tmp_path / "bad.mmd").write_text((tmp_path / "d.mmd").read_text().replace("#34;", '"'))
    assert "MermaidError" in run("node", PARSE_MERMAID, tmp_path / "bad.mmd").stderr


def test_mermaid_gets_no_entity_after_the_word_style(rdfsum, tmp_path):
    (tmp_path / "d.ttl").write_text("@prefix ex: <x:> . ex:a ex:style 1 ; ex:year_built 2 .")
    rdfsum("describe", tmp_path / "d.ttl", "-o", tmp_path / "d.mmd")
    (line,) = (
        line
        for line in (tmp_path / "d.mmd").read_text().splitlines()
        if "built" in line and "<hr/>" in line
    )
    assert "ex:#115;tyle" in line
    assert "style" not in line
