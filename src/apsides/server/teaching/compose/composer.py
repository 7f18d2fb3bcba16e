"""One exam while a request reads or changes its file. The pages of this step all start here."""

from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from flask import Response, request

from ....errors import ApsidesError
from ....exams import record
from ....exams.composing.exam_text import ExamText, WrittenEntry
from ....exams.composing.own_problems import own_problems
from ....exams.composing.samples import ExamInProgress, faults_of
from ....files import read_text
from ..access import own_exam
from ..frame import exam_page
from .apart import apart
from .previews import PaperPreview, paper_preview
from .saving import ChangedMeanwhile, changing, save_text

Worked = TypeVar("Worked")

CHANGED_MEANWHILE = (
    "The exam was changed meanwhile, in another tab or by hand, so your change was not made. "
    "This page shows it as it is now."
)
LEVELS = {1: "First-year", 2: "Upper-level", 3: "Qualifying exam"}


class Composer:
    def __init__(self, owner: str, name: str) -> None:
        self.exam = own_exam(owner, name)
        self.workspace = self.exam.workspace
        self.url = f"{self.exam.url}/compose"
        self.written = ExamText(read_text(self.exam.path), str(self.exam.path))

    @property
    def is_built(self) -> bool:
        return (self.exam.built_folder / record.FILE).exists()

    @property
    def is_readable(self) -> bool:
        """Whether the file is sound enough for its list of problems to be shown."""
        try:
            return bool(self.written.data)
        except ApsidesError:
            return False

    @property
    def entries(self) -> list[WrittenEntry]:
        return self.written.entries if self.is_readable else []

    @property
    def names(self) -> list[str]:
        return self.written.names() if self.is_readable else []

    @cached_property
    def own(self) -> dict[str, Path]:
        """The only problems that may be edited."""
        return own_problems(self.workspace.folder, self.names)

    def run(self, work: Callable[..., Worked], *arguments: Any, seconds: float = 0) -> Worked:
        return apart(self.workspace.owner, work, *arguments, seconds=seconds)

    def in_progress(self, written: ExamText) -> ExamInProgress:
        return ExamInProgress(written, self.workspace.bank, may_drop=self.is_built)

    def check(self, changed: ExamText) -> None:
        """Refuse a change that brings a new fault. One that was there already does not stand in its way."""
        if changed == self.written:
            return
        faults = self.run(faults_of, self.in_progress(changed))
        known = self.run(faults_of, self.in_progress(self.written)) if faults else []
        if new_faults := [fault for fault in faults if fault not in known]:
            raise ApsidesError("\n".join(["Nothing was changed.", *new_faults]))

    def save(self, changed: ExamText) -> None:
        if changed == self.written:
            return
        with changing(self.workspace):
            if read_text(self.exam.path) != self.written.text:
                self.written = ExamText(read_text(self.exam.path), self.written.file)
                raise ChangedMeanwhile(CHANGED_MEANWHILE)
            save_text(self.exam.path, changed.text)

    def change_to(self, changed: ExamText) -> None:
        self.check(changed)
        self.save(changed)

    def message(self, error: Exception | None) -> str:
        return self.workspace.without_folder(str(error)) if error else ""

    def sample(self) -> tuple[PaperPreview | None, str]:
        """The paper of the sample student whom the address names, or else the exam's fault."""
        try:
            return self.run(paper_preview, self.in_progress(self.written), number_in_request("student")), ""
        except ApsidesError as error:
            return None, self.message(error)

    def page(self, template: str, refusal: ApsidesError | None = None, /, **values: Any) -> Response:
        """`refusal` says why the form that was just sent changed nothing."""
        status = 200
        if refusal:
            status = 409 if isinstance(refusal, ChangedMeanwhile) else 400
        return exam_page(
            self.exam,
            "compose",
            f"compose/{template}",
            status,
            refusal=self.message(refusal),
            is_built=self.is_built,
            levels=LEVELS,
            student=number_in_request("student"),
            focus=request.args.get("focus", ""),
            **values,
        )


def number_in_request(name: str) -> int:
    """A count from 1, such as that of a page or of a sample student."""
    return min(max(request.values.get(name, 1, type=int), 1), 10**6)
