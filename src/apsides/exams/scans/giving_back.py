"""For each student, a PDF of their own scanned pages, with the marks and comments beside them."""

from dataclasses import replace
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import ApsidesError
from ...parallel import Progress, silent
from ...rendering.pdf import opened_pdf, saved, typst_pdf
from ...rendering.sheet import fill_template
from ...wording import listed
from ..folders import Manifest, Results, file_stem
from ..marks.desk.log import DeskLog
from ..marks.desk.marked_class import MarkedClass
from ..marks.desk.marks_file import MARKS_FILE, Sitter, read_marks
from ..marks.feedback import total_text
from ..papers.boxes import MILLIMETRES_IN_A_POINT
from ..papers.making import PaperPlan, Printing, check_keys_as_printed, make_paper
from ..people.person import Person, canonical
from ..record import BuiltExam, read_built_exam
from .pages import ScannedStudent
from .pile import ScannedPile
from .returned_paper import ReturnedPaper, ReturnedSide, missing_text, note_on, side_of

_COLUMN = 62  # millimetres that are added at the right of a scan, so that no mark covers any writing


class NothingToReturn(ApsidesError):
    """A student has no scanned paper, or no marks for it."""


class GivenBack(NamedTuple):
    files: list[Path]
    notes: list[str]


def returned_pdf(marked: MarkedClass, pile: ScannedPile, student: str, *, solutions: bool = False) -> bytes:
    """A summary, the student's pages, and if wanted their worked solutions. `student` is their id."""
    paper = _returned_paper(marked, pile, student)
    with opened_pdf(typst_pdf(fill_template("returned", "typst", paper=paper, column=_COLUMN))) as document:
        summary_pages = len(document) - len(paper.sides)
        for index, side in enumerate(paper.sides, summary_pages):
            _put_scan(document, document[index], side)
        if solutions:
            sitter = marked.stored.students[canonical(student)]
            with opened_pdf(_solutions_pdf(marked.built, pile.folder, sitter)) as worked:
                document.import_pages(worked)
        return saved(document)


def give_back(
    built_folder: Path,
    marks_folder: Path,
    output: Path,
    *,
    solutions: bool = False,
    replace_files: bool = False,
    progress: Progress = silent,
) -> GivenBack:
    """Write a PDF for each student whose paper was scanned and graded."""
    marked = _marked_class(built_folder, marks_folder)
    pile = ScannedPile(built_folder)
    students = pile.students()
    if not students:
        raise ApsidesError(f"{built_folder}: no student has scanned pages yet. Run `apsides scan` first.")
    files = []
    returned = []
    notes = []
    with Results(output, "return", marked.built.id, replace=replace_files) as results:
        for done, student in enumerate(students, 1):
            try:
                pdf = returned_pdf(marked, pile, student.id, solutions=solutions)
            except NothingToReturn as error:
                notes.append(str(error))
            else:
                name = f"{file_stem(student.id)}.pdf"
                results.add(name, pdf)
                files.append(output / name)
                returned.append(student.id)
            progress("Papers", done, len(students))
        if not files:
            raise ApsidesError(f"There is nothing to give back. {notes[0]}")
        results.finish()
    return GivenBack(files, notes + _class_notes(marked, pile, returned))


def _marked_class(built_folder: Path, marks_folder: Path) -> MarkedClass:
    built = read_built_exam(built_folder)
    if not (marks_folder / MARKS_FILE).is_file():
        raise ApsidesError(
            f"{marks_folder}: there is no {MARKS_FILE} here. Give the folder that `apsides grade` wrote."
        )
    if Manifest.read(marks_folder, "grade").exam not in (None, built.id):
        raise ApsidesError(f"{marks_folder} holds the marks of another exam than {built_folder}.")
    return MarkedClass(built, read_marks(marks_folder), DeskLog(marks_folder, built.id).catch_up())


def _class_notes(marked: MarkedClass, pile: ScannedPile, returned: list[str]) -> list[str]:
    """What the instructor should know before the files go out."""
    notes = []
    if waiting := [student for student in returned if marked.row_of(student).waiting]:
        notes.append(f"These have parts still to be marked, so their PDFs have no total: {listed(waiting)}.")
    with_gaps = {page.student for page in pile.missing()}
    if incomplete := [student for student in returned if student in with_gaps]:
        notes.append(f"These have pages that were not scanned, and their PDFs say so: {listed(incomplete)}.")
    scanned = {canonical(student.id) for student in pile.students()}
    if unscanned := [marked.stored.students[id].id for id in marked.stored.marks if id not in scanned]:
        notes.append(f"These have marks but no scanned pages, so they get no PDF: {listed(unscanned)}.")
    if any(not entry.is_placed for entry in pile.queue()) or pile.unnamed_copies():
        notes.append("Some scanned pages still wait for a repair or a name, and are in nobody's PDF.")
    return notes


def _returned_paper(marked: MarkedClass, pile: ScannedPile, student: str) -> ReturnedPaper:
    scanned = _scanned(pile, student)
    marks = marked.marks_of(student)
    if not marks:
        raise NothingToReturn(f"{student} has scanned pages but no marks. Grade the class again.")
    sitter = marked.stored.students[canonical(student)]
    if sitter.version != scanned.version:
        raise NothingToReturn(
            f"{student} was marked on version {sitter.version}, but their scanned paper is version "
            f"{scanned.version}. Check whose paper it is, and grade the class again."
        )
    copy = pile.layout.copies[scanned.copy]
    pages = pile.pages_of(scanned.id)
    notes = [note_on(mark) for mark in marks]
    return ReturnedPaper(
        title=marked.built.settings.title,
        student=str(_person(sitter)),
        version=sitter.version,
        size=copy.size,
        total=total_text(marks),
        missing=missing_text(copy, pages),
        notes=notes,
        sides=[side_of(page, pile.image(page.id), copy, notes) for page in pages],
    )


def _scanned(pile: ScannedPile, student: str) -> ScannedStudent:
    for scanned in pile.students():
        if canonical(scanned.id) == canonical(student) and scanned.copy:
            return scanned
    raise NothingToReturn(f"No page of the paper of {student} has been scanned.")


def _person(sitter: Sitter) -> Person:
    if sitter.name == sitter.id:
        return Person(sitter.name)
    return Person(sitter.name, {"id": sitter.id})


def _put_scan(document: Any, page: Any, side: ReturnedSide) -> None:
    """The JPEG goes in as it is, so nothing of it is lost."""
    from pypdfium2 import PdfImage, PdfMatrix

    image = PdfImage.new(document)
    image.load_jpeg(BytesIO(side.picture.read_bytes()), inline=True)
    width, height = (length / MILLIMETRES_IN_A_POINT for length in side.size)
    image.set_matrix(PdfMatrix().scale(width, height))
    page.insert_obj(image)
    page.gen_content()


def _solutions_pdf(built: BuiltExam, folder: Path, sitter: Sitter) -> bytes:
    """Those that `build` wrote, unless there are none, or they bear the name of a classmate."""
    paper = next(paper for paper in built.papers if paper.code == sitter.version)
    stored = folder / "keys" / f"{file_stem(paper.owner.id)}-solutions.pdf"
    is_theirs = built.by_version or canonical(paper.owner.id) == canonical(sitter.id)
    if is_theirs and stored.is_file():
        return stored.read_bytes()
    plan = PaperPlan.of_printed(built, paper, Printing(papers=False, verify=False))
    made = make_paper(replace(plan, owner=_person(sitter), anonymous=False))
    check_keys_as_printed(paper, made.paper)
    (pdf,) = made.files.values()
    return pdf
