"""A spec's figure, with the numbers of one draw."""

from ..expressions.reading.units import parse_unit
from ..specs.figures import Figure, FigureSpec, label_latex, typical_value
from ..specs.scope import Scope
from .printing import Printer


def figure_of(printer: Printer, figure_spec: FigureSpec | None) -> Figure | None:
    """All that is needed to draw the figure, if there is one."""
    if figure_spec is None:
        return None
    scope = _with_numbers_for_symbols(printer.scope, figure_spec)
    written = figure_spec.written
    situations = (scope.part_spec or scope.spec).situations
    main = situations[""]
    drawn = [main, *(situations[name] for name in written.also)]
    alt = printer.fill(figure_spec.alt).plain
    motions = [tuple(scope.numbers_of(situation).items()) for situation in drawn]
    labels = [(name, _label(printer, text)) for name, text in written.labels.items()]
    numbers = []
    for name, formula in figure_spec.formulas.items():
        key, _, label = name.partition(".")
        numbers.append((key, _label(printer, label), scope.number(formula)))
    return Figure(
        kind=written.kind,
        alt=alt,
        place=figure_spec.place,
        situation=main.kind,
        coordinate=main.coordinate,
        motions=tuple(motions),
        labels=tuple(labels),
        numbers=tuple(numbers),
        units=tuple(map(parse_unit, written.units or [])),
        turns=written.turns,
        turning_points=written.turning_points,
    )


def _with_numbers_for_symbols(scope: Scope, figure_spec: FigureSpec) -> Scope:
    """Each symbol takes a typical value, unless the figure gives it one under `at`."""
    typical = {name: typical_value(symbol.low, symbol.high) for name, symbol in scope.declared.items()}
    scope = scope.where(typical)
    for name, formula in figure_spec.at.items():
        scope = scope.where({name: scope.number(formula)})
    return scope


def _label(printer: Printer, text: str) -> str:
    return printer.notation.latex(label_latex(text))
