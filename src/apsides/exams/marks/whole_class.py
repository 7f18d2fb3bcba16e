"""Marking a whole class, in batches that share a variant."""

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from ...parallel import Progress, each, silent
from ...problems.problem import problem_of
from ..exam import Settings
from ..record import PrintedProblem
from ..responses.matching import HandedIn
from ..responses.stripping import Stripping
from .attempts import Attempt
from .items import ItemMark
from .marking import Marked, mark_problem, mark_stripped

_FEWEST_TO_SPREAD = 60  # papers
_MOST_IN_A_BATCH = 50  # so that the cores can share a problem that has few variants


class _ProblemToMark(NamedTuple):
    """One student's work on one problem."""

    paper: int  # its index in the class
    number: int  # of the problem
    answers: Mapping[str, str]  # the cells of the whole paper, by item
    stripping: Mapping[str, Stripping]


class _Batch(NamedTuple):
    """Some students who had one problem with the same numbers and keys, so that one variant serves them all."""

    settings: Settings
    printed: PrintedProblem
    students: list[_ProblemToMark]


def mark_class(
    settings: Settings, handed_in: Sequence[HandedIn], progress: Progress = silent
) -> list[Marked]:
    """Mark each paper. A large class is spread over the cores."""
    batches = _batches(settings, handed_in)
    for spec in {batch.printed.spec for batch in batches}:
        problem_of(spec)  # once, before there are workers that would each read it
    least = 1 if len(handed_in) >= _FEWEST_TO_SPREAD else len(batches) + 1
    chunk = 1 + len(batches) // 40
    marks_of_batches = each(_mark_batch, batches, "Marking", progress, least=least, chunk=chunk)
    marks: list[dict[int, list[ItemMark]]] = [{} for _ in handed_in]  # of each paper, by problem
    for marks_of_batch, batch in zip(marks_of_batches, batches, strict=True):
        for student, its_marks in zip(batch.students, marks_of_batch, strict=True):
            marks[student.paper][student.number] = its_marks
    return [Marked(work, _in_order(by_problem)) for work, by_problem in zip(handed_in, marks, strict=True)]


def _in_order(by_problem: Mapping[int, list[ItemMark]]) -> list[ItemMark]:
    return [mark for number in sorted(by_problem) for mark in by_problem[number]]


def _batches(settings: Settings, handed_in: Sequence[HandedIn]) -> list[_Batch]:
    batches = []
    latest: dict[Hashable, _Batch] = {}
    for paper, work in enumerate(handed_in):
        if work.answers is None:
            continue
        for number, printed in enumerate(work.paper.questions, 1):
            likeness = printed.likeness()
            if likeness not in latest or len(latest[likeness].students) == _MOST_IN_A_BATCH:
                latest[likeness] = _Batch(settings, printed, [])
                batches.append(latest[likeness])
            latest[likeness].students.append(_ProblemToMark(paper, number, work.answers, work.stripping))
    return batches


def _mark_batch(batch: _Batch) -> list[list[ItemMark]]:
    """Only the marks are kept, since a whole class's variants would fill the memory."""
    variant = batch.printed.variant_for_marking(batch.settings.rules())
    marks = []
    for student in batch.students:
        attempt = Attempt.of_printed(batch.printed, student.number, batch.settings)
        if student.stripping:
            marks.append(mark_stripped(attempt, student.answers, student.stripping))
        else:
            attempt.variant = variant
            marks.append(mark_problem(attempt, student.answers))
    return marks
