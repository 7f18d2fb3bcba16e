"""An author's text once its values are filled in: Markdown prose, numbers and maths."""

import re
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import ExpressionError
from ...expressions.printing.latex import text_latex
from ...expressions.printing.maths import checked_maths, to_unicode
from .placing import SLOT, Value, placed

__all__ = ["SLOT", "Maths", "Piece", "Text", "Value", "assemble", "maths_in"]

_MATHS = re.compile(
    r"\\\$"  # a dollar sign, which starts no maths
    r"|\$\$(?P<in_double_dollars>.+?)\$\$"
    r"|\$(?P<in_dollars>(?:\\.|[^$\\])+)\$"
    r"|\\\[(?P<in_square_brackets>.+?)\\\]"
    r"|\\\((?P<in_round_brackets>.+?)\\\)"
    r"|(?P<unclosed>\$)",
    re.DOTALL,
)
_MATHS_AMONG_WORDS = re.compile(r"(?<!\\)\$+([^$]+)\$+")
_LATEX_COMMAND = re.compile(r"\\[A-Za-z]{2,}")
_UNTIDY_EMPTY_LINE = re.compile(r"\s*\n\n\s*\n| +\n\n *|\n\n (?! )")
# An empty line, or the start of a list's item or a table's row.
_PARAGRAPH_BREAK = re.compile(r"\n\s*\n|\n(?=- |\||\d\. )")
_EMPHASIS = re.compile(r"(?<!\\)(?P<stars>\*\*?)(?P<words>\w[^*]*)(?P=stars)")
_ESCAPED_SIGN = re.compile(r"\\(?P<sign>[$*_#\[\]])")


@dataclass(frozen=True, slots=True)
class Maths:
    latex: str
    display: bool = False  # on a line of its own


Piece = str | Value | Maths


@dataclass(frozen=True, slots=True)
class Text:
    """Markdown prose, numbers and maths, in the order in which they are read."""

    pieces: tuple[Piece, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.pieces)

    def __add__(self, other: "Text") -> "Text":
        return Text(self.pieces + other.pieces)

    def __str__(self) -> str:
        return self.markdown

    @property
    def markdown(self) -> str:
        text = "".join(_as_markdown(piece) for piece in self.pieces)
        return _UNTIDY_EMPTY_LINE.sub("\n\n", text).strip()

    @property
    def plain(self) -> str:
        """With the maths in Unicode, and one line to a paragraph."""
        text = "".join(_as_plain_text(piece) for piece in self.pieces)
        lines = [" ".join(paragraph.split()) for paragraph in _PARAGRAPH_BREAK.split(text)]
        return "\n".join(line for line in lines if line)

    def maths(self) -> list[Maths]:
        return [piece for piece in self.pieces if isinstance(piece, Maths)]


def _as_markdown(piece: Piece) -> str:
    if isinstance(piece, str):
        return piece
    if isinstance(piece, Value):
        return piece.unicode
    if piece.display:
        return f"\n\n$${piece.latex}$$\n\n"
    return f"${piece.latex}$"


def _as_plain_text(piece: Piece) -> str:
    if isinstance(piece, str):
        without_emphasis = _EMPHASIS.sub(r"\g<words>", piece)
        return _ESCAPED_SIGN.sub(r"\g<sign>", without_emphasis)
    if isinstance(piece, Value):
        return piece.unicode
    if piece.display:
        return f"\n\n{to_unicode(piece.latex)}\n\n"
    return to_unicode(piece.latex)


def maths_in(source: str) -> list[str]:
    """The LaTeX of each piece of maths in a text."""
    found = (_maths_of(match) for match in _MATHS.finditer(source))
    return [maths.latex for maths in found if maths]


def _maths_of(match: re.Match[str]) -> Maths | None:
    """None for a dollar sign, and for a dollar that is never closed."""
    if latex := match["in_double_dollars"] or match["in_square_brackets"]:
        return Maths(latex, display=True)
    if latex := match["in_dollars"] or match["in_round_brackets"]:
        return Maths(latex)
    return None


def assemble(source: str, values: Sequence[Value | str]) -> Text:
    """Cuts the source at its dollars, and puts a value in each slot."""
    waiting = deque(values)
    pieces: list[Piece] = []
    start = 0
    for match in _MATHS.finditer(source):
        if match["unclosed"]:
            following = source[match.end() : match.end() + 20]
            raise ExpressionError(
                f'the $ before "{following}" is never closed. For a dollar sign, write \\$.'
            )
        if maths := _maths_of(match):
            pieces += _filled_prose(source[start : match.start()], waiting)
            latex = _filled_maths(maths.latex, waiting)
            pieces.append(Maths(checked_maths(latex), maths.display))
            start = match.end()
    pieces += _filled_prose(source[start:], waiting)
    return Text(tuple(piece for piece in pieces if piece != ""))


def _filled_prose(prose: str, waiting: deque[Value | str]) -> list[Piece]:
    """Takes a value from `waiting` for each slot."""
    if command := _LATEX_COMMAND.search(prose):
        raise ExpressionError(f"{command[0]} stands outside maths. Put it between dollars, or use Markdown.")
    before_slots, *after_each_slot = prose.split(SLOT)
    pieces: list[Piece] = [before_slots]
    for after in after_each_slot:
        value = waiting.popleft()
        if isinstance(value, str):
            pieces.extend(assemble(value, []).pieces)
        elif value.unicode:
            pieces.append(value)
        else:
            pieces.append(Maths(value.latex))
        pieces.append(after)
    return pieces


def _filled_maths(latex: str, waiting: deque[Value | str]) -> str:
    """Takes a value from `waiting` for each slot."""
    for _ in range(latex.count(SLOT)):
        before, _slot, after = latex.partition(SLOT)
        value = waiting.popleft()
        if isinstance(value, str):
            is_script = before.rstrip().endswith(("^", "_"))
            latex = before + _words_as_maths(value, is_script=is_script) + after
        else:
            latex = placed(before, value, after)
    return latex


def _words_as_maths(words: str, *, is_script: bool) -> str:
    """A row's name or an option, which may have maths of its own, for use between dollars."""
    pieces = _MATHS_AMONG_WORDS.split(words)  # words and maths by turns
    if len(pieces) == 1:
        return text_latex(words)
    latex = ""
    for at, piece in enumerate(pieces):
        is_maths = at % 2 == 1
        if is_maths:
            latex += piece
        elif piece:
            latex += text_latex(piece)
    if is_script:
        return f"{{{latex}}}"
    return f" {latex} "
