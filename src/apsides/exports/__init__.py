"""Quiz files that an LMS imports.

To add a format, write a module with a function `write(quiz) -> bytes`, and list it in `QUIZ_FORMATS`.
`blackboard` is the shortest to start from.
"""

from collections.abc import Callable
from dataclasses import dataclass

from . import blackboard, canvas, moodle, qti21
from .quiz import Quiz


@dataclass(frozen=True)
class QuizFormat:
    """How a quiz is written for one kind of LMS."""

    write: Callable[[Quiz], bytes]  # it may add to the quiz's notes
    lms: str  # as the instructor's pages name it
    suffix: str
    whole_problems: bool = False  # one question can hold all the parts of a variant


QUIZ_FORMATS = {
    "moodle": QuizFormat(moodle.write, "Moodle", ".xml", whole_problems=True),
    "canvas": QuizFormat(canvas.write, "Canvas", ".zip"),
    "qti21": QuizFormat(qti21.write, "Another LMS (QTI 2.1)", ".zip"),
    "blackboard": QuizFormat(blackboard.write, "Blackboard", ".txt"),
}
