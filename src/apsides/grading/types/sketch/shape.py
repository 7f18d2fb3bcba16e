"""The shape of a curve: how it starts, where it turns, and how it ends.

Between two of these landmarks a curve only rises or only falls, so they also fix where it crosses the axis.
"""

from dataclasses import dataclass
from enum import Enum
from math import isfinite


class Height(Enum):
    """All that is judged of a value. Each is named as a student may type it."""

    PLUS_INFINITY = "+infinity"
    POSITIVE = "a positive value"
    ZERO = "zero"
    NEGATIVE = "a negative value"
    MINUS_INFINITY = "-infinity"

    @classmethod
    def finite(cls, sign: float) -> "Height":
        return cls.POSITIVE if sign > 0 else cls.NEGATIVE

    @classmethod
    def infinite(cls, sign: float) -> "Height":
        return cls.PLUS_INFINITY if sign > 0 else cls.MINUS_INFINITY


@dataclass(frozen=True)
class Landmark:
    """An end of a curve, or a turn. A drawing may leave its height in doubt."""

    height: Height | None  # None if it cannot be told
    could_be: frozenset[Height] = frozenset()  # what else the student may have meant
    advice: str = ""  # how to draw it so that there is no doubt


@dataclass(frozen=True)
class CurveTurn:
    is_maximum: bool
    landmark: Landmark


@dataclass(frozen=True)
class CurveShape:
    """From left to right."""

    start: Landmark
    turns: tuple[CurveTurn, ...]
    end: Landmark
    trend: int = 0  # +1 if it ends higher than it starts, -1 if lower, and 0 if that is not known

    @property
    def needs_trend(self) -> bool:
        """Whether the landmarks leave it open if the curve rises or falls."""
        return not self.turns and self.start.height is not None and self.start.height is self.end.height


@dataclass(frozen=True)
class Abscissa:
    """The variable along the page, which runs from `low` at the left edge to `high` at the right."""

    name: str  # as it is printed in a message
    low: float
    high: float

    def mirrored(self) -> "Abscissa":
        return Abscissa(self.name, -self.high, -self.low)

    @property
    def is_interval(self) -> bool:
        return isfinite(self.low) and isfinite(self.high)

    @property
    def zero_at(self) -> float:
        """Where the upright axis stands, from 0 to 1. It is at an edge if the variable is never zero."""
        if self.low >= 0:
            return 0.0
        if self.high <= 0:
            return 1.0
        if self.is_interval:
            return -self.low / (self.high - self.low)
        if isfinite(self.low):
            return 0.25
        if isfinite(self.high):
            return 0.75
        return 0.5

    @property
    def left_end(self) -> str:
        """As in "Look again at small r"."""
        if not isfinite(self.low):
            return f"large negative {self.name}"
        if self.low == 0 and not self.is_interval:
            return f"small {self.name}"
        return f"the left end of the range of {self.name}"

    @property
    def right_end(self) -> str:
        if isfinite(self.high):
            return f"the right end of the range of {self.name}"
        if self.low < 0:
            return f"large positive {self.name}"
        return f"large {self.name}"
