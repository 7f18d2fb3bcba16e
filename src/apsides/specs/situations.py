"""The physical situation of a problem, and what can be asked of it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..errors import Place, SpecError
from ..expressions.dimensional import NonQuantity
from ..expressions.tree import Name, Negative, Product, Quotient, names_in
from ..expressions.units import dimension as dim
from ..expressions.units.dimension import (
    ENERGY,
    FORCE,
    FREQUENCY,
    LENGTH,
    MASS,
    NUMBER,
    SPEED,
    TIME,
    Dimension,
)
from .formulas import Formula
from .schema import Situated
from .solver_functions import Signature, signature
from .validation import Schema
from .yaml_file import Document, Trail

_STARTS = ("apsides", "launch", "incoming", "circular", "energy", "angular_momentum", "radius")
# Setting one key of a group in a part clears the rest of that group.
_RIVALS: dict[str, list[tuple[str, ...]]] = {
    "orbit": [("potential", "force", "gravity"), _STARTS],
    "well": [("potential", "force"), ("velocity", "energy")],
}
_RIVALS["bodies"] = [("start",)]


@dataclass(frozen=True)
class Situation:
    """`fields` is flat: `mass`, `launch.speed`, `apsides.0`, `start.1.position.0`."""

    kind: str  # orbit, well or bodies
    fields: Mapping[str, Formula]
    place: Place
    coordinate: str = "r"

    def own_names(self, field: str) -> frozenset[str]:
        """The names that are variables of this field, rather than values of the problem."""
        if field not in ("potential", "force"):
            return frozenset()
        return frozenset({"r", "m_i", "m_j"} if self.kind == "bodies" else {self.coordinate})

    def has(self, key: str) -> bool:
        return any(field.partition(".")[0] == key for field in self.fields)

    def changed_by(self, other: "Situation") -> "Situation":
        if other.kind != self.kind:
            return other
        cleared = {key for group in _RIVALS[self.kind] if any(map(other.has, group)) for key in group}
        if self.has("angular_momentum") and not any(map(other.has, _STARTS[:4])):
            cleared -= set(_STARTS)
        kept = {
            name: formula for name, formula in self.fields.items() if name.partition(".")[0] not in cleared
        }
        if self.has("gravity"):
            kept.setdefault("mass", self._under_gravity().fields["mass"])
        return replace(other, fields={**kept, **other.fields}, coordinate=other.coordinate or self.coordinate)

    def completed(self) -> "Situation":
        def need(*keys: str) -> None:
            if sum(map(self.has, keys)) != 1:
                which = keys[0] if len(keys) == 1 else f"exactly one of {', '.join(keys)}"
                raise SpecError(self.place, f"this needs {which}.")

        if self.kind == "bodies":
            need("start")
            return self
        if self.has("gravity"):
            need("potential", "force", "gravity")
            return self._under_gravity().completed()
        need("potential", "force")
        need("mass")
        if self.kind == "well":
            need("position")
            if self.has("velocity"):
                need("velocity", "energy")
            return replace(self, coordinate=self.coordinate or "x")
        need("apsides", "launch", "incoming", "circular", "angular_momentum")
        if self.has("energy") or self.has("radius"):
            need("angular_momentum")
        return self

    def _under_gravity(self) -> "Situation":
        fields = dict(self.fields)
        gravity = fields.pop("gravity")
        mass = fields.setdefault("mass", Formula.parse("1 kg", gravity.place, ()))
        if "r" in names_in(gravity.tree) | names_in(mass.tree):
            raise SpecError(gravity.place, "r is the orbit's own radius here. Give your value another name.")
        potential = Negative(Quotient(Product((gravity.tree, mass.tree)), Name("r")))
        return replace(self, fields={"potential": Formula(potential, gravity.place), **fields})

    def wanted_dimension(self, field: str, coordinate: Dimension) -> Dimension:
        """`coordinate` is a length, or a pure number for a pendulum's angle."""
        if self.kind == "well":
            velocity = coordinate.over(TIME)
            by_key = {"force": ENERGY.over(coordinate), "mass": ENERGY.over(velocity.power(2))}
            return (by_key | {"position": coordinate, "velocity": velocity}).get(field, ENERGY)
        return next(_DIMENSIONS[key] for key in reversed(field.split(".")) if key in _DIMENSIONS)


_DIMENSIONS = {
    **dict.fromkeys(["apsides", "radius", "circular", "impact_parameter", "position"], LENGTH),
    **dict.fromkeys(["potential", "energy"], ENERGY),
    **dict.fromkeys(["speed", "velocity"], SPEED),
    "force": FORCE,
    "mass": MASS,
    "angle": NUMBER,
    "angular_momentum": dim.ANGULAR_MOMENTUM,
    "field": dim.ACCELERATION,
    "drag": FREQUENCY,
}


def situation_in(
    written: Situated, document: Document, trail: Trail, names: Iterable[str]
) -> Situation | None:
    kinds = [kind for kind in ("orbit", "well", "bodies") if getattr(written, kind)]
    if len(kinds) > 1:
        raise SpecError(document.place(*trail, kinds[1]), f"give {kinds[0]} or {kinds[1]} here, not both.")
    return (
        situation_of(kinds[0], getattr(written, kinds[0]), document, (*trail, kinds[0]), names)
        if kinds
        else None
    )


def situation_of(
    kind: str, written: Schema, document: Document, trail: Trail, names: Iterable[str]
) -> Situation:
    data = written.model_dump(exclude_none=True)
    coordinate = data.pop("coordinate", "" if kind == "well" else "r")
    fields = {}

    def flatten(value: Any, steps: Trail) -> None:
        if isinstance(value, str):
            fields[".".join(map(str, steps))] = Formula.parse(value, document.place(*trail, *steps), names)
        else:
            for step, item in value.items() if isinstance(value, dict) else enumerate(value):
                flatten(item, (*steps, step))

    flatten(data, ())
    return Situation(kind, fields, document.place(*trail), coordinate)


def _all(sort: Dimension | NonQuantity, names: str, **takes: Dimension) -> dict[str, Signature]:
    return dict.fromkeys(names.split(), signature(sort, **takes))


_ORBIT = {
    **_all(NonQuantity.WORD, "motion"),
    **_all(NonQuantity.CONDITION, "bound captured stable closed"),
    **_all(LENGTH, "r_min r_max semi_major_axis"),
    **_all(NUMBER, "eccentricity apsidal_angle precession deflection"),
    **_all(ENERGY, "energy mean_kinetic mean_potential"),
    **_all(dim.ANGULAR_MOMENTUM, "angular_momentum"),
    **_all(Dimension(0, 2, -1), "areal_velocity"),
    **_all(TIME, "radial_period orbital_period"),
    **_all(FREQUENCY, "radial_frequency orbital_frequency"),
    **_all(SPEED, "speed speed_at_infinity"),
    **_all(SPEED, "speed_at radial_speed_at", r=LENGTH),
    **_all(TIME, "time_to", r=LENGTH),
    **_all(NUMBER, "angle_to", r=LENGTH),
    **_all(LENGTH, "radius_at_time", t=TIME),
    **_all(NUMBER, "angle_at_time", t=TIME),
    **_all(LENGTH, "radius_at_angle", theta=NUMBER),
    **_all(TIME, "time_at_angle", theta=NUMBER),
    **_all(LENGTH, "stable_radius unstable_radius"),
    **_all(ENERGY, "barrier_height"),
    **_all(Dimension(1, 0, -2), "stiffness"),
    "mean": signature(None, f=None),
}
_SOLVED_ONLY = {
    **_all(ENERGY, "effective_potential virial"),
    **_all(NonQuantity.CONDITION, "circular_condition"),
}
_SIMULATED_ONLY = {
    **_all(ENERGY, "effective_potential_at", r=LENGTH),
    **_all(dim.ACCELERATION, "radial_acceleration_at", r=LENGTH),
    **_all(ENERGY, "mean_kinetic_until mean_potential_until", t=TIME),
    **_all(LENGTH, "x y", t=TIME),
    **_all(SPEED, "vx vy", t=TIME),
}
_BODIES = {
    **_all(LENGTH, "x y", body=NUMBER, t=TIME),
    **_all(SPEED, "vx vy", body=NUMBER, t=TIME),
    **_all(LENGTH, "separation", t=TIME),
    **_all(ENERGY, "kinetic potential mean_kinetic_until mean_potential_until", t=TIME),
    **_all(LENGTH, "r_min r_max"),
    **_all(TIME, "radial_period orbital_period"),
    **_all(TIME, "time_to", separation=LENGTH),
    **_all(TIME, "landing_time", body=NUMBER),
    **_all(ENERGY, "energy mean_kinetic mean_potential"),
    **_all(dim.ANGULAR_MOMENTUM, "angular_momentum"),
    **_all(NonQuantity.CONDITION, "bound"),
}


def _well(coordinate: Dimension) -> dict[str, Signature]:
    return {
        **_all(NonQuantity.CONDITION, "bound stable"),
        **_all(coordinate, "x_min x_max equilibrium"),
        **_all(TIME, "period"),
        **_all(FREQUENCY, "frequency small_frequency"),
        **_all(ENERGY, "energy mean_kinetic mean_potential"),
        **_all(coordinate.over(TIME), "speed_at", x=coordinate),
        **_all(TIME, "time_to", x=coordinate),
        "mean": signature(None, f=None),
    }


def quantities(kind: str, *, simulated: bool, coordinate: Callable[[], Dimension]) -> dict[str, Signature]:
    """What `orbit.X`, `well.X` or `simulated.X` may name."""
    if kind == "orbit":
        return _ORBIT | (_SIMULATED_ONLY if simulated else _SOLVED_ONLY)
    return _well(coordinate()) if kind == "well" else _BODIES if simulated else {}
