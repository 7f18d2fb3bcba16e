"""The shape that a drawing shows. The key plays no part in this."""

from math import isfinite
from typing import NamedTuple

import numpy as np

from ....errors import ExpressionError
from ...formulas.symbols import Array
from .drawn_ends import OFF_AXIS, LastLeg, far_end, height_beside_axis, near_end
from .shape import Abscissa, CurveShape, CurveTurn, Height, Landmark
from .tracing import TracedCurve, reversals, trace

# How far a curve must rise and fall again to make a turn. Near this, a turn cannot be told from a wobble.
_LEAST_TURN = 0.085
_DOUBTFUL_TURNS = (0.03, 0.055, 0.14)
_RETRACE = 0.02  # turns this near to each other across the page are the pen going back over a wall
_USUAL_HEIGHT = 0.6
_MOST_GAIN = 2


class SketchReading(NamedTuple):
    """The shape that a response shows, and those that it may mean if small wiggles are read another way."""

    shape: CurveShape
    rivals: tuple[CurveShape, ...] = ()


def read_drawing(strokes: list[Array], abscissa: Abscissa) -> SketchReading:
    curve = _without_retraced_end(trace(strokes))
    curve = _without_retraced_end(curve.mirrored()).mirrored()
    tallest = float(np.abs(curve.ys).max())
    if tallest < OFF_AXIS:
        raise ExpressionError("This is too flat to judge. Use more of the frame's height.")
    gain = float(np.clip(_USUAL_HEIGHT / tallest, 1, _MOST_GAIN))
    shape = _shape(curve, abscissa, gain, _LEAST_TURN)
    rivals = tuple(_shape(curve, abscissa, gain, least) for least in _DOUBTFUL_TURNS)
    return SketchReading(shape, rivals)


def _without_retraced_end(curve: TracedCurve) -> TracedCurve:
    """Where the pen went up a last wall and came a little way down it again, the curve ends at the top."""
    xs, ys = curve
    top = max(reversals(ys, _LEAST_TURN / 2), default=len(ys) - 1)
    is_same_wall = xs[top:].max() - xs[top] < _RETRACE
    if is_same_wall and 0.5 * abs(ys[top]) < ys[-1] * np.sign(ys[top]) < abs(ys[top]):
        return TracedCurve(xs[: top + 1], ys[: top + 1])
    return curve


def _turns(curve: TracedCurve, least: float) -> list[int]:
    """Where among its points the curve has a maximum or a minimum."""
    found: list[int] = []
    for at in reversals(curve.ys, least):
        if found and curve.xs[at] - curve.xs[found[-1]] < _RETRACE:
            found.pop()
        else:
            found.append(at)
    return found


def _shape(curve: TracedCurve, abscissa: Abscissa, gain: float, least_turn: float) -> CurveShape:
    least = least_turn / gain
    start = _right_end(curve.mirrored(), abscissa.mirrored(), gain, least)
    end = _right_end(curve, abscissa, gain, least)

    # An end that is read as zero is carried on to the axis, which shows up a low hump just before it.
    xs, ys = curve
    if start.height is Height.ZERO:
        xs, ys = np.append(0, xs), np.append(0, ys)
    if end.height is Height.ZERO:
        xs, ys = np.append(xs, 1), np.append(ys, 0)
    turns = []
    previous = ys[0]
    for y in ys[_turns(TracedCurve(xs, ys), least)]:
        turns.append(CurveTurn(bool(y > previous), height_beside_axis(y * gain)))
        previous = y
    trend = 0
    if not turns and abs(ys[-1] - ys[0]) >= least:
        trend = int(np.sign(ys[-1] - ys[0]))
    return CurveShape(start, tuple(turns), end, trend)


def _right_end(curve: TracedCurve, abscissa: Abscissa, gain: float, least: float) -> Landmark:
    last_turn = max(_turns(curve, least), default=0)
    leg = LastLeg(TracedCurve(curve.xs[last_turn:], curve.ys[last_turn:]), gain)
    if isfinite(abscissa.high):
        return near_end(leg, is_interval=abscissa.is_interval)
    return far_end(leg, abscissa.zero_at)
