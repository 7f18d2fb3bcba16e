"""The physical situation of a problem: an orbit, a well or some bodies."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from ..errors import Place, SpecError
from ..expressions.tree import Name, Negative, Product, Quotient, names_in
from ..expressions.units.dimension import (
    ACCELERATION,
    ANGULAR_MOMENTUM,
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
from .faults import SITUATION
from .formulas import Formula

MAIN = ""  # the name of the main situation, among the further orbits

# An orbit starts in one of the whole ways, or else from its constants of motion.
_WHOLE_STARTS = ("apsides", "launch", "incoming", "circular")
_STARTS = (*_WHOLE_STARTS, "energy", "angular_momentum", "radius")
# Setting one key of a group in a part clears the rest of that group.
_RIVALS: dict[str, list[tuple[str, ...]]] = {
    "orbit": [("potential", "force", "gravity"), _STARTS],
    "well": [("potential", "force"), ("velocity", "energy")],
    "bodies": [("start",)],
}
_DIMENSIONS = {
    **dict.fromkeys(["apsides", "radius", "circular", "impact_parameter", "position"], LENGTH),
    **dict.fromkeys(["potential", "energy"], ENERGY),
    **dict.fromkeys(["speed", "velocity"], SPEED),
    "force": FORCE,
    "mass": MASS,
    "angle": NUMBER,
    "angular_momentum": ANGULAR_MOMENTUM,
    "field": ACCELERATION,
    "drag": FREQUENCY,
}


@dataclass(frozen=True)
class Situation:
    """`fields` is flat: `mass`, `launch.speed`, `apsides.0`, `start.1.position.0`."""

    kind: str  # orbit, well or bodies
    fields: Mapping[str, Formula]
    place: Place
    coordinate: str = "r"
    unit_mass: str = "1 kg"  # for an orbit that states no mass

    def variables_of(self, field: str) -> frozenset[str]:
        """The names that are variables of this field, rather than values of the problem."""
        if field not in ("potential", "force"):
            return frozenset()
        if self.kind == "bodies":
            return frozenset({"r", "m_i", "m_j"})
        return frozenset({self.coordinate})

    def has(self, key: str) -> bool:
        return any(_key_of(field) == key for field in self.fields)

    def has_any(self, keys: Iterable[str]) -> bool:
        return any(self.has(key) for key in keys)

    def changed_by(self, change: "Situation") -> "Situation":
        """This situation, with what a part or a further orbit states in place of its rivals."""
        if change.kind != self.kind:
            return change
        cleared = self._keys_cleared_by(change)
        kept = {field: formula for field, formula in self.fields.items() if _key_of(field) not in cleared}
        if self.has("gravity"):
            kept.setdefault("mass", self._with_gravity_as_potential().fields["mass"])
        return replace(
            change, fields={**kept, **change.fields}, coordinate=change.coordinate or self.coordinate
        )

    def _keys_cleared_by(self, change: "Situation") -> set[str]:
        cleared: set[str] = set()
        for rivals in _RIVALS[self.kind]:
            if change.has_any(rivals):
                cleared.update(rivals)
        # The constants of motion go together, so a change to one of them keeps the others.
        if self.has("angular_momentum") and not change.has_any(_WHOLE_STARTS):
            cleared -= set(_STARTS)
        return cleared

    def completed(self) -> "Situation":
        """The situation as the solver takes it. It is an error if this does not fix the motion."""
        if self.kind == "bodies":
            self._need_one_of("start")
            return self
        if self.has("gravity"):
            self._need_one_of("potential", "force", "gravity")
            return self._with_gravity_as_potential().completed()
        self._need_one_of("potential", "force")
        self._need_one_of("mass")
        if self.kind == "well":
            self._need_one_of("position")
            if self.has("velocity"):
                self._need_one_of("velocity", "energy")
            return replace(self, coordinate=self.coordinate or "x")
        self._need_one_of(*_WHOLE_STARTS, "angular_momentum")
        if self.has("energy") or self.has("radius"):
            self._need_one_of("angular_momentum")
        return self

    def _need_one_of(self, *keys: str) -> None:
        stated = [key for key in keys if self.has(key)]
        if len(stated) == 1:
            return
        if len(keys) == 1:
            raise SpecError(self.place, f"this needs {keys[0]}.", lacks=SITUATION)
        raise SpecError(self.place, f"this needs exactly one of {', '.join(keys)}.", lacks=SITUATION)

    def _with_gravity_as_potential(self) -> "Situation":
        """`gravity` is GM, so V = −GM m / r. The mass is one unit if it is left out."""
        fields = dict(self.fields)
        gravity = fields.pop("gravity")
        mass = fields.setdefault("mass", Formula.parse(self.unit_mass, gravity.place, ()))
        if "r" in names_in(gravity.tree) | names_in(mass.tree):
            raise SpecError(gravity.place, "r is the orbit's own radius here. Give your value another name.")
        force_constant = Product((gravity.tree, mass.tree))
        potential = Negative(Quotient(force_constant, Name("r")))
        return replace(self, fields={"potential": Formula(potential, gravity.place), **fields})

    def wanted_dimension(self, field: str, coordinate: Dimension) -> Dimension:
        """`coordinate` is a length, or a pure number for a pendulum's angle."""
        if self.kind == "well":
            return _dimension_in_well(field, coordinate)
        # The innermost key decides: `launch.speed` is a speed, and `apsides.0` is a length.
        keys = [key for key in field.split(".") if key in _DIMENSIONS]
        return _DIMENSIONS[keys[-1]]


def _key_of(field: str) -> str:
    """The `launch` of `launch.speed`."""
    return field.partition(".")[0]


def _dimension_in_well(field: str, coordinate: Dimension) -> Dimension:
    """For an angle, the force is a torque and the mass is a moment of inertia."""
    velocity = coordinate.over(TIME)
    dimensions = {
        "potential": ENERGY,
        "energy": ENERGY,
        "force": ENERGY.over(coordinate),
        "mass": ENERGY.over(velocity.power(2)),
        "position": coordinate,
        "velocity": velocity,
    }
    return dimensions[field]
