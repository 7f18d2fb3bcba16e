"""Whether a problem has enough different variants for a class."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product
from math import prod

from ..errors import Place
from ..problems.answers import is_symbolic
from ..problems.problem import Problem
from ..problems.variant import Variant
from ..specs.givens import Draw, Source, draw
from ..specs.scope import Scope
from .corners import draw_at
from .findings import Finding

_NUMERIC_VARIANTS = 200
_SYMBOLIC_VARIANTS = 6
# How many draws are tried, where the problem has that many.
_FEWEST_DRAWS = 300
_MOST_DRAWS = 3000
_MOST_REJECTED = 0.95


@dataclass
class _DrawCount:
    tried: int = 0
    allowed: set[tuple[str, ...]] = field(default_factory=set)
    rejected: Counter[Place] = field(default_factory=Counter)  # by the condition under `require`


def check_variety(problem: Problem, variant: Variant) -> Iterator[Finding]:
    """A finding if `require` rejects nearly every draw, or else if too few draws differ."""
    if _is_numeric(variant):
        kind, wanted = "numeric", _NUMERIC_VARIANTS
    else:
        kind, wanted = "symbolic or conceptual", _SYMBOLIC_VARIANTS
    if all(part.spec.derivation or part.is_marked_by_hand for part in variant.parts):
        wanted = 1  # such parts have no short answer to pass round
    count = _count_draws(problem, wanted)
    if count.rejected.total() > _MOST_REJECTED * count.tried:
        places = [condition.place for condition in problem.spec.require]
        strictest = max(places, key=lambda place: count.rejected[place])
        share = count.rejected.total() / count.tried
        message = f"require rejects {share:.1%} of all draws. Move the ranges of the givens."
        yield Finding("strict-require", strictest, message, variant.seed)
    elif len(count.allowed) < wanted:
        message = f"this has only {len(count.allowed)} distinct variants, and a {kind} problem should have {wanted}."
        yield Finding("few-variants", problem.spec.document.place("given"), message, variant.seed)


def _is_numeric(variant: Variant) -> bool:
    """Whether some answer is worked out, and none is in symbols."""
    if any(is_symbolic(variant.scope.within(part.spec), part.spec) for part in variant.parts):
        return False
    return any(part.spec.in_spec.has_formulas for part in variant.parts)


def _count_draws(problem: Problem, wanted: int) -> _DrawCount:
    """Try draws until enough different ones are allowed, or there are no more."""
    count = _DrawCount()
    for numbers in _draws(problem.spec.sources):
        count.tried += 1
        if condition := problem.unmet(Scope(problem.spec, numbers)):
            count.rejected[condition.place] += 1
        else:
            count.allowed.add(tuple(numbers.values()))
        if len(count.allowed) >= wanted and count.tried >= _FEWEST_DRAWS:
            break
    return count


def _draws(sources: Sequence[Source]) -> Iterator[Draw]:
    """All draws where they are few, and otherwise a sample."""
    counts = [source.count for source in sources]
    if prod(counts) > _FEWEST_DRAWS:
        for seed in range(_MOST_DRAWS):
            yield draw(sources, seed, 0)
    else:
        for indices in product(*map(range, counts)):
            yield draw_at(sources, indices)
