"""One step of the integrator, DOP853, and the estimate of its error. Times are in s.

SciPy has this method too. But it is slower to import than a class's keys are to prove, and it keeps a step's
stages to itself, so that each average over time would need the motion to be integrated again.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from . import dop853
from .numeric_types import Array

# Positions, velocities and whatever is integrated with them. Each kind of system says in what order.
State = Sequence[float]
EquationsOfMotion = Callable[[State], list[float]]
# Anything that can be read off a state, such as the radius or the kinetic energy.
Observable = Callable[[State], float]

_STAGES = len(dop853.STAGE_WEIGHTS)
# A step is worked out in a table. It has a row for the rates at each stage, and a last row for the start.
_STAGE_WEIGHTS = np.array([row + [0] * (_STAGES + 1 - len(row)) for row in dop853.STAGE_WEIGHTS])
_RESULT_WEIGHTS = np.array(
    [dop853.END_WEIGHTS, dop853.FIFTH_ORDER_ERROR_WEIGHTS, dop853.THIRD_ORDER_ERROR_WEIGHTS]
)
# Four of the stages only lead to later ones, and have no weight in the result.
_WEIGHTED_STAGES = np.flatnonzero(dop853.END_WEIGHTS)
_QUADRATURE_WEIGHTS = _RESULT_WEIGHTS[:, _WEIGHTED_STAGES]


class TimeStep(NamedTuple):
    """A step that has been tried."""

    length: float
    end: State
    error: float  # as a multiple of what is allowed, so the step is good if this is at most 1
    table: Array


class StepIntegral(NamedTuple):
    """∫ f dt over one step, and the size of its error."""

    value: float
    error: float


@np.errstate(all="ignore")
def try_step(
    equations: EquationsOfMotion, start: State, length: float, scales: State, tolerance: float
) -> TimeStep:
    """The error allowed in each variable is tolerance × (its size + its scale).

    A step that meets a place where the force has no value has an infinite error.
    """
    table = np.zeros((_STAGES + 1, len(start)))
    table[-1] = start
    try:
        for stage, weights in enumerate(_stage_weights(length)):
            state = weights.dot(table).tolist()
            table[stage] = equations(state)
    except (ArithmeticError, ValueError):
        return TimeStep(length, start, math.inf, table)
    mean_rates, fifth_order, third_order = _RESULT_WEIGHTS.dot(table[:-1]).tolist()

    end = []
    fifth_order_shares = []
    third_order_shares = []
    for index, before in enumerate(start):
        after = before + length * mean_rates[index]
        size = scales[index] + max(abs(before), abs(after))
        end.append(after)
        fifth_order_shares.append(fifth_order[index] / size)
        third_order_shares.append(third_order[index] / size)
    error = length * _error_estimate(math.hypot(*fifth_order_shares), math.hypot(*third_order_shares))
    if not math.isfinite(error + sum(end)):
        return TimeStep(length, start, math.inf, table)
    root_mean_square = error / math.sqrt(len(start))
    return TimeStep(length, end, root_mean_square / tolerance, table)


@np.errstate(all="ignore")
def integral_over(step: TimeStep, observable: Observable) -> StepIntegral:
    """Just what the step would have given for one more variable, with the observable as its rate."""
    states = _stage_weights(step.length)[_WEIGHTED_STAGES].dot(step.table).tolist()
    try:
        values = [observable(state) for state in states]
    except (ArithmeticError, ValueError):
        return StepIntegral(math.nan, math.inf)
    mean, fifth_order, third_order = _QUADRATURE_WEIGHTS.dot(values).tolist()
    return StepIntegral(step.length * mean, step.length * _error_estimate(fifth_order, third_order))


def next_length(step: TimeStep) -> float:
    """The length to try after this step, or in its place if it is refused. The error goes as length⁸."""
    if step.error == 0:
        return 6 * step.length
    factor = 0.9 / step.error ** (1 / 8)
    return min(max(factor, 0.3), 6) * step.length


def _stage_weights(length: float) -> Array:
    """Row i, times a step's table, is the state at stage i: h Σ a_ij k_j + y."""
    weights: Array = length * _STAGE_WEIGHTS
    weights[:, -1] = 1
    return weights


def _error_estimate(fifth_order: float, third_order: float) -> float:
    """e₅² / √(e₅² + e₃²/100), from the differences between the step and two of lower order."""
    if fifth_order == 0:
        return 0.0
    return fifth_order * (fifth_order / math.hypot(fifth_order, third_order / 10))
