"""A graph of a potential, or of an effective potential, with energy lines and turning points."""

from contextlib import suppress
from typing import Any

import numpy as np

from ....errors import SolverError
from ....expressions.printing.latex import name_latex
from ....specs.figures import Figure
from ....specs.measuring import solved
from ..drawing import RIGHT, Drawing
from ..graph import GraphView

_SAMPLES = 241
_DOT_RADIUS = 2.1


def draw(figure: Figure) -> Drawing:
    """The curve over the figure's `range`."""
    motion = solved(figure.situation, figure.motions[0], figure.coordinate)
    left, right = figure.values("range")
    if not left < right:
        raise SolverError("a figure's range runs from low to high.")
    xs = np.linspace(left, right, _SAMPLES)
    potentials = motion.curve(xs)

    energies = figure.labelled("energies")
    if not energies and figure.turning_points:
        with suppress(SolverError):  # the spec may give a potential and no motion in it
            energies = [("E", motion.energy)]
    low, high = figure.values("limits") or _limits(potentials, [energy for _, energy in energies])
    if not low < high:
        raise SolverError("this curve has no height to draw. Give the figure `limits`, from low to high.")

    graph = GraphView(left, right, low, high)
    _draw_axes(graph, figure)
    graph.draw_curve(xs, potentials)
    for label, energy in energies:
        _draw_energy(graph, figure, label, energy)
        if figure.turning_points:
            for x in _turning_points(xs, potentials, energy):
                graph.drawing.disc(graph.on_page(x, energy), _DOT_RADIUS, "white")
    for label, x in figure.labelled("points"):
        nearby = x + np.array([-1, 0, 1]) * (right - left) / 500
        before, here, after = graph.on_page(nearby, motion.curve(nearby))
        upward_normal = (after - before) * 1j
        graph.drawing.disc(here, _DOT_RADIUS)
        graph.drawing.label(label, here, upward_normal)
    return graph.drawing


def _limits(potentials: Any, energies: list[float]) -> tuple[float, float]:
    """The lowest and highest energy to show: room for wells, barriers and energy lines, but not steep sides."""
    finite = potentials[np.isfinite(potentials)]
    if len(finite) == 0:
        raise SolverError("the potential has no value over this figure's range.")
    slope_signs = np.sign(np.diff(finite))
    extrema = finite[1:-1][np.diff(slope_signs) != 0]
    quartiles = np.quantile(finite, [0.25, 0.75])
    shown = np.concatenate([extrema, energies, quartiles, [0]])
    span = shown.max() - shown.min()
    return float(shown.min() - 0.15 * span), float(shown.max() + 0.45 * span)


def _draw_axes(graph: GraphView, figure: Figure) -> None:
    """With `units`, a grid to read values from. Without, two bare axes."""
    potential_name = r"V_\text{eff}" if figure.situation == "orbit" else "V"
    x_name = figure.label("x", name_latex(figure.coordinate))
    y_name = figure.label("y", potential_name)
    if figure.units:
        x_unit, y_unit = figure.units
        graph.draw_grid(x_name, y_name, x_unit, y_unit)
    else:
        graph.draw_bare_axes(x_name, y_name)


def _draw_energy(graph: GraphView, figure: Figure, label: str, energy: float) -> None:
    """Draw a dashed line, with its label at the right end."""
    graph.drawing.dashed(graph.horizontal(energy))
    end = graph.on_page(graph.right, energy)
    is_near_zero = abs(energy) < 0.06 * (graph.high - graph.low)
    if is_near_zero and not figure.units:
        end += 14  # past the arrowhead of the axis
    graph.drawing.label(label, end, RIGHT)


def _turning_points(xs: Any, potentials: Any, energy: float) -> list[float]:
    """Where V(x) = E, by linear interpolation between samples. Where V has no value, it counts as a wall."""
    excess = np.nan_to_num(potentials - energy, nan=1e300, posinf=1e300, neginf=-1e300)
    forbidden = excess > 0
    spacing = xs[1] - xs[0]
    points = []
    for before in np.flatnonzero(forbidden[:-1] != forbidden[1:]):
        fraction = excess[before] / (excess[before] - excess[before + 1])
        points.append(xs[before] + fraction * spacing)
    return points
