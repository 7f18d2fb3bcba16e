"""A figure as a spec declares it, and as numbers for one draw. Drawing it is the renderer's job."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from math import isfinite

from ..errors import Place, SpecError
from ..expressions.printing.latex import text_latex
from ..expressions.printing.maths import checked_maths
from ..expressions.reading.units import parse_unit
from ..expressions.tree import Node
from ..expressions.units.dimension import ENERGY, MASS, NUMBER, Dimension
from ..expressions.units.unit import Unit
from .formulas import Formula, blame
from .schema import FigureSchema
from .texts.templates import Template

# What each kind takes, beside `kind`, `alt` and `at`.
KINDS = {
    "orbit": {"labels", "points", "sweep", "body", "also"},
    "rosette": {"labels", "turns", "body"},
    "potential": {"labels", "points", "energies", "range", "limits", "units", "turning_points"},
    "scattering": {"labels", "body"},
    "binary": {"labels", "masses"},
}
_LABELS = {
    "orbit": {"centre", "periapsis", "apoapsis", "start"},
    "rosette": {"centre"},
    "potential": {"x", "y"},
    "scattering": {"centre", "periapsis", "impact_parameter", "deflection"},
    "binary": {"first", "second", "centre"},
}

Fields = tuple[tuple[str, float | Node], ...]


@dataclass(frozen=True)
class FigureSpec:
    """A declared figure. `formulas` is flat: `sweep.0`, `points.Q`, `body`."""

    written: FigureSchema
    place: Place
    alt: Template
    formulas: Mapping[str, Formula]
    at: Mapping[str, Formula]

    def wanted_dimension(self, key: str, coordinate: Dimension) -> Dimension:
        group = key.partition(".")[0]
        is_angle = group == "sweep" or (group == "points" and self.written.kind == "orbit")
        return (
            NUMBER
            if is_angle
            else {"energies": ENERGY, "limits": ENERGY, "masses": MASS}.get(group, coordinate)
        )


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

    def label(self, name: str, default: str = "") -> str:
        return dict(self.labels).get(name, default)

    def labelled(self, key: str) -> list[tuple[str, float]]:
        return [(label, value) for own, label, value in self.numbers if own == key]

    def values(self, key: str) -> list[float]:
        return [value for _, value in self.labelled(key)]


def label_latex(label: str) -> str:
    return label and (
        checked_maths(label.strip("$"))
        if label.startswith("$") and label.endswith("$")
        else text_latex(label)
    )


def figure_spec_of(
    written: FigureSchema, place: Place, formula: Callable[[str], Formula], alt: Template
) -> FigureSpec:
    for key in written.model_fields_set - KINDS[written.kind] - {"kind", "alt", "at"}:
        raise SpecError(
            place,
            f"a figure of kind {written.kind} takes {', '.join(sorted(KINDS[written.kind]))}, not {key}.",
        )
    for name in written.labels.keys() - _LABELS[written.kind]:
        raise SpecError(
            place, f"this kind of figure can label {', '.join(sorted(_LABELS[written.kind]))}, not {name}."
        )
    for kind, key in (("potential", "range"), ("binary", "masses")):
        if written.kind == kind and not getattr(written, key):
            raise SpecError(place, f"a figure of kind {kind} needs `{key}`.")
    texts = {"body.": written.body} if written.body else {}
    for key in ("sweep", "range", "limits", "masses"):
        texts |= {f"{key}.{at}": text for at, text in enumerate(getattr(written, key) or [])}
    texts |= {
        f"{key}.{label}": text
        for key in ("points", "energies")
        for label, text in getattr(written, key).items()
    }
    with blame(place):
        for label in (*written.labels.values(), *written.points, *written.energies):
            label_latex(label)
        for unit in written.units or []:
            parse_unit(unit)
    return FigureSpec(
        written,
        place,
        alt,
        {k: formula(t) for k, t in texts.items()},
        {k: formula(t) for k, t in written.at.items()},
    )


def typical_value(low: float, high: float) -> float:
    """What a symbol is drawn as, where the figure does not say."""
    if isfinite(low) and isfinite(high):
        return (low + high) / 2
    return low + 1 if isfinite(low) else high - 1 if isfinite(high) else 1.0
