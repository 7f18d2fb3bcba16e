"""The same answers, override and regrade give the same marks on paper and through an LMS."""

import re
from pathlib import Path

import pytest
import sqlalchemy as sa
from lms_school import School
from quiz_class import build, table, write
from serving import hidden_fields
from support import run_here

from apsides.server.attempts import identifier
from apsides.server.storage.tables import outbox

# The numbers are fixed, so that both ways in ask the same: 8 km/s, 8 m/s^2 and 2000 km.
CIRCLE = """
title: A circular orbit
given: {r: 8000 km, GM: 5.12e14 m^3/s^2}
let: {v: sqrt(GM/r)}
statement: A probe circles a planet with $GM = {{ GM }}$ at a radius of {{ r }}.
parts:
  - {ask: Find its speed., answer: v, unit: km/s}
  - {ask: Find its acceleration., answer: v^2/r, unit: m/s^2}
"""
ELLIPSE = """
title: A bound orbit
given: {r_p: 1000 km, r_a: 3000 km}
statement: An orbit runs from {{ r_p }} to {{ r_a }} from the centre.
parts:
  - {ask: Find its semi-major axis., answer: KEY, unit: km, points: 2}
"""
WRONG_KEY = "r_p + r_a"
RIGHT_KEY = "(r_p + r_a)/2"
EXAM = """
title: Quiz
seed: a-seed-for-a-small-test-exam
problems: [{use: circle.yaml, points: 6}, ellipse.yaml]
"""
ITEMS = ("1a", "1b", "2a")  # worth 3, 3 and 2
ANSWERS = {
    "ann": ("8 km/s", "8 m/s^2", "2000 km"),
    "bob": ("6 km/s", "4.5 m/s^2", "4000 km"),  # 1b follows from his 1a, and 2a is the wrong key
    "cat": ("?!", "", "4000 km"),
}


class OnPaper:
    def __init__(self):
        write("roster.csv", "student", *ANSWERS)
        build()

    def hand_in(self, answers):
        rows = (",".join((student, *own)) for student, own in answers.items())
        write("responses.csv", ",".join(("student", *ITEMS)), *rows)
        run_here("grade", "built", "responses.csv", "-o", "marks")

    def give(self, student, points):
        rows = (f"{student},{item},{given}" for item, given in points.items())
        write("marks/overrides.csv", "student,item,points", *rows)
        run_here("grade", "built", "responses.csv", "-o", "marks")

    def regrade(self):
        run_here("regrade", "built", "responses.csv", "--exam", "exam.yaml", "-o", "marks", "--apply")

    def marks(self):
        columns = (*ITEMS, "total")
        rows = table("marks/gradebook.csv")
        return {row["student"]: [float(row[at]) if row[at] else None for at in columns] for row in rows}


class ByLti:
    def __init__(self):
        self.school = School(Path.cwd() / "db", Path.cwd())
        self.school.choose(exam="exam")
        self.class_page = self.school.launch("teacher", "physics/0").location

    def hand_in(self, answers):
        for student, (speed, acceleration, axis) in answers.items():
            url = self.school.launch(student, "physics/0").location
            self.school.answer(url, 1, a=speed, b=acceleration)
            self.school.answer(url, 2, a=axis)

    def give(self, student, points):
        page = self.school.browser.get(self.class_page).text
        url = re.search(rf'href="(/lti/class/students/[^"]+)">{student.title()}<', page)[1]
        boxes = {f"points-answer-{item}": given for item, given in points.items()}
        assert self.school.browser.post(url, data=boxes).status_code == 303

    def regrade(self):
        url = self.class_page.replace("?", "/regrade?")
        preview = self.school.browser.get(url).text
        assert self.school.browser.post(url, data=hidden_fields(preview)).status_code == 303

    def marks(self):
        return {student: self._marks_of(student) for student in ANSWERS}

    def _marks_of(self, student):
        """The total is the one that goes to the LMS."""
        items = [mark.earned for attempt in self.school.work(student) for mark in attempt.item_marks()]
        queued = sa.select(outbox.c.score).where(outbox.c.student == identifier(student))
        with self.school.database.reading() as connection:
            return [*items, connection.scalar(queued)]


@pytest.mark.parametrize("way_in", [OnPaper, ByLti])
def test_the_same_work_gets_the_same_marks(way_in, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("exam.yaml", EXAM)
    write("circle.yaml", CIRCLE)
    write("ellipse.yaml", ELLIPSE.replace("KEY", WRONG_KEY))
    course = way_in()

    course.hand_in(ANSWERS)
    # Online, an unreadable answer can be typed again. On paper it waits for the teacher.
    undecided = [None, 0, 2, None] if way_in is OnPaper else [0, 0, 2, 2]
    assert course.marks() == {"ann": [3, 3, 0, 6], "bob": [0, 3, 2, 5], "cat": undecided}

    course.give("cat", {"1a": 1.5, "2a": 0.5})
    assert course.marks() == {"ann": [3, 3, 0, 6], "bob": [0, 3, 2, 5], "cat": [1.5, 0, 0.5, 2]}

    write("ellipse.yaml", ELLIPSE.replace("KEY", RIGHT_KEY))
    course.regrade()
    assert course.marks() == {"ann": [3, 3, 2, 8], "bob": [0, 3, 0, 3], "cat": [1.5, 0, 0.5, 2]}
