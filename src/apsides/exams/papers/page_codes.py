"""The four QR codes on each side of a paper: what they say, and where they stand."""

import re
from typing import NamedTuple

SIDE = 12.0  # of a code, in millimetres, without its white margin
FROM_EDGE = 10.0
CORNERS = range(4)  # top left, top right, bottom right, bottom left

_MARK = "A"  # says that the code is ours, and which format it has
_TEXT = re.compile(rf"{_MARK}(?P<exam>[0-9A-F]{{5}})(?P<copy>[0-9A-Z]{{7}})(?P<page>\d\d)(?P<corner>[0-3])")


class Area(NamedTuple):
    """A rectangle on one side of a paper, in millimetres from its top left corner."""

    page: int  # from 1
    left: float
    top: float
    right: float
    bottom: float


class PageSize(NamedTuple):
    width: float  # in millimetres
    height: float


class PageCode(NamedTuple):
    """It has 16 characters, which is all that the smallest QR code holds at the level Q."""

    exam: str  # see `exam_tag`
    copy: str  # seven capitals or digits, which name one physical copy
    page: int
    corner: int

    @property
    def text(self) -> str:
        return f"{_MARK}{self.exam}{self.copy}{self.page:02}{self.corner}"

    @classmethod
    def read(cls, text: str) -> "PageCode | None":
        """None for any other QR code, such as a student's link."""
        found = _TEXT.fullmatch(text)
        if not found:
            return None
        return cls(found["exam"], found["copy"], int(found["page"]), int(found["corner"]))

    def area(self, size: PageSize) -> Area:
        """Where it is printed. All four codes are upright."""
        left = FROM_EDGE if self.corner in (0, 3) else size.width - FROM_EDGE - SIDE
        top = FROM_EDGE if self.corner in (0, 1) else size.height - FROM_EDGE - SIDE
        return Area(self.page, left, top, left + SIDE, top + SIDE)


def exam_tag(exam_id: str) -> str:
    return exam_id[:5].upper()
