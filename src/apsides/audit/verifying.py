"""Holding a part's key against its second route."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from ..errors import SpecError
from ..expressions.tree import names_in
from ..grading.declarations import Syntax
from ..grading.formulas.symbols import Symbols
from ..problems.part import Part
from ..problems.variant import Variant
from ..specs.formulas import blame
from ..specs.scope import Scope
from ..specs.spec import PartSpec
from ..step_error import FULL, QUICK, NeedsFullPrecision, simulating_to
from .claims import Claim, claim_of
from .findings import Finding
from .on_the_motion import can_be_held_against_motion, check_on_the_motion, is_held_against_motion
from .option_verifiers import option_verifier_for
from .plain_parts import in_plain_symbols
from .routes import SecondRoute, can_be_simulated, verify_formulas
from .verifiers import Verifier, verifier_for

# At how many values of its symbols a key is tried. A range is probed many times at each.
_POINTS = 5
_POINTS_FOR_A_RANGE = 2


def lacks_second_route(scope: Scope, part: Part) -> bool:
    """Whether no simulation proves the part's key. A conceptual part needs none."""
    if part.spec.written.conceptual or part.is_marked_by_hand:
        return False
    scope = scope.within(part.spec)
    if is_held_against_motion(part.spec):
        return not can_be_held_against_motion(scope, part.spec)
    if any(scope.uses(formula.tree, "simulated.") for formula in verify_formulas(part.spec)):
        return False
    return not can_be_simulated(scope, part.spec)


def verify_variant(variant: Variant, *, quick_first: bool = False) -> Iterator[Finding]:
    """A finding for each key that a second route contradicts, or fails to work out.

    With `quick_first`, a value that a quick simulation confirms is not simulated again at full precision.
    """
    for part in variant.parts:
        try:
            if is_held_against_motion(part.spec):
                yield from check_on_the_motion(variant.scope, part.spec, variant.seed)
                continue
            fault = _fault_in(variant.scope, part, quick_first=quick_first)
        except SpecError as error:
            message = f"the key could not be verified: {error.reason}"
            yield Finding("unverified", error.place, message, variant.seed)
            continue
        if fault:
            yield Finding("wrong-key", part.spec.place, fault, variant.seed)


def _fault_in(variant_scope: Scope, part: Part, *, quick_first: bool) -> str:
    """How a second route differs from the key, or nothing. A claim that has been proved is not proved again."""
    claim = claim_of(variant_scope, part)
    proved_to = _step_errors_that_proved(claim)
    if FULL in proved_to or (quick_first and QUICK in proved_to):
        return ""
    if quick_first and _is_quickly_confirmed(claim.scope_for(variant_scope.spec, part.spec), part):
        proved_to.add(QUICK)
        return ""
    # A scope remembers what it has measured, so the full simulation must have a new one.
    fault = _disagreement(claim.scope_for(variant_scope.spec, part.spec), part)
    if not fault:
        proved_to.add(FULL)
    return fault


@lru_cache(maxsize=4096)
def _step_errors_that_proved(_claim: Claim) -> set[float]:
    """A set for the caller to add to."""
    return set()


def _is_quickly_confirmed(scope: Scope, part: Part) -> bool:
    """Only values are tried so. An option or a range may rest on an equality, which any error would upset."""
    if part.spec.syntax in (Syntax.OPTIONS, Syntax.INEQUALITY):
        return False
    try:
        with simulating_to(QUICK):
            return not _disagreement(scope, part)
    except (SpecError, NeedsFullPrecision):
        return False


def _disagreement(scope: Scope, part: Part) -> str:
    """How a second route differs from the key. It is empty if each one agrees."""
    if not verify_formulas(part.spec) and not can_be_simulated(scope, part.spec):
        verifier_for(part)  # which checks `verify_within`
        return ""
    plain_spec = in_plain_symbols(scope, part.spec)
    if plain_spec is not part.spec:
        part = replace(part, spec=plain_spec)
        scope = scope.within(plain_spec)
    verifier = option_verifier_for(part) or verifier_for(part)
    fault = ""
    if verify_formulas(part.spec):
        fault = _over_domain(scope, verifier, SecondRoute.VERIFY)
    if not fault and can_be_simulated(scope, part.spec):
        fault = _over_domain(scope, verifier, SecondRoute.SIMULATOR)
    return fault


def _over_domain(scope: Scope, verifier: Verifier, route: SecondRoute) -> str:
    """Compare once for numbers, and at several points for symbols. A few may have no motion to measure."""
    points = _sample_points(scope, verifier.part_spec)
    failures = []
    for point in points:
        try:
            fault = verifier.disagreement(scope.where(point), route)
        except SpecError as error:
            failures.append(error)
            continue
        if fault:
            return _saying_where(fault, point)
    if len(failures) > len(points) / 2:
        raise failures[0]
    return ""


def _saying_where(fault: str, point: dict[str, float]) -> str:
    if not point:
        return f"{fault}."
    values = ", ".join(f"{name} = {value:.4g}" for name, value in point.items())
    return f"{fault} at {values}."


def _sample_points(scope: Scope, part_spec: PartSpec) -> list[dict[str, float]]:
    """Values of the symbols at which the part's assumptions hold and its answer is defined."""
    names = _symbols_to_sample(scope, part_spec)
    if not names:
        return [{}]
    with blame(part_spec.place):
        assumptions = [scope.formula(condition) for condition in part_spec.assume]
        probed = part_spec.written.variable if part_spec.syntax is Syntax.INEQUALITY else None
        assumed = tuple(tree for tree in assumptions if probed not in names_in(tree))
        defined = []
        if not part_spec.in_spec.is_condition:
            defined = [scope.formula(item) for item in part_spec.answer]
        sample = Symbols(scope.declared, assumed).sample(defined)
    count = _POINTS_FOR_A_RANGE if part_spec.syntax is Syntax.INEQUALITY else _POINTS
    points = []
    for at in range(count):
        points.append({name: float(sample[name][at]) for name in names})
    return points


def _symbols_to_sample(scope: Scope, part_spec: PartSpec) -> list[str]:
    """Those in the key or in `verify`, but for the variable of a range."""
    if not scope.symbols:
        return []
    formulas = [*part_spec.answer, *part_spec.verify]
    for option in part_spec.options:
        formulas.append(option.right)
        if option.verify:
            formulas.append(option.verify)
    names: set[str] = set()
    for formula in formulas:
        names |= scope.symbols_in(formula.tree)
    if part_spec.syntax is Syntax.INEQUALITY:
        names -= {part_spec.written.variable}
    return sorted(names)
