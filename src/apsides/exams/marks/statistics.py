"""How the class and the items did."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..record import item_order, problem_number
from .items import ItemMark
from .marking import Marked

_FEWEST = 5  # students, below which a correlation says nothing


@dataclass(frozen=True)
class ItemStatistics:
    """How the class did on one item."""

    item: str
    problem: str
    students: int  # who have a mark for it
    difficulty: float  # the mean share of its points that was earned
    discrimination: float | None  # its correlation with the rest of the paper
    blank: int
    unreadable: int
    waiting: int  # the unreadable answers are among these
    mistakes: list[tuple[str, int]]  # the commonest messages, and how many students had each

    @property
    def problem_number(self) -> int:
        return problem_number(self.item)

    @property
    def is_suspect(self) -> bool:
        """Hardly anyone got it, or the weaker students did better: the key or the column may be wrong."""
        tried = self.students - self.blank
        if tried < _FEWEST:
            return False
        favours_the_weak = self.discrimination is not None and self.discrimination < -0.2
        return self.difficulty < 0.1 or favours_the_weak


def correlation(first: Sequence[float], second: Sequence[float]) -> float | None:
    """Pearson's r. None for too few students, or where either list does not vary."""
    if len(first) < _FEWEST or min(np.std(first), np.std(second)) < 1e-9:
        return None
    return float(np.corrcoef(first, second)[0, 1])


def cronbach_alpha(scores: Sequence[Sequence[float]]) -> float | None:
    """α = k/(k − 1) (1 − Σ var(item) / var(total)), from a row for each student and a column for each of k items."""
    if len(scores) < _FEWEST or len(scores[0]) < 2:
        return None
    table = np.array(scores)
    items = table.shape[1]
    variance_of_totals = table.sum(axis=1).var()
    if variance_of_totals <= 1e-12:
        return None
    sum_of_variances = table.var(axis=0).sum()
    return float(items / (items - 1) * (1 - sum_of_variances / variance_of_totals))


def reliability(marked: Sequence[Marked]) -> float | None:
    """Cronbach's α over whole problems, since parts lean on one another and would flatter it."""
    scores = []
    for paper in marked:
        by_problem = [0.0] * len(paper.work.paper.questions)
        for mark in paper.marks:
            by_problem[problem_number(mark.item) - 1] += mark.earned
        scores.append(by_problem)
    return cronbach_alpha(scores)


class _SetItem(NamedTuple):
    """An item, with one of the problems that were drawn for its place."""

    number: int
    spec_id: str
    item: str

    def order(self) -> tuple[object, ...]:
        return self.number, self.spec_id, item_order(self.item)


class _ItemAndRest(NamedTuple):
    """One student's mark for an item, and their points for all the others."""

    mark: ItemMark
    rest: float | None  # None while any of those waits


def item_statistics(marked: Sequence[Marked]) -> list[ItemStatistics]:
    """How each item did. Each drawn problem has rows of its own.

    An answer that waits is no zero, so it is only counted. An item that nobody has earned a mark for is left out.
    """
    results: dict[_SetItem, list[_ItemAndRest]] = defaultdict(list)
    specs = {}
    for paper in marked:
        total = paper.total
        is_finished = not paper.waiting
        for mark, printed in zip(paper.marks, paper.work.paper.items(), strict=True):
            if mark.status in ("dropped", "granted"):
                continue
            spec = printed.question.spec
            specs[spec.id] = spec
            set_item = _SetItem(problem_number(printed.item), spec.id, printed.item)
            rest = total - mark.earned if is_finished else None
            results[set_item].append(_ItemAndRest(mark, rest))
    return [
        _statistics_of(set_item.item, specs[set_item.spec_id].title, results[set_item])
        for set_item in sorted(results, key=_SetItem.order)
        if not all(result.mark.needs_review for result in results[set_item])
    ]


def _statistics_of(item: str, title: str, results: Sequence[_ItemAndRest]) -> ItemStatistics:
    marks = [result.mark for result in results if not result.mark.needs_review]
    waiting = [result.mark for result in results if result.mark.needs_review]
    credits_of_finished = [result.mark.credit for result in results if result.rest is not None]
    rests = [result.rest for result in results if result.rest is not None]
    credits = [mark.credit for mark in marks]
    statuses = Counter(mark.status for mark in marks)
    mistakes = Counter(_mistake(mark) for mark in marks if mark.status in ("incorrect", "partial"))
    return ItemStatistics(
        item=item,
        problem=title,
        students=len(marks),
        difficulty=float(np.mean(credits)),
        discrimination=correlation(credits_of_finished, rests),
        blank=statuses["blank"],
        unreadable=sum(mark.status != "pending" for mark in waiting),
        waiting=len(waiting),
        mistakes=mistakes.most_common(3),
    )


def _mistake(mark: ItemMark) -> str:
    return mark.message.removeprefix("Not correct.").strip() or "No known slip explains it."


def distribution(marked: Sequence[Marked]) -> list[int]:
    """How many students fall in each tenth of the points. Full marks are in the last."""
    return tenths([paper.share for paper in marked])


def tenths(shares: Sequence[float]) -> list[int]:
    counts = [0] * 10
    for share in shares:
        tenth = int(10 * share + 1e-9)  # rounding must not put 30% just below 30%
        counts[min(tenth, 9)] += 1
    return counts
