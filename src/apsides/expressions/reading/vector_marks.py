"""Telling a cross product from an ordinary one, before arrows and bold type are dropped."""

from dataclasses import dataclass

from ...regex_later import RegexLater

ARROW = "\u20d7"  # stands beside whatever was written as a vector
CROSS = "⨯"  # in normalized text, only ever a product of two vectors
NO_CROSS_PRODUCT = (
    "We cannot mark a cross product here. Work it out, and give its size or its components as asked."
)

_BOLD_LETTER = RegexLater(
    "[\U0001d400-\U0001d433\U0001d468-\U0001d49b\U0001d5d4-\U0001d607"  # Latin
    "\U0001d6a8-\U0001d6e1\U0001d71c-\U0001d755]"  # Greek
)
_VECTOR_COMMAND = RegexLater(r"\\(?:vec|bf|bm|mathbf|boldsymbol|overrightarrow)(?![a-z])")
_VECTOR = rf"{ARROW}|_hat|_vec"
_TIMES = (
    r"×(?! ?10 ?\^)"  # but not that of a power of ten
    rf"|(?<=[ {ARROW})])x(?=[ {ARROW}(])"  # a letter x that stands apart
)
_OPENING = r"[(\[{]"
_CLOSING = r"[)\]}]"
_END_OF_TERM = (
    r"(?<![×^])(?<!× )[-+]"  # but not the sign of a factor or an exponent
    r"|[=,;<>]"
)
_LANDMARK = RegexLater(
    f"(?P<vector>{_VECTOR})|(?P<times>{_TIMES})|(?P<opening>{_OPENING})|(?P<closing>{_CLOSING})"
    f"|(?P<end_of_term>{_END_OF_TERM})"
)


@dataclass
class _Bracket:
    """What has been met so far inside one pair of brackets."""

    holds_vector: bool = False
    term_holds_vector: bool = False
    times_position: int | None = None  # a times sign that follows a vector in this term


def shows_vectors(text: str) -> bool:
    """Whether text, as it was typed, has an arrow or a bold letter."""
    return bool(_VECTOR_COMMAND.search(text) or ARROW in arrows_for_bold(text))


def arrows_for_bold(text: str) -> str:
    """Puts an arrow after each bold letter of Unicode."""
    return _BOLD_LETTER.sub(rf"\g<0>{ARROW}", text)


def without_arrows(text: str) -> str:
    """Drops the arrows, and turns each times sign that stands between two vectors into `CROSS`."""
    chars = list(text)
    open_brackets = [_Bracket()]  # the first is the text as a whole
    for landmark in _LANDMARK.finditer(text):
        kind = landmark.lastgroup
        if kind == "closing" and len(open_brackets) > 1:
            closed = open_brackets.pop()
            if closed.holds_vector:  # then the bracket is itself a vector
                kind = "vector"
        bracket = open_brackets[-1]
        if kind == "opening":
            open_brackets.append(_Bracket())
        elif kind == "vector":
            if bracket.times_position is not None:
                chars[bracket.times_position] = CROSS
            bracket.holds_vector = True
            bracket.term_holds_vector = True
        elif kind == "times" and bracket.term_holds_vector and not _is_bold_x(text, landmark.start()):
            bracket.times_position = landmark.start()
        elif kind == "end_of_term":
            bracket.term_holds_vector = False
            bracket.times_position = None
    return "".join(chars).replace(ARROW, "")


def _is_bold_x(text: str, position: int) -> bool:
    """Whether this is a vector named x, as against the letter x typed for a times sign."""
    if not text.startswith(f"x{ARROW}", position):
        return False
    after_arrow = text[position + 2 : position + 3]
    return not after_arrow.isalpha()
