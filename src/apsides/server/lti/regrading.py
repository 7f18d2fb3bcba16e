"""Marking a link's stored answers again by today's specs, with the numbers that each student was given."""

from dataclasses import dataclass, replace

import sqlalchemy as sa

from ...audit.variant_checks import check_keys
from ...errors import ApsidesError
from ...exams.marks.regrading import kept_draw, prints_alike
from ...problems.bank import Bank
from ..attempts import Attempt, identifier
from ..storage import attempts as stored
from ..storage import tables, withheld
from . import links, plans
from .links import Link

_PROVED = 3  # variants of each mended spec; proving a whole class's would outlast the request


@dataclass(frozen=True)
class Change:
    name: str
    before: float
    after: float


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


def remarked(attempt: Attempt, plan: plans.Plan) -> Attempt:
    spec = next(spec for spec in plan.slots[attempt.number - 1].pool if spec.id == attempt.spec.id)
    draw = kept_draw(attempt.draw, spec, attempt.seed)
    again = replace(
        attempt, spec=spec, draw=draw, settings=plan.settings, finished=False, overrides={}, submissions=[]
    )
    if not prints_alike(attempt.variant, again.variant):
        raise ApsidesError(
            f"{spec.id} would now show other numbers, parts or options. Mend only its keys and tolerances."
        )
    for each in attempt.submissions:
        new = again.submit(each.token, each.time, each.responses)
        if new is None:
            again.submissions.append(replace(each, marks={}))
    again.finished, again.overrides = attempt.finished, attempt.overrides
    return again


def preview(connection: sa.Connection, link: Link, plan: plans.Plan) -> list[Change]:
    changes, proved = [], list[str]()
    for student, details in links.class_list(connection, link).items():
        before = links.work_of(connection, link, student)
        after = [remarked(attempt, plan) for attempt in before]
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
    return changes


def apply(connection: sa.Connection, link: Link, plan: plans.Plan) -> None:
    saved = plan.stored(connection)
    connection.execute(tables.links.update().where(tables.links.c.id == link.id).values(plan=saved))
    # So that a later copy of the course has the mended key too.
    connection.execute(
        tables.assignments.update().where(tables.assignments.c.id == link.assignment).values(plan=saved)
    )
    if not link.closed:
        withheld.hold(connection, link.id, plan.specs())
    for student in links.class_list(connection, link):
        with links.scoring(connection, link, student) as work:
            for attempt in work:
                stored.replace_marks(connection, remarked(attempt, plan))
