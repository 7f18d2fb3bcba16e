"""In `practice`: marking one's own written answer against its rubric."""

from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..problems.part import Part
    from ..server.attempts import Attempt

_MEANINGS = {"y": True, "yes": True, "n": False, "no": False}


def ask_for_ticks(attempt: "Attempt", part: "Part", ask: Callable[[str], str]) -> list[int] | None:
    """The lines of the rubric that the learner says they met. None if they skip the marking."""
    from ..server.self_marking import criteria

    ticked = []
    for place, criterion in enumerate(criteria(attempt, part)):
        question = f"  {criterion.text.plain} [{criterion.points:.3g}] y, n or skip: "
        reply = ask(question).lower()
        while reply not in (*_MEANINGS, "skip"):
            reply = ask("  Type y, n or skip: ").lower()
        if reply == "skip":
            return None
        if _MEANINGS[reply]:
            ticked.append(place)
    return ticked
