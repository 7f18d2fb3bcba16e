"""`review.csv` and `overrides.csv`: the two files that the instructor writes in.

We write both anew at each grading, so all that the instructor put there is carried over: decisions,
notes, columns of their own, and remarks above the headings or in rows of their own.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from ...errors import ApsidesError
from ...specs.part_labels import sub_part_label
from ...spreadsheets.cells import Cell, is_date, squeezed
from ...spreadsheets.delimited import csv_bytes
from ...spreadsheets.reading import read_table
from ...spreadsheets.tables import Table, Wanted
from ..people.person import canonical
from .decisions import read_points
from .marking import Marked
from .review import ReviewFacts, review_facts

OVERRIDES = "overrides.csv"
REVIEW = "review.csv"
_SUB_PART = re.compile(r"(\d+[a-z])([ivx]+)")
_OVERRIDE_COLUMNS = ("student", "item", "response", "points", "read_as", "note", "out_of")
_REVIEW_COLUMNS = (*ReviewFacts._fields, "points", "read_as", "note")


class StudentItem(NamedTuple):
    """One student's answer to one item."""

    student: str  # in its canonical spelling
    item: str


class OwnColumn(NamedTuple):
    """A column that the instructor added."""

    heading: str
    repeat: int  # tells apart columns with one heading, or with none


@dataclass(frozen=True)
class DecisionRow:
    """A row of either file. It decides a mark if it has `points` to give, or says what to read the response as."""

    place: str
    student: str
    name: str
    item: str
    response: str  # if given, the decision holds only while this is the student's response
    points: float | None
    out_of: float | None  # what the item was worth when the points were given
    read_as: str
    note: str
    own: dict[OwnColumn, str]

    @property
    def target(self) -> StudentItem:
        return StudentItem(canonical(self.student), _item_meant(self.item))

    @property
    def decides(self) -> bool:
        return self.points is not None or bool(self.read_as)

    @property
    def has_remarks(self) -> bool:
        return bool(self.note) or any(self.own.values())


@dataclass
class DecisionFile:
    """The rows of either file, and what the instructor put around them."""

    entries: list[DecisionRow] = field(default_factory=list)
    own_columns: list[OwnColumn] = field(default_factory=list)
    title_rows: list[list[str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # on how it was read


@dataclass
class DecisionFiles:
    """Both files of one folder of results."""

    overrides: DecisionFile = field(default_factory=DecisionFile)
    review: DecisionFile = field(default_factory=DecisionFile)

    @classmethod
    def read(cls, overrides: Path | None, review: Path | None, encoding: str | None) -> "DecisionFiles":
        return cls(_read(overrides, _OVERRIDE_COLUMNS, encoding), _read(review, _REVIEW_COLUMNS, encoding))

    def gathered(self, student_of: Callable[[DecisionRow], str]) -> "DecisionFiles":
        """With each student under their own id, and the decisions of the review list moved to the overrides."""
        overrides = [replace(entry, student=student_of(entry)) for entry in self.overrides.entries]
        review = [replace(entry, student=student_of(entry)) for entry in self.review.entries]
        _check_decided_once(overrides)
        _check_decided_once(review)
        decided = [entry for entry in review if entry.decides]
        undecided = [entry for entry in review if not entry.decides]
        return DecisionFiles(
            replace(self.overrides, entries=_with_decisions(overrides, decided)),
            replace(self.review, entries=undecided),
        )

    @property
    def lack_a_scale(self) -> bool:
        """Whether any points do not say what they are out of."""
        entries = [*self.overrides.entries, *self.review.entries]
        return any(entry.points is not None and entry.out_of is None for entry in entries)

    def contents(self, marked: Sequence[Marked]) -> dict[str, bytes]:
        """Both files by name, with the answers that still wait in the review list."""
        remarks = {entry.target: entry for entry in self.review.entries if entry.has_remarks}
        review_rows = list(_review_rows(marked, remarks, self.review.own_columns))
        entries = self.overrides.entries + self._leaving_review(marked, remarks)
        used = [column for entry in entries for column, text in entry.own.items() if text]
        own_columns = list(dict.fromkeys([*self.overrides.own_columns, *used]))
        override_rows = [_override_row(entry, own_columns) for entry in entries]
        return {
            OVERRIDES: _file(self.overrides.title_rows, _OVERRIDE_COLUMNS, own_columns, override_rows),
            REVIEW: _file(self.review.title_rows, _REVIEW_COLUMNS, self.review.own_columns, review_rows),
        }

    def _leaving_review(
        self, marked: Sequence[Marked], remarks: dict[StudentItem, DecisionRow]
    ) -> list[DecisionRow]:
        """A remark outlives the row of the review list that it was written in: it moves to the overrides."""
        still_listed = _waiting_for_review(marked)
        leaving = []
        for entry in self.review.entries:
            stays = entry.target in still_listed and remarks.get(entry.target) is entry
            if entry.has_remarks and not stays:
                leaving.append(entry)
        leaving += [entry for entry in self.review.entries if not entry.has_remarks and not entry.item]
        return [entry for entry in leaving if not _is_among(entry, self.overrides.entries)]


def _item_meant(text: str) -> str:
    """2b for "2 (B)", and 2b.ii for "2b(ii)"."""
    item = squeezed(text)
    if sub_part := _SUB_PART.fullmatch(item):
        return sub_part_label(sub_part[1], sub_part[2])
    return item


def _waiting_for_review(marked: Iterable[Marked]) -> set[StudentItem]:
    return {
        StudentItem(canonical(paper.work.student.id), mark.item)
        for paper in marked
        for mark in paper.marks
        if mark.needs_review
    }


def _fitness(headings: list[str]) -> int:
    """Whether a row can be the headings of either file."""
    found = {squeezed(heading) for heading in headings}
    return found >= {"student", "item"} and bool(found & {"points", "readas"})


def _read(path: Path | None, our_headings: Sequence[str], encoding: str | None) -> DecisionFile:
    if path is None:
        return DecisionFile()
    table = read_table(path, Wanted(_fitness, "the columns student, item, and points or read_as"), encoding)
    ours = {heading: at for heading in our_headings if (at := table.find(heading)) is not None}
    own = _own_columns(table, set(ours.values()))
    entries = []
    for row in table.rows:
        cells = dict.fromkeys((*_OVERRIDE_COLUMNS, "name"), "")
        cells |= {heading: row.cells[at] for heading, at in ours.items()}
        entries.append(_entry(table.place(row), cells, {column: row.cells[at] for column, at in own.items()}))
    return DecisionFile(entries, list(own), [row.cells for row in table.title_rows], table.notes)


def _check_decided_once(entries: Iterable[DecisionRow]) -> None:
    decided: dict[StudentItem, DecisionRow] = {}
    for entry in entries:
        if entry.decides and (first := decided.setdefault(entry.target, entry)) is not entry:
            raise ApsidesError(
                f"{entry.place}: {entry.student}'s {entry.item} is already decided at {first.place}. Keep one."
            )


def _own_columns(table: Table, ours: set[int]) -> dict[OwnColumn, int]:
    """The position of each column that the instructor added."""
    own: dict[OwnColumn, int] = {}
    for at, heading in enumerate(table.headings):
        if at not in ours and (heading or any(row.cells[at] for row in table.rows)):
            repeat = sum(column.heading == heading for column in own)
            own[OwnColumn(heading, repeat)] = at
    return own


def _entry(place: str, cells: dict[str, str], own: dict[OwnColumn, str]) -> DecisionRow:
    """One row, from its cells by heading."""

    def number(heading: str) -> float | None:
        value = read_points(cells[heading])
        if cells[heading] and value is None:
            raise ApsidesError(f'{place}: "{cells[heading]}", under {heading}, is not a number.')
        return value

    read_as = cells["read_as"]
    if cells["points"] and read_as:
        raise ApsidesError(f"{place}: give either points or read_as, not both.")
    if is_date(read_as):
        raise ApsidesError(
            f'{place}: a spreadsheet has turned read_as into a date, "{read_as}". Put it in brackets.'
        )
    points = number("points")
    out_of = None if points is None else number("out_of")
    return DecisionRow(
        place,
        cells["student"],
        cells["name"],
        cells["item"],
        cells["response"],
        points,
        out_of,
        read_as,
        cells["note"],
        own,
    )


def _with_decisions(entries: list[DecisionRow], decided: list[DecisionRow]) -> list[DecisionRow]:
    """A new decision takes the place of an earlier one on the same answer, whose remarks are kept."""
    by_target = {entry.target: entry for entry in decided}
    kept = []
    for entry in entries:
        new = by_target.get(entry.target)
        if new is None or not entry.decides:
            kept.append(entry)
        elif entry.has_remarks and not _is_among(entry, [new]):
            kept.append(replace(entry, points=None, out_of=None, read_as=""))
    return kept + decided


def _is_among(entry: DecisionRow, entries: Iterable[DecisionRow]) -> bool:
    """Whether its remarks stand there already, as they do after a run that was killed between the two files."""

    def remarks(each: DecisionRow) -> tuple[StudentItem, str, set[str]]:
        return each.target, each.note, set(each.own.values()) - {""}

    return any(remarks(other) == remarks(entry) for other in entries)


def _override_row(entry: DecisionRow, own_columns: Sequence[OwnColumn]) -> list[Cell]:
    ours: list[Cell] = [
        entry.student,
        entry.item,
        entry.response,
        entry.points,
        entry.read_as,
        entry.note,
        entry.out_of,
    ]
    return [*ours, *(entry.own.get(column, "") for column in own_columns)]


def _review_rows(
    marked: Sequence[Marked], remarks: dict[StudentItem, DecisionRow], own_columns: Sequence[OwnColumn]
) -> Iterator[list[Cell]]:
    """A row for each answer that waits for the instructor, with any remarks that they made on it."""
    for facts in review_facts(marked):
        entry = remarks.get(StudentItem(canonical(facts.student), facts.item))
        note, own = (entry.note, entry.own) if entry else ("", {})
        yield [*facts, "", "", note, *(own.get(column, "") for column in own_columns)]


def _file(
    title_rows: list[list[str]], ours: Sequence[str], own: Sequence[OwnColumn], rows: Sequence[Sequence[Cell]]
) -> bytes:
    headings = [*ours, *(column.heading for column in own)]
    return csv_bytes([*title_rows, headings, *rows], encoding="utf-8-sig")
