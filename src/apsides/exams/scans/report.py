"""How a pile stands, as `apsides scan` tells it."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from ...wording import counted, listed
from .entries import Attaching, Discarding, Placing, Preferring, Repair
from .pages import ScannedPage
from .pile import ScannedPile


def pile_json(pile: ScannedPile) -> dict[str, Any]:
    """Of the whole pile, whichever batch a page came in."""
    pages = [
        {"file": page.file, "page": page.place, "student": student.id, "sheet": page.sheet}
        for student in pile.students()
        for page in pile.pages_of(student.id)
    ]
    missing = [{"student": page.student, "sheet": page.sheet} for page in pile.missing()]
    unplaced = [_unplaced(entry.page, entry.reason.value) for entry in pile.queue() if not entry.is_placed]
    for unnamed in pile.unnamed_copies():
        for page in unnamed.pages:
            why = f"it is page {page.page} of the copy {unnamed.copy}, which has no student yet"
            unplaced.append(_unplaced(page, why))
    return {"pages": _in_file_order(pages), "missing": missing, "unplaced": _in_file_order(unplaced)}


def _unplaced(page: ScannedPage, why: str) -> dict[str, Any]:
    return {"file": page.file, "page": page.place, "why": why}


def _in_file_order(pages: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return sorted(pages, key=lambda page: (page["file"], page["page"]))


def pile_lines(pile: ScannedPile) -> Iterator[str]:
    students = pile.students()
    placed = sum(len(pile.pages_of(student.id)) for student in students)
    yield f"Placed: {counted(placed, 'page')} of {counted(len(students), 'student')}."
    if pile.repeats():
        yield f"Left out, as exact repeats of earlier scans: {counted(pile.repeats(), 'page')}."
    yield from _missing_lines(pile)
    yield from _unnamed_lines(pile)
    yield from _queue_lines(pile)


def _missing_lines(pile: ScannedPile) -> Iterator[str]:
    absent = {}
    lacking = defaultdict(list)
    for page in pile.missing():
        who = _who(page.student, page.name)
        if page.is_absent:
            absent[page.student] = who
        elif page.is_blank_back:
            lacking[who].append(f"{page.sheet} (a blank back)")
        else:
            lacking[who].append(str(page.sheet))
    if absent:
        yield f"No pages yet from {counted(len(absent), 'student')}: {listed(absent.values(), most=30)}."
    if lacking:
        yield "Missing pages:"
    for who, sheets in lacking.items():
        yield f"  {who}: {listed(sheets, most=100)}"


def _who(student: str, name: str) -> str:
    return f"{name} ({student})" if name and name != student else student


def _unnamed_lines(pile: ScannedPile) -> Iterator[str]:
    copies = pile.unnamed_copies()
    if copies:
        yield 'Copies with no student yet. Read each name, and give --name "COPY=ID,NAME":'
    for unnamed in copies:
        kind = f"version {unnamed.version}" if unnamed.version else "an extra sheet"
        lacks = f", lacks page {listed(unnamed.missing)}" if unnamed.missing else ""
        yield f"  {unnamed.copy} ({kind}{lacks}): {pile.image(unnamed.pages[0].id)}"


def _queue_lines(pile: ScannedPile) -> Iterator[str]:
    queue = pile.queue()
    if queue:
        yield f"To repair, with --place, --attach, --prefer or --discard: {counted(len(queue), 'page')}."
    for entry in queue:
        page = entry.page
        yield f"  {page.id} ({page.file}, page {page.place}): {entry.reason}."
        if page.copy:
            whose = f", of {entry.student}" if entry.student else ""
            yield f"    It reads as {page.copy}:{page.page}{whose}."
        yield f"    See {pile.image(page.id)}"
        if entry.rival:
            yield f"    The other is {entry.rival.id}: {pile.image(entry.rival.id)}"


def repair_line(number: int, repair: Repair) -> str:
    return f"Repair {number}, by {repair.by} on {repair.at.astimezone():%Y-%m-%d at %H:%M}: {_what(repair)}."


def _what(repair: Repair) -> str:
    if isinstance(repair, Placing):
        return f"{repair.page} is page {repair.side.page} of the copy {repair.side.copy}"
    if isinstance(repair, Attaching):
        return f"{repair.page} is a loose sheet of {repair.student}"
    if isinstance(repair, Discarding):
        return f"{repair.page} is set aside"
    if isinstance(repair, Preferring):
        return f"{repair.page} is used, and not {listed(repair.over)}"
    return f"the copy {repair.copy_id} belongs to {_who(repair.student, repair.name) or 'nobody'}"
