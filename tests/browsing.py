"""Using the instructor's pages in Chromium, from the keyboard."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

expect.set_options(timeout=60_000)


def check_access(page):
    found = Axe().run(page).response["violations"]
    assert [(each["id"], page.url) for each in found if each["impact"] in ("serious", "critical")] == []


def press(page, name):
    """From the keyboard."""
    control = page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name))
    control.first.press("Enter")


def go_to(page, step):
    page.get_by_role("navigation", name="Steps of this exam").get_by_role("link", name=step).press("Enter")
    expect(page.locator(".steps [aria-current]")).to_contain_text(step)


def download(page, name, path):
    with page.expect_download() as coming:
        press(page, name)
    coming.value.save_as(path)
    return path


def mark(page, number, keys):
    expect(page.locator("#whose")).to_have_text(f"Answer {number}")
    for key in keys:
        page.keyboard.press(key)
