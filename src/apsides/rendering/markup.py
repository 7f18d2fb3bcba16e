"""A spec's Markdown, walked once for every kind of document."""

import re
from abc import ABC, abstractmethod
from functools import cache
from typing import TYPE_CHECKING, ClassVar

from ..specs.figures import Figure
from ..specs.texts.text import Maths, Text, Value
from .figures import draw
from .figures.drawing import Drawing

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

_SLOT = re.compile("\ue000(\\d+)\ue001")


class Markup(str):
    """Text that is already in the document's language, and must not be escaped again."""


@cache
def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt

    # No HTML, links or images: a spec must not reach outside itself.
    return MarkdownIt("zero").enable(["emphasis", "backticks", "escape", "newline", "list", "table"])


class Writer(ABC):
    """The spelling of each construct in one language. `{}` in a pattern stands for the content."""

    PATTERNS: ClassVar[dict[str, str]]

    @abstractmethod
    def escape(self, text: str) -> str: ...

    @abstractmethod
    def maths(self, maths: Maths) -> str: ...

    @abstractmethod
    def table(self, rows: list[list[str]]) -> str: ...

    @abstractmethod
    def figure(self, drawing: Drawing, alt: str) -> str: ...

    def value(self, value: Value) -> str:
        return self.maths(Maths(value.latex))

    def paragraphs(self, blocks: list[str]) -> str:
        return "\n\n".join(blocks)

    def finalize(self, item: object) -> str:
        """What a template prints for any value: all text is escaped, unless it is `Markup`."""
        if isinstance(item, Markup):
            return item
        if isinstance(item, Text):
            return self.write(item)
        if isinstance(item, Figure):
            return self.figure(draw(item), item.alt)
        if item is None:
            return ""
        return self.escape(f"{item:.10g}" if isinstance(item, float) else str(item))

    def write(self, text: Text) -> Markup:
        from markdown_it.tree import SyntaxTreeNode

        source = "".join(p if isinstance(p, str) else f"\ue000{at}\ue001" for at, p in enumerate(text.pieces))

        def prose(content: str) -> str:
            parts = _SLOT.split(content)
            pieces = [text.pieces[int(part)] if at % 2 else part for at, part in enumerate(parts)]
            return "".join(
                self.escape(_curled(p))
                if isinstance(p, str)
                else self.maths(p)
                if isinstance(p, Maths)
                else self.value(p)
                for p in pieces
            )

        def visit(node: SyntaxTreeNode) -> str:
            if node.type == "table":
                return self.table(
                    [[*map(visit, row.children)] for part in node.children for row in part.children]
                )
            if node.type == "root":
                return self.paragraphs([*map(visit, node.children)])
            inner = "".join(map(visit, node.children)) if node.children else prose(node.content)
            return self.PATTERNS.get(node.type, "{}").replace("{}", inner)

        return Markup(visit(SyntaxTreeNode(_parser().parse(source))))


def _curled(text: str) -> str:
    text = re.sub(r'(?<![\w.,?!])"(?=\S)', "“", text)
    return re.sub(r"(?<=\s)'(?=\w)", "‘", text).replace("'", "’").replace('"', "”")
