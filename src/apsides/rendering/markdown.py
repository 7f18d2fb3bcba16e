"""Markdown, with maths between dollars."""

import re
from base64 import b64encode
from typing import ClassVar

from ..specs.texts.text import Image, Maths, Text
from .figures.drawing import Drawing
from .figures.output.svg import as_svg
from .markup import Markup, Writer

_MARKDOWN_SIGN = re.compile(
    r"""
    [\\`*_\[\]<>$|\#~]
    | & (?= \#? \w+ ; )   # the start of an HTML entity
    """,
    re.VERBOSE,
)
_START_OF_TAG_OR_ADDRESS = re.compile(
    r"""
    < (?= [A-Za-z/!?] )   # an HTML tag
    | (?<= \] ) \(        # the address of a link or an image
    """,
    re.VERBOSE,
)
_WITH_BACKSLASH = r"\\\g<0>"


class MarkdownWriter(Writer):
    """Writes Markdown that stands alone: a figure is held in the text, as a data URL."""

    PATTERNS: ClassVar[dict[str, str]] = {}

    def escape(self, text: str) -> str:
        return _MARKDOWN_SIGN.sub(_WITH_BACKSLASH, text.replace("\n", " "))

    def maths(self, maths: Maths) -> str:
        return Text((maths,)).markdown

    def figure(self, drawing: Drawing, alt: str) -> str:
        svg = as_svg(drawing, alt, white_ground=True)
        encoded = b64encode(svg.encode()).decode()
        return f"![{self.escape(alt)}](data:image/svg+xml;base64,{encoded})"

    def image(self, image: Image) -> str:
        return image.markdown

    def table(self, rows: list[list[str]]) -> str:
        heading, *body = rows
        rule = ["---"] * len(heading)
        return "\n".join(f"| {' | '.join(row)} |" for row in [heading, rule, *body])

    def write(self, text: Text) -> Markup:
        """The author's own Markdown, with any HTML or link in it made plain text."""
        pieces = []
        for piece in text.pieces:
            if isinstance(piece, str):
                piece = _START_OF_TAG_OR_ADDRESS.sub(_WITH_BACKSLASH, piece)
            pieces.append(piece)
        return Markup(Text(tuple(pieces)).markdown)
