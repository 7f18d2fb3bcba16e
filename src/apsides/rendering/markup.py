"""A spec's Markdown, walked once for every kind of document."""

import re
from abc import ABC, abstractmethod
from functools import cache, lru_cache
from typing import TYPE_CHECKING, ClassVar

from ..specs.figures import Figure
from ..specs.texts.text import Image, Maths, Piece, Text, Value
from .figures import draw
from .figures.drawing import Drawing

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.tree import SyntaxTreeNode

# While Markdown is parsed, each value and piece of maths is its index between two private-use characters.
_PLACEHOLDER = re.compile("\ue000(\\d+)\ue001")

_OPENING_DOUBLE_QUOTE = re.compile(r'(?<![\w.,?!])"(?=\S)')
_OPENING_SINGLE_QUOTE = re.compile(r"(?<=\s)'(?=\w)")


class Markup(str):
    """Text that is already in the document's language, and must not be escaped again."""


class Writer(ABC):
    """How one language spells each thing that a spec's text may hold.

    `PATTERNS` has the simple things, by markdown-it's names for them. `{}` stands for the content.
    """

    PATTERNS: ClassVar[dict[str, str]]

    @abstractmethod
    def escape(self, text: str) -> str:
        """Plain text, written so that none of it is taken for markup."""

    @abstractmethod
    def maths(self, maths: Maths) -> str:
        """Maths, within a line or on a line of its own."""

    @abstractmethod
    def table(self, rows: list[list[str]]) -> str:
        """A table of cells that are already written. The first row is the heading."""

    @abstractmethod
    def figure(self, drawing: Drawing, alt: str) -> str:
        """A figure. `alt` describes it for those who cannot see it."""

    @abstractmethod
    def image(self, image: Image) -> str:
        """An author's own image."""

    def finished(self, document: str) -> str:
        """A whole document, once its template is filled in."""
        return document

    def value(self, value: Value) -> str:
        """A number with its unit, within prose."""
        return self.maths(Maths(value.latex))

    def paragraphs(self, blocks: list[str]) -> str:
        """Paragraphs, lists and tables that are already written, one after another."""
        return "\n\n".join(blocks)

    def finalize(self, item: object) -> str:
        """What a template prints for any value: all text is escaped, unless it is `Markup`."""
        if isinstance(item, Markup):
            return item
        if isinstance(item, Text):
            # To write an image may also put its file in place, so that is done each time.
            return self.write(item) if item.images() else _written_text(self, item)
        if isinstance(item, Figure):
            return _written_figure(self, item)
        if item is None:
            return ""
        if isinstance(item, float):
            return self.escape(f"{item:.10g}")
        return self.escape(str(item))

    def write(self, text: Text) -> Markup:
        """An author's text in this language."""
        return Markup(self._write_node(_parsed(_with_placeholders(text)), text))

    def _write_node(self, node: "SyntaxTreeNode", text: Text) -> str:
        if node.type == "root":
            return self.paragraphs(self._write_children(node, text))
        if node.type == "table":
            rows = [row for head_or_body in node.children for row in head_or_body.children]
            return self.table([self._write_children(row, text) for row in rows])
        if node.children:
            content = "".join(self._write_children(node, text))
        else:
            content = self._write_prose(node.content, text)
        return self.PATTERNS.get(node.type, "{}").replace("{}", content)

    def _write_children(self, node: "SyntaxTreeNode", text: Text) -> list[str]:
        return [self._write_node(child, text) for child in node.children]

    def _write_prose(self, prose: str, text: Text) -> str:
        """Words, with the text's own values and maths put back in place of their placeholders."""
        first_words, *rest = _PLACEHOLDER.split(prose)
        written = self._write_piece(first_words)
        for index, words in zip(rest[::2], rest[1::2], strict=True):
            written += self._write_piece(text.pieces[int(index)])
            written += self._write_piece(words)
        return written

    def _write_piece(self, piece: Piece) -> str:
        if isinstance(piece, str):
            return self.escape(_with_curly_quotes(piece))
        if isinstance(piece, Maths):
            return self.maths(piece)
        if isinstance(piece, Image):
            return self.image(piece)
        return self.value(piece)


@lru_cache(maxsize=1024)
def _written_text(writer: Writer, text: Text) -> Markup:
    """Most questions, and many answers, are the same on many papers."""
    return writer.write(text)


@lru_cache(maxsize=64)
def _written_figure(writer: Writer, figure: Figure) -> str:
    """A paper and its solutions have the same figures, and many papers share some."""
    return writer.figure(draw(figure), figure.alt)


@cache
def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt

    # No HTML or links: a spec must not reach outside itself. Its images were cut out when it was read.
    return MarkdownIt("zero").enable(["emphasis", "backticks", "escape", "newline", "list", "table"])


@lru_cache(maxsize=2048)
def _parsed(markdown: str) -> "SyntaxTreeNode":
    """With placeholders for its values, a text is the same for every student."""
    from markdown_it.tree import SyntaxTreeNode

    return SyntaxTreeNode(_parser().parse(markdown))


def _with_placeholders(text: Text) -> str:
    """The text's Markdown, with nothing of its values and maths for the parser to misread."""
    source = ""
    for index, piece in enumerate(text.pieces):
        if isinstance(piece, str):
            source += piece
        else:
            source += f"\ue000{index}\ue001"
    return source


@lru_cache(maxsize=8192)
def _with_curly_quotes(text: str) -> str:
    text = _OPENING_DOUBLE_QUOTE.sub("“", text)
    text = _OPENING_SINGLE_QUOTE.sub("‘", text)
    return text.replace("'", "’").replace('"', "”")
