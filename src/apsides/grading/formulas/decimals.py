"""A decimal in a response's formula stands for any one value within 1% of it. This finds that value.

The decimals are the parameters of a least-squares fit of the response to the key's values.
"""

from dataclasses import dataclass
from typing import NamedTuple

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
from .symbols import BAND_ROW, Array, Points, chosen

LEEWAY = 0.01
_EDGE_OF_LEEWAY = LEEWAY * (1 + 1e-10)  # so that rounding cannot fail a change of exactly 1%
# Together, the decimals may move a formula no further than this change in its value or in one symbol.
MOST_EFFECT = 0.05
_MOST_DECIMALS = 20
# The relative change by which a slope is measured.
_NUDGE = 1e-7
_MOST_ITERATIONS = 10
_CONVERGED = 1e-14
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

    def without_typed_digits(node: Node) -> Node | None:
        if isinstance(node, Number):
            return Number(node.value)
        return None

    return rewrite(tree, without_typed_digits)


def fit_decimals(tree: Node, points: Points, wanted: Array, scale: Array) -> Node | None:
    """The tree with the values of its decimals that bring it nearest to `wanted` at the points.

    A miss is measured against `scale`. The caller must still check that the result agrees. None where the
    decimals cannot close the gap, or could do so only by cancelling.
    """
    formula = AdjustableFormula.of(tree)
    if not formula.names or not len(wanted):
        return None
    with np.errstate(all="ignore"):
        changes = _best_changes(formula, points, wanted, scale)
        if changes is None or _are_magnified(formula, changes, points):
            return None
    return formula.changed_by(changes)


class _Linearized(NamedTuple):
    """A formula's value at each point, and its slopes against a relative change in some of its names."""

    values: Array
    slopes: Array  # a row for each point, and a column for each name


@dataclass(frozen=True)
class AdjustableFormula:
    """A tree with a name in the place of each decimal. A change is relative to the decimal as typed."""

    tree: Node
    names: list[str]
    typed: Array
    is_exponent: NDArray[np.bool_]  # of a symbol, as in x^0.67

    @classmethod
    def of(cls, tree: Node) -> "AdjustableFormula":
        names: list[str] = []
        typed: list[float] = []
        is_exponent: list[bool] = []

        def with_names(node: Node, *, as_exponent: bool = False) -> Node:
            match node:
                # A power such as x^2.0 stays whole, or a negative x would have no value.
                case Number(value) if as_exponent and value % 1 == 0:
                    return node
                case Number(value) if is_decimal(node) and len(names) < _MOST_DECIMALS:
                    name = f"decimal {len(names)}"
                    names.append(name)
                    typed.append(value)
                    is_exponent.append(as_exponent)
                    return Name(name)
                case Negative(operand):
                    return Negative(with_names(operand, as_exponent=as_exponent))
                case Power(base, exponent):
                    base_has_symbol = bool(names_in(base))
                    return Power(with_names(base), with_names(exponent, as_exponent=base_has_symbol))
            named_children = [with_names(child) for child in children(node)]
            return with_children(node, tuple(named_children))

        named_tree = with_names(tree)
        return cls(named_tree, names, np.array(typed), np.array(is_exponent, dtype=bool))

    def changed_by(self, changes: Array) -> Node:
        """The tree with an exact number in the place of each decimal."""
        values = self.typed * (1 + changes)
        numbers = map(Number, values.tolist())
        return substitute(self.tree, dict(zip(self.names, numbers, strict=True)))

    def linearized(self, changes: Array, points: Points, varied: list[str]) -> _Linearized:
        """The values after the changes, and the slopes against the `varied` names by forward differences."""
        decimals = self.typed * (1 + changes)
        inputs = points | dict(zip(self.names, decimals, strict=True))
        # Row 0 leaves every name as it is, and each later row nudges one.
        nudges = 1 + _NUDGE * np.eye(len(varied) + 1, len(varied), -1)
        for column, name in enumerate(varied):
            inputs[name] = inputs[name] * nudges[:, [column]]
        results = evaluate(self.tree, inputs) + np.zeros_like(points[BAND_ROW])
        values = results[0]
        slopes = (results[1:] - values) / _NUDGE
        return _Linearized(values, slopes.T)


def _best_changes(formula: AdjustableFormula, points: Points, wanted: Array, scale: Array) -> Array | None:
    """One change to each decimal that serves at every point. None if the leeway is plainly too small."""
    no_changes = np.zeros(len(formula.names))
    as_typed = formula.linearized(no_changes, points, formula.names)
    sensitivity = np.abs(as_typed.slopes) / scale[:, None]
    rows = _rows_to_fit(sensitivity, usable=_is_nearly_linear(formula, points, as_typed, scale))
    if not len(rows):
        return None

    start = _Linearized(as_typed.values[rows], as_typed.slopes[rows])
    wanted = wanted[rows]
    scale = scale[rows]
    reach = LEEWAY * np.abs(start.slopes).sum(axis=1)  # how far the decimals can move each value
    is_within_reach = np.abs(start.values - wanted) <= 1.5 * reach + 1e-9 * scale
    if not is_within_reach.all():
        return None

    # A point where terms nearly cancel must not outweigh the rest.
    scale = np.maximum(scale, reach / LEEWAY)
    return _gauss_newton(formula, start, chosen(points, rows), wanted, scale)


def _is_nearly_linear(
    formula: AdjustableFormula, points: Points, as_typed: _Linearized, scale: Array
) -> NDArray[np.bool_]:
    """Where the slopes hold across the leeway. For `cos(1.41 t)`, that is at small t only."""
    trial_changes = LEEWAY * np.array([[1.0], [-1.0], [0.37]])
    inputs = dict(points)
    for name, typed in zip(formula.names, formula.typed, strict=True):
        inputs[name] = typed * (1 + trial_changes)
    secants = (evaluate(formula.tree, inputs) - as_typed.values) / trial_changes
    tangent = as_typed.slopes.sum(axis=1)
    allowed = 0.3 * np.abs(as_typed.slopes).sum(axis=1) + 1e-7 * scale
    is_linear: NDArray[np.bool_] = (np.abs(secants - tangent) <= allowed).all(axis=0)
    return is_linear & (scale > 0)


def _rows_to_fit(sensitivity: Array, usable: NDArray[np.bool_]) -> NDArray[np.intp]:
    """A few of the usable points, among them the one that shows each decimal best."""
    rows = np.flatnonzero(usable)
    if not len(rows):
        return rows
    evenly_spread = np.linspace(0, len(rows) - 1, _ROWS_TO_FIT).astype(int)
    most_sensitive = sensitivity[rows].argmax(axis=0)
    return np.union1d(rows[evenly_spread], rows[most_sensitive])


def _gauss_newton(
    formula: AdjustableFormula, start: _Linearized, points: Points, wanted: Array, scale: Array
) -> Array | None:
    """Takes the formula as linear in its decimals, solves by least squares, and repeats until they settle."""
    changes = np.zeros(len(formula.names))
    current = start
    for _ in range(_MOST_ITERATIONS):
        misses = (wanted - current.values) / scale
        relative_slopes = current.slopes / scale[:, None]
        if not np.isfinite(misses + relative_slopes.T).all():
            return None
        previous = changes
        changes = _step_within_leeway(previous, relative_slopes, misses)
        if np.abs(changes - previous).max() < _CONVERGED:
            break
        current = formula.linearized(changes, points, formula.names)
    return changes


def _step_within_leeway(changes: Array, slopes: Array, misses: Array) -> Array:
    """The changes after one least-squares step.

    One that would leave the leeway is held at its edge, and the step is taken again with the others.
    """
    stepped = changes.copy()
    free = np.ones(len(changes), dtype=bool)
    # Each column is brought to one size, so that a small term counts as much as a large one.
    column_sizes = np.abs(slopes).max(axis=0) + 1e-6
    while free.any():
        held = ~free
        remaining_misses = misses - slopes[:, held] @ (stepped - changes)[held]
        scaled_slopes = slopes[:, free] / column_sizes[free]
        scaled_step, *_ = np.linalg.lstsq(scaled_slopes, remaining_misses, rcond=1e-5)
        stepped[free] = changes[free] + scaled_step / column_sizes[free]

        largest = np.abs(stepped).argmax()
        leaves_leeway = abs(stepped[largest]) > _EDGE_OF_LEEWAY
        if not leaves_leeway:
            break
        stepped[largest] = np.copysign(_EDGE_OF_LEEWAY, stepped[largest])
        free[largest] = False
    return np.clip(stepped, -_EDGE_OF_LEEWAY, _EDGE_OF_LEEWAY)


def _are_magnified(formula: AdjustableFormula, changes: Array, points: Points) -> bool:
    """Whether the changes do more than undo a rounding, as they would in `100.0x - 99x` for `2x`."""
    symbols = sorted(names_in(formula.tree).difference(formula.names))
    fitted = formula.linearized(changes, points, formula.names + symbols)
    decimal_slopes, symbol_slopes = np.hsplit(fitted.slopes, [len(formula.names)])

    # A rounded exponent has any effect at all, if its base is large enough.
    counted_changes = np.where(formula.is_exponent, 0.0, changes)
    effect = np.abs(decimal_slopes @ counted_changes)

    steepest_symbol_slope = np.abs(symbol_slopes).max(axis=1, initial=0.0)
    size = np.maximum(np.abs(fitted.values), steepest_symbol_slope)
    noise = 1e-13 * np.abs(decimal_slopes).sum(axis=1)
    return bool((effect > MOST_EFFECT * size + noise).any())
