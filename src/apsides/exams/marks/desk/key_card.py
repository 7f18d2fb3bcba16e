"""What a marker compares handwriting with: the key in the likely units, and what each listed mistake gives."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from ....expressions.numerals import Numeral
from ....expressions.reading.units import parse_unit
from ....expressions.units.unit import Unit
from ....grading.quantities.amounts import key_amount
from ....grading.verdict import Verdict
from ....problems.carrying import EarlierAnswer, answer_following, earlier_answer
from ....problems.part import Part
from ....problems.variant import Variant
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


def mistakes_on_paper(variant: Variant, part: Part, earlier: Mapping[str, str]) -> list[MistakeOnPaper]:
    """The listed mistakes, and then what follows from this student's `earlier` responses, which are by part.

    Each has the message and the credit that the grader would give it.
    """
    found = []
    for mistake in part.answer_key.mistakes:
        for typed in _as_written(part.grader.as_text(mistake.answer)):
            verdict = variant.mark({**earlier, part.id: typed}).parts[part.id]
            if mistake.say in verdict.message:
                found.append(_on_paper(part, typed, verdict))
                break
    return found + _following(variant, part, earlier)


def _following(variant: Variant, part: Part, earlier: Mapping[str, str]) -> list[MistakeOnPaper]:
    answers: list[EarlierAnswer] = []
    for each in variant.parts:
        if each.id in earlier and each.grader.verdict(earlier[each.id], diagnose=False).is_attempt:
            answers += filter(None, [earlier_answer(variant.scope, each, earlier[each.id])])
    exact = answer_following(variant.scope, part, answers)
    for typed in _as_written(exact) if exact else ():
        verdict = variant.mark({**earlier, part.id: typed}).parts[part.id]
        if verdict.credit > part.grader.verdict(typed).credit:
            return [_on_paper(part, typed, verdict)]
    return []


def _as_written(exact: str) -> tuple[str, str]:
    """Rounded as a student would round it; and in full, in case the part's tolerance is tighter than that."""
    rounded = _LONG_DECIMAL.sub(lambda number: Numeral.shortest(float(number[0]), _FIGURES).text, exact)
    return rounded, exact


def _on_paper(part: Part, typed: str, verdict: Verdict) -> MistakeOnPaper:
    latex = "" if part.options else verdict.read_as
    return MistakeOnPaper(typed, latex, verdict.message.removeprefix("Not correct. "), verdict.credit)
