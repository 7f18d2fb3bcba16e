"""The examples in the students' guide, and in the table of decimals."""

import re
from pathlib import Path

import pytest

from apsides.grading import compile_key

DOCS = Path(__file__).parents[2] / "docs"
GUIDE = (DOCS / "answers.md").read_text("utf-8")
ROWS = [line.split("|")[1:-1] for line in GUIDE.splitlines() if line.startswith("|") and "`" in line]
SYMBOLS = dict.fromkeys(["x", "y", "theta", "r_0"], "positive")


def examples(cell):
    return re.findall("`(.+?)`", cell)


def key_for(kind, answer):
    if kind == "choice":
        return {"type": kind, "answer": answer.split(", "), "options": ["circle", "ellipse", "parabola"]}
    options = {"variable": "r"} if kind == "range" else {}
    options |= {"symbols": SYMBOLS} if kind in ("formula", "equation") else {}
    return {"type": kind, "answer": answer, **options}


@pytest.mark.parametrize("row", [row for row in ROWS if not examples(row[0])], ids=lambda row: row[1])
def test_each_spelling_is_right(row):
    grader = compile_key(key_for(row[0].strip().lower(), *examples(row[1])))
    assert {grader.grade(text).status for text in examples(row[2])} == {"correct"}


@pytest.mark.parametrize("row", [row for row in ROWS if examples(row[0])], ids=lambda row: row[0])
def test_each_unclear_answer_is_refused_and_its_cures_are_read(row):
    (unclear,) = examples(row[0])
    grader = compile_key(key_for("quantity", "1 m") if unclear[0].isdigit() else key_for("formula", "x"))
    assert grader.grade(unclear).status == "unreadable"
    assert all(grader.grade(cure).is_attempt for cure in examples(row[1]))


def test_the_opening_examples_get_full_marks():
    opening = examples(GUIDE.partition("|")[0])
    grader = compile_key(key_for("quantity", "7660 m/s"))
    assert {grader.grade(text).status for text in opening} == {"correct"}


def test_decimals_pass_and_fail_as_the_table_says():
    page = (DOCS / "comparing-answers.md").read_text("utf-8")
    rows = [line.split("|")[1:-1] for line in page.splitlines() if line.startswith("| `")]
    assert rows
    for key, passes, fails in rows:
        grader = compile_key({"type": "formula", "answer": examples(key)[0], "symbols": {"r": "positive"}})
        assert {grader.grade(text).status for text in examples(passes)} == {"correct"}
        assert {grader.grade(text).status for text in examples(fails)} == {"incorrect"}
