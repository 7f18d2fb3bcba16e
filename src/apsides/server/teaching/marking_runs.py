"""Running `grade` from the pages, and knowing when its results are out of date."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

from flask import request

from ...exams.folders import Manifest
from ...exams.marks.by_hand import BY_HAND
from ...exams.marks.decision_files import OVERRIDES, REVIEW
from ...exams.marks.grading import Graded, Sources
from ...exams.marks.rulings import RULINGS
from ...exams.marks.workflow import grade_into
from ...exams.responses.counting import Counts
from ...exams.scans.log import ScanLog
from ...parallel import Progress
from ...spreadsheets.times import DateOrder
from ..sitting.gathering import gather
from . import jobs
from .access import teacher
from .workspace import ExamFiles, FileVersion, version_of

_MOST_RUNS = 3


def memory(exam: ExamFiles) -> dict[str, Any]:
    """The options and files of the last run, whether the pages or the command made it."""
    return Manifest.read(exam.results_folder, "grade").memory


def response_files(exam: ExamFiles) -> list[Path]:
    """Any that the command was given, and then those that came through the pages."""
    given = [Path(path) for path in memory(exam).get("responses", [])]
    elsewhere = [
        path for path in given if path.is_file() and not path.is_relative_to(exam.class_folder.resolve())
    ]
    return elsewhere + exam.uploads("responses")


def sources_in_form(exam: ExamFiles) -> Sources:
    """An option that is left empty stays as it was last time."""

    def option(name: str, *allowed: str) -> str | None:
        value = request.form.get(name, "").strip()
        return value if value and (not allowed or value in allowed) else None

    return Sources(
        responses=(),
        counts=cast(Counts | None, option("counts", "first", "last")),
        id_column=option("id_column"),
        version_column=option("version_column"),
        dates=cast(DateOrder | None, option("dates", "day-first", "month-first")),
        encoding=option("encoding"),
        column=option("column"),
        drop=request.form.getlist("drop"),
        full_marks=request.form.getlist("full_marks"),
        upload_partial="upload_partial" in request.form,
    )


def with_files(exam: ExamFiles, options: Sources) -> Sources:
    gather(exam)
    return replace(
        options,
        responses=response_files(exam),
        marks=exam.uploads("marks"),
        gradebooks=exam.uploads("gradebook"),
    )


def start(exam: ExamFiles, step: str) -> Any:
    """Mark the class with the form's options, and then go to the page `step`."""
    options = sources_in_form(exam)
    may_erase = "replace" in request.form

    def work(progress: Progress) -> jobs.Outcome:
        for _ in range(_MOST_RUNS):  # a file may arrive while the class is marked
            sources = with_files(exam, options)
            before = _versions_of_files(exam)
            graded = grade_into(
                exam.results_folder, exam.built_folder, sources, replace_files=may_erase, progress=progress
            )
            if before == _versions_of_files(exam):
                break
        return account_of(exam, graded)

    return jobs.start(exam, "Marking the class", step, work)


def account_of(exam: ExamFiles, graded: Graded) -> jobs.Outcome:
    """What the command would have printed."""
    tidy = exam.workspace.without_folder
    unmatched = [f"Not marked: {row}" for row in graded.unmatched]
    return {
        "readings": [tidy(reading) for reading in graded.readings],
        "notes": [tidy(note) for note in [*unmatched, *graded.notes]],
    }


def outcome(exam: ExamFiles) -> jobs.Outcome:
    """For the instructor alone, since the notes name students."""
    return jobs.just_finished(exam) if teacher().owns(exam) else {}


def _versions_of_files(exam: ExamFiles) -> list[FileVersion]:
    uploads = [*response_files(exam), *exam.uploads("marks"), *exam.uploads("gradebook")]
    return [version_of(path) for path in [*uploads, ScanLog(exam.built_folder).path] if path.exists()]


def _is_newer_than_results(exam: ExamFiles, paths: Iterable[Path]) -> bool:
    manifest = exam.results_folder / Manifest.name("grade")
    marked_at = manifest.stat().st_mtime_ns if manifest.exists() else 0
    return any(path.stat().st_mtime_ns > marked_at for path in paths if path.exists())


def has_new_answers(exam: ExamFiles) -> bool:
    """Whether any answer or any file of marks has come or gone since the class was last marked."""
    job = jobs.latest(exam)
    if exam.built() is None:
        return False
    if job is None or job.state != "running":
        gather(exam)
    responses = response_files(exam)
    if [str(path.resolve()) for path in responses] != memory(exam).get("responses", []):
        return True
    by_instructor = [exam.results_folder / name for name in (OVERRIDES, REVIEW, BY_HAND, RULINGS)]
    scans = ScanLog(exam.built_folder).path
    return _is_newer_than_results(exam, [*responses, *exam.uploads("marks"), *by_instructor, scans])


def are_files_out_of_date(exam: ExamFiles) -> bool:
    """Whether the gradebook, the report or the upload would differ if they were written now."""
    marked = exam.marked()
    if marked is None or has_new_answers(exam):
        return True
    has_new_decisions = len(marked.log.entries) != memory(exam).get("desk_entries", 0)
    return has_new_decisions or _is_newer_than_results(exam, exam.uploads("gradebook"))
