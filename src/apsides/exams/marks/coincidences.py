"""Answers that match another student's key, but not their own."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ...errors import ApsidesError
from ...grading.grader import compile_key
from ...grading.quantities.amounts import key_amount
from ...grading.types import ANSWER_TYPES
from ..exam import Settings
from ..people.person import Person
from ..record import PrintedProblem
from .marking import ItemMark, Marked

_WITHIN = 0.005  # what rounding to three figures can do
_MOST_FORMULAS = (
    24  # distinct keys of an item that is not a quantity; each costs a comparison for each wrong answer
)


@dataclass(frozen=True)
class Coincidence:
    student: Person
    items: list[str]
    others: list[Person]  # the first few of those whose keys fit all these items
    count: int  # how many papers fit them all


class _Keys:
    """The keys that one part of one problem has in the class."""

    def __init__(
        self, settings: Settings, part: str, kind: str, holders: list[tuple[int, PrintedProblem]]
    ) -> None:
        by_answer: dict[str, tuple[PrintedProblem, list[int]]] = {}
        for at, question in holders:
            answer = next(str(key.answer) for key in question.keys if key.part == part)
            by_answer.setdefault(answer, (question, []))[1].append(at)
        is_number = ANSWER_TYPES[kind].in_spec.is_one_number
        valued: list[tuple[float, int]] = []
        for answer, (_, places) in by_answer.items() if is_number else ():
            with suppress(ApsidesError):  # another draw's case of this part may have another type
                valued += [(key_amount(answer, "answer").value, at) for at in places]
        valued.sort()
        self.values, self.places = (
            np.array([v for v, _ in valued]),
            np.array([at for _, at in valued], dtype=int),
        )
        self.formulas = [
            (compile_key(replace(each.answer_key, mistakes=())), places)
            for question, places in (list(by_answer.values())[:_MOST_FORMULAS] if not is_number else ())
            for each in question.variant(settings.rules(worked=False)).parts
            if each.id == part
        ]

    def fitting(self, mark: ItemMark) -> NDArray[np.int_]:
        if mark.stray_value:
            ends = sorted(mark.stray_value * (1 + sign * _WITHIN) for sign in (-1, 1))
            low, high = np.searchsorted(self.values, ends)
            return self.places[low:high]
        fits = (
            places
            for grader, places in self.formulas
            if grader.verdict(mark.response, diagnose=False).credit == 1
        )
        return np.array([at for places in fits for at in places], dtype=int)


def coincidences(settings: Settings, marked: Sequence[Marked]) -> list[Coincidence]:
    """For each student, the papers that explain most of their wrong answers. The least likely by chance come first."""
    holders: dict[tuple[str, str], list[tuple[int, PrintedProblem]]] = defaultdict(list)
    for at, each in enumerate(marked):
        for _, question, key in each.work.paper.items():
            holders[question.spec.id, key.part].append((at, question))
    keys: dict[tuple[str, str, str], _Keys] = {}
    found = []
    for at, each in enumerate(marked):
        fits, counts = {}, np.zeros(len(marked), dtype=np.int16)
        for mark, (item, question, key) in zip(each.marks, each.work.paper.items(), strict=False):
            if not key.options and (mark.stray_value or mark.status == "incorrect"):
                if (part := (question.spec.id, key.part, mark.type)) not in keys:
                    keys[part] = _Keys(settings, key.part, mark.type, holders[part[:2]])
                fits[item] = keys[part].fitting(mark)
                counts[fits[item]] += 1
        counts[at] = 0
        if counts.any():
            best = np.flatnonzero(counts == counts.max())
            items = [item for item, places in fits.items() if best[0] in places]
            alike = [other for other in best[:200] if all(other in fits[item] for item in items)]
            others = [marked[other].work.student for other in alike[:3]]
            found.append(Coincidence(each.work.student, items, others, len(alike)))
    return sorted(found, key=lambda each: (-len(each.items), each.count))
