"""Which problems and seeds stand for each slot of an exam in a quiz."""

from collections import Counter
from collections.abc import Container
from dataclasses import dataclass, field
from itertools import cycle, islice

from ..exams.exam import Exam, Pick
from ..problems.problem import problem_of
from ..specs.bank import SpecCopy


@dataclass
class QuizPicks:
    picks: list[Pick] = field(default_factory=list)  # all of the first slot's, then the second's, and so on
    notes: list[str] = field(default_factory=list)  # for the instructor


def pick_variants(exam: Exam, variants: int, *, whole_slots: Container[int]) -> QuizPicks:
    """That many picks for each slot. Only a slot that the LMS draws whole can have several problems."""
    chosen = QuizPicks()
    for number, (slot, whole_pool) in enumerate(zip(exam.slots, _separate_pools(exam), strict=True), 1):
        most_problems = variants if number in whole_slots else 1
        pool = whole_pool[:most_problems]
        if slot.drawn:
            chosen.notes.append(_note_on_draw(number, pool))
        shares = Counter(islice(cycle(pool), variants))
        for spec, count in shares.items():
            seeds = _distinct_seeds(exam, number, spec, count)
            if len(seeds) < count:
                chosen.notes.append(
                    f"{number}: {spec.id} gave only {len(seeds)} different variants, so some repeat."
                )
            for seed in islice(cycle(seeds), count):
                chosen.picks.append(Pick(spec, seed, slot.points))
    return chosen


def _note_on_draw(number: int, pool: list[SpecCopy]) -> str:
    names = ", ".join(spec.id for spec in pool)
    if len(pool) > 1:
        return f"{number}: the draw is among {names}."
    return f"{number}: the draw is fixed for everyone as {names}."


def _separate_pools(exam: Exam) -> list[list[SpecCopy]]:
    """The problems for each slot. An LMS draws for each slot apart, so no problem may be in two."""
    pools = [[pick.spec] for pick in exam.picks("export")]
    shuffled = sorted(exam.specs(), key=lambda spec: exam.number("export", spec.id))
    for spec in shuffled:
        if any(spec in pool for pool in pools):
            continue
        takers = [
            pool for pool, slot in zip(pools, exam.slots, strict=True) if slot.drawn and spec in slot.pool
        ]
        if takers:
            smallest = min(takers, key=len)
            smallest.append(spec)
    return pools


def _distinct_seeds(exam: Exam, number: int, spec: SpecCopy, count: int) -> list[int]:
    """Up to `count` seeds whose draws all differ."""
    problem = problem_of(spec)
    seed_by_draw: dict[tuple[str, ...], int] = {}
    for turn in range(5 * count + 20):
        seed = exam.number("export", number, spec.id, turn) % 2**52
        values = tuple(problem.draw(seed).values())
        seed_by_draw.setdefault(values, seed)
        if len(seed_by_draw) == count:
            break
    return list(seed_by_draw.values())
