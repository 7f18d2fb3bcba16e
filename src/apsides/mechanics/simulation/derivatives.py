"""A formula in one variable, turned into a Python function that gives its value and its derivative.

This is automatic differentiation: each operation carries (u, du/dx) along by the rules of calculus, so that
F = -dV/dx is exact to rounding. The pairs are plain tuples, since this is the integrator's innermost loop.
"""

import math
import operator
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from ...errors import SolverError
from ...expressions.evaluation import evaluate
from ...expressions.tree import (
    Call,
    Comparison,
    Logic,
    Measure,
    Name,
    Negative,
    Node,
    Power,
    Product,
    Quotient,
    Sum,
    names_in,
)
from .numeric_types import RealFunction

ValueAndSlope = tuple[float, float]
Differentiable = Callable[[float], ValueAndSlope]


def with_derivative(formula: Node, variable: str) -> Differentiable:
    """The function x -> (f(x), f'(x)). It raises `ArithmeticError` or `ValueError` where f has no value."""
    other_names = names_in(formula) - {variable}
    if other_names:
        raise SolverError(f"{min(other_names)} has no value: only {variable} may vary here.")
    return _compile(formula)


def value_of(f: Differentiable) -> RealFunction:
    """The function x -> f(x), which is NaN where f has no value."""

    def value(x: float) -> float:
        try:
            u, _ = f(x)
        except (ArithmeticError, ValueError):
            return math.nan
        return float(u)

    return value


def minus_derivative_of(f: Differentiable) -> RealFunction:
    """The function x -> -f'(x), which is NaN where f has no value."""

    def minus_derivative(x: float) -> float:
        try:
            _, du = f(x)
        except (ArithmeticError, ValueError):
            return math.nan
        return -du

    return minus_derivative


def function_of(formula: Node, variable: str) -> RealFunction:
    """The formula as a function of its variable, which is NaN where it has no value."""
    return value_of(with_derivative(formula, variable))


# Functions of one argument

# Exponents are capped, so that tails such as 1/(1 + exp(r)) stay negligible far out and do not overflow.
_LARGEST_EXPONENT = 300.0


def _capped(x: float) -> float:
    if abs(x) > _LARGEST_EXPONENT:
        return math.copysign(_LARGEST_EXPONENT, x)
    return x


def _exp(x: float) -> float:
    if x > _LARGEST_EXPONENT:
        return math.exp(_LARGEST_EXPONENT)
    return math.exp(x)


def _sinh(x: float) -> float:
    return math.sinh(_capped(x))


def _cosh(x: float) -> float:
    return math.cosh(_capped(x))


def _sign(x: float) -> float:
    if x > 0:
        return 1.0
    if x < 0:
        return -1.0
    return 0.0


def _elliptic_k(x: float) -> float:
    from scipy.special import ellipk  # slow to import, and seldom needed

    return float(ellipk(x))


def _elliptic_k_slope(x: float, y: float) -> float:
    """dK/dm = (π/8) ₂F₁(3/2, 3/2; 2; m), for the parameter m = x < 1."""
    from scipy.special import hyp2f1

    return math.pi / 8 * float(hyp2f1(1.5, 1.5, 2, x))


class _DerivativeRule(NamedTuple):
    """A function y(x), and its slope dy/dx in terms of x and y."""

    function: RealFunction
    slope: Callable[[float, float], float]


_ONE_ARGUMENT = {
    "sqrt": _DerivativeRule(math.sqrt, lambda x, y: 0.5 / y if y else math.inf),
    "cbrt": _DerivativeRule(math.cbrt, lambda x, y: y / (3 * x) if x else math.inf),
    "abs": _DerivativeRule(abs, lambda x, y: _sign(x)),
    "sign": _DerivativeRule(_sign, lambda x, y: 0.0),
    "exp": _DerivativeRule(_exp, lambda x, y: y),
    "log": _DerivativeRule(math.log, lambda x, y: 1 / x),
    "log10": _DerivativeRule(math.log10, lambda x, y: 1 / (x * math.log(10))),
    "sin": _DerivativeRule(math.sin, lambda x, y: math.cos(x)),
    "cos": _DerivativeRule(math.cos, lambda x, y: -math.sin(x)),
    "tan": _DerivativeRule(math.tan, lambda x, y: 1 + y * y),
    "cot": _DerivativeRule(lambda x: 1 / math.tan(x), lambda x, y: -1 - y * y),
    "sec": _DerivativeRule(lambda x: 1 / math.cos(x), lambda x, y: y * math.tan(x)),
    "csc": _DerivativeRule(lambda x: 1 / math.sin(x), lambda x, y: -y / math.tan(x)),
    "asin": _DerivativeRule(math.asin, lambda x, y: 1 / math.sqrt(1 - x * x)),
    "acos": _DerivativeRule(math.acos, lambda x, y: -1 / math.sqrt(1 - x * x)),
    "atan": _DerivativeRule(math.atan, lambda x, y: 1 / (1 + x * x)),
    "acot": _DerivativeRule(lambda x: math.atan(1 / x), lambda x, y: -1 / (1 + x * x)),
    "sinh": _DerivativeRule(_sinh, lambda x, y: _cosh(x)),
    "cosh": _DerivativeRule(_cosh, lambda x, y: _sinh(x)),
    "tanh": _DerivativeRule(math.tanh, lambda x, y: _cosh(x) ** -2),
    "coth": _DerivativeRule(lambda x: 1 / math.tanh(x), lambda x, y: -(_sinh(x) ** -2)),
    "sech": _DerivativeRule(lambda x: 1 / _cosh(x), lambda x, y: -y * math.tanh(x)),
    "asinh": _DerivativeRule(math.asinh, lambda x, y: 1 / math.hypot(1, x)),
    "acosh": _DerivativeRule(math.acosh, lambda x, y: 1 / math.sqrt(x * x - 1)),
    "atanh": _DerivativeRule(math.atanh, lambda x, y: 1 / (1 - x * x)),
    "elliptic_k": _DerivativeRule(_elliptic_k, _elliptic_k_slope),
    "round": _DerivativeRule(lambda x: float(math.floor(x + 0.5)), lambda x, y: 0.0),
    "floor": _DerivativeRule(lambda x: float(math.floor(x)), lambda x, y: 0.0),
    "ceil": _DerivativeRule(lambda x: float(math.ceil(x)), lambda x, y: 0.0),
}


# Functions of several arguments


def _atan2(ordinate: ValueAndSlope, abscissa: ValueAndSlope) -> ValueAndSlope:
    """atan2(y, x)' = (x y' - y x') / (x² + y²)."""
    y, dy = ordinate
    x, dx = abscissa
    return math.atan2(y, x), (x * dy - y * dx) / (x**2 + y**2)


def _mod(dividend: ValueAndSlope, divisor: ValueAndSlope) -> ValueAndSlope:
    """(u mod v)' = u' - floor(u/v) v'."""
    u, du = dividend
    v, dv = divisor
    return u % v, du - u // v * dv


# Tuples are ordered by their first item, so min and max pick a value together with its slope.
_SEVERAL_ARGUMENTS: dict[str, Callable[..., ValueAndSlope]] = {
    "min": min,
    "max": max,
    "atan2": _atan2,
    "mod": _mod,
}


# The rules of calculus, for u = f(x) and v = g(x)


def _add(f: Differentiable, g: Differentiable) -> Differentiable:
    """(u + v)' = u' + v'."""

    def total(x: float) -> ValueAndSlope:
        u, du = f(x)
        v, dv = g(x)
        return u + v, du + dv

    return total


def _scale(factor: float, f: Differentiable) -> Differentiable:
    """(c u)' = c u'."""

    def scaled(x: float) -> ValueAndSlope:
        u, du = f(x)
        return factor * u, factor * du

    return scaled


def _multiply(f: Differentiable, g: Differentiable) -> Differentiable:
    """(u v)' = u v' + u' v."""

    def product(x: float) -> ValueAndSlope:
        u, du = f(x)
        v, dv = g(x)
        return u * v, u * dv + du * v

    return product


def _divide(f: Differentiable, g: Differentiable) -> Differentiable:
    """(u/v)' = (u' - (u/v) v') / v."""

    def quotient(x: float) -> ValueAndSlope:
        u, du = f(x)
        v, dv = g(x)
        ratio = u / v
        return ratio, (du - ratio * dv) / v

    return quotient


def _constant_over(c: float, g: Differentiable) -> Differentiable:
    """(c/v)' = -(c/v) v' / v."""

    def quotient(x: float) -> ValueAndSlope:
        v, dv = g(x)
        ratio = c / v
        return ratio, -ratio * dv / v

    return quotient


def _over_constant(f: Differentiable, c: float) -> Differentiable:
    """(u/c)' = u'/c."""

    def quotient(x: float) -> ValueAndSlope:
        u, du = f(x)
        return u / c, du / c

    return quotient


def _raise_to(f: Differentiable, n: float) -> Differentiable:
    """(uⁿ)' = n (uⁿ/u) u' for a constant n, and the limit of that where u = 0."""

    def power(x: float) -> ValueAndSlope:
        u, du = f(x)
        value = math.pow(u, n)
        if u:
            return value, n * value / u * du
        if n == 1:
            return value, du
        if du and 0 < n < 1:
            return value, math.inf
        return value, 0.0

    return power


def _chain_rule(name: str, f: Differentiable) -> Differentiable:
    """h(u)' = h'(u) u', for the function h of this name."""
    function, slope = _ONE_ARGUMENT[name]

    def composed(x: float) -> ValueAndSlope:
        u, du = f(x)
        value = function(u)
        if not du:  # h'(u) may be infinite here
            return value, 0.0
        return value, slope(u, value) * du

    return composed


# From a formula's tree to a function

_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "!=": operator.ne,
}


def _compile(node: Node) -> Differentiable:
    """The function for any part of a formula. Whatever name it holds is the variable."""
    if not names_in(node):
        constant = float(evaluate(node)), 0.0
        return lambda x: constant
    match node:
        case Name():
            return lambda x: (x, 1.0)
        case Negative(operand):
            return _scale(-1.0, _compile(operand))
        case Measure(magnitude, unit):
            return _scale(unit.size, _compile(magnitude))
        case Sum(terms):
            return _join_by_halves(_add, terms)
        case Product(factors):
            return _compile_product(factors)
        case Quotient(numerator, denominator):
            return _compile_quotient(numerator, denominator)
        case Power(base, exponent):
            return _compile_power(base, exponent)
        case Call():
            return _compile_call(node)
        case Comparison():
            return _compile_comparison(node)
        case Logic():
            return _compile_logic(node)
    raise SolverError(f'the simulator cannot follow "{type(node).__name__}" in a formula.')


def _join_by_halves(
    join: Callable[[Differentiable, Differentiable], Differentiable], nodes: tuple[Node, ...]
) -> Differentiable:
    """The sum or product of many nodes. Halving keeps the calls shallow, however many there are."""
    if len(nodes) == 1:
        return _compile(nodes[0])
    half = len(nodes) // 2
    return join(_join_by_halves(join, nodes[:half]), _join_by_halves(join, nodes[half:]))


def _compile_product(factors: tuple[Node, ...]) -> Differentiable:
    """A product, with its constant factors multiplied out once."""
    constants = [float(evaluate(factor)) for factor in factors if not names_in(factor)]
    varying = tuple(factor for factor in factors if names_in(factor))
    product = _join_by_halves(_multiply, varying)
    if constants:
        return _scale(math.prod(constants), product)
    return product


def _compile_quotient(numerator: Node, denominator: Node) -> Differentiable:
    """A quotient, with a constant side worked out once."""
    if not names_in(numerator):
        return _constant_over(float(evaluate(numerator)), _compile(denominator))
    if not names_in(denominator):
        return _over_constant(_compile(numerator), float(evaluate(denominator)))
    return _divide(_compile(numerator), _compile(denominator))


def _compile_power(base: Node, exponent: Node) -> Differentiable:
    """A power. Where the exponent varies, u^v = exp(v log u), which needs u > 0."""
    if not names_in(exponent):
        return _raise_to(_compile(base), float(evaluate(exponent)))
    logarithm = _multiply(_compile(exponent), _chain_rule("log", _compile(base)))
    return _chain_rule("exp", logarithm)


def _compile_call(call: Call) -> Differentiable:
    """A named function of its arguments."""
    name = call.function
    if name == "if":
        return _choose(*map(_compile, call.arguments))
    if name in _ONE_ARGUMENT and len(call.arguments) == 1:
        return _chain_rule(name, _compile(call.arguments[0]))
    if name in _SEVERAL_ARGUMENTS:
        function = _SEVERAL_ARGUMENTS[name]
        arguments = [_compile(argument) for argument in call.arguments]
        return lambda x: function(*[argument(x) for argument in arguments])
    raise SolverError(f'the simulator cannot follow "{name}" in a formula.')


def _choose(condition: Differentiable, then: Differentiable, otherwise: Differentiable) -> Differentiable:
    """if(condition, then, otherwise). Only the branch that is taken need have a value."""

    def chosen(x: float) -> ValueAndSlope:
        holds, _ = condition(x)
        if holds:
            return then(x)
        return otherwise(x)

    return chosen


def _compile_comparison(comparison: Comparison) -> Differentiable:
    """A chain such as a < r <= b. Its value is true or false, and its slope is zero."""
    relations = [_COMPARISONS[symbol] for symbol in comparison.operators]
    operands = [_compile(operand) for operand in comparison.operands]
    links = list(zip(relations, pairwise(operands), strict=True))

    def compared(x: float) -> ValueAndSlope:
        for relation, (left, right) in links:
            u, _ = left(x)
            v, _ = right(x)
            if not relation(u, v):
                return False, 0.0
        return True, 0.0

    return compared


def _compile_logic(logic: Logic) -> Differentiable:
    """Conditions under "and", "or" or "not". The value is true or false, and the slope is zero."""
    conditions = [_compile(operand) for operand in logic.operands]

    def combined(x: float) -> ValueAndSlope:
        results = (condition(x) for condition in conditions)
        truths = (holds for holds, _ in results)
        if logic.operator == "or":
            return any(truths), 0.0
        if logic.operator == "not":
            return not all(truths), 0.0
        return all(truths), 0.0

    return combined
