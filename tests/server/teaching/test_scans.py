"""Uploading scans, and marking them at the desk."""

import re
import shutil
from io import BytesIO
from zipfile import ZipFile

import pytest
from classroom import read_csv
from PIL import Image
from piles import Spoilt, file_bytes, join_pdfs, printed_pages
from scanned_class import ScanMarker, scan
from support import run_here
from teaching import EXAM, ROSTER, gradebook_in, text_of, write_exam

from apsides.exams.papers.layout import read_layout

KILOMETRES_IN_AN_AU = 149_597_870.7


@pytest.fixture
def marker(pile_taken_in_once, tmp_path):
    """The commands have scanned the pile and graded the class."""
    return ScanMarker(shutil.copytree(pile_taken_in_once, tmp_path / "course"))


def darkest(reply):
    """Inside the box's own lines."""
    picture = Image.open(BytesIO(reply.data))
    return picture.crop((45, 38, picture.width - 45, picture.height - 38)).getextrema()[0]


def test_nothing_scanned_has_a_mark_until_a_person_gives_one(marker):
    assert set(marker.gradebook().values()) == {("", "", "")}
    assert "6 answers wait" in text_of(marker.get(f"{EXAM}/desk"))


def test_the_box_is_shown_beside_the_key_in_other_units(marker):
    page = marker.desk("1a", 0)
    (box,) = marker.pictures(page, "answer")
    assert darkest(marker.get(box)) < 120
    assert len(marker.pictures(page, "page")) == 2
    assert "Ada" not in page.text
    metres = marker.key("001", "1a") * KILOMETRES_IN_AN_AU * 1000
    assert f"{metres:.3e}"[:4] in text_of(page)


def test_boxes_that_look_empty_are_confirmed_together(marker):
    page = marker.desk("1b", 1)
    assert "and 1 more that look empty" in text_of(page)
    assert [darkest(marker.get(box)) > 200 for box in marker.pictures(page, "answer")] == [True, True]
    marker.press(page, "zero")
    assert {name: row[1] for name, row in marker.gradebook().items()} == {
        "Ada": "",
        "Ben": "0",
        "Cy": "0",
        "Di": "",
    }


@pytest.mark.parametrize("first_part_first", [True, False])
def test_a_listed_mistake_is_carried_into_what_is_typed(marker, first_part_first):
    axis = marker.key("001", "1a")
    nearest = axis - marker.key("001", "1b")
    presses = [("1a", "mistake-0", {}), ("1b", "type", {"typed": f"{2 * axis - nearest:.2f} au"})]
    for item, action, fields in presses if first_part_first else reversed(presses):
        marker.press(marker.desk(item, 0), action, **fields)
    assert "carried forward" in text_of(marker.desk("1b", 0))
    assert marker.gradebook()["Ada"] == ("0", "3", "3")
    assert "That is the whole major axis." in (marker.folder / "quiz-marks/feedback/001.txt").read_text()

    marker.press(marker.desk("1a", 0), "full")  # the mistake's key was pressed in error
    assert marker.gradebook()["Ada"] == ("2", "0", "2")


def test_the_value_that_follows_from_an_earlier_error_is_one_key(marker):
    marker.press(marker.desk("1a", 0), "type", typed="50 au")
    nearest = marker.key("001", "1a") - marker.key("001", "1b")
    page = marker.desk("1b", 0)
    assert f'name="mistake-0" value="{50 - nearest:.4g}' in page.text
    marker.press(page, "mistake-0")
    assert marker.gradebook()["Ada"] == ("0", "3", "3")


def test_what_is_typed_is_marked_in_any_unit_and_waits_if_it_cannot_be_read(marker):
    in_km = f"{marker.key('002', '1a') * KILOMETRES_IN_AN_AU:.4g} km"
    marker.press(marker.desk("1a", 1), "points", points="", typed=in_km)  # as Enter in the box sends it
    assert "Not marked." in text_of(marker.press(marker.desk("1a", 2), "type", typed="12 ((("))
    run_here("grade", marker.folder / "quiz", "-o", marker.folder / "quiz-marks")
    marks = gradebook_in(marker.folder / "quiz-marks")
    assert (marks["Ben"][0], marks["Cy"][0]) == ("2", "")


def test_a_mark_waits_again_when_an_extra_sheet_turns_up(marker):
    marker.press(marker.desk("1b", 1), "zero")
    assert "Whose is this extra sheet?" in text_of(marker.upload_scan("extra.pdf"))
    marker.name_copy("002")
    assert "their scanned pages have changed since" in text_of(marker.take_in())
    assert "They also wrote on an extra sheet" in text_of(marker.desk("1b", 1))
    marks = marker.gradebook()
    assert (marks["Ben"][1], marks["Cy"][1]) == ("", "0")


def test_a_spare_paper_is_marked_by_its_own_numbers(marker):
    marker.upload_scan("spare.pdf")
    assert "No student on the roster" in text_of(marker.name_copy("999"))
    marker.name_copy("004")
    marker.take_in()
    layout = (marker.folder / "quiz/layout.json").read_text()
    version = layout.split('"is_spare":true')[1].split('"version":"')[1].split('"')[0]  # of the second spare
    (lender,) = {
        row["student"] for row in read_csv(marker.folder / "quiz/key.csv") if row["version"] == version
    }
    assert marker.key(lender, "1a") != marker.key("004", "1a")
    marker.press(marker.desk("1a", 3), "type", typed=f"{marker.key(lender, '1a')} au")
    assert marker.gradebook()["Di"][0] == "2"


def test_a_file_that_is_no_scan_is_refused_and_one_sent_twice_changes_nothing(marker):
    log = marker.folder / "quiz/scans/scans.jsonl"
    before = log.read_bytes()
    refused = marker.upload_scan("notes.pdf", b"These are my notes.")
    assert refused.status_code == 400
    assert "notes.pdf" in text_of(refused)
    assert "Taken in before: pile.pdf" in text_of(marker.upload_scan("pile.pdf"))
    assert log.read_bytes() == before
    assert list((marker.folder / "quiz-class/scans").iterdir()) == []


def test_an_upload_that_a_kill_left_unread_is_offered_again(marker):
    left = marker.folder / "quiz-class/scans/0123"
    left.mkdir(parents=True)
    shutil.copy(marker.folder / "extra.pdf", left)
    assert "have not been read yet" in text_of(marker.get(f"{EXAM}/scans"))
    assert "Read 2 pages." in text_of(marker.post(f"{EXAM}/scans/upload"))


def test_a_page_with_no_code_is_attached_by_a_person_and_that_can_be_undone(marker):
    photo = BytesIO()
    Image.effect_noise((600, 850), 20).save(photo, "PNG")
    page = marker.upload_scan("loose.png", photo.getvalue())
    assert "No code could be read" in text_of(page)
    page_id = page.text.split("/picture?page=")[1].split('"')[0]
    page = marker.post(f"{EXAM}/scans/repair", action="attach", page=page_id, student="003")
    assert "Pages placed 7" in text_of(page)
    number = page.text.split('name="number" value="')[-1].split('"')[0]
    assert "Pages placed 6" in text_of(marker.post(f"{EXAM}/scans/repair", action="undo", number=number))


def test_marked_papers_are_not_given_out_once_a_mark_has_changed(marker):
    marker.post(f"{EXAM}/scans/return")
    names = ZipFile(BytesIO(marker.get(f"{EXAM}/scans/returned.zip").data)).namelist()
    assert names == ["001.pdf", "002.pdf", "003.pdf"]
    marker.press(marker.desk("1a", 0), "full")
    assert marker.get(f"{EXAM}/scans/returned.zip").status_code == 409


def test_spares_are_made_on_request(marker):
    assert "Made extra-sheets-2.pdf" in text_of(marker.post(f"{EXAM}/papers/spares", copies=2, kind="sheets"))
    assert marker.get(f"{EXAM}/papers/files/extra-sheets-2.pdf").data.startswith(b"%PDF")


def test_a_corrected_key_sends_marks_given_by_eye_back_to_the_desk(marker):
    marker.press(marker.desk("1a", 0), "zero")
    marker.press(marker.desk("1a", 1), "type", typed=f"{2 * marker.key('002', '1a') / 3} au")
    spec = marker.folder / "probe.yaml"
    spec.write_text(spec.read_text().replace("(r_p + r_a)/2", "(r_p + r_a)/3"))
    stamp = re.search(r'name="apply" value="(\w+)"', marker.post(f"{EXAM}/results/regrade").text)[1]
    said = text_of(marker.post(f"{EXAM}/results/regrade", apply=stamp))
    assert "the key has been corrected since" in said
    marks = marker.gradebook()
    assert (marks["Ada"][0], marks["Ben"][0]) == ("", "2")


def test_a_student_whose_paper_is_still_to_come_has_no_total(marker):
    marker.upload(f"{EXAM}/uploads/responses", [("student", "1a"), ("004", f"{marker.key('004', '1a')} au")])
    assert marker.gradebook()["Di"] == ("2", "", "")


def test_a_blank_that_was_confirmed_before_the_scan_came_waits_again(scanned_once, tmp_path):
    marker = ScanMarker(shutil.copytree(scanned_once, tmp_path / "course"))
    marker.upload(
        f"{EXAM}/uploads/responses", [("student", "1a", "1b"), ("001", "1 au", ""), ("002", "1 au", "1 au")]
    )
    marker.press(marker.desk("1b", 0), "zero")
    marker.upload_scan("pile.pdf")
    assert marker.gradebook()["Ada"] == ("0", "", "")


def test_wrong_keeps_what_was_typed_and_right_takes_a_wrong_value_out(marker):
    marker.press(marker.desk("1a", 0), "type", typed="99 au")
    marker.press(marker.desk("1b", 0), "mistake-0")
    marker.press(marker.desk("1a", 0), "zero")
    assert marker.gradebook()["Ada"] == ("0", "3", "3")
    marker.press(marker.desk("1a", 0), "full")
    assert marker.gradebook()["Ada"] == ("2", "0", "2")


def test_one_lapsed_mark_in_a_group_of_blanks_is_shown_alone(marker):
    marker.press(marker.desk("1b", 1), "zero")
    copy = next(each for each in read_layout(marker.folder / "quiz").copies.values() if each.student == "003")
    scan(marker.folder, "again.pdf", [copy], seed=2)
    page = marker.upload_scan("again.pdf")
    for page_id in re.findall(
        r'value="([^"]+)"><button name="action" value="prefer">Use the left', page.text
    ):
        marker.post(f"{EXAM}/scans/repair", action="prefer", page=page_id)
    marker.take_in()
    assert "Not marked yet" in text_of(marker.desk("1b", 2))
    assert "Not marked yet" not in text_of(marker.desk("1b", 1))


def test_marks_go_with_a_paper_whose_name_is_corrected(marker):
    marker.press(marker.desk("1a", 1), "full")
    (bens,) = (
        copy.id for copy in read_layout(marker.folder / "quiz").copies.values() if copy.student == "002"
    )
    run_here("scan", marker.folder / "quiz", "--name", f"{bens}=004")
    marks = marker.gradebook()
    assert (marks["Ben"][0], marks["Di"][0]) == ("", "2")


def test_unnamed_copies_are_named_from_the_roster(tmp_path):
    folder = tmp_path / "course"
    write_exam(folder)
    marker = ScanMarker(folder)
    marker.post(f"{EXAM}/papers/build", versions=1, copies=2)
    marker.upload(f"{EXAM}/papers/roster", ROSTER)
    copies = list(read_layout(folder / "quiz").copies.values())
    pages = [file_bytes(Spoilt(page.image)) for page in printed_pages(folder / "quiz", copies)]
    join_pdfs(pages, folder / "pile.pdf")
    marker.upload_scan("pile.pdf")
    ids = {f"student-{copy.id}": id for copy, id in zip(copies, ["77", "2"], strict=True)}
    page = marker.post(f"{EXAM}/scans/repair", action="name", copy=[copy.id for copy in copies], **ids)
    assert 'No student on the roster has the id "77"' in text_of(page)
    assert 'value="77"' in page.text
    marker.take_in()
    assert list(marker.gradebook()) == ["Ben"]


def test_a_wrong_name_can_be_taken_off_after_marking_has_begun(marker):
    marker.upload_scan("spare.pdf")
    number = marker.name_copy("004").text.split('name="number" value="')[-1].split('"')[0]
    marker.take_in()
    marker.press(marker.desk("1a", 3), "full")
    marker.post(f"{EXAM}/scans/repair", action="undo", number=number)
    assert "No scanned paper belongs to" in text_of(marker.take_in())
    assert marker.gradebook()["Di"] == ("", "", "")
