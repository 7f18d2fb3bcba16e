"""What parts are called. Part (b) has the label `b`, and its sub-part (b)(ii) has the label `b.ii`."""

import re

_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
NUMERALS = tuple("x" * (number // 10) + _UNITS[number % 10] for number in range(1, 27))
_AS_TYPED = re.compile(r"\(?(?P<letter>[a-z])\)?[ ._-]?(?:\(?(?P<numeral>[ivx]+)\)?)?")


def sub_part_label(letter: str, numeral: str) -> str:
    return f"{letter}.{numeral}"


def letter_of(label: str) -> str:
    """`b` for both `b` and `b.ii`."""
    return label.partition(".")[0]


def numeral_of(label: str) -> str:
    """`ii` for `b.ii`, and nothing for `b`."""
    return label.partition(".")[2]


def printed_label(label: str) -> str:
    """As a student sees it: (b), or (b)(ii)."""
    return "".join(f"({piece})" for piece in label.split("."))


def label_order(label: str) -> tuple[str, int]:
    """To sort labels by, since (ix) comes after (v)."""
    numeral = numeral_of(label)
    if not numeral:
        return label, -1
    return letter_of(label), NUMERALS.index(numeral)


def label_typed_as(text: str) -> str:
    """`b.ii` for "b(ii)", "(b)(ii)", "bii" or "B ii". Text that is no label is left for the caller to refuse."""
    text = text.strip().lower()
    typed = _AS_TYPED.fullmatch(text)
    if not typed:
        return text
    if typed["numeral"]:
        return sub_part_label(typed["letter"], typed["numeral"])
    return typed["letter"]
