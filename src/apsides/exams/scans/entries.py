"""The lines of `scans/scans.jsonl`: the files that came, what each page showed, and what people decided."""

from datetime import UTC, datetime
from typing import Annotated, Literal, NamedTuple

from pydantic import BaseModel, Field, TypeAdapter

SCANS = "scans"  # the folder, inside a built exam's


class Side(NamedTuple):
    """One side of one printed sheet."""

    exam: str  # its tag
    copy: str
    page: int


class PagePicture(BaseModel, frozen=True):
    """What we made of a scanned page."""

    file: str  # in scans/pages
    is_located: bool = False  # it is straightened, so its boxes are where the layout says
    empty_items: tuple[str, ...] = ()  # those with no writing in or near their places on this page
    is_empty: bool = False  # there is no writing anywhere on it


class FileKept(BaseModel, frozen=True):
    kind: Literal["file"] = "file"
    id: str  # the start of its hash
    name: str  # as it was given, without its folder
    kept_as: str  # in scans/originals
    pages: int

    def page_id(self, place: int) -> str:
        return f"{self.id}-{place}"


class PageRead(BaseModel, frozen=True):
    kind: Literal["page"] = "page"
    id: str
    file: str  # its id
    place: int  # in the file, from 1
    pixels: str = ""  # their hash, which tells the same scan in another file; empty if it is damaged
    sides: tuple[Side, ...] = ()  # what its codes say it is
    picture: PagePicture


class _ByPerson(BaseModel, frozen=True):
    exam: str  # its id
    by: str
    at: datetime = Field(default_factory=lambda: datetime.now(UTC))


class Placing(_ByPerson, frozen=True):
    kind: Literal["place"] = "place"
    page: str
    side: Side
    picture: PagePicture


class Attaching(_ByPerson, frozen=True):
    kind: Literal["attach"] = "attach"
    page: str
    student: str


class Discarding(_ByPerson, frozen=True):
    kind: Literal["discard"] = "discard"
    page: str


class Preferring(_ByPerson, frozen=True):
    kind: Literal["prefer"] = "prefer"
    page: str
    over: tuple[str, ...]  # the scans that are set aside. One that comes later is asked about again.


class NamingCopy(_ByPerson, frozen=True):
    kind: Literal["name"] = "name"
    copy_id: str
    student: str  # empty to take a name off
    name: str


class TakingBack(_ByPerson, frozen=True):
    kind: Literal["undo"] = "undo"
    entry: int  # its place in the log


Repair = Placing | Attaching | Discarding | Preferring | NamingCopy
ScanEntry = FileKept | PageRead | Repair | TakingBack
SCAN_ENTRIES: TypeAdapter[ScanEntry] = TypeAdapter(Annotated[ScanEntry, Field(discriminator="kind")])
