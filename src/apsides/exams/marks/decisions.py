"""Applying an instructor's own decisions on single answers."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from ...errors import ApsidesError
from ...spreadsheets.cells import is_date, is_spoilt_id, number_text
from ...spreadsheets.rich_text import plain_text
from ...wording import quoted
from ..people.person import canonical
from ..responses.matching import HandedIn
from .decision_files import DecisionFiles, DecisionRow
from .marking import ItemMark, Marked

_THOUSANDS_COMMA = re.compile(r",(?=\d{3}(?!\d))")
_ROUNDING = 1e-3  # the files give points to four decimals


class Decisions:
    """The decisions that apply to this class's work. Each of the others gets a note."""

    def __init__(self, files: DecisionFiles, handed_in: Sequence[HandedIn]) -> None:
        self.notes = [*files.overrides.notes, *files.review.notes]
        self._work = {canonical(work.student.id): work for work in handed_in}
        self._by_student: dict[str, dict[str, DecisionRow]] = {}
        files = files.gathered(self._student_of)
        entries = [self._take(entry) if entry.decides else entry for entry in files.overrides.entries]
        # To be written back, with all points out of what the item is worth today.
        self.files = replace(files, overrides=replace(files.overrides, entries=entries))

    def _student_of(self, entry: DecisionRow) -> str:
        """The student's own id, where the row has another of theirs, or one that a spreadsheet rounded."""
        if not entry.student or entry.target.student in self._work:
            return entry.student
        if is_spoilt_id(entry.student):
            return self._behind_spoilt_id(entry)
        holders = [
            work.student.id
            for work in self._work.values()
            if entry.target.student in map(canonical, work.student.ids.values())
        ]
        return holders[0] if len(holders) == 1 else entry.student

    def _behind_spoilt_id(self, entry: DecisionRow) -> str:
        """A spreadsheet does this to long ids whenever it saves the file, so the name and the response must tell."""
        fitting = [
            work.student.id
            for work in self._work.values()
            if (entry.name or entry.response)
            and (not entry.name or _is_resaved(work.student.name, entry.name))
            and (
                not entry.response
                or _is_same_response(entry.response, (work.answers or {}).get(entry.target.item, ""))
            )
        ]
        if len(fitting) != 1 and entry.decides:
            raise ApsidesError(
                f'{entry.place}: a spreadsheet has spoilt the id "{entry.student}". Type it again, with \' before it.'
            )
        return fitting[0] if len(fitting) == 1 else entry.student

    def _take(self, entry: DecisionRow) -> DecisionRow:
        student, item = entry.target
        work = self._work.get(student)
        worths = {label: key.points for label, _, key in work.paper.items()} if work else {}
        if work is None or item not in worths:
            self.notes.append(f"{entry.place}: not applied: there is no {item} for {entry.student}.")
            return entry
        entry = self._rescaled(entry, work, worths[item])
        response = (work.answers or {}).get(item, "")
        if entry.response and not _is_same_response(entry.response, response):
            self.notes.append(f"{entry.place}: not applied: the response is now {quoted(response)}.")
        else:
            self._by_student.setdefault(student, {})[item] = entry
        return entry

    def _rescaled(self, entry: DecisionRow, work: HandedIn, worth: float) -> DecisionRow:
        """Half marks stay half marks when an item's points change."""
        if entry.points is None:
            return entry
        out_of = entry.out_of or worth
        if not 0 <= entry.points <= out_of + _ROUNDING:
            raise ApsidesError(f"{entry.place}: the points must be from 0 to {number_text(out_of)}.")
        # A dropped item keeps its old scale, in case it is brought back.
        if abs(out_of - worth) < _ROUNDING or not worth:
            return replace(entry, out_of=out_of)
        points = entry.points / out_of * worth
        self.notes.append(
            f"{entry.place}: {work.student} was given {number_text(entry.points)} when {entry.item} was worth "
            f"{number_text(out_of)}. That becomes {number_text(points)} of {number_text(worth)}."
        )
        return replace(entry, points=points, out_of=worth)

    def reread(self, work: HandedIn) -> HandedIn:
        """With each response replaced by what the instructor reads it as."""
        own = self._by_student.get(canonical(work.student.id))
        if not own:
            return work
        readings = {item: entry.read_as for item, entry in own.items() if entry.read_as}
        return replace(work, answers=(work.answers or {}) | readings)

    def remark(self, marked: Marked, as_sent: HandedIn) -> Marked:
        """With the instructor's points and notes, beside the responses as the student sent them."""
        own = self._by_student.get(canonical(as_sent.student.id), {})
        responses = as_sent.answers or {}
        marks = [
            _decided(mark, own[mark.item], responses.get(mark.item, "")) if mark.item in own else mark
            for mark in marked.marks
        ]
        return Marked(marked.work, marks)


def _decided(mark: ItemMark, entry: DecisionRow, response: str) -> ItemMark:
    if entry.points is None:
        return mark._replace(response=response, message=f"{mark.message} {entry.note}".strip())
    credit = min(1, entry.points / mark.points) if mark.points else 0
    message = entry.note or "Marked by the instructor."
    return mark._replace(response=response, status="overridden", credit=credit, message=message)


def _is_same_response(decided_on: str, response: str) -> bool:
    """A spreadsheet may save a date or a number in another form, and a decision may have been made on HTML."""
    if is_date(decided_on) and is_date(response):
        return True
    with suppress(ValueError):
        if float(decided_on) == float(_THOUSANDS_COMMA.sub("", response)):
            return True
    return _is_resaved(response, decided_on) or _is_resaved(response, plain_text(decided_on))


def _is_resaved(original: str, saved: str) -> bool:
    """Saved as plain CSV, a sign such as π becomes a question mark."""
    original, saved = " ".join(original.split()), " ".join(saved.split())
    return len(original) == len(saved) and all(
        before == after or (after == "?" and not before.isascii())
        for before, after in zip(original, saved, strict=True)
    )
