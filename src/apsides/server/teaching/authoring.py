"""An author's preview of their own specs. It shows keys and file names, so it is only for their own machine."""

from pathlib import Path
from typing import Any

from flask import Blueprint, Response

from ...audit.checking import audit
from ...errors import ApsidesError
from ...exams.exam import Settings
from ...problems.problem import problem_of
from ..answering import AnswerForm
from ..api.endpoints import reply
from ..attempts import Attempt, identifier
from ..practice.pages import seed_in
from ..site import page, site

_SEEDS = 5

routes = Blueprint("authoring", __name__, url_prefix="/author")


def _stamp() -> str:
    """It changes when any file of the author's does."""
    files = (path for folder in site().practice.bank.own_folders for path in folder.rglob("*.y*ml"))
    return identifier(sorted((str(path), _modified(path)) for path in files))


def _modified(path: Path) -> int:
    try:
        return path.stat().st_mtime_ns
    except OSError:  # an editor is in the middle of saving it
        return 0


@routes.get("")
def specs() -> Response:
    bank = site().practice.bank
    own = [entry for entry in bank.entries() if any(entry.path.is_relative_to(f) for f in bank.own_folders)]
    return page("author-list", entries=own, stamp=_stamp())


@routes.get("/stamp")
def stamp() -> Response:
    return reply(_stamp())


@routes.get("/view/<path:problem>")
def view(problem: str) -> Response:
    practice, seed, stamp = site().practice, seed_in() or 0, _stamp()
    shared: dict[str, Any] = {"problem": problem, "seed": seed, "stamp": stamp}
    try:
        spec = practice.bank.copy(practice.bank.path_of(problem), problem)
        attempt = Attempt(
            "", "", spec, seed, problem_of(spec).draw(seed), Settings("", notation=practice.notation)
        )
        attempt.hints = {part.id: len(part.hints) for part in attempt.variant.parts}
        return page("author", sheet=AnswerForm(attempt, editable=False, solutions=True), error="", **shared)
    except ApsidesError as error:
        return page("author", sheet=None, error=str(error), **shared)


@routes.get("/findings/<path:problem>")
def findings(problem: str) -> Response:
    return page(
        "_findings", findings=audit(problem_of(site().practice.bank.by_id(problem)), _SEEDS), seeds=_SEEDS
    )
