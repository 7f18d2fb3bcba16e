"""Answers that match another student's key, but not their own.

A paper is named here by its index in the class.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...errors import ApsidesError
from ...grading.grader import Grader, compile_key
from ...grading.quantities.amounts import key_amount
from ...grading.types import ANSWER_TYPES
from ...problems.part import Part
from ..exam import Settings
from ..people.person import Person
from ..record import PrintedItem, PrintedProblem
from .items import ItemMark
from .marking import Marked

_WITHIN = 0.005  # what rounding to three figures can do
# Distinct keys of an item that is not a quantity. Each costs a comparison for each wrong answer.
_MOST_FORMULAS = 24
_MOST_COUNTED = 200  # papers that fit a student's answers equally well
_MOST_NAMED = 3

PaperIndices = NDArray[np.int_]


@dataclass(frozen=True)
class Coincidence:
    """Wrong answers of one student that would be right on other papers."""

    student: Person
    items: list[str]
    others: list[Person]  # the first few of those whose keys fit all these items
    count: int  # how many papers fit them all


class _SharedKey(NamedTuple):
    """The papers that have the same key to a part, and the problem as the first of them has it."""

    question: PrintedProblem
    papers: list[int]


class _QuantityKeys:
    """The values that one part has in the class, sorted so that they can be searched."""

    def __init__(self, by_answer: Mapping[str, _SharedKey]) -> None:
        valued = []
        for answer, shared in by_answer.items():
            try:
                value = key_amount(answer, "answer").value
            except ApsidesError:  # another draw's case of this part may have another type
                continue
            valued += [(value, paper) for paper in shared.papers]
        valued.sort()
        self.values = np.array([value for value, _ in valued])
        self.papers = np.array([paper for _, paper in valued], dtype=int)

    def papers_fitting(self, mark: ItemMark) -> PaperIndices:
        if not mark.stray_value:
            return np.array([], dtype=int)
        ends = sorted([mark.stray_value * (1 - _WITHIN), mark.stray_value * (1 + _WITHIN)])
        low, high = np.searchsorted(self.values, ends)
        return self.papers[low:high]


class _OtherKeys:
    """The first few keys that a part has in the class, where it is not a quantity."""

    def __init__(self, by_answer: Mapping[str, _SharedKey], label: str, settings: Settings) -> None:
        self.graders: list[tuple[Grader, list[int]]] = []
        self._fitting: dict[str, PaperIndices] = {}  # by response
        if len(by_answer) == 1:
            return  # what is wrong on one paper is wrong on all
        for shared in list(by_answer.values())[:_MOST_FORMULAS]:
            variant = shared.question.variant_for_marking(settings.rules())
            for part in variant.parts:
                if part.id == label:
                    self.graders.append((_grader_without_mistakes(part), shared.papers))

    def papers_fitting(self, mark: ItemMark) -> PaperIndices:
        if mark.response not in self._fitting:
            fitting = []
            for grader, papers in self.graders:
                if grader.verdict(mark.response, diagnose=False).credit == 1:
                    fitting += papers
            self._fitting[mark.response] = np.array(fitting, dtype=int)
        return self._fitting[mark.response]


def _grader_without_mistakes(part: Part) -> Grader:
    return compile_key(replace(part.answer_key, mistakes=()))


class _ClassKeys:
    """The keys of a whole class. A part's keys are prepared when somebody first gets it wrong."""

    def __init__(self, settings: Settings, marked: Sequence[Marked]) -> None:
        self._settings = settings
        # By the spec's id: each paper that has the problem, and how it is printed there.
        self._printings: dict[str, list[tuple[int, PrintedProblem]]] = defaultdict(list)
        for index, paper in enumerate(marked):
            for question in paper.work.paper.questions:
                self._printings[question.spec.id].append((index, question))
        self._prepared: dict[tuple[str, str, str], _QuantityKeys | _OtherKeys] = {}

    def papers_fitting(self, mark: ItemMark, printed: PrintedItem) -> PaperIndices:
        """The papers on which this response would be right."""
        spec_id = printed.question.spec.id
        part = (spec_id, printed.key.part, mark.type)
        if part not in self._prepared:
            self._prepared[part] = self._prepare(*part)
        return self._prepared[part].papers_fitting(mark)

    def _prepare(self, spec_id: str, label: str, answer_type: str) -> _QuantityKeys | _OtherKeys:
        by_answer: dict[str, _SharedKey] = {}
        for paper, question in self._printings[spec_id]:
            for key in question.keys:
                if key.part == label:
                    shared = by_answer.setdefault(str(key.answer), _SharedKey(question, []))
                    shared.papers.append(paper)
        if ANSWER_TYPES[answer_type].in_spec.is_one_number:
            return _QuantityKeys(by_answer)
        return _OtherKeys(by_answer, label, self._settings)


def coincidences(settings: Settings, marked: Sequence[Marked]) -> list[Coincidence]:
    """For each student, the papers that explain most of their wrong answers. The least likely by chance come first."""
    keys = _ClassKeys(settings, marked)
    found = []
    for index, paper in enumerate(marked):
        fits = _fits_by_item(paper, keys)
        if coincidence := _best_explanation(index, fits, marked):
            found.append(coincidence)
    return sorted(found, key=lambda coincidence: (-len(coincidence.items), coincidence.count))


def _fits_by_item(paper: Marked, keys: _ClassKeys) -> dict[str, PaperIndices]:
    """For each wrong answer, the papers that it fits. A wrong choice says nothing, so choices are left out."""
    fits = {}
    for mark, printed in zip(paper.marks, paper.work.paper.items(), strict=False):
        is_wrong = mark.stray_value or mark.status == "incorrect"
        if is_wrong and not printed.key.options and not mark.needs_review:
            fits[printed.item] = keys.papers_fitting(mark, printed)
    return fits


def _best_explanation(
    own: int, fits: Mapping[str, PaperIndices], marked: Sequence[Marked]
) -> Coincidence | None:
    """The other papers that fit most of one student's wrong answers, if any fits one."""
    items_fitted = np.zeros(len(marked), dtype=np.int16)
    for papers in fits.values():
        items_fitted[papers] += 1
    items_fitted[own] = 0
    if not items_fitted.any():
        return None
    best = np.flatnonzero(items_fitted == items_fitted.max())
    items = [item for item, papers in fits.items() if best[0] in papers]
    alike = best[:_MOST_COUNTED]
    for item in items:
        fits_item = np.zeros(len(marked), dtype=bool)
        fits_item[fits[item]] = True
        alike = alike[fits_item[alike]]
    others = [marked[other].work.student for other in alike[:_MOST_NAMED]]
    return Coincidence(marked[own].work.student, items, others, len(alike))
