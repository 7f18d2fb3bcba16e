"""The values of a response's decimals that put the ends of its range on the key's."""

from math import isfinite

import numpy as np

from ....expressions.evaluation import evaluate
from ....expressions.tree import Comparison, Logic, Negative, Node, Sum, difference, rewrite
from ...formulas.decimals import fit_decimals, has_decimal
from ...formulas.symbols import Points, Symbol, chosen
from .intervals import Inequality, ends_of, inequalities

# An end this near to one of the key's is taken to aim at it.
_NEAR = 0.06


def with_fitted_decimals(
    condition: Node, variable: str, symbol: Symbol, points: Points, key_ends: list[list[float]]
) -> Node:
    """The condition with one value for each decimal, the same at all points. `key_ends` has a row a point."""

    def fitted(link: Inequality) -> Node:
        typed = Comparison((link.left, link.right), (link.sign,))
        if not has_decimal(typed):
            return typed
        rows, aims = _aims(ends_of(link, variable, symbol, points, key_ends), key_ends)
        at_ends = chosen(points, rows) | {variable: np.array(aims)}
        residual = difference(link.left, link.right)
        nudged = at_ends | {variable: at_ends[variable] * (1 + 1e-6)}
        with np.errstate(all="ignore"):
            scale = np.abs(evaluate(residual, nudged) - evaluate(residual, at_ends)) / 1e-6
        zero = np.zeros(len(rows))
        match fit_decimals(residual, at_ends, zero, scale + zero):
            case Sum((left, Negative(right))):
                return Comparison((left, right), (link.sign,))
        return typed

    def link_by_link(node: Node) -> Node | None:
        return Logic("and", tuple(map(fitted, inequalities(node)))) if isinstance(node, Comparison) else None

    return rewrite(condition, link_by_link)


def _aims(ends: list[list[tuple[float, bool]]], key_ends: list[list[float]]) -> tuple[list[int], list[float]]:
    """For each end that is near one of the key's: the row of its point, and that end of the key."""
    clear: list[tuple[int, float]] = []
    crowded: list[tuple[int, float]] = []
    for row, (own, keys) in enumerate(zip(ends, key_ends, strict=True)):
        for place, is_zero in own:
            gaps = {key: abs(place - key) for key in keys if isfinite(key)}
            near = [key for key, gap in gaps.items() if gap < _NEAR * abs(key)]
            if is_zero and len(near) == 1:
                clear.append((row, near[0]))
            elif is_zero and near:
                crowded.append((row, min(near, key=gaps.__getitem__)))
    # In a range that is narrow at every point, the nearest end must do.
    aims = clear or crowded
    return [row for row, _ in aims], [aim for _, aim in aims]
