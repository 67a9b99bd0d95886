"""Tables of triples as people keep them."""

import re

import pytest
from support.program import ROOT

COLUMNS = "subject, predicate, object, value, datatype, language"
XSD = "http://www.w3.org/2001/XMLSchema#"


def load(select, *flags):
    return ["load", "--name", "d", "--from-sql", select, *flags]


def of_rows(*rows):
    return f"SELECT * FROM (VALUES ({'), ('.join(rows)})) t ({COLUMNS})"


def test_values_are_taken_letter_for_letter(rdfsum):
    select = of_rows(
        r"""'x:s', '<x:p>', NULL, 'C:\temp\new "é"' || chr(10), '', ''""",
        "'x:s', 'x:p', NULL, '', NULL, 'en-GB'",
        f"'x:s', 'x:p', NULL, '<x:o>', '{XSD}string', NULL",
        f"'x:s', 'x:p', NULL, '01', '<{XSD}int>', NULL",
        "'<x:s>', 'x:p', 'x:o', NULL, '', NULL",
        "'_:any label', 'x:p', '_:any label', NULL, NULL, NULL",
    )
    rdfsum(*load(select, "--plain-terms"))
    *lines, blank = sorted(rdfsum("dump", "d").splitlines())
    objects = ['""@en-gb', f'"01"^^<{XSD}int>', '"<x:o>"', r'"C:\\temp\\new \"é\"\n"', "<x:o>"]
    assert lines == [f"<x:s> <x:p> {term} ." for term in objects]
    assert re.fullmatch(r"(_:\w+) <x:p> \1 \.", blank)


def test_columns_go_by_name_and_need_not_be_text(rdfsum):
    rdfsum(*load("SELECT 1.50 AS value, 'x:p' AS predicate, 'x:s' AS subject", "--plain-terms"))
    assert rdfsum("dump", "d") == '<x:s> <x:p> "1.50" .\n'


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("'x:bad', 'x:p', 'x:o', 'v', NULL, NULL", "both an object and a value"),
        ("'x:bad', 'x:p', NULL, NULL, NULL, NULL", "neither an object nor a value"),
        ("'x:bad', 'x:p', 'Ann', NULL, NULL, NULL", "the object is not an absolute IRI"),
        ("'x:bad', 'x:p', 'Note: see', NULL, NULL, NULL", "the object has a space"),
        ("'x:bad', '_:p', 'x:o', NULL, NULL, NULL", "the predicate is not"),
        ("'x:bad', NULL, 'x:o', NULL, NULL, NULL", "the predicate is not"),
        ("'x:bad', 'x:p', 'x:o', NULL, NULL, 'en'", "no datatype or language"),
        ("'x:bad', 'x:p', NULL, 'v', 'x:t', 'en'", "both a datatype and a language"),
        ("'x:bad', 'x:p', NULL, 'v', NULL, 'e n'", "not a language tag"),
    ],
)
def test_a_bad_row_is_shown(rdfsum, row, cause):
    good = "'x:s', 'x:p', 'x:o', NULL, NULL, NULL"
    message = rdfsum.error(*load(of_rows(good, row), "--plain-terms"))
    assert all(part in message for part in ["row 2", cause, "subject 'x:bad'"])
    assert rdfsum.json("list")["datasets"] == []


def test_wrong_columns_are_named_and_plain_ones_get_a_hint(rdfsum):
    three = "SELECT 'x:s' AS subject, 'x:p' AS predicate, 'x:o' AS object"
    assert "unknown column 'lang'" in rdfsum.error(*load(three + ", 1 AS lang", "--plain-terms"))
    assert "no column 'subject'" in rdfsum.error(*load("SELECT 1 AS value", "--plain-terms"))
    assert "--plain-terms" in rdfsum.error(*load(three))
    assert "--plain-terms" in rdfsum.error(*load(three + ", NULL AS value"))


def test_the_manual_s_recipe_expands_prefixed_names(rdfsum):
    recipe = re.search(
        r"```sql\n(.*?)```", (ROOT / "docs/guides/existing-stores.md").read_text(), re.S
    )[1]
    rdfsum.sql(f"""
        CREATE TABLE prefix (prefix text, base text);
        INSERT INTO prefix VALUES ('ex', 'http://example.org/'), ('xsd', '{XSD}');
        CREATE TABLE statements (stanza, {COLUMNS}) AS VALUES
          ('', 'ex:a:b', 'ex:p', NULL, 'ex:1', 'xsd:token', NULL),
          ('', '_:b', 'ex:p', '<urn:x:y>', NULL, NULL, NULL)""")
    rdfsum(*load(recipe, "--plain-terms"))
    assert sorted(re.sub(r"_:\w+", "_:b", rdfsum("dump", "d")).splitlines()) == [
        f'<http://example.org/a:b> <http://example.org/p> "ex:1"^^<{XSD}token> .',
        "_:b <http://example.org/p> <urn:x:y> .",
    ]
