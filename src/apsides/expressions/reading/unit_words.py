"""What one word of a unit may stand for: `km`, `kilometres`, `KM`, `kph`, `Nm`."""

import re
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from ...errors import did_you_mean
from ..units.table import DEFINITIONS, PREFIXES, SHORTHANDS, Definition, UnitPrefix
from ..units.unit import SYMBOLS, Factors


class UnitReading(NamedTuple):
    """One way to read a unit. Among readings of the wanted dimension, the lowest rank is taken."""

    factors: Factors
    rank: int


_NO_PREFIX = UnitPrefix(1, "", "")
_LONGER_AFTER_PREFIX = {"s": "sec", "yr": "yrs"}  # msec, Myrs


def _abbreviations_of(prefix: str, base: str, definition: Definition) -> list[str]:
    """The short spellings of a prefixed unit, in which case matters."""
    other = PREFIXES.get(prefix, _NO_PREFIX)
    prefix_signs = [prefix, *other.spellings.split()]
    base_signs = [base, *definition.spellings.split()]
    abbreviations = [start + end for start, end in product(prefix_signs, base_signs)]
    if prefix:
        abbreviations.append(other.words.split()[0] + base)  # microN
        if base in _LONGER_AFTER_PREFIX:
            abbreviations.append(prefix + _LONGER_AFTER_PREFIX[base])
    return abbreviations


def _full_names_of(prefix: str, definition: Definition) -> list[str]:
    """The names of a prefixed unit in small letters, singular and plural."""
    prefix_words = PREFIXES.get(prefix, _NO_PREFIX).words.split() or [""]
    base_words = definition.words.split()
    singulars = [start + end for start, end in product(prefix_words, base_words)]
    if prefix == "k":
        singulars += [f"k{word}" for word in base_words if len(word) > 3]  # kjoule
    return [singular + ending for singular, ending in product(singulars, ("", "s"))]


def _spelling_tables() -> tuple[dict[str, str], dict[str, str]]:
    """The symbol for each abbreviation, and the symbol for each full name."""
    abbreviations: dict[str, str] = {}
    full_names: dict[str, str] = {}
    for base, definition in DEFINITIONS.items():
        for prefix in [*definition.prefixes.split(), ""]:
            symbol = prefix + base
            abbreviations.update(dict.fromkeys(_abbreviations_of(prefix, base, definition), symbol))
            full_names.update(dict.fromkeys(_full_names_of(prefix, definition), symbol))
    abbreviations.update({symbol: symbol for symbol in SYMBOLS})
    return abbreviations, full_names


_ABBREVIATIONS, _FULL_NAMES = _spelling_tables()
# Symbols that are still plain in the wrong case. Anything with a rival (mJ and MJ) is left out.
_ANY_CASE = {
    symbol.lower(): symbol
    for symbol in (
        "m", "km", "cm", "fm", "kg", "g", "s", "h", "d", "y", "N", "kN", "J", "kJ", "W", "kW", "Hz", "kHz",
        "GHz", "THz", "eV", "keV", "GeV", "au", "pc", "kpc", "Mpc", "ly", "Myr", "Gyr",
    )
}  # fmt: skip
_ANY_CASE_BUT_FIRST = {"Mev": "MeV", "MEV": "MeV", "Mhz": "MHz", "MHZ": "MHz", "Mj": "MJ"}
# What may be run together without a space, as in kgm^2.
_RUN_TOGETHER = [
    "kg", "g", "km", "cm", "fm", "nm", "m", "s", "h", "hr", "sec", "min", "yr", "N", "kN", "J", "kJ", "eV",
    "MeV", "C", "rad", "deg", "au", "AU", "pc", "кг", "м", "с", "Н", "Дж",
]  # fmt: skip

_LONGEST_RUN_TOGETHER = 7

UNIT_LETTER = r"(?:[^\W\d]|[☉⊕])"
_UNBROKEN_WORD = re.compile(
    r"A°"  # the ångström
    rf"|{UNIT_LETTER}+"
    r"|°K|''|[°%'\"]"
)


def match_unit_word(text: str, start: int) -> re.Match[str] | None:
    """The word or sign that begins here, and may stand for a unit."""
    word = _UNBROKEN_WORD.match(text, start)
    if word and text.startswith((" ", "-", "."), word.end()) and _first_pieces().match(text, start):
        return _broken_names().match(text, start) or word
    return word


@cache
def _first_pieces() -> re.Pattern[str]:
    """How the names with a break in them begin, up to that break."""
    pieces = {re.split("[_.]", name)[0] for name in _FULL_NAMES if "_" in name or "." in name}
    return re.compile(rf"(?i:{'|'.join(map(re.escape, sorted(pieces)))})[ _.-]")


@cache
def _broken_names() -> re.Pattern[str]:
    """Names with a break in them: light year, light-year, a.u. It is slow to compile, and seldom needed."""
    names = "|".join(
        re.escape(name).replace("_", "[ _-]")
        for name in sorted(_FULL_NAMES, key=len, reverse=True)
        if "_" in name or "." in name
    )
    return re.compile(rf"(?i:{names})(?!{UNIT_LETTER})")


@lru_cache(maxsize=4096)
def readings_of_word(word: str) -> list[UnitReading]:
    """Every unit that the word may stand for, which may be none."""
    lower = re.sub("[ -]", "_", word.lower())
    readings = []
    if symbol := _ABBREVIATIONS.get(word) or _FULL_NAMES.get(lower):
        rank = 3 if word == "kgm" else 0  # more often kg m than a kilogram
        readings.append(UnitReading(_product_of(symbol), rank))
    if lower in SHORTHANDS:
        readings.append(UnitReading(SHORTHANDS[lower], 0))
    if not readings and (symbol := _ANY_CASE.get(lower) or _ANY_CASE_BUT_FIRST.get(word)):
        readings.append(UnitReading(_product_of(_ABBREVIATIONS[symbol]), 0))
    if len(word) > _LONGEST_RUN_TOGETHER:
        return readings

    splits = _splits(word)
    if not splits and not readings:
        splits = _splits(re.sub("^K", "k", word)) or _splits(lower)
    for symbols in sorted(splits, key=len):
        are_distinct = len(set(symbols)) == len(symbols)
        if len(symbols) > 1 and are_distinct:
            readings.append(UnitReading(_product_of(*symbols), rank=len(symbols)))
    return readings


def suggest_unit(word: str) -> str:
    """A sentence that offers the nearest unit, or nothing where none is near."""
    short_names = [name for name in _FULL_NAMES if name.isascii() and len(name) < 11]
    return did_you_mean(word, [*DEFINITIONS, "km", "kg", *short_names])


def _product_of(*symbols: str) -> Factors:
    """The symbols, each to the first power."""
    return tuple((symbol, 1) for symbol in symbols)


def _splits(word: str) -> list[tuple[str, ...]]:
    """Every way to cut a word into the symbols of units that may be run together."""
    if not word:
        return [()]
    splits = []
    for start in _RUN_TOGETHER:
        if word.startswith(start):
            symbol = _ABBREVIATIONS.get(start) or _FULL_NAMES[start]
            splits += [(symbol, *rest) for rest in _splits(word.removeprefix(start))]
    return splits
