"""Mock exams, in and out of the database."""

import time
from dataclasses import dataclass

import sqlalchemy as sa

from ..attempts import Attempt
from . import attempts as stored
from .tables import attempts, mocks

_MOST_LISTED = 10
# So that an answer typed in the last second still arrives.
_GRACE_SECONDS = 5


@dataclass(frozen=True)
class MockExam:
    """A timed paper that a learner set for themselves. Times are seconds since 1970."""

    id: str
    started: float
    deadline: float
    finished: bool
    attempts: list[Attempt]

    @property
    def score(self) -> float:
        return sum(attempt.score for attempt in self.attempts)

    @property
    def out_of(self) -> float:
        """The learner marks the written parts, so they are not in the score."""
        return sum(attempt.checked_out_of for attempt in self.attempts)

    @property
    def has_written_parts(self) -> bool:
        return any(attempt.written_parts for attempt in self.attempts)

    def is_overdue(self, now: float) -> bool:
        """Whether its time has run out, and it has not been handed in."""
        return not self.finished and now > self.deadline + _GRACE_SECONDS


def start(connection: sa.Connection, id: str, learner: str, minutes: int, problems: list[Attempt]) -> None:
    """Store a new mock exam with its attempts, and start its clock."""
    now = time.time()
    deadline = now + 60 * minutes
    row = {"id": id, "learner": learner, "started": now, "deadline": deadline, "finished": False}
    connection.execute(mocks.insert().values(row))
    for attempt in problems:
        stored.add(connection, attempt)


def latest(connection: sa.Connection, learner: str, id: str | None = None) -> list[MockExam]:
    """A learner's latest ten, newest first; or only the one of theirs that has this id."""
    query = sa.select(mocks).where(mocks.c.learner == learner)
    if id:
        query = query.where(mocks.c.id == id)
    rows = connection.execute(query.order_by(mocks.c.started.desc()).limit(_MOST_LISTED)).all()
    return [
        MockExam(row.id, row.started, row.deadline, row.finished, _attempts_on(connection, row.id))
        for row in rows
    ]


def hand_in(connection: sa.Connection, id: str) -> None:
    """End a mock exam, and mark what was typed on it."""
    connection.execute(mocks.update().where(mocks.c.id == id).values(finished=True))
    for unlocked in _attempts_on(connection, id):
        with stored.changing(connection, unlocked) as attempt:
            attempt.submit("paper", time.time(), attempt.drafts)
            attempt.finished = True


def _attempts_on(connection: sa.Connection, id: str) -> list[Attempt]:
    return stored.find(connection, attempts.c.paper == id)
