"""The orbital plane on a page."""

import numpy as np

from ...specs.figures import Figure
from .drawing import Drawing, Positions

_MARGIN = 42 + 18j  # room for labels, in points
_POINT_MASS_RADIUS = 3.0
_RADIUS_THAT_HOLDS_A_LABEL = 20


class PlaneView:
    """A view of the orbital plane at one scale in both directions, just large enough for what it shows.

    The origin is always in view. `width` and `height` are the most that it may take, in points.
    """

    def __init__(self, *shown: Positions, width: float = 250, height: float = 150) -> None:
        positions = np.concatenate([np.atleast_1d(each) for each in (0j, *shown)])
        self.lower_left = complex(positions.real.min(), positions.imag.min())
        upper_right = complex(positions.real.max(), positions.imag.max())
        extent = upper_right - self.lower_left
        self.scale = 1 / max(extent.real / width, extent.imag / height)
        size = extent * self.scale + 2 * _MARGIN
        self.drawing = Drawing(round(size.real), round(size.imag))

    def on_page(self, positions: Positions) -> Positions:
        """Where positions in the orbital plane fall on the page."""
        return (positions - self.lower_left) * self.scale + _MARGIN

    def draw_centre(self, figure: Figure, label_side: complex) -> None:
        """Draw the centre of force: a body to scale if it is large enough to see, and otherwise a dot."""
        body_radii = [radius * self.scale for radius in figure.values("body")]
        radius = max([_POINT_MASS_RADIUS, *body_radii])
        centre = self.on_page(0)
        self.drawing.disc(centre, radius, "light" if radius > _POINT_MASS_RADIUS else "black")
        if radius > _RADIUS_THAT_HOLDS_A_LABEL:
            label_side = 0
        self.drawing.label(figure.label("centre"), centre, label_side, gap=radius + 2)

    def draw_arrow(self, path: Positions, fraction: float) -> None:
        """Show the direction of motion, at a fraction of the path's length."""
        distances = np.abs(np.diff(path)).cumsum()
        step = int(np.searchsorted(distances, fraction * distances[-1]))
        self.drawing.arrowhead(self.on_page(path[step + 1]), path[step + 1] - path[step])
