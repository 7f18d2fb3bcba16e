"""`list`, `generate`, `schema` and `new`."""

import re
import sys
from pathlib import Path
from typing import Annotated

from ..errors import ApsidesError
from ..files import shipped, write_bytes
from .common import AsJson, Banks, Level, Notation, ProblemName, Topic, note, print_json
from .parameters import Argument, Option

_FORMAT_BY_SUFFIX = {".tex": "latex", ".html": "html", ".pdf": "pdf", ".json": "json"}
_YAML_SUFFIXES = (".yaml", ".yml")
# A Markdown image that holds its own data: ![alt text](data:...)
_EMBEDDED_IMAGE = re.compile(r"!(?P<alt_text>\[(?:\\.|[^\]\\])*\])\(data:[^)]*\)(?:\{width=[^}]*\})?")


def list_problems(
    words: Annotated[list[str] | None, Argument(help="Words that the problem must contain.")] = None,
    topic: Topic = None,
    level: Level = None,
    as_json: AsJson = False,
    banks: Banks = None,
) -> None:
    """List the problems in the bank."""
    from ..specs.listing import BankListing

    entries = BankListing(banks or []).entries(topic, level, " ".join(words or []))
    if as_json:
        print_json([entry.to_json() for entry in entries])
        return
    width = max((len(entry.id) for entry in entries), default=0)
    for entry in entries:
        minutes = f"{entry.minutes} min" if entry.minutes else ""
        print(f"{entry.id:{width}}  level {entry.level}  {minutes:>6}  {entry.title}")
    if not entries:
        note("No problem matches.")


def generate(
    problem: ProblemName,
    seed: Annotated[int | None, Option(help="The same seed always gives the same numbers.")] = None,
    format: Annotated[
        str | None,
        Option(help="markdown, latex, html, pdf or json. By default, as FILE ends, or markdown."),
    ] = None,
    solutions: Annotated[bool, Option("--solutions", help="Add answers and worked solutions.")] = False,
    output: Annotated[Path | None, Option("--output", "-o", metavar="FILE")] = None,
    notation: Notation = "",
    banks: Banks = None,
) -> None:
    """Make one variant of a problem."""
    import secrets

    from ..problems.problem import load
    from ..rendering.sheet import render

    if output and output.suffix in _YAML_SUFFIXES:
        raise ApsidesError(f"{output}: a spec is not written over. Give another name after -o.")
    chosen_seed = secrets.randbelow(10**6) if seed is None else seed
    variant = load(problem, banks=banks or []).variant(chosen_seed, notation=notation)
    document = render(variant, format or format_for(output), solutions=solutions, banks=banks or [])
    if seed is None:
        note(f"Seed {variant.seed}. Give --seed {variant.seed} to mark these numbers or to get them again.")
    deliver(document, output)


def deliver(document: str | bytes, output: Path | None) -> None:
    """Save a document in a file, or else print it."""
    if output:
        _save_document(document, output)
    elif sys.stdout.isatty():
        _show_document(document)
    else:
        _pipe_document(document)


def format_for(output: Path | None) -> str:
    """The format that a file's name implies, and otherwise Markdown."""
    if output is None:
        return "markdown"
    return _FORMAT_BY_SUFFIX.get(output.suffix.lower(), "markdown")


def _save_document(document: str | bytes, path: Path) -> None:
    if isinstance(document, str):
        document = document.encode()
    write_bytes(path, document)


def _show_document(document: str | bytes) -> None:
    """Print to a terminal. A figure's data would fill the screen, so its alt text stands for it."""
    if not isinstance(document, str):
        raise ApsidesError("A PDF cannot be shown in a terminal. Give a file after -o.")
    print(_EMBEDDED_IMAGE.sub(r"Figure: \g<alt_text>", document).rstrip())


def _pipe_document(document: str | bytes) -> None:
    """Write the whole document to standard output, for a file or another program."""
    if isinstance(document, str):
        print(document.rstrip())
    else:
        sys.stdout.buffer.write(document)


def schema(exam: Annotated[bool, Option("--exam", help="Of an exam file instead.")] = False) -> None:
    """Write the JSON Schema of a spec, for an editor."""
    from ..exams.schema import ExamSchema
    from ..specs.schema import SpecSchema
    from ..specs.validation import json_schema

    print_json(json_schema(ExamSchema if exam else SpecSchema))


def new(
    name: Annotated[Path, Argument(help="The file to write; .yaml is added if it is missing.")],
    exam: Annotated[bool, Option("--exam", help="An exam file, with a fresh secret seed.")] = False,
) -> None:
    """Write a commented spec or exam to start from."""
    from ..exams.composing.exam_text import secret_seed

    path = name if name.suffix in _YAML_SUFFIXES else Path(f"{name}.yaml")
    if path.exists():
        raise ApsidesError(f"{path} already exists. Choose another name.")
    template = "new-exam.yaml" if exam else "new-problem.yaml"
    text = (shipped("templates") / template).read_text(encoding="utf-8")
    text = text.replace("FRESH-SEED", secret_seed())
    text = text.replace("THIS-FILE", path.name)
    write_bytes(path, text.encode())
    print(path)
