"""Errors, split by who must act. Anything that is not an `ApsidesError` is a bug of ours."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


class ApsidesError(ValueError):
    """Bad input. The message names the cause, and is fit to show as it is."""


class ExpressionError(ApsidesError):
    """A formula cannot be read or worked out. Whoever typed it must act."""


class InvalidKeyError(ApsidesError):
    """A key cannot be marked against. Its author must act, never the student."""


class UnclearKeyWarning(UserWarning):
    """A key can be read two ways. It is marked against by the reading that the message shows."""


class SolverError(ApsidesError):
    """A physical situation has no answer, or none that we can vouch for."""


@dataclass(frozen=True, slots=True)
class Place:
    """Where in an author's file something stands."""

    file: str
    line: int = 1
    field: str = ""

    def __str__(self) -> str:
        if self.field:
            return f"{self.file}:{self.line}: {self.field}"
        return f"{self.file}:{self.line}"


class SpecError(ApsidesError):
    """A fault in an author's file."""

    def __init__(self, place: Place, reason: str) -> None:
        super().__init__(place, reason)
        self.place = place
        self.reason = reason

    def __str__(self) -> str:
        return f"{self.place}: {self.reason}"


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or nothing when none is near."""
    known = sorted(known)
    nearest = [other for other in known if other.lower() == word.lower()]
    if not nearest:
        # Comparing is slow for a long text, and no name is that long.
        nearest = get_close_matches(word[:40], known, n=1, cutoff=0.65)
    if not nearest:
        return ""
    return f' Did you mean "{nearest[0]}"?'
