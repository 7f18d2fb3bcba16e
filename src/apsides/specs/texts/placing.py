"""Setting a value into an author's maths, with the brackets and signs that a typesetter would give it.

A 1 is dropped only where it is surely a power or a coefficient. Where that is in doubt it stays, since `1x` is
only ugly, while a limit or an index that is missing changes the question.
"""

import re
from dataclasses import dataclass

from ...expressions.printing.maths import OPERATORS
from .neighbours import (
    GREEK,
    TEXT_FONTS,
    UPRIGHT_FONTS,
    WITH_ONE_ARGUMENT,
    WITH_TWO_ARGUMENTS,
    NeighbourKind,
    awaits_argument,
    commands,
    last_neighbour,
    open_group,
    tokens_of,
)

SLOT = "\ue000"  # holds a value's place in a text

_FUNCTIONS = commands(*OPERATORS)
_FACTOR_STARTS = GREEK | _FUNCTIONS | commands("sqrt", "frac", "left", "langle", "dot", "ddot", "vec") | {"("}
_TIMES = commands("times", "cdot")
_OVER = commands("div") | {"/"}
_PLUS_OR_MINUS = commands("pm", "mp")
# Before any of these, a sum needs brackets.
_BINDING = (WITH_ONE_ARGUMENT - TEXT_FONTS) | WITH_TWO_ARGUMENTS | _TIMES | _OVER | {SLOT, "[", "!", r"\int"}

_THIN_GAP = re.compile(r"(?:\\,|\s)*")
_ONE_SYMBOL = re.compile(r"[\d.]+|\\?[A-Za-z]+")
_DECIMAL = re.compile(r"[\d.]+")
_NUMERIC_FRACTION = re.compile(r"(-?)\\frac\{(\d+)\}\{(\d+)\}")
_ENDS_IN_COMMAND = re.compile(r"\\[A-Za-z]+$")


@dataclass(frozen=True, slots=True)
class Value:
    """A value to print. Only a number has a Unicode form of its own; a formula is always set as maths."""

    latex: str
    unicode: str = ""
    is_sum: bool = False


def placed(before: str, value: Value, after: str) -> str:
    """The maths with the value in it. `after` may hold the slots of later values."""
    left, right = tokens_of(before), tokens_of(after)
    if value.latex == "1" and (shorter := _without_power(before, after)):
        return shorter
    if awaits_argument(left):
        return f"{before}{{{value.latex}}}{after}"
    opening = open_group(left)
    if opening and left[opening - 1] in TEXT_FONTS and not _DECIMAL.fullmatch(value.latex):
        return f"{before}}}{value.latex}{left[opening - 1]}{{{after}"  # maths cannot stand inside words
    if opening and _is_label(left, opening, value, right):
        return _joined(before, value.latex, after)
    return _in_formula(before, value, after)


def _without_power(before: str, after: str) -> str | None:
    """The maths without its `^1`, or None if the 1 is not surely a power."""
    base, rest = before.rstrip(), after.lstrip()
    if base.endswith("{") and rest.startswith("}"):
        base, rest = base[:-1].rstrip(), rest[1:]
    else:
        rest = " " + after
    if not base.endswith("^"):
        return None
    base = base[:-1]
    neighbour, following = last_neighbour(tokens_of(base)), "".join(tokens_of(rest)[:1])
    has_limits = neighbour.has_subscript or following == "_"  # as in [F]_0^1
    is_power = neighbour.kind in (NeighbourKind.FACTOR, NeighbourKind.FUNCTION) or (
        neighbour.kind is NeighbourKind.BRACKET and not has_limits
    )
    if not is_power or following.isdigit():
        return None
    return _joined(base, rest)


def _is_label(left: list[str], opening: int, value: Value, right: list[str]) -> bool:
    """Whether the value is part of some words, or of an index such as that of `v_{1x}`."""
    owner = left[opening - 1]
    if owner in TEXT_FONTS:
        return True
    if not _DECIMAL.fullmatch(value.latex):
        return False
    if owner in UPRIGHT_FONTS:
        return True
    if owner != "_" or last_neighbour(left[: opening - 1]).kind is not NeighbourKind.FACTOR:
        return False
    rest = right[: right.index("}")] if "}" in right else right
    return not {"+", "-", "=", "/"} & {*left[opening:], *rest}


def _in_formula(before: str, value: Value, after: str) -> str:
    left, right = tokens_of(before), tokens_of(after)
    latex = value.latex
    is_whole_script = left[-2:] == ["^", "{"] and right[:1] in (["}"], ["+"], ["-"])
    if is_whole_script and (fraction := _NUMERIC_FRACTION.fullmatch(latex)):
        latex = "{}{}/{}".format(*fraction.groups())
    if _needs_brackets(left, value, right):
        latex = rf"\left({latex}\right)" if r"\frac" in latex else f"({latex})"
    elif latex.startswith("-") and before.rstrip().endswith(("+", "-")):
        before, latex = _with_opposite_sign(before), latex[1:]
    if latex in ("1", "-1") and _is_coefficient(left, after):
        return _joined(before, latex[:-1], _THIN_GAP.sub("", after, count=1))
    reads_as_one_number = latex.startswith(r"\frac") and "".join(left[-1:]).isdigit()
    if last_neighbour(left).is_operand and (latex[0].isdigit() or reads_as_one_number):
        before += r" \times "
    return _joined(before, latex, after)


def _starts_factor(token: str) -> bool:
    return token.isalpha() or token in _FACTOR_STARTS


def _needs_brackets(left: list[str], value: Value, right: list[str]) -> bool:
    previous, following = "".join(left[-1:]), "".join(right[:1])
    neighbour = last_neighbour(left)
    is_degrees = right[:2] == ["^", r"\circ"] or right[:3] == ["^", "{", r"\circ"]
    is_raised = following == "^" and not (is_degrees and value.unicode)
    if (is_raised or previous in _OVER) and not _ONE_SYMBOL.fullmatch(value.latex):
        return True
    is_bound = neighbour.is_operand or previous in _TIMES | _OVER | _PLUS_OR_MINUS
    if value.is_sum:
        is_argument = neighbour.kind in (NeighbourKind.FUNCTION, NeighbourKind.LIMITS)
        is_multiplied = _starts_factor(following) or following.isdigit() or following in _BINDING
        return is_bound or is_argument or is_multiplied or previous == "-"
    if value.latex.startswith("-") and is_bound:
        return True
    has_unit_or_power = r"\," in value.latex or "^" in value.latex
    return bool(value.unicode) and has_unit_or_power and _starts_factor(following)


def _with_opposite_sign(before: str) -> str:
    """For maths that ends in a sign. A plus that would start an expression is left out."""
    start, sign = before.rstrip()[:-1], before.rstrip()[-1]
    if last_neighbour(tokens_of(start)).kind in (
        NeighbourKind.NOTHING,
        NeighbourKind.FUNCTION,
        NeighbourKind.LIMITS,
    ):
        return start + "-" if sign == "+" else start
    return start + ("- " if sign == "+" else "+ ")


def _is_coefficient(left: list[str], after: str) -> bool:
    """Whether a 1 here multiplies what follows it, and does nothing else."""
    rest = _THIN_GAP.sub("", after, count=1)
    right = tokens_of(rest)
    if not right or not rest.startswith(right[0]) or not _starts_factor(right[0]):
        return False  # a wide gap parts two things
    if left and left[-1] in _OVER | {"."}:
        return False
    if last_neighbour(left).kind is NeighbourKind.FUNCTION and not (right[0].isalpha() or right[0] in GREEK):
        return False  # it is the function's whole argument
    # A remark in brackets, or a unit with the prefix micro.
    inner = right[2:3] if right[0] == r"\left" else right[1:2]
    return not (right[0] in ("(", r"\left", r"\mu") and UPRIGHT_FONTS.intersection(inner))


def _joined(*pieces: str) -> str:
    """With a space wherever a letter would run into the name of a command."""
    text = ""
    for piece in pieces:
        if piece[:1].isalpha() and _ENDS_IN_COMMAND.search(text):
            text += " "
        text += piece
    return text
