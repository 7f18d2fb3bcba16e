"""A student as a table gives them."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field

_WHOLE_NUMBER = re.compile(r"0*(\d+)(?:\.0)?")


@dataclass(frozen=True, slots=True)
class Person:
    """`ids` maps each kind of id, email among them, to its value, the most preferred first."""

    name: str = ""
    ids: Mapping[str, str] = field(default_factory=dict)

    @property
    def id(self) -> str:
        """A name serves where there is no id."""
        return next(iter(self.ids.values()), self.name)

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.name and self.ids else self.id


def canonical(id: str) -> str:
    """One spelling for an id, whatever happened to its case and its leading zeros.

    A student's numbers are drawn from this, so it can never change.
    """
    id = " ".join(unicodedata.normalize("NFKC", id).casefold().split()).removeprefix("#")
    digits = _WHOLE_NUMBER.fullmatch(id)
    return digits[1] if digits else id
