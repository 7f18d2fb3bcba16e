"""Whether an SVG file is only a drawing: one that runs nothing and loads nothing."""

import binascii
import re
from base64 import b64decode
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from ....errors import ApsidesError
from .rasters import JPEG_START, PNG_START, check_jpeg, check_png

_SVG = "{http://www.w3.org/2000/svg}"
_XHTML = "{http://www.w3.org/1999/xhtml}"
_ACTIVE_ELEMENTS = {"script", "handler", "foreignObject", "set", "animate", "iframe", "embed", "object"}
_MOST_SHAPES = 100_000
_CURE = "Save it as plain SVG, or as PNG."

_EMBEDDED_RASTER = re.compile(r"data:image/(?:png|jpe?g);base64,(?P<encoded>.*)", re.DOTALL)
_LOADING_IN_STYLE = re.compile(
    r"""
    url\( (?! [\s'"]* (?: \# | data:font/ | data:application/(?:x-)?font ) )  # any address but these
    | @import | image-set
    """,
    re.VERBOSE | re.IGNORECASE,
)


def check_svg(data: bytes) -> None:
    root = _parsed(data)
    if root.tag != f"{_SVG}svg":
        raise ApsidesError(f'is not SVG: it must start <svg xmlns="{_SVG[1:-1]}">.')
    if b"<?xml-stylesheet" in data:
        raise ApsidesError(f"loads a style sheet, which an image may not do. {_CURE}")
    for element in root.iter():
        _check_element(element)
    by_id = {element.attrib["id"]: element for element in root.iter() if "id" in element.attrib}
    try:
        shapes = _count_shapes(root, by_id, {})
    except RecursionError:
        raise ApsidesError(f"has a shape that holds itself, or is nested too deeply. {_CURE}") from None
    if shapes > _MOST_SHAPES:
        raise ApsidesError(f"has over {_MOST_SHAPES:,} shapes. Save it as PNG.")


def _parsed(data: bytes) -> Element:
    try:
        root: Element = fromstring(data)
    except DefusedXmlException:
        raise ApsidesError(f"defines XML entities, which an image may not do. {_CURE}") from None
    except (ParseError, ValueError, LookupError) as error:
        raise ApsidesError(f"is damaged ({error}). Save it again.") from None
    return root


def _local(name: str) -> str:
    """Without its namespace."""
    return name.rpartition("}")[2]


def _check_element(element: Element) -> None:
    tag = _local(element.tag)
    if tag in _ACTIVE_ELEMENTS or element.tag.startswith(_XHTML):
        raise ApsidesError(f"holds a <{tag}>, but an image may run no script and hold no web page. {_CURE}")
    if tag == "style":
        _check_style("".join(element.itertext()))
    for full_name, value in element.attrib.items():
        name = _local(full_name)
        if full_name.lower().startswith("on"):
            raise ApsidesError(f"has a script in {name}, but an image may run none. {_CURE}")
        if name in ("href", "src", "base"):
            _check_address(value.strip())
        elif name == full_name and not name.startswith(("aria-", "data-")):  # not an editor's own note
            _check_style(value)


def _check_style(style: str) -> None:
    is_disguised = "\\" in style and ("(" in style or "@" in style)  # a backslash can spell any letter
    if is_disguised or _LOADING_IN_STYLE.search(style):
        raise ApsidesError(f"has a style that may load another file, which an image may not do. {_CURE}")


def _check_address(address: str) -> None:
    """It may lead to a shape of the same file, or hold a PNG or JPEG itself."""
    if address.startswith("#"):
        return
    embedded = _EMBEDDED_RASTER.fullmatch(address)
    if not embedded:
        raise ApsidesError(f'refers to "{address[:60]}", but an image may load no other file. {_CURE}')
    try:
        raster = b64decode(embedded["encoded"])
    except (binascii.Error, ValueError):
        raster = b""
    if raster.startswith(PNG_START):
        check_png(raster)
    elif raster.startswith(JPEG_START):
        check_jpeg(raster)
    else:
        raise ApsidesError("holds a damaged picture. Save it again.")


def _count_shapes(element: Element, by_id: dict[str, Element], counted: dict[Element, int]) -> int:
    """Each `<use>` counts as all that it repeats, since a few of them can stand for millions."""
    if element not in counted:
        inner = list(element)
        if _local(element.tag) == "use":
            addresses = [value.strip() for name, value in element.attrib.items() if _local(name) == "href"]
            inner += [by_id[address[1:]] for address in addresses if address[1:] in by_id]
        counted[element] = 1 + sum(_count_shapes(each, by_id, counted) for each in inner)
    return counted[element]
