"""An answer that is a range with numbers for its ends, such as 2 km < r <= 5 km."""

import re
from collections.abc import Sequence

from ..errors import Place, SpecError
from ..expressions.printing.latex import to_latex
from ..expressions.printing.plain import to_text
from ..expressions.tree import (
    Call,
    Comparison,
    Constant,
    Measure,
    Name,
    Node,
    Number,
    names_in,
    rewrite,
    walk,
)
from ..expressions.units.unit import Unit
from ..specs.formulas import Formula
from ..specs.scope import Scope
from ..specs.spec import PartSpec
from ..specs.texts.text import Value
from .written_answer import WrittenAnswer, exact_number, printed_number, si_unit

_NEGATIVE_IN_BRACKETS = re.compile(r"\((-[\d.e+-]+)\)")


def write_range(scope: Scope, part_spec: PartSpec, item: Formula, tolerance: str | None) -> WrittenAnswer:
    """The range, with each end worked out for this draw."""
    variable = part_spec.written.variable or ""
    condition = range_tree(scope, item)
    ends = [Formula(end, item.place) for end in _finite_ends(condition, variable)]
    if any(scope.symbols_in(end.tree) for end in ends) or variable not in names_in(condition):
        raise SpecError(
            item.place, f"write the range with {variable} alone on one side, as in 1 < {variable} <= 2."
        )
    unit = _unit_of_ends(scope, part_spec, ends, item.place)

    exact_ends: dict[Node, Node] = {}
    printed_ends: dict[Node, Node] = {}
    for end in ends:
        value = scope.number(end)
        exact = Number(value, exact_number(value, unit))
        printed = Number(value, printed_number(value, unit, part_spec, tolerance).text)
        exact_ends[end.tree] = _with_unit(exact, unit)
        printed_ends[end.tree] = _with_unit(printed, unit) if value else printed  # "r > 0", not "r > 0 km"

    exact_range = rewrite(condition, exact_ends.get)
    printed_range = rewrite(condition, printed_ends.get)
    return WrittenAnswer(
        exact=_range_text(exact_range),
        typed=_range_text(printed_range),
        value=Value(to_latex(printed_range)),
        unit=unit,
    )


def range_tree(scope: Scope, item: Formula) -> Node:
    """The condition itself, from behind any name or `if`."""
    tree = scope.tree(item)
    while inner := _behind(scope, tree):
        tree = inner
    return tree


def _behind(scope: Scope, tree: Node) -> Node | None:
    """The branch that an `if` takes for this draw, or the formula that a name stands for."""
    if isinstance(tree, Call) and tree.function == "if":
        condition, then, otherwise = tree.arguments
        if scope.holds(Formula(condition, scope.spec.statement.place)):
            return then
        return otherwise
    if isinstance(tree, Name) and (definition := scope.definition(tree.name)):
        return scope.tree(definition)
    return None


def _finite_ends(condition: Node, variable: str) -> list[Node]:
    ends = []
    for node in walk(condition):
        if isinstance(node, Comparison):
            ends += [side for side in node.operands if side not in (Name(variable), Constant("inf"))]
    return ends


def _unit_of_ends(scope: Scope, part_spec: PartSpec, ends: Sequence[Formula], place: Place) -> Unit:
    """The part's unit, or else the SI unit of the ends or of the variable."""
    dimension = next(filter(None, map(scope.dimension, ends)), None)
    if not dimension:
        variable = scope.symbols[part_spec.written.variable or ""]
        dimension = variable.symbol.dimension
    unit = part_spec.unit
    if not unit:
        return si_unit(dimension)
    if dimension not in (None, unit.dimension):
        raise SpecError(place, f"the ends of this range cannot be given in {unit.text}. Correct the unit.")
    return unit


def _with_unit(number: Number, unit: Unit) -> Node:
    if unit.factors:
        return Measure(number, unit)
    return number


def _range_text(tree: Node) -> str:
    """Brackets around a negative number would hide its figures."""
    return _NEGATIVE_IN_BRACKETS.sub(r"\1", to_text(tree))
