"""Joining PDFs for the printer."""

from collections.abc import Iterable

from .objects import Copier, PdfFile, PdfObject, PdfWriter
from .pages import Page, blank_page, pages_of
from .syntax import Reference

# They tie a page to the rest of its own file, which is left behind.
_LEFT_OUT = ("/Parent", "/StructParents")


def double_sided(pdfs: Iterable[bytes]) -> bytes:
    """One PDF in which each of these starts on a sheet of its own."""
    writer = PdfWriter()
    tree = writer.new_reference()
    sides: list[Reference] = []
    for pdf in pdfs:
        pages = pages_of(PdfFile(pdf))
        sides += _copy_pages(pages, writer, tree)
        if len(pages) % 2 == 1:
            sides.append(writer.new_reference())
            writer.put(sides[-1], blank_page(like=pages[0], parent=tree))
    writer.put(tree, PdfObject({"/Type": "/Pages", "/Count": str(len(sides)), "/Kids": sides}))
    catalogue = writer.new_reference()
    writer.put(catalogue, PdfObject({"/Type": "/Catalog", "/Pages": tree}))
    return writer.finished({"/Root": catalogue})


def _copy_pages(pages: list[Page], writer: PdfWriter, tree: Reference) -> list[Reference]:
    copier = Copier(pages[0].file, writer)
    copies = [writer.new_reference() for _ in pages]
    for page, copy in zip(pages, copies, strict=True):
        copier.redirect(page.reference, copy)  # a link may lead to any of them
    for page, copy in zip(pages, copies, strict=True):
        entries = {key: value for key, value in page.entries.items() if key not in _LEFT_OUT}
        writer.put(copy, PdfObject(copier.copied(entries) | {"/Parent": tree}))
    return copies
