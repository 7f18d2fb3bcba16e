"""The intervals of one variable on which a condition holds.

The ends of its inequalities are the edges that cut the variable's domain into stretches. Within a stretch nothing
changes, so the condition is tried once inside each, and once on each edge between two.
"""

import operator
from functools import reduce
from itertools import pairwise
from math import inf
from typing import Any, NamedTuple

import numpy as np

from ....expressions.evaluation import evaluate
from ....expressions.tree import Logic, Node
from ...formulas.symbols import Points, Symbol, count_of
from .conditions import Inequality, inequalities
from .ends import RangeEnd, ends_of

_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "!=": operator.ne,
}
# Two ends are one if they differ by no more than this share.
_SAME = 1e-11

# The ends of each inequality, at each sample point.
EndsByLink = dict[Inequality, list[list[RangeEnd]]]


class Interval(NamedTuple):
    """An end is closed if it belongs to the interval."""

    low: float
    high: float
    low_closed: bool
    high_closed: bool


def intervals(
    condition: Node, variable: str, symbol: Symbol, points: Points, landmarks: list[list[float]] | None = None
) -> list[list[Interval]]:
    """The intervals at each point. `landmarks` are places near which to look hardest for an end."""
    count = count_of(points)
    landmarks = landmarks or [[]] * count
    ends = {link: ends_of(link, variable, symbol, points, landmarks) for link in inequalities(condition)}
    edges = [_edges(ends, row, symbol) for row in range(count)]
    probes = _Probes([_places_to_try(row) for row in edges], variable, points, ends)
    truths = probes.holds(condition).tolist()
    return [_joined(row, truth) for row, truth in zip(edges, truths, strict=True)]


def _edges(ends: EndsByLink, row: int, symbol: Symbol) -> list[float]:
    """At one sample point, the limits of the domain and each distinct end between them, in order."""
    places = [end.place for of_link in ends.values() for end in of_link[row]]
    inside = [place for place in places if symbol.low < place < symbol.high]
    edges = [symbol.low]
    for place in sorted(inside):
        if place - edges[-1] > _SAME * abs(place):
            edges.append(place)
    return [*edges, symbol.high]


def _places_to_try(edges: list[float]) -> list[float]:
    """A place inside each stretch, with the edges between them. So the edges are at the odd positions."""
    places = []
    for low, high in pairwise(edges):
        places += [_place_between(low, high), high]
    return places[:-1]


def _place_between(low: float, high: float) -> float:
    if low == -inf and high == inf:
        return 0.37  # any number that is not special
    if low == -inf:
        return high - (abs(high) or 1)
    if high == inf:
        return low + (abs(low) or 1)
    return (low + high) / 2


class _Probes:
    """The places at which a condition is tried, with a row for each sample point."""

    def __init__(self, rows: list[list[float]], variable: str, points: Points, ends: EndsByLink) -> None:
        self.rows = rows
        self.ends = ends
        # A short row repeats its last place, so that all are worked out in one array.
        width = max(map(len, rows))
        self.places = np.array([row + row[-1:] * (width - len(row)) for row in rows])
        self.values = {name: values[:, None] for name, values in points.items()} | {variable: self.places}

    def holds(self, condition: Node) -> Any:
        """An array that says whether the condition holds at each place."""
        if not isinstance(condition, Logic):
            return reduce(operator.and_, map(self._link_holds, inequalities(condition)))
        if condition.operator == "not":
            return ~self.holds(condition.operands[0])
        join = operator.or_ if condition.operator == "or" else operator.and_
        return reduce(join, map(self.holds, condition.operands))

    def _link_holds(self, link: Inequality) -> Any:
        with np.errstate(all="ignore"):
            compared = _TESTS[link.sign](evaluate(link.left, self.values), evaluate(link.right, self.values))
        holds = np.broadcast_to(compared, self.places.shape).copy()
        # At its own end a comparison is decided by its sign, not by the last bit of a float.
        allows_equal = link.sign in ("<=", ">=", "=")
        for row, ends in enumerate(self.ends[link]):
            places = self.rows[row]
            for end in ends:
                for at in range(1, len(places), 2):
                    if abs(places[at] - end.place) <= _SAME * abs(places[at]):
                        holds[row, at] = end.sides_are_equal and allows_equal
        return holds


def _joined(edges: list[float], truth: list[bool]) -> list[Interval]:
    """The intervals, given whether the condition holds at each of the `_places_to_try`."""
    stretches = len(edges) - 1
    found: list[Interval] = []
    for at in range(2 * stretches - 1):
        if not truth[at]:
            continue
        # On an edge, both of these are that edge.
        low = edges[(at + 1) // 2]
        high = edges[at // 2 + 1]
        is_on_edge = at % 2 == 1
        if at and truth[at - 1]:
            found[-1] = found[-1]._replace(high=high, high_closed=is_on_edge)
        else:
            found.append(Interval(low, high, is_on_edge, is_on_edge))
    return found
