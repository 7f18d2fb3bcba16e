"""Private links. The secret stands in the query, which is never logged."""

import re
from collections.abc import Iterable
from typing import NamedTuple

import sqlalchemy as sa
from flask import request
from werkzeug.exceptions import NotFound, ServiceUnavailable

from ...errors import ApsidesError
from ...exams.people.person import Person, canonical
from ...exams.record import Paper
from ..site import site
from ..storage.database import insert_new
from ..storage.tables import seats, sittings
from ..teaching.workspace import ExamFiles, Workspace
from .store import SECRET_BYTES, OnlineExam, new_secret, sitting_id

_SECRET = re.compile(f"[0-9a-f]{{{2 * SECRET_BYTES}}}")


class LinkHolder(NamedTuple):
    """Whose link it is."""

    exam: OnlineExam
    paper: Paper


def server_address() -> str:
    """The start of every link: the public URL, or else the address at which the instructor has this page."""
    return site().public_url or request.host_url.rstrip("/")


def links_for(exam: ExamFiles, students: Iterable[Person]) -> dict[str, str]:
    """Each student's link, by `Person.id`. Call it within a request; the papers need not be built yet."""
    return links_at(sitting_id(exam, exam.id), students)


def links_at(sitting: str, students: Iterable[Person]) -> dict[str, str]:
    """A student who has a link keeps it."""
    ids = {student.id: canonical(student.id) for student in students}
    secrets = _secrets(sitting)
    if missing := sorted(set(ids.values()) - secrets.keys()):
        with site().practice.database.writing() as connection:
            for student in missing:
                insert_new(
                    connection, seats, sitting=sitting, student=student, secret=new_secret(), extension={}
                )
        secrets = _secrets(sitting)
    address = server_address()
    return {id: f"{address}/sit?key={secrets[student]}" for id, student in ids.items()}


def _secrets(sitting: str) -> dict[str, str]:
    query = sa.select(seats.c.student, seats.c.secret).where(seats.c.sitting == sitting)
    with site().practice.database.reading() as connection:
        return {row.student: row.secret for row in connection.execute(query)}


def replace_link(exam: OnlineExam, paper: Paper) -> None:
    """The old link stops working. The student's work stays."""
    with site().practice.database.writing() as connection:
        connection.execute(seats.update().where(exam.row_of(seats, paper)).values(secret=new_secret()))


def holder_of(secret: str) -> LinkHolder:
    row = None
    if _SECRET.fullmatch(secret):
        query = sa.select(sittings, seats.c.student).join(seats, seats.c.sitting == sittings.c.id)
        with site().practice.database.reading() as connection:
            row = connection.execute(query.where(seats.c.secret == secret)).first()
    if row is None:
        raise NotFound(
            "This link does not work. Check that it is whole, or ask your instructor for a new one."
        )
    path = site().exams_folder / row.file
    files = ExamFiles(Workspace(row.owner, path.parent, site().practice.bank), path)
    try:
        built = files.built() if path.is_file() else None
    except ApsidesError as error:  # it names the server's files
        raise ServiceUnavailable("This exam's files cannot be read. Please tell your instructor.") from error
    if built and built.id == row.exam and not built.by_version:
        exam = OnlineExam(row.id, files, built)
        if paper := exam.paper_of(row.student):
            return LinkHolder(exam, paper)
    raise NotFound("There is no paper at this link just now. Please ask your instructor.")
