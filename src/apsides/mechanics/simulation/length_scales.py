"""Lengths natural to a well, whose position may be zero and so say nothing of its size."""

import math

import numpy as np

from ...errors import SolverError
from .forces import ForceLaw
from .numeric_types import Array, RealFunction

# Two lengths a decade, from 1e-30 m to 1e30 m.
_TRIAL_LENGTHS = 10.0 ** (np.arange(-60, 61) / 2)

# Trial displacements grow by this factor, and a power law must hold over this many of them.
_GROWTH = 1.7
_SHORTEST_POWER_LAW = 5


def force_length(force: RealFunction, x: float, kinetic: float) -> float:
    """How far from x, in m, a body of kinetic energy T goes before the change in the force matters to it.

    That is the least trial length L for which |F(x ± L) - F(x)| > (|F(x)| + T/L) / 2.
    """
    force_here = force(x)
    above_rounding = _TRIAL_LENGTHS[1e-15 * abs(x) < _TRIAL_LENGTHS]
    for length in above_rounding.tolist():
        change = max(abs(force(x + length) - force_here), abs(force(x - length) - force_here))
        if change > (abs(force_here) + kinetic / length) / 2:
            return float(length)
    # The force is uniform.
    if x:
        return abs(x)
    if kinetic and force_here:
        return kinetic / abs(force_here)  # the stopping distance
    return 1.0


def potential_length(law: ForceLaw, x: float, energy: float) -> float:
    """The least trial length L, in m, for which |V(x ± L) - V(x)| > energy / 10. It may be infinite."""
    displacements = np.append(_TRIAL_LENGTHS, -_TRIAL_LENGTHS)
    with np.errstate(all="ignore"):
        change = np.abs(law.potentials(x + displacements) - law.potential(x))
    lengths = np.abs(displacements[change > energy / 10])
    return float(lengths.min(initial=math.inf))


def small_displacement(force: RealFunction, equilibrium: float, direction: int) -> float:
    """A distance in m from an equilibrium, well above rounding, over which the force keeps to one power law.

    The local exponent is n = Δ ln F / Δ ln(displacement). The distance is where n stops being steady.
    """
    smallest = 1e-8 * abs(equilibrium) or 1e-30
    natural_length = abs(equilibrium) or 1.0
    displacements = smallest * _GROWTH ** np.arange(250)
    forces = np.array([force(equilibrium + direction * distance) for distance in displacements.tolist()])
    if not forces.any():
        return natural_length
    with np.errstate(all="ignore"):
        exponents = np.log(forces[1:] / forces[:-1]) / math.log(_GROWTH)
        exponent_changes = np.diff(exponents)

    steady_count = 0
    for index, change in enumerate(exponent_changes.tolist()):
        if abs(change) < 2e-3:
            steady_count += 1
        elif steady_count >= _SHORTEST_POWER_LAW and not _ends_in_noise(exponent_changes, index):
            return float(displacements[index])
        else:
            steady_count = 0
    if steady_count < _SHORTEST_POWER_LAW:
        raise SolverError("the force is too rough about the equilibrium for it to be tested.")
    return max(natural_length, float(displacements[-steady_count]))


def _ends_in_noise(exponent_changes: Array, index: int) -> bool:
    """Whether the power law that ends at this index is false.

    A term lost in rounding, as in 1 - exp(x), makes a law that ends abruptly, and then swings to and fro.
    """
    ends_abruptly = abs(exponent_changes[index - 1]) < 1e-9
    if not ends_abruptly:
        return False
    following = exponent_changes[index : index + 10]
    reversals = np.count_nonzero(following[1:] * following[:-1] < -1e-12)
    return bool(reversals >= 3)
