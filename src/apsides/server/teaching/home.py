"""The list of an instructor's exams."""

from typing import Any

from flask import Blueprint, Response

from ..site import page, see
from .access import exam_to_mark, teacher
from .frame import EXAM

routes = Blueprint("teaching_home", __name__)


@routes.get("/teach", strict_slashes=False)
def exams() -> Response:
    current = teacher()
    own = current.workspace.exams() if current.workspace else []
    return page("teach/home", teacher=current, exams=own)


@routes.get(EXAM, strict_slashes=False)
def exam(owner: str, name: str) -> Any:
    """Go to the step that the exam has reached."""
    found = exam_to_mark(owner, name)
    if not teacher().owns(found) or found.marked():
        return see(f"{found.url}/desk")
    if found.built():
        return see(f"{found.url}/papers")
    return see(f"{found.url}/compose")
