"""The files that scanners and phones make: refusing bad ones, and getting each page as a grey picture."""

import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import pypdfium2
from PIL import Image, ImageOps, TiffImagePlugin, UnidentifiedImageError

from ...errors import ApsidesError
from ...rendering.pdf import PDFIUM

MOST_BYTES = 500 * 10**6  # of a file
MOST_PAGES = 2000  # in a file
MOST_PIXELS = 80 * 10**6  # on a page. A3 at 600 dpi has 70 million.


_FORMATS = ("JPEG", "PNG", "TIFF")
_PDF_SCALE = 200 / 72  # pixels a point, for 200 dpi
# A page's longer side is kept between these, in pixels. More only costs time.
_LEAST_SIDE = 2200
_MOST_SIDE = 4200
_PASSWORD_NEEDED = 4  # in pdfium's errors


def count_pages(path: Path) -> int:
    """Refuses a file that is too large, is damaged, or is no scan. This is quick, since it draws no page."""
    try:
        if path.is_dir():
            raise ApsidesError("this is a folder. Give the files that are in it.")
        if not path.is_file():
            raise ApsidesError("there is no such file.")
        if path.stat().st_size > MOST_BYTES:
            raise ApsidesError(f"the file is over {MOST_BYTES // 10**6} MB. Scan in smaller batches.")
        is_pdf = _is_pdf(path)
    except OSError as error:
        raise ApsidesError(f"cannot be read: {error.strerror}.") from None
    with _naming_damage():
        if is_pdf:
            return _count_pdf_pages(path)
        return _count_image_pages(path)


def grey_page(path: Path, place: int) -> Image.Image:
    """One page of a file that `count_pages` has passed, from 1."""
    with _naming_damage():
        if _is_pdf(path):
            return _pdf_page(path, place)
        return _image_page(path, place)


def _is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return b"%PDF-" in file.read(1024)


@contextmanager
def _naming_damage() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Pillow warns of what we go on to refuse in our own words
            yield
    except (ApsidesError, MemoryError):
        raise
    except Image.DecompressionBombError:
        raise _too_many_pixels() from None
    except UnidentifiedImageError:
        raise ApsidesError(
            "this is not a PDF, TIFF, PNG or JPEG file, or it is damaged. Save a HEIC photo as JPEG first."
        ) from None
    except Exception as error:  # decoders raise errors of every kind
        if getattr(error, "err_code", None) == _PASSWORD_NEEDED:
            raise ApsidesError("this PDF needs a password. Save it without one.") from None
        raise _damaged() from None


def _damaged() -> ApsidesError:
    return ApsidesError("the file is damaged or cut short. Copy it or scan it again.")


def _too_many_pixels() -> ApsidesError:
    return ApsidesError(f"a page has over {MOST_PIXELS // 10**6} million pixels. Scan at 200 or 300 dpi.")


def _check_count(pages: int) -> None:
    if pages > MOST_PAGES:
        raise ApsidesError(f"the file has over {MOST_PAGES} pages. Scan in smaller batches.")
    if pages == 0:
        raise _damaged()


# PDF


def _has_its_end(path: Path) -> bool:
    """pdfium would mend a file that is cut short, and drop its last pages without a word."""
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 100_000))
        tail = file.read()
    return b"%%EOF" in tail and b"endobj" not in tail.rpartition(b"%%EOF")[2]


def _count_pdf_pages(path: Path) -> int:
    if not _has_its_end(path):
        raise _damaged()
    with PDFIUM, closing(pypdfium2.PdfDocument(path)) as document:
        count = len(document)
    _check_count(count)
    # An open document holds on to every picture that it has met, so it is opened afresh now and then.
    at_a_time = 20
    for first in range(0, count, at_a_time):
        with PDFIUM, closing(pypdfium2.PdfDocument(path)) as document:
            for index in range(first, min(first + at_a_time, count)):
                _check_pdf_page(document[index])
    return count


def _check_pdf_page(page: Any) -> None:
    with closing(page):
        for picture in page.get_objects(filter=[pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]):
            width, height = picture.get_px_size()
            if width * height > MOST_PIXELS:
                raise _too_many_pixels()


def _pdf_page(path: Path, place: int) -> Image.Image:
    with PDFIUM, closing(pypdfium2.PdfDocument(path)) as document:
        page = document[place - 1]
        # A phone's PDF may claim any size of paper.
        longer_side = max(page.get_size())
        pixels = min(max(longer_side * _PDF_SCALE, _LEAST_SIDE), _MOST_SIDE)
        with closing(page.render(scale=pixels / longer_side, grayscale=True)) as bitmap:
            picture: Image.Image = bitmap.to_pil().copy()
    return picture


# TIFF, PNG and JPEG


def _count_image_pages(path: Path) -> int:
    with Image.open(path, formats=_FORMATS) as image:
        if isinstance(image, TiffImagePlugin.TiffImageFile):
            return _count_tiff_pages(image, path.stat().st_size)
        if image.width * image.height > MOST_PIXELS:
            raise _too_many_pixels()
        if image.format == "PNG":
            image.verify()
        else:
            image.draft("L", (1, 1))  # as small as the decoder will make it
            image.load()
    return 1  # a photo's further frames are previews and depth maps


def _count_tiff_pages(image: TiffImagePlugin.TiffImageFile, file_size: int) -> int:
    count = 0
    while True:
        count += 1
        _check_count(count)
        if image.width * image.height > MOST_PIXELS:
            raise _too_many_pixels()
        starts = image.tag_v2.get(TiffImagePlugin.STRIPOFFSETS, ())
        lengths = image.tag_v2.get(TiffImagePlugin.STRIPBYTECOUNTS, ())
        if any(start + length > file_size for start, length in zip(starts, lengths, strict=False)):
            raise _damaged()
        try:
            image.seek(count)
        except EOFError:
            return count


def _image_page(path: Path, place: int) -> Image.Image:
    with Image.open(path, formats=_FORMATS) as image:
        image.seek(place - 1)
        image.draft("L", (_LEAST_SIDE, _LEAST_SIDE))
        image.load()
        grey = _with_square_pixels(_in_grey(image), image.info.get("dpi"))
    ImageOps.exif_transpose(grey, in_place=True)
    if max(grey.size) > _MOST_SIDE:
        return grey.reduce(max(grey.size) // _MOST_SIDE + 1)
    return grey


def _in_grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I;16"):
        return image.convert("I").point(lambda level: level / 256).convert("L")
    if image.has_transparency_data:
        paper = Image.new("RGBA", image.size, "white")
        return Image.alpha_composite(paper, image.convert("RGBA")).convert("L")
    return image.convert("L")


def _with_square_pixels(image: Image.Image, dpi: tuple[float, float] | None) -> Image.Image:
    """A fax has twice as many dots to the inch across as down."""
    if not dpi or not all(dpi):
        return image
    across, down = map(float, dpi)
    if not 0.2 < across / down < 5 or abs(across / down - 1) < 0.01:
        return image
    return image.resize((image.width, round(image.height * across / down)), Image.Resampling.BILINEAR)
