"""Headless Chromium."""

import shutil

import pytest
from playwright.sync_api import sync_playwright

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)


@pytest.fixture
def explore(browser, rdfsum, tmp_path):
    """Opens the explorer that a command writes. It must make no request and have no error."""
    page, file, trouble = browser.new_page(), tmp_path / "explorer.html", []
    page.on("console", lambda message: trouble.append(message.text))
    page.on("pageerror", lambda error: trouble.append(error.message))
    page.on("dialog", lambda dialog: (trouble.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda request: request.url == file.as_uri() or trouble.append(request.url))

    def open_page(*arguments):
        rdfsum(*arguments, "-o", file)
        page.goto("about:blank")
        page.goto(file.as_uri())
        return page

    yield open_page
    page.close()
    assert trouble == []


@pytest.fixture
def zoo(tmp_path):
    """Four keepers, of whom one has a phone, and sixty kinds of animal."""
    lines = ["@prefix : <http://zoo.example/> .", ':keeper0 :phone "555" .']
    lines += [f":keeper{i % 4} a :Keeper ; :feeds :animal{i} ." for i in range(60)]
    lines += [f':animal{i} a :Kind{i} ; :name "animal {i}" .' for i in range(60)]
    (tmp_path / "zoo.ttl").write_text("\n".join(lines))
    return tmp_path / "zoo.ttl"
