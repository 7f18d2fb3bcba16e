"""What the instructor's pages share: the steps along the top, and uploads."""

from pathlib import Path
from typing import Any

from flask import Response, request

from ...errors import ApsidesError
from ..guards import MOST_UPLOAD_BYTES
from ..site import PageLink, page
from .access import teacher
from .workspace import ExamFiles, safe_name, write_whole

EXAM = "/teach/<owner>/<name>"  # the start of each route that is about one exam
_STEPS = {
    "compose": "Compose",
    "papers": "Hand out",
    "collect": "Collect",
    "scans": "Scan",
    "desk": "Mark",
    "results": "Results",
}


def exam_page(exam: ExamFiles, step: str, template: str, status: int = 200, /, **values: Any) -> Response:
    """Fill in `site/teach/TEMPLATE.html`, as a page of one of the exam's steps."""
    current = teacher()
    steps = _STEPS if current.owns(exam) else {"desk": _STEPS["desk"]}
    return page(
        f"teach/{template}",
        status,
        exam=exam,
        teacher=current,
        steps=[PageLink(text, f"{exam.url}/{name}") for name, text in steps.items()],
        step_url=f"{exam.url}/{step}",
        upload_megabytes=MOST_UPLOAD_BYTES // 10**6,
        **values,
    )


def keep_uploads(exam: ExamFiles, kind: str) -> list[Path]:
    """Store the files that the form sent. Nothing is written over, and a file that is here already is not doubled."""
    kept = []
    for upload in request.files.getlist("file"):
        if not upload.filename:
            continue
        data = upload.read()
        same = [path for path in exam.uploads(kind) if path.read_bytes() == data]
        path = same[0] if same else _free_path(exam.class_folder / kind / safe_name(upload.filename))
        if not same:
            write_whole(path, data)
        kept.append(path)
    if not kept:
        raise ApsidesError("Choose a file first.")
    return kept


def set_aside(exam: ExamFiles, kind: str, name: str) -> None:
    """Stop using an upload. It is kept, in the folder `set-aside`."""
    for path in exam.uploads(kind):
        if path.name == name:
            aside = _free_path(exam.class_folder / "set-aside" / name)
            aside.parent.mkdir(exist_ok=True)
            path.replace(aside)


def _free_path(wanted: Path) -> Path:
    path = wanted
    number = 1
    while path.exists():
        number += 1
        path = wanted.with_stem(f"{wanted.stem}-{number}")
    return path
