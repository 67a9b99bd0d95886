"""What changed between two releases."""

import json
import random

import pytest
from pyoxigraph import RdfFormat, parse, serialize
from support.program import ROOT

PREFIXES = """@prefix : <http://example.org/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
"""


def library(seed):
    """Statements, as lists of three terms."""
    draw = random.Random(seed)
    books, people = draw.randrange(40, 90), draw.randrange(20, 40)
    lines = [
        ":Book a owl:Class",
        ":Book rdfs:subClassOf :Work",
        ':Book rdfs:label "book"',
        ":Work a owl:Class",
        ":Scroll a owl:Class",
        ":art a skos:Concept",
        ":sport a skos:Concept",
        ":chess a skos:Concept",
        ":chess skos:broader :sport",
    ]
    for i in range(books):
        lines += [
            f":b{i} {said}"
            for said in (
                "a :Book",
                f":pages {draw.randrange(999)}",
                f':name "{i}"',
                f':about "a{i}"@en',
                f':about "u{i}"@fr',
                f":by :p{draw.randrange(people)}",
                f":price _:m{i}",
            )
        ]
        lines.append(f"_:m{i} :amount {i}")
    for i in range(people):
        lines += [
            f":p{i} a :Person",
            f':p{i} :name "{i}"',
            f":s{i} a :Shop",
            f':s{i} :street "{i}"',
        ]
        lines += [f":o{i} a :Firm", f':o{i} :name "{i}"']
    return [line.split() for line in lines]


def without(test):
    return lambda graph: [triple for triple in graph if not test(*triple)]


def with_more(*lines):
    return lambda graph: graph + [line.split() for line in lines]


def respelled(old, new):
    return lambda graph: [" ".join(triple).replace(old, new).split() for triple in graph]


def is_even_book(subject):
    return subject[1] == "b" and subject[-1] in "02468"


PLANTED = [
    ("class_gone", "Shop", without(lambda s, p, o: s[:2] == ":s" and s != ":sport")),
    ("property_gone", "pages", without(lambda s, p, o: p == ":pages")),
    ("property_gone", "Person", without(lambda s, p, o: s[:2] == ":p" and p == ":name")),
    (
        "datatype_changed",
        "pages",
        lambda graph: [[s, p, f'"{o}"' if p == ":pages" else o] for s, p, o in graph],
    ),
    ("language_gone", "about", without(lambda s, p, o: o.endswith("@fr"))),
    ("term_gone", "Scroll", without(lambda s, p, o: s == ":Scroll")),
    ("term_gone", "art", without(lambda s, p, o: s == ":art")),
    ("namespace_moved", "", lambda graph: [["@prefix", ":", "<https://example.org/>"], *graph]),
    ("class_shrunk", "Shop", without(lambda s, p, o: s[:2] == ":s" and s[-1] in "02468")),
    ("property_shrunk", "pages", without(lambda s, p, o: p == ":pages" and is_even_book(s))),
    ("language_shrunk", "about", without(lambda s, p, o: o.endswith("@fr") and is_even_book(s))),
    ("became_optional", "pages", without(lambda s, p, o: (s, p) == (":b1", ":pages"))),
    ("became_multivalued", "pages", with_more(":b1 :pages 1000")),
    ("target_changed", "by", respelled(":by :p", ":by :o")),
    ("term_deprecated", "Scroll", with_more(":Scroll owl:deprecated true")),
    ("term_moved", "chess", respelled("broader :sport", "broader :art")),
    ("class_new", "Film", with_more(":f a :Film", ":f :minutes 90")),
    (
        "class_grown",
        "Firm",
        with_more(*(f":x{i} {said}" for i in range(9) for said in ("a :Firm", ':name "x"'))),
    ),
    ("property_new", "isbn", with_more(':b1 :isbn "1"')),
    ("language_new", "about", with_more(':b1 :about "x"@de')),
    ("term_new", "Map", with_more(":Map a owl:Class")),
    ("label_changed", "Book", respelled('"book"', '"volume"')),
]


def written(file, graph):
    file.write_text(PREFIXES + "".join(" ".join(triple) + " .\n" for triple in graph))
    return file


@pytest.mark.parametrize(
    ("seed", "planted"),
    list(enumerate(PLANTED)),
    ids=[f"{kind}-{name}" for kind, name, _ in PLANTED],
)
def test_a_planted_change_is_one_line_of_its_kind_from_any_kind_of_side(
    rdfsum, tmp_path, seed, planted
):
    kind, name, change = planted
    old, new = (
        written(tmp_path / "old.ttl", library(seed)),
        written(tmp_path / "new.ttl", change(library(seed))),
    )
    changes = rdfsum.json("diff", old, new)["changes"]
    assert [each["change"] for each in changes] == [kind]
    assert f"<http://example.org/{name}>" in [
        changes[0][key] for key in ("class", "property", "term")
    ]
    assert rdfsum.json("list")["datasets"] == []
    for file in (old, new):
        rdfsum("describe", file, "-o", file.with_suffix(".baseline.json"))
    assert rdfsum.json("diff", old.with_suffix(".baseline.json"), new)["changes"] == changes
    assert rdfsum.json("diff", "old", new.with_suffix(".baseline.json"))["changes"] == changes
    (stored,) = rdfsum.json("diff", "old", "new")["changes"]
    assert stored | {"sql": None} == changes[0]
    if kind.endswith(("_gone", "_shrunk")) or kind.startswith(("became", "datatype")):
        assert rdfsum.sql(stored["sql"])


@pytest.mark.parametrize("syntax", [RdfFormat.N_TRIPLES, RdfFormat.RDF_XML, RdfFormat.JSON_LD])
def test_the_same_graph_has_no_change_and_the_same_baseline(rdfsum, tmp_path, syntax):
    old = written(tmp_path / "old.ttl", library(1))
    triples = [quad.triple for quad in parse(path=old, rename_blank_nodes=True)]
    random.Random(2).shuffle(triples)
    new = tmp_path / f"new.{syntax.file_extension}"
    serialize(triples, new, syntax)
    assert rdfsum.json("diff", old, new, "--fail-on", "any", "--tolerance", "0")["changes"] == []
    for file in (old, new):
        rdfsum("describe", file, "-o", file.with_suffix(".baseline.json"))
    assert len({file.read_text() for file in tmp_path.glob("*.baseline.json")}) == 1


def test_the_status_follows_severity_tolerance_and_ignore(rdfsum, tmp_path):
    old = written(tmp_path / "old.ttl", library(1))
    new = written(
        tmp_path / "new.ttl", without(lambda s, p, o: p == ":pages" and is_even_book(s))(library(1))
    )
    for flags, status in [
        ("", 0),
        ("--fail-on breaking", 0),
        ("--fail-on warning", 3),
        ("--fail-on any", 3),
        ("--fail-on any --ignore :pages", 0),
        ("--fail-on all", 2),
        ("--tolerance 10", 2),
    ]:
        assert rdfsum.run("diff", old, new, *flags.split()).returncode == status, flags
    assert (
        rdfsum.json("diff", old, new, "--tolerance", "0.6")["changes"][0]["change"]
        == "became_optional"
    )


def test_a_bad_baseline_or_side_is_an_error(rdfsum, tmp_path):
    old, baseline = written(tmp_path / "old.ttl", library(1)), tmp_path / "old.baseline.json"
    rdfsum("describe", old, "-o", baseline)
    text = baseline.read_text()
    for bad, cause in [
        (text[:-99], "damaged"),
        ("", "damaged"),
        ("{}", "damaged"),
        (text.replace("Shop", "Shed"), "damaged"),
        (text.replace('"terms"', f'"deep": {"[" * 200_000}{"]" * 200_000}, "terms"'), "damaged"),
        (text.replace('"version": 1', '"version": 2'), "newer release"),
    ]:
        baseline.write_text(bad)
        assert cause in rdfsum.error("diff", baseline, old)
    baseline.write_text(json.dumps(json.loads(text), sort_keys=True))
    assert "No changes" in rdfsum("diff", baseline, old)
    old.write_text("<x:a> <x:b> .")
    assert "old.ttl:1" in rdfsum.error("diff", baseline, old)
    assert "no dataset absent" in rdfsum.error("diff", baseline, "absent")


def test_a_baseline_of_the_first_version_opens(rdfsum):
    formats = ROOT / "tests/formats"
    assert (
        rdfsum.json("diff", formats / "version-1.baseline.json", formats / "graph.ttl")["changes"]
        == []
    )


def test_many_changes_fit_on_a_page_and_labels_stay_text(rdfsum, tmp_path):
    many = [
        triple
        for i in range(500)
        for triple in ([f":x{i}", "a", f":C{i}"], [f":C{i}", "rdfs:label", r'"<b>{0}\n*"'])
    ]
    old, new = written(tmp_path / "old.ttl", many), written(tmp_path / "new.ttl", library(1))
    assert rdfsum("diff", old, new, "-o", tmp_path / "notes.md").count("\n") < 80
    assert r"\<b\>{0} \*" in (tmp_path / "notes.md").read_text()


def test_real_releases(rdfsum, test_data):
    def breaking(old, new):
        changes = rdfsum.json("diff", test_data / f"data/{old}", test_data / f"data/{new}")[
            "changes"
        ]
        return [each["text"] for each in changes if each["severity"] == "breaking"]

    assert "3,640 values of :length changed from xsd:double to xsd:integer." in breaking(
        "music-old.ttl.xz", "music.ttl.xz"
    )
    assert any("rdfs:label is gone" in text for text in breaking("uat-3.rdf.xz", "uat-4.rdf.xz"))
