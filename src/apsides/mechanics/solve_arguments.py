"""The arguments of `apsides.solve`, read into SI numbers and checked for their dimensions."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import isfinite
from numbers import Real
from typing import Any, NamedTuple, cast

from ..errors import ExpressionError, SolverError, did_you_mean
from ..expressions.dimensional import Dimensions, describe
from ..expressions.evaluation import evaluate
from ..expressions.reading.parser import parse_formula
from ..expressions.tree import (
    Measure,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    names_in,
    rewrite,
    substitute,
    walk,
)
from ..expressions.units import dimension as dim
from ..expressions.units.dimension import Dimension

# The arguments that state an orbit, each with its dimension or with those of its parts.
_SINGLE_ARGUMENTS = {
    "energy": dim.ENERGY,
    "angular_momentum": dim.ANGULAR_MOMENTUM,
    "radius": dim.LENGTH,
    "circular": dim.LENGTH,
}
_COMPOUND_ARGUMENTS = {
    "apsides": {"0": dim.LENGTH, "1": dim.LENGTH},
    "launch": {"radius": dim.LENGTH, "speed": dim.SPEED, "angle": dim.NUMBER},
    "incoming": {"speed": dim.SPEED, "impact_parameter": dim.LENGTH},
}
_OPTIONAL_PARTS = {"angle"}
# A formula of these alone is surely a quantity.
_ARITHMETIC = {Number, Name, Negative, Sum, Product, Quotient, Power}


class StatedOrbit(NamedTuple):
    """All that a call of `solve` states, in SI."""

    law: Node  # V(r) or F(r), with the values of its parameters put in
    mass: float
    fields: dict[str, float]  # as `Orbit` takes them: `energy`, `launch.speed` and so on
    has_units: bool


class RadialFormula(NamedTuple):
    """A formula in r and some parameters, and whether a unit is written in it."""

    tree: Node
    has_units: bool


class _ValueInSI(NamedTuple):
    number: float
    dimension: Dimension | None  # None if it was given without a unit


class _UnreadValue(NamedTuple):
    given: object
    needs: Dimension


def read_stated_orbit(
    law: str,
    law_dimension: Dimension,
    parameters: Mapping[str, object],
    mass: object,
    start: Mapping[str, Any],
) -> StatedOrbit:
    """Read every value. Once any of them has a unit, the law must have its proper dimension."""
    formula = read_radial_formula(law, frozenset(parameters))
    constants = {name: _read_value(name, given) for name, given in parameters.items()}
    unread = _flatten_start(start) | {"mass": _UnreadValue(mass, dim.MASS)}
    values = {name: _read_with_dimension(name, value) for name, value in unread.items()}

    has_units = (
        formula.has_units
        or any(constant.dimension is not None for constant in constants.values())
        # An angle in degrees does not make the other numbers SI.
        or any(value.dimension not in (None, dim.NUMBER) for value in values.values())
    )
    if has_units:
        _check_dimension_of_law(formula.tree, constants, law_dimension)

    tree = substitute(formula.tree, {name: Number(constant.number) for name, constant in constants.items()})
    fields = {name: value.number for name, value in values.items() if name != "mass"}
    return StatedOrbit(tree, values["mass"].number, fields, has_units)


# Formulas


@lru_cache(maxsize=256)
def read_radial_formula(text: str, parameters: frozenset[str] = frozenset()) -> RadialFormula:
    """Parse a formula whose only names are r and these parameters."""
    known_names = parameters | {"r"}
    tree = parse_formula(text, known_names)
    nodes = list(walk(tree))
    unknown_names = {node.name for node in nodes if isinstance(node, Name)} - known_names
    if unknown_names:
        name = min(unknown_names)
        advice = did_you_mean(name, parameters) or " Give it as a parameter."
        raise ExpressionError(f'"{name}" has no value.{advice}')
    kinds = set(map(type, nodes))
    formula = RadialFormula(tree, has_units=Measure in kinds)
    if not kinds <= _ARITHMETIC:
        _refuse_condition(formula, known_names)
    return formula


def _refuse_condition(formula: RadialFormula, names: frozenset[str]) -> None:
    """Refuse a formula such as r > 1, which is no quantity. Its units are hidden, to be checked later."""

    def hide_unit(node: Node) -> Node | None:
        return Name("r") if isinstance(node, Measure) else None

    tree = rewrite(formula.tree, hide_unit) if formula.has_units else formula.tree
    all_unknown = Dimensions(dict.fromkeys(names))
    all_unknown.quantity(tree)


def _check_dimension_of_law(law: Node, constants: Mapping[str, _ValueInSI], needed: Dimension) -> None:
    """Refuse a potential that is not an energy, or a force that is not a force."""
    numbers = {name: constant.number for name, constant in constants.items()}
    dimensions = {name: constant.dimension for name, constant in constants.items()}

    def value_of_exponent(exponent: Node) -> float | None:
        if "r" in names_in(exponent):
            return None
        return float(evaluate(exponent, numbers))

    found = Dimensions({**dimensions, "r": dim.LENGTH}, value_of_exponent).quantity(law)
    if found not in (None, needed):
        raise SolverError(
            f"the formula is {describe(found)}, where {needed.describe()} is needed. Check its units."
        )


# Values


def _read_value(name: str, given: object) -> _ValueInSI:
    """Read a plain number, or text such as "7000 km"."""
    if isinstance(given, str):
        formula = read_radial_formula(given)
        if not names_in(formula.tree):
            number = float(evaluate(formula.tree))
            if isfinite(number):
                dimension = Dimensions().quantity(formula.tree) if formula.has_units else None
                return _ValueInSI(number, dimension)
    elif isinstance(given, (float, Real)) and not isinstance(given, bool):
        if -1e308 < cast(float, given) < 1e308:  # compared first, since a huge integer has no float
            return _ValueInSI(float(given), None)
    raise SolverError(f'{name} must be a finite number, or text such as "7000 km".')


def _read_with_dimension(name: str, unread: _UnreadValue) -> _ValueInSI:
    """Read a value whose unit, if it has one, must be of the dimension that is needed."""
    value = _read_value(name, unread.given)
    if value.dimension not in (None, unread.needs):
        raise SolverError(
            f"{name} is {describe(value.dimension)}, where {unread.needs.describe()} is needed."
        )
    return value


# The ways to state an orbit


def _flatten_start(start: Mapping[str, Any]) -> dict[str, _UnreadValue]:
    """Each value under a name such as `energy` or `launch.speed`. An argument of None is left out."""
    arguments = {name: given for name, given in start.items() if given is not None}
    flat = {}
    for name, given in arguments.items():
        if name in _SINGLE_ARGUMENTS:
            flat[name] = _UnreadValue(given, _SINGLE_ARGUMENTS[name])
        elif name in _COMPOUND_ARGUMENTS:
            flat |= _flatten_parts(name, given)
        else:
            known = [*_SINGLE_ARGUMENTS, *_COMPOUND_ARGUMENTS, "potential", "parameters"]
            raise SolverError(f'"{name}" is not known.{did_you_mean(name, known)}')
    _require_one_way(set(arguments))
    return flat


def _flatten_parts(name: str, given: object) -> dict[str, _UnreadValue]:
    """The parts of `apsides`, `launch` or `incoming`. Those of a list are named by their places."""
    dimensions = _COMPOUND_ARGUMENTS[name]
    if isinstance(given, Sequence) and not isinstance(given, str):
        given = {str(index): item for index, item in enumerate(given)}
    required = dimensions.keys() - _OPTIONAL_PARTS
    if not isinstance(given, Mapping) or not required <= given.keys() <= dimensions.keys():
        parts = "two radii" if name == "apsides" else ", ".join(dimensions)
        raise SolverError(f"{name} takes {parts}.")
    return {f"{name}.{part}": _UnreadValue(item, dimensions[part]) for part, item in given.items()}


def _require_one_way(names: set[str]) -> None:
    """Refuse arguments that state no orbit, or that state it in two ways."""
    ways = names - {"energy", "radius"}
    by_angular_momentum = ways == {"angular_momentum"}
    by_one_argument = len(ways) == 1 and len(names) == 1
    if not (by_angular_momentum or by_one_argument):
        raise SolverError(
            "give angular_momentum (and energy and radius), or one of apsides, circular, launch and incoming."
        )
