"""Adding late students to a built exam, and leaving every other paper exactly as it was printed.

The bank, the templates or the program may have changed since. So no printed paper is made again,
and a late student sits the problems as the record has them.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ...errors import ApsidesError
from ...parallel import Progress, each
from ...specs.bank import SpecCopy
from ...specs.texts.text import Text
from ...wording import listed
from .. import record
from ..exam import Exam, Pick, original_name
from ..folders import Results
from ..people.directory import Directory, Unidentified
from ..people.names import name_key
from ..record import BuiltExam
from .class_files import KeyLine, formats_in, response_sheets, write_keys, write_papers, write_print_file
from .copies import box_notes, write_layout
from .layout import read_layout
from .making import PaperPlan, Printing, make_paper

_REPRINT = "To print all again, give --replace."


class LatePapers(NamedTuple):
    """The exam once its late students have been added."""

    built: BuiltExam  # with the new papers last
    notes: list[str]


def add_papers(
    exam: Exam, plans: Sequence[PaperPlan], printed: BuiltExam, results: Results, progress: Progress
) -> LatePapers:
    """Make the papers that the folder lacks. `plans` are for the whole of today's roster."""
    _check_same_problems(results.folder, exam, printed)
    codes = {paper.code for paper in printed.papers}
    late = [plan for plan in plans if plan.code not in codes]
    _check_are_new(results.folder, late, printed)
    notes = [*_differences(exam, printed), *_roster_changes(plans, printed)]
    if not late:
        notes.append(
            f"Papers have been added to {results.folder}, so all are taken as handed out. {_REPRINT}"
        )
        return LatePapers(printed, notes)
    printing = late[0].printing
    stored = _StoredProblems(printed)
    late = [replace(plan, settings=printed.settings, picks=stored.in_place_of(plan.picks)) for plan in late]
    layout = read_layout(results.folder)
    if layout is None:
        late = [replace(plan, copies=()) for plan in late]
    results.take_in(record.FILE)
    written = write_papers(late, results, progress)
    built = replace(printed, papers=(*printed.papers, *written.papers))
    formats = tuple(dict.fromkeys((*formats_in(results), *printing.formats)))
    lines = [*_key_lines(printed, progress), *written.key_lines]
    write_keys(built, lines, replace(printing, formats=formats), results)
    if "pdf" in printing.formats:
        write_print_file(built, results, keeps_earlier=True)
    if layout:
        write_layout(results, written.copies, earlier=layout.copies.values())
        notes += box_notes(built, written.copies)
    notes += _renew_response_sheets(built, results)
    return LatePapers(built, [*notes, *written.notes])


def _renew_response_sheets(built: BuiltExam, results: Results) -> list[str]:
    """Write those that are still blank. Return a note on each of the others."""
    notes = []
    for name, data in response_sheets(built).items():
        if results.is_foreign(name):
            notes.append(
                f"{results.folder / name} has been typed in, and was left alone. Add the late students to it."
            )
        else:
            results.add(name, data)
    return notes


class _StoredProblems:
    """The specs and the points that the rest of the class had."""

    def __init__(self, printed: BuiltExam) -> None:
        papers = printed.papers
        self.specs = {question.spec.id: question.spec for paper in papers for question in paper.questions}
        # For each problem, all the points that it has on any paper.
        self.points = [
            {round(paper.questions[at].points, 9) for paper in papers}
            for at in range(len(papers[0].questions))
        ]

    def version_of(self, today: SpecCopy) -> SpecCopy:
        """The exam may since have taken its own copy in place of the problem that the class had."""
        if today.id in self.specs:
            return self.specs[today.id]
        for spec in self.specs.values():
            if original_name(spec.id) == original_name(today.id):
                return spec
        return today

    def in_place_of(self, picks: Sequence[Pick]) -> list[Pick]:
        """A drawn problem that nobody else has comes from today's bank."""
        stored = []
        for pick, class_points in zip(picks, self.points, strict=True):
            spec = self.version_of(pick.spec)
            points = pick.points
            if len(class_points) == 1:
                (points,) = class_points
            stored.append(Pick(spec, pick.seed, points))
        return stored


def _check_same_problems(folder: Path, exam: Exam, printed: BuiltExam) -> None:
    questions = printed.papers[0].questions
    is_same = len(questions) == len(exam.slots) and all(
        slot.drawn or original_name(slot.pool[0].id) == original_name(question.spec.id)
        for slot, question in zip(exam.slots, questions, strict=True)
    )
    if not is_same:
        raise ApsidesError(
            f"{folder} holds papers that would change: the exam file now has other problems. Put it back as it was "
            "to add a late student, choose another folder, or give --replace if they have not been handed out."
        )


def _check_are_new(folder: Path, late: Sequence[PaperPlan], printed: BuiltExam) -> None:
    """Under another column of ids, the whole class would seem to be late."""
    owners = Directory(paper.owner for paper in printed.papers)
    for plan in late:
        try:
            found = owners.identify(plan.owner)
        except Unidentified:
            continue
        if found and name_key(owners.people[found.at].name) == name_key(plan.owner.name):
            raise ApsidesError(
                f"{plan.owner} has a paper in {folder} already, as {owners.people[found.at]}, and it would be lost. "
                "Give them the id that they had, with --id-column if it is in another column; or give --replace."
            )


def _differences(exam: Exam, printed: BuiltExam) -> Iterator[str]:
    """What today's files would change, and so was not taken up."""
    stored = _StoredProblems(printed)
    changed = [spec.id for spec in exam.specs() if spec.to_json() != stored.version_of(spec).to_json()]
    if exam.settings.to_json() != printed.settings.to_json():
        changed.append("the exam's settings")
    for number, (slot, points) in enumerate(zip(exam.slots, stored.points, strict=True), 1):
        if slot.points is not None and round(slot.points, 9) not in points:
            changed.append(f"the points of problem {number}")
    if changed:
        yield (
            f"Changed since the papers were printed: {listed(changed)}. Late students get what the class had. "
            f"To take up a mended key, use `apsides regrade`. {_REPRINT}"
        )


def _roster_changes(plans: Sequence[PaperPlan], printed: BuiltExam) -> Iterator[str]:
    """Notes on students who have left, or whose names have changed."""
    today = {plan.code: plan.owner for plan in plans}
    if gone := [paper.owner for paper in printed.papers if paper.code not in today]:
        yield f"No longer on the roster, but their papers are kept: {listed(gone)}."
    renamed = [
        today[paper.code]
        for paper in printed.papers
        if today.get(paper.code, paper.owner).name != paper.owner.name
    ]
    if renamed:
        yield f"These papers keep the name that they were printed with: {listed(renamed)}."


def _key_lines(printed: BuiltExam, progress: Progress) -> Iterator[KeyLine]:
    """For the compact key. Where today's program would give another answer, the stored one stands."""
    nothing = Printing(formats=(), solutions=False, verify=False)
    plans = [PaperPlan.of_printed(printed, paper, nothing) for paper in printed.papers]
    remade = each(make_paper, plans, "Keys", progress, least=60, chunk=20)
    for paper, made in zip(printed.papers, remade, strict=True):
        answers = dict(made.answers)
        for stored, today in zip(paper.items(), made.paper.items(), strict=True):
            if stored.key.typed != today.key.typed:
                answers[stored.item] = Text((stored.key.typed,))
        yield KeyLine(str(paper.owner), paper.code, list(answers.items()), made.rubrics)
