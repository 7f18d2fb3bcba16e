"""Points at which every unknown has a value, and the value and gradient of a formula there.

Each unknown is moved along a coordinate that cannot leave its domain: its logarithm if it is positive, and so on.
Where averages are used, a point holds several moments of the motion, and what varies has a value at each.
"""

import random
from collections.abc import Mapping, Set
from functools import cache, reduce
from math import isfinite
from typing import Any, NamedTuple

import numpy as np

from ....errors import ExpressionError
from ....expressions.calculus.differentiation import Differentiator
from ....expressions.calculus.operators import AVERAGE
from ....expressions.evaluation import evaluate
from ....expressions.printing.plain import to_text
from ....expressions.tree import ONE, Call, Measure, Name, Negative, Node, Power, Product, Quotient, Sum
from ....expressions.vectors.operators import ON_EACH_AXIS
from ...formulas.symbols import Array, Symbol
from .equations import Unknown, is_unknown

# A residual that is below this share of its size is zero.
TOLERANCE = 1e-9
_MOST_NODES = 200_000  # worked out at one set of points


class Valued(NamedTuple):
    """A formula at some points. The axes are the moment, the point and the coordinate."""

    value: Any
    gradient: Any
    size: Any  # what the value would be if no terms cancelled: the scale of its rounding error

    def is_zero(self) -> Any:
        """At each point, whether it is zero at every moment."""
        is_small = np.abs(self.value) <= TOLERANCE * self.size
        return (is_small & np.isfinite(self.value)).all(axis=(0, 2))


class Measured(NamedTuple):
    """An unknown's value at each moment, and the size beside which an error in it is small."""

    values: Array
    scales: Array


class Space:
    """The unknowns, and the coordinates that each one has.

    One that is `measured` keeps its value. Its coordinates do nothing, unless `counts_measured` gives it a gradient.
    """

    def __init__(
        self,
        domains: Mapping[Unknown, Symbol],
        moving: Set[Unknown],
        moments: int,
        measured: Mapping[Unknown, Measured] | None = None,
        *,
        counts_measured: bool = False,
    ) -> None:
        self.measured = measured or {}
        self.counts_measured = counts_measured
        self.domains = domains
        self.moving = moving
        self.moments = moments
        self.columns: dict[Node, range] = {}
        self.width = 0
        for unknown in domains:
            count = moments if unknown in moving else 1
            self.columns[unknown] = range(self.width, self.width + count)
            self.width += count

    def random_coordinates(self, count: int, seed: int) -> Array:
        """Values of order one. The same seed always gives the same points, so a verdict never varies."""
        uniform = random.Random(seed).random
        return np.array([[2.4 * uniform() - 1.2 for _ in range(self.width)] for _ in range(count)])

    def without_domains(self) -> "Space":
        """The same unknowns, each free to take either sign."""
        return Space(dict.fromkeys(self.domains, Symbol()), self.moving, self.moments)


class Points:
    """Some points of a space. `coordinates` has a row for each."""

    def __init__(self, space: Space, coordinates: Array) -> None:
        self.space = space
        self.coordinates = coordinates
        self._unknowns: dict[Node, Valued] = {}
        self._nodes: dict[int, Valued] = {}
        self._kept_alive: list[Node] = []  # so that no id is used again

    def __len__(self) -> int:
        return len(self.coordinates)

    def chosen(self, which: Any) -> "Points":
        """Some of the points. `which` is a slice, a mask or an array of their numbers."""
        return Points(self.space, self.coordinates[which])

    def afresh(self) -> "Points":
        """The same points, remembering no formula, so that one response leaves nothing behind for the next."""
        points = Points(self.space, self.coordinates)
        points._unknowns = self._unknowns
        return points

    def without_domains(self) -> "Points":
        """The same values, in a space where each may change sign."""
        coordinates = np.empty_like(self.coordinates)
        for unknown, columns in self.space.columns.items():
            coordinates[:, columns] = np.arcsinh(self.of(unknown).value[:, :, 0].T)
        return Points(self.space.without_domains(), coordinates)

    def with_measured_free(self) -> "Points":
        """The same values, with gradients by the measured unknowns too."""
        space = self.space
        free = Space(space.domains, space.moving, space.moments, space.measured, counts_measured=True)
        return Points(free, self.coordinates)

    def of(self, tree: Node) -> Valued:
        """The tree's value, gradient and size at each point."""
        with np.errstate(all="ignore"):
            found = self._of(tree)
            if np.ndim(found.value) == 0:  # it has no unknown in it
                ones = np.ones((1, len(self), 1))
                return Valued(found.value * ones, np.zeros(self.space.width) * ones, found.size * ones)
        return found

    def _of(self, node: Node) -> Valued:
        found = self._nodes.get(id(node))
        if found is None:
            if len(self._nodes) > _MOST_NODES:
                raise ExpressionError("This working has too many terms for us to work through. Shorten it.")
            found = self._nodes[id(node)] = self._work_out(node)
            self._kept_alive.append(node)
        return found

    def _work_out(self, node: Node) -> Valued:
        if is_unknown(node):
            if node not in self._unknowns:
                self._unknowns[node] = self._of_unknown(node)
            return self._unknowns[node]
        match node:
            case Product(factors):
                return reduce(_times, map(self._of, factors))
            case Sum(terms):
                return reduce(_plus, map(self._of, terms))
            case Negative(operand):
                value, gradient, size = self._of(operand)
                return Valued(-value, -gradient, size)
            case Quotient(numerator, denominator):
                return _over(self._of(numerator), self._of(denominator))
            case Power(base, exponent):
                return _raised(self._of(base), self._of(exponent))
            case Measure(magnitude, unit):
                return _times(self._of(magnitude), _number(unit.size))
            case Call(function, components) if function == ON_EACH_AXIS:
                return self._on_each_axis(components)
            case Call(function, (argument,)):
                if function == AVERAGE:
                    return _average(self._of(argument))
                return _function(function, self._of(argument))
        return _number(float(evaluate(node)))

    def _on_each_axis(self, components: tuple[Node, ...]) -> Valued:
        """A vector's components go one after another, as moments do. So its equation has a residual for each."""
        at_each_moment = np.ones((self.space.moments, 1, 1))
        values, gradients, sizes = zip(*map(self.of, components), strict=True)
        joined = [
            np.concatenate([part * at_each_moment for part in parts]) for parts in (values, gradients, sizes)
        ]
        return Valued(*joined)

    def _of_unknown(self, unknown: Node) -> Valued:
        if not isinstance(unknown, Name | Call) or unknown not in self.space.columns:
            raise ExpressionError(f"We cannot check a line with {to_text(unknown)} in it.")
        columns = self.space.columns[unknown]
        coordinate = self.coordinates[:, columns].T[:, :, None]
        if measured := self.space.measured.get(unknown):
            ones = np.ones_like(coordinate)
            value = measured.values[:, None, None] * ones
            size = measured.scales[:, None, None] * ones
            slope = size * self.space.counts_measured
        else:
            value, slope = _along_coordinate(self.space.domains[unknown], coordinate)
            size = np.maximum(np.abs(value), np.abs(slope))
        gradient = np.zeros((len(columns), len(self), self.space.width))
        for moment, column in enumerate(columns):
            gradient[moment, :, column] = slope[moment, :, 0]
        return Valued(value, gradient, size)


def _along_coordinate(domain: Symbol, z: Array) -> tuple[Array, Array]:
    """The value x(z), which stays inside the domain, and dx/dz."""
    low, high = domain.low, domain.high
    if isfinite(low) and isfinite(high):
        share = 1 / (1 + np.exp(-2 * z))
        return low + (high - low) * share, 2 * (high - low) * share * (1 - share)
    if isfinite(low):
        return low + np.exp(z), np.exp(z)
    if isfinite(high):
        return high - np.exp(z), -np.exp(z)
    return np.sinh(z), np.cosh(z)


def _number(value: float) -> Valued:
    return Valued(np.float64(value), 0.0, abs(value))


def _plus(a: Valued, b: Valued) -> Valued:
    return Valued(a.value + b.value, a.gradient + b.gradient, a.size + b.size)


def _times(a: Valued, b: Valued) -> Valued:
    return Valued(a.value * b.value, a.gradient * b.value + a.value * b.gradient, a.size * b.size)


def _over(a: Valued, b: Valued) -> Valued:
    value = a.value / b.value
    # Dividing by what is zero but for rounding has no value.
    value = np.where(np.abs(b.value) > 1e-11 * b.size, value, np.nan)[()]
    return Valued(value, (a.gradient - value * b.gradient) / b.value, a.size / np.abs(b.value))


def _raised(base: Valued, exponent: Valued) -> Valued:
    n = exponent.value
    value = base.value**n
    gradient = n * base.value ** (n - 1) * base.gradient
    if np.ndim(n):
        return Valued(value, gradient + value * np.log(np.abs(base.value)) * exponent.gradient, np.abs(value))
    if n > 0:
        return Valued(value, gradient, base.size**n)
    return Valued(value, gradient, np.abs(value))


def _function(name: str, argument: Valued) -> Valued:
    x = {"x": argument.value}
    value = evaluate(Call(name, (Name("x"),)), x)
    slope = evaluate(_derivative_of(name), x)
    return Valued(value, slope * argument.gradient, np.abs(value) + np.abs(slope) * argument.size)


@cache
def _derivative_of(function: str) -> Node:
    return Differentiator(lambda x: ONE)(Call(function, (Name("x"),)))


def _average(varying: Valued) -> Valued:
    if np.ndim(varying.value) == 0:
        return varying
    return Valued(*(np.mean(array, axis=0, keepdims=True) for array in varying))
