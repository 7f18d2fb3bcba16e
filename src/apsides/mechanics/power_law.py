"""Closed forms for the attraction F = -k r^n.

Here n is the exponent of the force, not of the potential. The potential is V = k r^(n+1)/(n+1), with no
constant added, or V = k ln r when n = -1. Units are SI, so k is in N/m^n.
"""

import math

from ..errors import SolverError
from .number_checks import finite, in_range


def _require_bound(energy: float, n: float) -> None:
    """Refuse an energy and an exponent for which the virial theorem does not give the averages."""
    finite("energy", energy)
    if n == -1:
        raise SolverError(
            "for n = -1 the potential is logarithmic, and the mean kinetic energy is k/2 whatever the energy"
        )
    if not is_stable(n):
        raise SolverError(f"for n = {n:g} no bound orbit is stable: the body escapes or falls to the centre")
    if n < -1 and energy >= 0:
        raise SolverError(f"for n = {n:g} the motion is unbound unless E < 0, so the virial theorem fails")
    if n > -1 and energy <= 0:
        raise SolverError(f"for n = {n:g} the potential is positive, so there is no motion unless E > 0")


def mean_kinetic(energy: float, n: float) -> float:
    """⟨T⟩ = (n + 1) E/(n + 3), in J: the average over time on a bound orbit of F = -k r^n.

    Needs -3 < n < -1 with E < 0, or n > -1 with E > 0.
    """
    _require_bound(energy, n)
    return in_range("mean kinetic energy", (n + 1) / (n + 3) * energy)


def mean_potential(energy: float, n: float) -> float:
    """⟨V⟩ = 2E/(n + 3), in J: the average over time on a bound orbit of F = -k r^n.

    Needs -3 < n < -1 with E < 0, or n > -1 with E > 0.
    """
    _require_bound(energy, n)
    return in_range("mean potential energy", 2 / (n + 3) * energy)


def is_stable(n: float) -> bool:
    """Whether the circular orbits of F = -k r^n are stable: n > -3."""
    return finite("exponent n", n) > -3


def frequency_ratio(n: float) -> float:
    """ω_r/ω_θ = sqrt(n + 3) on a nearly circular orbit of F = -k r^n. Needs n > -3."""
    if not is_stable(n):
        raise SolverError(f"for n = {n:g} circular orbits are unstable, so the radius does not oscillate")
    return math.sqrt(n + 3)


def apsidal_angle(n: float) -> float:
    """π/sqrt(n + 3), in radians, from periapsis to apoapsis on a nearly circular orbit of F = -k r^n.

    Needs n > -3.
    """
    return math.pi / frequency_ratio(n)
