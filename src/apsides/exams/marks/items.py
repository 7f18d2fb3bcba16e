"""The mark of one item. An item is one part of one numbered problem, such as 2b."""

from typing import NamedTuple, cast

from ...grading.verdict import CARRIED_FROM, LineVerdict, Status, Verdict
from ...specs.figures import Figure

NO_COMMENT = "Marked by the instructor."
# How the message starts for an answer that may not be whole. Stored marks are known by it.
MAY_BE_CUT = 'Moodle\'s download may have cut this answer at a "<".'
NO_PAGES = "none"  # in `OnScan`, while all of an answer's pages are missing
RULED = {
    "dropped": "This part was dropped, and counts for nobody.",
    "granted": "Everyone gets the points for this part.",
}


class OnScan(NamedTuple):
    """Where an answer is among the scanned pages."""

    student: str  # as the pile knows them
    pages: str  # it changes when a page that may hold the answer comes, goes or is replaced
    looks_blank: bool


class LaterTry(NamedTuple):
    """A response that came after the one that counts, and that the grader could not judge."""

    response: str
    why: str


class ItemMark(NamedTuple):
    """What one student has for one item, and why."""

    item: str
    points: float  # what the item is worth
    response: str
    status: str  # a verdict's, or "overridden"; or for a whole class, "dropped" or "granted"
    credit: float  # the share of the points that the student has
    message: str
    read_as: str
    type: str  # of the answer
    stray_value: float | None = None  # in SI, of a quantity that is not this paper's key
    lines: tuple[LineVerdict, ...] = ()  # of working
    working: str = ""  # those lines as text, each with its verdict
    rubric: str = ""  # for the teacher, scaled to the points
    drawing: Figure | None = None  # the response on its axes, if it was drawn
    scan: OnScan | None = None
    key_hash: str = ""  # of the right answer, so that a correction to it is noticed
    rubric_shares: tuple[float, ...] = ()  # of the points, for each item of the spec's rubric
    later: LaterTry | None = None  # only where a student has several tries

    @property
    def earned(self) -> float:
        return self.points * self.credit

    @property
    def is_carried(self) -> bool:
        return self.message.startswith(CARRIED_FROM)

    @property
    def may_be_cut(self) -> bool:
        """Then two students with the same response need not have typed the same."""
        return self.message.startswith(MAY_BE_CUT)

    @property
    def needs_review(self) -> bool:
        """Whether it waits for a teacher."""
        if self.status in ("overridden", "granted") or not self.points:
            return False
        if self.status in ("correct", "partial", "incorrect", "blank") and not self.lines:  # as most are
            return self.later is not None
        verdict = Verdict(cast(Status, self.status), self.credit, self.message, lines=self.lines)
        return verdict.needs_teacher or self.later is not None

    @property
    def is_ruled(self) -> bool:
        """Whether the part is dropped or given to everyone, which outranks any other mark."""
        return self.status in ("dropped", "granted")

    @property
    def proposed(self) -> float | None:
        """For working that waits, the points that its checked lines earn."""
        if self.needs_review and self.status not in ("unreadable", "pending"):
            return self.earned
        return None

    def ruled(self, status: str) -> "ItemMark":
        """The mark of a part that is "dropped", or "granted" to everyone."""
        if status == "dropped":
            return self._replace(status=status, points=0, credit=0, message=RULED[status])
        return self._replace(status=status, credit=1, message=RULED[status])

    def overridden(self, credit: float, note: str = "") -> "ItemMark":
        """The mark with a teacher's credit in place of the grader's."""
        return self._replace(status="overridden", credit=credit, message=note or NO_COMMENT)
