"""The scanned pages of one exam: taking them in, finding a student's work, and repairs by a person."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from threading import RLock
from typing import Literal

from PIL import Image

from ...errors import ApsidesError
from ...parallel import Progress, silent
from ...wording import quoted
from ..papers.layout import Layout, PartLayout, PrintedCopy
from ..papers.page_codes import Area, exam_tag
from ..people.person import Person, canonical
from ..record import read_built_exam
from .entries import Attaching, Discarding, NamingCopy, Placing, Preferring, Repair, Side, TakingBack
from .intake import IntakeReport, take_files_in, unread_pages
from .log import ScanLog
from .pages import MissingPage, QueuedPage, ScannedPage, ScannedStudent, UnnamedCopy
from .reading import JPEG_QUALITY, PICTURES, PageToRead, layout_in, read_page_as
from .sorting import SortedPile
from .straightening import PIXELS_PER_MM

_TO_SPARE = 3.0  # millimetres around a crop


class ScannedPile:
    """Any number of threads and processes may use one folder. `catch_up` sees what other processes added.

    Each repair returns its number, which `undo` takes.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._log = ScanLog(folder)
        self._threads = RLock()
        self._layout: Layout | None = None
        self._roster: list[Person] = []
        self._entries_sorted = -1
        self.catch_up()

    def catch_up(self) -> "ScannedPile":
        with self._threads, self._log.held():
            layout = layout_in(self.folder)
            if layout is not self._layout:
                built = read_built_exam(self.folder)
                self._roster = [] if built.by_version else [paper.owner for paper in built.papers]
            if layout is not self._layout or len(self._log.entries) != self._entries_sorted:
                names = {person.id: person.name for person in self._roster}
                self._sorted = SortedPile(layout, names, self._log)
                self._layout = layout
                self._entries_sorted = len(self._log.entries)
        return self

    def take_in(self, paths: Sequence[Path], progress: Progress = silent) -> IntakeReport:
        """Also reads the pages that a killed run left. If any file is refused, none is taken in."""
        report = take_files_in(self.folder, self._log, paths, progress)
        self.catch_up()
        return report

    # How things stand

    @property
    def layout(self) -> Layout:
        return self._sorted.layout

    def unread(self) -> int:
        """How many pages are kept but not yet read. `take_in([])` reads them."""
        return len(unread_pages(self.folder, self._log))

    def repeats(self) -> int:
        """How many pages were left out because they are an earlier scan again, pixel for pixel."""
        return self._sorted.repeats

    def students(self) -> list[ScannedStudent]:
        """Those with any placed page."""
        return list(self._sorted.students.values())

    def missing(self) -> list[MissingPage]:
        return list(self._sorted.missing)

    def pages_of(self, student: str) -> list[ScannedPage]:
        """In order, with extra sheets last."""
        return list(self._sorted.pages_of.get(student, []))

    def queue(self) -> list[QueuedPage]:
        return list(self._sorted.queue)

    def unnamed_copies(self) -> list[UnnamedCopy]:
        """See `name_crop` for what is written on each."""
        return list(self._sorted.unnamed)

    def repairs(self) -> dict[int, Repair]:
        """Those that stand, by their numbers, oldest first."""
        return dict(self._sorted.repairs)

    def page(self, page_id: str) -> ScannedPage:
        if page_id not in self._sorted.pages:
            raise ApsidesError(f"There is no scanned page {quoted(page_id)}.")
        return self._sorted.pages[page_id]

    # Pictures

    def image(self, page_id: str) -> Path:
        """A grey JPEG: straightened, at `PIXELS_PER_MM`, if the page `is_located`, and otherwise as it came."""
        return self.folder / PICTURES / self.page(page_id).picture.file

    def crop(self, student: str, item: str, what: Literal["answer", "working"]) -> list[bytes]:
        """A JPEG for each of its areas. A page that is not located is given whole, and a missing one is left out."""
        part = self.part_of(student, item)
        areas = part.working if what == "working" else (part.answer,)
        pages = self._paper_pages(student)
        return [self._cut(pages[area.page], area) for area in areas if area and area.page in pages]

    def name_crop(self, copy: str) -> bytes:
        """A JPEG of an unnamed copy's name box, or of its first page if the box has not come."""
        box = self._copy(copy).name_box
        for unnamed in self._sorted.unnamed:
            if unnamed.copy == copy:
                for page in unnamed.pages:
                    if box and page.page == box.page:
                        return self._cut(page, box)
                return self.image(unnamed.pages[0].id).read_bytes()
        raise ApsidesError(f"The copy {copy} is not waiting for a name.")

    def is_whole(self, student: str, item: str) -> bool:
        """Whether every page that has a place for this item has come."""
        return self.part_of(student, item).pages <= self._paper_pages(student).keys()

    def looks_blank(self, student: str, item: str) -> bool:
        """False wherever there is doubt: a page is missing or in the queue, or the answer may be on another sheet."""
        numbers = self.part_of(student, item).pages
        pages = self._paper_pages(student)
        if not numbers or not numbers <= pages.keys():
            return False
        if any(entry.student == student for entry in self._sorted.queue):
            return False
        if self.used_spare_room(student):
            return False
        return all(item in pages[number].picture.empty_items for number in numbers)

    def used_spare_room(self, student: str) -> list[ScannedPage]:
        """Extra sheets and blank pages with writing on them, which may answer any item."""
        scanned = self._sorted.students.get(student)
        parts = self._copy(scanned.copy).parts.values() if scanned and scanned.copy else ()
        with_places = {number for part in parts for number in part.pages}
        spare = [page for page in self.pages_of(student) if page.is_extra or page.page not in with_places]
        return [page for page in spare if not page.picture.is_empty]

    def part_of(self, student: str, item: str) -> PartLayout:
        scanned = self._sorted.students.get(student)
        if not scanned or not scanned.copy:
            return PartLayout()
        return self._copy(scanned.copy).parts.get(item, PartLayout())

    def _paper_pages(self, student: str) -> dict[int, ScannedPage]:
        return {page.page: page for page in self.pages_of(student) if not page.is_extra}

    def _cut(self, page: ScannedPage, area: Area) -> bytes:
        path = self.folder / PICTURES / page.picture.file
        if not page.is_located:
            return path.read_bytes()
        with Image.open(path) as picture:
            left = max(0, (area.left - _TO_SPARE) * PIXELS_PER_MM)
            top = max(0, (area.top - _TO_SPARE) * PIXELS_PER_MM)
            right = min(picture.width, (area.right + _TO_SPARE) * PIXELS_PER_MM)
            bottom = min(picture.height, (area.bottom + _TO_SPARE) * PIXELS_PER_MM)
            jpeg = BytesIO()
            picture.crop((left, top, right, bottom)).save(jpeg, "JPEG", quality=JPEG_QUALITY)
        return jpeg.getvalue()

    # Repairs

    def place(self, page_id: str, copy: str, page: int, by: str, rotation: int = 0) -> int:
        """Say which page a scan is. `rotation` is the clockwise turn that stands its original upright."""
        printed = self.catch_up()._copy(copy)
        if not 1 <= page <= printed.pages:
            raise ApsidesError(f"The copy {printed.id} has pages 1 to {printed.pages}, and no page {page}.")
        if rotation % 90:
            raise ApsidesError("A page can be turned by 0, 90, 180 or 270 degrees.")
        read = self._log.pages[self.page(page_id).id]
        side = Side(exam_tag(self.layout.exam), printed.id, page)
        try:
            picture = read_page_as(
                PageToRead(self.folder, self._log.files[read.file], read.place), side, rotation
            )
        except ApsidesError as error:
            raise ApsidesError(f"{self.page(page_id).file}: {error}") from None
        with self._deciding():
            return self._add(Placing(exam=self.layout.exam, by=by, page=page_id, side=side, picture=picture))

    def attach(self, page_id: str, student: str, by: str) -> int:
        """Put a loose sheet at the end of a student's paper."""
        with self._deciding():
            page = self.page(page_id)
            return self._add(
                Attaching(exam=self.layout.exam, by=by, page=page.id, student=self._known(student))
            )

    def discard(self, page_id: str, by: str) -> int:
        """Set a page aside. Its original and its picture are kept."""
        with self._deciding():
            return self._add(Discarding(exam=self.layout.exam, by=by, page=self.page(page_id).id))

    def prefer(self, page_id: str, by: str) -> int:
        """Use this scan, and set aside the other scans of the same page."""
        with self._deciding():
            page = self.page(page_id)
            scans = self._sorted.scans_of.get((page.copy, page.page), [])
            others = tuple(scan.id for scan in scans if scan.id != page_id)
            if not others:
                raise ApsidesError(f"There is no other scan of the same page as {page_id}.")
            return self._add(Preferring(exam=self.layout.exam, by=by, page=page_id, over=others))

    def name_copy(self, copy: str, student: str, name: str, by: str) -> int:
        """Say whose a copy is. An empty `student` takes its name off."""
        with self._deciding():
            printed = self._copy(copy)
            student = student.strip()
            name = name.strip()
            if student:
                student = self._owner_for(printed, student, name)
                on_roster = {person.id: person.name for person in self._roster}
                name = on_roster.get(student) or name or self._sorted.names.get(student, "")
            return self._add(
                NamingCopy(exam=self.layout.exam, by=by, copy_id=printed.id, student=student, name=name)
            )

    def undo(self, number: int, by: str) -> None:
        with self._deciding():
            if number not in self._sorted.repairs:
                raise ApsidesError(f"There is no repair {number}, or it has been undone already.")
            self._add(TakingBack(exam=self.layout.exam, by=by, entry=number))

    @contextmanager
    def _deciding(self) -> Iterator[None]:
        with self._threads, self._log.locked():
            self.catch_up()
            yield

    def _add(self, entry: Repair | TakingBack) -> int:
        self._log.add(entry)
        self.catch_up()
        return len(self._log.entries) - 1

    def _copy(self, copy: str) -> PrintedCopy:
        printed = self.layout.copies.get(copy.strip().upper())
        if printed is None:
            raise ApsidesError(f"This exam has no copy {quoted(copy)}.")
        return printed

    def _find(self, student: str) -> str | None:
        """The id that we know a student by, from any id of theirs in any spelling."""
        wanted = canonical(student)
        for known in self._sorted.names:
            if canonical(known) == wanted:
                return known
        matches = [person.id for person in self._roster if wanted in map(canonical, person.ids.values())]
        return matches[0] if len(matches) == 1 else None

    def _known(self, student: str) -> str:
        known = self._find(student)
        if known is None:
            raise ApsidesError(
                f"No student has the id {quoted(student)}. Check it, or name their paper first."
            )
        return known

    def _owner_for(self, copy: PrintedCopy, student: str, name: str) -> str:
        """The student's id, if this copy can be theirs."""
        if not copy.version:
            return self._known(student)
        known = self._find(student)
        if known is None:
            if self._roster and not name:
                raise ApsidesError(
                    f"No student on the roster has the id {quoted(student)}. Check it, or give their name too."
                )
            return student
        for other, owner in self._sorted.owners.items():
            is_other_paper = owner == known and other != copy.id and self._copy(other).version
            if is_other_paper and self._sorted.has_pages(other):
                raise ApsidesError(
                    f"{known} already has a paper, the copy {other}. "
                    "Take their name off that one, or attach these pages as loose sheets."
                )
        return known
