"""Solving one inequality for the places where it may change between true and false."""

from math import isfinite
from typing import NamedTuple

import numpy as np

from ....expressions.evaluation import evaluate
from ....expressions.tree import Node, difference
from ...formulas.roots import Crossings, beside_poles, crossings, scan_grid
from ...formulas.symbols import Array, Points, Symbol, count_of
from .conditions import Inequality

# The powers of ten at which to look, either side of a landmark. They are close together near it.
_DECADES = np.concatenate([np.arange(-24, -2, 1.0), np.linspace(-2, 2, 41) + 0.0137, np.arange(3, 24, 1.0)])
# Further places to look, as multiples of a landmark.
_BESIDE = 1 + np.array([-0.1, -0.03, -0.01, -1e-3, 0, 1e-3, 0.01, 0.03, 0.1])
_MOST_ENDS = 8


class RangeEnd(NamedTuple):
    """A value of the variable at which an inequality may change."""

    place: float
    sides_are_equal: bool  # as against a pole, a jump or the edge of where it is defined


def ends_of(
    link: Inequality, variable: str, symbol: Symbol, points: Points, landmarks: list[list[float]]
) -> list[list[RangeEnd]]:
    """The ends at each sample point. `landmarks` has, for each point, the places near which to look hardest."""
    solved = link.end(variable)
    if solved is None:
        return _search_for_ends(difference(link.left, link.right), variable, symbol, points, landmarks)
    places = evaluate(solved, points) + np.zeros(count_of(points))
    return [[RangeEnd(place, True)] for place in places.tolist()]


def _search_for_ends(
    residual: Node, variable: str, symbol: Symbol, points: Points, landmarks: list[list[float]]
) -> list[list[RangeEnd]]:
    """Where the residual, which is the left side less the right, changes sign."""
    count = count_of(points)
    start = points | {variable: np.zeros(count)}
    variables = np.full(count, variable)
    grid = np.array([_grid_round(near, symbol) for near in landmarks])
    grid = beside_poles(residual, start, variables, grid)
    found = crossings(residual, start, variables, grid, most=_MOST_ENDS)
    flat = _is_flat_to_zero(residual, variable, points, found)
    ends: list[list[RangeEnd]] = [[] for _ in range(count)]
    each_crossing = zip(found.rows.tolist(), found.places.tolist(), found.is_zero.tolist(), flat, strict=True)
    for row, place, is_zero, is_flat in each_crossing:
        # Refining towards zero never quite gets there.
        scale = max(map(abs, _with_size(landmarks[row])), default=1e-17)
        if abs(place) < 1e-13 * scale or (is_flat and abs(place) < 1e-15):
            place = 0.0
        ends[row].append(RangeEnd(place, is_zero))
    return ends


def _with_size(landmarks: list[float]) -> list[float]:
    """Those that are neither zero nor infinite."""
    return [place for place in landmarks if place and isfinite(place)]


def _grid_round(landmarks: list[float], symbol: Symbol) -> Array:
    """Places across the variable's domain, which crowd round the first three landmarks."""
    sized = _with_size(landmarks) or [1.0]
    centres = (sized * 3)[:3]  # always three, so that every point's grid is as long
    across = scan_grid(symbol, centres[0], _DECADES)
    beside = np.outer(centres, _BESIDE).ravel()
    return np.sort(np.concatenate([across, beside]))


def _is_flat_to_zero(residual: Node, variable: str, points: Points, found: Crossings) -> list[bool]:
    """For each crossing, whether the residual also vanishes at zero and halfway there.

    In floats e^x is 1 for a little way either side of zero, which is the true end.
    """
    held = {name: values[found.rows] for name, values in points.items()}
    is_flat = np.ones(len(found.rows), dtype=bool)
    for share in (0, 0.5):
        is_flat &= evaluate(residual, held | {variable: share * found.places}) == 0
    return list(map(bool, is_flat))
