"""The elements of an orbit in V = -k/r, from each way to state it. Units are SI, and `Conic` gives the ranges.

e² cancels near a circle, and E near a parabola. So the work is done in 80 digits, and rounded once at the end.
"""

import math
import sys
from decimal import Context, Decimal, localcontext
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..errors import SolverError
from .number_checks import finite, positive, vector_pair

_EXTENDED = Context(prec=80)
_TWO_PI = Decimal("6.2831853071795864769252867665590057683943387987502")
# A difference this small, relative to its terms, is only the rounding of the arguments.
_ROUNDING = Decimal.from_float(8 * sys.float_info.epsilon)


class SplitPeriod(NamedTuple):
    """The period as a float, and its rounding error, which would otherwise add up with every turn."""

    rounded: float
    error: float


class ConicElements(NamedTuple):
    """The numbers that fix a conic. An unbound orbit has an infinite `r_max` and period."""

    k: float
    mass: float
    energy: float
    angular_momentum: float
    eccentricity: float
    semi_latus_rectum: float
    r_min: float
    r_max: float
    period: SplitPeriod


def elements_from_energy(k: float, mass: float, energy: float, angular_momentum: float) -> ConicElements:
    """e² = 1 + 2El²/(mk²)."""
    with localcontext(_EXTENDED):
        strength, m = _strength_and_mass(k, mass)
        total_energy = Decimal(finite("energy", energy))
        l_squared = Decimal(finite("angular momentum", angular_momentum)) ** 2
        if k < 0 and energy <= 0:
            raise SolverError(f"under repulsion the energy must be positive, not {energy:g}")
        e_squared = 1 + 2 * total_energy * l_squared / (m * strength**2)
        if e_squared < -_ROUNDING:
            least = float(-m * strength**2 / (2 * l_squared))
            raise SolverError(
                f"the energy {energy:.15g} is below {least:.15g}, "
                "that of the circular orbit with this angular momentum"
            )
        e = Decimal(0)
        if e_squared > _ROUNDING:
            e = e_squared.sqrt()
        return _all_elements(strength, m, total_energy, l_squared, e)


def elements_from_apsides(k: float, mass: float, r_min: float, r_max: float) -> ConicElements:
    """With 2a = r_min + r_max: E = -k/(2a), l² = mk r_min r_max/a and e = (r_max - r_min)/(2a)."""
    with localcontext(_EXTENDED):
        strength, m = _strength_and_mass(k, mass)
        periapsis = Decimal(finite("periapsis", r_min))
        apoapsis = Decimal(positive("apoapsis", r_max))
        if k < 0:
            raise SolverError("under repulsion no orbit is bound, so none has two apsides")
        if not 0 <= periapsis <= apoapsis:
            raise SolverError(f"the periapsis, {r_min:g}, must lie between 0 and the apoapsis, {r_max:g}")
        major_axis = periapsis + apoapsis
        energy = -strength / major_axis
        l_squared = 2 * m * strength * periapsis * apoapsis / major_axis
        e = (apoapsis - periapsis) / major_axis
        return _all_elements(strength, m, energy, l_squared, e)


def elements_from_state(k: float, mass: float, position: ArrayLike, velocity: ArrayLike) -> ConicElements:
    """E = mv²/2 - k/r, l² = m² |r × v|² = m² (r²v² - (r·v)²) and e² = 1 + 2El²/(mk²)."""
    position, velocity = vector_pair("position", position, "velocity", velocity)
    if position.shape not in ((2,), (3,)):
        raise SolverError("the position and the velocity must have two or three components")
    if not position.any():
        raise SolverError("the position is at the centre of force, where the potential is infinite")
    with localcontext(_EXTENDED):
        strength, m = _strength_and_mass(k, mass)
        r = np.array([Decimal(component) for component in position.tolist()])
        v = np.array([Decimal(component) for component in velocity.tolist()])
        r_squared = r @ r
        v_squared = v @ v

        potential = -strength / r_squared.sqrt()
        energy = m * v_squared / 2 + potential
        if abs(energy) < _ROUNDING * abs(potential):
            energy = Decimal(0)  # a parabola

        cross_squared = r_squared * v_squared - (r @ v) ** 2
        if cross_squared < _ROUNDING**2 * r_squared * v_squared:
            cross_squared = Decimal(0)  # a line

        e_squared = 1 + 2 * energy * m * cross_squared / strength**2
        e = Decimal(0)
        if e_squared > _ROUNDING**2:
            e = e_squared.sqrt()
        return _all_elements(strength, m, energy, m**2 * cross_squared, e)


def _all_elements(k: Decimal, m: Decimal, energy: Decimal, l_squared: Decimal, e: Decimal) -> ConicElements:
    """The other elements, from p = l²/(m|k|) and a = -k/(2E).

    r_min = p/(1 + e), or a(1 + e) under repulsion. If E < 0, r_max = a(1 + e) and T = 2π sqrt(m a³/k).
    """
    p = l_squared / (m * abs(k))
    if k > 0:
        r_min = p / (1 + e)
    else:
        r_min = -k / (2 * energy) * (1 + e)

    r_max = math.inf
    period = SplitPeriod(math.inf, 0.0)
    if energy < 0:
        a = -k / (2 * energy)
        apoapsis = a * (1 + e) if e else r_min
        r_max = _rounded("apoapsis", apoapsis)
        exact_period = _TWO_PI * (m * a**3 / k).sqrt()
        rounded_period = _rounded("period", exact_period)
        period = SplitPeriod(rounded_period, float(exact_period - Decimal(rounded_period)))

    return ConicElements(
        k=float(k),
        mass=float(m),
        energy=_rounded("energy", energy),
        angular_momentum=_rounded("angular momentum", l_squared.sqrt()),
        eccentricity=_rounded("eccentricity", e),
        semi_latus_rectum=_rounded("semi-latus rectum", p),
        r_min=_rounded("periapsis", r_min),
        r_max=r_max,
        period=period,
    )


def _strength_and_mass(k: float, mass: float) -> tuple[Decimal, Decimal]:
    """k and m as decimals. Needs k ≠ 0 and m > 0."""
    if finite("force constant k", k) == 0:
        raise SolverError("with k = 0 there is no force, and the path is a straight line")
    return Decimal(float(k)), Decimal(positive("mass", mass))


def _rounded(name: str, value: Decimal) -> float:
    """The nearest float, unless the value is too large or too small for one."""
    if value and not sys.float_info.min <= abs(float(value)) <= sys.float_info.max:
        raise SolverError(f"the {name} is beyond the range of floating-point numbers")
    return float(value)
