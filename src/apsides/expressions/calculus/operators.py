"""The operators of calculus, which a tree holds as calls with these names."""

from ..tree import Call, Name, Node, Number

DERIVATIVE = "deriv"  # deriv(f, x, n) is the nth derivative of f with respect to x
PARTIAL = "pderiv"  # the same, with whatever is not a function of x held fixed
VALUE_AT = "evalat"  # evalat(f, x, a) is f at x = a
AVERAGE = "avg"  # avg(f) is the time average of f
OPERATORS = (DERIVATIVE, PARTIAL, VALUE_AT, AVERAGE)

HIGHEST_ORDER = 4


def derivative_of(operand: Node, variable: str, order: int = 1) -> Call:
    return Call(DERIVATIVE, (operand, Name(variable), Number(order, str(order))))


def value_at(operand: Node, variable: str, point: Node) -> Call:
    return Call(VALUE_AT, (operand, Name(variable), point))


def average_of(operand: Node) -> Call:
    return Call(AVERAGE, (operand,))
