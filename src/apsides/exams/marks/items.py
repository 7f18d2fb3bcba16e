"""The mark of one item. An item is one part of one numbered problem, such as 2b."""

from typing import NamedTuple


class ItemMark(NamedTuple):
    """What one student has for one item, and why."""

    item: str
    points: float  # what the item is worth
    response: str
    status: str  # a verdict's, or "overridden"
    credit: float  # the share of the points that the student has
    message: str
    read_as: str
    type: str  # of the answer
    stray_value: float | None = None  # in SI, of a quantity that is not this paper's key

    @property
    def earned(self) -> float:
        return self.points * self.credit

    @property
    def needs_review(self) -> bool:
        """Whether it waits for a teacher."""
        return self.status == "unreadable" and self.points > 0

    def overridden(self, credit: float, note: str = "") -> "ItemMark":
        """The mark with a teacher's credit in place of the grader's."""
        return self._replace(status="overridden", credit=credit, message=note or "Marked by the instructor.")
