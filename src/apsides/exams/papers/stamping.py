"""Stamping the codes onto a finished PDF, whichever program and template made it."""

from collections.abc import Sequence
from hashlib import sha256
from string import digits
from typing import Any, NamedTuple

from ...errors import ApsidesError
from ...rendering.pdf import opened_pdf, typst_pdf
from ...rendering.pdf_editing.objects import PdfFile
from ...rendering.pdf_editing.pages import Page, add_blank_page, as_forms, pages_of
from ...rendering.qr_codes import QrCode
from ...rendering.typst_maths import typst_string
from .boxes import MILLIMETRES_IN_A_POINT, take_boxes
from .layout import PrintedCopy
from .page_codes import CORNERS, FROM_EDGE, SIDE, PageCode, PageSize, exam_tag

_MOST_PAGES = 98  # a code has two digits for the page
_CLEAR = 1.5  # millimetres of white that a code needs on each side
_WHITE = 235  # of 255
_ID_SIGNS = digits + "ABCDEFGHJKMNPQRSTVWXYZ"  # without I, L, O and U, since a person may have to read it
_ID_LENGTH = 7


class Unscannable(ApsidesError):
    """A paper cannot carry codes. The message says why."""


class CopyOrder(NamedTuple):
    """One physical copy that is wanted."""

    exam: str  # its id
    version: str
    number: int  # among the copies of its version, or among the spare ones
    label: str  # printed at the foot of each side
    student: str = ""
    is_spare: bool = False


class StampedCopy(NamedTuple):
    copy: PrintedCopy
    pdf: bytes


def stamped(pdf: bytes, order: CopyOrder, items: Sequence[str] = (), source: str = "") -> StampedCopy:
    """The PDF with an even number of sides, and codes on each.

    The copy's id follows from all that the PDF shows, and from the `source` that it was
    made of. So a printout is never taken for a paper that was remade differently.
    """
    file = PdfFile(pdf)
    pages = pages_of(file)
    size = _page_size(pages)
    boxes = take_boxes(pages, items)
    blank_pages: tuple[int, ...] = ()
    if len(pages) % 2 == 1:
        pages.append(add_blank_page(like=pages[0]))
        blank_pages = (len(pages),)
    copy = PrintedCopy(
        id="",
        version=order.version,
        student=order.student,
        pages=len(pages),
        size=size,
        parts=boxes.parts,
        name_box=boxes.name_box,
        blank_pages=blank_pages,
        is_spare=order.is_spare,
    )
    id = _copy_id(order.exam, str(order.number), copy.model_dump_json(), source, file.fingerprint())
    copy = copy.model_copy(update={"id": id})
    words = PdfFile(typst_pdf(_words(copy, order), tagged=False))
    for number, (page, form) in enumerate(zip(pages, as_forms(words, file), strict=True), 1):
        page.draw_over(_codes(copy, order, number), form)
    return StampedCopy(copy, file.to_bytes())


def check_corners_are_clear(pdf: bytes) -> None:
    """Refuses a paper that prints something where a code would stand."""
    with opened_pdf(pdf) as document:
        for number, page in enumerate(document, 1):
            if _has_ink_in_a_corner(page):
                raise Unscannable(
                    f"page {number} has print in a corner, where a code must stand. Leave margins of 24 mm"
                )


def _has_ink_in_a_corner(page: Any) -> bool:
    pixels_in_a_millimetre = 4
    scale = pixels_in_a_millimetre * MILLIMETRES_IN_A_POINT
    shades = page.render(scale=scale, grayscale=True, draw_annots=False).to_numpy()
    near = round((FROM_EDGE - _CLEAR) * pixels_in_a_millimetre)
    far = round((FROM_EDGE + SIDE + _CLEAR) * pixels_in_a_millimetre)
    both_ends = (slice(near, far), slice(-far, -near))
    return any(shades[rows, columns].min() < _WHITE for rows in both_ends for columns in both_ends)


def _page_size(pages: Sequence[Page]) -> PageSize:
    if len(pages) > _MOST_PAGES:
        raise Unscannable(f"a paper has {len(pages)} pages, and the codes count up to {_MOST_PAGES}")
    sizes = set()
    for page in pages:
        if page.is_turned:
            raise Unscannable("a page is turned on its side")
        in_points = (page.edges.width, page.edges.height)
        sizes.add(PageSize(*(round(length * MILLIMETRES_IN_A_POINT, 1) for length in in_points)))
    if len(sizes) > 1:
        raise Unscannable("the pages are not all of one size and one way up")
    return sizes.pop()


def _copy_id(*facts: str) -> str:
    number = int.from_bytes(sha256("\0".join(facts).encode(errors="replace")).digest())
    id = ""
    for _ in range(_ID_LENGTH):
        number, place = divmod(number, len(_ID_SIGNS))
        id += _ID_SIGNS[place]
    return id


def _codes(copy: PrintedCopy, order: CopyOrder, page: int) -> str:
    """PDF's operators for the four codes of one side."""
    codes = [PageCode(exam_tag(order.exam), copy.id, page, corner) for corner in CORNERS]
    return " ".join(_squares(code, copy.size) for code in codes)


def _squares(code: PageCode, size: PageSize) -> str:
    area = code.area(size)
    in_millimetres = (area.left, size.height - area.top, SIDE)
    left, top, side = (length / MILLIMETRES_IN_A_POINT for length in in_millimetres)
    return QrCode(code.text, level="Q").pdf_operators(left, top, side)


def _words(copy: PrintedCopy, order: CopyOrder) -> str:
    """A Typst document with the words that are added to each side."""
    setup = (
        "#set document(date: none)\n"
        '#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 9pt)\n'
        f"#set page(width: {copy.size.width}mm, height: {copy.size.height}mm, margin: 0pt, fill: none)\n"
    )
    sides = [_side(copy, order, page) for page in range(1, copy.pages + 1)]
    return setup + "\n#pagebreak()\n".join(sides)


def _side(copy: PrintedCopy, order: CopyOrder, page: int) -> str:
    # At the foot, where no staple hides it.
    words = typst_string(f"{order.label} · Copy {copy.id} · Page {page} of {copy.pages}")
    width = copy.size.width - 2 * (FROM_EDGE + SIDE + 4)
    lines = [f"#place(bottom + center, dy: -9mm, box(width: {width:.1f}mm, align(center, {words})))"]
    if page in copy.blank_pages:
        remark = "This side has no question. If you work here, say which part it is for."
        lines.append(f"#place(top + center, dy: 15mm, emph({typst_string(remark)}))")
    return "\n".join(lines)
