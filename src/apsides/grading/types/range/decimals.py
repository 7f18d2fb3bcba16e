"""The values of a response's decimals that put the ends of its range on the key's."""

from math import isfinite
from typing import NamedTuple

import numpy as np

from ....expressions.evaluation import evaluate
from ....expressions.tree import Comparison, Logic, Negative, Node, Sum, difference, rewrite
from ...formulas.decimals import fit_decimals, has_decimal
from ...formulas.symbols import Points, Symbol, chosen
from .conditions import Inequality, inequalities
from .ends import RangeEnd, ends_of

# An end this near to one of the key's is taken to aim at it.
_NEAR = 0.06
# The share by which the variable is moved, to see how fast the two sides part.
_NUDGE = 1e-6


class _Aim(NamedTuple):
    """An end of the key at which an end of the response aims."""

    row: int  # of the sample point
    key_end: float


def with_fitted_decimals(
    condition: Node, variable: str, symbol: Symbol, points: Points, key_ends: list[list[float]]
) -> Node:
    """The condition with one value for each decimal, the same at all points. `key_ends` has a row a point."""

    def fitted(link: Inequality) -> Node:
        if not has_decimal(link.as_tree()):
            return link.as_tree()
        ends = ends_of(link, variable, symbol, points, key_ends)
        return _fitted_to(_aims(ends, key_ends), link, variable, points)

    def link_by_link(node: Node) -> Node | None:
        if not isinstance(node, Comparison):
            return None
        return Logic("and", tuple(map(fitted, inequalities(node))))

    return rewrite(condition, link_by_link)


def _fitted_to(aims: list[_Aim], link: Inequality, variable: str, points: Points) -> Node:
    """The inequality with decimals that make its sides equal at each aim. As typed, if there are none such."""
    at_aims = chosen(points, [aim.row for aim in aims])
    at_aims = at_aims | {variable: np.array([aim.key_end for aim in aims])}
    nudged = at_aims | {variable: at_aims[variable] * (1 + _NUDGE)}
    residual = difference(link.left, link.right)
    with np.errstate(all="ignore"):
        scale = np.abs(evaluate(residual, nudged) - evaluate(residual, at_aims)) / _NUDGE
    zero = np.zeros(len(aims))
    match fit_decimals(residual, at_aims, zero, scale + zero):
        case Sum((left, Negative(right))):
            return Inequality(left, link.sign, right).as_tree()
    return link.as_tree()


def _aims(ends: list[list[RangeEnd]], key_ends: list[list[float]]) -> list[_Aim]:
    """An aim for each end that is near one of the key's."""
    clear = []
    crowded = []
    for row, (own, of_key) in enumerate(zip(ends, key_ends, strict=True)):
        for end in own:
            if not end.sides_are_equal:
                continue
            near = _near_to(end.place, of_key)
            if len(near) == 1:
                clear.append(_Aim(row, near[0]))
            elif near:
                crowded.append(_Aim(row, near[0]))
    # In a range that is narrow at every point, the nearest end must do.
    return clear or crowded


def _near_to(place: float, key_ends: list[float]) -> list[float]:
    """The distinct ends of the key that are near the place, the nearest first."""
    finite = [end for end in dict.fromkeys(key_ends) if isfinite(end)]
    near = [end for end in finite if abs(place - end) < _NEAR * abs(end)]
    return sorted(near, key=lambda end: abs(place - end))
