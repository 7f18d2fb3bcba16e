"""Derivatives and averages, as people write them, rewritten as calls that the parser reads.

`dr/dt` becomes `deriv(r, t, 1)`, and `<T>` becomes `avg(T)`. This is done only where some symbol varies.
"""

import re
import unicodedata
from functools import lru_cache

from ...errors import ExpressionError
from ..calculus.operators import AVERAGE, DERIVATIVE, PARTIAL, VALUE_AT
from ..tree import Name
from ..vectors.operators import ARROW_LETTER
from .tokens import CLOSING_BRACKET
from .vocabulary import Vocabulary

_MOST_OPERATORS = 40
_AVERAGE = re.compile(r"<(?!=)((?:(?! and | or )[^<>=,;])+)>(?:_t\b)?")
_PRIME_BEFORE_SUBSCRIPT = re.compile(r"""(['"]+) ?(_\w+)""")  # V'_eff
_DOT_IN_WORDS = re.compile(r"(?<=[^\W])[ -](double[ -]dot|d?dot)\b")  # r dot, r double dot
_DIAERESIS = re.compile("[äëüÄËÜ]")  # a letter of its own in Unicode, and here two dots

_ORDER = r"(?:\^?([1-4])|\^\(([1-4])\)|\^\{([1-4])\})?"
_D_ABOVE = re.compile(rf"[d∂]{_ORDER} ?")
_SLASH = re.compile(r" ?/ ?")
_PASTED_SLASH = re.compile(r" ?\) ?/ ?\( ?")
_AFTER_LONE_OPERAND = re.compile(r" ?(?:$|[-+=<>≈)\]},])")
_BAR = re.compile(r" ?\| ?_ ?")
_VARIABLE_EQUALS = re.compile(r"^[^=]*= ?")


def with_operators_as_calls(text: str, vocabulary: Vocabulary) -> str:
    """Normalized text, with each derivative and average as a call."""
    text = _DIAERESIS.sub(lambda letter: unicodedata.normalize("NFD", letter[0])[0] + "_ddot ", text)
    text = _DOT_IN_WORDS.sub(lambda dots: "_dot" if dots[1] == "dot" else "_ddot", text)
    text = _PRIME_BEFORE_SUBSCRIPT.sub(r"\2\1", text)
    for _ in range(2):  # an average may hold another
        text = _AVERAGE.sub(rf" {AVERAGE}(\1)", text)
    if "/" in text:
        text = _with_derivatives_as_calls(text, vocabulary)
    return text.strip()


def _with_derivatives_as_calls(text: str, vocabulary: Vocabulary) -> str:
    """Works from the right, so that an operand is rewritten before the derivative that acts on it."""
    symbol = _any_symbol(vocabulary.declared)
    count = 0
    for start in reversed(range(len(text))):
        if text[start : start + 1] not in ("d", "∂"):
            continue
        rewritten = _Derivative(text, start, symbol, vocabulary).rewritten()
        if rewritten is not None:
            text = rewritten
            count += 1
        if count > _MOST_OPERATORS:
            raise ExpressionError("This has too many derivatives for us to work through.")
    return text


@lru_cache(maxsize=64)
def _any_symbol(spellings: frozenset[str]) -> re.Pattern[str]:
    """Matches the longest spelling of a symbol, with any primes."""
    longest_first = sorted(spellings, key=len, reverse=True)
    return re.compile(f"(?:{'|'.join(map(re.escape, longest_first))})['\"]*")


class _Derivative:
    """Tries to read a derivative from the d at `start`.

    It may be `dr/dt`, `d(r^2)/dt` or `d/dt(r^2)`, and a pasted fraction has brackets round each half.
    """

    def __init__(self, text: str, start: int, symbol: re.Pattern[str], vocabulary: Vocabulary) -> None:
        self.text = text
        self.start = start
        self.position = start
        self.symbol = symbol
        self.vocabulary = vocabulary

    def rewritten(self) -> str | None:
        """The whole text with this derivative as a call, or None if none begins here."""
        order = self.take_order(_D_ABOVE)
        operand = self.take(self.symbol) + self.take_bracket()  # r, r(t) or (m r^2)
        is_pasted = self.text[: self.start].rstrip().endswith("(") and bool(self.take(_PASTED_SLASH))
        if not is_pasted and not self.take(_SLASH):
            return None
        variable = self.take_denominator(order)
        if not variable or (is_pasted and not self.drop_brackets()):
            return None
        if not operand:
            self.drop_brackets()
            operand = self.take_operand_after()
        operator = DERIVATIVE if "∂" not in self.text[self.start : self.position] else PARTIAL
        call = f"{operator}({operand} , {variable} , {order})"
        return self.with_any_bar(call, variable)

    def take(self, pattern: re.Pattern[str]) -> str:
        """Moves past the pattern. Empty if it is not here."""
        found = pattern.match(self.text, self.position)
        if not found:
            return ""
        self.position = found.end()
        return found[0]

    def skip_space(self) -> None:
        if self.text.startswith(" ", self.position):
            self.position += 1

    def take_order(self, pattern: re.Pattern[str]) -> int:
        """The 2 of `d^2`."""
        digits = re.sub(r"\D", "", self.take(pattern))
        return int(digits or 1)

    def take_bracket(self) -> str:
        """A bracket with all that it holds. Empty if none opens here."""
        if self.text[self.position : self.position + 1] not in CLOSING_BRACKET:
            return ""
        depth = 0
        for end in range(self.position, len(self.text)):
            depth += self.text[end] in CLOSING_BRACKET
            depth -= self.text[end] in CLOSING_BRACKET.values()
            if depth == 0:
                bracket = self.text[self.position : end + 1]
                self.position = end + 1
                return bracket
        return ""

    def take_denominator(self, order: int) -> str:
        """The variable of `dt^2`. Empty if this is no denominator of a derivative."""
        if not self.take(re.compile("[d∂] ?")):
            return ""
        spelling = self.take(self.symbol)
        meaning = self.vocabulary.meanings.get(spelling)
        if not isinstance(meaning, Name):
            return ""
        if spelling.startswith(ARROW_LETTER):
            raise ExpressionError("We cannot read a gradient. Write the derivative by the vector's size.")
        if "d" in self.vocabulary.names and not self.vocabulary.varying.varies(meaning.name):
            return ""  # products with a length d
        if self.take_order(re.compile(_ORDER)) != order:
            raise ExpressionError(
                "The orders of a derivative differ. Write d^2r/dt^2, or (dr/dt)^2 for a square."
            )
        return meaning.name

    def drop_brackets(self) -> bool:
        """Takes in a pair of brackets that hold just what has been read, and says whether there was one."""
        before = self.text[: self.start].rstrip()
        after = self.text[self.position :].lstrip()
        if not before.endswith("(") or not after.startswith(")"):
            return False
        self.start = len(before) - 1
        self.position = len(self.text) - len(after) + 1
        return True

    def take_operand_after(self) -> str:
        """What `d/dt` acts on: a bracket, or one symbol at the end of a term."""
        self.skip_space()
        bracket = self.take_bracket()
        if bracket and not self.text[self.position :].lstrip().startswith("^"):
            return bracket
        symbol = "" if bracket else self.take(self.symbol)
        if symbol and _AFTER_LONE_OPERAND.match(self.text, self.position):
            return symbol
        raise ExpressionError(
            "It is unclear how far the derivative reaches. Put all that it acts on in brackets."
        )

    def with_any_bar(self, call: str, variable: str) -> str:
        """The whole text with the call in place. `dV/dr|_{r = a}` is the derivative's value at a."""
        start, end = self.start, self.position
        self.drop_brackets()
        if self.take(_BAR):
            point = self.take_bracket()[1:-1] or self.take(self.symbol)
            call = f"{VALUE_AT}({call} , {variable} , {_VARIABLE_EQUALS.sub('', point)})"
            start, end = self.start, self.position
        return f"{self.text[:start]} {call} {self.text[end:]}"
