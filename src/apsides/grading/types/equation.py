"""An equation, compared by its solutions: each of the key's must solve it, and each of its own the key."""

from functools import cached_property

import numpy as np

from ...errors import ExpressionError, InvalidKeyError
from ...expressions.tree import (
    ZERO,
    Call,
    Comparison,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    difference,
    names_in,
)
from ..declarations import InSpec, OnPage, SymbolUse, Syntax
from ..formulas.agreement import FIT_ERROR, KeyValues
from ..formulas.decimals import has_decimal
from ..formulas.error_bounds import bounded
from ..formulas.reader import formula_only
from ..formulas.roots import crossings, scan_grid
from ..formulas.steps import read_equation
from ..formulas.symbolic_answer import SymbolicAnswer
from ..formulas.symbols import ENOUGH_POINTS, Array, Points, Symbols, chosen, count_of
from ..key import SymbolicKey, text_of
from ..responses import effort
from ..verdict import RIGHT, WRONG, Mark

_NEAR = np.linspace(-3, 3, 41) + 0.0137
_WIDE = np.concatenate([np.arange(-60, -3, 1.5), _NEAR, np.arange(4, 60, 1.5)])
_FAR = np.concatenate([np.arange(-12, -3, 1.5), _NEAR, np.arange(4.5, 13, 1.5)])
_ROOT_ERROR = 1e-15
_MOST_VARIABLES = 8


class EquationAnswer(SymbolicAnswer[Comparison]):
    name = "equation"
    in_spec = InSpec(Syntax.EQUATION, SymbolUse.ALWAYS)
    on_page = OnPage("An equation")

    def __init__(self, key: SymbolicKey) -> None:
        super().__init__(key)
        self.answer = _equation(self.reader.read_key(text_of(key.answer, "answer")))
        self.reader.expect([self.answer])
        self.residual = _residual(self.answer)
        # The assumptions may hold only on the solutions, so they are applied after solving.
        starts = Symbols(self.reader.symbols.declared).sample([self.residual])
        for decades, count in ((_NEAR, 12), (_WIDE, 12), (_WIDE, 60)):
            self.solutions, self.beside = self._solve(self.residual, chosen(starts, slice(count)), decades)
            if count_of(self.solutions) >= 2 * ENOUGH_POINTS:
                break
        if count_of(self.solutions) < ENOUGH_POINTS:
            raise InvalidKeyError(
                "The equation has no solutions over the symbols' domains, or is always true."
            )

    def read(self, response: str) -> Comparison:
        return _equation(read_equation(response, self.reader))

    def mark(self, reading: Comparison) -> Mark:
        residual = _residual(reading)
        if residual == self.residual:
            return RIGHT
        solutions, beside = self._far_solutions if has_decimal(residual) else (self.solutions, self.beside)
        exact = _vanishing(residual, solutions, beside).match(residual)
        if not exact:
            return Mark(0.0, self.reader.wrong_dimension(reading))
        return RIGHT if self._implies_key(exact, fitted=exact is not residual) else WRONG

    def _implies_key(self, residual: Node, *, fitted: bool) -> bool:
        """Whether each solution that we find of the response solves the key."""
        own, beside = self._solve(residual, self._fresh_starts(), _FAR)
        key = _vanishing(self.residual, own, beside)
        found = bounded(self.residual, own, uncertain=FIT_ERROR if fitted else _ROOT_ERROR)
        with np.errstate(all="ignore"):
            strays = np.abs(found.value) > 1e-5 * key.scale + 8 * found.error
        return not strays.any()

    def _fresh_starts(self) -> Points:
        """A few points off the key's solutions. On them, a spare factor would hide behind the right one."""
        return chosen(self.beside, np.linspace(0, count_of(self.beside) - 1, 4).astype(int))

    @cached_property
    def _far_solutions(self) -> tuple[Points, Points]:
        """With solutions far out, where a very small term counts, so that no decimal can stand in for it."""
        solutions, beside = self._solve(self.residual, self._fresh_starts(), _FAR)
        return _joined(self.solutions, solutions), _joined(self.beside, beside)

    def _solve(self, residual: Node, starts: Points, decades: Array) -> tuple[Points, Points]:
        """Solutions found by varying each symbol in turn, and a point a little way off each."""
        symbols = self.reader.symbols
        names = [name for name in sorted(names_in(residual)) if not symbols.declared[name].integer]
        names = names[:_MOST_VARIABLES]
        count = count_of(starts)
        if not names:
            return chosen(starts, slice(0)), chosen(starts, slice(0))
        points, variables = chosen(starts, np.repeat(np.arange(count), len(names))), np.tile(names, count)
        grid = np.array(
            [scan_grid(symbols.declared[v], points[v][i], decades) for i, v in enumerate(variables)]
        )
        found = crossings(residual, points, variables, grid)
        rows, places = found.rows[found.is_zero], found.places[found.is_zero]
        solutions, beside = chosen(points, rows), chosen(points, rows)
        for name in names:
            varied, symbol = variables[rows] == name, symbols.declared[name]
            step = 0.07 * np.minimum(np.abs(places) + (places == 0), symbol.high - places)
            solutions[name] = np.where(varied, places, solutions[name])
            beside[name] = np.where(varied, places + step, beside[name])
        # A sign change that is only rounding noise is no solution.
        off = bounded(residual, beside)
        keep = (off.error < 1e-9 * np.abs(off.value)) & symbols.allowed(solutions)
        return chosen(solutions, keep), chosen(beside, keep)


def _joined(first: Points, second: Points) -> Points:
    return {name: np.concatenate([values, second[name]]) for name, values in first.items()}


def _residual(equation: Comparison) -> Node:
    left, right = equation.operands
    if ZERO in (left, right):
        return _crossing(left if right == ZERO else right)
    return difference(left, right)


def _crossing(side: Node) -> Node:
    """With the same zeros, but changing sign at them, which is how they are found. A square only touches."""
    match side:
        case Power(base, Number(power)) if power > 0 and power % 1 == 0:
            return _crossing(base)
        case Call("abs", (inner,)) | Negative(inner):
            return _crossing(inner)
        case Product(factors):
            return Product(tuple(dict.fromkeys(map(_crossing, factors))))
        case Quotient(numerator, denominator):
            return Quotient(_crossing(numerator), denominator)
    return side


def _vanishing(residual: Node, solutions: Points, beside: Points) -> KeyValues:
    zero = np.zeros(count_of(solutions))
    off = bounded(residual, beside)
    scale = np.where(off.error < 1e-3 * np.abs(off.value), np.abs(off.value) / 0.07, 0.0)
    return KeyValues(solutions, zero, zero, scale, _ROOT_ERROR)


def _equation(tree: Node) -> Comparison:
    if not isinstance(tree, Comparison) or tree.operators != ("=",):
        raise ExpressionError('An equation was asked. Write it with one "=" between its two sides.')
    for side in tree.operands:
        formula_only(side)
    effort.check_effort([tree], effort.TO_SOLVE)
    return tree
