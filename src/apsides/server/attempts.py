"""What the server stores work under. The work itself, and its rules, are in `exams.marks`."""

from hashlib import sha256

from ..exams.marks.attempts import Attempt
from ..exams.marks.submissions import Standing

__all__ = ["Attempt", "Standing", "identifier"]


def identifier(*parts: object) -> str:
    """A short id, which is the same whenever the parts are."""
    return sha256(repr(parts).encode(errors="replace")).hexdigest()[:32]
