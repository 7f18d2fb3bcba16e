"""The numbers and units of the siunitx package."""

import re
from collections.abc import Callable

from ....errors import ExpressionError, did_you_mean
from ..slots import has_slot
from .expanding import Rule
from .reading import LatexReader, is_word_command

# fmt: off
_PREFIXES = {
    "atto": "a", "femto": "f", "pico": "p", "nano": "n", "micro": r"\mu{}", "milli": "m", "centi": "c",
    "deci": "d", "hecto": "h", "kilo": "k", "mega": "M", "giga": "G", "tera": "T", "peta": "P", "exa": "E",
}
_DEGREE = r"{}^{\circ}"
_UNITS = {
    "metre": "m", "meter": "m", "second": "s", "gram": "g", "kilogram": "kg", "ampere": "A", "kelvin": "K",
    "mole": "mol", "candela": "cd", "newton": "N", "joule": "J", "watt": "W", "pascal": "Pa", "hertz": "Hz",
    "coulomb": "C", "volt": "V", "ohm": r"\Omega ", "farad": "F", "henry": "H", "tesla": "T", "weber": "Wb",
    "siemens": "S", "becquerel": "Bq", "radian": "rad", "steradian": "sr", "minute": "min", "hour": "h",
    "day": "d", "year": "yr", "litre": "L", "liter": "L", "tonne": "t", "bar": "bar", "barn": "b",
    "electronvolt": "eV", "dalton": "Da", "atomicmassunit": "u", "astronomicalunit": "au", "parsec": "pc",
    "lightyear": "ly", "erg": "erg", "gauss": "G", "decibel": "dB", "clight": "c", "percent": r"\%",
    "angstrom": r"\text{Å}", "degree": _DEGREE, "celsius": _DEGREE + "C", "degreeCelsius": _DEGREE + "C",
    "arcminute": "{}'", "arcsecond": "{}''", "solarmass": r"M_{\odot}", "um": r"\mu{}m", "us": r"\mu{}s",
}
_ABBREVIATIONS = ["m", "km", "cm", "mm", "nm", "pm", "fm", "s", "ms", "ns", "ps", "fs", "g", "kg", "mg", "N", "kN",
                  "mN", "J", "kJ", "W", "kW", "MW", "GW", "Hz", "kHz", "MHz", "GHz", "THz", "eV", "meV", "keV",
                  "MeV", "GeV", "TeV", "V", "kV", "mV", "A", "mA", "K", "C", "Pa", "kPa", "MPa", "mol", "L", "au"]
# fmt: on
_UNITS |= {name: name for name in _ABBREVIATIONS}
_POWERS_BEFORE = {"square": "2", "cubic": "3"}
_POWERS_AFTER = {"squared": "2", "cubed": "3"}
_SET_CLOSE = (_DEGREE, _UNITS["arcminute"], _UNITS["arcsecond"])  # no space parts these from their number

_WITH_EXPONENT = re.compile(r"(?P<digits>.*?)[eEdD](?P<exponent>[-+]?\d+)")
_CHANGES_THE_NUMBER = re.compile(r"round|exponent-mode|scientific|fixed|prefix|drop|omit")
_TYPED_SIGNS = {".": r"\,", "~": r"\,", " ": "", "µ": r"\mu{}"}


def _skip_options(reader: LatexReader) -> None:
    """Options of style are ignored. One that would change the number is refused."""
    options = reader.option() or ""
    if _CHANGES_THE_NUMBER.search(options):
        raise reader.error(f"cannot take [{options[:60]}] here. Write the number as it should be printed.")


def _number(typed: str) -> str:
    """`6.67e-11` with a power of ten, and `1.2+-0.1` with a ±."""
    if has_slot(typed):
        return typed
    digits = re.sub(r"(?<![A-Za-z])\s+", "", typed).replace("+-", r" \pm ")
    digits = re.sub(r"(?<=\d),(?=\d)", "{,}", digits)
    match = _WITH_EXPONENT.fullmatch(digits)
    if not match:
        return digits
    digits = match["digits"]
    power = f"10^{{{match['exponent'].removeprefix('+')}}}"
    power = re.sub(r"(?<=[{-])0+(?=\d)", "", power)
    if digits in ("", "-", "+"):
        return digits + power
    if r"\pm" in digits:
        digits = f"({digits})"
    return rf"{digits} \times {power}"


def _angle(typed: str) -> str:
    """Degrees, or `degrees;minutes;seconds`."""
    amounts = zip(typed.split(";", 2), (r"^{\circ}", "'", "''"), strict=False)
    return "".join(_number(amount) + sign for amount, sign in amounts if amount.strip())


class _UnitWriter:
    r"""Writes `\kilo\metre\per\second` as km s⁻¹. What is typed as letters, such as `km/s`, stays so."""

    def __init__(self, typed: str) -> None:
        self.reader = LatexReader(typed.strip())
        self.reader.command = "A unit"
        self.latex = ""
        self.prefix = ""  # these three wait for the next unit
        self.power = "1"
        self.is_divisor = False

    def written(self) -> str:
        while self.reader:
            token = self.reader.take()
            if is_word_command(token):
                self.add_command(token[1:])
            elif token == "{":
                self.add_unit(self.reader.up_to("}"))
            elif token in ("^", "_"):
                self.latex += f"{token}{{{self.reader.argument()}}}"
            elif token.isalpha() and (self.is_divisor or self.prefix or self.power != "1"):
                self.add_unit(self.word(token))
            elif token == " " and self.latex[-1:].isalpha() and self.reader.peek().isalpha():
                self.latex += r"\,"
            else:
                self.latex += _TYPED_SIGNS.get(token, token)
        if self.is_divisor or self.power != "1":
            raise ExpressionError(r"\per, \square and \cubic need a unit after them.")
        return self.latex + self.prefix

    def word(self, letters: str) -> str:
        while self.reader and self.reader.waiting[-1].isalpha():
            letters += self.reader.take()
        return letters

    def add_command(self, name: str) -> None:
        if name == "per":
            self.is_divisor = True
        elif name in _PREFIXES:
            self.prefix = _PREFIXES[name]
        elif name in _POWERS_BEFORE:
            self.power = _POWERS_BEFORE[name]
        elif name == "raiseto":
            self.power = self.reader.argument()
        elif name in _UNITS:
            self.add_unit(_UNITS[name])
        elif name in ("mu", "Omega", "cdot", "AA"):
            self.latex += f"\\{name} "
        elif name in ("text", "mathrm"):
            self.add_unit(f"\\{name}{{{self.reader.argument()}}}")
        elif name in _POWERS_AFTER:
            self.latex += f"^{{{_POWERS_AFTER[name]}}}"
        else:
            advice = did_you_mean(f"\\{name}", [f"\\{known}" for known in (*_UNITS, *_PREFIXES)])
            raise ExpressionError(f"\\{name} is not a unit that we know.{advice or ' Type its letters.'}")

    def add_unit(self, symbol: str) -> None:
        power = self.power_after() or self.power
        if self.is_divisor:
            power = f"-{power}".removeprefix("--")
        if self.latex and not self.latex.endswith(("/", "(", r"\,", " ")):
            self.latex += r"\,"
        self.latex += self.prefix + symbol
        if power != "1":
            self.latex += f"^{{{power}}}"
        self.prefix = ""
        self.power = "1"
        self.is_divisor = False

    def power_after(self) -> str:
        for name, power in _POWERS_AFTER.items():
            if self.reader.accept(f"\\{name}"):
                return power
        if self.reader.accept(r"\tothe") or self.reader.accept("^"):
            return self.reader.argument()
        return ""


def _unit(typed: str) -> str:
    latex = _UnitWriter(typed).written()
    return rf"\mathrm{{{latex}}}" if latex else ""


def _with_unit(reader: LatexReader, number: str, typed_unit: str) -> str:
    if has_slot(number):
        raise reader.error(
            "cannot hold a {{ value }}, which prints its own unit. Write {{ value | km }} alone."
        )
    unit = _UnitWriter(typed_unit).written()
    number = _number(number)
    if not unit:
        return number
    if r"\pm" in number and not number.startswith("("):
        number = f"({number})"
    if unit in _SET_CLOSE:
        return number + unit.removeprefix("{}")
    return rf"{number}\,\mathrm{{{unit}}}"


def number_and_unit(reader: LatexReader) -> str:
    _skip_options(reader)
    return _with_unit(reader, reader.argument(), reader.argument())


def _range_with_unit(reader: LatexReader) -> str:
    _skip_options(reader)
    low, high, unit = reader.argument(), reader.argument(), reader.argument()
    return rf"{_with_unit(reader, low, unit)}\text{{ to }}{_with_unit(reader, high, unit)}"


def _range(reader: LatexReader) -> str:
    _skip_options(reader)
    return rf"{_number(reader.argument())}\text{{ to }}{_number(reader.argument())}"


def _of_one_argument(write: Callable[[str], str]) -> Rule:
    def rule(reader: LatexReader) -> str:
        _skip_options(reader)
        return write(reader.argument())

    return rule


RULES: dict[str, Rule] = {
    r"\SI": number_and_unit,
    r"\si": _of_one_argument(_unit),
    r"\unit": _of_one_argument(_unit),
    r"\num": _of_one_argument(_number),
    r"\ang": _of_one_argument(_angle),
    r"\SIrange": _range_with_unit,
    r"\qtyrange": _range_with_unit,
    r"\numrange": _range,
}
