"""Options and output that several commands share."""

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from time import monotonic
from typing import Annotated, Any

from ..errors import ApsidesError
from ..parallel import Progress, silent
from ..wording import counted as counted
from .parameters import Argument, Option

_SECONDS_BETWEEN_REDRAWS = 0.1

ProblemName = Annotated[str, Argument(metavar="PROBLEM", help="A bank id, or a spec file.")]
Banks = Annotated[
    list[Path] | None,
    Option("--bank", metavar="DIR", envvar="APSIDES_BANK", help="A folder of your own problems. Repeatable."),
]
Notation = Annotated[
    str,
    Option(envvar="APSIDES_NOTATION", help='Your course\'s letters, from "alpha, mu, l or L, epsilon, phi".'),
]
DatabasePlace = Annotated[
    str | None,
    Option(
        "--database",
        envvar="APSIDES_DATABASE",
        metavar="FILE|URL",
        help="An SQLite file or a postgresql:// URL. By default, a file in your data folder.",
    ),
]
Topic = Annotated[str | None, Option(help="Only this topic.")]
Level = Annotated[int | None, Option(min=1, max=3, help="1 first-year, 2 upper-level, 3 qualifying.")]
AsJson = Annotated[bool, Option("--json", help="Write JSON.")]
AsLines = Annotated[bool, Option("--jsonl", help="Read JSON lines on standard input, and answer each.")]


def note(message: str) -> None:
    """Tell the user something on standard error, apart from the command's results."""
    print(message, file=sys.stderr)


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2, ensure_ascii=False))


def answer_lines(
    answer: Callable[[dict[str, Any]], dict[str, Any]], read_json: Callable[[str], Any] = json.loads
) -> None:
    """Answer each JSON line on standard input as it comes. A bad line gets an error line, and the rest go on."""
    for number, line in enumerate(sys.stdin.buffer, 1):
        if not line.strip():
            continue
        try:
            reply = answer(_json_object(line, read_json))
        except ApsidesError as error:
            reply = {"error": str(error), "line": number}
        print(json.dumps(reply), flush=True)


def _json_object(line: bytes, read_json: Callable[[str], Any]) -> dict[str, Any]:
    try:
        data = read_json(line.decode("utf-8-sig"))
    except (ValueError, RecursionError) as error:
        raise ApsidesError(f"This line is not JSON in UTF-8: {error}") from None
    if not isinstance(data, dict):
        raise ApsidesError("Each line must be a JSON object.")
    return data


@contextmanager
def progress_bars() -> Iterator[Progress]:
    """Show a bar for each stage, on standard error, if that is a terminal."""
    if not sys.stderr.isatty():
        yield silent  # and Rich is not imported
        return

    from rich import progress
    from rich.console import Console

    columns = (
        "{task.description}",
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
    )
    console = Console(stderr=True)
    # With a thread to redraw the bars, workers could not be forked.
    bars = progress.Progress(
        *columns, console=console, transient=True, auto_refresh=False, disable=not console.is_terminal
    )
    last_drawn = 0.0
    bar_of_stage: dict[str, progress.TaskID] = {}

    def report(stage: str, done: int, total: int) -> None:
        nonlocal last_drawn
        if stage not in bar_of_stage:
            bar_of_stage[stage] = bars.add_task(stage, total=total)
        bars.update(bar_of_stage[stage], completed=done)
        if done == total or monotonic() > last_drawn + _SECONDS_BETWEEN_REDRAWS:
            bars.refresh()
            last_drawn = monotonic()

    with bars:
        yield report
