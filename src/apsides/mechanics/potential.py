"""A potential energy V, in J, and its derivatives. All else in the solver follows from these."""

from functools import cache, cached_property
from typing import Any

import numpy as np

from ..errors import SolverError
from ..expressions.tree import Negative, Node
from .calculus import derivative, integral_of_powers
from .number_checks import Array
from .numerics import Imprecise, integral
from .precision import DOUBLE, Precision, RealFunction, as_floats

# A factor of e^90 outward stands for infinity, and inward for zero.
_LOG_INFINITY = 90.0


class Potential:
    """V as a tree in one variable, with every parameter put in."""

    def __init__(self, tree: Node, variable: str = "r") -> None:
        self.tree = tree
        self.variable = variable
        self._compiled: dict[tuple[Precision, int], RealFunction] = {}

    @staticmethod
    def of_force(force: Node, variable: str = "r", *, radial: bool = True) -> "Potential":
        """V = -∫ F dr, for a force in N that is positive outward.

        V is zero at infinity if the work to there is finite, otherwise at 0, and failing that at 1.
        """
        work = integral_of_powers(force, variable)
        if work is None:
            return _IntegratedForce(force, variable, radial)
        return Potential(Negative(work), variable)

    def near(self, place: float) -> "Potential":
        """The same potential, readied for motion about that place."""
        return self

    def compiled(self, precision: Precision, order: int = 0) -> RealFunction:
        """V, V′ or V″ as a function, for an `order` of 0, 1 or 2."""
        if (precision, order) not in self._compiled:
            self._compiled[precision, order] = precision.compile(self._derivative(order))
        return self._compiled[precision, order]

    @property
    def hidden_term(self) -> float:
        """The size of any term that cancels inside V, and so adds to its rounding error."""
        return 0.0

    def _derivative(self, order: int) -> Node:
        if order == 0:
            return self.tree
        if order == 1:
            return self._slope
        return derivative(self._slope, self.variable)

    @cached_property
    def _slope(self) -> Node:
        return derivative(self.tree, self.variable)


class _IntegratedForce(Potential):
    """V(x) = V(anchor) - ∫ F dx from the anchor to x, for a force that is no sum of powers.

    The integral is numerical, so the anchor is put near the motion. `tree` holds the force.
    """

    def __init__(self, force: Node, variable: str, radial: bool, anchor: float = 1.0) -> None:
        super().__init__(force, variable)
        self._slope = Negative(force)
        self.radial = radial
        self.anchor = anchor

    def near(self, place: float) -> Potential:
        return _IntegratedForce(self.tree, self.variable, self.radial, anchor=place)

    def compiled(self, precision: Precision, order: int = 0) -> RealFunction:
        if order == 0:
            return lambda x: self._value(x, precision)
        return super().compiled(precision, order)

    @property
    def hidden_term(self) -> float:
        return abs(self._value_at_anchor)

    @cached_property
    def _value_at_anchor(self) -> float:
        """V(anchor) = ∫ V′ x ds from the zero of V, where x = anchor e^s."""
        slope = self.compiled(DOUBLE, 1)
        anchor = self.anchor
        if anchor == 0:
            return 0.0

        def integrand(s: Array) -> Any:
            ratio = np.exp(s)
            return (slope(anchor * ratio) * anchor * ratio)[np.newaxis]

        # Where to try for the zero of V: a radial force at infinity first, and any other at the origin.
        ends = [_LOG_INFINITY, -_LOG_INFINITY]
        if not self.radial:
            ends.reverse()
        for end in ends:
            try:
                value = float(integral(integrand, end, 0.0, tolerance=1e-15)[0])
            except Imprecise:
                continue
            tail = integrand(np.array([end]))[0, 0]
            if abs(tail) <= 1e-14 * abs(value):
                return value
        return float(integral(integrand, -np.log(abs(anchor)), 0.0)[0])  # from |x| = 1

    def _value(self, x: Any, precision: Precision) -> Any:
        """V at one place or at many."""
        places = np.atleast_1d(x)
        values = places * 0 + self._value_at_anchor
        above = as_floats(places) > self.anchor
        below = as_floats(places) <= self.anchor
        for side in (above, below):
            if side.any():
                values[side] += self._rise_to(places[side], precision)
        return values if np.ndim(x) else values[0]

    def _rise_to(self, places: Any, precision: Precision) -> Any:
        """V(x) - V(anchor), for places on one side of the anchor, by adding panels outward from it."""
        grid = self._grid_towards(as_floats(places))
        edges = np.concatenate([precision.number(grid), places])
        outward = np.argsort(abs(edges - self.anchor), kind="stable")
        rises = edges * 0
        rises[outward[1:]] = np.cumsum(self._rise_across_panels(edges[outward], precision))
        return rises[len(grid) :]

    def _grid_towards(self, places: Array) -> Array:
        """Edges of panels, from the anchor to just short of the farthest place."""
        anchor = self.anchor
        farthest = places[np.abs(places - anchor).argmax()]
        if self.radial:
            count = int(abs(np.log(farthest / anchor)) * 10) + 2  # steps of about 10%
            return np.geomspace(anchor, farthest, count)[:-1]
        fractions = np.append(0, 0.8 ** np.arange(1, 12))
        grid: Array = anchor + (farthest - anchor) * fractions
        return grid

    def _rise_across_panels(self, edges: Any, precision: Precision) -> Any:
        """∫ V′ dx over each panel. Where two Gauss rules disagree it is NaN in doubles, and otherwise an error."""
        starts = edges[:-1, None]
        widths = np.diff(edges)[:, None]
        slope = self.compiled(precision, 1)

        def by_gauss_rule(node_count: int) -> Any:
            nodes, weights = _gauss_rule(precision, node_count)
            return (slope(starts + widths * nodes) * widths * weights).sum(axis=1)

        fine = by_gauss_rule(14)
        coarse = by_gauss_rule(9)
        size = np.abs(as_floats(fine)).cumsum() + self.hidden_term
        agree = np.abs(as_floats(fine - coarse)) <= 1e-11 * size
        if agree.all():
            return fine
        if precision is not DOUBLE:
            raise SolverError("this force changes too sharply to be integrated. Give its potential instead.")
        return np.where(agree, fine, np.nan)


@cache
def _gauss_rule(precision: Precision, node_count: int) -> tuple[Any, Any]:
    """The nodes and the weights of Gauss-Legendre quadrature on [0, 1]."""
    from mpmath import MPContext

    context = MPContext()
    context.dps = 55

    def converted(column: Any) -> Any:
        return np.array([precision.number(context.nstr(value, 52)) for value in column])

    nodes, weights = context.gauss_quadrature(node_count, "legendre01")
    return converted(nodes), converted(weights)
