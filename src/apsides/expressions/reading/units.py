"""Reading a unit from text, with every reading that the text allows."""

import re
from functools import lru_cache
from itertools import islice, product

from ...errors import ExpressionError, did_you_mean
from ..units.dimension import Dimension
from ..units.table import DEFINITIONS, PREFIXES, SHORTHANDS
from ..units.unit import NO_UNIT, SYMBOLS, Factors, Unit, unit_of
from .normalize import normalize

# A reading with its rank. Among readings of the wanted dimension, the lowest rank is taken.
_Readings = list[tuple[Factors, int]]
_MOST_READINGS = 12
_MOST_FACTORS = 10


def _long(words: str) -> list[str]:
    return [word for word in words.split() if len(word) > 3]


def _spellings() -> tuple[dict[str, str], dict[str, str]]:
    exact, words = {}, {}
    for base, definition in DEFINITIONS.items():
        for prefix in [*definition.prefixes.split(), ""]:
            _, signs, names = PREFIXES.get(prefix, (1, "", ""))
            for sign, spelling in product([prefix, *signs.split()], [base, *definition.spellings.split()]):
                exact[sign + spelling] = prefix + base
            for name, word in product(names.split() or [""], definition.words.split()):
                words[name + word] = words[name + word + "s"] = prefix + base
            if prefix:
                exact[names.split()[0] + base] = prefix + base  # microN
            if prefix == "k":
                words |= {
                    f"k{word}{end}": prefix + base for word in _long(definition.words) for end in ("", "s")
                }
            if prefix and (longer := {"s": "sec", "yr": "yrs"}.get(base)):
                exact[prefix + longer] = prefix + base
    return exact | {symbol: symbol for symbol in SYMBOLS}, words


_EXACT, _WORDS = _spellings()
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

_LETTER = r"(?:[^\W\d]|[☉⊕])"
_SPECIAL = "|".join(
    re.escape(word).replace("_", "[ _-]")
    for word in sorted(_WORDS, key=len, reverse=True)
    if "_" in word or "." in word
)
_WORD = re.compile(rf"(?i:{_SPECIAL})(?!{_LETTER})|A°|{_LETTER}+|°K|''|[°%'\"]")
_SPACE = re.compile(" *")
_ADJECTIVE = re.compile(r"(?i)(square|sq\.?|cubic|inverse) +")
_SIGNED = r" *([+-]? *\d+(?:\.\d+)?) *"
_EXPONENT = re.compile(rf" *(?:\^|\*\*) *(?:[({{]{_SIGNED}(?:/ *([1-9]\d*) *)?[)}}]|([+-]? ?\d+(?:\.\d+)?))")
_BARE_EXPONENT = re.compile(r"(-[1-4]|[2-4])(?![\d,]|\.\d)| +(?i:(squared)|(cubed))\b")
_DIVIDED = re.compile(r" */ *| *\b(?i:per|par|pro|por)\b(?! ?cent\b) *|每")
_TIMES = re.compile(rf" *[*·×] *|[.-](?={_LETTER})| *")
_DIRECTIONS = frozenset("jy")  # in a vector these are not the joule and the year
_NO_BARE_POWER = {"h", "min", "d", "deg", "arcmin", "arcsec"}  # 1h2min is a time


def _split(word: str) -> list[tuple[str, ...]]:
    if not word:
        return [()]
    starts = [part for part in _RUN_TOGETHER if word.startswith(part)]
    return [(_EXACT.get(p) or _WORDS[p], *rest) for p in starts for rest in _split(word[len(p) :])]


@lru_cache(maxsize=4096)
def _word_readings(word: str) -> _Readings:
    """What one word may stand for. A power after the word belongs to its last factor."""
    lower = re.sub("[ -]", "_", word.lower())
    found: _Readings = []
    if symbol := _EXACT.get(word) or _WORDS.get(lower):
        found.append((((symbol, 1),), 3 if word == "kgm" else 0))  # more often kg m than a kilogram
    if lower in SHORTHANDS:
        found.append((SHORTHANDS[lower], 0))
    if not found and (symbol := _ANY_CASE.get(lower) or _ANY_CASE_BUT_FIRST.get(word)):
        found.append((((_EXACT[symbol], 1),), 0))
    if len(word) <= 7:
        splits = _split(word) or ([] if found else _split(re.sub("^K", "k", word)) or _split(lower))
        for parts in sorted(splits, key=len):
            if len(parts) > 1 and len(set(parts)) == len(parts):
                found.append((tuple((part, 1) for part in parts), len(parts)))
    return found


def _raised(factors: Factors, power: float) -> Factors:
    return tuple((symbol, own * power) for symbol, own in factors)


class _Scanner:
    def __init__(self, text: str, names: frozenset[str], strict: bool) -> None:
        self.text, self.names, self.strict = text, names, strict
        self.words_left = _MOST_FACTORS

    def run(self, at: int, depth: int = 0) -> tuple[_Readings, int] | None:
        """Factors joined by spaces, dots and slashes, up to the first thing that is no unit."""
        items: list[tuple[_Readings, bool]] = []
        if depth and self.text.startswith("1", at) and _DIVIDED.match(self.text, at + 1):
            at += 1
        while True:
            slash = _DIVIDED.match(self.text, at)
            joint = slash or (_TIMES if items else _SPACE).match(self.text, at)
            assert joint is not None
            word = _WORD.match(self.text, joint.end())
            # A declared name goes on with a unit only after a plain space or a tight slash.
            if items and word and word[0] in self.names and joint[0] not in (" ", "/"):
                break
            if items and word and word[0] in self.names & _DIRECTIONS and not slash and not self.strict:
                break
            if joint[0] == " " and any(down for _, down in items) and self.text.startswith("(", joint.end()):
                break  # a remark in brackets
            if self.strict and items and joint[0].strip() in ("-", ".") and word:
                break
            found = self.factor(joint.end(), depth)
            if not found:
                break
            items.append((found[0], bool(slash)))
            at = found[1]
        return (_combine(items), at) if items else None

    def factor(self, at: int, depth: int) -> tuple[_Readings, int] | None:
        text = self.text
        if text[at : at + 1] in ("(", "[", "{") and depth < 4:
            inner = self.run(at + 1, depth + 1)
            if not inner:
                return None
            end = len(text) - len(text[inner[1] :].lstrip())
            if text[end : end + 1] != {"(": ")", "[": "]", "{": "}"}[text[at]]:
                return None
            power, end = self.exponent(end + 1, bare=False)
            return [(_raised(factors, power), rank) for factors, rank in inner[0]], end
        adjective = _ADJECTIVE.match(text, at)
        word = _WORD.match(text, adjective.end() if adjective else at)
        readings = _word_readings(word[0]) if word and self.words_left else []
        if not word or not readings:
            return None
        if word[0] == "in" and _WORD.match(text, word.end() + 1):
            return None
        self.words_left -= 1
        last = readings[0][0][-1][0]
        bare = not self.strict and (last not in _NO_BARE_POWER or not text[word.end() :][:1].isdigit())
        power, end = self.exponent(word.end(), bare)
        if adjective:
            power *= {"s": 2, "c": 3, "i": -1}[adjective[1][0].lower()]
        return [((*factors[:-1], *_raised(factors[-1:], power)), rank) for factors, rank in readings], end

    def exponent(self, at: int, bare: bool) -> tuple[float, int]:
        if match := _EXPONENT.match(self.text, at):
            return float((match[1] or match[3]).replace(" ", "")) / float(match[2] or 1), match.end()
        if bare and (match := _BARE_EXPONENT.match(self.text, at)):
            return float(match[1] or (2 if match[2] else 3)), match.end()
        return 1, at


def _combine(items: list[tuple[_Readings, bool]]) -> _Readings:
    """`m^3/kg s^2` puts all after the slash below the line; the literal reading comes second."""
    slashes = [slash for _, slash in items]
    below = [any(slashes[: i + 1]) for i in range(len(items))]
    combined: _Readings = []
    for signs, extra in [(below, 0), (slashes, 1)][: 1 if below == slashes else 2]:
        for choice in islice(product(*[readings for readings, _ in items]), _MOST_READINGS):
            pairs = zip(choice, signs, strict=True)
            factors = sum((_raised(part, -1 if down else 1) for (part, _), down in pairs), ())
            combined.append((factors, extra + sum(rank for _, rank in choice)))
    return sorted(combined, key=lambda reading: reading[1])[:_MOST_READINGS]


def scan_unit(
    text: str, start: int, names: frozenset[str] = frozenset(), *, strict: bool = False
) -> tuple[list[Unit], int] | None:
    """The readings of the unit that begins at `start`, likeliest first, and where it ends."""
    found = _Scanner(text, names, strict).run(start)
    if not found:
        return None
    by_dimension: dict[Dimension, Unit] = {}
    for factors, _ in found[0]:
        unit = unit_of(factors)
        by_dimension.setdefault(unit.dimension, unit)
    return list(by_dimension.values()), found[1]


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """An author's unit. `1` and the empty text are no unit."""
    plain = normalize(text)
    if plain in ("", "1"):
        return NO_UNIT
    found = scan_unit(plain, 1 if plain.startswith("1/") else 0)
    if not found or found[1] != len(plain):
        rest = plain[found[1] if found else 0 :].strip(" /*")
        raise ExpressionError(f'"{rest}" is not a unit that we know.{suggest_unit(rest)}')
    return found[0][0]


def suggest_unit(word: str) -> str:
    return did_you_mean(word, [*DEFINITIONS, "km", "kg", *(w for w in _WORDS if w.isascii() and len(w) < 11)])
