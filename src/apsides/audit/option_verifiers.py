"""Comparing a key with `verify` where the two need not be equal: with `up_to`, `series` or `arbitrary`.

Each is worked out at several values of the variable, while the other symbols keep theirs.
"""

from abc import abstractmethod
from typing import NamedTuple

import numpy as np

from ..errors import SpecError
from ..expressions.tree import Comparison
from ..expressions.vectors.components import component_names
from ..grading.formulas.options.arbitrary import GeneralSolution
from ..grading.formulas.options.families import SampledFunction
from ..grading.formulas.options.series import Series
from ..grading.formulas.options.up_to import UpToConstant, UpToFactor
from ..grading.formulas.symbols import BAND_ROW, Array
from ..grading.types.formula import FormulaAnswer
from ..problems.part import Part
from ..specs.scope import Scope
from .routes import SecondRoute
from .verifiers import ValuesVerifier, Verifier

_FACTORS = np.array([1, 0.93, 1.08, 0.85, 1.2, 0.7, 1.4, 0.5, 1.8, 2.4])  # of the variable's sampled value
_ENOUGH_PLACES = 3
_SERIES_REACH = 0.05
_SERIES_PLACES = 10
_SPARE_TERMS = 4  # beyond the order, which take up the rest of the second route
_SERIES_AGREEMENT = 0.01
_SIMULATION_NOISE = 1e-8


class _TwoRoutes(NamedTuple):
    """The key and the second route, at each of some values of one symbol."""

    places: Array
    keys: Array
    others: Array


class _OptionVerifier(ValuesVerifier):
    def __init__(self, part: Part, variable: str) -> None:
        super().__init__(part)
        self.variable = variable

    def disagreement(self, scope: Scope, route: SecondRoute) -> str:
        """The simulator in the solver's place, or an equation for `answer`, must fit the key as it is written."""
        if route is SecondRoute.SIMULATOR or isinstance(self.part_spec.verify[0].tree, Comparison):
            return super().disagreement(scope, route)
        if self.variable not in scope.symbols:  # it is a vector, which is stretched along one axis
            self.variable = component_names(self.variable)[0]
        return self.against_verify(scope)

    @abstractmethod
    def against_verify(self, scope: Scope) -> str:
        """How the formula under `verify` differs from the key, or nothing."""

    def near_sampled_value(self, scope: Scope, enough: int = _ENOUGH_PLACES) -> _TwoRoutes:
        return self.at(scope, scope.fixed[self.variable] * _FACTORS, enough)

    def at(self, scope: Scope, places: Array, enough: int) -> _TwoRoutes:
        """At those places that are allowed, and where there is a motion to measure."""
        verify = self.part_spec.verify[0]
        rows = []
        failure = SpecError(verify.place, f"too few values of {self.variable} meet the assumptions.")
        for place in places[scope.declared[self.variable].holds(places)].tolist():
            here = scope.where({self.variable: place})
            assumed = [
                condition for condition in self.part_spec.assume if not here.symbols_in(condition.tree)
            ]
            try:
                if all(map(here.holds, assumed)):
                    rows.append((place, here.number(self.part_spec.answer[0]), here.number(verify)))
            except SpecError as error:
                failure = error
        if len(rows) < enough:
            raise failure
        return _TwoRoutes(*np.array(rows).T)


class _ConstantVerifier(_OptionVerifier):
    def against_verify(self, scope: Scope) -> str:
        found = self.near_sampled_value(scope)
        if np.ptp(found.others - found.keys) <= self.within * np.ptp(found.keys):
            return ""
        return f"the key and the second route differ by a term that depends on {self.variable}"


class _FactorVerifier(_OptionVerifier):
    def against_verify(self, scope: Scope) -> str:
        found = self.near_sampled_value(scope)
        with np.errstate(all="ignore"):
            ratios = found.others / found.keys
        if np.ptp(ratios) < self.within * np.abs(ratios).min():
            return ""
        return f"the key and the second route differ by a factor that depends on {self.variable}"


class _SeriesVerifier(_OptionVerifier):
    """Fits a polynomial to each route near zero, and compares the terms through the order."""

    def __init__(self, part: Part, series: Series) -> None:
        super().__init__(part, series.small)
        self.series = series

    def against_verify(self, scope: Scope) -> str:
        powers = self.series.powers
        domain = scope.declared[self.variable]
        reach = float(np.clip(0.9 * (domain.high or domain.low), -_SERIES_REACH, _SERIES_REACH))
        exponents = powers.lowest + np.arange(powers.terms + _SPARE_TERMS) / powers.root
        count = max(_SERIES_PLACES, len(exponents))
        shares = (np.arange(1, count + 1) / count) ** powers.root
        found = self.at(scope, reach * shares, enough=len(exponents))

        fit = np.linalg.pinv((found.places[:, None] / reach) ** exponents)[: powers.terms]
        fit /= abs(reach) ** exponents[: powers.terms, None]
        of_key, of_other = fit @ found.keys, fit @ found.others
        noise = _SIMULATION_NOISE * np.abs(fit) @ np.abs(found.others)
        allowed = _SERIES_AGREEMENT * np.where(np.abs(of_key) > noise, np.abs(of_key), np.abs(of_key).max())
        for term in np.flatnonzero(np.abs(of_other - of_key) > allowed + noise):
            return (
                f"the key's coefficient of {self.variable}^{exponents[term]:g} is {of_key[term]:.4g}, "
                f"but the second route gives {of_other[term]:.4g}"
            )
        if noise[-1] > 10 * allowed[-1]:
            raise SpecError(
                self.part_spec.verify[0].place, "a series cannot be measured to so high an order."
            )
        return ""


class _FamilyVerifier(_OptionVerifier):
    """`verify` is one solution, such as a simulated orbit. Some values of the constants must give it."""

    def __init__(self, part: Part, solution: GeneralSolution) -> None:
        super().__init__(part, solution.variable)
        self.family = solution.family

    def against_verify(self, scope: Scope) -> str:
        found = self.near_sampled_value(scope, enough=len(self.family.constants) + _ENOUGH_PLACES)
        count = len(found.places)
        points = {name: np.full(count, value) for name, value in scope.fixed.items()}
        points |= {self.variable: found.places, BAND_ROW: np.zeros(count)}
        function = SampledFunction(points, found.others, close=count)
        if self.family.constants_giving(function, self.within / 100) is None:
            return "no values of the key's arbitrary constants give the second route"
        return ""


def option_verifier_for(part: Part) -> Verifier | None:
    """None unless the part is a formula with one of the options."""
    answer = part.grader.answer
    option = answer.option if isinstance(answer, FormulaAnswer) else None
    match option:
        case UpToConstant():
            return _ConstantVerifier(part, option.variable)
        case UpToFactor():
            return _FactorVerifier(part, option.variable)
        case Series():
            return _SeriesVerifier(part, option)
        case GeneralSolution():
            return _FamilyVerifier(part, option)
    return None
