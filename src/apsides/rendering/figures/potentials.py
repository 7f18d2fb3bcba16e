"""A graph of a potential, or of an effective potential, with energy lines and turning points."""

from collections.abc import Callable
from contextlib import suppress
from math import ceil, floor, log10
from typing import Any

import numpy as np

from ...errors import SolverError
from ...expressions.numerals import Numeral
from ...expressions.printing.latex import name_latex
from ...expressions.units.unit import Unit
from ...specs.figures import Figure
from ...specs.measuring import solved
from .drawing import Drawing

_LEFT, _BOTTOM, _WIDTH, _HEIGHT = 44, 24, 240, 140
_SAMPLES = 241


def potential(figure: Figure) -> Drawing:
    motion = solved(figure.situation, figure.motions[0], figure.coordinate)
    left, right = figure.values("range")
    if not left < right:
        raise SolverError("a figure's range runs from low to high.")
    places = np.linspace(left, right, _SAMPLES)
    values = motion.curve(places)
    energies = figure.labelled("energies")
    if not energies and figure.turning_points:
        with suppress(SolverError):
            energies = [("E", motion.energy)]
    low, high = figure.values("limits") or _limits(values, [energy for _, energy in energies])
    if not low < high:
        raise SolverError("this curve has no height to draw. Give the figure `limits`, from low to high.")

    def page(x: Any, y: Any) -> Any:
        return (
            _LEFT + _WIDTH * (x - left) / (right - left) + 1j * (_BOTTOM + _HEIGHT * (y - low) / (high - low))
        )

    drawing = Drawing(_LEFT + _WIDTH + 56, _BOTTOM + _HEIGHT + 28)
    _axes(drawing, figure, page, (left, right), (low, high))
    for stretch in _visible(places, values, low, high):
        drawing.line(page(*stretch), 1.3)
    for label, energy in energies:
        drawing.dashed(page(np.array([left, right]), energy))
        drawing.label(
            label,
            page(right, energy) + (14 if abs(energy) < 0.06 * (high - low) and not figure.units else 0),
            1,
        )
        above = np.nan_to_num(values - energy, nan=1e300, posinf=1e300, neginf=-1e300)
        for at in np.flatnonzero((above[:-1] > 0) != (above[1:] > 0)) if figure.turning_points else ():
            share = above[at] / (above[at] - above[at + 1])
            drawing.disc(page(places[at] + share * (places[1] - places[0]), energy), 2.1, "white")
    for label, place in figure.labelled("points"):
        before, here, after = page(x := place + np.array([-1, 0, 1]) * (right - left) / 500, motion.curve(x))
        drawing.disc(here, 2.1)
        drawing.label(label, here, (after - before) * 1j)
    return drawing


def _limits(values: Any, energies: list[float]) -> tuple[float, float]:
    """Room for the wells, barriers and energy lines, leaving out the steep sides."""
    values = values[np.isfinite(values)]
    if not len(values):
        raise SolverError("the potential has no value over this figure's range.")
    bends = values[1:-1][np.diff(np.sign(np.diff(values))) != 0]
    shown = np.concatenate([bends, energies, np.quantile(values, [0.25, 0.75]), [0]])
    span = shown.max() - shown.min()
    return float(shown.min() - 0.15 * span), float(shown.max() + 0.45 * span)


def _visible(places: Any, values: Any, low: float, high: float) -> list[tuple[Any, Any]]:
    """The stretches of the curve inside the frame, each carried just to the frame's edge."""
    inside = np.concatenate([[False], (values >= low) & (values <= high), [False]])
    stretches = []
    for first, after in np.flatnonzero(np.diff(inside)).reshape(-1, 2):
        kept = slice(max(first - 1, 0), after + 1)
        x, y = places[kept].copy(), values[kept].copy()
        for end, inner in ((0, 1), (-1, -2)):
            if not low <= y[end] <= high:
                edge = np.clip(y[end], low, high) if np.isfinite(y[end]) else y[inner]
                x[end] = x[inner] + (x[end] - x[inner]) * np.nan_to_num(
                    (edge - y[inner]) / (y[end] - y[inner])
                )
                y[end] = edge
        stretches.append((x, y))
    return stretches


def _ticks(low: float, high: float, unit: Unit) -> list[tuple[float, str]]:
    """Grid lines at round values. Every other one has a number."""
    rough = (high - low) / unit.size / 14
    step = next(
        f * 10.0 ** floor(log10(rough))
        for f in (1, 2.5, 5, 10)
        if f * 10.0 ** floor(log10(rough)) >= rough * 0.999
    )
    counts = range(ceil(low / unit.size / step - 1e-9), floor(high / unit.size / step + 1e-9) + 1)
    return [(n * step * unit.size, "" if n % 2 else Numeral.shortest(n * step).latex) for n in counts]


def _axes(
    drawing: Drawing,
    figure: Figure,
    page: Callable[[Any, Any], Any],
    across: tuple[float, float],
    up: tuple[float, float],
) -> None:
    """With `units`, a grid to read values from. Without, two bare axes."""
    (left, right), (low, high) = across, up
    names = [
        figure.label("x", name_latex(figure.coordinate)),
        figure.label("y", r"V_\text{eff}" if figure.situation == "orbit" else "V"),
    ]
    origin = (left, low) if figure.units else (min(max(0, left), right), min(max(0, low), high))
    if figure.units:
        for x, number in _ticks(left, right, figure.units[0]):
            drawing.line(page(x, np.array(up)), 0.4, faint=True)
            drawing.label(number, page(x, low), -1j, 3)
        for y, number in _ticks(low, high, figure.units[1]):
            drawing.line(page(np.array(across), y), 0.4, faint=bool(y))
            drawing.label(number, page(left, y), -1, 3)
        names = [
            rf"{name}\ ({unit.latex})" if unit.factors else name
            for name, unit in zip(names, figure.units, strict=True)
        ]
    axes = (
        (page(left, origin[1]), page(right, origin[1]) + 8, 1),
        (page(origin[0], low), page(origin[0], high) + 8j, 1j),
    )
    for (start, end, direction), name in zip(axes, names, strict=True):
        drawing.line([start, end], 0.6)
        drawing.arrowhead(end, direction)
        drawing.label(name, end, direction if direction == 1j or figure.units else -1j, 3)
