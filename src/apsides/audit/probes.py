"""The values of its variable at which a range is tested."""

from math import isfinite
from typing import NamedTuple

import numpy as np

from ..errors import ApsidesError, SpecError
from ..grading.formulas.symbols import Symbol
from ..grading.types.range.intervals import intervals
from ..specs.scope import Scope
from ..specs.spec import PartSpec

# A probe stands this share of an end to either side of it, and at these multiples of it.
_BESIDE = 0.01
_FURTHER_OFF = (-0.5, 0.3, 0.7, 1.6, 3)


class Probe(NamedTuple):
    value: float
    is_proof: bool  # it is beside an end, or the range has no ends


def probes_of(scope: Scope, part_spec: PartSpec, variable: str) -> list[Probe]:
    """Just either side of each end of the key, and further off."""
    symbol = scope.declared[variable]
    ends = _ends_of_key(scope, part_spec, variable, symbol)
    scale = _typical_size(ends, symbol)
    probes = []
    for end in ends:
        step = _BESIDE * (abs(end) or scale)
        probes += [Probe(end - step, is_proof=True), Probe(end + step, is_proof=True)]
    for end in ends or [scale]:
        for factor in _FURTHER_OFF:
            probes.append(Probe((end or scale) * factor, is_proof=not ends))
    return [probe for probe in probes if symbol.holds(probe.value) and probe.value not in ends]


def _ends_of_key(scope: Scope, part_spec: PartSpec, variable: str, symbol: Symbol) -> list[float]:
    """The finite ends that the variable can reach, in rising order."""
    one_point = {"": np.zeros(1)}  # every other symbol has its value already
    try:
        condition = scope.expanded(part_spec.answer[0].tree, frozenset({variable}))
        (key_intervals,) = intervals(condition, variable, symbol, one_point)
    except ApsidesError as error:
        raise SpecError(part_spec.place, str(error)) from None
    ends: set[float] = set()
    for interval in key_intervals:
        ends.update((interval.low, interval.high))
    return sorted(end for end in ends if isfinite(end) and symbol.holds(end))


def _typical_size(ends: list[float], symbol: Symbol) -> float:
    """A size to step by, from an end at zero or where there is no end."""
    largest = max(map(abs, ends), default=0)
    if largest:
        return largest
    width = symbol.high - symbol.low
    if isfinite(width):
        return width
    return 1
