"""Applying an instructor's own decisions on single answers."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...errors import ApsidesError
from ...spreadsheets.cells import is_date, number_text
from ...spreadsheets.rich_text import plain_text
from ...wording import quoted
from ..people.person import canonical
from ..responses.matching import HandedIn
from .decision_files import Entry
from .marking import Mark, Marked

_ROUNDING = 1e-3  # the files give points to four decimals


class Decisions:
    """The decisions that apply to this class's work. Each of the others gets a note."""

    def __init__(self, entries: Iterable[Entry], handed_in: Sequence[HandedIn]) -> None:
        self.notes: list[str] = []
        self._work = {canonical(work.student.id): work for work in handed_in}
        self._by_student: dict[str, dict[str, Entry]] = {}
        # Every entry, with its points out of what the item is worth today.
        self.entries = [self._take(entry) if entry.decides else entry for entry in entries]

    def _take(self, entry: Entry) -> Entry:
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

    def _rescaled(self, entry: Entry, work: HandedIn, worth: float) -> Entry:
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


def _decided(mark: Mark, entry: Entry, response: str) -> Mark:
    if entry.points is None:
        return mark._replace(response=response, message=f"{mark.message} {entry.note}".strip())
    credit = min(1, entry.points / mark.points) if mark.points else 0
    message = entry.note or "Marked by the instructor."
    return mark._replace(response=response, status="overridden", credit=credit, message=message)


def _is_same_response(decided_on: str, response: str) -> bool:
    """A spreadsheet may save a date in another form, and a decision may have been made on an answer's HTML."""
    if is_date(decided_on) and is_date(response):
        return True
    return response.split() in (decided_on.split(), plain_text(decided_on).split())
