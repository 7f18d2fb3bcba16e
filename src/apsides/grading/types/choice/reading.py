"""Which options a response names, by letter or by text."""

import re
from collections.abc import Sequence
from string import ascii_uppercase

from ....errors import ExpressionError, InvalidKeyError
from ....expressions.reading.normalize import normalize
from ....expressions.reading.vector_marks import CROSS
from .option_text import OptionTexts

MOST_OPTIONS = len(ascii_uppercase)

# What leads in to a choice: "the correct answer is", "option", "it's".
_OPENING = re.compile(
    r"(?i)^(?:(?:the |my )?(?:correct )?(?:answers?|ans|options?|choices?)\b(?: is| are)? ?[:=]?"
    r"|it(?: is|'s)?\b|选) ?"
)
# B, (b), B.
_LETTER = re.compile(r"[(\[]?(?P<letter>[A-Za-z]) ?[)\].:]?")
# (B) ellipse, B - ellipse
_LETTER_AND_TEXT = re.compile(r"\(?(?P<letter>[A-Za-z]) ?(?:[).:]| -) ?(?P<text>.+)")
# The space between the options in "(A) its text. (C) its text."
_BEFORE_LETTER = re.compile(r" (?=\([A-Z]\) )")
_SEPARATOR = re.compile(r"(?i) ?(?:,? and |[,;&+/]| und | et ) ?")
# r^(-2), r^{-2}
_BRACKETED_POWER = re.compile(r"\^[({](-?\w+)[)}]")
_QUOTES = "\"'"


class OptionReader:
    """Reads responses to one list of options. An option is known by its place, from 0."""

    def __init__(self, options: Sequence[str]) -> None:
        self.plain = [_plain(option) for option in options]
        self.texts = OptionTexts(self.plain)
        if len(set(self.plain)) < len(self.plain):
            raise InvalidKeyError("Two of the options print alike.")

    def read(self, response: str) -> frozenset[int]:
        """The places of the options that are named, of which there must be one or more."""
        text = _plain(response)
        place = self._one(text)
        if place is not None:
            return frozenset({place})
        if places := self._several(_OPENING.sub("", text)):
            return frozenset(places)
        last = ascii_uppercase[len(self.plain) - 1]
        raise ExpressionError(f'"{text[:40]}" is not one of the options. Give a letter from A to {last}.')

    def _by_text(self, text: str) -> list[int]:
        """The options that the text spells. One that it spells exactly rules out the rest."""
        text = text.strip(_QUOTES)
        exact = [place for place, option in enumerate(self.plain) if option == text]
        return exact or self.texts.named_by(text)

    def _by_letter(self, letter: str) -> list[int]:
        """The option with that letter, if there is one."""
        place = ascii_uppercase.index(letter.upper())
        if place < len(self.plain):
            return [place]
        return []

    def _one(self, text: str) -> int | None:
        """The one option that the whole text names. Refuses a text that could name two."""
        named = self._by_text(text)
        # In quotation marks, "b" is the option whose text is b, if there is one.
        letter = _LETTER.fullmatch(text if named else text.strip(_QUOTES))
        lettered = self._by_letter(letter["letter"]) if letter else []
        if len({*named, *lettered}) > 1:
            raise ExpressionError(
                f'"{text[:40]}" could be two of the options. Give its letter in brackets: (A).'
            )
        places = named or lettered or self._by_marked_letter_and_text(text) or self._by_capital_and_text(text)
        return next(iter(places), None)

    def _by_marked_letter_and_text(self, text: str) -> list[int]:
        """As in "(B) ellipse", where both must name the same option."""
        both = _LETTER_AND_TEXT.fullmatch(text)
        if not both:
            return []
        named = self._by_text(both["text"])
        if named and named != self._by_letter(both["letter"]):
            raise ExpressionError("The letter and the text name different options. Give just one of them.")
        return named

    def _by_capital_and_text(self, text: str) -> list[int]:
        """As in "B ellipse", where both name the same option."""
        letter, _, rest = text.partition(" ")
        if len(letter) != 1 or letter not in ascii_uppercase:
            return []
        named = self._by_text(rest)
        if named != self._by_letter(letter):
            return []
        return named

    def _several(self, text: str) -> set[int]:
        """The options in a list, by the first way of cutting it in which every piece names one."""
        for pieces in _ways_to_cut(text):
            if not 0 < len(pieces) <= MOST_OPTIONS:
                continue
            named = [self._one(piece) for piece in pieces]
            if None in named:
                continue
            places = {place for place in named if place is not None}
            if len(places) < len(pieces) or _is_word(text, pieces):
                return set()
            return places
        return set()


def _ways_to_cut(text: str) -> list[list[str]]:
    """The ways in which a text may list options, the likeliest first."""
    separated = _SEPARATOR.split(text)
    lettered = [piece.strip(" .,;") for piece in _BEFORE_LETTER.split(text)]
    ways = [[text], separated, lettered, text.split()]
    if text.isalpha():  # ABD
        ways.append(list(text))
    return ways


def _is_word(text: str, pieces: list[str]) -> bool:
    """Whether it is a word that happens to be spelt in option letters. "bad" is; "abd" and "BDA" are not."""
    is_cut_into_letters = len(pieces) == len(text) > 2
    return is_cut_into_letters and not text.isupper() and pieces != sorted(pieces)


def _plain(text: str) -> str:
    """An option or a response, in the one spelling in which they are compared."""
    try:
        text = normalize(text).replace(CROSS, "×")
    except ExpressionError:
        text = " ".join(text.split())
    return _BRACKETED_POWER.sub(r"^\1", text).strip(" .")
