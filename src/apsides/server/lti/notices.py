"""Telling an instructor what an edit of a link did to the class, and what it could not do."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..attempts import Attempt
from .dealing import Hand, Kept
from .plans import Plan

_WHY_KEPT = {
    Kept.OTHER_QUESTION: (
        "“{title}” was edited to show other numbers, parts or options. Those who had begun it keep the version "
        "that they answered: {names}. To give everyone the new one, add a new activity."
    ),
    Kept.HIGHER_MARK: (
        "The new keys or marking rules of “{title}” would take credit away, so they are not yet used for: "
        "{names}. Choose Regrade to see the new marks and apply them."
    ),
    Kept.NUMBERS: "The givens of “{title}” changed. Those who had begun it keep their numbers: {names}.",
    Kept.OPTION_ORDER: "The options of “{title}” keep their order for those who had begun it: {names}.",
}


@dataclass(frozen=True)
class Outcome:
    """What an edit did to one student."""

    name: str
    before: list[Attempt]
    hand: Hand
    old_total: float = 0
    new_total: float = 0


def of_plan(old: Plan, new: Plan, *, has_finished: bool) -> Iterator[str]:
    if old.points != new.points:
        yield (
            f"The total went from {old.points:g} to {new.points:g} points. If the LMS keeps the old maximum, "
            "it scales our grades to that: change it there too."
        )
    if _draws(old) != _draws(new) and _draws(old) and _draws(new):
        yield "The draw changed. A student keeps a problem that is still in it, and gets a new one for any other."
    if has_finished and (old.attempts, old.solutions) != (new.attempts, new.solutions):
        yield "A student who has seen a problem's solution cannot answer it again. You can give points on their page."


def _draws(plan: Plan) -> list[list[str]]:
    return sorted([spec.id for spec in slot.pool] for slot in plan.slots if slot.drawn)


def of_students(outcomes: Sequence[Outcome]) -> Iterator[str]:
    yield from _set_aside(outcomes)
    kept = defaultdict(list)
    for outcome in outcomes:
        for why, attempt in outcome.hand.kept:
            kept[why, attempt.spec.title].append(outcome.name)
    for (why, title), names in kept.items():
        yield _WHY_KEPT[why].format(title=title, names="; ".join(names))
    yield from _totals(outcomes)


def _set_aside(outcomes: Sequence[Outcome]) -> Iterator[str]:
    removed = defaultdict(list)
    for outcome in outcomes:
        counted = {attempt.id for attempt in outcome.before}
        for attempt in outcome.hand.set_aside:
            if attempt.id in counted and attempt.is_begun:
                removed[attempt.spec.title].append(outcome.name)
    for title, names in removed.items():
        yield (
            f"Work on “{title}” is set aside and does not count, since the problem was taken out: "
            f"{'; '.join(names)}. It is kept on each student's page, and counts again if you put the problem back."
        )


def _totals(outcomes: Sequence[Outcome]) -> Iterator[str]:
    changed, unsent = [], []
    for outcome in outcomes:
        before, after = outcome.old_total, outcome.new_total
        if not any(attempt.is_answered for attempt in outcome.hand.work):
            if any(attempt.is_answered for attempt in outcome.before):
                unsent.append(outcome.name)
        elif abs(after - before) > 1e-6:
            changed.append(f"{outcome.name} from {before:.4g} to {after:.4g}")
    if changed:
        yield f"These totals changed: {'; '.join(changed)}."
    if unsent:
        yield (
            "These students have answered none of the problems that are now set, so the LMS keeps their earlier "
            f"grade until they do: {'; '.join(unsent)}."
        )
