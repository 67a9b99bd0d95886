"""A graph for copying, whose blank nodes can be told apart whatever their labels are."""

import re

XSD = "http://www.w3.org/2001/XMLSchema#"
# Each is spelled as stores keep it.
OBJECTS = [
    r'"{} cr\r lf\n tab\t quote\" back\\ \u0001 é 😀 <&> "',
    '"{}"@en-gb',
    f'"{{}}"^^<{XSD}integer>',
    f'"{{}}.0009765625"^^<{XSD}double>',
    f'"{{}}.25"^^<{XSD}decimal>',
    f'"true"^^<{XSD}boolean>',
    f'"2020-01-02"^^<{XSD}date>',
    '"{}"^^<http://example.org/tü>',
    '""',
    "<http://example.org/ü%20😀#{}>",
]


def awkward_graph(size):
    """So many lines. A fifth have blank nodes, whose triples lie far apart in any order."""
    blanks = size // 20
    lines = [f'_:n{i} <x:name> "{i}" .' for i in range(blanks)]
    lines += [f"_:n{i} <x:next> _:n{(7 * i + 3) % blanks} ." for i in range(blanks)]
    lines += [f"<x:s{i}> <x:has> _:n{i} ." for i in range(blanks)]
    lines += [f"_:n{i} <x:value> {OBJECTS[i % 10].format(i)} ." for i in range(blanks)]
    rest = range(size - len(lines))
    return lines + [f"<x:s{i // 7}> <x:p{i % 7}> {OBJECTS[i % 10].format(i)} ." for i in rest]


def relabelled(dump):
    """The lines, with each blank node labelled as in `awkward_graph`."""
    names = dict(re.findall(r'^(_:\w+) <x:name> "(\d+)"', dump, re.MULTILINE))
    return re.sub(r"_:\w+", lambda label: "_:n" + names.get(label[0], "?"), dump).split("\n")[:-1]
