"""Patching the data of a file that has the wrong shape, so that the rest of it can still be checked.

The patched data never becomes a problem: the errors that led to the patches are always raised.
"""

from collections import Counter
from copy import deepcopy
from typing import Any

from ..errors import nearest_word
from ..grading.types import ANSWER_TYPES
from .faults import SITUATION, UNREADABLE, Faults
from .yaml_file import Document, Trail

_NOTHING = object()
# What is tried in place of a faulty value, in turn, until the model takes one.
_STAND_INS: tuple[object, ...] = (UNREADABLE, _NOTHING, {}, [{}])
_SITUATION_KEYS = frozenset({"orbit", "orbits", "well", "bodies"})


class Mender:
    """Holds a copy of a document's data, and tells `faults` what each patch leaves in doubt."""

    def __init__(self, document: Document, faults: Faults) -> None:
        self.document = document
        self.faults = faults
        self.data = deepcopy(document.data)
        self.tries: Counter[Trail] = Counter()
        self.guessed: set[Trail] = set()  # the keys that were misspelt, under their right names
        self.short_of_a_key: set[Trail] = set()  # the mappings that an unknown key was taken from

    def rename(self, trail: Trail, meant: str) -> None:
        """Reads a misspelt key as the one that was meant."""
        *outer, key = trail
        mapping = self.value_at(tuple(outer))
        mapping[meant] = mapping.pop(key)
        self.document.repeat_places(trail, (*outer, meant))
        self.guessed.add((*outer, meant))

    def drop(self, trail: Trail) -> None:
        """Takes an unknown key away."""
        outer = trail[:-1]
        self._give_up_on(trail)
        del self.value_at(outer)[trail[-1]]
        if outer:
            self.short_of_a_key.add(outer)
        is_in_a_given = len(outer) == 2 and outer[0] == "given"
        if is_in_a_given:  # its keys tell a grid from a pick, so the others may be misjudged
            self.stand_in(outer)

    def drop_rest_of_value(self, trail: Trail) -> None:
        """Inside { }, a comma has cut a value into this key and what comes before it."""
        outer = trail[:-1]
        mapping = self.value_at(outer)
        keys = list(mapping)
        at = keys.index(trail[-1])
        for key in keys[at:]:
            if mapping[key] is not None:
                break
            del mapping[key]
        if at:
            self.stand_in((*outer, keys[at - 1]))

    def stand_in(self, trail: Trail) -> bool:
        """Puts the next stand-in at a trail, or else at the one that holds it. False if none is left."""
        while trail and self.tries[trail] >= len(_STAND_INS):
            trail = trail[:-1]
        if not trail:
            return False
        if trail[-1] == "type" and self._guess_type(trail):
            return True
        self._give_up_on(trail)
        stand_in = _STAND_INS[self.tries[trail]]
        self.tries[trail] += 1
        holder = self.value_at(trail[:-1])
        if stand_in is not _NOTHING:
            holder[trail[-1]] = deepcopy(stand_in)
        elif isinstance(holder, dict):
            holder.pop(trail[-1], None)
        return True

    def value_at(self, trail: Trail) -> Any:
        """None for a key that is missing."""
        value = self.data
        for step in trail:
            value = value.get(step) if isinstance(value, dict) else value[step]
        return value

    def _guess_type(self, trail: Trail) -> bool:
        """A part's type decides how the rest of it is read. Without a good guess, the part is passed over."""
        written = self.value_at(trail)
        meant = nearest_word(str(written), ANSWER_TYPES)
        if not meant or meant == written:
            self.faults.close(self.document.place(*trail[:-1]))
            return False
        self.value_at(trail[:-1])["type"] = meant
        return True

    def _give_up_on(self, trail: Trail) -> None:
        value = self.value_at(trail)
        self.faults.close(self.document.place(*trail))
        self.faults.excuse(names_in_data(value))
        may_be_a_situation = len(trail) == 1 and isinstance(value, dict)
        if may_be_a_situation or _SITUATION_KEYS.intersection(trail):
            self.faults.excuse([SITUATION])


def names_in_data(value: Any) -> set[str]:
    """Every name that some YAML could be meant to define: its keys, and its texts of one word."""
    if isinstance(value, str):
        return {word for word in map(str.strip, value.split(",")) if word.isidentifier()}
    names: set[str] = set()
    if isinstance(value, dict):
        value = [*value, *value.values()]
    for item in value or []:
        names |= names_in_data(item)
    return names
