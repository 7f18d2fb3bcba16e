"""A formula's values together with a bound on their rounding error.

The bound is what lets two formulas be compared with no absolute floor: where terms cancel or overflow,
it grows, and the point is set aside instead of being trusted.
"""

from typing import Any, NamedTuple

import numpy as np

from ...expressions.functions import CONSTANTS, FUNCTIONS
from ...expressions.tree import Call, Constant, Name, Negative, Node, Number, Power, Product, Quotient, Sum
from .symbols import Points

_EPSILON = 2.0**-52
_UNDERFLOW = 1e-300
_PERIODIC = frozenset({"sin", "cos", "tan", "cot", "sec", "csc"})


class Bounded(NamedTuple):
    value: Any
    error: Any
    undefined: Any  # where it surely has no real value


def bounded(tree: Node, points: Points, *, uncertain: float = 0.0) -> Bounded:
    """`uncertain` is the relative error of the points themselves."""
    walker = _Walker(points, uncertain)
    with np.errstate(all="ignore"):
        value, error = walker.visit(tree)
        value = value + np.zeros_like(points[""])
        return Bounded(value, np.where(np.isfinite(value + error), error, np.inf), walker.undefined)


class _Walker:
    def __init__(self, points: Points, uncertain: float) -> None:
        self.points, self.uncertain = points, uncertain
        self.undefined: Any = np.False_

    def visit(self, node: Node) -> tuple[Any, Any]:
        match node:
            case Name(name):
                value = self.points[name]
                return value, self.uncertain and self.uncertain * abs(value)
            case Number(number):
                return np.float64(number), 0.0 if number % 1 == 0 and number < 1e15 else _EPSILON * number
            case Product((first, *factors)):
                value, error = self.visit(first)
                for factor in factors:
                    other, other_error = self.visit(factor)
                    if type(error) is not float or type(other_error) is not float or error or other_error:
                        error = error * abs(other) + other_error * (abs(value) + error)
                    value = value * other
                    error = error + (_EPSILON * abs(value) + _UNDERFLOW)
                return value, error
            case Quotient(numerator, denominator):
                (above, above_error), (below, below_error) = self.visit(numerator), self.visit(denominator)
                value, room = above / below, np.maximum(abs(below) - 4 * below_error, 0)
                return value, (above_error + abs(value) * below_error) / room + _EPSILON * abs(
                    value
                ) + _UNDERFLOW
            case Sum((first, *terms)):
                value, error = self.visit(first)
                for term in terms:
                    other, other_error = self.visit(term)
                    value = value + other
                    error = error + other_error + _EPSILON * abs(value)
                return value, error
            case Negative(operand):
                value, error = self.visit(operand)
                return -value, error
            case Power(base, exponent):
                return self.power(*self.visit(base), *self.visit(exponent))
            case Call(name, (argument,)):
                return self.call(name, *self.visit(argument))
            case Constant(name):
                return np.float64(CONSTANTS[name]), _EPSILON * CONSTANTS[name]
        raise AssertionError(f"not a formula: {node}")

    def power(self, base: Any, base_error: Any, exponent: Any, exponent_error: Any) -> tuple[Any, Any]:
        value, size = base**exponent, abs(base)
        self.undefined = self.undefined | (np.isnan(value) & (base < -base_error) & (exponent_error < 1e-9))
        relative = abs(exponent) * base_error / (size + _UNDERFLOW) + 2 * _EPSILON
        if type(exponent_error) is not float or exponent_error:
            relative = relative + exponent_error * abs(np.log(size + _UNDERFLOW))
        return value, np.where(relative < 0.01, 2 * relative * abs(value) + _UNDERFLOW, np.inf)

    def call(self, name: str, argument: Any, error: Any) -> tuple[Any, Any]:
        function = FUNCTIONS[name].value
        value, lower, upper = (
            function(argument),
            function(argument - 2 * error),
            function(argument + 2 * error),
        )
        outside = np.isnan(value) & np.isnan(lower) & np.isnan(upper)
        self.undefined = self.undefined | (outside & (error < 1e-6 * abs(argument)))
        spread = np.maximum(abs(lower - value), abs(upper - value)) + 4 * _EPSILON * abs(value) + _UNDERFLOW
        return value, np.where(error < 0.01, spread, np.inf) if name in _PERIODIC else spread
