"""Giving one student the problems of a plan, and keeping all that they have done under earlier plans."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from ...errors import ApsidesError
from ...exams.exam import Exam, Pick, Slot
from ...problems.problem import problem_of
from ...specs.bank import SpecCopy
from ..attempts import Attempt, identifier
from .places import learner
from .remarking import is_same_problem, is_same_version, remarked


class Kept(Enum):
    """Why a student's problem is not quite as the plan has it."""

    OTHER_QUESTION = auto()  # the edited spec asks something else than they answered
    HIGHER_MARK = auto()  # the edited spec or marking rules would take credit away
    NUMBERS = auto()  # the edited spec would draw others
    OPTION_ORDER = auto()  # their answers name options by letter


@dataclass
class Hand:
    """A student's attempts. One that is set aside has a negative number, and does not count."""

    work: list[Attempt] = field(default_factory=list)
    set_aside: list[Attempt] = field(default_factory=list)
    kept: list[tuple[Kept, Attempt]] = field(default_factory=list)


@dataclass(frozen=True)
class _Candidate:
    """A problem that the student could be given, and the place that it would rather have, from 0."""

    spec: SpecCopy
    place: int
    attempt: Attempt | None = None


def deal(exam: Exam, link: str, student: str, earlier: Sequence[Attempt] = ()) -> Hand:
    """An attempt for each of the exam's slots. An earlier one stays wherever a slot still offers its problem."""
    hand, count = Hand(), len(earlier)
    seated = _seated(exam.slots, _candidates(exam, student, earlier))
    named = tuple(
        Slot((_version_in(slot, each.spec) or each.spec,), slot.points)
        for slot, each in zip(exam.slots, seated, strict=True)
    )
    picks = replace(exam, slots=named).picks(student)
    for number, (candidate, pick) in enumerate(zip(seated, picks, strict=True), 1):
        if candidate.attempt:
            attempt = _brought_up_to_date(candidate.attempt, pick, exam, hand)
        else:
            count += 1
            id, draw = identifier(link, student, count), problem_of(pick.spec).draw(pick.seed)
            attempt = Attempt(
                id, learner(link, student), pick.spec, pick.seed, draw, exam.settings, paper=link
            )
        hand.work.append(replace(attempt, number=number, points=pick.points))
    in_use = {attempt.id for attempt in hand.work}
    left = [attempt for attempt in earlier if attempt.id not in in_use]
    hand.set_aside = [replace(attempt, number=-number) for number, attempt in enumerate(left, 1)]
    return hand


def _version_in(slot: Slot, spec: SpecCopy) -> SpecCopy | None:
    same = [each for each in slot.pool if is_same_problem(each, spec)]
    return min(same, key=lambda each: each.id != spec.id, default=None)


def _candidates(exam: Exam, student: str, earlier: Sequence[Attempt]) -> list[_Candidate]:
    """Best first: what was answered, what was seen, what a newcomer would get, and then the rest of each draw."""
    by_claim = sorted(earlier, key=lambda each: (not each.is_answered, not each.is_begun, each.number < 0))
    found = [_Candidate(attempt.spec, attempt.number - 1, attempt) for attempt in by_claim]
    new = [_Candidate(pick.spec, place) for place, pick in enumerate(exam.picks(student))]
    if not earlier:
        return new
    for place, slot in enumerate(exam.slots):
        if slot.drawn:
            ranked = sorted(slot.pool, key=lambda spec: exam.number("draw", student, spec.id))
            new += [_Candidate(spec, place) for spec in ranked]
    for candidate in new:
        is_repeat = any(each.spec.id == candidate.spec.id for each in found)
        if not (is_repeat and exam.slots[candidate.place].drawn):
            found.append(candidate)
    return found


def _seated(slots: Sequence[Slot], candidates: Sequence[_Candidate]) -> list[_Candidate]:
    """One for each slot. A candidate may move to make room for a later one, but never loses its seat."""
    seats: dict[int, _Candidate] = {}

    def seat(candidate: _Candidate, tried: set[int]) -> bool:
        for place in sorted(range(len(slots)), key=lambda at: (at in seats, at != candidate.place)):
            if place not in tried and _version_in(slots[place], candidate.spec):
                tried.add(place)
                if place not in seats or seat(seats[place], tried):
                    seats[place] = candidate
                    return True
        return False

    for candidate in candidates:
        if len(seats) < len(slots):
            seat(candidate, set())
    return [seats[place] for place in range(len(slots))]


def _brought_up_to_date(attempt: Attempt, pick: Pick, exam: Exam, hand: Hand) -> Attempt:
    """With the plan's spec and settings, as far as that costs the student nothing. The hand notes the rest."""
    spec, settings = pick.spec, exam.settings
    is_edited = not is_same_version(attempt.spec, spec)
    if not attempt.is_begun:
        draw = problem_of(spec).draw(attempt.seed) if is_edited else attempt.draw
        return replace(attempt, spec=spec, draw=draw, settings=settings)
    if is_edited or attempt.settings.marking != settings.marking:
        attempt = _marked_again(attempt, spec, settings.marking, hand)
    else:
        attempt = replace(attempt, spec=spec)  # its id may be another
    if settings.shuffle != attempt.settings.shuffle and any(part.options for part in attempt.variant.parts):
        hand.kept.append((Kept.OPTION_ORDER, attempt))
    own = replace(settings, marking=attempt.settings.marking, shuffle=attempt.settings.shuffle)
    return replace(attempt, settings=own)


def _marked_again(attempt: Attempt, spec: SpecCopy, marking: str, hand: Hand) -> Attempt:
    try:
        again = remarked(attempt, spec, marking)
    except ApsidesError:  # the student's numbers do not suit the edited spec
        again = None
    if again is None:
        hand.kept.append((Kept.OTHER_QUESTION, attempt))
        return attempt
    if _loses_credit(attempt, again):
        hand.kept.append((Kept.HIGHER_MARK, attempt))
        return attempt
    if again.draw != problem_of(spec).draw(attempt.seed):
        hand.kept.append((Kept.NUMBERS, attempt))
    return again


def _loses_credit(before: Attempt, after: Attempt) -> bool:
    now = after.standings()
    return any(now[label].earned < own.earned for label, own in before.standings().items())
