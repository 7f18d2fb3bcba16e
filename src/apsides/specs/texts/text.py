"""An author's text once its values are filled in: Markdown prose, numbers and maths."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import ExpressionError
from ...expressions.printing.latex import text_latex
from ...expressions.printing.maths import checked_maths, to_unicode
from .placing import SLOT, Value, placed

__all__ = ["SLOT", "Maths", "Piece", "Text", "Value", "assemble", "maths_in"]


@dataclass(frozen=True, slots=True)
class Maths:
    latex: str
    display: bool = False


Piece = str | Value | Maths


@dataclass(frozen=True, slots=True)
class Text:
    pieces: tuple[Piece, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.pieces)

    def __add__(self, other: "Text") -> "Text":
        return Text(self.pieces + other.pieces)

    def __str__(self) -> str:
        return self.markdown

    @property
    def markdown(self) -> str:
        def write(piece: Piece) -> str:
            if isinstance(piece, Maths):
                return f"\n\n$${piece.latex}$$\n\n" if piece.display else f"${piece.latex}$"
            return piece if isinstance(piece, str) else piece.unicode

        return re.sub(r"\s*\n\n\s*\n| +\n\n *|\n\n (?! )", "\n\n", "".join(map(write, self.pieces))).strip()

    @property
    def plain(self) -> str:
        """With the maths in Unicode, and one line to a paragraph."""

        def write(piece: Piece) -> str:
            if isinstance(piece, Maths):
                return f"\n\n{to_unicode(piece.latex)}\n\n" if piece.display else to_unicode(piece.latex)
            if isinstance(piece, Value):
                return piece.unicode
            return re.sub(r"\\([$*_#\[\]])", r"\1", re.sub(r"(?<!\\)(\*\*?)(\w[^*]*)\1", r"\2", piece))

        paragraphs = re.split(r"\n\s*\n|\n(?=- |\||\d\. )", "".join(map(write, self.pieces)))
        return "\n".join(" ".join(paragraph.split()) for paragraph in paragraphs if paragraph.strip())

    def maths(self) -> list[Maths]:
        return [piece for piece in self.pieces if isinstance(piece, Maths)]


_MATHS = re.compile(r"\\\$|\$\$(.+?)\$\$|\$((?:\\.|[^$\\])+)\$|\\\[(.+?)\\\]|\\\((.+?)\\\)|(\$)", re.DOTALL)


def maths_in(source: str) -> list[str]:
    """The LaTeX of each piece of maths in a text."""
    found = (match[1] or match[2] or match[3] or match[4] for match in _MATHS.finditer(source))
    return [latex for latex in found if latex]


def assemble(source: str, values: Sequence[Value | str]) -> Text:
    """Cuts the source at its dollars, and puts a value in each slot."""
    waiting = list(values)[::-1]
    pieces: list[Piece] = []

    def add_prose(prose: str) -> None:
        if command := re.search(r"\\[A-Za-z]{2,}", prose):
            raise ExpressionError(
                f"{command[0]} stands outside maths. Put it between dollars, or use Markdown."
            )
        first, *rest = prose.split(SLOT)
        pieces.append(first)
        for after in rest:
            value = waiting.pop()
            if isinstance(value, str):
                pieces.extend(assemble(value, []).pieces)
            else:
                pieces.append(value if value.unicode else Maths(value.latex))
            pieces.append(after)

    start = 0
    for match in _MATHS.finditer(source):
        if match[5]:
            raise ExpressionError(
                f'the $ before "{source[match.end() :][:20]}" is never closed. For a dollar sign, write \\$.'
            )
        if latex := match[1] or match[2] or match[3] or match[4]:
            add_prose(source[start : match.start()])
            pieces.append(Maths(checked_maths(_filled(latex, waiting)), bool(match[1] or match[3])))
            start = match.end()
    add_prose(source[start:])
    return Text(tuple(piece for piece in pieces if piece != ""))


def _filled(latex: str, waiting: list[Value | str]) -> str:
    for _ in range(latex.count(SLOT)):
        before, _slot, after = latex.partition(SLOT)
        value = waiting.pop()
        if isinstance(value, str):
            latex = before + _words_as_maths(value, is_script=before.rstrip().endswith(("^", "_"))) + after
        else:
            latex = placed(before, value, after)
    return latex


def _words_as_maths(words: str, *, is_script: bool) -> str:
    """A row's name or an option, which may have maths of its own, for use between dollars."""
    pieces = re.split(r"(?<!\\)\$+([^$]+)\$+", words)  # words and maths by turns
    if len(pieces) == 1:
        return text_latex(words)
    latex = "".join(piece if at % 2 else text_latex(piece) for at, piece in enumerate(pieces) if piece)
    return f"{{{latex}}}" if is_script else f" {latex} "
