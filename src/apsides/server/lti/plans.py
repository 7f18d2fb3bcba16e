"""What an instructor sets: the problems, frozen, and the rules."""

from dataclasses import dataclass, replace
from typing import Any

import sqlalchemy as sa

from ...errors import ApsidesError
from ...exams.exam import Exam, Settings, Slot, is_exam, read_exam
from ...problems.problem import problem_of
from ...specs.bank import Bank, SpecCopy, spec_files
from ...specs.yaml_file import load_file
from ..storage.attempts import store_spec, stored_specs

SOLUTIONS = {
    "closed": "When I close the assignment",
    "finished": "When a student finishes a problem",
    "never": "Never",
}


@dataclass(frozen=True)
class Plan:
    settings: Settings
    slots: tuple[Slot, ...]
    exam_file: str  # its id in the server's bank; empty where problems were picked one by one
    attempts: int | None  # at each part
    solutions: str
    hints: bool

    def exam(self, seed: str) -> Exam:
        return Exam(self.settings, seed, self.slots)

    def specs(self) -> list[SpecCopy]:
        return list(self.exam("").specs())

    @property
    def points(self) -> float:
        return sum(slot.points or 0 for slot in self.slots)

    def stored(self, connection: sa.Connection) -> dict[str, Any]:
        slots = [
            vars(slot) | {"pool": [store_spec(connection, spec) for spec in slot.pool]} for slot in self.slots
        ]
        return vars(self) | {"settings": self.settings.to_json(), "slots": slots}

    @classmethod
    def load(cls, connection: sa.Connection, data: dict[str, Any]) -> "Plan":
        specs = stored_specs(connection, {digest for slot in data["slots"] for digest in slot["pool"]})
        slots = tuple(
            Slot(tuple(specs[d] for d in slot["pool"]), slot["points"], slot["drawn"])
            for slot in data["slots"]
        )
        return replace(cls(**data), settings=Settings.from_json(data["settings"]), slots=slots)


def exam_files(bank: Bank) -> dict[str, str]:
    """The titles of the exams in the instructors' folders, by id."""
    found = {}
    for folder in reversed(bank.own_folders):
        for path in spec_files(folder):
            try:
                if is_exam(document := load_file(path)):
                    found[path.relative_to(folder).with_suffix("").as_posix()] = str(
                        document.data.get("title")
                    )
            except ApsidesError:
                continue
    return found


def from_exam(bank: Bank, id: str) -> tuple[Settings, tuple[Slot, ...]]:
    """Its seed is not used, so an exam on paper and in the LMS have different numbers."""
    exam = read_exam(bank.path_of(id), bank)
    return exam.settings, tuple(map(_with_points, exam.slots))


def from_problems(bank: Bank, ids: list[str]) -> tuple[Slot, ...]:
    return tuple(_with_points(Slot((bank.by_id(id),), None)) for id in ids)


def _with_points(slot: Slot) -> Slot:
    return replace(slot, points=slot.points or problem_of(slot.pool[0]).variant(0).points)
