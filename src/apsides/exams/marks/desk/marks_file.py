"""`marks.json`: each answer and its mark before the desk, so that the desk need not mark a class again."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ....errors import ApsidesError
from ....grading.verdict import LineVerdict
from ...people.person import canonical
from ..items import ItemMark, OnScan
from ..marking import Marked

MARKS_FILE = "marks.json"
_FORMAT = 1


class Sitter(NamedTuple):
    """A student of the class, and the version code of their paper."""

    id: str
    name: str
    version: str


class StoredMarks(NamedTuple):
    """Both are by canonical id. Only those who handed anything in have marks."""

    students: dict[str, Sitter]
    marks: dict[str, list[ItemMark]]


def marks_bytes(papers: Sequence[Marked]) -> bytes:
    students = []
    for paper in papers:
        student = paper.work.student
        sitter = Sitter(student.id, student.name, paper.work.paper.code)
        students.append(sitter._asdict() | {"marks": list(map(_to_json, paper.marks))})
    return json.dumps({"format": _FORMAT, "students": students}).encode()


def _to_json(mark: ItemMark) -> dict[str, Any]:
    """Without any drawing, which is made again from the response."""
    fields = mark._replace(drawing=None)._asdict()
    defaults = ItemMark._field_defaults
    return {name: value for name, value in fields.items() if name not in defaults or value != defaults[name]}


def read_marks(folder: Path) -> StoredMarks:
    stored = StoredMarks({}, {})
    path = folder / MARKS_FILE
    try:
        data = json.loads(path.read_bytes())
        if data["format"] != _FORMAT:
            raise ValueError
        for student in data["students"]:
            id = canonical(student["id"])
            stored.students[id] = Sitter(student["id"], student["name"], student["version"])
            if student["marks"]:
                stored.marks[id] = list(map(_from_json, student["marks"]))
    except (ValueError, LookupError, TypeError):
        raise ApsidesError(
            f"{path.name} is damaged, or is from a newer apsides. Mark the class again."
        ) from None
    return stored


def _from_json(data: dict[str, Any]) -> ItemMark:
    lines = tuple(LineVerdict(*line) for line in data.get("lines", ()))
    scan = OnScan(*data["scan"]) if "scan" in data else None
    return ItemMark(**data)._replace(
        lines=lines, scan=scan, rubric_shares=tuple(data.get("rubric_shares", ()))
    )
