"""Roots and integrals, for any kind of number. Each gives its answer to full precision or says that it cannot."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..errors import SolverError
from .number_checks import Array

# Given places, it gives a row of values for each function to be integrated.
Integrands = Callable[[Array], Array]

GAUSS_NODES, GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(10)
_MOST_PANELS = 600
_MOST_ROOT_STEPS = 600


class Imprecise(SolverError):
    """Rounding error spoils the result. More digits may help."""


def root(function: Callable[[Any], Any], a: Any, b: Any, epsilon: float, scale: float = 0.0) -> Any:
    """The root between a and b, by Anderson and Björck's false position, with a bisection every few steps.

    The function must change sign between them. The root x is found to about epsilon (|x| + scale).
    """
    f_a = function(a)
    f_b = function(b)
    if f_a == 0:
        return a
    if f_b == 0:
        return b
    b_is_above = bool(f_b > 0)  # NumPy's own truth values are slow to compare
    if bool(f_a > 0) == b_is_above:
        raise Imprecise("a turning point is lost in rounding error.")
    for step in range(_MOST_ROOT_STEPS):
        x = b - (b - a) * (f_b / (f_b - f_a))
        bisection_is_due = step > 8 and step % 3 == 0
        resolution = 2 * epsilon * (abs(b) + scale)
        if step > 0 and not bisection_is_due and abs(x - b) <= resolution:
            return x
        if bisection_is_due or not (a < x < b or b < x < a):
            x = (a + b) / 2
        f_x = function(x)
        if f_x == 0 or abs(b - a) <= 2 * resolution:
            return x
        if bool(f_x > 0) == b_is_above:
            # The end a stays. Shrinking its value draws the next guess towards it.
            shrink = 1 - f_x / f_b
            f_a *= shrink if shrink > 0.01 else 0.5
        else:
            a, f_a = b, f_b
            b_is_above = not b_is_above
        b, f_b = x, f_x
    raise SolverError("a turning point could not be found to full precision.")


def integral(integrands: Integrands, start: float, stop: float, tolerance: float = 1e-13) -> Array:
    """The integral of each row that `integrands` gives, by Gauss-Legendre panels.

    A panel is halved until its halves agree with it, to `tolerance` times the whole integral of |f|.
    """
    panel_count = min(int(2 * abs(stop - start)), 60) + 1
    edges = np.linspace(start, stop, panel_count + 1)
    lows, highs = edges[:-1], edges[1:]
    terms = _panel_terms(integrands, lows, highs)
    whole = terms @ GAUSS_WEIGHTS
    size = (np.abs(terms) @ GAUSS_WEIGHTS).sum(axis=1)
    total = np.zeros(len(whole))
    while panel_count < _MOST_PANELS:
        middles = (lows + highs) / 2
        terms = _panel_terms(integrands, np.concatenate([lows, middles]), np.concatenate([middles, highs]))
        left, right = np.split(terms @ GAUSS_WEIGHTS, 2, axis=1)
        refined = left + right
        unsettled = (np.abs(refined - whole) > tolerance * size[:, None]).any(axis=0)
        total += refined[:, ~unsettled].sum(axis=1)
        if not unsettled.any():
            return total
        lows = np.concatenate([lows[unsettled], middles[unsettled]])
        highs = np.concatenate([middles[unsettled], highs[unsettled]])
        whole = np.concatenate([left[:, unsettled], right[:, unsettled]], axis=1)
        panel_count += len(lows)
    raise Imprecise("an integral over the motion does not settle: it may be too near the top of a barrier.")


def _panel_terms(integrands: Integrands, lows: Array, highs: Array) -> Array:
    """f(x) times half the panel's width, indexed by integrand, panel and node."""
    half_widths = (highs - lows)[:, None] / 2
    places = lows[:, None] + half_widths * (GAUSS_NODES + 1)
    values = integrands(places.ravel()).reshape(-1, len(lows), len(GAUSS_NODES))
    if not np.isfinite(values).all():
        raise Imprecise(
            "the motion cannot be followed here: the potential is singular or changes too sharply."
        )
    return values * half_widths
