"""The files of a built exam: each student's own, and those about the whole class."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import NamedTuple

from ...parallel import Progress, each
from ...rendering.pdf import latex_pdf, typst_pdf_of_many
from ...rendering.pdf_editing.joining import double_sided
from ...rendering.sheet import fill_template
from ...specs.texts.text import Text
from ...spreadsheets.cells import Cell, guarded, number_text
from ...spreadsheets.delimited import csv_bytes
from ...wording import listed
from .. import record
from ..folders import Results
from ..record import BuiltExam, Paper
from .copies import paper_file
from .layout import PrintedCopy
from .making import FORMATS, MadePaper, PaperPlan, Printing, WrongKeys, make_paper, suffix_of, with_theory

RESPONSE_SHEETS = ("response-sheet.csv", "response-sheet.xlsx")
MARK_SHEETS = ("mark-sheet.csv", "mark-sheet.xlsx")
PRINT_FILE = "print.pdf"
_BLANK_ROWS = 200  # in the response sheet for unnamed papers


@dataclass(frozen=True)
class KeyLine:
    """One paper's entry in the compact key."""

    name: str
    code: str
    answers: list[tuple[str, Text]]
    rubrics: dict[str, Text]  # by item


class KeyRubric(NamedTuple):
    """A rubric at the end of the compact key."""

    heading: str
    text: Text


class WrittenPapers(NamedTuple):
    papers: list[Paper]
    key_lines: list[KeyLine]
    notes: list[str]
    copies: list[PrintedCopy]


def write_papers(plans: Sequence[PaperPlan], results: Results, progress: Progress) -> WrittenPapers:
    """Each student's paper and solutions."""
    written = WrittenPapers(papers=[], key_lines=[], notes=[], copies=[])
    without_codes: list[MadePaper] = []
    unproved: set[str] = set()
    for made in each(
        make_paper, with_theory(plans), "Papers", progress, least=6, chunk=1 + len(plans) // 100
    ):
        if made.faults:
            raise WrongKeys(made.faults)
        for name, data in made.files.items():
            results.add(name, data)
        written.papers.append(made.paper)
        written.key_lines.append(KeyLine(str(made.paper.owner), made.paper.code, made.answers, made.rubrics))
        written.copies.extend(made.copies)
        unproved |= made.unproved
        if made.why_no_codes:
            without_codes.append(replace(made, files={}))
    if without_codes:
        owners = listed([made.paper.owner for made in without_codes])
        reason = without_codes[0].why_no_codes
        written.notes.append(f"The papers of {owners} have no codes, and cannot be scanned: {reason}.")
    if unproved:
        written.notes.append(
            f"These keys have no `verify`, so only one route gives them: {', '.join(sorted(unproved))}."
        )
    return written


def write_keys(built: BuiltExam, lines: Sequence[KeyLine], printing: Printing, results: Results) -> None:
    for name, data in key_files(built, lines, printing).items():
        results.add(name, data)


def key_files(built: BuiltExam, lines: Sequence[KeyLine], printing: Printing) -> dict[str, bytes]:
    """By name, the compact key in each format, `key.csv`, and the record to grade by."""
    files = {}
    for format in printing.formats:
        files[_compact_key_name(format)] = _compact_key(built, lines, format, printing)
    files["key.csv"] = csv_bytes(_key_rows(built))
    files[record.FILE] = built.to_bytes()
    return files


def formats_in(results: Results) -> tuple[str, ...]:
    """Those in which the folder was built."""
    return tuple(format for format in FORMATS if _compact_key_name(format) in results.before.files)


def _compact_key_name(format: str) -> str:
    return f"keys/answer-key.{suffix_of(format)}"


def _compact_key(built: BuiltExam, lines: Sequence[KeyLine], format: str, printing: Printing) -> bytes:
    def source(language: str) -> str:
        return fill_template(
            "key", language, printing.templates, exam=built.settings, lines=lines, rubrics=_rubrics(lines)
        )

    if format != "pdf":
        return source(format).encode()
    if printing.pdflatex:
        return latex_pdf(source("latex"))
    return typst_pdf_of_many(source("typst"))  # a long key takes a quarter less memory this way


def _rubrics(lines: Sequence[KeyLine]) -> list[KeyRubric]:
    """Each rubric once. One that differs between papers names the versions that it is for."""
    versions: dict[str, dict[Text, list[str]]] = {}
    for line in lines:
        for item, text in line.rubrics.items():
            versions.setdefault(item, {}).setdefault(text, []).append(line.code)
    rubrics = []
    for item, versions_by_text in versions.items():
        for text, codes in versions_by_text.items():
            heading = item
            if len(codes) < len(lines):
                heading += f", in version {', '.join(codes)}"
            rubrics.append(KeyRubric(heading, text))
    return rubrics


def _key_rows(built: BuiltExam) -> Iterator[Sequence[Cell]]:
    """The rows of `key.csv`."""
    yield "student", "version", "item", "answer", "points"
    for paper in built.papers:
        for item, _, key in paper.items():
            # A space also stops a formula, and leaves an answer that any grader reads.
            yield paper.owner.id, paper.code, item, guarded(key.typed, " "), key.points


def write_print_file(built: BuiltExam, results: Results, *, keeps_earlier: bool = False) -> None:
    """All the papers that the folder has as PDF, in one file. Versions take turns, so neighbours differ."""
    paths = []
    for copy_number in count(1):
        names = [paper_file(paper, copy_number) for paper in built.papers]
        if not keeps_earlier:
            names = [name for name in names if name in results.made]
        found = [path for path in map(results.latest, names) if path.is_file()]
        if not found or (copy_number > 1 and not built.by_version):
            break
        paths += found
    results.add(PRINT_FILE, double_sided(path.read_bytes() for path in paths))


def response_sheets(built: BuiltExam) -> dict[str, bytes]:
    """By name, the blank tables for typing in answers, and for typing in points."""
    for_answers = _blank_sheets(built, built.items(), RESPONSE_SHEETS)
    for_points = _blank_sheets(built, _headings_with_points(built), MARK_SHEETS)
    return for_answers | for_points


def _headings_with_points(built: BuiltExam) -> list[str]:
    """Where problems are drawn, an item may be worth more on one paper than on another."""
    worths: dict[str, set[str]] = {item: set() for item in built.items()}
    for paper in built.papers:
        for item, _, key in paper.items():
            worths[item].add(number_text(round(key.points, 2)))
    headings = []
    for item, found in worths.items():
        scale = f"out of {min(found)}" if len(found) == 1 else "points"
        headings.append(f"{item} ({scale})")
    return headings


def _blank_sheets(built: BuiltExam, headings: Sequence[str], names: tuple[str, str]) -> dict[str, bytes]:
    """A row for each student, as CSV and as a workbook."""
    from ...spreadsheets.workbooks import workbook_bytes

    rows = [["student", "name", "version", *headings]]
    if built.by_version:
        rows += [[""] * len(rows[0])] * _BLANK_ROWS
    else:
        blanks = [""] * len(headings)
        rows += [[paper.owner.id, paper.owner.name, paper.code, *blanks] for paper in built.papers]
    csv_name, workbook_name = names
    filled_rows = [row for row in rows if any(row)]
    return {csv_name: csv_bytes(filled_rows, encoding="utf-8-sig"), workbook_name: workbook_bytes(rows)}
