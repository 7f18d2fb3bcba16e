"""A drawing as Typst, which measures y down from the top."""

from ...typst_maths import to_typst
from ..drawing import Drawing, FigureLabel, Stroke
from .svg import svg_dashes, svg_points

_OVERHANG = 100  # points. An image is cut off at its edges, so it is larger than the drawing.
# A Typst function that centres a text on a point.
_CENTRED = (
    "let t(x, y, body) = place(top + left, dx: x - 50pt, dy: y - 10pt,"
    " box(width: 100pt, height: 20pt, align(center + horizon, text(size: 10pt, body))))"
)


def as_typst(drawing: Drawing) -> str:
    """A box of the drawing's size."""
    labels = [_label(label, drawing.height) for label in drawing.labels]
    body = "\n".join([_strokes(drawing), _CENTRED, *labels])
    return f"#box(width: {drawing.width}pt, height: {drawing.height}pt, {{\n{body}\n}})"


def _strokes(drawing: Drawing) -> str:
    """As one SVG image, which Typst reads far sooner than a script that draws each point."""
    width = drawing.width + 2 * _OVERHANG
    height = drawing.height + 2 * _OVERHANG
    lines = "".join(_stroke(stroke, drawing.height) for stroke in drawing.strokes)
    svg = (
        f"<svg xmlns='http://www.w3.org/2000/svg' viewBox='-{_OVERHANG} -{_OVERHANG} {width} {height}' "
        f"stroke-linejoin='round'>{lines}</svg>"
    )
    image = f'image(bytes("{svg}"), format: "svg", width: {width}pt, height: {height}pt)'
    # As an artifact, it leaves a screen reader with just the description of the whole figure.
    return f"place(top + left, dx: -{_OVERHANG}pt, dy: -{_OVERHANG}pt, pdf.artifact({image}))"


def _stroke(stroke: Stroke, height: float) -> str:
    points = svg_points(stroke, height)
    fill = _grey(stroke.fill_grey) if stroke.fill else "none"
    style = f"stroke='{_grey(stroke.line_grey)}' stroke-width='{stroke.width}' fill='{fill}'"
    if stroke.dash:
        style += f" stroke-dasharray='{svg_dashes(stroke)}'"
    return f"<polyline points='{points}' {style}/>"


def _grey(lightness: float) -> str:
    level = round(255 * lightness)
    return f"rgb({level},{level},{level})"


def _label(label: FigureLabel, height: float) -> str:
    return f"t({label.x}pt,{height - label.y:.1f}pt,${to_typst(label.latex)}$)"
