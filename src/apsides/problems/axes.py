"""The axes of a part whose answer is drawn."""

from dataclasses import replace

from ..expressions.printing.latex import name_latex
from ..expressions.printing.maths import to_unicode
from ..expressions.tree import Name
from ..grading.declarations import Axes, Strokes
from ..specs.figures import Figure, label_latex
from ..specs.formulas import blame
from ..specs.spec import PartSpec
from .notation import Notation

_SOLVED_LABELS = {"effective_potential": r"V_\text{eff}", "potential": "V", "force": "F"}


def empty_axes(axes: Axes | None, part_spec: PartSpec, notation: Notation) -> Figure | None:
    if axes is None:
        return None
    with blame(part_spec.place):
        y_label = label_latex(axes.y_label) or _label_of_answer(part_spec, axes)
    x_label, y_label = notation.latex(axes.x_label), notation.latex(y_label)
    return Figure(
        kind="sketch",
        alt=f"Axes of {to_unicode(y_label)} against {to_unicode(x_label)}",
        place=part_spec.place,
        situation="",
        coordinate="",
        motions=(),
        labels=(("x", x_label), ("y", y_label), ("left", axes.left_label), ("right", axes.right_label)),
        numbers=(("zero_at", "", axes.zero_at),),
        units=(),
        turns=0,
        turning_points=False,
    )


def with_curve(axes: Figure | None, strokes: Strokes, described: str) -> Figure | None:
    """The axes with these strokes on them, if there are any."""
    if axes is None or not strokes:
        return None
    return replace(axes, strokes=strokes, alt=f"{axes.alt}, with {described}")


def with_model_curve(axes: Figure | None, strokes: Strokes, shape: str) -> Figure | None:
    """For the solution. `shape` is the curve in words."""
    if axes is None:
        return None
    noted = replace(axes, labels=(*axes.labels, ("note", r"\text{not to scale}")))
    return with_curve(noted, strokes, f"a curve that {shape}")


def _label_of_answer(part_spec: PartSpec, axes: Axes) -> str:
    """The answer's own name, where the author gave it by one."""
    tree = part_spec.answer[0].tree
    if isinstance(tree, Name):
        _, is_solved, quantity = tree.name.partition(".")
        if not is_solved:
            return name_latex(tree.name)
        if quantity in _SOLVED_LABELS:
            return _SOLVED_LABELS[quantity]
    return f"f({axes.x_label})"
