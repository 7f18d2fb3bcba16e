"""Least squares by the method of Levenberg and Marquardt, from many starting points at once."""

from collections.abc import Callable

import numpy as np

from .symbols import Array

# Takes values on the axes (trial, start, parameter), and gives misses on the axes (trial, start, miss).
Misses = Callable[[Array], Array]

_NUDGE = 1e-7
_ORDINARY_SIZE = 10  # a larger parameter takes steps in proportion
_FIRST_DAMPING = 1e-2
_LEAST_DAMPING = 1e-15
# The steps that are tried side by side, as multiples of the damping that served last time.
_DAMPINGS = np.array([1e-3, 0.1, 10.0, 1e3])
_STALLED = 1e-4  # a step that lowers the cost by a smaller share than this


def least_squares(
    misses_at: Misses, starts: Array, *, most_steps: int, enough: Callable[[Array], bool]
) -> Array:
    """From each row of `starts`, the parameters that make the misses least. `enough` is asked of their costs."""
    found = starts
    rows = np.arange(len(starts))
    damping = np.full(len(starts), _FIRST_DAMPING)
    with np.errstate(all="ignore"):
        for _ in range(most_steps):
            misses, slopes = linearized(misses_at, found)
            cost = cost_of(misses)
            if enough(cost):
                break
            dampings = np.maximum(_DAMPINGS[:, None] * damping, _LEAST_DAMPING)
            scales = np.maximum(1, np.abs(found) / _ORDINARY_SIZE)
            tried = found + scales * _steps(misses, slopes * scales[:, None, :], dampings)
            costs = cost_of(misses_at(tried))
            best = costs.argmin(axis=0)
            is_better = costs[best, rows] < cost
            has_stalled = (costs[best, rows] >= (1 - _STALLED) * cost) & (is_better | (damping > 1))
            found = np.where(is_better[:, None], tried[best, rows], found)
            damping = np.where(is_better, dampings[best, rows], np.minimum(dampings[-1], 1e9))
            if has_stalled.all():
                break
    return found


def cost_of(misses: Array) -> Array:
    """The root of the sum of squares, which is infinite where a miss has no value."""
    with np.errstate(all="ignore"):
        cost: Array = np.sqrt((misses**2).sum(axis=-1))
    return np.where(np.isfinite(cost), cost, np.inf)


def linearized(misses_at: Misses, values: Array) -> tuple[Array, Array]:
    """The misses, and their slopes by forward differences on the axes (start, miss, parameter)."""
    count = values.shape[1]
    nudges = _NUDGE * (1 + np.abs(values))
    # Trial 0 leaves every parameter as it is, and each later trial nudges one.
    misses = misses_at(values + np.eye(count + 1, count, -1)[:, None, :] * nudges)
    slopes = np.moveaxis(misses[1:] - misses[0], 0, -1) / nudges[:, None, :]
    return misses[0], slopes


def _steps(misses: Array, slopes: Array, dampings: Array) -> Array:
    """δ = -V s/(s² + λ) Uᵀ m, for each damping λ, where the slopes are U s Vᵀ."""
    is_usable = np.isfinite(slopes.sum(axis=(1, 2)) + misses.sum(axis=1))
    slopes = np.where(is_usable[:, None, None], slopes, 0.0)
    u, sizes, v = np.linalg.svd(slopes, full_matrices=False)
    along = np.einsum("smk,sm->sk", u, np.where(is_usable[:, None], misses, 0.0))
    gains = sizes / (sizes**2 + dampings[:, :, None] * sizes[:, :1] ** 2 + 1e-300)
    steps: Array = -np.einsum("tsk,skp->tsp", gains * along, v)
    return steps
