"""`scan`."""

import getpass
import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import ApsidesError
from ..wording import listed, quoted
from .common import AsJson, counted, note, print_json, progress_bars

if TYPE_CHECKING:
    from ..exams.scans.pile import ScannedPile

# How the value of each repair's option is written, and its pattern.
_FORMS = {
    "--place": ("PAGE=COPY:NUMBER[:TURN]", r"([^=]+)=(\w+):(\d{1,3})(?::(-?\d{1,3}))?"),
    "--attach": ("PAGE=STUDENT", r"([^=]+)=(.+)"),
    "--name": ("COPY=ID[,NAME]", r"(\w+)=([^,]*)(?:,(.*))?"),
}


def _option(flag: str, help: str) -> Any:
    form = _FORMS[flag][0] if flag in _FORMS else "PAGE"
    return typer.Option(flag, metavar=form, help=f"{help} Repeatable.")


def scan(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that `build` wrote.")],
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="[FILE]...", help="PDF, TIFF, PNG or JPEG files.")
    ] = None,
    as_json: AsJson = False,
    place: Annotated[
        list[str] | None, _option("--place", "Say which page a scan is, and its clockwise turn in degrees.")
    ] = None,
    attach: Annotated[
        list[str] | None, _option("--attach", "Add a loose sheet to a student's paper.")
    ] = None,
    prefer: Annotated[list[str] | None, _option("--prefer", "Use this one of two scans of a page.")] = None,
    discard: Annotated[list[str] | None, _option("--discard", "Set a page aside.")] = None,
    name: Annotated[list[str] | None, _option("--name", "Say whose a copy or an extra sheet is.")] = None,
    undo: Annotated[
        list[int] | None, typer.Option(metavar="NUMBER", help="Take a repair back. Repeatable.")
    ] = None,
    repairs: Annotated[bool, typer.Option("--repairs", help="List the repairs, with their numbers.")] = False,
    by: Annotated[str, typer.Option(help="Who makes these repairs. By default, your login name.")] = "",
) -> None:
    """Take in scanned pages, and show what is missing or needs repair."""
    from ..exams.scans.pile import ScannedPile
    from ..exams.scans.report import pile_json, pile_lines, repair_line

    placings = _pieces("--place", place)
    attachings = _pieces("--attach", attach)
    namings = _pieces("--name", name)
    by = by or _login_name()
    pile = ScannedPile(folder)
    _take_in(pile, files or [])

    def tell(number: int) -> None:
        note(repair_line(number, pile.repairs()[number]))

    for number in undo or []:
        pile.undo(number, by)
        note(f"Repair {number} is undone.")
    for page_id in discard or []:
        tell(pile.discard(page_id, by))
    for page_id, copy, page, turn in placings:
        tell(pile.place(page_id, copy, int(page), by, int(turn or 0)))
    for page_id in prefer or []:
        tell(pile.prefer(page_id, by))
    for copy, student, their_name in namings:
        tell(pile.name_copy(copy, student, their_name, by))
    for page_id, student in attachings:
        tell(pile.attach(page_id, student, by))
    if repairs:
        for number in pile.repairs():
            tell(number)
    if not as_json:
        print("\n".join(pile_lines(pile)))
        return
    print_json(pile_json(pile))
    if unlocated := sum(entry.is_placed for entry in pile.queue()):
        note(
            f"The boxes of {counted(unlocated, 'placed page')} were not found. Leave out --json to see which."
        )


def _take_in(pile: "ScannedPile", files: list[Path]) -> None:
    with progress_bars() as progress:
        report = pile.take_in(files, progress)
    if report.known_files:
        note(f"Taken in before: {listed(report.known_files)}.")
    if report.pages:
        note(f"Read {counted(len(report.pages), 'page')}.")


def _pieces(flag: str, values: list[str] | None) -> list[tuple[str, ...]]:
    form, pattern = _FORMS[flag]
    pieces = []
    for value in values or []:
        found = re.fullmatch(pattern, value.strip())
        if not found:
            raise ApsidesError(f"{flag} takes {form}, and {quoted(value)} is not of that form.")
        pieces.append(found.groups(""))
    return pieces


def _login_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError):  # a container may have no user
        return "the command line"
