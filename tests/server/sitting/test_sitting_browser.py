"""What needs a real browser: the clock, the time zone and the QR code in HTML."""

import time

import pypdfium2
import pytest
import zxingcpp
from online import COLLECT, build
from serving import serving

from apsides.server.sitting.store import OnlineExam

pytestmark = pytest.mark.slow


def close_in(exam, course, seconds):
    database = course.app.config["SITE"].practice.database
    with database.writing() as connection, OnlineExam.of(exam).changing_rules(connection) as rules:
        rules.closes = time.time() + seconds


def test_the_page_hands_in_what_is_typed_when_time_runs_out(course, browser):
    with serving("--database", course.database, "--exams", course.folder) as server:
        page = browser.new_page(timezone_id="Asia/Tokyo")
        page.goto(server.url + COLLECT)
        assert page.input_value("[name=zone]") == "Asia/Tokyo"
        page.check("[name=collects]")
        page.click("text=Save the rules")
        page.goto(course.links()["001"].replace("http://localhost", server.url))
        page.fill("#answer-1a", "3 m^2/s")
        page.wait_for_selector("#read-answer-1a math")
        course.call(close_in, course, 6)
        page.reload()
        page.fill("#answer-1b", "No torque.\nSo")
        page.wait_for_selector("text=Time ran out", timeout=60_000)
    assert course.handed_in() == {"001": {"1a": "3 m^2/s", "1b": "No torque.\nSo"}}


def test_the_downloaded_links_print_as_codes_in_html(course, browser):
    table = course.folder / "links.csv"
    table.write_bytes(course.client.get(f"{COLLECT}/links.csv").data)
    build(course.folder, "--format", "html", "--links", table)
    page = browser.new_page()
    page.set_content((course.folder / "quiz/papers/002.html").read_text())
    printed = pypdfium2.PdfDocument(page.pdf())[0].render(scale=2, grayscale=True).to_numpy()
    assert [code.text for code in zxingcpp.read_barcodes(printed)] == [course.links()["002"]]
