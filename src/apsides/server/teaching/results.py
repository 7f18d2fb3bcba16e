"""The gradebook, the statistics, the LMS's upload, and regrading."""

from dataclasses import replace
from pathlib import Path
from statistics import fmean, median
from typing import Any, NamedTuple

from flask import Blueprint, Response, request, send_file
from werkzeug.exceptions import Conflict, NotFound

from ...exams.marks.desk.marked_class import MarkedClass
from ...exams.marks.desk.marks_file import Sitter
from ...exams.marks.gradebook import GradebookRow
from ...exams.marks.rulings import RULINGS, Rulings
from ...exams.marks.statistics import tenths
from ...exams.marks.workflow import regrade_into
from ...parallel import Progress
from ..attempts import identifier
from ..site import see
from . import jobs, marking_runs, scanning
from .access import own_exam
from .desk_view import DeskPlace
from .downloads import zipped
from .frame import EXAM, exam_page, keep_uploads, set_aside
from .workspace import ExamFiles, write_whole

# The report is one file with its own style sheet. It may do nothing else.
_REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'"
_UPLOADS = {"responses": "collect", "marks": "collect", "gradebook": "results"}  # each kind, and its page

routes = Blueprint("results", __name__, url_prefix=EXAM)


class GradebookLine(NamedTuple):
    student: Sitter
    row: GradebookRow
    out_of: float


@routes.get("/results")
def results(owner: str, name: str) -> Response:
    exam = own_exam(owner, name)
    marked = exam.marked()
    if marked is None:
        return exam_page(exam, "results", "results-none", has_new_answers=marking_runs.has_new_answers(exam))
    lines = _gradebook(marked)
    finished = [line for line in lines if line.row.has_grade and not line.row.waiting]
    out_of = max(line.out_of for line in lines)
    shares = [line.row.total / line.out_of for line in finished]
    return exam_page(
        exam,
        "results",
        "results",
        lines=lines,
        items=marked.built.items(),
        parts=[marked.progress(part) for part in marked.answers],
        place=DeskPlace,
        sat=sum(line.row.has_grade for line in lines),
        finished=len(finished),
        out_of=out_of,
        mean=fmean(shares) * out_of if shares else None,
        median=median(shares) * out_of if shares else None,
        distribution=tenths(shares),
        is_out_of_date=marking_runs.are_files_out_of_date(exam),
        has_new_answers=marking_runs.has_new_answers(exam),
        gradebooks=exam.uploads("gradebook"),
        files=_result_files(exam),
        rulings=_rulings(exam).entries,
        has_scans=any(marks[0].scan for marks in marked.stored.marks.values()),
        has_returned_papers=scanning.has_returned_papers(exam),
        column=marking_runs.memory(exam).get("column") or "",
        outcome=marking_runs.outcome(exam),
    )


def _gradebook(marked: MarkedClass) -> list[GradebookLine]:
    lines = []
    for student, sitter in marked.stored.students.items():
        marks = marked.marks_of(student)
        lines.append(GradebookLine(sitter, GradebookRow.by_item(marks), sum(mark.points for mark in marks)))
    return lines


def _result_files(exam: ExamFiles) -> dict[str, Path]:
    """Those that may be downloaded, by name."""
    folder = exam.results_folder
    paths = [
        *sorted(folder.glob("upload-*")),
        *(folder / name for name in ("gradebook.xlsx", "gradebook.csv")),
    ]
    return {path.name: path for path in [*paths, folder / "unmatched.csv"] if path.is_file()}


def _rulings(exam: ExamFiles) -> Rulings:
    path = exam.results_folder / RULINGS
    return Rulings.read(path if path.exists() else None, None)


@routes.post("/uploads/<kind>")
def upload(owner: str, name: str, kind: str) -> Any:
    """Take in a file of responses, of points or of the LMS's gradebook, and mark the class with it."""
    exam = own_exam(owner, name)
    if kind not in _UPLOADS:
        raise NotFound
    if "remove" in request.form:
        set_aside(exam, kind, request.form["remove"])
        return see(f"{exam.url}/{_UPLOADS[kind]}")
    keep_uploads(exam, kind)
    return marking_runs.start(exam, "results" if kind == "gradebook" else "desk")


@routes.post("/results/update")
def update(owner: str, name: str) -> Any:
    """Mark the class again, with any part that the form drops or gives to everyone."""
    exam = own_exam(owner, name)
    if "lift" in request.form:
        rulings = _rulings(exam)
        kept = [entry for entry in rulings.entries if entry.target != request.form["lift"]]
        write_whole(exam.results_folder / RULINGS, replace(rulings, entries=kept).to_bytes())
    return marking_runs.start(exam, "desk" if request.form.get("then") == "desk" else "results")


@routes.get("/results/files/<file>")
def download(owner: str, name: str, file: str) -> Response:
    exam = own_exam(owner, name)
    if marking_runs.are_files_out_of_date(exam):
        raise Conflict("The marks have changed since this file was written. Update the files under Results.")
    if file == "feedback.zip":
        return zipped(exam.results_folder / "feedback", f"{exam.name}-feedback.zip")
    if file == "report.html":
        response = send_file(exam.results_folder / file, max_age=0)
        response.headers["Content-Security-Policy"] = _REPORT_POLICY
        return response
    if file not in _result_files(exam):
        raise NotFound("There is no such file.")
    return send_file(_result_files(exam)[file], as_attachment=True, max_age=0)


@routes.post("/results/regrade")
def regrade(owner: str, name: str) -> Any:
    """Show whose marks today's exam file would change. With `apply`, change them, if it is still the same file."""
    exam = own_exam(owner, name)
    options = marking_runs.sources_in_form(exam)
    plan = exam.read()
    stamp = identifier(plan.settings.to_json(), [(slot.points, *slot.pool) for slot in plan.slots])
    is_applied = "apply" in request.form
    if is_applied and request.form["apply"] != stamp:
        raise Conflict("The exam has been edited since that list was made. Ask for the list again.")

    def work(progress: Progress) -> jobs.Outcome:
        sources = marking_runs.with_files(exam, options)
        done = regrade_into(
            exam.results_folder, exam.built_folder, plan, sources, apply=is_applied, progress=progress
        )
        changes = {"changes": list(map(str, done.changes)), "stamp": stamp, "is_applied": is_applied}
        return marking_runs.account_of(exam, done.graded) | changes

    return jobs.start(exam, "Regrading", "results", work)
