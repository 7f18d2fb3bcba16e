"""The rules for products and quotients, and for how far a denominator reaches."""

from ...tree import PI, Either, Negative, Node, Number, Product, Quotient, names_in, product
from ..ambiguity import RankedTree, by_preference, either
from .cursor import MOST_UNBRACKETED_FACTORS, TokenCursor
from .measures import in_each_unit, read_measure
from .powers import read_power

# Outlines of tokens, with n for a number.
_UNCERTAINTY = "(n)"
_FRACTION = "((n)/(n))"


def read_term(cursor: TokenCursor) -> Node:
    """Products and quotients. A unit applies to all that stands before it, back to the last unit."""
    measures: list[Node] = []  # what already has its unit
    factors = _read_side_by_side(cursor)  # what has been read since
    while True:
        kind = cursor.next.kind
        if kind == "*":
            cursor.take()
            factors += _read_signed_factors(cursor)
        elif kind == "/":
            cursor.take()
            factors = _divide(cursor, measures, factors)
        elif kind == "unit":
            measures.append(read_measure(cursor, product(factors)))
            factors = _read_factors_after_unit(cursor)
        else:
            return product(measures + factors)


def _read_factors_after_unit(cursor: TokenCursor) -> list[Node]:
    """What stands straight after a unit, which may be nothing."""
    if isinstance(cursor.next.atom, Number):
        cursor.refuse("A number with no unit follows", "Give one value with one unit.")
    if cursor.starts_factor():
        return _read_side_by_side(cursor)
    return []


def _divide(cursor: TokenCursor, measures: list[Node], factors: list[Node]) -> list[Node]:
    """Divides a term by what follows a slash, and returns the factors that still have no unit.

    It changes `measures` where the last of them is the numerator, or where the quotient takes a unit.
    """
    below, is_bracketed = _read_below_slash(cursor)
    follows_measure = bool(measures)
    if factors:
        outside, numerator = _split_off_numerator(factors)
    else:
        outside, numerator = [], measures.pop()

    unit_follows = cursor.next.kind == "unit"
    if unit_follows and (follows_measure or cursor.strict):  # 10 km/2 h
        denominator = read_measure(cursor, product(below))
        return [*outside, Quotient(numerator, denominator)]

    if len(below) > MOST_UNBRACKETED_FACTORS:
        cursor.refuse("The denominator is unclear", "Put it in brackets.")
    if _is_multiple_of_pi(below) and not cursor.peek(-1).spaced and names_in(numerator):
        below = [product(below)]  # nobody who means (ω/2)π writes ω/2π
    if len(below) > 1:
        return [*outside, _with_each_denominator(numerator, below, is_bracketed)]

    (denominator,) = below
    if unit_follows and not outside:  # 1/2 s is half a second, or else 1/(2 s)
        units = cursor.take().units
        unit_on_whole = in_each_unit(Quotient(numerator, denominator), units)
        unit_below = Quotient(numerator, in_each_unit(denominator, units))
        measures.append(by_preference([unit_on_whole, unit_below]))
        return []
    return [*outside, Quotient(numerator, denominator)]


def _read_below_slash(cursor: TokenCursor) -> tuple[list[Node], bool]:
    """The factors that may be in the denominator, and whether the first is a product in brackets."""
    cursor.slash_ends_operand = True
    below = _read_signed_factors(cursor)
    is_bracketed = isinstance(below[0], Product)
    while len(below) == 1 and cursor.accept("/"):  # a/b/c is a/(b c)
        divisor, *others = _read_signed_factors(cursor)
        below = [Product((*_factors_of(below[0]), divisor)), *others]
        is_bracketed = False
    cursor.slash_ends_operand = False
    return below, is_bracketed


def _split_off_numerator(factors: list[Node]) -> tuple[list[Node], Node]:
    """The factors that stay outside a new quotient, and its numerator.

    What is already a quotient stays outside, so that a long chain does not nest.
    """
    start = 0
    for count, factor in enumerate(factors[:-1], start=1):
        if isinstance(factor, Quotient | Either):
            start = count
    return factors[:start], product(factors[start:])


def _with_each_denominator(numerator: Node, below: list[Node], is_bracketed: bool) -> Node:
    """The readings of `a/bc`, from the longest denominator to the shortest."""
    readings = []
    for count in range(len(below), 0, -1):
        quotient = Quotient(numerator, product(below[:count]))
        # Whoever brackets a product, as in k/(2a) (1 + x), has shown where the denominator ends.
        rank = 1 if is_bracketed and count > 1 else 0
        readings.append(RankedTree(product([quotient, *below[count:]]), rank))
    return either(readings)


def _read_signed_factors(cursor: TokenCursor) -> list[Node]:
    """Factors side by side, of which the first may have a sign."""
    is_negative = cursor.take_signs()
    factors = _read_side_by_side(cursor)
    if is_negative:
        factors[0] = Negative(factors[0])
    return factors


def _read_side_by_side(cursor: TokenCursor) -> list[Node]:
    """Factors with no sign between them, as in `2 pi r`."""
    factors = [read_power(cursor)]
    while cursor.starts_factor():
        _check_plainly_a_product(cursor)
        factors.append(read_power(cursor))
    return factors


def _check_plainly_a_product(cursor: TokenCursor) -> None:
    """Refuses the next factor if, with no `*` before it, it could be meant as something else."""
    if cursor.strict:
        cursor.refuse('A "*" is missing, or a unit is misspelt,', "Write every product with a *.")
    previous = cursor.peek(-1)
    if isinstance(cursor.next.atom, Number) and previous.kind not in (")", "]", "}", "|"):
        cursor.refuse("An operator is missing", 'Put "*" or "^" before the number.')
    if previous.kind == ")" and _may_be_fallen_power(cursor):
        cursor.refuse("The number could be a power or a factor", 'Put "^" or "*" before it.')
    if isinstance(previous.atom, Number) and _may_be_part_of_number(cursor):
        cursor.refuse("The bracket could be a product or something else", 'Put "*" before it, or remove it.')


def _may_be_fallen_power(cursor: TokenCursor) -> bool:
    """Whether the next token may have been an exponent. Copying text turns `(x + y)²` into `(x + y)2`."""
    token = cursor.next
    is_small_whole = isinstance(token.atom, Number) and token.atom.text in ("1", "2", "3", "4")
    if not is_small_whole or token.spaced:
        return False
    return cursor.peek(1).kind not in ("atom", "function", "^")


def _may_be_part_of_number(cursor: TokenCursor) -> bool:
    """Whether a bracket may give an uncertainty, as in `7.66(2)`, or end a mixed number, as in 1½."""
    if cursor.next.kind != "(":
        return False
    ahead = cursor.tokens[cursor.position : cursor.position + len(_FRACTION)]
    outline = "".join("n" if isinstance(token.atom, Number) else token.kind for token in ahead)
    if outline == _FRACTION:
        return True
    is_raised = outline.startswith(_UNCERTAINTY + "^")
    return cursor.vocabulary.units and outline.startswith(_UNCERTAINTY) and not is_raised


def _is_multiple_of_pi(factors: list[Node]) -> bool:
    return isinstance(factors[0], Number) and factors[1:] == [PI]


def _factors_of(node: Node) -> tuple[Node, ...]:
    if isinstance(node, Product):
        return node.factors
    return (node,)
