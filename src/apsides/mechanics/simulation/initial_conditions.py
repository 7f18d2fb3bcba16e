"""Each way of stating an orbit, turned into one position and velocity on it."""

import math
from typing import NamedTuple

import numpy as np

from ...errors import SolverError
from .circular_orbits import SEARCH_RADII, circular_radii
from .cutoffs import ROUNDING
from .inputs import Fields, read_number, read_positive, require_finite
from .particle import Particle
from .potential_table import work_over_short_stretch


class InitialConditions(NamedTuple):
    """A start on the positive x axis, going anticlockwise."""

    radius: float  # in m
    radial_velocity: float  # in m/s, positive outwards
    tangential_speed: float  # in m/s
    energy: float  # in J
    circular: bool = False
    named_by_problem: bool = False  # the problem names this point, so a clock can start here
    expected_periapsis: float | None = None  # where the problem says that the particle will turn


def read_initial_conditions(particle: Particle, fields: Fields) -> InitialConditions | None:
    """The start of the orbit that the fields describe. None if the energy is too low for any motion."""
    if "launch.radius" in fields:
        return _from_launch(particle, fields)
    if "incoming.speed" in fields:
        speed = read_positive(fields, "incoming.speed")
        impact_parameter = read_number(fields, "incoming.impact_parameter")
        return _from_infinity(particle, speed, impact_parameter)
    if "circular" in fields:
        return _on_circle(particle, read_positive(fields, "circular"))
    if "apsides.0" in fields:
        inner, outer = sorted([read_positive(fields, "apsides.0"), read_positive(fields, "apsides.1")])
        return _from_apsides(particle, inner, outer)
    if "energy" in fields:
        return _from_energy(particle, fields)
    raise SolverError("an angular momentum alone does not fix an orbit: give the energy too.")


def _force_is_centripetal(particle: Particle, r: float, tangential_speed: float, tolerance: float) -> bool:
    """Whether F(r) = -m v²/r, to within a relative tolerance."""
    centripetal = particle.mass * tangential_speed**2 / r
    return abs(particle.law.force(r) + centripetal) <= tolerance * centripetal


def _from_launch(particle: Particle, fields: Fields) -> InitialConditions:
    """dr/dt = v cos α and r dθ/dt = v |sin α|, for v >= 0 at an angle α in rad from the outward radius."""
    r = read_positive(fields, "launch.radius")
    speed = read_number(fields, "launch.speed")
    if speed < 0:
        raise SolverError("launch.speed must not be negative.")
    angle = read_number(fields, "launch.angle", math.pi / 2)
    radial = _component(speed, math.cos(angle))
    tangential = _component(speed, abs(math.sin(angle)))
    circular = abs(radial) <= 1e-10 * speed and _force_is_centripetal(particle, r, tangential, 1e-10)
    energy = particle.energy_at(r, speed)
    return InitialConditions(r, radial, tangential, energy, circular, named_by_problem=True)


def _component(speed: float, direction_cosine: float) -> float:
    """A component of a velocity. It is exactly zero for a cosine such as cos(π/2), which is only rounding."""
    if abs(direction_cosine) > 1e-14:
        return speed * direction_cosine
    return 0.0


def _on_circle(particle: Particle, r: float) -> InitialConditions:
    """v = √(-F(r) r / m), in m/s. Needs an attractive force, F(r) < 0."""
    attraction = -require_finite(particle.law.force(r), "the force")
    if attraction <= 0:
        raise SolverError(f"there is no circular orbit at r = {r:.6g}: the force there is not attractive.")
    speed = math.sqrt(attraction * r / particle.mass)
    return InitialConditions(r, 0.0, speed, particle.energy_at(r, speed), circular=True)


def _from_apsides(particle: Particle, inner: float, outer: float) -> InitialConditions:
    """A start at the outer apsis r₂, with the speed that gives the same E and l at the inner one, r₁.

    v = r₁ √(2 (V(r₂) - V(r₁)) / (m (r₂² - r₁²))), in m/s. Needs V(r₂) > V(r₁).
    """
    if outer - inner <= 1e-12 * outer:
        return _on_circle(particle, outer)
    if outer < 1.001 * inner:  # the difference of two potentials would lose its digits
        rise = -work_over_short_stretch(particle.law.force, inner, outer)
    else:
        rise = particle.law.potential(outer) - particle.law.potential(inner)
    if not 0 < rise < math.inf:
        raise SolverError("no orbit has these apsides: the potential must be higher at the outer one.")
    speed = inner * math.sqrt(2 * rise / (particle.mass * (outer - inner) * (outer + inner)))
    return InitialConditions(outer, 0.0, speed, particle.energy_at(outer, speed), expected_periapsis=inner)


def _from_infinity(particle: Particle, speed: float, impact_parameter: float) -> InitialConditions:
    """A start far out, with E = V(∞) + m v²/2 and l = m v b as at infinity, so that no tail is cut off.

    The speed v > 0 is in m/s and the impact parameter b in m. Needs a finite V(∞).
    """
    at_infinity = require_finite(particle.law.potential_at_infinity, "the potential at infinity")
    kinetic = particle.mass * speed * speed / 2
    field_is_strong = np.abs(particle.law.potentials(SEARCH_RADII) - at_infinity) > kinetic / 4
    if field_is_strong[-1]:
        raise SolverError("the potential dies away too slowly for a particle to come in from infinity.")
    field_range = float(SEARCH_RADII[field_is_strong].max(initial=0.0))
    r = 4 * max(abs(impact_parameter), field_range) or 1.0

    energy = at_infinity + kinetic
    l = particle.mass * speed * impact_parameter
    inward_speed = particle.radial_speed(r, energy, l) or 0.0
    return InitialConditions(r, -inward_speed, speed * abs(impact_parameter) / r, energy)


def _from_energy(particle: Particle, fields: Fields) -> InitialConditions | None:
    """An inward start with the given E and l, at the given radius or else at one that they allow."""
    energy = read_number(fields, "energy")
    l = abs(read_number(fields, "angular_momentum"))
    radius_is_given = "radius" in fields
    r = read_positive(fields, "radius") if radius_is_given else _allowed_radius(particle, energy, l)
    if r is None:
        return None
    inward_speed = particle.radial_speed(r, energy, l)
    if inward_speed is None:
        return None
    tangential = particle.tangential_speed(r, l)
    # An energy right to rounding fixes the radius of a circle only to the root of that.
    circular = inward_speed == 0 and _force_is_centripetal(particle, r, tangential, 1e-7)
    return InitialConditions(r, -inward_speed, tangential, energy, circular, named_by_problem=radius_is_given)


def _allowed_radius(particle: Particle, energy: float, l: float) -> float | None:
    """A radius in m where E >= V(r) + l²/(2 m r²), or None. All such radii must form one region."""
    circles = circular_radii(particle, l)
    radii = np.sort(np.append(SEARCH_RADII, circles))
    kinetic, scale = particle.energy_budget(energy, l).kinetic_and_scale(radii)
    is_circle = np.isin(radii, circles)
    is_allowed = kinetic > -ROUNDING * scale

    # A kinetic energy that is lost in rounding says nothing, except on a circle.
    is_known = (np.abs(kinetic) > ROUNDING * scale) | is_circle
    radii = radii[is_known]
    is_circle = is_circle[is_known]
    is_allowed = is_allowed[is_known]

    allowed = np.flatnonzero(is_allowed)
    if len(allowed) == 0:
        return None
    first, last = allowed[0], allowed[-1]
    if not is_allowed[first:last].all():
        raise SolverError(
            "this energy allows motion in more than one region: give a radius in the one meant."
        )

    allowed_circles = radii[is_circle & is_allowed]
    if len(allowed_circles):
        return float(allowed_circles[0])
    if first > 0:  # the region's inner edge
        return float(radii[first])
    if last < len(radii) - 1:  # its outer edge
        return float(radii[last])
    return 1.0  # every radius is allowed
