"""What to tell a student about a word that we cannot read."""

import re

from ...errors import did_you_mean
from .unit_words import suggest_unit
from .units import scan_unit
from .vocabulary import Vocabulary

_NAME_AND_DIGIT = re.compile(r"(\D+)(\d)")


def explain_unknown_word(text: str, start: int, word: str, vocabulary: Vocabulary, after_value: bool) -> str:
    """The message for the word at `start`: about units where one could stand, and otherwise about symbols."""
    if vocabulary.units and not vocabulary.ones:
        if scan_unit(text, start):
            return f'The unit "{word}" needs a number just before it, as in 2.5 {word}.'
        if after_value or not vocabulary.names:
            nearest = suggest_unit(word) if after_value else ""
            advice = nearest or " Give a number and its unit, as in 2.5 km/s."
            return f'"{word[:30]}" is not a number or a unit that we know.{advice}'
    return _explain_unknown_symbol(vocabulary.first_unknown(word), vocabulary)


def _explain_unknown_symbol(symbol: str, vocabulary: Vocabulary) -> str:
    """Offers what may have been meant, or else lists the symbols that the answer may use."""
    if numbered := _NAME_AND_DIGIT.fullmatch(symbol):
        name, digit = numbered.groups()
        if name in vocabulary.declared:
            return f'"{symbol}" is not in this problem. Did you mean "{name}^{digit}"?'
    names = list(vocabulary.names)
    if suggestion := did_you_mean(symbol, names):
        return f'"{symbol}" is not in this problem.{suggestion}'
    if names:
        return f'"{symbol}" cannot be used in this answer. Use {", ".join(names)}.'
    return f'"{symbol}" cannot be used in this answer. Give a number.'
