"""Tidying a formula after numbers are put into it: no `1*x`, `+ -3` or `x^1`. Only for printing keys.

A tree is taken apart into a sum of terms, like terms are collected, and the tree is built again.
"""

from decimal import Decimal
from fractions import Fraction
from math import isfinite, isqrt
from typing import NamedTuple

from ...errors import ExpressionError
from ..evaluation import evaluate
from ..functions import FUNCTIONS
from ..numerals import Numeral
from ..tree import (
    EULER,
    ONE,
    PI,
    ZERO,
    Call,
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

Powers = dict[Node, Fraction]  # each base with its exponent

_LARGEST_POWER = 40
_MOST_BITS = 1000  # above or below the line of a coefficient
_ROUNDING = 1e-14  # a relative difference this small is no difference
_UNITY = Fraction(1)
_HALF = Fraction(1, 2)


class Monomial(NamedTuple):
    """One term of a formula: an exact coefficient times powers, such as 3/2 · G · M · r⁻¹."""

    coefficient: Fraction
    powers: Powers


class _RaisedSum(NamedTuple):
    """One factor of a product: a sum of terms, to a power."""

    terms: list[Monomial]
    exponent: Fraction


def tidy(node: Node) -> Node:
    """The same formula, with its numbers worked out and its like terms and factors collected."""
    return sum_of(terms_of(node))


def number_tree(value: float) -> Node:
    """A float as a tree, exactly: as a small fraction where it is one."""
    return tree_of(Monomial(_as_fraction(value), {}))


# From a tree to terms


def terms_of(node: Node) -> list[Monomial]:
    """The terms whose sum is the tree. Zero has none."""
    match node:
        case Number(value):
            return _constant(_as_fraction(value))
        case Negative(operand):
            return [Monomial(-term.coefficient, term.powers) for term in terms_of(operand)]
        case Sum(parts):
            return _added(parts)
        case Product(factors):
            return _multiplied([_RaisedSum(terms_of(factor), _UNITY) for factor in factors])
        case Quotient(numerator, denominator):
            above = _RaisedSum(terms_of(numerator), _UNITY)
            below = _RaisedSum(terms_of(denominator), Fraction(-1))
            return _multiplied([above, below])
        case Power(base, exponent):
            power = _rational_value(exponent)
            if power is not None and base != EULER:
                return _multiplied([_RaisedSum(terms_of(base), power)])
        case Call():
            worked_out = _terms_of_call(node)
            if worked_out is not None:
                return worked_out
    # Anything else is one factor, tidied inside.
    factor = with_children(node, tuple(map(tidy, children(node))))
    return [Monomial(_UNITY, {factor: _UNITY})]


def _terms_of_call(call: Call) -> list[Monomial] | None:
    """The terms of a call that is better worked out, such as sqrt(4). None for one like sqrt(2)."""
    match call:
        case Call("sqrt", (radicand,)):
            root = _exact_root(_rational_value(radicand))
            if root is not None:
                return _constant(root)
        case Call("if", (condition, then, otherwise)) if not names_in(condition):
            if evaluate(condition):
                return terms_of(then)
            return terms_of(otherwise)
    if names_in(call):
        return None
    value = float(evaluate(call))
    if call.function not in FUNCTIONS or call.function in ("abs", "sign") or value in (0, 1):
        return _constant(_as_fraction(value))
    return None


def _constant(value: Fraction) -> list[Monomial]:
    """The terms of a number."""
    if not value:
        return []
    return [Monomial(value, {})]


def _as_fraction(value: float) -> Fraction:
    """The small fraction that a float stands for, or else its first 15 digits."""
    if not isfinite(value):
        raise ExpressionError("This has no finite value.")
    small = Fraction(value).limit_denominator(1000)
    if abs(small - value) <= _ROUNDING * abs(value):
        return small
    return Fraction(Decimal(f"{value:.15g}"))


def _rational_value(node: Node) -> Fraction | None:
    """The value of a tree that comes to a plain fraction."""
    terms = terms_of(node)
    if not terms:
        return Fraction(0)
    if len(terms) == 1 and not terms[0].powers:
        return terms[0].coefficient
    return None


def _exact_root(square: Fraction | None) -> Fraction | None:
    """The square root, where it is a fraction too."""
    if square is None or square < 0:
        return None
    root = Fraction(isqrt(square.numerator), isqrt(square.denominator))
    if root * root != square:
        return None
    return root


def _added(parts: tuple[Node, ...]) -> list[Monomial]:
    """The terms of all the parts, with like terms collected."""
    collected: dict[frozenset[tuple[Node, Fraction]], Monomial] = {}
    for part in parts:
        for term in terms_of(part):
            powers = frozenset(term.powers.items())
            if like := collected.get(powers):
                collected[powers] = Monomial(like.coefficient + term.coefficient, like.powers)
            else:
                collected[powers] = term
    return [term for term in collected.values() if term.coefficient]


def _multiplied(factors: list[_RaisedSum]) -> list[Monomial]:
    """The terms of a product. Brackets are not multiplied out."""
    if any(not factor.terms and factor.exponent < 0 for factor in factors):
        raise ExpressionError("This divides by zero.")
    coefficient = _UNITY
    powers: Powers = {}
    for terms, exponent in factors:
        if not terms and exponent:
            return []
        # Only a whole power spreads over a product whatever the signs.
        if len(terms) == 1 and exponent.denominator == 1 and abs(exponent) <= _LARGEST_POWER:
            coefficient *= terms[0].coefficient ** exponent.numerator
            inner_powers = terms[0].powers
        else:
            inner_powers = {sum_of(terms): _UNITY}
        if max(coefficient.numerator.bit_length(), coefficient.denominator.bit_length()) > _MOST_BITS:
            raise ExpressionError("The numbers in this formula are too large.")
        for base, power in inner_powers.items():
            powers[base] = powers.get(base, 0) + power * exponent
    return _without_idle_parts(coefficient, powers)


def _without_idle_parts(coefficient: Fraction, powers: Powers) -> list[Monomial]:
    """The terms of a product, less any `x^0` or `1^n`, and less the brackets of a sum that stands alone."""
    powers = {base: power for base, power in powers.items() if power and base != ONE}
    if len(powers) == 1 and coefficient == 1:
        base, power = next(iter(powers.items()))
        if isinstance(base, Sum) and power == 1:
            return terms_of(base)
    return [Monomial(coefficient, powers)]


# From terms to a tree


def sum_of(terms: list[Monomial]) -> Node:
    """The tree for a sum of terms."""
    if not terms:
        return ZERO
    if len(terms) == 1:
        return tree_of(terms[0])
    return Sum(tuple(map(tree_of, terms)))


def tree_of(term: Monomial) -> Node:
    """The tree for one term, with its negative powers below a fraction bar."""
    above, below = _numbers_above_and_below(term.coefficient)
    for base, power in sorted(term.powers.items(), key=_blackboard_order):
        if power > 0:
            above.append(_raised(base, power))
        else:
            below.append(_raised(base, -power))
    if below:
        beside = [factor for factor in above if _stands_beside_bar(factor)]
        on_bar = [factor for factor in above if factor not in beside]
        tree = product([Quotient(product(on_bar), product(below)), *beside])
    else:
        tree = product(above)
    if term.coefficient < 0:
        return Negative(tree)
    return tree


def _numbers_above_and_below(coefficient: Fraction) -> tuple[list[Node], list[Node]]:
    """What a coefficient puts above the bar and below it. Its sign and any 1 are left out."""
    top = abs(coefficient.numerator)
    bottom = coefficient.denominator
    if _is_better_as_decimal(top, bottom):
        return [_decimal(top / bottom)], []
    above = []
    below = []
    if top != 1:
        above.append(_decimal(top))
    if bottom != 1:
        below.append(_decimal(bottom))
    return above, below


def _is_better_as_decimal(top: int, bottom: int) -> bool:
    """Whether top/bottom is too long for a fraction, or was surely a decimal to begin with."""
    if top > 10**6:
        return True
    if bottom > 64 and (max(top, bottom) > 999 or 10**9 % bottom == 0):
        return True
    return top > bottom and bottom % 5 == 0 and 1000 % bottom == 0  # 1.2, not 6/5


def _blackboard_order(base_and_power: tuple[Node, Fraction]) -> int:
    """π goes first, and roots and functions go last."""
    base, _ = base_and_power
    if isinstance(base, Call):
        return 2
    if base == PI:
        return 0
    return 1


def _stands_beside_bar(factor: Node) -> bool:
    """A root or a bracket that holds a fraction stands after the fraction bar, not on it."""
    return isinstance(factor, Call | Sum) and any(isinstance(part, Quotient) for part in walk(factor))


def _decimal(value: float) -> Node:
    """A number with no digits of its own where they are many, so that it prints rounded and keeps its value."""
    short = Numeral.shortest(value)
    if abs(short.value - value) <= _ROUNDING * value:
        return Number(float(value), short.text)
    return Number(float(value))


def _raised(base: Node, power: Fraction) -> Node:
    if power == 1:
        return base
    if power == _HALF:
        return Call("sqrt", (base,))
    return Power(base, tree_of(Monomial(power, {})))
