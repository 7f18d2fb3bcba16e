"""The coefficients of a formula's expansion about zero.

They are divided differences at points very near zero, worked out with hundreds of digits. So `sin(b)/b` and
`acos(1 - b)`, which have no derivatives there to put in Taylor's formula, need no special care.
"""

from collections.abc import Mapping
from functools import reduce
from itertools import pairwise
from operator import add, mul
from threading import local
from typing import Any, NamedTuple

from ....expressions.tree import Call, Constant, Name, Negative, Node, Number, Power, Product, Quotient, Sum

_DECADES_FROM_ZERO = 60
_SPARE_DIGITS = 5 * _DECADES_FROM_ZERO  # for what cancels inside the formula
# A value with more bits than this before or after its point is taken as infinite, or as zero.
_MOST_BITS = 8000
_LARGEST_WHOLE_POWER = 200
_MPMATH_NAMES = {"abs": "fabs", "elliptic_k": "ellipk"}

_of_thread = local()


class SeriesPowers(NamedTuple):
    """The powers that an expansion has: from `lowest` to `highest`, in steps of 1/`root`."""

    lowest: int
    highest: int
    root: int = 1

    @property
    def terms(self) -> int:
        return (self.highest - self.lowest) * self.root + 1


class _NoValueError(Exception):
    """The formula has no real, finite value."""


def coefficients(
    tree: Node, values: Mapping[str, float], small: str, side: int, powers: SeriesPowers, *, spacing: int = 1
) -> list[float] | None:
    """One for each power of |`small`|, on that side of zero. None where the formula has no value there.

    If it has a lower power than these, or a logarithm, they come out huge, and change with the `spacing`.
    """
    mp = _context()
    mp.dps = _DECADES_FROM_ZERO * powers.terms + _SPARE_DIGITS
    exact = {name: mp.mpf(value) for name, value in values.items()}
    step = spacing * mp.mpf(10) ** -_DECADES_FROM_ZERO
    heights = []
    for number in range(1, powers.terms + 1):
        size = (number * step) ** powers.root
        try:
            value = _value(tree, exact | {small: side * size}, mp)
        except (_NoValueError, ZeroDivisionError):
            return None
        heights.append(value / size**powers.lowest)
    found = []
    for order in range(1, powers.terms + 1):
        found.append(float(heights[0]))
        heights = [(after - before) / (order * step) for before, after in pairwise(heights)]
    return found


def _context() -> Any:
    """mpmath keeps its precision in a context, so each thread has its own."""
    if not hasattr(_of_thread, "context"):
        from mpmath import MPContext

        _of_thread.context = MPContext()
    return _of_thread.context


def _value(node: Node, values: Mapping[str, Any], mp: Any) -> Any:
    value = _unchecked_value(node, values, mp)
    if not isinstance(value, mp.mpf) or not mp.isfinite(value) or mp.mag(value) > _MOST_BITS:
        raise _NoValueError
    if mp.mag(value) < -_MOST_BITS:
        return mp.zero
    return value


def _unchecked_value(node: Node, values: Mapping[str, Any], mp: Any) -> Any:
    match node:
        case Name(name):
            return values[name]
        case Number(number):
            return mp.mpf(repr(float(number)))
        case Constant(name):
            return +getattr(mp, name)
        case Negative(operand):
            return -_value(operand, values, mp)
        case Sum(terms):
            return reduce(add, [_value(term, values, mp) for term in terms])
        case Product(factors):
            return reduce(mul, [_value(factor, values, mp) for factor in factors])
        case Quotient(numerator, denominator):
            return _value(numerator, values, mp) / _value(denominator, values, mp)
        case Power(base, exponent):
            return _power(_value(base, values, mp), _value(exponent, values, mp), mp)
        case Call("cbrt", (argument,)):  # the real root, for a negative number too
            radicand = _value(argument, values, mp)
            return mp.sign(radicand) * mp.cbrt(abs(radicand))
        case Call(function, (argument,)):
            return getattr(mp, _MPMATH_NAMES.get(function, function))(_value(argument, values, mp))
    raise AssertionError(f"not a formula: {node}")


def _power(base: Any, exponent: Any, mp: Any) -> Any:
    """A huge whole exponent would be worked out by squaring, over and over."""
    if abs(exponent) > _LARGEST_WHOLE_POWER:
        return mp.exp(exponent * mp.log(base))
    return base**exponent
