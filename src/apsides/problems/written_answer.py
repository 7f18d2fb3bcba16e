"""An answer as it is written out, and the figures that its numbers are given to."""

from dataclasses import dataclass

from ..expressions.numerals import FIGURES, Numeral
from ..expressions.reading.units import parse_unit
from ..expressions.units.dimension import Dimension
from ..expressions.units.unit import Unit
from ..grading.quantities.amounts import USUAL_TOLERANCE, key_amount
from ..specs.formulas import blame
from ..specs.spec import PartSpec
from ..specs.texts.text import Value

_MOST_FIGURES = 12


@dataclass(frozen=True)
class WrittenAnswer:
    """One answer three ways: exactly, for the key; as a student would type it; and for print."""

    exact: str
    typed: str
    value: Value
    unit: Unit | None = None


def si_unit(dimension: object) -> Unit:
    """The SI unit of a dimension. A word or a condition has no unit."""
    if isinstance(dimension, Dimension):
        return parse_unit(dimension.si_unit())
    return parse_unit("")


def exact_number(value: float, unit: Unit) -> str:
    """An SI value as a number of `unit`, to all the figures that a float holds."""
    in_unit = value / unit.size + 0.0  # adding zero turns -0 into 0
    return f"{in_unit:.15g}"


def printed_number(value: float, unit: Unit, part_spec: PartSpec, tolerance: str | None) -> Numeral:
    """An SI value as a number of `unit`: to the figures asked for, or else to a fifth of the tolerance."""
    in_unit = value / unit.size
    if part_spec.written.figures:
        return Numeral.rounded(in_unit, part_spec.written.figures)
    with blame(part_spec.place):
        allowed = _allowed_error(value, tolerance or USUAL_TOLERANCE)
    for figures in range(FIGURES, _MOST_FIGURES + 1):
        numeral = Numeral.shortest(in_unit, figures)
        rounding_error = abs(numeral.value * unit.size - value)
        if rounding_error <= allowed / 5:
            return numeral
    return Numeral.as_typed(exact_number(value, unit))


def _allowed_error(value: float, tolerance: str) -> float:
    """In SI, for a tolerance such as "1%" or "5 km"."""
    tolerance = tolerance.strip()
    amount = key_amount(tolerance, "tolerance").value
    if tolerance.endswith("%"):
        return amount * abs(value)
    return amount
