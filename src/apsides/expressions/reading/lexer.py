"""Plain text to tokens."""

import re
from typing import NamedTuple, NoReturn

from ...errors import ExpressionError, did_you_mean
from ..tree import Constant, Name, Node, Number, Word
from ..units.unit import Unit
from .numbers import scan_number, scan_plain_number
from .units import scan_unit, suggest_unit
from .vector_marks import CROSS, NO_CROSS_PRODUCT
from .vocabulary import LOOKALIKES, Vocabulary


class Token(NamedTuple):
    kind: str  # atom, function, unit, end, or the operator itself
    start: int
    spaced: bool
    atom: Node | None = None
    function: str = ""
    units: tuple[Unit, ...] = ()


_OPERATOR = re.compile(r"\*\*|<=|>=|=<|=>|==|!=|&&|\|\|(?= )|[-+*/^·×()\[\]{}<>=≈|,√∛&]")
_SAME = {"**": "^", "·": "*", "×": "*", "==": "=", "≈": "=", "=<": "<=", "=>": ">=", "||": "or"}
_SAME |= {"&&": "and", "&": "and"}
_WORD = re.compile(r"[^\W\d](?:[\w☉⊕]|(?<=[^\W\d])∞)*")
_SPACED_ARC = re.compile(r"(?i)arc (sin|cos|tan|cot)(?![a-z])")
_DOTTED_WORD = re.compile(r"[^\W\d]\w*(?:\.[^\W\d]\w*)*")
_LIBRARY = re.compile(r"(?:math|np|numpy|Math|sp|sympy)\.(?=[A-Za-z])")
_QUOTED = re.compile(r"""(["'])(.*?)\1""")
_TIMES_X = re.compile(r"[xX](?= ?[\d(π]| ?pi| ?sqrt)")
_RAISED_POINT = re.compile(r"(?<![\d.,^])\d+·(?!10 ?\^)\d+(?![\d.,])")
_DOT_FOR_TIMES = re.compile(r"(?<=[^\W\d]|\))\.(?=[^\W\d]|\()")
# After a number, sec and arcsec are units unless an argument follows.
_SECANT = re.compile(r"(?:sec ?(?:\^ ?[({]?-?\d[)}]? ?)?|arcsec)\((?:[-\d.(]|pi|π| ?sqrt)")
_OTHER_SCALES = re.compile(r"(?i)(?:deg(?:rees?)?)?(?:f|celsius|centigrade|fahrenheit)")
IN_KELVIN = "Give the temperature in kelvin, as in 293 K."
_AFTER_VALUE = frozenset({"atom", ")", "]", "}", "unit"})
_MOST_UNITS = 60
MOST_TOKENS = 1000
TOO_LONG = "This has too many terms for us to work through. Simplify it."


def fail(text: str, at: int, problem: str, cure: str) -> NoReturn:
    """Refuses the text, saying where."""
    before = text[max(0, at - 16) : at].strip()
    place = "at the end" if at >= len(text) else f'after "{before}"' if before else "at the start"
    raise ExpressionError(f"{problem} {place}. {cure}")


def tokenize(text: str, vocabulary: Vocabulary) -> list[Token]:
    return _Lexer(text, vocabulary).run()


class _Lexer:
    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self.text, self.vocabulary = text, vocabulary
        self.tokens: list[Token] = []
        self.units_left = _MOST_UNITS

    def run(self) -> list[Token]:
        text, at, spaced = self.text, 0, False
        while at < len(text):
            if text[at] == " ":
                at, spaced = at + 1, True
                continue
            at, spaced = self.token(at, spaced), False
            if len(self.tokens) > MOST_TOKENS and not self.vocabulary.strict:
                raise ExpressionError(TOO_LONG)
        self.tokens.append(Token("end", len(text), False))
        return self.tokens

    def token(self, at: int, spaced: bool) -> int:
        text, char = self.text, self.text[at]
        if char in "+-^)" or (char in "(/" and not self.vocabulary.units):
            self.tokens.append(Token(char, at, spaced))
            return at + 1
        last = self.tokens[-1].kind if self.tokens else ""
        if (
            self.vocabulary.units
            and last in _AFTER_VALUE
            and last != "unit"
            and (end := self.unit(at, spaced))
        ):
            return end
        leading_mark = char == "." or (
            char == "," and not self.vocabulary.strict and last not in _AFTER_VALUE
        )
        if char in "0123456789" or (leading_mark and text[at + 1 : at + 2].isdigit()):
            return self.number(at, spaced)
        if char == "∞":
            self.tokens.append(Token("atom", at, spaced, Constant("inf")))
            return at + 1
        if match := _OPERATOR.match(text, at):
            return self.operator(match[0], at, spaced)
        if self.vocabulary.strict:
            return self.author_word(at, spaced)
        if match := _LIBRARY.match(text, at):
            at = match.end()
        if match := _WORD.match(text, at):
            return self.word(match[0], at, spaced)
        return self.stray_sign(at, spaced)

    def stray_sign(self, at: int, spaced: bool) -> int:
        text, char = self.text, self.text[at]
        if char == CROSS:
            raise ExpressionError(NO_CROSS_PRODUCT)
        if not self.vocabulary.units and _DOT_FOR_TIMES.match(text, at):
            self.tokens.append(Token("*", at, spaced))
            return at + 1
        cure = "Give one value, without its uncertainty." if char == "±" else "Remove it."
        fail(text, at, f'We cannot read "{char}"', cure)

    def operator(self, sign: str, at: int, spaced: bool) -> int:
        if sign in ("√", "∛"):
            self.tokens.append(Token("function", at, spaced, function="sqrt" if sign == "√" else "cbrt"))
            return at + 1
        dotted = sign == "·" and self.text[at - 1 : at].isdigit() and self.text[at + 1 : at + 2].isdigit()
        if dotted and _RAISED_POINT.search(self.text[max(0, at - 9) : at + 9]):
            fail(self.text, at, 'The "·" could be a decimal point or a product', 'Use "." or "*".')
        self.tokens.append(Token(_SAME.get(sign, sign), at, spaced))
        return at + len(sign)

    def number(self, at: int, spaced: bool) -> int:
        vocabulary = self.vocabulary
        kinds = [token.kind for token in self.tokens[-2:]]
        raised = kinds[-1:] == ["^"] or kinds in (["^", "-"], ["^", "+"])
        if vocabulary.strict:
            number, end = scan_plain_number(self.text, at)
        else:
            alone = not raised and kinds[-1:] not in (["/"], ["function"])
            number, end = scan_number(
                self.text, at, vocabulary.decimal, vocabulary.declared, alone=alone, units=vocabulary.units
            )
        self.tokens.append(Token("atom", at, spaced, number))
        return end

    def unit(self, at: int, spaced: bool) -> int | None:
        text, vocabulary = self.text, self.vocabulary
        if text[at] in "]},<>=" or (not vocabulary.strict and _SECANT.match(text, at)):
            return None
        after_number = isinstance(self.tokens[-1].atom, Number)
        word = _WORD.match(text, at)
        start = at
        if vocabulary.strict:
            if not after_number or not (word or text[at] in "°%"):
                return None
        elif word:
            meaning = vocabulary.meanings.get(word[0])
            if isinstance(meaning, Name) and not (spaced and after_number and meaning.name not in "ijkxyz"):
                return None
        elif text[at] == "*" or text[at] == "·" or (text.startswith("1/", at) and spaced and after_number):
            start = at + 1
        if not vocabulary.strict and not word:
            following = _WORD.match(text, len(text) - len(text[start:].lstrip(" /([{")))
            if following and following[0] in vocabulary.declared:
                return None
        if not self.units_left:
            fail(text, at, "There are too many units", "Work the value out, and give it with one unit.")
        found = scan_unit(text, start, vocabulary.declared, strict=vocabulary.strict)
        if not found:
            return None
        self.units_left -= 1
        self.tokens.append(Token("unit", at, spaced, units=tuple(found[0])))
        return found[1]

    def author_word(self, at: int, spaced: bool) -> int:
        text = self.text
        if quoted := _QUOTED.match(text, at):
            self.tokens.append(Token("atom", at, spaced, Word(quoted[2])))
            return quoted.end()
        match = _DOTTED_WORD.match(text, at)
        if not match:
            fail(text, at, f'We cannot read "{text[at]}"', "Remove it.")
        word = match[0]
        if word in ("and", "or", "not"):
            self.tokens.append(Token(word, at, spaced))
        elif text[match.end() : match.end() + 2].lstrip()[:1] == "(" and word not in self.vocabulary.names:
            meaning = self.vocabulary.meanings.get(word)
            if isinstance(meaning, Constant):
                fail(text, match.end(), 'A "*" is missing', "Write every product with one.")
            self.tokens.append(
                Token("function", at, spaced, function=meaning if isinstance(meaning, str) else word)
            )
        else:
            meaning = None if word in self.vocabulary.names else self.vocabulary.meanings.get(word)
            # An undeclared e is more often a forgotten eccentricity than Euler's number.
            known = isinstance(meaning, Constant) and (word != "e" or text[match.end() :].lstrip()[:1] == "^")
            self.tokens.append(
                Token("atom", at, spaced, meaning if known and isinstance(meaning, Constant) else Name(word))
            )
        return match.end()

    def word(self, word: str, at: int, spaced: bool) -> int:
        vocabulary = self.vocabulary
        after_value = bool(self.tokens) and self.tokens[-1].kind in _AFTER_VALUE
        if word.lower() in ("and", "or") and word not in vocabulary.declared:
            self.tokens.append(Token(word.lower(), at, spaced))
            return at + len(word)
        pieces = vocabulary.split(word) or vocabulary.split(word.translate(LOOKALIKES))
        if not pieces and (arc := _SPACED_ARC.match(self.text, at)):
            pieces = [(arc[0], f"a{arc[1].lower()}")]
        if not pieces and self.text.startswith("E^(-", at):  # Mathematica's exponential
            pieces = [(word, Constant("e"))]
        if not pieces and after_value and word[0] not in vocabulary.declared:
            crossed = _TIMES_X.match(self.text, at) or (
                word == "x" and spaced and self.text[at + 1 :][:1] == " "
            )
            if crossed:
                self.tokens.append(Token("*", at, spaced))
                return at + 1
        if not pieces and vocabulary.units and word.startswith(("pi", "π")):
            pieces = vocabulary.split("π" if word[0] == "π" else "pi")
        if not pieces:
            raise ExpressionError(self.unknown(word, at, after_value))
        for spelling, meaning in pieces:
            if isinstance(meaning, str):
                self.tokens.append(Token("function", at, spaced, function=meaning))
            else:
                self.tokens.append(Token("atom", at, spaced, meaning))
            at, spaced = at + len(spelling), False
        return at

    def unknown(self, word: str, at: int, after_value: bool) -> str:
        names = list(self.vocabulary.names)
        if self.vocabulary.units:
            if after_value and _OTHER_SCALES.fullmatch(word):
                return IN_KELVIN
            if scan_unit(self.text, at):
                return f'The unit "{word}" needs a number just before it, as in 2.5 {word}.'
            if after_value or not names:
                cure = suggest_unit(word) or " Give a number and its unit, as in 2.5 km/s."
                return f'"{word[:30]}" is not a number or a unit that we know.{cure}'
        piece = self.vocabulary.first_unknown(word)
        if (power := re.fullmatch(r"(\D+)(\d)", piece)) and power[1] in self.vocabulary.declared:
            return f'"{piece}" is not in this problem. Did you mean "{power[1]}^{power[2]}"?'
        if cure := did_you_mean(piece, names):
            return f'"{piece}" is not in this problem.{cure}'
        return f'"{piece}" cannot be used in this answer.' + (
            f" Use {', '.join(names)}." if names else " Give a number."
        )
