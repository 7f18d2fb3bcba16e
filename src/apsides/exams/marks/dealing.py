"""Giving one student the problems of an exam, and keeping all that they did before it was edited."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import NamedTuple

from ...problems.problem import problem_of
from ...specs.bank import SpecCopy
from ..exam import Exam, Pick, Settings, Slot
from .attempts import Attempt
from .gradebook import Change, GradebookRow
from .regrading import is_same_version, remarked_if_possible, version_in


class Kept(Enum):
    """Why a student's problem is not quite as the exam has it."""

    OTHER_QUESTION = auto()  # the edited spec asks something else than they answered
    HIGHER_MARK = auto()  # the edited spec or marking rules would take credit away
    NUMBERS = auto()  # the edited spec would draw others
    OPTION_ORDER = auto()  # their answers name options by letter


class KeptAttempt(NamedTuple):
    why: Kept
    attempt: Attempt


@dataclass
class DealtWork:
    """A student's attempts. One that is set aside has a negative number, and does not count."""

    work: list[Attempt] = field(default_factory=list)
    set_aside: list[Attempt] = field(default_factory=list)
    kept: list[KeptAttempt] = field(default_factory=list)


@dataclass(frozen=True)
class EditedWork:
    """What an edit of the exam did to one student."""

    name: str
    before: list[Attempt]
    after: DealtWork

    @property
    def change(self) -> Change:
        return Change(
            self.name, GradebookRow.by_problem(self.before), GradebookRow.by_problem(self.after.work)
        )

    @property
    def newly_set_aside(self) -> list[Attempt]:
        """The attempts that the student had begun, and that this edit took out."""
        counted = {attempt.id for attempt in self.before}
        return [attempt for attempt in self.after.set_aside if attempt.id in counted and attempt.is_begun]


class Recipient(NamedTuple):
    """A student who is dealt problems, and what their new attempts are stored under."""

    student: str  # with the exam's seed, this decides their problems and numbers
    learner: str
    paper: str
    attempt_id: Callable[[int], str]  # of their first attempt, their second, and so on


@dataclass(frozen=True)
class _Offer:
    """A problem that the student could be given."""

    spec: SpecCopy
    preferred_slot: int  # from 0
    attempt: Attempt | None = None


def deal(exam: Exam, recipient: Recipient, earlier: Sequence[Attempt] = ()) -> DealtWork:
    """An attempt for each of the exam's slots. An earlier one stays wherever a slot still offers its problem."""
    offers = _fill_slots(exam.slots, _offers(exam, recipient.student, earlier))
    problems = _chosen_problems(exam, recipient.student, offers)
    dealt = DealtWork()
    count = len(earlier)
    for number, (offer, problem) in enumerate(zip(offers, problems, strict=True), 1):
        if offer.attempt:
            attempt = _brought_up_to_date(offer.attempt, problem.spec, exam.settings, dealt.kept)
        else:
            count += 1
            attempt = _new_attempt(recipient, count, problem, exam.settings)
        dealt.work.append(replace(attempt, number=number, points=problem.points))
    in_use = {attempt.id for attempt in dealt.work}
    left_over = [attempt for attempt in earlier if attempt.id not in in_use]
    dealt.set_aside = [replace(attempt, number=-number) for number, attempt in enumerate(left_over, 1)]
    return dealt


def _new_attempt(recipient: Recipient, count: int, problem: Pick, settings: Settings) -> Attempt:
    return Attempt(
        id=recipient.attempt_id(count),
        learner=recipient.learner,
        spec=problem.spec,
        seed=problem.seed,
        draw=problem_of(problem.spec).draw(problem.seed),
        settings=settings,
        paper=recipient.paper,
    )


def _chosen_problems(exam: Exam, student: str, offers: Sequence[_Offer]) -> list[Pick]:
    """The seeds and points that the student would get if the exam named just these problems."""
    named = []
    for slot, offer in zip(exam.slots, offers, strict=True):
        spec = version_in(slot, offer.spec) or offer.spec
        named.append(Slot((spec,), slot.points))
    return replace(exam, slots=tuple(named)).picks(student)


def _offers(exam: Exam, student: str, earlier: Sequence[Attempt]) -> list[_Offer]:
    """Best first: what was answered, what was seen, what a newcomer would get, and then the rest of each draw."""
    new = [_Offer(problem.spec, index) for index, problem in enumerate(exam.picks(student))]
    if not earlier:
        return new
    for index, slot in enumerate(exam.slots):
        if slot.drawn:
            new += [_Offer(spec, index) for spec in exam.ranked(slot.pool, student)]
    by_claim = sorted(earlier, key=_weakness_of_claim)
    offers = [_Offer(attempt.spec, attempt.number - 1, attempt) for attempt in by_claim]
    for offer in new:
        is_repeat = any(other.spec.id == offer.spec.id for other in offers)
        is_drawn = exam.slots[offer.preferred_slot].drawn
        if not (is_repeat and is_drawn):
            offers.append(offer)
    return offers


def _weakness_of_claim(attempt: Attempt) -> tuple[bool, bool, bool]:
    """Sorts answered attempts first, then those that were begun, then those that were not set aside."""
    return not attempt.is_answered, not attempt.is_begun, attempt.number < 0


def _fill_slots(slots: Sequence[Slot], offers: Sequence[_Offer]) -> list[_Offer]:
    """One offer for each slot. An offer may move to make room for a later one, but is never put out."""
    filled: dict[int, _Offer] = {}

    def place(offer: _Offer, tried: set[int]) -> bool:
        free_first = sorted(
            range(len(slots)), key=lambda index: (index in filled, index != offer.preferred_slot)
        )
        for index in free_first:
            if index in tried or not version_in(slots[index], offer.spec):
                continue
            tried.add(index)
            if index not in filled or place(filled[index], tried):
                filled[index] = offer
                return True
        return False

    for offer in offers:
        if len(filled) < len(slots):
            place(offer, set())
    return [filled[index] for index in range(len(slots))]


def _brought_up_to_date(
    attempt: Attempt, spec: SpecCopy, settings: Settings, kept: list[KeptAttempt]
) -> Attempt:
    """With this spec and these settings, as far as that costs the student nothing. The rest goes in `kept`."""
    is_edited = not is_same_version(attempt.spec, spec)
    if not attempt.is_begun:
        draw = problem_of(spec).draw(attempt.seed) if is_edited else attempt.draw
        return replace(attempt, spec=spec, draw=draw, settings=settings)
    if is_edited or attempt.settings.marking != settings.marking:
        attempt = _remarked_without_loss(attempt, spec, settings.marking, kept)
    else:
        attempt = replace(attempt, spec=spec)  # its id may be another
    if settings.shuffle != attempt.settings.shuffle and any(part.options for part in attempt.variant.parts):
        kept.append(KeptAttempt(Kept.OPTION_ORDER, attempt))
    own_settings = replace(settings, marking=attempt.settings.marking, shuffle=attempt.settings.shuffle)
    return replace(attempt, settings=own_settings)


def _remarked_without_loss(
    attempt: Attempt, spec: SpecCopy, marking: str, kept: list[KeptAttempt]
) -> Attempt:
    """An edit may raise a mark. To lower one takes a regrade, which shows the teacher first."""
    again = remarked_if_possible(attempt, spec, marking)
    if again is None:
        kept.append(KeptAttempt(Kept.OTHER_QUESTION, attempt))
        return attempt
    if _loses_credit(attempt, again):
        kept.append(KeptAttempt(Kept.HIGHER_MARK, attempt))
        return attempt
    if again.draw != problem_of(spec).draw(attempt.seed):
        kept.append(KeptAttempt(Kept.NUMBERS, attempt))
    return again


def _loses_credit(before: Attempt, after: Attempt) -> bool:
    """Whether any part would earn less."""
    new = after.standings()
    return any(new[label].earned < old.earned for label, old in before.standings().items())
