"""Responses to a problem in natural units, such as G = M = 1."""

import re
from collections.abc import Sequence

from ..errors import ExpressionError

# DU and TU are the distance and time units of astrodynamics.
_NAME_OF_UNITS = (
    r"(?i:(?:in )?(?:(?:natural|canonical|these|code|length|time|speed|energy) )?units?)"
    r"|DU(?:\^2)?(?:/TU(?:\^2)?)?|TU"
)
_LEAD_IN = r"(?i:with|where|when|if|for|since|as|given|assuming|using|taking|setting|in units (?:where|with|in which))"
_LONGEST_REMARK = 80
_ASKS_FOR_A_UNIT = re.compile(r",? with (?:its|one) unit")


def without_remark_on_units(response: str, ones: Sequence[str]) -> str:
    """`1.2 (natural units)`, `1.2 DU/TU` and `1.2, with G = M = 1` as `1.2`."""
    name = "|".join(map(re.escape, ones))
    equation = rf"(?:(?:{name}){{1,4}} ?= ?){{1,20}}1"
    remark = rf"{_NAME_OF_UNITS}|{_LEAD_IN} {equation}"
    if before := re.match(rf"\s*(?:{_LEAD_IN} )?{equation}[,;:] (?=\S)", response):
        response = response[before.end() :]

    after = rf"(?<=\S)(?:,? (?:{remark})|,? ?\((?:{remark}|{equation})\)|[,;] ?{equation})"
    if match := _at_the_end(after, response):
        return response[: match.start()]
    # After any other words, the 1 of G = M = 1 would pass for the final value.
    is_one_line = "\n" not in response.strip()
    if is_one_line and _at_the_end(rf"[^=\s] +{equation}", response):
        raise ExpressionError("Give the answer alone, without saying which constants are 1.")
    return response


def _at_the_end(pattern: str, response: str) -> re.Match[str] | None:
    start = max(len(response) - _LONGEST_REMARK, 0)
    return re.compile(rf"{pattern}\.?\s*$").search(response, start)


def without_asking_for_a_unit(message: str) -> str:
    """The advice on an unreadable response, which is worded for SI."""
    return _ASKS_FOR_A_UNIT.sub("", message)
