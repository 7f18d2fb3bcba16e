"""An author's text once its values are filled in: Markdown prose, numbers and maths."""

import re
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from ...errors import ApsidesError
from ...expressions.printing.latex import text_latex
from ...expressions.printing.maths import checked_maths, to_unicode
from .cutting import Maths, cut
from .images.marks import Image
from .material import NO_MATERIAL, Material
from .placing import SLOT, Value, placed
from .slots import slot_numbers, with_plain_slots

__all__ = ["SLOT", "Image", "Maths", "Piece", "Text", "Value", "assemble", "maths_in"]

_MATHS_AMONG_WORDS = re.compile(r"(?<!\\)\$+([^$]+)\$+")
_UNTIDY_EMPTY_LINE = re.compile(r"\s*\n\n\s*\n| +\n\n *|\n\n (?! )")
# An empty line, or the start of a list's item or a table's row.
_PARAGRAPH_BREAK = re.compile(r"\n\s*\n|\n(?=- |\||\d\. )")
_EMPHASIS = re.compile(r"(?<!\\)(?P<stars>\*\*?)(?P<words>(?:[\w\ue000]|(?<!\w\*)[(“])[^*]*)(?P=stars)")
_ESCAPED_SIGN = re.compile(r"\\(?P<sign>[$*_#\[\]%&!])")

Piece = str | Value | Maths | Image


@dataclass(frozen=True, slots=True)
class Text:
    """Markdown prose, numbers, maths and images, in the order in which they are read."""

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
        if "\n\n" in text:
            text = _UNTIDY_EMPTY_LINE.sub("\n\n", text)
        return text.strip()

    @property
    def plain(self) -> str:
        """With the maths in Unicode, and one line to a paragraph."""
        return _plain(self.pieces)

    def maths(self) -> list[Maths]:
        return [piece for piece in self.pieces if isinstance(piece, Maths)]

    def images(self) -> list[Image]:
        return [piece for piece in self.pieces if isinstance(piece, Image)]

    def with_images_in_words(self) -> "Text":
        return Text(tuple(piece.in_words if isinstance(piece, Image) else piece for piece in self.pieces))


def _as_markdown(piece: Piece) -> str:
    if isinstance(piece, str):
        return piece
    if isinstance(piece, Value):
        return piece.unicode
    if isinstance(piece, Image):
        return f"\n\n{piece.markdown}\n\n" if piece.display else piece.markdown
    if piece.display:
        return f"\n\n$${piece.latex}$$\n\n"
    return f"${piece.latex}$"


@lru_cache(maxsize=1024)
def _plain(pieces: tuple[Piece, ...]) -> str:
    # Emphasis may run across maths, so the prose is taken as a whole.
    prose = "".join(piece if isinstance(piece, str) else SLOT for piece in pieces)
    others = (_as_plain_text(piece) for piece in pieces if not isinstance(piece, str))
    text = re.sub(SLOT, lambda _: next(others, ""), _without_markdown(prose))
    lines = [" ".join(paragraph.split()) for paragraph in _PARAGRAPH_BREAK.split(text)]
    return "\n".join(line for line in lines if line)


def _without_markdown(prose: str) -> str:
    for _ in range(2):  # bold may hold italics
        prose = _EMPHASIS.sub(r"\g<words>", prose)
    return _ESCAPED_SIGN.sub(r"\g<sign>", prose)


def _as_plain_text(piece: Value | Maths | Image) -> str:
    if isinstance(piece, Value):
        return piece.unicode
    text = piece.in_words if isinstance(piece, Image) else to_unicode(piece.latex)
    if piece.display:
        return f"\n\n{text}\n\n"
    return text


def maths_in(source: str, material: Material = NO_MATERIAL) -> list[str]:
    """The standard LaTeX of each piece of maths in a text. A string that is no sound text has none."""
    try:
        pieces = cut(source, replace(material, images=None))
    except ApsidesError:
        return []
    return [piece.latex for piece in pieces if isinstance(piece, Maths)]


def assemble(source: str, values: Sequence[Value | str], material: Material = NO_MATERIAL) -> Text:
    """Cuts the source into its pieces, and puts a value in each slot."""
    return _assembled(source, tuple(values), material)


@lru_cache(maxsize=2048)
def _assembled(source: str, values: tuple[Value | str, ...], material: Material) -> Text:
    """Many of a problem's texts are the same for a whole class, and so are most pieces of the others."""
    if not values:
        source = source.replace(SLOT, "")
    pieces: list[Piece] = []
    for piece in cut(source, material):
        if isinstance(piece, Image):
            alt = assemble(with_plain_slots(piece.alt), _values_for(piece.alt, values))
            pieces.append(replace(piece, alt=" ".join(alt.plain.split())))
        elif isinstance(piece, Maths):
            pieces.append(_filled_piece(piece, _values_for(piece.latex, values)))
        else:
            pieces += _filled_prose(with_plain_slots(piece), deque(_values_for(piece, values)), material)
    return Text(tuple(piece for piece in pieces if piece != ""))


def _values_for(piece: str, values: Sequence[Value | str]) -> tuple[Value | str, ...]:
    return tuple([values[number] for number in slot_numbers(piece)])


@lru_cache(maxsize=4096)
def _filled_piece(maths: Maths, values: tuple[Value | str, ...]) -> Maths:
    latex = _filled_maths(with_plain_slots(maths.latex), deque(values))
    return Maths(checked_maths(latex), maths.display)


def _filled_prose(prose: str, waiting: deque[Value | str], material: Material) -> list[Piece]:
    """Takes a value from `waiting` for each slot."""
    before_slots, *after_each_slot = prose.split(SLOT)
    pieces: list[Piece] = [before_slots]
    for after in after_each_slot:
        value = waiting.popleft()
        if isinstance(value, str):
            pieces.extend(assemble(value, [], material).pieces)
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
