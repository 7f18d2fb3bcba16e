"""One turn of an orbit, with the periapsis on the right."""

from typing import NamedTuple

import numpy as np

from ....mechanics.orbits import Orbit
from ....specs.figures import Figure
from ..drawing import DOWN_LEFT, Drawing, Positions
from ..paths import orbits_of, path_between, position_at, whole_path
from ..plane import PlaneView

_COMPASS_POINTS = np.array([1, 1j, -1, -1j])


class NamedPoint(NamedTuple):
    """A point of the path that gets a dot. Its label may be empty."""

    label: str
    position: complex


def draw(figure: Figure) -> Drawing:
    """The main orbit as a full line, and any others dashed."""
    orbit, *other_orbits = orbits_of(figure)
    points = _named_points(figure, orbit)
    radii_to_show = [3.5 * orbit.r_min, *(abs(point.position) for point in points)]
    greatest_radius = 1.25 * max(radii_to_show)
    path = whole_path(orbit, greatest_radius)
    other_paths = [whole_path(other, greatest_radius) for other in other_orbits]
    body_edges = [radius * _COMPASS_POINTS for radius in figure.values("body")]
    view = PlaneView(path, *other_paths, *body_edges)
    drawing = view.drawing

    if sweep := figure.values("sweep"):
        sector = np.concatenate([[0], path_between(orbit, *sweep), [0]])
        drawing.line(view.on_page(sector), width=0.5, fill="light")
    if orbit.motion != "circular":
        points.append(NamedPoint(figure.label("periapsis"), orbit.r_min))
        far_end = 0j  # of the line of apsides
        if orbit.bound:
            far_end = orbit.r_max * np.exp(1j * orbit.apsidal_angle)
            points.append(NamedPoint(figure.label("apoapsis"), far_end))
        drawing.dotted(view.on_page(np.array([orbit.r_min, 0, far_end])))
    for other_path in other_paths:
        drawing.dashed(view.on_page(other_path))
    view.draw_centre(figure, label_side=DOWN_LEFT)
    drawing.line(view.on_page(path))
    view.draw_arrow(path, fraction=0.3 if orbit.bound else 0.85)
    for label, position in points:
        drawing.dot(view.on_page(position))
        drawing.label(label, view.on_page(position), _outward(path, position))
    return drawing


def _named_points(figure: Figure, orbit: Orbit) -> list[NamedPoint]:
    """The figure's `points`, and the start if it has a label."""
    points = [NamedPoint(label, position_at(orbit, angle)) for label, angle in figure.labelled("points")]
    if label := figure.label("start"):
        points.append(NamedPoint(label, position_at(orbit, orbit.start_angle)))
    return points


def _outward(path: Positions, position: complex) -> complex:
    """The direction out of an anticlockwise path at a point on it."""
    nearest = np.abs(path - position).argmin()
    before = path[max(nearest - 1, 0)]
    after = path[min(nearest + 1, len(path) - 1)]
    if position.imag == 0 or before == after:
        return position
    normal: complex = (after - before) / 1j
    return normal
