"""Who is at the instructor's pages, and which exams they may open. Every such page starts here."""

from dataclasses import dataclass
from getpass import getuser

import sqlalchemy as sa
from flask import g
from werkzeug.exceptions import Forbidden, NotFound

from ..accounts import register
from ..accounts.register import Account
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
    if not site().shared:
        workspace = Workspace(LOCAL_OWNER, site().exams_folder, site().practice.bank, is_confined=False)
        return Teacher(getuser(), workspace)
    account: Account | None = g.get("account")
    if account is None:
        raise Forbidden("Sign in first.")
    with site().practice.database.reading() as connection:
        return Teacher(account.name, _workspace_of(connection, account), _granted_exams(connection, account))


def _workspace_of(connection: sa.Connection, account: Account) -> Workspace | None:
    if account.is_marker:
        return None
    # `accounts add` checks this too, but may have been given another --exams than the server.
    if account.folder and register.sharing_a_folder(connection, account, site().exams_folder):
        raise Forbidden(
            f"The folder of {account.name}'s exams overlaps another instructor's. "
            "Ask whoever runs this server to give each a separate one."
        )
    return Workspace(account.name, account.folder_of_exams(site().exams_folder), site().practice.bank)


def _granted_exams(connection: sa.Connection, account: Account) -> tuple[ExamFiles, ...]:
    exams = []
    for grant in register.grants_to(connection, account.name):
        owner = register.find(connection, grant.owner)
        if owner is None:
            continue
        folder = owner.folder_of_exams(site().exams_folder)
        exam = Workspace(owner.name, folder, site().practice.bank).exam(grant.exam)
        if exam:
            exams.append(exam)
    return tuple(exams)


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
