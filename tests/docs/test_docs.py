"""The manual's commands print what it says, and its links lead somewhere."""

import os
import re
import shutil
import sys
import tempfile

import pytest
from support.program import BUILD, PROGRAM, ROOT, output_of

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def is_excerpt(shown, output):
    """A line of `…` stands for any lines."""
    lines = [r"(.*\n)*" if line == "…" else re.escape(line) + " *\n" for line in shown.splitlines()]
    return re.fullmatch("".join(lines) + r"\s*", output) is not None


def test_an_excerpt_has_whole_lines_in_order():
    assert is_excerpt("…\nb\n", "a\nb \n\n")
    assert not is_excerpt("b\n", "a\nb\n")
    assert not is_excerpt("…\nb\n…\na\n…\n", "a\nb\n")


@pytest.fixture
def environment():
    home = tempfile.mkdtemp(prefix="rdfsum-docs-")
    variables = {"PATH": f"{BUILD}:{os.environ['PATH']}", "RDFSUM_HOME": home, "LANG": "C.UTF-8"}
    yield variables
    output_of(PROGRAM, "server", "stop", env=variables)
    shutil.rmtree(home)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "sh" in dict(blocks(page))], ids=lambda page: page.name
)
def test_the_commands_print_what_is_shown(page, tmp_path, environment):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    found = blocks(page)
    output = ""
    for (language, text), (following, _) in zip(found, [*found[1:], ("", "")], strict=True):
        if language == "sh":
            output = output_of("bash", "-eo", "pipefail", "-c", text, cwd=tmp_path, env=environment)
        elif language == "sql" and following == "text":
            output = output_of(PROGRAM, "sql", "festival", "-c", text, env=environment)
        elif language == "text":
            assert is_excerpt(text, output), output
    if recipes := "".join(text for language, text in found if language == "python"):
        output_of(sys.executable, "-c", recipes, cwd=tmp_path)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
            anchors = [re.sub(r"[^\w -]", "", text).replace(" ", "-") for text in headings]
            assert anchor in anchors, file


def test_the_index_has_every_page():
    index = (ROOT / "docs/README.md").read_text()
    pages = {str(page.relative_to(ROOT / "docs")) for page in PAGES[1:]}
    assert {page for page in pages if f"]({page})" not in index} == {"README.md"}


def test_the_reference_of_commands_is_the_programs_own():
    assert (ROOT / "docs/reference/commands.md").read_text() == (BUILD / "commands.md").read_text()
