"""The rules for powers, and for how far an exponent without brackets reaches."""

from ...tree import EULER, ONE, Either, Negative, Node, Number, Power, Quotient
from ..ambiguity import DOUBTFUL, RankedTree, either
from ..tokens import CLOSING_BRACKET
from .cursor import MOST_UNBRACKETED_FACTORS, STARTS_FACTOR, TokenCursor
from .measures import read_measure
from .unbracketed import TrailingFactor, followed_by, possible_reaches


def read_power(cursor: TokenCursor) -> Node:
    """A primary, with its exponent if it has one. In an author's formula, also a number with its unit."""
    base = cursor.read_primary()
    kind = cursor.next.kind
    if kind == "unit" and cursor.strict and cursor.peek(-2).kind != "^":
        return read_measure(cursor, base)
    if kind != "^":
        return base
    cursor.take()
    is_bracketed = cursor.next.kind in CLOSING_BRACKET
    exponent = read_exponent(cursor)
    if is_bracketed or cursor.strict:
        return Power(base, exponent)
    if base == EULER:
        return _read_rest_of_exponential(cursor, exponent)
    return _read_rest_of_fractional_power(cursor, base, exponent)


def read_exponent(cursor: TokenCursor) -> Node:
    """One signed factor, one level deeper. It also serves for each factor of an unbracketed argument."""
    cursor.go_deeper()
    is_negative = cursor.take_signs()
    outside = cursor.slash_ends_operand
    cursor.slash_ends_operand = True
    cursor.exponent_start = cursor.position
    exponent = read_power(cursor)
    cursor.slash_ends_operand = outside
    cursor.depth -= 1
    if is_negative:
        return Negative(exponent)
    return exponent


def read_unspaced_factors(cursor: TokenCursor) -> list[TrailingFactor]:
    """The factors that follow with no space, up to a function: the `/s` of `e^-r/s`, the `t` of `cos ωt`."""
    trailing: list[TrailingFactor] = []
    while not cursor.next.spaced:
        after_slash = _is_unspaced_slash(cursor)
        is_symbol = cursor.next.kind == "atom" and not isinstance(cursor.next.atom, Number)
        if not after_slash and not is_symbol:
            break
        if len(trailing) == MOST_UNBRACKETED_FACTORS:
            cursor.refuse("It is unclear how far this reaches", "Use brackets.")
        if after_slash:
            cursor.take()
        trailing.append(TrailingFactor(read_exponent(cursor), after_slash))
    return trailing


def _is_unspaced_slash(cursor: TokenCursor) -> bool:
    """Whether the next token is a slash that may belong to an unbracketed exponent or argument."""
    if cursor.next.kind != "/" or cursor.slash_ends_operand:
        return False
    divisor = cursor.peek(1)
    return not divisor.spaced and divisor.kind != "function"


def _read_rest_of_exponential(cursor: TokenCursor, exponent: Node) -> Node:
    """`e^-r/s` and `e^2x`: the exponent may go on for as long as there is no space."""
    readings = []
    for reach in possible_reaches(exponent, read_unspaced_factors(cursor)):
        tree = followed_by(Power(EULER, reach.inside), reach.left_over)
        readings.append(RankedTree(tree, 0))
    return either(readings)


def _read_rest_of_fractional_power(cursor: TokenCursor, base: Node, exponent: Node) -> Node:
    """`a^3/2` is a³/2. Where only a^(3/2) would make sense, the student is asked."""
    power = Power(base, exponent)
    top = exponent.operand if isinstance(exponent, Negative) else exponent
    bottom = _bottom_of_fraction(cursor, top)
    if bottom is None:
        return power

    following = cursor.peek(2).kind
    goes_on = following in ("^", "/") or following in STARTS_FACTOR
    if goes_on or cursor.slash_ends_operand:
        if top == ONE:
            cursor.refuse("The power is unclear", "Put a fractional power in brackets, as in x^(1/2).")
        return power

    cursor.take()
    cursor.take()
    as_typed = Quotient(power, bottom)
    root = Power(base, Quotient(exponent, bottom))
    if top == ONE:  # nobody writes a first power, but only the dimension can confirm the root
        return Either((root, as_typed), ranks=(0, 0))
    return Either((as_typed, root), ranks=(0, DOUBTFUL))


def _bottom_of_fraction(cursor: TokenCursor, top: Node) -> Number | None:
    """The 2 of `a^3/2`: a number that follows an unspaced slash, and does not go evenly into `top`."""
    if not isinstance(top, Number) or cursor.next.kind != "/":
        return None
    after_slash = cursor.peek(1)
    bottom = after_slash.atom
    if not isinstance(bottom, Number) or cursor.next.spaced or after_slash.spaced:
        return None
    if bottom.value == 0 or top.value % bottom.value == 0:
        return None
    return bottom
