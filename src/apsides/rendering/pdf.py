"""Making PDFs and pictures with Typst or pdflatex."""

import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from tempfile import NamedTemporaryFile, TemporaryDirectory
from threading import RLock
from typing import Any

from ..errors import ApsidesError
from ..specs.texts.images.files import ImageFile
from .typst_maths import typst_string

PDFIUM = RLock()  # it crashes if two threads call it at once

_LAST_LATIN_LETTER = "\u017f"  # Typst's own fonts have all up to this one
_FILE_ID = re.compile(rb"/ID\s*\[\s*(?:<\w*>|\(.*?\))\s*<\w*>\s*\]", re.DOTALL)
_CREATION_DATE = re.compile(rb"/CreationDate\(D:[^)]*\)(?=/Creator\(PDFium\))")
_PDFLATEX = ["pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "sheet.tex"]


@cache
def _image_folder() -> TemporaryDirectory[str]:
    """A folder that lasts until the process ends."""
    from multiprocessing.util import Finalize

    folder = TemporaryDirectory(prefix="apsides-")
    Finalize(None, folder.cleanup, exitpriority=0)  # a forked worker runs no other kind of finalizer
    return folder


@cache
def _compiler() -> Any:
    """Finding fonts is the slow part, so one compiler serves. A document can read only the images in its root."""
    import typst

    return typst.Compiler(root=_image_folder().name)


def typst_path(file: ImageFile) -> str:
    """Puts an image where Typst can read it, and gives the string by which a document names it."""
    path = Path(_image_folder().name, file.name)
    if not path.exists():
        with NamedTemporaryFile(dir=path.parent, delete=False) as unfinished:
            unfinished.write(file.data)
        os.replace(unfinished.name, path)  # another thread may be reading it
    return typst_string(f"/{file.name}")


def _page_of(file: ImageFile, fill: str) -> str:
    """A page that holds the image and nothing else. Its longer side is 100 mm."""
    side = "width" if file.width >= file.height else "height"
    return (
        f"#set document(date: none)\n#set page(width: auto, height: auto, margin: 0pt, fill: {fill})\n"
        f"#image({typst_path(file)}, {side}: 100mm)"
    )


@lru_cache(maxsize=32)
def image_as_png(file: ImageFile) -> bytes:
    """On white, and about 1400 pixels along its longer side."""
    return typst_png(_page_of(file, fill="white"), ppi=356)


def image_as_pdf(file: ImageFile) -> bytes:
    return typst_pdf(_page_of(file, fill="none"))


def typst_png(source: str, ppi: int = 170) -> bytes:
    """A picture of a Typst document that has one page, at `ppi` pixels to the inch."""
    return _typeset(source, format="png", ppi=ppi)


def typst_pdf(source: str, *, tagged: bool = True) -> bytes:
    """A Typst document as a PDF. Tags tell a screen reader what each thing is."""
    return _typeset(source, format="pdf", pdf_tags=tagged)


def typst_pdf_of_many(source: str) -> bytes:
    """The same PDF, made sooner if the last few documents had passages in common with this one.

    Typst reuses the layout of a passage that has the same content and the same place in its file.
    All that `eval` makes has one place, so a passage is known again though the text before it has changed.
    """
    quoted = source.replace("\\", "\\\\").replace('"', '\\"')
    return typst_pdf(f'#eval("{quoted}", mode: "markup")')


def _typeset(source: str, **options: object) -> bytes:
    import typst

    try:
        output: bytes = _compiler().compile(source.encode(), **options)
    except typst.TypstError as error:
        raise ApsidesError(f"The document does not typeset: {error}") from None
    return output


def missing_glyphs(text: str) -> str:
    """The characters that no installed font has, once each."""
    unusual = [char for char in dict.fromkeys(text) if char > _LAST_LATIN_LETTER and char.isprintable()]
    return _missing_among("".join(unusual))


def _missing_among(characters: str) -> str:
    """Typst refuses a whole document at once, so the characters at fault are found by halving."""
    if not characters or _has_glyphs(characters):
        return ""
    if len(characters) == 1:
        return characters
    half = len(characters) // 2
    return _missing_among(characters[:half]) + _missing_among(characters[half:])


def _has_glyphs(characters: str) -> bool:
    """An archival PDF refuses a character that has no glyph, where a plain one prints a box."""
    source = f"#set document(date: datetime.today())\n#{typst_string(' '.join(characters))}"
    try:
        _typeset(source, format="pdf", pdf_standards=["a-2b"])
    except ApsidesError:
        return False
    return True


@contextmanager
def opened_pdf(pdf: bytes | None = None) -> Iterator[Any]:
    """A pdfium document, which is a new one if no PDF is given."""
    from pypdfium2 import PdfDocument

    with PDFIUM:
        document = PdfDocument.new() if pdf is None else PdfDocument(pdf)
        try:
            yield document
        finally:
            document.close()


def saved(document: Any) -> bytes:
    """A pdfium document, not encrypted, and without the date and the random id that would make two runs differ."""
    from pypdfium2 import raw

    file = BytesIO()
    document.save(file, flags=raw.FPDF_REMOVE_SECURITY)
    data = _CREATION_DATE.sub(lambda date: b" " * len(date[0]), file.getvalue())  # offsets must stay
    body, word, trailer = data.rpartition(b"trailer")
    id = sha256(body).hexdigest()[:32]
    return body + word + _FILE_ID.sub(f"/ID[<{id}><{id}>]".encode(), trailer)


def latex_pdf(source: str) -> bytes:
    """A LaTeX document as a PDF, by the pdflatex that is installed."""
    if not shutil.which("pdflatex"):
        raise ApsidesError("pdflatex is not installed. Install TeX Live, or make the PDF without it.")
    with TemporaryDirectory(prefix="apsides-") as name:
        folder = Path(name)
        (folder / "sheet.tex").write_bytes(source.encode())
        log = _run_pdflatex(folder)
        # A second run only where a reference, such as the page count, needs it.
        if "Rerun" in log or "undefined references" in log:
            _run_pdflatex(folder)
        return (folder / "sheet.pdf").read_bytes()


def _run_pdflatex(folder: Path) -> str:
    """Run pdflatex once, and return what it printed."""
    run = subprocess.run(
        _PDFLATEX,
        cwd=folder,
        # No reading of files by an absolute path or through .., and no date to make two runs differ.
        env=os.environ | {"openin_any": "p", "SOURCE_DATE_EPOCH": "0"},
        capture_output=True,
        timeout=120,
        check=False,
    )
    log = run.stdout.decode(errors="replace")
    if run.returncode != 0:
        from_first_error = log[log.find("\n!") :]
        raise ApsidesError("pdflatex stopped: " + " ".join(from_first_error.split()[:40]))
    return log
