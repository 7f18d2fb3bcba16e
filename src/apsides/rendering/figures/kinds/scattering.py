"""A particle that comes in from the left, above the centre, and is deflected."""

from math import pi

import numpy as np

from ....specs.figures import Figure
from ..drawing import DOWN, DOWN_LEFT, LEFT, Drawing
from ..paths import orbits_of, whole_path
from ..plane import PlaneView

_ARC_RADIUS = 34  # points
_NEARLY_REVERSED = 2.8  # radians; beyond this the asymptotes cross far off the page


def draw(figure: Figure) -> Drawing:
    """The path and its asymptotes, with the impact parameter b = l / (m v∞) and the deflection Θ."""
    orbit = orbits_of(figure)[0]
    deflection = orbit.deflection
    impact_parameter = orbit.angular_momentum / (orbit.mass * orbit.speed_at_infinity)
    greatest_radius = 4.5 * max(impact_parameter, orbit.r_min)

    # The periapsis is halfway between the way in, at π, and the way out, at Θ. The motion is clockwise.
    towards_periapsis = np.exp(1j * (pi + deflection) / 2)
    path = np.conj(whole_path(orbit, greatest_radius)) * towards_periapsis
    if abs(deflection) < _NEARLY_REVERSED:
        crossing = towards_periapsis * impact_parameter / towards_periapsis.imag
    else:
        crossing = 1j * impact_parameter
    outgoing_end = crossing + np.exp(1j * deflection) * abs(path[-1] - crossing)
    left = path[0].real
    right = max(crossing.real, 0) + 0.45 * greatest_radius
    axis = np.array([left, right])
    incoming_asymptote = axis + 1j * impact_parameter
    outgoing_asymptote = np.array([crossing, outgoing_end])
    body_edges = [-1j * radius for radius in figure.values("body")]
    view = PlaneView(path, incoming_asymptote[-1], outgoing_asymptote, *body_edges, width=270)
    drawing = view.drawing

    drawing.dotted(view.on_page(axis))
    drawing.dashed(view.on_page(incoming_asymptote))
    drawing.dashed(view.on_page(outgoing_asymptote))
    view.draw_centre(figure, label_side=DOWN if deflection > 0 else DOWN_LEFT)
    drawing.line(view.on_page(path))
    view.draw_arrow(path, fraction=0.18)
    view.draw_arrow(path, fraction=1.0)
    _draw_impact_parameter(view, figure, left, impact_parameter)
    _draw_deflection(view, figure, crossing, deflection)
    if label := figure.label("periapsis"):
        periapsis = view.on_page(orbit.r_min * towards_periapsis)
        drawing.dot(periapsis)
        drawing.label(label, periapsis, towards_periapsis)
    return drawing


def _draw_impact_parameter(view: PlaneView, figure: Figure, left: float, impact_parameter: float) -> None:
    """Draw a bar from the axis up to the incoming asymptote."""
    bar = left + np.array([0, 1j * impact_parameter])
    middle = left + 0.5j * impact_parameter
    view.drawing.line(view.on_page(bar), width=0.6)
    view.drawing.label(figure.label("impact_parameter", "b"), view.on_page(middle), LEFT)


def _draw_deflection(view: PlaneView, figure: Figure, crossing: complex, deflection: float) -> None:
    """Draw an arc between the asymptotes, about the point where they cross."""
    centre = view.on_page(crossing)
    arc = centre + _ARC_RADIUS * np.exp(1j * np.linspace(0, deflection, 25))
    bisector = np.exp(0.5j * deflection)
    view.drawing.line(arc, width=0.6)
    view.drawing.label(
        figure.label("deflection", r"\Theta"), centre + _ARC_RADIUS * bisector, bisector, gap=3
    )
