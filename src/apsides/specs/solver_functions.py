"""The closed-form solver as functions that a spec can call, each with its dimensions."""

from collections.abc import Callable
from dataclasses import dataclass
from math import cos, sin
from typing import Any

from .. import closed_form
from ..closed_form import Conic
from ..errors import ExpressionError
from ..expressions.dimensional import DimensionOrKind, Dimensions, NonQuantity
from ..expressions.numerals import round_to_figures
from ..expressions.printing.plain import to_text
from ..expressions.tree import Node
from ..expressions.units import dimension as dim
from ..expressions.units.dimension import ENERGY, FORCE_CONSTANT, LENGTH, MASS, NUMBER, SPEED, TIME, Dimension


@dataclass(frozen=True)
class Signature:
    """What a function takes, by name, and what it gives."""

    result: DimensionOrKind
    takes: tuple[tuple[str, Dimension | None], ...] = ()

    def __call__(self, dimensions: Dimensions, arguments: tuple[Node, ...]) -> DimensionOrKind:
        if len(arguments) != len(self.takes):
            raise ExpressionError(f"this function takes ({', '.join(name for name, _ in self.takes)}).")
        for argument, (name, wanted) in zip(arguments, self.takes, strict=True):
            own = dimensions.quantity(argument)
            if own and wanted and own != wanted:
                raise ExpressionError(
                    f"{name} must be {wanted.describe()}, but {to_text(argument)} is {own.describe()}"
                )
        return self.result


def signature(result: DimensionOrKind, **takes: Dimension | None) -> Signature:
    return Signature(result, tuple(takes.items()))


def _from_state(k: float, mass: float, radius: float, speed: float, angle: float) -> Conic:
    return Conic.from_state(k, mass, (radius, 0), (speed * cos(angle), speed * sin(angle)))


def _to_figures(value: float, figures: float) -> float:
    if figures not in range(1, 16):
        raise ExpressionError("figures(x, n) needs a whole number n from 1 to 15.")
    return float(round_to_figures(value, int(figures))) if abs(value) < 1e308 else value


def _figures_sort(dimensions: Dimensions, arguments: tuple[Node, ...]) -> DimensionOrKind:
    signature(None, x=None, n=NUMBER)(dimensions, arguments)
    return dimensions.quantity(arguments[0])


_GM = dim.GRAVITATIONAL_PARAMETER
_TABLE: dict[str, tuple[Callable[..., Any], Callable[[Dimensions, tuple[Node, ...]], DimensionOrKind]]] = {
    "figures": (_to_figures, _figures_sort),
    "reduced_mass": (closed_form.reduced_mass, signature(MASS, m_1=MASS, m_2=MASS)),
    "orbital_period": (closed_form.orbital_period, signature(TIME, GM=_GM, a=LENGTH)),
    "circular_speed": (closed_form.circular_speed, signature(SPEED, GM=_GM, r=LENGTH)),
    "escape_speed": (closed_form.escape_speed, signature(SPEED, GM=_GM, r=LENGTH)),
    "eccentric_anomaly": (closed_form.eccentric_anomaly, signature(NUMBER, M=NUMBER, e=NUMBER)),
    "hyperbolic_anomaly": (closed_form.hyperbolic_anomaly, signature(NUMBER, M=NUMBER, e=NUMBER)),
    "parabolic_anomaly": (closed_form.parabolic_anomaly, signature(NUMBER, M=NUMBER)),
    "true_anomaly": (closed_form.true_anomaly, signature(NUMBER, M=NUMBER, e=NUMBER)),
    "mean_anomaly": (closed_form.mean_anomaly, signature(NUMBER, theta=NUMBER, e=NUMBER)),
    "mean_kinetic": (closed_form.mean_kinetic, signature(ENERGY, E=ENERGY, n=NUMBER)),
    "mean_potential": (closed_form.mean_potential, signature(ENERGY, E=ENERGY, n=NUMBER)),
    "is_stable": (closed_form.is_stable, signature(NonQuantity.CONDITION, n=NUMBER)),
    "frequency_ratio": (closed_form.frequency_ratio, signature(NUMBER, n=NUMBER)),
    "apsidal_angle": (closed_form.apsidal_angle, signature(NUMBER, n=NUMBER)),
}
_CONICS: dict[str, tuple[Callable[..., Conic], dict[str, Dimension]]] = {
    "from_energy": (Conic.from_energy, {"E": ENERGY, "l": dim.ANGULAR_MOMENTUM}),
    "from_apsides": (Conic.from_apsides, {"r_min": LENGTH, "r_max": LENGTH}),
    "from_state": (_from_state, {"r": LENGTH, "v": SPEED, "angle": NUMBER}),
}
_ELEMENTS: dict[str, tuple[DimensionOrKind, dict[str, Dimension]]] = {
    **{
        name: (LENGTH, {})
        for name in ("semi_major_axis", "semi_minor_axis", "semi_latus_rectum", "r_min", "r_max")
    },
    **{name: (NUMBER, {}) for name in ("eccentricity", "deflection")},
    "period": (TIME, {}),
    "energy": (ENERGY, {}),
    "angular_momentum": (dim.ANGULAR_MOMENTUM, {}),
    "speed_at_infinity": (SPEED, {}),
    "kind": (NonQuantity.WORD, {}),
    "time_at": (TIME, {"theta": NUMBER}),
    "true_anomaly_at": (NUMBER, {"t": TIME}),
    "radius_at_time": (LENGTH, {"t": TIME}),
}


def _element(make: Callable[..., Conic], count: int, name: str) -> Callable[..., Any]:
    def element(*arguments: float) -> Any:
        found = getattr(make(*arguments[:count]), name)
        return found(*arguments[count:]) if arguments[count:] else found

    return element


_TABLE |= {
    f"{family}.{name}": (
        _element(make, 2 + len(takes), name),
        signature(sort, k=FORCE_CONSTANT, m=MASS, **takes, **more),
    )
    for family, (make, takes) in _CONICS.items()
    for name, (sort, more) in _ELEMENTS.items()
}

VALUES = {name: function for name, (function, _) in _TABLE.items()}
DIMENSIONS = {name: sort for name, (_, sort) in _TABLE.items()}
DIMENSIONS["force_from_orbit"] = signature(dim.FORCE, path=LENGTH, m=MASS, l=dim.ANGULAR_MOMENTUM)
