"""A stored link: its plan, its students and their work."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import sqlalchemy as sa
from werkzeug.exceptions import Forbidden, NotFound

from ..attempts import Attempt
from ..storage import attempts as stored
from ..storage import tables, withheld
from ..storage.database import Database
from ..storage.tables import links, students
from . import outbox, places
from .plans import Plan


@dataclass(frozen=True)
class Link:
    id: str
    assignment: str
    seed: str  # it never leaves the server
    plan: Plan
    endpoint: dict[str, Any]
    closed: bool
    # These three are stored with the plan.
    place: str = ""  # see `places.links_at`
    notices: tuple[str, ...] = ()  # what edits did, until the instructor has read it
    unopened: tuple[str, ...] = ()  # the ids of problems that were added while it was closed

    def shows_solution(self, attempt: Attempt) -> bool:
        rule = self.plan.solutions
        if rule == "never" or attempt.spec.id in self.unopened:
            return False
        return self.closed or (rule == "finished" and attempt.finished)

    def learner(self, student: str) -> str:
        return places.learner(self.id, student)


def load(connection: sa.Connection, id: str, *, lock: bool = False) -> Link:
    query = sa.select(links).where(links.c.id == id)
    row = connection.execute(query.with_for_update() if lock else query).one()
    if (
        connection.scalar(sa.select(tables.platforms.c.id).where(tables.platforms.c.id == row.platform))
        is None
    ):
        raise Forbidden("This LMS is no longer registered.")
    data = dict(row.plan)
    place, notices, unopened = data.pop("place", ""), data.pop("notices", ()), data.pop("unopened", ())
    plan = Plan.load(connection, data)
    return Link(
        row.id,
        row.assignment,
        row.seed,
        plan,
        row.endpoint,
        row.closed,
        place,
        tuple(notices),
        tuple(unopened),
    )


def save(connection: sa.Connection, link: Link) -> None:
    """Stores all but the endpoint of a link that was loaded with a lock."""
    data = link.plan.stored(connection) | {"notices": link.notices, "unopened": link.unopened}
    if link.place:
        data["place"] = link.place
    own = links.update().where(links.c.id == link.id)
    connection.execute(own.values(assignment=link.assignment, plan=data, closed=link.closed))


def own_row(link: str, student: str) -> sa.ColumnElement[bool]:
    return (students.c.link == link) & (students.c.id == student)


def work_of(connection: sa.Connection, link: Link, student: str) -> list[Attempt]:
    """The attempts that count, in order."""
    own = tables.attempts.c.learner == link.learner(student)
    return stored.find(connection, own, tables.attempts.c.number > 0)


def set_aside(connection: sa.Connection, link: Link, student: str) -> list[Attempt]:
    """The attempts at problems that were taken out of the link."""
    own = tables.attempts.c.learner == link.learner(student)
    return stored.find(connection, own, tables.attempts.c.number < 0)


def class_list(connection: sa.Connection, link: Link) -> dict[str, dict[str, Any]]:
    rows = connection.execute(sa.select(students).where(students.c.link == link.id))
    return {row.id: row.details for row in sorted(rows, key=lambda row: row.details["name"].casefold())}


@contextmanager
def scoring(
    connection: sa.Connection, link: Link, student: str, *, keeps_last_grade: bool = False
) -> Iterator[list[Attempt]]:
    """Locks a student's work. Their new total enters the outbox in the same transaction as what changed it.

    A student with nothing to grade gets no grade. If this change is what left them so, they get 0, unless
    `keeps_last_grade`.
    """
    query = sa.select(students.c.details).where(own_row(link.id, student))
    details = connection.scalar(query.with_for_update())
    if details is None:
        raise NotFound("There is no such student in this assignment.")
    work = work_of(connection, link, student)
    had_grade = not keeps_last_grade and _has_grade(work)
    yield work
    work = work_of(connection, link, student)
    if details["graded"] and (had_grade or _has_grade(work)):
        outbox.put(connection, link.id, student, total(work), sum(attempt.out_of for attempt in work))


def total(work: list[Attempt]) -> float:
    return round(sum(attempt.score for attempt in work if attempt.is_answered), 6)


def _has_grade(work: list[Attempt]) -> bool:
    return any(attempt.is_answered for attempt in work)


def withhold(connection: sa.Connection, link: Link) -> None:
    """Keeps out of practice just those of the link's problems whose solutions its students may not see."""
    specs = link.plan.specs()
    if link.closed and link.plan.solutions != "never":
        specs = [spec for spec in specs if spec.id in link.unopened]
    withheld.release(connection, link.id)
    withheld.hold(connection, link.id, specs)


def set_closed(database: Database, id: str, closed: bool) -> None:
    with database.writing() as connection:
        link = replace(load(connection, id, lock=True), closed=closed)
        if not closed:
            link = replace(link, unopened=())
        save(connection, link)
        withhold(connection, link)


def clear_notices(database: Database, id: str) -> None:
    with database.writing() as connection:
        save(connection, replace(load(connection, id, lock=True), notices=()))
