"""`scans/scans.jsonl`, with its entries sorted by kind."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..append_log import AppendLog
from .entries import SCAN_ENTRIES, SCANS, FileKept, PageRead, Repair, ScanEntry, TakingBack

SCAN_LOG = "scans.jsonl"


class ScanLog(AppendLog[ScanEntry]):
    holds = "scans"

    def __init__(self, folder: Path) -> None:
        super().__init__(folder / SCANS / SCAN_LOG, SCAN_ENTRIES)

    def _start_again(self) -> None:
        super()._start_again()
        self.files: dict[str, FileKept] = {}  # by id
        self.pages: dict[str, PageRead] = {}  # by id
        self.read_at: dict[str, int] = {}  # each page's place in the log
        self.repairs: dict[int, Repair] = {}  # those that stand, by their place in the log

    def _note(self, number: int, entry: ScanEntry) -> None:
        if isinstance(entry, FileKept):
            self.files[entry.id] = entry
        elif isinstance(entry, PageRead):
            self.pages[entry.id] = entry
            self.read_at[entry.id] = number
        elif isinstance(entry, TakingBack):
            self.repairs.pop(entry.entry, None)
        else:
            self.repairs[number] = entry

    @contextmanager
    def held(self) -> Iterator[None]:
        """Up to date, and no other thread changes it until this ends."""
        with self._threads:
            self.catch_up()
            yield
