"""The potential of a given force on one side of the origin: V(x) = -∫ F dx, with F in N, x in m and V in J.

The axis is cut into cells, on each of which the force is smooth. The potential is tabulated at their edges,
and the work over the last part of a cell is added when a value is asked for.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from .numeric_types import Array, ArrayFunction, RealFunction

# The table runs from 1e-45 m to 1e45 m.
_DECADES = 45
_CELLS_PER_DECADE = 6
_MOST_HALVINGS = 47


class _Quadrature(NamedTuple):
    """A rule ∫ f dx = Σ weight f(node), on the interval from -1 to 1."""

    nodes: Array
    weights: Array


def _lobatto_rule() -> _Quadrature:
    """Lobatto's nine points: the ends and the roots of P₈', with weights 2 / (72 P₈²)."""
    polynomial = legendre.Legendre.basis(8)
    nodes = np.concatenate([[-1.0], polynomial.deriv().roots(), [1.0]])
    return _Quadrature(nodes, 2 / (72 * polynomial(nodes) ** 2))


_GAUSS = _Quadrature(*legendre.leggauss(8))
_GAUSS_AS_FLOATS = list(zip(_GAUSS.nodes.tolist(), _GAUSS.weights.tolist(), strict=True))
# Lobatto's rule samples the ends of a cell, where Gauss's would miss a kink.
_LOBATTO = _lobatto_rule()


def work_over_short_stretch(force: RealFunction, low: float, high: float) -> float:
    """W = ∫ F dx from low to high, in J. The force must be smooth there, and change little."""
    half_width = (high - low) / 2
    terms = [weight * force(low + half_width * (1 + node)) for node, weight in _GAUSS_AS_FLOATS]
    return half_width * sum(terms)


def _work_in_cells(forces: ArrayFunction, low: Array, high: Array, rule: _Quadrature = _GAUSS) -> Array:
    """W = ∫ F dx over each cell, in J."""
    half_width = (high - low) / 2
    middle = low + half_width
    positions = middle[:, None] + half_width[:, None] * rule.nodes  # a row for each cell
    return half_width * (forces(positions) @ rule.weights)


def _work_beyond(cell_work: Array) -> float:
    """The work beyond the last cell, in J, or NaN if it does not converge.

    Under a power law, each decade's work is q times that of the one before. So what follows a last decade
    of work W is W q / (1 - q), for |q| < 1.
    """
    last_three_decades = cell_work[-3 * _CELLS_PER_DECADE :].reshape(3, -1)
    first, second, last = last_three_decades.sum(axis=1)
    if last == 0:
        return 0.0
    ratio = last / second
    is_power_law = abs(ratio - second / first) < 1e-9
    largest_ratio = 1 - 1e-6 if is_power_law else 0.9
    if abs(ratio) < largest_ratio:
        return float(last * ratio / (1 - ratio))
    return math.nan


def _smooth_cells(forces: ArrayFunction, edges: Array, coarse_work: Array) -> tuple[Array, Array]:
    """Halve each cell until Gauss's and Lobatto's rules agree on it. Gives the lower edges and the work."""
    low, high = edges[:-1], edges[1:]
    work = coarse_work
    parent = np.arange(len(coarse_work))  # the coarse cell that each cell is a part of
    work_scale = _work_in_cells(lambda x: np.abs(forces(x)), low, high)
    finished_edges, finished_work = [], []
    for halvings in range(_MOST_HALVINGS + 1):
        error = np.abs(work - _work_in_cells(forces, low, high, _LOBATTO)) / work_scale[parent]
        rough = (error > 1e-13) & (work_scale[parent] > 1e-250)
        rough_in_parent = np.bincount(parent, rough)[parent]
        hopeless = rough & ((rough_in_parent > 8) | (halvings == _MOST_HALVINGS))
        # Far out, that is a force which oscillates without end. Near the origin, it is rounding.
        work = np.where(hopeless & (error > 1e-9) & (low > 1), np.nan, work)

        to_halve = rough & ~hopeless
        finished_edges.append(low[~to_halve])
        finished_work.append(work[~to_halve])
        if not to_halve.any():
            break
        middle = (low[to_halve] + high[to_halve]) / 2
        low = np.append(low[to_halve], middle)
        high = np.append(middle, high[to_halve])
        parent = np.tile(parent[to_halve], 2)
        work = _work_in_cells(forces, low, high)
    lower_edges = np.concatenate(finished_edges)
    order = np.argsort(lower_edges)
    return lower_edges[order], np.concatenate(finished_work)[order]


def _potential_from_one_metre(lower_edges: Array, cell_work: Array) -> Array:
    """V(x) = -∫ F dx from 1 m to x, at every edge."""
    one_metre = int(np.searchsorted(lower_edges, 1.0))
    inside = np.cumsum(cell_work[:one_metre][::-1])[::-1]
    outside = -np.cumsum(cell_work[one_metre:])
    return np.concatenate([inside, [0], outside])


class PotentialTable:
    """The potential for x >= 0. `force` and `forces` are the same force, for one position and for many.

    It is zero at infinity if the work converges there; failing that at the origin; and failing that at 1 m.
    With `prefer_zero_at_origin`, the origin comes before infinity.
    """

    def __init__(self, force: RealFunction, forces: ArrayFunction, *, prefer_zero_at_origin: bool) -> None:
        self._force = force
        self._forces = forces
        count = _DECADES * _CELLS_PER_DECADE
        coarse_edges = 10.0 ** (np.arange(-count, count + 1) / _CELLS_PER_DECADE)
        with np.errstate(all="ignore"):
            coarse_work = _work_in_cells(forces, coarse_edges[:-1], coarse_edges[1:])
            work_inside = _work_beyond(coarse_work[::-1])
            work_outside = _work_beyond(coarse_work)
            lower_edges, cell_work = _smooth_cells(forces, coarse_edges, coarse_work)
            from_origin = -np.cumsum(np.append(work_inside, cell_work))
            from_infinity = np.cumsum(np.append(work_outside, cell_work[::-1]))[::-1]
            from_one_metre = _potential_from_one_metre(lower_edges, cell_work)
        self._edges = np.append(lower_edges, coarse_edges[-1])

        converges_at_infinity = math.isfinite(from_infinity[-2])
        converges_at_origin = math.isfinite(work_inside)
        if converges_at_infinity and not (prefer_zero_at_origin and converges_at_origin):
            self._at_edges = from_infinity
            self.at_infinity = 0.0
        else:
            self._at_edges = from_origin if converges_at_origin else from_one_metre
            self.at_infinity = float(self._at_edges[-1] - work_outside)
        self._at_origin = float(self._at_edges[0] + work_inside)

    def potential(self, x: float) -> float:
        """V(x) = V(edge) - ∫ F dx from the edge below x, in J. It is NaN beyond the table."""
        if x < self._edges[0]:
            return self._at_origin
        if x >= self._edges[-1]:
            return math.nan
        cell = self._edges.searchsorted(x, "right") - 1
        edge = float(self._edges[cell])
        return float(self._at_edges[cell]) - work_over_short_stretch(self._force, edge, x)

    def potentials(self, x: Array) -> Array:
        """`potential` at many positions."""
        cell = np.maximum(self._edges.searchsorted(x, "right") - 1, 0)
        with np.errstate(all="ignore"):
            values = self._at_edges[cell] - _work_in_cells(self._forces, self._edges[cell], x)
        values = np.where(x < self._edges[-1], values, np.nan)
        return np.where(x < self._edges[0], self._at_origin, values)
