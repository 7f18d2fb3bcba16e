"""Checking the names and the dimension of one formula, or of those in one text."""

from collections.abc import Collection, Iterable, Mapping

from ...errors import ApsidesError, Place, SpecError
from ...expressions.dimensional import DimensionOrKind, NonQuantity, describe
from ...expressions.reading.units import parse_unit
from ...expressions.tree import Comparison, Name
from ..faults import UNREADABLE, Faults
from ..formulas import MEASURED, Formula, blame, free_names
from ..givens import NUMBER_AND_UNIT
from ..scope import Scope
from ..texts.templates import Insert, Template

ANY_QUANTITY = None  # as a wanted dimension: anything but a condition or a word


class FaultyDefinitions(SpecError):
    """An error that leaves some names with no meaning. What uses them is not checked further."""

    def __init__(self, place: Place, reason: str, names: Iterable[str] = ()) -> None:
        super().__init__(place, reason)
        self.names = frozenset(names)


def check_names(scope: Scope, formula: Formula, variables: Collection[str] = ()) -> None:
    """Every name in the formula must have a meaning."""
    with Faults() as faults:
        for name in sorted(free_names(formula.tree).difference(variables)):
            with faults.noting(), blame(formula.place):
                if name.startswith(MEASURED):
                    scope.measured(name)
                elif not _is_defined(scope, name):
                    raise scope.undefined(name)


def _is_defined(scope: Scope, name: str) -> bool:
    if name == "answer" and scope.part_spec:
        return True
    return name in scope.spec.places or scope.is_symbol(name)


def check_units_of_givens(scope: Scope, formula: Formula) -> None:
    """A given such as `5 kgg` is taken for a word. Where it is computed with, its unit is to blame."""
    if isinstance(formula.tree, Comparison):
        return
    for name in sorted(free_names(formula.tree) & scope.draw.keys()):
        text = scope.draw[name]
        match = NUMBER_AND_UNIT.fullmatch(text)
        if not match or not isinstance(scope.cell(name), str):
            continue
        is_quoted_as_word = f'"{text}"' in scope.spec.document.text
        if not is_quoted_as_word:
            try:
                parse_unit(match["unit"])
            except ApsidesError as error:
                raise FaultyDefinitions(scope.spec.places[name], str(error), [name]) from None


def checked_dimension(
    scope: Scope,
    formula: Formula,
    variables: Mapping[str, DimensionOrKind] | None = None,
    *,
    in_verify: bool = False,
) -> DimensionOrKind:
    """The formula's dimension, once its names are found to be sound. `variables` are a potential's own."""
    check_names(scope, formula, variables or ())
    uses_simulator = any(name.startswith("simulated.") for name in free_names(formula.tree))
    if uses_simulator and not in_verify:
        raise SpecError(formula.place, "simulated.X belongs in `verify` only. Use orbit.X here.")
    try:
        return scope.dimension(formula, variables)
    except SpecError as error:
        # A mistyped number is taken for a word. That is one fault, however many formulas compute with it.
        name, is_word, _ = error.reason.partition(f" is {NonQuantity.WORD.value},")
        if is_word and name in scope.draw:
            raise FaultyDefinitions(error.place, error.reason, [name]) from None
        raise


def check_dimension(
    scope: Scope,
    formula: Formula,
    wanted: DimensionOrKind,
    variables: Mapping[str, DimensionOrKind] | None = None,
    *,
    in_verify: bool = False,
) -> None:
    check_units_of_givens(scope, formula)
    found = checked_dimension(scope, formula, variables, in_verify=in_verify)
    if not _may_be_same(found, wanted):
        raise SpecError(formula.place, f"this is {describe(found)}, where {describe(wanted)} is needed.")


def _may_be_same(found: DimensionOrKind, wanted: DimensionOrKind) -> bool:
    """An unknown dimension matches any quantity, but no condition or word."""
    if isinstance(found, NonQuantity) or isinstance(wanted, NonQuantity):
        return found == wanted
    return found is None or wanted is None or found == wanted


def check_condition(scope: Scope, formula: Formula, *, in_verify: bool = False) -> None:
    check_dimension(scope, formula, NonQuantity.CONDITION, in_verify=in_verify)


def check_text(scope: Scope, template: Template) -> None:
    """Names and conditions are checked in all branches, and dimensions in those that apply."""
    sound_conditions = []

    def holds(condition: Formula) -> bool:
        if condition not in sound_conditions:
            raise SpecError(condition.place, "this cannot be decided.", lacks=UNREADABLE)
        return scope.holds(condition)

    with Faults() as faults:
        for tag in template.tags():
            with faults.noting():
                if isinstance(tag, Insert):
                    check_names(scope, tag.formula)
                else:
                    check_condition(scope, tag)
                    sound_conditions.append(tag)
        for item in template.chosen(holds):
            if isinstance(item, Insert) and item.formula.tree != Name("answer"):
                with faults.noting():
                    _check_insert(scope, item)


def _check_insert(scope: Scope, insert: Insert) -> None:
    found = checked_dimension(scope, insert.formula)
    if insert.unit and found not in (None, insert.unit.dimension):
        reason = f"this is {describe(found)}, so it cannot be printed in {insert.unit.text}."
        raise SpecError(insert.formula.place, reason)
