"""Finding our QR codes in a picture."""

from collections.abc import Iterator
from math import dist
from typing import NamedTuple

import zxingcpp
from PIL import Image, ImageFilter

from ..papers.page_codes import CORNERS, PageCode
from .entries import Side

_QR = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
_MOST_SIDE_TO_ENLARGE = 3000  # in pixels


class FoundCode(NamedTuple):
    code: PageCode
    # In pixels, clockwise from the corner that was printed at the top left.
    corners: tuple[tuple[float, float], ...]

    @property
    def side(self) -> Side:
        return Side(self.code.exam, self.code.copy, self.code.page)

    def is_same_as(self, other: "FoundCode") -> bool:
        """The same code in another place is on another sheet."""
        width = dist(self.corners[0], self.corners[1])
        return self.code == other.code and dist(self.corners[0], other.corners[0]) < width


def find_codes(scan: Image.Image) -> list[FoundCode]:
    found: list[FoundCode] = []
    for picture in _ways_to_look(scan):
        for code in _codes_in(picture, scale=picture.width / scan.width):
            if not any(code.is_same_as(other) for other in found):
                found.append(code)
        if len(found) >= len(CORNERS):
            break
    return found


def _ways_to_look(scan: Image.Image) -> Iterator[Image.Image]:
    """Blurring mends speckle and dither, and enlarging helps where a code's squares are few pixels wide."""
    yield scan
    yield scan.filter(ImageFilter.BoxBlur(1))
    if max(scan.size) <= _MOST_SIDE_TO_ENLARGE:
        yield scan.resize((2 * scan.width, 2 * scan.height), Image.Resampling.BILINEAR)


def _codes_in(picture: Image.Image, scale: float) -> Iterator[FoundCode]:
    for barcode in zxingcpp.read_barcodes(picture, formats=_QR, try_invert=False):
        code = PageCode.read(barcode.text)
        if code:
            place = barcode.position
            points = (place.top_left, place.top_right, place.bottom_right, place.bottom_left)
            yield FoundCode(code, tuple((point.x / scale, point.y / scale) for point in points))
