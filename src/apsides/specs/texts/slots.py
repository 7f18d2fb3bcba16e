"""Keeping track of a text's values while it is rewritten, since a macro may move or repeat them.

Each value's place is held by a private character of its own.
"""

import re
from itertools import count

from .placing import SLOT

_FIRST = 0xE100
_NUMBERED_SLOT = re.compile("[\ue100-\ue8ff]")
_OTHER_PRIVATE_CHARACTERS = re.compile("[\ue001-\ue8ff]")


def with_numbered_slots(source: str) -> str:
    numbers = count(_FIRST)
    source = _OTHER_PRIVATE_CHARACTERS.sub("", source)
    return re.sub(SLOT, lambda _: chr(next(numbers)), source)


def has_slot(text: str) -> bool:
    return _NUMBERED_SLOT.search(text) is not None


def slot_numbers(text: str) -> list[int]:
    """Which value goes in each slot, from left to right."""
    return [ord(slot) - _FIRST for slot in _NUMBERED_SLOT.findall(text)]


def with_plain_slots(text: str) -> str:
    return _NUMBERED_SLOT.sub(SLOT, text)
