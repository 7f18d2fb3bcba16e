"""Room for working on an exam paper."""

import json
import re
from itertools import product
from pathlib import Path

import pytest
from quiz_class import build, write
from support import need_program, pdf_pages, run_here

from apsides.files import shipped

SPEC = """
title: Room
statement: A statement.
parts:
  - {ask: Find one., answer: 1}
  - ask: A lead-in.
    parts:
      - {ask: Find two., answer: 2, points: 3}
      - {ask: Find three., answer: 3, room: 5 cm}
  - {ask: Explain., type: written, solution: So., rubric: [{for: Says so, points: 2}]}
"""
HEAD = ("title: Quiz", "seed: a-seed-for-a-small-exam")
BUILD = ("build", "exam.yaml", "--versions", "1", "--no-verify", "--no-solutions", "-o", "built")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("room.yaml", SPEC)


def paper(*options):
    run_here(*BUILD, *options)
    (path,) = Path("built/papers").iterdir()
    return path


def questions_in_html():
    return paper("--format", "html").read_text().split('<div class="question')[1:]


def millimetres(question):
    left_over = re.search(r'<div style="height: ([\d.]+)mm', question)[1]
    return 8 * question.count('class="line"') + float(left_over)


@pytest.mark.parametrize(
    ("for_exam", "for_problem", "expected"),
    [
        ("", "", [24, 48, 50, 48]),
        ("room: 0", "", [0, 0, 50, 0]),
        ("room: 0", "room: 3 lines", [24, 24, 24, 24]),
        ("", "room: {b: 1.5cm, b(i): 100 mm}", [24, 100, 15, 48]),
    ],
)
def test_who_sets_the_room(for_exam, for_problem, expected):
    write("exam.yaml", *HEAD, for_exam, "problems:", "  - use: room.yaml", f"    {for_problem}")
    assert list(map(millimetres, questions_in_html())) == expected


def test_a_written_answer_has_ruled_lines_and_no_box():
    write("exam.yaml", *HEAD, "problems: [room.yaml]")
    questions = questions_in_html()
    assert ["Answer box" in question for question in questions] == [True, True, True, False]
    assert [question.startswith(" ruled") for question in questions] == [False, False, False, True]


@pytest.mark.parametrize(
    ("room", "message"),
    [
        ("5", "in mm, cm or lines"),
        ("-1 cm", "in mm, cm or lines"),
        ("{a: 2 in}", "in mm, cm or lines"),
        ("300 cm", "at most 200 cm"),
        ("{d: 1 cm}", 'no part "d". Its parts are a, b.i, b.ii, c'),
        ("{b.i: 1 cm, bi: 2 cm}", "names a part twice"),
    ],
)
def test_room_that_cannot_be_given_is_refused(room, message):
    write("exam.yaml", *HEAD, f"problems: [{{use: room.yaml, room: {room}}}]")
    said = build("--versions", "1", status=2)
    assert "exam.yaml:3: problems.1.room" in said
    assert message in said


@pytest.fixture(params=["typst", pytest.param("pdflatex", marks=pytest.mark.slow)])
def route(request):
    if request.param == "typst":
        return []
    need_program("pdflatex")
    return ["--pdflatex"]


def test_no_question_is_parted_from_its_room_or_its_lead_in(route):
    problems = [f"  - {{use: room.yaml, room: {room} mm}}" for room in range(5, 226, 11)]
    write("exam.yaml", *HEAD, "problems:", *problems)
    pages = pdf_pages(paper(*route).read_bytes())
    assert sum(page.count("Find ") for page in pages) == 3 * len(problems)
    for page in pages:
        assert page.count("Find ") == page.count("Answer")
        assert page.count("A lead-in") == page.count("Find two")


def test_room_larger_than_a_page_runs_on(route):
    write("exam.yaml", *HEAD, "problems: [{use: room.yaml, room: {a: 60 cm}}]")
    first, second, third, *_ = pdf_pages(paper(*route).read_bytes())
    assert "Find one" in first
    assert "Answer" not in first + second
    assert "Answer" in third


def test_a_question_is_measured_wherever_that_changes_the_pages():
    """The same paper from a template that measures every question. Their lengths run up to more than a page."""
    passages = ["Some words. " * 30, "\n\nA paragraph.", "\n- An item", r" $$\int_0^1 \frac{x}{y}\,dx$$ "]
    problems = []
    for number, (passage, times) in enumerate(product(passages, (1, 4, 9, 30))):
        text = json.dumps(f"Start.\n{passage * times}")
        spec = ("title: Long", f"statement: {text}", f"parts: [{{ask: {text}, answer: 1}}]")
        write(f"long-{number}.yaml", *spec)
        problems.append(f"  - {{use: long-{number}.yaml, room: 9 cm}}")
    write("exam.yaml", *HEAD, "problems:", *problems)
    ours = paper("--no-codes").read_bytes()
    template = (shipped("templates") / "sheet.typ").read_text(encoding="utf-8")
    assert "if must-fit" in template
    Path("own").mkdir()
    Path("own/sheet.typ").write_text(template.replace("if must-fit", "if false"), encoding="utf-8")
    assert paper("--no-codes", "--replace", "--templates", Path("own").resolve()).read_bytes() == ours
