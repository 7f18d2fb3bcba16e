"""An exam as a fixed set of variants, ready for any format."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import cycle, islice

from ..audit.findings import Finding
from ..audit.variant_checks import check_keys
from ..errors import ApsidesError
from ..exams.exam import Exam, Pick, Settings
from ..exams.papers.making import WrongKeys
from ..parallel import Progress, each, silent
from ..problems.problem import problem_of
from ..specs.bank import SpecCopy
from ..specs.figures import Figure
from ..specs.texts.text import Text
from .boxes import Box, ChoiceBox, NumberBox, boxes_for, in_quiz

Piece = Text | Figure | None


@dataclass(frozen=True)
class AskedPart:
    label: str
    ask: Text
    figure: Figure | None
    points: float
    boxes: list[Box]  # none, if it is left out
    solution: list[Piece]
    changes: list[str]


@dataclass(frozen=True)
class QuizQuestion:
    """One variant."""

    problem: str
    title: str
    statement: list[Piece]
    parts: list[AskedPart]


@dataclass(frozen=True)
class QuizItem:
    """One box with all that is needed to answer it, for an LMS that draws each question apart."""

    name: str
    stem: list[Piece]
    box: Box
    solution: list[Piece]


@dataclass(frozen=True)
class Group:
    """Items of which a student gets one."""

    name: str
    title: str
    points: float
    items: list[QuizItem]


@dataclass
class Quiz:
    id: str
    settings: Settings
    problems: list[list[QuizQuestion]]
    notes: list[str] = field(default_factory=list)

    def groups(self) -> list[Group]:
        groups: dict[str, Group] = {}
        for number, questions in enumerate(self.problems, 1):
            for variant, question in enumerate(questions, 1):
                for at, part in enumerate(question.parts):
                    for place, box in enumerate(part.boxes, 1):
                        name = f"{number}{part.label}" + f"-{place}" * (len(part.boxes) > 1)
                        group = groups.setdefault(
                            name, Group(name, question.title, part.points / len(part.boxes), [])
                        )
                        group.items.append(
                            QuizItem(
                                f"{name}, variant {variant}", [*_stem(question, at, box)], box, part.solution
                            )
                        )
        return sorted(groups.values(), key=lambda group: (int(group.name.partition("-")[0][:-1]), group.name))


def _stem(question: QuizQuestion, at: int, box: Box) -> Iterator[Piece]:
    """Earlier parts may hold data and definitions, so they are shown too."""
    yield from question.statement
    if at:
        yield Text(("*For context only; these numbers may differ from those in your other questions:*",))
        for part in question.parts[:at]:
            yield from (Text((f"({part.label}) ",)) + part.ask, part.figure)
    part = question.parts[at]
    yield from (Text(("**Answer this:** " if at else "",)) + part.ask, part.figure)
    yield box.prompt if isinstance(box, NumberBox) else None


def quiz_of(
    exam: Exam, variants: int, *, whole_problems: bool, verify: bool = True, progress: Progress = silent
) -> Quiz:
    quiz, tasks = Quiz(exam.id, exam.settings, []), []
    for number, (slot, pool) in enumerate(zip(exam.slots, _separate_pools(exam), strict=True), 1):
        pool = pool[: variants if whole_problems else 1]
        if slot.drawn:
            names = ", ".join(spec.id for spec in pool)
            quiz.notes.append(
                f"{number}: the draw is {'among' if len(pool) > 1 else 'fixed for everyone as'} {names}."
            )
        for spec, count in Counter(islice(cycle(pool), variants)).items():
            seeds = _distinct_seeds(exam, number, spec, count)
            if len(seeds) < count:
                quiz.notes.append(
                    f"{number}: {spec.id} gave only {len(seeds)} different variants, so some repeat."
                )
            tasks += [
                (exam.settings, Pick(spec, seed, slot.points), verify) for seed in islice(cycle(seeds), count)
            ]
    questions = []
    for made in each(_question, tasks, "Variants", progress, least=40, chunk=5):
        if isinstance(made, list):
            raise WrongKeys(made)
        questions.append(made)
    quiz.problems = [questions[at : at + variants] for at in range(0, len(questions), variants)]
    if not any(part.boxes for question in questions for part in question.parts):
        raise ApsidesError("No part of this exam can be marked by an LMS. Use LTI instead.")
    quiz.notes += _changes(quiz)
    quiz.notes.append("The LMS reads no units, and carries no error forward. Hints are left out.")
    quiz.notes.append("These variants are not those of `build`, so `grade` cannot mark answers to them.")
    return quiz


def _separate_pools(exam: Exam) -> list[list[SpecCopy]]:
    """An LMS draws for each slot apart, so no problem may be in two."""
    pools = [[pick.spec] for pick in exam.picks("export")]
    for spec in sorted(exam.specs(), key=lambda spec: exam.number("export", spec.id)):
        takers = [
            own for own, slot in zip(pools, exam.slots, strict=True) if slot.drawn and spec in slot.pool
        ]
        if takers and not any(spec in own for own in pools):
            min(takers, key=len).append(spec)
    return pools


def _distinct_seeds(exam: Exam, number: int, spec: SpecCopy, count: int) -> list[int]:
    found: dict[tuple[str, ...], int] = {}
    for turn in range(5 * count + 20):
        seed = exam.number("export", number, spec.id, turn) % 2**52
        found.setdefault(tuple(problem_of(spec).draw(seed).values()), seed)
        if len(found) == count:
            break
    return list(found.values())


def _question(task: tuple[Settings, Pick, bool]) -> QuizQuestion | list[Finding]:
    settings, pick, verify = task
    problem = problem_of(pick.spec)
    variant = problem.variant_of(problem.draw(pick.seed), pick.seed, settings.rules())
    if verify and (faults := check_keys(variant)):
        return faults
    parts = []
    for part in variant.parts:
        boxes = boxes_for(variant, part)
        changes = [
            f"is asked in units of 1e{box.power}" for box in boxes if isinstance(box, NumberBox) and box.power
        ]
        if in_quiz(part) is None:
            changes.append(f"is left out, with its points: an LMS cannot mark this {part.type}")
        elif not boxes:
            changes.append("is left out, with its points: too few wrong options could be made for it")
        elif isinstance(boxes[0], ChoiceBox) and not part.options:
            changes.append(f"became a multiple choice, since the LMS cannot mark this {part.type}")
        elif len(boxes) > 1:
            changes.append(f"became {len(boxes)} numbers, which share its points")
        if part.spec.written.figures:
            changes.append("is not marked on its count of figures")
        solution = [
            part.solution,
            part.solution_figure,
            Text(("**Answer:** ",)) + _without_letters(part.printed_answer, boxes),
        ]
        points = part.points * (pick.points or variant.points) / variant.points
        parts.append(AskedPart(part.id, part.ask, part.figure, points, boxes, solution, changes))
    return QuizQuestion(pick.spec.id, variant.title, [variant.statement, variant.figure], parts)


def _without_letters(printed: Text, boxes: list[Box]) -> Text:
    """The LMS labels options in its own way."""
    if not boxes or not isinstance(boxes[0], ChoiceBox):
        return printed
    first, *rest = (option.text for option in boxes[0].options if option.right)
    return sum((Text((" · ",)) + text for text in rest), first)


def _changes(quiz: Quiz) -> Iterator[str]:
    for number, questions in enumerate(quiz.problems, 1):
        totals, counts = (
            Counter(question.problem for question in questions),
            defaultdict[tuple[str, str, str], int](int),
        )
        for question in questions:
            for part in question.parts:
                for change in dict.fromkeys(part.changes):
                    counts[question.problem, part.label, change] += 1
        for (problem, label, change), count in sorted(counts.items()):
            some = f" (in {count} of {totals[problem]} variants)" * (count < totals[problem])
            yield f"{number}{label} ({problem}) {change}{some}."
