"""Whether a PNG or JPEG file is whole, and small enough to unpack."""

import struct
import zlib

from ....errors import ApsidesError

PNG_START = b"\x89PNG\r\n\x1a\n"
JPEG_START = b"\xff\xd8\xff"
_MOST_PIXELS = 25_000_000
_DAMAGED = "is damaged or cut short. Save it again."

_PNG_CHUNK = struct.Struct(">I4s")  # length, type; then come the content and a checksum
_JPEG_SEGMENT = struct.Struct(">BBH")  # 0xFF, marker, length
_JPEG_FRAMES = set(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}  # the markers of segments that give the size
_JPEG_SCAN = 0xDA
_JPEG_END = b"\xff\xd9"


def check_png(data: bytes) -> None:
    at = len(PNG_START)
    kind = b""
    try:
        while kind != b"IEND":
            length, kind = _PNG_CHUNK.unpack_from(data, at)
            end = at + _PNG_CHUNK.size + length
            (checksum,) = struct.unpack_from(">I", data, end)
            if zlib.crc32(data[at + 4 : end]) != checksum:
                raise ApsidesError(_DAMAGED)
            if kind == b"IHDR":
                _check_size(*struct.unpack_from(">II", data, at + _PNG_CHUNK.size))
            at = end + 4
    except struct.error:
        raise ApsidesError(_DAMAGED) from None


def check_jpeg(data: bytes) -> None:
    at = 2
    marker = 0
    try:
        while marker != _JPEG_SCAN:
            start, marker, length = _JPEG_SEGMENT.unpack_from(data, at)
            if start != 0xFF:
                raise ApsidesError(_DAMAGED)
            if marker in _JPEG_FRAMES:
                height, width = struct.unpack_from(">HH", data, at + 5)
                _check_size(width, height)
            is_padding = marker == 0xFF
            at += 1 if is_padding else 2 + length
    except struct.error:
        raise ApsidesError(_DAMAGED) from None
    if _JPEG_END not in data[at:]:
        raise ApsidesError(_DAMAGED)


def _check_size(width: int, height: int) -> None:
    if width * height > _MOST_PIXELS:
        raise ApsidesError(
            f"has {width} × {height} pixels, and the limit is {_MOST_PIXELS // 10**6} million. Scale it down."
        )
