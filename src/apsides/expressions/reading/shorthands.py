"""`arcsec(x)`, `pow(x, 3)`, `root(x, 3)` and the like, written out in the functions of the grammar."""

import re

from ...errors import ExpressionError
from ..tree import ONE, TWO, Call, Node, Number, Power, Quotient

_UNSPACED_COMMA = re.compile(r"(?i)(root|log) ?\( ?(\d+),(\d+) ?\)")
_HIGHEST_ROOT = 9
# arcsec x = arccos(1/x), and so on.
_OF_RECIPROCAL = {"asec": "acos", "acsc": "asin", "acoth": "atanh", "asech": "acosh", "acsch": "asinh"}


def check_comma(text: str, start: int, decimal: str | None) -> None:
    """Refuses `root(27,3)`, whose comma may be a decimal sign or may part two arguments."""
    if decimal != "comma" and (match := _UNSPACED_COMMA.match(text, start)):
        name, first, second = match.groups()
        raise ExpressionError(
            f'"{match[0][:40]}" could hold one number or two. '
            f"Write {name}({first}.{second}) or {name}({first}, {second})."
        )


def written_out(name: str, arguments: tuple[Node, ...]) -> Node:
    """The tree for a student's call. Programs differ on the order of arguments, so it must be plain."""
    match name, arguments:
        case "pow", (base, exponent):
            return Power(base, exponent)
        case _, (argument,) if name in _OF_RECIPROCAL:
            return Call(_OF_RECIPROCAL[name], (Quotient(ONE, argument),))
        case "csch", (argument,):
            return Quotient(ONE, Call("sinh", (argument,)))
        case "log_2", (argument,):
            return _logarithm(argument, TWO)
        case "log", (argument, Number(2 | 10) as base) if not _is_small_whole(argument):
            return _logarithm(argument, base)
        case (("sqrt" | "nthroot"), (radicand, order)) if _is_small_whole(order):
            if not _is_small_whole(radicand):
                return _root(radicand, order)
        case _, (argument,) if name not in ("pow", "nthroot"):
            return Call(name, (argument,))
    raise ExpressionError("It is unclear what each argument is. Write as in x^(1/3) or ln(x)/ln(2).")


def _is_small_whole(node: Node) -> bool:
    """Whether it could be the order of a root or the base of a logarithm."""
    return isinstance(node, Number) and node.value in range(2, _HIGHEST_ROOT + 1)


def _root(radicand: Node, order: Node) -> Node:
    """The root as a power. A cube root stays a function, which takes a negative number."""
    if order == Number(3):
        return Call("cbrt", (radicand,))
    return Power(radicand, Quotient(ONE, order))


def _logarithm(argument: Node, base: Node) -> Node:
    """log_b x = ln x / ln b."""
    return Quotient(Call("log", (argument,)), Call("log", (base,)))
