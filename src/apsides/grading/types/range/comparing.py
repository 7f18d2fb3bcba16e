"""Holding the intervals of a response against those of the key."""

from collections.abc import Callable
from math import isfinite

from ...formulas.symbols import Symbol
from ...verdict import RIGHT, WRONG, Mark
from .intervals import Interval

# The intervals at each sample point.
IntervalTable = list[list[Interval]]
# Whether a finite end of the response is near enough to one of the key.
IsNear = Callable[[float, float], bool]


def mark_intervals(
    given: IntervalTable, key: IntervalTable, symbol: Symbol, is_near: IsNear, *, open_or_closed: float
) -> Mark:
    """`open_or_closed` is the credit for ends that are right but for whether they belong to the range."""
    rows = list(zip(given, key, strict=True))
    if not all(_same_ends(end_values(own), end_values(true), is_near) for own, true in rows):
        if all(_same_ends(end_values(own), _ends_outside(true, symbol), is_near) for own, true in rows):
            return Mark(0.0, "Check the direction of the inequality.")
        return WRONG
    if open_or_closed == 1 or all(_closed_ends(own) == _closed_ends(true) for own, true in rows):
        return RIGHT
    return Mark(open_or_closed, "The ends are right. Check whether each belongs to the range.")


def end_values(row: list[Interval]) -> list[float]:
    """The low and the high end of each interval in turn."""
    return [end for interval in row for end in (interval.low, interval.high)]


def _closed_ends(row: list[Interval]) -> list[bool]:
    return [is_closed for interval in row for is_closed in (interval.low_closed, interval.high_closed)]


def _same_ends(ends: list[float], key_ends: list[float], is_near: IsNear) -> bool:
    if len(ends) != len(key_ends):
        return False
    for end, key_end in zip(ends, key_ends, strict=True):
        if end == key_end:
            continue
        if not (isfinite(end) and isfinite(key_end) and is_near(end, key_end)):
            return False
    return True


def _ends_outside(row: list[Interval], symbol: Symbol) -> list[float]:
    """The ends of what the intervals leave of the variable's domain."""
    edges = [symbol.low, *end_values(row), symbol.high]
    ends = []
    for low, high in zip(edges[::2], edges[1::2], strict=True):
        if low < high:
            ends += [low, high]
    return ends
