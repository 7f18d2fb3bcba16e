"""From a scanned pile to a student's marked PDF, in Chromium."""

import shutil

import pytest
from browsing import check_access, download, go_to, mark, press
from classroom import read_csv
from playwright.sync_api import expect
from pypdf import PdfReader
from scanned_class import key_in
from serving import serving, session

pytestmark = pytest.mark.slow


def test_from_the_upload_to_a_returned_paper(browser, scanned_once, tmp_path):
    folder = shutil.copytree(scanned_once, tmp_path / "course")
    page = browser.new_context().new_page()
    page.set_default_timeout(60_000)
    with serving("--exams", folder, "--database", tmp_path / "db") as server:
        page.goto(f"{server.url}/teach/local/quiz/scans")
        page.get_by_label("Scans or photos").set_input_files([folder / "pile.pdf", folder / "extra.pdf"])
        press(page, "Upload and read")
        expect(page.get_by_text("Read 8 pages.")).to_be_visible()
        check_access(page)
        page.get_by_label("Student id").fill("001")
        page.keyboard.press("Enter")
        expect(page.get_by_text("Repairs so far (1)")).to_be_visible()
        press(page, "Go on to marking")

        press(page, "Mark 1a")
        page.wait_for_function("document.querySelector('.cut.answer')?.naturalWidth > 100")
        page.keyboard.press("w")
        expect(page.get_by_role("img", name="An extra sheet").first).to_be_visible()
        check_access(page)
        mark(page, 1, ["1"])  # the listed mistake
        mark(page, 2, ["f"])
        mark(page, 3, ["0"])

        press(page, "Mark 1b")
        axis = key_in(folder, "001", "1a")
        following = axis + key_in(folder, "001", "1b")
        mark(page, 1, ["t", *f"{following:.2f} au", "Enter"])
        expect(page.get_by_text("the error is carried forward")).to_be_visible()
        page.keyboard.press("Enter")
        expect(page.get_by_text("that look empty")).to_be_visible()
        check_access(page)
        page.keyboard.press("0")
        expect(page.get_by_text("Every answer has a mark")).to_be_visible()

        go_to(page, "Collect")
        links = [
            row["link"] for row in read_csv(download(page, "Download the links", tmp_path / "links.csv"))
        ]
        papers = [link.replace("/sit", "/sit/marked.pdf") for link in links]
        assert session().get(papers[0]).status_code == 404
        press(page, "Release marks")
        expect(page.get_by_text("Released to students")).to_be_visible()
        assert session().get(papers[3]).status_code == 404  # Di was absent
        page.goto(links[0])
        returned = PdfReader(download(page, "Your marked paper", tmp_path / "marked.pdf"))

    text = " ".join(" ".join(side.extract_text() for side in returned.pages).split())
    assert "Ada" in text
    assert "3 of 5" in text
    assert "That is the whole major axis." in text
    assert sum(len(side.images) for side in returned.pages) == 4  # her two sides, and the extra sheet's
    assert f"{axis:g}" not in text  # the solutions are not released
