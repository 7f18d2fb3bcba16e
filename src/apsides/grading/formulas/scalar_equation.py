"""An equation between scalars, compared by its solutions."""

from functools import cached_property

import numpy as np

from ...errors import InvalidKeyError
from ...expressions.tree import Node
from .agreement import FIT_ERROR
from .decimals import has_decimal
from .equations import NO_SOLUTIONS, ROOT_ERROR, SolutionPoints, solve, zero_at
from .error_bounds import SAFETY_FACTOR, bounded
from .symbols import ENOUGH_POINTS, Symbols, chosen

# Where to look for solutions, in decades from a starting point. The offset keeps clear of round ratios.
_WITHIN_3_DECADES = np.linspace(-3, 3, 41) + 0.0137
_WITHIN_12_DECADES = np.concatenate([np.arange(-12, -3, 1.5), _WITHIN_3_DECADES, np.arange(4.5, 13, 1.5)])
_WITHIN_60_DECADES = np.concatenate([np.arange(-60, -3, 1.5), _WITHIN_3_DECADES, np.arange(4, 60, 1.5)])
# Ever longer searches for the key's solutions: where to look, and from how many starting points.
_SEARCHES = ((_WITHIN_3_DECADES, 12), (_WITHIN_60_DECADES, 12), (_WITHIN_60_DECADES, 60))
_FRESH_STARTS = 4
# The relative amount by which a solution of the response may miss the key, beyond rounding.
_SLACK = 1e-5


class ScalarEquation:
    """A key's residual, and some points at which it is zero."""

    def __init__(self, residual: Node, symbols: Symbols) -> None:
        self.residual = residual
        self.symbols = symbols
        self.solutions = self._solve_key()

    def is_same_as(self, residual: Node) -> bool:
        """Whether each of the key's solutions makes this residual zero, and each of its zeros solves the key."""
        if residual == self.residual:
            return True
        solutions = self.solutions
        if has_decimal(residual):
            solutions = self._near_and_far_solutions
        matched = zero_at(solutions, residual).match(residual)
        if matched is None:
            return False
        decimals_were_fitted = matched is not residual
        uncertain = FIT_ERROR if decimals_were_fitted else ROOT_ERROR
        return self._implies_key(matched, uncertain)

    def _solve_key(self) -> SolutionPoints:
        symbols = self.symbols
        # The assumptions may hold only on the solutions, so they are applied after solving.
        without_assumptions = Symbols(symbols.declared)
        sample = without_assumptions.sample([self.residual])
        for decades, start_count in _SEARCHES:
            starts = chosen(sample, slice(start_count))
            solutions = solve(self.residual, symbols, starts, decades)
            if solutions.size >= 2 * ENOUGH_POINTS:
                break
        if solutions.size < ENOUGH_POINTS:
            raise InvalidKeyError(NO_SOLUTIONS)
        return solutions

    def _implies_key(self, residual: Node, uncertain: float) -> bool:
        """Whether each solution that we find of the response solves the key. `uncertain` is their error."""
        solutions = self._solve_afresh(residual)
        scale = zero_at(solutions, self.residual).scale
        key_residual = bounded(self.residual, solutions.on, uncertain=uncertain)
        with np.errstate(all="ignore"):
            allowed = _SLACK * scale + SAFETY_FACTOR * key_residual.error
            misses_key = np.abs(key_residual.value) > allowed
        return not misses_key.any()

    def _solve_afresh(self, residual: Node) -> SolutionPoints:
        """Starts a little off the key's solutions. On them, a spare factor would hide behind the right one."""
        evenly_spread = np.linspace(0, self.solutions.size - 1, _FRESH_STARTS).astype(int)
        starts = chosen(self.solutions.beside, evenly_spread)
        return solve(residual, self.symbols, starts, _WITHIN_12_DECADES)

    @cached_property
    def _near_and_far_solutions(self) -> SolutionPoints:
        """With solutions far out, where a very small term counts, so that no decimal can stand in for it."""
        return self.solutions.joined_with(self._solve_afresh(self.residual))
