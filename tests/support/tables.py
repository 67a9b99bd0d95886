"""Rebuilds a graph from its tables, by their catalogue alone, as values and not as spellings."""

import json
import re
from decimal import Decimal
from fractions import Fraction

from support.servers import session

XSD = "http://www.w3.org/2001/XMLSchema#"
INTEGERS = re.compile(
    r"(nonNegative|nonPositive|negative|positive)Integer|integer|"
    r"(unsigned)?([lL]ong|[iI]nt|[sS]hort|[bB]yte)"
)
DAY = r"(?P<year>-?\d{4,})-(?P<month>\d\d)-(?P<day>\d\d)"
TIME = r"(?P<hour>\d\d):(?P<minute>\d\d):(?P<second>\d\d(\.\d+)?)"
ZONE = r"(?P<zone>Z|[+-]\d\d:\d\d)?"
MOMENTS = {"date": DAY, "time": TIME, "dateTime": f"{DAY}T{TIME}{ZONE}"}
LITERAL = re.compile(r'(".*")(?:@([\w-]+)|\^\^<(.*)>)?')


def days_since_1970(year, month, day):
    year -= month < 3
    leaps = year // 4 - year // 100 + year // 400
    return 365 * year + leaps + (153 * ((month + 9) % 12) + 2) // 5 + day - 719469


def moment(kind, match):
    part = match.groupdict()
    seconds = Fraction(0)
    if "year" in part:
        seconds += 86400 * days_since_1970(int(part["year"]), int(part["month"]), int(part["day"]))
    if "hour" in part:
        seconds += 3600 * int(part["hour"]) + 60 * int(part["minute"]) + Fraction(part["second"])
    zone = part.get("zone")
    if zone and zone != "Z":
        seconds -= int(zone[0] + "60") * (60 * int(zone[1:3]) + int(zone[4:]))
    return kind, seconds % 86400 if kind == "time" else seconds, bool(zone)


def value(text, datatype, language=None):
    """Equal for the literals that mean the same."""
    if language:
        return "text", text, language
    kind = datatype.removeprefix(XSD).removesuffix("Stamp")
    if INTEGERS.fullmatch(kind) and re.fullmatch(r"[+-]?\d+", text, re.ASCII):
        return "number", Decimal(text)
    if kind == "decimal" and re.fullmatch(r"[+-]?(\d+\.?\d*|\.\d+)", text):
        return "number", Decimal(text)
    if kind in ("double", "float") and re.fullmatch(r"[+-]?([\d.]+([eE][+-]?\d+)?|INF)|NaN", text):
        return "number", text if text == "NaN" else Decimal(float(text))
    if kind == "boolean" and text in ("0", "1", "true", "false"):
        return kind, text in ("1", "true")
    if kind == "gYear" and re.fullmatch(r"-?\d{4,}", text):
        return kind, int(text)
    if kind in MOMENTS and (match := re.fullmatch(MOMENTS[kind], text)):
        return moment(kind, match)
    return "literal", text, datatype


def value_of_term(term):
    if not term.startswith('"'):
        return term
    text, language, datatype = LITERAL.fullmatch(term).groups()
    return value(json.loads(text), datatype or XSD + "string", language)


def values_of_dump(dump):
    lines = (line[:-2].split(" ", 2) for line in dump.split("\n")[:-1])
    return {(s, p, value_of_term(o)) for s, p, o in lines}


def node(text):
    return text if text.startswith("_:") else f"<{text}>"


def value_of_cell(sql_type, text, datatype, language, zoned):
    if sql_type.startswith("timestamp"):
        return "dateTime", Fraction(text), zoned
    if sql_type.startswith(("date", "time")):
        return sql_type[:4], Fraction(text), False
    if sql_type == "double precision":
        return value(text.replace("Infinity", "INF"), XSD + "double")
    if sql_type == "bigint" and datatype == XSD + "gYear":
        return "gYear", int(text)
    return value(text, datatype, language)


def column_triples(cursor, column):
    table, name, predicate, kind, datatype, language, languages, datatypes, zones, sql_type = column
    text = f"extract(epoch FROM {name})" if sql_type.startswith(("date", "time")) else name
    cursor.execute(
        f"SELECT iri, {text}::text, {datatypes or '%(datatype)s'}, {languages or '%(language)s'}, "
        f"{zones or sql_type == 'timestamp with time zone'} FROM {table} WHERE {name} IS NOT NULL",
        {"datatype": datatype and datatype[1:-1], "language": language},
    )
    for iri, *cell in cursor.fetchall():
        yield (
            node(iri),
            predicate,
            node(cell[0]) if kind == "resource" else value_of_cell(sql_type, *cell),
        )


def rebuilt(rdfsum, schema):
    """The triples of the tables, and those of rdfsum_rest. It checks the catalogue's counts too."""
    held = set()
    with session(rdfsum) as cursor:
        cursor.execute(f"SET search_path = {schema}")
        cursor.execute("SELECT table_name, class, type_property, rows FROM rdfsum_tables")
        for table, term, given_by, rows in cursor.fetchall():
            cursor.execute(f"SELECT iri FROM {table}")
            assert cursor.rowcount == rows, table
            held |= {(node(iri), given_by, value_of_term(term)) for (iri,) in cursor if given_by}
        cursor.execute("""
            SELECT table_name, column_name, property, term_kind, datatype, language,
                   language_column, datatype_column, zone_column, format_type(atttypid, NULL)
            FROM rdfsum_columns
            JOIN pg_attribute ON attrelid = table_name::regclass AND attname = column_name
            WHERE complete""")
        for column in cursor.fetchall():
            held.update(column_triples(cursor, column))
        cursor.execute("SELECT * FROM rdfsum_rest")
        return held, [(s, p, value_of_term(o)) for s, p, o in cursor]


def assert_nothing_is_lost(rdfsum, *arguments):
    """Makes tables, and gives the report."""
    report = rdfsum.json("tables", *arguments)
    held, rest = rebuilt(rdfsum, report["schema"])
    dump = rdfsum("dump", report["dataset"], *["--saturated"] * report["saturated"])
    graph = values_of_dump(dump)
    assert list(graph ^ (held | set(rest)))[:10] == []
    assert not held & set(rest)
    assert (report["triples"], report["rest"]) == (dump.count("\n"), len(rest))
    return report
