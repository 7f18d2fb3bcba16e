"""A drawing as LaTeX that needs no package: a `picture` for the labels, and PDF's operators for the lines."""

from ..drawing import Drawing, FigureLabel, Stroke

_POINTS_ON_A_LINE = 8  # of the source file


def as_latex(drawing: Drawing) -> str:
    r"""A `picture`. The template defines `\drawing`, which hands its argument to the PDF."""
    lines = [
        rf"\setlength{{\unitlength}}{{1bp}}\begin{{picture}}({drawing.width},{drawing.height})",
        r"\put(0,0){\drawing{q 1 j",  # save the graphics state, and round the corners
        "\n".join(_stroke(stroke) for stroke in drawing.strokes),
        "Q}}",  # restore the state
        *(_label(label) for label in drawing.labels),
        r"\end{picture}",
    ]
    return "\n".join(lines)


def _stroke(stroke: Stroke) -> str:
    """Each operator follows its numbers: w is width, d dash, G and g grey, m "move to" and l "line to"."""
    dash = " ".join(str(length) for length in stroke.dash)
    style = f"{stroke.width} w [{dash}] 0 d {stroke.line_grey:g} G {stroke.fill_grey:g} g"
    (x, y), *later_points = stroke.points
    path = f"{x:g} {y:g} m "
    for count, (x, y) in enumerate(later_points, 1):
        separator = "\n" if count % _POINTS_ON_A_LINE == 0 else " "
        path += f"{x:g} {y:g} l{separator}"
    paint = "B" if stroke.fill else "S"  # fill and outline, or only outline
    return f"{style} {path}{paint}"


def _label(label: FigureLabel) -> str:
    return rf"\put({label.x},{label.y}){{\makebox(0,0){{\small${label.latex}$}}}}"
