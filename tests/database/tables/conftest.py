import pytest

PREFIXES = """
@prefix : <http://example.org/> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
"""


@pytest.fixture
def shop(tmp_path):
    """Writes Turtle to the file of the dataset `shop`."""

    def write(turtle):
        (tmp_path / "shop.ttl").write_text(PREFIXES + turtle)
        return tmp_path / "shop.ttl"

    return write
