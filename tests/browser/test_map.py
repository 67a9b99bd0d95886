"""The map can be read, and the reader keeps their place in it."""

import pytest
from playwright.sync_api import expect
from support.program import EXAMPLE, ROOT

PHONE = {"width": 400, "height": 800}
DESK = {"width": 1280, "height": 800}

PLACES = """() => Object.fromEntries([...document.querySelectorAll("#canvas .box")].map((box) => {
  const { x, y, width } = box.getBoundingClientRect();
  return [box.querySelector(".title").title, [x, y, width].map(Math.round)];
}))"""
SMALLEST_TEXT = """() => {
  const map = document.querySelector("#canvas .map");
  const scale = new DOMMatrix(getComputedStyle(map).transform).a;
  const texts = [...map.querySelectorAll("*")].filter((each) => each.textContent);
  return scale * Math.min(...texts.map((each) => parseFloat(getComputedStyle(each).fontSize)));
}"""
POINTS_UNDER_BOXES = """() => {
  const boxes = [...document.querySelectorAll("#canvas .box")]
    .map((b) => b.getBoundingClientRect());
  return [...document.querySelectorAll("#canvas polyline")]
    .flatMap((line) => [...line.points].map((point) => point.matrixTransform(line.getScreenCTM())))
    .filter(({ x, y }) => boxes.some((b) =>
      x > b.left + 2 && x < b.right - 2 && y > b.top + 2 && y < b.bottom - 2)).length;
}"""


@pytest.fixture
def web(tmp_path):
    """Forty classes, each with a property of its own, and links to two others."""
    lines = ["@prefix : <http://web.example/> ."]
    for c in range(40):
        lines += [
            f":n{c}_{i} a :Class{c} ; :own{c} {i} ; :to{c} :n{(c * 7 + 1) % 40}_{i % 3} ;"
            f" :hub :n0_{i % 3} ."
            for i in range(3 + c)
        ]
    (tmp_path / "web.ttl").write_text("\n".join(lines))
    return tmp_path / "web.ttl"


def stops(page):
    for level in range(int(page.get_attribute("#level", "max")) + 1):
        page.fill("#level", str(level))
        yield level


@pytest.mark.parametrize("window", [DESK, PHONE])
def test_text_is_readable_and_arrows_are_visible_at_every_stop(explore, web, window):
    page = explore("describe", web)
    page.set_viewport_size(window)
    for _ in stops(page):
        assert page.evaluate(SMALLEST_TEXT) >= 11
        assert page.evaluate(POINTS_UNDER_BOXES) == 0
    assert page.locator("#canvas polyline").count() > 10


def test_opening_a_box_moves_no_other_and_closing_restores_all(explore, web):
    page = explore("describe", web, "--groups", "6")
    page.click("#zoom-out")
    before = page.evaluate(PLACES)
    page.locator("#canvas .open").first.click()
    opened = page.evaluate(PLACES)
    assert len(opened) > len(before)
    assert sum(opened.get(title) != place for title, place in before.items()) <= 1
    expect(page.locator(".box.dimmed")).to_have_count(0)
    expect(page.locator("#canvas .close")).to_be_in_viewport()
    page.click("#canvas .close")
    assert page.evaluate(PLACES) == before


def test_an_address_gives_one_picture(explore, web):
    page = explore("describe", web, "--groups", "6")
    for _ in range(2):
        page.locator("#canvas .open").first.dispatch_event("click")
    styles = "all => all.map((box) => box.textContent + box.style.left + box.style.top)"
    before = page.locator("#canvas .box").evaluate_all(styles)
    page.reload()
    assert page.locator("#canvas .box").evaluate_all(styles) == before


def test_a_selected_box_shows_all_its_links(explore, web):
    page = explore("describe", web, "--groups", "14")
    find = page.locator("#groups button", has_text=":Class39")
    find.first.click()
    linked = set(page.locator("#details .end button").all_inner_texts())
    dimmed = set(page.locator(".box.dimmed .title").evaluate_all("all => all.map(e => e.title)"))
    assert linked
    assert dimmed
    assert not linked & dimmed


def test_a_drag_of_the_slider_is_one_step_back(explore, web):
    page = explore("describe", web, "--groups", "4")
    first = page.input_value("#level")
    slider = page.locator("#level").bounding_box()
    page.mouse.move(slider["x"] + 2, slider["y"] + slider["height"] / 2)
    page.mouse.down()
    page.mouse.move(slider["x"] + slider["width"], slider["y"] + slider["height"] / 2, steps=20)
    page.mouse.up()
    assert int(page.input_value("#level")) > int(first) + 1
    page.go_back()
    expect(page.locator("#level")).to_have_value(first)


def test_a_double_click_opens_the_box_that_was_clicked(explore, web):
    page = explore("describe", web, "--groups", "6")
    box = page.locator("#canvas .box", has=page.locator(".open")).first
    title = box.locator(".title").get_attribute("title")
    box.locator(".title").dblclick()
    expect(page.locator("#details h2")).to_have_text(title)
    expect(page.locator("#canvas .close")).to_have_count(1)


def test_a_cut_row_is_whole_in_its_tooltip(explore):
    page = explore("describe", EXAMPLE)
    for row in page.locator("#canvas .row").all():
        assert all(part in row.get_attribute("title") for part in row.inner_text().split("\n"))
    assert page.locator("#canvas .row").count() > 5


def test_on_a_phone_a_link_leads_to_its_heading_and_two_fingers_zoom(explore):
    page = explore("describe", EXAMPLE)
    page.set_viewport_size(PHONE)
    page.locator("#groups button").first.click()
    page.locator("#details .end button").last.click()
    expect(page.locator("#details h2")).to_be_in_viewport()
    before = page.evaluate(SMALLEST_TEXT)
    for kind, finger, x in [("down", 1, 100), ("down", 2, 150), ("move", 2, 200)]:
        page.dispatch_event("#canvas", f"pointer{kind}", {"pointerId": finger, "clientX": x})
    assert page.evaluate(SMALLEST_TEXT) == pytest.approx(2 * before, rel=0.01)


def test_a_few_keys_lead_from_a_box_to_copy_and_back(explore):
    page = explore("describe", EXAMPLE)
    page.focus("#canvas")
    page.keyboard.press("Tab")
    title = page.evaluate("document.activeElement.title")
    for key in ["Enter", "Tab", "Tab", "Enter"]:
        page.keyboard.press(key)
    assert page.evaluate("document.activeElement.textContent") == "Copy"
    page.keyboard.press("Escape")
    assert page.evaluate("document.activeElement.title") == title


def test_the_choice_of_dark_outlasts_a_reload(explore):
    page = explore("describe", EXAMPLE)
    page.click("#theme")
    page.reload()
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")


@pytest.mark.parametrize("command", ["describe", "summarize"])
def test_axe_finds_nothing_serious(explore, command):
    page = explore(command, EXAMPLE)
    page.evaluate((ROOT / "node_modules/axe-core/axe.min.js").read_text())
    found = """async () => (await axe.run()).violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)"""
    for _ in ["light", "dark"]:
        assert page.evaluate(found) == []
        page.locator("#groups button").first.click()
        assert page.evaluate(found) == []
        page.fill("#search", "concert")
        assert page.evaluate(found) == []
        page.click("#theme")
        page.click("#title")
