"""Refusing what would take too long to mark. Work is counted, not timed, so a verdict never varies."""

import re
from collections.abc import Iterable

from ...errors import ExpressionError
from ...expressions.reading.lexer import TOO_LONG
from ...expressions.tree import Call, Node, Number, Power, walk

# The most work allowed, in units of one product over the sample points.
FORMULA = 900
LIST = 600
# Solving works a tree out many times over.
TO_SOLVE = 200
INEQUALITY = 90

_MOST_IN_LIST = 700
_MOST_EQUALS_SIGNS = 40
# A number, or any other one character.
_PIECE = re.compile(r"[\d.]+|\S")


def check_effort(trees: Iterable[Node], most: int) -> None:
    """Refuses formulas that together take more than `most` to work out."""
    effort = 0.0
    has_decimal = False
    for tree in trees:
        for node in walk(tree):
            if isinstance(node, Call):
                effort += 30 if node.function == "elliptic_k" else 5
            elif isinstance(node, Power):
                effort += 4
            else:
                effort += 1
                if isinstance(node, Number) and "." in node.text:
                    has_decimal = True
    if has_decimal:  # its best value may have to be sought
        effort *= 1.5
    if effort > most:
        raise ExpressionError(TOO_LONG)


def check_list(texts: Iterable[str]) -> None:
    """The items of a list are read one by one, so their total is checked first."""
    pieces = [piece for text in texts for piece in _PIECE.findall(text)]
    equals_signs = pieces.count("=") + pieces.count("≈")
    if len(pieces) > _MOST_IN_LIST or equals_signs > _MOST_EQUALS_SIGNS:
        raise ExpressionError(TOO_LONG)
