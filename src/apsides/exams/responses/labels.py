"""Which item a heading or the text of a question names."""

import re
from collections.abc import Sequence

from ...specs.part_labels import sub_part_label
from ...spreadsheets.cells import guarded, tidy
from ...spreadsheets.rich_text import plain_text
from ..record import problem_number

_CANVAS_ID = r"(?:\d{2,}: ?(?=\S))??"  # the "4711: " before a question
_WORD = r"(?:(?:q|p|question|problem|item|answer|response|aufgabe|frage)[ ._#]{0,2})?"
_PARTS = (
    r"[ ._-]?[(\[]([a-z])[)\]]",  # 1(a)
    r"[._-]?([a-z])(?![^\W_])",  # 1a
    r"[ ,.:]*part \(?([a-z])\b",  # 1, part a
    r"\.? ([a-z])(?=$|[.:)])",  # 1 a)
)
_LABEL = re.compile(rf"(?i){_CANVAS_ID}{_WORD}(\d{{1,3}})(?:{'|'.join(_PARTS)})")
_SUB_PARTS = (
    r"[ ._-]?[(\[]([ivx]+)[)\]]",  # a(ii)
    r"[._-]?([ivx]+)(?![^\W_])",  # a.ii and aii
    r"[ ,.:]*(?:sub-?)?part \(?([ivx]+)\b",  # a, part ii
    r"[.,]? ([ivx]+)(?=$|[.:)])",  # a ii)
    r"[.,]? ([ivx]{2,}|(?-i:i)) ",  # "a ii Find", but not "a I think" or "a v is the speed"
)
_LETTER = r"(?:[ ,.:]*part |\.? |[._-])?[(\[]?([a-z])[)\]]?"
_SUB_PART_LABEL = re.compile(rf"(?i){_CANVAS_ID}{_WORD}(\d{{1,3}}){_LETTER}(?:{'|'.join(_SUB_PARTS)})")
_WHOLE_PROBLEM = re.compile(r"(?i)(?:(?:q|question|problem|item) ?)?(\d{1,3})[.:)]?")
_BLANKS = frozenset({"", "-", "<Unanswered>"})
_AS_TYPED = re.compile("⟦(.*)⟧", re.DOTALL)


def item_named(text: str, items: Sequence[str]) -> str | None:
    """The item with which a text starts. A number alone names a problem that has one part."""
    text = plain_text(text).replace("\n", " ").replace("\xa0", " ")
    if sub_part := _sub_part_named(text, items):
        return sub_part
    if label := _LABEL.match(text):
        part = next(filter(None, label.groups()[1:]))
        return f"{int(label[1])}{part.lower()}"
    if whole := _WHOLE_PROBLEM.fullmatch(text):
        own = [item for item in items if problem_number(item) == int(whole[1])]
        if len(own) == 1:
            return own[0]
    return None


def _sub_part_named(text: str, items: Sequence[str]) -> str | None:
    """Under a part with no sub-parts, what looks like a numeral is mostly the question's own, as in "1a (v)"."""
    label = _SUB_PART_LABEL.match(text)
    if not label:
        return None
    part = f"{int(label[1])}{label[2].lower()}"
    numeral = next(filter(None, label.groups()[2:])).lower()
    has_sub_parts = sub_part_label(part, "i") in items
    is_only_a_label = label.end() == len(text) and len(numeral) > 1
    if has_sub_parts or (is_only_a_label and part in items):
        return sub_part_label(part, numeral)
    return None


def answer_in(cell: str) -> str:
    """What the student wrote, without an LMS's markup or its sign for no answer."""
    if as_typed := _AS_TYPED.fullmatch(cell):
        return as_typed[1]
    text = plain_text(cell)
    return "" if text in _BLANKS else text


def cell_for(answer: str) -> str:
    """A cell that is read back as just this answer. One that looks like markup or a guard is put in brackets."""
    if answer_in(tidy(guarded(answer))) == answer:
        return answer
    return f"⟦{answer}⟧"
