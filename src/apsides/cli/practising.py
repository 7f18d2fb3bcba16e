"""`practice`: self-testing in the terminal."""

import shutil
import textwrap
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from secrets import token_hex
from string import ascii_uppercase
from typing import TYPE_CHECKING, Annotated

import typer

from .common import Banks, DatabasePlace, Notation, counted
from .marking import describe

if TYPE_CHECKING:
    from ..problems.part import Part
    from ..server.attempts import Attempt
    from ..server.practice.service import Practice
    from ..specs.figures import Figure


def practice(
    problem: Annotated[
        str | None, typer.Argument(help="A bank id to start with. By default, what you most need.")
    ] = None,
    topic: Annotated[str | None, typer.Option(help="Only this topic.")] = None,
    level: Annotated[
        int | None, typer.Option(min=1, max=3, help="1 first-year, 2 upper-level, 3 qualifying.")
    ] = None,
    seed: Annotated[int | None, typer.Option(min=0, max=10**18, help="Of the first problem.")] = None,
    progress: Annotated[bool, typer.Option("--progress", help="Only show your progress.")] = False,
    database: DatabasePlace = None,
    notation: Notation = "",
    banks: Banks = None,
) -> None:
    """Test yourself in the terminal. Progress is shared with `serve`."""
    from ..problems.notation import course_notation
    from ..server.practice.service import LOCAL, Practice
    from ..server.storage.database import Database
    from ..specs.bank import Bank

    store = Practice(Database(database), Bank(banks or []), course_notation([notation]))
    with suppress(ImportError):
        import readline  # noqa: F401  (gives input() its arrow keys)
    with suppress(EOFError, KeyboardInterrupt):
        while not progress:
            problem = problem or store.choose(LOCAL, topic, level)
            seed = store.new_seed(problem) if seed is None else seed
            _Sitting(store, store.attempt(LOCAL, problem, seed)).run()
            again = _ask("\nEnter for the next problem, again for new numbers, or quit: ").lower() in (
                "again",
                "a",
            )
            problem, seed = (problem, store.new_seed(problem, seed)) if again else (None, None)
    print("\nMastery")
    for each in store.mastery(LOCAL):
        if not each.problems and not progress:
            continue
        bar = "█" * round(10 * each.level) + "·" * (10 - round(10 * each.level))
        due = ", due for review" * each.is_due(time.time())
        print(f"  {each.topic:22}{bar} {each.level:4.0%}  {counted(each.problems, 'problem')}{due}")


def _ask(prompt: str) -> str:
    if (text := input(prompt).strip()).lower() in ("quit", "exit"):
        raise EOFError
    return text


def _say(text: str, indent: str = "") -> None:
    width = min(shutil.get_terminal_size().columns, 100)
    for line in text.split("\n"):
        print(
            textwrap.fill(
                line, width, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False
            )
        )


class _Sitting:
    def __init__(self, store: "Practice", attempt: "Attempt") -> None:
        self.store, self.attempt = store, attempt

    @contextmanager
    def changing(self) -> Iterator["Attempt"]:
        from ..server.storage import attempts as stored

        with (
            self.store.database.writing() as connection,
            stored.changing(connection, self.attempt) as self.attempt,
        ):
            yield self.attempt

    def run(self) -> None:
        variant = self.attempt.variant
        print(f"\n{variant.title}  [{variant.problem} --seed {variant.seed}]\n")
        _say(variant.statement.plain)
        self.describe(variant.figure)
        print("\nType an answer, or help, hint, skip, solution or quit.")
        for part in variant.parts:
            if not self.attempt.finished:
                self.ask(part)
        if not self.attempt.is_over() and _ask("\nEnter for the solution, or skip: ").lower() == "skip":
            return
        with self.changing() as attempt:
            attempt.finished = True
        print(f"\nScore: {attempt.score:.3g} of {attempt.out_of:g}")
        for part in variant.parts:
            print()
            _say(f"({part.id}) {part.ask.plain}\n{part.solution.plain}\nAnswer: {part.printed_answer.plain}")

    def describe(self, figure: "Figure | None") -> None:
        if figure:
            _say(f"Figure: {figure.alt}")

    def ask(self, part: "Part") -> None:
        print()
        _say(f"({part.id}) {part.ask.plain}")
        self.describe(part.figure)
        for letter, option in zip(ascii_uppercase, part.options, strict=False):
            _say(f"({letter}) {option.plain}", "    ")
        if (own := self.attempt.standings()[part.id]).credit == 1:
            _say(f"You had this right: {own.readable}", "  ")
        while self.attempt.standings()[part.id].credit < 1 and not self.attempt.finished:
            text = _ask(f"{part.id}> ")
            if text.lower() == "skip":
                return
            with self.changing() as attempt:
                reply = self.reply(attempt, part, text)
            _say(reply, "  ")

    def reply(self, attempt: "Attempt", part: "Part", text: str) -> str:

        if text.lower() == "solution":
            attempt.finished = True
            return ""
        if text.lower() == "help":
            from ..server.answering import AnswerForm

            prompt = "Give the letter." if part.options else AnswerForm(attempt).prompt(part)
            return f"{prompt} Or hint, skip, solution or quit."
        if text.lower() in ("hint", "?"):
            shown = attempt.hints.get(part.id, 0)
            attempt.show_hint(part, shown + 1)
            return part.hints[shown].plain if shown < len(part.hints) else "There are no more hints."
        attempt.keep_drafts({part.id: text})
        attempt.submit(token_hex(12), time.time(), {part.id: text})
        verdict = attempt.standings()[part.id].verdict
        return describe(verdict) if text and verdict else "Type an answer, or hint, skip, solution or quit."
