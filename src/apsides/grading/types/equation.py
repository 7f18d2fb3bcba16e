"""An equation, compared by its solutions: each of the key's must solve it, and each of its own the key."""

from functools import cached_property

import numpy as np

from ...errors import ExpressionError, InvalidKeyError
from ...expressions.tree import Comparison, Node
from ..declarations import InSpec, OnPage, SymbolUse, Syntax
from ..formulas.agreement import FIT_ERROR
from ..formulas.decimals import has_decimal
from ..formulas.equations import ROOT_ERROR, SolutionPoints, residual_of, solve, zero_at
from ..formulas.error_bounds import SAFETY_FACTOR, bounded
from ..formulas.reader import formula_only
from ..formulas.steps import read_equation
from ..formulas.symbolic_answer import SymbolicAnswer
from ..formulas.symbols import ENOUGH_POINTS, Symbols, chosen
from ..key import SymbolicKey, text_of
from ..responses import effort
from ..verdict import RIGHT, WRONG, Mark

# Where to look for solutions, in decades from a starting point. The offset keeps clear of round ratios.
_WITHIN_3_DECADES = np.linspace(-3, 3, 41) + 0.0137
_WITHIN_12_DECADES = np.concatenate([np.arange(-12, -3, 1.5), _WITHIN_3_DECADES, np.arange(4.5, 13, 1.5)])
_WITHIN_60_DECADES = np.concatenate([np.arange(-60, -3, 1.5), _WITHIN_3_DECADES, np.arange(4, 60, 1.5)])
# Ever longer searches for the key's solutions: where to look, and from how many starting points.
_SEARCHES = ((_WITHIN_3_DECADES, 12), (_WITHIN_60_DECADES, 12), (_WITHIN_60_DECADES, 60))
_FRESH_STARTS = 4
# The relative amount by which a solution of the response may miss the key, beyond rounding.
_SLACK = 1e-5


class EquationAnswer(SymbolicAnswer[Comparison]):
    """An equation in declared symbols. Any rearrangement with the same solutions is right."""

    name = "equation"
    in_spec = InSpec(Syntax.EQUATION, SymbolUse.ALWAYS)
    on_page = OnPage("An equation")

    def __init__(self, key: SymbolicKey) -> None:
        super().__init__(key)
        tree = self.reader.read_key(text_of(key.answer, "answer"))
        self.answer = _equation_only(tree)
        self.reader.expect([self.answer])
        self.residual = residual_of(self.answer)
        self.solutions = self._solve_key()

    def read(self, response: str) -> Comparison:
        return _equation_only(read_equation(response, self.reader))

    def mark(self, reading: Comparison) -> Mark:
        residual = residual_of(reading)
        if residual == self.residual:
            return RIGHT
        solutions = self.solutions
        if has_decimal(residual):
            solutions = self._near_and_far_solutions
        matched = zero_at(solutions, residual).match(residual)
        if matched is None:
            return Mark(0.0, self.reader.wrong_dimension(reading))
        decimals_were_fitted = matched is not residual
        uncertain = FIT_ERROR if decimals_were_fitted else ROOT_ERROR
        if self._implies_key(matched, uncertain):
            return RIGHT
        return WRONG

    def _solve_key(self) -> SolutionPoints:
        symbols = self.reader.symbols
        # The assumptions may hold only on the solutions, so they are applied after solving.
        without_assumptions = Symbols(symbols.declared)
        sample = without_assumptions.sample([self.residual])
        for decades, start_count in _SEARCHES:
            starts = chosen(sample, slice(start_count))
            solutions = solve(self.residual, symbols, starts, decades)
            if solutions.size >= 2 * ENOUGH_POINTS:
                break
        if solutions.size < ENOUGH_POINTS:
            raise InvalidKeyError(
                "The equation has no solutions over the symbols' domains, or is always true."
            )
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
        return solve(residual, self.reader.symbols, starts, _WITHIN_12_DECADES)

    @cached_property
    def _near_and_far_solutions(self) -> SolutionPoints:
        """With solutions far out, where a very small term counts, so that no decimal can stand in for it."""
        return self.solutions.joined_with(self._solve_afresh(self.residual))


def _equation_only(tree: Node) -> Comparison:
    """The tree, if it is one equation that is short enough to solve."""
    if not isinstance(tree, Comparison) or tree.operators != ("=",):
        raise ExpressionError('An equation was asked. Write it with one "=" between its two sides.')
    for side in tree.operands:
        formula_only(side)
    effort.check_effort([tree], effort.TO_SOLVE)
    return tree
