"""The pages of a PDF file (ISO 32000, section 7.7.3): their sizes and links, and drawing on top of them."""

from collections.abc import Iterator
from typing import NamedTuple

from .objects import Copier, PdfFile, PdfObject, stream_of
from .syntax import Dictionary, PdfValue, Reference

_INHERITED = ("/Resources", "/MediaBox", "/CropBox", "/Rotate")
_OVERLAY = "/ApsidesOverlay"


class Rectangle(NamedTuple):
    """In points, with y up."""

    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


class PdfLink(NamedTuple):
    address: str
    rectangle: Rectangle


class Page:
    """`entries` has what the page inherits as well as its own."""

    def __init__(self, file: PdfFile, reference: Reference, entries: Dictionary) -> None:
        self.file = file
        self.reference = reference
        self.entries = entries

    @property
    def edges(self) -> Rectangle:
        return self._rectangle(self.entries.get("/CropBox") or self.entries["/MediaBox"])

    @property
    def is_turned(self) -> bool:
        return float(self._entry("/Rotate", "0")) % 360 != 0

    def take_links(self, scheme: str) -> list[PdfLink]:
        """Removes the links whose address starts with `scheme`. They are returned without it."""
        taken = []
        kept = []
        for entry in self._entry("/Annots", []):
            annotation = self.file.resolved(entry)
            action = self.file.resolved(annotation.get("/A", {}))
            address = self.file.resolved(action.get("/URI", ""))[1:-1]  # without its brackets
            if address.startswith(scheme):
                taken.append(PdfLink(address.removeprefix(scheme), self._rectangle(annotation["/Rect"])))
            else:
                kept.append(entry)
        if taken:
            self._change({"/Annots": kept})
        return taken

    def draw_over(self, operators: str, form: Reference) -> None:
        """Adds some of PDF's own operators, and one of `as_forms`. Both start from the page's lower left corner."""
        resources = self._entry("/Resources", {})
        forms = self.file.resolved(resources.get("/XObject", {})) | {_OVERLAY: form}
        own = self._entry("/Contents", [])
        if not isinstance(own, list):
            own = [self.entries["/Contents"]]
        # q and Q undo whatever the page leaves set. A screen reader passes over an artifact.
        before = self.file.add(stream_of("q\n"))
        to_corner = f"1 0 0 1 {self.edges.left:.4f} {self.edges.bottom:.4f} cm"
        after = self.file.add(stream_of(f"\nQ /Artifact BMC q {to_corner} {operators} {_OVERLAY} Do Q EMC"))
        self._change({"/Resources": resources | {"/XObject": forms}, "/Contents": [before, *own, after]})

    def _entry(self, key: str, default: PdfValue) -> PdfValue:
        return self.file.resolved(self.entries.get(key, default))

    def _change(self, entries: Dictionary) -> None:
        self.entries |= entries
        self.file.put(self.reference, PdfObject(self.entries))

    def _rectangle(self, corners: PdfValue) -> Rectangle:
        x1, y1, x2, y2 = (float(self.file.resolved(number)) for number in self.file.resolved(corners))
        return Rectangle(min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2))


def pages_of(file: PdfFile) -> list[Page]:
    return list(_pages_under(file, _page_tree(file), inherited={}))


def _page_tree(file: PdfFile) -> Reference:
    root: Reference = file.resolved(file.trailer["/Root"])["/Pages"]
    return root


def _pages_under(file: PdfFile, node: Reference, inherited: Dictionary) -> Iterator[Page]:
    entries = inherited | file.resolved(node)
    if "/Kids" not in entries:
        yield Page(file, node, entries)
        return
    handed_down = {key: entries[key] for key in _INHERITED if key in entries}
    for kid in file.resolved(entries["/Kids"]):
        yield from _pages_under(file, kid, handed_down)


def blank_page(like: Page, parent: Reference) -> PdfObject:
    size = ["0", "0", f"{like.edges.width:.4f}", f"{like.edges.height:.4f}"]
    return PdfObject({"/Type": "/Page", "/Parent": parent, "/MediaBox": size, "/Resources": {}})


def add_blank_page(like: Page) -> Page:
    """At the end of that page's file."""
    file = like.file
    root = _page_tree(file)
    blank = blank_page(like, parent=root)
    reference = file.add(blank)
    tree = file.resolved(root)
    tree["/Kids"] = [*file.resolved(tree["/Kids"]), reference]
    tree["/Count"] = str(int(file.resolved(tree["/Count"])) + 1)
    file.put(root, PdfObject(tree))
    return Page(file, reference, blank.value)


def as_forms(overlay: PdfFile, target: PdfFile) -> Iterator[Reference]:
    """Copies each page of a file that Typst made, as a form that the pages of `target` can draw."""
    copier = Copier(overlay, target)
    for page in pages_of(overlay):
        drawing = overlay.object(page.entries["/Contents"])
        entries = drawing.value | {
            "/Type": "/XObject",
            "/Subtype": "/Form",
            "/BBox": page.entries["/MediaBox"],
            "/Resources": page.entries["/Resources"],
        }
        yield target.add(PdfObject(copier.copied(entries), drawing.stream))
