"""What a response file says of when each attempt was made, and whether it was finished."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...spreadsheets.cells import is_date, squeezed, squeezed_set
from ...spreadsheets.tables import Table
from ...spreadsheets.times import DateOrder, TimeColumn, looks_like_a_time
from ...wording import listed

# Headings, the most trusted first.
_NUMBERS = (
    "attempt, attempt number, attempt no, Versuch, tentative, intento, Order of Submission (1=first)"  # Sakai
).split(", ")
_ENDS = (
    "timestamp, completion time, submitted, completed, submitted at, submitted on, attempt end, "
    "submission time, submission date, date submitted, end time, end date, finished, Zeitstempel, "
    "horodateur, marca temporal, beendet, heure de fin, hora de finalización, Fertigstellungszeit"
).split(", ")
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

    @property
    def is_stated(self) -> bool:
        """Whether the row has a time or an attempt number."""
        return bool(self.time or self.number)

    def seconds(self, date_order: DateOrder) -> float | None:
        """Its time in seconds since 1970, or None if that cannot be read."""
        return self.clock.seconds(self.time, date_order) if self.clock else None

    def start_seconds(self, date_order: DateOrder) -> float | None:
        return self.clock.seconds(self.started, date_order) if self.clock else None


@dataclass
class TimingColumns:
    """The columns that number the attempts, give their times, and say whether they were finished."""

    number: int | None
    start: int | None
    end: list[int]  # two, where the date and the hour stand apart
    state: int | None
    clock: TimeColumn | None = None

    @classmethod
    def of(cls, table: Table, taken: set[int], date_order: DateOrder | None) -> "TimingColumns":
        """`taken` are the columns that are known to hold something else."""
        columns = cls(
            number=table.find(*_NUMBERS),
            start=table.find(*_STARTS),
            end=_end_columns(table),
            state=_state_column(table),
        )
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
        for at in table.columns_other_than(taken):
            cells = table.filled_cells(at)[:200]
            times = sum(looks_like_a_time(cell) or is_date(cell) for cell in cells)
            if times > len(cells) / 2:
                found.append(at)
        if len(found) > 1:
            self.start = found[0]
            self.end = [found[1]]
        elif found and found[0] != self.start:
            self.end = found

    def columns(self) -> set[int]:
        return {at for at in (self.number, self.start, self.state, *self.end) if at is not None}

    def timing(self, cells: Sequence[str]) -> Timing:
        """What one row says."""

        def cell(at: int | None) -> str:
            return "" if at is None or cells[at] == "-" else cells[at]

        started = cell(self.start)
        ended = _joined([cell(at) for at in self.end])
        never_ended = bool(self.end and started and not ended)
        is_finished = not never_ended and squeezed(cell(self.state)) not in _UNFINISHED
        return Timing(self.clock, _attempt_number(cell(self.number)), started, ended, is_finished)

    def describe(self, table: Table) -> str:
        """Which columns put the attempts in order, for the account of how a file was read."""
        times: Sequence[int | None] = self.end or [self.start]
        columns = [at for at in (self.number, *times) if at is not None]
        if not columns:
            return ""
        return f"attempts ordered by {listed(map(table.title, columns))}"


def _attempt_number(cell: str) -> int | None:
    digits = cell.removesuffix(".0")
    if digits.isdecimal() and len(digits) < 6:
        return int(digits)
    return None


def _state_column(table: Table) -> int | None:
    """The heading "Finished" stands over a time in some files, and over true or false in others."""
    finished = table.find("finished")
    if finished is not None and {squeezed(cell) for cell in table.filled_cells(finished)} <= _YES_OR_NO:
        return finished
    return table.find(*_STATES)


def _end_columns(table: Table) -> list[int]:
    """The column of the time of handing in, or those of its date and its hour."""
    if (end := table.find(*_ENDS)) is not None and end != _state_column(table):
        return [end]
    return [at for at in (table.find("date"), table.find("time")) if at is not None]


def _joined(cells: list[str]) -> str:
    """A date and an hour as one time. Either may be a whole time already."""
    if len(cells) < 2:
        return "".join(cells)
    date, hour = cells
    date = date.removesuffix(" 00:00:00")  # a workbook's date has midnight after it
    if looks_like_a_time(hour):
        return hour
    if looks_like_a_time(date):
        return date
    return f"{date} {hour}".strip()
