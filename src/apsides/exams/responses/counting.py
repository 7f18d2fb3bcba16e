"""Which of a student's submissions counts."""

from collections.abc import Sequence, Set
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal, NamedTuple

from ...errors import ApsidesError
from ...spreadsheets.times import DATE_ORDERS, DateOrder
from ...wording import listed, quoted
from ..people.person import Person
from .submissions import SubmissionInFile

Counts = Literal["last", "first"]


class UnknownOrder(ApsidesError):
    """A student's submissions differ, and nothing tells for sure which came first."""


class Sitting(NamedTuple):
    submission: SubmissionInFile
    paper: int  # its place in the exam


@dataclass(frozen=True)
class Counted:
    place: str
    paper: int
    answers: dict[str, str]
    notes: list[str]


def counting_answers(student: Person, sittings: Sequence[Sitting], counts: Counts) -> Counted:
    """An attempt counts whole, blanks and all. Others serve only for the items that its file does not ask."""
    answered = [sitting for sitting in sittings if sitting.submission.answers]
    answered = _as_shares_of_one_paper(student, answered)
    answered = _in_time_order(student, answered, counts)
    if counts == "last":
        answered.reverse()
    answered.sort(key=lambda sitting: not sitting.submission.timing.is_finished)
    coded: Sitting | None = None  # the first that counts and gives a version code
    sources: dict[str, SubmissionInFile] = {}  # by item
    notes = []
    for sitting in answered:
        submission = sitting.submission
        taken = sorted(submission.asked & sources.keys())
        left = submission.asked - sources.keys()
        if taken:
            notes.append(_choice(student, sources[taken[0]], submission, counts))
        if left and submission.code and coded and coded.paper != sitting.paper:
            notes.append(
                f"{submission.place}: {student} gives another version here than at {coded.submission.place}, "
                "so this was not marked."
            )
        elif left:
            sources |= dict.fromkeys(left, submission)
            if submission.code and not coded:
                coded = sitting
    best = coded or answered[0]
    answers = {item: source.answers[item] for item, source in sources.items() if item in source.answers}
    notes += _remarks(student, sittings, sources, was_choice=bool(notes))
    return Counted(best.submission.place, best.paper, answers, notes)


def _as_shares_of_one_paper(student: Person, sittings: list[Sitting]) -> list[Sitting]:
    """Markers who each type in one problem may all use the whole response sheet, and leave the rest blank."""
    submissions = [sitting.submission for sitting in sittings]
    are_attempts = any(each.timing.time or each.timing.number for each in submissions)
    if are_attempts or not _are_disjoint([each.answers.keys() for each in submissions]):
        return sittings
    if _are_disjoint([each.asked for each in submissions]):
        return sittings
    if not _are_disjoint([each.answered_in_table for each in submissions]):
        raise UnknownOrder(
            f"{student} answers different items at {listed(each.place for each in submissions)}. These may be "
            "parts of one paper, or separate attempts. Put the answers in one row, or remove a row."
        )
    return [
        Sitting(replace(submission, asked=submission.answered_in_table), paper)
        for submission, paper in sittings
    ]


def _are_disjoint(groups: Sequence[Set[str]]) -> bool:
    return sum(map(len, groups)) == len(set().union(*groups))


def _compete(sittings: Sequence[Sitting]) -> bool:
    """Whether it matters which came first."""
    seen: dict[str, tuple[str, int]] = {}
    for submission, paper in sittings:
        for item in submission.asked:
            answer = (submission.answers.get(item, ""), paper)
            if seen.setdefault(item, answer) != answer:
                return True
    return False


def _in_time_order(student: Person, sittings: list[Sitting], counts: Counts) -> list[Sitting]:
    """By file, as they were given. Within one, by attempt number, or else by time, or else by row."""
    ordered = []
    for _, in_file in groupby(sittings, key=lambda sitting: sitting.submission.file):
        rivals = list(in_file)
        # An unfinished attempt counts only if there is no other, so its time does not matter.
        finished = [sitting for sitting in rivals if sitting.submission.timing.is_finished]
        unfinished = [sitting for sitting in rivals if not sitting.submission.timing.is_finished]
        if finished:
            ordered += [*_ordered_in_file(student, finished, counts), *unfinished]
        else:
            ordered += _ordered_in_file(student, unfinished, counts)
    return ordered


def _ordered_in_file(student: Person, sittings: list[Sitting], counts: Counts) -> list[Sitting]:
    if not _compete(sittings):
        return sittings
    submissions = [sitting.submission for sitting in sittings]
    numbers = [each.timing.number for each in submissions]
    if None not in numbers and len(set(numbers)) == len(numbers):
        return sorted(sittings, key=lambda sitting: sitting.submission.timing.number or 0)
    if not any(each.timing.time for each in submissions):
        if len({each.table for each in submissions}) > 1:
            raise UnknownOrder(
                f"{student} has different answers at {listed(each.place for each in submissions)}, and no time "
                "says which came first. Remove the row or the sheet that should not count."
            )
        return sittings
    day_first, month_first = (_by_time(student, sittings, order) for order in DATE_ORDERS)
    deciding = -1 if counts == "last" else 0
    are_whole = all(each.is_whole for each in submissions)
    if day_first[deciding] is not month_first[deciding] or (not are_whole and day_first != month_first):
        times = listed(quoted(each.timing.time) for each in submissions)
        raise UnknownOrder(
            f"{submissions[0].place}: {student} submitted at {times}. Which is the {counts} depends on whether "
            "the day or the month stands first. Give --dates day-first or --dates month-first."
        )
    return day_first


def _by_time(student: Person, sittings: list[Sitting], date_order: DateOrder) -> list[Sitting]:
    def moment(sitting: Sitting) -> tuple[float, float]:
        timing = sitting.submission.timing
        seconds = timing.seconds(date_order)
        if seconds is None:
            fault = (
                f"{quoted(timing.time)} cannot be read as a time" if timing.time else "this row has no time"
            )
            raise UnknownOrder(
                f"{sitting.submission.place}: {student} submitted more than once, and {fault}. Write one such as "
                "2026-03-11 09:00, or remove the row that should not count."
            )
        return seconds, timing.start_seconds(date_order) or 0

    return sorted(sittings, key=moment)


def _remarks(
    student: Person, sittings: Sequence[Sitting], sources: dict[str, SubmissionInFile], *, was_choice: bool
) -> list[str]:
    """On answers that come from several files, and on attempts that are unfinished or empty."""
    items_by_table: dict[str, list[str]] = {}
    for item, source in sorted(sources.items()):
        items_by_table.setdefault(source.table, []).append(item)
    remarks = []
    if was_choice and len(items_by_table) > 1:
        shares = (f"{listed(items)} from {table}" for table, items in items_by_table.items())
        remarks.append(f"The answers of {student} that count are {'; '.join(shares)}.")
    if unfinished := [source for source in sources.values() if not source.timing.is_finished]:
        remarks.append(
            f"{unfinished[0].place}: {student} did not finish this attempt. It is marked, as there is no other."
        )
    for submission, _ in sittings:
        is_attempt = submission.is_whole and (submission.timing.time or submission.timing.number)
        if is_attempt and not submission.answers:
            remarks.append(f"{submission.place}: this attempt of {student} is empty, and does not count.")
    return remarks


def _choice(student: Person, chosen: SubmissionInFile, other: SubmissionInFile, counts: Counts) -> str:
    again = "submitted again" if other.is_whole else f"answers {listed(other.answers)} again"
    return f"{chosen.place}: {student} {again}. This counts, {_reason(chosen, other, counts)}; not {other.place}."


def _reason(chosen: SubmissionInFile, other: SubmissionInFile, counts: Counts) -> str:
    if chosen.timing.is_finished and not other.timing.is_finished:
        return "since the other was not finished"
    if chosen.answers == other.answers:
        return "and the answers are the same"
    if chosen.file != other.file:
        warning = ", though the times say otherwise" if _times_disagree(chosen, other) else ""
        return f"as the {counts} in the order of the files{warning}"
    if chosen.timing.number != other.timing.number or chosen.timing.time != other.timing.time:
        return f"as the {counts}"
    return f"as the {counts} in the order of the rows, since no time tells them apart"


def _times_disagree(chosen: SubmissionInFile, other: SubmissionInFile) -> bool:
    earlier, later = sorted((chosen, other), key=lambda submission: submission.file)
    for date_order in DATE_ORDERS:
        first, second = earlier.timing.seconds(date_order), later.timing.seconds(date_order)
        if first is None or second is None or first <= second:
            return False
    return True
