"""The exam's list of problems."""

from typing import Any

from flask import Blueprint, request

from ....exams.composing.exam_text import ExamText
from ....files import read_text
from ...site import see
from ..access import own_exam
from ..frame import EXAM, exam_page
from .saving import changing, save_text

routes = Blueprint("compose", __name__, url_prefix=f"{EXAM}/compose")


@routes.get("")
def problems(owner: str, name: str) -> Any:
    exam = own_exam(owner, name)
    names = ExamText(read_text(exam.path), exam.path.name).names()
    return exam_page(exam, "compose", "compose/problems", names=names)


@routes.post("/add")
def add(owner: str, name: str) -> Any:
    exam = own_exam(owner, name)
    problem = exam.workspace.bank.by_file_or_id(request.form["problem"], exam.path.parent)
    with changing(exam.workspace):
        save_text(exam.path, ExamText(read_text(exam.path), exam.path.name).with_entry(problem.id).text)
    return see(f"{exam.url}/compose")
