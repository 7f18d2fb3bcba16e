"""Points from `--marks` files, and `marks-by-hand.csv`, which keeps them from one grading to the next.

That file is itself a file of marks. A cell says "3 of 4", so it keeps its meaning if the item's points change.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...errors import ApsidesError
from ...spreadsheets.cells import Cell, is_date, number_text
from ...spreadsheets.delimited import csv_bytes
from ...wording import counted, listed, quoted
from ..people.person import canonical
from ..record import BuiltExam, Paper, item_order
from ..responses.matching import HandedIn
from ..responses.points import NUMBER
from ..responses.submissions import SubmissionInFile
from .decisions import ROUNDING_ON_PAGES, Decision
from .marking import Marked

BY_HAND = "marks-by-hand.csv"

_POINTS = re.compile(rf"(?i)({NUMBER})(?: ?(?:points?|pts?|marks?))?(?: (?:out )?of ({NUMBER}))?")
_MOST_ERRORS = 10


class HandMark(NamedTuple):
    """The points in one cell."""

    place: str
    decision: Decision

    def __str__(self) -> str:
        points, out_of = self.decision
        if not out_of:
            return number_text(points)
        return f"{number_text(points)} of {number_text(out_of)}"

    def agrees_with(self, other: Decision) -> bool:
        """Whether both give the same share, but for rounding."""
        return abs(self.decision.scaled_to(other.out_of).points - other.points) <= ROUNDING_ON_PAGES


@dataclass
class HandMarks:
    """All the points that were given by hand, in this run and in earlier ones."""

    by_student: dict[str, dict[str, HandMark]] = field(default_factory=dict)  # by canonical id, then by item
    columns: set[str] = field(default_factory=set)  # the items that any file has a place for
    notes: list[str] = field(default_factory=list)

    def of(self, work: HandedIn) -> dict[str, HandMark]:
        """One student's, by item."""
        return self.by_student.get(canonical(work.student.id), {})

    @property
    def items(self) -> set[str]:
        """Those for which anybody has points."""
        return {item for own in self.by_student.values() for item in own}

    def applied_to(self, marked: Marked) -> Marked:
        """With these points in place of the grader's. One that a teacher's decision repeats keeps its note."""
        own = self.of(marked.work)
        marks = []
        for mark in marked.marks:
            if mark.item in own and mark.status != "overridden":
                marks.append(mark.overridden(own[mark.item].decision.credit))
            else:
                marks.append(mark)
        return Marked(marked.work, marks)

    def note_what_they_replace(self, papers: Sequence[Marked]) -> None:
        """Points in the wrong column would otherwise take the place of checked marks in silence."""
        replaced = []
        for paper in papers:
            own = self.of(paper.work)
            for mark in paper.marks:
                was_checked = mark.status in ("correct", "partial", "incorrect") and not mark.needs_review
                is_given = was_checked and mark.item in own
                if is_given and not own[mark.item].agrees_with(Decision(mark.earned, mark.points)):
                    replaced.append(mark.item)
        if replaced:
            items = sorted(set(replaced), key=item_order)
            self.notes.append(
                f"Your points replace the grader's for {counted(len(replaced), 'answer')}, "
                f"in {listed(items, most=30)}."
            )

    def to_bytes(self, built: BuiltExam, papers: Sequence[Marked]) -> bytes:
        """The file that keeps them. Its empty cells keep an item that is marked on paper waiting."""
        items = [item for item in built.items() if item in self.columns] or built.items()
        rows: list[Sequence[Cell]] = [["student", "name", "version", *items]]
        for paper in papers:
            if paper.marks:
                own = self.of(paper.work)
                student = paper.work.student
                cells = [str(own.get(item, "")) for item in items]
                rows.append([student.id if student.ids else "", student.name, paper.work.paper.code, *cells])
        return csv_bytes(rows, encoding="utf-8-sig")


class PointsRows(NamedTuple):
    """The rows of points for one student."""

    work: HandedIn
    kept: Sequence[SubmissionInFile]  # from earlier runs
    given: Sequence[SubmissionInFile]  # in this one


def read_hand_marks(students: Sequence[PointsRows], printed: BuiltExam) -> HandMarks:
    """Points given now replace those of an earlier run. An empty cell replaces nothing."""
    return _CellReader(printed).read(students)


class _CellReader:
    """A plain number is out of what the item is worth in `printed`."""

    def __init__(self, printed: BuiltExam) -> None:
        self.papers = {paper.code: paper for paper in printed.papers}
        self.marks = HandMarks()
        self.errors: list[str] = []
        self.reweighted: set[str] = set()  # the items whose kept points are out of something else

    def read(self, students: Sequence[PointsRows]) -> HandMarks:
        all_kept = [self._read_rows(each.work, each.kept, {}) for each in students]
        for each, kept in zip(students, all_kept, strict=True):
            self.reweighted.update(_on_another_scale(kept, self.papers[each.work.paper.code]))
        only_kept = 0
        for each, kept in zip(students, all_kept, strict=True):
            given = self._read_rows(each.work, each.given, kept)
            only_kept += len(kept.keys() - given.keys())
            if kept or given:
                self.marks.by_student[canonical(each.work.student.id)] = kept | given
        self._stop_at_errors()
        if only_kept:
            self.marks.notes.append(
                f"Kept {counted(only_kept, 'mark')} that you gave earlier: see {BY_HAND}."
            )
        self._note_scaling([each.work for each in students])
        return self.marks

    def _read_rows(
        self, work: HandedIn, rows: Sequence[SubmissionInFile], kept: dict[str, HandMark]
    ) -> dict[str, HandMark]:
        if not rows:
            return {}
        printed = _worths(self.papers[work.paper.code])
        worths = {item: printed[item] or today for item, today in _worths(work.paper).items()}
        marks: dict[str, HandMark] = {}
        for row in rows:
            self.marks.columns |= row.asked
            for item, cell in row.answers.items():
                if item not in worths and _is_zero(cell):  # a column that only other papers have
                    continue
                try:
                    mark = HandMark(row.place, self._decision(cell, item, worths, kept.get(item)))
                    _check_agree(mark, marks.setdefault(item, mark))
                except ApsidesError as error:
                    self.errors.append(f"{row.place}: {work.student}, {item}: {error}")
        return marks

    def _decision(self, cell: str, item: str, worths: dict[str, float], kept: HandMark | None) -> Decision:
        if item not in worths:
            raise ApsidesError(f"their paper has no such item. It has {', '.join(worths)}.")
        worth = worths[item]
        points, stated_scale = _numbers_in(cell)
        if stated_scale is not None:
            is_the_worth = abs(stated_scale - worth) <= ROUNDING_ON_PAGES
            return _checked(points, worth if is_the_worth else stated_scale)
        if kept and abs(kept.decision.points - points) <= ROUNDING_ON_PAGES:  # the same file again
            return kept.decision
        if not worth:  # the problem has been dropped
            return Decision(points, kept.decision.out_of if kept else 0)
        if item in self.reweighted:
            raise ApsidesError(
                f"your earlier marks for {item} are not out of {number_text(worth)}, which it is worth now. "
                f'Say what these are out of, with a heading such as "{item} (out of {number_text(worth)})".'
            )
        return _checked(points, worth)

    def _stop_at_errors(self) -> None:
        if not self.errors:
            return
        lines = self.errors[:_MOST_ERRORS]
        if more := len(self.errors) - len(lines):
            lines.append(f"And {counted(more, 'more cell')}.")
        raise ApsidesError("\n".join([*lines, "Nothing was written."]))

    def _note_scaling(self, handed_in: Sequence[HandedIn]) -> None:
        scaled = {item for work in handed_in for item in _on_another_scale(self.marks.of(work), work.paper)}
        if scaled:
            items = listed(sorted(scaled, key=item_order), most=30)
            self.marks.notes.append(
                f"Your marks for {items} are out of other points than the exam gives, and were scaled to match."
            )


def _worths(paper: Paper) -> dict[str, float]:
    return {item: key.points for item, _, key in paper.items()}


def _on_another_scale(marks: dict[str, HandMark], paper: Paper) -> Iterator[str]:
    """The items whose points are not out of what this paper gives them."""
    if not marks:
        return
    for item, worth in _worths(paper).items():
        if worth and item in marks and abs(marks[item].decision.out_of - worth) > ROUNDING_ON_PAGES:
            yield item


def _is_zero(cell: str) -> bool:
    return bool(re.fullmatch(r"0[.,]?0*(?: of .*)?", cell))


def _numbers_in(cell: str) -> tuple[float, float | None]:
    """The points, and what they are out of if the cell says so."""
    if is_date(cell):
        raise ApsidesError(
            f"a spreadsheet has turned the points into a date, {quoted(cell)}. Type them again."
        )
    found = _POINTS.fullmatch(" ".join(cell.split()))
    if found is None:
        raise ApsidesError(
            f"{quoted(cell)} is not a number of points. Type one such as 0, 2 or 1.5, or leave the cell empty."
        )
    points = float(found[1].replace(",", "."))
    if found[2] is None:
        return points, None
    return points, float(found[2].replace(",", "."))


def _checked(points: float, out_of: float) -> Decision:
    """A paper prints 2.67 for 2⅔ points, and 1.33 for 1⅓. Both are full marks."""
    if abs(points - out_of) <= ROUNDING_ON_PAGES:
        return Decision(out_of, out_of)
    if points > out_of:
        raise ApsidesError(f"{number_text(points)} is more than the maximum of {number_text(out_of)}.")
    return Decision(points, out_of)


def _check_agree(mark: HandMark, first: HandMark) -> None:
    if not mark.agrees_with(first.decision):
        raise ApsidesError(f"this gives {mark}, but {first.place} gives {first}. Keep one.")
