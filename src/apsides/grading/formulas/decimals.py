"""A decimal in a response's formula stands for any one value within 1% of it. This finds that value."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...expressions.evaluation import evaluate
from ...expressions.tree import (
    Name,
    Negative,
    Node,
    Number,
    Power,
    children,
    names_in,
    rewrite,
    substitute,
    walk,
    with_children,
)
from .symbols import Array, Points, chosen

LEEWAY = 0.01
# Together, the decimals may move a formula no further than this change in its value or in one symbol.
_MOST_EFFECT = 0.05
_MOST_DECIMALS = 20
# The relative change by which a slope is measured.
_STEP = 1e-7
_EDGE = LEEWAY * (1 + 1e-10)
_ROUNDS = 10
_ROWS_TO_FIT = 24


def is_decimal(node: Node) -> bool:
    """Whether the node was typed as a decimal: `0.65`, `2.0` or `65e-2`."""
    if not isinstance(node, Number) or not node.text:
        return False
    return "." in node.text or node.value % 1 != 0


def has_decimal(tree: Node) -> bool:
    return any(map(is_decimal, walk(tree)))


def with_exact_decimals(tree: Node) -> Node:
    """The tree with each decimal standing for its own value alone."""
    return rewrite(tree, lambda node: Number(node.value) if isinstance(node, Number) else None)


def fit_decimals(tree: Node, points: Points, wanted: Array, scale: Array) -> Node | None:
    """The tree with the values of its decimals that bring it nearest to `wanted` at the points.

    A miss is measured against `scale`. The caller must still check that the result agrees. None where the
    decimals cannot close the gap, or could do so only by cancelling.
    """
    decimals = _Decimals.of(tree)
    if not decimals.names or not len(wanted):
        return None
    with np.errstate(all="ignore"):
        changes = decimals.best_changes(points, wanted, scale)
        if changes is None or decimals.are_magnified(changes, points):
            return None
    return decimals.changed_by(changes)


@dataclass(frozen=True)
class _Decimals:
    """A tree with a name in the place of each decimal. A change is relative to the decimal as typed."""

    tree: Node
    names: list[str]
    typed: Array
    is_exponent: NDArray[np.bool_]  # of a symbol, as in x^0.67

    @classmethod
    def of(cls, tree: Node) -> "_Decimals":
        names: list[str] = []
        typed: list[float] = []
        is_exponent: list[bool] = []

        def freed(node: Node, *, exponent: bool = False) -> Node:
            match node:
                # A power such as x^2.0 stays whole, or a negative x would have no value.
                case Number(value) if exponent and value % 1 == 0:
                    return node
                case Number(value) if is_decimal(node) and len(names) < _MOST_DECIMALS:
                    names.append(f"decimal {len(names)}")
                    typed.append(value)
                    is_exponent.append(exponent)
                    return Name(names[-1])
                case Negative(operand):
                    return Negative(freed(operand, exponent=exponent))
                case Power(base, power):
                    return Power(freed(base), freed(power, exponent=bool(names_in(base))))
            return with_children(node, tuple([freed(child) for child in children(node)]))

        return cls(freed(tree), names, np.array(typed), np.array(is_exponent, dtype=bool))

    def changed_by(self, changes: Array) -> Node:
        values = (self.typed * (1 + changes)).tolist()
        return substitute(self.tree, dict(zip(self.names, map(Number, values), strict=True)))

    def slopes(self, changes: Array, points: Points, varied: list[str]) -> tuple[Array, Array]:
        """The value at each point, and its slope against a relative change in each `varied` name (a column)."""
        inputs = points | dict(zip(self.names, self.typed * (1 + changes), strict=True))
        # Row 0 leaves every name as it is, and each later row nudges one.
        nudges = 1 + _STEP * np.eye(len(varied) + 1, len(varied), -1)
        for column, name in enumerate(varied):
            inputs[name] = inputs[name] * nudges[:, [column]]
        values = evaluate(self.tree, inputs) + np.zeros_like(points[""])
        return values[0], ((values[1:] - values[0]) / _STEP).T

    def best_changes(self, points: Points, wanted: Array, scale: Array) -> Array | None:
        """One change to each decimal that serves at every point, by the Gauss-Newton method."""
        changes = np.zeros(len(self.names))
        values, slopes = self.slopes(changes, points, self.names)
        linear = self._is_near_linear(points, values, slopes, scale)
        rows = _telling_rows(np.abs(slopes) / scale[:, None], linear)
        points, wanted, scale = chosen(points, rows), wanted[rows], scale[rows]
        values, slopes = values[rows], slopes[rows]
        reach = LEEWAY * np.abs(slopes).sum(axis=1)
        if not len(rows) or not (np.abs(values - wanted) <= 1.5 * reach + 1e-9 * scale).all():
            return None
        # A point where terms nearly cancel must not outweigh the rest.
        scale = np.maximum(scale, reach / LEEWAY)
        for _ in range(_ROUNDS):
            misses = (wanted - values) / scale
            relative_slopes = slopes / scale[:, None]
            if not np.isfinite(misses + relative_slopes.T).all():
                return None
            before, changes = changes, _step_within_leeway(changes, relative_slopes, misses)
            if np.abs(changes - before).max() < 1e-14:
                break
            values, slopes = self.slopes(changes, points, self.names)
        return changes

    def _is_near_linear(
        self, points: Points, values: Array, slopes: Array, scale: Array
    ) -> NDArray[np.bool_]:
        """Where the slopes hold across the leeway. For `cos(1.41 t)`, that is at small t only."""
        trials = LEEWAY * np.array([[1.0], [-1.0], [0.37]])
        moved = {name: typed * (1 + trials) for name, typed in zip(self.names, self.typed, strict=True)}
        secants = (evaluate(self.tree, points | moved) - values) / trials
        allowed = 0.3 * np.abs(slopes).sum(axis=1) + 1e-7 * scale
        linear: NDArray[np.bool_] = (np.abs(secants - slopes.sum(axis=1)) <= allowed).all(axis=0)
        return linear & (scale > 0)

    def are_magnified(self, changes: Array, points: Points) -> bool:
        """Whether the changes do more than undo a rounding, as they would in `100.0x - 99x` for `2x`."""
        symbols = sorted(names_in(self.tree).difference(self.names))
        values, slopes = self.slopes(changes, points, self.names + symbols)
        by_decimal, by_symbol = np.hsplit(slopes, [len(self.names)])
        # A rounded exponent has any effect at all, if its base is large enough.
        counted = np.where(self.is_exponent, 0.0, changes)
        effect = np.abs(by_decimal @ counted)
        noise = 1e-13 * np.abs(by_decimal).sum(axis=1)
        size = np.maximum(np.abs(values), np.abs(by_symbol).max(axis=1, initial=0.0))
        return bool((effect > _MOST_EFFECT * size + noise).any())


def _telling_rows(sensitivity: Array, usable: NDArray[np.bool_]) -> NDArray[np.intp]:
    """A few of the usable points, among them the one that shows each decimal best."""
    steady = np.flatnonzero(usable)
    if not len(steady):
        return steady
    spread = np.linspace(0, len(steady) - 1, _ROWS_TO_FIT).astype(int)
    clearest = sensitivity[steady].argmax(axis=0)
    return np.union1d(steady[spread], steady[clearest])


def _step_within_leeway(changes: Array, slopes: Array, misses: Array) -> Array:
    """The changes after one least-squares step. One that would leave the leeway is held at its edge."""
    stepped = changes.copy()
    free = np.ones(len(changes), dtype=bool)
    # Each column is brought to one size, so that a small term counts as much as a large one.
    sizes = np.abs(slopes).max(axis=0) + 1e-6
    while free.any():
        left = misses - slopes[:, ~free] @ (stepped - changes)[~free]
        step = np.linalg.lstsq(slopes[:, free] / sizes[free], left, rcond=1e-5)[0] / sizes[free]
        stepped[free] = changes[free] + step
        worst = np.abs(stepped).argmax()
        if not abs(stepped[worst]) > _EDGE:
            break
        stepped[worst] = np.copysign(_EDGE, stepped[worst])
        free[worst] = False
    return np.clip(stepped, -_EDGE, _EDGE)
