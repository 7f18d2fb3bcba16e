"""The XML and the zip archives that quiz files are made of."""

import re
from collections.abc import Iterable, Mapping
from io import BytesIO
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

_FORBIDDEN_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_READABLE_BY_ALL = 0o644 << 16  # a zip entry keeps its Unix permissions in the upper 16 bits


def fit_for_xml(text: str) -> str:
    """Text with a space for each character that XML cannot hold."""
    return _FORBIDDEN_IN_XML.sub(" ", text)


def node(tag: str, /, *content: Element | str, **attributes: object) -> Element:
    """An XML element that holds other elements, or a text."""
    element = Element(tag)
    for name, value in attributes.items():
        element.set(name, fit_for_xml(str(value)))
    for child in content:
        if isinstance(child, str):
            element.text = fit_for_xml(child)
        else:
            element.append(child)
    return element


def package_manifest(
    identifier: str, resources: Iterable[Element], *, schema: str, version: str, xmlns: str
) -> Element:
    """The content of `imsmanifest.xml`, which tells an LMS what an archive holds."""
    return node(
        "manifest",
        node("metadata", node("schema", schema), node("schemaversion", version)),
        node("organizations"),
        node("resources", *resources),
        identifier=identifier,
        xmlns=xmlns,
    )


def xml_bytes(root: Element) -> bytes:
    """A whole XML file, in UTF-8."""
    data: bytes = ElementTree.tostring(root, encoding="UTF-8", xml_declaration=True)
    return data


def zipped(files: Mapping[str, bytes]) -> bytes:
    """A zip archive with no dates, so that the same exam gives the same file."""
    data = BytesIO()
    with ZipFile(data, "w") as archive:
        for name, content in files.items():
            entry = ZipInfo(name)
            entry.external_attr = _READABLE_BY_ALL
            archive.writestr(entry, content, ZIP_DEFLATED)
    return data.getvalue()
