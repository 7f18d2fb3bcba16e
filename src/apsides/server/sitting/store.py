"""Sittings, seats and work, in and out of the database."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from secrets import token_hex
from typing import Any

import sqlalchemy as sa

from ...exams.people.person import canonical
from ...exams.record import BuiltExam, Paper
from ..attempts import identifier
from ..site import site
from ..storage import withheld
from ..storage.database import insert_new
from ..storage.tables import seat_work, seats, sittings
from ..teaching.workspace import ExamFiles
from .rules import Extension, SittingRules
from .seats import Seat
from .work import PaperWork, asked_on

SECRET_BYTES = 16


def new_secret() -> str:
    return token_hex(SECRET_BYTES)


def sitting_id(exam: ExamFiles, exam_id: str) -> str:
    """Of an exam's sitting, which is stored if it is new. An exam that was renamed keeps the one that it had."""
    database = site().practice.database
    owner = exam.workspace.owner
    file = _within_exams_folder(exam.path)
    query = sa.select(sittings).where(sittings.c.exam == exam_id)
    with database.reading() as connection:
        rows = connection.execute(query).all()
    for row in rows:
        # Whoever made it: a folder may have been handed to an account, and its links still take answers.
        if (site().exams_folder / row.file).resolve() == exam.path.resolve():
            return str(row.id)
    rows = [row for row in rows if row.owner == owner]
    with database.writing() as connection:
        for row in rows:
            if not (site().exams_folder / row.file).exists():
                connection.execute(sittings.update().where(sittings.c.id == row.id).values(file=file))
                return str(row.id)
        id = identifier(owner, exam_id, file, len(rows))  # the same on a server that races with this one
        insert_new(connection, sittings, id=id, owner=owner, exam=exam_id, file=file, rules={})
    return id


def _within_exams_folder(path: Path) -> str:
    """Servers that share the folder may each have it at another place."""
    if path.is_relative_to(site().exams_folder):
        return path.relative_to(site().exams_folder).as_posix()
    return str(path)


@dataclass(frozen=True)
class OnlineExam:
    """A built exam, with its sitting."""

    id: str
    files: ExamFiles
    built: BuiltExam

    @classmethod
    def of(cls, exam: ExamFiles) -> "OnlineExam | None":
        """None until there are papers with names on them."""
        built = exam.built()
        if built is None or built.by_version:
            return None
        return cls(sitting_id(exam, built.id), exam, built)

    def paper_of(self, student: str) -> Paper | None:
        student = canonical(student)
        return next((paper for paper in self.built.papers if canonical(paper.owner.id) == student), None)

    # The rules

    def rules(self, connection: sa.Connection, *, lock: bool = False) -> SittingRules:
        query = sa.select(sittings.c.rules).where(sittings.c.id == self.id)
        if lock:
            query = query.with_for_update()
        return SittingRules.model_validate(connection.scalar(query))

    @contextmanager
    def changing_rules(self, connection: sa.Connection) -> Iterator[SittingRules]:
        rules = self.rules(connection, lock=True)
        yield rules
        connection.execute(sittings.update().where(sittings.c.id == self.id).values(rules=rules.model_dump()))
        withheld.release(connection, self.id)
        if rules.withholds_problems:
            specs = {question.spec for paper in self.built.papers for question in paper.questions}
            withheld.hold(connection, self.id, specs)

    def has_closed_for_all(self, connection: sa.Connection, rules: SittingRules, now: float) -> bool:
        if not rules.has_closed_for_all([], now):
            return False
        stored = connection.scalars(sa.select(seats.c.extension).where(seats.c.sitting == self.id).distinct())
        return rules.has_closed_for_all(map(Extension.model_validate, stored), now)

    # The students

    def seats(self, connection: sa.Connection, now: float) -> list[Seat]:
        """One for each paper, in the order of the class."""
        rules = self.rules(connection)
        extensions = self._by_student(connection, seats.c.extension)
        work = self._by_student(connection, seat_work.c.work)
        found = []
        for paper in self.built.papers:
            student = canonical(paper.owner.id)
            found.append(self._seat(paper, rules, extensions.get(student), work.get(student), now))
        return found

    def seat(self, connection: sa.Connection, paper: Paper, now: float) -> Seat:
        extension = connection.scalar(sa.select(seats.c.extension).where(self.row_of(seats, paper)))
        work = connection.scalar(sa.select(seat_work.c.work).where(self.row_of(seat_work, paper)))
        return self._seat(paper, self.rules(connection), extension, work, now)

    @contextmanager
    def changing_work(self, connection: sa.Connection, paper: Paper, now: float) -> Iterator[Seat]:
        """The student's seat, locked against other servers. Its work is saved on leaving."""
        own = self.row_of(seat_work, paper)
        insert_new(connection, seat_work, sitting=self.id, student=canonical(paper.owner.id), work=[])
        stored = connection.execute(sa.select(seat_work.c.work).where(own).with_for_update()).scalar_one()
        seat = self.seat(connection, paper, now)
        yield seat
        asked = asked_on(paper, self.built)
        on_other_papers = [work for work in stored if not PaperWork.model_validate(work).is_for(asked)]
        connection.execute(
            seat_work.update().where(own).values(work=[*on_other_papers, seat.work.model_dump()])
        )

    def row_of(self, table: sa.Table, paper: Paper) -> sa.ColumnElement[bool]:
        """The condition that picks out one student's rows."""
        return (table.c.sitting == self.id) & (table.c.student == canonical(paper.owner.id))

    def _by_student(self, connection: sa.Connection, column: Any) -> dict[str, Any]:
        table = column.table
        rows = connection.execute(
            sa.select(table.c.student, column.label("value")).where(table.c.sitting == self.id)
        )
        return {row.student: row.value for row in rows}

    def _seat(self, paper: Paper, rules: SittingRules, extension: Any, stored_work: Any, now: float) -> Seat:
        """Answers to questions that have been replaced are kept, but never marked against the new ones."""
        asked = asked_on(paper, self.built)
        seat = Seat(paper, rules, Extension.model_validate(extension or {}), PaperWork(asked=asked), now)
        for work in map(PaperWork.model_validate, stored_work or []):
            if work.is_for(asked):
                seat.work = work
            elif work.drafts:
                seat.has_replaced_work = True
        return seat
