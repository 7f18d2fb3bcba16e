"""Markdown, with maths between dollars."""

import re
from base64 import b64encode
from typing import ClassVar

from ..specs.texts.text import Maths, Text
from .figures.backends import as_svg
from .figures.drawing import Drawing
from .markup import Markup, Writer


class MarkdownWriter(Writer):
    PATTERNS: ClassVar[dict[str, str]] = {}

    def escape(self, text: str) -> str:
        return re.sub(r"([\\`*_\[\]<>$|#~]|&(?=#?\w+;))", r"\\\1", " ".join(text.split("\n")))

    def maths(self, maths: Maths) -> str:
        return Text((maths,)).markdown

    def figure(self, drawing: Drawing, alt: str) -> str:
        svg = b64encode(as_svg(drawing, alt, paper=True).encode()).decode()
        return f"![{self.escape(alt)}](data:image/svg+xml;base64,{svg})"

    def table(self, rows: list[list[str]]) -> str:
        return "\n".join(f"| {' | '.join(row)} |" for row in [rows[0], ["---"] * len(rows[0]), *rows[1:]])

    def write(self, text: Text) -> Markup:
        """The author's own Markdown, less any HTML, link or image in it."""
        pieces = (
            re.sub(r"<(?=[A-Za-z/!?])|(?<=\])\(", r"\\\g<0>", p) if isinstance(p, str) else p
            for p in text.pieces
        )
        return Markup(Text(tuple(pieces)).markdown)
