"""The rules for functions: `sin(x)`, `sin^2 x`, `cos ωt` and `√GM`."""

from typing import NamedTuple

from ....errors import ExpressionError
from ...calculus.operators import OPERATORS
from ...functions import FUNCTIONS, INVERSES
from ...tree import ONE, Call, Constant, Name, Negative, Node, Number, Power, Product, Quotient
from ..ambiguity import RankedTree, by_preference, either
from ..shorthands import check_comma, written_out
from ..tokens import CLOSING_BRACKET, Token
from .cursor import MOST_UNBRACKETED_FACTORS, TokenCursor
from .function_values import read_operator
from .measures import read_measure
from .powers import read_exponent, read_unspaced_factors
from .unbracketed import Reach, TrailingFactor, followed_by, possible_reaches

_ROOTS = ("sqrt", "cbrt")
_TRIGONOMETRIC = ("sin", "cos", "tan", "cot", "sec", "csc")
_MAY_TAKE_TWO_ARGUMENTS = ("pow", "nthroot", "sqrt", "log")
_MINUS_ONE = Negative(ONE)


class _CallHead(NamedTuple):
    """What stands before a function's argument: the `sin^2` of `sin^2 x`."""

    token: Token
    name: str
    power: Node | None

    def raised(self, call: Node) -> Node:
        """The call, to the power that was written on the function's name."""
        if self.power is None:
            return call
        return Power(call, self.power)


def read_call(cursor: TokenCursor) -> Node:
    """A function with its arguments."""
    token = cursor.take()
    name = token.function
    if name in OPERATORS and cursor.vocabulary.varying:
        return read_operator(cursor, name)
    if cursor.strict:
        return _read_authors_arguments(cursor, name)
    check_comma(cursor.text, token.start, cursor.vocabulary.decimal)

    power = None
    if cursor.accept("^"):
        is_negative = cursor.take_signs()
        power = cursor.read_primary()
        if is_negative:
            power = Negative(power)
    if power == _MINUS_ONE and name in INVERSES:  # sin^-1 is the inverse, not the reciprocal
        head = _CallHead(token, INVERSES[name], None)
    else:
        head = _CallHead(token, name, power)

    if cursor.next.kind in CLOSING_BRACKET:
        return _read_bracketed_arguments(cursor, head)
    return _read_bare_argument(cursor, head)


def _read_authors_arguments(cursor: TokenCursor, name: str) -> Node:
    """An author's call, which may be of any function that the spec knows."""
    arguments = cursor.read_bracket(commas=True)
    if name in FUNCTIONS and len(arguments) != 1:
        raise ExpressionError(f"{name} takes one argument, not {len(arguments)}.")
    return Call(name, arguments)


def _read_bracketed_arguments(cursor: TokenCursor, head: _CallHead) -> Node:
    """A student's call with brackets."""
    arguments = cursor.read_bracket(commas=head.name in _MAY_TAKE_TWO_ARGUMENTS)
    if len(arguments) > 1:
        return head.raised(written_out(head.name, arguments))
    (argument,) = arguments
    if head.name in _TRIGONOMETRIC and _is_fraction(argument) and cursor.next.kind == "atom":  # sin(1/2)θ
        cursor.refuse("It is unclear how far this reaches", 'Put the whole angle in brackets, or add a "*".')
    return _applied(cursor, head, argument)


def _read_bare_argument(cursor: TokenCursor, head: _CallHead) -> Node:
    """`cos θ`, `sin 2θ` and `√GM/r`: a reading for each place where the argument may end."""
    first = read_exponent(cursor)
    is_root = head.name in _ROOTS
    if not is_root and cursor.next.kind == "unit" and cursor.next.units[0].radians:  # sin 30°
        return _applied(cursor, head, read_measure(cursor, first))
    if isinstance(first, Number):
        if is_root and cursor.next.kind == "/":  # √3/2
            return _applied(cursor, head, first)
        if not is_root and cursor.next.kind in CLOSING_BRACKET:  # sin2(x), log3(x)
            cursor.refuse(
                "The number could be a power, a base or a factor", "Put the whole argument in brackets."
            )

    if is_root:
        return _read_rest_of_radicand(cursor, head, first)
    return _read_rest_of_argument(cursor, head, first)


def _read_rest_of_radicand(cursor: TokenCursor, head: _CallHead, first: Node) -> Node:
    """`√GM/r`: the root's bar may end after any unspaced factor, and no place is likelier than another."""
    readings = []
    for reach in possible_reaches(first, read_unspaced_factors(cursor)):
        tree = followed_by(_applied(cursor, head, reach.inside), reach.left_over)
        readings.append(RankedTree(tree, 0))
    return either(readings)


def _read_rest_of_argument(cursor: TokenCursor, head: _CallHead, first: Node) -> Node:
    """`sin 2ωt`: by custom the function takes the whole product, unless a space or a slash ends it."""
    unspaced = read_unspaced_factors(cursor)
    trailing = unspaced
    if not any(factor.after_slash for factor in unspaced):
        trailing = unspaced + _read_spaced_names(cursor)

    # A space hardly ends the argument after the 2 of cos 2 θ.
    is_lone_coefficient = head.name in _TRIGONOMETRIC and isinstance(first, Number) and not unspaced
    readings = []
    for count, reach in enumerate(possible_reaches(first, trailing)):
        ends_at_space = count == len(unspaced) and not is_lone_coefficient
        is_likely = ends_at_space or _ends_with_product(reach)
        tree = followed_by(_applied(cursor, head, reach.inside), reach.left_over)
        readings.append(RankedTree(tree, 0 if is_likely else 1))
    return either(readings)


def _ends_with_product(reach: Reach) -> bool:
    """Whether the argument stops only at a slash, or at the last of the factors."""
    return not reach.left_over or reach.left_over[0].after_slash


def _read_spaced_names(cursor: TokenCursor) -> list[TrailingFactor]:
    """The names that follow after a space or an unspaced `*`, as in `cos omega t` and `cos omega*t`."""
    trailing: list[TrailingFactor] = []
    while len(trailing) < MOST_UNBRACKETED_FACTORS:
        token = cursor.next
        if token.kind == "*" and not token.spaced:
            token = cursor.peek(1)
        if not isinstance(token.atom, Name | Constant):
            break
        cursor.accept("*")
        trailing.append(TrailingFactor(read_exponent(cursor), after_slash=False))
    return trailing


def _applied(cursor: TokenCursor, head: _CallHead, argument: Node) -> Node:
    """The function of one argument. Where a is declared, `acos(x)` may also be a times cos(x)."""
    name = head.name
    call = head.raised(written_out(name, (argument,)))
    if not _may_start_with_symbol_a(cursor, head.token):
        return call

    without_a = name.removeprefix("a")
    times_a = Product((Name("a"), head.raised(written_out(without_a, (argument,)))))
    stands_alone = not cursor.slash_ends_operand and cursor.next.kind != "^"
    # Where the dimension does not decide, acos is the inverse, but the rarer asec is a times sec.
    if name in FUNCTIONS:
        if stands_alone:
            return by_preference([call, times_a])
        return call
    if not stands_alone:
        cursor.refuse(f'"{name}" is unclear', f'Write "a*{without_a}" or "arc{without_a}".')
    return by_preference([times_a, call])


def _may_start_with_symbol_a(cursor: TokenCursor, token: Token) -> bool:
    """Whether a function was typed as `acos`, not `arccos`, in a problem that has a symbol a."""
    if "a" not in cursor.vocabulary.names or token.function not in INVERSES.values():
        return False
    return cursor.text.startswith(token.function, token.start)


def _is_fraction(node: Node) -> bool:
    """Whether it is one number over another."""
    if not isinstance(node, Quotient):
        return False
    return isinstance(node.numerator, Number) and isinstance(node.denominator, Number)
