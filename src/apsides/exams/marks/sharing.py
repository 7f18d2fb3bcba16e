"""Giving one decision to every student who wrote the same unreadable answer. `alike` says when that is fair."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...wording import listed, quoted
from ..people.person import Person
from ..record import PrintedItem
from .alike import SameAnswer, WaitingAnswer, is_wrong_for_any_key, may_share
from .decision_files import DecisionRow
from .decisions import Decision
from .marking import Marked
from .overrides import Overrides
from .review import waiting_answers


class _Precedent(NamedTuple):
    """A decision, and the item that it was made on."""

    entry: DecisionRow
    printed: PrintedItem

    @property
    def credit(self) -> float | None:
        """None where it says how to read the answer."""
        if self.entry.points is None:
            return None
        return round(Decision(self.entry.points, self.entry.out_of or 0).credit, 4)

    def is_fair_to(self, answer: WaitingAnswer) -> bool:
        if self.credit is None or self.printed.key.answer == answer.printed.key.answer:
            return True
        return self.credit == 0 and is_wrong_for_any_key(answer.mark)


@dataclass
class Shared:
    """What came of sharing the decisions."""

    papers: set[int] = field(default_factory=set)  # those that gained one, by their place in the class
    notes: list[str] = field(default_factory=list)


def share_decisions(overrides: Overrides, papers: Sequence[Marked]) -> Shared:
    """Add a decision to `overrides` for each waiting answer whose equals were all decided in one way."""
    precedents = _precedents(overrides, papers)
    shared = Shared()
    followers: dict[str, list[Person]] = defaultdict(list)  # by the start of the note
    for answer in waiting_answers(papers):
        work = papers[answer.paper].work
        same = SameAnswer.of(answer.printed, answer.mark.response)
        if same is None or not may_share(answer.mark) or answer.mark.item in overrides.of(work):
            continue
        fair = [precedent for precedent in precedents.get(same, []) if precedent.is_fair_to(answer)]
        response = quoted(answer.mark.response)
        if _agree(fair):
            overrides.add(work, _for_another(fair[0], answer))
            shared.papers.add(answer.paper)
            followers[f"Your decision on {response} in {answer.mark.item} also holds for"].append(
                work.student
            )
        elif fair:
            followers[
                f"You decided {response} in {answer.mark.item} in several ways, so it waits for"
            ].append(work.student)
    shared.notes = [f"{start} {listed(students, most=200)}." for start, students in followers.items()]
    return shared


def _precedents(overrides: Overrides, papers: Iterable[Marked]) -> dict[SameAnswer, list[_Precedent]]:
    """A row that leaves its response empty is about one student, and not about a text."""
    precedents = defaultdict(list)
    for paper in papers:
        own = overrides.of(paper.work)
        if not own:
            continue
        for mark, printed in zip(paper.marks, paper.work.paper.items(), strict=False):
            entry = own.get(mark.item)
            if entry and entry.response and (same := SameAnswer.of(printed, mark.response)):
                precedents[same].append(_Precedent(entry, printed))
    return precedents


def _agree(precedents: Sequence[_Precedent]) -> bool:
    return len({(precedent.credit, precedent.entry.read_as) for precedent in precedents}) == 1


def _for_another(precedent: _Precedent, answer: WaitingAnswer) -> DecisionRow:
    """The note stays behind, since it may be personal."""
    entry = replace(precedent.entry, item=answer.mark.item, note="")
    if entry.points is None or not entry.out_of:
        return entry
    scaled = Decision(entry.points, entry.out_of).scaled_to(answer.mark.points)
    return replace(entry, points=scaled.points, out_of=scaled.out_of)
