"""Checking the dimensions in a physical situation, and in a figure that is drawn from it."""

from ...errors import SpecError
from ...expressions.units.dimension import MASS, NUMBER
from ..faults import SITUATION, Faults
from ..figures import FigureSpec
from ..scope import Scope
from ..situations import MAIN, Situation
from .fields import ANY_QUANTITY, check_dimension, check_names, check_text, check_units_of_givens


def check_situation(scope: Scope, situation: Situation) -> None:
    with Faults() as faults:
        for key in situation.fields:
            with faults.noting():
                _check_field(scope, situation, key)


def _check_field(scope: Scope, situation: Situation, key: str) -> None:
    formula = situation.fields[key]
    names = situation.variables_of(key)
    check_names(scope, formula, names)
    check_units_of_givens(scope, formula)
    coordinate = scope.coordinate_dimension(situation)
    variable_dimensions = {situation.coordinate: coordinate, "m_i": MASS, "m_j": MASS}
    if _has_units(scope, situation):
        variables = {name: variable_dimensions[name] for name in names}
        check_dimension(scope, formula, situation.wanted_dimension(key, coordinate), variables)
    else:
        check_dimension(scope, formula, ANY_QUANTITY, dict.fromkeys(names, ANY_QUANTITY))


def check_figure(scope: Scope, figure_spec: FigureSpec | None) -> None:
    if figure_spec is None:
        return
    with Faults() as faults:
        with faults.noting():
            check_text(scope, figure_spec.alt)
        for name, formula in figure_spec.at.items():
            if name not in scope.symbols:
                reason = f'"{name}" under `at` is not one of the symbols.'
                faults.note(SpecError(figure_spec.place, reason, lacks=name))
            with faults.noting():
                check_dimension(scope, formula, ANY_QUANTITY)

        _check_situations_can_be_drawn(scope, figure_spec)
        situation = scope.situations[MAIN]
        for key, formula in figure_spec.formulas.items():
            with faults.noting():
                check_names(scope, formula)
                wanted = figure_spec.wanted_dimension(key, scope.coordinate_dimension(situation))
                check_dimension(scope, formula, wanted if _has_units(scope, situation) else ANY_QUANTITY)


def _check_situations_can_be_drawn(scope: Scope, figure_spec: FigureSpec) -> None:
    for name in (MAIN, *figure_spec.written.also):
        situation = scope.situations.get(name)
        if situation and situation.kind != "bodies":
            continue
        if name == MAIN:
            raise SpecError(figure_spec.place, "this figure needs a complete orbit or well.", SITUATION)
        raise SpecError(figure_spec.place, f"this figure needs a complete orbit named {name}.", SITUATION)


def _has_units(scope: Scope, situation: Situation) -> bool:
    """A problem set wholly in pure numbers has none to check. Its mass tells."""
    mass = situation.fields.get("mass") or situation.fields["start.0.mass"]
    return scope.dimension(mass) not in (None, NUMBER)
