"""Finding where the boxes of a finished PDF are.

A template covers each box with a link such as `apsides:answer/2b`. Typst and pdflatex both
write a link's rectangle into the PDF, so it costs no second typesetting.
"""

import ctypes
import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from .layout import PartLayout
from .page_codes import Area

MILLIMETRES_IN_A_POINT = 25.4 / 72

_ADDRESS = re.compile(r"apsides:(?P<kind>answer|working|name)/(?P<item>.*)")
_LONGEST_ADDRESS = 100


class Boxes(NamedTuple):
    parts: dict[str, PartLayout]  # by item
    name_box: Area | None


class _BoxName(NamedTuple):
    kind: str
    item: str


def take_boxes(document: Any, pages: Sequence[Any], items: Sequence[str]) -> Boxes:
    """Reads the links from the pages of a pdfium document, and removes them. An item that has none is left out."""
    areas: defaultdict[_BoxName, list[Area]] = defaultdict(list)
    for number, page in enumerate(pages, 1):
        for name, pieces in _take_links(document, page, number).items():
            areas[name].append(_around(pieces))
    parts = {}
    for item in items:
        answers = areas[_BoxName("answer", item)]
        working = areas[_BoxName("working", item)]
        if answers or working:
            parts[item] = PartLayout(answer=next(iter(answers), None), working=tuple(working))
    return Boxes(parts, next(iter(areas[_BoxName("name", "")]), None))


def _take_links(document: Any, page: Any, number: int) -> dict[_BoxName, list[Area]]:
    from pypdfium2 import raw

    pieces = defaultdict(list)
    height = page.get_height()
    for index in reversed(range(raw.FPDFPage_GetAnnotCount(page))):
        annotation = raw.FPDFPage_GetAnnot(page, index)
        found = _ADDRESS.fullmatch(_address(document, annotation))
        edges = raw.FS_RECTF()
        raw.FPDFAnnot_GetRect(annotation, edges)
        raw.FPDFPage_CloseAnnot(annotation)
        if not found:
            continue
        raw.FPDFPage_RemoveAnnot(page, index)
        top, bottom = sorted((height - edges.top, height - edges.bottom))
        in_points = (edges.left, top, edges.right, bottom)
        area = Area(number, *(round(length * MILLIMETRES_IN_A_POINT, 1) for length in in_points))
        pieces[_BoxName(found["kind"], found["item"])].append(area)
    return pieces


def _address(document: Any, annotation: Any) -> str:
    """Empty unless the annotation is a link with a short address."""
    from pypdfium2 import raw

    action = raw.FPDFLink_GetAction(raw.FPDFAnnot_GetLink(annotation))
    address = ctypes.create_string_buffer(_LONGEST_ADDRESS)
    raw.FPDFAction_GetURIPath(document, action, address, _LONGEST_ADDRESS)
    return address.value.decode(errors="replace")


def _around(pieces: Sequence[Area]) -> Area:
    """The smallest rectangle that holds all these pieces of one page."""
    return Area(
        pieces[0].page,
        min(piece.left for piece in pieces),
        min(piece.top for piece in pieces),
        max(piece.right for piece in pieces),
        max(piece.bottom for piece in pieces),
    )
