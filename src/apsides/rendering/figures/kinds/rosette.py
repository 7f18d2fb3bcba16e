"""Several radial periods of a bound orbit, between the circles of its apsides."""

from math import tau

import numpy as np

from ....specs.figures import Figure
from ..drawing import DOWN, Drawing
from ..paths import orbits_of, path_between
from ..plane import PlaneView


def draw(figure: Figure) -> Drawing:
    """The path starts from an apoapsis on the right."""
    orbit = orbits_of(figure)[0]
    start = orbit.apsidal_angle
    stop = orbit.apsidal_angle * (1 + 2 * figure.turns)
    path = path_between(orbit, start, stop) * np.exp(-1j * start)
    unit_circle = np.exp(1j * np.linspace(0, tau, 73))
    view = PlaneView(orbit.r_max * unit_circle, height=170)
    drawing = view.drawing

    drawing.dashed(view.on_page(orbit.r_min * unit_circle))
    drawing.dashed(view.on_page(orbit.r_max * unit_circle))
    view.draw_centre(figure, label_side=DOWN)
    drawing.line(view.on_page(path), width=0.9)
    drawing.dot(view.on_page(path[0]))
    view.draw_arrow(path, fraction=0.12 / figure.turns)
    return drawing
