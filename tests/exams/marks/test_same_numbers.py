"""Students who drew the same numbers are marked together, but each by their own paper."""

from dataclasses import replace

import pytest
from classroom import Class, small_exam

from apsides.exams.marks.whole_class import mark_class
from apsides.exams.responses.matching import HandedIn

QUICK = ("--format", "markdown", "--no-verify", "--no-solutions")
ONE_DRAW = """
format: 1
title: A walk
topic: tests
given: {d: 6 m, t: 2 s}
statement: You walk {{ d }} in {{ t }}.
let: {v: d/t}
parts:
  - {ask: How fast?, answer: v}
  - {ask: How far in twice the time?, answer: 2*v*t}
  - {ask: Which is it?, type: choice, conceptual: true, options: [A walk, A run, A drive, A flight], answer: A walk}
"""


def papers_of(tmp_path, count, *lines):
    exam = small_exam(tmp_path, *lines, spec=ONE_DRAW)
    built = Class(tmp_path, exam, "", "--versions", str(count), *QUICK).built
    return built.settings, list(built.papers)


def marked(settings, papers, answers):
    work = [HandedIn(paper.owner, paper, own) for paper, own in zip(papers, answers, strict=True)]
    return mark_class(settings, work)


def with_first_key(paper, **changes):
    (question,) = paper.questions
    first, *others = question.keys
    return replace(paper, questions=(replace(question, keys=(first._replace(**changes), *others)),))


def test_stored_keys_and_points_that_differ_are_kept_apart(tmp_path):
    settings, (paper,) = papers_of(tmp_path, 1)
    papers = [paper, with_first_key(paper, answer="4 m/s"), with_first_key(paper, points=5), paper]
    results = marked(settings, papers, [{"1a": "3 m/s"}] * 4)
    assert [result.total for result in results] == [1, 0, 5, 1]


def test_a_letter_means_the_option_that_each_paper_printed(tmp_path):
    settings, papers = papers_of(tmp_path, 12, "shuffle: true")
    right = [paper.questions[0].keys[2].options[0] == "A walk" for paper in papers]
    assert True in right and False in right
    results = marked(settings, papers, [{"1c": "(A)"}] * 12)
    assert [result.total == 1 for result in results] == right


@pytest.mark.slow
def test_in_a_large_class_nobody_gets_the_marks_or_the_carried_error_of_another(tmp_path):
    settings, (paper,) = papers_of(tmp_path, 1)
    kinds = [
        ({"1a": "3 m/s", "1b": "12 m"}, [1, 1, 0]),
        ({"1a": "5 m/s", "1b": "20 m"}, [0, 1, 0]),
        ({"1b": "20 m"}, [0, 0, 0]),
        (None, []),
    ]
    answers, credits = zip(*kinds * 40, strict=True)
    results = marked(settings, [paper] * 160, answers)
    assert [[mark.credit for mark in result.marks] for result in results] == list(credits)
    assert [mark.item for mark in results[-2].marks] == ["1a", "1b", "1c"]
