"""Shortening a formula: roots merge and brackets open, but only where that leaves less to read."""

from collections import defaultdict
from fractions import Fraction
from functools import lru_cache
from math import isqrt

from ..tree import PI, Call, Name, Node, Number, Power, Product, Quotient, Sum, children, walk, with_children
from .tidying import Monomial, Powers, terms_of, tidy, tree_of

_LARGEST_TO_FACTORIZE = 10**6
_LARGEST_POWER_OF_ROOT = 8
_MOST_NODES = 300


@lru_cache(maxsize=4096)
def simplified(node: Node, positive: frozenset[str]) -> Node:
    """The shortest form that we find. `positive` names the symbols that may pass in and out of a root."""
    node = tidy(node)
    if len(list(walk(node))) >= _MOST_NODES:
        return node
    return _shortest(node, positive)


def _shortest(node: Node, positive: frozenset[str]) -> Node:
    """Shortens the parts, and then takes the shortest of three forms of the whole."""
    parts = children(node)
    if not parts:
        return node
    shorter_parts = tuple(_shortest(part, positive) for part in parts)
    if shorter_parts != parts:
        node = tidy(with_children(node, shorter_parts))
    terms = terms_of(node)
    merged = [_with_one_root(term, positive) for term in terms]
    opened: list[Node] = []
    for term in terms:
        opened += _with_bracket_opened(term)
    forms = [tidy(Sum(tuple(merged))), node, tidy(Sum(tuple(opened)))]  # the first wins a tie
    return min(forms, key=_length)


def _length(node: Node) -> int:
    """Signs to write. A root or a decimal counts for two, and what only joins its parts for nothing."""
    length = 0
    for part in walk(node):
        is_decimal = isinstance(part, Number) and part.value % 1 != 0
        if is_decimal or isinstance(part, Call):
            length += 2
        elif not isinstance(part, Power | Product | Quotient):
            length += 1
    return length


def _is_positive(node: Node, positive: frozenset[str]) -> bool:
    """Whether a factor is surely positive."""
    match node:
        case Name(name):
            return name in positive
        case Number(value):
            return value > 0
        case Sum():
            return _has_only_positive_terms(node, positive)
        case Call("sqrt", (radicand,)):
            return _has_only_positive_terms(radicand, positive)
    return node == PI


def _has_only_positive_terms(node: Node, positive: frozenset[str]) -> bool:
    for term in terms_of(node):
        if term.coefficient <= 0 or not all(_is_positive(base, positive) for base in term.powers):
            return False
    return True


def _with_one_root(term: Monomial, positive: frozenset[str]) -> Node:
    """The term with its square roots merged into one, which holds only what cannot come out of it."""
    square, powers = _without_roots(term, positive)
    if max(square.numerator, square.denominator) > _LARGEST_TO_FACTORIZE:
        return tree_of(term)
    coefficient = Fraction(
        _root_of_square_factor(square.numerator), _root_of_square_factor(square.denominator)
    )
    number_inside = square / coefficient**2
    if term.coefficient < 0:
        coefficient = -coefficient

    inside: Powers = {}
    outside: Powers = {}
    for base, power in powers.items():
        if power.denominator == 2 and _is_positive(base, positive):
            inside[base] = 2 * power
        elif power:
            outside[base] = power
    if inside or number_inside != 1:
        root, root_power = _root_of(Monomial(number_inside, inside))
        outside[root] = outside.get(root, Fraction(0)) + root_power
    return tree_of(Monomial(coefficient, outside))


def _without_roots(term: Monomial, positive: frozenset[str]) -> tuple[Fraction, Powers]:
    """The square of a term's number, and its powers, once each root of something positive is a half power."""
    square = term.coefficient**2
    powers: Powers = defaultdict(Fraction)
    for base, power in term.powers.items():
        radicand = _radicand(base, power, positive)
        if radicand is None:
            powers[base] += power
            continue
        square *= radicand.coefficient**power.numerator
        for factor, exponent in radicand.powers.items():
            powers[factor] += exponent * power / 2
    return square, powers


def _radicand(base: Node, power: Fraction, positive: frozenset[str]) -> Monomial | None:
    """What is under the root, as one term, where `base` is a square root that may be taken apart."""
    if not isinstance(base, Call) or base.function != "sqrt":
        return None
    if power.denominator != 1 or abs(power) > _LARGEST_POWER_OF_ROOT or not _is_positive(base, positive):
        return None
    (radicand,) = base.arguments
    terms = terms_of(radicand)
    if len(terms) == 1:
        return terms[0]
    return Monomial(Fraction(1), {radicand: Fraction(1)})


def _root_of(radicand: Monomial) -> tuple[Node, int]:
    """A square root, and its power: -1 where it goes below the line, since 1/√x is shorter than √(1/x)."""
    is_reciprocal = radicand.coefficient.numerator == 1 and all(
        power < 0 for power in radicand.powers.values()
    )
    if not is_reciprocal:
        return Call("sqrt", (tree_of(radicand),)), 1
    inverted_powers = {base: -power for base, power in radicand.powers.items()}
    inverted = Monomial(1 / radicand.coefficient, inverted_powers)
    return Call("sqrt", (tree_of(inverted),)), -1


def _root_of_square_factor(number: int) -> int:
    """The largest a for which the number is a²b."""
    candidates = range(isqrt(number), 0, -1)
    return next(root for root in candidates if number % (root * root) == 0)


def _with_bracket_opened(term: Monomial) -> list[Node]:
    """The terms that come of multiplying out the first bracket, if there is one."""
    for bracket, power in term.powers.items():
        if isinstance(bracket, Sum) and power == 1:
            other_powers = dict(term.powers)
            del other_powers[bracket]
            multiplier = tree_of(Monomial(term.coefficient, other_powers))
            return [Product((multiplier, inner_term)) for inner_term in bracket.terms]
    return [tree_of(term)]
