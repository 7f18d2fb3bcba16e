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
    first_token,
    last_neighbour,
    last_token,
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
_NUMERIC_FRACTION = re.compile(r"(?P<sign>-?)\\frac\{(?P<top>\d+)\}\{(?P<bottom>\d+)\}")
_ENDS_IN_COMMAND = re.compile(r"\\[A-Za-z]+$")


@dataclass(frozen=True, slots=True)
class Value:
    """A value to print. Only a number has a Unicode form of its own; a formula is always set as maths."""

    latex: str
    unicode: str = ""
    is_sum: bool = False


def placed(before: str, value: Value, after: str) -> str:
    """The maths with the value in it. `after` may hold the slots of later values."""
    if value.latex == "1" and (shorter := _without_first_power(before, after)):
        return shorter
    left = tokens_of(before)
    if awaits_argument(left):
        return f"{before}{{{value.latex}}}{after}"
    opening = open_group(left)
    if opening:
        owner = left[opening - 1]  # the command or script sign whose braces the value is in
        if owner in TEXT_FONTS and not _DECIMAL.fullmatch(value.latex):
            # Maths cannot stand inside words, so the words are closed before it and opened again after.
            return before + "}" + value.latex + owner + "{" + after
        if _is_label(left, opening, value, tokens_of(after)):
            return _joined(before, value.latex, after)
    return _placed_in_formula(before, value, after)


def _without_first_power(before: str, after: str) -> str | None:
    """The maths without its `^1`, or None if the 1 is not surely a power."""
    base = before.rstrip()
    rest = " " + after
    is_in_braces = base.endswith("{") and after.lstrip().startswith("}")
    if is_in_braces:
        base = base.removesuffix("{").rstrip()
        rest = after.lstrip().removeprefix("}")
    if not base.endswith("^"):
        return None
    base = base.removesuffix("^")
    following = first_token(tokens_of(rest))
    if following.isdigit() or not _takes_power(base, following):
        return None
    return _joined(base, rest)


def _takes_power(base: str, following: str) -> bool:
    """Whether a superscript on this maths is a power, and not a limit as in `[F]_0^1`."""
    neighbour = last_neighbour(tokens_of(base))
    if neighbour.kind is NeighbourKind.BRACKET:
        has_limits = neighbour.has_subscript or following == "_"
        return not has_limits
    return neighbour.kind in (NeighbourKind.FACTOR, NeighbourKind.FUNCTION)


def _is_label(left: list[str], opening: int, value: Value, right: list[str]) -> bool:
    """Whether the value is part of some words, or of an index such as that of `v_{1x}`."""
    owner = left[opening - 1]
    if not _DECIMAL.fullmatch(value.latex):
        return False
    if owner in UPRIGHT_FONTS:
        return True
    if owner != "_" or last_neighbour(left[: opening - 1]).kind is not NeighbourKind.FACTOR:
        return False
    rest_of_index = right
    if "}" in right:
        rest_of_index = right[: right.index("}")]
    index = [*left[opening:], *rest_of_index]
    has_arithmetic = any(token in ("+", "-", "=", "/") for token in index)
    return not has_arithmetic


def _placed_in_formula(before: str, value: Value, after: str) -> str:
    """For a value that is a term or a factor."""
    left = tokens_of(before)
    right = tokens_of(after)
    latex = value.latex
    is_term_of_exponent = left[-2:] == ["^", "{"] and first_token(right) in ("}", "+", "-")
    if is_term_of_exponent:
        latex = _with_slash(latex)

    if _needs_brackets(left, value, right):
        latex = _bracketed(latex)
    elif latex.startswith("-") and before.rstrip().endswith(("+", "-")):
        before = _with_opposite_sign(before)
        latex = latex.removeprefix("-")

    if latex in ("1", "-1") and _is_coefficient(left, after):
        sign = latex.removesuffix("1")
        return _joined(before, sign, _without_thin_gap(after))
    if _needs_times_sign(left, latex):
        before += r" \times "
    return _joined(before, latex, after)


def _with_slash(latex: str) -> str:
    """A fraction of whole numbers as 3/2. Anything else stays as it is."""
    fraction = _NUMERIC_FRACTION.fullmatch(latex)
    if not fraction:
        return latex
    return f"{fraction['sign']}{fraction['top']}/{fraction['bottom']}"


def _bracketed(latex: str) -> str:
    if r"\frac" in latex:
        return rf"\left({latex}\right)"
    return f"({latex})"


def _without_thin_gap(after: str) -> str:
    return _THIN_GAP.sub("", after, count=1)


def _starts_factor(token: str) -> bool:
    return token.isalpha() or token in _FACTOR_STARTS


def _needs_times_sign(left: list[str], latex: str) -> bool:
    """A number after a factor does. So does a fraction after a digit, or the two would read as one number."""
    if not last_neighbour(left).is_operand:
        return False
    reads_as_one_number = latex.startswith(r"\frac") and last_token(left).isdigit()
    return latex[0].isdigit() or reads_as_one_number


def _needs_brackets(left: list[str], value: Value, right: list[str]) -> bool:
    is_base_or_divisor = _is_raised(value, right) or last_token(left) in _OVER
    if is_base_or_divisor and not _ONE_SYMBOL.fullmatch(value.latex):
        return True
    if value.is_sum:
        return _sum_needs_brackets(left, right)
    if value.latex.startswith("-") and _binds_what_follows(left):
        return True
    is_number = bool(value.unicode)
    has_unit_or_power = r"\," in value.latex or "^" in value.latex
    return is_number and has_unit_or_power and _starts_factor(first_token(right))


def _is_raised(value: Value, right: list[str]) -> bool:
    """Whether a power follows the value. A degree sign after a number is none."""
    is_degrees = right[:2] == ["^", r"\circ"] or right[:3] == ["^", "{", r"\circ"]
    if is_degrees and value.unicode:
        return False
    return first_token(right) == "^"


def _binds_what_follows(left: list[str]) -> bool:
    """Whether the maths ends in a factor, or in a sign such as × or ±."""
    return last_neighbour(left).is_operand or last_token(left) in _TIMES | _OVER | _PLUS_OR_MINUS


def _sum_needs_brackets(left: list[str], right: list[str]) -> bool:
    following = first_token(right)
    is_argument = last_neighbour(left).kind in (NeighbourKind.FUNCTION, NeighbourKind.LIMITS)
    is_multiplied = _starts_factor(following) or following.isdigit() or following in _BINDING
    is_subtracted = last_token(left) == "-"
    return _binds_what_follows(left) or is_argument or is_multiplied or is_subtracted


def _with_opposite_sign(before: str) -> str:
    """For maths that ends in a sign. A plus that would start an expression is left out."""
    before = before.rstrip()
    before_sign = before[:-1]
    neighbour = last_neighbour(tokens_of(before_sign))
    starts_expression = neighbour.kind in (
        NeighbourKind.NOTHING,
        NeighbourKind.FUNCTION,
        NeighbourKind.LIMITS,
    )
    if before.endswith("+"):
        opposite = "-" if starts_expression else "- "
    else:
        opposite = "" if starts_expression else "+ "
    return before_sign + opposite


def _is_coefficient(left: list[str], after: str) -> bool:
    """Whether a 1 here multiplies what follows it, and does nothing else."""
    rest = _without_thin_gap(after)
    right = tokens_of(rest)
    following = first_token(right)
    if not _starts_factor(following):
        return False
    if not rest.startswith(following):
        return False  # a wide gap parts two things
    if last_token(left) in _OVER | {"."}:
        return False
    is_letter = following.isalpha() or following in GREEK
    if last_neighbour(left).kind is NeighbourKind.FUNCTION and not is_letter:
        return False  # it is the function's whole argument
    return not _starts_remark_or_unit(right)


def _starts_remark_or_unit(right: list[str]) -> bool:
    """Whether these tokens start with words in brackets, or with a unit that has the prefix micro."""
    if right[0] == r"\left":
        return first_token(right[2:]) in UPRIGHT_FONTS
    return right[0] in ("(", r"\mu") and first_token(right[1:]) in UPRIGHT_FONTS


def _joined(*pieces: str) -> str:
    """With a space wherever a letter would run into the name of a command."""
    text = ""
    for piece in pieces:
        if piece[:1].isalpha() and _ENDS_IN_COMMAND.search(text):
            text += " "
        text += piece
    return text
