"""Derivatives of a tree, and the integral of a sum of powers. SymPy is too slow to import for these."""

from collections.abc import Sequence
from typing import NamedTuple

from ..errors import SolverError
from ..expressions.calculus.differentiation import Differentiator, NoDerivativeError, plus, times
from ..expressions.evaluation import evaluate
from ..expressions.tree import (
    ONE,
    ZERO,
    Call,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    names_in,
)

# A product that would expand to more terms than this is left to be integrated numerically.
_MOST_TERMS = 50


def derivative(tree: Node, variable: str) -> Node:
    """The derivative of a formula with respect to one of its names."""
    if variable not in names_in(tree):
        return ZERO
    differentiate = Differentiator(lambda unknown: ONE if unknown == Name(variable) else ZERO)
    try:
        return differentiate(tree)
    except NoDerivativeError as error:
        if not error.function:
            raise SolverError("a potential must be a formula, not a condition.") from None
        raise SolverError(
            f"the solver cannot differentiate {error.function}. Write the potential without it."
        ) from None


class _PowerTerm(NamedTuple):
    """c x^n."""

    coefficient: Node
    power: float


def integral_of_powers(tree: Node, variable: str) -> Node | None:
    """The integral of a sum of powers, with no constant added. None for any other formula.

    The variable must be the only name in the tree.
    """
    terms = _as_powers(tree)
    if terms is None:
        return None
    return plus([_integral_of_term(term, Name(variable)) for term in terms])


def _integral_of_term(term: _PowerTerm, x: Node) -> Node:
    """∫ c x^n dx = c x^(n+1)/(n + 1), or c ln|x| if n = -1."""
    if term.power == -1:
        return times(term.coefficient, Call("log", (Call("abs", (x,)),)))
    raised = Sum((Number(term.power), ONE))
    return Quotient(times(term.coefficient, Power(x, raised)), raised)


def _as_powers(node: Node) -> list[_PowerTerm] | None:
    """The formula multiplied out into powers of its one name, or None if it cannot be."""
    if not names_in(node):
        return [_PowerTerm(node, 0.0)]
    match node:
        case Name():
            return [_PowerTerm(ONE, 1.0)]
        case Negative(operand):
            return _expand_product((Number(-1.0), operand))
        case Quotient(numerator, denominator):
            return _expand_product((numerator, Power(denominator, Number(-1.0))))
        case Call("sqrt", (argument,)):
            return _expand_power(argument, Number(0.5))
        case Sum(parts):
            return _expand_sum(parts)
        case Power(base, exponent):
            return _expand_power(base, exponent)
        case Product(factors):
            return _expand_product(factors)
    return None


def _expand_sum(parts: Sequence[Node]) -> list[_PowerTerm] | None:
    """The terms of all the parts."""
    expansions = [_as_powers(part) for part in parts]
    terms = []
    for expansion in expansions:
        if expansion is None:
            return None
        terms += expansion
    return terms


def _expand_power(base: Node, exponent: Node) -> list[_PowerTerm] | None:
    """(c x^n)^p = c^p x^(np), for a constant p and a base of one term."""
    if names_in(exponent):
        return None
    terms = _as_powers(base)
    if terms is None or len(terms) != 1:
        return None
    coefficient, n = terms[0]
    p = float(evaluate(exponent))
    if p % 1 != 0 and n % 2 == 0:
        return None  # (x²)^½ is |x|, not x
    return [_PowerTerm(Power(coefficient, exponent), n * p)]


def _expand_product(factors: Sequence[Node]) -> list[_PowerTerm] | None:
    """Multiply out, by (a x^n)(b x^p) = ab x^(n+p)."""
    so_far = [_PowerTerm(ONE, 0.0)]
    for factor in factors:
        terms = _as_powers(factor)
        if terms is None or len(terms) * len(so_far) > _MOST_TERMS:
            return None
        products = []
        for a, n in so_far:
            for b, p in terms:
                products.append(_PowerTerm(times(a, b), n + p))
        so_far = products
    return so_far
