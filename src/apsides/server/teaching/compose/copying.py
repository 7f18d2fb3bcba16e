"""Putting a copy of a problem, or a new one, into the instructor's folder and the exam."""

import os
from itertools import count
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from flask import Blueprint

from ....errors import ApsidesError
from ....exams.composing.exam_text import ExamText, fields_of
from ....exams.composing.own_problems import files_of_copy, is_inside, name_of_copy, new_problem_text
from ...site import see
from ..frame import EXAM
from ..workspace import write_whole
from .composer import Composer
from .saving import changing
from .starting import name_for, typed_title

routes = Blueprint("copying", __name__, url_prefix=f"{EXAM}/compose")


def editor_url(composer: Composer, problem: str, **notes: str) -> str:
    return f"{composer.url}/edit?{urlencode({'problem': problem} | notes)}"


def open_for_editing(composer: Composer, written: ExamText, problem: str) -> Any:
    """A problem that is not the instructor's own is copied first, and the copy takes its place."""
    if problem in composer.own:
        composer.save(written)
        return see(editor_url(composer, problem))
    copy = name_of_copy(written, problem)
    was_copied_before = copy in composer.own
    if not was_copied_before:
        _write_new(composer, composer.run(files_of_copy, composer.workspace.bank, written, problem))
    for index, entry in enumerate(written.entries):
        if fields_of(entry).get("use") == problem:
            written = written.with_field(index, "use", copy)
    if copy not in written.names():
        written = written.with_entry(copy)
    composer.save(written)
    return see(editor_url(composer, copy, done="reused" if was_copied_before else "copied"))


def _write_new(composer: Composer, files: dict[Path, bytes]) -> None:
    with changing(composer.workspace):
        for path, data in files.items():
            if not is_inside(path, composer.workspace.folder):
                raise ApsidesError(f"{path.name} would be written outside your folder, by way of a link.")
            if os.path.lexists(path) and not (path.is_file() and path.read_bytes() == data):
                raise ApsidesError(f"{path.parent.name}/{path.name} is in the way, so nothing was copied.")
        for path, data in files.items():
            write_whole(path, data)


@routes.post("/write")
def write(owner: str, name: str) -> Any:
    """Start a problem from a working example."""
    composer = Composer(owner, name)
    title = typed_title()
    folder = composer.workspace.folder
    wanted = name_for(title)
    problem = name_of_copy(composer.written, wanted)
    numbers = count(2)
    while os.path.lexists(folder / problem) or problem.endswith("/macros.yaml"):
        problem = name_of_copy(composer.written, f"{wanted}-{next(numbers)}")
    try:
        changed = composer.written.with_entry(problem)
    except ApsidesError as error:
        raise ApsidesError(composer.message(error)) from None
    _write_new(composer, {folder / problem: new_problem_text(title).encode()})
    composer.save(changed)
    return see(editor_url(composer, problem, done="started"))
