"""One option or several, named by letter or by text."""

import re
from string import ascii_uppercase

from ....errors import ExpressionError, InvalidKeyError
from ....expressions.printing.latex import text_latex
from ....expressions.reading.normalize import normalize
from ....expressions.reading.vector_marks import CROSS
from ...key import Key, Options, text_of
from ...verdict import RIGHT, WRONG, Mark
from ..set import share_found
from .option_text import OptionTexts

_OPENING = re.compile(
    r"(?i)^(?:(?:the |my )?(?:correct )?(?:answers?|ans|options?|choices?)\b(?: is| are)? ?[:=]?"
    r"|it(?: is|'s)?\b|选) ?"
)
_LETTER = re.compile(r"[(\[]?([A-Za-z]) ?[)\].:]?")
_LETTER_AND_TEXT = re.compile(r"\(?([A-Za-z]) ?(?:[).:]| -) ?(.+)")
_BEFORE_LETTER = re.compile(r" (?=\([A-Z]\) )")  # (A) its text. (C) its text.
_SEPARATOR = re.compile(r"(?i) ?(?:,? and |[,;&+/]| und | et ) ?")


def _plain(text: str) -> str:
    try:
        text = normalize(text).replace(CROSS, "×")
    except ExpressionError:
        text = " ".join(text.split())
    return re.sub(r"\^[({](-?\w+)[)}]", r"^\1", text).strip(" .")


class ChoiceKey(Key[frozenset[int]]):
    OPTIONS = frozenset({"options"})

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        listed, answer = options.get("options"), options["answer"]
        if not isinstance(listed, list) or not 2 <= len(listed) <= 26:
            raise InvalidKeyError('"options" must list from 2 to 26 texts.')
        self.options = [text_of(option, "options") for option in listed]
        self.plain = [_plain(option) for option in self.options]
        self.texts = OptionTexts(self.plain)
        if len(set(self.plain)) < len(self.plain):
            raise InvalidKeyError("Two of the options print alike.")
        self.several = isinstance(answer, list)
        answers = [text_of(each, "answer") for each in (answer if self.several else [answer])]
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
