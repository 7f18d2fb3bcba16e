"""The values of a part's symbols, and of their derivatives, on the simulated motion."""

from collections.abc import Mapping
from functools import cached_property
from math import factorial
from typing import NamedTuple

import numpy as np

from ..errors import SpecError
from ..expressions.calculus.varying import TIME, Rate
from ..expressions.tree import Name
from ..expressions.vectors.components import AXES, component_names
from ..specs.formulas import Formula, blame
from ..specs.scope import Scope
from ..specs.situations import MAIN
from ..specs.spec import PartSpec

# A derivative comes from a polynomial through values at these steps to either side.
_STEPS = np.arange(-3, 4)
_STEP = 0.01  # as a share of the variable's scale
# The orbit's x and y axes, in sevenths. Its plane is tilted, so that no component of a vector is always zero.
_TILT = ((2, 3), (3, -6), (6, 2))


class Usual(NamedTuple):
    """What some letters mean on an orbit, unless the part's `verify` says what to measure."""

    names: str
    formula: str
    function_of: str | None = None
    needs_circle: bool = False


_USUAL = [
    Usual("r", "simulated.radius_at_time(t)", function_of="t"),
    Usual("theta phi", "simulated.angle_at_time(t)", function_of="t"),
    Usual("v", "sqrt(simulated.vx(t)^2 + simulated.vy(t)^2)", function_of="t"),
    Usual("r", "simulated.radius_at_angle(theta)", function_of="theta"),
    Usual("u", "1/simulated.radius_at_angle(theta)", function_of="theta"),
    Usual("V_eff", "simulated.effective_potential_at(r)", function_of="r"),
    Usual("E", "simulated.energy"),
    Usual("l L", "simulated.angular_momentum"),
    Usual("T", "simulated.orbital_period"),
    Usual("r", "simulated.r_min", needs_circle=True),
    Usual("v", "simulated.speed", needs_circle=True),
    Usual("omega", "simulated.orbital_frequency", needs_circle=True),
    Usual("r_p r_min", "simulated.r_min"),
    Usual("r_a r_max", "simulated.r_max"),
    Usual("v_p", "simulated.speed_at(simulated.r_min)"),
    Usual("v_a", "simulated.speed_at(simulated.r_max)"),
    Usual("v_inf", "simulated.speed_at_infinity"),
    Usual("a", "simulated.semi_major_axis"),
    Usual("e", "simulated.eccentricity"),
]


def measurements_of(scope: Scope, part_spec: PartSpec) -> dict[str, Formula]:
    """How each symbol is measured: as the part says, or else by the usual meaning of its letter."""
    if part_spec.measurements:
        return dict(part_spec.measurements)
    orbit = part_spec.situations.get(MAIN)
    if orbit is None or orbit.kind != "orbit" or part_spec.written.conceptual:
        return {}
    taken = inputs_of_situations(scope) | scope.shadowed
    found = {}
    for usual in _USUAL:
        formula = Formula.parse(usual.formula, part_spec.place, scope.symbols)
        for name in usual.names.split():
            symbol = scope.declared.get(name)
            if symbol is None or symbol.is_vector or name in taken or symbol.function_of != usual.function_of:
                continue
            has_its_dimension = symbol.dimension is None or _has_dimension(scope, formula, name)
            if has_its_dimension and (orbit.has("circular") or not usual.needs_circle):
                found[name] = formula
    if "r" not in taken:
        found |= _position_vector(scope, part_spec)
    return found


def _position_vector(scope: Scope, part_spec: PartSpec) -> dict[str, Formula]:
    """The components of a vector r of t. Where the part names axes, it may mean the orbit to lie in their plane."""
    r = scope.declared.get("r")
    has_axes = any(f"{axis}_hat" in scope.symbols for axis in AXES)
    if r is None or not r.is_vector or r.function_of != TIME or has_axes:
        return {}
    radius, angle = "simulated.radius_at_time(t)", "simulated.angle_at_time(t)"
    found = {}
    for name, (along_x, along_y) in zip(component_names("r"), _TILT, strict=True):
        text = f"{radius}*({along_x}*cos({angle}) + {along_y}*sin({angle}))/7"
        found[name] = Formula.parse(text, part_spec.place, scope.symbols)
    return found


def _has_dimension(scope: Scope, formula: Formula, name: str) -> bool:
    try:
        return scope.dimension(formula) == scope.declared[name].dimension
    except SpecError:
        return False


def inputs_of_situations(scope: Scope) -> set[str]:
    """The symbols that must have values before anything can be simulated."""
    names: set[str] = set()
    for situation in scope.situations.values():
        for field, formula in situation.fields.items():
            names |= scope.symbols_in(formula.tree) - situation.variables_of(field)
    return names


class Measurer:
    """Measures symbols on one motion. `scope` has a value for each symbol that the motion starts from."""

    def __init__(self, scope: Scope, measurements: Mapping[str, Formula]) -> None:
        self.scope = scope
        self.measurements = measurements
        # By name and place. A symbol's derivatives all need its values at the same few places.
        self._known: dict[tuple[str, frozenset[tuple[str, float]]], float] = {}
        self.time_scale = self._first_that_can_be_measured(
            "simulated.radius_at_time(0)/simulated.speed", "simulated.radial_period/6", "simulated.period/6"
        )

    def _first_that_can_be_measured(self, *texts: str) -> float:
        assert self.scope.part_spec
        for text in texts:
            try:
                return self.scope.number(Formula.parse(text, self.scope.part_spec.place, ()))
            except SpecError:
                continue
        return 1.0

    def period(self) -> float:
        """The time over which an average is taken."""
        assert self.scope.part_spec
        return self.scope.number(Formula.parse("simulated.radial_period", self.scope.part_spec.place, ()))

    def knows(self, name: str, at: Mapping[str, float]) -> bool:
        return name in at or name in self.measurements or self.scope.is_fixed(name)

    def value(self, name: str, at: Mapping[str, float], waiting: tuple[str, ...] = ()) -> float:
        """`at` has the time, or the value of some other variable. One measurement may use another."""
        if name in at:
            return at[name]
        if name not in self.measurements:
            return float(self.scope.evaluate(Name(name)))
        question = (name, frozenset(at.items()))
        if question not in self._known:
            self._known[question] = self._measure(name, at, waiting)
        return self._known[question]

    def _measure(self, name: str, at: Mapping[str, float], waiting: tuple[str, ...]) -> float:
        formula = self.measurements[name]
        if name in waiting:
            raise SpecError(formula.place, f"{name} is needed to measure {name}. Leave it out of `verify`.")
        with blame(formula.place):
            needed = self.scope.symbols_in(formula.tree)
            values = {other: self.value(other, at, (*waiting, name)) for other in needed}
        # A variable that has a value, but does not start the motion, must still move when we differentiate.
        moved = (self.scope.reach(formula.tree) & at.keys()) - self._starting_names
        return self.scope.where(values | {name: at[name] for name in moved}).number(formula)

    @cached_property
    def _starting_names(self) -> set[str]:
        names: set[str] = set()
        for situation in self.scope.situations.values():
            for field, formula in situation.fields.items():
                names |= self.scope.reach(formula.tree) - situation.variables_of(field)
        return names

    def scale_of(self, variable: str, at: Mapping[str, float]) -> float:
        """The change in the variable over which the motion changes noticeably."""
        if variable == TIME:
            return self.time_scale
        is_positive = self.scope.declared[variable].low >= 0
        return abs(self.value(variable, at)) if is_positive else 1.0

    def rate(self, rate: Rate, at: Mapping[str, float]) -> float:
        """A derivative, by finite differences."""
        if rate.order == 0:
            return self.value(rate.symbol, at)
        middle = self.value(rate.variable, at)
        step = _STEP * self.scale_of(rate.variable, at)
        values = [self.value(rate.symbol, {**at, rate.variable: middle + n * step}) for n in _STEPS]
        coefficients = np.polynomial.polynomial.polyfit(_STEPS, values, len(_STEPS) - 1)
        return float(coefficients[rate.order] * factorial(rate.order) / step**rate.order)
