"""Where an expression changes sign, for many values of the other symbols at once."""

from math import isfinite
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...errors import ExpressionError
from ...expressions.evaluation import evaluate
from ...expressions.tree import Negative, Node, Number, Power, Product, Quotient, Sum, names_in, walk
from .symbols import Array, Points, Symbol

_MOST_CROSSINGS = 96
_CUTS = np.linspace(0, 1, 17)
# Thirteen cuts into sixteen narrow a cell to the last bit of a float. A zero far smaller than its cell takes more.
_NARROWINGS, _MOST_NARROWINGS = 13, 26
_EARLY_NARROWING = 5
_UNDEFINED = 2
_TINY = 1e-24


class Crossings(NamedTuple):
    rows: NDArray[np.intp]
    places: Array
    is_zero: NDArray[np.bool_]  # as against a pole, a jump or the edge of where it is defined


def scan_grid(symbol: Symbol, centre: float, decades: Array) -> Array:
    """Places across the symbol's domain, at those powers of ten from `centre`, and as many for any domain."""
    sizes = (abs(centre) or 1.0) * 10.0**decades
    if isfinite(symbol.low) and isfinite(symbol.high):
        grid = symbol.low + (symbol.high - symbol.low) * np.linspace(1e-9, 1 - 1e-9, 2 * len(sizes) + 1)
    elif isfinite(symbol.low) or isfinite(symbol.high):
        sizes = np.sort(np.concatenate([sizes, sizes * 1.13, sizes[-1:] * 2]))
        grid = symbol.low + sizes if isfinite(symbol.low) else symbol.high - sizes[::-1]
    else:
        grid = np.concatenate([-sizes[::-1], [0.0], sizes])
    # Narrowing never quite reaches zero, which is where many roots and poles are.
    if symbol.holds(0.0):
        grid[np.abs(grid).argmin()] = 0.0
    return grid


def crossings(
    tree: Node, points: Points, variables: NDArray[np.str_], grid: Array, *, most: int | None = None
) -> Crossings:
    """Row i varies `variables[i]` along `grid[i]`, and holds the other symbols at point i.

    Where every crossing matters, `most` is how many a row may have. Otherwise an even sample is taken.
    """

    def values_at(rows: Any, places: Array) -> Array:
        columns = {name: values[rows, None] for name, values in points.items()}
        for name in set(variables.tolist()):
            columns[name] = np.where((variables[rows] == name)[:, None], places, columns[name])
        return np.broadcast_to(evaluate(tree, columns), places.shape)

    state = _states(values_at(slice(None), grid))
    rows, cells = np.nonzero(state[:, 1:] != state[:, :-1])
    if not len(rows):
        return Crossings(rows, np.zeros(0), np.zeros(0, dtype=bool))
    if most and np.bincount(rows).max() > most:
        raise ExpressionError("This changes too often for us to follow. Solve it for the variable.")
    if not most and len(rows) > _MOST_CROSSINGS:
        sample = np.linspace(0, len(rows) - 1, _MOST_CROSSINGS).astype(int)
        rows, cells = rows[sample], cells[sample]
    low, high, before = grid[rows, cells], grid[rows, cells + 1], state[rows, cells]
    each = np.arange(len(rows))
    for narrowing in range(1, _MOST_NARROWINGS + 1):
        places = low[:, None] + (high - low)[:, None] * _CUTS
        places[:, -1] = high
        values = values_at(rows, places)
        cut = np.maximum((_states(values) != before[:, None]).argmax(axis=1), 1)
        low, high = places[each, cut - 1], places[each, cut]
        left, right = values[each, cut - 1], values[each, cut]
        if narrowing == _EARLY_NARROWING:
            nearby = np.fmax(_finite_size(left), _finite_size(right))
        if narrowing >= _NARROWINGS:
            # Towards a zero the value dies away. Towards a pole it grows, and at a jump it stays.
            least = np.fmin(np.abs(left), np.abs(right))
            is_zero = (least == 0) | (least <= 0.01 * nearby)
            is_loose = (least > 0) & (high - low > 1e-12 * np.abs(low))
            if not (is_zero & is_loose).any():
                break
    return Crossings(rows, _place_between(low, high, left, right, is_zero), is_zero)


def beside_poles(tree: Node, points: Points, variables: NDArray[np.str_], grid: Array) -> Array:
    """The grid, with a place on each side of each pole. In one cell, a pole and a zero would hide each other."""
    names = set(variables.tolist())
    denominators = tuple(below for below in _denominators(tree) if names & names_in(below))
    if not denominators:
        return grid
    beside_zero = np.clip([-_TINY, _TINY], grid[:, :1], grid[:, -1:])
    grid = np.sort(np.hstack([grid, beside_zero]), axis=1)
    if not any(isinstance(node, Sum) for below in denominators for node in walk(below)):
        return grid
    poles = crossings(Product(denominators), points, variables, grid)
    extra = np.repeat(grid[:, :1], 2 * np.bincount(poles.rows, minlength=1).max(), axis=1)
    for row in set(poles.rows.tolist()):
        places = np.outer(poles.places[poles.rows == row], [1 - 1e-9, 1 + 1e-9]).ravel()
        extra[row, : len(places)] = places
    return np.sort(np.hstack([grid, extra]), axis=1)


def _denominators(tree: Node) -> tuple[Node, ...]:
    found = []
    for node in walk(tree):
        match node:
            case Quotient(_, below) | Power(below, Negative(Number())):
                found.append(below)
    return tuple(dict.fromkeys(found))


def _states(values: Array) -> Array:
    return np.where(np.isnan(values), _UNDEFINED, np.sign(values))


def _finite_size(values: Array) -> Array:
    return np.where(np.isfinite(values), np.abs(values), np.nan)


def _place_between(low: Array, high: Array, left: Array, right: Array, is_zero: Any) -> Array:
    """Where the straight line through the two values meets zero, or else the end with the smaller value."""
    with np.errstate(all="ignore"):
        on_line = low + (high - low) * (left / (left - right))
    nearer = np.where(np.abs(right) <= np.nan_to_num(np.abs(left), nan=np.inf), high, low)
    # A pole or a jump that cannot be told from zero is at zero.
    nearer = np.where(~is_zero & ((low == 0) | (high == 0)), 0.0, nearer)
    return np.where(is_zero & (np.sign(left) == -np.sign(right)) & np.isfinite(on_line), on_line, nearer)
