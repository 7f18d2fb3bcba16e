"""Two bodies about their centre of mass."""

from typing import NamedTuple

import numpy as np

from ....specs.figures import Figure
from ..drawing import Drawing, Fill, Positions
from ..paths import orbits_of, path_between, whole_path
from ..plane import PlaneView


class BinaryMember(NamedTuple):
    """One of the two bodies. Its position is `factor` times the relative position."""

    label: str
    mass: float
    factor: float


def draw(figure: Figure) -> Drawing:
    """Each body's share of the relative orbit r: r₁ = −(m₂/M) r and r₂ = (m₁/M) r, with M = m₁ + m₂."""
    orbit = orbits_of(figure)[0]
    first_mass, second_mass = figure.values("masses")
    total_mass = first_mass + second_mass
    first = BinaryMember(figure.label("first", "m_1"), first_mass, -second_mass / total_mass)
    second = BinaryMember(figure.label("second", "m_2"), second_mass, first_mass / total_mass)
    path = whole_path(orbit, greatest_radius=4 * orbit.r_min)
    angle_shown = 2.4 if orbit.bound else 1
    separation = path_between(orbit, 0, angle_shown)[-1]
    view = PlaneView(first.factor * path, second.factor * path)
    drawing = view.drawing

    drawing.dotted(view.on_page(separation * np.array([first.factor, second.factor])))
    centre_of_mass = view.on_page(0)
    for arm in (3, 3j):  # of a cross
        drawing.line(centre_of_mass + np.array([-arm, arm]), width=0.8)
    drawing.label(figure.label("centre"), centre_of_mass, separation * 1j, gap=5)
    for body in (first, second):
        radius = 2.5 + 3 * body.mass / total_mass
        _draw_body(view, body, path, separation, radius)
    return drawing


def _draw_body(
    view: PlaneView, body: BinaryMember, path: Positions, separation: complex, radius: float
) -> None:
    """Draw a body and its own path: the first white and dashed, and the second black and full."""
    is_second = body.factor > 0
    dash = () if is_second else (4, 2)
    fill: Fill = "black" if is_second else "white"
    own_path = body.factor * path
    position = body.factor * separation
    view.drawing.line(view.on_page(own_path), width=1.0, dash=dash)
    view.draw_arrow(own_path, fraction=0.72)
    view.drawing.disc(view.on_page(position), radius, fill)
    view.drawing.label(body.label, view.on_page(position), position, gap=radius + 2)
