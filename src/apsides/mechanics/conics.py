"""Orbits in the potential V = -k/r. The mass is the reduced mass, and k < 0 is repulsion.

Units are SI: k in J m, the mass m in kg, the energy E in J, and the angular momentum l in kg m²/s.
"""

import math
from dataclasses import dataclass, field
from typing import Literal, Self

import numpy as np
from numpy.typing import ArrayLike

from ..errors import SolverError
from .conic_elements import (
    ConicElements,
    SplitPeriod,
    elements_from_apsides,
    elements_from_energy,
    elements_from_state,
)
from .kepler_equation import EllipticEquation, HyperbolicEquation, KeplerEquation, ParabolicEquation
from .number_checks import Array, Values, checked_result, finite_array, in_range, positive

# A radius may miss an apsis by this fraction, as one worked out by another formula will.
_APSIS_SLACK = 1e-12


def orbital_period(gm: float, semi_major_axis: float) -> float:
    """Kepler's third law, T = 2π sqrt(a³/GM), in s. M is the sum of both masses. Needs GM, a > 0."""
    a = positive("semi-major axis", semi_major_axis)
    gm = positive("gravitational parameter", gm)
    return in_range("period", math.tau * a * math.sqrt(a / gm))


def circular_speed(gm: float, radius: float) -> float:
    """v = sqrt(GM/r), in m/s. Needs GM > 0, in m³/s², and r > 0, in m."""
    gm = positive("gravitational parameter", gm)
    r = positive("radius", radius)
    return in_range("speed", math.sqrt(gm / r))


def escape_speed(gm: float, radius: float) -> float:
    """v = sqrt(2GM/r), in m/s. Needs GM > 0, in m³/s², and r > 0, in m."""
    return math.sqrt(2) * circular_speed(gm, radius)


@dataclass(frozen=True, slots=True)
class Conic:
    """The orbit r = p/(e cos θ ± 1), the lower sign under repulsion. Build it with a `from_` method.

    Angles and times count from periapsis, in the direction of motion; `angular_momentum` is a magnitude.
    Without angular momentum the orbit is a line, taken as the limit of thin conics: it has radii and
    times, but no true anomaly. The methods take floats or arrays.
    """

    k: float
    mass: float
    energy: float
    angular_momentum: float
    eccentricity: float
    semi_latus_rectum: float
    r_min: float
    _r_max: float = field(repr=False)
    _period: SplitPeriod = field(repr=False)

    @classmethod
    def from_energy(cls, k: float, mass: float, energy: float, angular_momentum: float) -> Self:
        """From e² = 1 + 2El²/(mk²). Floats cannot tell e < 4e-8 from a circle this way, so it is one.

        Needs E ≥ -mk²/(2l²), or E > 0 under repulsion.
        """
        return cls._from_elements(elements_from_energy(k, mass, energy, angular_momentum))

    @classmethod
    def from_apsides(cls, k: float, mass: float, r_min: float, r_max: float) -> Self:
        """From 2a = r_max + r_min and 2ae = r_max - r_min, in m. Needs k > 0 and 0 ≤ r_min ≤ r_max."""
        return cls._from_elements(elements_from_apsides(k, mass, r_min, r_max))

    @classmethod
    def from_state(cls, k: float, mass: float, position: ArrayLike, velocity: ArrayLike) -> Self:
        """From E = mv²/2 - k/r and l = m |r × v|, in two or three dimensions. Needs r ≠ 0.

        A state within rounding of a circle, a parabola or a line is taken to be one.
        """
        return cls._from_elements(elements_from_state(k, mass, position, velocity))

    @classmethod
    def _from_elements(cls, elements: ConicElements) -> Self:
        return cls(
            k=elements.k,
            mass=elements.mass,
            energy=elements.energy,
            angular_momentum=elements.angular_momentum,
            eccentricity=elements.eccentricity,
            semi_latus_rectum=elements.semi_latus_rectum,
            r_min=elements.r_min,
            _r_max=elements.r_max,
            _period=elements.period,
        )

    @property
    def kind(self) -> Literal["circle", "ellipse", "parabola", "hyperbola"]:
        """Told by the energy, since the eccentricity of a thin ellipse or hyperbola may round to 1."""
        if self.energy > 0:
            return "hyperbola"
        if self.energy == 0:
            return "parabola"
        if self.eccentricity == 0:
            return "circle"
        return "ellipse"

    @property
    def semi_major_axis(self) -> float:
        """a = -k/(2E), in m: negative on an attractive hyperbola, positive on a repulsive one. Needs E ≠ 0."""
        if self.energy == 0:
            raise SolverError("a parabola has no semi-major axis")
        return in_range("semi-major axis", -self.k / self.energy / 2)

    @property
    def semi_minor_axis(self) -> float:
        """b = sqrt(|a| p), in m, which on a hyperbola is the impact parameter. Needs E ≠ 0."""
        if self.energy == 0:
            raise SolverError("a parabola has no semi-minor axis")
        return math.sqrt(abs(self.semi_major_axis)) * math.sqrt(self.semi_latus_rectum)

    @property
    def r_max(self) -> float:
        """The apoapsis, a(1 + e), in m. Needs E < 0."""
        if self.energy >= 0:
            raise SolverError(f"a {self.kind} is unbound, and has no apoapsis")
        return self._r_max

    @property
    def period(self) -> float:
        """T = 2π sqrt(m a³/k), in s. Needs E < 0."""
        if self.energy >= 0:
            raise SolverError(f"a {self.kind} is unbound, and has no period")
        return self._period.rounded

    @property
    def speed_at_infinity(self) -> float:
        """v_∞ = sqrt(2E/m), in m/s. Needs E ≥ 0."""
        if self.energy < 0:
            raise SolverError("a bound orbit has no speed at infinity")
        return in_range("speed at infinity", math.sqrt(2 * self.energy / self.mass))

    @property
    def deflection(self) -> float:
        """The angle Θ through which the velocity turns, in radians: tan(Θ/2) = -k/(l v_∞).

        It is positive under repulsion. Needs E ≥ 0, and l > 0 under attraction.
        """
        if self.energy < 0:
            raise SolverError("a bound orbit has no deflection")
        if self.k > 0 and self.angular_momentum == 0:
            raise SolverError("with no angular momentum the body hits the centre, and has no deflection")
        return 2 * math.atan2(-self.k, self.angular_momentum * self.speed_at_infinity)

    @np.errstate(all="ignore")
    def radius_at(self, true_anomaly: Values) -> Values:
        """r = p/(e cos θ ± 1), in m, at θ in radians. Needs l > 0, and a θ that the orbit reaches."""
        self._require_angular_momentum()
        ratio = self._equation.relative_radius(finite_array("true anomaly", true_anomaly))
        return checked_result("radius", self.r_min * ratio, like=true_anomaly)

    @np.errstate(all="ignore")
    def speed_at(self, radius: Values) -> Values:
        """The vis-viva equation, v² = 2(E + k/r)/m, for v in m/s. Needs r_min ≤ r ≤ r_max, and r > 0."""
        r = self._checked_radius(radius)
        if (r == 0).any():
            raise SolverError("the speed at the centre of force is infinite")
        if self.k > 0 and self.energy >= 0:
            speed = np.sqrt(2 * (self.energy + self.k / r) / self.mass)
            return checked_result("speed", speed, like=radius)
        # E + k/r cancels at a slow apsis, so the radial part is factored by its two roots:
        # ṙ² = (2E/m)(r - r_min)(r - other_root)/r².
        if self.energy < 0:
            other_root = self.r_max
        else:
            other_root = -self.semi_latus_rectum * self.semi_major_axis / self.r_min
        radial = np.sqrt(2 * self.energy / self.mass * ((r - self.r_min) / r) * ((r - other_root) / r))
        tangential = self.angular_momentum / self.mass / r
        return checked_result("speed", np.hypot(radial, tangential), like=radius)

    @np.errstate(all="ignore")
    def time_at(self, true_anomaly: Values) -> Values:
        """The time since periapsis, in s, from Kepler's equation. Each turn adds a period. Needs l > 0."""
        self._require_angular_momentum()
        mean = self._equation.mean_from_true(finite_array("true anomaly", true_anomaly))
        return checked_result("time", mean * self._time_unit, like=true_anomaly)

    @np.errstate(all="ignore")
    def true_anomaly_at(self, time: Values) -> Values:
        """θ in radians: the inverse of `time_at`. Whole turns are counted, not dropped. Needs l > 0."""
        self._require_angular_momentum()
        turns, mean = self._turns_and_mean_anomaly(time)
        theta = math.tau * turns + self._equation.true_from_mean(mean)
        return checked_result("true anomaly", theta, like=time)

    @np.errstate(all="ignore")
    def radius_at_time(self, time: Values) -> Values:
        """The radius, in m, at any time since periapsis, in s.

        ellipse:    r = a(1 - e cos ψ) = r_min + 2ae sin²(ψ/2)
        parabola:   r = r_min (1 + D²), or r³ = 9kt²/(2m) if l = 0
        hyperbola:  r = |a|(e cosh H ∓ 1) = r_min + 2|a|e sinh²(H/2)
        """
        if self.energy == 0 and self.angular_momentum == 0:
            r = np.cbrt(4.5 * self.k / self.mass) * np.cbrt(finite_array("time", time)) ** 2
            return checked_result("radius", r, like=time)
        equation = self._equation
        _, mean = self._turns_and_mean_anomaly(time)
        anomaly = equation.auxiliary_from_mean(mean)
        if self.energy == 0:
            return checked_result("radius", self.r_min * (1 + anomaly**2), like=time)
        if self.energy < 0:
            half_sine = np.sin(anomaly / 2)
        else:
            half_sine = np.sinh(anomaly / 2)
        return checked_result("radius", self.r_min + self._distance_between_foci * half_sine**2, like=time)

    @np.errstate(all="ignore")
    def time_at_radius(self, radius: Values) -> Values:
        """The time from periapsis out to a radius, in s. Needs r_min ≤ r ≤ r_max, and e > 0.

        ellipse:    tan²(ψ/2) = (r - r_min)/(r_max - r), then Kepler's equation
        parabola:   t = sqrt(2m/k) sqrt(r - r_min) (r + 2 r_min)/3
        hyperbola:  sinh²(H/2) = (r - r_min)/(2|a|e), then Kepler's equation
        """
        if self.kind == "circle":
            raise SolverError("a circular orbit keeps one radius, so the radius does not tell the time")
        r = self._checked_radius(radius)
        rise = np.sqrt(r - self.r_min)
        equation = self._equation
        if isinstance(equation, ParabolicEquation):
            time = math.sqrt(2 * self.mass / self.k) * rise * (r + 2 * self.r_min) / 3
            return checked_result("time", time, like=radius)
        if isinstance(equation, EllipticEquation):
            anomaly = 2 * np.arctan2(rise, np.sqrt(self.r_max - r))
        else:
            anomaly = 2 * np.arcsinh(rise / math.sqrt(self._distance_between_foci))
        mean = equation.mean_from_auxiliary(anomaly)
        return checked_result("time", mean * self._time_unit, like=radius)

    @property
    def _distance_between_foci(self) -> float:
        """2|a|e, the distance between the foci."""
        return 2 * abs(self.semi_major_axis) * self.eccentricity

    @property
    def _equation(self) -> KeplerEquation:
        """Kepler's equation for this conic, with gap = r_min/|a| and opening = b/r_min."""
        if self.energy == 0:
            return ParabolicEquation()
        gap = self.r_min / abs(self.semi_major_axis)
        if self.energy < 0:
            return EllipticEquation(self.eccentricity, gap)
        opening = self.semi_minor_axis / self.r_min if self.r_min else math.inf
        return HyperbolicEquation(self.eccentricity, gap, opening)

    @property
    def _time_unit(self) -> float:
        """The time in which the mean anomaly grows by 1: sqrt(m |a|³/|k|), or sqrt(m p³/k)/2."""
        if self.energy < 0:
            return self.period / math.tau
        if self.energy == 0:
            p = self.semi_latus_rectum
            return in_range("time scale", 0.5 * p * math.sqrt(self.mass / abs(self.k) * p))
        a = abs(self.semi_major_axis)
        return in_range("time scale", a * math.sqrt(self.mass / abs(self.k) * a))

    def _turns_and_mean_anomaly(self, time: ArrayLike) -> tuple[Array, Array]:
        """The number of the nearest periapsis, and the mean anomaly since it."""
        t = finite_array("time", time)
        if self.energy >= 0:
            return np.zeros_like(t), t / self._time_unit
        period, error = self._period
        if (np.abs(t) > 2.0**52 * period).any():
            raise SolverError("the time is so long that its last digit is worth more than half a period")
        # Both steps are exact, so a time just short of a periapsis keeps its digits.
        rest = np.fmod(t, period)
        rest = rest - period * np.round(rest / period)
        turns = np.round((t - rest) / period)
        return turns, (rest - turns * error) / self._time_unit

    def _require_angular_momentum(self) -> None:
        if self.angular_momentum == 0:
            raise SolverError("with no angular momentum the orbit is a line, and has no true anomaly")

    def _checked_radius(self, radius: ArrayLike) -> Array:
        """The radii, checked to lie between the apsides. One that just misses an apsis is moved onto it."""
        r = finite_array("radius", radius)
        if (r < self.r_min * (1 - _APSIS_SLACK)).any():
            raise SolverError(f"the radius {r.min():.13g} lies inside the periapsis, {self.r_min:.13g}")
        if (r > self._r_max * (1 + _APSIS_SLACK)).any():
            raise SolverError(f"the radius {r.max():.13g} lies beyond the apoapsis, {self._r_max:.13g}")
        return np.clip(r, self.r_min, self._r_max)
