"""Dropping a part, or giving everyone its points; and `rulings.csv`, which keeps these from run to run."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from ...errors import ApsidesError
from ...specs.part_labels import letter_of
from ...spreadsheets.cells import squeezed
from ...spreadsheets.delimited import csv_bytes
from ...spreadsheets.reading import read_table
from ...spreadsheets.tables import Wanted
from ...wording import counted, listed, quoted
from ..record import BuiltExam, PrintedItem, part_label, problem_number
from .items import ItemMark
from .marking import Marked

RULINGS = "rulings.csv"
DROP = "drop"
FULL_MARKS = "full-marks"
_COLUMNS = ("part", "ruling", "note")


class PartRuling(NamedTuple):
    """What is to be done with a part, or with a whole problem."""

    target: str  # 2b or 2; or by the problem's id, virial/gas:b or virial/gas
    action: str
    note: str  # for the students
    place: str

    @property
    def status(self) -> str:
        """Of the marks that it covers."""
        return "dropped" if self.action == DROP else "granted"

    def applied_to(self, mark: ItemMark) -> ItemMark:
        ruled = mark.ruled(self.status)
        return ruled._replace(message=f"{ruled.message} {self.note}".strip())


class SpecPart(NamedTuple):
    """One part of one problem, wherever it stands on a paper."""

    problem: str
    part: str

    @classmethod
    def of(cls, printed: PrintedItem) -> "SpecPart":
        return cls(printed.question.spec.id, printed.key.part)


@dataclass(frozen=True)
class Rulings:
    """The instructor's rulings on one exam."""

    entries: Sequence[PartRuling] = ()

    @classmethod
    def read(cls, path: Path | None, encoding: str | None) -> "Rulings":
        if path is None:
            return cls()
        wanted = Wanted(
            lambda cells: {"part", "ruling"} <= set(map(squeezed, cells)), "the columns part and ruling"
        )
        table = read_table(path, wanted, encoding)
        columns = [table.find(heading) for heading in _COLUMNS]
        actions = {squeezed(action): action for action in (DROP, FULL_MARKS)}
        entries = []
        for row in table.rows:
            target, action, note = ("" if at is None else row.cells[at] for at in columns)
            if squeezed(action) not in actions:
                raise ApsidesError(
                    f"{table.place(row)}: the ruling must be {DROP} or {FULL_MARKS}, not {quoted(action)}."
                )
            entries.append(PartRuling(target, actions[squeezed(action)], note, table.place(row)))
        return cls(entries)

    def with_flags(self, drop: Sequence[str], full_marks: Sequence[str]) -> "Rulings":
        """A flag takes the place of an earlier ruling on the same part. One flag may list several, with commas."""
        earlier = {entry.target: entry for entry in self.entries}
        given = []
        for action, flags in ((DROP, drop), (FULL_MARKS, full_marks)):
            targets = (target.strip() for flag in flags for target in flag.split(","))
            for target in dict.fromkeys(targets):
                note = earlier[target].note if target in earlier else ""
                given.append(PartRuling(target, action, note, f"--{action} {target}"))
        named = {entry.target for entry in given}
        return replace(
            self, entries=[*(entry for entry in self.entries if entry.target not in named), *given]
        )

    def applied_to(self, built: BuiltExam, papers: Sequence[Marked]) -> list[Marked]:
        """A ruling outranks any other mark, which comes back if the ruling is taken away."""
        by_part = self.by_part(built)
        if not by_part:
            return list(papers)
        ruled = []
        for paper in papers:
            marks = []
            for mark, printed in zip(paper.marks, paper.work.paper.items(), strict=False):
                ruling = by_part.get(SpecPart.of(printed))
                marks.append(ruling.applied_to(mark) if ruling else mark)
            if marks and not any(mark.points for mark in marks):
                raise ApsidesError(f"That would drop every part of the paper of {paper.work.student}.")
            ruled.append(Marked(paper.work, marks))
        return ruled

    def by_part(self, built: BuiltExam) -> dict[SpecPart, PartRuling]:
        by_part: dict[SpecPart, PartRuling] = {}
        for entry in self.entries:
            for part in _parts_named(entry, built):
                first = by_part.setdefault(part, entry)
                if first.action != entry.action:
                    raise ApsidesError(
                        f"{entry.place}: this part has another ruling, at {first.place}. Keep one."
                    )
        return by_part

    def notes(self, built: BuiltExam) -> Iterator[str]:
        """What each ruling does, and how to take it back."""
        for entry in self.entries:
            parts = _parts_named(entry, built)
            papers = sum(
                any(SpecPart.of(printed) in parts for printed in paper.items()) for paper in built.papers
            )
            done = "is dropped" if entry.action == DROP else "earns full marks"
            yield f"{entry.target} {done} on {counted(papers, 'paper')}. To undo that, delete its row in {RULINGS}."

    def to_bytes(self) -> bytes:
        rows = [(entry.target, entry.action, entry.note) for entry in self.entries]
        return csv_bytes([_COLUMNS, *rows], encoding="utf-8-sig")


def _parts_named(ruling: PartRuling, built: BuiltExam) -> set[SpecPart]:
    """A fault is in a problem, not in its place. So a number serves only where all papers have one problem there."""
    by_id = set()
    by_number = set()
    for paper in built.papers:
        for printed in paper.items():
            part = SpecPart.of(printed)
            if ruling.target in (
                part.problem,
                f"{part.problem}:{part.part}",
                f"{part.problem}:{letter_of(part.part)}",
            ):
                by_id.add(part)
            elif squeezed(ruling.target) in _numbers_of(printed.item):
                by_number.add(part)
                number = problem_number(printed.item)
    if by_id:
        return by_id
    if not by_number:
        raise ApsidesError(
            f"{ruling.place}: the exam has no part {quoted(ruling.target)}. Its items are {', '.join(built.items())}."
        )
    if len({paper.questions[number - 1].spec.id for paper in built.papers}) > 1:
        raise ApsidesError(
            f"{ruling.place}: problem {number} was drawn, so it differs between students. "
            f"Name each that you mean: {listed(_names_by_id(ruling, by_number), most=50)}."
        )
    return by_number


def _numbers_of(item: str) -> set[str]:
    """The squeezed names that cover an item: 2, 2b and 2bii for 2b.ii."""
    number = problem_number(item)
    return {str(number), f"{number}{letter_of(part_label(item))}", squeezed(item)}


def _names_by_id(ruling: PartRuling, parts: set[SpecPart]) -> list[str]:
    if ruling.target.isdecimal():
        return sorted({part.problem for part in parts})
    return sorted(f"{part.problem}:{part.part}" for part in parts)
