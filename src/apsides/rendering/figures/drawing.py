"""Lines and labels on a page, in points from its lower left corner. A place is a complex number.

Each document draws these itself. So a label is set in the text's own type, a LaTeX or HTML file stands
alone, and a class set of papers needs no plotting library.
"""

from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from ...expressions.printing.maths import to_unicode

Fill = Literal["", "light", "black", "white"]


@dataclass(frozen=True)
class Stroke:
    points: list[tuple[float, float]]
    width: float
    dash: tuple[float, ...] = ()
    fill: Fill = ""
    faint: bool = False


@dataclass(frozen=True)
class Label:
    """Centred on its place."""

    x: float
    y: float
    latex: str


@dataclass
class Drawing:
    width: float
    height: float
    strokes: list[Stroke] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def line(
        self,
        places: Any,
        width: float = 1.1,
        dash: tuple[float, ...] = (),
        fill: Fill = "",
        *,
        faint: bool = False,
    ) -> None:
        rounded = np.round(np.asarray(places, dtype=complex), 1)
        self.strokes.append(
            Stroke(
                list(zip(rounded.real.tolist(), rounded.imag.tolist(), strict=True)), width, dash, fill, faint
            )
        )

    def dashed(self, places: Any) -> None:
        self.line(places, 0.6, (3, 2.5))

    def disc(self, centre: complex, radius: float = 2.3, fill: Fill = "black") -> None:
        self.line(
            centre + radius * np.exp(1j * np.linspace(0, 2 * np.pi, 13 if radius < 4 else 49)), 0.6, fill=fill
        )

    def arrowhead(self, tip: complex, direction: complex) -> None:
        self.line(
            tip + direction / abs(direction) * np.array([0, -6.5 + 2.3j, -6.5 - 2.3j, 0]), 0.4, fill="black"
        )

    def label(self, latex: str, place: complex, away: complex = 0, gap: float = 4) -> None:
        """Beside a place, on the side that `away` points to."""
        if latex:
            side = away / abs(away) if away else 0j
            half = 2.7 * len(to_unicode(latex).replace("_", "")) + 0.5
            reach = min(half / (abs(side.real) + 1e-9), 6 / (abs(side.imag) + 1e-9))
            centre = place + side * (gap + reach)
            self.labels.append(Label(round(centre.real, 1), round(centre.imag, 1), latex))


class PlaneView:
    """A view of the orbital plane at one scale in both directions, just large enough for what it shows."""

    def __init__(self, *shown: Any, width: float = 250, height: float = 150) -> None:
        places = np.concatenate([np.atleast_1d(each) for each in (0j, *shown)])
        self.corner = complex(places.real.min(), places.imag.min())
        extent = complex(places.real.max(), places.imag.max()) - self.corner
        self.scale = 1 / max(extent.real / width, extent.imag / height)
        self.margin = 42 + 18j
        size = extent * self.scale + 2 * self.margin
        self.drawing = Drawing(round(size.real), round(size.imag))

    def __call__(self, places: Any) -> Any:
        return (places - self.corner) * self.scale + self.margin
