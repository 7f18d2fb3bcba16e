"""Room for working on an exam paper."""

import json
import re
from itertools import product
from pathlib import Path

import pytest
from quiz_class import build, write
from support import need_program, pdf_pages, run_here

from apsides.exams.papers.layout import read_layout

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


def test_no_box_leaves_the_page_however_tall_its_question_is():
    """Their heights run up to more than a page, which is 297 mm high with margins of 24 mm."""
    tall_fraction = "\n- " + r"$\dfrac{a}{\sqrt{1-\dfrac{r}{a}}}$"
    passages = ["SOME WORDS. " * 30, "\n\nA paragraph.", tall_fraction, r" $$\int_0^1 \frac{x}{y}\,dx$$ "]
    problems = []
    for number, (passage, times) in enumerate(product(passages, (1, 8, 14, 30))):
        text = json.dumps(f"Start.\n{passage * times}")
        parts = f"parts: [{{ask: Find one., answer: 1}}, {{ask: {text}, answer: 1}}]"
        write(f"long-{number}.yaml", "title: Long", "statement: A statement.", parts)
        problems.append(f"  - {{use: long-{number}.yaml, room: 8 cm}}")
    write("exam.yaml", *HEAD, "problems:", *problems)
    paper()
    (copy,) = read_layout(Path("built")).copies.values()
    assert len(copy.parts) == 32
    assert max(area.bottom for part in copy.parts.values() for area in part.areas) <= 297 - 24 + 0.1
