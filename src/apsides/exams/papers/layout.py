"""`layout.json`: each physical copy that was printed, and where its boxes are."""

from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from ...errors import ApsidesError
from .page_codes import Area, PageSize

LAYOUT_FILE = "layout.json"


class PartLayout(BaseModel, frozen=True):
    answer: Area | None = None  # the box for a final answer
    working: tuple[Area, ...] = ()  # the room, or the axes of a sketch. It may run over several pages.

    @property
    def areas(self) -> tuple[Area, ...]:
        return (*self.working, self.answer) if self.answer else self.working

    @property
    def pages(self) -> set[int]:
        return {area.page for area in self.areas}


class PrintedCopy(BaseModel, frozen=True):
    """One student's paper, one copy of a version, a spare copy, or an extra sheet."""

    id: str
    version: str  # the code of its paper in exam.json; empty for an extra sheet
    student: str  # their id; empty where the student writes it on the front
    pages: int  # always even, since a blank back has codes too
    size: PageSize
    parts: dict[str, PartLayout] = {}  # by item
    name_box: Area | None = None  # where the student writes their name and id
    blank_pages: tuple[int, ...] = ()  # backs with no question on them
    is_spare: bool = False  # it may never have been handed out, so it is not missed


class Layout(BaseModel, frozen=True):
    format: Literal[1] = 1
    exam: str  # its id
    copies: dict[str, PrintedCopy]  # by id

    def to_bytes(self) -> bytes:
        return self.model_dump_json().encode()


def read_layout(folder: Path) -> Layout | None:
    """None for an exam that was built without codes."""
    path = folder / LAYOUT_FILE
    if not path.exists():
        return None
    try:
        return Layout.model_validate_json(path.read_bytes())
    except ValidationError:
        raise ApsidesError(f"{path}: the file is damaged, or is from a newer apsides. Restore it.") from None
