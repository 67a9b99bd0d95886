"""Random documents of the Turtle family give the triples that Oxigraph finds in them."""

import random

import pyoxigraph as ox
import pytest
from support.canonical import canonical

BASE = "http://example.org/a/b?c"
NAMES = ["a", "b.c", "1", "é·x", "a:b", "%C3%A9", r"a\(b\)\.", "_-", ""]
TEXTS = [
    "a",
    " ",
    "é😀",
    r"\n",
    r"\"",
    r"\'",
    r"\\",
    r"\u0041",
    r"\U0001F600",
    "#",
    ". ",
    "<",
    "\t",
]
NUMBERS = ["1", "-0", "+1.50", ".5", "1e3", "-1.E-2", "true", "false"]


class Document:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.pick = self.random.choice

    def some(self, make, least, most):
        return [make() for _ in range(self.random.randint(least, most))]

    def join(self, *tokens):
        gaps = [" ", " ", " ", "\n", "\t", "\r\n", " # no end .\n"]
        return "".join(token + self.pick(gaps) for token in tokens)

    def iri(self):
        written = self.pick(["<../r>", "<#f>", "<>", r"<urn:x:\u00e9>", "<//h/p?q>"])
        return self.pick([written, self.pick(["", "p", "p.q"]) + ":" + self.pick(NAMES)])

    def resource(self):
        return self.pick([self.iri(), self.iri(), "[]", "_:" + self.pick(["a", "b1", "1.x"])])

    def short_literal(self):
        """Oxigraph refuses a long string inside << >>, where the grammar allows one."""
        return self.literal(self.pick(['"', "'"]))

    def literal(self, quote=None):
        quote = quote or self.pick(['"', "'", '"""', "'''"])
        texts = TEXTS + ([" .\n", "\r", quote[0] + "x"] if len(quote) == 3 else [])
        text = quote + "".join(self.some(lambda: self.pick(texts), 0, 4)) + quote
        suffix = self.pick(["", "@en", "@De-AT", "@ar--rtl", "^^" + self.iri()])
        return self.pick([text + suffix, self.pick(NUMBERS)])

    def verb(self):
        return self.pick(["a", self.iri(), self.iri()])

    def triple_term(self):
        last = self.pick([self.resource, self.short_literal, self.resource, self.triple_term])
        return self.join("<<(", self.resource(), self.verb(), last(), ")>>")

    def reifier(self):
        return self.join("~", self.pick(["", self.iri(), "_:r"]))

    def reified(self):
        first = self.pick([self.resource] * 4 + [self.reified])
        last = self.pick([self.resource, self.short_literal] * 2 + [self.triple_term, self.reified])
        return self.join("<<", first(), self.verb(), last(), self.pick(["", self.reifier()]), ">>")

    def object(self, depth):
        forms = [self.resource, self.literal] * 3 + [self.triple_term, self.reified]
        if depth < 2:
            forms.append(lambda: self.join("[", self.properties(depth + 1), "]"))
            forms.append(
                lambda: self.join("(", *self.some(lambda: self.object(depth + 1), 0, 3), ")")
            )
        return self.pick(forms)()

    def annotated(self, depth):
        if depth > 0 or self.random.random() < 0.8:
            return self.object(depth)
        # A second block after one reifier has a new one by the standard, and not in Oxigraph.
        forms = {"r": self.reifier, "b": lambda: self.join("{|", self.properties(2), "|}")}
        order = self.pick(["r", "b", "rb", "bb", "brb", "rrb", "rbr"])
        return self.join(self.object(2), *(forms[letter]() for letter in order))

    def properties(self, depth):
        def one():
            return self.join(
                self.verb(), " , ".join(self.some(lambda: self.annotated(depth), 1, 2))
            )

        return self.pick([" ; ", " ;; "]).join(self.some(one, 1, 2)) + self.pick(["", ";"])

    def statement(self):
        if self.random.random() < 0.1:
            return self.join(self.pick([self.reified(), f"[ {self.properties(1)} ]"]), ".")
        subject = self.pick([self.resource()] * 4 + [self.reified(), "( 1 2 )"])
        return self.join(subject, self.properties(0), ".")

    def directive(self):
        prefix = self.pick(["", "p", "p.q"])
        return self.pick(
            [
                f"@prefix {prefix}: <n/> .",
                f"prefix {prefix}: <urn:y:>",
                "BASE <d/>",
                'VERSION "1.2"',
            ]
        )

    def graph(self):
        name = self.pick(["", "GRAPH " + self.iri(), self.iri()])
        return self.join(name, "{", *self.some(self.statement, 0, 2), "}")

    def text(self, graphs):
        forms = [self.statement] * 4 + [self.directive] + [self.graph] * graphs
        start = "@prefix : <urn:x:> . PREFIX p: <http://p/> @prefix p.q: <http://q/#> ."
        return self.join(start, *self.some(lambda: self.pick(forms)(), 2, 5))


@pytest.mark.parametrize("extension", ["ttl", "trig", "nt", "nq"])
@pytest.mark.parametrize("batch", range(4))
def test_random_documents_read_as_in_oxigraph(rdfsum, tmp_path, extension, batch):
    syntax = ox.RdfFormat.from_extension(extension)
    expected = []
    for seed in range(batch * 30, (batch + 1) * 30):
        text = Document(seed).text(graphs=syntax.supports_datasets)
        quads = list(ox.parse(text, ox.RdfFormat.TRIG, base_iri=BASE, rename_blank_nodes=True))
        written = ox.serialize(quads, format=syntax) if extension[0] == "n" else text.encode()
        (tmp_path / f"{seed}.{extension}").write_bytes(written)
        expected += quads
    report = rdfsum.json("load", tmp_path, "--name", "g", "--base", BASE, "--repair")
    assert report["repairs"] == []
    assert len(expected) > 300
    assert canonical(ox.parse(rdfsum("dump", "g"), ox.RdfFormat.N_TRIPLES)) == canonical(expected)
