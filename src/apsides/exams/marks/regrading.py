"""Taking mended keys and tolerances into a built exam, while its printed numbers stay."""

import re
from dataclasses import replace
from pathlib import Path

from ...errors import ApsidesError
from ...parallel import Progress, each, silent
from ...problems.problem import problem_of
from ...problems.variant import Variant
from ...specs.bank import SpecCopy
from ...specs.givens import Draw
from ..exam import Exam, Pick, Settings
from ..folders import Results
from ..papers.class_files import formats_in, write_keys, write_papers
from ..papers.making import PaperPlan, Printing, WrongKeys, make_paper
from ..record import FILE, BuiltExam, Paper, PrintedProblem, earlier_record, is_earlier_record


def mended(built: BuiltExam, exam: Exam, *, verify: bool = True, progress: Progress = silent) -> BuiltExam:
    """The same papers, with the keys, points and marking rules of today's files."""
    if exam.id != built.id:
        raise ApsidesError("These papers were not built from this exam file: its seed is another.")
    if len(exam.slots) != len(built.papers[0].questions):
        raise ApsidesError(
            "The exam file now has another number of problems than the papers. Put it back as it was."
        )
    settings = replace(built.settings, marking=exam.settings.marking)
    printing = Printing(formats=(), solutions=False, verify=verify)
    plans = []
    for paper in built.papers:
        picks = [_pick(exam, at, question) for at, question in enumerate(paper.questions)]
        draws = [
            kept_draw(old.draw, new.spec, new.seed) for old, new in zip(paper.questions, picks, strict=True)
        ]
        plans.append(PaperPlan(settings, printing, paper.owner, built.by_version, paper.code, picks, draws))
    papers = []
    for made in each(make_paper, plans, "Keys", progress, least=20, chunk=5):
        if made.faults:
            raise WrongKeys(made.faults)
        papers.append(made.paper)
    for old, new in zip(built.papers, papers, strict=True):
        _check_same_question(settings, old, new)
    return replace(built, settings=settings, papers=tuple(papers))


def _pick(exam: Exam, at: int, question: PrintedProblem) -> Pick:
    slot = exam.slots[at]
    spec: SpecCopy | None = next((spec for spec in slot.pool if spec.id == question.spec.id), None)
    if spec is None and not slot.drawn:
        raise ApsidesError(
            f"Problem {at + 1} was {question.spec.id}, but the exam file now has {slot.pool[0].id} there."
        )
    return Pick(spec or question.spec, question.seed, slot.points)


def kept_draw(printed: Draw, spec: SpecCopy, seed: int) -> Draw:
    """A given that was added since has no printed value to keep."""
    return {name: printed.get(name, text) for name, text in problem_of(spec).draw(seed).items()}


def prints_alike(before: Variant, after: Variant) -> bool:
    """In its numbers, parts and options. With other text at its letter, an option is not the one that was chosen."""

    def printed(variant: Variant) -> list[object]:
        texts = [variant.statement, *(text for part in variant.parts for text in (part.ask, *part.options))]
        numbers = [number for text in texts for number in re.findall(r"\d+(?:\.\d+)?", text.plain)]
        return [numbers, [(part.id, [option.plain for option in part.options]) for part in variant.parts]]

    return printed(before) == printed(after)


def _check_same_question(settings: Settings, old: Paper, new: Paper) -> None:
    rules = settings.rules(worked=False)
    for before, after in zip(old.questions, new.questions, strict=True):
        if before.spec.to_json() != after.spec.to_json() and not prints_alike(
            before.variant(rules), after.variant(rules)
        ):
            raise ApsidesError(
                f"{after.spec.file} would now print other numbers, parts or options than the paper of {old.owner} has. "
                "Mend only keys, tolerances and credit, or decide the marks in overrides.csv."
            )


def write_mended(
    built: BuiltExam, results: Results, templates: Path | None, progress: Progress = silent
) -> None:
    """New keys and solutions in the formats that the folder has. The record that they replace is kept."""
    has_solutions = any("-solutions." in name for name in results.before.files)
    printing = Printing(
        formats_in(results), papers=False, solutions=has_solutions, verify=False, templates=templates
    )
    earlier = sum(map(is_earlier_record, results.before.files))
    results.take_in(FILE)
    results.add(earlier_record(earlier + 1), (results.folder / FILE).read_bytes())
    plans = [PaperPlan.of_printed(built, paper, printing) for paper in built.papers]
    written = write_papers(plans, results, progress)
    write_keys(replace(built, papers=tuple(written.papers)), written.key_lines, printing, results)
