"""The rules of differentiation, applied to a tree. SymPy is too slow to import for these."""

from collections.abc import Callable, Sequence
from functools import cache
from math import inf

from ...errors import ExpressionError
from ..reading.parser import parse_formula
from ..tree import (
    ONE,
    TWO,
    ZERO,
    Call,
    Comparison,
    Constant,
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
    product,
    substitute,
)
from ..vectors.operators import ON_EACH_AXIS
from .operators import AVERAGE, VALUE_AT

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


class NoDerivativeError(ExpressionError):
    """A tree has a function whose derivative we do not know, or is a condition."""

    def __init__(self, function: str = "") -> None:
        super().__init__(f"We cannot differentiate {function or 'a condition'}.")
        self.function = function


class Differentiator:
    """Differentiates trees. `of_unknown` gives the derivative of a name, or of a function's value at a point.

    A subtree that occurs twice is differentiated once, so a high derivative stays small.
    """

    def __init__(self, of_unknown: Callable[[Name | Call], Node], most_work: float = inf) -> None:
        self.of_unknown = of_unknown
        self.work_left = most_work  # in factors written down
        self._derivatives: dict[int, Node] = {}
        self._seen: list[Node] = []  # kept alive, so that no id is used again

    def __call__(self, tree: Node) -> Node:
        if id(tree) not in self._derivatives:
            self._derivatives[id(tree)] = self._differentiate(tree)
            self._seen.append(tree)
        return self._derivatives[id(tree)]

    def _differentiate(self, tree: Node) -> Node:
        match tree:
            case Number() | Constant():
                return ZERO
            case Name():
                return self.of_unknown(tree)
            case Negative(operand):
                return _negative(self(operand))
            case Measure(magnitude, unit):
                rate = self(magnitude)
                return ZERO if rate == ZERO else Measure(rate, unit)
            case Sum(terms):
                return plus([self(term) for term in terms])
            case Product(factors):
                return self._product_rule(factors)
            case Quotient(numerator, denominator):
                return self._quotient_rule(numerator, denominator)
            case Power(base, exponent):
                return self._power_rule(base, exponent)
            case Call():
                return self._of_call(tree)
        raise NoDerivativeError

    def _product_rule(self, factors: Sequence[Node]) -> Node:
        """(uv)′ = u′v + uv′, for any number of factors."""
        self.work_left -= len(factors) ** 2
        if self.work_left < 0:
            raise ExpressionError("This derivative has too many terms for us to work through.")
        terms = []
        for index, factor in enumerate(factors):
            terms.append(times(*factors[:index], self(factor), *factors[index + 1 :]))
        return plus(terms)

    def _quotient_rule(self, u: Node, v: Node) -> Node:
        """(u/v)′ = u′/v - (u/v)(v′/v)."""
        first = over(self(u), v)
        second = times(Negative(Quotient(u, v)), over(self(v), v))
        return plus([first, second])

    def _power_rule(self, u: Node, n: Node) -> Node:
        """(u^n)′ = n u^(n-1) u′ + u^n ln(u) n′."""
        lowered = u if n == TWO else Power(u, difference(n, ONE))
        from_base = times(n, lowered, self(u))
        from_exponent = times(Power(u, n), Call("log", (u,)), self(n))
        return plus([from_base, from_exponent])

    def _of_call(self, call: Call) -> Node:
        if call.function in (VALUE_AT, AVERAGE):
            return self.of_unknown(call)
        if call.function in ("min", "max"):
            return self(as_branches(call))
        if call.function == "if":
            condition, then, otherwise = call.arguments
            if self(then) == self(otherwise) == ZERO:
                return ZERO
            return Call("if", (condition, self(then), self(otherwise)))
        if all(self(argument) == ZERO for argument in call.arguments):
            return ZERO
        if call.function == ON_EACH_AXIS:
            return Call(ON_EACH_AXIS, tuple(map(self, call.arguments)))
        return self._chain_rule(call.function, call.arguments[0])

    def _chain_rule(self, function: str, u: Node) -> Node:
        """f(u)′ = f′(u) u′."""
        outer = substitute(_known_derivative(function), {"x": u})
        return times(outer, self(u))


@cache
def _known_derivative(function: str) -> Node:
    if function not in _DERIVATIVES:
        raise NoDerivativeError(function)
    return parse_formula(_DERIVATIVES[function])


def as_branches(call: Call) -> Call:
    """Write min(a, b) as if(a < b, a, b), and max(a, b) as if(a > b, a, b)."""
    first, *rest = call.arguments
    if len(rest) == 1:
        other = rest[0]
    else:
        other = Call(call.function, tuple(rest))
    sign = "<" if call.function == "min" else ">"
    return Call("if", (Comparison((first, other), (sign,)), first, other))


def _negative(operand: Node) -> Node:
    if operand == ZERO:
        return ZERO
    return Negative(operand)


def times(*factors: Node) -> Node:
    """A product, without factors of one."""
    if ZERO in factors:
        return ZERO
    return product([factor for factor in factors if factor != ONE])


def over(numerator: Node, denominator: Node) -> Node:
    """A quotient, or zero if its numerator is."""
    if numerator == ZERO:
        return ZERO
    return Quotient(numerator, denominator)


def plus(terms: list[Node]) -> Node:
    """A sum, without terms of zero."""
    terms = [term for term in terms if term != ZERO]
    if not terms:
        return ZERO
    if len(terms) == 1:
        return terms[0]
    return Sum(tuple(terms))
