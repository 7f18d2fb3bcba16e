"""What can be wrong with one variant, apart from the value of a key."""

from collections.abc import Iterator
from dataclasses import replace

from ..errors import ExpressionError, Place, SpecError
from ..expressions.tree import (
    Call,
    Comparison,
    Logic,
    Measure,
    Name,
    Node,
    Number,
    Power,
    children,
    names_in,
    rewrite,
    with_children,
)
from ..grading.grader import compile_key
from ..problems.answers import is_symbolic, si_unit, write_answer
from ..problems.part import Part
from ..problems.variant import Variant
from ..rendering.figures import draw
from ..rendering.html import to_mathml
from ..specs.formulas import Formula
from ..specs.texts.text import Text
from .findings import Finding
from .unclear_answers import check_readings
from .verifying import verify_variant

_FIGURES = Number(4.0)


def check_variant(variant: Variant) -> Iterator[Finding]:
    for place, text in _texts(variant):
        try:
            for maths in text.maths():
                to_mathml(maths.latex, display=maths.display)
        except ExpressionError as error:
            yield Finding("maths", place, str(error), variant.seed)
    yield from check_readings(variant)
    for figure in variant.figures():
        try:
            draw(figure)
        except SpecError as error:
            yield Finding("figure", error.place, error.reason, variant.seed)
    for part in variant.parts:
        if refused := check_printed_answer(variant, part):
            yield from refused
        elif (rounded := _with_four_figures(variant, part)) and not _passes(part, rounded):
            message = (
                f"a student who keeps four figures at each step gets {rounded}, not {part.answer}, and is marked wrong. "
                "Widen the tolerance, or write the answer so that nearly equal numbers are not subtracted."
            )
            yield Finding("tight-tolerance", part.spec.place, message, variant.seed)


def check_keys(variant: Variant) -> list[Finding]:
    """What must hold before a variant is handed to a student."""
    return [
        *verify_variant(variant),
        *(fault for part in variant.parts for fault in check_printed_answer(variant, part)),
    ]


def check_printed_answer(variant: Variant, part: Part) -> list[Finding]:
    verdict = part.grader.verdict(part.answer)
    message = f'the printed answer, "{part.answer}", is marked {verdict.status}. {verdict.message}'
    return (
        []
        if verdict.status == "correct"
        else [Finding("printed-answer", part.spec.place, message, variant.seed)]
    )


def _texts(variant: Variant) -> Iterator[tuple[Place, Text]]:
    yield variant.scope.spec.statement.place, variant.statement
    for part in variant.parts:
        part_spec = part.spec
        yield from ((part_spec.ask.place, text) for text in (part.ask, *part.options, part.printed_answer))
        yield from zip((hint.place for hint in part_spec.hints), part.hints, strict=True)
        if part_spec.solution:
            yield part_spec.solution.place, part.solution


def _rounding(tree: Node) -> Node:
    """The formula with the result of each step rounded. Powers and conditions stay exact."""
    if isinstance(tree, Name | Comparison | Logic) or not names_in(tree):
        return tree
    if isinstance(tree, Call) and "." in tree.function:
        return tree
    if isinstance(tree, Call) and tree.function in ("if", "is_stable"):
        return with_children(tree, tuple(map(_rounding, tree.arguments))) if tree.function == "if" else tree
    inner = (
        Power(_rounding(tree.base), tree.exponent)
        if isinstance(tree, Power)
        else with_children(tree, tuple(map(_rounding, children(tree))))
    )
    return Call("figures", (inner, _FIGURES))


def _with_four_figures(variant: Variant, part: Part) -> str | None:
    scope = variant.scope.within(part.spec)
    in_spec = part.spec.in_spec
    if not in_spec.has_formulas or in_spec.is_condition or is_symbolic(scope, part.spec):
        return None
    if any(scope.uses(item.tree, ("orbit.", "well.")) for item in part.spec.answer):
        return None

    def as_printed(node: Node) -> Node | None:
        """What the author rounds for print, the student reads and does not work out."""
        if not (isinstance(node, Call) and node.function == "figures"):
            return None
        formula = Formula(node, part.spec.place)
        return Measure(Number(scope.number(formula)), si_unit(scope.dimension(formula)))

    try:
        rounding = replace(scope, edit=lambda tree: _rounding(rewrite(tree, as_printed)))
        return write_answer(rounding, part.spec, part.spec.answer, tolerance=None).typed
    except SpecError:
        return None


def _passes(part: Part, response: str) -> bool:
    return compile_key(part.answer_key.without("decimal")).verdict(response).credit == 1
