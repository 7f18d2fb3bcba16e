"""The `apsides` command. Each module imports what it needs only when its command runs."""

import io
import os
import signal
import sys
from typing import Annotated

import typer

from ..errors import ApsidesError
from . import checking, exams, exporting, lti, marking, practising, problems, serving, solving

app = typer.Typer(
    help="Generate and mark problems in central-force mechanics.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command("list")(problems.list_problems)
app.command()(problems.generate)
app.command()(marking.answer)
app.command()(marking.compare)
app.command()(solving.solve)
app.command()(checking.check)
app.command()(problems.new)
app.command(cls=exams.NoRepeatedOptions)(exams.build)
app.command(cls=exams.NoRepeatedOptions)(exams.grade)
app.command(cls=exams.NoRepeatedOptions)(exams.regrade)
app.command()(exporting.export)
app.command()(practising.practice)
app.command()(serving.serve)
app.add_typer(lti.app, name="lti")
app.command()(problems.schema)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"apsides {version('apsides')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version.", callback=_show_version)
    ] = False,
) -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # As an exception, so that half-made results are cleared away.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        app(prog_name="apsides")
    except ApsidesError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    except Exception as error:
        if os.environ.get("APSIDES_DEBUG"):
            raise
        print(
            f"This is a bug in apsides, not in your input ({type(error).__name__}: {error}).\n"
            "Set APSIDES_DEBUG=1 for the details, and please report it.",
            file=sys.stderr,
        )
        sys.exit(70)
