"""How far a body must be followed before we may say that it will never turn back.

No run is infinite, so this alone is judged from the energy. It gives no measured value.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from .forces import ForceLaw
from .numeric_types import Array, Indices

# A difference of energies is lost in rounding if it is below this fraction of them.
ROUNDING = 1e-13
# The distances at which to look ahead, as multiples of a natural length: 16 a decade, from 1e-3 to 1e40.
LOOK_AHEAD = 10.0 ** (np.arange(-3 * 16, 40 * 16) / 16)


class Cutoff(NamedTuple):
    """A position in m past which a body is followed no further, and what lies there.

    "open": nothing beyond it can turn the body back.
    "wall": the potential should have turned the body back already.
    "barrier top": the body creeps towards a maximum of the potential for ever.
    """

    position: float
    kind: Literal["open", "wall", "barrier top"]


# The cutoff in each direction: towards larger (1) or smaller (-1) values of the coordinate.
Cutoffs = Callable[[int], Cutoff]


@dataclass(frozen=True)
class EnergyBudget:
    """How the energy E of a body is shared out, in J. In one dimension there is no centrifugal term."""

    law: ForceLaw
    energy: float
    centrifugal_coefficient: float = 0.0  # l²/(2m), in J m²

    def kinetic_and_scale(self, x: Array) -> tuple[Array, Array]:
        """T = E - V(x) - l²/(2 m x²), left for motion along x; and the sum of the sizes of those terms.

        The body can be only where T >= 0. The second array is the scale of the rounding errors in T.
        """
        with np.errstate(all="ignore"):
            potential = self.law.potentials(x)
            centrifugal = self.centrifugal_coefficient / x**2 if self.centrifugal_coefficient else 0.0
            kinetic = self.energy - potential - centrifugal
            scale = abs(self.energy) + np.abs(potential) + centrifugal
            return kinetic, np.minimum(scale, 1e300)


def find_cutoff(budget: EnergyBudget, start: float, ahead: Array, at_least: float) -> Cutoff:
    """The cutoff among the positions `ahead`, which run away from the start.

    If the way is open, the body is followed to the position `at_least`, and over its first two barriers.
    """
    kinetic, scale = budget.kinetic_and_scale(ahead)
    known = ~np.isnan(kinetic)
    ahead = ahead[known]
    kinetic = np.clip(kinetic[known], -1e300, 1e300)
    scale = scale[known]

    forbidden = np.flatnonzero(kinetic < -ROUNDING * scale)
    barriers = _local_minima(kinetic, scale)
    if len(forbidden):
        barriers = barriers[barriers < forbidden[0]]
    for count, index in enumerate(barriers[:6]):
        far_side = ahead[index + 1]
        top, clearance = _barrier_top(budget, ahead[index - 1], far_side)
        if clearance < -ROUNDING:
            return Cutoff(top, "wall")
        if clearance < ROUNDING:
            return Cutoff(top - (top - start) / 1e4, "barrier top")
        if count < 2 and abs(far_side - start) > abs(at_least - start):
            at_least = float(far_side)
    if len(forbidden):
        return Cutoff(float(ahead[forbidden[0]]), "wall")
    return Cutoff(at_least, "open")


def _local_minima(kinetic: Array, scale: Array) -> Indices:
    """The indices at which the kinetic energy dips by more than rounding: the potential's barriers."""
    here = kinetic[1:-1]
    lower_neighbour = np.minimum(kinetic[:-2], kinetic[2:])
    higher_neighbour = np.maximum(kinetic[:-2], kinetic[2:])
    is_minimum = (here <= lower_neighbour) & (here < higher_neighbour - 1e-11 * scale[1:-1])
    return np.flatnonzero(is_minimum) + 1


def _barrier_top(budget: EnergyBudget, near: float, far: float) -> tuple[float, float]:
    """The position of the top of a barrier, and the kinetic energy there as a fraction of its scale."""
    intervals = 64
    for _ in range(6):  # each finer grid spans the neighbours of the best point of the one before
        x = np.linspace(near, far, intervals + 1)
        kinetic, scale = budget.kinetic_and_scale(x)
        top = int(np.argmin(np.where(np.isnan(kinetic), np.inf, kinetic)))
        near = x[max(top - 1, 0)]
        far = x[min(top + 1, intervals)]
    if not scale[top]:
        return float(x[top]), math.inf
    return float(x[top]), float(kinetic[top] / scale[top])


def radial_cutoffs(budget: EnergyBudget, radius: float) -> Cutoffs:
    """The cutoffs for a start at this radius. An open way is followed over a factor of ten at least."""

    def cutoff(direction: int) -> Cutoff:
        ahead = radius * (1 + LOOK_AHEAD) ** direction
        return find_cutoff(budget, radius, ahead, at_least=radius * 10.0**direction)

    return cutoff


def cutoffs_about(centre: float, displacement: float, multiple: int) -> Cutoffs:
    """For small oscillations: a body has left if it is this multiple of its displacement from the centre."""
    return lambda direction: Cutoff(centre + multiple * direction * displacement, "open")
