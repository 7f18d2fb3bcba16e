"""What shows only over many variants of a problem."""

from collections.abc import Iterator, Sequence
from math import isclose
from typing import NamedTuple

from ..errors import ApsidesError, Place, SpecError
from ..grading.declarations import Syntax
from ..problems.assembly import part_specs_of
from ..problems.keys import accepted_mistakes
from ..problems.part import Part
from ..problems.problem import Problem
from ..problems.variant import Variant
from ..rendering.sheet import Sheet, SheetProblem, sheet_pdf
from ..specs.givens import Printed
from .findings import Finding
from .unprinted_givens import check_givens_are_printed
from .variety import check_variety
from .verifying import lacks_second_route

_SEEDS = 24
# What happens for this many of those seeds is usual, and not chance.
_USUALLY = 15


class _PartInVariant(NamedTuple):
    variant: Variant
    part: Part


def check_problem(problem: Problem) -> Iterator[Finding]:
    """Faults in the problem's design, which no one seed is to blame for."""
    variants = []
    for seed in range(_SEEDS):
        try:
            variants.append(problem.variant(seed))
        except SpecError:
            continue  # reported with that seed's other findings
    if not variants:
        return
    for uses in _uses_of_each_case(variants):
        yield from _check_second_route(uses[0])
        yield from _check_has_working(uses[0])
        yield from _check_key_is_no_given(uses)
    yield from _check_mistakes(problem)
    yield from check_givens_are_printed(variants[0])
    yield from check_variety(problem, variants[0])
    yield from _check_pdf(variants[0])


def _uses_of_each_case(variants: Sequence[Variant]) -> list[list[_PartInVariant]]:
    """The variants' parts, grouped by the case in the spec that they come from."""
    uses: dict[int, list[_PartInVariant]] = {}
    for variant in variants:
        for part in variant.parts:
            uses.setdefault(id(part.spec), []).append(_PartInVariant(variant, part))
    return list(uses.values())


def _check_second_route(use: _PartInVariant) -> Iterator[Finding]:
    variant, part = use
    if lacks_second_route(variant.scope, part):
        message = f"no second route proves this key. {_cure_for_no_route(part)}"
        yield Finding("no-verify", part.spec.place, message, variant.seed)


def _check_has_working(use: _PartInVariant) -> Iterator[Finding]:
    derivation = use.part.spec.derivation
    if derivation and not derivation.working:
        message = "the solution is only the laws and the result. Add your own `working`."
        yield Finding("no-working", derivation.working_place, message, use.variant.seed)


def _cure_for_no_route(part: Part) -> str:
    if part.spec.derivation:
        return "Add a situation, and say under verify how to measure some symbols. Or say `conceptual: true`."
    if part.spec.syntax is Syntax.TEXT:
        return "Say `conceptual: true`."
    if part.spec.syntax is Syntax.OPTIONS:
        return "Add a verify that uses simulated.X, or say `conceptual: true`."
    return "Add a verify that uses simulated.X."


def _check_key_is_no_given(uses: Sequence[_PartInVariant]) -> Iterator[Finding]:
    if len(uses) < 3:  # too few to rule out chance
        return
    in_each = [_givens_equal_to_key(variant, part) for variant, part in uses]
    if always := set.intersection(*in_each):
        variant, part = uses[0]
        message = f"this key is always the given {min(always)}, so copying it earns the mark."
        yield Finding("key-is-given", part.spec.place, message, variant.seed)


def _givens_equal_to_key(variant: Variant, part: Part) -> set[str]:
    """The names of the givens that lie within the tolerance of a numeric key."""
    key = part.grader.answer.number
    tolerance = part.grader.answer.tolerance
    if key is None or tolerance is None:
        return set()
    names = set()
    for name in variant.scope.draw:
        cell = variant.scope.cell(name)
        if not isinstance(cell, Printed) or cell.unit.dimension != key.dimension:
            continue
        if isclose(cell.value, key.value, rel_tol=tolerance.relative, abs_tol=tolerance.absolute or 0):
            names.add(name)
    return names


def _check_mistakes(problem: Problem) -> Iterator[Finding]:
    """A finding for each listed mistake that usually gives the right answer, before any redraw."""
    seeds_by_mistake: dict[Place, list[int]] = {}
    for seed in range(_SEEDS):
        try:
            scope = next(problem.allowed_draws(seed))
            accepted = accepted_mistakes(scope, part_specs_of(scope))
        except SpecError:
            continue
        for mistake in accepted:
            seeds = seeds_by_mistake.setdefault(mistake.place, [])
            seeds.append(seed)
            if len(seeds) == _USUALLY:
                message = (
                    "this mistake is usually within the tolerance, so it is marked right. Change the givens."
                )
                yield Finding("mistake-accepted", mistake.place, message, seeds[0])


def _check_pdf(variant: Variant) -> Iterator[Finding]:
    """Typesetting is slow, so it is tried for one variant only."""
    try:
        sheet_pdf(Sheet([SheetProblem(variant)], solutions=True))
    except ApsidesError as error:
        yield Finding("maths", variant.scope.spec.statement.place, str(error), variant.seed)
