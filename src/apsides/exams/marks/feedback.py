"""What a student is told about their paper."""

from collections.abc import Sequence
from functools import lru_cache
from textwrap import indent

from ...rendering.figures import draw
from ...rendering.figures.output.svg import as_svg
from ...specs.part_labels import printed_label
from ...spreadsheets.cells import number_text
from ..folders import file_stem
from ..record import BuiltExam, problem_number
from .items import ItemMark
from .marking import Marked

_MARGIN = " " * 6
_LONGEST_SHOWN = 300  # characters


def feedback(built: BuiltExam, marked: Marked) -> str:
    """Their points, and the verdict on each answer."""
    work = marked.work
    lines = [built.settings.title, f"{work.student}, version {work.paper.code}", total_text(marked.marks)]
    for mark, (item, question, key) in zip(marked.marks, work.paper.items(), strict=True):
        if key is question.keys[0]:
            lines += ["", f"{problem_number(item)}. {question.spec.title}"]
        lines.append(f"  {printed_label(key.part)} {points_text(mark)}")
        lines += [_indented(text) for text in (_what_they_gave(marked, mark), _verdict(mark)) if text]
    return "\n".join(lines) + "\n"


def drawing_files(marked: Marked) -> dict[str, bytes]:
    """Each of their sketches as a picture, by the name of its file beside their feedback."""
    files = {}
    for mark in marked.marks:
        if mark.drawing:
            svg = as_svg(draw(mark.drawing), mark.drawing.alt, white_ground=True)
            files[_drawing_name(marked, mark)] = svg.encode()
    return files


def _drawing_name(marked: Marked, mark: ItemMark) -> str:
    return f"{file_stem(marked.work.student.id)}-{mark.item}.svg"


def _indented(text: str) -> str:
    if text.isprintable() and text.strip():  # one line, as most are
        return _MARGIN + text
    return indent(text, _MARGIN)


@lru_cache(maxsize=1024)
def _rounded(points: float) -> str:
    return number_text(round(points, 2))


def total_text(marks: Sequence[ItemMark]) -> str:
    """Their total, or else what still waits."""
    marked = [mark for mark in marks if not mark.needs_review]
    earned = sum(mark.earned for mark in marked)
    out_of = sum(mark.points for mark in marked)
    so_far = f"{_rounded(earned)} of {_rounded(out_of)}"
    if len(marked) == len(marks):
        return f"Total: {so_far}"
    items = ", ".join(mark.item for mark in marks if mark.needs_review)
    return f"No total yet. Still to be marked: {items}. On the rest you have {so_far}."


def points_text(mark: ItemMark) -> str:
    if mark.needs_review:
        return f"not marked yet, out of {_rounded(mark.points)}"
    if mark.status == "dropped":
        return "dropped"
    return f"{_rounded(mark.earned)} of {_rounded(mark.points)}"


def _what_they_gave(marked: Marked, mark: ItemMark) -> str:
    if not mark.drawing:
        return _what_they_wrote(mark)
    drew = f"You drew: see {_drawing_name(marked, mark)}"
    if mark.read_as:
        drew += f"    (read as {mark.read_as})"
    return drew


def _what_they_wrote(mark: ItemMark) -> str:
    if mark.lines:
        return f"You wrote:\n{indent(mark.working, '  ')}"
    if mark.read_as and len(mark.response) > _LONGEST_SHOWN:  # such as the points of a drawing
        return f"Your answer was read as: {mark.read_as}"
    if "\n" in mark.response:
        return f"You wrote:\n{indent(mark.response, '  ')}"
    if not mark.response:
        return ""
    wrote = f"You wrote: {' '.join(mark.response.split())}"
    if mark.read_as and mark.read_as != mark.response:
        wrote += f"    (read as {mark.read_as})"
    return wrote


def _verdict(mark: ItemMark) -> str:
    """What the grader proposes is for the teacher, who may give something else."""
    if mark.proposed is not None:
        return "Some of this could not be checked, so your teacher will mark it."
    return mark.message
