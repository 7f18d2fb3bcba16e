"""What a folder of results remembers, so that grading again moves no mark in silence."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...errors import ApsidesError
from ...wording import listed
from ..people.person import Person, canonical
from .grading import Graded, Sources

Marks = Mapping[str, Mapping[str, float]]  # by student, then by item
_OPTIONS = ("counts", "id_column", "version_column", "dates", "column")


@dataclass(frozen=True)
class Change:
    student: Person
    before: Mapping[str, float]
    after: Mapping[str, float]

    def __str__(self) -> str:
        moved = ", ".join(
            f"{item} {self.before.get(item, 0):.3g} → {points:.3g}"
            for item, points in self.after.items()
            if points != self.before.get(item, 0)
        )
        return f"{self.student}: {sum(self.before.values()):.4g} → {sum(self.after.values()):.4g}  ({moved})"


def marks_of(graded: Graded) -> Marks:
    return {
        canonical(e.work.student.id): {mark.item: round(mark.earned, 4) for mark in e.marks}
        for e in graded.sat
    }


def memory_of(graded: Graded, sources: Sources) -> dict[str, Any]:
    options = {name: getattr(sources, name) for name in _OPTIONS}
    gradebooks = [str(path.resolve()) for path in sources.gradebooks]
    return options | {"gradebook": gradebooks, "marks": marks_of(graded)}


def as_before(sources: Sources, memory: Mapping[str, Any]) -> tuple[Sources, list[str]]:
    """An option that is left out keeps the value that it had last time."""
    kept = {name: memory[name] for name in _OPTIONS if memory.get(name) and not getattr(sources, name)}
    flags = [f"--{name.replace('_', '-')} {value}" for name, value in kept.items()]
    notes = []
    if not sources.gradebooks:
        kept["gradebooks"] = []
        for path in _remembered_gradebooks(memory):
            if path.is_file():
                kept["gradebooks"].append(path)
                flags.append(f"--gradebook {path}")
            else:
                notes.append(f"{path} is gone, so there is no file to upload. Give --gradebook again.")
    if flags:
        notes.append(f"As last time: {' '.join(flags)}")
    return replace(sources, **kept), notes


def _remembered_gradebooks(memory: Mapping[str, Any]) -> list[Path]:
    stored = memory.get("gradebook") or []
    # Version 0.1.0 stored one path, and no list.
    return [Path(stored)] if isinstance(stored, str) else [Path(path) for path in stored]


def check_none_lost(before: Marks, graded: Graded, folder: Path) -> None:
    if lost := sorted(before.keys() - marks_of(graded).keys()):
        raise ApsidesError(
            f"{folder} holds marks for {listed(lost, most=5)}, who have no answers here. "
            "Give all the response files together, choose another folder, or give --replace."
        )


def changes(before: Marks, graded: Graded) -> Iterator[Change]:
    after = marks_of(graded)
    for each in graded.sat:
        id = canonical(each.work.student.id)
        if id in before and before[id] != after[id]:
            yield Change(each.work.student, before[id], after[id])
