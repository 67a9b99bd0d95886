"""RDF/XML gives the triples that Oxigraph finds in it."""

import pyoxigraph as ox
import pytest
from read.xml.random_rdfxml import BASE, example
from support.canonical import canonical

DOCUMENTS_A_LOAD = 40


@pytest.mark.parametrize("batch", range(12))
def test_random_documents_read_as_in_oxigraph(rdfsum, tmp_path, batch):
    expected = []
    for seed in range(batch * DOCUMENTS_A_LOAD, (batch + 1) * DOCUMENTS_A_LOAD):
        document, triples = example(seed)
        (tmp_path / f"{seed}.rdf").write_bytes(document.encode())
        expected += triples
    rdfsum("load", tmp_path, "--name", "g", "--base", BASE)
    assert len(expected) > DOCUMENTS_A_LOAD
    assert canonical(ox.parse(rdfsum("dump", "g"), ox.RdfFormat.N_TRIPLES)) == canonical(expected)
