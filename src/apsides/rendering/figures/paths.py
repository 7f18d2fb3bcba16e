"""An orbit's path as positions r exp(iθ), with the centre of force at 0 and a periapsis at θ = 0."""

from functools import lru_cache
from math import tau
from typing import Any

import numpy as np

from ...errors import SolverError
from ...mechanics.orbits import Orbit
from ...specs.figures import Figure
from ...specs.measuring import solved
from .drawing import Positions

_BEYOND_ANY_ASYMPTOTE = 50  # radians


def orbits_of(figure: Figure) -> list[Orbit]:
    """The orbits that a figure shows, the main one first."""
    motions = [solved(figure.situation, fields, figure.coordinate) for fields in figure.motions]
    orbits = [motion for motion in motions if isinstance(motion, Orbit)]
    if not orbits:
        raise SolverError(f"a figure of kind {figure.kind} needs an `orbit`.")
    return orbits


@lru_cache(maxsize=8)
def _half_path(orbit: Orbit) -> tuple[Any, Any]:
    """A figure needs it again for each point that it marks."""
    return orbit.half_path()


def path_between(orbit: Orbit, start: float, stop: float) -> Positions:
    """The path between two angles in radians, with the points closest together where it bends most."""
    angles, radii = _half_path(orbit)
    # The way in is the mirror image of the way out: r(−θ) = r(θ).
    inward_angles = -angles[:0:-1]
    inward_radii = radii[:0:-1]
    if orbit.bound:
        period = 2 * angles[-1]
        periods = np.arange(np.floor(start / period), np.ceil(stop / period) + 1)
        periapsis_angles = periods[:, None] * period
        angles = (periapsis_angles + np.append(inward_angles, angles[:-1])).ravel()
        radii = np.tile(np.append(inward_radii, radii[:-1]), len(periods))
    else:
        angles = np.append(inward_angles, angles)
        radii = np.append(inward_radii, radii)
    start = max(start, angles[0])
    stop = min(stop, angles[-1])
    between = angles[(angles > start) & (angles < stop)]
    shown = np.concatenate([[start], between, [stop]])
    # 1/r stays smooth where r runs off to infinity.
    return np.exp(1j * shown) / np.interp(shown, angles, 1 / radii)


def position_at(orbit: Orbit, angle: float) -> Positions:
    """Where the body is at an angle from periapsis, in radians."""
    return path_between(orbit, angle - 1e-3, angle)[-1]


def whole_path(orbit: Orbit, greatest_radius: float) -> Positions:
    """At least one turn and one radial period of a bound orbit, or an unbound one out to a radius."""
    if orbit.bound:
        return path_between(orbit, 0, max(tau, 2 * orbit.apsidal_angle))
    path = path_between(orbit, -_BEYOND_ANY_ASYMPTOTE, _BEYOND_ANY_ASYMPTOTE)
    return path[np.abs(path) <= greatest_radius]
