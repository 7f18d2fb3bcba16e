"""`apsides build`: a folder of papers, keys and the record to grade them by."""

from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from ...errors import ApsidesError
from ...parallel import Progress, silent
from ...rendering.sheet import LANGUAGES
from ...wording import listed
from .. import record
from ..exam import Exam
from ..folders import Results
from ..people.person import Person, canonical
from ..people.roster import Roster
from ..record import REPRINTING, BuiltExam, Paper, read_built_exam
from . import late
from .class_files import KeyLine, key_files, response_sheets, write_papers, write_print_file
from .copies import box_notes, copies_of_version, superseded, write_layout
from .fonts import font_notes
from .layout import LAYOUT_FILE, read_layout
from .making import PaperPlan, Printing
from .spares import is_spares_file
from .stamping import CopyOrder

_CURE = "Choose another folder, or give --replace if they have not been handed out."
# Set in a folder's memory once a late student has been added: its papers are then taken as handed out.
_HANDED_OUT = "handed_out"


@dataclass(frozen=True)
class Build:
    """What one run of `build` did."""

    built: BuiltExam
    written: list[Paper]  # the others were left as they were printed
    notes: list[str]


def build(
    exam: Exam,
    roster: Roster,
    folder: Path,
    printing: Printing,
    *,
    by_version: bool = False,
    copies: int | None = None,
    replace_papers: bool = False,
    links: Mapping[str, str] | None = None,
    progress: Progress = silent,
) -> Build:
    """Makes every paper; or, where the folder has some already and the roster has more, only the new ones.

    `links` are by student id. Each is printed on that student's paper, with its QR code.
    `copies` is how many students will sit unnamed versions. By default each version has one copy.
    """
    if links and by_version:
        raise ApsidesError("Unnamed papers belong to no one, so they cannot carry private links.")
    if copies is not None:
        _check_copies(copies, len(roster.students), printing, by_version)
    own_links = {canonical(id): link for id, link in (links or {}).items()}
    plans = [_plan(exam, student, printing, by_version, own_links) for student in roster.students]
    if len({plan.code for plan in plans}) < len(plans):
        raise ApsidesError("By rare chance two papers have the same version code. Change the exam's seed.")
    with Results(folder, "build", exam.id, replace=replace_papers) as results:
        printed = None if replace_papers else _printed_in(results)
        if printed is None:
            done = _make_all(exam, _with_copies(exam, plans, copies), None, results, progress)
        elif _only_adds(printed, plans, results):
            done = _add_late(exam, _with_copies(exam, plans, copies), printed, results, progress)
        else:
            plans += _plans_for_left_out(exam, printed, roster, plans[0], own_links)
            _check_none_lost(folder, printed, plans)
            done = _make_all(exam, _with_copies(exam, plans, copies), printed, results, progress)
    done.notes.extend(font_notes(exam.settings, [paper.owner for paper in done.written], printing))
    if by_version and printing.has_codes:
        done.notes.extend(_copy_notes(folder, copies))
    if links is not None:
        done.notes.extend(_link_notes(done.written, own_links, printing))
    done.notes.extend(exam.notes)
    if exam.seed_is_guessable:
        done.notes.append(
            "The exam's seed is short enough to guess. `apsides new --exam NAME` writes a strong one."
        )
    return done


def _plan(
    exam: Exam, student: Person, printing: Printing, by_version: bool, links: Mapping[str, str]
) -> PaperPlan:
    id = canonical(student.id)
    return PaperPlan(
        exam.settings, printing, student, by_version, exam.code(id), exam.picks(id), link=links.get(id, "")
    )


def _check_copies(copies: int, versions: int, printing: Printing, by_version: bool) -> None:
    if not by_version:
        raise ApsidesError("--copies goes with --versions. With a roster, each student has one copy.")
    if not printing.has_codes:
        raise ApsidesError("--copies is for PDFs with codes. Without codes, photocopy the versions.")
    if copies < versions:
        raise ApsidesError(f"{versions} versions need at least {versions} copies: --copies counts them all.")


def _copy_notes(folder: Path, wanted: int | None) -> list[str]:
    """Where there may be too few copies of the versions to go round."""
    layout = read_layout(folder)
    if layout is None:
        return []
    if wanted is None:
        return [
            "Each copy has its own codes, so photocopies cannot be scanned. "
            "Ask for a copy for each student (--copies N), or for papers without codes (--no-codes)."
        ]
    made = sum(not copy.is_spare for copy in layout.copies.values())
    if made < wanted:
        return [
            f"There are {made} copies, not {wanted}, since the printed ones stay. `apsides spares` makes more."
        ]
    return []


def _with_copies(exam: Exam, plans: Sequence[PaperPlan], copies: int | None) -> list[PaperPlan]:
    """The plans, each with the coded copies that are to be made of it."""
    if not plans[0].printing.has_codes:
        return list(plans)
    ordered = []
    for place, plan in enumerate(plans):
        if plan.anonymous:
            share = max(copies_of_version(place, len(plans), copies or 0), 1)
            label = f"Version {plan.code}"
            orders = [CopyOrder(exam.id, plan.code, number, label) for number in range(1, share + 1)]
        else:
            orders = [CopyOrder(exam.id, plan.code, 1, str(plan.owner), plan.owner.id)]
        ordered.append(replace(plan, copies=orders))
    return ordered


def _link_notes(papers: Sequence[Paper], links: Mapping[str, str], printing: Printing) -> list[str]:
    """On the papers that were made without a link, though links were asked for."""
    notes = []
    if without := [paper.owner for paper in papers if canonical(paper.owner.id) not in links]:
        notes.append(f"No link was given for {listed(without)}, so none is printed for them.")
    if printing.templates:
        for language in LANGUAGES.values():
            template = printing.templates / f"sheet.{language.suffix}"
            if template.is_file() and b"sheet.link" not in template.read_bytes():
                notes.append(f"{template} prints no link. Copy the lines about `sheet.link` from ours.")
    return notes


def _printed_in(results: Results) -> BuiltExam | None:
    """The exam that the folder holds already, if any."""
    if not (results.folder / record.FILE).exists():
        return None
    printed = read_built_exam(results.folder)
    if printed.id != results.exam:
        raise ApsidesError(f"{results.folder} holds the papers of another exam. {_CURE}")
    return printed


def _only_adds(printed: BuiltExam, plans: Sequence[PaperPlan], results: Results) -> bool:
    """Whether the folder's papers must stay as they are, since students come late or once did."""
    if printed.by_version != plans[0].anonymous or results.memory.get(REPRINTING):
        return False
    codes = {paper.code for paper in printed.papers}
    has_late_students = any(plan.code not in codes for plan in plans)
    return has_late_students or bool(results.memory.get(_HANDED_OUT))


def _add_late(
    exam: Exam, plans: Sequence[PaperPlan], printed: BuiltExam, results: Results, progress: Progress
) -> Build:
    added = late.add_papers(exam, plans, printed, results, progress)
    results.memory[_HANDED_OUT] = True
    results.finish(keep=lambda _: True, last=[LAYOUT_FILE, record.FILE], warning=_HANDED_OUT)
    return Build(added.built, list(added.built.papers[len(printed.papers) :]), added.notes)


def _make_all(
    exam: Exam, plans: Sequence[PaperPlan], printed: BuiltExam | None, results: Results, progress: Progress
) -> Build:
    """Make every paper. `printed` are those that they replace, which must come out the same."""
    printing = plans[0].printing
    written = write_papers(plans, results, progress)
    if printed:
        _check_none_changed(results.folder, printed, written.papers)
    built = BuiltExam(exam.id, exam.settings, plans[0].anonymous, tuple(written.papers))
    _write_class_files(built, written.key_lines, printing, results)
    earlier_layout = read_layout(results.folder) if printed else None
    write_layout(results, written.copies, earlier=superseded(earlier_layout))
    results.memory = {}

    def is_kept(name: str) -> bool:
        return record.is_earlier_record(name) or (earlier_layout is not None and is_spares_file(name))

    results.finish(keep=is_kept, last=[LAYOUT_FILE, record.FILE], warning=REPRINTING)
    return Build(built, written.papers, [*written.notes, *box_notes(built, written.copies)])


def _write_class_files(
    built: BuiltExam, lines: Sequence[KeyLine], printing: Printing, results: Results
) -> None:
    """While the compact key is being typeset, Python is free to make the rest on another core."""
    with ThreadPoolExecutor(max_workers=1) as beside:
        keys = beside.submit(key_files, built, lines, printing)
        if "pdf" in printing.formats:
            write_print_file(built, results)
        sheets = response_sheets(built)
    for name, data in (keys.result() | sheets).items():
        results.add(name, data)


def _plans_for_left_out(
    exam: Exam, printed: BuiltExam, roster: Roster, like: PaperPlan, links: Mapping[str, str]
) -> list[PaperPlan]:
    """A student who has dropped the course since keeps the paper that they may have sat."""
    codes = {paper.code for paper in printed.papers}
    listed = {canonical(student.id) for student in roster.students}
    people = {canonical(person.id): person for person in roster.left_out}
    return [
        replace(like, owner=person, code=exam.code(id), picks=exam.picks(id), link=links.get(id, ""))
        for id, person in people.items()
        if exam.code(id) in codes and id not in listed
    ]


def _check_none_lost(folder: Path, printed: BuiltExam, plans: Sequence[PaperPlan]) -> None:
    codes = {plan.code for plan in plans}
    for paper in printed.papers:
        if paper.code not in codes:
            raise ApsidesError(
                f"{folder} holds papers that would be lost, such as that of {paper.owner}. {_CURE}"
            )


def _check_none_changed(folder: Path, printed: BuiltExam, papers: Sequence[Paper]) -> None:
    """Papers in the folder may have been sat already, so their numbers and keys must stay."""

    def content(paper: Paper) -> list[object]:
        return [(question.draw, question.keys) for question in paper.questions]

    by_code = {paper.code: paper for paper in printed.papers}
    for paper in papers:
        if paper.code in by_code and content(by_code[paper.code]) != content(paper):
            raise ApsidesError(
                f"{folder} holds papers that would change, such as that of {paper.owner}. {_CURE} "
                "To mend a key, use `apsides regrade`."
            )
