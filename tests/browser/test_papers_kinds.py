"""The explorer on the papers' summaries."""

import pytest
from playwright.sync_api import expect
from support.program import EXAMPLE


def test_a_box_shows_shares_members_and_sql_that_runs(explore, rdfsum, zoo):
    page = explore("summarize", zoo)
    page.locator("#canvas [role=button]", has_text="Keeper").first.click()
    details = page.locator("#details")
    expect(details.locator("h2")).to_contain_text("Keeper")
    expect(details.locator("tr", has_text="phone").locator(".share")).to_have_text("25%")
    expect(details.locator("tr", has_text="feeds").locator(".share")).to_have_text("100%")
    expect(details).to_contain_text("<http://zoo.example/keeper0>")
    sparql, sql = details.locator("pre").all_inner_texts()
    assert sorted(rdfsum.sql(sql)) == [f"<http://zoo.example/keeper{i}>" for i in range(4)]
    assert rdfsum("query", "zoo", "-e", sparql).startswith("possible")


def test_search_reaches_groups_that_are_not_drawn(explore, zoo):
    page = explore("summarize", zoo, "--top", "3")
    expect(page.locator("#canvas [role=button]")).to_have_count(3)
    page.fill("#search", "kind59")
    page.locator("#matches button", has_text="group of 1").click()
    expect(page.locator("#details h2")).to_contain_text("Kind59")
    expect(page.locator("#details")).to_contain_text("no box in the diagram")
    page.locator("#details button", has_text="Keeper").click()
    expect(page.locator("#details h2")).to_contain_text("Keeper")


def test_it_works_by_keyboard(explore, zoo):
    page = explore("summarize", zoo)
    page.keyboard.press("/")
    page.keyboard.type("phone")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("#details h2")).to_have_text(":phone")

    picture = page.locator("#canvas svg")
    page.focus("#canvas")
    page.keyboard.press("0")
    before = picture.bounding_box()
    page.keyboard.press("ArrowLeft")
    assert picture.bounding_box()["x"] > before["x"]
    page.keyboard.press("+")
    assert picture.bounding_box()["width"] > before["width"]


def test_the_pointer_pans_and_zooms(explore):
    page = explore("summarize", EXAMPLE)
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
    page = explore("summarize", EXAMPLE, "--kind", "weak,typed-strong")
    for summary in rdfsum.json("list", "festival")["summaries"]:
        page.select_option("#summary", summary["summary"])
        expect(page.locator("#groups li")).to_have_count(summary["nodes"])
    colours = set()
    for _ in range(2):
        colours.add(page.evaluate("getComputedStyle(document.body).backgroundColor"))
        page.click("#theme")
    assert len(colours) == 2
