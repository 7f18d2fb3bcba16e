"""Cutting an author's text into prose, maths and images, and rewriting the LaTeX in each."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from ...errors import ExpressionError
from .images.marks import IMAGE_MARK, Image, image_of
from .latex.environments import DISPLAYED
from .latex.in_maths import standard_maths
from .latex.in_prose import as_markdown
from .latex.macros import with_macros_expanded
from .latex.numbering import EquationNumbers
from .material import Material
from .slots import with_numbered_slots

_DISPLAYED = "|".join(re.escape(name) for name in DISPLAYED)
_ALSO_WITHOUT_DOLLARS = "aligned|gathered|split|cases|array|[pbBvV]?matrix"
_NOT_PROSE = re.compile(
    r"\\[$!]|\\\\(?=\[[-\d. ]+[a-z]{2}\])"  # an escaped sign or a line break, which starts nothing
    r"|\$\$(?P<in_double_dollars>.+?)\$\$"
    r"|\$(?P<in_dollars>(?:\\(?:text|mbox)\{[^{}$]*(?:\$[^{}$]+\$[^{}$]*)+\}|\\.|[^$\\])++)\$"
    r"|\\\[(?P<in_square_brackets>.+?)\\\]"
    r"|\\\((?P<in_round_brackets>.+?)\\\)"
    rf"|(?P<environment>\\begin\{{(?P<name>{_DISPLAYED}|{_ALSO_WITHOUT_DOLLARS})\}}.*?\\end\{{(?P=name)\}})"
    rf"|(?P<image>(?x:{IMAGE_MARK.pattern}))"
    r"|(?P<unclosed>\$)",
    re.DOTALL,
)
_STARTS_DISPLAYED = re.compile(rf"\s*\\begin\{{(?:{_DISPLAYED})\}}")
_UNFINISHED_IMAGE = re.compile(r"(?<![\\\w)])!\[")
# While prose is rewritten, each other piece is its index between two private-use characters.
_HELD = re.compile("\ue003(\\d+)\ue004")


@dataclass(frozen=True, slots=True)
class Maths:
    latex: str
    display: bool = False  # on a line of its own


@lru_cache(maxsize=8192)
def cut(source: str, material: Material) -> tuple[str | Maths | Image, ...]:
    """The pieces of a text, in Markdown and standard LaTeX. Their slots are numbered, and still empty."""
    source = with_macros_expanded(with_numbered_slots(source), material.macros)
    numbers = material.numbers
    if not numbers.by_label:
        numbers = EquationNumbers.of([source])
    held: list[Maths | Image] = []

    def hold(piece: Maths | Image) -> str:
        if isinstance(piece, Maths):
            piece = replace(piece, latex=standard_maths(piece.latex, numbers))
        held.append(piece)
        return f"\ue003{len(held) - 1}\ue004"

    def held_if_not_prose(match: re.Match[str]) -> str:
        piece = _piece_of(match, material)
        return match[0] if piece is None else hold(piece)

    prose = _NOT_PROSE.sub(held_if_not_prose, source)
    if material.images is not None and _UNFINISHED_IMAGE.search(prose):
        raise ExpressionError(
            r"![ starts an image, as in ![what it shows](orbit.png). For the signs, write \![."
        )
    prose = as_markdown(prose, numbers, lambda latex: hold(Maths(_without_held(latex))))

    first_words, *rest = _HELD.split(prose)
    pieces: list[str | Maths | Image] = [first_words]
    for index, words in zip(rest[::2], rest[1::2], strict=True):
        pieces += [held[int(index)], words]
    return tuple(pieces)


def image_marks(source: str) -> Iterator[re.Match[str]]:
    """Those outside maths, in every branch of the text."""
    return (match for match in _NOT_PROSE.finditer(source) if match["image"])


def _without_held(latex: str) -> str:
    if _HELD.search(latex):
        raise ExpressionError(r"a command such as \SI makes maths itself, so it can hold no dollars.")
    return latex


def _piece_of(match: re.Match[str], material: Material) -> Maths | Image | None:
    """None for what is prose after all."""
    if match["unclosed"]:
        following = match.string[match.end() : match.end() + 20]
        raise ExpressionError(f'the $ before "{following}" is never closed. For a dollar sign, write \\$.')
    if latex := match["in_double_dollars"] or match["in_square_brackets"] or match["environment"]:
        return Maths(latex, display=True)
    if latex := match["in_dollars"] or match["in_round_brackets"]:
        return Maths(latex, display=_STARTS_DISPLAYED.match(latex) is not None)
    if match["image"] and material.images is not None:
        return replace(image_of(match, material.images), display=_has_own_line(match))
    return None


def _has_own_line(mark: re.Match[str]) -> bool:
    """An image has, unless it is in a table or is the whole text, as an option may be."""
    line_so_far = mark.string[: mark.start()].rpartition("\n")[2]
    return not line_so_far.lstrip().startswith("|") and mark[0] != mark.string.strip()
