"""A file of JSON lines that only grows, and that several threads and processes may share.

A line is on the disk before whoever added it is answered. Half a line, left by a kill, was never acknowledged.
"""

import os
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import RLock
from typing import Generic, Self, TypeVar

from filelock import FileLock, Timeout
from pydantic import BaseModel, TypeAdapter, ValidationError

from ..errors import ApsidesError

LogEntry = TypeVar("LogEntry", bound=BaseModel)

_SECONDS_TO_WAIT = 20


class AppendLog(ABC, Generic[LogEntry]):
    """`catch_up` reads whatever any process has added since."""

    holds: str  # such as "marks", for a message

    def __init__(self, path: Path, reader: TypeAdapter[LogEntry]) -> None:
        self.path = path
        self._reader = reader
        self._threads = RLock()
        self._start_again()

    def _start_again(self) -> None:
        self.entries: list[LogEntry] = []
        self._bytes_read = 0

    @abstractmethod
    def _note(self, number: int, entry: LogEntry) -> None:
        """Told of each entry in turn, with its place in the log, from 0."""

    def catch_up(self) -> Self:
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
            entry = self._reader.validate_json(line)
        except ValidationError:
            raise ApsidesError(
                f"{self.path.name}:{number + 1}: this line is damaged. Restore the file."
            ) from None
        self.entries.append(entry)
        self._bytes_read += len(line) + 1
        self._note(number, entry)

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Nobody else can add a line until this ends, so what is read inside it still holds."""
        lock_path = self.path.with_name(f".{self.path.name}.lock")
        try:
            with self._threads, FileLock(lock_path, timeout=_SECONDS_TO_WAIT):
                self.catch_up()
                yield
        except Timeout:
            raise ApsidesError(
                f"The {self.holds} are locked by another program, so nothing was saved. Try again."
            ) from None

    def add(self, entry: LogEntry) -> None:
        """Call this inside `locked`."""
        with self.path.open("ab") as file:
            file.truncate(self._bytes_read)
            file.write(entry.model_dump_json().encode() + b"\n")
            file.flush()
            os.fsync(file.fileno())
        self.catch_up()
