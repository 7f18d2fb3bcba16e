"""Reading a unit from text, with every reading that the text allows."""

import re
from functools import lru_cache
from itertools import accumulate, islice, product
from operator import attrgetter, or_
from typing import NamedTuple

from ...errors import ExpressionError
from ...regex_later import RegexLater
from ..units.dimension import Dimension
from ..units.unit import NO_UNIT, Factors, Unit, unit_of
from .normalize import normalize
from .tokens import CLOSING_BRACKET
from .unit_words import UNIT_LETTER, UnitReading, match_unit_word, readings_of_word, suggest_unit

_MOST_READINGS = 12
_MOST_WORDS = 10
_MOST_BRACKETS = 4

_SPACES = RegexLater(" *")
_TIMES = RegexLater(rf" *[*·×] *|[.-](?={UNIT_LETTER})| *")  # N*m, N.m, N-m, N m
_DIVIDED_BY = RegexLater(
    r" */ *"
    r"| *\b(?i:per|par|pro|por)\b(?! ?cent\b) *"  # but not "per cent"
    r"|每"
)
_ADJECTIVE = RegexLater(r"(?i)(square|sq\.?|cubic|inverse) +")
_ADJECTIVE_POWERS = {"s": 2, "c": 3, "i": -1}  # by first letter
_EXPONENT = RegexLater(
    r" *(?:\^|\*\*) *"
    r"(?:[({] *(?P<top>[+-]? *\d+(?:\.\d+)?) *"  # in brackets: ^(-2)
    r"(?:/ *(?P<bottom>[1-9]\d*) *)?[)}]"  # perhaps a fraction: ^(3/2)
    r"|(?P<plain>[+-]? ?\d+(?:\.\d+)?))"  # without brackets: ^-2
)
_BARE_EXPONENT = RegexLater(
    r"(?P<digit>-[1-4]|[2-4])(?![\d,]|\.\d)"  # m2, s-1
    r"| +(?i:(?P<squared>squared)|cubed)\b"
)
_DIRECTIONS = frozenset("jy")  # in a vector these are not the joule and the year
_NO_BARE_POWER = {"h", "min", "d", "deg", "arcmin", "arcsec"}  # 1h2min is a time


class ScannedUnit(NamedTuple):
    """A unit found in a text."""

    units: list[Unit]  # its readings, one for each dimension, the likeliest first
    end: int


def scan_unit(
    text: str, start: int, names: frozenset[str] = frozenset(), *, strict: bool = False
) -> ScannedUnit | None:
    """The unit that begins at `start`, if one does. `names` are declared symbols, which may cut it short."""
    found = _UnitScanner(text, names, strict).scan_product(start)
    if not found:
        return None
    readings, end = found
    by_dimension: dict[Dimension, Unit] = {}
    for reading in readings:
        unit = unit_of(reading.factors)
        by_dimension.setdefault(unit.dimension, unit)
    return ScannedUnit(list(by_dimension.values()), end)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """An author's unit. `1` and the empty text are no unit."""
    plain = normalize(text)
    if plain in ("", "1"):
        return NO_UNIT
    start = 1 if plain.startswith("1/") else 0
    scanned = scan_unit(plain, start)
    if scanned and scanned.end == len(plain):
        return scanned.units[0]
    unread = plain[scanned.end :] if scanned else plain
    unread = unread.strip(" /*")
    raise ExpressionError(f'"{unread}" is not a unit that we know.{suggest_unit(unread)}')


# The readings of a stretch of text, and where it ends.
_ReadingsAndEnd = tuple[list[UnitReading], int]


class _UnitScanner:
    """Reads one unit. Each `scan_` method gives None where there is nothing of its kind to read."""

    def __init__(self, text: str, names: frozenset[str], strict: bool) -> None:
        self.text = text
        self.names = names
        self.strict = strict
        self.words_left = _MOST_WORDS

    def scan_product(self, position: int, depth: int = 0) -> _ReadingsAndEnd | None:
        """Factors joined by spaces, dots and slashes, up to the first thing that is no unit."""
        text = self.text
        if depth and text.startswith("1", position) and _DIVIDED_BY.match(text, position + 1):  # (1/s)
            position += 1
        factors: list[list[UnitReading]] = []  # the readings of each factor
        after_slash: list[bool] = []  # for each factor
        while True:
            slash = _DIVIDED_BY.match(text, position)
            times = _TIMES if factors else _SPACES
            joint = slash or times.match(text, position)
            assert joint is not None
            if factors and self.ends_at(joint, is_slash=bool(slash), follows_slash=any(after_slash)):
                break
            found = self.scan_factor(joint.end(), depth)
            if not found:
                break
            readings, position = found
            factors.append(readings)
            after_slash.append(bool(slash))
        if not factors:
            return None
        return _combined(factors, after_slash), position

    def ends_at(self, joint: re.Match[str], *, is_slash: bool, follows_slash: bool) -> bool:
        """Whether the unit ends at this space or sign, even if what follows could be read as a unit."""
        sign = joint[0]
        if sign == " " and follows_slash and self.text.startswith("(", joint.end()):
            return True  # a remark in brackets
        word = match_unit_word(self.text, joint.end())
        if not word:
            return False
        if self.strict and sign.strip() in ("-", "."):
            return True
        if word[0] not in self.names:
            return False
        # A declared name goes on with a unit only after a plain space or an unspaced slash.
        if sign not in (" ", "/"):
            return True
        return word[0] in _DIRECTIONS and not is_slash and not self.strict

    def scan_factor(self, start: int, depth: int) -> _ReadingsAndEnd | None:
        """A word or a bracket, with its power."""
        if self.text[start : start + 1] in CLOSING_BRACKET and depth < _MOST_BRACKETS:
            return self.scan_bracket(start, depth)
        return self.scan_word(start)

    def scan_bracket(self, start: int, depth: int) -> _ReadingsAndEnd | None:
        """`(kg s^2)`, with its power."""
        text = self.text
        found = self.scan_product(start + 1, depth + 1)
        if not found:
            return None
        readings, end = found
        closing = len(text) - len(text[end:].lstrip())
        if not text.startswith(CLOSING_BRACKET[text[start]], closing):
            return None
        power, end = self.exponent_at(closing + 1, may_be_bare=False)
        return [UnitReading(_raised(factors, power), rank) for factors, rank in readings], end

    def scan_word(self, start: int) -> _ReadingsAndEnd | None:
        """`km`, `s^-2` or `square metres`."""
        text = self.text
        adjective = _ADJECTIVE.match(text, start)
        if adjective:
            start = adjective.end()
        word = match_unit_word(text, start)
        if not word or not self.words_left:
            return None
        readings = readings_of_word(word[0])
        if not readings:
            return None
        if word[0] == "in" and match_unit_word(text, word.end() + 1):  # "in metres" holds no inch
            return None
        self.words_left -= 1

        last_symbol, _ = readings[0].factors[-1]
        next_part_follows = last_symbol in _NO_BARE_POWER and text[word.end() : word.end() + 1].isdigit()
        power, end = self.exponent_at(word.end(), may_be_bare=not self.strict and not next_part_follows)
        if adjective:
            initial = adjective[1][0].lower()
            power *= _ADJECTIVE_POWERS[initial]
        elif end == word.end():  # no power was written
            return readings, end
        return [_with_last_raised(reading, power) for reading in readings], end

    def exponent_at(self, start: int, *, may_be_bare: bool) -> tuple[float, int]:
        """The power written here, or else 1; and where it ends. A bare one has no `^`."""
        if match := _EXPONENT.match(self.text, start):
            top = match["top"] or match["plain"]
            bottom = match["bottom"] or 1
            return float(top.replace(" ", "")) / float(bottom), match.end()
        if may_be_bare and (match := _BARE_EXPONENT.match(self.text, start)):
            if match["digit"]:
                return float(match["digit"]), match.end()
            if match["squared"]:
                return 2.0, match.end()
            return 3.0, match.end()
        return 1, start


def _raised(factors: Factors, exponent: float) -> Factors:
    return tuple([(symbol, power * exponent) for symbol, power in factors])


def _with_last_raised(reading: UnitReading, exponent: float) -> UnitReading:
    """A power after a word belongs to its last factor: `kgm^2` is kg m²."""
    factors = reading.factors
    return UnitReading(factors[:-1] + _raised(factors[-1:], exponent), reading.rank)


def _combined(factors: list[list[UnitReading]], after_slash: list[bool]) -> list[UnitReading]:
    """The readings of a product, the likeliest first.

    `m^3/kg s^2` puts all that follows the slash below the line. The literal reading comes second.
    """
    after_any_slash = list(accumulate(after_slash, or_))
    readings = _products(factors, after_any_slash, extra_rank=0)
    if after_any_slash != after_slash:
        readings += _products(factors, after_slash, extra_rank=1)
    readings.sort(key=attrgetter("rank"))
    return readings[:_MOST_READINGS]


def _products(factors: list[list[UnitReading]], below_line: list[bool], extra_rank: int) -> list[UnitReading]:
    """A reading for each way to choose one reading of every factor. Their ranks add."""
    readings = []
    for chosen in islice(product(*factors), _MOST_READINGS):
        powers: Factors = ()
        rank = extra_rank
        for factor, is_below in zip(chosen, below_line, strict=True):
            if is_below:
                powers += _raised(factor.factors, -1)
            else:
                powers += factor.factors
            rank += factor.rank
        readings.append(UnitReading(powers, rank))
    return readings
