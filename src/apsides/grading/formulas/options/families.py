"""Whether the functions of one family are all in another, found by fitting the other's constants."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....expressions.evaluation import evaluate
from ....expressions.tree import Node
from ..fitting import Misses, cost_of, least_squares
from ..symbols import Array, Points, Symbol, Symbols, chosen

# How far a fitted function may miss, relative to the largest value of the one that it is fitted to.
FITS = 1e-11
_NEAR_ENOUGH_TO_POLISH = 1e-4
# Ever longer searches, by how many starting points each has. Most fits succeed in the first.
_STARTS = (12, 120)
_POLISHED = 12
_MOST_STEPS = 40


class SampledFunction(NamedTuple):
    """One function at some values of its variable. The first `close` of them lie close together."""

    points: Points  # the other symbols have one value throughout
    values: Array
    close: int


@dataclass(frozen=True)
class FunctionFamily:
    """A formula, and the names in it that may take any real value."""

    tree: Node
    constants: Sequence[str]

    def constants_giving(self, function: SampledFunction, within: float = FITS) -> Array | None:
        """Values of the constants that give the function. None if we find none.

        They are fitted first where the points are close, since a pole or a whole period between two would mislead.
        """
        everywhere = self._misses(function, slice(None))
        if not self.constants:
            no_values = np.zeros((1, 1, 0))
            return no_values[0, 0] if cost_of(everywhere(no_values)).min() < within else None
        close_by = self._misses(function, slice(function.close))
        for count in _STARTS:
            found = _fitted(close_by, self._starts(count), within)
            costs = cost_of(close_by(found[None]))[0]
            is_near = costs < max(_NEAR_ENOUGH_TO_POLISH, within)
            if not is_near.any():
                continue
            found = found[is_near]
            best = cost_of(everywhere(found[None]))[0].argsort()[:_POLISHED]
            found = _fitted(everywhere, found[best], within)
            costs = cost_of(everywhere(found[None]))[0]
            if costs.min() < within:
                best_values: Array = found[costs.argmin()]
                return best_values
        return None

    def _misses(self, function: SampledFunction, rows: slice) -> Misses:
        points = chosen(function.points, rows)
        wanted = function.values[rows]
        scale = np.abs(wanted).max() or 1.0

        def misses_at(values: Array) -> Array:
            constants = {name: values[..., [column]] for column, name in enumerate(self.constants)}
            found = evaluate(self.tree, points | constants) + np.zeros((*values.shape[:-1], len(wanted)))
            with np.errstate(all="ignore"):
                misses: Array = (found - wanted) / scale
            return misses

        return misses_at

    def _starts(self, count: int) -> Array:
        """Of both signs and many sizes, and the same every time."""
        names = [f"constant {number}" for number in range(len(self.constants))]
        sample = Symbols(dict.fromkeys(names, Symbol())).sample()
        return np.array([sample[name][:count] for name in names]).T


def _fitted(misses_at: Misses, starts: Array, within: float) -> Array:
    def enough(costs: Array) -> bool:
        return bool(np.count_nonzero(costs < within / 100) >= max(1, len(costs) // 4))

    return least_squares(misses_at, starts, most_steps=_MOST_STEPS, enough=enough)
