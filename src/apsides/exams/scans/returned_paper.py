"""What a student's returned PDF says, and on which page. `templates/returned.typ` lays it out."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from PIL import Image

from ...wording import listed
from ..marks.feedback import points_text
from ..marks.items import NO_COMMENT, ItemMark
from ..papers.layout import PartLayout, PrintedCopy
from ..papers.page_codes import Area, PageSize
from .pages import ScannedPage


class MarkNote(NamedTuple):
    item: str
    points: str  # as in "1.5 of 2"
    lines: list[str]  # the comment


class PlacedNote(NamedTuple):
    top: float  # of the box that it is about, in millimetres
    note: MarkNote


class ReturnedSide(NamedTuple):
    """One scan, and what stands beside it."""

    picture: Path
    size: PageSize  # of the scan alone
    heading: str
    notes: list[PlacedNote]


class ReturnedPaper(NamedTuple):
    title: str
    student: str
    version: str
    size: PageSize  # of the summary
    total: str
    missing: str  # a sentence on the pages that were not scanned, if any
    notes: list[MarkNote]
    sides: list[ReturnedSide]


def note_on(mark: ItemMark) -> MarkNote:
    """What the grader says of an answer that waits is for the teacher, so it is left out."""
    lines = []
    if mark.read_as:
        lines.append(f"Read as: {mark.read_as}")
    if not mark.needs_review and mark.message != NO_COMMENT:
        lines += mark.message.splitlines()
    return MarkNote(mark.item, points_text(mark), lines)


def side_of(page: ScannedPage, picture: Path, copy: PrintedCopy, notes: Sequence[MarkNote]) -> ReturnedSide:
    """A page that was not straightened keeps its own shape, and its notes are near their boxes at best."""
    size = copy.size
    if not page.is_located:
        with Image.open(picture) as image:
            size = PageSize(round(size.height * image.width / image.height, 1), size.height)
    if page.is_extra:
        return ReturnedSide(picture, size, "Extra sheet", [])
    placed = []
    for note in notes:
        box = _box_of(copy.parts.get(note.item, PartLayout()))
        if box and box.page == page.page:
            placed.append(PlacedNote(box.top, note))
    return ReturnedSide(picture, size, f"Page {page.page} of {copy.pages}", placed)


def _box_of(part: PartLayout) -> Area | None:
    """The box for the answer, or else the start of the room."""
    return part.answer or next(iter(part.working), None)


def missing_text(copy: PrintedCopy, pages: Sequence[ScannedPage]) -> str:
    scanned = {page.page for page in pages if not page.is_extra}
    missing = [number for number in range(1, copy.pages + 1) if number not in scanned]
    if not missing:
        return ""
    if len(missing) == 1:
        return f"Page {missing[0]} is not among the scans. If you wrote on it, tell your teacher."
    return f"Pages {listed(missing)} are not among the scans. If you wrote on them, tell your teacher."
