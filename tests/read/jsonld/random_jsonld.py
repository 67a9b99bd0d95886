"""Seeded JSON-LD documents that mix the features of contexts with each layout of records.

They keep clear of where Oxigraph departs from the standard's algorithms:

- it keeps the cells of a list whose key no context maps;
- it leaves a type's scoped context on entering an index map;
- under `@nest`, it can lose the `@context` of a node that is the value of a scoped term.

Under `@reverse` it can lose that term's context too, which about one seed in a thousand meets.
"""

import json
import random

BASE = "http://example.org/base/file"
XSD = "http://www.w3.org/2001/XMLSchema#"
TEXTS = ["", "plain", 'a "quote" and \\', "line\nbreak\t", "é 😀", "{[,:", "\x01", "@id"]

TERMS = {
    "e": "http://example.org/e#",
    "id": "@id",
    "type": "@type",
    "nested": "@nest",
    "hidden": None,
    "link": {"@id": "e:link", "@type": "@id"},
    "word": {"@id": "e:word", "@type": "@vocab"},
    "date": {"@id": "e:date", "@type": XSD + "date"},
    "french": {"@id": "e:french", "@language": "fr"},
    "bare": {"@id": "e:bare", "@language": None},
    "parent": {"@reverse": "e:child"},
    "list": {"@id": "e:list", "@container": "@list"},
    "labels": {"@id": "e:label", "@container": "@language"},
    "indexed": {"@id": "e:indexed", "@container": "@index"},
    "by_id": {"@id": "e:by_id", "@container": "@id"},
    "by_type": {"@id": "e:by_type", "@container": "@type"},
    "claim": {"@id": "e:claim", "@container": "@graph"},
    "data": {"@id": "e:data", "@type": "@json"},
    "scoped": {"@id": "e:scoped", "@context": {"name": "e:scoped_name"}},
    "Scoped": {"@id": "e:Scoped", "@context": {"name": "e:typed_name"}},
}


class Writer:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.pick = self.random.choice

    def some(self, make, most=3):
        return [make() for _ in range(self.random.randint(0, most))]

    def shuffled(self, members):
        return dict(self.random.sample(list(members.items()), len(members)))

    def settings(self):
        choices = {
            "@vocab": self.pick(["http://example.org/v/", "http://example.org/w#"]),
            "@language": self.pick(["de", "en-gb", None]),
            "@base": self.pick(["http://example.org/other/", "sub/"]),
        }
        return {key: value for key, value in choices.items() if self.random.random() < 0.5}

    def context(self):
        terms = self.shuffled(TERMS)
        return self.pick([terms | self.settings(), [terms, self.settings()]])

    def name(self):
        stem = self.pick(["e:n", "http://example.org/n", "_:b", "n", "../n", "#n"])
        return f"{stem}{self.random.randrange(20)}"

    def scalar(self):
        return self.pick([*TEXTS, True, False, 0, -17, 2.5, 1e-3, 3.0, 1e21])

    def value(self, depth):
        makers = [
            self.scalar,
            lambda: None,
            lambda: {"@value": self.pick(TEXTS), "@language": "nl"},
            lambda: {"@type": "e:Type", "@value": self.pick(TEXTS)},
            lambda: {"@list": self.some(self.scalar)},
            lambda: {"@id": self.name()},
            lambda: self.node(depth + 1),
        ]
        return self.pick(makers)()

    def node(self, depth):
        def inner():
            return self.node(depth + 1)

        def value():
            return self.value(depth)

        makers = {
            self.pick(["id", "@id"]): self.name,
            "type": lambda: self.some(lambda: self.pick(["e:A", "B", "Scoped"])),
            "name": self.scalar,
            "e:many": lambda: self.some(value),
            "e:set": lambda: {"@set": self.some(self.scalar)},
            "hidden": self.scalar,
            "link": lambda: self.some(self.name),
            "word": lambda: self.pick(["link", "e:w", "other"]),
            "date": lambda: "2020-02-02",
            "french": self.scalar,
            "bare": self.scalar,
            "labels": lambda: {"en": self.pick(TEXTS), "@none": [self.pick(TEXTS)]},
            "list": lambda: self.some(lambda: self.pick([self.scalar(), [self.scalar()]])),
            "data": lambda: {"z": self.some(self.scalar), "a": None},
            "nested": lambda: {"e:inside": self.scalar()},
        }
        if depth < 3:
            makers |= {
                "@context": self.settings,
                "parent": inner,
                "@reverse": lambda: {"e:of": self.some(inner, 2)},
                "indexed": lambda: {"one": value(), "two": self.some(value)},
                "by_id": lambda: {self.name(): {"e:p": self.scalar()}},
                "by_type": lambda: {"e:C": {"e:p": self.scalar()}},
                "claim": lambda: {"e:p": self.scalar()},
                "scoped": inner,
                "@included": lambda: [{"e:p": self.scalar()}],
            }
        keys = self.random.sample(list(makers), self.random.randint(1, 5))
        node = {key: makers[key]() for key in keys}
        if "Scoped" in node.get("type", []):
            node.pop("indexed", None)
        if "@context" in node:
            node.pop("nested", None)
        return node

    def record(self):
        return self.shuffled(self.node(0) | {"@context": self.context()})


def example(seed):
    """A file's text, and the same as one JSON-LD document."""
    writer = Writer(seed)
    layout = writer.pick(["object", "array", "lines", "graph", "named graph"])
    if layout == "object":
        document = writer.record()
    elif layout in ("array", "lines"):
        document = [writer.record() for _ in range(3)]
    else:
        name = {"@id": writer.name()} if layout == "named graph" else {}
        graph = [writer.node(0) for _ in range(3)]
        document = writer.shuffled({"@context": writer.context(), "@graph": graph} | name)
    whole = json.dumps(document, indent=writer.pick([None, 1]), ensure_ascii=seed % 2 == 0)
    return "\n".join(map(json.dumps, document)) if layout == "lines" else whole, whole
