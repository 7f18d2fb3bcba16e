"""Attempts, in and out of the database."""

import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager

import sqlalchemy as sa

from ...exams.exam import Settings
from ...specs.bank import SpecCopy
from ..attempts import Attempt, Submission, identifier
from .database import insert_new
from .tables import attempts, specs, submissions


def store_spec(connection: sa.Connection, spec: SpecCopy) -> str:
    digest = identifier(spec.id, spec.text, spec.tables)
    insert_new(connection, specs, digest=digest, content=spec.to_json())
    return digest


def stored_specs(connection: sa.Connection, digests: set[str]) -> dict[str, SpecCopy]:
    rows = connection.execute(sa.select(specs).where(specs.c.digest.in_(digests)))
    return {row.digest: SpecCopy.from_json(row.content) for row in rows}


def find(connection: sa.Connection, *conditions: sa.ColumnElement[bool], lock: bool = False) -> list[Attempt]:
    query = sa.select(attempts).where(*conditions).order_by(attempts.c.learner, attempts.c.number)
    rows = connection.execute(query.with_for_update() if lock else query).all()
    if not rows:
        return []
    sent = defaultdict(list)
    joined = sa.select(submissions).join(attempts, attempts.c.id == submissions.c.attempt)
    for each in connection.execute(joined.where(*conditions).order_by(submissions.c.number)):
        sent[each.attempt].append(Submission(each.token, each.time, each.responses, each.marks))
    copies = stored_specs(connection, {row.spec for row in rows})
    return [
        Attempt(
            row.id,
            row.learner,
            copies[row.spec],
            row.seed,
            row.setup["draw"],
            Settings.from_json(row.setup["settings"]),
            row.setup["points"],
            row.paper,
            row.number,
            row.finished,
            **row.notes,
            submissions=sent[row.id],
        )
        for row in rows
    ]


def current(connection: sa.Connection, fresh: Attempt) -> Attempt:
    """The stored attempt with this one's id, or else this one."""
    return next(iter(find(connection, attempts.c.id == fresh.id)), fresh)


def _setup(connection: sa.Connection, attempt: Attempt) -> dict[str, object]:
    setup = {"draw": attempt.draw, "settings": attempt.settings.to_json(), "points": attempt.points}
    return {"spec": store_spec(connection, attempt.spec), "setup": setup}


def add(connection: sa.Connection, attempt: Attempt) -> None:
    insert_new(
        connection,
        attempts,
        **{name: getattr(attempt, name) for name in ("id", "learner", "paper", "number", "seed", "finished")},
        **_setup(connection, attempt),
        problem=attempt.spec.id,
        topic=attempt.spec.topic,
        notes={},
        updated=time.time(),
    )


@contextmanager
def changing(connection: sa.Connection, fresh: Attempt) -> Iterator[Attempt]:
    """The stored attempt, locked against other servers, and saved on leaving."""
    own = attempts.c.id == fresh.id
    if not (found := find(connection, own, lock=True)):
        add(connection, fresh)
        found = find(connection, own, lock=True)
    (attempt,) = found
    count, skill = len(attempt.submissions), attempt.skill
    yield attempt
    _add_submissions(connection, attempt, count)
    notes = {"drafts": attempt.drafts, "hints": attempt.hints, "overrides": attempt.overrides}
    values: dict[str, object] = {"notes": notes, "finished": attempt.finished, "skill": attempt.skill}
    if skill is None or len(attempt.submissions) > count:
        values["updated"] = time.time()
    connection.execute(attempts.update().where(own).values(values))


def _add_submissions(connection: sa.Connection, attempt: Attempt, start: int) -> None:
    for number, each in enumerate(attempt.submissions[start:], start):
        connection.execute(submissions.insert().values(attempt=attempt.id, number=number, **vars(each)))


def replace_marks(connection: sa.Connection, attempt: Attempt) -> None:
    """Stores a locked attempt's new spec, points and number, and the new marks of its old submissions."""
    values = _setup(connection, attempt) | {"number": attempt.number, "problem": attempt.spec.id}
    connection.execute(attempts.update().where(attempts.c.id == attempt.id).values(values))
    for each in attempt.submissions:
        own = (submissions.c.attempt == attempt.id) & (submissions.c.token == each.token)
        connection.execute(submissions.update().where(own).values(marks=each.marks))
