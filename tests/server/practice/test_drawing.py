"""Sketching in Chromium, with a mouse, a finger and the keyboard."""

import json
import shutil

import numpy as np
import pytest
from playwright.sync_api import expect
from serving import serving
from support import DATA

pytestmark = pytest.mark.slow
WELL = [(0.05, 1), (0.1, 0), (0.2, -0.5), (0.4, -0.2), (0.7, -0.1), (1, -0.1)]


@pytest.fixture
def page(browser, tmp_path):
    """On a phone, at the problem. It fails the test on any script error or breach of the security policy."""
    (tmp_path / "bank").mkdir()
    shutil.copy(DATA / "sketches.yaml", tmp_path / "bank")
    complaints = []
    page = browser.new_context(viewport={"width": 360, "height": 800}, has_touch=True).new_page()
    page.on("console", lambda message: "Policy" in message.text and complaints.append(message.text))
    page.on("pageerror", complaints.append)
    page.on("dialog", lambda dialog: dialog.accept())
    with serving("--bank", tmp_path / "bank", "--database", tmp_path / "db") as server:
        page.goto(f"{server.url}/problems/sketches?seed=1")
        yield page
        page.context.close()
    assert complaints == []


def on_screen(page, points):
    page.get_by_role("application").scroll_into_view_if_needed()
    frame = page.locator(".pad polyline").first.bounding_box()
    return [(frame["x"] + x * frame["width"], frame["y"] + (1 - y) / 2 * frame["height"]) for x, y in points]


def with_mouse(page, points):
    first, *others = on_screen(page, points)
    page.mouse.move(*first)
    page.mouse.down()
    for point in others:
        page.mouse.move(*point, steps=4)
    page.mouse.up()


def with_finger(page, points):
    screen = page.context.new_cdp_session(page)
    for at, (x, y) in enumerate(on_screen(page, points)):
        kind = "touchMove" if at else "touchStart"
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def with_keys(page, points):
    page.get_by_role("application").focus()
    for across, up in np.diff([(0, 0), *points], axis=0):
        keys = ["ArrowRight"] * round(across / 0.05)
        keys += ["ArrowUp" if up > 0 else "ArrowDown"] * round(abs(up) / 0.1)
        for key in [*keys, "Space"]:
            page.keyboard.press(key)


def strokes(page):
    return json.loads(page.locator("[name=answer-a]").input_value() or "[]")


def press(page, name):
    page.get_by_role("button", name=name).click()


def test_a_student_draws_undoes_reloads_and_sees_the_drawing_again(page):
    with_keys(page, WELL)
    assert strokes(page) == [[list(point) for point in WELL]]
    expect(page.get_by_role("status")).to_have_text("Point added 100% across, 10% below the axis.")
    press(page, "Clear")
    assert strokes(page) == []

    with_mouse(page, WELL[:3])
    with_finger(page, WELL[2:])
    drawing = strokes(page)
    assert np.allclose([drawing[0][0], drawing[1][-1]], [WELL[0], WELL[-1]], atol=0.02)
    with_mouse(page, [(0.4, 0.6), (0.9, 0.6)])
    expect(page.locator(".reading")).to_contain_text("Draw one curve")
    press(page, "Undo")
    expect(page.locator(".reading")).to_contain_text("minimum at a negative value")

    page.get_by_text("Answer in words instead").click()
    page.get_by_label("in words").fill("from zero, to +infinity")
    expect(page.locator(".reading")).to_contain_text("starts at zero")
    press(page, "Undo")
    expect(page.locator(".reading")).to_contain_text("minimum at a negative value")
    page.reload()
    assert strokes(page) == drawing
    assert page.evaluate("() => document.documentElement.scrollWidth <= innerWidth")

    press(page, "Show the solution")
    expect(page.locator(".verdict.correct")).to_be_visible()
    expect(page.get_by_role("img", name="the curve that was drawn")).to_be_visible()
