"""Cutting a list into its items."""

import re

from ...errors import ExpressionError
from ...expressions.reading.vocabulary import Vocabulary
from .trimming import cut, outline

MOST_ITEMS = 20
# A comma that cannot be a decimal sign, since it does not stand between two digits.
COMMA_OUTSIDE_NUMBER = r"(?<!\d),|,(?!\d)"

# "And" and "or" in German, French, Spanish and Russian.
_OTHER_ANDS = ("und", "oder", "et", "ou", "y", "и", "или")
# With @ for the list: something added to it, or the list as a power, a base or a divisor.
_NOT_A_FACTOR = re.compile(r"(?<=[^\^eEs])[-+]|@\^|[/^]@")
# The most characters that writing a common factor into every item may add.
_MOST_REPEATED = 1500


def joining_words(vocabulary: Vocabulary) -> re.Pattern[str]:
    """The pattern of "and" and "or". Declared names come first, so `x y z` is a product where there is a y."""
    words = ["and", "or"]
    for word in _OTHER_ANDS:
        is_declared = vocabulary.split(word) or vocabulary.split(word.upper())
        if not is_declared:
            words.append(word)
    # In "2 y and 3 y", y is the year.
    return re.compile(rf"(?i) (?:{'|'.join(words)}) (?!and |or |[*/^])| ?[&和与] ?")


def list_items(text: str, *, words: re.Pattern[str] | None = None, tight_commas: bool = True) -> list[str]:
    """Where any clearer separator is used, a comma between two digits belongs to its number.

    Without `tight_commas` it always does. `words` is a pattern from `joining_words`.
    """
    items = cut(text, ";")
    if words:
        items = _cut_each(items, words)
    items = _cut_each([item.rstrip(",") for item in items], ", ")
    if tight_commas and len(items) == 1:
        items = _cut_each(items, ",")
    else:
        items = _cut_each(items, COMMA_OUTSIDE_NUMBER)
    if len(items) > MOST_ITEMS:
        raise ExpressionError(f"This list has more than {MOST_ITEMS} items. Check its commas.")
    return items


def _cut_each(items: list[str], separator: str | re.Pattern[str]) -> list[str]:
    return [piece for item in items for piece in cut(item, separator)]


def with_common_factor(before: str, items: list[str], after: str) -> list[str]:
    """Each item of `-2(3, 4) km/s` as it would be written alone."""
    if not before and not after:
        return items
    is_factor = not _NOT_A_FACTOR.search(outline(before) + "@" + outline(after))
    repeated = (len(before) + len(after)) * len(items)
    if not is_factor or repeated > _MOST_REPEATED:
        raise ExpressionError("Only a factor or a unit may stand outside the list. Write out each item.")
    if before and before[-1] not in "+-*·×":
        before += "*"
    return [f"{before}({item}) {after}".strip() for item in items]
