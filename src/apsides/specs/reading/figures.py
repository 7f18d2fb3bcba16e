"""Reading a figure, and what each kind of figure may say."""

from dataclasses import dataclass

from ...errors import Place, SpecError
from ..figures import FigureSpec, label_latex
from ..formulas import blame
from ..schema import FigureSchema
from ..yaml_file import Trail
from .fields import FieldReader


@dataclass(frozen=True)
class _FigureKind:
    keys: set[str]  # besides those of every kind
    labels: set[str]  # what may stand under `labels`
    needed_key: str | None = None


_KEYS_OF_EVERY_KIND = {"kind", "alt", "at"}
_KINDS = {
    "orbit": _FigureKind(
        keys={"labels", "points", "sweep", "body", "also"},
        labels={"centre", "periapsis", "apoapsis", "start"},
    ),
    "rosette": _FigureKind(
        keys={"labels", "turns", "body"},
        labels={"centre"},
    ),
    "potential": _FigureKind(
        keys={"labels", "points", "energies", "range", "limits", "units", "turning_points"},
        labels={"x", "y"},
        needed_key="range",
    ),
    "scattering": _FigureKind(
        keys={"labels", "body"},
        labels={"centre", "periapsis", "impact_parameter", "deflection"},
    ),
    "binary": _FigureKind(
        keys={"labels", "masses"},
        labels={"first", "second", "centre"},
        needed_key="masses",
    ),
}


def read_figure(reader: FieldReader, written: FigureSchema | None, trail: Trail) -> FigureSpec | None:
    if written is None:
        return None
    place = reader.place(trail)
    alt = reader.template(written.alt, (*trail, "alt"))
    with reader.faults.noting():
        _check_against_kind(written, place)
    with reader.faults.noting():
        _check_labels_and_units(reader, written, place)
    formulas = {key: reader.formula(text, trail) for key, text in _formula_texts(written).items()}
    symbol_values = {name: reader.formula(text, trail) for name, text in written.at.items()}
    return FigureSpec(written, place, alt, formulas, at=symbol_values)


def _check_against_kind(written: FigureSchema, place: Place) -> None:
    kind = _KINDS[written.kind]
    wrong_keys = written.model_fields_set - kind.keys - _KEYS_OF_EVERY_KIND
    if wrong_keys:
        allowed = ", ".join(sorted(kind.keys))
        raise SpecError(place, f"a figure of kind {written.kind} takes {allowed}, not {min(wrong_keys)}.")
    wrong_labels = written.labels.keys() - kind.labels
    if wrong_labels:
        allowed = ", ".join(sorted(kind.labels))
        raise SpecError(place, f"this kind of figure can label {allowed}, not {min(wrong_labels)}.")
    if kind.needed_key and not getattr(written, kind.needed_key):
        raise SpecError(place, f"a figure of kind {written.kind} needs `{kind.needed_key}`.")


def _check_labels_and_units(reader: FieldReader, written: FigureSchema, place: Place) -> None:
    """These are read again for each variant. A fault should show when the spec is loaded."""
    with blame(place):
        for label in (*written.labels.values(), *written.points, *written.energies):
            label_latex(label)
        for unit in written.units or []:
            reader.unit(unit)


def _formula_texts(written: FigureSchema) -> dict[str, str]:
    """The figure's formulas, under the flat keys of `FigureSpec.formulas`."""
    texts = {}
    if written.body:
        texts["body."] = written.body
    for key in ("sweep", "range", "limits", "masses"):
        for at, text in enumerate(getattr(written, key) or []):
            texts[f"{key}.{at}"] = text
    for key in ("points", "energies"):
        for label, text in getattr(written, key).items():
            texts[f"{key}.{label}"] = text
    return texts
