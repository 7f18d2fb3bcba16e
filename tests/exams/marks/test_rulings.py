"""Dropping a part, and giving everyone its points."""

from pathlib import Path

import pytest
from quiz_class import build, grade, table, totals, write

pytestmark = pytest.mark.usefixtures("quiz")


def test_a_dropped_part_counts_for_nobody_until_its_row_is_deleted():
    write("lms.csv", "Student,ID,Quiz 3 (7)", "Points Possible,,30", "Omar Quill,5102,")
    assert "of 3." in grade("responses.csv", "--drop", "1b", "--gradebook", "lms.csv")
    grade()
    assert totals() == {"5101": 3, "5102": 1, "5103": 1}
    assert table("marks/upload-lms.csv")[1]["Quiz 3 (7)"] == "10.00"
    assert "Total: 1 of 3" in Path("marks/feedback/5102.txt").read_text()
    write("marks/rulings.csv", "part,ruling,note")
    grade()
    assert totals() == {"5101": 4, "5102": 2, "5103": 1}


def test_full_marks_go_to_all_who_sat_and_end_the_waiting():
    grade(write("r.csv", "ID,1a,1b,2a", "5101,8 km/s,,?!", "5102,1 km/s,,"), "--full-marks", "2a")
    assert totals() == {"5101": 3, "5102": 2}
    assert table("marks/review.csv") == []


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (["--drop", "3c"], 'the exam has no part "3c"'),
        (["--drop", "1", "--full-marks", "1a"], "has another ruling"),
        (["--drop", "1,2"], "would drop every part"),
    ],
)
def test_rulings_that_cannot_be_followed(flags, said):
    assert said in grade("responses.csv", *flags, status=2)


def test_a_drawn_problem_is_named_by_its_id():
    exam = Path("exam.yaml")
    spec = Path("axis.yaml").read_text().replace("kepler-orbits", "drawn")
    write("bank/axis.yaml", spec)
    write("bank/other.yaml", spec.replace("3000 km", "5000 km"))
    exam.write_text(exam.read_text().replace("axis.yaml", "{draw: 1, topic: drawn, points: 2}"))
    build("--versions", 6, "--bank", "bank")
    has_axis = [row["answer"] == "2000 km" for row in table("built/key.csv") if row["item"] == "2a"]
    assert len(set(has_axis)) == 2
    assert "Name each that you mean: axis:a and other:a" in grade("built/key.csv", "--drop", "2a", status=2)
    assert "mean 4.00 of 4" in grade("built/key.csv", "--drop", "axis:a")
    expected = [("2", "2") if dropped else ("4", "4") for dropped in has_axis]
    assert [(row["total"], row["out_of"]) for row in table("marks/gradebook.csv")] == expected
