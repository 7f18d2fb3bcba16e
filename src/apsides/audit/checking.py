"""Running the whole audit."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import ApsidesError, Place, SpecError
from ..parallel import Progress, cores, each, silent
from ..problems.assembly import part_specs_of
from ..problems.keys import accepted_mistakes
from ..problems.problem import Problem, problem_of
from ..specs.bank import Bank
from ..specs.givens import Draw
from ..specs.scope import Scope
from .corners import corners, draw_at, seeds_near
from .findings import Finding
from .problem_checks import check_problem
from .variant_checks import check_variant
from .verifying import verify_variant


@dataclass(frozen=True)
class _Task:
    bank: Bank
    path: Path
    seeds: int
    half: str  # seeds, corners or both


def check_files(bank: Bank, paths: Sequence[Path], seeds: int, progress: Progress = silent) -> list[Finding]:
    """The first finding of each kind at each place, in the order of the files."""
    halves = ["both"] if len(paths) >= cores() else ["seeds", "corners"]
    tasks = [_Task(bank, path, seeds, half) for path in paths for half in halves]
    found = (finding for findings in each(_run, tasks, "Checking", progress) for finding in findings)
    return sorted(_first_of_each(found), key=lambda finding: (finding.place.file, finding.place.line))


def _first_of_each(findings: Iterable[Finding]) -> list[Finding]:
    first: dict[tuple[str, Place], Finding] = {}
    for finding in findings:
        if (key := (finding.kind, finding.place)) not in first or first[key].seed is None:
            first[key] = finding
    return list(first.values())


def _run(task: _Task) -> list[Finding]:
    try:
        problem = problem_of(task.bank.copy(task.path, str(task.path)))
    except SpecError as error:
        return [Finding("spec", error.place, error.reason, 0)]
    except ApsidesError as error:
        return [Finding("spec", Place(str(task.path)), str(error).partition(": ")[2], 0)]
    return audit(problem, task.seeds, task.half)


def audit(problem: Problem, seeds: int, half: str = "both") -> list[Finding]:
    seen: set[tuple[str, ...]] = set()
    found: list[Finding] = []
    if half != "corners":
        found = _first_of_each(
            finding for seed in range(seeds) for finding in _check_seed(problem, seed, seen)
        )
    if half != "seeds":
        found += check_problem(problem)
        found += _check_corners(problem, seen, {(finding.kind, finding.place) for finding in found})
    return _first_of_each(found)


def _check_seed(problem: Problem, seed: int, seen: set[tuple[str, ...]]) -> list[Finding]:
    try:
        return _check_draw(problem, problem.draw(seed), seed, seen)
    except SpecError as error:
        return [Finding("no-draw", error.place, error.reason, seed)]


def _check_draw(problem: Problem, numbers: Draw, seed: int, seen: set[tuple[str, ...]]) -> list[Finding]:
    if tuple(numbers.values()) in seen:
        return []
    seen.add(tuple(numbers.values()))
    try:
        variant = problem.variant_of(numbers, seed)
        return [*check_variant(variant), *verify_variant(variant)]
    except SpecError as error:
        return [Finding("no-key", error.place, error.reason, seed)]


def _check_corners(
    problem: Problem, seen: set[tuple[str, ...]], known: set[tuple[str, Place]]
) -> Iterator[Finding]:
    sources = problem.spec.sources
    for corner in corners(sources):
        scope = Scope(problem.spec, draw_at(sources, corner))
        with suppress(SpecError):
            if problem.unmet(scope) or accepted_mistakes(scope, part_specs_of(scope)):
                continue  # no student gets this draw
        for finding in _check_draw(problem, scope.draw, 0, seen):
            if (fault := (finding.kind, finding.place)) not in known:
                known.add(fault)
                nearby = (
                    f for seed in seeds_near(sources, corner, 60) for f in _check_seed(problem, seed, set())
                )
                numbers = ", ".join(
                    f"{s.name} = {next(iter(s.at(at).values()))}"
                    for s, at in zip(sources, corner, strict=True)
                    if s.count > 1
                )
                rare = replace(
                    finding, seed=None, message=f"{finding.message} Few seeds draw this: {numbers}."
                )
                yield next((f for f in nearby if (f.kind, f.place) == fault), rare)
