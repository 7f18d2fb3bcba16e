"""Our trees as SymPy's expressions, and back. SymPy is never given text, which it could run as code."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import sympy

from ..errors import SolverError
from ..expressions.functions import FUNCTIONS
from ..expressions.printing.tidying import number_tree, tidy
from ..expressions.tree import (
    Call,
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
    walk,
)

_CONSTANTS = {"pi": sympy.pi, "e": sympy.E, "inf": sympy.oo}
_FUNCTIONS = set(FUNCTIONS) - {"log10", "elliptic_k"}
# SymPy's time grows quickly with size, and a spec must not hang the program.
_MOST_NODES = 120
_LARGEST_POWER = 30

_NOT_IN_SYMBOLS = "this formula cannot be worked with in symbols. Use powers and the usual functions."


class SympyReader:
    """Turns trees into SymPy's expressions. `signs` gives +1 or -1 for each name whose sign is known."""

    def __init__(self, signs: Mapping[str, int]) -> None:
        self._signs = {"r": 1, **signs}

    def symbol(self, name: str) -> Any:
        """A real symbol, with its sign if that is known."""
        sign = self._signs.get(name)
        if sign == 1:
            return sympy.Symbol(name, positive=True)
        if sign == -1:
            return sympy.Symbol(name, negative=True)
        return sympy.Symbol(name, real=True)

    def read(self, tree: Node) -> Any:
        """The expression for a tree that is small enough to work with."""
        if len(list(walk(tree))) > _MOST_NODES:
            raise SolverError("this formula is too long to work with in symbols.")
        return self._read(tree)

    def _read(self, node: Node) -> Any:
        match node:
            case Number(value):
                return _as_rational(value)
            case Name(name):
                return self.symbol(name)
            case Constant(name):
                return _CONSTANTS[name]
            case Measure(magnitude, unit):
                return self._read(magnitude) * _as_rational(unit.size)
            case Negative(operand):
                return -self._read(operand)
            case Sum(terms):
                return sympy.Add(*map(self._read, terms))
            case Product(factors):
                return sympy.Mul(*map(self._read, factors))
            case Quotient(numerator, denominator):
                return self._read(numerator) / self._read(denominator)
            case Power(base, exponent):
                return self._read_power(base, exponent)
            case Call("abs", (argument,)):
                return sympy.Abs(self._read(argument))
            case Call(name, (argument,)) if name in _FUNCTIONS:
                return getattr(sympy, name)(self._read(argument))
        raise SolverError(_NOT_IN_SYMBOLS)

    def _read_power(self, base: Node, exponent: Node) -> Any:
        power = self._read(exponent)
        if power.is_number and abs(power) > _LARGEST_POWER:
            raise SolverError(_NOT_IN_SYMBOLS)
        return self._read(base) ** power


def _as_rational(value: float) -> Any:
    """The number as its author wrote it, so that 0.1 is 1/10."""
    fraction = Fraction(f"{value:.15g}")
    return sympy.Rational(fraction.numerator, fraction.denominator)


def shortest_tree(expression: Any) -> Node:
    """The tree for the shortest of a few standard forms of an expression."""
    forms = [expression, sympy.factor_terms(expression), sympy.factor_terms(sympy.expand(expression))]
    shortest = min(forms, key=sympy.count_ops)
    return tidy(_as_tree(shortest))


def _as_tree(expression: Any) -> Node:
    if expression.is_Rational:
        return Quotient(number_tree(float(expression.p)), number_tree(float(expression.q)))
    if expression.is_Symbol:
        return Name(expression.name)
    if expression == sympy.pi:
        return Constant("pi")
    if expression == sympy.E:
        return Constant("e")
    if expression.is_Add:
        return Sum(tuple(map(_as_tree, expression.as_ordered_terms())))

    operands = tuple(map(_as_tree, expression.args))
    if expression.is_Mul:
        return Product(operands)
    if expression.is_Pow:
        return Power(*operands)
    function = type(expression).__name__.lower()
    if function in _FUNCTIONS:
        return Call(function, operands)
    raise SolverError("this result has no closed form in real numbers.")
