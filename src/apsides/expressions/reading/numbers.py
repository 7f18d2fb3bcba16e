"""Reading a numeral: digit grouping, decimal commas, and each way of writing a power of ten."""

import re
from math import isinf

from ...errors import ExpressionError
from ..tree import Number

_SPACED = r"\d{1,3}(?:[ '_]\d{3}(?![\d^]))+"
_DECIMALS = r"(?:(?<=[.,]\d{3})(?: \d{3}(?!\d))*(?: \d{1,3}(?![\d^]| ?\^))?)?"
_MANTISSA = re.compile(rf"(?:{_SPACED}|\d+|(?=[.,]\d))(?:[.,]\d+)*{_DECIMALS}(?:\.(?![\d.]))?")
# The commonest number in a formula, where what follows cannot be a part of it.
_JUST_DIGITS = re.compile(r"[0-9]{1,15}(?=$|[-+/)]| [-+/]|\*[^ 1^])")
_PLAIN_MANTISSA = re.compile(r"\d+(?:\.\d*)?|\.\d+")
_WHOLE = r"(?:([+-]? ?\d+)(?![\d^]|[.,]\d)|[({] ?([+-]? ?\d+) ?[)}](?! ?\^))"
_PLAIN_POWER = re.compile(r"[eE]([+-]?\d+)()")
_TIGHT_POWER = re.compile(rf"(?:[eE]|[dD](?=[+-]\d\d)|\*\^|ᴇ|[еЕ]|EE)(?=[^ ]){_WHOLE}")
_RAISED_POWER = re.compile(r"[eE]([+-]?\d+)()(?=\^)")  # 6.37e6^2 squares the whole number
_LOOSE_POWER = re.compile(rf"(?: ?[eE] ?|(?: ?[xXхХ×*·] ?| ?\. ?| )10 ?(?:\^|\*\*) ?){_WHOLE}")
_TEN_POWER = re.compile(rf"(?: ?[xXхХ×*·] ?|\.| )10 ?(?:\^|\*\*) ?{_WHOLE}")
# Before a unit, 2.5 x 10-3 m cannot be a subtraction.
_FALLEN_POWER = re.compile(r" ?[xXхХ×*·] ?10(-[1-9]\d?)()(?= ?(?!pi|π|sqrt|sin|cos|tan|ln|log|exp)[^\W\d])")
_LOST_POWER = re.compile(
    r" ?[xXхХ×*·] ?10(?: ?[-+] ?\d+|[1-9]\d?(?![\d.,]))| ?[eE] ?\^"
    r"| ?(?i:exp) ?\(?[-+]?\d+(?![\d.,/*])\)?"
)
_RAISED_RING = re.compile(r"\^[0o](?![\w.,])")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:;\d{3})+|[1-9]\d?(?:;\d\d)+;\d{3}")  # the second is Indian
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
_MULTIPLIER = re.compile(rf"(?i) ?(万|亿|(?:{'|'.join(_MULTIPLIERS)})(?=s?\b))s?\.?(?: (?:de|of)\b)?")


def scan_plain_number(text: str, start: int) -> tuple[Number, int]:
    """A number as authors write it: a point, and `e` for the power of ten."""
    match = _PLAIN_MANTISSA.match(text, start)
    assert match is not None
    power = _PLAIN_POWER.match(text, match.end())
    return _number(match[0], int(power[1][:9]) if power else None), (power or match).end()


def scan_number(
    text: str, start: int, decimal: str | None, letters: frozenset[str], *, alone: bool, units: bool
) -> tuple[Number, int]:
    """A number as students type it.

    `letters` are the declared names: where `e` is one, `2e+1` is a sum. `alone` is false in an exponent
    or below a slash, where a following `*10^3` is no part of this number.
    """
    if not units and (whole := _JUST_DIGITS.match(text, start)):
        return Number(float(whole[0]), whole[0]), whole.end()
    match = _MANTISSA.match(text, start)
    assert match is not None
    mantissa, end = match[0], match.end()
    if mantissa.endswith(".10") and text.startswith("^", end) and mantissa[:-3].strip("0123456789"):
        mantissa, end = mantissa[:-3], end - 3  # 7,66.10^3, as written in France
    power = _TIGHT_POWER.match(text, end) or _RAISED_POWER.match(text, end)
    if power and text[end] in letters and text[end + 1] in "+-({" and mantissa.isdigit() and mantissa != "1":
        power = None
    if power and text[end] in letters and power[0][1:] in ("+1", "-1"):
        raise ExpressionError(
            f'"{mantissa}{power[0]}" could hold a power of ten or the symbol {text[end]}. '
            f"Write {mantissa}*{text[end]} for a product."
        )
    if units and mantissa != "10" and _RAISED_RING.match(text, end):
        raise ExpressionError(f'For degrees, write "{mantissa[:30]} deg". Otherwise leave out the power.')
    if not power and alone:
        power = (_LOOSE_POWER if units and not letters & {"e", "E"} else _TEN_POWER).match(text, end)
        if power and power[0].strip()[0] in letters:
            power = None
    if not power and alone and units:
        power = _FALLEN_POWER.match(text, end)
    exponent = None
    if power:
        exponent, end = int((power[1] or power[2]).replace(" ", "")[:9]), power.end()
    elif units and (lost := _LOST_POWER.match(text, end)):
        raise ExpressionError(
            f'"{mantissa}{lost[0]}" looks like a power of ten gone astray. Write one as 1.5e-3 or 1.5*10^-3.'
        )
    digits = _digits(mantissa, decimal, scientific=exponent is not None)
    if units and (word := _MULTIPLIER.match(text, end)):
        exponent, end = (exponent or 0) + _MULTIPLIERS[word[1].casefold()], word.end()
    return _number(digits, exponent), end


def _number(digits: str, exponent: int | None) -> Number:
    text = digits if exponent is None else f"{digits}e{exponent}"
    value = float(text)
    if isinf(value) or (abs(value) < 1e-300 and digits.strip("0.")):
        raise ExpressionError(f'"{text[:20]}" is too {"large" if value > 1 else "small"} a number. Check it.')
    return Number(value, text)


def _digits(mantissa: str, decimal: str | None, *, scientific: bool) -> str:
    """The mantissa with a decimal point and no grouping."""
    plain = re.sub("[ '_]", "", mantissa)
    marks = re.findall("[.,]", plain)
    if not marks:
        return plain
    whole, last, fraction = plain.rpartition(marks[-1])
    grouped = _GROUPED.fullmatch(plain.replace(last, ";"))
    if len(marks) == 1:
        could_group = grouped and plain == mantissa and not (scientific and len(whole) == 1)
        if could_group and (last, decimal) == (",", None):
            raise ExpressionError(
                f'"{plain}" could mean {whole}{fraction} or {whole}.{fraction}. Type the one that you mean.'
            )
        if could_group and (last, decimal) in ((",", "point"), (".", "comma")):
            return whole + fraction
        return f"{whole}.{fraction}"
    if grouped:
        return plain.replace(last, "")
    if last not in whole and _GROUPED.fullmatch(re.sub("[.,]", ";", whole)):
        return f"{re.sub('[.,]', '', whole)}.{fraction}"
    raise ExpressionError(f'"{mantissa[:30]}" is not a number. Use one decimal mark, as in 1234.5.')
