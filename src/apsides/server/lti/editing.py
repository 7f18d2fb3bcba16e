"""Taking a new plan into a link whose instructor has selected its content again."""

from dataclasses import replace

import sqlalchemy as sa

from ..storage import attempts as stored
from ..storage import withheld
from . import classes, notices, places
from .classes import Link
from .dealing import Hand, deal
from .notices import Outcome
from .plans import Plan
from .remarking import is_same_problem

_ADDED_WHILE_CLOSED = (
    "The assignment is still closed, so no one can answer the problems that you added, or see their solutions. "
    "Choose Open again."
)


def take_plan(connection: sa.Connection, old: Link, assignment: str, plan: Plan, spares: list[str]) -> None:
    """Deals every student's problems again, and leaves word for the instructor. The link must be locked.

    `spares` are other links at the same place, whose work is taken in.
    """
    for spare in spares:
        places.merge(connection, spare, old.id)
    needs_dealing = bool(spares) or _what_is_dealt(old.plan) != _what_is_dealt(plan)
    link = replace(old, assignment=assignment, plan=plan, unopened=_unopened(old, plan))
    outcomes = []
    for student, details in classes.class_list(connection, link).items():
        if needs_dealing:
            outcome = _deal_again(connection, link, student, details["name"])
        else:
            work = classes.work_of(connection, link, student)
            outcome = Outcome(details["name"], work, Hand(work))
        if details["graded"]:
            outcomes.append(outcome)
    news: list[str] = []
    if outcomes:
        has_finished = any(attempt.finished for outcome in outcomes for attempt in outcome.hand.work)
        news += notices.of_plan(old.plan, plan, has_finished=has_finished)
        news += notices.of_students(outcomes)
    if link.unopened:
        news.append(_ADDED_WHILE_CLOSED)
    earlier_news = [notice for notice in old.notices if notice not in news]
    classes.save(connection, replace(link, notices=(*earlier_news, *news)))
    withheld.release(connection, assignment)
    classes.withhold(connection, link)


def _what_is_dealt(plan: Plan) -> tuple[object, ...]:
    """The rest of a plan is read from the link, so changing it need not touch a large class's work."""
    return plan.slots, plan.settings.rules()


def _deal_again(connection: sa.Connection, link: Link, student: str, name: str) -> Outcome:
    with classes.scoring(connection, link, student, keeps_last_grade=True) as work:
        earlier = work + classes.set_aside(connection, link, student)
        hand = deal(link.plan.exam(link.seed), link.id, student, earlier)
        for attempt in hand.work + hand.set_aside:
            if attempt not in earlier:
                stored.add(connection, attempt)
                stored.replace_marks(connection, attempt)
    return Outcome(name, work, hand, classes.total(work), classes.total(hand.work))


def _unopened(link: Link, plan: Plan) -> tuple[str, ...]:
    """The problems that students have had no chance to answer, since the link was closed when they came."""
    if not link.closed:
        return ()
    opened = [spec for spec in link.plan.specs() if spec.id not in link.unopened]
    return tuple(spec.id for spec in plan.specs() if not any(is_same_problem(spec, each) for each in opened))
