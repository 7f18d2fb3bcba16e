"""How much room a part gets for working on an exam paper. Lengths are in millimetres."""

from dataclasses import dataclass

from ..problems.part import Part
from ..specs.room import LINE

_USUAL = 24  # for a part of one point
_MOST_UNASKED = 160  # so that a question and its room share a page
_LONG = 200  # more may not fit on a page with its question


@dataclass(frozen=True)
class WorkingRoom:
    """The space under a question."""

    height: float
    is_ruled: bool

    @property
    def is_long(self) -> bool:
        return self.height > _LONG

    @property
    def lines(self) -> int:
        """How many whole lines it holds. A page can end between any two."""
        return int(self.height // LINE)

    @property
    def left_over(self) -> float:
        """The height that the lines do not fill."""
        return round(self.height % LINE, 2)


def working_room(part: Part, height: float | None) -> WorkingRoom:
    """Room of this height, or else as suits the part. Long room is ruled, or it would pass for a blank page."""
    if height is None:
        height = _suited_to(part)
    return WorkingRoom(height, is_ruled=part.on_paper.is_ruled or height > _LONG)


def _suited_to(part: Part) -> float:
    """By the spec's own points, since the work is the same whether the exam is out of 20 or 100."""
    on_paper = part.on_paper
    if part.options and part.spec.written.conceptual:
        return 0
    further_points = max(part.spec.points - 1, 0)
    height = _USUAL + on_paper.extra_room + on_paper.room_per_point * further_points
    return min(height, _MOST_UNASKED)
