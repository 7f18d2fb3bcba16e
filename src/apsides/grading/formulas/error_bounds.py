"""A formula's values together with a bound on their rounding error.

This is running error analysis: each operation passes on the errors of its operands, and adds its own rounding.
The bound is what lets two formulas be compared with no absolute floor: where terms cancel or overflow,
it grows, and the point is set aside instead of being trusted.
"""

from typing import Any, NamedTuple

import numpy as np

from ...expressions.functions import CONSTANTS, FUNCTIONS
from ...expressions.tree import Call, Constant, Name, Negative, Node, Number, Power, Product, Quotient, Sum
from .symbols import BAND_ROW, Points

# A difference counts as real only if it is this many times the bound.
SAFETY_FACTOR = 8

_EPSILON = 2.0**-52  # the relative spacing of floats
_UNDERFLOW = 1e-300  # what may be lost near the smallest float
_EXACT_INTEGERS_BELOW = 1e15
# Past this error, relative in a power or in radians in an angle, no bound is given.
_SMALL_ERROR = 0.01
_PERIODIC = frozenset({"sin", "cos", "tan", "cot", "sec", "csc"})

# A plain pair, since one is made for every node of every response.
_ValueAndError = tuple[Any, Any]


class Bounded(NamedTuple):
    """A formula's value at each point, and the most by which rounding may have changed it."""

    value: Any
    error: Any  # infinite where the value cannot be trusted at all
    undefined: Any  # where it surely has no real value


def bounded(tree: Node, points: Points, *, uncertain: float = 0.0) -> Bounded:
    """The tree's values with their bounds. `uncertain` is the relative error of the points themselves."""
    analysis = _ErrorAnalysis(points, uncertain)
    with np.errstate(all="ignore"):
        value, error = analysis.of(tree)
        value = value + np.zeros_like(points[BAND_ROW])  # a constant too has a value at each point
        error = np.where(np.isfinite(value + error), error, np.inf)
    return Bounded(value, error, analysis.undefined)


class _ErrorAnalysis:
    """One pass over a tree. On the way, it notes the points at which some part has no real value."""

    def __init__(self, points: Points, uncertain: float) -> None:
        self.points = points
        self.uncertain = uncertain
        self.undefined: Any = np.False_

    def of(self, node: Node) -> _ValueAndError:
        match node:  # the commonest first
            case Name():
                return self._name(node.name)
            case Number():
                return _number(node.value)
            case Product():
                return self._product(node.factors)
            case Quotient():
                return self._quotient(node)
            case Sum():
                return self._sum(node.terms)
            case Negative():
                value, error = self.of(node.operand)
                return -value, error
            case Power():
                return self._power(node)
            case Call(name, (argument,)):
                return self._call(name, argument)
            case Constant():
                constant = CONSTANTS[node.name]
                return np.float64(constant), _EPSILON * constant
        raise AssertionError(f"not a formula: {node}")

    def _name(self, name: str) -> _ValueAndError:
        value = self.points[name]
        if self.uncertain:
            return value, self.uncertain * abs(value)
        return value, 0.0

    def _sum(self, terms: tuple[Node, ...]) -> _ValueAndError:
        """δ(a + b) = δa + δb."""
        value, error = self.of(terms[0])
        for term in terms[1:]:
            term_value, term_error = self.of(term)
            value = value + term_value
            error = error + term_error + _EPSILON * abs(value)
        return value, error

    def _product(self, factors: tuple[Node, ...]) -> _ValueAndError:
        """δ(ab) = |b| δa + (|a| + δa) δb."""
        value, error = self.of(factors[0])
        for factor in factors[1:]:
            factor_value, factor_error = self.of(factor)
            if not (_is_exact(error) and _is_exact(factor_error)):
                error = error * abs(factor_value) + factor_error * (abs(value) + error)
            value = value * factor_value
            rounding = _EPSILON * abs(value) + _UNDERFLOW
            error = error + rounding
        return value, error

    def _quotient(self, node: Quotient) -> _ValueAndError:
        """δ(a/b) = (δa + |a/b| δb)/|b|, with |b| as small as it could be."""
        numerator, numerator_error = self.of(node.numerator)
        denominator, denominator_error = self.of(node.denominator)
        value = numerator / denominator
        size = abs(value)
        least_denominator = np.maximum(abs(denominator) - 4 * denominator_error, 0)
        passed_on = (numerator_error + size * denominator_error) / least_denominator
        return value, passed_on + _EPSILON * size + _UNDERFLOW

    def _power(self, node: Power) -> _ValueAndError:
        """δ(aⁿ)/|aⁿ| = |n| δa/|a| + |ln |a|| δn, to first order. It is doubled to cover the higher orders."""
        base, base_error = self.of(node.base)
        exponent, exponent_error = self.of(node.exponent)
        value = base**exponent

        is_root_of_negative = np.isnan(value) & (base < -base_error) & (exponent_error < 1e-9)
        self.undefined = self.undefined | is_root_of_negative

        base_size = abs(base) + _UNDERFLOW
        relative_error = abs(exponent) * base_error / base_size + 2 * _EPSILON
        if not _is_exact(exponent_error):
            relative_error = relative_error + exponent_error * abs(np.log(base_size))
        error = 2 * relative_error * abs(value) + _UNDERFLOW
        return value, np.where(relative_error < _SMALL_ERROR, error, np.inf)

    def _call(self, name: str, argument_tree: Node) -> _ValueAndError:
        """δf(x) is how far f moves when x moves by 2 δx either way."""
        argument, argument_error = self.of(argument_tree)
        function = FUNCTIONS[name].value
        value = function(argument)
        below = function(argument - 2 * argument_error)
        above = function(argument + 2 * argument_error)

        is_outside_domain = np.isnan(value) & np.isnan(below) & np.isnan(above)
        is_well_known = argument_error < 1e-6 * abs(argument)
        self.undefined = self.undefined | (is_outside_domain & is_well_known)

        passed_on = np.maximum(abs(below - value), abs(above - value))
        error = passed_on + 4 * _EPSILON * abs(value) + _UNDERFLOW
        if name in _PERIODIC:  # a large move could bring it back to the same value
            error = np.where(argument_error < _SMALL_ERROR, error, np.inf)
        return value, error


def _number(number: float) -> _ValueAndError:
    if number % 1 == 0 and number < _EXACT_INTEGERS_BELOW:
        return np.float64(number), 0.0
    return np.float64(number), _EPSILON * number


def _is_exact(error: Any) -> bool:
    """Whether the error is a plain zero, so that the work of passing it on can be saved."""
    return type(error) is float and error == 0
