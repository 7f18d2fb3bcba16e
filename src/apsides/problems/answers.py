"""The formulas of an answer, worked out for one draw and written for the key and for print."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import SpecError
from ..expressions.numerals import FIGURES, Numeral
from ..expressions.printing.latex import to_latex
from ..expressions.printing.plain import to_text
from ..expressions.reading.units import parse_unit
from ..expressions.tree import (
    Call,
    Comparison,
    Constant,
    Measure,
    Name,
    Node,
    Number,
    Sum,
    names_in,
    rewrite,
    walk,
)
from ..expressions.units.dimension import NUMBER, Dimension
from ..expressions.units.unit import Unit
from ..grading.declarations import SymbolUse, Syntax
from ..grading.quantities.amounts import USUAL_TOLERANCE, key_amount
from ..specs.formulas import Formula, blame
from ..specs.givens import Printed
from ..specs.scope import Scope
from ..specs.spec import PartSpec
from ..specs.texts.text import Value

_BRACKETS = {Syntax.COMPONENTS: "()", Syntax.MEMBERS: "{}"}


@dataclass(frozen=True)
class WrittenAnswer:
    """One answer three ways: exactly, for the key; as a student would type it; and for print."""

    exact: str
    typed: str
    value: Value
    unit: Unit | None = None


def si_unit(dimension: object) -> Unit:
    return parse_unit(dimension.si_unit() if isinstance(dimension, Dimension) else "")


def is_symbolic(scope: Scope, part_spec: PartSpec) -> bool:
    if part_spec.in_spec.symbols is SymbolUse.ALWAYS:
        return True
    symbols = frozenset().union(*(scope.symbols_in(item.tree) for item in part_spec.answer))
    return bool(symbols - {part_spec.written.variable})


def write_answer(
    scope: Scope, part_spec: PartSpec, items: Sequence[Formula], tolerance: str | None
) -> WrittenAnswer:
    """`items` is the part's own answer, or one of its mistakes."""
    brackets = _BRACKETS.get(part_spec.syntax, "")
    if is_symbolic(scope, part_spec):
        trees = [scope.formula(item) for item in items]
        text, latex = ", ".join(map(to_text, trees)), r",\ ".join(map(to_latex, trees))
        typed = ", ".join(to_text(rewrite(tree, _shortened)) for tree in trees)
        if not brackets:
            return WrittenAnswer(text, typed, Value(latex, is_sum=isinstance(trees[0], Sum)))
        return WrittenAnswer(text.join(brackets), typed.join(brackets), Value(_in_brackets(latex, brackets)))
    if part_spec.syntax is Syntax.INEQUALITY:
        return _numeric_range(scope, part_spec, items[0], tolerance)
    dimension = (
        next(filter(None, map(scope.dimension, items)), part_spec.unit and part_spec.unit.dimension) or NUMBER
    )
    unit = part_spec.unit if part_spec.unit and part_spec.unit.dimension == dimension else si_unit(dimension)
    values = [scope.number(item) for item in items]
    if part_spec.syntax is Syntax.COMPONENTS:  # cos 90° is not quite zero in floats
        values = [value if abs(value) > 1e-13 * max(map(abs, values)) else 0.0 for value in values]
    shown = [_numeral(value, unit, part_spec, tolerance) for value in values]
    if not brackets:
        printed = Printed(shown[0], unit)
        return WrittenAnswer(
            f"{_exact(values[0], unit)} {unit.text}".strip(),
            printed.text,
            Value(printed.latex, printed.unicode),
            unit,
        )
    exact = [_exact(value, unit) for value in values]
    texts = (
        f"{', '.join(run).join(brackets)} {unit.text}".strip() for run in (exact, [n.text for n in shown])
    )
    latex = _in_brackets(r",\ ".join(numeral.latex for numeral in shown), brackets) + unit.after_number(
        latex=True
    )
    return WrittenAnswer(next(texts), next(texts), Value(latex), unit)


def _exact(value: float, unit: Unit) -> str:
    return f"{value / unit.size + 0.0:.15g}"


def _shortened(node: Node) -> Node | None:
    return (
        Number(node.value, Numeral.shortest(node.value, 6).text)
        if isinstance(node, Number) and not node.text
        else None
    )


def _in_brackets(latex: str, brackets: str) -> str:
    return rf"\left({latex}\right)" if brackets == "()" else rf"\left\{{{latex}\right\}}"


def _numeral(value: float, unit: Unit, part_spec: PartSpec, tolerance: str | None) -> Numeral:
    """With enough figures to lie well inside the tolerance."""
    if part_spec.written.figures:
        return Numeral.rounded(value / unit.size, part_spec.written.figures)
    tolerance = (tolerance or USUAL_TOLERANCE).strip()
    with blame(part_spec.place):
        allowed = key_amount(tolerance, "tolerance").value * (abs(value) if tolerance.endswith("%") else 1)
    for figures in range(FIGURES, 13):
        numeral = Numeral.shortest(value / unit.size, figures)
        if abs(numeral.value * unit.size - value) <= allowed / 5:
            return numeral
    return Numeral.as_typed(_exact(value, unit))


def _numeric_range(scope: Scope, part_spec: PartSpec, item: Formula, tolerance: str | None) -> WrittenAnswer:
    variable = Name(part_spec.written.variable or "")
    tree = range_tree(scope, item)
    ends = [
        Formula(side, item.place)
        for node in walk(tree)
        if isinstance(node, Comparison)
        for side in node.operands
        if side not in (variable, Constant("inf"))
    ]
    if any(scope.symbols_in(end.tree) for end in ends) or variable.name not in names_in(tree):
        raise SpecError(
            item.place,
            f"write the range with {variable.name} alone on one side, as in 1 < {variable.name} <= 2.",
        )
    dimension = (
        next(filter(None, map(scope.dimension, ends)), None) or scope.symbols[variable.name].symbol.dimension
    )
    unit = part_spec.unit or si_unit(dimension)
    if part_spec.unit and dimension not in (None, unit.dimension):
        raise SpecError(
            item.place, f"the ends of this range cannot be given in {unit.text}. Correct the unit."
        )

    def with_ends(*, exact: bool) -> Node:
        new: dict[Node, Node] = {}
        for end in ends:
            value = scope.number(end)
            number = Number(
                value, _exact(value, unit) if exact else _numeral(value, unit, part_spec, tolerance).text
            )
            new[end.tree] = Measure(number, unit) if unit.factors and (value or exact) else number
        return rewrite(tree, new.get)

    shown = with_ends(exact=False)
    return WrittenAnswer(_range_text(with_ends(exact=True)), _range_text(shown), Value(to_latex(shown)), unit)


def range_tree(scope: Scope, item: Formula) -> Node:
    """The condition itself, from behind any name or `if`."""
    tree = scope.tree(item)
    while isinstance(tree, Name | Call) and (opened := _opened(scope, tree)):
        tree = opened
    return tree


def _opened(scope: Scope, tree: Node) -> Node | None:
    if isinstance(tree, Call) and tree.function == "if":
        return tree.arguments[1 if scope.holds(Formula(tree.arguments[0], scope.spec.statement.place)) else 2]
    formula = scope.definition(tree.name) if isinstance(tree, Name) else None
    return scope.tree(formula) if formula else None


def _range_text(tree: Node) -> str:
    """Brackets around a negative number would hide its figures."""
    return re.sub(r"\((-[\d.e+-]+)\)", r"\1", to_text(tree))
