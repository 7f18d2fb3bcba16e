"""How an amount was written: the digits that give its figures, and the unit that it is in."""

from ...expressions.tree import (
    Call,
    Constant,
    Measure,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    rewrite,
    walk,
)
from ...expressions.units.unit import NO_UNIT, Unit, unit_of


def with_one_unit(tree: Node) -> Node:
    """`(7.66 km)/s` as 7.66 km/s."""
    match tree:
        case Negative(operand):
            return Negative(with_one_unit(operand))
        case Measure(Negative(Measure() as inner), unit):
            return Negative(with_one_unit(Measure(inner, unit)))
        case Measure(Measure(magnitude, inner_unit), unit):
            combined = unit_of(inner_unit.factors + unit.factors)
            return with_one_unit(Measure(magnitude, combined))
    return tree


def numeral_in(tree: Node) -> str:
    """The digits that give an amount's figures, where it is one number and perhaps a power of ten."""
    match tree:
        case Number(_, text):
            return text
        case Negative(inner) | Measure(inner, _) | Quotient(inner, Measure(Number(1, "1"), _)):
            return numeral_in(inner)
        case Product((inner, scale)) if (power := _power_of_ten(scale)) is not None:
            digits, _, exponent = numeral_in(inner).partition("e")
            if digits:
                return f"{digits}e{int(exponent or 0) + power}"
    return ""


def _power_of_ten(tree: Node) -> int | None:
    """The n of `10^n`, which may have a unit after it."""
    match tree:
        case Measure(inner, _):
            return _power_of_ten(inner)
        case Power(Number(10), Number(power)) if power in range(100):
            return int(power)
        case Power(Number(10), Negative(Number(power))) if power in range(100):
            return -int(power)
    return None


def leading_unit(tree: Node) -> Unit:
    """The unit that the amount is given in. Degrees inside a sine are used up, and do not count."""
    if isinstance(tree, Measure):
        return tree.unit
    if isinstance(tree, Quotient):
        above = leading_unit(tree.numerator)
        below = leading_unit(tree.denominator)
        if not below.factors:
            return above
        inverted = tuple((symbol, -power) for symbol, power in below.factors)
        return unit_of(above.factors + inverted)
    for node in walk(rewrite(tree, _hide_function)):
        if isinstance(node, Measure):
            return node.unit
    return NO_UNIT


def _hide_function(node: Node) -> Node | None:
    """A pure number, in place of a function that uses up its argument's unit."""
    if isinstance(node, Call) and node.function not in ("sqrt", "abs"):
        return Constant("e")
    return None
