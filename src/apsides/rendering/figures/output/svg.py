"""A drawing as SVG, which measures y down from the top."""

import re
from html import escape

from ....expressions.printing.maths import to_unicode
from ..drawing import Drawing, FigureLabel, Stroke

PIXELS_PER_POINT = 1.5

_FILLS = {"": "none", "light": "#8884", "black": "currentColor", "white": "#fff"}
_WHITE_GROUND = '<rect width="100%" height="100%" fill="#fff"/>'
_CENTRE_TO_BASELINE = 3.3
_SYMBOL = re.compile(
    r"""
    (?P<letter> [^\W\d_] )
    (?: _ (?P<subscript> \w+ ) )?
    (?P<rest> .* )
    """,
    re.VERBOSE,
)


def as_svg(drawing: Drawing, alt: str, *, white_ground: bool = False) -> str:
    """An `<svg>` element in the colour of the text around it. As a file of its own, it needs a white ground."""
    ground = _WHITE_GROUND if white_ground else ""
    strokes = "".join(_stroke(stroke, drawing.height) for stroke in drawing.strokes)
    labels = "".join(_label(label, drawing.height) for label in drawing.labels)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="figure" viewBox="0 0 {drawing.width} {drawing.height}" '
        f'width="{drawing.width * PIXELS_PER_POINT:g}" role="img" aria-label="{escape(alt)}">'
        f"{ground}"
        f'<g stroke="currentColor" stroke-linejoin="round">{strokes}</g>'
        f'<g fill="currentColor" font-family="serif" font-size="10.5" text-anchor="middle">{labels}</g>'
        "</svg>"
    )


def svg_points(stroke: Stroke, height: float) -> str:
    """For a `<polyline>`, in a drawing of this height."""
    return " ".join([f"{x:g},{height - y:.1f}" for x, y in stroke.points])


def svg_dashes(stroke: Stroke) -> str:
    return " ".join(str(length) for length in stroke.dash)


def _stroke(stroke: Stroke, height: float) -> str:
    points = svg_points(stroke, height)
    style = f'stroke-width="{stroke.width}" fill="{_FILLS[stroke.fill]}"'
    if stroke.dash:
        style += f' stroke-dasharray="{svg_dashes(stroke)}"'
    if stroke.faint:
        style += ' opacity=".3"'
    return f'<polyline points="{points}" {style}/>'


def _label(label: FigureLabel, height: float) -> str:
    baseline = height - label.y + _CENTRE_TO_BASELINE
    return f'<text x="{label.x}" y="{baseline:.1f}">{_maths(label.latex)}</text>'


def _maths(latex: str) -> str:
    """Maths as Unicode, with a leading letter in italics and its subscript lowered."""
    text = escape(to_unicode(latex))
    symbol = _SYMBOL.match(text)
    if latex.startswith(r"\text") or not symbol:
        return text
    letter = f'<tspan font-style="italic">{symbol["letter"]}</tspan>'
    if not symbol["subscript"]:
        return letter + symbol["rest"]
    subscript = f'<tspan font-size="7.5" dy="2">{symbol["subscript"]}</tspan>'
    return f'{letter}{subscript}<tspan dy="-2">{symbol["rest"]}</tspan>'
