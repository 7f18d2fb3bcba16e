"""A rubric: what a person gives points for."""

from collections.abc import Mapping
from math import isfinite

from ..errors import InvalidKeyError
from .key import only_known, text_of

MOST_CRITERIA = 20


def check_rubric(rubric: object) -> None:
    """Raises `InvalidKeyError` unless it is a list of objects, each with a `for` and perhaps `points`."""
    if not isinstance(rubric, list | tuple) or not 1 <= len(rubric) <= MOST_CRITERIA:
        raise InvalidKeyError(
            f'"rubric" must list from 1 to {MOST_CRITERIA} objects, each with "for" and "points".'
        )
    for line in rubric:
        _check_criterion(only_known(line, {"for", "points"}, "a line of a rubric"))


def _check_criterion(line: Mapping[str, object]) -> None:
    text_of(line.get("for"), "for")
    points = line.get("points", 1)
    if isinstance(points, bool) or not isinstance(points, int | float) or not isfinite(points) or points <= 0:
        raise InvalidKeyError('"points" in a rubric must be a number above 0.')
