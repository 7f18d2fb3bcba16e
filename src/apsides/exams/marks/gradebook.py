"""A student's row in the gradebook, their total, and how these change."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .attempts import Attempt
from .items import ItemMark

DECIMALS_IN_FILES = 4
DECIMALS_ONLINE = 6


class GradebookRow(NamedTuple):
    """The points of one student."""

    points: Mapping[str, float]  # by column: an item, or the number of a problem
    has_grade: bool = True  # a student who handed in nothing has no grade, which is not a zero
    waiting: Sequence[str] = ()  # the columns that have no points yet

    @classmethod
    def by_item(cls, marks: Sequence[ItemMark]) -> "GradebookRow":
        """With a column for each item that was marked."""
        points = {mark.item: mark.earned for mark in marks if not mark.needs_review}
        waiting = [mark.item for mark in marks if mark.needs_review]
        return cls(points, has_grade=bool(marks), waiting=waiting)

    @classmethod
    def by_problem(cls, work: Sequence[Attempt]) -> "GradebookRow":
        """With a column for each problem."""
        points = {str(number): attempt.score for number, attempt in enumerate(work, 1)}
        return cls(points, has_grade(work))

    @property
    def total(self) -> float:
        return sum(self.points.values())

    def grade(self, decimals: int) -> float | None:
        """The total as it is written down or sent. None for a student who has no grade, or none yet."""
        if not self.has_grade or self.waiting:
            return None
        return round(self.total, decimals)

    def rounded(self, decimals: int) -> dict[str, float]:
        """The points of each column, as they are written down."""
        return {column: round(points, decimals) for column, points in self.points.items()}


def has_grade(work: Iterable[Attempt]) -> bool:
    """Whether there is anything to grade in a student's attempts."""
    return any(attempt.is_answered for attempt in work)


def grade_to_send(work: Sequence[Attempt], *, had_grade: bool) -> float | None:
    """The total for an LMS, or None if there is nothing to send.

    An LMS keeps the last grade that it was sent. So a student who had one, and now has nothing to grade, gets 0.
    """
    row = GradebookRow.by_problem(work)
    if had_grade and not row.has_grade:
        return 0.0
    return row.grade(DECIMALS_ONLINE)


def full_marks(work: Iterable[Attempt]) -> float:
    """What a student's problems are worth together."""
    return sum(attempt.out_of for attempt in work)


@dataclass(frozen=True)
class Change:
    """One student's row, before and after a regrade or an edit."""

    name: str
    old: GradebookRow
    new: GradebookRow

    @property
    def before(self) -> float:
        return self.old.total

    @property
    def after(self) -> float:
        return self.new.total

    @property
    def moves_any_mark(self) -> bool:
        return self.old.points != self.new.points

    @property
    def only_ends_waiting(self) -> bool:
        """Whether every mark that the student had is still the same."""
        return self.old.points.items() <= self.new.points.items()

    @property
    def moves_total(self) -> bool:
        return abs(self.after - self.before) > 1e-9

    @property
    def takes_grade_away(self) -> bool:
        """Whether the student is left with nothing to grade."""
        return self.old.has_grade and not self.new.has_grade

    def __str__(self) -> str:
        moved = []
        for column in dict.fromkeys([*self.new.points, *self.new.waiting]):
            before, after = _cell_text(self.old, column), _cell_text(self.new, column)
            if self.old.points.get(column) != self.new.points.get(column):
                moved.append(f"{column} {before} → {after}")
        return f"{self.name}: {_total_text(self.old)} → {_total_text(self.new)}  ({', '.join(moved)})"


def _cell_text(row: GradebookRow, column: str) -> str:
    if column in row.waiting:
        return "waiting"
    return f"{row.points.get(column, 0):.3g}"


def _total_text(row: GradebookRow) -> str:
    if row.waiting:
        return "no total"
    return f"{row.total:.4g}"
