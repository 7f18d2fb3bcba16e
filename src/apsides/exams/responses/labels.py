"""Which item a heading or the text of a question names."""

import re
from collections.abc import Sequence

from ...spreadsheets.rich_text import plain_text

_CANVAS_ID = r"(?:\d{2,}: ?(?=\S))??"  # the "4711: " before a question
_WORD = r"(?:(?:q|p|question|problem|item|answer|response|aufgabe|frage)[ ._#]{0,2})?"
_PARTS = (
    r"[ ._-]?[(\[]([a-z])[)\]]",  # 1(a)
    r"[._-]?([a-z])(?![^\W_])",  # 1a
    r"[ ,.:]*part \(?([a-z])\b",  # 1, part a
    r"\.? ([a-z])(?=$|[.:)])",  # 1 a)
)
_LABEL = re.compile(rf"(?i){_CANVAS_ID}{_WORD}(\d{{1,3}})(?:{'|'.join(_PARTS)})")
_WHOLE_PROBLEM = re.compile(r"(?i)(?:(?:q|question|problem|item) ?)?(\d{1,3})[.:)]?")
_BLANKS = frozenset({"", "-", "<Unanswered>"})


def item_named(text: str, items: Sequence[str]) -> str | None:
    """The item with which a text starts. A number alone names a problem that has one part."""
    text = plain_text(text).replace("\n", " ").replace("\xa0", " ")
    if label := _LABEL.match(text):
        part = next(filter(None, label.groups()[1:]))
        return f"{int(label[1])}{part.lower()}"
    whole = _WHOLE_PROBLEM.fullmatch(text)
    if whole and f"{whole[1]}a" in items and f"{whole[1]}b" not in items:
        return f"{whole[1]}a"
    return None


def answer_in(cell: str) -> str:
    """What the student wrote, without an LMS's markup or its sign for no answer."""
    text = plain_text(cell)
    return "" if text in _BLANKS else text
