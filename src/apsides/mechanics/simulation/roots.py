"""Where a function is zero. The simulator has its own way to find that, since SciPy is slow to import."""

import math
import sys
from typing import NamedTuple

from ...errors import SolverError
from .numeric_types import RealFunction

_MOST_TRIALS = 300
_ROUNDING = 2 * sys.float_info.epsilon


class _Trial(NamedTuple):
    x: float
    f: float


def root_between(function: RealFunction, a: float, b: float, tolerance: float) -> float:
    """An x within the tolerance of where the function changes sign, by Chandrupatla's method.

    The function must have opposite signs at a and b, or be zero at one of them.
    """
    latest = _trial(function, a)
    opposite = _trial(function, b)  # always on the other side of the root from the latest
    if min(latest.f, opposite.f) > 0 or max(latest.f, opposite.f) < 0:
        raise SolverError("a measurement is lost in rounding error.")
    dropped = None
    for _ in range(_MOST_TRIALS):
        best = latest if abs(latest.f) <= abs(opposite.f) else opposite
        span = opposite.x - latest.x
        least_move = tolerance / 2 + _ROUNDING * abs(best.x)
        if best.f == 0 or abs(span) <= 2 * least_move:
            break
        # A trial is kept off both ends, so that the two close in on the root from either side.
        margin = least_move / abs(span)
        fraction = min(max(_next_fraction(latest, opposite, dropped), margin), 1 - margin)
        trial = _trial(function, latest.x + fraction * span)
        if (trial.f > 0) == (latest.f > 0):
            dropped = latest
        else:
            dropped, opposite = opposite, latest
        latest = trial
    return best.x


def _trial(function: RealFunction, x: float) -> _Trial:
    value = function(x)
    if math.isnan(value):
        raise SolverError("a measurement has no value at some point of the motion.")
    return _Trial(x, value)


def _next_fraction(latest: _Trial, opposite: _Trial, dropped: _Trial | None) -> float:
    """How far to go from the latest trial towards the opposite one.

    That is to the zero of the parabola x(f) through the three trials, if it is monotonic, and else halfway.
    """
    a, f_a = latest
    b, f_b = opposite
    if dropped is None:  # a straight line must do
        return f_a / (f_a - f_b) if math.isfinite(f_a - f_b) else 0.5
    c, f_c = dropped
    share_of_x = (a - b) / (c - b)
    share_of_f = (f_a - f_b) / (f_c - f_b)
    is_monotonic = 0 < share_of_f < 1 and share_of_f**2 < share_of_x < 1 - (1 - share_of_f) ** 2
    if not is_monotonic:
        return 0.5
    weight_of_b = f_a / (f_b - f_a) * (f_c / (f_b - f_c))
    weight_of_c = f_a / (f_c - f_a) * (f_b / (f_c - f_b))
    return weight_of_b + weight_of_c * (c - a) / (b - a)
