"""A figure as a spec declares it, and as numbers for one draw. Drawing it is the renderer's job."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import isfinite

from ..errors import Place
from ..expressions.printing.latex import text_latex
from ..expressions.printing.maths import checked_maths
from ..expressions.tree import Node
from ..expressions.units.dimension import ENERGY, MASS, NUMBER, Dimension
from ..expressions.units.unit import Unit
from ..grading.declarations import Strokes
from .formulas import Formula
from .schema import FigureSchema
from .texts.templates import Template

# A situation in numbers: each field's name with its value.
Fields = tuple[tuple[str, float | Node], ...]


@dataclass(frozen=True)
class FigureSpec:
    """A declared figure. `formulas` is flat: `sweep.0`, `points.Q`, `body.`."""

    written: FigureSchema
    place: Place
    alt: Template
    formulas: Mapping[str, Formula]
    at: Mapping[str, Formula]  # the values at which symbols are drawn

    def wanted_dimension(self, key: str, coordinate: Dimension) -> Dimension:
        """For one of `formulas`. A point is an angle on an orbit, and a place on a potential."""
        group = key.partition(".")[0]
        is_angle = group == "sweep" or (group == "points" and self.written.kind == "orbit")
        if is_angle:
            return NUMBER
        if group in ("energies", "limits"):
            return ENERGY
        if group == "masses":
            return MASS
        return coordinate


@dataclass(frozen=True)
class Figure:
    """All that is needed to draw a figure. Labels are LaTeX, and hold no value, so they give no answer away."""

    kind: str
    alt: str
    place: Place
    situation: str
    coordinate: str
    motions: tuple[Fields, ...]  # the main one first
    labels: tuple[tuple[str, str], ...]
    numbers: tuple[tuple[str, str, float], ...]  # the key, the label and the value
    units: tuple[Unit, ...]
    turns: int
    turning_points: bool
    strokes: Strokes = ()  # what is drawn on the axes of a sketch

    def label(self, name: str, default: str = "") -> str:
        return dict(self.labels).get(name, default)

    def labelled(self, key: str) -> list[tuple[str, float]]:
        """Each label and value under a key such as `points`."""
        return [(label, value) for own_key, label, value in self.numbers if own_key == key]

    def values(self, key: str) -> list[float]:
        """The values under a key such as `range`."""
        return [value for _label, value in self.labelled(key)]


def label_latex(label: str) -> str:
    """A label is maths if it stands between dollars, and otherwise words."""
    if not label:
        return ""
    if label.startswith("$") and label.endswith("$"):
        return checked_maths(label.strip("$"))
    return text_latex(label)


def typical_value(low: float, high: float) -> float:
    """What a symbol with this domain is drawn as, where the figure does not say."""
    if isfinite(low) and isfinite(high):
        return (low + high) / 2
    if isfinite(low):
        return low + 1
    if isfinite(high):
        return high - 1
    return 1.0
