"""A part's rubric, with its numbers filled in."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..specs.texts.text import Text


class Criterion(NamedTuple):
    """One line of a rubric."""

    text: Text
    points: float

    def to_json(self) -> dict[str, Any]:
        return {"for": self.text.markdown, "points": self.points}


def scaled(rubric: Sequence[Criterion], worth: float) -> tuple[Criterion, ...]:
    """The rubric of a part that is worth these points, as it may be in an exam."""
    total = sum(criterion.points for criterion in rubric)
    return tuple(Criterion(text, points * worth / total) for text, points in rubric)


def rubric_in_one_line(rubric: Sequence[Criterion], worth: float) -> str:
    """For a cell of a spreadsheet: "[1] Says that the torque is zero; [0.5] Concludes"."""
    lines = []
    for text, points in scaled(rubric, worth):
        words = " ".join(text.plain.split())
        lines.append(f"[{round(points, 2):g}] {words}")
    return "; ".join(lines)
