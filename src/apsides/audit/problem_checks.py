"""What shows only over many variants of a problem."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product
from math import isclose, prod

from ..errors import ApsidesError, SpecError
from ..expressions.tree import Name, Node, children
from ..grading.declarations import Syntax
from ..problems.answers import is_symbolic
from ..problems.assembly import part_specs_of
from ..problems.keys import accepted_mistakes
from ..problems.part import Part
from ..problems.printing import asked_inserts
from ..problems.problem import Problem
from ..problems.variant import Variant
from ..rendering.sheet import Sheet, SheetProblem, sheet_pdf
from ..specs.formulas import MEASURED
from ..specs.givens import Draw, Printed, draw
from ..specs.scope import Scope
from .findings import Finding
from .verifying import lacks_second_route

NUMERIC_VARIANTS, SYMBOLIC_VARIANTS = 200, 6
_SEEDS = 24
_DRAWS = 3000


def check_problem(problem: Problem) -> Iterator[Finding]:
    variants = []
    for seed in range(_SEEDS):
        try:
            variants.append(problem.variant(seed))
        except SpecError:
            continue  # reported with that seed's other findings
    if variants:
        yield from _parts(variants)
        yield from _mistakes(problem)
        yield from _unprinted(variants[0])
        yield from _variety(problem, variants[0])
        try:
            sheet_pdf(Sheet([SheetProblem(variants[0])], solutions=True))
        except ApsidesError as error:
            yield Finding("maths", problem.spec.statement.place, str(error), variants[0].seed)


def _parts(variants: Sequence[Variant]) -> Iterator[Finding]:
    part_specs = {id(part.spec): part.spec for variant in variants for part in variant.parts}
    for part_spec in part_specs.values():
        uses = [(variant, part) for variant in variants for part in variant.parts if part.spec is part_spec]
        variant, part = uses[0]
        if lacks_second_route(variant.scope, part):
            cure = _cure_for_no_route(part)
            yield Finding(
                "no-verify", part_spec.place, f"no second route proves this key. {cure}", variant.seed
            )
        same = [_givens_equal_to(part, variant) for variant, part in uses]
        if len(uses) > 2 and (always := set.intersection(*same)):
            message = f"this key is always the given {min(always)}, so copying it earns the mark."
            yield Finding("key-is-given", part_spec.place, message, variant.seed)


def _cure_for_no_route(part: Part) -> str:
    if part.spec.syntax is Syntax.TEXT:
        return "Say `conceptual: true`."
    if part.spec.syntax is Syntax.OPTIONS:
        return "Add a verify that uses simulated.X, or say `conceptual: true`."
    return "Add a verify that uses simulated.X."


def _givens_equal_to(part: Part, variant: Variant) -> set[str]:
    number, tolerance = part.grader.answer.number, part.grader.answer.tolerance
    if number is None or tolerance is None:
        return set()
    cells = {name: variant.scope.cell(name) for name in variant.scope.draw}
    return {
        name
        for name, cell in cells.items()
        if isinstance(cell, Printed)
        and cell.unit.dimension == number.dimension
        and isclose(cell.value, number.value, rel_tol=tolerance.relative, abs_tol=tolerance.absolute or 0)
    }


def _mistakes(problem: Problem) -> Iterator[Finding]:
    seeds: dict[object, list[int]] = {}
    for seed in range(_SEEDS):
        try:
            scope = next(problem.allowed_draws(seed))
            for mistake in accepted_mistakes(scope, part_specs_of(scope)):
                seeds.setdefault(mistake.place, []).append(seed)
                if len(seeds[mistake.place]) == _SEEDS // 2 + 3:
                    message = "this mistake is usually within the tolerance, so it is marked right. Change the givens."
                    yield Finding("mistake-accepted", mistake.place, message, seeds[mistake.place][0])
        except SpecError:
            continue


def _unprinted(variant: Variant) -> Iterator[Finding]:
    scope, part_specs = variant.scope, [part.spec for part in variant.parts]
    printed = {insert.formula.tree for insert in asked_inserts(scope, part_specs)} | set(
        map(Name, scope.spec.constants)
    )
    # A formula that is printed shows the numbers in it, and a graph with a scale is there to be read.
    shown = {name for tree in printed if scope.symbols_in(tree) for name in scope.reach(tree)}
    if any(figure and figure.units for figure in (variant.figure, *(part.figure for part in variant.parts))):
        return
    seen: set[Node] = set()

    def needed(inner: Scope, tree: Node) -> Iterator[str]:
        if tree in printed or tree in seen:
            return
        seen.add(tree)
        if isinstance(tree, Name) and not tree.name.startswith(MEASURED):
            if formula := inner.definition(tree.name):
                yield from needed(inner, formula.tree)
            elif (
                tree.name in scope.draw
                and isinstance(cell := scope.cell(tree.name), Printed)
                and cell.unit.factors
            ):
                yield tree.name
        for child in children(tree):
            yield from needed(inner, child)

    for part_spec in part_specs:
        for name in (
            name for item in part_spec.answer for name in needed(scope.within(part_spec), item.tree)
        ):
            if name not in shown:
                message = f"this key needs the given {name}, which the question never prints."
                yield Finding("unprinted-given", part_spec.place, message, variant.seed)


def _variety(problem: Problem, variant: Variant) -> Iterator[Finding]:
    spec = problem.spec
    symbolic = [is_symbolic(variant.scope.within(part.spec), part.spec) for part in variant.parts]
    is_numeric = not any(symbolic) and any(part.spec.in_spec.has_formulas for part in variant.parts)
    wanted = NUMERIC_VARIANTS if is_numeric else SYMBOLIC_VARIANTS
    distinct: set[tuple[str, ...]] = set()
    rejected: Counter[object] = Counter()
    tried = 0
    for numbers in _draws(problem):
        tried += 1
        if condition := problem.unmet(Scope(spec, numbers)):
            rejected[condition.place] += 1
        else:
            distinct.add(tuple(numbers.values()))
        if len(distinct) >= wanted and tried >= 300:
            break
    if rejected.total() > 0.95 * tried:
        place = max((condition.place for condition in spec.require), key=lambda place: rejected[place])
        message = (
            f"require rejects {rejected.total() / tried:.1%} of all draws. Move the ranges of the givens."
        )
        yield Finding("strict-require", place, message, variant.seed)
    elif len(distinct) < wanted:
        kind = "numeric" if is_numeric else "symbolic or conceptual"
        message = (
            f"this has only {len(distinct)} distinct variants, and a {kind} problem should have {wanted}."
        )
        yield Finding("few-variants", spec.document.place("given"), message, variant.seed)


def _draws(problem: Problem) -> Iterator[Draw]:
    """All draws where they are few, and otherwise a sample."""
    sources = problem.spec.sources
    if prod(source.count for source in sources) > 300:
        yield from (draw(sources, seed, 0) for seed in range(_DRAWS))
        return
    for rows in product(*([source.at(at) for at in range(source.count)] for source in sources)):
        yield {name: text for row in rows for name, text in row.items()}
