"""An equation between vectors, which is three equations at once. It is compared by its solutions too.

No one symbol can be varied to solve all three, so every symbol is moved together, by least squares.
"""

from dataclasses import replace
from math import isfinite

import numpy as np
from numpy.typing import NDArray

from ...errors import InvalidKeyError
from ...expressions.evaluation import evaluate
from ...expressions.tree import Node, children, names_in
from ...expressions.vectors.components import Components
from .equations import NO_SOLUTIONS, SolutionPoints, zero_at
from .fitting import cost_of, least_squares, linearized
from .symbols import ENOUGH_POINTS, Array, Points, Symbol, Symbols, chosen, count_of

_STARTS = 48
_FRESH_STARTS = 16
_MOST_STEPS = 40
# Distances to a solution, in coordinates of order one.
_SOLVED = 1e-14
_SOLVES_KEY = 1e-6
_STEP_ASIDE = 0.07
# Past these, a search has run off to zero or to infinity, where both sides may vanish.
_FARTHEST = 9.0
_LEAST_SIZE = 1e-3


class VectorEquation:
    """A key's residuals, and some points at which all of them are zero."""

    def __init__(self, residuals: Components, symbols: Symbols) -> None:
        self.residuals = residuals
        self.symbols = symbols
        without_assumptions = Symbols(symbols.declared)  # they may hold only on the solutions
        self.sample = without_assumptions.sample(residuals)
        self.solutions = self._solve(residuals, chosen(self.sample, slice(_STARTS)))
        if count_of(self.solutions) < ENOUGH_POINTS:
            raise InvalidKeyError(NO_SOLUTIONS)

    def is_same_as(self, residuals: Components, projected: Node) -> bool:
        """`projected` is the response's residuals as one formula, along a direction."""
        if residuals == self.residuals:
            return True
        demand = zero_at(SolutionPoints(self.solutions, self._beside_solutions()), projected)
        matched = replace(demand, errors=5e-12 * demand.scale).match(projected)
        if matched is None:
            return False
        if len(residuals) > 1:  # with any decimals as they were fitted
            residuals = tuple(children(term)[1] for term in children(matched))
        else:
            residuals = (matched,)
        found = self._solve(residuals, chosen(self.sample, slice(_FRESH_STARTS)))
        found = chosen(found, self._is_ordinary(found))
        misses_key = _Search(self.residuals, self.symbols, found).distances() > _SOLVES_KEY
        return not misses_key.any()

    def _solve(self, residuals: Components, starts: Points) -> Points:
        search = _Search(residuals, self.symbols, starts)
        found = search.solved()
        is_solution = (found.distances() < _SOLVED) & (np.abs(found.coordinates) < _FARTHEST).all(axis=1)
        return chosen(found.points, is_solution & self.symbols.allowed(found.points))

    def _beside_solutions(self) -> Points:
        search = _Search(self.residuals, self.symbols, self.solutions)
        turns = np.arange(search.coordinates.size).reshape(search.coordinates.shape)
        return search.at(search.coordinates + _STEP_ASIDE * np.sin(turns**2))

    def _is_ordinary(self, points: Points) -> NDArray[np.bool_]:
        """Whether no vector is zero that the key leaves free. Multiplying through by |r| adds no real solution."""
        is_ordinary = np.ones(count_of(points), dtype=bool)
        for name in points:
            if "[x]" in name and np.median(_size_of_vector(name, self.solutions)) > _LEAST_SIZE:
                is_ordinary &= _size_of_vector(name, points) > _LEAST_SIZE
        return is_ordinary


def _size_of_vector(x_name: str, points: Points) -> Array:
    components = [points.get(x_name.replace("[x]", axis), 0.0) for axis in ("[x]", "[y]", "[z]")]
    size: Array = np.sqrt(sum(np.square(component) for component in components))
    return size


class _Search:
    """Some points, with a coordinate for each symbol in the residuals that cannot leave the symbol's domain."""

    def __init__(self, residuals: Components, symbols: Symbols, points: Points) -> None:
        self.residuals = residuals
        self.symbols = symbols
        self.points = points
        names = sorted(set().union(*map(names_in, residuals)))
        self.domains = {name: symbols.declared[name] for name in names if not symbols.declared[name].integer}
        columns = [_coordinate(domain, points[name]) for name, domain in self.domains.items()]
        self.coordinates = np.array(columns).reshape(len(columns), count_of(points)).T

    def at(self, coordinates: Array) -> Points:
        points = dict(self.points)
        for column, (name, domain) in enumerate(self.domains.items()):
            points[name] = _value(domain, coordinates[..., column])
        return points

    def misses(self, coordinates: Array) -> Array:
        points = self.at(coordinates)
        values = [
            evaluate(residual, points) + np.zeros(coordinates.shape[:-1]) for residual in self.residuals
        ]
        return np.stack(values, axis=-1)

    def solved(self) -> "_Search":
        if not self.domains:
            return self
        found = least_squares(self.misses, self.coordinates, most_steps=_MOST_STEPS, enough=lambda _: False)
        with np.errstate(all="ignore"):
            return _Search(self.residuals, self.symbols, self.at(found))

    def distances(self) -> Array:
        """From each point to a solution, to first order. NaN if the residuals are flat, or have no value."""
        with np.errstate(all="ignore"):
            misses, slopes = linearized(self.misses, self.coordinates)
            steepness = np.sqrt((slopes**2).sum(axis=(1, 2)))
            distances: Array = cost_of(misses) / np.where(steepness > 1e-7, steepness, np.nan)
        return distances


def _value(domain: Symbol, z: Array) -> Array:
    if isfinite(domain.low) and isfinite(domain.high):
        share: Array = 1 / (1 + np.exp(-z))
        return domain.low + (domain.high - domain.low) * share
    if isfinite(domain.low):
        return domain.low + np.exp(z)
    if isfinite(domain.high):
        return domain.high - np.exp(z)
    return np.sinh(z)


def _coordinate(domain: Symbol, value: Array) -> Array:
    """The inverse of `_value`."""
    if isfinite(domain.low) and isfinite(domain.high):
        return np.log((value - domain.low) / (domain.high - value))
    if isfinite(domain.low):
        return np.log(value - domain.low)
    if isfinite(domain.high):
        return np.log(domain.high - value)
    return np.arcsinh(value)
