"""Limits of series of measurements: at infinity, at the centre, and at zero amplitude."""

from collections.abc import Callable, Iterable
from itertools import islice
from typing import NamedTuple

from ...errors import SolverError


class HalfCycle(NamedTuple):
    """The motion from one turning point to the next."""

    amplitude: float  # half the distance between them, in m
    time: float  # in s
    angle: float  # swept about the centre, in rad; zero in one dimension


def aitken_limit(measurements: Iterable[float], what: str) -> float:
    """The limit of measurements whose distance from it shrinks geometrically, by Aitken's extrapolation.

    After successive changes d₁ and d₂, what is still to come is d₂² / (d₁ - d₂), for |d₂| < |d₁|.
    The limit is accepted once three estimates in a row agree to 1e-10.
    """
    seen: list[float] = []
    estimates: list[float] = []
    for value in islice(measurements, 100):
        seen.append(value)
        if len(seen) < 3:
            continue
        earlier_change = seen[-2] - seen[-3]
        change = value - seen[-2]
        if abs(change) <= 1e-13 * abs(value):
            estimates.append(value)
        elif abs(change) < 0.99 * abs(earlier_change):
            estimates.append(value + change * change / (earlier_change - change))
        else:
            estimates.clear()
        latest = estimates[-3:]
        if len(latest) == 3 and max(latest) - min(latest) <= 1e-10 * abs(latest[-1]):
            return latest[-1]
    raise SolverError(f"{what} does not settle to a finite value.")


def at_zero_amplitude(half_cycle_after: Callable[[float], HalfCycle], displacement: float) -> HalfCycle:
    """The limit of small oscillations. `half_cycle_after` measures the motion after a displacement in m.

    The displacement is halved until two estimates in a row agree to 1e-7.
    """
    wider: HalfCycle | None = None
    previous_estimate: HalfCycle | None = None
    for halvings in range(14):
        try:
            narrower = half_cycle_after(displacement / 2**halvings)
        except SolverError:  # pushed out of a shallow well
            wider = previous_estimate = None
            continue
        if wider is not None:
            estimate = _richardson_estimate(wider, narrower)
            if previous_estimate is not None and _agree(previous_estimate, estimate):
                return estimate
            previous_estimate = estimate
        wider = narrower
    raise SolverError("small oscillations here have no limiting period.")


def _richardson_estimate(wider: HalfCycle, narrower: HalfCycle) -> HalfCycle:
    """f(0) = f(a) + (f(a) - f(A)) / ((A/a)² - 1), for amplitudes A > a at which f = f(0) + c amplitude²."""
    weight = 1 / ((wider.amplitude / narrower.amplitude) ** 2 - 1)
    time = narrower.time + (narrower.time - wider.time) * weight
    angle = narrower.angle + (narrower.angle - wider.angle) * weight
    return HalfCycle(0.0, time, angle)


def _agree(earlier: HalfCycle, later: HalfCycle) -> bool:
    times_agree = abs(earlier.time - later.time) <= 1e-7 * abs(later.time)
    angles_agree = abs(earlier.angle - later.angle) <= 1e-7 * abs(later.angle)
    return times_agree and angles_agree
