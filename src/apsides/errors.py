"""Errors, split by who must act. Anything that is not an `ApsidesError` is a bug of ours."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass


class ApsidesError(ValueError):
    """Bad input. The message names the cause, and is fit to show as it is."""


class ExpressionError(ApsidesError):
    """A formula cannot be read or worked out. Whoever typed it must act."""


class UndefinedError(ExpressionError):
    """A formula needs something that its spec does not define."""

    def __init__(self, message: str, name: str = "") -> None:
        super().__init__(message)
        self.name = name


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
    """One or more faults in an author's file. `place` and `reason` are the first's, and `errors` has each."""

    def __init__(self, place: Place, reason: str, lacks: str = "") -> None:
        super().__init__(place, reason)
        self.place = place
        self.reason = reason
        self.lacks = lacks  # the name that is not defined, if that is the fault
        self._several: tuple[SpecError, ...] = ()

    @staticmethod
    def of_all(errors: "Sequence[SpecError]") -> "SpecError":
        first = errors[0]
        if len(errors) == 1:
            return first
        together = SpecError(first.place, first.reason)
        together._several = tuple(errors)
        return together

    @property
    def errors(self) -> "tuple[SpecError, ...]":
        """Each fault alone, in the order of the file."""
        return self._several or (self,)

    def __str__(self) -> str:
        return "\n".join(f"{error.place}: {error.reason}" for error in self.errors)


def nearest_word(word: str, known: Iterable[str]) -> str:
    """The known word that this one may be a slip for, or nothing when none is near."""
    known = sorted(known)
    nearest = [other for other in known if other.lower() == word.lower()]
    if not nearest:
        from difflib import get_close_matches

        # Comparing is slow for a long text, and no name is that long.
        nearest = get_close_matches(word[:40], known, n=1, cutoff=0.65)
    return nearest[0] if nearest else ""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or nothing when none is near."""
    nearest = nearest_word(word, known)
    if not nearest:
        return ""
    return f' Did you mean "{nearest}"?'
