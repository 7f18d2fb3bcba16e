"""One attempt's stored answers, marked again by another version of its spec."""

from dataclasses import replace
from pathlib import PurePosixPath

from ...exams.marks.regrading import kept_draw, prints_alike
from ...specs.bank import SUFFIXES, SpecCopy
from ..attempts import Attempt


def is_same_problem(one: SpecCopy, other: SpecCopy) -> bool:
    """A problem may have been edited or renamed, and an exam may name it by its file or by its id."""
    return one.text == other.text or _name(one) == _name(other)


def _name(spec: SpecCopy) -> PurePosixPath:
    path = PurePosixPath(spec.id)
    return path.with_suffix("") if path.suffix.lower() in SUFFIXES else path


def is_same_version(one: SpecCopy, other: SpecCopy) -> bool:
    return one.text == other.text and dict(one.tables) == dict(other.tables)


def remarked(attempt: Attempt, spec: SpecCopy, marking: str) -> Attempt | None:
    """With the same numbers, or None if the spec would show the student other numbers, parts or options."""
    settings = replace(attempt.settings, marking=marking)
    draw = kept_draw(attempt.draw, spec, attempt.seed)
    again = replace(
        attempt, spec=spec, draw=draw, settings=settings, finished=False, overrides={}, submissions=[]
    )
    if not prints_alike(attempt.variant, again.variant):
        return None
    for each in attempt.submissions:
        new = again.submit(each.token, each.time, each.responses)
        if new is None:
            again.submissions.append(replace(each, marks={}))
    again.finished, again.overrides = attempt.finished, attempt.overrides
    return again
