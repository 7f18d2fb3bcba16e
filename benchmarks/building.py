"""`build` beside the first release, beside pdflatex, and as a class grows. Usage: building.py [release|pdflatex|growth]"""

import sys
import time
from dataclasses import replace
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory
from typing import NamedTuple

from releases import ROOT, Cost, released_tree, run, run_apsides

from apsides.exams.papers.making import PaperPlan, Printing, paper_sheet
from apsides.exams.papers.stamping import CopyOrder, stamped
from apsides.exams.record import read_built_exam
from apsides.parallel import cores
from apsides.rendering.pdf import typst_pdf_of_many
from apsides.rendering.sheet import sheet_text
from apsides.specs.texts.text import Text

PAPERS_ALONE = ("--no-solutions", "--no-verify")
# Six of the eight have a figure.
LONG_EXAM = """
title: Benchmark
seed: a-seed-for-the-benchmark
problems:
  - kepler-orbits/ellipse-from-altitudes
  - kepler-orbits/hohmann-transfer
  - kepler-laws/third-law-for-two-stars
  - kepler-time/comet-active-season
  - scattering/asteroid-near-miss
  - stability/yukawa-circles
  - virial/comet-time-and-angle
  - one-dimension/cart-in-two-valleys
"""


class PrintingCost(NamedTuple):
    """CPU seconds for each student."""

    typst: float
    codes: float


def build(tree: Path | None, exam: Path, students: int, *flags: str, to: Path, watch: bool = False) -> Cost:
    roster = to.with_suffix(".csv")
    rows = [f"{10_000 + number},Student {number}" for number in range(students)]
    roster.write_text("\n".join(["id,name", *rows]))
    return run_apsides(tree, "build", exam, "--roster", roster, *flags, "-o", to, watch=watch)


def midterm_of(tree: Path) -> Path:
    return tree / "examples" / "midterm.yaml"


def compare(work: str, ours: Cost, baseline_name: str, baseline: Cost) -> None:
    print(f"{work}: {ours.seconds:.1f} s; {baseline_name}: {baseline.seconds:.1f} s")
    by_the_clock = baseline.seconds / ours.seconds
    in_cpu_time = baseline.cpu_seconds / ours.cpu_seconds
    print(f"  {by_the_clock:.2f} times as fast, and {in_cpu_time:.2f} in CPU time")


def printing_alone(built_folder: Path, *, solutions: bool, sample: int = 50) -> PrintingCost:
    """What is left of a build if every source is ready made. It is timed on a sample, in this process."""
    built = read_built_exam(built_folder)
    typesetting, stamping = [], []
    for paper in built.papers[: sample + 1]:
        sheet = paper_sheet(PaperPlan.of_printed(built, paper, Printing(solutions=solutions)))
        sheets = [replace(sheet, is_coded=True)]
        if solutions:
            sheets.append(replace(sheet, solutions=True, instructions=Text(), formulas=Text()))
        sources = [sheet_text(each, "typst") for each in sheets]
        start = time.process_time()
        pdfs = [typst_pdf_of_many(source) for source in sources]
        typeset = time.process_time()
        stamped(pdfs[0], CopyOrder(built.id, paper.code, 1, str(paper.owner)), built.items())
        typesetting.append(typeset - start)
        stamping.append(time.process_time() - typeset)
    return PrintingCost(mean(typesetting[1:]), mean(stamping[1:]))  # the first finds the fonts


def report_floor(one_student: Cost, printing: PrintingCost, students: int, baseline: Cost) -> None:
    """As if the other students' numbers, proofs, figures and text cost nothing, and so did the class's files."""
    seconds = one_student.seconds + sum(printing) * (students - 1) / cores()
    print(
        f"  its floor: {one_student.seconds:.1f} s for a class of one, then {printing.typst * 1000:.0f} ms "
        f"of Typst and {printing.codes * 1000:.0f} ms of codes for each student, on {cores()} cores"
    )
    print(f"  which is {seconds:.1f} s, or {baseline.seconds / seconds:.1f} times as fast")


def beside_the_release(folder: Path, students: int = 200) -> None:
    """With solutions and proved keys. Each builds the midterm from its own bank, and only today's has codes."""
    release = released_tree()
    for format in ("pdf", "markdown"):
        flags = ("--format", format)
        released = build(release, midterm_of(release), students, *flags, to=folder / f"released-{format}")
        today = build(None, midterm_of(ROOT), students, *flags, to=folder / f"today-{format}")
        compare(f"build, {students} students, {format}", today, "the release", released)
        one_student = build(None, midterm_of(ROOT), 1, *flags, to=folder / f"one-{format}")
        if format == "pdf":
            printing = printing_alone(folder / "today-pdf", solutions=True)
            report_floor(one_student, printing, students, released)
        else:
            unproved = build(None, midterm_of(ROOT), students, *flags, "--no-verify", to=folder / "unproved")
            print(f"  a class of one: {one_student.seconds:.1f} s; all, unproved: {unproved.seconds:.1f} s")


def beside_pdflatex(folder: Path, students: int = 300) -> None:
    """pdflatex is given the sources ready made, and runs once on each in turn. It stamps no codes."""
    exam = folder / "exam.yaml"
    exam.write_text(LONG_EXAM)
    build(None, exam, students, "--format", "latex", *PAPERS_ALONE, to=folder / "latex")
    sources = sorted((folder / "latex" / "papers").glob("*.tex"))
    runs = [run("pdflatex", "-interaction=batchmode", path.name, cwd=path.parent) for path in sources]
    pdflatex = Cost(sum(cost.seconds for cost in runs), sum(cost.cpu_seconds for cost in runs), megabytes=0)
    coded = build(None, exam, students, *PAPERS_ALONE, to=folder / "coded")
    compare(f"{students} PDF papers with codes", coded, "pdflatex", pdflatex)
    one_student = build(None, exam, 1, *PAPERS_ALONE, to=folder / "one")
    report_floor(one_student, printing_alone(folder / "coded", solutions=False), students, pdflatex)
    plain = build(None, exam, students, *PAPERS_ALONE, "--no-codes", to=folder / "plain")
    compare(f"{students} PDF papers without codes", plain, "pdflatex", pdflatex)


def growth(folder: Path, classes: tuple[int, ...] = (1000, 10_000)) -> None:
    for students in classes:
        cost = build(None, midterm_of(ROOT), students, *PAPERS_ALONE, to=folder / str(students), watch=True)
        print(f"PDF papers for {students:,} students: {cost.seconds:.1f} s and {cost.megabytes:.0f} MB")


if __name__ == "__main__":
    for name, benchmark in {
        "release": beside_the_release,
        "pdflatex": beside_pdflatex,
        "growth": growth,
    }.items():
        if name in (sys.argv[1:] or [name]):
            with TemporaryDirectory() as temporary:
                benchmark(Path(temporary))
