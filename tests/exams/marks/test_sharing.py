"""Equal unreadable answers are decided once, where that is fair."""

from pathlib import Path

import pytest
from classroom import csv_text
from quiz_class import build, grade, table, write

pytestmark = pytest.mark.usefixtures("quiz")


@pytest.fixture
def keys():
    """Of 2a, which now differs between students."""
    spec = Path("axis.yaml")
    spec.write_text(
        spec.read_text().replace("r_a: 3000 km", "r_a: {from: 2000, to: 9000, step: 200, unit: km}")
    )
    build()
    answers = [row["answer"] for row in table("built/key.csv") if row["item"] == "2a"]
    assert len(set(answers)) == 3
    return answers


def points_after(text, *decisions):
    """Everyone answers 2a with this text, and the first rows of the review list are decided."""
    write("responses.csv", "ID,2a", *(f"{student},{text}" for student in (5101, 5102, 5103)))
    grade()
    rows = table("marks/review.csv")
    assert rows[0]["alike"].startswith("3 students") != ("[image]" in text)
    for row, decision in zip(rows, decisions, strict=False):
        row |= decision
    Path("marks/review.csv").write_text(csv_text([list(rows[0]), *(row.values() for row in rows)]))
    grade()
    grade()
    return [row["2a"] for row in table("marks/gradebook.csv")]


def test_points_hold_for_those_with_the_same_key():
    assert points_after("2000 km?!", {"points": "1.5", "note": "See me"}) == ["1.5", "1.5", "1.5"]
    assert "See me" not in Path("marks/feedback/5102.txt").read_text()
    assert "also holds for Omar Quill (5102) and Tess Varga (5103)" in grade()


@pytest.mark.parametrize("points", ["2", "0"])
def test_points_do_not_pass_to_another_key(keys, points):
    assert points_after(f"{keys[0]}?!", {"points": points}) == [points, "", ""]


def test_a_reading_is_marked_by_each_students_own_key(keys):
    assert points_after(f"{keys[1]}?!", {"read_as": keys[1]}) == ["0", "2", "0"]


@pytest.mark.parametrize("decision", [{"points": "0"}, {"read_as": "No answer"}])
def test_what_is_no_answer_earns_nothing_by_any_key(keys, decision):
    assert points_after("no idea", decision) == ["0", "0", "0"]


def test_decisions_that_differ_are_not_passed_on():
    assert points_after("2000 km?!", {"points": "1"}, {"points": "2"}) == ["1", "2", ""]


def test_two_pictures_are_not_equal():
    assert points_after("[image]", {"points": "2"}) == ["2", "", ""]
