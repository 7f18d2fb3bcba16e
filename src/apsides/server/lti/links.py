"""Opening an assignment at one place in one course, and enrolling its students."""

from collections.abc import Mapping
from dataclasses import replace
from secrets import token_hex
from typing import Any

import sqlalchemy as sa
from werkzeug.exceptions import NotFound

from ..attempts import identifier
from ..storage import attempts as stored
from ..storage import withheld
from ..storage.database import Database, insert_new
from ..storage.tables import assignments, links, students
from . import editing, outbox, places
from .classes import Link, Member, class_list, load, own_row, work_of
from .messages import CLAIM, GRADES
from .plans import Plan
from .platforms import Platform

__all__ = ["add_assignment", "class_list", "enrol", "load", "open_link", "work_of"]


def add_assignment(database: Database, platform: Platform, plan: Plan) -> str:
    """Store a plan that an instructor has chosen, keep its problems out of practice, and return its id."""
    id = token_hex(16)
    with database.writing() as connection:
        connection.execute(
            assignments.insert().values(id=id, owner=platform.id, plan=plan.stored(connection))
        )
        withheld.hold(connection, id, plan.specs())
    return id


def open_link(database: Database, platform: Platform, claims: Mapping[str, Any]) -> str:
    """The id of the link that a launch names. The first launch makes the link.

    An LMS does not say which link is being edited when content is selected. So an edit shows only here, as a
    launch that brings another assignment to a known place.
    """
    assignment = str(claims.get(f"{CLAIM}custom", {}).get("assignment", ""))
    endpoint = claims.get(GRADES) or {}
    activity = places.Activity.of(platform.id, claims)
    with database.writing() as connection:
        stored_plan = _stored_plan(connection, platform, assignment)
        plan = Plan.load(connection, stored_plan)
        id, *spares = places.links_at(connection, activity, assignment) or [activity.id]
        is_new = insert_new(
            connection,
            links,
            id=id,
            seed=token_hex(32),
            plan=stored_plan | {"place": id},
            platform=platform.id,
            assignment=assignment,
            endpoint=endpoint,
            closed=False,
        )
        if is_new:
            withheld.release(connection, assignment)
            withheld.hold(connection, id, plan.specs())
        link = load(connection, id, lock=True)
        if link.assignment != assignment:
            editing.take_plan(connection, replace(link, place=activity.id), assignment, plan, spares)
        _take_endpoint(connection, link, endpoint)
    return id


def _stored_plan(connection: sa.Connection, platform: Platform, assignment: str) -> dict[str, Any]:
    """The plan of an assignment that was chosen from this LMS."""
    plan: dict[str, Any] | None = None
    if assignment.isalnum():
        own = (assignments.c.id == assignment) & (assignments.c.owner == platform.id)
        plan = connection.scalar(sa.select(assignments.c.plan).where(own))
    if plan is None:
        raise NotFound(
            "No problems have been chosen for this link. Its instructor should edit it, and select its content."
        )
    return plan


def _take_endpoint(connection: sa.Connection, link: Link, endpoint: dict[str, Any]) -> None:
    """Store where the LMS wants its grades, if that has changed. A new column is sent every grade again."""
    if not endpoint.get("lineitem") or endpoint == link.endpoint:
        return
    connection.execute(links.update().where(links.c.id == link.id).values(endpoint=endpoint))
    is_new_column = endpoint["lineitem"] != link.endpoint.get("lineitem")
    outbox.send_again(connection, link.id, even_sent=is_new_column)


def enrol(database: Database, link_id: str, subject: str, name: str, *, graded: bool) -> str:
    """Return our id for someone. At their first launch, they are dealt their problems."""
    student = identifier(subject)
    details = Member(subject, name, graded)._asdict()
    with database.writing() as connection:
        if not insert_new(connection, students, link=link_id, id=student, details=details):
            connection.execute(students.update().where(own_row(link_id, student)).values(details=details))
            return student
        link = load(connection, link_id, lock=True)  # so that a regrade or an edit does not miss them
        for attempt in link.deal_to(student).work:
            stored.add(connection, attempt)
    return student
