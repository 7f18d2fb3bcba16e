"""A drawing as Typst, which measures y down from the top."""

from ...typst_maths import to_typst
from ..drawing import Drawing, FigureLabel, Stroke

# Two Typst functions: `s` draws a stroke, and `t` centres a text on a point.
_FUNCTIONS = (
    "let s(thickness, paint, dash, fill, points) = place(top + left, curve(fill: fill,"
    ' stroke: (thickness: thickness, paint: paint, dash: dash, join: "round"),'
    " curve.move(points.first().map(v => v * 1pt)),"
    " ..points.slice(1).map(((x, y)) => curve.line((x * 1pt, y * 1pt)))))\n"
    "let t(x, y, body) = place(top + left, dx: x - 50pt, dy: y - 10pt,"
    " box(width: 100pt, height: 20pt, align(center + horizon, text(size: 10pt, body))))\n"
)


def as_typst(drawing: Drawing) -> str:
    """A box of the drawing's size."""
    calls = [_stroke(stroke, drawing.height) for stroke in drawing.strokes]
    calls += [_label(label, drawing.height) for label in drawing.labels]
    body = _FUNCTIONS + "\n".join(calls)
    return f"#box(width: {drawing.width}pt, height: {drawing.height}pt, {{\n{body}\n}})"


def _stroke(stroke: Stroke, height: float) -> str:
    points = ",".join(f"({x:g},{height - y:.1f})" for x, y in stroke.points)
    dash = "none"
    if stroke.dash:
        lengths = "".join(f"{length}pt," for length in stroke.dash)
        dash = f"({lengths})"
    fill = "none"
    if stroke.fill:
        fill = f"luma({stroke.fill_grey:.0%})"
    return f"s({stroke.width}pt,luma({stroke.line_grey:.0%}),{dash},{fill},({points}))"


def _label(label: FigureLabel, height: float) -> str:
    return f"t({label.x}pt,{height - label.y:.1f}pt,${to_typst(label.latex)}$)"
