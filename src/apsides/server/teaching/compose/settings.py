"""The exam's title, instructions and other settings; and its whole text, where a fault calls for that."""

from typing import Any

from flask import Blueprint, Response, request

from ....errors import ApsidesError
from ....exams.composing.exam_text import ExamText
from ....exams.composing.settings_form import SETTINGS, settings_of, tidied, with_settings
from ....files import plain_newlines
from ...site import see
from ..frame import EXAM
from .composer import Composer
from .previews import paper_preview
from .saving import ChangedMeanwhile, fingerprint

routes = Blueprint("exam_settings", __name__, url_prefix=f"{EXAM}/compose")


def _page(composer: Composer, changes: dict[str, str], refusal: ApsidesError | None = None) -> Response:
    paper, fault = composer.sample()
    saved = settings_of(composer.written)
    versions = {key: fingerprint(text) for key, text in saved.items()}
    return composer.page(
        "settings", refusal, paper=paper, fault=fault, values=saved | changes, versions=versions
    )


@routes.route("/settings", methods=["GET", "POST"])
def settings(owner: str, name: str) -> Any:
    """Only the fields that were changed on the page are written, so a change to another one is kept."""
    composer = Composer(owner, name)
    changes = {}
    for key in SETTINGS:
        typed = tidied(request.form.get(key, ""))
        if key in request.form and fingerprint(typed) != request.form.get(f"was_{key}"):
            changes[key] = typed
    if not composer.is_readable:
        return see(composer.url)
    if request.method == "GET":
        return _page(composer, changes)
    try:
        _refuse_clash(settings_of(composer.written), changes)
        composer.change_to(with_settings(composer.written, changes))
    except ApsidesError as error:
        return _page(composer, changes, error)
    return see(f"{composer.url}/settings?focus=save")


def _refuse_clash(saved: dict[str, str], changes: dict[str, str]) -> None:
    clashes = []
    for key, typed in changes.items():
        if saved[key] != typed and fingerprint(saved[key]) != request.form.get(f"was_{key}"):
            clashes.append(f"{key.replace('_', ' ').capitalize()} was changed meanwhile, to: {saved[key]}")
    if clashes:
        advice = "Nothing was saved. What you typed is below: save again to use it instead."
        raise ChangedMeanwhile("\n".join([*clashes, advice]))


@routes.route("/file", methods=["GET", "POST"])
def file(owner: str, name: str) -> Any:
    composer = Composer(owner, name)
    version = fingerprint(composer.written.text)
    if request.method == "GET":
        _paper, fault = composer.sample()
        return composer.page("file", text=composer.written.text, version=version, fault=fault, theirs=None)
    typed = ExamText(plain_newlines(request.form.get("text", "")), composer.written.file)
    try:
        if request.form.get("version") != version:
            raise ChangedMeanwhile("The file was changed meanwhile, so your text was not saved.")
        composer.run(paper_preview, composer.in_progress(typed), 1)
        composer.save(typed)
    except ApsidesError as error:
        theirs = composer.written.text if isinstance(error, ChangedMeanwhile) else None
        version = fingerprint(composer.written.text)
        return composer.page("file", error, text=typed.text, version=version, fault="", theirs=theirs)
    return see(composer.url)
