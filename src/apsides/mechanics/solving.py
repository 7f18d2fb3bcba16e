"""`apsides.solve`: a potential and an orbit in, and all that can be said of the motion out."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, fields
from typing import Any

from ..errors import SolverError
from ..expressions.units.dimension import ENERGY, FORCE
from .circles import CircularOrbit
from .orbits import Orbit
from .potential import Potential
from .solve_arguments import read_radial_formula, read_stated_orbit

Value = float | str  # a plain number, or text with a unit

_OF_ONE_PERIOD = (
    "radial_period",
    "apsidal_angle",
    "mean_kinetic",
    "mean_potential",
    "radial_frequency",
    "orbital_frequency",
    "closed",
)
# The quantities that each kind of motion must have. A failure to find one is an error.
_ALWAYS_HAS = {
    "bound": ("r_min", "r_max", *_OF_ONE_PERIOD),
    "unbound": ("r_min", "deflection"),
}
# Those that it may lack, as an unstable circle lacks a radial period.
_MAY_HAVE = {
    "circular": ("r_min", "r_max", "stable", *_OF_ONE_PERIOD),
    "unbound": ("speed_at_infinity",),
    "plunging": ("r_max",),
}


@dataclass(frozen=True)
class Solution:
    """What the motion lacks is None. Frequencies are angular, and angles in radians.

    If `has_units`, all values are in SI. Otherwise they are in whatever consistent units were given.
    `Orbit` has the equation for each.
    """

    _orbit: Orbit = field(repr=False)
    has_units: bool = False
    motion: str | None = None
    energy: float | None = None
    angular_momentum: float | None = None
    r_min: float | None = None
    r_max: float | None = None
    stable: bool | None = None
    radial_period: float | None = None
    radial_frequency: float | None = None
    orbital_frequency: float | None = None
    apsidal_angle: float | None = None
    closed: bool | None = None
    mean_kinetic: float | None = None
    mean_potential: float | None = None
    deflection: float | None = None
    speed_at_infinity: float | None = None

    @property
    def precession(self) -> float | None:
        """Twice the apsidal angle, less 2π: the advance of the periapsis in one radial period, in radians."""
        if self.apsidal_angle is None:
            return None
        return self._orbit.precession

    @property
    def circular_orbits(self) -> list[CircularOrbit]:
        """All that have this angular momentum, innermost first."""
        return self._orbit.circular_orbits

    @property
    def barriers(self) -> list[tuple[float, float]]:
        """The radius and height of each maximum of the effective potential."""
        radii = [circle.radius for circle in self.circular_orbits if not circle.stable]
        return [(radius, self._orbit.effective_potential(radius)) for radius in radii]

    def mean(self, function: str) -> float:
        """The average over time of a formula in r. Needs a bound or circular orbit."""
        return self._orbit.mean(read_radial_formula(function).tree)

    def time_to(self, radius: float) -> float:
        """The time to the first arrival at a radius, from the launch or else from periapsis."""
        return self._orbit.time_to(radius)

    def angle_to(self, radius: float) -> float:
        """The angle swept in the time of `time_to`, in radians."""
        return self._orbit.angle_to(radius)

    def to_json(self) -> dict[str, Any]:
        """Every quantity that the motion has, by name."""
        names = [each.name for each in fields(self) if each.name not in ("_orbit", "has_units")]
        data = {name: getattr(self, name) for name in [*names, "precession"]}
        try:
            data["circular_orbits"] = [
                {"radius": circle.radius, "stable": circle.stable} for circle in self.circular_orbits
            ]
            data["barriers"] = [{"radius": radius, "height": height} for radius, height in self.barriers]
        except SolverError:
            # An inverse-cube force has no list of circles, but its orbit is still worth reporting.
            if self.motion is None:
                raise
        return {name: value for name, value in data.items() if value is not None}


def solve(
    *,
    potential: str | None = None,
    force: str | None = None,
    parameters: Mapping[str, Value] | None = None,
    mass: Value = 1.0,
    **start: Any,
) -> Solution:
    """Solves the motion under `potential` or `force`, a formula in r and the `parameters`.

    The orbit is given by `energy`, `angular_momentum` and any `radius` on it; or by one of `apsides`,
    `circular`, `launch` and `incoming`. With `angular_momentum` alone, only the circular orbits are found.
    """
    law = _only_law(potential, force)
    if parameters is None:
        parameters = {}
    if not isinstance(parameters, Mapping) or "r" in parameters:
        raise SolverError("parameters must map names other than r to their values.")

    if force is None:
        stated = read_stated_orbit(law, ENERGY, parameters, mass, start)
        orbit = Orbit(Potential(stated.law), stated.mass, stated.fields)
    else:
        stated = read_stated_orbit(law, FORCE, parameters, mass, start)
        orbit = Orbit(Potential.of_force(stated.law), stated.mass, stated.fields)

    if "angular_momentum" in stated.fields and "energy" not in stated.fields:
        _ = orbit.circular_orbits  # they are all that was asked for, so any error is raised now
        return Solution(orbit, stated.has_units, angular_momentum=orbit.angular_momentum)
    quantities = _quantities_of(orbit)
    return Solution(orbit, stated.has_units, orbit.motion, orbit.energy, orbit.angular_momentum, **quantities)


def _only_law(potential: object, force: object) -> str:
    """The text of the potential or of the force. Exactly one must be given."""
    if isinstance(potential, str) and force is None:
        return potential
    if isinstance(force, str) and potential is None:
        return force
    raise SolverError('give a potential or a force, as a formula in r such as "-k/r".')


def _quantities_of(orbit: Orbit) -> dict[str, Any]:
    """Work out each quantity that this kind of motion has."""
    quantities = {name: getattr(orbit, name) for name in _ALWAYS_HAS.get(orbit.motion, ())}
    for name in _MAY_HAVE.get(orbit.motion, ()):
        with suppress(SolverError):
            quantities[name] = getattr(orbit, name)
    return quantities
