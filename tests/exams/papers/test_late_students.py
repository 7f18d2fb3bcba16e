"""A late student is added to a built exam, whatever has changed since it was printed."""

import json
import shutil
from pathlib import Path

import pytest
from quiz_class import DRAFT, RIGHT, build, grade, lay_out, papers, regrade, table, totals, write
from support import SAMPLES, pdf_pages, run_here

pytestmark = pytest.mark.usefixtures("quiz")


def enrol(row="5104,Ivo Marsh,"):
    write("roster.csv", Path("roster.csv").read_text().strip(), row)


def printed():
    own_files = [*Path("built/papers").iterdir(), *Path("built/keys").glob("*-solutions*")]
    stored = json.loads(Path("built/exam.json").read_text())["papers"]
    return {str(path): path.read_bytes() for path in own_files} | {
        paper["version"]: paper for paper in stored
    }


def test_other_papers_stay_though_specs_and_templates_have_changed():
    command = ("build", "exam.yaml", "--roster", "roster.csv", "--no-verify", "-o", "built")
    run_here(*command)
    before = printed()
    write("speed.yaml", Path("speed.yaml").read_text().replace("8000 km", "2000 km"))
    write("new/sheet.typ", "A new layout for << sheet.candidate.code >>")
    enrol()
    said = run_here(*command, "--templates", "new")
    assert "Left 3 papers as printed. The new ones are for Ivo Marsh (5104)" in said
    assert "Changed since the papers were printed: speed.yaml" in said
    run_here(*command, "--templates", "new")
    assert all(printed()[name] == content for name, content in before.items())
    assert "A new layout" in "".join(pdf_pages(Path("built/print.pdf").read_bytes())[-2:])
    assert all(
        name in pdf_pages(Path("built/keys/answer-key.pdf").read_bytes())[0] for name in ("Mira", "Ivo")
    )
    grade(write("r.csv", "ID,1a,1b,2a", f"5101,{RIGHT}", f"5104,{RIGHT}"))
    assert totals() == {"5101": 4, "5104": 4}


def test_an_exam_built_in_format_1_takes_a_late_student():
    shutil.copytree(SAMPLES / "built-exam", "built")
    stored = json.loads(Path("built/exam.json").read_text())["papers"]
    write(
        "roster.csv",
        "student,name",
        *(f"{paper['ids']['student']},{paper['name']}" for paper in stored),
        "99,Ivo Marsh",
    )
    run_here("build", SAMPLES / "midterm.yaml", "--roster", "roster.csv", *DRAFT, "-o", "built")
    assert json.loads(Path("built/exam.json").read_text())["papers"][:-1] == stored
    assert papers() == ["99"]
    grade("built/responses.csv")
    assert totals() == {
        row["student"]: float(row["total"]) for row in table("built/gradebook.csv") if row["total"]
    }


def test_a_late_student_has_the_regraded_points():
    lay_out("override-after-reweight")
    grade()
    regrade("--apply")
    enrol()
    assert "Wrote 1 paper of 3 points" in build()
    assert Path("built/keys/exam-before-regrade-1.json").exists()


def test_a_response_sheet_that_was_typed_in_is_left_alone():
    build()
    write("built/response-sheet.csv", "hours of typing")
    enrol()
    assert "response-sheet.csv has been typed in" in build()
    assert Path("built/response-sheet.csv").read_text() == "hours of typing\n"


def test_a_student_who_has_dropped_keeps_their_paper():
    build()
    write(
        "roster.csv",
        "Student ID,Name,Status",
        "5101,Mira Holt,",
        "5102,Omar Quill,Dropped",
        "5103,Tess Varga,",
    )
    build()
    assert papers() == ["5101", "5102", "5103"]
    write("roster.csv", "Student ID,Name", "5104,Ivo Marsh")
    assert "their papers are kept: Mira Holt" in build()
    assert papers() == ["5101", "5102", "5103", "5104"]


def test_the_class_is_not_added_again_under_other_ids():
    build()
    assert "has a paper in built already" in build("--roster", "roster.csv", "--id-column", "Email", status=2)


def test_other_problems_are_refused():
    build()
    write(
        "exam.yaml", Path("exam.yaml").read_text().replace("speed.yaml, axis.yaml", "axis.yaml, speed.yaml")
    )
    enrol()
    assert "now has other problems" in build(status=2)
