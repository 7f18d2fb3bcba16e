"""What a marker compares handwriting with: the key in the likely units, and what each listed mistake gives."""

import re
from typing import NamedTuple

from ....expressions.numerals import Numeral
from ....expressions.reading.units import parse_unit
from ....expressions.units.unit import Unit
from ....grading.quantities.amounts import key_amount
from ....problems.part import Part
from ....problems.written_answer import si_unit

_FIGURES = 4
_LONG_DECIMAL = re.compile(r"(?<![\w.])\d+\.\d{5,}(?:e[-+]?\d+)?")
# A student uses one of these only where it gives a handy number.
_HANDY = (0.05, 200_000)
_CUSTOMARY = (
    *("km", "au", "pc", "kpc", "nm", "fm", "min", "h", "d", "yr", "Myr", "km/s", "km/h", "M_sun"),
    *("kJ", "MJ", "GJ", "eV", "keV", "MeV", "kN", "MJ/kg", "km^2/s"),
)


class MistakeOnPaper(NamedTuple):
    typed: str  # what a student who made it would write
    latex: str  # empty for an option of a choice
    say: str
    credit: float


def in_other_units(part: Part) -> list[str]:
    """The key of a numerical part as LaTeX, in SI and in each handy unit but its own."""
    own = part.unit
    if own is None or not own.factors or not part.spec.in_spec.is_one_number or own.cycles or own.turns:
        return []
    value = key_amount(str(part.answer_key.answer), "answer").value
    return [
        unit.latex_with(Numeral.shortest(value / unit.size, _FIGURES).latex)
        for unit in _likely_units(own, value)
        if unit.size != own.size
    ]


def _likely_units(own: Unit, value: float) -> list[Unit]:
    if own.radians:
        is_angle = own.radians == 1 and own.dimension == parse_unit("rad").dimension
        always, others = (["rad", "deg"], ["arcsec"]) if is_angle else ([], [])
        units = list(map(parse_unit, always))
    else:
        others = list(_CUSTOMARY)
        units = [si_unit(own.dimension)]
    least, most = _HANDY
    for unit in map(parse_unit, others):
        if unit.dimension == own.dimension and least <= abs(value / unit.size) < most:
            units.append(unit)
    return units


def mistakes_on_paper(part: Part) -> list[MistakeOnPaper]:
    """Those that the grader would name for this student's numbers."""
    found = []
    for mistake in part.answer_key.mistakes:
        exact = part.grader.as_text(mistake.answer)
        rounded = _LONG_DECIMAL.sub(lambda number: Numeral.shortest(float(number[0]), _FIGURES).text, exact)
        for typed in (rounded, exact):
            verdict = part.grader.verdict(typed)
            if mistake.say in verdict.message:
                latex = "" if part.options else verdict.read_as
                found.append(MistakeOnPaper(typed, latex, mistake.say, verdict.credit))
                break
    return found
