"""What a folder of results remembers, so that grading again moves no mark in silence."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...errors import ApsidesError
from ...wording import listed
from ..people.person import canonical
from .gradebook import DECIMALS_IN_FILES, Change, GradebookRow
from .grading import Graded, Sources

Marks = Mapping[str, Mapping[str, float | None]]  # by student, then by item; None where it waits
_OPTIONS = ("counts", "id_column", "version_column", "dates", "column")


def marks_of(graded: Graded) -> Marks:
    """The points of those who sat the exam, as the gradebook gives them."""
    marks = {}
    for marked in graded.sat:
        row = marked.row
        marks[canonical(marked.work.student.id)] = {
            **row.rounded(DECIMALS_IN_FILES),
            **dict.fromkeys(row.waiting),
        }
    return marks


def _who_sat(graded: Graded) -> set[str]:
    return {canonical(marked.work.student.id) for marked in graded.sat}


def _without_responses(graded: Graded) -> list[str]:
    """Those whose marks were all given by hand."""
    return [canonical(marked.work.student.id) for marked in graded.sat if not marked.work.asked]


def _only_scanned(graded: Graded) -> list[str]:
    """Those of whom nothing came but their paper."""
    papers = [marked.work for marked in graded.sat]
    return [canonical(work.student.id) for work in papers if work.scanned_as and not work.asked]


def notes_on_papers_gone(memory: Mapping[str, Any], graded: Graded) -> list[str]:
    """A person has taken their name off a copy, or set its pages aside."""
    gone = sorted(set(memory.get("only_scanned", [])) - _who_sat(graded))
    return [f"No scanned paper belongs to {listed(gone)} any longer, so they have no marks."] if gone else []


def memory_of(graded: Graded) -> dict[str, Any]:
    """The options and the marks of this run, to store with its results."""
    sources = graded.sources
    options = {name: getattr(sources, name) for name in _OPTIONS}
    gradebooks = [str(path.resolve()) for path in sources.gradebooks]
    return options | {
        "gradebook": gradebooks,
        "rosters": [str(path.resolve()) for path in sources.rosters],
        "responses": [str(path.resolve()) for path in sources.responses],
        "desk_entries": graded.desk_entries,
        "marks": marks_of(graded),
        "only_by_hand": _without_responses(graded),
        "only_scanned": _only_scanned(graded),
    }


def as_before(sources: Sources, memory: Mapping[str, Any]) -> tuple[Sources, list[str]]:
    """The sources with each option that is left out as it was last time, and notes that say so."""
    kept = {}
    flags = []
    notes = []
    for name in _OPTIONS:
        if memory.get(name) and not getattr(sources, name):
            kept[name] = memory[name]
            flags.append(f"--{name.replace('_', '-')} {memory[name]}")
    if not sources.gradebooks:
        kept["gradebooks"] = []
        for path in _remembered_gradebooks(memory):
            if path.is_file():
                kept["gradebooks"].append(path)
                flags.append(f"--gradebook {path}")
            else:
                notes.append(f"{path} is gone, so there is no file to upload. Give --gradebook again.")
    if memory.get("rosters") and not sources.rosters:
        kept["rosters"] = [Path(path) for path in memory["rosters"]]
        flags += [f"--roster {path}" for path in memory["rosters"]]
    if flags:
        notes.append(f"As last time: {' '.join(flags)}")
    return replace(sources, **kept), notes


def _remembered_gradebooks(memory: Mapping[str, Any]) -> list[Path]:
    stored = memory.get("gradebook") or []
    if isinstance(stored, str):  # version 0.1.0 stored one path, and no list
        return [Path(stored)]
    return [Path(path) for path in stored]


def check_none_lost(memory: Mapping[str, Any], graded: Graded, folder: Path) -> None:
    """Refuse to write results that leave out a student who had marks, or the responses that earned them."""
    had_marks = set(memory.get("marks", {}))
    had_responses = had_marks - set(memory.get("only_by_hand", []))
    gone = had_marks - _who_sat(graded)
    if graded.sources.scans.rows:
        gone -= set(memory.get("only_scanned", []))
    if lost := sorted(gone | had_responses.intersection(_without_responses(graded))):
        raise ApsidesError(
            f"{folder} holds marks for {listed(lost, most=5)}, who have no answers here. "
            "Give all the response files together, choose another folder, or give --replace."
        )


def changes(before: Marks, graded: Graded) -> Iterator[Change]:
    """The students who had marks before, and have another for any item."""
    after = marks_of(graded) if before else {}
    for marked in graded.sat:
        student = marked.work.student
        id = canonical(student.id)
        if id not in before:
            continue
        change = Change(str(student), _row(before[id]), _row(after[id]))
        if change.moves_any_mark:
            yield change


def _row(marks: Mapping[str, float | None]) -> GradebookRow:
    points = {item: mark for item, mark in marks.items() if mark is not None}
    return GradebookRow(points, waiting=[item for item in marks if item not in points])
