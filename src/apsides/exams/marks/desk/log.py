"""`desk.jsonl`, and the marks that it gives.

A line is on the disk before its marker is answered. Half a line, left by a kill, was never acknowledged.
"""

import os
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import RLock

from filelock import FileLock, Timeout
from pydantic import ValidationError

from ....errors import ApsidesError
from ..items import ItemMark
from .entries import ENTRIES, DeskEntry, DeskPart, MarkEntry, RubricEntry, Seen, UndoEntry, credit_of_ticks

DESK_LOG = "desk.jsonl"
_SECONDS_TO_WAIT = 20


class DeskLog:
    """The decisions on one exam. `catch_up` reads whatever any process has added since."""

    def __init__(self, folder: Path, exam: str) -> None:
        self.path = folder / DESK_LOG
        self.exam = exam
        self._threads = RLock()
        self._start_again()

    def _start_again(self) -> None:
        self.entries: list[DeskEntry] = []
        self.undone: set[int] = set()
        self._bytes_read = 0
        self._marks: dict[tuple[str, str], list[int]] = defaultdict(list)  # by student and item
        self._rubrics: dict[DeskPart, list[int]] = defaultdict(list)

    def catch_up(self) -> "DeskLog":
        with self._threads:
            size = self.path.stat().st_size if self.path.exists() else 0
            if size < self._bytes_read:  # it was restored from a backup
                self._start_again()
            if size > self._bytes_read:
                with self.path.open("rb") as file:
                    file.seek(self._bytes_read)
                    *whole_lines, _unfinished = file.read().split(b"\n")
                for line in whole_lines:
                    self._take_line(line)
        return self

    def _take_line(self, line: bytes) -> None:
        number = len(self.entries)
        try:
            entry = ENTRIES.validate_json(line)
        except ValidationError:
            raise ApsidesError(f"{DESK_LOG}:{number + 1}: this line is damaged. Restore the file.") from None
        self.entries.append(entry)
        self._bytes_read += len(line) + 1
        if entry.exam != self.exam:
            self.undone.add(number)
        elif isinstance(entry, UndoEntry):
            self.undone.add(entry.entry)
        elif isinstance(entry, RubricEntry):
            self._rubrics[entry.part].append(number)
        else:
            for student in entry.students:
                self._marks[student, entry.part.item].append(number)

    @contextmanager
    def locked(self) -> Iterator[None]:
        """No other marker can add a line until this ends, so what is read inside it still holds."""
        try:
            with self._threads, FileLock(self.path.with_name(f".{DESK_LOG}.lock"), timeout=_SECONDS_TO_WAIT):
                self.catch_up()
                yield
        except Timeout:
            raise ApsidesError(
                "The marks are locked by another program, so nothing was saved. Try again."
            ) from None

    def add(self, entry: DeskEntry) -> None:
        """Call this inside `locked`."""
        with self.path.open("ab") as file:
            file.truncate(self._bytes_read)
            file.write(entry.model_dump_json().encode() + b"\n")
            file.flush()
            os.fsync(file.fileno())
        self.catch_up()

    # How things stand

    def _latest(self, numbers: list[int] | None) -> int | None:
        return next((number for number in reversed(numbers or []) if number not in self.undone), None)

    def latest_number(self, student: str, item: str) -> int | None:
        """The place in the log of the last decision on an answer."""
        return self._latest(self._marks.get((student, item)))

    def rubric_number(self, part: DeskPart) -> int | None:
        return self._latest(self._rubrics.get(part))

    def rubric(self, part: DeskPart) -> RubricEntry | None:
        """None while the part has the spec's own."""
        number = self.rubric_number(part)
        entry = None if number is None else self.entries[number]
        return entry if isinstance(entry, RubricEntry) else None

    def latest(self, student: str, item: str) -> MarkEntry | None:
        number = self.latest_number(student, item)
        entry = None if number is None else self.entries[number]
        return entry if isinstance(entry, MarkEntry) else None

    def why_lapsed(self, student: str, mark: ItemMark) -> str:
        """Why the last decision on this answer no longer holds. Empty if it does, or if there is none."""
        entry = self.latest(student, mark.item)
        if entry is None:
            return ""
        then, now = entry.students[student], Seen.of(mark)
        if then.response != now.response:
            return "the answer has changed since"
        if now.credit_from_files is not None and now.credit_from_files != then.credit_from_files:
            return "a file has given it other points since"
        return ""

    def decision(self, student: str, mark: ItemMark) -> MarkEntry | None:
        """The one that holds for an answer, given with its mark from before the desk."""
        entry = self.latest(student, mark.item)
        if entry is None or mark.is_ruled or self.why_lapsed(student, mark):
            return None
        return entry

    def credit_of(self, entry: MarkEntry) -> float | None:
        """Ticks count by the rubric as it is now."""
        rubric = self.rubric(entry.part)
        if entry.ticks is not None and rubric:
            return credit_of_ticks(entry.ticks, rubric.items)
        return entry.credit

    def applied_to(self, student: str, mark: ItemMark) -> ItemMark:
        entry = self.decision(student, mark)
        if entry is None:
            return mark
        credit = self.credit_of(entry)
        if credit is None:
            return mark._replace(message=f"{mark.message} {entry.comment}".strip())
        return mark.overridden(credit, entry.comment)
