"""The intervals of one variable on which a condition holds."""

import operator
from collections.abc import Iterator
from functools import reduce
from itertools import pairwise
from math import inf, isfinite
from typing import Any, NamedTuple

import numpy as np

from ....errors import ExpressionError
from ....expressions.evaluation import evaluate
from ....expressions.tree import Comparison, Logic, Name, Node, difference, names_in, walk
from ...formulas.roots import beside_poles, crossings, scan_grid
from ...formulas.symbols import Points, Symbol, count_of
from ...responses.effort import INEQUALITY, check_effort

_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_TESTS |= {"=": operator.eq, "!=": operator.ne}
_DECADES = np.concatenate([np.arange(-24, -2, 1.0), np.linspace(-2, 2, 41) + 0.0137, np.arange(3, 24, 1.0)])
_BESIDE = 1 + np.array([-0.1, -0.03, -0.01, -1e-3, 0, 1e-3, 0.01, 0.03, 0.1])
_SAME = 1e-11
_MOST_LINKS, _MOST_TO_SOLVE, _MOST_ENDS = 16, 3, 8


class Interval(NamedTuple):
    low: float
    high: float
    low_closed: bool
    high_closed: bool


class Inequality(NamedTuple):
    """One comparison, of the two in `a < r < b`."""

    left: Node
    sign: str
    right: Node

    def end(self, variable: str) -> Node | None:
        """The other side, where one side is the variable alone."""
        for side, other in ((self.left, self.right), (self.right, self.left)):
            if side == Name(variable) and variable not in names_in(other):
                return other
        return None


def inequalities(condition: Node) -> Iterator[Inequality]:
    for node in walk(condition):
        if isinstance(node, Comparison):
            yield from map(Inequality, node.operands, node.operators, node.operands[1:])


def check_size(condition: Node, variable: str) -> None:
    found = list(inequalities(condition))
    if len(found) > _MOST_LINKS or sum(link.end(variable) is None for link in found) > _MOST_TO_SOLVE:
        raise ExpressionError(f"This is too involved for us to follow. Solve it for {variable}.")
    unsolved = [side for link in found if link.end(variable) is None for side in (link.left, link.right)]
    check_effort(unsolved, INEQUALITY)


def intervals(
    condition: Node, variable: str, symbol: Symbol, points: Points, landmarks: list[list[float]] | None = None
) -> list[list[Interval]]:
    """The intervals at each point. `landmarks` are places near which to look hardest for an end."""
    count = count_of(points)
    ends = {
        link: ends_of(link, variable, symbol, points, landmarks or [[]] * count)
        for link in inequalities(condition)
    }
    edges = [
        _edges([place for found in ends.values() for place, _ in found[row]], symbol) for row in range(count)
    ]
    probes = [_probes(row) for row in edges]
    width = max(map(len, probes))
    places = np.array([row + row[-1:] * (width - len(row)) for row in probes])
    columns = {name: values[:, None] for name, values in points.items()} | {variable: places}

    def link_holds(link: Inequality) -> Any:
        with np.errstate(all="ignore"):
            found = _TESTS[link.sign](evaluate(link.left, columns), evaluate(link.right, columns))
        holds = np.broadcast_to(found, places.shape).copy()
        # At its own end a comparison is decided by its sign, not by the last bit of a float.
        for row, own in enumerate(ends[link]):
            for place, is_zero in own:
                for at in range(1, len(probes[row]), 2):
                    if abs(probes[row][at] - place) <= _SAME * abs(probes[row][at]):
                        holds[row, at] = is_zero and link.sign in ("<=", ">=", "=")
        return holds

    def holds(node: Node) -> Any:
        if isinstance(node, Logic) and node.operator == "not":
            return ~holds(node.operands[0])
        if isinstance(node, Logic):
            return reduce(operator.or_ if node.operator == "or" else operator.and_, map(holds, node.operands))
        return reduce(operator.and_, map(link_holds, inequalities(node)))

    return [_joined(row, truth) for row, truth in zip(edges, holds(condition).tolist(), strict=True)]


def ends_of(
    link: Inequality, variable: str, symbol: Symbol, points: Points, landmarks: list[list[float]]
) -> list[list[tuple[float, bool]]]:
    """At each point, the places where the comparison may change, each with whether its sides are equal there."""
    count = count_of(points)
    if (end := link.end(variable)) is not None:
        return [[(place, True)] for place in (evaluate(end, points) + np.zeros(count)).tolist()]
    grids = []
    for near in landmarks:
        sized = ([place for place in near if place and isfinite(place)] or [1.0]) * 3
        grid = np.concatenate([scan_grid(symbol, sized[0], _DECADES), np.outer(sized[:3], _BESIDE).ravel()])
        grids.append(np.sort(grid))
    residual = difference(link.left, link.right)
    start, variables = points | {variable: np.zeros(count)}, np.full(count, variable)
    grid = beside_poles(residual, start, variables, np.array(grids))
    found = crossings(residual, start, variables, grid, most=_MOST_ENDS)
    ends: list[list[tuple[float, bool]]] = [[] for _ in range(count)]
    # In floats e^x is 1 for a little way either side of zero, which is the true end.
    held = {name: values[found.rows] for name, values in points.items()}
    flat = np.ones(len(found.rows), dtype=bool)
    for share in (0, 0.5):
        flat &= evaluate(residual, held | {variable: share * found.places}) == 0
    for row, place, is_zero, at_zero in zip(*(column.tolist() for column in (*found, flat)), strict=True):
        # Refining towards zero never quite gets there.
        scale = max((abs(p) for p in landmarks[row] if p and isfinite(p)), default=1e-17)
        tiny = abs(place) < 1e-13 * scale or (at_zero and abs(place) < 1e-15)
        ends[row].append((0.0 if tiny else place, is_zero))
    return ends


def _edges(places: list[float], symbol: Symbol) -> list[float]:
    edges = [symbol.low]
    for place in sorted(place for place in places if symbol.low < place < symbol.high):
        if place - edges[-1] > _SAME * abs(place):
            edges.append(place)
    return [*edges, symbol.high]


def _probes(edges: list[float]) -> list[float]:
    """A place inside each stretch, with the edges between them."""
    probes = []
    for low, high in pairwise(edges):
        if low == -inf:
            inside = 0.37 if high == inf else high - (abs(high) or 1)
        else:
            inside = low + (abs(low) or 1) if high == inf else (low + high) / 2
        probes += [inside, high]
    return probes[:-1]


def _joined(edges: list[float], truth: list[bool]) -> list[Interval]:
    found: list[Interval] = []
    for at in range(2 * len(edges) - 3):
        if truth[at]:
            on_edge = at % 2 == 1
            low, high = edges[(at + 1) // 2], edges[at // 2 + 1]
            if at and truth[at - 1]:
                found[-1] = found[-1]._replace(high=high, high_closed=on_edge)
            else:
                found.append(Interval(low, high, on_edge, on_edge))
    return found
