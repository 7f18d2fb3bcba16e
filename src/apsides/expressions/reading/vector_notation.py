"""Arrows, bold type and the signs of products, as people write them. Only for a problem that declares vectors."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from ...errors import ExpressionError
from ...regex_later import RegexLater
from ..vectors.operators import ARROW_LETTER, CROSS_PRODUCT, DOT_PRODUCT
from . import latex_commands as commands
from .tokens import CLOSING_BRACKET
from .vector_marks import ARROW, CROSS, arrows_for_bold
from .vocabulary import Vocabulary

_ACCENTS = "[\u0300-\u036f]*"
_ARROWED_LETTER = RegexLater(rf"([^\W\d]{_ACCENTS})[{ARROW}\u20d1]+")
_VECTOR_COMMAND = RegexLater(
    r"(?P<accent>\\(?:hat|d?dot) ?)?"  # one with no braces, as in \dot\vec r
    rf"\\(?:{'|'.join(sorted(commands.VECTORS))}|underline(?= ?\{{ ?\\?\w+ ?\}}))(?![A-Za-z])"
)
_BOLD_SWITCH = RegexLater(r"\{ ?\\bf(?![A-Za-z]) ?([^{}]{1,12})\}")  # {\bf r}
_UNIT_VECTOR_COMMAND = RegexLater(r"\\vu(?![A-Za-z])")
_WEDGE = RegexLater(r"∧|\\wedge(?![A-Za-z])")
_DOT_COMMAND = RegexLater(r"\\vdot(?![A-Za-z])")

_SEVERAL_ARROWS = RegexLater(rf"{ARROW_LETTER}[ {ARROW_LETTER}]*")
_ARROW_ON_NOTHING = RegexLater(rf"{ARROW_LETTER}(?![^\W\d])")  # that of a bold zero
_WORD = RegexLater(r"[^\W\d]\w*")
_CALL = RegexLater(r"(?<!\w)(cross|dot) ?\(")
_CROSS_IN_WORDS = RegexLater(r"(?<=[ )])cross(?=[ (])")
_DOT_IN_WORDS = RegexLater(r"(?<=[ )])dot(?= ?[(\w])")
_FULL_STOP = RegexLater(r"(?P<left>[^\W\d]\w*'*|[)|]) ?\. ?(?=[^\W\d]|[(|])")


def with_arrows_kept(typed: str) -> str:
    """Text as it was typed, with a mark that survives normalizing before each arrowed or bold letter."""
    text = _ARROWED_LETTER.sub(rf"{ARROW_LETTER}\1", arrows_for_bold(typed))
    text = _BOLD_SWITCH.sub(r"\\mathbf{\1}", text)
    text = _UNIT_VECTOR_COMMAND.sub(r"\\hat", text)
    text = _VECTOR_COMMAND.sub(rf"{ARROW_LETTER}\g<accent>\\mathit", text)
    text = _WEDGE.sub(CROSS_PRODUCT, text)
    return _DOT_COMMAND.sub(DOT_PRODUCT, text)


@contextmanager
def quoting_without_arrows() -> Iterator[None]:
    """Takes that mark out of an error that quotes the text."""
    try:
        yield
    except ExpressionError as error:
        if ARROW_LETTER not in str(error):
            raise
        raise ExpressionError(str(error).replace(ARROW_LETTER, "")) from None


def with_plain_signs(text: str, vocabulary: Vocabulary) -> str:
    """Normalized text, with × for `p x L` and `cross(p, L)`, and · for `r.v` and `dot(r, v)`."""
    text = _SEVERAL_ARROWS.sub(ARROW_LETTER, text.replace(CROSS, CROSS_PRODUCT))
    text = _ARROW_ON_NOTHING.sub("", text)
    for call in reversed(list(_CALL.finditer(text))):
        text = _with_call_as_product(text, call)
    text = _CROSS_IN_WORDS.sub(CROSS_PRODUCT, text)
    if not vocabulary.varying:  # otherwise "r dot" is a derivative
        text = _DOT_IN_WORDS.sub(DOT_PRODUCT, text)
    text = _FULL_STOP.sub(lambda stop: _as_dot(stop, vocabulary), text)
    return _WORD.sub(lambda word: _with_x_as_cross(word[0], vocabulary), text)


def _with_call_as_product(text: str, call: re.Match[str]) -> str:
    """The text as it is, if the bracket has no comma, as in `p cross (r × p)`."""
    depth = 0
    commas = []
    for at in range(call.end() - 1, len(text)):
        depth += text[at] in CLOSING_BRACKET
        depth -= text[at] in CLOSING_BRACKET.values()
        if text[at] == "," and depth == 1:
            commas.append(at)
        if depth == 0:
            break
    if depth or not commas:
        return text
    if len(commas) > 1:
        raise ExpressionError(f"{call[1]} takes two vectors, as in {call[1]}(a, b).")
    first, second = text[call.end() : commas[0]], text[commas[0] + 1 : at]
    sign = CROSS_PRODUCT if call[1] == "cross" else DOT_PRODUCT
    return f"{text[: call.start()]}(({first}) {sign} ({second})){text[at + 1 :]}"


def _as_dot(stop: re.Match[str], vocabulary: Vocabulary) -> str:
    """That of `orbit.period` or `np.sqrt` stays."""
    left = stop["left"]
    if left in ")|" or _is_in_symbols(left.rstrip("'"), vocabulary):
        return f"{left} {DOT_PRODUCT} "
    return stop[0]


def _with_x_as_cross(word: str, vocabulary: Vocabulary) -> str:
    """For `p x L` and `pxL`, unless the word has a meaning as it stands."""
    if "x" not in word.lower() or "x" in vocabulary.names or vocabulary.split(word):
        return word
    if word == "X":
        return CROSS_PRODUCT
    pieces = word.split("x")
    if all(not piece or _is_in_symbols(piece, vocabulary) for piece in pieces):
        return f" {CROSS_PRODUCT} ".join(pieces)
    return word


def _is_in_symbols(word: str, vocabulary: Vocabulary) -> bool:
    if vocabulary.strict:
        return word in vocabulary.declared
    return vocabulary.split(word) is not None
