"""How the class and the items did."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .marking import ItemMark, Marked

_FEWEST = 5  # students, below which a correlation says nothing


@dataclass(frozen=True)
class ItemStatistics:
    item: str
    problem: str
    students: int
    difficulty: float  # the mean share of its points that was earned
    discrimination: float | None
    blank: int
    unreadable: int
    mistakes: list[tuple[str, int]]

    @property
    def is_suspect(self) -> bool:
        """Hardly anyone got it, or the weaker students did better: the key or the column may be wrong."""
        tried = self.students - self.blank
        return tried >= _FEWEST and (self.difficulty < 0.1 or (self.discrimination or 0) < -0.2)


def correlation(first: Sequence[float], second: Sequence[float]) -> float | None:
    if len(first) < _FEWEST or min(np.std(first), np.std(second)) < 1e-9:
        return None
    return float(np.corrcoef(first, second)[0, 1])


def cronbach_alpha(scores: Sequence[Sequence[float]]) -> float | None:
    """From a row for each student and a column for each item."""
    if len(scores) < _FEWEST or len(scores[0]) < 2:
        return None
    table = np.array(scores)
    count, spread = table.shape[1], table.sum(axis=1).var()
    return float(count / (count - 1) * (1 - table.var(axis=0).sum() / spread)) if spread > 1e-12 else None


def reliability(marked: Sequence[Marked]) -> float | None:
    """Over whole problems, since parts lean on one another and would flatter it."""
    scores = []
    for each in marked:
        by_problem = [0.0] * len(each.work.paper.questions)
        for mark in each.marks:
            by_problem[int(mark.item[:-1]) - 1] += mark.earned
        scores.append(by_problem)
    return cronbach_alpha(scores)


def item_statistics(marked: Sequence[Marked]) -> list[ItemStatistics]:
    """Each drawn problem has rows of its own. An item is correlated with the rest of the paper, without itself."""
    groups: dict[tuple[int, str, str], list[tuple[ItemMark, float]]] = defaultdict(list)
    titles = {}
    for each in marked:
        total = each.total
        for mark, (item, question, _) in zip(each.marks, each.work.paper.items(), strict=True):
            groups[int(item[:-1]), question.spec.id, item].append((mark, total - mark.earned))
            titles[question.spec.id] = question.spec
    found = []
    for (_, problem, item), pairs in sorted(groups.items()):
        credits, statuses = [mark.credit for mark, _ in pairs], Counter(mark.status for mark, _ in pairs)
        said = Counter(
            mark.message.removeprefix("Not correct.").strip() or "No known slip explains it."
            for mark, _ in pairs
            if mark.status in ("incorrect", "partial")
        )
        found.append(
            ItemStatistics(
                item,
                titles[problem].title,
                len(pairs),
                float(np.mean(credits)),
                correlation(credits, [rest for _, rest in pairs]),
                statuses["blank"],
                statuses["unreadable"],
                said.most_common(3),
            )
        )
    return found


def distribution(marked: Sequence[Marked]) -> list[int]:
    """How many students fall in each tenth of the points. Full marks are in the last."""
    tenths = Counter(min(9, int(10 * each.total / each.work.paper.points + 1e-9)) for each in marked)
    return [tenths[tenth] for tenth in range(10)]
