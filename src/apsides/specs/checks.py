"""What is checked when a spec is loaded: names, cycles and dimensions."""

from collections.abc import Iterable, Iterator, Mapping

from ..errors import SpecError
from ..expressions.dimensional import DimensionOrKind, NonQuantity, describe
from ..expressions.reading.units import parse_unit
from ..expressions.tree import Comparison, Name
from ..expressions.units.dimension import MASS, NUMBER, Dimension
from .figures import FigureSpec
from .formulas import MEASURED, Formula, blame, free_names
from .givens import NUMBER_FIRST, draw
from .scope import Scope
from .situations import Situation
from .spec import PartSpec, Spec
from .texts.templates import Insert, Template

_MOST_ROWS = 40
_LONGEST_CHAIN = 60


def check_spec(spec: Spec) -> None:
    """Rows may differ in dimension or in formula, so each is tried."""
    first = draw(spec.sources, 0, 0)
    rows = [row for source in spec.sources for row in source.rows if len(source.rows) > 1]
    for at, row in enumerate([{}, *rows[:_MOST_ROWS]]):
        scope = Scope(spec, first | row)
        _check_cycles(scope, spec.places)
        _check_draw(scope, every_case=not at)


def _check_cycles(scope: Scope, names: Iterable[str]) -> None:
    depths: dict[str, int] = {}

    def needs(name: str) -> Iterable[tuple[str, Formula]]:
        if name.startswith(MEASURED) and (
            situation := (scope.part_spec or scope.spec).situations.get(".".join(name.split(".")[1:-1]))
        ):
            fields = situation.fields.items()
            return [(n, f) for key, f in fields for n in free_names(f.tree) - situation.own_names(key)]
        formula = scope.definition(name)
        return [(other, formula) for other in sorted(free_names(formula.tree))] if formula else []

    def visit(name: str, chain: list[str]) -> int:
        if name not in depths:
            depth = 0
            for other, formula in needs(name):
                if other in chain:
                    circle = " -> ".join([*chain[chain.index(other) :], other])
                    raise SpecError(
                        formula.place, f"these form a cycle: {circle}. Define one without the others."
                    )
                depth = (
                    max(depth, 1 + visit(other, [*chain, other]))
                    if len(chain) <= _LONGEST_CHAIN
                    else len(chain)
                )
                if depth > _LONGEST_CHAIN:
                    raise SpecError(
                        formula.place, f"this ends a chain of over {_LONGEST_CHAIN} definitions. Shorten it."
                    )
            depths[name] = depth
        return depths[name]

    for name in names:
        visit(name, [name])


def _check_draw(scope: Scope, *, every_case: bool) -> None:
    spec = scope.spec
    for name in spec.places:
        if formula := scope.definition(name):
            _check_quantities_are_numbers(scope, formula)
            _dimension(scope, formula)
    for formula in spec.require:
        _expect(scope, formula, NonQuantity.CONDITION)
        if symbols := scope.symbols_in(formula.tree):
            raise SpecError(
                formula.place, f'"{min(symbols)}" is a symbol. A condition on symbols goes under `assume`.'
            )
    _check_text(scope, spec.statement)
    _check_figure(scope, spec.figure)
    for part_specs in spec.parts:
        for part_spec in part_specs:
            if part_spec.when:
                _expect(scope, part_spec.when, NonQuantity.CONDITION)
        applies = next(
            (part_spec for part_spec in part_specs if not part_spec.when or scope.holds(part_spec.when)), None
        )
        for part_spec in part_specs:
            if part_spec is applies:
                check_part(scope.within(part_spec), part_spec)
            elif every_case:
                _check_names(scope.within(part_spec), part_spec)


def _formulas(part_spec: PartSpec) -> Iterator[Formula]:
    yield from (
        *part_spec.answer,
        *part_spec.assume,
        *(f for mistake in part_spec.mistakes for f in mistake.answer),
    )
    yield from (option.right for option in part_spec.options)
    for tag in (tag for text in part_spec.texts() for tag in text.tags()):
        yield tag.formula if isinstance(tag, Insert) else tag


def _check_names(scope: Scope, part_spec: PartSpec) -> None:
    for formula in _formulas(part_spec):
        _check_defined(scope, formula)


def _check_defined(scope: Scope, formula: Formula) -> None:
    with blame(formula.place):
        for name in sorted(free_names(formula.tree)):
            if name.startswith(MEASURED):
                scope.measured(name)
            elif (
                name not in scope.spec.places
                and name not in scope.symbols
                and not (name == "answer" and scope.part_spec)
            ):
                raise scope.undefined(name)


def _check_quantities_are_numbers(scope: Scope, formula: Formula) -> None:
    """A given such as `5 kgg` is taken for a word. Where it is computed with, its unit is to blame."""
    for name in (
        free_names(formula.tree) & scope.draw.keys() if not isinstance(formula.tree, Comparison) else ()
    ):
        number = NUMBER_FIRST.fullmatch(scope.draw[name])
        if (
            number
            and isinstance(scope.cell(name), str)
            and f'"{scope.draw[name]}"' not in scope.spec.document.text
        ):
            with blame(scope.spec.places[name]):
                parse_unit(number[2])


def _dimension(
    scope: Scope,
    formula: Formula,
    variables: Mapping[str, DimensionOrKind] | None = None,
    *,
    verify: bool = False,
) -> DimensionOrKind:
    if not variables:
        _check_defined(scope, formula)
    if not verify and any(name.startswith("simulated.") for name in free_names(formula.tree)):
        raise SpecError(formula.place, "simulated.X belongs in `verify` only. Use orbit.X here.")
    return scope.dimension(formula, variables)


def _expect(
    scope: Scope,
    formula: Formula,
    wanted: DimensionOrKind,
    variables: Mapping[str, DimensionOrKind] | None = None,
    *,
    verify: bool = False,
) -> None:
    _check_quantities_are_numbers(scope, formula)
    own = _dimension(scope, formula, variables, verify=verify)
    unknown = (
        (own is None or wanted is None)
        and not isinstance(own, NonQuantity)
        and not isinstance(wanted, NonQuantity)
    )
    if own != wanted and not unknown:
        raise SpecError(formula.place, f"this is {describe(own)}, where {describe(wanted)} is needed.")


def _check_text(scope: Scope, template: Template) -> None:
    for tag in template.tags():
        if not isinstance(tag, Insert):
            _expect(scope, tag, NonQuantity.CONDITION)
        else:
            _check_defined(scope, tag.formula)
    for item in template.chosen(scope.holds):
        if isinstance(item, Insert) and item.formula.tree != Name("answer"):
            own = _dimension(scope, item.formula)
            if item.unit and own not in (None, item.unit.dimension):
                raise SpecError(
                    item.formula.place,
                    f"this is {describe(own)}, so it cannot be printed in {item.unit.text}.",
                )


def check_part(scope: Scope, part_spec: PartSpec) -> None:
    if part_spec.answer:
        _check_cycles(scope, ["answer"])
    for situation in part_spec.situations.values():
        _check_situation(scope, situation)
    for formula in (*part_spec.assume, *(option.right for option in part_spec.options)):
        _expect(scope, formula, NonQuantity.CONDITION)
    for formula in (option.verify for option in part_spec.options if option.verify):
        _expect(scope, formula, NonQuantity.CONDITION, verify=True)
    is_condition = part_spec.in_spec.is_condition
    wanted: DimensionOrKind = (
        NonQuantity.CONDITION if is_condition else part_spec.unit.dimension if part_spec.unit else None
    )
    for formula in part_spec.answer:
        _check_quantities_are_numbers(scope, formula)
        own = _dimension(scope, formula)
        if part_spec.unit and isinstance(own, Dimension) and own != wanted:
            raise SpecError(
                formula.place,
                f"this is {own.describe()}, but its unit, {part_spec.unit.text}, measures {describe(wanted)}.",
            )
        _expect(scope, formula, wanted)
        wanted = wanted or own
        if part_spec.in_spec.is_one_number and (symbols := scope.symbols_in(formula.tree)):
            raise SpecError(
                formula.place, f'this depends on the symbol "{min(symbols)}". Set `type: formula`.'
            )
    for formula in part_spec.verify:
        is_test = isinstance(formula.tree, Comparison) and formula.tree.operators == ("=",)
        _expect(scope, formula, NonQuantity.CONDITION if is_test else wanted, verify=True)
    for mistake in part_spec.mistakes:
        for formula in mistake.answer:
            # A mistake may well get its dimensions wrong, but a number needs one to be printed with.
            _check_defined(scope, formula)
            if part_spec.in_spec.is_one_number:
                _expect(scope, formula, None)
    for text in part_spec.texts():
        _check_text(scope, text)
    for figure_spec in (part_spec.figure, part_spec.solution_figure):
        _check_figure(scope, figure_spec)


def _check_figure(scope: Scope, figure_spec: FigureSpec | None) -> None:
    if figure_spec is None:
        return
    situations = (scope.part_spec or scope.spec).situations
    for name in ("", *figure_spec.written.also):
        if name not in situations or situations[name].kind == "bodies":
            raise SpecError(
                figure_spec.place,
                f"this figure needs a complete orbit{f' named {name}' if name else ' or well'}.",
            )
    for name in figure_spec.at.keys() - scope.symbols.keys():
        raise SpecError(figure_spec.place, f'"{name}" under `at` is not one of the symbols.')
    for formula in figure_spec.at.values():
        _expect(scope, formula, None)
    for key, formula in figure_spec.formulas.items():
        wanted = figure_spec.wanted_dimension(key, scope.coordinate(situations[""]))
        _expect(scope, formula, wanted if _has_units(scope, situations[""]) else None)
    _check_text(scope, figure_spec.alt)


def _has_units(scope: Scope, situation: Situation) -> bool:
    """A problem set wholly in pure numbers has none to check."""
    return scope.dimension(situation.fields.get("mass") or situation.fields["start.0.mass"]) not in (
        None,
        NUMBER,
    )


def _check_situation(scope: Scope, situation: Situation) -> None:
    coordinate = scope.coordinate(situation)
    sorts: dict[str, DimensionOrKind] = {situation.coordinate: coordinate, "m_i": MASS, "m_j": MASS}
    has_units = _has_units(scope, situation)
    for key, formula in situation.fields.items():
        variables = {name: sorts[name] if has_units else None for name in situation.own_names(key)}
        _expect(scope, formula, situation.wanted_dimension(key, coordinate) if has_units else None, variables)
