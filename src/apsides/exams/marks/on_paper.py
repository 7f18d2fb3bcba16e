"""Telling an item that was left blank from one that was answered on paper, and has not been marked yet."""

from collections import Counter
from collections.abc import Sequence

from ...grading.types import ANSWER_TYPES
from ...wording import counted, listed
from ..responses.matching import HandedIn
from .by_hand import HandMarks
from .items import ItemMark
from .marking import Marked

_WAITS = "No answer was typed in, so this is marked from the paper."


class PaperAnswers:
    """Finds the blanks that are no blanks, from what the whole class's files hold."""

    def __init__(self, handed_in: Sequence[HandedIn], by_hand: HandMarks, *, has_scans: bool) -> None:
        self._typed = {item for work in handed_in for item in work.answers or {}}
        self._in_marks_files = by_hand.columns
        self._marked_by_hand = by_hand.items
        self._has_scans = has_scans  # then this student's paper may be still to come

    def left_waiting(self, marked: Marked) -> Marked:
        """With each such item waiting for a teacher."""
        marks = []
        for mark in marked.marks:
            if mark.status == "blank" and self._is_on_paper(mark, marked.work):
                marks.append(mark._replace(status="pending", message=_WAITS))
            else:
                marks.append(mark)
        return Marked(marked.work, marks)

    def _is_on_paper(self, mark: ItemMark, work: HandedIn) -> bool:
        if mark.item in (work.answers or {}):  # a teacher has read it as no answer
            return False
        if not work.asked:  # no responses came from this student
            return True
        if mark.item not in work.asked:
            return self._has_scans or _is_handwritten(mark) or mark.item in self._in_marks_files
        if mark.item not in self._typed:  # the response sheet has a column for every item
            return self._has_scans or _is_handwritten(mark) or mark.item in self._marked_by_hand
        return False


def _is_handwritten(mark: ItemMark) -> bool:
    return ANSWER_TYPES[mark.type].is_handwritten


def notes_on_blanks(papers: Sequence[Marked]) -> list[str]:
    """On the blanks that earn 0, though the answer may be somewhere else."""
    unasked: dict[str, None] = {}
    handwritten: Counter[str] = Counter()
    for paper in papers:
        for mark in paper.marks:
            if mark.status != "blank" or mark.response or not mark.points:
                continue
            if mark.item not in paper.work.asked:
                unasked[mark.item] = None
            elif _is_handwritten(mark):
                handwritten[mark.item] += 1
    asked = {item for paper in papers for item in paper.work.asked}
    notes = []
    if missing := [item for item in unasked if item not in asked]:
        notes.append(
            f"The responses have no column or row for {listed(missing, 30)}, so all count as blank there. "
            "If those were answered on paper, give their points with --marks."
        )
    for item, count in handwritten.items():
        notes.append(
            f"{item} is empty for {counted(count, 'student')}, though others typed it, and so earns 0. "
            "If they answered on paper, give their points with --marks."
        )
    return notes
