"""What holds whatever numbers are drawn, and so need be found only once for a class."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from ..expressions.dimensional import DimensionOrKind
from ..expressions.tree import Node
from .givens import Draw, Printed, read_cell

# For each given: the dimension of a number, or else the text of a formula or a word.
DrawOutline = tuple[Hashable, ...]


@dataclass
class SharedFacts:
    """Found in one scope, and true in each that differs from it only in its numbers."""

    reaches: dict[str, frozenset[str]] = field(default_factory=dict)  # by name
    dimensions: dict[Node, DimensionOrKind] = field(default_factory=dict)
    results: dict[Hashable, Any] = field(default_factory=dict)  # of `same_for_any_numbers` functions


def outline_of(draw: Draw) -> DrawOutline:
    """The draw with its numbers left out."""
    return (*draw, *map(_outline_of_cell, draw.values()))


@lru_cache(maxsize=8192)
def _outline_of_cell(text: str) -> Hashable:
    if not text.startswith("="):
        cell = read_cell(text)
        if isinstance(cell, Printed):
            return cell.unit.dimension
    return text
