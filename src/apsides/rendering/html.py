"""HTML with MathML, which needs no script."""

import re
from base64 import b64encode
from functools import cache, lru_cache
from html import escape
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from typing import Any, ClassVar

from ..errors import ExpressionError
from ..specs.texts.text import Maths, Value
from .figures.backends import as_svg
from .figures.drawing import Drawing
from .markup import Markup, Writer

# Latin, Greek, accents, punctuation, arrows, operators, brackets, and the bold, italic and script alphabets.
_MATHS_RANGES = [
    (0x20, 0xFF),
    (0x2C6, 0x30C),
    (0x391, 0x3F5),
    (0x2000, 0x2134),
    (0x2190, 0x22EF),
    (0x27E8, 0x27FA),
]
_MATHS_RANGES += [(0x1D400, 0x1D4CF), (0x1D6A4, 0x1D755)]
# Chromium sets these combining accents beside the letter. Their spacing forms sit above it.
_ACCENTS = {
    "\u20d7": '<mo stretchy="false" class="arrow">→</mo>',
    "\u0308": "<mo>¨</mo>",
    "\u0307": "<mo>˙</mo>",
}
_ACCENT = re.compile(f"<mo[^>]*>([{''.join(_ACCENTS)}])</mo>")


@cache
def _converter() -> Any:
    from math_core import LatexToMathML

    return LatexToMathML(fancy_error=False)


@lru_cache(maxsize=4096)
def to_mathml(latex: str, *, display: bool = False) -> str:
    from math_core import LatexError

    try:
        mathml: str = _converter().convert_with_local_state(latex, displaystyle=display)
    except LatexError as error:
        raise ExpressionError(f"${latex[:80]}$ will not typeset: {error}") from None
    return _ACCENT.sub(lambda match: _ACCENTS[match[1]], mathml)


def maths_font() -> Path:
    """STIX Two Math, from the package that ships it."""
    package = find_spec("ziamath")
    assert package is not None and package.origin is not None
    return Path(package.origin).parent / "fonts" / "STIXTwoMath-Regular.ttf"


@cache
def embedded_maths_font() -> Markup:
    """As a data URL, for a page that must stand alone."""
    return Markup("data:font/woff;base64," + b64encode(maths_woff()).decode())


@cache
def maths_woff() -> bytes:
    """The part of the font that specs can reach."""
    from fontTools.subset import Options, Subsetter
    from fontTools.ttLib import TTFont

    font, subsetter = (
        TTFont(maths_font()),
        Subsetter(Options(hinting=False, layout_features=["ssty", "dtls"])),
    )
    subsetter.options.drop_tables += ["FFTM"]
    subsetter.populate(unicodes=[code for low, high in _MATHS_RANGES for code in range(low, high + 1)])
    subsetter.subset(font)
    font.flavor = "woff"
    font.save(data := BytesIO())
    return data.getvalue()


class HtmlWriter(Writer):
    PATTERNS: ClassVar[dict[str, str]] = {
        **{name: f"<{name}>{{}}</{name}>" for name in ("em", "strong")},
        "code_inline": "<code>{}</code>",
        "softbreak": " ",
        "hardbreak": "<br>",
        "bullet_list": "<ul>{}</ul>",
        "ordered_list": "<ol>{}</ol>",
        "list_item": "<li>{}</li>",
    }

    def escape(self, text: str) -> str:
        return escape(text)

    def maths(self, maths: Maths) -> str:
        return to_mathml(maths.latex, display=maths.display)

    def value(self, value: Value) -> str:
        return escape(value.unicode).replace(" ", "\u00a0")

    def paragraphs(self, blocks: list[str]) -> str:
        """One paragraph stays bare, so that it can stand in a label."""
        if len(blocks) == 1:
            return blocks[0]
        return "".join(
            block if block.startswith(("<ul", "<ol", "<table")) else f"<p>{block}</p>" for block in blocks
        )

    def figure(self, drawing: Drawing, alt: str) -> str:
        return as_svg(drawing, alt)

    def table(self, rows: list[list[str]]) -> str:
        lines = (
            "".join(f"<t{'hd'[bool(at)]}>{cell}</t{'hd'[bool(at)]}>" for cell in row)
            for at, row in enumerate(rows)
        )
        return f"<table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table>"
