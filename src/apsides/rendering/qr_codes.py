"""A link as a QR code, drawn in each document's own language, so that it prints sharply and needs no file."""

import re
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import repeat
from math import isqrt
from typing import NamedTuple

from .markup import Markup

_MILLIMETRES = 27  # with its margin
_POINTS_IN_A_MILLIMETRE = 72 / 25.4
_BLACK_SQUARES = re.compile(rb"\x00+")
_MARGIN = 4  # squares


class DarkRun(NamedTuple):
    """Dark squares side by side, counted in squares from the top left."""

    row: int
    column: int
    length: int


def _run(span: tuple[int, int], side: int) -> DarkRun:
    start, end = span
    row, column = divmod(start, side)
    return DarkRun(row, column, end - start)


@cache
def _pdf_rectangle(span: tuple[int, int], side: int) -> str:
    """A paper's codes have thousands of runs, and few that differ."""
    run = _run(span, side)
    return f"{run.column} {run.row} {run.length} 1 re"


@dataclass(frozen=True)
class QrCode:
    text: str
    level: str = "M"  # how much damage it survives: L, M, Q or H

    @cached_property
    def _squares(self) -> bytes:
        """A byte for each, row after row. The white margin that a reader needs is included."""
        import zxingcpp

        code = zxingcpp.create_barcode(self.text, zxingcpp.BarcodeFormat.QRCode, ec_level=self.level)
        image = code.to_image(scale=1, add_quiet_zones=True)
        return bytes(memoryview(image))  # type: ignore[arg-type, unused-ignore]

    @property
    def _side(self) -> int:
        """In squares."""
        return isqrt(len(self._squares))

    def _spans(self) -> list[tuple[int, int]]:
        """Where each run of dark squares starts and ends. The margin keeps a run to one row."""
        return [black.span() for black in _BLACK_SQUARES.finditer(self._squares)]

    def _runs(self) -> list[DarkRun]:
        return [_run(span, self._side) for span in self._spans()]

    def _svg_path(self) -> str:
        return "".join(f"M{run.column} {run.row}h{run.length}v1h-{run.length}z" for run in self._runs())

    def pdf_operators(self, left: float, top: float, side: float) -> str:
        """Without its white margin, for a place that is known to be clear. Lengths are in points, and y is up."""
        square = side / (self._side - 2 * _MARGIN)
        origin = f"{left - _MARGIN * square:.4f} {top + _MARGIN * square:.4f}"
        boxes = " ".join(map(_pdf_rectangle, self._spans(), repeat(self._side)))
        return f"q 0 g {square:.6f} 0 0 {-square:.6f} {origin} cm {boxes} f Q"

    @property
    def svg(self) -> Markup:
        side = self._side
        path = self._svg_path()
        return Markup(
            f"<svg xmlns='http://www.w3.org/2000/svg' role='img' aria-label='QR code of the link' "
            f"width='{_MILLIMETRES}mm' height='{_MILLIMETRES}mm' viewBox='0 0 {side} {side}'>"
            f"<rect width='{side}' height='{side}' fill='white'/><path d='{path}'/></svg>"
        )

    @property
    def typst(self) -> Markup:
        return Markup(f'image(bytes("{self.svg}"), format: "svg", width: {_MILLIMETRES}mm)')

    @property
    def latex(self) -> Markup:
        r"""It uses the template's `\drawing`, as figures do."""
        side = self._side
        scale = f"{_MILLIMETRES * _POINTS_IN_A_MILLIMETRE / side:.4f}"
        boxes = "\n".join(f"{run.column} {side - 1 - run.row} {run.length} 1 re" for run in self._runs())
        drawing = rf"\drawing{{q 0 g {scale} 0 0 {scale} 0 0 cm {boxes} f Q}}"
        return Markup(rf"\makebox[{_MILLIMETRES}mm][l]{{{drawing}\rule{{0pt}}{{{_MILLIMETRES}mm}}}}")
