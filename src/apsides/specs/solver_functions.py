"""The closed-form solver as functions that a spec can call, each with its dimensions."""

from collections.abc import Callable
from math import cos, sin
from typing import Any, NamedTuple

from .. import closed_form
from ..closed_form import Conic
from ..errors import ExpressionError
from ..expressions.dimensional import DimensionOrKind, DimensionRule, Dimensions, NonQuantity
from ..expressions.numerals import round_to_figures
from ..expressions.tree import Node
from ..expressions.units.dimension import (
    ANGULAR_MOMENTUM,
    ENERGY,
    FORCE,
    FORCE_CONSTANT,
    GRAVITATIONAL_PARAMETER,
    LENGTH,
    MASS,
    NUMBER,
    SPEED,
    TIME,
)
from .signatures import Signature, signature

_TOO_LARGE_TO_ROUND = 1e308
_GM = GRAVITATIONAL_PARAMETER


class _SolverFunction(NamedTuple):
    compute: Callable[..., Any]
    dimension_rule: DimensionRule


class _ConicFamily(NamedTuple):
    """One way to state a conic."""

    make: Callable[..., Conic]
    signature: Signature  # of `make`


def _to_figures(value: float, figures: float) -> float:
    if figures not in range(1, 16):
        raise ExpressionError("figures(x, n) needs a whole number n from 1 to 15.")
    if abs(value) < _TOO_LARGE_TO_ROUND:
        return float(round_to_figures(value, int(figures)))
    return value


def _dimension_of_figures(dimensions: Dimensions, arguments: tuple[Node, ...]) -> DimensionOrKind:
    """`figures(x, n)` has the dimension of x."""
    signature(None, x=None, n=NUMBER).check(dimensions, arguments)
    return dimensions.quantity(arguments[0])


def _conic_from_launch(k: float, mass: float, radius: float, speed: float, angle: float) -> Conic:
    """`angle` is between the velocity and the outward radius, in radians."""
    position = (radius, 0)
    velocity = (speed * cos(angle), speed * sin(angle))
    return Conic.from_state(k, mass, position, velocity)


_PLAIN_FUNCTIONS = {
    "figures": _SolverFunction(_to_figures, _dimension_of_figures),
    "reduced_mass": _SolverFunction(closed_form.reduced_mass, signature(MASS, m_1=MASS, m_2=MASS)),
    "orbital_period": _SolverFunction(closed_form.orbital_period, signature(TIME, GM=_GM, a=LENGTH)),
    "circular_speed": _SolverFunction(closed_form.circular_speed, signature(SPEED, GM=_GM, r=LENGTH)),
    "escape_speed": _SolverFunction(closed_form.escape_speed, signature(SPEED, GM=_GM, r=LENGTH)),
    "eccentric_anomaly": _SolverFunction(
        closed_form.eccentric_anomaly, signature(NUMBER, M=NUMBER, e=NUMBER)
    ),
    "hyperbolic_anomaly": _SolverFunction(
        closed_form.hyperbolic_anomaly, signature(NUMBER, M=NUMBER, e=NUMBER)
    ),
    "parabolic_anomaly": _SolverFunction(closed_form.parabolic_anomaly, signature(NUMBER, M=NUMBER)),
    "true_anomaly": _SolverFunction(closed_form.true_anomaly, signature(NUMBER, M=NUMBER, e=NUMBER)),
    "mean_anomaly": _SolverFunction(closed_form.mean_anomaly, signature(NUMBER, theta=NUMBER, e=NUMBER)),
    "mean_kinetic": _SolverFunction(closed_form.mean_kinetic, signature(ENERGY, E=ENERGY, n=NUMBER)),
    "mean_potential": _SolverFunction(closed_form.mean_potential, signature(ENERGY, E=ENERGY, n=NUMBER)),
    "is_stable": _SolverFunction(closed_form.is_stable, signature(NonQuantity.CONDITION, n=NUMBER)),
    "frequency_ratio": _SolverFunction(closed_form.frequency_ratio, signature(NUMBER, n=NUMBER)),
    "apsidal_angle": _SolverFunction(closed_form.apsidal_angle, signature(NUMBER, n=NUMBER)),
}

# A spec may call any element of any family, as in `from_apsides.period(k, m, r_min, r_max)`.
_CONIC_FAMILIES = {
    "from_energy": _ConicFamily(
        Conic.from_energy, signature(None, k=FORCE_CONSTANT, m=MASS, E=ENERGY, l=ANGULAR_MOMENTUM)
    ),
    "from_apsides": _ConicFamily(
        Conic.from_apsides, signature(None, k=FORCE_CONSTANT, m=MASS, r_min=LENGTH, r_max=LENGTH)
    ),
    "from_state": _ConicFamily(
        _conic_from_launch, signature(None, k=FORCE_CONSTANT, m=MASS, r=LENGTH, v=SPEED, angle=NUMBER)
    ),
}
_CONIC_ELEMENTS = {
    "semi_major_axis": signature(LENGTH),
    "semi_minor_axis": signature(LENGTH),
    "semi_latus_rectum": signature(LENGTH),
    "r_min": signature(LENGTH),
    "r_max": signature(LENGTH),
    "eccentricity": signature(NUMBER),
    "deflection": signature(NUMBER),
    "period": signature(TIME),
    "energy": signature(ENERGY),
    "angular_momentum": signature(ANGULAR_MOMENTUM),
    "speed_at_infinity": signature(SPEED),
    "kind": signature(NonQuantity.WORD),
    "time_at": signature(TIME, theta=NUMBER),
    "true_anomaly_at": signature(NUMBER, t=TIME),
    "radius_at_time": signature(LENGTH, t=TIME),
}


def _conic_function(family: _ConicFamily, element_name: str) -> _SolverFunction:
    """Its first arguments make the conic. Any further one is the element's own, such as a time."""
    conic_takes = family.signature.takes
    element_signature = _CONIC_ELEMENTS[element_name]

    def compute(*arguments: float) -> Any:
        conic = family.make(*arguments[: len(conic_takes)])
        element = getattr(conic, element_name)
        further_arguments = arguments[len(conic_takes) :]
        if further_arguments:
            return element(*further_arguments)
        return element

    return _SolverFunction(
        compute, Signature(element_signature.result, conic_takes + element_signature.takes)
    )


def _all_functions() -> dict[str, _SolverFunction]:
    functions = dict(_PLAIN_FUNCTIONS)
    for family_name, family in _CONIC_FAMILIES.items():
        for element_name in _CONIC_ELEMENTS:
            functions[f"{family_name}.{element_name}"] = _conic_function(family, element_name)
    return functions


_FUNCTIONS = _all_functions()
VALUES = {name: function.compute for name, function in _FUNCTIONS.items()}
DIMENSIONS = {name: function.dimension_rule for name, function in _FUNCTIONS.items()}
# This one takes a formula, not numbers, so a scope works out its value.
DIMENSIONS["force_from_orbit"] = signature(FORCE, path=LENGTH, m=MASS, l=ANGULAR_MOMENTUM)
