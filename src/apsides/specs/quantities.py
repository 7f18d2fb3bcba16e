"""What `orbit.X`, `well.X` and `simulated.X` may name, each with its dimension."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ..errors import ExpressionError, UndefinedError, did_you_mean
from ..expressions.dimensional import NonQuantity
from ..expressions.units.dimension import (
    ACCELERATION,
    ANGULAR_MOMENTUM,
    ENERGY,
    FREQUENCY,
    LENGTH,
    NUMBER,
    SPEED,
    TIME,
    Dimension,
)
from .faults import SITUATION
from .signatures import Signature, signature
from .situations import Situation


@dataclass(frozen=True)
class MeasuredQuantity:
    """What a name such as `orbit.r_min` asks for."""

    situation: Situation
    quantity: str  # the `r_min`
    signature: Signature
    is_simulated: bool

    @property
    def is_function_of_r(self) -> bool:
        """Whether it is a formula in r, whatever the orbit."""
        return self.quantity in _FUNCTIONS_OF_R

    @property
    def is_time_average(self) -> bool:
        return self.quantity == "mean"


def situation_name_in(name: str) -> str:
    """The `transfer` of `orbit.transfer.speed`. For `orbit.speed` it is empty, as the main situation's name is."""
    _prefix, *middle, _quantity = name.split(".")
    return ".".join(middle)


def measured_quantity(
    name: str, situations: Mapping[str, Situation], coordinate_dimension: Callable[[Situation], Dimension]
) -> MeasuredQuantity:
    """Looks up a name such as `orbit.r_min` or `simulated.transfer.speed`."""
    prefix, *_, quantity = name.split(".")
    is_simulated = prefix == "simulated"
    situation = situations.get(situation_name_in(name))
    if not situation or not (is_simulated or prefix == situation.kind):
        needed = _situation_needed_by(name)
        reason = f"{name} needs a complete {needed}. Add one to the spec or to this part."
        raise UndefinedError(reason, SITUATION)

    if situation.kind == "well":
        known = _well_quantities(coordinate_dimension(situation))
    elif situation.kind == "bodies":
        known = _BODIES
    elif is_simulated:
        known = _ORBIT | _SIMULATED_ONLY
    else:
        known = _ORBIT | _FUNCTIONS_OF_R
    if quantity not in known:
        cure = did_you_mean(quantity, known) or f" There are {', '.join(known)}."
        raise ExpressionError(f"{name} is not something that we can work out.{cure}")
    return MeasuredQuantity(situation, quantity, known[quantity], is_simulated)


def _situation_needed_by(name: str) -> str:
    """In words, for an error."""
    prefix, *middle, _quantity = name.split(".")
    if middle:
        return f'orbit "{middle[0]}" under `orbits`'
    if prefix == "simulated":
        return "orbit"
    return prefix


def _each(result: Dimension | NonQuantity, names: str, **takes: Dimension) -> dict[str, Signature]:
    """The same signature for each of some names, which are parted by spaces."""
    return dict.fromkeys(names.split(), signature(result, **takes))


_AREAL_VELOCITY = Dimension(0, 2, -1)
_STIFFNESS = Dimension(1, 0, -2)

_ORBIT = {
    **_each(NonQuantity.WORD, "motion"),
    **_each(NonQuantity.CONDITION, "bound captured stable closed"),
    **_each(LENGTH, "r_min r_max semi_major_axis"),
    **_each(NUMBER, "eccentricity apsidal_angle precession deflection"),
    **_each(ENERGY, "energy mean_kinetic mean_potential"),
    **_each(ANGULAR_MOMENTUM, "angular_momentum"),
    **_each(_AREAL_VELOCITY, "areal_velocity"),
    **_each(TIME, "radial_period orbital_period"),
    **_each(FREQUENCY, "radial_frequency orbital_frequency"),
    **_each(SPEED, "speed speed_at_infinity"),
    **_each(SPEED, "speed_at radial_speed_at", r=LENGTH),
    **_each(TIME, "time_to", r=LENGTH),
    **_each(NUMBER, "angle_to", r=LENGTH),
    **_each(LENGTH, "radius_at_time", t=TIME),
    **_each(NUMBER, "angle_at_time", t=TIME),
    **_each(LENGTH, "radius_at_angle", theta=NUMBER),
    **_each(TIME, "time_at_angle", theta=NUMBER),
    **_each(LENGTH, "stable_radius unstable_radius"),
    **_each(ENERGY, "barrier_height"),
    **_each(_STIFFNESS, "stiffness"),
    "mean": signature(None, f=None),
}
# Only the solver has these.
_FUNCTIONS_OF_R = {
    **_each(ENERGY, "effective_potential virial"),
    **_each(NonQuantity.CONDITION, "circular_condition"),
}
_SIMULATED_ONLY = {
    **_each(ENERGY, "effective_potential_at", r=LENGTH),
    **_each(ACCELERATION, "radial_acceleration_at", r=LENGTH),
    **_each(ENERGY, "mean_kinetic_until mean_potential_until", t=TIME),
    **_each(LENGTH, "x y", t=TIME),
    **_each(SPEED, "vx vy", t=TIME),
}
# Only the simulator follows several bodies.
_BODIES = {
    **_each(LENGTH, "x y", body=NUMBER, t=TIME),
    **_each(SPEED, "vx vy", body=NUMBER, t=TIME),
    **_each(LENGTH, "separation", t=TIME),
    **_each(ENERGY, "kinetic potential mean_kinetic_until mean_potential_until", t=TIME),
    **_each(LENGTH, "r_min r_max"),
    **_each(TIME, "radial_period orbital_period"),
    **_each(TIME, "time_to", separation=LENGTH),
    **_each(TIME, "landing_time", body=NUMBER),
    **_each(ENERGY, "energy mean_kinetic mean_potential"),
    **_each(ANGULAR_MOMENTUM, "angular_momentum"),
    **_each(NonQuantity.CONDITION, "bound"),
}


def _well_quantities(coordinate: Dimension) -> dict[str, Signature]:
    return {
        **_each(NonQuantity.CONDITION, "bound stable"),
        **_each(coordinate, "x_min x_max equilibrium"),
        **_each(TIME, "period"),
        **_each(FREQUENCY, "frequency small_frequency"),
        **_each(ENERGY, "energy mean_kinetic mean_potential"),
        **_each(coordinate.over(TIME), "speed_at", x=coordinate),
        **_each(TIME, "time_to", x=coordinate),
        "mean": signature(None, f=None),
    }
