import itertools

import pytest


@pytest.fixture
def load(rdfsum, tmp_path):
    """Loads a text as a new dataset, and gives its name."""
    names = (f"graph{i}" for i in itertools.count())

    def load_text(text, extension="nt"):
        name = next(names)
        file = tmp_path / f"{name}.{extension}"
        file.write_text(text)
        rdfsum("load", file)
        return name

    return load_text
