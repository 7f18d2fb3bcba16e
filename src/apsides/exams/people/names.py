"""Whether two spellings are one person's name."""

import re
from difflib import SequenceMatcher
from typing import NamedTuple

from ...spreadsheets.cells import squeezed

_SHORT_FORM = 0.8  # how alike "J." and "Jon" are to "Jonathan"
_MISSPELT = 0.7
_MOST_WORDS = 12


class Likeness(NamedTuple):
    """How like each other two names are. The greater of two is the better fit."""

    is_same: bool  # in any order, and whatever the accents
    shared: float  # the count of words in common; a short form or a misspelling counts for less
    fits: bool  # each word of the shorter name is in the longer, perhaps in short form
    nearly_fits: bool  # or would be, but for misspellings


def words_of(name: str) -> list[str]:
    """A name's words, without case or accents. O'Neil is one word."""
    without_apostrophes = re.sub(r"['’]", "", name)
    words = [squeezed(word) for word in re.findall(r"\w+", without_apostrophes)]
    return [word for word in words if word][:_MOST_WORDS]


def name_key(name: str) -> str:
    """The same for "Holt, Mira" and "mira holt"."""
    return " ".join(sorted(words_of(name)))


def likeness(first: str, second: str) -> Likeness:
    """Pair each word of the shorter name with the word of the longer that is most like it."""
    shorter, longer = sorted((words_of(first), words_of(second)), key=len)
    if sorted(shorter) == sorted(longer) or _differ_only_in_spaces(shorter, longer):
        return Likeness(is_same=True, shared=len(longer), fits=True, nearly_fits=True)
    scores = []
    # Whole words are paired first, so that an initial does not take another word's partner.
    for word in sorted(shorter, key=lambda word: word not in longer):
        partner = max(longer, key=lambda other: _word_likeness(word, other))
        score = _word_likeness(word, partner)
        scores.append(score)
        if score:
            longer.remove(partner)
    worst = min(scores, default=0)
    return Likeness(is_same=False, shared=sum(scores), fits=worst >= _SHORT_FORM, nearly_fits=worst > 0)


def _differ_only_in_spaces(shorter: list[str], longer: list[str]) -> bool:
    """As 李明 and 明 李 do, or "Al VanDyke" and "Van Dyke, Al"."""
    turns = (longer[at:] + longer[:at] for at in range(len(longer)))
    return any("".join(turn) == "".join(shorter) for turn in turns)


def _word_likeness(first: str, second: str) -> float:
    """From 0 to 1."""
    if first == second:
        return 1
    if first.startswith(second) or second.startswith(first):
        return _SHORT_FORM
    if SequenceMatcher(None, first[:40], second[:40]).ratio() >= 0.66:
        return _MISSPELT
    return 0
