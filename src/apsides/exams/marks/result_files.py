"""The files that `grade` writes."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import fmean, median, pstdev

from ...rendering.sheet import fill_template
from ...specs.part_labels import printed_label
from ...spreadsheets.cells import Cell, number_text
from ...spreadsheets.delimited import csv_bytes
from ..folders import Results, file_stem
from ..record import BuiltExam, problem_number
from .coincidences import coincidences
from .gradebook import DECIMALS_IN_FILES
from .grading import Graded, Sources
from .marking import Marked
from .statistics import distribution, item_statistics, reliability
from .upload import fill_gradebooks


def write_results(graded: Graded, sources: Sources, results: Results) -> None:
    """Adds to the notes whatever filling the gradebook and reading the statistics brings up."""
    from ...spreadsheets.workbooks import workbook_bytes

    rows = list(_gradebook_rows(graded))
    results.add("gradebook.csv", csv_bytes(rows))
    results.add("gradebook.xlsx", workbook_bytes(rows))
    uploads = fill_gradebooks(sources, graded.marked, graded.built.settings.title)
    for name, data in uploads.files.items():
        results.add(name, data)
    graded.readings.extend(uploads.readings)
    graded.notes.extend(uploads.notes)
    for each in graded.sat:
        results.add(f"feedback/{file_stem(each.work.student.id)}.txt", _feedback(graded.built, each).encode())
    for name, data in graded.decisions.contents(graded.marked).items():
        results.add(name, data)
    if graded.unmatched:
        results.add("unmatched.csv", csv_bytes(_unmatched_rows(graded), encoding="utf-8-sig"))
    results.add("report.html", _report(graded, sources.templates).encode())


def _gradebook_rows(graded: Graded) -> Iterator[Sequence[Cell]]:
    """The headings, and a row for each student. An absent student's cells are empty."""
    items = graded.built.items()
    yield "student", "name", *items, "total"
    for marked in graded.marked:
        student = marked.work.student
        row = marked.row
        points = row.rounded(DECIMALS_IN_FILES)
        yield student.id, student.name, *map(points.get, items), row.grade(DECIMALS_IN_FILES)


def _unmatched_rows(graded: Graded) -> Iterator[Sequence[Cell]]:
    """The rows that were not marked, each with the reason and all its answers."""
    answered = (item for row, _ in graded.unmatched for item in row.answers)
    items = list(dict.fromkeys([*graded.built.items(), *answered]))
    yield "place", "why", "student", "name", "version", *items
    for row, why in graded.unmatched:
        yield row.place, why, row.person.id, row.person.name, row.code, *map(row.answers.get, items)


def _feedback(built: BuiltExam, marked: Marked) -> str:
    """What one student is told: their points, and the verdict on each answer."""

    def share(earned: float, points: float) -> str:
        return f"{number_text(round(earned, 2))} of {number_text(round(points, 2))}"

    work = marked.work
    lines = [built.settings.title, f"{work.student}, version {work.paper.code}"]
    lines.append(f"Total: {share(marked.total, work.paper.points)}")
    for mark, (item, question, key) in zip(marked.marks, work.paper.items(), strict=True):
        if key is question.keys[0]:
            lines += ["", f"{problem_number(item)}. {question.spec.title}"]
        lines.append(f"  {printed_label(key.part)} {share(mark.earned, mark.points)}")
        if mark.response:
            wrote = f"      You wrote: {' '.join(mark.response.split())}"
            if mark.read_as and mark.read_as != mark.response:
                wrote += f"    (read as {mark.read_as})"
            lines.append(wrote)
        lines.append(f"      {mark.message}")
    return "\n".join(lines) + "\n"


def _report(graded: Graded, templates: Path | None) -> str:
    """The page of statistics. The names of its values are fixed, since instructors' own templates use them."""
    sat = graded.sat
    settings = graded.built.settings
    totals = [each.total for each in sat]
    items = item_statistics(sat)
    if suspect := [item.item for item in items if item.is_suspect]:
        graded.notes.append(
            f"Hardly anyone, or mostly the weaker students, got {', '.join(suspect)}. Look at the key."
        )
    return fill_template(
        "report",
        "html",
        templates,
        exam=settings,
        students=len(sat),
        points=graded.out_of,
        mean=fmean(totals),
        median=median(totals),
        deviation=pstdev(totals),
        reliability=reliability(sat),
        distribution=distribution(sat),
        parts=items,
        unreadable=graded.unreadable,
        coincidences=coincidences(settings, graded.marked),
        readings=graded.readings,
        notes=graded.notes,
    )
