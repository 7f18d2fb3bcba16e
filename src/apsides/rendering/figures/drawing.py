"""Lines and labels on a page, in points from its lower left corner.

A position or a direction is a complex number, x + iy. So `1j` is up, and multiplying by exp(iθ) turns by θ.

Each document draws these itself. So a label is set in the text's own type, a LaTeX or HTML file stands
alone, and a class set of papers needs no plotting library.
"""

from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

import numpy as np

from ...expressions.printing.maths import to_unicode

Positions: TypeAlias = Any  # a complex number, or a list or array of them
Fill = Literal["", "light", "black", "white"]

RIGHT = 1
LEFT = -1
UP = 1j
DOWN = -1j
DOWN_LEFT = -1 - 1j

# On paper, from 0 for black to 1 for white.
_FILL_GREYS = {"": 0.0, "light": 0.86, "black": 0.0, "white": 1.0}
_FAINT_GREY = 0.72

_ARROWHEAD = np.array([0, -6.5 + 2.3j, -6.5 - 2.3j, 0])  # pointing right, with its tip at 0
_HALF_LETTER_WIDTH = 2.7
_HALF_LABEL_HEIGHT = 6


@dataclass(frozen=True)
class Stroke:
    """Straight lines from each (x, y) to the next. `dash` holds the lengths of a dash and a gap."""

    points: list[tuple[float, float]]
    width: float
    dash: tuple[float, ...] = ()
    fill: Fill = ""
    faint: bool = False

    @property
    def line_grey(self) -> float:
        """From 0 for black to 1 for white."""
        return _FAINT_GREY if self.faint else 0.0

    @property
    def fill_grey(self) -> float:
        """From 0 for black to 1 for white."""
        return _FILL_GREYS[self.fill]


@dataclass(frozen=True)
class FigureLabel:
    """Maths that is centred on (x, y)."""

    x: float
    y: float
    latex: str


@dataclass
class Drawing:
    """A figure's page. Later strokes cover earlier ones, and labels cover them all."""

    width: float
    height: float
    strokes: list[Stroke] = field(default_factory=list)
    labels: list[FigureLabel] = field(default_factory=list)

    def line(
        self,
        positions: Positions,
        width: float = 1.1,
        dash: tuple[float, ...] = (),
        fill: Fill = "",
        *,
        faint: bool = False,
    ) -> None:
        """Draw a line through the positions, to a tenth of a point."""
        rounded = np.round(np.asarray(positions, dtype=complex), 1)
        points = list(zip(rounded.real.tolist(), rounded.imag.tolist(), strict=True))
        self.strokes.append(Stroke(points, width, dash, fill, faint))

    def dashed(self, positions: Positions) -> None:
        self.line(positions, width=0.6, dash=(3, 2.5))

    def dotted(self, positions: Positions) -> None:
        self.line(positions, width=0.5, dash=(1, 2))

    def disc(self, centre: complex, radius: float, fill: Fill = "black") -> None:
        """Draw a filled circle, as a polygon with enough sides to look round."""
        sides = 12 if radius < 4 else 48
        angles = np.linspace(0, 2 * np.pi, sides + 1)
        self.line(centre + radius * np.exp(1j * angles), width=0.6, fill=fill)

    def dot(self, centre: complex) -> None:
        """Mark a point of a path."""
        self.disc(centre, radius=1.9)

    def arrowhead(self, tip: complex, direction: complex) -> None:
        self.line(tip + direction / abs(direction) * _ARROWHEAD, width=0.4, fill="black")

    def label(self, latex: str, position: complex, side: complex = 0, gap: float = 4) -> None:
        """Write a label beside a position, in the direction of `side`. With no side, write it on top."""
        if not latex:
            return
        direction = side / abs(side) if side else 0j
        centre = position + direction * (gap + _centre_to_edge(latex, direction))
        self.labels.append(FigureLabel(round(centre.real, 1), round(centre.imag, 1), latex))


def _centre_to_edge(latex: str, direction: complex) -> float:
    """Roughly how far it is from a label's centre to the edge of its box, along a unit direction."""
    letters = len(to_unicode(latex).replace("_", ""))
    half_width = _HALF_LETTER_WIDTH * letters + 0.5
    tiny = 1e-9  # either component may be zero
    to_side = half_width / (abs(direction.real) + tiny)
    to_top = _HALF_LABEL_HEIGHT / (abs(direction.imag) + tiny)
    return min(to_side, to_top)
