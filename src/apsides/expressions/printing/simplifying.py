"""Shortening a formula: roots merge and brackets open, but only where that leaves less to read."""

from collections import defaultdict
from fractions import Fraction
from functools import lru_cache

from ..tree import (
    Call,
    Constant,
    Name,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    children,
    walk,
    with_children,
)
from .tidying import Term, sum_of, terms_of, tidy

_LARGEST = 10**6  # of a number whose square factors are sought
_MOST_NODES = 300


@lru_cache(maxsize=4096)
def simplified(node: Node, positive: frozenset[str]) -> Node:
    """`positive` names the symbols that may pass in and out of a root."""
    node = tidy(node)
    return _shortest(node, positive) if sum(1 for _ in walk(node)) < _MOST_NODES else node


def _shortest(node: Node, positive: frozenset[str]) -> Node:
    if not (inner := children(node)):
        return node
    if (shorter := tuple(_shortest(child, positive) for child in inner)) != inner:
        node = tidy(with_children(node, shorter))
    terms = terms_of(node)
    merged = [_merged_roots(term, positive) for term in terms]
    opened = [piece for term in terms for piece in _opened(term)]
    return min(tidy(Sum(tuple(merged))), node, tidy(Sum(tuple(opened))), key=_length)


def _length(node: Node) -> int:
    """Signs to write. A root or a decimal counts for two, and what only joins its parts for nothing."""
    signs = [each for each in walk(node) if not isinstance(each, Power | Product | Quotient)]
    return len(signs) + sum(
        isinstance(s, Call) or (isinstance(s, Number) and s.value % 1 != 0) for s in signs
    )


def _is_positive(node: Node, positive: frozenset[str]) -> bool:
    match node:
        case Name(name):
            return name in positive
        case Number(value):
            return value > 0
        case Sum() | Call("sqrt", _):
            terms = terms_of(node if isinstance(node, Sum) else node.arguments[0])
            return all(c > 0 and all(_is_positive(base, positive) for base in powers) for c, powers in terms)
    return node == Constant("pi")


def _merged_roots(term: Term, positive: frozenset[str]) -> Node:
    """With one root, which holds only what cannot come out of it."""
    coefficient, powers = term
    square, total = Fraction(1), defaultdict[Node, Fraction](Fraction)
    for base, power in powers.items():
        is_root = isinstance(base, Call) and base.function == "sqrt"
        if is_root and power.denominator == 1 and abs(power) < 9 and _is_positive(base, positive):
            under = terms_of(children(base)[0])
            number, own = under[0] if len(under) == 1 else (Fraction(1), {children(base)[0]: Fraction(1)})
            square *= number**power.numerator
            for factor, exponent in own.items():
                total[factor] += exponent * power / 2
        else:
            total[base] += power
    square *= coefficient**2
    if max(square.numerator, square.denominator) > _LARGEST:
        return sum_of([term])
    (top, top_left), (bottom, bottom_left) = map(_square_and_rest, (square.numerator, square.denominator))
    inside = {b: 2 * p for b, p in total.items() if p.denominator == 2 and _is_positive(b, positive)}
    outside = {base: power for base, power in total.items() if power and base not in inside}
    under_root = Fraction(top_left, bottom_left)
    if inside or under_root != 1:
        below = top_left == 1 and all(power < 0 for power in inside.values())
        radicand = (1 / under_root, {b: -p for b, p in inside.items()}) if below else (under_root, inside)
        root = Call("sqrt", (sum_of([radicand]),))
        outside[root] = outside.get(root, Fraction(0)) + (-1 if below else 1)
    return sum_of([(Fraction(top, bottom) * (1 if coefficient > 0 else -1), outside)])


def _square_and_rest(number: int) -> tuple[int, int]:
    """(a, b) such that the number is a²b."""
    root = next(n for n in range(int(number**0.5), 0, -1) if number % (n * n) == 0)
    return root, number // root**2


def _opened(term: Term) -> list[Node]:
    coefficient, powers = term
    bracket = next((base for base, power in powers.items() if isinstance(base, Sum) and power == 1), None)
    if bracket is None:
        return [sum_of([term])]
    rest = sum_of([(coefficient, {base: power for base, power in powers.items() if base != bracket})])
    return [Product((rest, piece)) for piece in bracket.terms]
