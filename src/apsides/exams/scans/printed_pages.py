"""A page as it left the printer, to compare its scan with."""

import re
from contextlib import closing, suppress
from functools import lru_cache
from pathlib import Path

import pypdfium2
from PIL import Image

from ...rendering.pdf import PDFIUM
from ..folders import file_stem
from ..papers.layout import PrintedCopy

_FOOT = re.compile(r"Copy (?P<copy>\w{7}) · Page 1 of (?P<pages>\d+)")
_WITHOUT_PAPERS = ("keys", "scans")


def printed_page(folder: Path, copy: PrintedCopy, page: int, pixels: tuple[int, int]) -> Image.Image | None:
    """None if the folder no longer has this copy's PDF."""
    found = _find(folder, copy)
    if found is None:
        return None
    path, first = found
    with suppress(pypdfium2.PdfiumError, OSError), PDFIUM, closing(pypdfium2.PdfDocument(path)) as document:
        printed = document[first + page - 1]
        with closing(printed.render(scale=pixels[0] / printed.get_width(), grayscale=True)) as bitmap:
            picture: Image.Image = bitmap.to_pil().resize(pixels)
        return picture
    return None


def _find(folder: Path, copy: PrintedCopy) -> tuple[Path, int] | None:
    """The PDF that has this copy, and the index there of its first page."""
    own = folder / "papers" / f"{file_stem(copy.student)}.pdf"
    if copy.id in _copies_in(own):
        return own, _copies_in(own)[copy.id]
    inner = [path for path in folder.glob("*/*.pdf") if path.parent.name not in _WITHOUT_PAPERS]
    for path in [*inner, *folder.glob("*.pdf")]:
        if copy.id in _copies_in(path):
            return path, _copies_in(path)[copy.id]
    return None


def _copies_in(path: Path) -> dict[str, int]:
    """The index of the first page of each."""
    try:
        return _copies_as_of(path, path.stat().st_mtime_ns)
    except OSError:
        return {}


@lru_cache(maxsize=4096)
def _copies_as_of(path: Path, _changed: int) -> dict[str, int]:
    firsts = {}
    with suppress(pypdfium2.PdfiumError), PDFIUM, closing(pypdfium2.PdfDocument(path)) as document:
        index = 0
        while index < len(document):
            with closing(document[index]) as page:
                foot = _FOOT.search(" ".join(page.get_textpage().get_text_bounded().split()))
            if not foot:
                break
            firsts[foot["copy"]] = index
            index += max(1, int(foot["pages"]))
    return firsts
