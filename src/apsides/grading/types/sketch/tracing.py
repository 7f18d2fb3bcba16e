"""From shaky strokes to one steady curve that runs from left to right.

Here a point is the complex number x + iy/2, so that the frame is a unit square and `abs` is a distance.
"""

from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ....errors import ExpressionError
from ...formulas.symbols import Array

Trail: TypeAlias = NDArray[np.complex128]

# Distances, as shares of the frame.
_STEP = 0.005  # between the points of a steadied stroke
_SHAKE = 0.03  # points this near to each other are averaged
_HOOK = 0.07  # the longest flick as the pen lands or lifts
_SPECK = 0.03  # a mark this small is a slip of the pen
_DOUBLING_BACK = 0.06  # a stroke that goes this far back is going over the curve again
_SAME_LINE = 0.07  # strokes this near to each other are one line
_WIDEST_GAP = 0.2
_TALLEST_GAP = 0.5
_NARROWEST_CURVE = 0.15

_HOOK_ANGLE = np.radians(50)
_MOST_NEIGHBOURS = 40
_MOST_PIECES = 100
_MOST_INK = 25  # in widths of the frame
_ONE_CURVE = "Draw one curve, with one height at each place, and no axes, labels or other lines."


class TracedCurve(NamedTuple):
    """Evenly spaced points along a curve, in the frame's own x and y."""

    xs: Array
    ys: Array

    def mirrored(self) -> "TracedCurve":
        """With left and right swapped."""
        return TracedCurve(1 - self.xs[::-1], self.ys[::-1])


def trace(strokes: list[Array]) -> TracedCurve:
    """Raises `ExpressionError` unless the strokes make up one curve."""
    trails = [stroke[:, 0] + 0.5j * stroke[:, 1] for stroke in strokes]
    trails = [_steadied(trail) for trail in trails if _extent(trail) > _SPECK]
    if len(trails) > _MOST_PIECES or sum(_distances(trail)[-1] for trail in trails) > _MOST_INK:
        raise ExpressionError(_ONE_CURVE)
    pieces = []
    for trail in trails:
        pieces += _one_way_pieces(_without_hooks(_evenly_spaced(trail)))
    if len(pieces) > _MOST_PIECES:
        raise ExpressionError(_ONE_CURVE)
    if not pieces or np.ptp(np.concatenate(pieces).real) < _NARROWEST_CURVE:
        raise ExpressionError("This is too little to judge. Draw the curve right across the frame.")
    curve = _joined(pieces)
    return TracedCurve(curve.real, 2 * curve.imag)


# One stroke


def _extent(trail: Trail) -> float:
    return float(np.hypot(np.ptp(trail.real), np.ptp(trail.imag)))


def _distances(trail: Trail) -> Array:
    """How far along the trail each point is."""
    return np.concatenate([[0], np.cumsum(np.abs(np.diff(trail)))])


def _evenly_spaced(trail: Trail) -> Trail:
    distances = _distances(trail)
    wanted = np.linspace(0, distances[-1], 2 + int(distances[-1] / _STEP))
    return np.asarray(np.interp(wanted, distances, trail))


def _steadied(trail: Trail) -> Trail:
    """Average each point with pairs of its neighbours that are near. Corners that are far apart stay put."""
    for _ in range(2):
        total = trail.copy()
        count = np.ones(len(trail))
        for apart in range(1, min(_MOST_NEIGHBOURS, (len(trail) + 1) // 2)):
            before, here, after = trail[: -2 * apart], trail[apart:-apart], trail[2 * apart :]
            is_near = (np.abs(after - before) < 2 * _SHAKE) & (np.abs(before + after - 2 * here) < 4 * _SHAKE)
            total[apart:-apart] += (before + after) * is_near
            count[apart:-apart] += 2 * is_near
        trail = total / count
    return trail


def _without_hooks(trail: Trail) -> Trail:
    return _without_last_hook(_without_last_hook(trail)[::-1])[::-1]


def _without_last_hook(trail: Trail) -> Trail:
    """Cut the trail where, just before its end, it bends most sharply away from its course."""
    reach = round(_HOOK / _STEP)
    if len(trail) < 3 * reach:
        return trail
    corners = np.arange(len(trail) - 1 - reach, len(trail) - 1)
    courses = trail[corners] - trail[corners - reach // 2]
    flicks = trail[-1] - trail[corners]
    bends = np.abs(np.angle(flicks * courses.conj()))
    if not _SPECK / 2 < trail[-1].real < 1 - _SPECK / 2:
        # A long, gentle bend there is the curve turning to meet the side of the frame.
        bends[(np.abs(flicks.real) > 1.5 * _SPECK) & (bends < 1.5 * _HOOK_ANGLE)] = 0
    if bends.max() < _HOOK_ANGLE:
        return trail
    first_sharp = np.argmax(bends >= 0.9 * bends.max())
    return trail[: corners[first_sharp] + 1]


def _one_way_pieces(trail: Trail) -> list[Trail]:
    """The trail, cut wherever it doubles back."""
    cuts = [0, *reversals(trail.real, _DOUBLING_BACK), len(trail) - 1]
    return [trail[first : last + 1] for first, last in pairwise(cuts)]


def reversals(values: Array, least: float) -> list[int]:
    """Where the values turn round, having gone at least so far, and then come at least so far back."""
    numbers = values.tolist()
    found = []
    highest = lowest = 0
    direction = 0
    for at, number in enumerate(numbers):
        if number > numbers[highest]:
            highest = at
        if number < numbers[lowest]:
            lowest = at
        if direction >= 0 and numbers[highest] - number >= least:
            if direction:
                found.append(highest)
            direction, lowest = -1, at
        elif direction <= 0 and number - numbers[lowest] >= least:
            if direction:
                found.append(lowest)
            direction, highest = 1, at
    return found


# Several strokes


def _joined(pieces: list[Trail]) -> Trail:
    """Start from the widest piece, and add the one that is nearest to an end until none is left."""
    waiting = sorted(pieces, key=lambda piece: np.ptp(piece.real))
    curve = _rightwards(waiting.pop())
    while waiting:
        gaps = [np.abs(piece[:, None] - curve[[0, -1]]).min() for piece in waiting]
        piece = waiting.pop(int(np.argmin(gaps)))
        curve = _with_piece(curve, piece)
    return curve


def _rightwards(trail: Trail) -> Trail:
    return trail if trail[0].real <= trail[-1].real else trail[::-1]


def _with_piece(curve: Trail, piece: Trail) -> Trail:
    """The curve, lengthened by what the piece adds at either end. The rest of the piece must lie along it."""
    distances = np.abs(piece[:, None] - curve)
    nearest = distances.argmin(axis=1)
    is_apart = distances.min(axis=1) > _SAME_LINE / 2
    is_left = is_apart & (piece.real < curve.real.min())
    is_right = is_apart & (piece.real > curve.real.max())
    is_before = is_left | ((nearest == 0) & ~is_right)
    is_after = is_right | ((nearest == len(curve) - 1) & ~is_left)
    is_astray = ~is_before & ~is_after & (distances.min(axis=1) > _SAME_LINE)
    if is_astray.any():
        raise ExpressionError(_ONE_CURVE)
    before = _leading_away(piece[is_before], curve[0])
    after = _leading_away(piece[is_after], curve[-1])
    return _evenly_spaced(np.concatenate([before[::-1], curve, after]))


def _leading_away(trail: Trail, end: complex) -> Trail:
    """The trail, in the direction that goes on from an end of the curve."""
    if not len(trail):
        return trail
    if abs(trail[-1] - end) < abs(trail[0] - end):
        trail = trail[::-1]
    gap = trail[0] - end
    if abs(gap.real) > _WIDEST_GAP or abs(gap.imag) > _TALLEST_GAP:
        raise ExpressionError(f"There is a wide gap between your strokes. {_ONE_CURVE}")
    return trail
