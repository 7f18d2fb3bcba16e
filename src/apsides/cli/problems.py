"""`list`, `generate` and `new`."""

import re
import secrets
import sys
from pathlib import Path
from typing import Annotated

import typer

from ..errors import ApsidesError
from ..files import shipped, write_bytes
from .common import AsJson, Banks, Notation, ProblemName, note, print_json

_BY_SUFFIX = {".tex": "latex", ".html": "html", ".pdf": "pdf", ".json": "json"}


def list_problems(
    words: Annotated[list[str] | None, typer.Argument(help="Words that the problem must contain.")] = None,
    topic: Annotated[str | None, typer.Option(help="Only this topic.")] = None,
    level: Annotated[
        int | None, typer.Option(min=1, max=3, help="1 first-year, 2 upper-level, 3 qualifying.")
    ] = None,
    as_json: AsJson = False,
    banks: Banks = None,
) -> None:
    """List the problems in the bank."""
    from ..specs.bank import Bank

    entries = Bank(banks or []).entries(topic, level, " ".join(words or []))
    if as_json:
        print_json([entry.to_json() for entry in entries])
        return
    width = max((len(entry.id) for entry in entries), default=0)
    for entry in entries:
        print(f"{entry.id:{width}}  level {entry.level}  {entry.title}")
    if not entries:
        note("No problem matches.")


def generate(
    problem: ProblemName,
    seed: Annotated[int | None, typer.Option(help="The same seed always gives the same numbers.")] = None,
    format: Annotated[
        str | None,
        typer.Option(help="markdown, latex, html, pdf or json. By default, as FILE ends, or markdown."),
    ] = None,
    solutions: Annotated[bool, typer.Option("--solutions", help="Add answers and worked solutions.")] = False,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE")] = None,
    notation: Notation = "",
    banks: Banks = None,
) -> None:
    """Make one variant of a problem."""
    from ..problems.problem import load
    from ..rendering.sheet import render

    if output and output.suffix in (".yaml", ".yml"):
        raise ApsidesError(f"{output}: a spec is not written over. Give another name after -o.")
    format = format or _BY_SUFFIX.get(output.suffix.lower() if output else "", "markdown")
    seed = secrets.randbelow(10**6) if seed is None else seed
    variant = load(problem, banks=banks or []).variant(seed, notation=notation)
    document = render(variant, format, solutions=solutions)
    if seed is None:
        note(f"Seed {variant.seed}. Give --seed {variant.seed} to mark these numbers or to get them again.")
    if output:
        write_bytes(output, document.encode() if isinstance(document, str) else document)
    elif isinstance(document, str):
        # A terminal cannot show a figure, and its data would fill the screen.
        print(
            (
                re.sub(r"!(\[.*\])\(data:.*\)", r"Figure: \1", document) if sys.stdout.isatty() else document
            ).rstrip()
        )
    elif sys.stdout.isatty():
        raise ApsidesError("A PDF cannot be shown in a terminal. Give a file after -o.")
    else:
        sys.stdout.buffer.write(document)


def schema(exam: Annotated[bool, typer.Option("--exam", help="Of an exam file instead.")] = False) -> None:
    """Write the JSON Schema of a spec, for an editor."""
    from ..exams.schema import ExamSchema
    from ..specs.schema import SpecSchema
    from ..specs.validation import json_schema

    print_json(json_schema(ExamSchema if exam else SpecSchema))


def new(
    name: Annotated[Path, typer.Argument(help="The file to write; .yaml is added if it is missing.")],
    exam: Annotated[bool, typer.Option("--exam", help="An exam file, with a fresh secret seed.")] = False,
) -> None:
    """Write a commented spec or exam to start from."""
    path = name if name.suffix in (".yaml", ".yml") else Path(f"{name}.yaml")
    if path.exists():
        raise ApsidesError(f"{path} already exists. Choose another name.")
    text = (shipped("templates") / f"new-{'exam' if exam else 'problem'}.yaml").read_text(encoding="utf-8")
    text = text.replace("FRESH-SEED", "-".join(secrets.token_hex(4) for _ in range(4)))
    write_bytes(path, text.replace("THIS-FILE", path.name).encode())
    print(path)
