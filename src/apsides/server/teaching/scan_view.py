"""What the marking desk shows of a scanned answer."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from werkzeug.exceptions import NotFound

from ...exams.marks.desk.marked_class import DeskAnswer
from ...exams.papers.layout import PartLayout
from ...exams.scans.pages import ScannedPage
from ...exams.scans.pile import ScannedPile

Cut = Literal["answer", "working"]


class ScanPicture(NamedTuple):
    what: str  # a cut, or "page"
    number: int  # among those of its kind, from 0
    title: str


@dataclass(frozen=True)
class ScanAtDesk:
    """The pictures of one student's answer to one part. Their addresses hold no name or id."""

    pile: ScannedPile
    answer: DeskAnswer
    student: str  # as the pile knows them

    @classmethod
    def of(cls, pile: ScannedPile | None, answer: DeskAnswer) -> "ScanAtDesk | None":
        scan = answer.proposed.scan
        if pile is None or scan is None or not pile.pages_of(scan.student):
            return None
        return cls(pile, answer, scan.student)

    @property
    def _item(self) -> str:
        return self.answer.printed.item

    @property
    def _layout(self) -> PartLayout:
        return self.pile.part_of(self.student, self._item)

    @property
    def _pages(self) -> list[ScannedPage]:
        return self.pile.pages_of(self.student)

    @property
    def is_whole(self) -> bool:
        return self.pile.is_whole(self.student, self._item)

    def cuts(self) -> list[ScanPicture]:
        """The box first, since it is often all that the marker needs."""
        here = {page.page for page in self._pages if not page.is_extra}
        box = self._layout.answer
        cuts = [ScanPicture("answer", 0, "The answer box")] if box and box.page in here else []
        rooms = sum(room.page in here for room in self._layout.working)
        return cuts + [ScanPicture("working", number, "The working") for number in range(rooms)]

    def pages(self) -> list[ScanPicture]:
        """This part's own pages, then extra sheets and other spare room that was used, then the rest."""
        own = self._layout.pages
        elsewhere = self.used_spare_room()

        def order(number: int) -> int:
            page = self._pages[number]
            if page in elsewhere:
                return 1
            return 0 if page.page in own and not page.is_extra else 2

        numbers = sorted(range(len(self._pages)), key=order)
        return [ScanPicture("page", number, _title(self._pages[number])) for number in numbers]

    def used_spare_room(self) -> list[ScannedPage]:
        return self.pile.used_spare_room(self.student)

    def jpeg(self, what: str, number: int) -> bytes:
        if what == "page" and 0 <= number < len(self._pages):
            return self.pile.image(self._pages[number].id).read_bytes()
        if what in ("answer", "working"):
            cut: Cut = "answer" if what == "answer" else "working"
            jpegs = self.pile.crop(self.student, self._item, cut)
            if 0 <= number < len(jpegs):
                return jpegs[number]
        raise NotFound("There is no such picture.")


def _title(page: ScannedPage) -> str:
    return "An extra sheet" if page.is_extra else f"Page {page.page}"
