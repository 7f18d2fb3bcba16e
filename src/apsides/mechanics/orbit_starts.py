"""The ways to state an orbit, each turned into its energy E and its B = l²/(2m). Units are SI."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import cos, isfinite, pi, sin, sqrt

import numpy as np

from ..errors import SolverError
from .circles import RADII, CircularMotion, circular_orbits
from .potential import Potential
from .precision import DOUBLE, Precision, RealFunction
from .regions import ConstantsOfMotion, ConstantsRule, RadialKineticEnergy

_MAY_BE_NEGATIVE = ("energy", "angular_momentum", "launch.angle")
_MAY_BE_ZERO = ("launch.speed", "incoming.impact_parameter")


@dataclass(frozen=True)
class OrbitStart:
    """The constants of an orbit, and a radius on it."""

    constants: ConstantsRule
    radius: float
    # For a launch, 1 outward or -1 inward, and time counts from `radius`. Otherwise 0.
    direction: int = 0
    apsides: tuple[float, float] | None = None  # if the orbit was stated by them


def start_of(potential: Potential, mass: float, fields: Mapping[str, float]) -> OrbitStart:
    """Read an orbit that is stated as in a spec: `apsides.0`, `launch.speed`, `energy` and so on."""
    for name, value in fields.items():
        _check_field(name, value)
    if "apsides.0" in fields:
        r_min, r_max = sorted([fields["apsides.0"], fields["apsides.1"]])
        if r_max > r_min * (1 + 1e-14):
            return _from_apsides(r_min, r_max)
        return _from_circle(potential, mass, r_min)
    if "circular" in fields:
        return _from_circle(potential, mass, fields["circular"])
    if "launch.radius" in fields:
        angle = fields.get("launch.angle", pi / 2)
        return _from_launch(mass, fields["launch.radius"], fields["launch.speed"], angle)
    if "incoming.speed" in fields:
        return _from_infinity(potential, mass, fields["incoming.speed"], fields["incoming.impact_parameter"])
    if "energy" not in fields:
        raise SolverError("this needs an energy as well as an angular momentum.")
    return _from_energy(potential, mass, fields["energy"], fields["angular_momentum"], fields.get("radius"))


def _check_field(name: str, value: float) -> None:
    """Refuse a value that is outside its field's range."""
    label = name.replace(".", " ")
    if name in _MAY_BE_NEGATIVE:
        if not isfinite(value):
            raise SolverError(f"{label} must be finite, not {value:g}.")
    elif not isfinite(value) or value < 0 or (value == 0 and name not in _MAY_BE_ZERO):
        raise SolverError(f"{label} must be above zero, not {value:g}.")


def _from_apsides(r_min: float, r_max: float) -> OrbitStart:
    """E = V + B/r² at both apsides a < b, so B = (V(b) - V(a)) a²b²/(b² - a²). Needs V(b) > V(a)."""

    def constants(precision: Precision, potential: RealFunction) -> ConstantsOfMotion:
        a = precision.number(r_min)
        b = precision.number(r_max)
        centrifugal = (potential(b) - potential(a)) * (a * b) ** 2 / ((b - a) * (b + a))
        if not centrifugal > 0:
            raise SolverError("no orbit has these apsides: the potential must be higher at the outer one.")
        energy = potential(b) + centrifugal / b**2
        return ConstantsOfMotion(energy, centrifugal)

    return OrbitStart(constants, radius=sqrt(r_min * r_max), apsides=(r_min, r_max))


def _from_circle(potential: Potential, mass: float, radius: float) -> OrbitStart:
    """B = r³ V′/2 and E = V + B/r². Needs an attraction, V′ > 0."""
    CircularMotion(potential, mass, radius).require_attraction()

    def constants(precision: Precision, potential_at: RealFunction) -> ConstantsOfMotion:
        r = precision.number(radius)
        slope = potential.compiled(precision, 1)
        centrifugal = r**3 * slope(r) / 2
        energy = potential_at(r) + centrifugal / r**2
        return ConstantsOfMotion(energy, centrifugal)

    return OrbitStart(constants, radius)


def _from_launch(mass: float, radius: float, speed: float, angle: float) -> OrbitStart:
    """E = mv²/2 + V(r) and l = m v r sin α, with α in radians from the outward radius. Needs v ≥ 0."""
    sine = sin(angle)
    if abs(sine) <= 1e-14:
        sine = 0.0  # the sine of a rounded π

    def constants(precision: Precision, potential: RealFunction) -> ConstantsOfMotion:
        r = precision.number(radius)
        kinetic = precision.number(speed) ** 2 * mass / 2
        return ConstantsOfMotion(energy=kinetic + potential(r), centrifugal=kinetic * (r * sine) ** 2)

    direction = -1 if cos(angle) < -1e-14 else 1
    return OrbitStart(constants, radius, direction)


def _from_infinity(potential: Potential, mass: float, speed: float, impact_parameter: float) -> OrbitStart:
    """E = mv²/2 + V(∞) and l = m v b, for a speed v > 0 at infinity and an impact parameter b ≥ 0."""
    far_potential = potential_at_infinity(potential)

    def constants(precision: Precision, _potential: RealFunction) -> ConstantsOfMotion:
        kinetic = precision.number(speed) ** 2 * mass / 2
        centrifugal = kinetic * precision.number(impact_parameter) ** 2
        return ConstantsOfMotion(kinetic + far_potential, centrifugal)

    # Start from just outside the last place where V_eff takes or gives a tenth of the kinetic energy.
    with np.errstate(all="ignore"):
        radial_kinetic = RadialKineticEnergy(potential, constants, DOUBLE)
        change = mass * speed**2 / 2 - radial_kinetic(RADII)
        disturbed = np.flatnonzero((np.abs(change) > mass * speed**2 / 20) | (impact_parameter > RADII))
    if len(disturbed) == 0:
        return OrbitStart(constants, radius=1.0)
    just_outside = min(disturbed[-1] + 1, len(RADII) - 1)
    return OrbitStart(constants, radius=float(RADII[just_outside]))


def potential_at_infinity(potential: Potential) -> float:
    """V(∞), in J, judged from r = 1e60, 1e80 and 1e100 m. Needs a potential that levels off."""
    with np.errstate(all="ignore"):
        values = potential.compiled(DOUBLE)(np.array([1e60, 1e80, 1e100]))
    first_change, last_change = np.abs(np.diff(values))
    limit = values[-1]
    levels_off = np.isfinite(values).all() and last_change <= max(
        1e-3 * first_change, 1e-14 * abs(limit), 1e-14 * potential.hidden_term
    )
    if not levels_off:
        raise SolverError("the potential does not level off far away, so there is no speed at infinity.")
    if abs(limit) > max(last_change, 1e-14 * potential.hidden_term):
        return float(limit)
    return 0.0


def _from_energy(
    potential: Potential, mass: float, energy: float, angular_momentum: float, radius: float | None
) -> OrbitStart:
    """E as given, and B = l²/(2m). Needs a radius if the energy allows more than one region."""

    def constants(precision: Precision, _potential: RealFunction) -> ConstantsOfMotion:
        centrifugal = precision.number(angular_momentum) ** 2 / (2 * mass)
        return ConstantsOfMotion(precision.number(energy), centrifugal)

    if radius is None:
        circles = [circle.radius for circle in circular_orbits(potential, mass, angular_momentum)]
        radius = _radius_in_only_region(potential, constants, circles)
    return OrbitStart(constants, radius)


def _radius_in_only_region(potential: Potential, constants: ConstantsRule, circles: list[float]) -> float:
    """A radius in the one region of motion, or any radius where there is none."""
    regions = _allowed_regions(potential, constants, circles)
    radii = [_radius_within(low, high, circles) for low, high in regions[:4]]
    if len(regions) > 1:
        near = ", ".join(f"{radius:.3g}" for radius in radii)
        raise SolverError(
            f"this energy allows {len(regions)} separate regions, near r = {near}. Give a radius in one."
        )
    if radii:
        return radii[0]
    if circles:
        return circles[0]
    return 1.0


def _allowed_regions(
    potential: Potential, constants: ConstantsRule, circles: list[float]
) -> list[tuple[float, float]]:
    """The first and last radius of each run of the grid on which E ≥ V_eff."""
    # With the circular orbits in it, the grid cannot step over a narrow well.
    radii = np.sort(np.append(RADII, circles))
    kinetic = RadialKineticEnergy(potential, constants, DOUBLE)
    with np.errstate(all="ignore"):
        energies = kinetic(radii)
        allowed = energies >= -8 * DOUBLE.epsilon * kinetic.size_of_terms(radii)
    known = np.isfinite(energies)
    radii, allowed = radii[known], allowed[known]
    edges = np.flatnonzero(np.diff(np.concatenate([[0], allowed, [0]])))
    return [(radii[first], radii[after - 1]) for first, after in edges.reshape(-1, 2)]


def _radius_within(low: float, high: float, circles: list[float]) -> float:
    """A radius well inside the region from `low` to `high`."""
    reaches_centre = low < RADII[2]
    reaches_infinity = high > RADII[-3]
    if reaches_centre and not reaches_infinity:
        return float(high / 2)
    if reaches_infinity and not reaches_centre:
        return float(2 * low)
    for radius in circles:
        if low <= radius <= high:
            return radius
    if reaches_centre:
        return 1.0
    return sqrt(low * high)
