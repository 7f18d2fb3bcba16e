"""Finding the link that is kept for a place in a course, whatever its problems are today."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from ..attempts import identifier
from ..storage.attempts import stored_specs
from ..storage.tables import attempts, links, outbox, students
from ..storage.withheld import release
from .messages import CLAIM


@dataclass(frozen=True)
class Activity:
    """One activity in one course. The course is part of its id, so one course cannot reach another's."""

    platform: str
    deployment: str
    context: str | None
    resource_link: str

    @classmethod
    def of(cls, platform: str, claims: Mapping[str, Any]) -> "Activity":
        """The activity that a launch comes from."""
        context = claims.get(f"{CLAIM}context", {}).get("id")
        return cls(platform, claims[f"{CLAIM}deployment_id"], context, claims[f"{CLAIM}resource_link"]["id"])

    @property
    def id(self) -> str:
        return self.id_with()

    def id_with(self, *more: object) -> str:
        return identifier((self.platform, self.deployment, self.context), self.resource_link, *more)


def links_at(connection: sa.Connection, activity: Activity, assignment: str) -> list[str]:
    """The ids of the links that are kept for a place. The first is the one in use.

    A link's id is that of its place, except in a database of the first release. There it is a hash of the place
    and the problems together, and so one place may have several. Such a link names its place once it is edited.
    """
    if connection.scalar(sa.select(links.c.id).where(links.c.id == activity.id)):
        return [activity.id]
    if unedited := _first_release_links(connection, activity, links.c.assignment == assignment):
        return unedited
    found = _first_release_links(connection, activity, links.c.platform == activity.platform)
    return sorted(found, key=lambda id: _last_worked_on(connection, id), reverse=True)


def _first_release_links(
    connection: sa.Connection, activity: Activity, among: sa.ColumnElement[bool]
) -> list[str]:
    """Those that name this activity; or else those whose id is the one that their plan would have here."""
    rows = connection.execute(sa.select(links.c.id, links.c.plan).where(among)).all()
    if edited := [row.id for row in rows if row.plan.get("place") == activity.id]:
        return edited
    rows = [row for row in rows if "place" not in row.plan]
    specs = stored_specs(connection, {slot["pool"][0] for row in rows for slot in row.plan["slots"]})

    def id_here(plan: dict[str, Any]) -> str:
        problems = []
        for slot in plan["slots"]:
            drawn_or_id = slot["drawn"] or specs[slot["pool"][0]].id
            problems.append((slot["points"], drawn_or_id))
        return activity.id_with(plan["exam_file"], problems)

    return [row.id for row in rows if row.id == id_here(row.plan)]


def _last_worked_on(connection: sa.Connection, link: str) -> float:
    return connection.scalar(sa.select(sa.func.max(attempts.c.updated)).where(attempts.c.paper == link)) or 0


def learner(link: str, student: str) -> str:
    """Whose an attempt is."""
    return f"lti/{link}/{student}"


def merge(connection: sa.Connection, spare: str, link: str) -> None:
    """Moves the students of a spare link at the same place into the one in use, with their work set aside."""
    enrolled = set(connection.scalars(sa.select(students.c.id).where(students.c.link == link)))
    for row in connection.execute(sa.select(students).where(students.c.link == spare)).all():
        if row.id not in enrolled:
            connection.execute(students.insert().values(link=link, id=row.id, details=row.details))
        own = attempts.update().where(attempts.c.learner == learner(spare, row.id))
        connection.execute(own.values(learner=learner(link, row.id), paper=link, number=-1))
    connection.execute(students.delete().where(students.c.link == spare))
    connection.execute(outbox.delete().where(outbox.c.link == spare))  # the column is the other link's
    connection.execute(links.update().where(links.c.id == spare).values(assignment=""))
    release(connection, spare)
