"""`online.csv`: what was handed in online, as a response file for `grade`."""

import time
from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path

from ...exams.record import BuiltExam
from ...exams.responses.labels import cell_for
from ...spreadsheets.delimited import csv_bytes
from ...spreadsheets.tables import MOST_IN_A_CELL
from ..site import site
from ..teaching.workspace import ExamFiles, write_whole
from .seats import Seat
from .store import OnlineExam

ONLINE_FILE = "online.csv"
_CUT = " [The rest is on this student's page, under Collect.]"
_LONGEST = MOST_IN_A_CELL - 100  # one longer cell would keep the whole class's file from being read


def gather(exam: ExamFiles) -> Path | None:
    """Bring `responses/online.csv` up to date, and return it. There is none until someone has handed in."""
    path = exam.class_folder / "responses" / ONLINE_FILE
    online = OnlineExam.of(exam)
    seats = seats_now(online) if online else []
    if online and any(seat.handed_in for seat in seats):
        data = response_file(online.built, seats)
        if not path.exists() or path.read_bytes() != data:
            write_whole(path, data)
    elif any(seat.work.is_begun or seat.has_replaced_work for seat in seats):
        path.unlink(missing_ok=True)  # what it held has been opened again, or answers replaced papers
    return path if path.exists() else None


def have_begun(exam: ExamFiles) -> int:
    """How many students have work online. Ask before papers are replaced, since it would no longer count."""
    online = OnlineExam.of(exam)
    return sum(seat.work.is_begun for seat in seats_now(online)) if online else 0


def seats_now(exam: OnlineExam) -> list[Seat]:
    with site().practice.database.reading() as connection:
        return exam.seats(connection, time.time())


def response_file(built: BuiltExam, seats: Sequence[Seat]) -> bytes:
    """A row for each student who has handed in, with the answers that count."""
    items = built.items()
    rows = [["student", "name", "version", "submitted", *items]]
    for seat in seats:
        if receipt := seat.handed_in:
            owner = seat.paper.owner
            submitted = datetime.fromtimestamp(receipt.time, UTC).isoformat(timespec="seconds")
            cells = [cell_for(within_a_cell(receipt.answers.get(item, ""))) for item in items]
            rows.append([owner.id, owner.name, seat.paper.code, submitted, *cells])
    return csv_bytes(rows, encoding="utf-8-sig")


def within_a_cell(answer: str) -> str:
    return answer if len(answer) <= _LONGEST else answer[:_LONGEST] + _CUT
