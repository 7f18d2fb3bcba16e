"""In practice no teacher marks a written answer, so the learner does. That never counts as a checked result."""

from collections.abc import Iterable

from ..problems.part import Part
from ..problems.rubrics import Criterion
from ..specs.texts.text import Text
from .attempts import Attempt

_WITHOUT_RUBRIC = Text(("Says what the model answer says",))


def criteria(attempt: Attempt, part: Part) -> tuple[Criterion, ...]:
    """The lines that the learner may tick."""
    worth = attempt.worth(part)
    return part.rubric_worth(worth) or (Criterion(_WITHOUT_RUBRIC, worth),)


def keep_ticks(attempt: Attempt, part: Part, ticked: Iterable[int]) -> None:
    """Remember which lines the learner says that they met, counting from 0."""
    places = range(len(criteria(attempt, part)))
    attempt.self_marks[part.id] = sorted(set(ticked).intersection(places))


def own_points(attempt: Attempt, part: Part) -> float | None:
    """What the learner gave themselves, or None if they have not marked the part."""
    if part.id not in attempt.self_marks:
        return None
    lines = criteria(attempt, part)
    return sum(lines[place].points for place in attempt.self_marks[part.id])
