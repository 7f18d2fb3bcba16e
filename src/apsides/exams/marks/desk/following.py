"""Marks follow a scanned paper when a person corrects whose it is."""

from collections.abc import Sequence

from ...people.person import canonical
from ..items import NO_PAGES
from ..marking import Marked
from .entries import MarkEntry, Seen
from .log import DeskLog


def follow_papers(log: DeskLog, papers: Sequence[Marked]) -> int:
    """Make each decision again for the student who now has its pages. Returns how many there were."""
    if not log.entries or not any(paper.work.scanned_as for paper in papers):
        return 0
    with log.locked():
        on_pages = _standing_decisions(log)
        moved = []
        for paper in papers:
            student = canonical(paper.work.student.id)
            for mark in paper.marks:
                seen = Seen.of(mark)
                entry = on_pages.get((mark.item, seen))
                has_own = log.latest(student, mark.item) and not log.why_lapsed(student, mark)
                if entry and student not in entry.students and not has_own:
                    moved.append(entry.model_copy(update={"students": {student: seen}}))
        for entry in moved:
            log.add(entry)
    return len(moved)


def _standing_decisions(log: DeskLog) -> dict[tuple[str, Seen], MarkEntry]:
    """The latest on each scanned answer, by its item and what the marker saw."""
    decisions = {}
    for number, entry in enumerate(log.entries):
        if isinstance(entry, MarkEntry) and number not in log.undone:
            for seen in entry.students.values():
                if seen.pages and seen.pages != NO_PAGES:
                    decisions[entry.part.item, seen] = entry
    return decisions
