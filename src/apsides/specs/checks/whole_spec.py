"""Checking a spec from top to bottom, for one draw after another."""

from collections.abc import Iterable
from dataclasses import replace

from ...errors import SpecError
from ..faults import Faults
from ..formulas import Formula
from ..givens import Draw, draw
from ..scope import Scope
from ..spec import PartSpec, Spec
from .cycles import check_no_cycles
from .fields import (
    FaultyDefinitions,
    check_condition,
    check_names,
    check_text,
    check_units_of_givens,
    checked_dimension,
)
from .parts import check_names_in_part, check_part
from .situations import check_figure

_MOST_ROWS = 40


def check_spec(spec: Spec, faults: Faults) -> None:
    """Rows may differ in dimension or in formula, so each is tried."""
    first_draw = draw(spec.sources, seed=0, attempt=0)
    for error in _errors_in_draw(Scope(spec, first_draw), every_case=True):
        faults.note(error)
    for row in _rows_to_try(spec):
        # One faulty formula may fail in other words for each row.
        known_places = {error.place for error in faults.errors}
        for error in _errors_in_draw(Scope(spec, first_draw | row), every_case=False):
            if error.place not in known_places or isinstance(error, FaultyDefinitions):
                faults.note(error)


def _rows_to_try(spec: Spec) -> list[Draw]:
    rows: list[Draw] = []
    for source in spec.sources:
        if len(source.rows) > 1:
            rows.extend(source.rows)
    return rows[:_MOST_ROWS]


def _errors_in_draw(scope: Scope, *, every_case: bool) -> list[SpecError]:
    """With `every_case`, the cases that do not apply to this draw have their names checked too."""
    causes = Faults()
    scope = _without_cycles(scope, causes)
    scope = _without_unknown_names(scope, causes)
    while True:
        faults = Faults()
        _check_draw(scope, faults, every_case=every_case)
        # A given's unit shows as faulty only where it is used. The errors found so far may follow from it.
        faulty_given = _first_about_givens(scope, faults.errors)
        if faulty_given is None:
            return causes.errors + faults.errors
        causes.note(faulty_given)
        scope = _without(scope, faulty_given.names)


def _first_about_givens(scope: Scope, errors: list[SpecError]) -> FaultyDefinitions | None:
    for error in errors:
        if isinstance(error, FaultyDefinitions) and error.names <= scope.draw.keys():
            return error
    return None


def _without_cycles(scope: Scope, faults: Faults) -> Scope:
    """Notes each cycle, and sets its definitions aside."""
    while True:
        try:
            check_no_cycles(scope, scope.spec.places)
        except FaultyDefinitions as error:
            faults.note(error)
            scope = _without(scope, error.names)
        else:
            return scope


def _without_unknown_names(scope: Scope, faults: Faults) -> Scope:
    """Notes each definition that has an unknown name in it, and sets it aside."""
    unsound = []
    for name in scope.spec.places:
        if formula := scope.definition(name):
            try:
                check_names(scope, formula)
            except SpecError as error:
                faults.note(error)
                unsound.append(name)
    return _without(scope, unsound)


def _without(scope: Scope, names: Iterable[str]) -> Scope:
    """The same scope, in which these givens and lets have no meaning."""
    spec = scope.spec
    stand_ins = {name: Formula.unreadable(spec.places[name]) for name in names if name in spec.places}
    if not stand_ins:
        return scope
    drawn = {name: text for name, text in scope.draw.items() if name not in stand_ins}
    return Scope(replace(spec, lets={**spec.lets, **stand_ins}), drawn)


def _check_draw(scope: Scope, faults: Faults, *, every_case: bool) -> None:
    spec = scope.spec
    for name in spec.places:
        if formula := scope.definition(name):
            with faults.noting():
                check_units_of_givens(scope, formula)
                checked_dimension(scope, formula)
    for requirement in spec.require:
        with faults.noting():
            _check_requirement(scope, requirement)
    with faults.noting():
        check_text(scope, spec.statement)
    with faults.noting():
        check_figure(scope, spec.figure)
    for cases in spec.parts:
        _check_cases(scope, cases, faults, every_case=every_case)


def _check_requirement(scope: Scope, requirement: Formula) -> None:
    check_condition(scope, requirement)
    if symbols := scope.symbols_in(requirement.tree):
        reason = f'"{min(symbols)}" is a symbol. A condition on symbols goes under `assume`.'
        raise SpecError(requirement.place, reason)


def _check_cases(scope: Scope, cases: tuple[PartSpec, ...], faults: Faults, *, every_case: bool) -> None:
    if lead_in := cases[0].lead_in:
        with faults.noting():
            check_text(scope, lead_in)
    for case in cases:
        if case.when:
            with faults.noting():
                check_condition(scope, case.when)
    applying_case = None
    with faults.noting():
        applying_case = _case_that_applies(scope, cases)
    for case in cases:
        with faults.noting():
            if case is applying_case:
                check_part(scope.within(case), case)
            elif every_case:
                check_names_in_part(scope.within(case), case)


def _case_that_applies(scope: Scope, cases: tuple[PartSpec, ...]) -> PartSpec | None:
    for case in cases:
        if case.when is None:
            return case
        check_condition(scope, case.when)
        if scope.holds(case.when):
            return case
    return None
