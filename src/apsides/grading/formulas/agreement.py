"""Whether a formula takes given values at given points."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...expressions.tree import Node
from .decimals import fit_decimals, has_decimal
from .error_bounds import SAFETY_FACTOR, Bounded, bounded
from .symbols import ENOUGH_POINTS, Array, Points, chosen

# A point is sharp where rounding cannot hide a difference of this relative size.
_SHARP = 1e-7
_SHARP_FOR_FITTING = 1e-11
# The relative difference that is allowed beyond the bounds on rounding.
_SLACK = 1e-12
_SLACK_AFTER_FITTING = 1e-9
# Decimals are fitted only in a formula that already comes this near to the key.
_NEAR_ENOUGH_TO_FIT = 0.2
# The relative error of the value that is found for a decimal.
FIT_ERROR = 1e-13


@dataclass(frozen=True)
class KeyValues:
    """The values that a formula must take. A difference is measured against `scale`."""

    points: Points
    values: Array
    errors: Array
    scale: Array
    uncertain: float = 0.0  # the relative error of the points, where they were found by solving

    @classmethod
    def of(cls, tree: Node, points: Points) -> "KeyValues":
        """The values of a key's formula, with their own sizes as the scale."""
        key = bounded(tree, points)
        return cls(points, key.value, key.error, scale=np.abs(key.value))

    @cached_property
    def sharp(self) -> NDArray[np.intp]:
        """The points at which rounding leaves the key's value well known."""
        return np.flatnonzero(self.errors < _SHARP * self.scale)

    def match(self, tree: Node, found: Bounded | None = None) -> Node | None:
        """The tree, with its decimals made exact, if it takes these values. `found` are its own, if known."""
        if found is None:
            found = bounded(tree, self.points, uncertain=self.uncertain)
        if self._agrees(found, _SLACK):
            return tree
        if self._is_near(found) and has_decimal(tree):
            return self._match_by_fitting(tree, found)
        return None

    def _is_near(self, found: Bounded) -> bool:
        with np.errstate(all="ignore"):
            is_near = np.abs(found.value - self.values) < _NEAR_ENOUGH_TO_FIT * self.scale
        return bool(np.count_nonzero(is_near) >= ENOUGH_POINTS)

    def _match_by_fitting(self, tree: Node, found: Bounded) -> Node | None:
        """Fits the decimals at the sharpest points, and then checks the result at every point."""
        larger_error = np.maximum(self.errors, found.error)
        rows = np.flatnonzero(larger_error < _SHARP_FOR_FITTING * self.scale)
        fitted = fit_decimals(tree, chosen(self.points, rows), self.values[rows], self.scale[rows])
        if fitted is None:
            return None
        fitted_values = bounded(fitted, self.points, uncertain=FIT_ERROR)
        if self._agrees(fitted_values, _SLACK_AFTER_FITTING):
            return fitted
        return None

    def _agrees(self, found: Bounded, slack: float) -> bool:
        """Whether no point shows a difference, and enough of them could have shown one."""
        with np.errstate(all="ignore"):
            error = found.error + self.errors
            allowed = SAFETY_FACTOR * error + slack * self.scale
            differs = np.abs(found.value - self.values) > allowed
            if differs.any():
                return False
            only_key_has_value = found.undefined & np.isfinite(self.errors)
            if only_key_has_value.any():
                return False
            return self._enough_points_count(error)

    def _enough_points_count(self, error: Array) -> bool:
        """Whether enough points are still sharp, given the error of the key and the response together."""
        sharp_in_key = len(self.sharp)
        if sharp_in_key < ENOUGH_POINTS:  # the key is zero, so there is no scale
            with_a_bound = np.count_nonzero(np.isfinite(error))
            return bool(with_a_bound >= ENOUGH_POINTS and not self.uncertain)
        sharp_in_both = np.count_nonzero(error < _SHARP * self.scale)
        return bool(sharp_in_both >= max(ENOUGH_POINTS, sharp_in_key // 8))
