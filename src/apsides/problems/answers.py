"""The formulas of an answer, worked out for one draw and written for the key and for print."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..expressions.numerals import Numeral
from ..expressions.printing.latex import to_latex
from ..expressions.printing.plain import to_text
from ..expressions.tree import Node, Number, Sum, rewrite
from ..expressions.units.dimension import NUMBER
from ..expressions.units.unit import Unit
from ..grading.declarations import SymbolUse, Syntax
from ..specs.formulas import Formula
from ..specs.givens import Printed
from ..specs.scope import Scope, same_for_any_numbers
from ..specs.spec import PartSpec
from ..specs.texts.text import Value
from .range_answers import write_range
from .written_answer import WrittenAnswer, exact_number, printed_number, si_unit

# A component this small beside the largest is put down to rounding.
_ROUNDING = 1e-13
_FIGURES_IN_A_FORMULA = 6


class _ListStyle(NamedTuple):
    """The brackets around the items of an answer."""

    left: str = ""
    right: str = ""
    latex_left: str = ""
    latex_right: str = ""

    def text(self, items: Iterable[str]) -> str:
        return self.left + ", ".join(items) + self.right

    def latex(self, items: Iterable[str]) -> str:
        return self.latex_left + r",\ ".join(items) + self.latex_right


_NO_BRACKETS = _ListStyle()
_LIST_STYLES = {
    Syntax.COMPONENTS: _ListStyle("(", ")", r"\left(", r"\right)"),
    Syntax.MEMBERS: _ListStyle("{", "}", r"\left\{", r"\right\}"),
}


@same_for_any_numbers
def is_symbolic(scope: Scope, part_spec: PartSpec) -> bool:
    """Whether the answer is written in symbols. The variable of a range does not count as one."""
    if part_spec.in_spec.symbols is SymbolUse.ALWAYS:
        return True
    if not part_spec.symbols:
        return False
    symbols: set[str] = set()
    for item in part_spec.answer:
        symbols |= scope.symbols_in(item.tree)
    return bool(symbols - {part_spec.written.variable})


def write_answer(
    scope: Scope, part_spec: PartSpec, items: Sequence[Formula], tolerance: str | None
) -> WrittenAnswer:
    """Work out `items`, which are the part's own answer or one of its mistakes."""
    if is_symbolic(scope, part_spec):
        return _write_formulas(scope, part_spec, items)
    if part_spec.syntax is Syntax.INEQUALITY:
        return write_range(scope, part_spec, items[0], tolerance)
    unit = _unit_for(scope, part_spec, items)
    values = [scope.number(item) for item in items]
    if part_spec.syntax is Syntax.COMPONENTS:
        values = _with_exact_zeros(values)
    if part_spec.in_spec.is_list:
        return _write_numbers(values, unit, part_spec, tolerance)
    return _write_number(values[0], unit, part_spec, tolerance)


def exact_answer(scope: Scope, part_spec: PartSpec, items: Sequence[Formula], tolerance: str | None) -> str:
    """The same for a key alone. One number, as most answers are, then need not be rounded for print."""
    if not part_spec.in_spec.is_one_number or is_symbolic(scope, part_spec):
        return write_answer(scope, part_spec, items, tolerance).exact
    unit = _unit_for(scope, part_spec, items)
    return _with_unit(exact_number(scope.number(items[0]), unit), unit)


def _write_formulas(scope: Scope, part_spec: PartSpec, items: Sequence[Formula]) -> WrittenAnswer:
    style = _LIST_STYLES.get(part_spec.syntax, _NO_BRACKETS)
    trees = [scope.formula(item) for item in items]
    shortened = [rewrite(tree, _with_fewer_figures) for tree in trees]
    is_sum = not part_spec.in_spec.is_list and isinstance(trees[0], Sum)
    return WrittenAnswer(
        exact=style.text(map(to_text, trees)),
        typed=style.text(map(to_text, shortened)),
        value=Value(style.latex(map(to_latex, trees)), is_sum=is_sum),
    )


def _with_fewer_figures(node: Node) -> Node | None:
    """Shorten a number that we worked out. One that the author typed stays as it was typed."""
    if isinstance(node, Number) and not node.text:
        return Number(node.value, Numeral.shortest(node.value, _FIGURES_IN_A_FORMULA).text)
    return None


def _unit_for(scope: Scope, part_spec: PartSpec, items: Sequence[Formula]) -> Unit:
    """The part's unit, unless the items have another dimension, as a mistake may. Then it is the SI unit."""
    dimension = next(filter(None, map(scope.dimension, items)), None)
    if part_spec.unit and dimension in (None, part_spec.unit.dimension):
        return part_spec.unit
    return si_unit(dimension or NUMBER)


def _with_exact_zeros(components: Sequence[float]) -> list[float]:
    """In floats, cos 90° is not quite zero."""
    negligible = _ROUNDING * max(map(abs, components), default=0)
    return [component if abs(component) > negligible else 0.0 for component in components]


def _write_number(value: float, unit: Unit, part_spec: PartSpec, tolerance: str | None) -> WrittenAnswer:
    printed = Printed(printed_number(value, unit, part_spec, tolerance), unit)
    return WrittenAnswer(
        exact=_with_unit(exact_number(value, unit), unit),
        typed=printed.text,
        value=Value(printed.latex, printed.unicode),
        unit=unit,
    )


def _write_numbers(
    values: Sequence[float], unit: Unit, part_spec: PartSpec, tolerance: str | None
) -> WrittenAnswer:
    """In brackets, with the unit once after them."""
    style = _LIST_STYLES[part_spec.syntax]
    numerals = [printed_number(value, unit, part_spec, tolerance) for value in values]
    exact = style.text(exact_number(value, unit) for value in values)
    typed = style.text(numeral.text for numeral in numerals)
    latex = style.latex(numeral.latex for numeral in numerals)
    return WrittenAnswer(
        exact=_with_unit(exact, unit),
        typed=_with_unit(typed, unit),
        value=Value(latex + unit.after_number(latex=True)),
        unit=unit,
    )


def _with_unit(numbers: str, unit: Unit) -> str:
    return f"{numbers} {unit.text}".strip()
