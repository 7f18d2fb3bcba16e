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
# Ever longer searches: from how many starting points, and whether across poles. Most fits succeed in the first.
_SEARCHES = ((12, False), (48, True), (144, False))
_MILD_STARTS = 96
_FAR_SIZES = 10.0 ** np.array([-12, -9, -6, -3, 3, 5, 7, 9, 11, 13])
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
        for count, across_poles in _SEARCHES:
            close_by = self._misses(function, slice(function.close), across_poles=across_poles)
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

    def _misses(self, function: SampledFunction, rows: slice, *, across_poles: bool = False) -> Misses:
        """`across_poles` takes the sine of the angle between the arctangents, whose size has no jump at a pole."""
        points = chosen(function.points, rows)
        wanted = function.values[rows]
        scale = np.abs(wanted).max() or 1.0
        typical = np.median(np.abs(wanted)) or 1.0

        def misses_at(values: Array) -> Array:
            constants = {name: values[..., [column]] for column, name in enumerate(self.constants)}
            found = evaluate(self.tree, points | constants) + np.zeros((*values.shape[:-1], len(wanted)))
            with np.errstate(all="ignore"):
                misses: Array = (found - wanted) / scale
                if across_poles:
                    misses = np.sin(np.arctan(found / typical) - np.arctan(wanted / typical))
            return misses

        return misses_at

    def _starts(self, count: int) -> Array:
        """Of both signs and many sizes, and the same every time."""
        names = [f"constant {number}" for number in range(len(self.constants))]
        sample = Symbols(dict.fromkeys(names, Symbol())).sample()
        starts = np.array([sample[name][np.arange(count) % _MILD_STARTS] for name in names]).T
        # In each of the rest, one constant is very large or very small, as an amplitude in SI may be.
        for row in range(_MILD_STARTS, count):
            starts[row, row % len(names)] *= _FAR_SIZES[row // len(names) % len(_FAR_SIZES)]
        return starts


def _fitted(misses_at: Misses, starts: Array, within: float) -> Array:
    def enough(costs: Array) -> bool:
        return bool(np.count_nonzero(costs < within / 100) >= max(1, len(costs) // 4))

    return least_squares(misses_at, starts, most_steps=_MOST_STEPS, enough=enough)
