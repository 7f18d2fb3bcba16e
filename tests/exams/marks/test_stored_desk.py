"""Scans and decisions that were stored in format 1 still give the same marks."""

import shutil

from classroom import read_csv
from support import DATA, run_here

from apsides.exams.marks.desk.log import DeskLog
from apsides.exams.marks.desk.marked_class import MarkedClass
from apsides.exams.marks.desk.marks_file import read_marks
from apsides.exams.record import read_built_exam

SAMPLE = DATA / "format-1" / "scanned-exam"
# Ada made a listed mistake and carried it on. Ben has one item of a rubric. Di's only mark was undone.
TOTALS = {"001": "3", "002": "0.5", "003": "2", "004": ""}


def test_the_desk_opens_them():
    built = read_built_exam(SAMPLE)
    marked = MarkedClass(built, read_marks(SAMPLE / "marks"), DeskLog(SAMPLE / "marks", built.id).catch_up())
    assert [marked.row_of(student).total for student in ("001", "002", "003")] == [3, 0.5, 2]
    assert marked.row_of("004").waiting == ["1a", "1b"]


def test_grading_again_keeps_them(tmp_path):
    exam = shutil.copytree(SAMPLE, tmp_path / "exam")
    (exam / "marks" / "marks.json").unlink()
    run_here("grade", exam, "-o", exam / "marks")
    assert {row["student"]: row["total"] for row in read_csv(exam / "marks" / "gradebook.csv")} == TOTALS
