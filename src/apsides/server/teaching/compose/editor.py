"""Editing one of the instructor's own problems, beside its preview."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from flask import Blueprint, Response, request
from werkzeug.exceptions import NotFound

from ....errors import ApsidesError, Place, SpecError
from ....files import plain_newlines
from ...site import see
from ..frame import EXAM
from .composer import Composer
from .copying import editor_url
from .drafts import EditedFile
from .previews import SEEDS_TO_CHECK, ProblemPreview, SpecToShow, findings_in, problem_preview
from .saving import ChangedMeanwhile

_SECONDS_TO_CHECK = 60

routes = Blueprint("problem_editor", __name__, url_prefix=f"{EXAM}/compose")


class LineRemark(NamedTuple):
    line: int  # 0 where it is about no line of this file
    message: str
    is_fault: bool = True


@dataclass
class TriedText:
    """What came of loading the editor's text."""

    preview: ProblemPreview | None = None
    remarks: list[LineRemark] = field(default_factory=list)
    seeds_checked: int = 0


class ProblemEditor:
    def __init__(self, owner: str, name: str) -> None:
        self.composer = Composer(owner, name)
        self.problem = request.args.get("problem", "")
        if self.problem not in self.composer.own:
            raise NotFound("You have no problem of that name. To edit one from the bank, copy it first.")
        self.path = self.composer.own[self.problem]

    def file(self) -> EditedFile:
        return EditedFile(self.composer.workspace, self.path)

    def tried(self, text: str, seed: int, *, check: bool = False) -> TriedText:
        spec = SpecToShow(self.composer.workspace.bank, self.path, self.problem, text)
        tried = TriedText()
        try:
            tried.preview = self.composer.run(problem_preview, spec, seed, True)
            if check:
                for finding in self.composer.run(findings_in, spec, seconds=_SECONDS_TO_CHECK):
                    at_seed = "" if finding.seed is None else f" (With the numbers of seed {finding.seed}.)"
                    is_fault = finding.severity == "fault"
                    tried.remarks.append(self._remark(finding.place, finding.message + at_seed, is_fault))
                tried.seeds_checked = SEEDS_TO_CHECK
        except SpecError as error:
            tried.remarks = [self._remark(each.place, each.reason) for each in error.errors]
        except ApsidesError as error:
            tried.remarks = [LineRemark(0, self.composer.message(error))]
        return tried

    def _remark(self, place: Place, reason: str, is_fault: bool = True) -> LineRemark:
        without_folder = self.composer.workspace.without_folder
        if place.file != str(self.path):
            return LineRemark(0, without_folder(f"{place}: {reason}"), is_fault)
        message = f"{place.field}: {reason}" if place.field else reason
        return LineRemark(place.line, without_folder(message), is_fault)

    def page(
        self,
        text: str,
        tried: TriedText,
        version: str,
        seed: int,
        refusal: ApsidesError | None = None,
        theirs: str | None = None,
    ) -> Response:
        """`theirs` is a text that saving would replace, and that the instructor may not have seen."""
        return self.composer.page(
            "edit",
            refusal,
            problem=self.problem,
            text=text,
            tried=tried,
            version=version,
            seed=seed,
            theirs=theirs,
            has_draft=self.file().draft is not None,
            is_unsaved=request.method == "POST",
            done=request.args.get("done", ""),
        )


def _seed() -> int:
    return min(max(request.values.get("seed", 1, type=int), 0), 10**9)


@routes.get("/edit")
def show(owner: str, name: str) -> Response:
    editor = ProblemEditor(owner, name)
    file = editor.file()
    text = file.draft.text if file.draft else file.text
    theirs = file.text if file.has_outrun_draft else None
    return editor.page(text, editor.tried(text, _seed()), file.version, _seed(), theirs=theirs)


@routes.post("/edit")
def change(owner: str, name: str) -> Any:
    editor = ProblemEditor(owner, name)
    text = plain_newlines(request.form.get("text", ""))
    action = request.form.get("action", "preview")
    version = request.form.get("version", "")
    seed = _seed() + 1 if action == "next" else _seed()
    tried = editor.tried(text, seed, check=action == "check")
    if "piece" in request.form:
        return editor.composer.page("_tried", tried=tried, seed=seed)
    if action not in ("save", "discard"):
        return editor.page(text, tried, version, seed)
    file = editor.file()
    try:
        if action == "discard":
            file.discard_draft(version)
        elif tried.preview:
            file.save(text, version)
        else:
            file.keep_draft(text, version)
    except ChangedMeanwhile as error:
        now = editor.file()
        theirs = now.draft.text if now.draft and not now.has_outrun_draft else now.text
        return editor.page(text, tried, now.version, seed, error, theirs)
    except ApsidesError as error:
        return editor.page(text, tried, version, seed, error)
    done = "saved" if action == "save" and tried.preview else ""
    return see(editor_url(editor.composer, editor.problem, done=done, seed=str(seed)))
