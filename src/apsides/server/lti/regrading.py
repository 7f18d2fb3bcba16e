"""Marking a link's stored answers again by today's specs, with the numbers that each student was given."""

from dataclasses import dataclass, replace

import sqlalchemy as sa

from ...audit.variant_checks import check_keys
from ...errors import ApsidesError
from ...specs.bank import Bank
from ..attempts import Attempt, identifier
from ..storage import attempts as stored
from ..storage import tables, withheld
from . import classes, plans
from .classes import Link
from .remarking import is_same_problem, is_same_version, remarked

_PROVED = 3  # variants of each mended spec; proving a whole class's would outlast the request


@dataclass(frozen=True)
class Change:
    name: str
    before: float
    after: float


@dataclass(frozen=True)
class Preview:
    changes: list[Change]
    passed_over: list[str]  # the names of those with a problem that cannot be marked again


def mended_plan(bank: Bank, plan: plans.Plan) -> plans.Plan:
    """Only specs and marking rules are taken anew. The problems and their points stay, as the LMS has them."""
    if plan.exam_file:
        settings, slots = plans.from_exam(bank, plan.exam_file)
        plan = replace(plan, settings=replace(plan.settings, marking=settings.marking))
    else:
        slots = plans.from_problems(bank, [slot.pool[0].id for slot in plan.slots])
    today = {spec.id: spec for slot in slots for spec in slot.pool}
    return replace(
        plan,
        slots=tuple(replace(s, pool=tuple(today.get(spec.id, spec) for spec in s.pool)) for s in plan.slots),
    )


def stamp(plan: plans.Plan) -> str:
    """So that what is applied is what was previewed."""
    return identifier(plan.settings.marking, [spec.to_json() for spec in plan.specs()])


def _regraded(attempt: Attempt, link: Link, plan: plans.Plan) -> Attempt | None:
    """None for a student who was left, when the link was edited, on a version that asks something else."""
    at = attempt.number - 1
    versions = zip(link.plan.slots[at].pool, plan.slots[at].pool, strict=True)
    same = [pair for pair in versions if is_same_problem(pair[0], attempt.spec)]
    if not same:
        return None
    chosen, mended = min(same, key=lambda pair: pair[0].id != attempt.spec.id)
    is_up_to_date = is_same_version(chosen, attempt.spec)
    try:
        again = remarked(attempt, mended, plan.settings.marking)
    except ApsidesError:
        if is_up_to_date:
            raise
        return None
    if again is None and is_up_to_date:
        raise ApsidesError(
            f"{mended.id} would now show other numbers, parts or options. Mend only its keys and tolerances."
        )
    return again


def preview(connection: sa.Connection, link: Link, plan: plans.Plan) -> Preview:
    changes, passed_over, proved = [], [], list[str]()
    for student, details in classes.class_list(connection, link).items():
        before = classes.work_of(connection, link, student)
        regraded = [_regraded(attempt, link, plan) for attempt in before]
        after = [new or old for old, new in zip(before, regraded, strict=True)]
        if details["graded"] and None in regraded:
            passed_over.append(details["name"])
        for old, new in zip(before, after, strict=True):
            if old.spec.text != new.spec.text and proved.count(new.spec.id) < _PROVED:
                proved.append(new.spec.id)
                if faults := check_keys(new.variant):
                    raise ApsidesError(f"{new.spec.id}, line {faults[0].place.line}: {faults[0].message}")
        change = Change(
            details["name"], *(sum(attempt.score for attempt in work) for work in (before, after))
        )
        if details["graded"] and abs(change.after - change.before) > 1e-9:
            changes.append(change)
    return Preview(changes, passed_over)


def apply(connection: sa.Connection, link: Link, plan: plans.Plan) -> None:
    saved = plan.stored(connection)
    classes.save(connection, replace(link, plan=plan))
    # So that a later copy of the course has the mended key too.
    connection.execute(
        tables.assignments.update().where(tables.assignments.c.id == link.assignment).values(plan=saved)
    )
    if not link.closed:
        withheld.hold(connection, link.id, plan.specs())
    for student in classes.class_list(connection, link):
        with classes.scoring(connection, link, student) as work:
            for attempt in work:
                if again := _regraded(attempt, link, plan):
                    stored.replace_marks(connection, again)
