"""What stands before a value in an author's maths.

The same character has many meanings: a `^` may start a power or a limit, and a `}` may end a factor, the limit of
a sum or the name of an environment. So the maths is read by its tokens and groups.
"""

from dataclasses import dataclass
from enum import Enum, auto

from ...expressions.greek import LETTERS, VARIANTS
from ...expressions.printing.maths import ACCENTS, FONTS, FRACTIONS, FRAMES, OPERATORS, STACKS, TOKEN


def commands(*names: str) -> frozenset[str]:
    """The names as LaTeX commands, each with its backslash."""
    return frozenset("\\" + name for name in names)


GREEK = commands(*LETTERS, *VARIANTS)
TEXT_FONTS = commands("text", "textrm")
UPRIGHT_FONTS = TEXT_FONTS | commands("mathrm", "operatorname")
WITH_LIMITS = commands("int", "iint", "iiint", "oint", "sum", "prod", "lim", "min", "max", "cup", "cap")
FUNCTIONS = commands(*OPERATORS, "operatorname", "partial", "nabla")
WITH_ONE_ARGUMENT = commands(*FONTS, *ACCENTS, *FRAMES, "sqrt")
WITH_TWO_ARGUMENTS = commands(*FRACTIONS, *STACKS)
_GAPS = commands(",", ";", ":", " ", "!")
_BARS = commands("|", "rvert") | {"|"}
_CLOSING_SIZES = commands("right", "bigr", "Bigr", "biggr", "Biggr")
_CLOSING_BRACKETS = commands("}", "rangle") | {")", "]"}
_OTHER_FACTORS = commands("infty", "%", "prime") | {"'", "!", "°", "′"}
_UNCLEAR = TEXT_FONTS | commands("ldots", "dots", "cdots", "quad", "qquad")


class NeighbourKind(Enum):
    NOTHING = auto()  # the start, an opening bracket, a relation or a sign
    FACTOR = auto()
    BRACKET = auto()  # a closing one
    BAR = auto()  # a closing one, as of |x|, or that of an evaluation between limits
    FUNCTION = auto()
    LIMITS = auto()  # an integral, a sum or the like
    UNCLEAR = auto()  # words or dots, which may or may not be a term


@dataclass(frozen=True)
class Neighbour:
    """The last thing in some maths, behind any subscript and superscript that it has."""

    kind: NeighbourKind
    has_subscript: bool

    @property
    def is_operand(self) -> bool:
        return self.kind in (NeighbourKind.FACTOR, NeighbourKind.BRACKET, NeighbourKind.BAR)


def tokens_of(latex: str) -> list[str]:
    """Without the spaces."""
    return [token for token in TOKEN.findall(latex) if not token.isspace() and token not in _GAPS]


def first_token(tokens: list[str]) -> str:
    """Empty if there is none."""
    return tokens[0] if tokens else ""


def last_token(tokens: list[str]) -> str:
    """Empty if there is none."""
    return tokens[-1] if tokens else ""


def last_neighbour(tokens: list[str]) -> Neighbour:
    """What a value would follow if it came after these tokens."""
    if not tokens or tokens[-1] in ("{", "["):
        return Neighbour(NeighbourKind.NOTHING, has_subscript=False)
    scripts = set()
    start = _start_of_last_item(tokens)
    while start > 0 and tokens[start - 1] in ("^", "_"):
        scripts.add(tokens[start - 1])
        tokens = tokens[: start - 1]
        start = _start_of_last_item(tokens)
    kind = _kind(tokens[:start], tokens[start:], has_scripts=bool(scripts))
    return Neighbour(kind, has_subscript="_" in scripts)


def awaits_argument(tokens: list[str]) -> bool:
    """Whether the next thing is a script or a command's argument, and so needs braces."""
    if not tokens:
        return False
    if tokens[-1] in {"^", "_", *WITH_ONE_ARGUMENT, *WITH_TWO_ARGUMENTS}:
        return True
    if tokens[-1] == "]" and "[" in tokens:
        return _ends_in_order_of_root(tokens)
    return _ends_in_numerator(tokens)


def _ends_in_order_of_root(tokens: list[str]) -> bool:
    r"""As `\sqrt[3]` does. The tokens have a `[`, and end in a `]`."""
    opening = max(at for at, token in enumerate(tokens) if token == "[")
    return last_token(tokens[:opening]) == r"\sqrt" and tokens[opening:].count("]") == 1


def _ends_in_numerator(tokens: list[str]) -> bool:
    r"""As `\frac{a}` does."""
    numerator = _start_of_group(tokens)
    return tokens[-1] != "{" and last_token(tokens[:numerator]) in WITH_TWO_ARGUMENTS


def open_group(tokens: list[str]) -> int | None:
    """The place of the innermost `{` that is still open."""
    closed_groups = 0
    for at in reversed(range(len(tokens))):
        if tokens[at] == "}":
            closed_groups += 1
        elif tokens[at] == "{":
            if closed_groups == 0:
                return at
            closed_groups -= 1
    return None


def _start_of_group(tokens: list[str]) -> int:
    """Where the last token starts or, if it is a `}`, its group."""
    if last_token(tokens) == "}":
        return open_group(tokens[:-1]) or 0
    return max(len(tokens) - 1, 0)


def _start_of_last_item(tokens: list[str]) -> int:
    """As for a group, but with any command whose argument it is."""
    start = _start_of_group(tokens)
    if start == 0 or tokens[-1] == "{":
        return start
    if tokens[start - 1] in WITH_ONE_ARGUMENT:
        return start - 1
    if _ends_in_numerator(tokens[:start]):
        return _start_of_group(tokens[:start]) - 1
    return start


def _kind(earlier: list[str], item: list[str], *, has_scripts: bool) -> NeighbourKind:
    """The kind of an item, which is a token or a group. `earlier` is all that stands before it."""
    if not item:
        return NeighbourKind.NOTHING
    first = item[0]
    if first == "{":
        return _kind_of_group(item[1:-1])
    if first in _BARS:
        return _kind_of_bar(earlier, first, has_scripts=has_scripts)
    if first in _CLOSING_BRACKETS or first.startswith(r"\end") or last_token(earlier) in _CLOSING_SIZES:
        return NeighbourKind.BRACKET
    if first in ("&", r"\\") and r"\begin{aligned}" in earlier:  # a sum may go on from the line above
        return NeighbourKind.UNCLEAR
    return _kind_of_token(first)


def _kind_of_group(inside: list[str]) -> NeighbourKind:
    kind = last_neighbour(inside).kind
    if kind is NeighbourKind.NOTHING:
        return NeighbourKind.UNCLEAR
    return kind


def _kind_of_bar(earlier: list[str], bar: str, *, has_scripts: bool) -> NeighbourKind:
    """The same sign opens and closes, and only a closing bar is a neighbour."""
    previous = last_token(earlier)
    if previous == r"\left":
        return NeighbourKind.NOTHING
    earlier_bars = [token for token in earlier if token in (bar, r"\lvert")]
    is_second_of_pair = len(earlier_bars) % 2 == 1
    if previous in _CLOSING_SIZES or has_scripts or is_second_of_pair:
        return NeighbourKind.BAR
    return NeighbourKind.NOTHING


def _kind_of_token(token: str) -> NeighbourKind:
    if token in WITH_LIMITS:
        return NeighbourKind.LIMITS
    if token in FUNCTIONS:
        return NeighbourKind.FUNCTION
    if token in _UNCLEAR:
        return NeighbourKind.UNCLEAR
    if token.isalnum() or token in GREEK | _OTHER_FACTORS | WITH_ONE_ARGUMENT | WITH_TWO_ARGUMENTS:
        return NeighbourKind.FACTOR
    return NeighbourKind.NOTHING
