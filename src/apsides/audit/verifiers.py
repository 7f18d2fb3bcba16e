"""Comparing a key with its second route at one point, for each syntax that an answer may have."""

from abc import ABC, abstractmethod
from dataclasses import replace
from math import remainder

import numpy as np

from ..errors import SpecError
from ..expressions.tree import Comparison, Name, Number, Product, substitute
from ..grading.declarations import Syntax
from ..problems.part import Part
from ..specs.formulas import Formula, blame
from ..specs.scope import Scope
from .probes import probes_of
from .routes import SecondRoute, simulating

# An equation's mismatch is weighed against the effect of this relative change in its unknown.
_SHIFT = 0.015
_WIDEST_VERIFY_WITHIN = 0.015
# A relative difference this small is put down to numerical error.
_NOISE = 1e-7


class Verifier(ABC):
    """Compares one part's key with a second route."""

    def __init__(self, part: Part) -> None:
        self.part_spec = part.spec
        self.unit = part.unit
        self.tolerance = part.grader.answer.tolerance
        self.within = self._relative_agreement()

    @abstractmethod
    def disagreement(self, scope: Scope, route: SecondRoute) -> str:
        """How the route differs from the key, or nothing. The scope gives each symbol a value."""

    def _relative_agreement(self) -> float:
        """How near the two must be: as the author says, or else a tenth of the tolerance and at most 0.1%."""
        relative = self.tolerance.relative if self.tolerance else 0
        if stated := self.part_spec.written.verify_within:
            within = float(stated.rstrip("% ")) / 100
            if within > _WIDEST_VERIFY_WITHIN or (relative and within > relative / 2):
                raise SpecError(
                    self.part_spec.place, "verify_within may be at most half the tolerance, and 1.5%."
                )
            return within
        if not self.tolerance:
            return 1e-4
        if not relative:
            return 1e-3
        return min(1e-3, relative / 10)

    def show(self, value: float) -> str:
        """An SI value in the part's unit."""
        if not self.unit:
            return f"{value:.6g}"
        return f"{value / self.unit.size:.6g} {self.unit.text}".strip()


def verifier_for(part: Part) -> Verifier:
    """Raises `SpecError` if the part's `verify_within` is too wide."""
    match part.spec.syntax:
        case Syntax.OPTIONS:
            return _OptionsVerifier(part)
        case Syntax.INEQUALITY:
            return _InequalityVerifier(part)
        case Syntax.EQUATION:
            return _EquationVerifier(part)
    return ValuesVerifier(part)


class ValuesVerifier(Verifier):
    """For one formula or a list of them. `verify` gives the same values, or an equation that they satisfy."""

    def disagreement(self, scope: Scope, route: SecondRoute) -> str:
        answer, verify = self.part_spec.answer, self.part_spec.verify
        if route is SecondRoute.VERIFY and isinstance(verify[0].tree, Comparison):
            for item in answer:
                if fault := self._fails_equation(scope, item, verify[0]):
                    return fault
            return ""
        keys = [scope.number(item) for item in answer]
        if route is SecondRoute.VERIFY:
            others = [scope.number(item) for item in verify]
        else:
            simulated = simulating(scope)
            others = [simulated.number(item) for item in answer]
        return self._differences(keys, others)

    def _differences(self, keys: list[float], others: list[float]) -> str:
        if len(keys) != len(others):
            return f"the key has {len(keys)} values, but verify has {len(others)}"
        if self.part_spec.syntax is Syntax.MEMBERS:
            keys, others = sorted(keys), sorted(others)
        negligible = 0.0
        if len(keys) > 1:  # a small component is known only as well as the largest
            negligible = 1e-6 * max(map(abs, keys))
        for key, other in zip(keys, others, strict=True):
            if self._gap(key, other) > max(self._allowed_gap(key), negligible):
                return f"the key is {self.show(key)}, but the second route gives {self.show(other)}"
        return ""

    def _gap(self, key: float, other: float) -> float:
        if self.tolerance and self.tolerance.modulo:
            return abs(remainder(key - other, self.tolerance.modulo))
        return abs(key - other)

    def _allowed_gap(self, key: float) -> float:
        allowed = self.within * abs(key)
        if self.tolerance and self.tolerance.absolute:
            # An absolute tolerance marks a key that may be near zero, where a ratio means nothing.
            allowed = min(allowed, self.tolerance.absolute / 2)
            allowed = max(allowed, self.tolerance.absolute / 1000)
        noise = _NOISE * abs(key) if key else 1e-8
        return max(allowed, noise)

    def _fails_equation(self, scope: Scope, item: Formula, equation: Formula) -> str:
        """Put the item into the equation as `answer`, and weigh the mismatch against a small change of it."""
        left, right = _sides(_with_answer(scope, item, factor=1), equation)
        try:
            moved_left, moved_right = _sides(_with_answer(scope, item, factor=1 + _SHIFT), equation)
        except SpecError:
            moved_left, moved_right = _sides(_with_answer(scope, item, factor=1 - _SHIFT), equation)
        mismatch = left - right
        change = abs((moved_left - moved_right) - mismatch)
        if change <= _NOISE * (abs(left) + abs(right)):
            raise SpecError(
                equation.place, "this equation does not depend on `answer`, so it proves nothing."
            )
        if abs(mismatch) > self.within / _SHIFT * change:
            return f"with the key, the two sides of verify are {left:.6g} and {right:.6g} in SI"
        return ""


class _EquationVerifier(Verifier):
    """`verify` measures one symbol from the others, as in `T = simulated.radial_period`."""

    def disagreement(self, scope: Scope, route: SecondRoute) -> str:
        if route is SecondRoute.SIMULATOR:
            return self._against_simulator(scope)
        return self._against_measurement(scope)

    def _against_simulator(self, scope: Scope) -> str:
        equation = self.part_spec.answer[0]
        simulated = _sides(simulating(scope), equation)
        solved = _sides(scope, equation)
        if np.allclose(simulated, solved, rtol=self.within, atol=0):
            return ""
        return "the two routes give different equations"

    def _against_measurement(self, scope: Scope) -> str:
        verify = self.part_spec.verify[0]
        match verify.tree:
            case Comparison((Name(symbol), measurement, *_)) if symbol in scope.symbols:
                measured = scope.number(Formula(measurement, verify.place))
            case _:
                raise SpecError(
                    verify.place,
                    "verify an equation by measuring one of its symbols: T = simulated.radial_period.",
                )
        mismatch = self._mismatch(scope.where({symbol: measured}))
        moved = self._mismatch(scope.where({symbol: measured * (1 + _SHIFT)}))
        if abs(mismatch) <= self.within / _SHIFT * abs(moved - mismatch):
            return ""
        return f"the measured {symbol} = {measured:.6g} does not satisfy the key"

    def _mismatch(self, scope: Scope) -> float:
        left, right, *_ = _sides(scope, self.part_spec.answer[0])
        return right - left


class _OptionsVerifier(Verifier):
    """An option's `verify` must hold just when the option is right."""

    def disagreement(self, scope: Scope, route: SecondRoute) -> str:
        simulated = simulating(scope)
        for option in self.part_spec.options:
            if route is SecondRoute.SIMULATOR:
                second_scope, condition = simulated, option.right
            elif option.verify:
                second_scope, condition = scope, option.verify
            else:
                continue
            is_right = scope.holds(option.right)
            if second_scope.holds(condition) != is_right:
                marked = "right" if is_right else "wrong"
                return f'the key has "{option.label}" {marked}, but the second route does not'
        return ""


class _InequalityVerifier(Verifier):
    """`verify` must hold for just those values of the variable that the key includes."""

    def disagreement(self, scope: Scope, route: SecondRoute) -> str:
        variable = self.part_spec.written.variable or ""
        is_proved = False
        failure = None
        for probe in probes_of(scope, self.part_spec, variable):
            here = scope.where({variable: probe.value})
            if not all(here.holds(condition) for condition in self.part_spec.assume):
                continue
            try:
                included = self._second_route_includes(here, route)
            except SpecError as error:
                failure = error
                continue
            if included != here.holds(self.part_spec.answer[0]):
                verb = "excludes" if included else "includes"
                return f"the key {verb} {variable} = {self.show(probe.value)}, but the second route does not"
            if probe.is_proof:
                is_proved = True
        if failure and not is_proved:
            raise failure
        return ""

    def _second_route_includes(self, scope: Scope, route: SecondRoute) -> bool:
        if route is SecondRoute.SIMULATOR:
            return simulating(scope).holds(self.part_spec.answer[0])
        return scope.holds(self.part_spec.verify[0])


def _with_answer(scope: Scope, item: Formula, factor: float) -> Scope:
    """The scope in which `answer` is the item times the factor."""
    tried = {"answer": Product((Number(factor), item.tree))}
    return replace(scope, edit=lambda tree: substitute(tree, tried))


def _sides(scope: Scope, equation: Formula) -> list[float]:
    """The value of each side of an equation, which may stand behind a name or come from the solver."""
    tree = equation.tree
    while isinstance(tree, Name) and (definition := scope.definition(tree.name)):
        tree = definition.tree
    if not isinstance(tree, Comparison) or tree.operators != ("=",):
        with blame(equation.place):
            tree = scope.in_symbols().expanded(tree)
    if not isinstance(tree, Comparison):
        raise SpecError(equation.place, "this should be an equation.")
    return [scope.number(Formula(side, equation.place)) for side in tree.operands]
