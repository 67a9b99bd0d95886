"""Finding classes, properties and concepts, and walking their hierarchies."""

import pytest
from playwright.sync_api import expect
from pyoxigraph import RdfFormat, Store
from support.program import EXAMPLE

ONTOLOGY = """
@prefix : <http://o.example/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
:C1 a owl:Class ; rdfs:label "entity" .
:C2 a owl:Class ; rdfs:label "continuant" ; rdfs:subClassOf :C1 .
:C3 a owl:Class ; rdfs:label "information content entity" ; rdfs:subClassOf :C2 .
:C4 a owl:Class ; rdfs:label "document" ; rdfs:subClassOf :C3 .
:P172 a owl:ObjectProperty ; rdfs:label "proper part of" ; rdfs:subPropertyOf :P17 .
:P17 a owl:ObjectProperty ; rdfs:label "part of" ; rdfs:domain :C4 .
:optics a skos:Concept ; skos:prefLabel "Optics" ; skos:broader :physics .
:physics a skos:Concept ; skos:prefLabel "Physics" .
:a a :C4 ; :P172 :b . :b a :C4 .
"""


@pytest.fixture
def ontology(explore, tmp_path):
    (tmp_path / "o.ttl").write_text(ONTOLOGY)
    return explore("describe", tmp_path / "o.ttl")


def find(page, text):
    page.fill("#search", text)
    page.keyboard.press("Enter")
    return page.locator("#details")


def test_a_tree_opens_level_by_level_with_counts(ontology):
    tree = ontology.locator(".tree", has_text="continuant")
    expect(tree.locator(".branch").first).to_contain_text("3 below")
    expect(tree).not_to_contain_text("information content")
    tree.get_by_label("What is below continuant").click()
    expect(tree).not_to_contain_text("document")
    tree.get_by_label("What is below information").click()
    expect(tree.locator(".branch", has_text="document")).to_contain_text("2 instances")


@pytest.mark.parametrize(
    ("text", "iri"),
    [
        ("information content entity", "C3"),
        ("entity", "C1"),
        ("part of", "P17"),
        (":P17", "P17"),
        ("http://o.example/P17", "P17"),
        ("<http://o.example/P172>", "P172"),
        ("optics", "optics"),
    ],
)
def test_the_search_opens_the_exact_term_in_its_tree(ontology, text, iri):
    details = find(ontology, text)
    expect(details.locator("code").first).to_have_text(f"<http://o.example/{iri}>")
    expect(details.locator(".tree [aria-current]")).to_have_attribute(
        "title", f"<http://o.example/{iri}>"
    )


def test_a_class_has_its_exact_count_and_queries_whatever_its_groups(explore, rdfsum):
    page = explore("describe", EXAMPLE, "--groups", "2")
    store = Store()
    store.load(path=EXAMPLE, format=RdfFormat.TURTLE)
    ((iri, count),) = (
        row.split("|")
        for row in rdfsum.sql(
            "SELECT class || '|' || instances FROM rdf_festival.classes WHERE class ~ 'Concert>'"
        )
    )
    details = find(page, iri)
    expect(details).to_contain_text(f"A class with {count} instances")
    expect(details.locator("tr", has_text=":headliner").first).to_contain_text("→")
    sparql, sql = details.locator("pre").all_inner_texts()
    assert iri in sparql
    assert len(list(store.query(sparql))) == int(count)
    rdfsum("tables", "festival")
    assert len(rdfsum.json("sql", "festival", "-c", sql.replace("LIMIT 100", ""))) == int(count)


def test_a_weak_summary_shows_no_unknown_count(explore, tmp_path):
    (tmp_path / "o.ttl").write_text(ONTOLOGY)
    details = find(explore("summarize", tmp_path / "o.ttl", "--kind", "weak"), "subClassOf")
    expect(details.locator("h2")).to_contain_text("subClassOf")
    expect(details).not_to_contain_text("? nodes")


def test_without_examples_no_concept_is_named(explore, tmp_path):
    (tmp_path / "o.ttl").write_text(ONTOLOGY)
    text = explore("describe", tmp_path / "o.ttl", "--no-examples").content()
    assert "continuant" in text
    assert "optics" not in text.lower()


def test_old_sql_fails_with_a_reason_once_the_groups_have_changed(explore, rdfsum):
    page = explore("describe", EXAMPLE)
    page.locator("#groups button").first.click()
    sql = page.locator("#details pre").last.inner_text()
    assert rdfsum.sql(sql)
    rdfsum("describe", "festival", "--groups", "2")
    assert "the groups have changed" in rdfsum.error("sql", "festival", "-c", sql)
