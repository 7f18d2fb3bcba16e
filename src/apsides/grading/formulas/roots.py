"""Where an expression changes sign, for many values of the other symbols at once.

A scan along a grid finds the cells in which the sign changes. Each is then narrowed as in bisection, but by
cutting it into sixteen at a time, which suits arrays.
"""

from dataclasses import dataclass
from math import isfinite
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...errors import ExpressionError
from ...expressions.evaluation import evaluate
from ...expressions.tree import Negative, Node, Number, Power, Product, Quotient, Sum, names_in, walk
from .symbols import Array, Points, Symbol

_MOST_CROSSINGS = 96
_CUTS = np.linspace(0, 1, 17)
# Thirteen cuts into sixteen narrow a cell to the last bit of a float. A zero far smaller than its cell takes more.
_NARROWINGS = 13
_MOST_NARROWINGS = 26
# After this many, the size of the value is noted, to see later whether it has died away.
_EARLY_NARROWING = 5
_UNDEFINED = 2  # a fourth sign, beside -1, 0 and 1
_BESIDE_ZERO = [-1e-24, 1e-24]
_BESIDE_POLE = [1 - 1e-9, 1 + 1e-9]  # as factors of its place


class Crossings(NamedTuple):
    """For each change of sign: the row of the grid that it is in, and the value of that row's variable."""

    rows: NDArray[np.intp]
    places: Array
    is_zero: NDArray[np.bool_]  # as against a pole, a jump or the edge of where it is defined


def scan_grid(symbol: Symbol, centre: float, decades: Array) -> Array:
    """Places across the symbol's domain, at those powers of ten from `centre`, and as many for any domain."""
    sizes = (abs(centre) or 1.0) * 10.0**decades
    if isfinite(symbol.low) and isfinite(symbol.high):
        shares = np.linspace(1e-9, 1 - 1e-9, 2 * len(sizes) + 1)
        grid = symbol.low + (symbol.high - symbol.low) * shares
    elif isfinite(symbol.low):
        grid = symbol.low + _twice_as_dense(sizes)
    elif isfinite(symbol.high):
        grid = symbol.high - _twice_as_dense(sizes)[::-1]
    else:
        grid = np.concatenate([-sizes[::-1], [0.0], sizes])
    # Narrowing never quite reaches zero, which is where many roots and poles are.
    if symbol.holds(0.0):
        nearest_to_zero = np.abs(grid).argmin()
        grid[nearest_to_zero] = 0.0
    return grid


def _twice_as_dense(sizes: Array) -> Array:
    """2n + 1 sizes from n, so that a half line has as many places as the whole line."""
    return np.sort(np.concatenate([sizes, sizes * 1.13, sizes[-1:] * 2]))


def crossings(
    tree: Node, points: Points, variables: NDArray[np.str_], grid: Array, *, most: int | None = None
) -> Crossings:
    """The changes of sign. Row i varies `variables[i]` along `grid[i]`, and holds the other symbols at point i.

    Where every crossing matters, `most` is how many a row may have. Otherwise an even sample is taken.
    """
    scan = _Scan(tree, points, variables)
    values = scan.values_at(slice(None), grid)
    signs = _signs(values)
    rows, columns = np.nonzero(signs[:, 1:] != signs[:, :-1])
    if not len(rows):
        return Crossings(rows, np.zeros(0), np.zeros(0, dtype=bool))
    if most and np.bincount(rows).max() > most:
        raise ExpressionError("This changes too often for us to follow. Solve it for the variable.")
    if not most and len(rows) > _MOST_CROSSINGS:
        sample = np.linspace(0, len(rows) - 1, _MOST_CROSSINGS).astype(int)
        rows = rows[sample]
        columns = columns[sample]
    cells = _Cells(
        low=grid[rows, columns],
        high=grid[rows, columns + 1],
        value_at_low=values[rows, columns],
        value_at_high=values[rows, columns + 1],
    )
    return _close_in(scan, rows, cells)


@dataclass(frozen=True)
class _Scan:
    """An expression as a function of one variable in each row. The points give the other symbols."""

    tree: Node
    points: Points
    variables: NDArray[np.str_]

    def values_at(self, rows: NDArray[np.intp] | slice, places: Array) -> Array:
        """The values in those rows, with each row's variable at each of its `places`."""
        inputs = {name: values[rows, None] for name, values in self.points.items()}
        for name in set(self.variables.tolist()):
            is_varied = self.variables[rows] == name
            inputs[name] = np.where(is_varied[:, None], places, inputs[name])
        return np.broadcast_to(evaluate(self.tree, inputs), places.shape)


class _Cells(NamedTuple):
    """Intervals, each with a change of sign in it."""

    low: Array
    high: Array
    value_at_low: Array
    value_at_high: Array


def _close_in(scan: _Scan, rows: NDArray[np.intp], cells: _Cells) -> Crossings:
    """Narrows each cell to a point, and tells the zeros from the other changes of sign."""
    sign_before = _signs(cells.value_at_low)
    for narrowing in range(1, _MOST_NARROWINGS + 1):
        cells = _narrowed(scan, rows, cells, sign_before)
        if narrowing == _EARLY_NARROWING:
            early_size = np.fmax(_finite_size(cells.value_at_low), _finite_size(cells.value_at_high))
        if narrowing >= _NARROWINGS:
            # Towards a zero the value dies away. Towards a pole it grows, and at a jump it stays.
            size = np.fmin(np.abs(cells.value_at_low), np.abs(cells.value_at_high))
            is_zero = (size == 0) | (size <= 0.01 * early_size)
            is_wide = cells.high - cells.low > 1e-12 * np.abs(cells.low)
            needs_narrowing = is_zero & (size > 0) & is_wide
            if not needs_narrowing.any():
                break
    return Crossings(rows, _place_within(cells, is_zero), is_zero)


def _narrowed(scan: _Scan, rows: NDArray[np.intp], cells: _Cells, sign_before: Array) -> _Cells:
    """The sixteenth of each cell in which the sign first changes."""
    widths = cells.high - cells.low
    places = cells.low[:, None] + widths[:, None] * _CUTS
    places[:, -1] = cells.high  # exactly, whatever the rounding
    values = scan.values_at(rows, places)
    has_changed = _signs(values) != sign_before[:, None]
    after = np.maximum(has_changed.argmax(axis=1), 1)
    before = after - 1
    each = np.arange(len(rows))
    return _Cells(places[each, before], places[each, after], values[each, before], values[each, after])


def _place_within(cells: _Cells, is_zero: NDArray[np.bool_]) -> Array:
    """Where the straight line through the two values meets zero, or else the end with the smaller value."""
    low, high, value_at_low, value_at_high = cells
    with np.errstate(all="ignore"):
        share = value_at_low / (value_at_low - value_at_high)
        interpolated = low + (high - low) * share
    have_opposite_signs = np.sign(value_at_low) == -np.sign(value_at_high)
    can_interpolate = is_zero & have_opposite_signs & np.isfinite(interpolated)

    size_at_low = np.nan_to_num(np.abs(value_at_low), nan=np.inf)
    better_end = np.where(np.abs(value_at_high) <= size_at_low, high, low)
    # A pole or a jump that cannot be told from zero is at zero.
    ends_at_zero = (low == 0) | (high == 0)
    better_end = np.where(~is_zero & ends_at_zero, 0.0, better_end)
    return np.where(can_interpolate, interpolated, better_end)


def _signs(values: Array) -> Array:
    return np.where(np.isnan(values), _UNDEFINED, np.sign(values))


def _finite_size(values: Array) -> Array:
    """The absolute values, with NaN for an infinite one."""
    return np.where(np.isfinite(values), np.abs(values), np.nan)


def beside_poles(tree: Node, points: Points, variables: NDArray[np.str_], grid: Array) -> Array:
    """The grid, with a place on each side of each pole. In one cell, a pole and a zero would hide each other."""
    denominators = _denominators_with(set(variables.tolist()), tree)
    if not denominators:
        return grid
    beside_zero = np.clip(_BESIDE_ZERO, grid[:, :1], grid[:, -1:])
    grid = _with_places(grid, beside_zero)

    # Only a denominator with a sum in it is searched for zeros elsewhere.
    all_denominators = Product(denominators)
    if not any(isinstance(node, Sum) for node in walk(all_denominators)):
        return grid
    poles = crossings(all_denominators, points, variables, grid)

    # The rows must stay of one length, so a row with fewer poles repeats its first place.
    most_poles = np.bincount(poles.rows, minlength=1).max()
    extra = np.repeat(grid[:, :1], 2 * most_poles, axis=1)
    for row in set(poles.rows.tolist()):
        poles_in_row = poles.places[poles.rows == row]
        places = np.outer(poles_in_row, _BESIDE_POLE).ravel()
        extra[row, : len(places)] = places
    return _with_places(grid, extra)


def _with_places(grid: Array, places: Array) -> Array:
    """The grid with more places in each row, in order."""
    return np.sort(np.hstack([grid, places]), axis=1)


def _denominators_with(names: set[str], tree: Node) -> tuple[Node, ...]:
    """Each different denominator, or base of a negative power, that has one of the names in it."""
    found = []
    for node in walk(tree):
        match node:
            case Quotient(_, denominator) | Power(denominator, Negative(Number())):
                if names & names_in(denominator):
                    found.append(denominator)
    return tuple(dict.fromkeys(found))
