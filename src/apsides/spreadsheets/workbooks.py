"""Excel workbooks, in and out."""

import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, time, timedelta
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple
from zipfile import ZipFile

from openpyxl import Workbook, load_workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.styles import Font
from openpyxl.worksheet._reader import WorkSheetParser

from ..errors import ApsidesError
from .cells import Cell, Dated, Numeric, tidy
from .tables import Row, within_limits

_MOST_UNPACKED = 500_000_000
# What a spreadsheet makes of a typed -k/r. It fails, or worse, takes -r2 for a cell.
_TYPED_WITH_A_SIGN = re.compile(r"=[-+].*[A-Za-z]")
_STORED_RETURN = re.compile(r"(?:_x000[dD]_|\r)\n?")  # a Windows line break in a cell


class Worksheet(NamedTuple):
    name: str
    is_hidden: bool
    rows: list[Row]  # those that are not empty


def read_sheets(path: Path, data: bytes, most_rows: int) -> list[Worksheet]:
    """Every sheet of a workbook, with its cells as text."""
    try:
        unpacked = sum(entry.file_size for entry in ZipFile(BytesIO(data)).infolist())
        if unpacked > _MOST_UNPACKED:
            raise ValueError("too large")
        sheets = []
        with warnings.catch_warnings(action="ignore"):
            for sheet in load_workbook(BytesIO(data), read_only=True).worksheets:
                rows = within_limits(str(path), _rows(sheet), most_rows)
                sheets.append(Worksheet(sheet.title, sheet.sheet_state != "visible", rows))
        return sheets
    except ApsidesError:
        raise
    except Exception as error:  # a damaged workbook can fail anywhere in the library
        raise ApsidesError(
            f"{path}: this cannot be read as .xlsx ({error}). Save it as .xlsx or CSV."
        ) from None


def _rows(sheet: Any) -> Iterator[Row]:
    """Those that are not empty. The sheet is read twice: for its values, and for its formulas."""
    shown_rows = _stored_rows(sheet, formulas=False)
    typed_rows = _stored_rows(sheet, formulas=True)
    for (line, shown_cells), (_, typed_cells) in zip(shown_rows, typed_rows, strict=True):
        texts = {}
        for shown, typed in zip(shown_cells, typed_cells, strict=True):
            if text := _text(ReadOnlyCell(sheet, **shown), typed["value"]):
                texts[shown["column"]] = text
        if texts:
            yield Row(line, [texts.get(column, "") for column in range(1, max(texts) + 1)])


def _stored_rows(sheet: Any, *, formulas: bool) -> Iterator[tuple[int, list[dict[str, Any]]]]:
    """Each row's number and the cells that the file stores for it.

    `iter_rows` would make up every cell between them, and one formatted cell in the last column
    makes that 16,384 a row. It also trusts the size that a sheet states, which some programs get wrong.
    """
    book = sheet.parent
    with sheet._get_source() as source:
        parser = WorkSheetParser(
            source,
            sheet._shared_strings,
            data_only=not formulas,
            epoch=book.epoch,
            date_formats=book._date_formats,
            timedelta_formats=book._timedelta_formats,
        )
        yield from parser.parse()


def _text(cell: Any, typed: object) -> str:
    """A cell as it is shown; or as it was typed, where the spreadsheet took an answer for a formula."""
    if isinstance(typed, str) and _is_mistaken_for_formula(cell, typed):
        if typed.startswith(("=+", "=-")):  # the spreadsheet added the =
            return tidy(typed[1:])
        return tidy(typed)
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, date | time | timedelta):
        return Dated(value)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return tidy(_STORED_RETURN.sub("\n", str(value)))
    return Numeric(_as_shown(value, cell.number_format or ""))


def _is_mistaken_for_formula(cell: Any, typed: str) -> bool:
    if not typed.startswith("=") or typed == cell.value:
        return False
    has_failed = cell.value is None or cell.data_type == "e"
    return has_failed or bool(_TYPED_WITH_A_SIGN.match(typed))


def _as_shown(value: float, pattern: str) -> str:
    """With the zeros and the per cent sign that the format shows, but never rounded by it."""
    if "%" in pattern:
        return f"{value * 100:.15g}%"
    if re.fullmatch(r"0+", pattern) and value == int(value):
        return f"{int(value):0{len(pattern)}}"
    if fixed := re.fullmatch(r"[#,]*0\.(?P<decimals>0+)(?P<exponent>E\+0+)?", pattern):
        decimals = len(fixed["decimals"])
        style = "e" if fixed["exponent"] else "f"
        text = f"{value:.{decimals}{style}}"
        if float(text) == value:
            return text
    return f"{value:.15g}"


def workbook_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    """Text stays text, and an empty cell is set to take text, so that what is typed there is not made a date."""
    book = Workbook()
    sheet = book.worksheets[0]
    for line, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(line, column)
            if isinstance(value, str):
                if value:
                    cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value)
                    cell.data_type = "s"
                cell.number_format = "@"
            else:
                cell.value = value
            if line == 1:
                cell.font = Font(bold=True)
    sheet.freeze_panes = "C2"
    sheet.column_dimensions["A"].width = 16  # ids
    sheet.column_dimensions["B"].width = 28  # names
    data = BytesIO()
    book.save(data)
    return data.getvalue()
