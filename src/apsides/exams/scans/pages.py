"""What a pile tells of its pages and its students."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from .entries import PagePicture


@dataclass(frozen=True, slots=True)
class ScannedPage:
    id: str
    file: str  # the name of the file that it came in
    place: int  # in that file, from 1
    picture: PagePicture
    copy: str = ""  # empty for a loose sheet, and where it is not known
    page: int = 0  # of that copy, from 1
    sheet: int = 0  # of its student's paper, from 1. Extra sheets count on from the last page.
    is_extra: bool = False  # an extra sheet or a loose one

    @property
    def is_located(self) -> bool:
        """Whether its boxes can be cut out."""
        return self.picture.is_located


class ScannedStudent(NamedTuple):
    id: str
    name: str
    version: str  # the code of their paper; empty if only extra sheets of theirs have come
    copy: str


class MissingPage(NamedTuple):
    student: str
    name: str
    sheet: int
    is_absent: bool  # no page of this student's has come
    is_blank_back: bool  # no question was printed on it


class QueueReason(StrEnum):
    DAMAGED = "the page is damaged, and cannot be shown"
    NO_CODE = "no code could be read"
    OTHER_EXAM = "it is a page of another exam"
    UNKNOWN_CODE = "its code is not in this exam's layout"
    TWO_PAGES = "it shows the codes of two pages"
    SECOND_SCAN = "it is a second, different scan of a page that is placed"
    NOT_LOCATED = "its codes say which page it is, but not where its boxes are"
    SECOND_PAPER = "its student has another paper"


class QueuedPage(NamedTuple):
    page: ScannedPage  # with the copy and page that its codes name, if they are this exam's
    reason: QueueReason
    rival: ScannedPage | None = None
    student: str = ""  # whose it seems to be

    @property
    def is_placed(self) -> bool:
        """Such a page is with its student already, and is shown whole in place of its boxes."""
        return self.reason is QueueReason.NOT_LOCATED


class UnnamedCopy(NamedTuple):
    copy: str
    version: str  # empty for an extra sheet
    pages: list[ScannedPage]
    missing: list[int]
