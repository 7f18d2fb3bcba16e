"""Whether a student who rounds at each step still gets the mark."""

from collections.abc import Iterator
from dataclasses import replace

from ..errors import Place, SpecError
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
from ..problems.answers import is_symbolic, write_answer
from ..problems.part import Part
from ..problems.variant import Variant
from ..problems.written_answer import si_unit
from ..specs.formulas import Formula
from ..specs.scope import Scope
from ..specs.spec import PartSpec
from .findings import Finding
from .routes import SOLVED

_FIGURES = Number(4.0)


def check_rounding(variant: Variant, part: Part) -> Iterator[Finding]:
    """A finding if the part's tolerance is too tight for working to four figures."""
    rounded = _answer_with_four_figures(variant.scope.within(part.spec), part.spec)
    if not rounded:
        return
    grader = compile_key(part.answer_key.without("decimal"))
    if grader.verdict(rounded).credit < 1:
        message = (
            f"a student who keeps four figures at each step gets {rounded}, not {part.answer}, and is marked wrong. "
            "Widen the tolerance, or write the answer so that nearly equal numbers are not subtracted."
        )
        yield Finding("tight-tolerance", part.spec.place, message, variant.seed)


def _answer_with_four_figures(scope: Scope, part_spec: PartSpec) -> str | None:
    """None where the answer is not a piece of arithmetic that a student could follow."""
    in_spec = part_spec.in_spec
    if not in_spec.has_formulas or in_spec.is_condition or is_symbolic(scope, part_spec):
        return None
    if any(scope.uses(item.tree, SOLVED) for item in part_spec.answer):
        return None

    def as_a_student_works(tree: Node) -> Node:
        as_read = rewrite(tree, lambda node: _printed_value(scope, node, part_spec.place))
        return _rounding_each_step(as_read)

    try:
        rounding = replace(scope, edit=as_a_student_works)
        return write_answer(rounding, part_spec, part_spec.answer, tolerance=None).typed
    except SpecError:
        return None


def _printed_value(scope: Scope, node: Node, place: Place) -> Node | None:
    """What the author rounds for print, the student reads and does not work out."""
    if not (isinstance(node, Call) and node.function == "figures"):
        return None
    formula = Formula(node, place)
    value = scope.number(formula)
    return Measure(Number(value), si_unit(scope.dimension(formula)))


def _rounding_each_step(tree: Node) -> Node:
    """The formula with the result of each step rounded. Exponents and conditions stay exact."""
    if _stays_exact(tree):
        return tree
    if isinstance(tree, Power):
        step: Node = Power(_rounding_each_step(tree.base), tree.exponent)
    else:
        step = with_children(tree, tuple(map(_rounding_each_step, children(tree))))
    if isinstance(tree, Call) and tree.function == "if":  # choosing a branch is no step of arithmetic
        return step
    return Call("figures", (step, _FIGURES))


def _stays_exact(tree: Node) -> bool:
    """A name, a condition, a constant, or something that is measured."""
    if isinstance(tree, Name | Comparison | Logic) or not names_in(tree):
        return True
    return isinstance(tree, Call) and ("." in tree.function or tree.function == "is_stable")
