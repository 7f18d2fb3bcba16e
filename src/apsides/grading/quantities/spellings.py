"""Everyday ways to write a number, rewritten as the parser reads them."""

import re

from ...expressions.units.dimension import NUMBER, TIME, Dimension
from ...regex_later import RegexLater

_MINUS_IN_WORDS = RegexLater(r"(?i)^(?:minus|negative) ")
_NUMBER_WORDS = "zero one two three four five six seven eight nine ten".split()
# An opening "two", but not that of "two thirds".
_NUMBER_WORD = RegexLater(rf"(?i)^(-?)({'|'.join(_NUMBER_WORDS)})(?= |$)(?! (?:half|third|quarter))")
# Each pattern with what replaces it, in the order in which they are applied.
_SPELLINGS = [
    # 23 hours, 56 minutes and 4 seconds
    (RegexLater(r"(?<=[a-z])(?:,? and |, )(?=\d)"), " "),
    # kilo metres, kilo-metres
    (RegexLater(r"(?i)\b(kilo|mega|giga|centi|milli|micro|nano|μ)[ -](?!per\b)(?=[a-z])"), r"\1"),
    # np.float64(7.66)
    (RegexLater(r"^(?:np|numpy)\.float(?:32|64)(?=\()"), ""),
    # 2 and a half
    (RegexLater(r"^(-?)(\d+) and a half\b"), r"\1\2.5"),
    # 7 .66
    (RegexLater(r"^(-?\d+) \.(?=\d)"), r"\1."),
    # 5k m
    (RegexLater(r"^(-?\d+(?:\.\d+)?) ?k (?=[^\W\d])"), r"\1e3 "),
    # 60^o, 60o
    (RegexLater(r"(?<=\d)(?:\^o|\^\{o\}|o)$"), "°"),
    # 1h30
    (RegexLater(r"^(\d+ ?h) ?([0-5]\d)$"), r"\1 \2 min"),
    # 23°26
    (RegexLater(r"^(-?\d+°) ?([0-5]\d)$"), r"\1 \2'"),
    # 23 deg 26 min, where the minutes are of arc
    (RegexLater(r"^(-?\d+ ?(?:°|deg|degrees) [\d.]+) ?min(?:utes)?$"), r"\1'"),
]
# 1 1/2 h
_MIXED_NUMBER = RegexLater(r"^(?P<sign>-?)(?P<whole>\d+) (?P<above>[1-9])/(?P<below>[2-9])(?= [^\W\d]|$)")
# 3:2
_RATIO = RegexLater(r"([\d.]+) ?: ?([1-9][\d.]*)")
# 1:32:24
_CLOCK = RegexLater(r"(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)")


def respelt(text: str, wanted: Dimension) -> str:
    """The text in the parser's own spelling. `wanted` says whether a colon is a ratio's or a clock's."""
    text = _MINUS_IN_WORDS.sub("-", text)
    text = _NUMBER_WORD.sub(_in_digits, text)
    for pattern, plain in _SPELLINGS:
        text = pattern.sub(plain, text)
    mixed = _MIXED_NUMBER.match(text)
    if mixed and mixed["above"] < mixed["below"]:
        sign, whole, above, below = mixed.groups()
        return f"{sign}({whole} + {above}/{below}){text[mixed.end() :]}"
    if wanted == NUMBER and (ratio := _RATIO.fullmatch(text)):
        return ratio.expand(r"\1/\2")
    if wanted == TIME and (clock := _CLOCK.fullmatch(text)):
        return clock.expand(r"\1 h \2 min \3 s")
    return text


def _in_digits(number_word: re.Match[str]) -> str:
    sign, word = number_word.groups()
    return f"{sign}{_NUMBER_WORDS.index(word.casefold())}"
