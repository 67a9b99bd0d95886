"""The manual's `sh` blocks run as they are written, and its links lead somewhere. Commands that
need more than a checkout are in `console` blocks."""

import os
import re
import shutil
import sys
import tempfile

import pytest
from support.program import BUILD, PROGRAM, ROOT, output_of

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def commands(page, language="sh"):
    return "".join(
        re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)
    )


def test_the_commands_run(tmp_path):
    home = tempfile.mkdtemp(prefix="rdfsum-docs-")
    environment = {"PATH": f"{BUILD}:{os.environ['PATH']}", "RDFSUM_HOME": home}
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    try:
        scripts = [script for page in PAGES if (script := commands(page))]
        assert len(scripts) >= 8
        for script in scripts:
            output_of("bash", "-exo", "pipefail", "-c", script, cwd=tmp_path, env=environment)
        recipes = commands(ROOT / "docs/guides/tables.md", "python")
        output_of(sys.executable, "-c", recipes, cwd=tmp_path)
        assert (tmp_path / "ticket.parquet").exists()
    finally:
        output_of(PROGRAM, "server", "stop", env=environment)
        shutil.rmtree(home)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", text).replace(" ", "-") for text in headings]
