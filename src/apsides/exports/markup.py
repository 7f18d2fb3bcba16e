"""The HTML, pictures, XML and archives that the formats share."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from hashlib import sha256
from html import escape
from io import BytesIO
from typing import ClassVar
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from ..rendering.figures import draw
from ..rendering.figures.backends import as_typst
from ..rendering.html import HtmlWriter
from ..rendering.pdf import typst_png
from ..specs.figures import Figure
from ..specs.texts.text import Maths
from .quiz import Piece

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
# Signs that HTML or a cloze gap would take for its own.
_TEX_SPELLINGS = {"<": r"\lt ", ">": r"\gt ", "~": r"\ ", r"\{": r"\lbrace ", r"\}": r"\rbrace "}


class LmsWriter(HtmlWriter):
    """Well-formed HTML, with maths for MathJax. It gathers its pictures as PNG, since not every LMS takes SVG."""

    PATTERNS: ClassVar[dict[str, str]] = HtmlWriter.PATTERNS | {"hardbreak": "<br/>"}

    def __init__(self, picture_folder: str) -> None:
        self.picture_folder = picture_folder
        self.pictures: dict[str, bytes] = {}

    def escape(self, text: str) -> str:
        return escape(_NOT_XML.sub(" ", text), quote=False)

    def maths(self, maths: Maths) -> str:
        latex = re.sub(
            r"\\\\|\\[{}]|[<>~]", lambda match: _TEX_SPELLINGS.get(match[0], match[0]), maths.latex
        )
        return self.escape(rf"\[{latex}\]" if maths.display else rf"\({latex}\)")

    def table(self, rows: list[list[str]]) -> str:
        return (
            super().table(rows).replace("<table>", "<table><tbody>").replace("</table>", "</tbody></table>")
        )

    def blocks(self, pieces: Iterable[Piece]) -> str:
        written = (
            self.picture(piece) if isinstance(piece, Figure) else self.write(piece)
            for piece in pieces
            if piece
        )
        return "".join(
            html if html.startswith(("<p>", "<ul", "<ol", "<table")) else f"<p>{html}</p>" for html in written
        )

    def picture(self, figure: Figure) -> str:
        png = _png(figure)
        name = f"figure-{sha256(png).hexdigest()[:12]}.png"
        self.pictures[name] = png
        width = round(1.5 * draw(figure).width)
        return f'<img src="{self.picture_folder}{name}" alt="{escape(figure.alt)}" width="{width}"/>'


@lru_cache(maxsize=64)
def _png(figure: Figure) -> bytes:
    return typst_png(
        f"#set page(width: auto, height: auto, margin: 0pt, fill: white)\n{as_typst(draw(figure))}"
    )


def node(tag: str, /, *content: Element | str | None, **attributes: object) -> Element:
    element = Element(tag, {name: _NOT_XML.sub(" ", str(value)) for name, value in attributes.items()})
    for each in content:
        if isinstance(each, str):
            element.text = _NOT_XML.sub(" ", each)
        elif each is not None:
            element.append(each)
    return element


def package_manifest(
    id: str, resources: Iterable[Element], *, schema: str, version: str, xmlns: str
) -> Element:
    return node(
        "manifest",
        node("metadata", node("schema", schema), node("schemaversion", version)),
        node("organizations"),
        node("resources", *resources),
        identifier=id,
        xmlns=xmlns,
    )


def xml_bytes(root: Element) -> bytes:
    data: bytes = ElementTree.tostring(root, encoding="UTF-8", xml_declaration=True)
    return data


def zipped(files: Mapping[str, bytes]) -> bytes:
    """With no dates, so that the same exam gives the same file."""
    with ZipFile(data := BytesIO(), "w") as archive:
        for name, content in files.items():
            entry = ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, ZIP_DEFLATED)
    return data.getvalue()
