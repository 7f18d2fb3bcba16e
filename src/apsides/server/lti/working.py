"""A student's page of an assignment. Whose it is comes from the pass alone."""

from typing import Any

from flask import Blueprint, Response, request
from werkzeug.exceptions import Conflict, Forbidden, NotFound

from .. import answering
from ..answering import AnswerForm
from ..attempts import Attempt, identifier
from ..site import page, see, site
from ..storage import attempts as stored
from . import classes, passes

routes = Blueprint("working", __name__, url_prefix="/lti/work")


def _stamp(attempt: Attempt) -> str:
    """So that a page from before an edit cannot send an answer to another question."""
    variant = attempt.variant
    texts = [variant.statement, *(text for part in variant.parts for text in (part.ask, *part.options))]
    return identifier(attempt.id, [text.markdown for text in texts])[:12]


@routes.get("")
def show() -> Response:
    holder = passes.holder("student", "instructor")
    with site().practice.database.reading() as connection:
        link = classes.load(connection, holder["link"])
        work = classes.work_of(connection, link, holder["student"])
        set_aside = classes.set_aside(connection, link, holder["student"])
    plan = link.plan
    sheets = [
        AnswerForm(
            each, not (each.finished or link.closed), plan.hints, link.shows_solution(each), plan.attempts
        )
        for each in work
    ]
    score = sum(each.score for each in work)
    return page(
        "lti-work",
        framed=True,
        link=link,
        sheets=sheets,
        score=score,
        stamps=[_stamp(each) for each in work],
        set_aside=[each for each in set_aside if each.is_begun],
        own_pass=passes.text(),
        role=holder["role"],
    )


@routes.post("/<int:number>")
def answer(number: int) -> Any:
    holder = passes.holder("student", "instructor")
    with site().practice.database.writing() as connection:
        link = classes.load(connection, holder["link"])
        if link.closed:
            raise Forbidden("This assignment is closed, so that answer was not counted.")
        with classes.scoring(connection, link, holder["student"]) as work:
            stamps = [_stamp(each) for each in work if each.number == number]
            if request.args.get("problem") not in (None, *stamps):
                raise Conflict(
                    "Your instructor has changed the problems, so that answer was not counted and cost no attempt. "
                    "Go back, and reload the page."
                )
            if not 1 <= number <= len(work):
                raise NotFound
            with stored.changing(connection, work[number - 1]) as attempt:
                # Only seeing the solution ends a problem, so a regrade or more attempts can open it again.
                reveals = link.plan.solutions == "finished"
                anchor = answering.act(
                    attempt, limit=link.plan.attempts, hints=link.plan.hints, may_finish=reveals
                )
                attempt.finished |= (
                    reveals and not answering.is_typing() and attempt.is_over(link.plan.attempts)
                )
    if answering.is_typing():
        return answering.readings(attempt)
    return see(f"/lti/work?pass={passes.text()}{anchor if '-' in anchor else f'#problem-{number}'}")
