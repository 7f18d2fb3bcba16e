"""Reading one scanned page. This is the slow step, and it runs in the workers."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from hashlib import sha256
from pathlib import Path
from secrets import token_hex
from typing import BinaryIO, NamedTuple

from PIL import Image

from ...errors import ApsidesError
from ..papers.layout import LAYOUT_FILE, Layout, PrintedCopy, read_layout
from ..papers.page_codes import CORNERS, exam_tag
from .entries import SCANS, FileKept, PagePicture, PageRead, Side
from .finding_codes import FoundCode, find_codes
from .ink import PageInk, in_cells
from .printed_pages import printed_page
from .scan_files import grey_page
from .straightening import fills, fit_map, shows, straightened

ORIGINALS = f"{SCANS}/originals"
PICTURES = f"{SCANS}/pages"
PARTIAL = ".partial-"  # starts the name of a file that is being written
JPEG_QUALITY = 80

_MOST_SIDE_AS_IT_CAME = 2400  # in pixels


class PageToRead(NamedTuple):
    folder: Path  # of the exam
    file: FileKept
    place: int

    @property
    def id(self) -> str:
        return self.file.page_id(self.place)

    @property
    def original(self) -> Path:
        return self.folder / ORIGINALS / self.file.kept_as

    def scan(self) -> Image.Image:
        return grey_page(self.original, self.place)


def layout_in(folder: Path) -> Layout:
    """It is read again only when the file has changed."""
    path = folder / LAYOUT_FILE
    layout = _layout_as_of(folder, path.stat().st_mtime_ns) if path.exists() else None
    if layout is None:
        raise ApsidesError(
            f"{folder}: there is no {LAYOUT_FILE} here, so these papers have no codes and cannot be scanned. "
            "Give the folder that `apsides build` wrote for a PDF exam."
        )
    return layout


@lru_cache(maxsize=4)
def _layout_as_of(folder: Path, _changed: int) -> Layout | None:
    return read_layout(folder)


def copy_with(side: Side, layout: Layout) -> PrintedCopy | None:
    """None if this exam has no such side."""
    copy = layout.copies.get(side.copy)
    if copy and side.exam == exam_tag(layout.exam) and 1 <= side.page <= copy.pages:
        return copy
    return None


def read_page(page: PageToRead) -> PageRead:
    """Its picture is on the disk by the time that this returns."""
    try:
        scan = page.scan()
    except ApsidesError:
        picture = _keep_as_it_came(page, Image.new("L", (210, 297), "grey"))
        return PageRead(id=page.id, file=page.file.id, place=page.place, picture=picture)
    codes = find_codes(scan)
    sides = _sides_shown(codes)
    located = _keep_straightened(page, scan, codes, sides[0]) if len(sides) == 1 else None
    return PageRead(
        id=page.id,
        file=page.file.id,
        place=page.place,
        pixels=sha256(scan.tobytes()).hexdigest()[:32],
        sides=sides,
        picture=located or _keep_as_it_came(page, scan),
    )


def read_page_as(page: PageToRead, side: Side, rotation: int) -> PagePicture:
    """For a page that a person has placed. It is turned clockwise by `rotation` if its codes cannot straighten it."""
    scan = page.scan()
    codes = find_codes(scan)
    if len(_sides_shown(codes)) > 1:
        codes = [found for found in codes if found.side == side]
    located = _keep_straightened(page, scan, codes, side)
    return located or _keep_as_it_came(page, scan.rotate(-rotation, expand=True))


def _sides_shown(codes: Sequence[FoundCode]) -> tuple[Side, ...]:
    """That with the most codes is first. A side is listed twice if two sheets show it."""
    sides = [side for side, _ in Counter(found.side for found in codes).most_common()]
    if len(sides) == 1 and len({found.code for found in codes}) < len(codes):
        return (sides[0], sides[0])
    return tuple(sides)


def _keep_straightened(
    page: PageToRead, scan: Image.Image, codes: Sequence[FoundCode], side: Side
) -> PagePicture | None:
    """None if we cannot vouch for where its boxes are."""
    copy = copy_with(side, layout_in(page.folder))
    if copy is None:
        return None
    paper_map = fit_map(codes, copy.size)
    if paper_map is None:
        return None
    is_flat = fills(scan, paper_map, copy.size)
    if len(codes) == 2 and not is_flat:
        return None
    areas = [area for part in copy.parts.values() for area in part.areas]
    if not all(shows(scan, paper_map, area) for area in areas if area.page == side.page):
        return None
    straight = straightened(scan, paper_map, copy.size)
    cells = in_cells(straight)
    printed = printed_page(page.folder, copy, side.page, cells.size)
    if printed is None:  # so we cannot tell writing from print, and nothing looks blank
        return PagePicture(file=_keep(page, straight), is_located=True)
    ink = PageInk(cells, printed, copy, side.page)
    has_all_codes = sum(found.side == side for found in codes) == len(CORNERS)
    # Four codes on a flat scan need no second opinion, and a 1-bit scan may have lost the boxes' thin lines.
    if not (has_all_codes and is_flat) and not ink.boxes_line_up():
        return None
    return PagePicture(
        file=_keep(page, straight), is_located=True, empty_items=ink.empty_items(), is_empty=ink.is_empty()
    )


def _keep_as_it_came(page: PageToRead, scan: Image.Image) -> PagePicture:
    scan.thumbnail((_MOST_SIDE_AS_IT_CAME, _MOST_SIDE_AS_IT_CAME))
    return PagePicture(file=_keep(page, scan))


def _keep(page: PageToRead, picture: Image.Image) -> str:
    """Under a new name, so that no picture that the log names is ever written over."""
    name = f"{page.id}-{token_hex(4)}.jpg"
    with written_whole(page.folder / PICTURES / name) as file:
        picture.save(file, "JPEG", quality=JPEG_QUALITY)
    return name


@contextmanager
def written_whole(path: Path) -> Iterator[BinaryIO]:
    """The file gets its name only when all of it is on the disk."""
    partial = path.with_name(f"{PARTIAL}{token_hex(8)}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with partial.open("wb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise ApsidesError(f"{path}: cannot be written: {error.strerror}.") from None
