"""Sorting the pile: from the layout, the pages and people's decisions, to whose each page is."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from ..papers.layout import Layout, PrintedCopy
from ..papers.page_codes import exam_tag
from .entries import Attaching, Discarding, NamingCopy, PageRead, Placing, Preferring, Side
from .log import ScanLog
from .pages import MissingPage, QueuedPage, QueueReason, ScannedPage, ScannedStudent, UnnamedCopy
from .reading import copy_with


class SortedPile:
    """How things stood at one moment. It never changes once it is made."""

    def __init__(self, layout: Layout, names: Mapping[str, str], log: ScanLog) -> None:
        self.layout = layout
        self.names = dict(names)  # by student id
        self.repairs = {
            number: repair for number, repair in log.repairs.items() if repair.exam == layout.exam
        }
        self.owners = {copy.id: copy.student for copy in layout.copies.values()}  # empty for nobody
        self.pages: dict[str, ScannedPage] = {}  # all, by id
        self.scans_of: dict[tuple[str, int], list[ScannedPage]] = defaultdict(list)  # by copy and page
        self.queue: list[QueuedPage] = []
        self.students: dict[str, ScannedStudent] = {}
        self.pages_of: dict[str, list[ScannedPage]] = {}  # by student
        self.missing: list[MissingPage] = []
        self.unnamed: list[UnnamedCopy] = []
        self.repeats = 0

        self._fates: dict[str, Placing | Attaching | Discarding] = {}  # by page id
        self._passed_over: dict[str, str] = {}  # the id of the scan that was preferred, by page id
        self._named: list[str] = []  # the copies that a person named, in order
        self._loose: dict[str, list[ScannedPage]] = defaultdict(list)  # by student
        self._placed: dict[str, dict[int, ScannedPage]] = defaultdict(dict)  # by copy, then page
        self._came_at = dict(log.read_at)  # when each page came to its place, by its id
        self._read_repairs(log)
        self._sort_pages(log)
        self._choose_among_scans()
        self._hand_to_students()
        self._queue_unlocated()

    def has_pages(self, copy: str) -> bool:
        return copy in self._placed

    def _read_repairs(self, log: ScanLog) -> None:
        for number, repair in self.repairs.items():
            if isinstance(repair, NamingCopy):
                if repair.copy_id in self.owners:
                    self.owners[repair.copy_id] = repair.student
                    self._named.append(repair.copy_id)
                if repair.student:
                    self.names[repair.student] = repair.name
                continue
            self._passed_over.pop(repair.page, None)
            if isinstance(repair, Preferring):
                self._passed_over.update(dict.fromkeys(repair.over, repair.page))
            else:
                self._fates[repair.page] = repair
            if isinstance(repair, Placing) and log.pages[repair.page].sides != (repair.side,):
                self._came_at[repair.page] = number

    # Which side of which copy each page is

    def _sort_pages(self, log: ScanLog) -> None:
        seen = set()
        for read in log.pages.values():
            page = ScannedPage(read.id, log.files[read.file].name, read.place, read.picture)
            self.pages[page.id] = page
            is_same_scan_again = bool(read.sides) and read.pixels in seen
            seen.add(read.pixels)
            fate = self._fates.get(page.id)
            if isinstance(fate, Discarding):
                continue
            if isinstance(fate, Attaching):
                self._loose[fate.student].append(page)
            elif isinstance(fate, Placing):
                self._sort_as(replace(page, picture=fate.picture), fate.side)
            elif is_same_scan_again:
                self.repeats += 1
            else:
                self._sort_by_codes(page, read)

    def _sort_by_codes(self, page: ScannedPage, read: PageRead) -> None:
        if not read.pixels:
            self.queue.append(QueuedPage(page, QueueReason.DAMAGED))
        elif not read.sides:
            self.queue.append(QueuedPage(page, QueueReason.NO_CODE))
        elif len(read.sides) > 1:
            likeliest = read.sides[0]
            if copy_with(likeliest, self.layout):
                page = replace(page, copy=likeliest.copy, page=likeliest.page)
            self._put_in_queue(page, QueueReason.TWO_PAGES)
        else:
            self._sort_as(page, read.sides[0])

    def _sort_as(self, page: ScannedPage, side: Side) -> None:
        if side.exam != exam_tag(self.layout.exam):
            self.queue.append(QueuedPage(page, QueueReason.OTHER_EXAM))
        elif not copy_with(side, self.layout):
            self.queue.append(QueuedPage(page, QueueReason.UNKNOWN_CODE))
        else:
            page = replace(page, copy=side.copy, page=side.page)
            self.pages[page.id] = page
            self.scans_of[side.copy, side.page].append(page)

    def _put_in_queue(self, page: ScannedPage, reason: QueueReason, rival: ScannedPage | None = None) -> None:
        self.queue.append(QueuedPage(page, reason, rival, self.owners.get(page.copy, "")))

    def _choose_among_scans(self) -> None:
        """The first to come keeps its place until a person prefers another."""
        for (copy, number), scans in self.scans_of.items():
            scans.sort(key=lambda scan: self._came_at[scan.id])
            ids = {scan.id for scan in scans}
            standing = [scan for scan in scans if self._passed_over.get(scan.id) not in ids]
            first, *later = standing or scans
            self._placed[copy][number] = first
            for scan in later:
                self._put_in_queue(scan, QueueReason.SECOND_SCAN, rival=first)

    # Whose each copy is

    def _hand_to_students(self) -> None:
        copies_of: dict[str, list[PrintedCopy]] = {}
        for copy in self.layout.copies.values():
            student = self.owners[copy.id]
            if student:
                copies_of.setdefault(student, []).append(copy)
            elif copy.id in self._placed:
                self.unnamed.append(self._unnamed(copy))
        for student in self._loose:
            copies_of.setdefault(student, [])
        for copy in self.layout.copies.values():
            if copy.student and not copy.is_spare:
                copies_of.setdefault(copy.student, [])
        for student, copies in copies_of.items():
            self._hand_to(student, copies)

    def _pages_in(self, copy: PrintedCopy) -> list[ScannedPage]:
        placed = self._placed.get(copy.id, {})
        return [placed[number] for number in sorted(placed)]

    def _unnamed(self, copy: PrintedCopy) -> UnnamedCopy:
        missing = [number for number in range(1, copy.pages + 1) if number not in self._placed[copy.id]]
        return UnnamedCopy(copy.id, copy.version, self._pages_in(copy), missing)

    def _paper_among(self, copies: list[PrintedCopy]) -> PrintedCopy | None:
        """One that has pages, and of those the first that a person named. Any other goes to the queue."""
        papers = [copy for copy in copies if copy.version]
        papers.sort(key=lambda copy: copy.is_spare)
        papers.sort(
            key=lambda copy: self._named.index(copy.id) if copy.id in self._named else len(self._named)
        )
        scanned = [copy for copy in papers if copy.id in self._placed]
        for second in scanned[1:]:
            for page in self._pages_in(second):
                self._put_in_queue(page, QueueReason.SECOND_PAPER, rival=self._pages_in(scanned[0])[0])
        return next(iter(scanned or papers), None)

    def _hand_to(self, student: str, copies: list[PrintedCopy]) -> None:
        paper = self._paper_among(copies)
        extra_sheets = [copy for copy in copies if not copy.version and copy.id in self._placed]
        handed_in = [paper, *extra_sheets] if paper else extra_sheets
        loose = self._loose.get(student, [])
        is_absent = not loose and not any(copy.id in self._placed for copy in handed_in)
        name = self.names.get(student, "")
        pages = []
        sheet = 0
        for copy in handed_in:
            for number in range(1, copy.pages + 1):
                sheet += 1
                page = self._placed.get(copy.id, {}).get(number)
                if page:
                    pages.append(replace(page, sheet=sheet, is_extra=not copy.version))
                else:
                    is_blank_back = number in copy.blank_pages
                    self.missing.append(MissingPage(student, name, sheet, is_absent, is_blank_back))
        for number, page in enumerate(loose, sheet + 1):
            pages.append(replace(page, sheet=number, is_extra=True))
        if not paper and is_absent:  # their own paper was named as somebody else's
            self.missing.append(MissingPage(student, name, 1, is_absent=True, is_blank_back=False))
        if is_absent:
            return
        self.pages_of[student] = pages
        self.pages.update({page.id: page for page in pages})
        if paper:
            self.students[student] = ScannedStudent(student, name, paper.version, paper.id)
        else:
            self.students[student] = ScannedStudent(student, name, "", "")

    def _queue_unlocated(self) -> None:
        """A page that a person has placed or preferred has been seen, and is not asked about again."""
        queued = {entry.page.id for entry in self.queue}
        seen = {*self._fates, *self._passed_over.values()}
        for placed in self._placed.values():
            for page in placed.values():
                if not page.is_located and page.id not in queued and page.id not in seen:
                    self._put_in_queue(page, QueueReason.NOT_LOCATED)
