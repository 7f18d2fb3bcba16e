"""Declared symbols, and the points at which formulas in them are compared."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from hashlib import shake_128
from math import inf, isfinite
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...errors import ExpressionError, InvalidKeyError
from ...expressions.dimensional import Dimensions
from ...expressions.evaluation import evaluate
from ...expressions.reading.parser import parse_formula
from ...expressions.reading.units import parse_unit
from ...expressions.tree import Node, names_in
from ...expressions.units.dimension import Dimension
from ..key import SymbolicKey, only_known, text_of

Array = NDArray[np.float64]
Points = dict[str, Array]

NAME = re.compile(r"[^\W\d_]\w{0,39}")
_DOMAINS = {"positive": (0.0, inf), "negative": (-inf, 0.0), "real": (-inf, inf), "integer": (-inf, inf)}
# Decades either side of one. The wide bands find the scales at which a small term takes over.
_BANDS = np.array([0.4, 0.7, 1, 2, 4, 10, 30, 80])
_PER_BAND = 24
_MOST_SYMBOLS = 40
ENOUGH_POINTS = 6


@dataclass(frozen=True, slots=True)
class Symbol:
    """A name that stands for any value strictly between `low` and `high`."""

    low: float = -inf
    high: float = inf
    integer: bool = False
    dimension: Dimension | None = None
    aliases: tuple[str, ...] = ()

    @classmethod
    def of(cls, name: str, declaration: object) -> "Symbol":
        if not isinstance(name, str) or not NAME.fullmatch(name):
            raise InvalidKeyError(f'"{name}" cannot be a symbol. Use letters, digits and _, as in r_0.')
        if isinstance(declaration, str | list):
            declaration = {"domain": declaration}
        given = only_known(declaration, {"domain", "unit", "aliases"}, f'the symbol "{name}"')
        domain, aliases = given.get("domain", "real"), given.get("aliases", [])
        if not isinstance(aliases, list) or not all(
            isinstance(a, str) and NAME.fullmatch(a.lstrip("\\")) for a in aliases
        ):
            raise InvalidKeyError(f'The aliases of "{name}" must be a list of names.')
        unit = parse_unit(str(given["unit"])) if given.get("unit") is not None else None
        return cls(
            *_limits(name, domain), domain == "integer", unit.dimension if unit else None, tuple(aliases)
        )

    def spread(self, uniform: Array, coin: Array, decades: Array) -> Array:
        """Values in the domain, from numbers in (0, 1), over that many decades."""
        size: Array = 10.0 ** ((2 * uniform - 1) * decades)
        if self.integer:
            return np.round((2 * uniform - 1) * np.minimum(4 + 2 * decades, 20))
        if isfinite(self.low) and isfinite(self.high):
            near = np.minimum(decades, 6) * (decades > 1)
            share = np.where(near > 0, 1 / (1 + 10.0 ** ((2 * uniform - 1) * near)), uniform)
            return self.low + (self.high - self.low) * share
        if isfinite(self.low):
            return self.low + size * (abs(self.low) or 1)
        if isfinite(self.high):
            return self.high - size * (abs(self.high) or 1)
        return np.where(coin < 0.5, -size, size)

    def holds(self, values: Any) -> Any:
        return (values > self.low) & (values < self.high)


def _limits(name: str, domain: object) -> tuple[float, float]:
    if isinstance(domain, str) and domain in _DOMAINS:
        return _DOMAINS[domain]
    if isinstance(domain, list | tuple) and len(domain) == 2:
        trees = [parse_formula(text_of(end, "domain")) for end in domain]
        if not any(map(names_in, trees)) and all(
            isinstance(Dimensions().of(t), Dimension | None) for t in trees
        ):
            low, high = (float(evaluate(tree)) for tree in trees)
            if low < high:
                return low, high
    raise InvalidKeyError(f'The domain of "{name}" must be positive, negative, real, integer or [low, high].')


@lru_cache(maxsize=256)
def _uniform(name: str, count: int) -> tuple[Array, Array]:
    """Two rows of numbers in (0, 1) that depend on the name alone, so a verdict never varies."""
    words = np.frombuffer(shake_128(name.encode()).digest(8 * count), dtype="<u4")
    rows: Array = ((words + 0.5) / 2**32).reshape(2, count)
    return rows[0], rows[1]


@dataclass(frozen=True)
class Symbols:
    declared: Mapping[str, Symbol]
    assume: tuple[Node, ...] = ()

    @classmethod
    def of(cls, key: SymbolicKey) -> "Symbols":
        given = {} if key.symbols is None else key.symbols
        assume = [] if key.assume is None else key.assume
        if not isinstance(given, Mapping) or len(given) > _MOST_SYMBOLS:
            raise InvalidKeyError(f'"symbols" must be an object with at most {_MOST_SYMBOLS} names.')
        declared = {name: Symbol.of(name, declaration) for name, declaration in given.items()}
        texts = assume if isinstance(assume, list) else [assume]
        if len(texts) > 20:
            raise InvalidKeyError('"assume" may list at most 20 conditions.')
        conditions = tuple(parse_formula(text_of(text, "assume"), declared) for text in texts)
        for condition in conditions:
            if unknown := names_in(condition) - declared.keys():
                raise ExpressionError(f'"{min(unknown)}" in "assume" is not one of the symbols.')
            Dimensions(dict.fromkeys(declared)).condition(condition)
        return cls(declared, conditions)

    def allowed(self, points: Points) -> Any:
        """Where the points meet every assumption."""
        allowed = np.True_
        for condition in self.assume:
            allowed = allowed & evaluate(condition, points)
        return allowed

    def sample(self, defined: Sequence[Node] = ()) -> Points:
        """Points that meet the assumptions and give each of `defined` a value, from the mildest scale up."""
        for tries in (1, 8, 200):
            count = _PER_BAND * tries
            decades = np.repeat(_BANDS, count)
            with np.errstate(all="ignore"):
                points = {
                    name: symbol.spread(*_uniform(name, decades.size), decades)
                    for name, symbol in self.declared.items()
                }
                good = np.ones(decades.size, dtype=bool) & self.allowed(points)
            for name, symbol in self.declared.items():
                good &= symbol.holds(points[name])
            for tree in defined:
                good &= np.isfinite(evaluate(tree, points))
            bands = good.reshape(len(_BANDS), count)
            kept = (bands & (bands.cumsum(axis=1) <= _PER_BAND)).ravel()
            if kept[: 4 * count].sum() >= 2 * _PER_BAND:
                break
        if kept.sum() < ENOUGH_POINTS:
            raise InvalidKeyError(
                "The answer has no value over the symbols' domains and assumptions. Check them."
            )
        return {name: values[kept] for name, values in points.items()} | {"": decades[kept]}


def count_of(points: Points) -> int:
    """Points always hold the nameless row of their bands, so that they have a length even with no symbol."""
    return len(points[""])


def chosen(points: Points, which: Any) -> Points:
    return {name: values[which] for name, values in points.items()}
