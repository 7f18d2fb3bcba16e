"""Comparing a straightened page with what was printed on it: where there is writing, and whether the boxes line up."""

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from ..papers.layout import PrintedCopy
from ..papers.page_codes import Area
from .straightening import PIXELS_PER_MM

Cells = NDArray[np.bool_]

_CELLS_PER_MM = 3
_FAINTEST = 0.06  # the share of the paper's light that a stroke must take
_LEAST_CELLS = 6  # in a square of 3 mm, to be writing and not dust
_DARKEST_PAPER = 60  # of 255. Anything darker is ink, however wide it is.
_WHITE = 250
# In millimetres:
_AROUND_PRINT = 1.0  # ink as near as this to print is taken for the print
_MOST_SHIFT = 1.7  # of a box from its place
_EDGE = 6.0  # of the page, where scanners leave shadows
_HEAD = 23.0  # of the page, which has the staple
_OVERHANG = 2.0  # writing as near as this to another item's place is that item's


def in_cells(straight: Image.Image) -> Image.Image:
    return straight.reduce(PIXELS_PER_MM // _CELLS_PER_MM)


class PageInk:
    """Both pictures are of one side of a copy, at the scale of `in_cells`."""

    def __init__(self, scan: Image.Image, printed: Image.Image, copy: PrintedCopy, page: int) -> None:
        self._copy = copy
        self._page = page
        self._ink = _ink_in(scan)
        self._print = np.asarray(printed) < _WHITE
        writing = self._ink & ~_widened(self._print, _AROUND_PRINT)
        if copy.name_box and copy.name_box.page == page:
            writing[_cells_of(copy.name_box, _OVERHANG)] = False
        self._writing = writing & (_count_within(writing, 1.5) >= _LEAST_CELLS)

    def is_empty(self) -> bool:
        return not self._has_writing(_HEAD, self._copy.size.height - _EDGE)

    def empty_items(self) -> tuple[str, ...]:
        """An item's writing may be anywhere across the page, from the place of the item above to that below."""
        areas = {
            item: [area for area in part.areas if area.page == self._page]
            for item, part in self._copy.parts.items()
            if self._page in part.pages
        }
        every_area = [area for own in areas.values() for area in own]
        empty = []
        for item, own in areas.items():
            top = min(area.top for area in own)
            bottom = max(area.bottom for area in own)
            above = [area.bottom + _OVERHANG for area in every_area if area.bottom <= top]
            below = [area.top - _OVERHANG for area in every_area if area.top >= bottom]
            start = min(top, max(above, default=_HEAD))
            end = max(bottom, min(below, default=self._copy.size.height - _EDGE))
            if not self._has_writing(start, end):
                empty.append(item)
        return tuple(empty)

    def boxes_line_up(self) -> bool:
        """Whether each printed side of each answer box has ink close by."""
        near_ink = _widened(self._ink, _MOST_SHIFT)
        for part in self._copy.parts.values():
            if part.answer and part.answer.page == self._page:
                for edge in _edges_of(part.answer):
                    cells = _cells_of(edge, 0.4)
                    printed = self._print[cells]
                    if (near_ink[cells] & printed).sum() < 0.7 * printed.sum():
                        return False
        return True

    def _has_writing(self, top: float, bottom: float) -> bool:
        band = Area(self._page, _EDGE, top, self._copy.size.width - _EDGE, bottom)
        return bool(self._writing[_cells_of(band)].any())


def _ink_in(scan: Image.Image) -> Cells:
    """Measured against the paper nearby, since a photo is never evenly lit."""
    coarse = scan.reduce(2 * _CELLS_PER_MM).filter(ImageFilter.MaxFilter(3))
    paper = np.maximum(np.asarray(coarse.resize(scan.size, Image.Resampling.BILINEAR)), _DARKEST_PAPER)
    ink: Cells = np.asarray(scan) < paper * np.float32(1 - _FAINTEST)
    return ink


def _count_within(cells: Cells, millimetres: float) -> NDArray[np.int16]:
    """For each cell, how many are set in the square that reaches this far from it."""
    reach = int(millimetres * _CELLS_PER_MM)
    height, width = cells.shape
    padded = np.pad(cells, reach).astype(np.int16)
    down = np.zeros((height, width + 2 * reach), np.int16)
    for shift in range(2 * reach + 1):
        down += padded[shift : shift + height]
    counts = np.zeros((height, width), np.int16)
    for shift in range(2 * reach + 1):
        counts += down[:, shift : shift + width]
    return counts


def _widened(cells: Cells, millimetres: float) -> Cells:
    return _count_within(cells, millimetres) > 0


def _cells_of(area: Area, margin: float = 0) -> tuple[slice, slice]:
    def between(start: float, end: float) -> slice:
        return slice(max(0, round((start - margin) * _CELLS_PER_MM)), round((end + margin) * _CELLS_PER_MM))

    return between(area.top, area.bottom), between(area.left, area.right)


def _edges_of(box: Area) -> list[Area]:
    return [
        box._replace(bottom=box.top),
        box._replace(top=box.bottom),
        box._replace(right=box.left),
        box._replace(left=box.right),
    ]
