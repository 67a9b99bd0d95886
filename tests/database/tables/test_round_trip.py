"""The tables give the graph back."""

import random

import pytest
from support.tables import XSD, assert_nothing_is_lost

TYPED = {
    "integer": [
        "0",
        "+7",
        "-012",
        "9007199254740993",
        "-9223372036854775808",
        "1" + "0" * 30,
        "n/a",
    ],
    "int": ["01", "2147483647"],
    "decimal": [
        "1.50",
        "-.5",
        "3.",
        "0.1",
        "0.00000000000000000000123",
        "12345678.000000000000001",
    ],
    "double": ["1e3", "0.1", "-0", "NaN", "-INF", "1.7976931348623157E308", "5e-324", "1e999"],
    "float": ["0.1", "16777217"],
    "boolean": ["true", "0", "yes"],
    "gYear": ["1999", "-0044", "2020Z"],
    "date": ["2020-02-29", "0000-01-01", "-0044-03-15", "-9999-01-01", "2021-02-30", "2020-01-01Z"],
    "time": ["12:00:00", "23:59:59.999999", "24:00:00", "01:02:03+01:00", "00:00:00.0000001"],
    "dateTime": [
        "2020-01-01T00:00:00",
        "1969-12-31T23:59:59.5Z",
        "2020-06-01T24:00:00-14:00",
        "-4000-01-01T00:00:00.000001",
        "25000-01-01T00:00:00.999999Z",
        "999999-01-01T00:00:00",
    ],
    "anyURI": ["http://example.org/"],
}
FAMILIES = [[f'"{text}"^^<{XSD}{kind}>' for text in texts] for kind, texts in TYPED.items()] + [
    ['""', '"12"', r'"a\tb\n\\N \"q\" {schema} é😀"', r'"nul \u0000"', r'"\\u0000"', '"=1+1"'],
    ['"one"@en', '"two"@en', '"un"@fr', '"uno"@es', '"x"@ar--rtl', '"colour"@en-gb'],
    ['"1.50"^^<x:usd>', '"-3"^^<x:usd>', '"2"^^<x:eur>', '"007"^^<x:code>', '"7"^^<x:code>'],
    ["<x:n1>", "<x:n2>", "_:n3", "<x:elsewhere>", "<x:Order>", "<<( <x:n1> <x:p> <x:n2> )>>"],
]
NAMES = [
    "iri",
    "order",
    "Order",
    "name",
    "name_text",
    "name_language",
    "xmin",
    "1st",
    "a" * 70,
    "a" * 71,
    "größe",
    "名前" * 15,
    "%3B--",
    "schema",
    "triples",
    "rdfsum_rest",
    "pg_class",
]
RDF_TYPE = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>"


def awkward_lines(seed):
    draw = random.Random(seed)
    nodes = [f"_:n{i}" if i % 3 == 0 else f"<x:n{i}>" for i in range(draw.choice([3, 30, 150]))]
    if seed % 4 == 0:
        nodes.append(f"<x:{draw.randbytes(3000).hex()}>")
    terms = [f"<{space}{name}>" for name in NAMES for space in ("x:", "http://example.org/")]
    for type_ in [*draw.sample(terms, draw.randrange(5)), "_:class", '"a class"']:
        share = draw.choice([0, 0.1, 0.5, 1])
        yield from (f"{node} {RDF_TYPE} {type_} ." for node in nodes if draw.random() < share)
    for predicate in draw.sample(terms, 12):
        pool = [
            v
            for family in draw.sample([*FAMILIES, nodes], draw.choice([1, 1, 2, 4]))
            for v in family
        ]
        pool = draw.sample(pool, draw.randint(1, len(pool)))
        share, repeats = draw.choice([0.01, 0.5, 1]), draw.choice([0, 0, 0.05, 0.8])
        for node in (node for node in nodes if draw.random() < share):
            count = 3 if draw.random() < repeats else 1
            yield from (f"{node} {predicate} {draw.choice(pool)} ." for _ in range(count))
    for _ in range(seed % 3):
        yield f"{draw.choice(terms)} <http://www.w3.org/2000/01/rdf-schema#domain> <x:Order> ."


@pytest.mark.parametrize("first", range(0, 36, 3))
def test_awkward_graphs_come_back_also_from_refreshed_tables(rdfsum, tmp_path, first):
    for seed in range(first, first + 3):
        (tmp_path / "odd.nt").write_text("\n".join(awkward_lines(seed)) + "\n")
        assert_nothing_is_lost(rdfsum, tmp_path / "odd.nt", *["--saturate"] * (seed % 5 == 1))


REGULAR = ["bsbm-1m.nt.xz", "lubm-1.nt.xz", "mondial.ttl.xz", "music.ttl.xz", "music-old.ttl.xz"]
OTHERS = [
    "brick.ttl.xz",
    "brick-building.ttl.xz",
    "esbm.nt.xz",
    "iao.owl.xz",
    "lv2.nt.xz",
    "mondial-ontology.ttl.xz",
    "music-ontology.ttl",
    "pathways.tar.xz",
    "physh.json.gz",
    "snikmeta.hdt",
    "uat-3.rdf.xz",
    "uat-4.rdf.xz",
    "wikidata.nt.xz",
    "wikidata-q42.ttl.xz",
]


@pytest.mark.parametrize("name", REGULAR + OTHERS)
def test_real_data_comes_back_and_is_mostly_in_tables(rdfsum, test_data, name):
    report = assert_nothing_is_lost(rdfsum, test_data / f"data/{name}")
    assert report["held"] / report["triples"] >= (0.99 if name in REGULAR else 0.9)
    assert rdfsum("sql", report["dataset"], "--csv", "-c", report["example"]).count("\n") > 1
