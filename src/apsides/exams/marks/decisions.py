"""Points that a teacher gives by hand, in place of the grader's."""

from typing import NamedTuple

# By how much a number of points may be off because the teacher saw it rounded.
ROUNDING_IN_FILES = 1e-3  # they give four decimals
ROUNDING_ON_PAGES = 0.005  # they give two


class Decision(NamedTuple):
    """So many points for one item, out of what the item was worth when they were given."""

    points: float
    out_of: float

    def is_in_range(self, rounding: float) -> bool:
        """Whether the points are from zero to full marks."""
        return 0 <= self.points <= self.out_of + rounding

    def scaled_to(self, worth: float) -> "Decision":
        """Half marks stay half marks when an item's points change.

        An item that was dropped, and so is worth nothing, keeps its old scale in case it is brought back.
        """
        if not worth or abs(self.out_of - worth) < ROUNDING_IN_FILES:
            return self
        return Decision(self.points / self.out_of * worth, worth)

    @property
    def credit(self) -> float:
        """The share of the item's points that this gives, from 0 to 1."""
        if not self.out_of:
            return 0
        return min(1, self.points / self.out_of)


def read_points(text: str) -> float | None:
    """The number that a teacher typed, with a decimal point or comma. None if it is no number."""
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return None
