"""A command is killed before each change that it makes on disk. Run again, it ends as if it never was."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from classroom import csv_text
from quiz_class import DRAFT, build, grade, lay_out, table, totals, write
from support import run_here

from apsides.exams.folders import Results

pytestmark = [pytest.mark.usefixtures("quiz"), pytest.mark.skipif(os.name == "nt", reason="needs fork")]

# Copies the folder `start` for each point, and there runs the command in a child that kills itself.
KILLER = """
import json, os, shutil, signal, sys
from itertools import count
from apsides.cli import main
import apsides.exams.marks.workflow, apsides.exams.papers.building, apsides.spreadsheets.workbooks

def run(point):
    steps = count(1)
    def hook(event, arguments):
        opens_to_write = event == "open" and isinstance(arguments[2], int) and arguments[2] & os.O_CREAT
        changes = opens_to_write or event in ("os.rename", "os.remove", "os.rmdir")
        if changes and "openpyxl" not in str(arguments[0]) and next(steps) == point:
            os.kill(os.getpid(), signal.SIGKILL)
    sys.addaudithook(hook)
    main()

for point in count(1):
    shutil.copytree("start", f"killed-{point}")
    if not os.fork():
        os.chdir(f"killed-{point}")
        run(point)
    if not os.WIFSIGNALED(os.wait()[1]):
        os.rename(f"killed-{point}", "whole")
        break
"""


def killed_at_each_point(command):
    """The folders that the kills left, each made the current one in turn; and the files of a whole run."""
    root = Path.cwd()
    shutil.copytree(root, root / "start", ignore=shutil.ignore_patterns("start"))
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    subprocess.run([sys.executable, "-c", KILLER, *command], capture_output=True, check=True, env=environment)
    folders = list(root.glob("killed-*"))
    assert len(folders) > 10
    for folder in folders:
        os.chdir(folder)
        yield files_in(root / "whole")


def files_in(folder):
    """A workbook holds the time, a report the notes of one run, and a regrade may keep one more old record."""
    names = (path.relative_to(folder) for path in folder.rglob("*"))
    return {
        str(name): (folder / name).read_bytes()
        if name.suffix in (".csv", ".md", ".txt") or name.name == "exam.json"
        else None
        for name in names
        if "before-regrade-2" not in name.name
    }


def decide_one_answer():
    write("responses.csv", "ID,1a,2a", "5101,8 km/s,?!", "5102,?!,2000 km")
    grade()
    first, second = table("marks/review.csv")
    rows = [first | {"points": "1", "note": "Method", "By": "LR"}, second | {"note": "Later", "By": "JS"}]
    Path("marks/review.csv").write_text(csv_text([list(rows[0]), *(row.values() for row in rows)]))


def test_grade():
    decide_one_answer()
    for whole in killed_at_each_point(["grade", "built", "responses.csv", "-o", "marks"]):
        grade()
        assert totals() == {"5101": 2}  # the other student still waits
        assert files_in(Path.cwd()) == whole


def test_regrade():
    decide_one_answer()
    write(
        "exam-after.yaml", Path("exam.yaml").read_text().replace("axis.yaml", "{use: axis.yaml, points: 6}")
    )
    command = [
        "regrade",
        "built",
        "responses.csv",
        "--exam",
        "exam-after.yaml",
        "-o",
        "marks",
        "--no-verify",
        "--apply",
    ]
    for whole in killed_at_each_point(command):
        run_here(*command)
        assert totals() == {"5101": 4}
        assert table("marks/gradebook.csv")[1]["2a"] == "6"
        assert files_in(Path.cwd()) == whole


@pytest.mark.parametrize("is_late", [False, True])
def test_build(is_late):
    if is_late:
        build()
        lay_out("option-given-twice")
    late = ["--roster", "section-b.csv"] if is_late else []
    command = ["build", "exam.yaml", "--roster", "roster.csv", *late, *DRAFT[:-1], "-o", "built"]
    for whole in killed_at_each_point(command):
        run_here(*command)
        assert files_in(Path.cwd()) == whole


def test_papers_that_are_half_replaced_are_not_graded():
    build()
    write("speed.yaml", Path("speed.yaml").read_text().replace("8000 km", "2000 km"))
    refusals = 0
    for _ in killed_at_each_point(
        ["build", "exam.yaml", "--roster", "roster.csv", *DRAFT, "-o", "built", "--replace"]
    ):
        record = json.loads(Path("built/exam.json").read_text())
        radius = "8000" if "8000 km" in record["specs"][0]["text"] else "2000"
        if not all(
            radius in paper.read_text().replace("\u202f", "") for paper in Path("built/papers").iterdir()
        ):
            assert "Run that build again" in grade(status=2)
            refusals += 1
    assert refusals


def test_two_runs_do_not_write_to_one_folder_at_once():
    grade()
    exam = json.loads(Path("built/exam.json").read_text())["id"]
    with Results(Path("marks"), "grade", exam):
        assert "Another `apsides` is writing" in grade(status=2)
