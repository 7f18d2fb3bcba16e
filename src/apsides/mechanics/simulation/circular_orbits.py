"""The radii at which a particle with a given angular momentum has no radial acceleration."""

import math
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...errors import SolverError
from .numeric_types import RealFunction
from .particle import Particle
from .roots import root_between

# Twelve radii a decade, from 1e-30 m to 1e35 m.
SEARCH_RADII = 10.0 ** (np.arange(-30 * 12, 35 * 12) / 12)
_MOST_CIRCLES = 40


class _ImbalanceSample(NamedTuple):
    radius: float
    imbalance: float


class _ImbalanceDip(NamedTuple):
    """Radii between which the imbalance has one sign and dips towards zero. Two circles may hide there."""

    inner: float
    outer: float
    sign: float


def circular_radii(particle: Particle, l: float) -> list[float]:
    """The radii in m at which the measured d²r/dt² is zero, from the innermost out. l is in kg m²/s."""
    imbalance = partial(_imbalance, particle, l)
    samples = _sample(imbalance)
    dips = _find_dips(samples)
    samples += [_bottom_of(dip, imbalance) for dip in dips[:_MOST_CIRCLES]]
    brackets = _sign_changes(samples)
    if max(len(brackets), len(dips)) > _MOST_CIRCLES:
        raise SolverError("there are too many circular orbits to tell apart.")
    acceleration = partial(particle.radial_acceleration, l=l)
    return [root_between(acceleration, inner, outer, tolerance=1e-15 * inner) for inner, outer in brackets]


def _imbalance(particle: Particle, l: float, r: float) -> float:
    """(F + C) / (|F| + C), where C = l²/(m r³) is the centrifugal force. NaN if both forces are zero.

    It lies between -1 and 1, and has the sign of d²r/dt². It only says where to measure.
    """
    force = particle.law.force(r)
    centrifugal = (l / r) ** 2 / (particle.mass * r)
    if force == 0 and centrifugal == 0:
        return math.nan
    return (force + centrifugal) / (abs(force) + centrifugal)


def _sample(imbalance: RealFunction) -> list[_ImbalanceSample]:
    """The imbalance at each of the search radii where it has a value."""
    samples = [_ImbalanceSample(r, imbalance(r)) for r in SEARCH_RADII.tolist()]
    return [sample for sample in samples if not math.isnan(sample.imbalance)]


def _find_dips(samples: list[_ImbalanceSample]) -> list[_ImbalanceDip]:
    """Wherever a sample is nearer to zero than its neighbours, and all three have the same sign."""
    dips = []
    for (inner, before), (_, here), (outer, after) in zip(samples, samples[1:], samples[2:], strict=False):
        same_sign = before * here > 0 and here * after > 0
        if not same_sign:
            continue
        is_least = abs(here) <= min(abs(before), abs(after))
        if is_least and abs(here) < max(abs(before), abs(after)) - 1e-9:
            dips.append(_ImbalanceDip(inner, outer, math.copysign(1, here)))
    return dips


def _bottom_of(dip: _ImbalanceDip, imbalance: RealFunction) -> _ImbalanceSample:
    """The deepest point of a dip, which may be on the other side of zero."""
    from scipy.optimize import minimize_scalar  # slow to import, and seldom needed

    minimum = minimize_scalar(
        lambda r: dip.sign * imbalance(float(r)),
        bounds=(dip.inner, dip.outer),
        method="bounded",
        options={"xatol": 1e-9 * dip.inner},
    )
    return _ImbalanceSample(float(minimum.x), dip.sign * float(minimum.fun))


def _sign_changes(samples: list[_ImbalanceSample]) -> list[tuple[float, float]]:
    """The pairs of neighbouring radii between which the imbalance changes sign, by more than rounding."""
    clear_of_zero = sorted(sample for sample in samples if abs(sample.imbalance) > 1e-13)
    return [
        (inner.radius, outer.radius)
        for inner, outer in pairwise(clear_of_zero)
        if inner.imbalance * outer.imbalance < 0
    ]
