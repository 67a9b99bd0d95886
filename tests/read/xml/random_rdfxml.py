"""Random RDF/XML, each document in two spellings that the specifications make equivalent.

The ornate one uses all of XML. The plain one avoids what Oxigraph reads against the specifications:
attribute defaults, markup in entities, line ends, tabs and line feeds in attributes, XML literals,
a relative xml:base, an empty xml:lang, and rdf:type as an empty property's only attribute.
"""

import itertools
import random
from dataclasses import dataclass, field
from xml.etree.ElementTree import canonicalize

import pyoxigraph as ox

BASE = "http://example.org/folder/file?query"
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
NAMESPACES = {
    "xmlns:rdf": RDF,
    "xmlns:syntax": RDF,
    "xmlns": "http://example.org/default#",
    "xmlns:e": "http://example.org/a/../e/",
    "xmlns:é": "urn:x:é?a&b=",
}
NAMES = ["p", "e:p", "e:long-name.1", "é:q", "e:été"]
WORDS = [" ", "  ", "\n", "\t", "\r", "a", "word", "e\u0301", "\u212b", "😀", "\x85", "\u2028"]
WORDS += ["<", ">", "&", '"', "'", "]]>", "\\", "&amp;", "%", "\x7f", "n1"]
REFERENCES = ["", "#f", "x", "x/", "../x", "../../../x", "./x/./y/..", "/x", "?q", "//host/x", "."]
REFERENCES += ["é%20x", "x?a/../b#c/../d", "x;y=1&z", "urn:x:y", "mailto:a@b", "t://t/#n1"]
REFERENCES += ["http://example.org/a/../b/./c", "HTTP://Example.org:80", "http://[::1]/?#"]
BASES = ["http://b.example", "http://b.example/x/y?id=7", "http://b.example/x/#f", "z/", "../", ""]
LANGUAGES = ["", "en", "de-CH-1996", "FR"]
NO_LANGUAGE = "x-none"
MARKUP = [
    "text &amp; &#13;&gt;",
    "<br/>",
    "<!-- note--><?page 1?>",
    "<e:b z='&#9;\"' e:y='1' é:x='&lt;>' a=' 2  3 '>e\u0301<e:i xml:lang='la'/></e:b>",
    "<h:p xmlns:h='urn:h' xmlns:unused='urn:u'><![CDATA[<&>]]><h:q rdf:about='x'/></h:p>",
]


@dataclass
class Element:
    name: str
    attributes: dict = field(default_factory=dict)
    children: list = field(default_factory=list)
    text: str = ""
    markup: str | None = None
    # A label for the blank node that an empty property element implies.
    implied: str | None = None


class Grammar:
    """A method for each production of RDF/XML."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.ids = (f"id{seed}.{number}" for number in itertools.count())

    def chance(self, share):
        return self.random.random() < share

    def some(self, make, most=3):
        return [make() for _ in range(self.random.randint(0, most))]

    def rdf(self, name):
        return self.random.choice(["rdf:", "rdf:", "syntax:"]) + name

    def text(self):
        return "".join(self.some(lambda: self.random.choice(WORDS), 6))

    def iri(self):
        return self.random.choice(REFERENCES)

    def label(self):
        return self.random.choice(["a", "genid1", "n1", "é-1"])

    def element(self, name):
        element = Element(name)
        if self.chance(0.15):
            element.attributes["xml:base"] = self.random.choice(BASES)
        if self.chance(0.2):
            element.attributes["xml:lang"] = self.random.choice(LANGUAGES)
        if self.chance(0.05):
            element.attributes["xml:space"] = "preserve"
        return element

    def property_attributes(self):
        names = ["e:p", "é:q", "e:été", "rdf:value", "rdf:_7", "rdf:first", "rdf:type"]
        chosen = self.random.sample(names, self.random.choice([0, 0, 1, 3]))
        return {name: self.iri() if name == "rdf:type" else self.text() for name in chosen}

    def document(self):
        if self.chance(0.15):
            root = self.node(0)
        else:
            root = self.element("rdf:RDF")
            root.children = self.some(lambda: self.node(0), 4)
        root.attributes |= NAMESPACES
        return root

    def node(self, depth):
        node = self.element(self.random.choice([*NAMES, "rdf:Seq", *["rdf:Description"] * 3]))
        name, value = self.random.choice(
            [("about", self.iri()), ("ID", next(self.ids)), ("nodeID", self.label()), (None, None)]
        )
        if name:
            node.attributes[self.rdf(name)] = value
        node.attributes |= self.property_attributes()
        node.children = self.properties(depth)
        return node

    def properties(self, depth):
        return self.some(lambda: self.property(depth + 1), max(0, 4 - depth))

    def property(self, depth):
        element = self.element(self.random.choice([*NAMES, "rdf:li", "rdf:li", "rdf:_2"]))
        attributes = element.attributes
        if self.chance(0.1):
            attributes["xmlns:é"] = "http://example.org/inner/"
        if self.chance(0.15):
            attributes[self.rdf("ID")] = next(self.ids)
        match self.random.choice(["text", "typed", "node", "empty", "xml", "resource", "list"]):
            case "text":
                element.text = self.text()
            case "typed":
                attributes[self.rdf("datatype")] = self.iri()
                element.text = self.text()
            case "node":
                element.children = [self.node(depth)]
            case "empty":
                attributes |= self.random.choice(
                    [{}, {"rdf:resource": self.iri()}, {"rdf:nodeID": self.label()}]
                )
                attributes |= self.property_attributes()
                if attributes.keys() & {"rdf:type", "rdf:resource", "rdf:nodeID"} == {"rdf:type"}:
                    element.implied = next(self.ids)
            case "xml":
                element.markup = "".join(self.some(lambda: self.random.choice(MARKUP)))
            case "resource":
                attributes[self.rdf("parseType")] = "Resource"
                element.children = self.properties(depth)
            case "list":
                attributes[self.rdf("parseType")] = "Collection"
                element.children = self.some(lambda: self.node(depth + 1))
        return element


def escaped(text, special="<>&\"'\t\n\r"):
    return "".join(f"&#{ord(c)};" if c in special else c for c in text)


def written(attributes):
    return "".join(f' {name}="{escaped(value)}"' for name, value in attributes.items())


def canonical_xml(markup, namespaces):
    whole = canonicalize(
        f"<all:of xmlns:all='urn:all'{written(namespaces)}>{markup}</all:of>", with_comments=True
    )
    return whole[whole.index(">") + 1 : whole.rindex("<")]


def resolved(base, reference):
    (triple,) = ox.parse(f"<{reference}> a [] .", ox.RdfFormat.TURTLE, base_iri=base)
    return triple.subject.value


def plain(element, base=BASE, namespaces=None):
    attributes, text = element.attributes, element.text
    if element.implied:
        attributes = attributes | {"rdf:nodeID": element.implied}
    if attributes.get("xml:lang") == "":
        attributes = attributes | {"xml:lang": NO_LANGUAGE}
    if "xml:base" in attributes:
        base = resolved(base, attributes["xml:base"])
        attributes = attributes | {"xml:base": base}
    namespaces = (namespaces or {}) | {
        # Python's writer would take any prefix of a namespace for the one that was written.
        name: iri
        for name, iri in attributes.items()
        if name in NAMESPACES and name != "xmlns:syntax"
    }
    if element.markup is not None:
        attributes = attributes | {"rdf:datatype": RDF + "XMLLiteral"}
        text = canonical_xml(element.markup, namespaces)
    content = escaped(text) + "".join(plain(child, base, namespaces) for child in element.children)
    return f"<{element.name}{written(attributes)}>{content}</{element.name}>"


class Ornate:
    """Spells a document with all that XML allows."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.declarations = []

    def document(self, root):
        # A default would reach each element of the name, and only rdf:RDF is sure to be alone.
        defaults = {
            name: value
            for name, value in root.attributes.items()
            if root.name == "rdf:RDF" and self.random.random() < 0.3
        }
        for name, value in defaults.items():
            self.declarations.append(f'<!ATTLIST rdf:RDF {name} CDATA "{escaped(value)}">')
        body = self.element(root, defaults)
        external = self.random.choice(["", "SYSTEM 'absent.dtd'"])
        doctype = f"<!DOCTYPE {root.name} {external} [{self.aside()}{''.join(self.declarations)}]>"
        prolog = self.random.choice(["", "<?xml version='1.0'?>", "\ufeff"])
        text = prolog + self.aside() + doctype + body + self.aside()
        return text.replace("\n", self.random.choice(["\n", "\r\n", "\r"]))

    def aside(self):
        return self.random.choice(["", "", "\n  ", "<!-- <p>&x; -->", "<?tool a='<'?>\n"])

    def maybe_entity(self, spelled):
        if self.random.random() > 0.1:
            return spelled
        name = f"e{len(self.declarations)}"
        value = escaped(spelled, '&%"')
        self.declarations.append(f'<!ENTITY {name} "{value}">')
        return f"&{name};"

    def character(self, c):
        named = {"<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;", "'": "&apos;"}
        return self.random.choice(
            [named.get(c, escaped(c)), named.get(c, escaped(c)), f"&#x{ord(c):X};"]
        )

    def value(self, text):
        # The format is recognized by this IRI.
        if text == RDF:
            return f'"{self.maybe_entity(text)}"'
        spaces = [" ", " ", "\t", "\n"]
        spelled = (self.random.choice(spaces) if c == " " else self.character(c) for c in text)
        quote = self.random.choice("'\"")
        return quote + self.maybe_entity("".join(spelled)) + quote

    def text(self, text):
        spelled = ""
        while text:
            size = self.random.randint(1, 5)
            part, text = text[:size], text[size:]
            if self.random.random() < 0.3 and "\r" not in part and "]]>" not in part:
                spelled += f"<![CDATA[{part}]]>"
            else:
                spelled += "".join(c if c == "\n" else self.character(c) for c in part)
            spelled += self.aside().strip()
        return self.maybe_entity(spelled)

    def element(self, element, defaults=()):
        attributes = [item for item in element.attributes.items() if item[0] not in defaults]
        content = self.text(element.text)
        if element.markup is not None:
            attributes.append(("rdf:parseType", self.random.choice(["Literal", "Other"])))
            content = element.markup
        for child in element.children:
            content += self.aside() + self.maybe_entity(self.element(child)) + self.aside()
        self.random.shuffle(attributes)
        tag = element.name + "".join(
            f"\n {name} = {self.value(value)}" for name, value in attributes
        )
        if not content and self.random.random() < 0.5:
            return f"<{tag}/>"
        return f"<{tag}>{content}</{element.name} >"


def example(seed):
    """An ornate document, and the triples that Oxigraph finds in its plain spelling."""
    root = Grammar(seed).document()
    triples = []
    for s, p, o, _ in ox.parse(
        plain(root), ox.RdfFormat.RDF_XML, base_iri=BASE, rename_blank_nodes=True
    ):
        untagged = isinstance(o, ox.Literal) and o.language == NO_LANGUAGE
        triples.append(ox.Quad(s, p, ox.Literal(o.value) if untagged else o))
    return Ornate(seed).document(root), triples
