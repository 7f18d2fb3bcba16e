"""The axes that a student draws on: empty, or with the key's curve or the student's own."""

import numpy as np

from ....specs.figures import Figure
from ..drawing import DOWN, DOWN_LEFT, LEFT, RIGHT, UP, Drawing, Positions

# The frame and the room around it, in points.
_WIDTH = 280
_HEIGHT = 190
_SIDE_MARGIN = 26
_BOTTOM_MARGIN = 6
_TOP_MARGIN = 28
_AXIS_OVERHANG = 9


def draw(figure: Figure) -> Drawing:
    """The frame is the first line, which is how the page's script finds it."""
    drawing = Drawing(_WIDTH + 2 * _SIDE_MARGIN, _BOTTOM_MARGIN + _HEIGHT + _TOP_MARGIN)
    corners = _on_page(np.array([0, 1, 1, 0, 0]), np.array([-1, -1, 1, 1, -1]))
    drawing.line(corners, width=0.4, faint=True)

    (zero_at,) = figure.values("zero_at")
    _draw_axis(drawing, _on_page(0, 0), _on_page(1, 0), RIGHT, figure.label("x"))
    _draw_axis(drawing, _on_page(zero_at, -1), _on_page(zero_at, 1), UP, figure.label("y"))
    drawing.label("0", _on_page(zero_at, 0), LEFT if zero_at == 0 else DOWN_LEFT)
    drawing.label(figure.label("left"), _on_page(0, 0), DOWN)
    drawing.label(figure.label("right"), _on_page(1, 0), DOWN)
    drawing.label(figure.label("note"), _on_page(0.9, 1), UP)

    for stroke in figure.strokes:
        xs, ys = np.array(stroke).T
        drawing.line(_on_page(xs, ys), width=1.4)
    return drawing


def _on_page(x: Positions, y: Positions) -> Positions:
    """For x from 0 to 1, and y from -1 to 1."""
    return _SIDE_MARGIN + _WIDTH * x + 1j * (_BOTTOM_MARGIN + _HEIGHT * (y + 1) / 2)


def _draw_axis(drawing: Drawing, start: complex, end: complex, direction: complex, name: str) -> None:
    tip = end + _AXIS_OVERHANG * direction
    drawing.line([start, tip], width=0.6)
    drawing.arrowhead(tip, direction)
    if direction == RIGHT:
        drawing.label(name, tip, RIGHT, gap=3)
    else:
        drawing.label(name, tip, UP + RIGHT, gap=3)
