"""A PDF file as its numbered objects (ISO 32000, section 7.5). Only those that are asked for are read.

All text here is Latin-1, in which each byte is one character.
"""

import re
import zlib
from hashlib import sha256
from io import BytesIO
from itertools import pairwise
from typing import NamedTuple

from ..pdf import opened_pdf, saved
from .syntax import Dictionary, PdfValue, Reference, ValueReader, written

_ENCODING = "latin-1"
_PLAIN_ENDING = re.compile(
    rb"trailer\n<</Size \d+/Root \d+ 0 R(?:/Info \d+ 0 R)?/ID ?\[[^]]*\]>>\nstartxref\n\d+\n%%EOF\n?"
)
_TABLE_ENTRY = re.compile(r"(\d{10}) \d{5} n")


class PdfObject(NamedTuple):
    value: PdfValue
    stream: str = ""  # what follows the value: any data, between the words `stream` and `endstream`

    @property
    def text(self) -> str:
        return f"{written(self.value)}\n{self.stream}"


def stream_of(operators: str) -> PdfObject:
    """An object that holds some drawing."""
    data = zlib.compress(operators.encode(_ENCODING), level=1).decode(_ENCODING)
    return PdfObject({"/Length": str(len(data)), "/Filter": "/FlateDecode"}, f"stream\n{data}\nendstream")


class PdfWriter:
    """Writes a file an object at a time."""

    def __init__(self) -> None:
        self._file = BytesIO()
        self._offsets: dict[int, int] = {}
        self._last_number = 0
        self._write("%PDF-1.7\n%\x80\x80\x80\x80\n")

    def new_reference(self) -> Reference:
        """A number for an object that will be written later."""
        self._last_number += 1
        return Reference(self._last_number)

    def put(self, reference: Reference, new: PdfObject) -> None:
        self.put_text(reference.number, new.text)

    def put_text(self, number: int, text: str) -> None:
        self._offsets[number] = self._file.tell()
        self._last_number = max(self._last_number, number)
        self._write(f"{number} 0 obj\n{text}\nendobj\n")

    def finished(self, trailer: Dictionary) -> bytes:
        """The whole file, with the table of where its objects are. Its id follows from its content."""
        id = f"<{sha256(self._file.getbuffer()).hexdigest()[:32]}>"
        table_start = self._file.tell()
        size = self._last_number + 1
        self._write(f"xref\n0 {size}\n")
        for number in range(size):
            offset = self._offsets.get(number)
            self._write(f"{offset:010} 00000 n \n" if offset else "0000000000 65535 f \n")
        ending = written({"/Size": str(size), **trailer, "/ID": [id, id]})
        self._write(f"trailer\n{ending}\nstartxref\n{table_start}\n%%EOF\n")
        return self._file.getvalue()

    def _write(self, text: str) -> None:
        self._file.write(text.encode(_ENCODING))


class PdfFile:
    """A file to read and change."""

    def __init__(self, pdf: bytes) -> None:
        text = _in_plain_form(pdf).decode(_ENCODING)
        table_start = int(text.rpartition("startxref")[2].split()[0])
        trailer_start = text.index("trailer", table_start)
        trailer = ValueReader(text, trailer_start + len("trailer")).next_value()
        self.trailer: Dictionary = {key: trailer[key] for key in ("/Root", "/Info") if key in trailer}
        offsets = sorted(map(int, _TABLE_ENTRY.findall(text, table_start, trailer_start)))
        self._texts: dict[int, str] = {}  # by number
        for start, end in pairwise([*offsets, table_start]):
            heading, _, body = text[start : text.rindex("endobj", start, end)].partition("obj")
            self._texts[int(heading.split()[0])] = body.strip()
        self._last_number = max(self._texts)

    def object(self, reference: Reference) -> PdfObject:
        """A copy: to change the file, `put` it back."""
        text = self._texts.get(reference.number, "null")
        reader = ValueReader(text)
        value = reader.next_value()
        return PdfObject(value, text[reader.position :].lstrip())

    def resolved(self, value: PdfValue) -> PdfValue:
        """The value itself, or the one that it refers to."""
        if isinstance(value, Reference):
            return self.object(value).value
        return value

    def put(self, reference: Reference, new: PdfObject) -> None:
        self._texts[reference.number] = new.text

    def new_reference(self) -> Reference:
        """A number for an object that will be put in later."""
        self._last_number += 1
        return Reference(self._last_number)

    def add(self, new: PdfObject) -> Reference:
        reference = self.new_reference()
        self.put(reference, new)
        return reference

    def fingerprint(self) -> str:
        """A hash of every object but the notes on the file, which may say when it was made."""
        notes = [self.trailer.get("/Info"), self.resolved(self.trailer["/Root"]).get("/Metadata")]
        left_out = {note.number for note in notes if isinstance(note, Reference)}
        texts = [text for number, text in self._texts.items() if number not in left_out]
        return sha256("\0".join(texts).encode(_ENCODING)).hexdigest()

    def to_bytes(self) -> bytes:
        writer = PdfWriter()
        for number, text in self._texts.items():
            writer.put_text(number, text)
        return writer.finished(self.trailer)


def _in_plain_form(pdf: bytes) -> bytes:
    """With one table of all its objects, as Typst and we write it. pdfium rewrites any other, such as pdflatex's."""
    if _PLAIN_ENDING.fullmatch(pdf, max(pdf.rfind(b"trailer"), 0)):
        return pdf
    with opened_pdf(pdf) as document:
        return saved(document)


class Copier:
    """Copies values from one file to another, with all the objects that they refer to. Each is copied once."""

    def __init__(self, source: PdfFile, target: PdfFile | PdfWriter) -> None:
        self._source = source
        self._target = target
        self._copies: dict[Reference, Reference] = {}

    def redirect(self, original: Reference, copy: Reference) -> None:
        """For an object that the target gets in some other way."""
        self._copies[original] = copy

    def copied(self, value: PdfValue) -> PdfValue:
        if isinstance(value, str):
            return value
        if isinstance(value, list):
            return [self.copied(entry) for entry in value]
        if isinstance(value, dict):
            return {key: self.copied(entry) for key, entry in value.items()}
        if value not in self._copies:
            self._copies[value] = self._target.new_reference()
            original = self._source.object(value)
            self._target.put(self._copies[value], PdfObject(self.copied(original.value), original.stream))
        return self._copies[value]
