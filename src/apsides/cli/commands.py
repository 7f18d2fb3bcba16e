"""Every command, as Typer reads it."""

from typing import Annotated

import typer

from . import (
    accounts,
    backups,
    checking,
    exams,
    exporting,
    lti,
    marking,
    paper,
    practising,
    problems,
    scanning,
    serving,
    solving,
    theory,
)
from .typer_app import TyperApp

app = TyperApp(
    help="Generate and mark problems in central-force mechanics.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
# In the order that --help lists them.
app.command("list")(problems.list_problems)
app.command()(problems.generate)
app.command()(theory.theory)
app.command()(marking.answer)
app.command()(marking.compare)
app.command()(solving.solve)
app.command()(checking.check)
app.command()(problems.new)
app.command(cls=exams.NoRepeatedOptions)(exams.build)
app.command(cls=exams.NoRepeatedOptions)(paper.spares)
app.command()(scanning.scan)
app.command(cls=exams.NoRepeatedOptions)(exams.grade)
app.command(cls=exams.NoRepeatedOptions)(exams.regrade)
app.command("return", cls=exams.NoRepeatedOptions)(paper.give_back)
app.command()(exporting.export)
app.command()(practising.practice)
app.command()(serving.serve)
app.command()(backups.backup)
app.command()(backups.restore)
app.add_typer(accounts.app, name="accounts")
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
    """Declare the options that come before any command."""
