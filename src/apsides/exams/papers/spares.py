"""Spare copies and extra sheets for a built exam. Each request gives a new file, and leaves the rest as printed."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import NamedTuple

from ...errors import ApsidesError
from ...parallel import Progress, each, silent
from ...rendering.pdf import typst_pdf
from ...rendering.pdf_editing.joining import double_sided
from ...rendering.sheet import fill_template
from ..folders import Results
from ..record import REPRINTING, BuiltExam, read_built_exam
from .copies import box_notes, paper_file, write_layout
from .layout import LAYOUT_FILE, read_layout
from .making import PaperPlan, Printing, check_keys_as_printed, make_paper
from .stamping import CopyOrder, StampedCopy, stamped

SPARES_FOLDER = "spares"
MOST_AT_ONCE = 1000


class Spares(NamedTuple):
    file: Path  # to print once, double-sided
    notes: list[str]


def add_spare_copies(
    folder: Path,
    copies: int,
    *,
    templates: Path | None = None,
    pdflatex: bool = False,
    progress: Progress = silent,
) -> Spares:
    """Papers with a box for a name. They take the numbers of the class's papers in turn."""
    printing = Printing(solutions=False, verify=False, pdflatex=pdflatex, templates=templates)

    def make(built: BuiltExam, numbers: range) -> Iterable[StampedCopy]:
        plans = []
        for number in numbers:
            paper = built.papers[number % len(built.papers)]
            order = CopyOrder(built.id, paper.code, number, f"Spare, version {paper.code}", is_spare=True)
            plans.append(
                replace(PaperPlan.of_printed(built, paper, printing), anonymous=True, copies=[order])
            )
        printed = {paper.code: paper for paper in built.papers}
        for made in each(make_paper, plans, "Spare copies", progress, least=6):
            check_keys_as_printed(printed[made.paper.code], made.paper)
            if made.why_no_codes:
                raise ApsidesError(f"The spare copies cannot have codes: {made.why_no_codes}.")
            yield StampedCopy(made.copies[0], made.files[paper_file(made.paper)])

    return _add(folder, "copies", copies, make)


def add_extra_sheets(
    folder: Path, sheets: int, *, templates: Path | None = None, progress: Progress = silent
) -> Spares:
    """Empty sheets with a box for a name, for students who run out of room."""

    def make(built: BuiltExam, numbers: range) -> Iterable[StampedCopy]:
        plain = typst_pdf(fill_template("extra-sheet", "typst", templates, exam=built.settings))
        for done, number in enumerate(numbers, 1):
            yield stamped(plain, CopyOrder(built.id, "", number, "Extra sheet", is_spare=True))
            progress("Extra sheets", done, len(numbers))

    return _add(folder, "extra-sheets", sheets, make)


def is_spares_file(name: str) -> bool:
    return name.startswith(f"{SPARES_FOLDER}/")


def _add(
    folder: Path, kind: str, wanted: int, make: Callable[[BuiltExam, range], Iterable[StampedCopy]]
) -> Spares:
    """`make` is given a number for each copy. No earlier copy had it, so none has the same codes."""
    if not 1 <= wanted <= MOST_AT_ONCE:
        raise ApsidesError(f"Ask for 1 to {MOST_AT_ONCE:,} at a time.")
    built = read_built_exam(folder)
    with Results(folder, "build", built.id) as results:
        if results.memory.get(REPRINTING):
            raise ApsidesError(f"{folder}: a build was stopped half way. Run that build again.")
        results.take_in(LAYOUT_FILE)
        layout = read_layout(folder)
        if layout is None:
            raise ApsidesError(f"{folder}: these papers have no codes, so you can simply photocopy one.")
        first = len(layout.copies)
        made = list(make(built, range(first, first + wanted)))
        copies = [stamped_copy.copy for stamped_copy in made]
        name = _unused_name(results, kind)
        results.add(name, double_sided(stamped_copy.pdf for stamped_copy in made))
        write_layout(results, copies, earlier=layout.copies.values())
        # The layout first: a sheet that it does not list must never be there to print.
        results.finish(keep=lambda _: True, last=[LAYOUT_FILE, name])
    return Spares(folder / name, list(box_notes(built, [copy for copy in copies if copy.version])))


def _unused_name(results: Results, kind: str) -> str:
    names = (f"{SPARES_FOLDER}/{kind}-{number}.pdf" for number in count(1))
    return next(name for name in names if not (name in results.before.files or results.latest(name).exists()))
