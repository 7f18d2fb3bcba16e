"""From an empty folder to the LMS's upload file, in Chromium. Every page on the way is checked with axe."""

import re
import shutil

import pytest
from browsing import check_access, download, go_to, mark, press
from classroom import csv_text, read_csv
from playwright.sync_api import expect
from serving import serving
from support import DATA

pytestmark = pytest.mark.slow

CANVAS = [
    ("Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Quiz (7)"),
    ("    Points Possible", "", "", "", "", "6.00"),
    ("Ada", "1", "001", "ada", "A", ""),
    ("Ben", "2", "002", "ben", "A", ""),
    ("Cy", "3", "003", "cy", "A", ""),
]
WRITTEN = ["No torque, and r stays at right angles to L.", "No torque.", "Space is flat."]


def compose(page):
    page.get_by_label("Title of a new exam").fill("Quiz")
    check_access(page)
    press(page, "Start the exam")
    press(page, "Find problems")
    page.get_by_role("combobox", name="From").select_option("own")
    press(page, "Search")
    press(page, re.compile("Add ?: A comet"))
    expect(page.get_by_role("heading", name="So far: 6 points")).to_be_visible()
    check_access(page)


def hand_out(page, roster):
    go_to(page, "Hand out")
    page.get_by_label("The roster").set_input_files(roster)
    press(page, "Upload")
    expect(page.get_by_role("rowheader", name="Ben")).to_be_visible()
    page.get_by_label("private link").check()
    press(page, "Make 3 papers")
    expect(page.get_by_text("Made 3 papers.")).to_be_visible()
    check_access(page)


def open_online(page):
    go_to(page, "Collect")
    page.get_by_label("Take answers online").check()
    press(page, "Save the rules")
    expect(page.get_by_text("The rules hold from now on.")).to_be_visible()
    check_access(page)


def hand_in(student, link, is_right, written):
    student.goto(link)
    nearest, farthest = map(float, re.findall(r"([\d.]+)\s*au", student.locator("main").inner_text())[:2])
    axis = (nearest + farthest) / 2 if is_right else 1000
    student.locator("[name=answer-1a]").fill(f"{axis:.3f} au")
    student.locator("[name=answer-1b]").fill(written)
    check_access(student)
    press(student, "Hand in")
    expect(student.get_by_role("button", name="Hand in")).to_have_count(0)


def test_from_the_bank_to_the_gradebook(browser, tmp_path):
    folder = tmp_path / "course"
    folder.mkdir()
    shutil.copy(DATA / "teaching" / "comet.yaml", folder)
    roster = tmp_path / "canvas.csv"
    roster.write_text(csv_text(CANVAS))
    page = browser.new_context().new_page()
    student = browser.new_context().new_page()
    for each in (page, student):
        each.set_default_timeout(60_000)
        each.on("dialog", lambda question: question.accept())

    with serving("--exams", folder, "--database", tmp_path / "db") as server:
        page.goto(f"{server.url}/teach")
        compose(page)
        hand_out(page, roster)
        assert download(page, "All the papers", tmp_path / "print.pdf").read_bytes().startswith(b"%PDF")
        open_online(page)
        links = [
            row["link"] for row in read_csv(download(page, "Download the links", tmp_path / "links.csv"))
        ]
        for link, is_right, written in zip(links, [True, False, True], WRITTEN, strict=True):
            hand_in(student, link, is_right, written)

        go_to(page, "Mark")
        press(page, "Take them in")
        expect(page.get_by_text("3 answers wait")).to_be_visible()
        check_access(page)
        press(page, "Mark 1b")
        expect(page.get_by_text(WRITTEN[0])).to_be_visible()
        check_access(page)
        mark(page, 1, ["f"])
        mark(page, 2, ["1", "Enter"])
        mark(page, 3, ["0"])
        expect(page.get_by_text("Every answer has a mark")).to_be_visible()

        assert "0 of 4" not in student.goto(links[2]).text()
        go_to(page, "Collect")
        press(page, "Release marks")
        expect(page.get_by_text("Released to students")).to_be_visible()
        student.reload()
        expect(student.get_by_text("0 of 4 points.")).to_be_visible()
        check_access(student)

        # Cy asks for a second look, and gets a point.
        student.get_by_text("Ask for 1b").press("Enter")
        student.get_by_label("Why?").last.fill("I meant the torque.")
        press(student, "Send the request about 1b")
        expect(student.get_by_text("There is no reply yet")).to_be_visible()
        go_to(page, "Mark")
        press(page, "Mark 1b")
        expect(page.get_by_text("I meant the torque.")).to_be_visible()
        page.get_by_label("Comment for the student").fill("One point for that.")
        page.get_by_label("Other points").fill("1")
        page.keyboard.press("Enter")
        expect(page.get_by_text("Every answer has a mark")).to_be_visible()
        student.reload()
        expect(student.locator(".look", has_text="Reply: One point for that.")).to_be_visible()

        go_to(page, "Results")
        page.get_by_label("Your LMS’s gradebook").set_input_files(roster)
        press(page, "Fill it in")
        upload = download(page, "upload-", tmp_path / "upload.csv")
        check_access(page)

    totals = {row["Student"]: float(row["Quiz (7)"]) for row in read_csv(upload) if row["ID"]}
    assert totals == {"Ada": 2 + 4, "Ben": 0 + 1, "Cy": 2 + 1}
