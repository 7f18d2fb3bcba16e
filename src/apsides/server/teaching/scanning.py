"""Uploading scans, repairing what could not be placed, and giving the papers back."""

import os
import shutil
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from secrets import token_hex
from typing import TYPE_CHECKING, Any

from flask import Blueprint, Response, request, send_file
from werkzeug.datastructures import FileStorage
from werkzeug.exceptions import BadRequest, Conflict, NotFound

from ...errors import ApsidesError
from ...exams.folders import Manifest
from ...exams.marks.desk.log import DESK_LOG
from ...exams.marks.desk.marks_file import MARKS_FILE
from ...exams.people.person import Person, canonical
from ...exams.scans.log import ScanLog
from ...parallel import Progress
from ...wording import counted, listed, quoted
from ..guards import MOST_SCAN_BYTES
from ..site import see
from . import jobs, marking_runs
from .access import own_exam, teacher
from .downloads import zipped
from .frame import EXAM, exam_page
from .handing_out import roster_of
from .workspace import ExamFiles, safe_name

if TYPE_CHECKING:
    from ...exams.scans.pile import ScannedPile

_ARRIVED = "scans"  # in the class's folder: uploads that are not yet in the pile, each in a folder of its own
_SHOWN_AT_ONCE = 12

routes = Blueprint("scanning", __name__, url_prefix=f"{EXAM}/scans")


@routes.get("")
def scans(owner: str, name: str) -> Response:
    return _page(own_exam(owner, name))


def _page(exam: ExamFiles, error: str = "") -> Response:
    pile = exam.pile()
    if pile is None:
        return exam_page(exam, "scans", "scans-none", built=exam.built())
    from ...exams.scans.report import repair_line

    lacking = defaultdict(list)
    absent = {}
    for page in pile.missing():
        who = f"{page.name} ({page.student})" if page.name else page.student
        if page.is_absent:
            absent[page.student] = who
        else:
            lacking[who].append(page)
    return exam_page(
        exam,
        "scans",
        "scans",
        400 if error else 200,
        pile=pile,
        placed=sum(len(pile.pages_of(student.id)) for student in pile.students()),
        names=_names(exam, pile),
        lacking=lacking,
        absent=list(absent.values()),
        is_unfinished=bool(_arrived(exam) or pile.unread()),
        repairs={number: repair_line(number, repair) for number, repair in pile.repairs().items()},
        shown_at_once=_SHOWN_AT_ONCE,
        scan_megabytes=MOST_SCAN_BYTES // 10**6,
        has_new_answers=marking_runs.has_new_answers(exam),
        outcome=jobs.just_finished(exam),
        error=error,
        typed=request.form,
    )


def _class_list(exam: ExamFiles) -> list[Person]:
    """Those for whom papers were made, or for unnamed papers those on an uploaded roster."""
    built = exam.built()
    if built and not built.by_version:
        return [paper.owner for paper in built.papers]
    with suppress(ApsidesError):  # Hand out shows its fault
        return list(roster_of(exam).students)
    return []


def _names(exam: ExamFiles, pile: "ScannedPile") -> dict[str, str]:
    """Of the students that are known, by id."""
    on_roster = {student.id: student.name for student in _class_list(exam)}
    return on_roster | {student.id: student.name for student in pile.students()}


def _pile(exam: ExamFiles) -> "ScannedPile":
    pile = exam.pile()
    if pile is None:
        raise Conflict("This exam has no papers with codes, so it cannot be scanned.")
    return pile


@routes.post("/upload")
def upload(owner: str, name: str) -> Any:
    """With no file, it goes on with what a stopped server left."""
    exam = own_exam(owner, name)
    pile = _pile(exam)
    try:
        _keep(exam, [file for file in request.files.getlist("file") if file.filename])
    except ApsidesError as error:
        return _page(exam, str(error))

    def work(progress: Progress) -> jobs.Outcome:
        paths = _arrived(exam)
        report = pile.take_in(paths, progress)
        for path in paths:  # the pile has kept each original
            shutil.rmtree(path.parent)
        notes = [f"Taken in before: {listed(report.known_files)}."] if report.known_files else []
        return {"done": f"Read {counted(len(report.pages), 'page')}.", "notes": notes}

    return jobs.start(exam, "Reading the scans", "scans", work)


def _keep(exam: ExamFiles, files: list[FileStorage]) -> None:
    """On the disk, before the upload is acknowledged. If any file is refused, none is kept."""
    from ...exams.scans.intake import page_counts

    folders = [exam.class_folder / _ARRIVED / f".{token_hex(8)}" for _ in files]
    try:
        page_counts([_saved(file, folder) for file, folder in zip(files, folders, strict=True)])
        for folder in folders:
            folder.rename(folder.with_name(folder.name.removeprefix(".")))
    except OSError as error:
        raise ApsidesError(f"The files cannot be stored: {error.strerror}.") from None
    finally:
        for folder in folders:
            shutil.rmtree(folder, ignore_errors=True)


def _saved(file: FileStorage, folder: Path) -> Path:
    folder.mkdir(parents=True)
    path = folder / safe_name(file.filename or "")
    with path.open("wb") as stored:
        file.save(stored)
        stored.flush()
        os.fsync(stored.fileno())
    return path


def _arrived(exam: ExamFiles) -> list[Path]:
    return [path for folder in exam.uploads(_ARRIVED) for path in folder.iterdir()]


@routes.get("/picture")
def picture(owner: str, name: str) -> Response:
    """A page, or the name box of a copy that has no student yet."""
    pile = _pile(own_exam(owner, name))
    with suppress(ApsidesError):
        if "copy" in request.args:
            return Response(pile.name_crop(request.args["copy"]), mimetype="image/jpeg")
        return send_file(pile.image(request.args.get("page", "")).resolve(), "image/jpeg", max_age=0)
    raise NotFound("There is no such picture.")


@routes.post("/repair")
def repair(owner: str, name: str) -> Any:
    exam = own_exam(owner, name)
    try:
        _repair(exam, _pile(exam), teacher().name)
    except ApsidesError as error:
        return _page(exam, exam.workspace.without_folder(str(error)))
    return see(f"{exam.url}/scans#to-repair")


def _repair(exam: ExamFiles, pile: "ScannedPile", by: str) -> None:
    form = request.form
    page = form.get("page", "")
    match form.get("action"):
        case "place":
            number = form.get("number", 0, type=int)
            pile.place(page, form.get("copy", ""), number, by, form.get("turn", 0, type=int))
        case "attach":
            pile.attach(page, form.get("student", ""), by)
        case "prefer":
            pile.prefer(page, by)
        case "discard":
            pile.discard(page, by)
        case "name":
            _name_copies(exam, pile, by)
        case "undo":
            pile.undo(form.get("number", -1, type=int), by)
        case _:
            raise BadRequest("There is no such action.")


def _name_copies(exam: ExamFiles, pile: "ScannedPile", by: str) -> None:
    """All whose id is filled in. One that is refused does not hold up the others."""
    roster = _class_list(exam)
    known = {canonical(student.id) for student in pile.students()}
    faults = []
    for copy in request.form.getlist("copy"):
        id = request.form.get(f"student-{copy}", "").strip()
        name = request.form.get(f"name-{copy}", "").strip()
        owners = [person for person in roster if canonical(id) in map(canonical, person.ids.values())]
        try:
            if id and len(owners) == 1:
                pile.name_copy(copy, owners[0].id, owners[0].name, by)
            elif id and roster and not name and canonical(id) not in known:
                raise ApsidesError(
                    f"No student on the roster has the id {quoted(id)}. Check it, or give their name too."
                )
            elif id:
                pile.name_copy(copy, id, name, by)
        except ApsidesError as error:
            faults.append(f"Copy {copy}: {error}")
    if faults:
        raise ApsidesError("\n".join(faults))


# Giving the papers back


def _returned_folder(exam: ExamFiles) -> Path:
    return exam.path.with_name(f"{exam.name}-returned")


@routes.post("/return")
def give_back(owner: str, name: str) -> Any:
    from ...exams.scans import giving_back

    exam = own_exam(owner, name)
    if marking_runs.has_new_answers(exam):
        raise Conflict(
            "There are pages or answers that have not been taken in yet. Do that under Mark first."
        )
    solutions = "solutions" in request.form

    def work(progress: Progress) -> jobs.Outcome:
        given = giving_back.give_back(
            exam.built_folder,
            exam.results_folder,
            _returned_folder(exam),
            solutions=solutions,
            progress=progress,
        )
        return {"notes": [exam.workspace.without_folder(note) for note in given.notes]}

    return jobs.start(exam, "Making the marked papers", "results", work)


def has_returned_papers(exam: ExamFiles) -> bool:
    """Whether there are any, and no mark or page has changed since they were made."""
    made = _returned_folder(exam) / Manifest.name("return")
    if not made.exists():
        return False
    sources = [
        exam.results_folder / MARKS_FILE,
        exam.results_folder / DESK_LOG,
        ScanLog(exam.built_folder).path,
    ]
    return all(path.stat().st_mtime_ns <= made.stat().st_mtime_ns for path in sources if path.exists())


@routes.get("/returned.zip")
def returned(owner: str, name: str) -> Response:
    exam = own_exam(owner, name)
    if not has_returned_papers(exam):
        raise Conflict("The marks have changed since these were made. Make them again under Results.")
    return zipped(_returned_folder(exam), f"{exam.name}-marked-papers.zip")
