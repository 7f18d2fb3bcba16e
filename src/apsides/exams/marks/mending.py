"""Taking mended keys and tolerances into a built exam, while its printed numbers stay."""

from dataclasses import replace
from pathlib import Path

from ...errors import ApsidesError
from ...parallel import Progress, each, silent
from ..exam import Exam, Pick, Settings, original_name
from ..folders import Results
from ..papers.class_files import formats_in, write_keys, write_papers
from ..papers.making import PaperPlan, Printing, WrongKeys, make_paper
from ..record import FILE, BuiltExam, Paper, PrintedProblem, earlier_record, is_earlier_record
from .regrading import kept_draw, prints_alike


def mended(built: BuiltExam, exam: Exam, *, verify: bool = True, progress: Progress = silent) -> BuiltExam:
    """The same papers, with the keys, points and marking rules of today's files."""
    _check_same_exam(built, exam)
    settings = replace(built.settings, marking=exam.settings.marking, round_points=exam.settings.round_points)
    printing = Printing(formats=(), solutions=False, verify=verify)
    plans = []
    for paper in built.papers:
        problems = [_as_set_today(exam, number, printed) for number, printed in enumerate(paper.questions, 1)]
        draws = [
            kept_draw(printed.draw, problem.spec, problem.seed)
            for printed, problem in zip(paper.questions, problems, strict=True)
        ]
        plans.append(
            PaperPlan(settings, printing, paper.owner, built.by_version, paper.code, problems, draws)
        )
    papers = []
    for made in each(make_paper, plans, "Keys", progress, least=20, chunk=5):
        if made.faults:
            raise WrongKeys(made.faults)
        papers.append(made.paper)
    for old, new in zip(built.papers, papers, strict=True):
        _check_same_questions(settings, old, new)
    return replace(built, settings=settings, papers=tuple(papers))


def _check_same_exam(built: BuiltExam, exam: Exam) -> None:
    if exam.id != built.id:
        raise ApsidesError("These papers were not built from this exam file: its seed is another.")
    if len(exam.slots) != len(built.papers[0].questions):
        raise ApsidesError(
            "The exam file now has another number of problems than the papers. Put it back as it was."
        )


def _as_set_today(exam: Exam, number: int, printed: PrintedProblem) -> Pick:
    """A printed problem with today's spec and points. One that has left its draw keeps its printed spec."""
    slot = exam.slots[number - 1]
    for spec in slot.pool:
        if spec.id == printed.spec.id:
            return Pick(spec, printed.seed, slot.points)
    if not slot.drawn:
        if original_name(slot.pool[0].id) == original_name(printed.spec.id):
            return Pick(slot.pool[0], printed.seed, slot.points)
        raise ApsidesError(
            f"Problem {number} was {printed.spec.id}, but the exam file now has {slot.pool[0].id} there."
        )
    return Pick(printed.spec, printed.seed, slot.points)


def _check_same_questions(settings: Settings, old: Paper, new: Paper) -> None:
    """Refuse a mended spec that would ask the student something else."""
    rules = settings.rules(worked=False)
    for before, after in zip(old.questions, new.questions, strict=True):
        is_edited = before.spec.to_json() != after.spec.to_json()
        if is_edited and not prints_alike(before.variant(rules), after.variant(rules)):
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
    earlier_records = [name for name in results.before.files if is_earlier_record(name)]
    results.take_in(FILE)
    results.add(earlier_record(len(earlier_records) + 1), (results.folder / FILE).read_bytes())
    plans = [PaperPlan.of_printed(built, paper, printing) for paper in built.papers]
    written = write_papers(plans, results, progress)
    write_keys(replace(built, papers=tuple(written.papers)), written.key_lines, printing, results)
