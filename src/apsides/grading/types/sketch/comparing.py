"""Holding the shape of a response against the key's. A message names a feature, and never says what it should be."""

from typing import NamedTuple

from ...verdict import RIGHT, Mark
from .drawn_shape import SketchReading
from .key_shape import fits
from .shape import Abscissa, CurveShape, Landmark

_WOBBLE = (
    "We cannot tell a turn from a wobble here. Draw each maximum and minimum boldly, and the rest smoothly."
)


class ShapeFault(NamedTuple):
    message: str
    is_sure: bool


def mark_shape(wanted: CurveShape, reading: SketchReading, abscissa: Abscissa) -> Mark:
    """A sketch is wrong only if it is wrong however its doubtful features are read."""
    faults = _faults(wanted, reading.shape, abscissa)
    if not faults:
        return RIGHT
    sure = [fault for fault in faults if fault.is_sure]
    if not sure:
        return Mark(0.0, faults[0].message, is_unsure=True)
    for rival in reading.rivals:
        if not any(fault.is_sure for fault in _faults(wanted, rival, abscissa)):
            return Mark(0.0, _WOBBLE, is_unsure=True)
    return Mark(0.0, sure[0].message)


def _faults(wanted: CurveShape, found: CurveShape, abscissa: Abscissa) -> list[ShapeFault]:
    faults = _landmark_faults(wanted.start, found.start, abscissa.left_end)
    faults += _landmark_faults(wanted.end, found.end, abscissa.right_end)
    wanted_kinds = [turn.is_maximum for turn in wanted.turns]
    if [turn.is_maximum for turn in found.turns] != wanted_kinds:
        return [*faults, ShapeFault("Look again at whether and where the curve has maxima and minima.", True)]
    for number, turn in enumerate(found.turns):
        faults += _landmark_faults(wanted.turns[number].landmark, turn.landmark, _turn_name(found, number))
    if wanted.needs_trend and found.trend != wanted.trend:
        faults.append(ShapeFault("Look again at whether the curve rises or falls.", True))
    return faults


def _landmark_faults(wanted: Landmark, found: Landmark, place: str) -> list[ShapeFault]:
    if fits(wanted, found):
        return []
    if found.could_be & {wanted.height, *wanted.could_be}:
        return [ShapeFault(f"We cannot tell what you mean at {place}. {found.advice}", False)]
    return [ShapeFault(f"Look again at {place}.", True)]


def _turn_name(shape: CurveShape, number: int) -> str:
    """As in "the height of your second minimum"."""
    kind = "maximum" if shape.turns[number].is_maximum else "minimum"
    alike = len(shape.turns[number % 2 :: 2])
    if alike == 1:
        return f"the height of your {kind}"
    ordinal = ("first", "second", "third", "fourth")[number // 2]
    return f"the height of your {ordinal} {kind}"
