"""The explorer in headless Chromium."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright
from support.program import EXAMPLE

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)


@pytest.fixture
def explore(browser, rdfsum, tmp_path):
    """Opens the explorer of a `summarize`. The page must make no request and have no error."""
    page, file, trouble = browser.new_page(), tmp_path / "explorer.html", []
    page.on("console", lambda message: trouble.append(message.text))
    page.on("pageerror", lambda error: trouble.append(error.message))
    page.on("dialog", lambda dialog: (trouble.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda request: request.url == file.as_uri() or trouble.append(request.url))

    def open_page(*arguments):
        rdfsum("summarize", *arguments, "-o", file)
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


def test_a_box_shows_shares_members_and_sql_that_runs(explore, rdfsum, zoo):
    page = explore(zoo)
    page.locator("#canvas [role=button][aria-label*=Keeper]").click()
    details = page.locator("#details")
    expect(details.locator("h2")).to_contain_text("Keeper")
    expect(details.locator("tr", has_text="phone").locator(".share")).to_have_text("25%")
    expect(details.locator("tr", has_text="feeds").locator(".share")).to_have_text("100%")
    expect(details).to_contain_text("<http://zoo.example/keeper0>")
    sparql, sql = details.locator("pre").all_inner_texts()
    assert sorted(rdfsum.sql(sql)) == [f"<http://zoo.example/keeper{i}>" for i in range(4)]
    assert rdfsum("query", "zoo", "-e", sparql).startswith("possible")


def test_search_reaches_groups_that_are_not_drawn(explore, zoo):
    page = explore(zoo, "--top", "3")
    expect(page.locator("#canvas [role=button]")).to_have_count(3)
    page.fill("#search", "kind59")
    expect(page.locator("#found")).to_have_text("1 group")
    page.click("#groups button")
    expect(page.locator("#details h2")).to_contain_text("Kind59")
    expect(page.locator("#details")).to_contain_text("no box in the diagram")
    page.locator("#details button", has_text="Keeper").click()
    expect(page.locator("#details h2")).to_contain_text("Keeper")


def test_it_works_by_keyboard(explore, zoo):
    page = explore(zoo)
    page.keyboard.press("/")
    page.keyboard.type("phone")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("#details h2")).to_contain_text("phone")

    picture = page.locator("#canvas svg")
    page.focus("#canvas")
    page.keyboard.press("0")
    before = picture.bounding_box()
    page.keyboard.press("ArrowLeft")
    assert picture.bounding_box()["x"] > before["x"]
    page.keyboard.press("+")
    assert picture.bounding_box()["width"] > before["width"]


def test_the_pointer_pans_and_zooms(explore):
    page = explore(EXAMPLE)
    picture, frame = page.locator("#canvas svg"), page.locator("#canvas").bounding_box()
    before = picture.bounding_box()
    page.mouse.move(frame["x"] + 100, frame["y"] + 100)
    page.mouse.down()
    page.mouse.move(frame["x"] + 150, frame["y"] + 100)
    page.mouse.up()
    assert picture.bounding_box()["x"] == pytest.approx(before["x"] + 50, abs=1)
    page.click("#zoom-out")
    assert picture.bounding_box()["width"] < before["width"]


def test_it_switches_between_summaries_and_themes(explore, rdfsum):
    page = explore(EXAMPLE, "--kind", "weak,typed-strong")
    for summary in rdfsum.json("list", "festival")["summaries"]:
        page.select_option("#summary", summary["summary"])
        expect(page.locator("#groups li")).to_have_count(summary["nodes"])
    colours = set()
    for _ in range(2):
        colours.add(page.evaluate("getComputedStyle(document.body).backgroundColor"))
        page.click("#theme")
    assert len(colours) == 2


def test_markup_in_the_data_stays_text(explore, tmp_path):
    text = "</script><img src=x onerror=alert(1)> '\" ]; a -> b [ <b>{x}"
    quoted = '"' + text.replace('"', '\\"') + '"'
    (tmp_path / "g.ttl").write_text(f"<x:s> a {quoted}, <x:it's&amp;> ; <x:says> {quoted}@en .")
    page = explore(tmp_path / "g.ttl")
    expect(page.locator("#canvas svg")).to_contain_text("</script><img")
    shown = ""
    for button in page.locator("#groups button").all():
        button.click()
        shown += page.locator("#details").inner_text()
    assert f"{quoted}@en" in shown
    assert "it's&amp;" in shown
    expect(page.locator("img, b")).to_have_count(0)
