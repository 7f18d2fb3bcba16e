"""Reading the physical situations that a spec and its parts state."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...errors import SpecError
from ..faults import SITUATION
from ..schema import OrbitSchema, Situated
from ..situations import MAIN, Situation
from ..spec import Situations
from ..validation import Schema
from ..yaml_file import Trail
from .fields import FieldReader


@dataclass(frozen=True)
class StatedSituations:
    """What the top of a spec states: its main situation, and further orbits that are each a change to it."""

    main: Situation | None
    further_orbits: Mapping[str, OrbitSchema]

    def of_spec(self, reader: FieldReader) -> Situations:
        """The main one may be unfinished, so long as every part finishes it. It is then left out."""
        orbits = self._completed_orbits(reader, self.main)
        try:
            return _with_main(orbits, self.main)
        except SpecError:
            return orbits

    def of_part(self, reader: FieldReader, own: Situation | None) -> Situations:
        """With the part's own changes. The main one must be complete, unless there are further orbits."""
        main = own or self.main
        if own and self.main:
            main = self.main.changed_by(own)
        orbits = self._completed_orbits(reader, main)
        try:
            return _with_main(orbits, main)
        except SpecError as error:
            if not orbits:
                _note_unusable(reader, error)
            return orbits

    def _completed_orbits(self, reader: FieldReader, main: Situation | None) -> dict[str, Situation]:
        """The further orbits, as changes to `main` if that is an orbit, and otherwise to the spec's own."""
        base = self.main
        if main and main.kind == "orbit":
            base = main
        orbits = {}
        for name, written in self.further_orbits.items():
            orbit = _read_situation(reader, "orbit", written, ("orbits", name))
            try:
                if base:
                    orbit = base.changed_by(orbit)
                orbits[name] = orbit.completed()
            except SpecError as error:
                _note_unusable(reader, error)
        return orbits


def _note_unusable(reader: FieldReader, error: SpecError) -> None:
    """The situation is left out, and the formulas that need it are not blamed for that."""
    reader.faults.note(error)
    reader.faults.excuse([SITUATION])


def _with_main(orbits: dict[str, Situation], main: Situation | None) -> Situations:
    if main is None:
        return orbits
    return {**orbits, MAIN: main.completed()}


def kinds_stated(written: Situated) -> list[str]:
    return [kind for kind in ("orbit", "well", "bodies") if getattr(written, kind)]


def read_own_situation(reader: FieldReader, written: Situated, trail: Trail) -> Situation | None:
    """The orbit, well or bodies that a spec or a part states itself. It may be unfinished."""
    kinds = kinds_stated(written)
    if not kinds:
        return None
    if len(kinds) > 1:
        reason = f"give {kinds[0]} or {kinds[1]} here, not both."
        _note_unusable(reader, SpecError(reader.place((*trail, kinds[1])), reason))
        return None
    kind = kinds[0]
    return _read_situation(reader, kind, getattr(written, kind), (*trail, kind))


def _read_situation(reader: FieldReader, kind: str, written: Schema, trail: Trail) -> Situation:
    data = written.model_dump(exclude_none=True)
    # A part's well may take its coordinate from the spec's, so it is left open until the well is completed.
    coordinate = data.pop("coordinate", "" if kind == "well" else "r")
    fields = {}
    for steps, text in _flattened(data, ()).items():
        field = ".".join(str(step) for step in steps)
        fields[field] = reader.formula(text, (*trail, *steps))
    unit_mass = "1" if reader.has_natural_units else "1 kg"
    return Situation(kind, fields, reader.place(trail), coordinate, unit_mass)


def _flattened(value: Any, steps: Trail) -> dict[Trail, str]:
    """Each text in some nested lists and mappings, by the steps that lead to it."""
    if isinstance(value, str):
        return {steps: value}
    if isinstance(value, list):
        value = dict(enumerate(value))
    texts: dict[Trail, str] = {}
    for step, item in value.items():
        texts |= _flattened(item, (*steps, step))
    return texts
