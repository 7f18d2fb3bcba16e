"""A part's rubric, with its numbers filled in."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..specs.texts.text import Maths, Text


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


def rubric_as_list(rubric: Sequence[Criterion], worth: float) -> Text:
    """A heading, and an item for each line with its points. It is empty if there is no rubric."""
    if not rubric:
        return Text()
    listed = Text(("*Rubric.*\n",))
    for text, points in scaled(rubric, worth):
        noun = "point" if _rounded(points) == "1" else "points"
        listed += Text(("\n- ", *_on_one_line(text).pieces, f" ({_rounded(points)} {noun})"))
    return listed


def _on_one_line(text: Text) -> Text:
    """A paragraph break or displayed maths would end the list."""
    pieces = []
    for piece in text.pieces:
        if isinstance(piece, str):
            piece = piece.replace("\n", " ")
        elif isinstance(piece, Maths):
            piece = Maths(piece.latex)
        pieces.append(piece)
    return Text(tuple(pieces))


def _rounded(points: float) -> str:
    return f"{round(points, 2):g}"


def rubric_in_one_line(rubric: Sequence[Criterion], worth: float) -> str:
    """For a cell of a spreadsheet: "[1] Says that the torque is zero; [0.5] Concludes"."""
    lines = []
    for text, points in scaled(rubric, worth):
        words = " ".join(text.plain.split())
        lines.append(f"[{_rounded(points)}] {words}")
    return "; ".join(lines)
