"""How a text names an image: `![what it shows](orbit.png){width=6cm}`."""

import re
from dataclasses import dataclass, field
from urllib.parse import unquote

from ....errors import ApsidesError
from .files import ImageFile, checked_image

IMAGE_MARK = re.compile(
    r"""
    !\[ (?P<alt> (?: \\. | [^\[\]\\] | \[ [^\[\]]* \] )* ) \]   # it may hold brackets, one deep
    \( (?P<address> (?: [^()\n] | \( [^()\n]* \) )* ) \)
    (?: [ ]? \{ (?P<settings> [ ]* [A-Za-z]+ [ ]* [=:] [^{}\n]* ) \} )?
    """,
    re.VERBOSE | re.DOTALL,
)
_TITLE = re.compile(r"""\s+(?:"[^"]*"|'[^']*')$""")
_WIDTH = re.compile(r"""width *= *["']?(?P<number>\d{1,4}(?:\.\d+)?) *(?P<unit>%|mm|cm|in|pt|px)["']?""")

# Lengths are in mm.
_TEXT_WIDTH = 160.0
_LEAST_WIDTH = 2.0
_MOST_HEIGHT = 180.0
_USUAL_WIDTH = 100.0  # where the author gives none, an image is at most this wide
_USUAL_HEIGHT = 80.0
_UNITS = {"%": _TEXT_WIDTH / 100, "mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72, "px": 25.4 / 96}


@dataclass(frozen=True)
class ImageCopy:
    """What was found under a name that a spec uses: the file's content, or else why it cannot be had."""

    name: str
    data: bytes = field(default=b"", repr=False)
    fault: str = ""  # goes on from the name: "is not there."


@dataclass(frozen=True, slots=True)
class Image:
    """An image in a text."""

    file: ImageFile
    alt: str
    chosen_width: float | None = None  # in mm
    display: bool = True  # centred on a line of its own

    @property
    def width(self) -> float:
        """In mm. It fits on a page."""
        shape = self.file.width / self.file.height
        width = self.chosen_width or min(self.file.width, _USUAL_WIDTH, _USUAL_HEIGHT * shape)
        return max(round(min(width, _MOST_HEIGHT * shape), 1), 0.1)

    @property
    def pixels(self) -> int:
        """Its width on a screen."""
        return max(round(self.width / _UNITS["px"]), 1)

    @property
    def markdown(self) -> str:
        """It holds the file itself, and so stands alone."""
        alt = re.sub(r"[\\\[\]<>$`|*]", r"\\\g<0>", self.alt)
        mark = f"![{alt}]({self.file.data_url})"
        if self.chosen_width:
            mark += f"{{width={self.width:g}mm}}"
        return mark

    @property
    def in_words(self) -> str:
        return f"[Image: {self.alt}]"


def file_name(mark: re.Match[str]) -> str:
    """Markdown allows `<a b.png>`, `a%20b.png` and a title after the name."""
    address = _TITLE.sub("", mark["address"].strip())
    return unquote(address.removeprefix("<").removesuffix(">"))


def image_of(mark: re.Match[str], copies: tuple[ImageCopy, ...]) -> Image:
    """The image that a mark names. Its description is still as the author wrote it."""
    name = file_name(mark)
    if not mark["alt"].strip():
        raise ApsidesError(
            f'the image "{name[:80]}" has no description. Write ![what it shows](...), for those who cannot see it.'
        )
    try:
        file = _file_named(name, copies)
    except ApsidesError as error:
        raise ApsidesError(f'the image "{name[:80]}" {error}') from None
    return Image(file, mark["alt"], _chosen_width(mark["settings"]))


def _file_named(name: str, copies: tuple[ImageCopy, ...]) -> ImageFile:
    for copy in copies:
        if copy.name == name and copy.fault:
            raise ApsidesError(copy.fault)
        if copy.name == name:
            return checked_image(copy.data)
    raise ApsidesError("cannot stand here. An image must be written out in one of a problem's own texts.")


def _chosen_width(settings: str | None) -> float | None:
    if settings is None:
        return None
    match = _WIDTH.fullmatch(settings.strip())
    if not match:
        raise ApsidesError(
            f"an image takes only a width, as in {{width=6cm}} or {{width=50%}}, not {{{settings}}}."
        )
    width = float(match["number"]) * _UNITS[match["unit"]]
    if not _LEAST_WIDTH <= round(width, 6) <= _TEXT_WIDTH:
        raise ApsidesError(
            f"an image's width is from {_LEAST_WIDTH:g} mm to {_TEXT_WIDTH:g} mm, which is 100%."
        )
    return width
