"""Marking a paper. Each of its problems is an attempt with one submission."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256

from ...expressions.printing.maths import to_unicode
from ...grading import NumberText
from ...problems.part import Part
from ...problems.rubrics import rubric_in_one_line
from ...spreadsheets.cells import Numeric, is_date
from ..record import PrintedProblem
from ..responses.doubts import Doubtful
from ..responses.matching import HandedIn
from ..responses.stripping import Stripping, with_line_breaks
from .attempts import Attempt
from .cut_answers import reviewed_if_cut
from .gradebook import GradebookRow
from .items import ItemMark
from .submissions import MarkedResponse
from .working import annotated

_TURNED_INTO_DATE = "A spreadsheet seems to have turned this answer into a date."
_MAY_GROUP_THOUSANDS = "The point may group thousands, since other answers have a decimal comma."

_POINT_BEFORE_THREE_DIGITS = re.compile(
    r"""
    (?<![\d.,]) ([1-9]\d{0,2})  # the 7 of 7.440
    \. (\d{3}) (?![\d.,])       # and the 440
    """,
    re.VERBOSE,
)
_DECIMAL_COMMA = re.compile(
    r"""
    -? (?: 0,\d                             # 0,5
         | \d+,(?:\d\d?|\d{4,}) (?![\d,])   # 7,44 or 7,4401, but not 7,440
    )
    """,
    re.VERBOSE,
)


@dataclass(frozen=True)
class Marked:
    """One student's paper, and its marks."""

    work: HandedIn
    marks: list[ItemMark]  # empty if nothing was handed in

    @cached_property
    def row(self) -> GradebookRow:
        return GradebookRow.by_item(self.marks)

    @property
    def total(self) -> float:
        """Of the items that do not wait."""
        return self.row.total

    @property
    def out_of(self) -> float:
        """The points of the paper, less those of any part that was dropped."""
        return sum(mark.points for mark in self.marks)

    @property
    def share(self) -> float:
        return self.total / self.out_of

    @cached_property
    def waiting(self) -> list[ItemMark]:
        """The marks that a teacher has yet to give."""
        return [mark for mark in self.marks if mark.needs_review]


def mark_stripped(
    attempt: Attempt, answers: Mapping[str, str], stripping: Mapping[str, Stripping]
) -> list[ItemMark]:
    """As `mark_problem`, where Moodle has run each answer's lines together, and may have cut it."""
    parts = {attempt.item(part): part for part in attempt.variant.parts}
    restored = dict(answers)
    for item, part in parts.items():
        if item in stripping and item in answers and part.spec.answer_type.on_page.is_multiline:
            restored[item] = with_line_breaks(answers[item])
    marks = []
    for mark in mark_problem(attempt, restored):
        if mark.item in stripping:
            marks.append(reviewed_if_cut(mark, parts[mark.item], stripping[mark.item], parts))
        else:
            marks.append(mark)
    return marks


def mark_problem(attempt: Attempt, answers: Mapping[str, str]) -> list[ItemMark]:
    """`answers` are the cells of the whole paper, by item."""
    if attempt.printed and attempt.printed.drawn_apart:
        return _mark_parts_apart(attempt, attempt.printed, answers)
    parts = attempt.variant.parts
    typed = {part.id: _as_typed(answers.get(attempt.item(part), ""), part) for part in parts}
    dated = [part.id for part in parts if is_date(typed[part.id]) and not _is_option(typed[part.id], part)]
    # A date goes in as a blank, so that no error is carried forward from it.
    doubts = {label: text for label, text in typed.items() if isinstance(text, Doubtful)}
    withheld = dated + [label for label, text in doubts.items() if not text.unless_right]
    submission = attempt.record(token="paper", time=0, responses=typed | dict.fromkeys(withheld, ""))
    for part in parts:
        if part.id in doubts and submission.marks[part.id].verdict.credit < 1:
            attempt.leave_for_teacher(part, doubts[part.id].why)
        elif part.id in dated:
            attempt.leave_for_teacher(part, _TURNED_INTO_DATE)
        elif _may_group_thousands(part, submission.marks[part.id], answers.values()):
            attempt.leave_for_teacher(part, _MAY_GROUP_THOUSANDS)
    return [
        with_details(mark, part, submission.marks[part.id], str(answers.get(mark.item, "")))
        for part, mark in zip(parts, attempt.item_marks(), strict=True)
    ]


def _mark_parts_apart(
    attempt: Attempt, printed: PrintedProblem, answers: Mapping[str, str]
) -> list[ItemMark]:
    """Each part by the variant that a quiz drew for it. An error is carried only between parts of one variant."""
    drawn_parts = {
        f"{attempt.number}{key.part}": drawn
        for key, drawn in zip(printed.keys, printed.drawn_apart, strict=True)
    }
    marks = {}
    for item, drawn in drawn_parts.items():
        if item in marks:
            continue
        together = [other for other, its in drawn_parts.items() if its == drawn]
        own_answers = {
            other: text for other, text in answers.items() if other in together or other not in drawn_parts
        }
        if drawn.why_unknown:
            own_answers = {}
        for mark in mark_problem(replace(attempt, printed=drawn.problem, submissions=[]), own_answers):
            if mark.item in together and drawn.why_unknown:
                response = str(answers.get(mark.item, ""))
                mark = mark._replace(
                    response=response, status="pending", message=drawn.why_unknown, key_hash=""
                )
            if mark.item in together:
                marks[mark.item] = mark
    return [marks[item] for item in drawn_parts]


def with_details(mark: ItemMark, part: Part, marked: MarkedResponse, response: str) -> ItemMark:
    """The mark, with all that the feedback, the review list and the report say of it."""
    lines = marked.verdict.lines
    if part.rubric:
        shares = tuple(criterion.points for criterion in part.rubric_worth(1))
        mark = mark._replace(rubric=rubric_in_one_line(part.rubric, mark.points), rubric_shares=shares)
    return mark._replace(
        response=response,
        read_as=to_unicode(mark.read_as),
        stray_value=_stray_value(part, marked),
        lines=lines,
        working=annotated(response, lines),
        drawing=part.drawing_of(response),
        key_hash=_key_hash(part),
    )


def _key_hash(part: Part) -> str:
    """A model answer has none, since it may be reworded at no cost to any mark."""
    if part.is_marked_by_hand:
        return ""
    return sha256(str(part.answer_key.answer).encode()).hexdigest()[:8]


def _may_group_thousands(part: Part, marked: MarkedResponse, all_answers: Iterable[str]) -> bool:
    """Whether "7.440 km" is wrong as seven kilometres, but right as this student writes numbers elsewhere."""
    if marked.status != "incorrect" or part.answer_key.decimal_sign or isinstance(marked.response, Numeric):
        return False
    regrouped, points_removed = _POINT_BEFORE_THREE_DIGITS.subn(r"\1\2", marked.response)
    if not points_removed or not any(_DECIMAL_COMMA.match(answer) for answer in all_answers):
        return False
    return part.with_its_mistakes.grader.verdict(regrouped, diagnose=False).credit > marked.verdict.credit


def _is_option(text: str, part: Part) -> bool:
    return text in (part.answer_key.value_of("options") or ())


def _as_typed(cell: str, part: Part) -> str:
    """A workbook's number has a decimal point in any language."""
    if isinstance(cell, Numeric):
        return Numeric(part.grader.as_text(NumberText(cell)))
    return cell


def _stray_value(part: Part, marked: MarkedResponse) -> float | None:
    """The value in SI of a quantity that has the key's dimension, but is not the key."""
    if not marked.verdict.is_attempt or marked.verdict.is_right:
        return None
    return part.grader.answer.wrong_number(marked.response)
