"""Gathering all the errors in an author's file, so that one run names each of them once."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Self

from ..errors import Place, SpecError

# Stands for a text or a formula whose error is noted already. As a name, it is one that no author can define.
UNREADABLE = "<unreadable>"
# The name that a formula lacks when it needs an orbit, a well or some bodies, and has none.
SITUATION = "<situation>"


class Faults:
    """The errors found so far. At the end of a `with Faults() as faults:` block, they are raised as one."""

    def __init__(self) -> None:
        self.errors: list[SpecError] = []
        self._closed_places: list[Place] = []
        self._excused_names: set[str] = set()
        self._excuses_every_name = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, _type: object, error: BaseException | None, _traceback: object) -> None:
        if isinstance(error, SpecError):
            self.note(error)
        # Any other failure may come from what is missing in a faulty file, so the known faults go first.
        is_interrupted = error is not None and not isinstance(error, Exception)
        if self.errors and not is_interrupted:
            raise SpecError.of_all(_in_order_of_files(self.errors)) from None

    @contextmanager
    def noting(self) -> Iterator[None]:
        """An error ends this block, and no more."""
        try:
            yield
        except SpecError as error:
            self.note(error)

    def note(self, error: SpecError) -> None:
        """Keeps each of its errors that is new, and does not follow from an earlier one."""
        for each in error.errors:
            is_known = any(str(each) == str(earlier) for earlier in self.errors)
            if not is_known and not self._is_closed(each.place) and not self._is_excused(each.lacks):
                self.errors.append(each)

    def refuse(self, place: Place, reason: str) -> None:
        """Notes an error after which nothing more can be said of its place."""
        self.note(SpecError(place, reason))
        self.close(place)

    def close(self, place: Place) -> None:
        """Passes over later errors at this place, inside it, and in the keys that hold it."""
        self._closed_places.append(place)

    def excuse(self, names: Iterable[str]) -> None:
        """Passes over the lack of these names, since something faulty may have been meant to define them."""
        self._excused_names.update(names)

    def excuse_every_name(self) -> None:
        self._excuses_every_name = True

    def _is_closed(self, place: Place) -> bool:
        return any(_overlap(place, closed) for closed in self._closed_places)

    def _is_excused(self, name: str) -> bool:
        if name == UNREADABLE:
            return bool(self.errors)
        if name and name != SITUATION and self._excuses_every_name:
            return True
        return name in self._excused_names

    def join_repeats(self) -> None:
        """A name that is lacking in many places is one fault. Its first error lists the other lines."""
        lines_lacking: dict[str, set[int]] = {}
        kept = []
        for error in _in_order_of_files(self.errors):
            if not error.lacks or error.lacks not in lines_lacking:
                kept.append(error)
            if error.lacks:
                lines_lacking.setdefault(error.lacks, set()).add(error.place.line)
        self.errors = [_with_other_lines(error, lines_lacking.get(error.lacks, set())) for error in kept]


def _overlap(one: Place, other: Place) -> bool:
    """Whether they are one field, or one is inside the other."""
    shorter, longer = sorted([f"{one.field}.", f"{other.field}."], key=len)
    return one.file == other.file and longer.startswith(shorter)


def _in_order_of_files(errors: list[SpecError]) -> list[SpecError]:
    files = list(dict.fromkeys(error.place.file for error in errors))
    return sorted(errors, key=lambda error: (files.index(error.place.file), error.place.line))


def _with_other_lines(error: SpecError, lines: set[int]) -> SpecError:
    others = sorted(lines - {error.place.line})
    if not others:
        return error
    noun = "line" if len(others) == 1 else "lines"
    return SpecError(
        error.place, f"{error.reason} It is also needed on {noun} {', '.join(map(str, others))}."
    )
