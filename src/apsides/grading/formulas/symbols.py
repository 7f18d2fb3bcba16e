"""Declared symbols, and the points at which formulas in them are compared.

The points are pseudo-random, and come in bands: the first keeps every symbol near 1, and the last ranges
over 10^±80.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from hashlib import shake_128
from math import inf, isfinite
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...errors import ExpressionError, InvalidKeyError
from ...expressions.calculus.dimensions import dimensions_of
from ...expressions.calculus.varying import Varying
from ...expressions.dimensional import Dimensions
from ...expressions.evaluation import evaluate
from ...expressions.reading.parser import parse_formula
from ...expressions.reading.units import parse_unit
from ...expressions.tree import Node, names_in
from ...expressions.units.dimension import Dimension
from ...expressions.vectors.components import component_names
from ...expressions.vectors.kinds import KindSorter
from ...expressions.vectors.names import VectorNames
from ..key import SymbolicKey, only_known, text_of

Array = NDArray[np.float64]
Points = dict[str, Array]  # for each symbol, its value at each point
# Points also hold each one's band under this name, so that they have a length even with no symbol.
BAND_ROW = ""

NAME = re.compile(r"[^\W\d_]\w{0,39}")
ENOUGH_POINTS = 6

_DOMAINS = {
    "positive": (0.0, inf),
    "negative": (-inf, 0.0),
    **dict.fromkeys(["real", "integer", "vector"], (-inf, inf)),
}
_MOST_SYMBOLS = 40
_MOST_ASSUMPTIONS = 20
# Decades either side of one. The wide bands find the scales at which a small term takes over.
_BANDS = np.array([0.4, 0.7, 1, 2, 4, 10, 30, 80])
_MILD_BANDS = 4
_PER_BAND = 24
# Where the assumptions turn most candidates down, this many times as many are drawn.
_OVERSAMPLING = (1, 8, 200)


class _Draws(NamedTuple):
    """Numbers spread evenly over (0, 1). For each point, one picks a symbol's size and one its sign."""

    for_size: Array
    for_sign: Array


@lru_cache(maxsize=256)
def _draws(name: str, count: int) -> _Draws:
    """They come from a hash of the name alone, so a verdict never varies."""
    digest = shake_128(name.encode()).digest(8 * count)
    integers = np.frombuffer(digest, dtype="<u4")
    uniform: Array = (integers + 0.5) / 2**32
    return _Draws(for_size=uniform[:count], for_sign=uniform[count:])


@dataclass(frozen=True, slots=True)
class Symbol:
    """A name that stands for any value strictly between `low` and `high`."""

    low: float = -inf
    high: float = inf
    integer: bool = False
    dimension: Dimension | None = None
    aliases: tuple[str, ...] = ()
    function_of: str | None = None  # the symbol that it depends on
    is_vector: bool = False  # in three dimensions

    @classmethod
    def of(cls, name: str, declaration: object) -> "Symbol":
        """Reads a declaration: a domain alone, or an object with any of `domain`, `unit`, `aliases` and `of`."""
        if not isinstance(name, str) or not NAME.fullmatch(name):
            raise InvalidKeyError(f'"{name}" cannot be a symbol. Use letters, digits and _, as in r_0.')
        if isinstance(declaration, str | list):
            declaration = {"domain": declaration}
        given = only_known(declaration, {"domain", "unit", "aliases", "of"}, f'the symbol "{name}"')
        aliases = _read_aliases(name, given.get("aliases", []))
        dimension = None
        if given.get("unit") is not None:
            dimension = parse_unit(str(given["unit"])).dimension
        domain = given.get("domain", "real")
        low, high = _read_domain(name, domain)
        function_of = None if given.get("of") is None else text_of(given["of"], "of")
        return cls(low, high, domain == "integer", dimension, aliases, function_of, domain == "vector")

    def spread(self, draws: _Draws, decades: Array) -> Array:
        """A value in the domain for each draw. Its logarithm is spread evenly over ± that many decades."""
        centred = 2 * draws.for_size - 1  # from -1 to 1
        if self.integer:
            largest = np.minimum(4 + 2 * decades, 20)
            return np.round(centred * largest)
        if isfinite(self.low) and isfinite(self.high):
            # The narrow bands cover the interval evenly, and the wide ones crowd towards its ends.
            odds = 10.0 ** (centred * np.minimum(decades, 6))
            share = np.where(decades > 1, 1 / (1 + odds), draws.for_size)
            return self.low + (self.high - self.low) * share
        size: Array = 10.0 ** (centred * decades)
        if isfinite(self.low):
            return self.low + size * (abs(self.low) or 1)
        if isfinite(self.high):
            return self.high - size * (abs(self.high) or 1)
        return np.where(draws.for_sign < 0.5, -size, size)

    def holds(self, values: Any) -> Any:
        """Whether each value is in the domain."""
        return (values > self.low) & (values < self.high)


def _read_aliases(name: str, aliases: object) -> tuple[str, ...]:
    if not isinstance(aliases, list) or not all(map(_is_alias, aliases)):
        raise InvalidKeyError(f'The aliases of "{name}" must be a list of names.')
    return tuple(aliases)


def _is_alias(alias: object) -> bool:
    """Whether it is a name, or a LaTeX command."""
    return isinstance(alias, str) and NAME.fullmatch(alias.lstrip("\\")) is not None


def _read_domain(name: str, domain: object) -> tuple[float, float]:
    """The low end and the high end."""
    if isinstance(domain, str) and domain in _DOMAINS:
        return _DOMAINS[domain]
    if isinstance(domain, list | tuple) and len(domain) == 2:
        ends = [parse_formula(text_of(end, "domain")) for end in domain]
        if not any(map(names_in, ends)) and all(map(_is_numeric, ends)):
            low, high = (float(evaluate(end)) for end in ends)
            if low < high:
                return low, high
    raise InvalidKeyError(
        f'The domain of "{name}" must be positive, negative, real, integer, vector or [low, high].'
    )


def _is_numeric(tree: Node) -> bool:
    """Whether its value is a number or a quantity, as against a condition or a word."""
    return isinstance(Dimensions().of(tree), Dimension | None)


@dataclass(frozen=True)
class Symbols:
    """The symbols of a key, and the conditions that are assumed to hold among them."""

    declared: Mapping[str, Symbol]
    assume: tuple[Node, ...] = ()

    @classmethod
    def of(cls, key: SymbolicKey) -> "Symbols":
        declared = _read_declarations(key.symbols)
        return cls(declared, _read_assumptions(key.assume, declared))

    @cached_property
    def varying(self) -> Varying:
        return varying_of(self.declared)

    @cached_property
    def vectors(self) -> VectorNames:
        return vectors_of(self.declared)

    @cached_property
    def is_plain(self) -> bool:
        """Whether each is a scalar that depends on no other. Only then can they be sampled as they stand."""
        return not self.varying and not self.vectors

    @cached_property
    def in_components(self) -> "Symbols":
        """With three scalars for each vector, and one more for its size if something is a function of it."""
        scalars = {}
        for name, symbol in self.declared.items():
            if not symbol.is_vector:
                scalars[name] = symbol
                continue
            scalars |= dict.fromkeys(component_names(name), replace(symbol, is_vector=False, aliases=()))
            if name in self.varying.variables:
                scalars[name] = Symbol(low=0.0, dimension=symbol.dimension)
        return Symbols(scalars)

    def allowed(self, points: Points) -> Any:
        """Where the points meet every assumption."""
        allowed = np.True_
        for condition in self.assume:
            allowed = allowed & evaluate(condition, points)
        return allowed

    def sample(self, defined: Sequence[Node] = ()) -> Points:
        """Points that meet the assumptions and give each of `defined` a value, from the mildest scale up.

        This is rejection sampling: it draws candidates, and keeps the first usable ones in each band.
        """
        for oversampling in _OVERSAMPLING:
            drawn_per_band = _PER_BAND * oversampling
            decades = np.repeat(_BANDS, drawn_per_band)
            candidates = self._candidates(decades)
            is_usable = self._is_usable(candidates, defined)
            is_kept = _first_in_each_band(is_usable)
            mild_points_kept = is_kept[: _MILD_BANDS * drawn_per_band].sum()
            if mild_points_kept >= 2 * _PER_BAND:
                break
        if is_kept.sum() < ENOUGH_POINTS:
            raise InvalidKeyError(
                "The answer has no value over the symbols' domains and assumptions. Check them."
            )
        return chosen(candidates, is_kept)

    def _candidates(self, decades: Array) -> Points:
        """A point for each of `decades`, whatever the assumptions."""
        points = {}
        with np.errstate(all="ignore"):
            for name, symbol in self.declared.items():
                points[name] = symbol.spread(_draws(name, decades.size), decades)
        points[BAND_ROW] = decades
        return points

    def _is_usable(self, points: Points, defined: Sequence[Node]) -> NDArray[np.bool_]:
        is_usable: NDArray[np.bool_] = np.ones(count_of(points), dtype=bool) & self.allowed(points)
        for name, symbol in self.declared.items():
            is_usable &= symbol.holds(points[name])
        for tree in defined:
            is_usable &= np.isfinite(evaluate(tree, points))
        return is_usable


def varying_of(declared: Mapping[str, Symbol]) -> Varying:
    """Which symbols are functions of others. Each must lead back to a symbol that is no function."""
    varying = Varying({name: symbol.function_of for name, symbol in declared.items() if symbol.function_of})
    for name in varying.function_of:
        if varying.chain(name)[-1] in varying.function_of:
            raise InvalidKeyError(f'"{name}" is a function of itself, by way of "of". Check the symbols.')
    return varying


def vectors_of(declared: Mapping[str, Symbol]) -> VectorNames:
    names = frozenset(name for name, symbol in declared.items() if symbol.is_vector)
    for name in sorted(names):
        if (variable := declared[name].function_of) in names:
            raise InvalidKeyError(
                f'The vector "{name}" cannot be a function of the vector "{variable}". Make it one of t.'
            )
    return VectorNames(names, varying_of(declared))


def _read_declarations(symbols: object) -> dict[str, Symbol]:
    if symbols is None:
        return {}
    if not isinstance(symbols, Mapping) or len(symbols) > _MOST_SYMBOLS:
        raise InvalidKeyError(f'"symbols" must be an object with at most {_MOST_SYMBOLS} names.')
    declared = {name: Symbol.of(name, declaration) for name, declaration in symbols.items()}
    for symbol in list(declared.values()):
        if symbol.function_of and symbol.function_of not in declared:  # the t of `of: t`
            declared[symbol.function_of] = Symbol.of(symbol.function_of, "real")
    return declared


def _read_assumptions(assume: object, declared: dict[str, Symbol]) -> tuple[Node, ...]:
    """Reads one condition, or a list of them."""
    if assume is None:
        return ()
    texts = assume if isinstance(assume, list) else [assume]
    if len(texts) > _MOST_ASSUMPTIONS:
        raise InvalidKeyError(f'"assume" may list at most {_MOST_ASSUMPTIONS} conditions.')
    varying = varying_of(declared)
    dimensions = dimensions_of(dict.fromkeys(declared), varying)
    vectors = vectors_of(declared)
    conditions = tuple(parse_formula(text_of(text, "assume"), declared, varying, vectors) for text in texts)
    for condition in conditions:
        unknown = names_in(condition) - dimensions.names.keys()
        if unknown:
            raise ExpressionError(f'"{min(unknown)}" in "assume" is not one of the symbols.')
        dimensions.condition(condition)  # raises unless it is a condition
    if vectors:
        return tuple(KindSorter(vectors).of(condition).tree for condition in conditions)
    return conditions


def _first_in_each_band(is_usable: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Which candidates to keep, so that no band has more than its share."""
    by_band = is_usable.reshape(len(_BANDS), -1)
    usable_so_far = by_band.cumsum(axis=1)
    is_kept: NDArray[np.bool_] = by_band & (usable_so_far <= _PER_BAND)
    return is_kept.ravel()


def count_of(points: Points) -> int:
    return len(points[BAND_ROW])


def chosen(points: Points, which: Any) -> Points:
    """Some of the points. `which` is a slice, a mask or an array of their numbers."""
    return {name: values[which] for name, values in points.items()}
