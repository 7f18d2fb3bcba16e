"""The rule for a value with a unit."""

from ...tree import Measure, Node, Number, Sum
from ...units.unit import Unit
from ..ambiguity import by_preference
from ..units import parse_unit
from .cursor import TokenCursor


def read_measure(cursor: TokenCursor, magnitude: Node) -> Node:
    """Gives the next token's unit to `magnitude`, and adds any smaller parts, as in `1 h 32 min`."""
    units = cursor.take().units
    larger_parts: list[Node] = []
    while isinstance(cursor.next.atom, Number) and cursor.peek(1).kind == "unit":
        larger_unit = units[0]
        larger_parts.append(Measure(magnitude, larger_unit))
        magnitude = cursor.next.atom
        units = cursor.peek(1).units
        if larger_unit.text == "h" and units[0].text == "m":
            units = (parse_unit("min"),)
        if not _is_fraction_of(larger_unit, magnitude, units[0]):
            cursor.refuse("A second value follows", "Give one value with one unit.")
        cursor.take()
        cursor.take()
    if larger_parts:
        return Sum((*larger_parts, Measure(magnitude, units[0])))
    if cursor.strict:  # an author's formula has just one reading
        return Measure(magnitude, units[0])
    return in_each_unit(magnitude, units)


def in_each_unit(magnitude: Node, units: tuple[Unit, ...]) -> Node:
    """The magnitude with each reading of its unit, the likeliest first."""
    return by_preference([Measure(magnitude, unit) for unit in units])


def _is_fraction_of(larger_unit: Unit, number: Number, unit: Unit) -> bool:
    """Whether `number` of `unit` is less than one of the larger unit, as 32 min is less than an hour."""
    return unit.dimension == larger_unit.dimension and number.value * unit.size < larger_unit.size
