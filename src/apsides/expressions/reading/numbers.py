"""Reading a numeral: digit grouping, decimal commas, and each way of writing a power of ten."""

import re
from math import isinf

from ...errors import ExpressionError
from ...regex_later import RegexLater
from ..tree import Number
from .vocabulary import Vocabulary

# As authors write numbers.
_PLAIN_MANTISSA = RegexLater(r"\d+(?:\.\d*)?|\.\d+")
_PLAIN_POWER = RegexLater(r"[eE]([+-]?\d+)")

# The commonest number in a formula, where what follows cannot be a part of it.
_JUST_DIGITS = RegexLater(r"[0-9]{1,15}(?=$|[-+/)]| [-+/]|\*[^ 1^])")

_SPACED_THOUSANDS = r"\d{1,3}(?:[ '_]\d{3}(?![\d^]))+"  # 42 164, 42'164
_SPACED_DECIMALS = (  # the " 592 65" of 3.141 592 65
    r"(?:(?<=[.,]\d{3})"
    r"(?: \d{3}(?!\d))*"  # groups of three
    r"(?: \d{1,3}(?![\d^]| ?\^))?)?"  # a last group, unless it is the 10 of 10^3
)
_MANTISSA = RegexLater(
    rf"(?:{_SPACED_THOUSANDS}|\d+|(?=[.,]\d))"  # the whole part, which .5 lacks
    r"(?:[.,]\d+)*"  # digits after each point or comma
    rf"{_SPACED_DECIMALS}"
    r"(?:\.(?![\d.]))?"  # the last point of 2400.
)
# Digits in groups, with ";" in place of the separator.
_GROUPED = RegexLater(
    r"[1-9]\d{0,2}(?:;\d{3})+"  # 1,234,567
    r"|[1-9]\d?(?:;\d\d)+;\d{3}"  # 12,34,567, as in India
)
_SPACING = RegexLater("[ '_]")
_POINT_OR_COMMA = RegexLater("[.,]")

# Powers of ten. In each pattern, the one group that matches holds the exponent.
_TIMES = " ?[xXхХ×*·] ?"  # with the Cyrillic х
_EXPONENT = (
    r"(?:([+-]? ?\d+)(?![\d^]|[.,]\d)"  # a whole number, bare
    r"|[({] ?([+-]? ?\d+) ?[)}](?! ?\^))"  # or in brackets
)
_TEN_TO_THE = r"10 ?(?:\^|\*\*) ?"
_E_SIGN = r"[eE]|[dD](?=[+-]\d\d)|\*\^|ᴇ|[еЕ]|EE"  # also Fortran's, Mathematica's, calculators', Cyrillic
_E_POWER = RegexLater(rf"(?:{_E_SIGN})(?=[^ ]){_EXPONENT}")  # 1.5e3
_E_POWER_RAISED = RegexLater(r"[eE]([+-]?\d+)(?=\^)")  # 6.37e6^2 squares the whole number
_TIMES_TEN = RegexLater(rf"(?:{_TIMES}|\.| ){_TEN_TO_THE}{_EXPONENT}")  # 1.5 x 10^3
_SPACED_E_OR_TIMES_TEN = RegexLater(rf"(?: ?[eE] ?|(?:{_TIMES}| ?\. ?| ){_TEN_TO_THE}){_EXPONENT}")  # 1.5 e 3
# Before a unit, 2.5 x 10-3 m cannot be a subtraction.
_UNIT_FOLLOWS = r"(?= ?(?!pi|π|sqrt|sin|cos|tan|ln|log|exp)[^\W\d])"
_FALLEN_POWER = RegexLater(rf"{_TIMES}10(-[1-9]\d?){_UNIT_FOLLOWS}")
_GARBLED_POWER = RegexLater(
    rf"{_TIMES}10(?: ?[-+] ?\d+|[1-9]\d?(?![\d.,]))"  # 2.5 x 10-3, 2.5 x 103
    r"| ?[eE] ?\^"  # 2.5e^3
    r"| ?(?i:exp) ?\(?[-+]?\d+(?![\d.,/*])\)?"  # 2.5 exp 3
)
_IMITATED_DEGREE_SIGN = RegexLater(r"\^[0o](?![\w.,])")  # 30^o
_LONGEST_EXPONENT = 9  # characters; any longer is out of range anyway

# Words for large numbers, each with its power of ten.
_MULTIPLIERS = {
    "thousand": 3,
    "lakh": 5,
    "million": 6,
    "crore": 7,
    "billion": 9,
    "trillion": 12,
    "millionen": 6,
    "mio": 6,
    "millones": 6,
    "milhões": 6,
    "млн": 6,
    "万": 4,
    "亿": 8,
    "milliard": 9,
    "milliarden": 9,
    "mrd": 9,
    "млрд": 9,
}
_MULTIPLIER = RegexLater(
    rf"(?i) ?(万|亿|(?:{'|'.join(_MULTIPLIERS)})(?=s?\b))"
    r"s?\.?"  # millions, Mio.
    r"(?: (?:de|of)\b)?"  # millions de km
)


def scan_plain_number(text: str, start: int) -> tuple[Number, int]:
    """A number as authors write it, with a point and `e` for the power of ten; and where it ends."""
    mantissa = _PLAIN_MANTISSA.match(text, start)
    assert mantissa is not None
    power = _PLAIN_POWER.match(text, mantissa.end())
    if power:
        return _number(mantissa[0], _exponent_of(power)), power.end()
    return _number(mantissa[0], None), mantissa.end()


def scan_number(text: str, start: int, vocabulary: Vocabulary, *, stands_alone: bool) -> tuple[Number, int]:
    """A number as students type it, and where it ends.

    In an exponent or below a slash a number does not stand alone, and a following `*10^3` is no part of it.
    """
    if not vocabulary.units and (whole := _JUST_DIGITS.match(text, start)):
        return Number(float(whole[0]), whole[0]), whole.end()

    mantissa = _scan_mantissa(text, start)
    end = start + len(mantissa)
    power = _match_e_power(text, end, mantissa, vocabulary.declared)
    if not power and stands_alone:
        power = _match_spelt_out_power(text, end, vocabulary)

    exponent = None
    if power:
        exponent = _exponent_of(power)
        end = power.end()
    elif vocabulary.units:
        _check_no_garbled_power(text, end, mantissa)

    digits = plain_digits(mantissa, vocabulary.decimal, scientific=exponent is not None)
    if vocabulary.units and (multiplier := _MULTIPLIER.match(text, end)):
        exponent = (exponent or 0) + _MULTIPLIERS[multiplier[1].casefold()]
        end = multiplier.end()
    return _number(digits, exponent), end


def _scan_mantissa(text: str, start: int) -> str:
    """The digits, with their separators, that come before any power of ten."""
    match = _MANTISSA.match(text, start)
    assert match is not None
    mantissa = match[0]
    if mantissa.endswith(".10") and text.startswith("^", match.end()):
        before_ten = mantissa.removesuffix(".10")
        has_own_separator = bool(before_ten.strip("0123456789"))
        if has_own_separator:  # 7,66.10^3, as written in France
            return before_ten
    return mantissa


def _match_e_power(text: str, start: int, mantissa: str, declared: frozenset[str]) -> re.Match[str] | None:
    """The `e3` of `1.5e3`. Where e is a declared name, `2e+1` is a sum."""
    power = _E_POWER.match(text, start) or _E_POWER_RAISED.match(text, start)
    if not power or text[start] not in declared:
        return power
    letter, exponent = text[start], power[0][1:]
    is_coefficient = mantissa.isdigit() and mantissa != "1"
    if is_coefficient and exponent[0] in "+-({":
        return None
    if exponent in ("+1", "-1"):
        raise ExpressionError(
            f'"{mantissa}{power[0]}" could hold a power of ten or the symbol {letter}. '
            f"Write {mantissa}*{letter} for a product."
        )
    return power


def _match_spelt_out_power(text: str, start: int, vocabulary: Vocabulary) -> re.Match[str] | None:
    """The ` x 10^3` of `1.5 x 10^3`, and the looser spellings that a quantity may have."""
    declared = vocabulary.declared
    if vocabulary.units and "e" not in declared and "E" not in declared:
        power = _SPACED_E_OR_TIMES_TEN.match(text, start)
    else:
        power = _TIMES_TEN.match(text, start)
    if power:
        times_sign = power[0].strip()[0]
        if times_sign not in declared:  # x may be a symbol
            return power
    if vocabulary.units:
        return _FALLEN_POWER.match(text, start)
    return None


def _check_no_garbled_power(text: str, start: int, mantissa: str) -> None:
    """Refuses a quantity in which a degree sign or a power of ten seems to be mistyped."""
    if mantissa != "10" and _IMITATED_DEGREE_SIGN.match(text, start):
        raise ExpressionError(f'For degrees, write "{mantissa[:30]} deg". Otherwise leave out the power.')
    if garbled := _GARBLED_POWER.match(text, start):
        raise ExpressionError(
            f'"{mantissa}{garbled[0]}" looks like a power of ten gone astray. '
            "Write one as 1.5e-3 or 1.5*10^-3."
        )


def _exponent_of(power: re.Match[str]) -> int:
    """The exponent in a matched power of ten."""
    typed = power[1] or power[2]
    return int(typed.replace(" ", "")[:_LONGEST_EXPONENT])


def _number(digits: str, exponent: int | None) -> Number:
    """The number, if a float can hold it."""
    text = digits
    if exponent is not None:
        text = f"{digits}e{exponent}"
    value = float(text)
    if isinf(value):
        raise ExpressionError(f'"{text[:20]}" is too large a number. Check it.')
    if abs(value) < 1e-300 and digits.strip("0."):
        raise ExpressionError(f'"{text[:20]}" is too small a number. Check it.')
    return Number(value, text)


def plain_digits(mantissa: str, decimal: str | None, *, scientific: bool) -> str:
    """The mantissa with a decimal point and no grouping."""
    unspaced = _SPACING.sub("", mantissa)
    separators = _POINT_OR_COMMA.findall(unspaced)
    if not separators:
        return unspaced
    whole, separator, fraction = unspaced.rpartition(separators[-1])
    is_grouped = bool(_GROUPED.fullmatch(unspaced.replace(separator, ";")))

    if len(separators) == 1:
        is_standard_form = scientific and len(whole) == 1  # 1,234e5
        if is_grouped and unspaced == mantissa and not is_standard_form:
            return _thousands_or_decimals(whole, separator, fraction, decimal)
        return f"{whole}.{fraction}"
    if is_grouped:  # 1,234,567
        return unspaced.replace(separator, "")
    if separator not in whole and _GROUPED.fullmatch(_POINT_OR_COMMA.sub(";", whole)):  # 1,234.5 and 1.234,5
        return f"{_POINT_OR_COMMA.sub('', whole)}.{fraction}"
    raise ExpressionError(f'"{mantissa[:30]}" is not a number. Use one decimal mark, as in 1234.5.')


def _thousands_or_decimals(whole: str, separator: str, fraction: str, decimal: str | None) -> str:
    """Reads `1,234` or `1.234` by the decimal sign in use. Where none is set, the comma is refused."""
    if separator == "," and decimal is None:
        raise ExpressionError(
            f'"{whole},{fraction}" could mean {whole}{fraction} or {whole}.{fraction}. '
            "Type the one that you mean."
        )
    if (separator, decimal) in ((",", "point"), (".", "comma")):
        return whole + fraction
    return f"{whole}.{fraction}"
