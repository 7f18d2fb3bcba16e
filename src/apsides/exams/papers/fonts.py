"""Warning of names and titles that will not print."""

import unicodedata
from collections.abc import Iterator, Sequence

from ...rendering.latex import unprintable
from ...rendering.pdf import missing_glyphs
from ..exam import Settings
from ..people.person import Person
from .making import Printing

_CJK_SCRIPTS = ("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "IDEOGRAPHIC")


def font_notes(settings: Settings, students: Sequence[Person], printing: Printing) -> Iterator[str]:
    """A note for each way of printing that lacks a character."""
    texts = [settings.title, settings.course, settings.instructions, *map(str, students)]
    makes_pdf = "pdf" in printing.formats
    uses_tex = "latex" in printing.formats or (makes_pdf and printing.pdflatex)
    if uses_tex and (missing := unprintable("".join(texts))):
        yield f"pdflatex's Latin Modern font lacks {_spoilt(texts, missing)} Make the PDF without it."
    if makes_pdf and not printing.pdflatex and (missing := missing_glyphs("".join(texts))):
        fonts = " and ".join(sorted({_font_for(char) for char in missing}))
        yield f"No installed font has {_spoilt(texts, missing)} Install {fonts}, and build again."


def _spoilt(texts: Sequence[str], missing: str) -> str:
    """The end of a note: the missing characters, and the texts that have them."""
    first, *others = [text for text in texts if set(text) & set(missing)]
    more = f" and {len(others)} more" if others else ""
    return f'"{missing[:12]}", so "{first[:60]}"{more} will not print properly.'


def _font_for(char: str) -> str:
    """A free font that has this character."""
    script = unicodedata.name(char, "Symbols").split()[0]
    if script in _CJK_SCRIPTS:
        return "Noto Serif CJK"
    if char.isalpha():
        return f"Noto Sans {script.title()}"
    return "Noto Sans Symbols"
