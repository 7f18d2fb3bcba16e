"""Holding a part's key against its second route."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from math import isfinite, remainder

import numpy as np

from ..errors import ApsidesError, SpecError
from ..expressions.tree import Call, Comparison, Name, Node, Number, Product, names_in, rewrite, substitute
from ..grading.declarations import Syntax
from ..grading.formulas.symbols import Symbols
from ..grading.types.range.intervals import intervals
from ..problems.part import Part
from ..problems.variant import Variant
from ..specs.formulas import Formula, blame
from ..specs.scope import Scope
from .findings import Finding

_POINTS = 5
_SHIFT = 0.015
_SOLVED = ("orbit.", "well.")


def lacks_second_route(scope: Scope, part: Part) -> bool:
    """A conceptual part needs none."""
    return not part.spec.written.conceptual and not has_second_route(scope.within(part.spec), part)


def has_second_route(scope: Scope, part: Part) -> bool:
    part_spec = part.spec
    routes = [*part_spec.verify, *(option.verify for option in part_spec.options if option.verify)]
    return any(scope.uses(route.tree, "simulated.") for route in routes) or _is_solved(scope, part)


def _is_solved(scope: Scope, part: Part) -> bool:
    formulas = [*part.spec.answer, *(option.right for option in part.spec.options)]
    names = {name for formula in formulas for name in scope.reach(formula.tree) if name.startswith(_SOLVED)}
    return bool(names) and not any(name.endswith((".virial", ".circular_condition")) for name in names)


def _simulating(tree: Node) -> Node:
    """The same formula, with the simulator in the solver's place."""

    def rule(node: Node) -> Node | None:
        name = node.name if isinstance(node, Name) else node.function if isinstance(node, Call) else ""
        if not name.startswith(_SOLVED):
            return None
        name = "simulated." + name.partition(".")[2]
        if isinstance(node, Call):
            return Call(name, tuple(map(_simulating, node.arguments)))
        return Call(f"{name}_at", (Name("r"),)) if name.endswith(".effective_potential") else Name(name)

    return rewrite(tree, rule)


def verify_variant(variant: Variant) -> Iterator[Finding]:
    for part in variant.parts:
        try:
            fault = _Verifier(variant.scope.within(part.spec), part).disagreement()
        except SpecError as error:
            yield Finding(
                "unverified", error.place, f"the key could not be verified: {error.reason}", variant.seed
            )
        else:
            if fault:
                yield Finding("wrong-key", part.spec.place, fault, variant.seed)


class _Verifier:
    def __init__(self, scope: Scope, part: Part) -> None:
        self.scope, self.part, self.part_spec = scope, part, part.spec
        self.tolerance = part.grader.answer.tolerance
        self.within = min(1e-3, (self.tolerance.relative or 1) / 10) if self.tolerance else 1e-4
        if stated := self.part_spec.written.verify_within:
            self.within = float(stated.rstrip("% ")) / 100
            if self.within > min(0.015, (self.tolerance and self.tolerance.relative / 2) or 0.015):
                raise SpecError(
                    self.part_spec.place, "verify_within may be at most half the tolerance, and 1.5%."
                )

    def disagreement(self) -> str:
        part_spec = self.part_spec
        checks = {Syntax.OPTIONS: self.choice, Syntax.INEQUALITY: self.range, Syntax.EQUATION: self.equation}
        check = checks.get(part_spec.syntax, self.values)
        fault = ""
        if part_spec.verify or any(option.verify for option in part_spec.options):
            fault = self.over_domain(lambda scope: check(scope, None))
        if not fault and _is_solved(self.scope, self.part):
            fault = self.over_domain(lambda scope: check(scope, replace(scope, edit=_simulating)))
        return fault

    def over_domain(self, check: Callable[[Scope], str]) -> str:
        """Once for numbers, and at several points for symbols. A few may have no motion to measure."""
        points = self.points()
        failures = []
        for point in points:
            try:
                if fault := check(self.scope.where(point)):
                    values = ", ".join(f"{name} = {value:.4g}" for name, value in point.items())
                    return fault + (f" at {values}." if point else ".")
            except SpecError as error:
                failures.append(error)
        if 2 * len(failures) > len(points):
            raise failures[0]
        return ""

    def points(self) -> list[dict[str, float]]:
        scope, part_spec = self.scope, self.part_spec
        formulas = [
            *part_spec.answer,
            *part_spec.verify,
            *(f for o in part_spec.options for f in (o.right, o.verify) if f),
        ]
        names = set().union(*(scope.symbols_in(formula.tree) for formula in formulas)) - {
            part_spec.written.variable
        }
        if not names:
            return [{}]
        with blame(part_spec.place):
            assumed = tuple(
                tree
                for tree in map(scope.formula, part_spec.assume)
                if part_spec.written.variable not in names_in(tree)
            )
            defined = (
                [] if part_spec.in_spec.is_condition else [scope.formula(item) for item in part_spec.answer]
            )
            sample = Symbols(scope.declared, assumed).sample(defined)
        count = 2 if part_spec.syntax is Syntax.INEQUALITY else _POINTS
        return [{name: float(sample[name][at]) for name in sorted(names)} for at in range(count)]

    def show(self, value: float) -> str:
        unit = self.part.unit
        return f"{value / unit.size:.6g} {unit.text}".strip() if unit else f"{value:.6g}"

    def values(self, scope: Scope, simulating: Scope | None) -> str:
        part_spec = self.part_spec
        if not simulating and isinstance(part_spec.verify[0].tree, Comparison):
            return next(filter(None, (self.implied(scope, item) for item in part_spec.answer)), "")
        keys = [scope.number(item) for item in part_spec.answer]
        others = [
            (simulating or scope).number(item)
            for item in (part_spec.answer if simulating else part_spec.verify)
        ]
        if len(keys) != len(others):
            return f"the key has {len(keys)} values, but verify has {len(others)}"
        if part_spec.syntax is Syntax.MEMBERS:
            keys, others = sorted(keys), sorted(others)
        floor = 1e-6 * max(map(abs, keys)) if len(keys) > 1 else 0.0
        for key, other in zip(keys, others, strict=True):
            gap = (
                remainder(key - other, self.tolerance.modulo)
                if self.tolerance and self.tolerance.modulo
                else key - other
            )
            allowed = self.within * abs(key)
            if self.tolerance and self.tolerance.absolute:
                # An absolute tolerance marks a key that may be near zero, where a ratio means nothing.
                allowed = max(min(allowed, self.tolerance.absolute / 2), self.tolerance.absolute / 1000)
            if abs(gap) > max(allowed, floor, 1e-7 * abs(key), 0 if key else 1e-8):
                return f"the key is {self.show(key)}, but the second route gives {self.show(other)}"
        return ""

    def implied(self, scope: Scope, item: Formula) -> str:
        """`verify` is an equation that the answer enters. Its mismatch is weighed against a small change of the answer."""

        def sides(factor: float) -> list[float]:
            tried = {"answer": Product((Number(factor), item.tree))}
            return self.sides(
                replace(scope, edit=lambda tree: substitute(tree, tried)), self.part_spec.verify[0]
            )

        left, right = sides(1)
        try:
            moved_left, moved_right = sides(1 + _SHIFT)
        except SpecError:
            moved_left, moved_right = sides(1 - _SHIFT)
        change = abs((moved_left - moved_right) - (left - right))
        if change <= 1e-7 * (abs(left) + abs(right)):
            raise SpecError(
                self.part_spec.verify[0].place,
                "this equation does not depend on `answer`, so it proves nothing.",
            )
        if abs(left - right) > self.within / _SHIFT * change:
            return f"with the key, the two sides of verify are {left:.6g} and {right:.6g} in SI"
        return ""

    @staticmethod
    def sides(scope: Scope, formula: Formula) -> list[float]:
        tree = formula.tree
        while isinstance(tree, Name) and (definition := scope.definition(tree.name)):
            tree = definition.tree
        if not isinstance(tree, Comparison) or tree.operators != ("=",):
            with blame(formula.place):
                tree = scope.in_symbols().expanded(tree)
        if not isinstance(tree, Comparison):
            raise SpecError(formula.place, "this should be an equation.")
        return [scope.number(Formula(side, formula.place)) for side in tree.operands]

    def equation(self, scope: Scope, simulating: Scope | None) -> str:
        """`verify` measures one symbol from the others, as in `T = simulated.radial_period`."""
        answer = self.part_spec.answer[0]
        if simulating:
            left, right = self.sides(simulating, answer)
            own = self.sides(scope, answer)
            return (
                ""
                if np.allclose([left, right], own, rtol=self.within, atol=0)
                else "the two routes give different equations"
            )
        tree, place = self.part_spec.verify[0].tree, self.part_spec.verify[0].place
        symbol = tree.operands[0] if isinstance(tree, Comparison) else None
        if (
            not isinstance(tree, Comparison)
            or not isinstance(symbol, Name)
            or symbol.name not in scope.symbols
        ):
            raise SpecError(
                place, "verify an equation by measuring one of its symbols: T = simulated.radial_period."
            )
        value = scope.number(Formula(tree.operands[1], place))
        at, beside = (
            np.diff(self.sides(scope.where({symbol.name: value * f}), answer))[0] for f in (1, 1 + _SHIFT)
        )
        holds = abs(at) <= self.within / _SHIFT * abs(beside - at)
        return "" if holds else f"the measured {symbol.name} = {value:.6g} does not satisfy the key"

    def choice(self, scope: Scope, simulating: Scope | None) -> str:
        for option in self.part_spec.options:
            if route := option.right if simulating else option.verify:
                right = scope.holds(option.right)
                if (simulating or scope).holds(route) != right:
                    return f'the key has "{option.label}" {"right" if right else "wrong"}, but the second route does not'
        return ""

    def range(self, scope: Scope, simulating: Scope | None) -> str:
        part_spec, variable = self.part_spec, self.part_spec.written.variable or ""
        measured, failure = 0, None
        for place, near_an_end in self.probes(scope, variable):
            here = scope.where({variable: place})
            if all(map(here.holds, part_spec.assume)):
                try:
                    found = (
                        replace(here, edit=_simulating).holds(part_spec.answer[0])
                        if simulating
                        else here.holds(part_spec.verify[0])
                    )
                except SpecError as error:
                    failure = error
                    continue
                measured += near_an_end
                if found != here.holds(part_spec.answer[0]):
                    verb = "excludes" if found else "includes"
                    return f"the key {verb} {variable} = {self.show(place)}, but the second route does not"
        if failure and not measured:
            raise failure
        return ""

    def probes(self, scope: Scope, variable: str) -> Sequence[tuple[float, bool]]:
        """Just either side of each end of the key, and further off."""
        symbol = scope.declared[variable]
        try:
            condition = scope.expanded(self.part_spec.answer[0].tree, frozenset({variable}))
            (row,) = intervals(condition, variable, symbol, {"": np.zeros(1)})
        except ApsidesError as error:
            raise SpecError(self.part_spec.place, str(error)) from None
        ends = sorted(
            {end for interval in row for end in interval[:2] if isfinite(end) and symbol.holds(end)}
        )
        scale = max(map(abs, ends), default=0) or (
            symbol.high - symbol.low if isfinite(symbol.high - symbol.low) else 1
        )
        near = [(end + side * 0.01 * (abs(end) or scale), True) for end in ends for side in (-1, 1)]
        far = [
            ((end or scale) * factor, not ends) for end in ends or [0] for factor in (-0.5, 0.3, 0.7, 1.6, 3)
        ]
        return [
            (place, is_near) for place, is_near in near + far if symbol.holds(place) and place not in ends
        ]
