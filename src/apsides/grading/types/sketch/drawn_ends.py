"""What an end of a drawn curve shows: that it runs off to infinity, levels off, or meets the edge.

Each function looks at the right end. For the left, the curve is mirrored. Heights are in the frame's y, from
-1 to 1, and a slope is in those for the frame's whole width.
"""

from dataclasses import dataclass

import numpy as np

from .shape import Height, Landmark
from .tracing import TracedCurve

ON_AXIS = 0.07
OFF_AXIS = 0.13
_NEAR_AXIS = 0.27  # a tail that is still closing in may stop this far short
_MIDWAY = 0.45
_HIGH = 0.75
_OFF_SCALE = 0.85
_FRAME = 0.96

# Where a curve stops, from 0 to 1.
_AT_EDGE = 0.97
_NEAR_EDGE = 0.87
_FAR_ENOUGH = 0.6

_LEVEL = 0.13
_SLOPING = 0.18
_GENTLE = 0.5
_STEEP = 2.0
_WALL = 5.0

# A tail's slope, over its slope in the first half of the leg. For ln x it is 0.37, and for 1/x 0.14.
_EASES_OFF = 0.21
_KEEPS_ON = 0.27
# The p of a tail that closes in on the axis as 1/x^p.
_CLOSES_IN = 0.55
_STAYS_OFF = 0.3

_LEVEL_OR_NOT = (
    "If it levels off, draw it level, well inside the frame. If not, take it to the top or bottom."
)
_AXIS_OR_NOT = "If it tends to zero, let it run along the axis. If not, keep it well clear of the axis."
_EDGE_OR_NOT = (
    "If it is finite there, let it meet the side well inside the frame. If not, take it to the top or bottom."
)


@dataclass(frozen=True)
class LastLeg:
    """A curve from its last turn to its right end. `gain` enlarges a small drawing to the usual size."""

    curve: TracedCurve
    gain: float

    @property
    def x(self) -> float:
        return float(self.curve.xs[-3:].max())

    @property
    def y(self) -> float:
        return float(self.curve.ys[-3:].mean())

    @property
    def size(self) -> float:
        """How far the end is from the axis, after enlarging."""
        return abs(self.y) * self.gain

    @property
    def width(self) -> float:
        return self.x - float(self.curve.xs[0])

    @property
    def has_crossed(self) -> bool:
        """Whether the leg has moved away from the axis, or through it, to reach its end."""
        return bool((self.y - self.curve.ys[0]) * self.y > 0)

    def slope(self, first: float, last: float) -> float:
        """Of a line fitted between two shares of the leg's width. It is positive away from the axis."""
        xs, ys = self.curve
        wanted = xs[0] + self.width * np.linspace(first, last, 20)
        heights = np.interp(wanted, np.maximum.accumulate(xs), ys)
        run = max(float(wanted[-1] - wanted[0]), 1e-3)
        rise = float(np.polyfit(np.linspace(0, 1, 20), heights, 1)[0])
        return rise / run * self.gain * float(np.sign(self.y))

    def final_steepness(self) -> float:
        """The slope over the last stretch of height, which suits a wall. It is positive away from the axis."""
        xs, ys = self.curve
        drops = (self.y - ys) * np.sign(self.y)
        upper = np.flatnonzero(drops > 0.05)
        lower = np.flatnonzero(drops > 0.3)
        if not len(lower):
            return 0.0
        run = max(float(xs[upper[-1]] - xs[lower[-1]]), 1e-3)
        return 0.25 / run


def _unclear(advice: str, *could_be: Height) -> Landmark:
    return Landmark(None, frozenset(could_be), advice)


def far_end(leg: LastLeg, zero_at: float) -> Landmark:
    """Where the variable goes to infinity."""
    finite, infinite = Height.finite(leg.y), Height.infinite(leg.y)
    slope = leg.slope(2 / 3, 1)
    if abs(leg.y) >= _OFF_SCALE and leg.has_crossed:
        could_be = {finite} if slope < _GENTLE else set()
        return Landmark(infinite, frozenset(could_be), _LEVEL_OR_NOT)
    if slope >= _STEEP and leg.size > _MIDWAY:
        return Landmark(infinite)
    if leg.x < _FAR_ENOUGH:
        return _unclear("Carry it on to the edge of the frame.", *Height)
    if leg.size <= ON_AXIS:
        return _end_on_axis(leg)
    if leg.has_crossed:
        return _end_moving_away(leg, slope)
    return _end_closing_in(leg, slope, zero_at)


def _has_eased_off(leg: LastLeg, slope: float, share: float) -> bool:
    return abs(slope) <= share * abs(leg.slope(1 / 6, 1 / 2))


def _end_on_axis(leg: LastLeg) -> Landmark:
    tip_slope = leg.slope(0.8, 1)
    if abs(tip_slope) < 2 * _GENTLE or (abs(tip_slope) < _STEEP and _has_eased_off(leg, tip_slope, 0.5)):
        return Landmark(Height.ZERO)
    heading = leg.y - float(leg.curve.ys[0])
    return _unclear(_AXIS_OR_NOT, Height.ZERO, Height.infinite(heading))


def _end_moving_away(leg: LastLeg, slope: float) -> Landmark:
    finite, infinite = Height.finite(leg.y), Height.infinite(leg.y)
    if leg.size < OFF_AXIS:
        return _unclear(_AXIS_OR_NOT, Height.ZERO, finite, infinite)
    tip_slope = leg.slope(0.8, 1)
    has_eased_off = tip_slope <= _EASES_OFF * slope or _has_eased_off(leg, slope, _EASES_OFF)
    if slope <= _LEVEL or (tip_slope < _GENTLE and has_eased_off):
        may_be_infinite = abs(leg.y) >= _HIGH or slope > _LEVEL / 2
        return Landmark(finite, frozenset({infinite} if may_be_infinite else ()), _LEVEL_OR_NOT)
    is_sloping = slope >= _SLOPING and tip_slope > max(_LEVEL, slope / 2)
    keeps_on = slope > _KEEPS_ON * max(leg.slope(1 / 6, 1 / 2), leg.slope(1 / 2, 5 / 6))
    if is_sloping and keeps_on:
        could_be = {finite} if slope < _GENTLE or _has_eased_off(leg, slope, 0.5) else set()
        return Landmark(infinite, frozenset(could_be), _LEVEL_OR_NOT)
    return _unclear(_LEVEL_OR_NOT, finite, infinite)


def _end_closing_in(leg: LastLeg, slope: float, zero_at: float) -> Landmark:
    finite = Height.finite(leg.y)
    power = -slope * (leg.x - zero_at) / leg.size
    tip_power = -leg.slope(0.75, 1) * (leg.x - zero_at) / leg.size
    has_come_far = abs(leg.y) <= 0.5 * abs(leg.curve.ys[0])
    is_easing = -slope < _GENTLE or _has_eased_off(leg, slope, 0.5)
    # The farther from the axis it stops, the more plainly it must still be on its way.
    least_power = _CLOSES_IN * max(1, leg.size / (1.5 * OFF_AXIS))
    is_closing_in = leg.size <= _NEAR_AXIS and power >= least_power and tip_power >= _STAYS_OFF
    if has_come_far and is_easing and (leg.size < OFF_AXIS or is_closing_in):
        return Landmark(Height.ZERO, frozenset({finite}), _AXIS_OR_NOT)
    if power <= _STAYS_OFF and leg.size >= OFF_AXIS:
        could_be = {Height.ZERO} if leg.size < 1.5 * OFF_AXIS else set()
        return Landmark(finite, frozenset(could_be), _AXIS_OR_NOT)
    if is_easing:
        return _unclear(_AXIS_OR_NOT, Height.ZERO, finite)
    return _unclear("Carry it on until it shows where it is going.", *Height)


def near_end(leg: LastLeg, *, is_interval: bool) -> Landmark:
    """Where the variable has a last value, as r has at zero."""
    finite, infinite = Height.finite(leg.y), Height.infinite(leg.y)
    steepness = leg.final_steepness()
    if abs(leg.y) >= _OFF_SCALE and leg.has_crossed:
        if leg.x < _NEAR_EDGE:
            return Landmark(infinite)
        # A curve over an interval is often drawn to fill the frame, from corner to corner.
        if is_interval and leg.x >= _AT_EDGE and abs(leg.y) < _FRAME and steepness < _WALL:
            return Landmark(finite, frozenset({infinite}), _EDGE_OR_NOT)
        could_be = {finite} if leg.x >= _AT_EDGE else set()
        return Landmark(infinite, frozenset(could_be), _EDGE_OR_NOT)
    is_climbing = abs(leg.y) >= _MIDWAY and leg.slope(0.9, 1) >= _STEEP / 2
    if is_climbing and leg.x < _AT_EDGE and steepness >= _STEEP:
        could_be = {finite} if leg.x >= _NEAR_EDGE else set()
        return Landmark(infinite, frozenset(could_be), _EDGE_OR_NOT)
    if leg.x < _NEAR_EDGE:
        return _unclear("Carry it on to the edge of the frame.", *Height)
    if is_climbing and steepness >= _WALL:
        if leg.size >= 0.6 and steepness >= 1.5 * _WALL:
            return Landmark(infinite, frozenset({finite}), _EDGE_OR_NOT)
        return _unclear(_EDGE_OR_NOT, finite, infinite)
    if leg.size >= OFF_AXIS and (is_climbing or abs(leg.y) >= _HIGH):
        return Landmark(finite, frozenset({infinite}), _EDGE_OR_NOT)
    return height_beside_axis(leg.y * leg.gain)


def height_beside_axis(y: float) -> Landmark:
    """Whether a finite point is on the axis, above it or below it."""
    advice = "Put it either on the axis, or well clear of it."
    if abs(y) <= ON_AXIS:
        could_be = {Height.finite(y)} if abs(y) > ON_AXIS / 4 else set()
        return Landmark(Height.ZERO, frozenset(could_be), advice)
    if abs(y) < OFF_AXIS:
        return Landmark(Height.finite(y), frozenset({Height.ZERO}), advice)
    return Landmark(Height.finite(y))
