"""Slips in a query, wherever they stand."""

import random

import pytest
from pyoxigraph import RdfFormat, Store

PREFIXES = """PREFIX : <http://example.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
"""
DATA = (
    PREFIXES
    + ':P7 rdfs:label "record company" .'
    + "".join(
        f""":a{i} a :Album ; :artist :b{i % 3} ; :title "T{i}"@en ;
          :released "200{i}-01-01"^^xsd:date ; :P7 :c .
        :b{i % 3} a :Band ; :member :p{i} . :p{i} a :Person ; :age {20 + i} ; :titles "Dr" ."""
        for i in range(9)
    )
)
# Each has answers together with `?x a :Album`.
SOUND = [
    "?x :artist ?b . ?b :member ?p",
    '?x :title "T1"@en',
    "?x :artist ?b . ?b a :Band",
    '?x :released ?d FILTER(?d > "2001-01-01"^^xsd:date)',
    "?x :artist/:member ?p . ?p :age ?n FILTER(?n >= 20.5)",
    '?x :title ?t FILTER(STR(?t) = "T1")',
    "?x a/rdfs:subClassOf* :Album",
    '?x :title ?t FILTER(?t IN ("T1"@en))',
]
PLACES = [
    "{}",
    "OPTIONAL {{ {} }}",
    "FILTER NOT EXISTS {{ {} }}",
    "{{ ?x :P7 ?c }} UNION {{ {} }}",
    "{{ SELECT ?x {{ ?x a :Album . {} }} }}",
    "MINUS {{ {} }}",
]
SLIPS = [
    (":artist", ":artst", "unknown_term", "<http://example.org/artist>"),
    (":Band", ":Bands", "unknown_term", "<http://example.org/Band>"),
    (":title ", ":titlez ", "unknown_term", "<http://example.org/title>"),
    ("?x :artist ?b", "?b :artist ?x", "reversed", "?x :artist ?b"),
    ('"T1"@en', '"T1"', "literal_form", '"T1"@en'),
    ('"^^xsd:date', '"', "literal_form", '"2001-01-01"^^<http://www.w3.org/2001/XMLSchema#date>'),
]


@pytest.fixture
def music(rdfsum, tmp_path):
    (tmp_path / "music.ttl").write_text(DATA)
    rdfsum("load", tmp_path / "music.ttl")
    return rdfsum


def query(place, part, select="*"):
    return f"{PREFIXES}SELECT {select} {{ ?x a :Album .\n{place.format(part)} }}"


def warnings(music, text):
    return music.json("query", "music", "-e", text)["warnings"]


def test_sound_queries_have_none_and_each_slip_has_its_own(music):
    store, draw = Store(), random.Random(1)
    store.load(DATA, format=RdfFormat.TURTLE)
    for part in SOUND:
        assert list(store.query(query("{}", part)))
        for place in PLACES:
            select = draw.choice(["*", "(COUNT(*) AS ?count)"])
            assert warnings(music, query(place, part, select)) == [], (place, part)
            for old, new, kind, suggestion in (slip for slip in SLIPS if slip[0] in part):
                slipped = part.replace(old, new)
                assert not list(store.query(query("{}", slipped)))
                found = warnings(music, query(place, slipped, select))
                assert [(each["kind"], each["line"], each["suggestion"]) for each in found] == [
                    (kind, 4, suggestion)
                ], (place, slipped)


def test_a_part_that_cannot_match_with_the_rest(music):
    for place in PLACES[1], PLACES[3]:
        assert [
            (each["kind"], each["term"]) for each in warnings(music, query(place, "?x :age ?n"))
        ] == [("never_matches", "<http://example.org/age>")]
    assert warnings(music, query(PLACES[2], "?x :age ?n")) == []


def test_a_label_is_matched_too(music):
    assert (
        warnings(music, query("{}", "?x :recordCompany ?c"))[0]["suggestion"]
        == "<http://example.org/P7>"
    )


def test_fail_on(music):
    texts = [query("{}", SOUND[0]), query(PLACES[1], "?x :artst ?b"), query("{}", "?x :artst ?b")]
    for flags, statuses in [
        ([], [0, 0, 0]),
        (["--fail-on=empty"], [0, 0, 3]),
        (["--fail-on=warning"], [0, 3, 3]),
    ]:
        assert [
            music.run("query", "music", "-e", text, *flags).returncode for text in texts
        ] == statuses
    assert "Warning, line 4: no triple has the property :artst" in music(
        "query", "music", "-e", texts[1]
    )
