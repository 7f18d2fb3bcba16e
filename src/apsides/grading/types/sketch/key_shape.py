"""The shape that a key asks for. It must be the same whatever values its other symbols take."""

from dataclasses import dataclass, replace
from math import isfinite

import numpy as np

from ....errors import InvalidKeyError
from ....expressions.tree import Node, names_in
from ...formulas.symbols import BAND_ROW, Symbols
from .shape import Abscissa, CurveShape, Height, Landmark
from .survey import CurveFormula, CurveSurvey, survey
from .words import in_words

_WIDEST_BAND = 2  # decades either side of one
_EVERY = 2  # of the sample points, every second one is surveyed
# An end this many times as high as any other landmark does not fit on the page, like the Morse potential's wall.
_TOWERING = 1.5


@dataclass(frozen=True)
class KeyShape:
    """An end that is finite, but towers over the rest, has infinity among what it `could_be`."""

    shape: CurveShape
    surveys: tuple[CurveSurvey, ...]  # those with the mildest values first


def key_shape(tree: Node, variable: str, symbols: Symbols, abscissa: Abscissa) -> KeyShape:
    """Raises `InvalidKeyError` unless the formula has one shape, which can be drawn."""
    surveys = []
    for others in _values_to_try(tree, variable, symbols):
        if found := survey(CurveFormula(tree, variable, others), abscissa):
            surveys.append(found)
    if not surveys:
        raise InvalidKeyError(f"The answer does not change with {variable}, so it has no shape to sketch.")

    shape = surveys[0].shape()
    if isfinite(abscissa.low) and any(_towers(each.start, each.end, each) for each in surveys):
        shape = replace(shape, start=_may_run_off(shape.start, surveys[0].start))
    if isfinite(abscissa.high) and any(_towers(each.end, each.start, each) for each in surveys):
        shape = replace(shape, end=_may_run_off(shape.end, surveys[0].end))
    for other in surveys:
        if not is_same_shape(shape, other.shape()):
            raise _depends_on_values(surveys[0], other)
    return KeyShape(shape, tuple(surveys))


def is_same_shape(wanted: CurveShape, found: CurveShape) -> bool:
    has_same_ends = fits(wanted.start, found.start) and fits(wanted.end, found.end)
    return has_same_ends and wanted.turns == found.turns and wanted.trend == found.trend


def fits(wanted: Landmark, found: Landmark) -> bool:
    return found.height is wanted.height or found.height in wanted.could_be


def _values_to_try(tree: Node, variable: str, symbols: Symbols) -> list[dict[str, float]]:
    for condition in symbols.assume:
        if variable in names_in(condition):
            raise InvalidKeyError(
                f'In a sketch, "assume" cannot limit {variable}. Give it a domain, such as [1, inf].'
            )
    names = sorted(names_in(tree) - {variable})
    if not names:
        return [{}]
    points = symbols.sample()
    if unknown := set(names) - points.keys():
        raise InvalidKeyError(f'A sketch needs a formula for "{min(unknown)}".')
    rows = np.flatnonzero(points[BAND_ROW] <= max(_WIDEST_BAND, points[BAND_ROW].min()))
    return [{name: float(points[name][row]) for name in names} for row in rows[::_EVERY]]


def _towers(end: float, other_end: float, found: CurveSurvey) -> bool:
    others = [abs(value) for value in (other_end, *(turn.value for turn in found.turns)) if isfinite(value)]
    tallest = max(others, default=0)
    return bool(found.turns) and isfinite(end) and abs(end) > _TOWERING * tallest > 0


def _may_run_off(end: Landmark, sign: float) -> Landmark:
    if end.height is Height.ZERO:
        return end
    return Landmark(Height.finite(sign), frozenset({Height.infinite(sign)}))


def _depends_on_values(first: CurveSurvey, second: CurveSurvey) -> InvalidKeyError:
    def described(found: CurveSurvey) -> str:
        values = ", ".join(f"{name} = {value:.3g}" for name, value in found.formula.others.items())
        return f'With {values} it is "{in_words(found.shape())}".'

    return InvalidKeyError(
        "The shape of this curve depends on values that the student does not know. "
        f"{described(first)} {described(second)} "
        'Give the values, or narrow them with "assume" and say so in the question.'
    )
