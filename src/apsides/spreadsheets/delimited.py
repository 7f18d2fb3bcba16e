"""CSV and TSV files: their encoding, their separator and their rows."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from io import StringIO
from pathlib import Path
from typing import NamedTuple

from ..errors import ApsidesError
from ..files import plain_newlines, unicode_encoding
from .cells import Cell, guarded, number_text, tidy
from .tables import MOST_BYTES, Row, Wanted, find_headings, within_limits

_SEPARATORS = ",\t;|"
_STATED_SEPARATOR = re.compile(r'(?i)"?sep=(.)"?(?=\n)')  # a first line that Excel understands
_WORD_BEYOND_ASCII = re.compile(r'[^\s,;"]{0,20}[^\x00-\x7f][^\s,;"]{0,10}')
_CONTROL_CHARACTER = re.compile(r"[\x01-\x08\x0e-\x19]")
_SAMPLE = 200_000  # characters, in which the headings are looked for


class Decoded(NamedTuple):
    """A file's text, and the encoding that it was read in."""

    text: str
    encoding: str
    notes: list[str]


class SplitText(NamedTuple):
    """A file's rows, and the separator that they were split at."""

    rows: list[Row]
    separator: str


def decode(path: Path, data: bytes, encoding: str | None) -> Decoded:
    """As Unicode if the bytes show that they are, and otherwise in the encoding that the instructor names."""
    chosen = unicode_encoding(data)
    if encoding and not _is_plainly_unicode(data):
        chosen = encoding
    try:
        decoded = Decoded(data.decode(chosen), chosen, [])
    except LookupError:
        raise ApsidesError(f'There is no encoding "{encoding}". Try one such as cp1251 or gb18030.') from None
    except UnicodeError as error:
        if chosen == "utf-8" and _is_mostly_utf8(data):
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise ApsidesError(
                f"{path}:{line}: a character here is not UTF-8, as the rest is. Type it again."
            ) from None
        if encoding or chosen != "utf-8":
            raise ApsidesError(
                f"{path}: this is not whole {chosen} text. Save it again as CSV UTF-8."
            ) from None
        decoded = _as_western_european(path, data)
    text = plain_newlines(decoded.text).rstrip("\0")
    _check_is_text(path, text)
    return decoded._replace(text=text)


def _is_plainly_unicode(data: bytes) -> bool:
    """Text in a code page is hardly ever valid UTF-8 too, unless it is all ASCII."""
    if unicode_encoding(data) in ("utf-8-sig", "utf-16", "utf-32"):  # it has a byte-order mark
        return True
    return not data.isascii() and "\ufffd" not in data.decode("utf-8", errors="replace")


def _is_mostly_utf8(data: bytes) -> bool:
    """Whether it is UTF-8 with a few faults, and not text in a code page."""
    text = data.decode("utf-8", errors="replace")
    beyond_ascii = sum(not char.isascii() for char in text)
    return beyond_ascii > 2 * text.count("\ufffd")


def _as_western_european(path: Path, data: bytes) -> Decoded:
    """Old code pages cannot be told apart for sure, so the guess is said aloud."""
    text = data.decode("cp1252", errors="replace")
    example = next(_WORD_BEYOND_ASCII.finditer(text))[0]
    note = (
        f'{path} is not Unicode, and was read as Western European. If "{example}" looks wrong, '
        "give --encoding, or save it as CSV UTF-8."
    )
    return Decoded(text, "cp1252", [note])


def _check_is_text(path: Path, text: str) -> None:
    is_binary = "\0" in text and _CONTROL_CHARACTER.search(text[:_SAMPLE])
    if is_binary or text.startswith("%PDF"):
        raise ApsidesError(f"{path}: this is not a CSV, TSV or XLSX file.")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise ApsidesError(
            f"{path}:{line}: there is an invisible NUL character here. Type the line again, or export the file anew."
        )


def split(path: Path, text: str, wanted: Wanted) -> SplitText:
    """At the separator that the file states, or else the one that gives the fittest headings."""
    if stated := _STATED_SEPARATOR.match(text):
        separator = stated[1]
        text = text[stated.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda separator: _merit(text, separator, wanted))
    try:
        rows = within_limits(str(path), _rows(text, separator, strict=True), wanted.most_rows)
    except csv.Error:
        rows = within_limits(str(path), _rows(text, separator, strict=False), wanted.most_rows)
        _check_quotes_close(path, rows, separator)
    return SplitText(rows, separator)


def _merit(text: str, separator: str, wanted: Wanted) -> tuple[int, int]:
    """How fit the headings are with this separator, and then how many."""
    rows = list(_rows(text[:_SAMPLE], separator, strict=False))
    if not rows:
        return 0, 0
    headings = find_headings(rows, wanted.fitness)
    return headings.fitness, len(rows[headings.at].cells)


def _check_quotes_close(path: Path, rows: list[Row], separator: str) -> None:
    """A stray quote swallows the rows after it. Within one line it is only text."""
    for row in rows:
        if any("\n" in cell and separator in cell for cell in row.cells):
            raise ApsidesError(f"{path}:{row.line}: a double quote opens here and is not closed.")


def _rows(text: str, separator: str, *, strict: bool) -> Iterator[Row]:
    """Those that are not empty."""
    csv.field_size_limit(MOST_BYTES)
    reader = csv.reader(StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict)
    line = 1
    for raw_cells in reader:
        cells = [tidy(cell) for cell in raw_cells]
        if any(cells):
            yield Row(line, cells)
        line = reader.line_num + 1


def csv_bytes(rows: Iterable[Sequence[Cell]], separator: str = ",", encoding: str = "utf-8") -> bytes:
    """A CSV file in which a spreadsheet finds no formula to run."""
    text = StringIO()
    writer = csv.writer(text, delimiter=separator)
    for row in rows:
        writer.writerow([_written(cell) for cell in row])
    return text.getvalue().encode(encoding, errors="replace")


def _written(cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(cell, str):
        return guarded(cell)
    return number_text(cell)
