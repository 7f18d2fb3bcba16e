"""A student's request to have one part looked at again, and the teacher's reply."""

import time

import sqlalchemy as sa
from pydantic import BaseModel

from ...errors import ApsidesError
from ...exams.people.person import canonical
from ...exams.record import Paper
from ..site import site
from ..storage.database import insert_new
from ..storage.tables import second_looks
from ..teaching.workspace import ExamFiles
from .store import OnlineExam

LONGEST_REASON = 2000  # characters


class SecondLook(BaseModel):
    student: str  # the canonical id
    item: str
    reason: str
    asked: float
    reply: str = ""
    by: str = ""
    answered: float | None = None


def ask(exam: OnlineExam, paper: Paper, item: str, reason: str) -> None:
    """A student may ask once about each part."""
    reason = reason.strip()
    if not 0 < len(reason) <= LONGEST_REASON:
        raise ApsidesError(f"Say why it should be looked at again, in at most {LONGEST_REASON:,} characters.")
    look = SecondLook(student=canonical(paper.owner.id), item=item, reason=reason, asked=time.time())
    with site().practice.database.writing() as connection:
        insert_new(
            connection,
            second_looks,
            sitting=exam.id,
            student=look.student,
            item=item,
            details=look.model_dump(),
        )
    if asked_by(exam, paper)[item].reason != reason:
        raise ApsidesError(f"You have asked about {item} already, and can ask only once.")


def asked_by(exam: OnlineExam, paper: Paper) -> dict[str, SecondLook]:
    """One student's requests, by item."""
    return {look.item: look for look in _found(exam.row_of(second_looks, paper))}


def open_requests(exam: ExamFiles) -> list[SecondLook]:
    """Those that have no reply yet, the oldest first."""
    online = OnlineExam.of(exam)
    if online is None:
        return []
    return [look for look in _found(second_looks.c.sitting == online.id) if look.answered is None]


def answer_request(exam: ExamFiles, student: str, item: str, reply: str, by: str) -> None:
    """Close a request with a reply, which the student sees. It changes no mark."""
    if not reply.strip():
        raise ApsidesError("Write a reply for the student.")
    online = OnlineExam.of(exam)
    paper = online.paper_of(student) if online else None
    if online is None or paper is None or item not in asked_by(online, paper):
        raise ApsidesError("That student has not asked about that part.")
    own = online.row_of(second_looks, paper) & (second_looks.c.item == item)
    with site().practice.database.writing() as connection:
        stored = connection.scalar(sa.select(second_looks.c.details).where(own).with_for_update())
        look = SecondLook.model_validate(stored)
        if look.answered is not None and look.by != by:
            raise ApsidesError(f"{look.by} has replied to this already: {look.reply}")
        look.reply = reply.strip()
        look.by = by
        look.answered = time.time()
        connection.execute(second_looks.update().where(own).values(details=look.model_dump()))


def _found(condition: sa.ColumnElement[bool]) -> list[SecondLook]:
    with site().practice.database.reading() as connection:
        stored = connection.scalars(sa.select(second_looks.c.details).where(condition))
        return sorted(map(SecondLook.model_validate, stored), key=lambda look: look.asked)
