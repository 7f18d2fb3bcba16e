"""Telling a cross product from an ordinary one, before arrows and bold type are dropped."""

import re
from dataclasses import dataclass

ARROW = "\u20d7"  # stands beside whatever was written as a vector
CROSS = "⨯"  # in normalized text, only ever a product of two vectors
NO_CROSS_PRODUCT = (
    "We cannot mark a cross product here. Work it out, and give its size or its components as asked."
)

_BOLD_LETTER = re.compile(
    "[\U0001d400-\U0001d433\U0001d468-\U0001d49b\U0001d5d4-\U0001d607"  # Latin
    "\U0001d6a8-\U0001d6e1\U0001d71c-\U0001d755]"  # Greek
)
_VECTOR_COMMAND = re.compile(r"\\(?:vec|bf|bm|mathbf|boldsymbol|overrightarrow)(?![a-z])")
_VECTOR = rf"{ARROW}|_hat|_vec"
_TIMES = rf"×(?! ?10 ?\^)|(?<=[ {ARROW})])x(?=[ {ARROW}(])"
_END_OF_TERM = r"(?<![×^])(?<!× )[-+]|[=,;<>]"
_PIECE = re.compile(
    rf"(?P<vector>{_VECTOR})|(?P<times>{_TIMES})|(?P<opening>[(\[{{])|(?P<closing>[)\]}}])|{_END_OF_TERM}"
)


@dataclass
class _Bracket:
    """What has been met so far inside one pair of brackets."""

    holds_vector: bool = False
    term_holds_vector: bool = False
    times_at: int | None = None  # a times sign that follows a vector in this term


def shows_vectors(text: str) -> bool:
    """Whether text, as it was typed, has an arrow or a bold letter."""
    return bool(_VECTOR_COMMAND.search(text) or ARROW in arrows_for_bold(text))


def arrows_for_bold(text: str) -> str:
    """Puts an arrow after each bold letter of Unicode."""
    return _BOLD_LETTER.sub(rf"\g<0>{ARROW}", text)


def without_arrows(text: str) -> str:
    """Drops the arrows, and turns each times sign that stands between two vectors into `CROSS`."""
    chars, brackets = list(text), [_Bracket()]
    for piece in _PIECE.finditer(text):
        kind = piece.lastgroup
        if kind == "closing" and len(brackets) > 1 and brackets.pop().holds_vector:
            kind = "vector"
        here = brackets[-1]
        if kind == "opening":
            brackets.append(_Bracket())
        elif kind == "vector":
            if here.times_at is not None:
                chars[here.times_at] = CROSS
            here.holds_vector = here.term_holds_vector = True
        elif kind == "times" and here.term_holds_vector and not _is_bold_x(text, piece.start()):
            here.times_at = piece.start()
        elif kind is None:
            here.term_holds_vector, here.times_at = False, None
    return "".join(chars).replace(ARROW, "")


def _is_bold_x(text: str, at: int) -> bool:
    """A vector named x, as against the letter x typed for a times sign."""
    if text[at : at + 2] != f"x{ARROW}":
        return False
    return not text[at + 2 : at + 3].isalpha()
