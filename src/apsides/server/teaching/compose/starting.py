"""Starting a new exam from its title."""

import re
from itertools import count
from pathlib import Path
from typing import Any

from flask import Blueprint, request

from ....errors import ApsidesError
from ....exams.composing.exam_text import new_exam_text
from ....exams.exam import OWN_PROBLEMS
from ...site import see
from ..access import own_workspace
from ..workspace import ExamFiles, Workspace, safe_name
from .saving import changing, save_text

_LONGEST_TITLE = 200
_LONGEST_NAME = 50
_FOLDER_ENDINGS = ("-class", "-marks", OWN_PROBLEMS)
_RESERVED_NAMES = {"macros", "tables", "problems"}

routes = Blueprint("starting_an_exam", __name__)


@routes.post("/teach/new")
def new_exam() -> Any:
    workspace = own_workspace()
    title = typed_title()
    with changing(workspace):
        path = _free_path(workspace, title)
        save_text(path, new_exam_text(title))
    return see(f"{ExamFiles(workspace, path).url}/compose")


def typed_title() -> str:
    title = " ".join(request.form.get("title", "").split())
    if not title or len(title) > _LONGEST_TITLE:
        raise ApsidesError(f"Give it a title, of at most {_LONGEST_TITLE} characters.")
    return title


def name_for(title: str) -> str:
    """As in "quiz-2-orbits" for "Quiz 2: orbits"."""
    words = re.findall(r"\w+", title.lower())
    return safe_name("-".join(words)[:_LONGEST_NAME])


def _free_path(workspace: Workspace, title: str) -> Path:
    """A name that no file has, and whose folders could not be taken for another exam's."""
    wanted = name_for(title)
    taken = {path.stem.lower() for path in workspace.folder.iterdir()} | _RESERVED_NAMES
    name = wanted
    numbers = count(2)
    while name.endswith(_FOLDER_ENDINGS) or any(name + end in taken for end in ("", *_FOLDER_ENDINGS)):
        name = f"{wanted}-{next(numbers)}"
    return workspace.folder / f"{name}.yaml"
