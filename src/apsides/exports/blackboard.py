"""Blackboard's question upload: plain text, a question a line, with tabs between its fields."""

import re
from collections.abc import Iterable

from ..specs.figures import Figure
from .boxes import NumberBox, decimal_text
from .quiz import Piece, Quiz, QuizItem

_ADVISED_ROWS = 250


def write(quiz: Quiz) -> bytes:
    groups = quiz.groups()
    items = [item for group in groups for item in group.items]
    points = ", ".join(f"{group.name} {group.points:.4g}" for group in groups)
    quiz.notes.append(
        "The format has no place for instructions, solutions, mistakes, groups or points. Maths is in Unicode."
    )
    quiz.notes.append(
        f"Each question starts with its item: make a pool of each, with these points: {points}."
    )
    if pictured := [
        g.name for g in groups if any(isinstance(piece, Figure) for i in g.items for piece in i.stem)
    ]:
        quiz.notes.append(f"Figures became descriptions in words, in {', '.join(pictured)}.")
    if len(items) > _ADVISED_ROWS:
        quiz.notes.append(f"There are {len(items)} lines. Upload them about {_ADVISED_ROWS} at a time.")
    return "\r\n".join("\t".join(_fields(item)) for item in items).encode()


def _plain(pieces: Iterable[Piece]) -> str:
    """With a space after each <, so that it is text whether or not it is taken as HTML."""
    text = " ".join(
        f"Figure: {piece.alt}" if isinstance(piece, Figure) else piece.plain for piece in pieces if piece
    )
    return " ".join(re.sub(r"<(?=\S)", "< ", text).split())


def _fields(item: QuizItem) -> list[str]:
    box, stem = item.box, f"[{item.name}] {_plain(item.stem)}"
    if isinstance(box, NumberBox):
        return ["NUM", stem, decimal_text(box.key.value), decimal_text(box.key.tolerance)]
    pairs = ((_plain([option.text]), "correct" if option.right else "incorrect") for option in box.options)
    return ["MA" if box.several else "MC", stem, *(field for pair in pairs for field in pair)]
