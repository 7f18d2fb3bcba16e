"""The rules for symbols that vary: `V'(r_0)`, `u(θ)`, and the operators of calculus."""

from ....errors import ExpressionError
from ...calculus.operators import AVERAGE, HIGHEST_ORDER, VALUE_AT, derivative_of, value_at
from ...calculus.varying import TIME, Rate
from ...tree import ONE, ZERO, Call, Either, Name, Node, Number, Product, Sum, names_in
from ...vectors.operators import arrowed
from .cursor import TokenCursor

_LETTERS_FOR_FUNCTIONS = ("V", "U", "F", "f", "g", "Phi")


def read_function_value(cursor: TokenCursor, name: Name) -> Node:
    """A name just taken, with the bracket after it if that holds its argument. Otherwise the name alone.

    `V(r_0)` is a value of V, but `r(1 + e)` is a product. Where it could be either, the dimensions decide.
    """
    rate = cursor.vocabulary.varying.rate_named(name.name)
    if rate is None or (cursor.next.spaced and not cursor.strict and not _lone_symbol_follows(cursor)):
        return name
    bracket_start = cursor.position
    (inside,) = cursor.read_bracket()
    if inside in (Name(rate.variable), arrowed(Name(rate.variable))):
        return name
    value = value_at(name, rate.variable, inside)
    if cursor.strict or _is_surely_argument(inside, rate):
        return value
    if _is_surely_factor(cursor, inside, rate):
        cursor.go_back_to(bracket_start)
        return name
    if cursor.next.kind == "^" or cursor.slash_ends_operand:
        cursor.refuse(
            f"The bracket could be an argument of {name.name} or a factor", 'Add brackets, or a "*".'
        )
    rank_of_product = 1 if _is_likely_argument(inside, rate) else 0
    return Either((value, Product((name, inside))), ranks=(0, rank_of_product))


def _is_likely_argument(inside: Node, rate: Rate) -> bool:
    """As in `V(2a)` and `f(r_0 + x)`, but not in `F(1 + e)`."""
    terms = inside.terms if isinstance(inside, Sum) else (inside,)
    return rate.symbol.partition("_")[0] in _LETTERS_FOR_FUNCTIONS and all(map(names_in, terms))


def _lone_symbol_follows(cursor: TokenCursor) -> bool:
    """Whether the bracket holds one token. Nobody brackets that to multiply by it."""
    return cursor.peek(1).kind == "atom" and cursor.peek(2).kind == ")"


def _is_surely_argument(inside: Node, rate: Rate) -> bool:
    if rate.variable == TIME:
        return inside == ZERO or (
            isinstance(inside, Name) and inside.name.partition("_")[0] in ("t", "T", "tau")
        )
    if isinstance(inside, Call) and inside.function == "abs":  # V(|r|)
        (inside,) = inside.arguments
    return isinstance(inside, Name | Number) or not names_in(inside)


def _is_surely_factor(cursor: TokenCursor, inside: Node, rate: Rate) -> bool:
    """A function of time is seldom given an argument, and nothing is given itself, or a derivative, as one."""
    if rate.variable == TIME:
        return True
    rates = filter(None, map(cursor.vocabulary.varying.rate_named, names_in(inside)))
    return any(other.symbol == rate.symbol or other.order > 0 for other in rates)


def read_operator(cursor: TokenCursor, operator: str) -> Node:
    """The arguments of a derivative, an average or a value at a point."""
    if cursor.next.kind != "(":
        cursor.refuse("A bracket is missing", f"Write {operator}(...).")
    arguments = cursor.read_bracket(commas=operator != AVERAGE)
    if operator == AVERAGE:
        return Call(AVERAGE, arguments)
    if len(arguments) == 2 and operator != VALUE_AT:
        arguments = (*arguments, ONE)
    match arguments:
        case (operand, Name(variable), point) if operator == VALUE_AT:
            return value_at(operand, variable, point)
        case (operand, Name(variable), Number(order)) if order in range(1, HIGHEST_ORDER + 1):
            return Call(operator, derivative_of(operand, variable, int(order)).arguments)
    raise ExpressionError("We cannot read this derivative. Write it as in dr/dt or d/dt(m r^2).")
