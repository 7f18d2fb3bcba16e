"""`apsides.solve`: a potential and an orbit in, and all that can be said of the motion out."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, fields
from functools import lru_cache
from math import isfinite
from numbers import Real
from typing import Any, cast

from ..errors import ExpressionError, SolverError, did_you_mean
from ..expressions.dimensional import Dimensions, describe
from ..expressions.evaluation import evaluate
from ..expressions.reading.parser import parse_formula
from ..expressions.tree import Measure, Name, Node, Number, names_in, rewrite, substitute, walk
from ..expressions.units import dimension as dim
from ..expressions.units.dimension import Dimension
from .circles import CircularOrbit
from .orbits import Orbit
from .potential import Potential

Value = float | str  # a plain number, or text with a unit

_STARTS: dict[str, dict[str, Dimension] | Dimension] = {
    "energy": dim.ENERGY,
    "angular_momentum": dim.ANGULAR_MOMENTUM,
    "radius": dim.LENGTH,
    "circular": dim.LENGTH,
    "apsides": {"0": dim.LENGTH, "1": dim.LENGTH},
    "launch": {"radius": dim.LENGTH, "speed": dim.SPEED, "angle": dim.NUMBER},
    "incoming": {"speed": dim.SPEED, "impact_parameter": dim.LENGTH},
}
_BOUND = "radial_period apsidal_angle mean_kinetic mean_potential radial_frequency orbital_frequency closed"
_HAS = {"bound": f"r_min r_max {_BOUND}", "unbound": "r_min deflection"}
_MAY_HAVE = {"circular": f"r_min r_max stable {_BOUND}", "unbound": "speed_at_infinity", "plunging": "r_max"}


@dataclass(frozen=True)
class Solution:
    """What the motion lacks is None. Frequencies are angular, and angles in radians."""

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
        return None if self.apsidal_angle is None else self._orbit.precession

    @property
    def circular_orbits(self) -> list[CircularOrbit]:
        """All that have this angular momentum, innermost first."""
        return self._orbit.circular_orbits

    @property
    def barriers(self) -> list[tuple[float, float]]:
        """The radius and height of each maximum of the effective potential."""
        return [
            (c.radius, self._orbit.effective_potential(c.radius))
            for c in self.circular_orbits
            if not c.stable
        ]

    def mean(self, function: str) -> float:
        """The average over time of a formula in r."""
        return self._orbit.mean(_formula(function, frozenset())[0])

    def time_to(self, radius: float) -> float:
        return self._orbit.time_to(radius)

    def angle_to(self, radius: float) -> float:
        return self._orbit.angle_to(radius)

    def to_json(self) -> dict[str, Any]:
        data = {
            name: getattr(self, name) for name in (*(each.name for each in fields(self)[2:]), "precession")
        }
        # An inverse-cube force has no list of circles, but its orbit is still worth reporting.
        with suppress(*([SolverError] if self.motion else [])):
            data["circular_orbits"] = [{"radius": c.radius, "stable": c.stable} for c in self.circular_orbits]
            data["barriers"] = [{"radius": radius, "height": height} for radius, height in self.barriers]
        return {name: value for name, value in data.items() if value is not None}


@lru_cache(maxsize=256)
def _formula(text: str, parameters: frozenset[str]) -> tuple[Node, bool]:
    """The tree, and whether it holds a unit."""
    tree = parse_formula(text, parameters | {"r"})
    for name in sorted(names_in(tree) - parameters - {"r"}):
        raise ExpressionError(
            f'"{name}" has no value.{did_you_mean(name, parameters) or " Give it as a parameter."}'
        )
    Dimensions(dict.fromkeys(parameters | {"r"})).quantity(rewrite(tree, _without_unit))
    return tree, any(isinstance(node, Measure) for node in walk(tree))


def _without_unit(node: Node) -> Node | None:
    return Name("r") if isinstance(node, Measure) else None


def _amount(name: str, value: object) -> tuple[float, Dimension | None]:
    """A value in SI, with its dimension if it was given a unit."""
    if isinstance(value, str):
        tree, has_unit = _formula(value, frozenset())
        if not names_in(tree) and isfinite(number := float(evaluate(tree))):
            return number, Dimensions().quantity(tree) if has_unit else None
    elif isinstance(value, Real) and not isinstance(value, bool) and -1e308 < cast(float, value) < 1e308:
        return float(value), None
    raise SolverError(f'{name} must be a finite number, or text such as "7000 km".')


def _flattened(start: Mapping[str, Any]) -> dict[str, tuple[object, Dimension]]:
    flat: dict[str, tuple[object, Dimension]] = {}
    for name, value in start.items():
        if name not in _STARTS:
            raise SolverError(
                f'"{name}" is not known.{did_you_mean(name, [*_STARTS, "potential", "parameters"])}'
            )
        wanted = _STARTS[name]
        if isinstance(wanted, Dimension):
            flat[name] = value, wanted
            continue
        if isinstance(value, Sequence) and not isinstance(value, str):
            value = {str(at): item for at, item in enumerate(value)}
        if not isinstance(value, Mapping) or not wanted.keys() - {"angle"} <= value.keys() <= wanted.keys():
            raise SolverError(f"{name} takes {'two radii' if name == 'apsides' else ', '.join(wanted)}.")
        flat |= {f"{name}.{key}": (item, wanted[key]) for key, item in value.items()}
    ways = start.keys() - {"energy", "radius"}
    if len(ways) != 1 or (len(start) > 1 and ways != {"angular_momentum"}):
        raise SolverError(
            "give angular_momentum (and energy and radius), or one of apsides, circular, launch and incoming."
        )
    return flat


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
    text, parameters = potential if force is None else force, {} if parameters is None else parameters
    if not isinstance(text, str) or (potential is not None and force is not None):
        raise SolverError('give a potential or a force, as a formula in r such as "-k/r".')
    if not isinstance(parameters, Mapping) or "r" in parameters:
        raise SolverError("parameters must map names other than r to their values.")
    tree, has_units = _formula(text, frozenset(parameters))
    known = {name: _amount(name, value) for name, value in parameters.items()}
    wanted = _flattened({name: value for name, value in start.items() if value is not None}) | {
        "mass": (mass, dim.MASS)
    }
    values = {}
    for name, (value, dimension) in wanted.items():
        values[name], own = _amount(name, value)
        if own not in (None, dimension):
            raise SolverError(f"{name} is {describe(own)}, where {dimension.describe()} is needed.")
        has_units |= own not in (None, dim.NUMBER)
    if has_units or any(own for _, own in known.values()):
        has_units = True
        _check_dimension(tree, known, dim.ENERGY if force is None else dim.FORCE)
    tree = substitute(tree, {name: Number(value) for name, (value, _) in known.items()})
    orbit = Orbit(Potential(tree) if force is None else Potential.of_force(tree), values.pop("mass"), values)
    if "angular_momentum" in values and "energy" not in values:
        _ = orbit.circular_orbits
        return Solution(orbit, has_units, angular_momentum=orbit.angular_momentum)
    found = {name: getattr(orbit, name) for name in _HAS.get(orbit.motion, "").split()}
    for name in _MAY_HAVE.get(orbit.motion, "").split():
        with suppress(SolverError):
            found[name] = getattr(orbit, name)
    return Solution(orbit, has_units, orbit.motion, orbit.energy, orbit.angular_momentum, **found)


def _check_dimension(
    tree: Node, known: Mapping[str, tuple[float, Dimension | None]], wanted: Dimension
) -> None:
    numbers = {name: value for name, (value, _) in known.items()}

    def exponent(node: Node) -> float | None:
        return None if "r" in names_in(node) else float(evaluate(node, numbers))

    own = Dimensions({**{name: own for name, (_, own) in known.items()}, "r": dim.LENGTH}, exponent).quantity(
        tree
    )
    if own not in (None, wanted):
        raise SolverError(
            f"the formula is {describe(own)}, where {wanted.describe()} is needed. Check its units."
        )
