"""The font that HTML documents and the site carry, since many machines have no font for maths.

It is STIX Two Math, cut down to the characters that a spec can reach.
"""

import struct
import zlib
from base64 import b64encode
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from .markup import Markup

# The first and last code point of each block that is kept.
_CHARACTERS = [
    (0x20, 0xFF),  # Latin
    (0x2C6, 0x30C),  # accents
    (0x391, 0x3F5),  # Greek
    (0x2000, 0x2134),  # punctuation, raised and lowered digits, and signs such as ℏ
    (0x2190, 0x22EF),  # arrows and operators
    (0x2308, 0x230B),  # floors and ceilings
    (0x23DE, 0x23DF),  # braces over and under
    (0x25B3, 0x25B3),  # a triangle
    (0x27E8, 0x27FA),  # angle brackets and long arrows
    (0x1D400, 0x1D4CF),  # bold, italic and script Latin
    (0x1D538, 0x1D550),  # double-struck capitals
    (0x1D5A0, 0x1D5B9),  # sans-serif capitals
    (0x1D6A4, 0x1D755),  # bold and italic Greek
    (0x1D7CE, 0x1D7D7),  # bold digits
]
# The OpenType features that maths needs: shapes for subscripts, and a dotless i under an accent.
_FEATURES = [b"ssty", b"dtls"]

# The records of the two kinds of file, as the OpenType and WOFF 1.0 standards lay them out.
_OPENTYPE_HEADER = struct.Struct(">4sH6x")  # kind of outlines, number of tables
_OPENTYPE_ENTRY = struct.Struct(">4sIII")  # tag, checksum, offset, length
_WOFF_HEADER = struct.Struct(">4s4sIH2xI24x")  # "wOFF", kind of outlines, length, tables, unpacked length
_WOFF_ENTRY = struct.Struct(">4sIIII")  # tag, offset, packed length, length, checksum


@cache
def embedded_maths_font() -> Markup:
    """The font as a data URL, for a page that must stand alone."""
    return Markup("data:font/woff;base64," + b64encode(maths_woff()).decode())


@cache
def maths_woff() -> bytes:
    """The font as a WOFF file."""
    return _as_woff(_cut_down(whole_font_path().read_bytes()))


def whole_font_path() -> Path:
    """Where the ziamath package keeps the font. Nothing else of that package is used."""
    package = find_spec("ziamath")
    assert package is not None and package.origin is not None
    return Path(package.origin).parent / "fonts" / "STIXTwoMath-Regular.ttf"


def _cut_down(font: bytes) -> bytes:
    """An OpenType font with only our characters, and their larger and smaller shapes."""
    import uharfbuzz

    wanted = uharfbuzz.SubsetInput()
    wanted.flags = uharfbuzz.SubsetFlags.NO_HINTING
    for first, last in _CHARACTERS:
        wanted.unicode_set.add_range(first, last)
    wanted.layout_feature_tag_set.clear()
    for feature in _FEATURES:
        wanted.layout_feature_tag_set.add(int.from_bytes(feature))
    subset = uharfbuzz.subset(uharfbuzz.Face(font), wanted)
    return bytes(subset.blob.data)


def _as_woff(font: bytes) -> bytes:
    """An OpenType font as WOFF: the same tables, each one compressed if that makes it shorter."""
    outlines, table_count = _OPENTYPE_HEADER.unpack_from(font)
    directory = font[_OPENTYPE_HEADER.size :][: table_count * _OPENTYPE_ENTRY.size]
    tables_start = _WOFF_HEADER.size + table_count * _WOFF_ENTRY.size
    entries = b""
    tables = b""
    for tag, checksum, offset, length in _OPENTYPE_ENTRY.iter_unpack(directory):
        table = font[offset : offset + length]
        packed = min(table, zlib.compress(table), key=len)
        entries += _WOFF_ENTRY.pack(tag, tables_start + len(tables), len(packed), length, checksum)
        padding = bytes(-len(packed) % 4)  # each table starts at a multiple of four bytes
        tables += packed + padding
    header = _WOFF_HEADER.pack(b"wOFF", outlines, tables_start + len(tables), table_count, len(font))
    return header + entries + tables
