"""Filling a spec's texts with the values of one draw."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ..errors import SpecError
from ..expressions.dimensional import NonQuantity
from ..expressions.numerals import Numeral
from ..expressions.printing.latex import to_latex
from ..expressions.reading.units import parse_unit
from ..expressions.tree import Name, Node, Sum
from ..expressions.units.unit import Unit
from ..specs.figures import Figure, FigureSpec, label_latex, typical_value
from ..specs.givens import Printed
from ..specs.scope import Scope
from ..specs.spec import PartSpec
from ..specs.texts.templates import Insert, Template
from ..specs.texts.text import Text, Value
from .answers import si_unit
from .notation import Notation


@dataclass(frozen=True)
class Printer:
    """`units` holds the unit of each formula that is some part's answer, and `shown` values already printed."""

    scope: Scope
    units: Mapping[Node, Unit]
    shown: Mapping[Node, Value | str] = field(default_factory=dict)
    notation: Notation = field(default_factory=Notation)

    def fill(self, template: Template | None) -> Text:
        return self.notation.text(template.fill(self.show, self.scope.holds)) if template else Text()

    def figure(self, figure_spec: FigureSpec | None) -> Figure | None:
        if figure_spec is None:
            return None
        typical = {
            name: typical_value(symbol.low, symbol.high) for name, symbol in self.scope.declared.items()
        }
        scope = self.scope.where(typical)
        for name, formula in figure_spec.at.items():
            scope = scope.where({name: scope.number(formula)})
        written, situations = (
            figure_spec.written,
            [(scope.part_spec or scope.spec).situations[name] for name in ("", *figure_spec.written.also)],
        )
        keys = [key.partition(".") for key in figure_spec.formulas]
        return Figure(
            kind=written.kind,
            alt=self.fill(figure_spec.alt).plain,
            place=figure_spec.place,
            situation=situations[0].kind,
            coordinate=situations[0].coordinate,
            motions=tuple(tuple(scope.numbers_of(situation).items()) for situation in situations),
            labels=tuple(
                (name, self.notation.latex(label_latex(text))) for name, text in written.labels.items()
            ),
            numbers=tuple(
                (key, self.notation.latex(label_latex(label)), scope.number(formula))
                for (key, _, label), formula in zip(keys, figure_spec.formulas.values(), strict=True)
            ),
            units=tuple(map(parse_unit, written.units or [])),
            turns=written.turns,
            turning_points=written.turning_points,
        )

    def show(self, insert: Insert) -> Value | str:
        scope, formula, tree = self.scope, insert.formula, insert.formula.tree
        as_it_is = insert.unit is None and insert.figures is None
        if as_it_is and tree in self.shown:
            return self.shown[tree]
        cell = scope.cell(tree.name) if isinstance(tree, Name) and tree.name in scope.draw else None
        if as_it_is and isinstance(cell, Printed):
            return Value(cell.latex, cell.unicode)
        if isinstance(cell, str):
            return cell
        is_exact = as_it_is and cell is not None and not self._has_unit(insert)
        if scope.symbols_in(tree) or is_exact or insert.exact:
            tidied = scope.formula(formula)
            return Value(to_latex(tidied), is_sum=isinstance(tidied, Sum))
        sort = scope.dimension(formula)
        if sort is NonQuantity.WORD:
            return str(scope.value(formula))
        if sort is NonQuantity.CONDITION:
            raise SpecError(formula.place, "a condition cannot be printed. Use it in {% if ... %}.")
        printed = self.printed(insert)
        return Value(printed.latex, printed.unicode)

    def _has_unit(self, insert: Insert) -> bool:
        return not self.scope.symbols_in(insert.formula.tree) and bool(
            si_unit(self.scope.dimension(insert.formula)).factors
        )

    def printed(self, insert: Insert) -> Printed:
        unit = (
            insert.unit
            or self.units.get(insert.formula.tree)
            or si_unit(self.scope.dimension(insert.formula))
        )
        value = self.scope.number(insert.formula) / unit.size
        return Printed(
            Numeral.rounded(value, insert.figures) if insert.figures else Numeral.shortest(value), unit
        )


def answer_units(part_specs: Sequence[PartSpec]) -> dict[Node, Unit]:
    return {
        part_spec.answer[0].tree: part_spec.unit
        for part_spec in reversed(part_specs)
        if part_spec.unit and part_spec.in_spec.is_one_number
    }


def asked_inserts(scope: Scope, part_specs: Sequence[PartSpec]) -> Iterator[Insert]:
    """The values that the student sees before answering."""
    texts = [
        (scope, scope.spec.statement),
        *((scope.within(part_spec), part_spec.ask) for part_spec in part_specs),
    ]
    for inner, text in texts:
        yield from (item for item in text.chosen(inner.holds) if isinstance(item, Insert))


def as_printed(scope: Scope, part_specs: Sequence[PartSpec]) -> tuple[Scope, dict[Node, Value | str]]:
    """Rounds each derived value that the question prints, so that keys follow from what the student sees."""
    units = answer_units(part_specs)
    cited: dict[str, Insert] = {}
    for insert in asked_inserts(scope, part_specs):
        tree = insert.formula.tree
        if isinstance(tree, Name) and tree.name in scope.spec.lets and not insert.exact:
            if not scope.symbols_in(tree) and not isinstance(scope.dimension(insert.formula), NonQuantity):
                cited.setdefault(tree.name, insert)
    shown: dict[Node, Value | str] = {}
    for name in sorted(cited, key=lambda name: len(scope.reach(Name(name)))):
        printed = Printer(scope, units).printed(cited[name])
        if abs(printed.value - scope.number(cited[name].formula)) > 1e-13 * abs(printed.value):
            scope = scope.where({name: printed.value})
        shown[Name(name)] = Value(printed.latex, printed.unicode)
    return scope, shown
