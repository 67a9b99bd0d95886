"""Small graphs over few terms, so that literals are shared, edges loop and classes have edges."""

RDFS = "http://www.w3.org/2000/01/rdf-schema#"
TYPE = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>"
NODES = [f"<urn:x:n{i}>" for i in range(12)]
PROPERTIES = [f"<urn:x:p{i}>" for i in range(6)]
CLASSES = [f"<urn:x:C{i}>" for i in range(4)]
LITERALS = ['"a"', '"b"@en', '"7"^^<urn:x:number>']


def random_graph(random, blanks=()):
    """Sorted triples."""
    nodes = [*NODES, *blanks]

    def triple():
        pick, roll = random.choice, random.random()
        if roll < 0.2:
            return pick(nodes), TYPE, pick(CLASSES)
        if roll < 0.26:
            return pick(CLASSES), f"<{RDFS}subClassOf>", pick(CLASSES)
        if roll < 0.3:
            return pick(PROPERTIES), f"<{RDFS}subPropertyOf>", pick(PROPERTIES)
        if roll < 0.36:
            return pick(PROPERTIES), f"<{RDFS}{pick(['domain', 'range'])}>", pick(CLASSES)
        ends = nodes if roll < 0.94 else [*CLASSES, *PROPERTIES, TYPE]
        return pick(ends), pick(PROPERTIES), pick(nodes + LITERALS)

    return sorted({triple() for _ in range(random.randint(6, 32))})


def ntriples(triples):
    return "".join(f"{s} {p} {o} .\n" for s, p, o in triples)
