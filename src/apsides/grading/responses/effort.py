"""Refusing what would take too long to mark. Work is counted, not timed, so a verdict never varies."""

import re
from collections.abc import Iterable

from ...errors import ExpressionError
from ...expressions.reading.lexer import TOO_LONG
from ...expressions.tree import Call, Node, Number, Power, walk

# In units of one product over the sample points. Solving works a tree out many times over.
FORMULA, LIST, TO_SOLVE, INEQUALITY = 900, 600, 200, 90
_MOST_IN_LIST = 700
_MOST_EQUALS_SIGNS = 40
_PIECE = re.compile(r"[\d.]+|\S")


def check_effort(trees: Iterable[Node], most: int) -> None:
    effort, fitted = 0, False
    for tree in trees:
        for node in walk(tree):
            if isinstance(node, Call):
                effort += 30 if node.function == "elliptic_k" else 5
            else:
                effort += 4 if isinstance(node, Power) else 1
                fitted = fitted or (isinstance(node, Number) and "." in node.text)
    # The best value of each decimal may have to be sought.
    if effort * (1.5 if fitted else 1) > most:
        raise ExpressionError(TOO_LONG)


def check_list(texts: Iterable[str]) -> None:
    """The items of a list are read one by one, so their total is checked first."""
    pieces = [piece for text in texts for piece in _PIECE.findall(text)]
    if len(pieces) > _MOST_IN_LIST or pieces.count("=") + pieces.count("≈") > _MOST_EQUALS_SIGNS:
        raise ExpressionError(TOO_LONG)
