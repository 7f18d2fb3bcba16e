"""Tidying a formula after numbers are put into it: no `1*x`, `+ -3` or `x^1`. Only for printing keys."""

from decimal import Decimal
from fractions import Fraction
from math import isfinite, isqrt

from ...errors import ExpressionError
from ..evaluation import evaluate
from ..functions import FUNCTIONS
from ..numerals import Numeral
from ..tree import (
    ONE,
    ZERO,
    Call,
    Constant,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    children,
    names_in,
    product,
    walk,
    with_children,
)

# A term is a coefficient times powers; a formula is a sum of terms.
_Powers = dict[Node, Fraction]
Term = tuple[Fraction, _Powers]
_LARGEST_POWER = 40


def tidy(node: Node) -> Node:
    return sum_of(terms_of(node))


def number_tree(value: float) -> Node:
    """A float as a tree, exactly: as a small fraction where it is one."""
    return _term((_fraction(value), {}))


def _fraction(value: float) -> Fraction:
    if not isfinite(value):
        raise ExpressionError("This has no finite value.")
    small = Fraction(value).limit_denominator(1000)
    return small if abs(small - value) <= 1e-14 * abs(value) else Fraction(Decimal(f"{value:.15g}"))


def terms_of(node: Node) -> list[Term]:
    match node:
        case Number(value):
            return [(_fraction(value), {})] if value else []
        case Negative(operand):
            return [(-coefficient, powers) for coefficient, powers in terms_of(operand)]
        case Sum(parts):
            like: dict[frozenset[tuple[Node, Fraction]], Term] = {}
            for coefficient, powers in (term for part in parts for term in terms_of(part)):
                before, powers = like.get(key := frozenset(powers.items()), (Fraction(0), powers))
                like[key] = before + coefficient, powers
            return [term for term in like.values() if term[0]]
        case Product(factors):
            return _multiplied([(terms_of(factor), Fraction(1)) for factor in factors])
        case Quotient(numerator, denominator):
            return _multiplied([(terms_of(numerator), Fraction(1)), (terms_of(denominator), Fraction(-1))])
        case Power(base, exponent) if (power := _rational(exponent)) is not None and base != Constant("e"):
            return _multiplied([(terms_of(base), power)])
        case Call("sqrt", (argument,)) if (root := _exact_root(_rational(argument))) is not None:
            return [(root, {})] if root else []
        case Call("if", (condition, then, otherwise)) if not names_in(condition):
            return terms_of(then if evaluate(condition) else otherwise)
        case Call(name, _) if not names_in(node):
            value = float(evaluate(node))
            if name not in FUNCTIONS or name in ("abs", "sign") or value in (0, 1):
                return terms_of(Number(value))
    return [(Fraction(1), {with_children(node, tuple(map(tidy, children(node)))): Fraction(1)})]


def _rational(node: Node) -> Fraction | None:
    terms = terms_of(node)
    return Fraction(0) if not terms else terms[0][0] if len(terms) == 1 and not terms[0][1] else None


def _exact_root(square: Fraction | None) -> Fraction | None:
    if square is None or square < 0:
        return None
    root = Fraction(isqrt(square.numerator), isqrt(square.denominator))
    return root if root * root == square else None


def _multiplied(factors: list[tuple[list[Term], Fraction]]) -> list[Term]:
    coefficient = Fraction(1)
    powers: _Powers = {}
    if any(not terms and power < 0 for terms, power in factors):
        raise ExpressionError("This divides by zero.")
    for terms, power in factors:
        if not terms and power:
            return []
        # Only a whole power spreads over a product whatever the signs.
        if len(terms) == 1 and power.denominator == 1 and abs(power) <= _LARGEST_POWER:
            coefficient *= terms[0][0] ** power.numerator
            own = terms[0][1]
        else:
            own = {sum_of(terms): Fraction(1)}
        if max(coefficient.numerator.bit_length(), coefficient.denominator.bit_length()) > 1000:
            raise ExpressionError("The numbers in this formula are too large.")
        for base, exponent in own.items():
            powers[base] = powers.get(base, Fraction(0)) + exponent * power
    powers = {base: power for base, power in powers.items() if power and base != ONE}
    if len(powers) == 1 and coefficient == 1:
        ((base, power),) = powers.items()
        if isinstance(base, Sum) and power == 1:
            return terms_of(base)
    return [(coefficient, powers)]


def sum_of(terms: list[Term]) -> Node:
    return ZERO if not terms else _term(terms[0]) if len(terms) == 1 else Sum(tuple(map(_term, terms)))


def _term(term: Term) -> Node:
    coefficient, powers = term
    top, bottom = abs(coefficient.numerator), coefficient.denominator
    is_long = bottom > 64 and (max(top, bottom) > 999 or 10**9 % bottom == 0)
    if is_long or top > 10**6 or (bottom % 5 == 0 and 1000 % bottom == 0 and top > bottom):
        above, below = [_decimal(float(abs(coefficient)))], []
    else:
        above, below = ([_decimal(n)] if n != 1 else [] for n in (top, bottom))
    # Roots and functions go last, as on a blackboard.
    for base, power in sorted(
        powers.items(), key=lambda item: (isinstance(item[0], Call), item[0] != Constant("pi"))
    ):
        (above if power > 0 else below).append(_raised(base, abs(power)))
    # A root or a bracket that holds a fraction stands after the fraction bar, not on it.
    beside = [
        f
        for f in above
        if below and isinstance(f, Call | Sum) and any(isinstance(n, Quotient) for n in walk(f))
    ]
    above = [factor for factor in above if factor not in beside]
    tree = product([Quotient(product(above), product(below)), *beside] if below else above)
    return Negative(tree) if coefficient < 0 else tree


def _decimal(value: float) -> Node:
    """With no digits of its own where they are many, so that it prints rounded and keeps its value."""
    short = Numeral.shortest(value)
    return Number(float(value), short.text if abs(short.value - value) <= 1e-14 * value else "")


def _raised(base: Node, power: Fraction) -> Node:
    if power == 1:
        return base
    return Call("sqrt", (base,)) if power == Fraction(1, 2) else Power(base, _term((power, {})))
