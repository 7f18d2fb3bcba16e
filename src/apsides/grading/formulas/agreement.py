"""Whether a formula takes given values at given points."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...expressions.tree import Node
from .decimals import fit_decimals, has_decimal
from .error_bounds import Bounded, bounded
from .symbols import ENOUGH_POINTS, Array, Points, chosen

# A point counts where rounding cannot hide a difference of this relative size.
_SHARP = 1e-7
_SHARP_FOR_FITTING = 1e-11
# The relative error of the value that is found for a decimal.
FIT_ERROR = 1e-13


@dataclass(frozen=True)
class KeyValues:
    """The values that a formula must take. A difference is measured against `scale`."""

    points: Points
    values: Array
    errors: Array
    scale: Array
    uncertain: float = 0.0

    @classmethod
    def of(cls, tree: Node, points: Points) -> "KeyValues":
        value, error, _ = bounded(tree, points)
        return cls(points, value, error, np.abs(value))

    @cached_property
    def sharp(self) -> NDArray[np.intp]:
        return np.flatnonzero(self.errors < _SHARP * self.scale)

    def match(self, tree: Node, found: Bounded | None = None) -> Node | None:
        """The tree, with its decimals made exact, if it takes these values. `found` are its own, if known."""
        found = found or bounded(tree, self.points, uncertain=self.uncertain)
        if self._agrees(found, 1e-12):
            return tree
        with np.errstate(all="ignore"):
            near = np.abs(found.value - self.values) < 0.2 * self.scale
        if np.count_nonzero(near) < ENOUGH_POINTS or not has_decimal(tree):
            return None
        rows = np.flatnonzero(np.maximum(self.errors, found.error) < _SHARP_FOR_FITTING * self.scale)
        fitted = fit_decimals(tree, chosen(self.points, rows), self.values[rows], self.scale[rows])
        if fitted and self._agrees(bounded(fitted, self.points, uncertain=FIT_ERROR), 1e-9):
            return fitted
        return None

    def _agrees(self, found: Bounded, slack: float) -> bool:
        with np.errstate(all="ignore"):
            error = found.error + self.errors
            differs = np.abs(found.value - self.values) > 8 * error + slack * self.scale
            if differs.any() or (found.undefined & np.isfinite(self.errors)).any():
                return False
            sharp = len(self.sharp)
            if sharp < ENOUGH_POINTS:  # the key is zero, so there is no scale
                return bool(np.isfinite(error).sum() >= ENOUGH_POINTS and not self.uncertain)
            return bool((error < _SHARP * self.scale).sum() >= max(ENOUGH_POINTS, sharp // 8))
