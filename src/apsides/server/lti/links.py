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
from .classes import class_list, load, own_row, work_of
from .dealing import deal
from .messages import CLAIM, GRADES
from .plans import Plan
from .platforms import Platform

__all__ = ["add_assignment", "class_list", "enrol", "load", "open_link", "work_of"]


def add_assignment(database: Database, platform: Platform, plan: Plan) -> str:
    id = token_hex(16)
    with database.writing() as connection:
        connection.execute(
            assignments.insert().values(id=id, owner=platform.id, plan=plan.stored(connection))
        )
        withheld.hold(connection, id, plan.specs())
    return id


def open_link(database: Database, platform: Platform, claims: Mapping[str, Any]) -> str:
    """The link that a launch names.

    An LMS does not say which link is being edited when content is selected. So an edit shows only here, as a
    launch that brings another assignment to a known place.
    """
    assignment = str(claims.get(f"{CLAIM}custom", {}).get("assignment", ""))
    endpoint = claims.get(GRADES) or {}
    place = places.Place.of(platform.id, claims)
    with database.writing() as connection:
        query = sa.select(assignments.c.plan).where(
            assignments.c.id == assignment, assignments.c.owner == platform.id
        )
        if not assignment.isalnum() or (stored_plan := connection.scalar(query)) is None:
            raise NotFound(
                "No problems have been chosen for this link. Its instructor should edit it, and select its content."
            )
        plan = Plan.load(connection, stored_plan)
        id, *spares = places.links_at(connection, place, assignment) or [place.id]
        new = {"platform": platform.id, "assignment": assignment, "endpoint": endpoint, "closed": False}
        if insert_new(connection, links, id=id, seed=token_hex(32), plan=stored_plan | {"place": id}, **new):
            withheld.release(connection, assignment)
            withheld.hold(connection, id, plan.specs())
        link = load(connection, id, lock=True)
        if link.assignment != assignment:
            editing.take_plan(connection, replace(link, place=place.id), assignment, plan, spares)
        if endpoint.get("lineitem") and endpoint != link.endpoint:
            connection.execute(links.update().where(links.c.id == id).values(endpoint=endpoint))
            outbox.send_again(connection, id, even_sent=endpoint["lineitem"] != link.endpoint.get("lineitem"))
    return id


def enrol(database: Database, link_id: str, subject: str, name: str, *, graded: bool) -> str:
    """Gives someone their variants, once."""
    student, details = identifier(subject), {"subject": subject, "name": name, "graded": graded}
    with database.writing() as connection:
        if not insert_new(connection, students, link=link_id, id=student, details=details):
            connection.execute(students.update().where(own_row(link_id, student)).values(details=details))
            return student
        link = load(connection, link_id, lock=True)  # so that a regrade or an edit does not miss them
        for attempt in deal(link.plan.exam(link.seed), link.id, student).work:
            stored.add(connection, attempt)
    return student
