"""Filling a spec's texts with the values of one draw."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ..errors import SpecError
from ..expressions.dimensional import NonQuantity
from ..expressions.numerals import Numeral
from ..expressions.printing.latex import to_latex
from ..expressions.tree import Name, Node, Sum
from ..expressions.units.unit import Unit
from ..specs.givens import Printed
from ..specs.scope import Scope
from ..specs.spec import PartSpec
from ..specs.texts.templates import Insert, Template
from ..specs.texts.text import Text, Value
from .notation import Notation
from .written_answer import si_unit

# A relative difference this small is put down to floats, and not to rounding for print.
_ROUNDING = 1e-13


@dataclass(frozen=True)
class Printer:
    """Prints what an author puts between `{{` and `}}`."""

    scope: Scope
    units: Mapping[Node, Unit]  # of each formula that is some part's answer
    shown: Mapping[Node, Value | str] = field(default_factory=dict)  # values that are already printed
    notation: Notation = field(default_factory=Notation)

    def within(self, part_spec: PartSpec) -> "Printer":
        """The same, with a part's own symbols and situations."""
        return Printer(self.scope.within(part_spec), self.units, self.shown, self.notation)

    def fill(self, template: Template | None) -> Text:
        """The text with its values filled in, in the course's letters."""
        if not template:
            return Text()
        return self.notation.text(template.fill(self.show, self.scope.holds))

    def show(self, insert: Insert) -> Value | str:
        """One value: as a number with its unit, as a formula, or as a word."""
        tree = insert.formula.tree
        if tree in self.shown and not _asks_for_a_form(insert):
            return self.shown[tree]
        if (given := self._as_given(insert)) is not None:
            return given
        if self.scope.symbols_in(tree) or insert.exact:
            return self._as_formula(insert)
        return self._worked_out(insert)

    def _as_given(self, insert: Insert) -> Value | str | None:
        """A given as the author wrote it. None for any other value, or if it must be converted or rounded."""
        tree = insert.formula.tree
        if not isinstance(tree, Name) or tree.name not in self.scope.draw:
            return None
        cell = self.scope.cell(tree.name)
        if isinstance(cell, str):
            return cell
        if _asks_for_a_form(insert):
            return None
        if isinstance(cell, Printed):
            return Value(cell.latex, cell.unicode)
        if self._is_number_with_unit(insert):
            return None
        return self._as_formula(insert)  # 5/2 stays a fraction

    def _is_number_with_unit(self, insert: Insert) -> bool:
        if self.scope.symbols_in(insert.formula.tree):
            return False
        unit = si_unit(self.scope.dimension(insert.formula))
        return bool(unit.factors)

    def _as_formula(self, insert: Insert) -> Value:
        tidied = self.scope.formula(insert.formula)
        return Value(to_latex(tidied), is_sum=isinstance(tidied, Sum))

    def _worked_out(self, insert: Insert) -> Value | str:
        formula = insert.formula
        dimension = self.scope.dimension(formula)
        if dimension is NonQuantity.WORD:
            return str(self.scope.value(formula))
        if dimension is NonQuantity.CONDITION:
            raise SpecError(formula.place, "a condition cannot be printed. Use it in {% if ... %}.")
        printed = self.printed(insert)
        return Value(printed.latex, printed.unicode)

    def printed(self, insert: Insert) -> Printed:
        """A number in the unit asked for, or else in that of the answer that it is, or else in SI."""
        formula = insert.formula
        unit = insert.unit or self.units.get(formula.tree) or si_unit(self.scope.dimension(formula))
        value = self.scope.number(formula) / unit.size
        if insert.figures:
            return Printed(Numeral.rounded(value, insert.figures), unit)
        return Printed(Numeral.shortest(value), unit)


def _asks_for_a_form(insert: Insert) -> bool:
    """Whether the author names a unit or a count of figures for it."""
    return insert.unit is not None or insert.figures is not None


def _answer_units(part_specs: Sequence[PartSpec]) -> dict[Node, Unit]:
    """The unit of each numeric answer, by its formula. Of two parts with one formula, the first decides."""
    units: dict[Node, Unit] = {}
    for part_spec in part_specs:
        if part_spec.unit and part_spec.in_spec.is_one_number:
            units.setdefault(part_spec.answer[0].tree, part_spec.unit)
    return units


def asked_inserts(scope: Scope, part_specs: Sequence[PartSpec]) -> Iterator[Insert]:
    """The values that the student sees before answering."""
    yield from _inserts_in(scope, scope.spec.statement)
    for part_spec in part_specs:
        if part_spec.lead_in:
            yield from _inserts_in(scope, part_spec.lead_in)
        yield from _inserts_in(scope.within(part_spec), part_spec.ask)


def _inserts_in(scope: Scope, template: Template) -> Iterator[Insert]:
    for item in template.chosen(scope.holds):
        if isinstance(item, Insert):
            yield item


def as_printed(scope: Scope, part_specs: Sequence[PartSpec]) -> Printer:
    """Round each derived value that the question prints, so that keys follow from what the student sees.

    The printer's scope holds the rounded values.
    """
    units = _answer_units(part_specs)
    derived = _derived_numbers(scope, part_specs)
    # A value is rounded before those that depend on it, which reach more names.
    in_order = sorted(derived, key=lambda name: len(scope.reach(Name(name))))
    shown: dict[Node, Value | str] = {}
    for name in in_order:
        insert = derived[name]
        printed = Printer(scope, units).printed(insert)
        rounding_error = abs(printed.value - scope.number(insert.formula))
        if rounding_error > _ROUNDING * abs(printed.value):
            scope = scope.where({name: printed.value})
        shown[Name(name)] = Value(printed.latex, printed.unicode)
    return Printer(scope, units, shown)


def _derived_numbers(scope: Scope, part_specs: Sequence[PartSpec]) -> dict[str, Insert]:
    """Each name under `let` that the question prints as a number, with its first insert."""
    derived: dict[str, Insert] = {}
    for insert in asked_inserts(scope, part_specs):
        tree = insert.formula.tree
        if not isinstance(tree, Name) or tree.name not in scope.spec.lets:
            continue
        if insert.exact or scope.symbols_in(tree):
            continue
        if not isinstance(scope.dimension(insert.formula), NonQuantity):
            derived.setdefault(tree.name, insert)
    return derived
