"""What waits for a teacher is never a zero."""

import shutil
from pathlib import Path

import pytest
from classroom import csv_text
from quiz_class import RIGHT, build, grade, table, totals, write, write_workbook
from support import DATA

from apsides.exams.marks.statistics import item_statistics

pytestmark = pytest.mark.usefixtures("quiz")
PROSE = "- The torque is zero,\n- so L; and the rate, are constant."


@pytest.fixture
def unreadable():
    return write("r.csv", "ID,1a,1b,2a", f"5101,{RIGHT}", "5102,8 km/s,8 m/s^2,2000 km?!")


@pytest.fixture
def essay():
    """2a is a number, worth 2, and 2b is written, worth 3."""
    shutil.copy(DATA / "written.yaml", "axis.yaml")
    build()


def test_a_student_who_waits_is_left_out_of_the_upload(unreadable):
    write("lms.csv", "ID,Quiz 3", "5101,", "5102,")
    assert "No total yet: 1 student, left out of the upload" in grade(unreadable, "--gradebook", "lms.csv")
    assert list(table("marks/gradebook.csv")[1].values())[2:] == ["1", "1", "", ""]
    assert [row["Quiz 3"] for row in table("marks/upload-lms.csv")] == ["4.00", ""]
    grade(unreadable, "--upload-partial")
    assert [row["Quiz 3"] for row in table("marks/upload-lms.csv")] == ["4.00", "2.00"]
    assert totals() == {"5101": 4}


def test_the_mean_and_the_feedback_count_no_zero(unreadable):
    assert "Marked 2 students, 1 of them in full: mean 4.00 of 4." in grade(unreadable)
    feedback = Path("marks/feedback/5102.txt").read_text()
    assert "No total yet. Still to be marked: 2a. On the rest you have 2 of 2." in feedback
    assert "(a) not marked yet, out of 2" in feedback


def test_an_items_difficulty_leaves_out_what_waits(midterm):
    right = midterm.answers("00421")[0]
    graded = midterm.grade([["id", "1a"], ["00421", right], ["00422", "?!"]])
    first = item_statistics(graded.sat)[0]
    assert (first.students, first.difficulty, first.waiting) == (1, 1, 1)


@pytest.mark.parametrize("lines", [["ID,1a", "5101,8 km/s"], ["ID,1a,2b", "5101,8 km/s,"]])
def test_a_written_part_that_nobody_typed_waits(essay, lines):
    assert "To mark by hand: 1 answer" in grade(write("r.csv", *lines))
    assert totals() == {}
    assert "Nobody has a total yet" in Path("marks/report.html").read_text()
    grade("r.csv", "--marks", write("m.csv", "ID,2b", "5101,2.5"))
    assert totals() == {"5101": 3.5}


def test_a_written_part_that_others_typed_is_blank_and_said_so(essay):
    said = grade(write("r.csv", "ID,1a,2b", "5101,8 km/s,", "5102,8 km/s,No torque"))
    assert "2b is empty for 1 student, though others typed it" in said
    assert totals() == {"5101": 1}


@pytest.mark.parametrize("kind", ["csv", "xlsx", "escaped"])
def test_lines_survive_from_the_responses_to_the_decision(essay, kind):
    rows = [["ID", "2b"], ["5101", PROSE], ["5102", PROSE]]
    if kind == "escaped":  # as Excel stores a carriage return
        rows[1][1] = PROSE.replace("\n", "_x000D_\n")
    responses = write("r.csv", csv_text(rows)) if kind == "csv" else write_workbook("r.xlsx", answers=rows)
    grade(responses)
    first, second = table("marks/review.csv")
    assert first["response"] == f"'{PROSE}"
    assert first["rubric"].startswith("[1] Says that the torque is zero; [2] Links")
    first["points"] = "3"
    Path("marks/review.csv").write_text(csv_text([list(first), first.values(), second.values()], ";"))
    for _ in range(2):
        grade(responses)
        assert totals() == {"5101": 3}
    assert "zero,\n        - so L;" in Path("marks/feedback/5101.txt").read_text()


@pytest.mark.slow
def test_working_with_an_unchecked_line_waits_with_its_proposed_mark():
    shutil.copy(DATA / "derivations" / "circle.yaml", "axis.yaml")
    sound = "G M m/r^2 = m v^2/r\n\nv^2 = G M/r\nT^2 = 4 pi^2 r^3/(G M)"
    rows = [["ID", "2a"], ["5101", sound], ["5102", sound.replace("\n\n", "\nv = = r ^\n")]]
    grade(write("r.csv", csv_text(rows)))
    assert totals() == {"5101": 3}
    assert "2. v^2 = G M/r    [sound]" in Path("marks/feedback/5101.txt").read_text()
    (row,) = table("marks/review.csv")
    assert "2. v = = r ^    [not checked]" in row["why"]
    assert (row["student"], row["proposed"], row["points"]) == ("5102", "3", "")


@pytest.mark.parametrize("spec", ["derivations/circle.yaml", "sketches.yaml"])
def test_working_or_a_sketch_with_no_column_waits(spec):
    shutil.copy(DATA / spec, "axis.yaml")
    grade(write("r.csv", "ID,1a", "5101,8 km/s"))
    assert table("marks/gradebook.csv")[0]["2a"] == ""
    assert totals() == {}
