"""The instructor's view of one link. Which link comes from the pass alone."""

from typing import Any

import sqlalchemy as sa
from flask import Blueprint, Response, request
from werkzeug.exceptions import BadRequest, Conflict, NotFound

from ..answering import AnswerForm, field_name
from ..attempts import Attempt, identifier
from ..site import page, see, site
from ..storage import attempts as stored
from ..storage import tables
from . import classes, outbox, passes, plans, regrading

routes = Blueprint("teaching", __name__, url_prefix="/lti/class")


def _link() -> classes.Link:
    id = passes.holder("instructor")["link"]
    with site().practice.database.reading() as connection:
        return classes.load(connection, id)


def _page(name: str, link: classes.Link, /, **values: Any) -> Response:
    return page(name, framed=True, link=link, own_pass=passes.text(), **values)


@routes.route("", methods=["GET", "POST"])
def overview() -> Any:
    link, database = _link(), site().practice.database
    if request.method == "POST":
        if (action := request.form.get("action")) in ("close", "open"):
            classes.set_closed(database, link.id, action == "close")
        elif action == "read":
            classes.clear_notices(database, link.id)
        elif action == "send":
            with database.writing() as connection:
                outbox.send_again(connection, link.id)
        return see(f"/lti/class?pass={passes.text()}")
    with database.reading() as connection:
        sent = {
            row.student: row
            for row in connection.execute(sa.select(tables.outbox).where(tables.outbox.c.link == link.id))
        }
        rows = [
            (id, details["name"], classes.work_of(connection, link, id), sent.get(id))
            for id, details in classes.class_list(connection, link).items()
            if details["graded"]
        ]
    unsent = any(row.state != "sent" for row in sent.values())
    return _page("lti-class", link, rows=rows, unsent=unsent, solutions=plans.SOLUTIONS[link.plan.solutions])


@routes.route("/students/<student>", methods=["GET", "POST"])
def one_student(student: str) -> Any:
    link, database = _link(), site().practice.database
    with database.reading() as connection:
        if not (details := classes.class_list(connection, link).get(student)):
            raise NotFound("There is no such student in this assignment.")
        work = classes.work_of(connection, link, student)
        set_aside = classes.set_aside(connection, link, student)
    if request.method == "GET":
        sheets = [AnswerForm(attempt, editable=False, solutions=True) for attempt in work]
        uncounted = [AnswerForm(each, editable=False, solutions=True) for each in set_aside if each.is_begun]
        return _page(
            "lti-student",
            link,
            name=details["name"],
            sheets=sheets,
            uncounted=uncounted,
            layout=_layout(work),
        )
    with database.writing() as connection, classes.scoring(connection, link, student) as work:
        if request.form.get("layout") not in (None, _layout(work)):
            raise Conflict("The problems or their points have changed since you opened this page. Reload it.")
        for each in work:
            with stored.changing(connection, each) as attempt:
                for part in attempt.variant.parts:
                    if text := request.form.get(f"points-{field_name(attempt, part)}", "").strip():
                        attempt.overrides[part.id] = _share(text, attempt.worth(part))
                    else:
                        attempt.overrides.pop(part.id, None)
    return see(f"/lti/class?pass={passes.text()}")


def _layout(work: list[Attempt]) -> str:
    """So that points go to the parts that the page showed."""
    return identifier([(attempt.id, attempt.points, attempt.spec.text) for attempt in work])


def _share(text: str, worth: float) -> float:
    try:
        points = float(text.replace(",", "."))
    except ValueError:
        points = -1
    if not 0 <= points <= worth + 0.005:
        raise BadRequest(
            f'"{text[:20]}" is not a number of points from 0 to {worth:.3g}. Nothing was changed.'
        )
    return min(1, points / worth)


@routes.route("/regrade", methods=["GET", "POST"])
def regrade() -> Any:
    link, practice = _link(), site().practice
    plan = regrading.mended_plan(practice.bank, link.plan)
    if request.method == "GET":
        with practice.database.reading() as connection:
            return _page(
                "lti-regrade",
                link,
                preview=regrading.preview(connection, link, plan),
                stamp=regrading.stamp(plan),
            )
    with practice.database.writing() as connection:
        locked = classes.load(connection, link.id, lock=True)
        if request.form.get("stamp") != regrading.stamp(plan) or locked.assignment != link.assignment:
            raise Conflict(
                "The problems have changed again since you looked. Go back, and reload the list of changes."
            )
        regrading.apply(connection, locked, plan)
    return see(f"/lti/class?pass={passes.text()}")
