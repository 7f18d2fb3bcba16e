"""Making one paper: its draws, the proof of its keys, and its documents. This runs in the workers."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ...audit.findings import Finding
from ...errors import ApsidesError
from ...problems.problem import problem_of
from ...problems.variant import Variant
from ...rendering.sheet import LANGUAGES, Candidate, Sheet, SheetProblem, sheet_pdf, sheet_text
from ...specs.bank import SpecCopy
from ...specs.givens import Draw
from ...specs.texts.text import Text
from ..exam import Pick, Settings
from ..folders import file_stem
from ..people.person import Person
from ..record import BuiltExam, Paper, PrintedProblem

FORMATS = ("pdf", "latex", "markdown", "html")

_proved: set[tuple[SpecCopy, tuple[str, ...]]] = set()


@dataclass(frozen=True)
class Printing:
    """What to make of each paper."""

    formats: tuple[str, ...] = ("pdf",)
    papers: bool = True
    solutions: bool = True
    verify: bool = True
    pdflatex: bool = False
    templates: Path | None = None


@dataclass(frozen=True)
class PaperPlan:
    """All that a worker needs to make one paper."""

    settings: Settings
    printing: Printing
    owner: Person
    anonymous: bool
    code: str
    picks: Sequence[Pick]
    draws: Sequence[Draw] = ()  # numbers that are already printed

    @classmethod
    def of_printed(cls, built: BuiltExam, paper: Paper, printing: Printing) -> "PaperPlan":
        """To work a paper out again from its stored specs and numbers."""
        picks = [Pick(question.spec, question.seed, question.points) for question in paper.questions]
        draws = [question.draw for question in paper.questions]
        return cls(built.settings, printing, paper.owner, built.by_version, paper.code, picks, draws)


class WrongKeys(ApsidesError):
    def __init__(self, faults: Sequence[Finding]) -> None:
        super().__init__("\n".join(map(str, faults)))


@dataclass
class Made:
    paper: Paper
    answers: list[tuple[str, Text]]
    files: dict[str, bytes] = field(default_factory=dict)
    faults: list[Finding] = field(default_factory=list)
    unproved: set[str] = field(default_factory=set)


def suffix_of(format: str) -> str:
    return "pdf" if format == "pdf" else LANGUAGES[format][0]


def make_paper(plan: PaperPlan) -> Made:
    settings, printing = plan.settings, plan.printing
    rules = settings.rules(worked=printing.solutions)
    draws = plan.draws or [problem_of(pick.spec).draw(pick.seed) for pick in plan.picks]
    questions, items = [], []
    for pick, draw in zip(plan.picks, draws, strict=True):
        variant = problem_of(pick.spec).variant_of(draw, pick.seed, rules)
        questions.append(PrintedProblem.of(pick.spec, draw, variant, pick.points))
        items.append(SheetProblem(variant, questions[-1].points / variant.points))
    answers = [
        (f"{number}{part.id}", Text((part.answer,)) if part.options else part.printed_answer)
        for number, item in enumerate(items, 1)
        for part in item.variant.parts
    ]
    made = Made(Paper(plan.owner, plan.code, tuple(questions)), answers)
    if printing.verify:
        for question, item in zip(questions, items, strict=True):
            _prove(question, item.variant, made)
    if made.faults:
        return made
    owner = Person() if plan.anonymous else plan.owner
    candidate = Candidate(plan.code, owner.name, owner.id if owner.ids else "")
    sheet = Sheet(items, settings.title, settings.course, *settings.texts(), candidate, False, settings.paper)
    stem = file_stem(plan.owner.id)
    sheets = {f"papers/{stem}": sheet} if printing.papers else {}
    if printing.solutions:
        sheets[f"keys/{stem}-solutions"] = replace(
            sheet, solutions=True, instructions=Text(), formulas=Text()
        )
    for name, each in sheets.items():
        for format in printing.formats:
            made.files[f"{name}.{suffix_of(format)}"] = (
                sheet_pdf(each, printing.templates, pdflatex=printing.pdflatex)
                if format == "pdf"
                else sheet_text(each, format, printing.templates).encode()
            )
    return made


def _prove(question: PrintedProblem, variant: Variant, made: Made) -> None:
    from ...audit.variant_checks import check_keys
    from ...audit.verifying import lacks_second_route

    if (case := (question.spec, tuple(question.draw.values()))) in _proved:
        return
    faults = check_keys(variant)
    made.faults += faults
    if not faults:
        _proved.add(case)
    for part in variant.parts:
        if lacks_second_route(variant.scope, part):
            made.unproved.add(f"{question.spec.id} ({part.id})")
