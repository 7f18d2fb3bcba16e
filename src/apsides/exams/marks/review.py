"""What `review.csv` tells the instructor about each answer that waits."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...wording import counted
from .alike import WaitingAnswer, in_groups, is_wrong_for_any_key
from .items import ItemMark
from .marking import Marked


class ReviewFacts(NamedTuple):
    """The columns of a row that we fill in."""

    student: str
    name: str
    item: str
    response: str
    why: str
    alike: str
    key: str
    rubric: str
    out_of: float
    proposed: float | None


def waiting_answers(papers: Sequence[Marked]) -> Iterator[WaitingAnswer]:
    for at, paper in enumerate(papers):
        if not paper.waiting:
            continue
        for mark, printed in zip(paper.marks, paper.work.paper.items(), strict=False):
            if mark.needs_review:
                yield WaitingAnswer(at, printed, mark)


def review_facts(papers: Sequence[Marked]) -> Iterator[ReviewFacts]:
    """A row for each answer that waits. Equal answers stand together."""
    for group in in_groups(waiting_answers(papers)):
        alike = _how_to_decide_once(group)
        for at, printed, mark in group:
            student = papers[at].work.student
            yield ReviewFacts(
                student=student.id,
                name=student.name,
                item=mark.item,
                response=mark.response,
                why=_why(mark),
                alike=alike,
                key=printed.key.typed,
                rubric=mark.rubric,
                out_of=mark.points,
                proposed=mark.proposed,
            )


def _why(mark: ItemMark) -> str:
    if mark.lines:
        return f"{mark.message}\n{mark.working}"
    return mark.message


def _how_to_decide_once(group: list[WaitingAnswer]) -> str:
    if len(group) == 1:
        return ""
    wrote = f"{counted(len(group), 'student')} wrote this."
    if len({str(answer.printed.key.answer) for answer in group}) == 1:
        return f"{wrote} Decide one row for all."
    if is_wrong_for_any_key(group[0].mark):
        return f"{wrote} One read_as, or one 0, decides all."
    return f"{wrote} One read_as decides all; points hold only for those with the same key."
