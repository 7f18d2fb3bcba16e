"""Marking what each student handed in."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...expressions.printing.maths import to_unicode
from ...grading import NumberText
from ...grading.verdict import Verdict
from ...parallel import Progress, each, silent
from ...problems.assembly import CourseRules
from ...problems.part import Part
from ...spreadsheets.cells import Numeric, is_date
from ..exam import Settings
from ..record import PrintedProblem
from ..responses.matching import HandedIn

_DATE = Verdict("unreadable", 0.0, "A spreadsheet seems to have turned this answer into a date.")
_THOUSANDS = Verdict(
    "unreadable", 0.0, "The point may group thousands, since other answers have a decimal comma."
)
_POINT_BEFORE_THREE_DIGITS = re.compile(r"(?<![\d.,])([1-9]\d{0,2})\.(\d{3})(?![\d.,])")
_DECIMAL_COMMA = re.compile(r"-?(?:0,\d|\d+,(?:\d\d?|\d{4,})(?![\d,]))")


class ItemMark(NamedTuple):
    item: str
    points: float
    response: str
    status: str  # a verdict's, or "overridden"
    credit: float
    message: str
    read_as: str
    type: str
    stray_value: float | None  # in SI, of a quantity that is not this paper's key

    @property
    def earned(self) -> float:
        return self.points * self.credit

    @property
    def needs_review(self) -> bool:
        return self.status == "unreadable" and self.points > 0


@dataclass(frozen=True, slots=True)
class Marked:
    work: HandedIn
    marks: list[ItemMark]  # empty if nothing was handed in

    @property
    def total(self) -> float:
        return sum(mark.earned for mark in self.marks)


def mark_class(
    settings: Settings, handed_in: Sequence[HandedIn], progress: Progress = silent
) -> list[Marked]:
    tasks = [(settings, work) for work in handed_in]
    marks = each(_mark_work, tasks, "Marking", progress, least=60, chunk=20)
    return [Marked(work, own) for work, own in zip(handed_in, list(marks), strict=True)]


def _mark_work(task: tuple[Settings, HandedIn]) -> list[ItemMark]:
    settings, work = task
    if work.answers is None:
        return []
    rules = settings.rules(worked=False)
    return [
        mark
        for number, question in enumerate(work.paper.questions, 1)
        for mark in _mark_question(number, question, rules, work.answers)
    ]


def _mark_question(
    number: int, question: PrintedProblem, rules: CourseRules, answers: dict[str, str]
) -> Iterator[ItemMark]:
    variant = question.variant(rules)
    typed = {part.id: _as_typed(answers.get(f"{number}{part.id}", ""), part) for part in variant.parts}
    dated = {
        part.id for part in variant.parts if is_date(typed[part.id]) and not _is_option(typed[part.id], part)
    }
    verdicts = variant.mark({label: text for label, text in typed.items() if label not in dated}).parts
    for part, key in zip(variant.parts, question.keys, strict=True):
        item = f"{number}{part.id}"
        verdict = _DATE if part.id in dated else verdicts[part.id]
        if _may_group_thousands(part, verdict, typed[part.id], answers.values()):
            verdict = _THOUSANDS
        yield ItemMark(
            item,
            key.points,
            str(answers.get(item, "")),
            verdict.status,
            verdict.credit,
            verdict.message,
            to_unicode(verdict.read_as),
            part.type,
            part.grader.answer.wrong_number(typed[part.id]) if verdict.is_attempt else None,
        )


def _may_group_thousands(part: Part, verdict: Verdict, response: str, all_answers: Iterable[str]) -> bool:
    """Whether "7.440 km" is wrong as seven kilometres, but right as this student writes numbers elsewhere."""
    if verdict.status != "incorrect" or part.answer_key.decimal_sign or isinstance(response, Numeric):
        return False
    regrouped, points = _POINT_BEFORE_THREE_DIGITS.subn(r"\1\2", response)
    if not points or not any(_DECIMAL_COMMA.match(answer) for answer in all_answers):
        return False
    return part.grader.verdict(regrouped, diagnose=False).credit > verdict.credit


def _is_option(text: str, part: Part) -> bool:
    return text in (part.answer_key.value_of("options") or ())


def _as_typed(cell: str, part: Part) -> str:
    """A workbook's number has a decimal point in any language."""
    return Numeric(part.grader.as_text(NumberText(cell))) if isinstance(cell, Numeric) else cell
