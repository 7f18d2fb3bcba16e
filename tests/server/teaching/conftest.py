import shutil

import pytest
from classroom import csv_text
from support import run_here
from teaching import EXAM, ROSTER, WRITTEN, Instructor, write_exam


@pytest.fixture(scope="session")
def built_once(tmp_path_factory):
    folder = tmp_path_factory.mktemp("teaching") / "course"
    write_exam(folder)
    (folder / "roster.csv").write_text(csv_text(ROSTER))
    options = ["--format", "markdown", "--no-verify", "-o", folder / "quiz"]
    run_here("build", folder / "quiz.yaml", "--roster", folder / "roster.csv", *options)
    return folder


@pytest.fixture
def instructor(built_once, tmp_path):
    """With papers that the command built."""
    return Instructor(shutil.copytree(built_once, tmp_path / "course"))


@pytest.fixture
def marking(instructor):
    """Ada has 1a right, Ben and Cy left it blank, and Di is absent. All three written answers wait."""
    typed = {"001": instructor.keys()["001"], "002": "", "003": ""}
    rows = [("student", "1a", "1b"), *((id, typed[id], WRITTEN[id]) for id in typed)]
    instructor.upload(f"{EXAM}/uploads/responses", rows)
    return instructor


@pytest.fixture(scope="session")
def scanned_once(tmp_path_factory):
    from scanned_class import write_course

    return write_course(tmp_path_factory.mktemp("scanned") / "course")


@pytest.fixture(scope="session")
def pile_taken_in_once(scanned_once, tmp_path_factory):
    folder = shutil.copytree(scanned_once, tmp_path_factory.mktemp("taken-in") / "course")
    run_here("scan", folder / "quiz", folder / "pile.pdf")
    run_here("grade", folder / "quiz", "-o", folder / "quiz-marks")
    return folder
