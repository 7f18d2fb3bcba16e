"""The most height that a question can take on a paper, in millimetres, in type of 11 points.

Typst can measure it, but only by setting it once more. Most questions are so short that there is no need.
"""

import re
from math import ceil, inf

from ..problems.part import Part
from ..problems.variant import Variant
from ..specs.figures import Figure
from ..specs.texts.text import Image, Maths, Piece, Text
from .figures import draw

_LINE = 5.5  # one is 5.2
_LETTERS_IN_A_LINE = 75  # there are about 90
_GAP = 5  # above a figure or an image
_DISPLAY = 22  # a fraction or an integral on a line of its own, with its gaps
_MILLIMETRES_IN_A_POINT = 25.4 / 72
_TALLER_THAN_A_PAGE = 1000

# The end of a line, unless a sentence simply runs on there.
_BREAK = re.compile(r"\n(?![^\W\d])|(?:\\|  )\n")


def most_height(variant: Variant, part: Part) -> int:
    """Of a part's question, with the problem's opening if it is the first part."""
    texts = [part.lead_in, part.own_ask, *part.options]
    figures = [part.figure, part.axes]
    if part is variant.parts[0]:
        texts += [Text((variant.title,)), variant.statement]
        figures.append(variant.figure)
    height = sum(_of_text(text) for text in texts if text)
    height += sum(_of_figure(figure) for figure in figures if figure)
    return ceil(min(height, _TALLER_THAN_A_PAGE))


def _of_figure(figure: Figure) -> float:
    return draw(figure).height * _MILLIMETRES_IN_A_POINT + _GAP


def _of_text(text: Text) -> float:
    """The extra is for the gap above it, the rest of its last line, and its points."""
    return 1.5 * _LINE + sum(map(_of_piece, text.pieces))


def _of_piece(piece: Piece) -> float:
    """Infinite where we cannot tell: for a table, and for maths in several rows."""
    if isinstance(piece, Image):
        return piece.width * piece.file.height / piece.file.width + 2 * _GAP + _LINE
    if isinstance(piece, str):
        if "|" in piece:
            return inf
        return _of_letters(piece) + len(_BREAK.findall(piece)) * _LINE
    if not isinstance(piece, Maths):
        return _of_letters(piece.unicode)
    if r"\\" in piece.latex:
        return inf
    if piece.display or r"\displaystyle" in piece.latex:
        return _DISPLAY
    return _of_letters(piece.latex)


def _of_letters(letters: str) -> float:
    """Counted in bytes, since the letters that take several are often the wide ones."""
    return len(letters.encode(errors="replace")) / _LETTERS_IN_A_LINE * _LINE
