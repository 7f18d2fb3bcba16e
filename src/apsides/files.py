"""Finding the files that ship with us, and reading the ones that users bring."""

import codecs
from pathlib import Path

from .errors import ApsidesError

# UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_BYTES_TO_SAMPLE = 400
_DECODED_BYTE_ORDER_MARK = "\ufeff"
_DOS_END_OF_FILE = "\x1a"


def shipped(folder: str) -> Path:
    """`problem_banks` or `templates`: inside the package in a wheel, and at the top of a checkout."""
    package = Path(__file__).resolve().parent
    in_wheel = package / "data" / folder
    if in_wheel.is_dir():
        return in_wheel
    checkout = package.parent.parent
    return checkout / folder


def read_bytes(path: Path, most: int) -> bytes:
    """A user's file, which may have at most `most` bytes."""
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except OSError as error:
        raise ApsidesError(f"{path}: cannot be read: {error.strerror}.") from None
    if len(data) > most:
        raise ApsidesError(f"{path}: the file is over {most // 10**6} MB, which is too large.")
    return data


def write_bytes(path: Path, data: bytes) -> None:
    """Write a file, and make its folder if there is none."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    except OSError as error:
        raise ApsidesError(f"{path}: cannot be written: {error.strerror}.") from None


def unicode_encoding(data: bytes) -> str:
    """The encoding that a byte-order mark or the pattern of zero bytes shows, and otherwise UTF-8."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    # In UTF-16, one byte of each Latin letter is zero: the second if it is little-endian.
    sample = data[:_BYTES_TO_SAMPLE]
    zeros_first = sample[0::2].count(0)
    zeros_second = sample[1::2].count(0)
    if max(zeros_first, zeros_second) <= len(sample) / 8:
        return "utf-8"
    if zeros_second > zeros_first:
        return "utf-16-le"
    return "utf-16-be"


def plain_newlines(text: str) -> str:
    """The text with Unix line ends, and without the marks that some programs put at its start and end."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return text.lstrip(_DECODED_BYTE_ORDER_MARK).rstrip(_DOS_END_OF_FILE)


def read_text(path: Path, most: int = 1_000_000) -> str:
    """A user's text file, in any Unicode encoding and of at most `most` bytes."""
    data = read_bytes(path, most)
    try:
        return plain_newlines(data.decode(unicode_encoding(data)))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise ApsidesError(
            f"{path}:{line}: this is not UTF-8 or UTF-16 text. Save the file as UTF-8."
        ) from None
