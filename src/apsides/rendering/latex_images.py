"""Images inside a LaTeX file, so that it compiles wherever it is copied, with no other file beside it.

Each image becomes a PDF that is written in plain ASCII. A `filecontents*` environment holds it, and LaTeX
writes it out again for `\\includegraphics`.
"""

import re
from functools import lru_cache

from ..specs.texts.images.files import ImageFile
from .pdf import image_as_pdf

_CARRIED_FILE = re.compile(
    r"\\begin\{filecontents\*\}\{image-[0-9a-f]+\.pdf\}\n[^\\]*(?:\\(?!end\{)[^\\]*)*\\end\{filecontents\*\}\n"
)
_START_OF_DOCUMENT = re.compile(r"^[ \t]*\\begin\{document\}|\\begin\{document\}(?=\s*$)", re.MULTILINE)
_BYTES_PER_LINE = 500

_OBJECT = re.compile(rb"(?P<number>\d+) 0 obj\s*(?P<value>.*?)\s*(?P<end>\bstream\r?\n|\bendobj)", re.DOTALL)
_LENGTH = re.compile(rb"/Length (\d+)")
_FILTER = re.compile(rb"/Filter\s*(?:\[(?P<list>[^\]]*)\]|(?P<one>/\w+))")
_ROOT = re.compile(rb"/Root \d+ 0 R")


def pdf_name(file: ImageFile) -> str:
    return file.name.removesuffix(file.kind) + "pdf"


@lru_cache(maxsize=32)
def carried_file(file: ImageFile) -> str:
    """The environment that holds an image. `with_files_in_preamble` moves it to where it may stand."""
    pdf = _in_ascii(image_as_pdf(file))
    return f"\\begin{{filecontents*}}{{{pdf_name(file)}}}\n{pdf}\\end{{filecontents*}}\n"


def with_files_in_preamble(document: str) -> str:
    """Each image once, just before the document begins. So an instructor's own template needs no change."""
    files = dict.fromkeys(_CARRIED_FILE.findall(document))
    if not files:
        return document
    document = _CARRIED_FILE.sub("", document)
    beginning = _START_OF_DOCUMENT.search(document)
    at = beginning.start() if beginning else 0
    preamble = "\\usepackage{graphicx}\n% The images, which LaTeX writes out beside this file.\n" + "".join(
        files
    )
    return document[:at] + preamble + document[at:]


def _in_ascii(pdf: bytes) -> str:
    """One of Typst's PDFs, with each stream in hexadecimal. No line ends in a space, which TeX would drop."""
    text = "%PDF-1.5\n"
    offsets = {}
    at = 0
    while found := _OBJECT.search(pdf, at):
        at = found.end()
        value = found["value"]
        if found["end"].startswith(b"stream"):
            length = int(_LENGTH.findall(value)[0])
            content = _hex_stream(value, pdf[at : at + length])
            at += length
        else:
            content = _on_short_lines(value)
        number = int(found["number"])
        offsets[number] = len(text)
        text += f"{number} 0 obj\n{content}\nendobj\n"
    return text + _index(offsets, root=_ROOT.findall(pdf)[-1], start=len(text))


def _on_short_lines(value: bytes) -> str:
    words = value.decode("ascii", errors="ignore").split()
    return "\n".join(" ".join(words[start : start + 50]) for start in range(0, len(words), 50))


def _hex_stream(dictionary: bytes, data: bytes) -> str:
    digits = data.hex("\n", -_BYTES_PER_LINE) + ">"
    found = _FILTER.search(dictionary)
    filters = (found["list"] or found["one"]).decode() if found else ""
    others = _LENGTH.sub(b"", _FILTER.sub(b"", dictionary)).removeprefix(b"<<")
    start = f"<</Length {len(digits)}/Filter[/ASCIIHexDecode{filters}]"
    return f"{start}{_on_short_lines(others)}\nstream\n{digits}\nendstream"


def _index(offsets: dict[int, int], root: bytes, start: int) -> str:
    """The end of a PDF, which says where each object is. It is a stream, since the older table needs spaces."""
    own_number = max(offsets) + 1
    offsets = offsets | {own_number: start}
    entries = b""
    for number in range(own_number + 1):
        is_used = number in offsets
        entries += bytes([is_used]) + offsets.get(number, 0).to_bytes(4) + b"\0"
    dictionary = b"<</Type/XRef/W[1 4 1]/Size %d%s>>" % (own_number + 1, root)
    return f"{own_number} 0 obj\n{_hex_stream(dictionary, entries)}\nendobj\nstartxref\n{start}\n%%EOF\n"
