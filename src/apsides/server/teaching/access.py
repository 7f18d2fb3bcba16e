"""Who is at the instructor's pages, and which exams they may open. Every such page starts here."""

from dataclasses import dataclass
from getpass import getuser

from werkzeug.exceptions import Forbidden, NotFound

from ..site import site
from .workspace import ExamFiles, Workspace

LOCAL_OWNER = "local"  # in the addresses of a server that is for its own machine


@dataclass(frozen=True)
class Teacher:
    name: str  # as it is recorded with each decision
    workspace: Workspace | None  # None for one who only marks
    to_mark: tuple[ExamFiles, ...] = ()  # the exams of others that they may mark

    def owns(self, exam: ExamFiles) -> bool:
        return self.workspace is not None and self.workspace.owner == exam.workspace.owner


def teacher() -> Teacher:
    if site().shared:
        raise Forbidden("Sign in first.")
    return Teacher(
        getuser(), Workspace(LOCAL_OWNER, site().exams_folder, site().practice.bank, is_confined=False)
    )


def own_workspace() -> Workspace:
    workspace = teacher().workspace
    if workspace is None:
        raise Forbidden("Your account is for marking only.")
    return workspace


def own_exam(owner: str, name: str) -> ExamFiles:
    """For a page that only the exam's instructor may use."""
    exam = exam_to_mark(owner, name)
    if not teacher().owns(exam):
        raise Forbidden("Only this exam's instructor can do that.")
    return exam


def exam_to_mark(owner: str, name: str) -> ExamFiles:
    """For a page that the exam's markers may use too. Anyone else is told that there is no such exam."""
    current = teacher()
    exams = list(current.to_mark)
    if current.workspace and current.workspace.owner == owner:
        exams += filter(None, [current.workspace.exam(name)])
    for exam in exams:
        if (exam.workspace.owner, exam.name) == (owner, name):
            return exam
    raise NotFound("You have no exam of that name.")
