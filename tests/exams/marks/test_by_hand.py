"""Points that are given with --marks. The quiz's items are worth 1, 1 and 2."""

from pathlib import Path

import pytest
from openpyxl import load_workbook
from quiz_class import RIGHT, build, grade, lay_out, regrade, table, totals, write, write_workbook
from support import DATA

pytestmark = pytest.mark.usefixtures("quiz")


def cells(student):
    (row,) = [row for row in table("marks/gradebook.csv") if row["student"] == student]
    return list(row.values())[2:]


@pytest.mark.parametrize(
    "lines",
    [
        ["ID,1a,1b,2a", "5101,1,0.5,2"],
        ["ID;1a;1b;2a;Total", "5101;1;0,5;2,0;3,5"],
        ["Email,Q1 (a),Q1 (b),2", "mholt@example.edu,1 pt,.5,2"],
        ["student,item,points", "5101,1a,1", "5101,1b,0.5", "5101,2a,2"],
        ["student,item,answer", "5101,1a,1", "5101,1b,0.5", "5101,2a,2"],
        ["student,item,answer,mark", "5101,1a,7,1", "5101,1b,7,0.5", "5101,2a,7,2"],
        ["ID,1a,1a points,Points - 1b,1b comment,2a [Score]", "5101,8 km/s,1,0.5,Untidy,2"],
        ["ID,1a (out of 10),1b,2a", "5101,10,2 of 4,2"],
    ],
)
def test_an_exam_marked_wholly_on_paper(lines):
    grade("--marks", write("m.csv", *lines))
    assert cells("5101") == ["1", "0.5", "2", "3.5"]
    assert cells("5102") == ["", "", "", ""]


def test_the_sheet_that_build_writes_is_filled_in():
    build()
    book = load_workbook("built/mark-sheet.xlsx")
    assert [cell.value for cell in book.active[1]][3:] == ["1a (out of 1)", "1b (out of 1)", "2a (out of 2)"]
    book.active["D2"], book.active["E2"], book.active["F2"] = 1, "0,5", 1.25
    book.save("built/mark-sheet.xlsx")
    assert "Put --marks before it" in grade("built/mark-sheet.xlsx", status=2)
    grade("--marks", "built/mark-sheet.xlsx")
    assert totals() == {"5101": 2.75}


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        ("2.5", "2.5 is more than the maximum of 2"),
        ("absent", '"absent" is not a number of points'),
        ("-1", '"-1" is not'),
        ("nan", '"nan" is not'),
        ("1/2", '"1/2" is not'),
        ("01-May", "a spreadsheet has turned the points into a date"),
    ],
)
def test_a_cell_that_is_no_mark_is_named(cell, said):
    message = grade("responses.csv", "--marks", write("m.csv", "ID,2a", f"5102,{cell}"), status=2)
    assert f"m.csv:2: Omar Quill (5102), 2a: {said}" in message
    assert not Path("marks").exists()


@pytest.mark.parametrize(
    ("heading", "said"), [("3a", "their paper has no such item"), ("Q1", '"Q1" names no item')]
)
def test_points_for_no_item_are_refused(heading, said):
    assert said in grade("--marks", write("m.csv", f"ID,2a,{heading}", "5101,1,1"), status=2)


def test_points_as_the_paper_rounds_them_are_full_marks():
    write(
        "exam.yaml",
        "format: 1",
        "title: T",
        "seed: a-seed-for-a-small-test",
        "problems: [{use: speed.yaml, points: 2.6666}]",
    )
    grade("--marks", write("m.csv", "ID,1a,1b", "5101,1.33,1.33"))
    assert totals() == {"5101": 2.6666}


def test_an_empty_cell_leaves_the_graders_mark():
    said = grade("responses.csv", "--marks", write("m.csv", "ID,1b,2a", "5101,,", "5102,,1.5"))
    assert totals() == {"5101": 4, "5102": 3.5, "5103": 1}
    assert "Your points replace the grader's for 1 answer, in 2a" in said


def test_a_student_with_marks_and_no_responses_waits_for_the_rest():
    grade(write("r.csv", "ID,1a,1b,2a", f"5101,{RIGHT}"), "--marks", write("m.csv", "ID,2a", "5102,1"))
    assert cells("5102") == ["", "", "1", ""]


def test_an_item_that_only_the_marks_file_has_waits_in_every_run():
    write("r.csv", "ID,1a,1b", "5101,8 km/s,8 m/s^2")
    for marks in (["--marks", write("m.csv", "ID,2a", "5101,")], [], []):
        grade("r.csv", *marks)
        assert cells("5101") == ["1", "1", "", ""]


def test_two_files_may_share_the_work_but_not_disagree():
    first = write("a.csv", "ID,1a,1b,2a", "5101,1,1,")
    grade("--marks", first, "--marks", write_workbook("b.xlsx", marks=["ID,1b,2a", [5101, 1, 0.5]]))
    assert totals() == {"5101": 2.5}
    said = grade("--marks", first, "--marks", write("c.csv", "ID,1b", "5101,0"), status=2)
    assert "c.csv:2: Mira Holt (5101), 1b: this gives 0 of 1, but a.csv:2 gives 1 of 1" in said


@pytest.mark.parametrize("name", ["overrides.csv", "review.csv"])
def test_a_clash_with_a_decision_is_refused(name):
    write(f"marks/{name}", "student,item,points,note", "5102,2a,1,Good start")
    said = grade("responses.csv", "--marks", write("m.csv", "ID,2a", "5102,2"), status=2)
    assert "m.csv:2 gives Omar Quill (5102) 2 of 2 for 2a, but" in said
    assert f"{name}:2 gives 1" in said
    grade("responses.csv", "--marks", write("m.csv", "ID,2a", "5102,1"))
    assert "Good start" in Path("marks/feedback/5102.txt").read_text()


def test_marks_outlive_their_file_and_can_be_changed_or_taken_back():
    grade("responses.csv", "--marks", write("m.csv", "ID,2a", "5102,1", "5103,1"))
    Path("m.csv").unlink()
    grade("responses.csv", "--replace")
    assert totals() == {"5101": 4, "5102": 3, "5103": 2}
    assert "(2a 1 → 2)" in grade("responses.csv", "--marks", write("m.csv", "ID,2a", "5102,2", "5103,"))
    assert totals() == {"5101": 4, "5102": 4, "5103": 2}
    kept = Path("marks/marks-by-hand.csv")
    kept.write_bytes(kept.read_bytes().replace(b"1 of 2", b""))
    grade()
    assert totals()["5103"] == 1


def test_a_row_with_a_nickname_still_counts_the_second_time():
    for points in (1, 2):
        grade("responses.csv", "--marks", write("m.csv", "ID,Name,2a", f"5102,Sparky,{points}"))
        assert totals()["5102"] == 2 + points


def test_leaving_out_the_responses_erases_no_marks():
    grade()
    marks = write("m.csv", "ID,2a", "5101,1", "5102,1", "5103,1")
    assert "Give all the response files together" in grade("--marks", marks, status=2)


def test_a_strangers_row_is_set_aside():
    said = grade("responses.csv", "--marks", write("m.csv", "ID,2a", "7777,1"))
    assert "m.csv:2: 7777 is not on the roster" in said
    assert table("marks/unmatched.csv")[0]["2a"] == "1"


def test_unnamed_papers_need_their_version_only_once():
    build("--versions", 2)
    grade("--marks", write("a.csv", "Name,version,1a,1b", "Al,1,1,1", "Bo,2,0,1"))
    grade("--marks", write("b.csv", "Name,2a", "Al,2", "Bo,1"))
    assert totals() == {"Al": 4, "Bo": 2}


def test_marks_keep_their_share_when_the_points_change():
    lay_out("override-after-reweight")
    Path("marks/overrides.csv").unlink(missing_ok=True)
    build()
    marks = write("m.csv", "ID,2a", "5102,1")
    regrade("--marks", marks, "--apply")
    assert cells("5102")[2] == "0.5"
    grade("responses.csv", "--marks", marks)
    assert cells("5102")[2] == "0.5"
    more = write("more.csv", "ID,2a", "5103,1")
    assert "Say what these are out of" in grade("responses.csv", "--marks", more, status=2)


def test_nothing_to_grade_is_said():
    assert "Give a file of responses, or" in grade("--counts", "last", status=2)
    assert "It holds no points" in grade("--marks", "built/mark-sheet.csv", status=2)


def test_sub_parts_take_marks_decisions_and_rulings():
    write("speed.yaml", (DATA / "sub-parts.yaml").read_text())
    write("marks/overrides.csv", "student,item,points", "5101,1a(ii),1.5")
    grade("--marks", write("m.csv", "ID,1a.i,1a.ii,1b,2a", "5101,1,,0,2"))
    assert cells("5101") == ["1", "1.5", "0", "2", "4.5"]
    grade("--drop", "1a")
    assert totals() == {"5101": 2}
