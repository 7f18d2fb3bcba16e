"""What the scans tell `grade`: who sat which paper, and which answers a person must read."""

from functools import cached_property
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING

from ...wording import counted
from ..people.person import Person
from ..responses.submissions import SubmissionInFile
from ..responses.timing import Timing
from ..scans.log import ScanLog
from .items import NO_PAGES, ItemMark, OnScan
from .marking import Marked

if TYPE_CHECKING:
    from ..scans.pile import ScannedPile

_WAITS = "This is to be marked from the scanned paper."


class ScannedWork:
    """The pile in a built exam's folder. It is empty where nothing was scanned."""

    def __init__(self, built_folder: Path | None = None) -> None:
        self._pile: ScannedPile | None = None
        if built_folder and ScanLog(built_folder).path.exists():
            from ..scans import pile  # it brings in the libraries for pictures

            self._pile = pile.ScannedPile(built_folder)

    @cached_property
    def rows(self) -> list[SubmissionInFile]:
        """Each scanned paper, as a row with no answers, so that it is matched as any other row is."""
        students = self._pile.students() if self._pile else []
        return [
            SubmissionInFile(
                place=f"The scanned copy {student.copy}",
                file=0,
                table="scans",
                person=Person(student.name, {"id": student.id}),
                spoilt_id=None,
                code=student.version,
                timing=Timing(None),
                answers={},
                asked=frozenset(),
                answered_in_table=frozenset(),
                is_whole=True,
            )
            for student in students
            if student.copy
        ]

    def applied_to(self, paper: Marked) -> Marked:
        """An item that nobody typed waits for a person, even if its box looks empty."""
        student = paper.work.scanned_as
        if not student or self._pile is None:
            return paper
        marks = []
        for mark in paper.marks:
            mark = mark._replace(scan=_on_scan(self._pile, student, mark))
            is_untyped = not mark.response and mark.item not in (paper.work.answers or {})
            if is_untyped and mark.status in ("blank", "pending"):
                mark = mark._replace(status="pending", message=_WAITS)
            marks.append(mark)
        return Marked(paper.work, marks)

    def notes(self) -> list[str]:
        """On the pages that no marker will see."""
        if self._pile is None:
            return []
        unplaced = sum(not entry.is_placed for entry in self._pile.queue()) + self._pile.unread()
        unplaced += sum(len(copy.pages) for copy in self._pile.unnamed_copies())
        unplaced += sum(len(self._pile.pages_of(each.id)) for each in self._pile.students() if not each.copy)
        missing = sum(not page.is_absent for page in self._pile.missing())
        notes = []
        if unplaced:
            notes.append(f"The scans have {counted(unplaced, 'page')} that no student's paper holds yet.")
        if missing:
            notes.append(f"The scanned papers lack {counted(missing, 'page')}.")
        return [f"{note} They are listed under Scan, and by `apsides scan`." for note in notes]


def _on_scan(pile: "ScannedPile", student: str, mark: ItemMark) -> OnScan:
    return OnScan(
        student,
        pages=_pages_for(pile, student, mark.item),
        looks_blank=pile.looks_blank(student, mark.item),
    )


def _pages_for(pile: "ScannedPile", student: str, item: str) -> str:
    """A hash of the scans on which this item's answer may stand: its own pages, and spare room that was used."""
    numbers = pile.part_of(student, item).pages
    own = [page for page in pile.pages_of(student) if page.page in numbers and not page.is_extra]
    pages = [page.id for page in own + pile.used_spare_room(student)]
    return sha256(repr(sorted(pages)).encode()).hexdigest()[:12] if pages else NO_PAGES
