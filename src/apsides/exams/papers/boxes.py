"""Finding where the boxes of a finished PDF are.

A template covers each box with a link such as `apsides:answer/2b`. Typst and pdflatex both
write a link's rectangle into the PDF, so it costs no second typesetting.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ...rendering.pdf_editing.pages import Page
from .layout import PartLayout
from .page_codes import Area

MILLIMETRES_IN_A_POINT = 25.4 / 72

_SCHEME = "apsides:"
_ADDRESS = re.compile(r"(?P<kind>answer|working|name)/(?P<item>.*)")


class Boxes(NamedTuple):
    parts: dict[str, PartLayout]  # by item
    name_box: Area | None


class _BoxName(NamedTuple):
    kind: str
    item: str


def take_boxes(pages: Sequence[Page], items: Sequence[str]) -> Boxes:
    """Reads the links from the pages, and removes them. An item that has none is left out."""
    areas: defaultdict[_BoxName, list[Area]] = defaultdict(list)
    for number, page in enumerate(pages, 1):
        for name, pieces in _take_links(page, number).items():
            areas[name].append(_around(pieces))
    parts = {}
    for item in items:
        answers = areas[_BoxName("answer", item)]
        working = areas[_BoxName("working", item)]
        if answers or working:
            parts[item] = PartLayout(answer=next(iter(answers), None), working=tuple(working))
    return Boxes(parts, next(iter(areas[_BoxName("name", "")]), None))


def _take_links(page: Page, number: int) -> dict[_BoxName, list[Area]]:
    pieces = defaultdict(list)
    edges = page.edges
    for address, box in page.take_links(_SCHEME):
        found = _ADDRESS.fullmatch(address)
        if not found:
            continue
        in_points = (
            box.left - edges.left,
            edges.top - box.top,
            box.right - edges.left,
            edges.top - box.bottom,
        )
        area = Area(number, *(round(length * MILLIMETRES_IN_A_POINT, 1) for length in in_points))
        pieces[_BoxName(found["kind"], found["item"])].append(area)
    return pieces


def _around(pieces: Sequence[Area]) -> Area:
    """The smallest rectangle that holds all these pieces of one page."""
    return Area(
        pieces[0].page,
        min(piece.left for piece in pieces),
        min(piece.top for piece in pieces),
        max(piece.right for piece in pieces),
        max(piece.bottom for piece in pieces),
    )
