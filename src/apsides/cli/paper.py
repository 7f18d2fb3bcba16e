"""`spares` and `return`."""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import ApsidesError
from ..wording import counted
from .common import note, progress_bars
from .exams import Built, Output, Replace, Templates


def spares(
    folder: Built,
    copies: Annotated[int, typer.Option(min=0, max=1000, help="So many papers with no name on them.")] = 0,
    extra_sheets: Annotated[int, typer.Option(min=0, max=1000, help="So many empty sheets.")] = 0,
    pdflatex: Annotated[bool, typer.Option("--pdflatex", help="Make the papers with pdflatex.")] = False,
    templates: Templates = None,
) -> None:
    """Make spare copies and extra sheets that can be scanned."""
    from ..exams.papers.spares import add_extra_sheets, add_spare_copies

    if not copies and not extra_sheets:
        raise ApsidesError("Give --copies N, --extra-sheets N, or both.")
    if copies:
        with progress_bars() as progress:
            made = add_spare_copies(folder, copies, templates=templates, pdflatex=pdflatex, progress=progress)
        for message in made.notes:
            note(f"Note: {message}")
        print(f"Wrote {counted(copies, 'spare paper')} to {made.file}.")
    if extra_sheets:
        with progress_bars() as progress:
            made = add_extra_sheets(folder, extra_sheets, templates=templates, progress=progress)
        print(f"Wrote {counted(extra_sheets, 'extra sheet')} to {made.file}.")
    print("Print each file once, double-sided. For more, run this again: photocopies cannot be scanned.")


def give_back(
    folder: Built,
    marks: Annotated[Path, typer.Argument(metavar="MARKS", help="The folder that `grade` wrote.")],
    output: Output,
    solutions: Annotated[
        bool, typer.Option("--solutions", help="Add each student's worked solutions.")
    ] = False,
    replace: Replace = False,
) -> None:
    """Write each student a PDF of their scanned pages, with the marks and comments."""
    from ..exams.scans import giving_back

    with progress_bars() as progress:
        given = giving_back.give_back(
            folder, marks, output, solutions=solutions, replace_files=replace, progress=progress
        )
    for message in given.notes:
        note(f"Note: {message}")
    print(f"Wrote {counted(len(given.files), 'PDF')} to {output}. Give each student only their own.")
