"""A force law: the force F(x) in N and its potential V(x) in J, from a formula for either.

F = -dV/dx, so a positive force points towards larger x, or away from the centre.
Both are NaN where the formula has no value.
"""

import math
from functools import cached_property

import numpy as np

from ...errors import SolverError
from ...expressions.evaluation import evaluate
from ...expressions.tree import Call, Node, has_condition, walk
from .derivatives import function_of, minus_derivative_of, value_of, with_derivative
from .inputs import Fields, read_formula
from .numeric_types import Array
from .potential_table import PotentialTable

_DISCONTINUOUS_FUNCTIONS = {"sign", "round", "floor", "ceil", "mod", "atan2", "acot"}


def _evaluate_on_array(formula: Node, variable: str, x: Array) -> Array:
    """The formula's value at each position, even if it is a constant."""
    values = np.asarray(evaluate(formula, {variable: x}), float)
    return np.broadcast_to(values, x.shape)


def _may_be_discontinuous(formula: Node) -> bool:
    if has_condition(formula):
        return True
    return any(isinstance(node, Call) and node.function in _DISCONTINUOUS_FUNCTIONS for node in walk(formula))


class LawFromPotential:
    """V(x) is given, and F = -dV/dx."""

    def __init__(self, formula: Node, variable: str) -> None:
        self._formula = formula
        self._variable = variable
        differentiable = with_derivative(formula, variable)
        self.potential = value_of(differentiable)
        self.force = minus_derivative_of(differentiable)
        # A step in the potential exerts no force that an integrator could feel.
        self.may_jump = _may_be_discontinuous(formula)

    def potentials(self, x: Array) -> Array:
        """V at many positions."""
        return _evaluate_on_array(self._formula, self._variable, x)

    @cached_property
    def potential_at_infinity(self) -> float:
        """The limit of V as x -> ∞, in J. It is not finite if there is none."""
        far, farther, at_infinity = self.potentials(np.array([1e75, 1e150, np.inf])).tolist()
        if not math.isnan(at_infinity):
            return float(at_infinity)
        # The formula gives something like ∞/∞ there, so go by its trend.
        if abs(farther) <= 1e-9 * abs(far) < math.inf:
            return 0.0
        if far == farther:
            return float(far)
        return math.nan


class LawFromForce:
    """F(x) is given, and V = -∫ F dx. `PotentialTable` says where V is zero."""

    may_jump = False

    def __init__(self, formula: Node, variable: str, *, prefer_zero_at_origin: bool) -> None:
        self._formula = formula
        self._variable = variable
        self._prefer_zero_at_origin = prefer_zero_at_origin
        self._tables: dict[float, PotentialTable] = {}
        self.force = function_of(formula, variable)

    def _table(self, side: float) -> PotentialTable:
        """The potential against the distance from the origin, to its right (1) or to its left (-1)."""
        if side not in self._tables:
            self._tables[side] = PotentialTable(
                lambda distance: side * self.force(side * distance),
                lambda distances: side * _evaluate_on_array(self._formula, self._variable, side * distances),
                prefer_zero_at_origin=self._prefer_zero_at_origin,
            )
        return self._tables[side]

    def potential(self, x: float) -> float:
        """V(x) in J, for |x| < 1e45 m."""
        side = -1.0 if x < 0 else 1.0
        return self._table(side).potential(abs(x))

    def potentials(self, x: Array) -> Array:
        """V at many positions."""
        values = np.empty_like(x)
        for side, on_side in ((1.0, x >= 0), (-1.0, x < 0)):
            if on_side.any():
                values[on_side] = self._table(side).potentials(side * x[on_side])
        return values

    @property
    def potential_at_infinity(self) -> float:
        """The limit of V as x -> ∞, in J. It is not finite if there is none."""
        return self._table(1.0).at_infinity


ForceLaw = LawFromPotential | LawFromForce


def read_force_law(fields: Fields, variable: str, *, prefer_zero_at_origin: bool = False) -> ForceLaw:
    """The law of a situation that gives a `potential` or a `force`."""
    if "potential" in fields:
        return LawFromPotential(read_formula(fields, "potential"), variable)
    if "force" in fields:
        force = read_formula(fields, "force")
        return LawFromForce(force, variable, prefer_zero_at_origin=prefer_zero_at_origin)
    raise SolverError("this needs a potential or a force.")
