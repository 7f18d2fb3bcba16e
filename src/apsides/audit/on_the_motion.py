"""Holding a part's equations against the simulated motion.

Some symbols start the motion and some are measured on it. The equations agree with the motion if the remaining
symbols can be given values that satisfy them all.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..errors import SpecError
from ..expressions.calculus.operators import AVERAGE
from ..expressions.calculus.varying import TIME, Rate
from ..expressions.calculus.working_out import Calculus, moving_names
from ..expressions.tree import Call, Comparison, Name, Node, names_in, walk
from ..expressions.vectors.components import term_by_term
from ..expressions.vectors.kinds import Kind, KindSorter
from ..grading.formulas.symbols import Symbol, Symbols
from ..grading.types.derivation.equations import (
    Equation,
    Unknown,
    function_name,
    highest_order,
    unknowns_in,
    with_derivatives,
)
from ..grading.types.derivation.points import Measured, Points, Space
from ..grading.types.derivation.solving import nearest_points
from ..grading.types.derivation.spans import Span, gradients
from ..grading.types.derivation.theory import named_point
from ..specs.formulas import Formula, blame
from ..specs.scope import Scope
from ..specs.spec import DeclaredSymbol, PartSpec
from .findings import Finding
from .measurements import Measurer, inputs_of_situations, measurements_of

_AGREEMENT = 1e-4  # as a share of the sum of an equation's terms
_NEGLIGIBLE = 1e-4  # a gradient, on the same scale
_TIMES = (0.4, 0.9, 1.3)  # at which each motion is measured, in its own time scale
_MOMENTS_IN_A_PERIOD = 48
_HIGHEST_MEASURED = 2  # a higher derivative loses too many figures
_STARTS = 8
_ENOUGH_DRAWS = 3  # on whose motions the very same derivation is tested
_MOST_STEPS = 120
_MOST_VALUES = 1000  # to solve for at once. The time grows as the cube of this.
_FURTHEST = 200  # values in SI may be very large or very small


class _ClaimedEquation(NamedTuple):
    formula: Formula
    equation: Equation


def is_held_against_motion(part_spec: PartSpec) -> bool:
    return bool(part_spec.derivation or part_spec.measurements)


def can_be_held_against_motion(scope: Scope, part_spec: PartSpec) -> bool:
    formulas = measurements_of(scope, part_spec).values()
    return any(scope.uses(formula.tree, "simulated.") for formula in formulas)


def check_on_the_motion(outer: Scope, part_spec: PartSpec, seed: int) -> Iterator[Finding]:
    """At most one finding. Raises `SpecError` if the motion cannot be measured, or proves nothing."""
    scope = outer.within(part_spec)
    measurements = measurements_of(scope, part_spec)
    if not measurements:
        return
    claims = _claims(scope, part_spec)
    residuals = tuple(claim.equation.residual for claim in claims)
    passed = _draws_that_passed(scope.spec.document.text, part_spec.label, part_spec.when, residuals)
    givens = _givens_behind_the_motion(outer, scope, measurements)
    if part_spec.derivation and (givens in passed or len(passed) >= _ENOUGH_DRAWS):
        return
    if scope.vectors:
        part_spec = _in_components(scope, part_spec)
        scope = outer.within(part_spec)
    failures = []
    for time, inputs in zip(_TIMES, _inputs(outer, part_spec, measurements), strict=False):
        try:
            space = _measured_space(scope.where(inputs), measurements, claims, time)
        except SpecError as error:
            failures.append(error)
            continue
        if false := _first_false(claims, space, part_spec):
            yield Finding("wrong-key", false.formula.place, _fault(space, part_spec), seed)
            return
    if len(failures) == len(_TIMES):
        raise failures[0]
    passed.add(givens)


def _givens_behind_the_motion(
    outer: Scope, scope: Scope, measurements: Mapping[str, Formula]
) -> tuple[str, ...]:
    """The drawn values on which the motion or its measuring may depend."""
    formulas = list(measurements.values())
    for situation in scope.situations.values():
        formulas += situation.fields.values()
    names = {name for formula in formulas for name in scope.reach(formula.tree)}
    for name in names & scope.shadowed:
        names |= outer.reach(Name(name))
    return tuple(value for name, value in scope.draw.items() if name in names)


@lru_cache(maxsize=1024)
def _draws_that_passed(
    _spec: str, _part: str, _case: Formula | None, _claims: tuple[Node, ...]
) -> set[tuple[str, ...]]:
    """A set for the caller to add to. Most derivations make the same claims whatever numbers are drawn."""
    return set()


def _in_components(scope: Scope, part_spec: PartSpec) -> PartSpec:
    """With a symbol for each component of a vector, and only the assumptions that are about scalars."""
    for name, formula in part_spec.measurements.items():
        with blame(formula.place):
            measured = KindSorter(scope.vectors).of(scope.expanded(Name(name)))
        if measured.kind is Kind.VECTOR:
            raise SpecError(formula.place, f"{name} is a vector, which cannot be measured. Verify its size.")
    scalars = Symbols(scope.declared).in_components.declared
    assume = [each for each in part_spec.assume if scope.vectors.declared.isdisjoint(scope.reach(each.tree))]
    symbols = {name: DeclaredSymbol(symbol, {}) for name, symbol in scalars.items()}
    return replace(part_spec, symbols=symbols, assume=tuple(assume))


def _claims(scope: Scope, part_spec: PartSpec) -> list[_ClaimedEquation]:
    """The definitions, the laws and then the result. What is only approximate cannot be held to the motion."""
    formulas = list(part_spec.answer)
    if derivation := part_spec.derivation:
        stated = [*derivation.definitions, *derivation.laws]
        exact = [equation.formula for equation in stated if not equation.is_approximate]
        formulas = exact if len(exact) < len(stated) else exact + formulas
    scalars = Symbols(scope.declared).in_components
    calculus = Calculus(scalars.varying, scalars.declared)
    claims = []
    for formula in formulas:
        with blame(formula.place):
            tree = scope.with_kinds_sorted(scope.expanded(formula.tree))
            tree = calculus.worked_out(term_by_term(tree, scope.vectors))
        sides = tree.operands if isinstance(tree, Comparison) else (tree, Name("answer"))
        claims.append(_ClaimedEquation(formula, Equation(*sides)))
    return _with_rates(claims, calculus)


def _with_rates(claims: Sequence[_ClaimedEquation], calculus: Calculus) -> list[_ClaimedEquation]:
    """Where only r is measured, the rate of p = m dr/dt is what ties a law about dp/dt to the motion."""
    has_derivatives = any(highest_order(claim.equation, calculus.varying) for claim in claims)
    with_rates = []
    for formula, equation in claims:
        times = int(has_derivatives and highest_order(equation, calculus.varying) < _HIGHEST_MEASURED)
        with_rates += [
            _ClaimedEquation(formula, each) for each in with_derivatives(equation, calculus, times)
        ]
    return with_rates


def _inputs(
    outer: Scope, part_spec: PartSpec, measurements: Mapping[str, Formula]
) -> Iterator[dict[str, float]]:
    """Values from which to start a motion. A symbol with a given's name takes that given's value."""
    scope = outer.within(part_spec)
    as_given = {}
    for name in scope.shadowed - measurements.keys():
        if not outer.symbols_in(Name(name)):
            as_given[name] = outer.number(Formula(Name(name), part_spec.place))
    needed = inputs_of_situations(scope)
    for formula in measurements.values():
        needed |= scope.symbols_in(formula.tree)
    free = needed - measurements.keys() - as_given.keys() - {TIME}
    with blame(part_spec.place):
        conditions = [scope.formula(condition) for condition in part_spec.assume]
        assumed = tuple(condition for condition in conditions if names_in(condition) <= free)
        sample = Symbols({name: scope.declared[name] for name in sorted(free)}, assumed).sample()
    for at in range(len(_TIMES)):
        yield as_given | {name: float(sample[name][at]) for name in free}


def _measured_space(
    scope: Scope, measurements: Mapping[str, Formula], claims: Sequence[_ClaimedEquation], time: float
) -> Space:
    """The claims' unknowns. Those that can be measured are held at their measured values."""
    measurer = Measurer(scope, measurements)
    residuals = [claim.equation.residual for claim in claims]
    times = np.array([time * measurer.time_scale])
    if any(isinstance(node, Call) and node.function == AVERAGE for tree in residuals for node in walk(tree)):
        times = times + measurer.period() * np.arange(_MOMENTS_IN_A_PERIOD) / _MOMENTS_IN_A_PERIOD
    unknowns = list(dict.fromkeys(unknown for tree in residuals for unknown in unknowns_in(tree)))
    moving = {unknown for unknown in unknowns if moving_names(unknown, scope.varying)}
    measured = {}
    for unknown in unknowns:
        try:
            found = [
                _measure(unknown, measurer, {TIME: t}) for t in (times if unknown in moving else times[:1])
            ]
        except SpecError:
            if scope.part_spec and scope.part_spec.measurements:
                raise
            continue  # the letter's usual meaning does not fit this motion, as r_a on a hyperbola
        if None not in found:
            measured[unknown] = Measured(*np.array(found).T)
    domains = {unknown: scope.declared.get(function_name(unknown), Symbol()) for unknown in unknowns}
    return Space(domains, moving, len(times), measured)


def _measure(unknown: Unknown, measurer: Measurer, at: dict[str, float]) -> tuple[float, float] | None:
    """The unknown's value and its scale. None if it is not measured."""
    scope = measurer.scope
    if TIME in measurer.measurements or scope.is_fixed(TIME):  # then it is one instant, and no variable
        at = {}
    name = function_name(unknown)
    rate = scope.varying.rate_named(name) or Rate(name, "", 0)
    if where := named_point(unknown):
        point_names = names_in(where.point)
        if not all(measurer.knows(each, at) for each in point_names):
            return None
        point = scope.where({each: measurer.value(each, at) for each in point_names}).evaluate(where.point)
        at = {**at, where.variable: float(point)}
    is_function = rate.symbol in scope.varying.function_of
    if not measurer.knows(rate.symbol, at) or (is_function and rate.symbol not in measurer.measurements):
        return None
    value = measurer.rate(rate, at)
    if rate.order == 0:
        return value, abs(value)
    # A derivative may be zero but for rounding, as dr/dt is on a circle.
    scale = abs(measurer.value(rate.symbol, at)) / measurer.scale_of(rate.variable, at) ** rate.order
    return value, max(abs(value), scale / 10)


def _first_false(
    claims: Sequence[_ClaimedEquation], space: Space, part_spec: PartSpec
) -> _ClaimedEquation | None:
    """The first claim that cannot hold together with the measurements and those before it."""
    allowed = _AGREEMENT
    if stated := part_spec.written.verify_within:
        allowed = float(stated.rstrip("% ")) / 200
    starts = Points(space, space.random_coordinates(_STARTS, seed=0))
    if starts.coordinates.shape[1] > _MOST_VALUES:
        reason = (
            "averages of so many changing quantities would take too long to hold against the motion. "
            "Split the part in two: one for the step in vectors, and one for the average."
        )
        raise SpecError(part_spec.place, reason)

    def solutions(count: int) -> Points:
        equations = [claim.equation for claim in claims[:count]]
        points, misses = nearest_points(
            starts, equations, _MOST_STEPS, _FURTHEST, good_enough=allowed / 10, one_will_do=True
        )
        return points.chosen(misses <= allowed)

    found = solutions(len(claims))
    if not len(found):
        return next(claim for count, claim in enumerate(claims, 1) if not len(solutions(count)))
    if part_spec.measurements and not _is_overdetermined(claims, found.chosen(slice(1))):
        reason = "whatever these measurements gave, the other symbols could be fitted to them. Measure more."
        raise SpecError(next(iter(part_spec.measurements.values())).place, reason)
    return None


def _is_overdetermined(claims: Sequence[_ClaimedEquation], found: Points) -> bool:
    """Whether the claims say anything about what was measured, beyond fixing the other symbols."""
    equations = [claim.equation for claim in claims]
    among_free = Span.of(gradients(equations, found), _NEGLIGIBLE).rank
    return Span.of(gradients(equations, found.with_measured_free()), _NEGLIGIBLE).rank > among_free


def _fault(space: Space, part_spec: PartSpec) -> str:
    values = [
        f"{unknown.name} = {measured.values[0]:.6g}"
        for unknown, measured in space.measured.items()
        if isinstance(unknown, Name)
    ]
    message = f"this is false on the simulated motion, where {', '.join(values)}."
    if not part_spec.measurements:
        message += " If a letter has another meaning here, say what to measure under `verify`."
    return message
