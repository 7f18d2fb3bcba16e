"""The pieces into which the lexer cuts a text, and errors that point to a place in it."""

from typing import NamedTuple, NoReturn

from ...errors import ExpressionError
from ..tree import Node
from ..units.unit import Unit

CLOSING_BRACKET = {"(": ")", "[": "]", "{": "}"}
_QUOTED_LENGTH = 16


class Token(NamedTuple):
    """One number, name, function, unit, operator or bracket."""

    kind: str  # "atom", "function", "unit", "end", or the operator or bracket itself
    start: int  # its place in the text
    spaced: bool  # whether a space stands before it
    atom: Node | None = None  # for an atom: the number, name, constant or quoted word
    function: str = ""  # for a function: its name
    units: tuple[Unit, ...] = ()  # for a unit: its readings, the likeliest first


def refuse_at(text: str, position: int, problem: str, advice: str) -> NoReturn:
    """Refuses the text, saying what is wrong, where, and what to do about it."""
    before = text[max(0, position - _QUOTED_LENGTH) : position].strip()
    if position >= len(text):
        place = "at the end"
    elif before:
        place = f'after "{before}"'
    else:
        place = "at the start"
    raise ExpressionError(f"{problem} {place}. {advice}")
