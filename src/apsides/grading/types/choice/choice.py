"""One option or several, named by letter or by text."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from string import ascii_uppercase
from typing import TypeVar

from ....errors import ExpressionError, InvalidKeyError
from ....expressions.printing.latex import text_latex
from ....expressions.reading.normalize import normalize
from ....expressions.reading.vector_marks import CROSS
from ....expressions.units.unit import Unit
from ...answer_type import AnswerType, KnownMistake
from ...declarations import AskedOption, AsOptions, InQuiz, InSpec, Instruction, OnPage, Syntax
from ...key import Answer, Key, text_of
from ...lists.shares import share_found
from ...number_text import is_number, is_numeral
from ...verdict import RIGHT, WRONG, Mark
from .option_text import OptionTexts

Item = TypeVar("Item")

_OPENING = re.compile(
    r"(?i)^(?:(?:the |my )?(?:correct )?(?:answers?|ans|options?|choices?)\b(?: is| are)? ?[:=]?"
    r"|it(?: is|'s)?\b|选) ?"
)
_LETTER = re.compile(r"[(\[]?([A-Za-z]) ?[)\].:]?")
_LETTER_AND_TEXT = re.compile(r"\(?([A-Za-z]) ?(?:[).:]| -) ?(.+)")
_BEFORE_LETTER = re.compile(r" (?=\([A-Z]\) )")  # (A) its text. (C) its text.
_SEPARATOR = re.compile(r"(?i) ?(?:,? and |[,;&+/]| und | et ) ?")
_CHOOSING = r"(?i:(?:choose|select|tick|check|mark) all (?:those )?that (?:apply|are true|are correct))"


def _plain(text: str) -> str:
    try:
        text = normalize(text).replace(CROSS, "×")
    except ExpressionError:
        text = " ".join(text.split())
    return re.sub(r"\^[({](-?\w+)[)}]", r"^\1", text).strip(" .")


@dataclass(frozen=True, kw_only=True)
class ChoiceKey(Key):
    """The answer is the text of an option, or a list of them where several may be chosen."""

    options: Sequence[str] | None = None


class ChoiceAnswer(AnswerType[ChoiceKey, frozenset[int]]):
    """A reading holds the places of the chosen options."""

    name = "choice"
    key_class = ChoiceKey
    in_spec = InSpec(Syntax.OPTIONS, needs=("options",))
    on_page = OnPage("Give the letter", template="options", has_preview=False)

    def __init__(self, key: ChoiceKey) -> None:
        super().__init__(key)
        listed, answer = key.options, key.answer
        if not isinstance(listed, list) or not 2 <= len(listed) <= 26:
            raise InvalidKeyError('"options" must list from 2 to 26 texts.')
        self.options = [text_of(option, "options") for option in listed]
        self.plain = [_plain(option) for option in self.options]
        self.texts = OptionTexts(self.plain)
        if len(set(self.plain)) < len(self.plain):
            raise InvalidKeyError("Two of the options print alike.")
        self.several = isinstance(answer, list)
        answers = [text_of(each, "answer") for each in (answer if isinstance(answer, list) else [answer])]
        if not answers or not set(answers) <= set(self.options):
            raise InvalidKeyError('"answer" must be one of the options, or a list of them.')
        self.right = frozenset(map(self.options.index, answers))

    def read(self, response: str) -> frozenset[int]:
        text = _plain(response)
        chosen = self._one(text) or self._several(_OPENING.sub("", text))
        if not chosen:
            last = ascii_uppercase[len(self.options) - 1]
            raise ExpressionError(f'"{text[:40]}" is not one of the options. Give a letter from A to {last}.')
        if len(chosen) > 1 and not self.several:
            raise ExpressionError("Only one option is right here. Choose one.")
        return frozenset(chosen)

    def _by_text(self, text: str) -> list[int]:
        text = text.strip("\"'")
        exact = [at for at, option in enumerate(self.plain) if option == text]
        return exact or self.texts.named_by(text)

    def _by_letter(self, letter: str) -> list[int]:
        at = ascii_uppercase.index(letter.upper())
        return [at] if at < len(self.options) else []

    def _one(self, text: str) -> list[int]:
        named = self._by_text(text)
        letter = _LETTER.fullmatch(text.strip("\"'") if not named else text)
        lettered = self._by_letter(letter[1]) if letter else []
        if len(named) > 1 or (named and lettered and named != lettered):
            raise ExpressionError(
                f'"{text[:40]}" could be two of the options. Give its letter in brackets: (A).'
            )
        both = None if named or lettered else _LETTER_AND_TEXT.fullmatch(text)
        if both and (named := self._by_text(both[2])) and named != self._by_letter(both[1]):
            raise ExpressionError("The letter and the text name different options. Give just one of them.")
        return named or lettered or self._by_letter_and_text(text)

    def _by_letter_and_text(self, text: str) -> list[int]:
        """As in "B ellipse", where both name the same option."""
        letter, _, rest = text.partition(" ")
        if len(letter) != 1 or letter not in ascii_uppercase:
            return []
        named = self._by_text(rest)
        return named if named == self._by_letter(letter) else []

    def _several(self, text: str) -> set[int]:
        spaced = text.split()
        lettered = [piece.strip(" .,;") for piece in _BEFORE_LETTER.split(text)]
        run_together = list(text) if text.isalpha() else []
        for pieces in ([text], _SEPARATOR.split(text), lettered, spaced, run_together):
            if 0 < len(pieces) <= 26 and all(found := [self._one(piece) for piece in pieces]):
                chosen = {places[0] for places in found}
                # "bad" is a word that happens to be spelt in option letters; "ABD" and "BDA" are not.
                is_word = len(pieces) == len(text) > 2 and not text.isupper() and pieces != sorted(pieces)
                return set() if is_word or len(chosen) < len(pieces) else chosen
        return set()

    def latex(self, reading: frozenset[int]) -> str:
        return text_latex(", ".join(f"({ascii_uppercase[at]})" for at in sorted(reading)))

    def mark(self, reading: frozenset[int]) -> Mark:
        if reading == self.right:
            return RIGHT
        if len(reading) == len(self.options):
            return WRONG
        return share_found(
            len(reading & self.right), len(reading - self.right), len(self.right), self.credit.part_of_set
        )

    def instructions(self, unit: str) -> list[Instruction]:
        return [Instruction("Choose all that apply.", _CHOOSING)] if self.several else []

    def in_quiz(self, unit: Unit | None, mistakes: Sequence[KnownMistake]) -> InQuiz:
        """An LMS has feedback for each option, so a mistake that is a set of options is left out."""
        listed = {} if self.several else {mistake.answer: mistake for mistake in self.key.mistakes}
        options = []
        for place, text in enumerate(self.options):
            option = AskedOption(text, is_right=place in self.right)
            if mistake := listed.get(text):
                option = option._replace(credit=mistake.credit, say=mistake.say)
            options.append(option)
        return AsOptions(options, self.several)

    @classmethod
    def answer_as_text(cls, key: ChoiceKey) -> Answer:
        if isinstance(key.answer, list):
            return [_option_equal_to(item, key) for item in key.answer]
        return _option_equal_to(key.answer, key)

    def as_typed(self, item: object) -> str:
        return str(_option_equal_to(item, self.key))


def _option_equal_to(item: Item, key: ChoiceKey) -> Item | str:
    """The option that the item equals in value, where one of the two is a number. Otherwise the item."""
    if not isinstance(key.options, list) or not is_numeral(item) or str(item) in map(str, key.options):
        return item
    equal: list[str] = []
    for option in filter(is_numeral, key.options):
        if (is_number(item) or is_number(option)) and Decimal(str(option)) == Decimal(str(item)):
            equal.append(option)
    return equal[0] if len(equal) == 1 else item
