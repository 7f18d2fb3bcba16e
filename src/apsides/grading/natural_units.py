"""Responses to a problem in natural units, such as G = M = 1."""

import re
from collections.abc import Sequence

# DU and TU are the distance and time units of astrodynamics.
_NAME_OF_UNITS = (
    r"(?i:(?:in )?(?:(?:natural|canonical|these|code|length|time|speed|energy) )?units?)"
    r"|DU(?:\^2)?(?:/TU(?:\^2)?)?|TU"
)
_LEAD_IN = r"(?i:with|where|for|since|as|using|taking|setting|in units (?:where|with|in which))"
_LONGEST_REMARK = 80
_ASKS_FOR_A_UNIT = re.compile(r",? with (?:its|one) unit")


def without_remark_on_units(response: str, ones: Sequence[str]) -> str:
    """`1.2 (natural units)`, `1.2 DU/TU` and `1.2, with G = M = 1` as `1.2`."""
    name = "|".join(map(re.escape, ones))
    equation = rf"(?:(?:{name})+ ?= ?)+1"
    remark = rf"{_NAME_OF_UNITS}|{_LEAD_IN} {equation}"
    at_the_end = re.compile(
        rf"(?<=\S)(?:,? (?:{remark})|,? ?\((?:{remark}|{equation})\)|[,;] ?{equation})\.?\s*$"
    )
    match = at_the_end.search(response, max(len(response) - _LONGEST_REMARK, 0))
    if not match:
        return response
    return response[: match.start()]


def without_asking_for_a_unit(message: str) -> str:
    """The advice on an unreadable response, which is worded for SI."""
    return _ASKS_FOR_A_UNIT.sub("", message)
