"""Derivatives of a tree, and the integral of a sum of powers. SymPy is too slow to import for these."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from ..errors import SolverError
from ..expressions.evaluation import evaluate
from ..expressions.reading.parser import parse_formula
from ..expressions.tree import (
    ONE,
    TWO,
    ZERO,
    Call,
    Comparison,
    Measure,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    difference,
    names_in,
    product,
    substitute,
)

# The derivative of each function of x.
_DERIVATIVES = {
    "sqrt": "1/(2*sqrt(x))",
    "cbrt": "1/(3*cbrt(x)^2)",
    "abs": "sign(x)",
    "sign": "0",
    "exp": "exp(x)",
    "log": "1/x",
    "log10": "1/(x*log(10))",
    "sin": "cos(x)",
    "cos": "-sin(x)",
    "tan": "1/cos(x)^2",
    "cot": "-1/sin(x)^2",
    "sec": "tan(x)/cos(x)",
    "csc": "-cos(x)/sin(x)^2",
    "asin": "1/sqrt(1 - x^2)",
    "acos": "-1/sqrt(1 - x^2)",
    "atan": "1/(1 + x^2)",
    "acot": "-1/(1 + x^2)",
    "sinh": "cosh(x)",
    "cosh": "sinh(x)",
    "tanh": "1/cosh(x)^2",
    "coth": "-1/sinh(x)^2",
    "sech": "-tanh(x)/cosh(x)",
    "asinh": "1/sqrt(x^2 + 1)",
    "acosh": "1/sqrt(x^2 - 1)",
    "atanh": "1/(1 - x^2)",
}
# A product that would expand to more terms than this is left to be integrated numerically.
_MOST_TERMS = 50


def derivative(tree: Node, variable: str) -> Node:
    """The derivative of a formula with respect to one of its names."""
    if variable not in names_in(tree):
        return ZERO
    match tree:
        case Name():
            return ONE
        case Negative(operand):
            return Negative(derivative(operand, variable))
        case Measure(magnitude, unit):
            return Measure(derivative(magnitude, variable), unit)
        case Sum(terms):
            return _sum([derivative(term, variable) for term in terms])
        case Product(factors):
            return _product_rule(factors, variable)
        case Quotient(numerator, denominator):
            return _quotient_rule(numerator, denominator, variable)
        case Power(base, exponent):
            return _power_rule(base, exponent, variable)
        case Call("if", (condition, then, otherwise)):
            return Call("if", (condition, derivative(then, variable), derivative(otherwise, variable)))
        case Call("min" | "max"):
            return derivative(as_branches(tree), variable)
        case Call(function, arguments):
            return _chain_rule(function, arguments[0], variable)
    raise SolverError("a potential must be a formula, not a condition.")


def as_branches(call: Call) -> Call:
    """Write min(a, b) as if(a < b, a, b), and max(a, b) as if(a > b, a, b)."""
    first, *rest = call.arguments
    if len(rest) == 1:
        other = rest[0]
    else:
        other = Call(call.function, tuple(rest))
    sign = "<" if call.function == "min" else ">"
    return Call("if", (Comparison((first, other), (sign,)), first, other))


def _product_rule(factors: Sequence[Node], variable: str) -> Node:
    """(uv)′ = u′v + uv′, for any number of factors."""
    terms = []
    for index, factor in enumerate(factors):
        terms.append(_times(*factors[:index], derivative(factor, variable), *factors[index + 1 :]))
    return _sum(terms)


def _quotient_rule(u: Node, v: Node, variable: str) -> Node:
    """(u/v)′ = u′/v - (u/v)(v′/v)."""
    first = _over(derivative(u, variable), v)
    second = _times(Negative(Quotient(u, v)), _over(derivative(v, variable), v))
    return _sum([first, second])


def _power_rule(u: Node, n: Node, variable: str) -> Node:
    """(u^n)′ = n u^(n-1) u′ + u^n ln(u) n′."""
    lowered = u if n == TWO else Power(u, difference(n, ONE))
    from_base = _times(n, lowered, derivative(u, variable))
    from_exponent = _times(Power(u, n), Call("log", (u,)), derivative(n, variable))
    return _sum([from_base, from_exponent])


def _chain_rule(function: str, u: Node, variable: str) -> Node:
    """f(u)′ = f′(u) u′."""
    outer = substitute(_known_derivative(function), {"x": u})
    return _times(outer, derivative(u, variable))


@cache
def _known_derivative(function: str) -> Node:
    if function not in _DERIVATIVES:
        raise SolverError(f"the solver cannot differentiate {function}. Write the potential without it.")
    return parse_formula(_DERIVATIVES[function])


def _times(*factors: Node) -> Node:
    """A product, without factors of one."""
    if ZERO in factors:
        return ZERO
    return product([factor for factor in factors if factor != ONE])


def _over(numerator: Node, denominator: Node) -> Node:
    """A quotient, or zero if its numerator is."""
    if numerator == ZERO:
        return ZERO
    return Quotient(numerator, denominator)


def _sum(terms: list[Node]) -> Node:
    """A sum, without terms of zero."""
    terms = [term for term in terms if term != ZERO]
    if not terms:
        return ZERO
    if len(terms) == 1:
        return terms[0]
    return Sum(tuple(terms))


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
    return _sum([_integral_of_term(term, Name(variable)) for term in terms])


def _integral_of_term(term: _PowerTerm, x: Node) -> Node:
    """∫ c x^n dx = c x^(n+1)/(n + 1), or c ln|x| if n = -1."""
    if term.power == -1:
        return _times(term.coefficient, Call("log", (Call("abs", (x,)),)))
    raised = Sum((Number(term.power), ONE))
    return Quotient(_times(term.coefficient, Power(x, raised)), raised)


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
                products.append(_PowerTerm(_times(a, b), n + p))
        so_far = products
    return so_far
