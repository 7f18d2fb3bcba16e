"""Solving an equation numerically. Its solutions are the zeros of its residual, left side minus right."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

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
from .agreement import KeyValues
from .error_bounds import bounded
from .roots import crossings, scan_grid
from .symbols import Array, Points, Symbols, chosen, count_of

# The relative error of a solution that is found.
ROOT_ERROR = 1e-15
# The relative step from a solution to the point beside it.
_STEP_ASIDE = 0.07
_MOST_VARIABLES = 8
NO_SOLUTIONS = "The equation has no solutions over the symbols' domains, or is always true."


class SolutionPoints(NamedTuple):
    """Points that solve an equation, and a point a little way off each."""

    on: Points
    beside: Points

    @property
    def size(self) -> int:
        return count_of(self.on)

    def only(self, which: slice | NDArray[np.bool_]) -> "SolutionPoints":
        return SolutionPoints(chosen(self.on, which), chosen(self.beside, which))

    def joined_with(self, other: "SolutionPoints") -> "SolutionPoints":
        return SolutionPoints(_joined(self.on, other.on), _joined(self.beside, other.beside))


def _joined(first: Points, second: Points) -> Points:
    return {name: np.concatenate([values, second[name]]) for name, values in first.items()}


def residual_of(equation: Comparison) -> Node:
    """An expression that is zero where the equation holds."""
    left, right = equation.operands
    if right == ZERO:
        return _with_simple_zeros(left)
    if left == ZERO:
        return _with_simple_zeros(right)
    return difference(left, right)


def _with_simple_zeros(side: Node) -> Node:
    """With the same zeros, but changing sign at them, which is how they are found. A square only touches."""
    match side:
        case Power(base, Number(power)) if power > 0 and power % 1 == 0:
            return _with_simple_zeros(base)
        case Call("abs", (inner,)) | Negative(inner):
            return _with_simple_zeros(inner)
        case Product(factors):
            different_factors = dict.fromkeys(map(_with_simple_zeros, factors))
            return Product(tuple(different_factors))
        case Quotient(numerator, denominator):
            return Quotient(_with_simple_zeros(numerator), denominator)
    return side


def solve(residual: Node, symbols: Symbols, starts: Points, decades: Array) -> SolutionPoints:
    """The solutions found by varying each symbol in turn, over those decades from each starting point."""
    names = [name for name in sorted(names_in(residual)) if not symbols.declared[name].integer]
    if not names:
        return SolutionPoints(starts, starts).only(slice(0))
    found = _zeros(residual, symbols, names[:_MOST_VARIABLES], starts, decades)
    # A sign change that is only rounding noise is no solution.
    beside = bounded(residual, found.beside)
    is_above_noise = beside.error < 1e-9 * np.abs(beside.value)
    return found.only(is_above_noise & symbols.allowed(found.on))


def _zeros(
    residual: Node, symbols: Symbols, names: list[str], starts: Points, decades: Array
) -> SolutionPoints:
    """Where the residual passes through zero as one of the names is varied."""
    # One row for each pair of a starting point and a name.
    start_count = count_of(starts)
    points = chosen(starts, np.repeat(np.arange(start_count), len(names)))
    variables = np.tile(names, start_count)
    grid = [
        scan_grid(symbols.declared[name], points[name][row], decades) for row, name in enumerate(variables)
    ]

    found = crossings(residual, points, variables, np.array(grid))
    rows = found.rows[found.is_zero]
    places = found.places[found.is_zero]

    on = chosen(points, rows)
    beside = chosen(points, rows)
    sizes = np.where(places == 0, 1.0, np.abs(places))
    for name in names:
        is_varied = variables[rows] == name
        room_in_domain = symbols.declared[name].high - places
        step = _STEP_ASIDE * np.minimum(sizes, room_in_domain)
        on[name] = np.where(is_varied, places, on[name])
        beside[name] = np.where(is_varied, places + step, beside[name])
    return SolutionPoints(on, beside)


def zero_at(solutions: SolutionPoints, residual: Node) -> KeyValues:
    """The demand that the residual be zero at the solutions. Its slope beside each one sets the scale."""
    beside = bounded(residual, solutions.beside)
    size = np.abs(beside.value)
    is_well_known = beside.error < 1e-3 * size
    scale = np.where(is_well_known, size / _STEP_ASIDE, 0.0)
    zeros = np.zeros(solutions.size)
    return KeyValues(solutions.on, values=zeros, errors=zeros, scale=scale, uncertain=ROOT_ERROR)
