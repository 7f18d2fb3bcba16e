"""Checking one part of a spec, in one of its cases."""

from collections.abc import Iterator

from ...errors import SpecError, did_you_mean
from ...expressions.dimensional import DimensionOrKind, NonQuantity, describe
from ...expressions.tree import Comparison, Name
from ...expressions.units.dimension import Dimension
from ..faults import Faults
from ..formulas import Formula, blame
from ..scope import Scope
from ..spec import PartSpec
from ..texts.templates import Insert
from .cycles import check_no_cycles
from .fields import (
    ANY_QUANTITY,
    check_condition,
    check_dimension,
    check_names,
    check_text,
    check_units_of_givens,
    checked_dimension,
)
from .situations import check_figure, check_situation


def check_part(scope: Scope, part_spec: PartSpec) -> None:
    """For the case that applies to the scope's draw."""
    with Faults() as faults:
        if part_spec.answer:
            check_no_cycles(scope, ["answer"])  # nothing more can be worked out after a cycle
        with faults.noting():
            check_names_in_part(scope, part_spec)
        for situation in part_spec.situations.values():
            with faults.noting():
                check_situation(scope, situation)
        _check_conditions(scope, part_spec, faults)
        answer_dimension = _checked_dimension_of_answer(scope, part_spec, faults)
        if part_spec.own_options.get("up_to") == "factor":  # the factor may have any dimension
            answer_dimension = ANY_QUANTITY
        for formula in part_spec.verify:
            with faults.noting():
                _check_verify(scope, formula, answer_dimension)
        _check_mistakes(scope, part_spec, faults)
        _check_vectors_in_mistakes(scope, part_spec, faults)
        _check_derivation(scope, part_spec, faults)
        _check_measurements(scope, part_spec, faults)
        for text in part_spec.texts():
            with faults.noting():
                check_text(scope, text)
        for figure in (part_spec.figure, part_spec.solution_figure):
            with faults.noting():
                check_figure(scope, figure)


def check_names_in_part(scope: Scope, part_spec: PartSpec) -> None:
    """All that can be checked of a case that does not apply to the scope's draw."""
    with Faults() as faults:
        for formula in _formulas_in(part_spec):
            with faults.noting():
                check_names(scope, formula)


def _formulas_in(part_spec: PartSpec) -> Iterator[Formula]:
    yield from part_spec.answer
    yield from part_spec.assume
    for mistake in part_spec.mistakes:
        yield from mistake.answer
    for option in part_spec.options:
        yield option.right
    for text in part_spec.texts():
        for tag in text.tags():
            yield tag.formula if isinstance(tag, Insert) else tag


def _check_conditions(scope: Scope, part_spec: PartSpec, faults: Faults) -> None:
    for assumption in part_spec.assume:
        with faults.noting():
            check_condition(scope, assumption)
    for option in part_spec.options:
        with faults.noting():
            check_condition(scope, option.right)
        if option.verify:
            with faults.noting():
                check_condition(scope, option.verify, in_verify=True)


def _checked_dimension_of_answer(scope: Scope, part_spec: PartSpec, faults: Faults) -> DimensionOrKind:
    """Every component or member must have it. The unit sets it, or else the first that has one."""
    unit = part_spec.unit
    wanted: DimensionOrKind = ANY_QUANTITY
    if part_spec.in_spec.is_condition:
        wanted = NonQuantity.CONDITION
    elif unit:
        wanted = unit.dimension

    for formula in part_spec.answer:
        with faults.noting():
            check_units_of_givens(scope, formula)
            found = checked_dimension(scope, formula)
            if unit and isinstance(found, Dimension) and found != wanted:
                reason = (
                    f"this is {found.describe()}, but its unit, {unit.text}, measures {describe(wanted)}."
                )
                faults.note(SpecError(formula.place, reason))
                return ANY_QUANTITY  # either may be the wrong one
            check_dimension(scope, formula, wanted)
            wanted = wanted or found
            if part_spec.in_spec.is_one_number:
                _check_has_no_symbols(scope, formula)
    return wanted


def _check_vectors_in_mistakes(scope: Scope, part_spec: PartSpec, faults: Faults) -> None:
    """One that adds a scalar to a vector has no value, and would never be recognized."""
    if not scope.vectors:
        return
    for mistake in part_spec.mistakes:
        for formula in mistake.answer:
            with faults.noting(), blame(formula.place):
                scope.with_kinds_sorted(scope.expanded(formula.tree))


def _check_derivation(scope: Scope, part_spec: PartSpec, faults: Faults) -> None:
    if not part_spec.derivation:
        return
    for equation in part_spec.derivation.equations():
        with faults.noting():
            check_condition(scope, equation)
    for insert in part_spec.derivation.inserts():
        with faults.noting():
            check_names(scope, insert)


def _check_measurements(scope: Scope, part_spec: PartSpec, faults: Faults) -> None:
    measurements = part_spec.measurements
    is_formula = not part_spec.in_spec.is_condition
    for name, formula in measurements.items():
        with faults.noting():
            if name not in scope.symbols and not (name == "answer" and is_formula):
                reason = f'"{name}" is not one of the symbols.{did_you_mean(name, scope.symbols)}'
                raise SpecError(formula.place, reason)
            wanted = scope.dimension(Formula(Name(name), formula.place))
            check_dimension(scope, formula, wanted, in_verify=True)
    if measurements and is_formula and "answer" not in measurements:
        faults.note(SpecError(part_spec.place, "`verify` must also say how to measure `answer`."))


def _check_has_no_symbols(scope: Scope, answer: Formula) -> None:
    if symbols := scope.symbols_in(answer.tree):
        raise SpecError(answer.place, f'this depends on the symbol "{min(symbols)}". Set `type: formula`.')


def _check_verify(scope: Scope, formula: Formula, answer_dimension: DimensionOrKind) -> None:
    """It is the answer by a second route, or else an equation that should hold."""
    is_equation = isinstance(formula.tree, Comparison) and formula.tree.operators == ("=",)
    if is_equation:
        check_condition(scope, formula, in_verify=True)
    else:
        check_dimension(scope, formula, answer_dimension, in_verify=True)


def _check_mistakes(scope: Scope, part_spec: PartSpec, faults: Faults) -> None:
    """A mistake may well get its dimensions wrong, but a number needs one to be printed with."""
    if not part_spec.in_spec.is_one_number:
        return
    for mistake in part_spec.mistakes:
        for formula in mistake.answer:
            with faults.noting():
                check_dimension(scope, formula, ANY_QUANTITY)
