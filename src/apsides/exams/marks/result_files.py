"""The files that `grade` writes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import fmean, median, pstdev

from ...parallel import meanwhile
from ...rendering.sheet import fill_template
from ...spreadsheets.cells import Cell
from ...spreadsheets.delimited import csv_bytes
from ..folders import Results, file_stem
from .by_hand import BY_HAND
from .coincidences import coincidences
from .desk.marks_file import MARKS_FILE, marks_bytes
from .feedback import drawing_files, feedback
from .gradebook import DECIMALS_IN_FILES
from .grading import ClassMarks, Graded
from .rulings import RULINGS
from .statistics import distribution, item_statistics, reliability
from .upload import fill_gradebooks

_MANY_ROWS = 100


def write_results(graded: Graded, results: Results) -> None:
    """Adds to the notes whatever filling the gradebook and reading the statistics brings up."""
    rows = list(gradebook_rows(graded))
    results.add("gradebook.csv", csv_bytes(rows))
    with meanwhile(lambda: _slow_files(graded, rows), is_long=len(rows) > _MANY_ROWS) as slow_files:
        _write_other_results(graded, results)
        for name, data in slow_files().items():
            results.add(name, data)


def _slow_files(graded: Graded, rows: Sequence[Sequence[Cell]]) -> dict[str, bytes]:
    from ...spreadsheets.workbooks import workbook_bytes

    return {"gradebook.xlsx": workbook_bytes(rows), MARKS_FILE: marks_bytes(graded.before_desk)}


def _write_other_results(graded: Graded, results: Results) -> None:
    uploads = fill_gradebooks(graded.sources, graded.marked, graded.built.settings.title)
    for name, data in uploads.files.items():
        results.add(name, data)
    graded.readings.extend(uploads.readings)
    graded.notes.extend(uploads.notes)
    for each in graded.sat:
        results.add(f"feedback/{file_stem(each.work.student.id)}.txt", feedback(graded.built, each).encode())
        for name, picture in drawing_files(each).items():
            results.add(f"feedback/{name}", picture)
    for name, data in graded.decisions.contents(graded.marked).items():
        results.add(name, data)
    if graded.by_hand.columns or (results.folder / BY_HAND).exists():
        results.add(BY_HAND, graded.by_hand.to_bytes(graded.built, graded.marked))
    if graded.rulings.entries or (results.folder / RULINGS).exists():
        results.add(RULINGS, graded.rulings.to_bytes())
    if graded.unmatched:
        results.add("unmatched.csv", csv_bytes(_unmatched_rows(graded), encoding="utf-8-sig"))
    results.add("report.html", _report(graded, graded.sources.templates).encode())


def gradebook_rows(graded: ClassMarks) -> Iterator[Sequence[Cell]]:
    """The headings, and a row for each student. An absent student's cells are empty, and so are those that wait."""
    items = graded.built.items()
    # A part of a drawn problem is dropped from some papers only.
    maxima_differ = len({round(paper.out_of, DECIMALS_IN_FILES) for paper in graded.sat}) > 1
    headings = ["student", "name", *items, "total"]
    if maxima_differ:
        headings.append("out_of")
    yield headings
    for marked in graded.marked:
        student = marked.work.student
        row = marked.row
        points = row.rounded(DECIMALS_IN_FILES)
        cells: list[Cell] = [student.id, student.name, *map(points.get, items), row.grade(DECIMALS_IN_FILES)]
        if maxima_differ:
            cells.append(round(marked.out_of, DECIMALS_IN_FILES) or None)
        yield cells


def _unmatched_rows(graded: Graded) -> Iterator[Sequence[Cell]]:
    """The rows that were not marked, each with the reason and all its answers."""
    answered = (item for row, _ in graded.unmatched for item in row.answers)
    items = list(dict.fromkeys([*graded.built.items(), *answered]))
    yield "place", "why", "student", "name", "version", *items
    for row, why in graded.unmatched:
        yield row.place, why, row.person.id, row.person.name, row.code, *map(row.answers.get, items)


def _report(graded: Graded, templates: Path | None) -> str:
    if templates and not graded.finished and (templates / "report.html").exists():
        graded.notes.append(
            "Nobody has a total yet, so the report does not use your template, which may need one."
        )
        templates = None
    return report(graded, graded.notes, templates, graded.readings)


def report(
    graded: ClassMarks, notes: list[str], templates: Path | None = None, readings: Sequence[str] = ()
) -> str:
    """The page of statistics. The names of its values are fixed, since instructors' own templates use them.

    Adds to the notes whatever the statistics bring up.
    """
    sat = graded.sat
    settings = graded.built.settings
    finished = graded.finished
    totals = graded.totals
    items = item_statistics(sat)
    if suspect := [item.item for item in items if item.is_suspect]:
        notes.append(
            f"Hardly anyone, or mostly the weaker students, got {', '.join(suspect)}. Look at the key."
        )
    return fill_template(
        "report",
        "html",
        templates,
        exam=settings,
        students=len(sat),
        points=graded.out_of,
        finished=len(finished),
        mean=fmean(totals) if totals else None,
        median=median(totals) if totals else None,
        deviation=pstdev(totals) if totals else None,
        reliability=reliability(finished),
        distribution=distribution(finished),
        parts=items,
        unreadable=graded.unreadable,
        pending=graded.pending,
        waiting=Counter(mark.item for paper in sat for mark in paper.waiting),
        coincidences=coincidences(settings, graded.marked),
        readings=readings,
        notes=notes,
        is_from_files=isinstance(graded, Graded),
    )
