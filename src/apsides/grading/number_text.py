"""Numbers that come as numbers, from JSON, Python or a workbook. Their point is a decimal point in any language."""

import json
import re
from collections.abc import Sequence
from decimal import Decimal
from math import isfinite
from numbers import Real
from typing import Any

from ..expressions.numerals import Numeral, significant_figures
from .key import Options

Response = str | float | Decimal | Sequence[str | float | Decimal] | None

_NUMERAL = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,4})?", re.ASCII)


class NumberText(str):
    """The text of a stored number, such as a workbook's cell. It is marked as a Python float is.

    Its point is a decimal point whatever the key's `decimal`, and it may have lost trailing zeros.
    """


class JsonNumber(float):
    """A number in JSON, which prints with the digits that were sent."""

    digits: str

    def __new__(cls, digits: str) -> "JsonNumber":
        number = super().__new__(cls, digits)
        number.digits = digits
        return number

    def __repr__(self) -> str:
        return self.digits


def read_json(text: str | bytes) -> Any:
    """JSON in which `2.50` keeps its three figures."""
    return json.loads(text, parse_float=_json_number)


def _json_number(digits: str) -> float:
    number = JsonNumber(digits)
    return number if isfinite(number) else float(digits)  # 1e999 is JSON's way to write infinity


def as_text(response: object, key: Options | None = None) -> str:
    """What a student would type for this response to a sound `key`. It may be a number, or a list."""
    if response is None:
        return ""
    if isinstance(response, list | tuple):
        return "; ".join(_item_text(item, key or {}) for item in response)
    return _item_text(response, key or {})


def with_numbers_as_text(key: Options) -> Options:
    """The key, with an `answer` that is a number, or a list of numbers, written as its type reads one."""
    answer = key["answer"]
    items = answer if isinstance(answer, list) else [answer]
    if key["type"] == "choice":
        named = [_named_option(item, key) for item in items]
        return {**key, "answer": named if isinstance(answer, list) else named[0]}
    if not items or not all(map(_is_number, items)):
        return key
    text = "; ".join(_safe_among_symbols(str(item), key) for item in items)
    if not isinstance(answer, list):
        return {**key, "answer": text}
    return {**key, "answer": f"({text})"} if key["type"] in ("vector", "set") else key


def _item_text(item: object, key: Options) -> str:
    if key.get("type") == "choice":
        return str(_named_option(item, key))
    text = str(item)
    if not _is_number(item):
        return text
    shows_its_figures = isinstance(item, JsonNumber | Decimal | int)
    if key.get("figures") and not shows_its_figures:
        text = _with_figures(text, key["figures"])
    text = _safe_among_symbols(text, key)
    return text.replace(".", ",") if key.get("decimal") == "comma" else text


def _is_number(item: object) -> bool:
    return isinstance(item, Real | Decimal | NumberText) and bool(_NUMERAL.fullmatch(str(item)))


def _with_figures(numeral: str, figures: int) -> str:
    """With as many trailing zeros as make up the figures that were asked. No other digit changes."""
    least, _ = significant_figures(str(Decimal(numeral).normalize()).lower())
    if least > figures or not 1e-300 < abs(float(numeral)) < 1e300:
        return numeral
    return Numeral.rounded(float(numeral), figures).text


def _safe_among_symbols(numeral: str, key: Options) -> str:
    """Where `e` may be a symbol, `2e-05` could be a difference."""
    digits, _, power = numeral.lower().partition("e")
    return f"{digits}*10^({int(power)})" if power and key.get("symbols") else numeral


def _named_option(item: object, key: Options) -> object:
    """The option that the item equals in value, where one of the two is a number. Otherwise the item."""
    options = key.get("options")
    if not isinstance(options, list) or not _NUMERAL.fullmatch(str(item)) or str(item) in map(str, options):
        return item
    equal = [
        option
        for option in options
        if (_is_number(item) or _is_number(option))
        and _NUMERAL.fullmatch(str(option))
        and Decimal(str(option)) == Decimal(str(item))
    ]
    return equal[0] if len(equal) == 1 else item
