"""What a response file says of when each attempt was made, and whether it was finished."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...spreadsheets.cells import is_date, squeezed, squeezed_set
from ...spreadsheets.tables import Table
from ...spreadsheets.times import DateOrder, TimeColumn, looks_like_a_time
from ...wording import listed

_NUMBERS = (
    *("attempt", "attempt number", "attempt no", "Versuch", "tentative", "intento"),
    "Order of Submission (1=first)",  # Sakai
)
_ENDS = (
    *(
        "timestamp",
        "completion time",
        "submitted",
        "completed",
        "submitted at",
        "submitted on",
        "attempt end",
    ),
    *(
        "submission time",
        "submission date",
        "date submitted",
        "end time",
        "end date",
        "finished",
        "Zeitstempel",
    ),
    *(
        "horodateur",
        "marca temporal",
        "beendet",
        "heure de fin",
        "hora de finalización",
        "Fertigstellungszeit",
    ),
)
_STARTS = ("started", "started on", "start time", "start date", "attempt start", "begonnen", "begonnen am")
_STATES = ("status", "state", "statut", "état", "estado", "stato", "состояние")
_YES_OR_NO = squeezed_set("true, false, yes, no")
_UNFINISHED = squeezed_set(
    "false, no, in progress, never submitted, not submitted, overdue, abandoned, incomplete, unfinished, draft, untaken, "
    "in Bearbeitung, nie abgegeben, en cours, jamais envoyée, en curso, nunca presentó, in corso, "
    "em progresso, bezig, в процессе"
)


class Timing(NamedTuple):
    """When one attempt was made, as its row says."""

    clock: TimeColumn | None  # None if the file has no times
    number: int | None = None
    started: str = ""
    ended: str = ""
    is_finished: bool = True

    @property
    def time(self) -> str:
        return self.ended or self.started

    def seconds(self, date_order: DateOrder) -> float | None:
        return self.clock.seconds(self.time, date_order) if self.clock else None

    def start_seconds(self, date_order: DateOrder) -> float | None:
        return self.clock.seconds(self.started, date_order) if self.clock else None


@dataclass
class TimingColumns:
    number: int | None
    start: int | None
    end: list[int]  # two, where the date and the hour stand apart
    state: int | None
    clock: TimeColumn | None = None

    @classmethod
    def of(cls, table: Table, taken: set[int], date_order: DateOrder | None) -> "TimingColumns":
        """`taken` are the columns that are known to hold something else."""
        columns = cls(table.find(*_NUMBERS), table.find(*_STARTS), _end_columns(table), _state_column(table))
        if not columns.end:
            columns._find_by_content(table, taken)
        if columns.end or columns.start is not None:
            timings = [columns.timing(row.cells) for row in table.rows]
            cells = [cell for timing in timings for cell in (timing.started, timing.ended)]
            columns.clock = TimeColumn(cells, date_order)
        return columns

    def _find_by_content(self, table: Table, taken: set[int]) -> None:
        """Under headings in any language, the start of an attempt comes before its end."""
        found = []
        for at in sorted(set(range(len(table.headings))) - taken):
            cells = table.filled_cells(at)[:200]
            if 2 * sum(looks_like_a_time(cell) or is_date(cell) for cell in cells) > len(cells):
                found.append(at)
        if len(found) > 1:
            self.start, self.end = found[0], [found[1]]
        elif found and found[0] != self.start:
            self.end = found

    def columns(self) -> set[int]:
        return {at for at in (self.number, self.start, self.state, *self.end) if at is not None}

    def timing(self, cells: Sequence[str]) -> Timing:
        def cell(at: int | None) -> str:
            return "" if at is None or cells[at] == "-" else cells[at]

        started = cell(self.start)
        ended = _joined([cell(at) for at in self.end])
        never_ended = bool(self.end and started and not ended)
        is_finished = not never_ended and squeezed(cell(self.state)) not in _UNFINISHED
        number = cell(self.number).removesuffix(".0")
        is_number = number.isdecimal() and len(number) < 6
        return Timing(self.clock, int(number) if is_number else None, started, ended, is_finished)

    def describe(self, table: Table) -> str:
        times: Sequence[int | None] = self.end if self.end else [self.start]
        columns = [at for at in (self.number, *times) if at is not None]
        return f"attempts ordered by {listed(map(table.title, columns))}" if columns else ""


def _state_column(table: Table) -> int | None:
    """The heading "Finished" stands over a time in some files, and over true or false in others."""
    finished = table.find("finished")
    if finished is not None and {squeezed(cell) for cell in table.filled_cells(finished)} <= _YES_OR_NO:
        return finished
    return table.find(*_STATES)


def _end_columns(table: Table) -> list[int]:
    if (end := table.find(*_ENDS)) is not None and end != _state_column(table):
        return [end]
    return [at for at in (table.find("date"), table.find("time")) if at is not None]


def _joined(cells: list[str]) -> str:
    """A date and an hour as one time."""
    if len(cells) < 2:
        return "".join(cells)
    date = cells[0].removesuffix(" 00:00:00")  # a workbook's date has midnight after it
    if looks_like_a_time(cells[1]):
        return cells[1]
    return date if looks_like_a_time(date) else f"{date} {cells[1]}".strip()
