"""Checking a spec from top to bottom, for one draw after another."""

from ...errors import SpecError
from ..formulas import Formula
from ..givens import Draw, draw
from ..scope import Scope
from ..spec import PartSpec, Spec
from .cycles import check_no_cycles
from .fields import check_condition, check_text, check_units_of_givens, checked_dimension
from .parts import check_names_in_part, check_part
from .situations import check_figure

_MOST_ROWS = 40


def check_spec(spec: Spec) -> None:
    """Rows may differ in dimension or in formula, so each is tried."""
    first_draw = draw(spec.sources, seed=0, attempt=0)
    _check_draw(Scope(spec, first_draw), every_case=True)
    for row in _rows_to_try(spec):
        _check_draw(Scope(spec, first_draw | row), every_case=False)


def _rows_to_try(spec: Spec) -> list[Draw]:
    rows: list[Draw] = []
    for source in spec.sources:
        if len(source.rows) > 1:
            rows.extend(source.rows)
    return rows[:_MOST_ROWS]


def _check_draw(scope: Scope, *, every_case: bool) -> None:
    """With `every_case`, the cases that do not apply to this draw have their names checked too."""
    spec = scope.spec
    check_no_cycles(scope, spec.places)
    for name in spec.places:
        if formula := scope.definition(name):
            check_units_of_givens(scope, formula)
            checked_dimension(scope, formula)
    for requirement in spec.require:
        _check_requirement(scope, requirement)
    check_text(scope, spec.statement)
    check_figure(scope, spec.figure)
    for cases in spec.parts:
        _check_cases(scope, cases, every_case=every_case)


def _check_requirement(scope: Scope, requirement: Formula) -> None:
    check_condition(scope, requirement)
    if symbols := scope.symbols_in(requirement.tree):
        reason = f'"{min(symbols)}" is a symbol. A condition on symbols goes under `assume`.'
        raise SpecError(requirement.place, reason)


def _check_cases(scope: Scope, cases: tuple[PartSpec, ...], *, every_case: bool) -> None:
    if lead_in := cases[0].lead_in:
        check_text(scope, lead_in)
    for case in cases:
        if case.when:
            check_condition(scope, case.when)
    applying_case = _case_that_applies(scope, cases)
    for case in cases:
        if case is applying_case:
            check_part(scope.within(case), case)
        elif every_case:
            check_names_in_part(scope.within(case), case)


def _case_that_applies(scope: Scope, cases: tuple[PartSpec, ...]) -> PartSpec | None:
    for case in cases:
        if case.when is None or scope.holds(case.when):
            return case
    return None
