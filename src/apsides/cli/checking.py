"""`check`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import ApsidesError
from .common import AsJson, Banks, counted, note, print_json, progress_bars

if TYPE_CHECKING:
    from ..specs.bank import Bank


def check(
    paths: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[PATH...]", help="Specs, exams, folders or bank ids. The whole bank by default."
        ),
    ] = None,
    seeds: Annotated[
        int, typer.Option(min=1, help="How many seeds to try, beside the corners of the grids.")
    ] = 40,
    strict: Annotated[bool, typer.Option("--strict", help="Count warnings as faults.")] = False,
    as_json: AsJson = False,
    banks: Banks = None,
) -> None:
    """Audit specs, and prove every key by a second route."""
    from ..audit.checking import check_files
    from ..specs.bank import Bank

    bank = Bank(banks or [])
    files = (
        list(
            dict.fromkeys(
                spec for name in paths for file in _files(bank, name) for spec in _specs(bank, file)
            )
        )
        if paths
        else [*bank.paths().values()]
    )
    with progress_bars() as progress:
        findings = check_files(bank, files, seeds, progress)
    faults = sum(finding.severity == "fault" for finding in findings)
    failed = bool(faults or (strict and findings))
    if as_json:
        print_json(
            {
                "ok": not failed,
                "problems": len(files),
                "findings": [finding.to_json() for finding in findings],
            }
        )
    else:
        for finding in findings:
            print(finding)
    warnings = counted(len(findings) - faults, "warning")
    note(f"Checked {counted(len(files), 'problem')}: {counted(faults, 'fault')}, {warnings}.")
    raise typer.Exit(1 if failed else 0)


def _files(bank: "Bank", name: str) -> list[Path]:
    from ..specs.bank import spec_files

    path = Path(name)
    if path.is_file():
        return [path]
    found = (
        spec_files(path)
        if path.is_dir()
        else [p for id, p in bank.paths().items() if name in (id, id.partition("/")[0])]
    )
    if not found:
        raise ApsidesError(f"{name}: there is no spec, folder of specs or bank problem of that name.")
    return found


def _specs(bank: "Bank", path: Path) -> list[Path]:
    """An exam stands for every problem that it can give."""
    from ..exams.exam import is_exam, read_exam
    from ..specs.yaml_file import load_file

    try:
        if not is_exam(load_file(path)):
            return [path]
    except ApsidesError:
        return [path]  # the audit reports it
    return [Path(spec.file) for spec in read_exam(path, bank, load=False, may_drop=True).specs()]
