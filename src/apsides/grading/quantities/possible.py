"""Which wrong values are physically possible, so that later parts can be marked as following from them."""

from ...expressions.reading.units import parse_unit
from ...expressions.tree import Measure, Node, Number
from ...expressions.units import dimension as dimensions
from ...expressions.units.dimension import Dimension

_ENERGY_PER_MASS = Dimension(length=2, time=-2)

# A slip of prefix moves an answer by a thousand; much further, and it describes some other problem.
FARTHEST = 2000
# Only these may come out with either sign. A negative mass, length, time or eccentricity is impossible.
SIGNED = frozenset(
    {dimensions.ENERGY, dimensions.FORCE, dimensions.ACCELERATION, dimensions.POWER, _ENERGY_PER_MASS}
)
_SPEED_OF_LIGHT = 299792458.0


def is_within_reach(value: float, true: float) -> bool:
    """Whether a slip could have turned the true value into this one."""
    return not true or 1 / FARTHEST <= abs(value / true) <= FARTHEST


def is_too_fast(value: float, dimension: Dimension) -> bool:
    """Whether it is a speed, and no less than that of light."""
    return dimension == dimensions.SPEED and abs(value) >= _SPEED_OF_LIGHT


def is_possible(value: float, true: float, dimension: Dimension, *, is_eccentricity: bool) -> bool:
    """By its sign and its kind, whatever its size. An eccentricity must give the same kind of conic."""
    if not value:
        return False
    if value < 0 < true and dimension not in SIGNED:
        return False
    if is_eccentricity and dimension == dimensions.NUMBER and true != 1:
        return value != 1 and (value < 1) == (true < 1)
    return not is_too_fast(value, dimension)


def as_tree(value: float, dimension: Dimension) -> Node:
    """A value in SI, to stand in a later formula."""
    return Measure(Number(value), parse_unit(dimension.si_unit()))
