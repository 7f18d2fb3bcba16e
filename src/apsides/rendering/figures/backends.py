"""A drawing in each document's own language."""

import re
from html import escape

from ...expressions.printing.maths import to_unicode
from ..typst_maths import to_typst
from .drawing import Drawing, Stroke

_GREYS = {"light": 0.86, "black": 0.0, "white": 1.0}
_FAINT = 0.72


def as_typst(drawing: Drawing) -> str:
    def stroke(each: Stroke) -> str:
        moves = ",".join(f"({x:g},{drawing.height - y:.1f})" for x, y in each.points)
        dash = f"({''.join(f'{length}pt,' for length in each.dash)})" if each.dash else "none"
        fill = f"luma({_GREYS[each.fill]:.0%})" if each.fill else "none"
        return f"s({each.width}pt,luma({_FAINT * each.faint:.0%}),{dash},{fill},({moves}))"

    labels = (
        f"t({label.x}pt,{drawing.height - label.y:.1f}pt,${to_typst(label.latex)}$)"
        for label in drawing.labels
    )
    return (
        f"#box(width: {drawing.width}pt, height: {drawing.height}pt, {{\n"
        "let s(thickness, paint, dash, fill, points) = place(top + left, curve(fill: fill,"
        ' stroke: (thickness: thickness, paint: paint, dash: dash, join: "round"),'
        " curve.move(points.first().map(v => v * 1pt)),"
        " ..points.slice(1).map(((x, y)) => curve.line((x * 1pt, y * 1pt)))))\n"
        "let t(x, y, body) = place(top + left, dx: x - 50pt, dy: y - 10pt,"
        " box(width: 100pt, height: 20pt, align(center + horizon, text(size: 10pt, body))))\n"
        + "\n".join([*map(stroke, drawing.strokes), *labels])
        + "\n})"
    )


def as_latex(drawing: Drawing) -> str:
    """LaTeX's own picture for the labels, and PDF's operators for the lines, so that no package is needed."""

    def stroke(each: Stroke) -> str:
        (x, y), *rest = each.points
        moves = "".join(f"{x:g} {y:g} l" + (" " if at % 8 else "\n") for at, (x, y) in enumerate(rest, 1))
        greys = f"{_FAINT * each.faint:g} G {_GREYS.get(each.fill, 0):g} g"
        style = f"{each.width} w [{' '.join(map(str, each.dash))}] 0 d {greys}"
        return f"{style} {x:g} {y:g} m {moves}{'B' if each.fill else 'S'}"

    lines = "\n".join(map(stroke, drawing.strokes))
    labels = "".join(
        rf"\put({l.x},{l.y}){{\makebox(0,0){{\small${l.latex}$}}}}" + "\n" for l in drawing.labels
    )
    picture = rf"\setlength{{\unitlength}}{{1bp}}\begin{{picture}}({drawing.width},{drawing.height})"
    return f"{picture}\n\\put(0,0){{\\drawing{{q 1 j\n{lines}\nQ}}}}\n{labels}\\end{{picture}}"


def as_svg(drawing: Drawing, alt: str, *, paper: bool = False) -> str:
    """In the colour of the text around it; or, with `paper`, black on its own white ground."""
    fills = {"": "none", "light": "#8884", "black": "currentColor", "white": "#fff"}

    def stroke(each: Stroke) -> str:
        points = " ".join(f"{x:g},{drawing.height - y:.1f}" for x, y in each.points)
        style = (
            f' stroke-dasharray="{" ".join(map(str, each.dash))}"' if each.dash else ""
        ) + ' opacity=".3"' * each.faint
        return f'<polyline points="{points}" stroke-width="{each.width}" fill="{fills[each.fill]}"{style}/>'

    texts = "".join(
        f'<text x="{l.x}" y="{drawing.height - l.y + 3.3:.1f}">{_svg_text(l.latex)}</text>'
        for l in drawing.labels
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="figure" viewBox="0 0 {drawing.width} {drawing.height}" '
        f'width="{drawing.width * 1.5:g}" role="img" aria-label="{escape(alt)}">'
        + '<rect width="100%" height="100%" fill="#fff"/>'
        * paper
        + f'<g stroke="currentColor" stroke-linejoin="round">{"".join(map(stroke, drawing.strokes))}</g>'
        f'<g fill="currentColor" font-family="serif" font-size="10.5" text-anchor="middle">{texts}</g></svg>'
    )


def _svg_text(latex: str) -> str:
    """A leading letter in italics, and its subscript lowered."""
    text = escape(to_unicode(latex))
    if latex.startswith(r"\text") or not (match := re.match(r"([^\W\d_])(?:_(\w+))?(.*)", text)):
        return text
    lowered = (
        f'<tspan font-size="7.5" dy="2">{match[2]}</tspan><tspan dy="-2">{match[3]}</tspan>'
        if match[2]
        else match[3]
    )
    return f'<tspan font-style="italic">{match[1]}</tspan>{lowered}'
