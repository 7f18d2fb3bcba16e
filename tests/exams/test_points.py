"""Whole and half points."""

import json
from pathlib import Path

import lms_readers
import pytest
from lms_school import School
from quiz_class import build, grade, table, totals, write
from support import DATA, run_here

from apsides.exams.points import points_by_part

HEAD = ("title: Quiz", "seed: a-seed-for-a-small-exam")
# The spec's parts are worth 1, 2 and 1. Out of 5, that is 1.25, 2.5 and 1.25.
FIVE_POINTS = "problems: [{use: satellite.yaml, points: 5}]"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("satellite.yaml", (DATA / "sub-parts.yaml").read_text())
    write("exam.yaml", *HEAD, "round_points: half", FIVE_POINTS)
    write("roster.csv", "student", "ann")
    write("responses.csv", "student,1a.i,1a.ii,1b", "ann,,,12.5 GJ")


def key_points():
    return [float(row["points"]) for row in table("built/key.csv")]


@pytest.mark.parametrize(
    ("own", "total", "rounding", "expected"),
    [
        ([2, 1], 4, "half", [2.5, 1.5]),
        ([2, 1], 4, "whole", [3, 1]),
        ([1, 1, 1], 4, "whole", [1, 1, 2]),
        ([20, 1, 1], 4, "whole", [2, 1, 1]),
        ([10, 9, 0.1, 0.1], 5, "whole", [2, 1, 1, 1]),
        ([0.7, 1.3], None, "half", [0.5, 1.5]),
        ([2, 1], 0, "whole", [0, 0]),
        ([2, 1], 4, "no", [8 / 3, 4 / 3]),
    ],
)
def test_how_points_are_shared(load, own, total, rounding, expected):
    parts = ", ".join(f"{{ask: Find it., answer: 1, points: {points}}}" for points in own)
    variant = load(f"title: T\nstatement: S\nparts: [{parts}]").variant(0)
    assert list(points_by_part(variant, total, rounding).values()) == pytest.approx(expected)


def test_the_paper_and_grade_use_the_rounded_points():
    grade()
    assert key_points() == [1, 2.5, 1.5]
    assert "kinetic energy. *[1.5 points]*" in Path("built/papers/ann.md").read_text()
    assert totals() == {"ann": 1.5}


def test_an_older_template_prints_the_rounded_points_and_the_lead_in():
    each_part = "<% for item in sheet.items %><% for part in item.variant.parts %>"
    write(
        "own/sheet.md",
        each_part,
        "<< part.ask >> = << part.points * item.weight >>",
        "<% endfor %><% endfor %>",
    )
    build("--roster", "roster.csv", "--templates", "own")
    paper = Path("built/papers/ann.md").read_text()
    assert "The radius of its orbit" in paper
    assert "kinetic energy. = 1.5" in paper


def test_points_are_exact_until_a_regrade_asks_for_rounding():
    write("exam.yaml", *HEAD, FIVE_POINTS)
    grade()
    assert key_points() == [1.25, 2.5, 1.25]
    assert "round_points" not in json.loads(Path("built/exam.json").read_text())["settings"]
    write("exam.yaml", *HEAD, "round_points: whole", FIVE_POINTS)
    run_here("regrade", "built", "responses.csv", "--exam", "exam.yaml", "-o", "marks", "--apply")
    assert key_points() == [1, 3, 1]
    assert totals() == {"ann": 1}


def test_an_lti_assignment_has_the_same_points(tmp_path):
    school = School(tmp_path / "db", tmp_path)
    school.choose(exam="exam")
    url = school.launch("ann", "physics/0").location
    school.answer(url, 1, **{"a.ii": "7109 s"})
    (attempt,) = school.work("ann")
    marks = [(mark.item, mark.points, mark.earned) for mark in attempt.item_marks()]
    assert marks == [("1a.i", 1, 0), ("1a.ii", 2.5, 2.5), ("1b", 1.5, 0)]


@pytest.mark.parametrize("lms", ["moodle", "canvas", "qti21"])
def test_a_quiz_file_has_the_same_points(lms):
    run_here("export", "exam.yaml", "--to", lms, "--variants", "1", "-o", "quiz")
    gaps = getattr(lms_readers, lms)(Path("quiz").read_bytes())
    points = [gap.points for gap in gaps]
    assert [5 * each / sum(points) for each in points] == pytest.approx([1, 2.5, 1.5])
    assert all("The radius of its orbit" in gap.text for gap in gaps[:1])


@pytest.mark.parametrize(
    ("points", "message"),
    [(2, "one would get none. Set its `points` to 3 or more"), (4.5, "whole points cannot add up to")],
)
def test_an_impossible_request_is_refused(points, message):
    write("exam.yaml", *HEAD, "round_points: whole", f"problems: [{{use: satellite.yaml, points: {points}}}]")
    for said in (build(status=2), run_here("check", "exam.yaml", status=2)):
        assert "exam.yaml:4: problems.1.points: satellite.yaml" in said
        assert message in said


def test_a_new_exam_file_has_half_points():
    Path("exam.yaml").unlink()
    run_here("new", "--exam", "exam")
    build()
    assert all(points > 0 and points % 0.5 == 0 for points in key_points())
