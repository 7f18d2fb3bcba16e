"""A unit, its size, and how it prints."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import tau

from ...errors import ExpressionError
from ..numerals import superscript
from .dimension import NUMBER, Dimension
from .table import ANGLES, DEFINITIONS, PREFIXES

Factors = tuple[tuple[str, float], ...]

# Every symbol, as the size of its prefix and its unprefixed unit.
SYMBOLS = {
    prefix + base: (PREFIXES[prefix][0], base)
    for base, definition in DEFINITIONS.items()
    for prefix in definition.prefixes.split()
} | {base: (1.0, base) for base in DEFINITIONS}

_SIGNS = {"M_sun": "M☉", "M_earth": "M⊕", "R_sun": "R☉", "R_earth": "R⊕", "L_sun": "L☉"}


@dataclass(frozen=True)
class Unit:
    """A product of powers of unit symbols. Radians, cycles (Hz) and turns are counted, to keep them apart."""

    factors: Factors
    size: float
    dimension: Dimension
    radians: float
    cycles: float
    turns: float

    @cached_property
    def text(self) -> str:
        """As typed: `N m^2/kg^2`."""
        return _join(list(self.factors), " ", "^{}".format)

    @cached_property
    def unicode(self) -> str:
        """As printed: `N m²/kg²`."""
        return _join([(_SIGNS.get(s, s), p) for s, p in self.factors], " ", superscript)

    @cached_property
    def latex(self) -> str:
        return _join([(_symbol_latex(s), p) for s, p in self.factors], r"\,", "^{{{}}}".format)

    def after_number(self, *, latex: bool) -> str:
        """The unit with the space, if any, that parts it from its number."""
        if not self.factors:
            return ""
        if self.factors == (("deg", 1),):
            return r"^\circ" if latex else "°"
        if self.factors == (("%", 1),):
            return r"\%" if latex else "%"
        return r"\," + self.latex if latex else " " + self.unicode

    def latex_with(self, number: str) -> str:
        """A number's LaTeX with this unit. A degree sign cannot sit straight on a power of ten."""
        unit = self.after_number(latex=True)
        return number + ("{}" if unit.startswith("^") and "^" in number else "") + unit


@lru_cache(maxsize=4096)
def unit_of(factors: Factors) -> Unit:
    size, dimension = 1.0, NUMBER
    radians = cycles = turns = 0.0
    for symbol, power in factors:
        prefix, base = SYMBOLS[symbol]
        try:
            size *= (prefix * DEFINITIONS[base].size) ** power
            dimension = dimension.times(DEFINITIONS[base].dimension.power(power))
        except (OverflowError, ValueError):
            size = 0
        if base in ANGLES:
            radians += power
        elif base == "Hz":
            cycles += power
        elif base == "rev" and power > 0:
            turns += power
        elif base == "rev" and size:
            size /= tau**power  # "per revolution" counts turns
    if not 1e-300 < size < 1e300:
        raise ExpressionError("The powers in this unit are too large. Check them.")
    return Unit(factors, size, dimension, radians, cycles, turns)


NO_UNIT = unit_of(())


def _symbol_latex(symbol: str) -> str:
    if symbol.startswith("µ"):
        return rf"\text{{{symbol}}}"
    return (symbol in DEFINITIONS and DEFINITIONS[symbol].latex) or rf"\mathrm{{{symbol}}}"


def _join(factors: list[tuple[str, float]], space: str, raised: Callable[[str], str]) -> str:
    def run(items: list[tuple[str, float]]) -> str:
        return space.join(s if p == 1 else s + raised(f"{p:.12g}") for s, p in items)

    above = [(s, p) for s, p in factors if p >= 0]
    below = [(s, -p) for s, p in factors if p < 0]
    if not above or not below:
        return run(factors)
    return f"{run(above)}/{run(below)}" if len(below) == 1 else f"{run(above)}/({run(below)})"
