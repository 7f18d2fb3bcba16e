"""A graph on a page: its frame, axes, grid and curve."""

from math import ceil, floor, log10
from typing import Any, NamedTuple

import numpy as np

from ...expressions.numerals import Numeral
from ...expressions.units.unit import Unit
from .drawing import DOWN, LEFT, RIGHT, UP, Drawing, Positions

# The frame and the room around it, in points.
_WIDTH = 240
_HEIGHT = 140
_LEFT_MARGIN = 44
_RIGHT_MARGIN = 56
_BOTTOM_MARGIN = 24
_TOP_MARGIN = 28
_AXIS_OVERHANG = 8

_MOST_GRID_LINES = 14


class GridLine(NamedTuple):
    """`value` is in SI units. `number` is the LaTeX beside the line, if any."""

    value: float
    number: str


class GraphView:
    """A view of x from `left` to `right`, and of y from `low` to `high`, in SI units."""

    def __init__(self, left: float, right: float, low: float, high: float) -> None:
        self.left = left
        self.right = right
        self.low = low
        self.high = high
        self.drawing = Drawing(_LEFT_MARGIN + _WIDTH + _RIGHT_MARGIN, _BOTTOM_MARGIN + _HEIGHT + _TOP_MARGIN)

    def on_page(self, x: Any, y: Any) -> Positions:
        """Where (x, y) falls on the page. Either may be an array."""
        across = _LEFT_MARGIN + _WIDTH * (x - self.left) / (self.right - self.left)
        up = _BOTTOM_MARGIN + _HEIGHT * (y - self.low) / (self.high - self.low)
        return across + 1j * up

    def horizontal(self, y: float) -> Positions:
        """The ends of a line across the frame."""
        return self.on_page(np.array([self.left, self.right]), y)

    def vertical(self, x: float) -> Positions:
        """The ends of a line up the frame."""
        return self.on_page(x, np.array([self.low, self.high]))

    def draw_bare_axes(self, x_name: str, y_name: str) -> None:
        """Draw axes with no numbers, which cross as near to the origin as the frame allows."""
        x = min(max(0, self.left), self.right)
        y = min(max(0, self.low), self.high)
        self._draw_axis(self.horizontal(y), RIGHT, x_name, name_side=DOWN)
        self._draw_axis(self.vertical(x), UP, y_name, name_side=UP)

    def draw_grid(self, x_name: str, y_name: str, x_unit: Unit, y_unit: Unit) -> None:
        """Draw a grid to read values from, with axes along its edges."""
        for x, number in _grid_lines(self.left, self.right, x_unit):
            self.drawing.line(self.vertical(x), width=0.4, faint=True)
            self.drawing.label(number, self.on_page(x, self.low), DOWN, gap=3)
        for y, number in _grid_lines(self.low, self.high, y_unit):
            self.drawing.line(self.horizontal(y), width=0.4, faint=bool(y != 0))
            self.drawing.label(number, self.on_page(self.left, y), LEFT, gap=3)
        self._draw_axis(self.horizontal(self.low), RIGHT, _with_unit(x_name, x_unit), name_side=RIGHT)
        self._draw_axis(self.vertical(self.left), UP, _with_unit(y_name, y_unit), name_side=UP)

    def _draw_axis(self, ends: Positions, direction: complex, name: str, name_side: complex) -> None:
        start, end = ends
        tip = end + _AXIS_OVERHANG * direction
        self.drawing.line([start, tip], width=0.6)
        self.drawing.arrowhead(tip, direction)
        self.drawing.label(name, tip, name_side, gap=3)

    def draw_curve(self, xs: Any, ys: Any) -> None:
        """Draw each stretch of a sampled curve that is inside the frame, just up to the frame's edge."""
        inside = np.concatenate([[False], (ys >= self.low) & (ys <= self.high), [False]])
        entries_and_exits = np.flatnonzero(np.diff(inside)).reshape(-1, 2)
        for first_inside, first_outside in entries_and_exits:
            stretch = slice(max(first_inside - 1, 0), first_outside + 1)
            x = xs[stretch].copy()
            y = ys[stretch].copy()
            self._pull_to_edge(x, y, end=0, neighbour=1)
            self._pull_to_edge(x, y, end=-1, neighbour=-2)
            self.drawing.line(self.on_page(x, y), width=1.3)

    def _pull_to_edge(self, x: Any, y: Any, end: int, neighbour: int) -> None:
        """Move an end point that is outside the frame towards its neighbour, until it is on the edge."""
        if self.low <= y[end] <= self.high:
            return
        if np.isfinite(y[end]):
            edge = np.clip(y[end], self.low, self.high)
        else:
            edge = y[neighbour]
        fraction = np.nan_to_num((edge - y[neighbour]) / (y[end] - y[neighbour]))
        x[end] = x[neighbour] + (x[end] - x[neighbour]) * fraction
        y[end] = edge


def _with_unit(name: str, unit: Unit) -> str:
    if not unit.factors:
        return name
    return rf"{name}\ ({unit.latex})"


def _grid_lines(low: float, high: float, unit: Unit) -> list[GridLine]:
    """Lines at values that are round in the unit. Every other one has a number."""
    step = _round_step((high - low) / unit.size / _MOST_GRID_LINES)
    rounding = 1e-9  # a line on the very edge counts
    first = ceil(low / unit.size / step - rounding)
    last = floor(high / unit.size / step + rounding)
    lines = []
    for count in range(first, last + 1):
        value = count * step
        number = Numeral.shortest(value).latex if count % 2 == 0 else ""
        lines.append(GridLine(value * unit.size, number))
    return lines


def _round_step(least: float) -> float:
    """The smallest step of 1, 2.5 or 5 times a power of ten that is large enough."""
    power_of_ten = 10.0 ** floor(log10(least))
    steps = [factor * power_of_ten for factor in (1, 2.5, 5, 10)]
    return next(step for step in steps if step >= least * 0.999)
