"""`answer` and `compare`."""

import re
from typing import Annotated, Any

from .. import grading
from ..errors import ApsidesError
from ..expressions.printing.maths import to_unicode
from ..grading.types import ANSWER_TYPES
from ..specs.part_labels import label_typed_as
from ..wording import listed
from .common import AsJson, AsLines, Banks, Notation, ProblemName, answer_lines, note, print_json
from .parameters import Argument, Option

Diagnose = Annotated[bool, Option("--diagnose/--no-diagnose", help="Say what may have gone wrong.")]

# A brace and then a quote. A set such as {1, 2} starts with a brace too.
_START_OF_JSON = re.compile(r' *\{ *"')


def describe(verdict: grading.Verdict) -> str:
    """A verdict's status, its message and how the response was read. Working has a line for each of its own."""
    line: str = verdict.status
    # The status says this already.
    message = verdict.message.removeprefix("Not correct.").removeprefix("Correct.").strip()
    if message:
        line += f": {message}"
    if verdict.lines:
        return "\n".join([line, *_describe_lines(verdict)])
    if verdict.read_as:
        line += f"  [read as {to_unicode(verdict.read_as)}]"
    return line


def _describe_lines(verdict: grading.Verdict) -> list[str]:
    described = []
    for number, line in enumerate(verdict.lines, 1):
        text = f"  {number:>2} {line.status:<11} {to_unicode(line.read_as)}".rstrip()
        if line.status in ("false", "unreadable"):
            text += f"  ({line.message})"
        described.append(text)
    return described


def answer(
    problem: ProblemName,
    seed: Annotated[int, Option(help="The seed of the variant that was answered.")],
    responses: Annotated[list[str] | None, Argument(metavar='a="7.66 km/s" ...')] = None,
    as_json: AsJson = False,
    diagnose: Diagnose = True,
    notation: Notation = "",
    banks: Banks = None,
) -> None:
    """Mark answers to one variant of a problem."""
    from ..problems.problem import problem_of
    from ..specs.bank import Bank

    by_part = _responses_by_part(responses or [])
    spec = Bank(banks or []).by_file_or_id(problem)
    variant = problem_of(spec).variant(seed, notation=notation)
    result = variant.mark(by_part, diagnose=diagnose)
    if as_json:
        print_json(result.to_json())
        return
    for part in variant.parts:
        verdict = result.parts[part.id]
        earned = "?" if part.id in result.pending else f"{verdict.credit * part.points:.3g}"
        print(f"{part.label} {earned}/{part.points:g} {describe(verdict)}")
    score = f"Score: {result.score:.4g}/{result.points:g}"
    if result.pending:
        score += f" so far, with {listed(result.pending)} still to be marked by a person"
    print(score)


def _responses_by_part(arguments: list[str]) -> dict[str, str]:
    """Read arguments such as a="7.66 km/s"."""
    by_part = {}
    for argument in arguments:
        if "=" not in argument:
            raise ApsidesError(f'"{argument}" names no part. Put each answer in quotes, as in a="7.66 km/s".')
        label, response = argument.split("=", 1)
        label = label_typed_as(label)
        if label in by_part:
            raise ApsidesError(f"Part {label} is answered twice. Keep one.")
        by_part[label] = response
    return by_part


def compare(
    key: Annotated[
        str | None, Option(help='The right answer, such as "7660 m/s", or a whole key in JSON.')
    ] = None,
    response: Annotated[str | None, Option(help="What the student typed.")] = None,
    kind: Annotated[str | None, Option("--type", help=f"One of {', '.join(ANSWER_TYPES)}.")] = None,
    tolerance: Annotated[str | None, Option(help='Such as "2%" or "0.5 km".')] = None,
    symbols: Annotated[str | None, Option(help='Such as "k, r, E:negative"; positive unless stated.')] = None,
    variable: Annotated[str | None, Option(help="The variable of a range.")] = None,
    options: Annotated[
        list[str] | None, Option("--option", help="An option of a choice. Repeatable.")
    ] = None,
    jsonl: AsLines = False,
    as_json: AsJson = False,
    diagnose: Diagnose = True,
) -> None:
    """Mark a response against a key."""
    if jsonl:
        _compare_lines(diagnose)
        return
    if key is None or response is None:
        raise ApsidesError(
            'Give --key and --response, as in --key "7660 m/s" --response "7,66 km/s"; or --jsonl.'
        )
    whole_key = _read_key(key) | _key_settings(kind, tolerance, symbols, variable, options)
    _warn_of_unclear_key(whole_key, already_shown=set())
    if as_json:
        print_json(grading.compare_to_json(whole_key, response, diagnose=diagnose))
    else:
        verdict = grading.compile_key(whole_key).verdict(response, diagnose=diagnose)
        print(describe(verdict))


def _compare_lines(diagnose: bool) -> None:
    """Mark each JSON line on standard input."""
    warnings_shown: set[str] = set()

    def verdict_for(line: dict[str, Any]) -> dict[str, Any]:
        if "key" not in line or "response" not in line:
            raise ApsidesError('Each line needs a "key" and a "response".')
        _warn_of_unclear_key(line["key"], warnings_shown)
        return grading.compare_to_json(line["key"], line["response"], diagnose=diagnose)

    answer_lines(verdict_for, grading.read_json)


def _warn_of_unclear_key(key: dict[str, Any], already_shown: set[str]) -> None:
    """Print those of a key's warnings that are new, and add them to `already_shown`."""
    for warning in grading.compile_key(key).warnings:
        if warning not in already_shown:
            already_shown.add(warning)
            note(f"Warning: {warning}")


def _read_key(text: str) -> dict[str, Any]:
    """Read --key, which is either a whole key in JSON or only its answer."""
    if not _START_OF_JSON.match(text):
        return {"answer": text}
    try:
        key: dict[str, Any] = grading.read_json(text)
    except ValueError as error:
        raise ApsidesError(f"The key is not valid JSON: {error}") from None
    return key


def _key_settings(
    kind: str | None,
    tolerance: str | None,
    symbols: str | None,
    variable: str | None,
    options: list[str] | None,
) -> dict[str, Any]:
    """The fields of a key that the other flags give. Without --type, the flags that were given imply one."""
    declared = _read_symbols(symbols or "")
    flags = {
        "type": kind or _implied_type(options, variable, declared),
        "tolerance": tolerance,
        "symbols": declared,
        "variable": variable,
        "options": options,
    }
    return {name: value for name, value in flags.items() if value}


def _implied_type(options: list[str] | None, variable: str | None, symbols: dict[str, Any]) -> str | None:
    if options:
        return "choice"
    if variable:
        return "range"
    if symbols:
        return "formula"
    return None


def _read_symbols(text: str) -> dict[str, dict[str, str]]:
    """Read --symbols, such as "k, r, E:negative"."""
    symbols = {}
    for declaration in text.split(","):
        if declaration.strip():
            name, _, domain = declaration.strip().partition(":")
            symbols[name] = {"domain": domain or "positive"}
    return symbols
