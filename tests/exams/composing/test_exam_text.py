import pytest

from apsides import ApsidesError
from apsides.exams.composing.exam_text import ExamText

BY_HAND = """\
# Thursday's quiz
title:   Quiz α   # short
seed: 007
formulas: |   # from the book
  $a$

  $b$

problems:
    # to warm up
    - one.yaml               # mine
    - { use: a/two,  points: 5 }
    # the hard one
    - use: a/three
      points: 6    # was 8

# room: 5 cm
shuffle: yes
"""
EXAM = ExamText(BY_HAND, "quiz.yaml")
FIRST = "    # to warm up\n    - one.yaml               # mine\n"
SECOND = "    - { use: a/two,  points: 5 }\n"
THIRD = "    # the hard one\n    - use: a/three\n      points: 6    # was 8\n"


@pytest.mark.parametrize(
    ("change", "old", "new"),
    [
        (lambda exam: exam.with_entry_moved(2, 0), FIRST + SECOND + THIRD, THIRD + FIRST + SECOND),
        (lambda exam: exam.without_entry(1), SECOND, ""),
        (lambda exam: exam.with_entry({"draw": "2"}), THIRD, THIRD + "    - {draw: 2}\n"),
        (lambda exam: exam.with_field(0, "points", "3"), "one.yaml", "{use: one.yaml, points: 3}"),
        (lambda exam: exam.with_field(0, "use", "own.yaml"), "one.yaml", "own.yaml"),
        (lambda exam: exam.with_field(1, "points", None), ",  points: 5", ""),
        (lambda exam: exam.with_field(1, "room", "3 cm"), "points: 5", "points: 5, room: 3 cm"),
        (lambda exam: exam.with_field(2, "points", "7"), "points: 6", "points: 7"),
        (lambda exam: exam.with_field(2, "room", "0"), "# was 8\n", "# was 8\n      room: 0\n"),
        (lambda exam: exam.with_setting("title", "A: #1"), "  Quiz α", "'A: #1'"),
        (lambda exam: exam.with_setting("paper", "letter"), "yes\n", "yes\npaper: letter\n"),
        (lambda exam: exam.with_setting("shuffle", None), "shuffle: yes\n", ""),
        (
            lambda exam: exam.with_setting("formulas", "$c$\n"),
            "   # from the book\n  $a$\n\n  $b$",
            "  # from the book\n  $c$",
        ),
    ],
)
def test_a_change_touches_only_its_own_characters(change, old, new):
    assert change(EXAM).text == BY_HAND.replace(old, new)


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("problems:", "problems:\n  - c\n"),
        ("problems: []  # none\n", "problems:  # none\n  - c\n"),
        ("problems:\n- a\n", "problems:\n- a\n- c\n"),
        (
            "problems: [a, # first\n  {use: b}]\nx: y\n",
            "problems:\n  - a  # first\n  - {use: b}\n  - c\nx: y\n",
        ),
    ],
)
def test_a_problem_joins_a_list_of_any_shape(written, expected):
    assert ExamText(written, "quiz.yaml").with_entry("c").text == expected


@pytest.mark.parametrize(
    "text", ["null", r"$\theta$: 'a' # b", "- x", "{{ x }}", "a\n\n  b\n", "seed: x\nz: y\n"]
)
def test_any_text_is_read_back_as_it_was_typed(text):
    assert EXAM.with_setting("title", text).data == EXAM.data | {"title": text}


def test_a_change_that_would_spread_is_refused():
    shared = ExamText("problems:\n  - {use: a, points: &p 5}\n  - {use: b, points: *p}\n", "quiz.yaml")
    with pytest.raises(ApsidesError, match="without changing something else"):
        shared.with_field(0, "points", "3")
