"""`answer` and `compare`."""

import re
from typing import Annotated, Any

import typer

from .. import grading
from ..errors import ApsidesError
from ..expressions.printing.maths import to_unicode
from .common import AsJson, AsLines, Banks, Notation, ProblemName, answer_lines, note, print_json

Diagnose = Annotated[bool, typer.Option("--diagnose/--no-diagnose", help="Say what may have gone wrong.")]


def describe(verdict: grading.Verdict) -> str:
    read = f"  [read as {to_unicode(verdict.read_as)}]" if verdict.read_as else ""
    message = verdict.message.removeprefix("Not correct.").removeprefix("Correct.").strip()
    return verdict.status + (f": {message}" if message else "") + read


def answer(
    problem: ProblemName,
    seed: Annotated[int, typer.Option(help="The seed of the variant that was answered.")],
    responses: Annotated[list[str] | None, typer.Argument(metavar='a="7.66 km/s" ...')] = None,
    as_json: AsJson = False,
    diagnose: Diagnose = True,
    notation: Notation = "",
    banks: Banks = None,
) -> None:
    """Mark answers to one variant of a problem."""
    from ..problems.problem import problem_of
    from ..specs.bank import Bank

    by_part: dict[str, str] = {}
    for response in responses or []:
        label, equals, text = response.partition("=")
        label = label.strip().lower()
        if not equals:
            raise ApsidesError(f'"{response}" names no part. Put each answer in quotes, as in a="7.66 km/s".')
        if label in by_part:
            raise ApsidesError(f"Part {label} is answered twice. Keep one.")
        by_part[label] = text
    variant = problem_of(Bank(banks or []).by_file_or_id(problem)).variant(seed, notation=notation)
    result = variant.mark(by_part, diagnose=diagnose)
    if as_json:
        print_json(result.to_json())
        return
    for part in variant.parts:
        verdict = result.parts[part.id]
        print(f"({part.id}) {verdict.credit * part.points:.3g}/{part.points:g} {describe(verdict)}")
    print(f"Score: {result.score:.4g}/{result.points:g}")


def compare(
    key: Annotated[
        str | None, typer.Option(help='The right answer, such as "7660 m/s", or a whole key in JSON.')
    ] = None,
    response: Annotated[str | None, typer.Option(help="What the student typed.")] = None,
    kind: Annotated[
        str | None, typer.Option("--type", help="quantity, formula, equation, vector, range, set or choice.")
    ] = None,
    tolerance: Annotated[str | None, typer.Option(help='Such as "2%" or "0.5 km".')] = None,
    symbols: Annotated[
        str | None, typer.Option(help='Such as "k, r, E:negative"; positive unless stated.')
    ] = None,
    variable: Annotated[str | None, typer.Option(help="The variable of a range.")] = None,
    options: Annotated[
        list[str] | None, typer.Option("--option", help="An option of a choice. Repeatable.")
    ] = None,
    jsonl: AsLines = False,
    as_json: AsJson = False,
    diagnose: Diagnose = True,
) -> None:
    """Mark a response against a key."""
    warned: set[str] = set()

    def warn_of(key: dict[str, Any]) -> None:
        for warning in grading.compile_key(key).warnings:
            if warning not in warned:
                warned.add(warning)
                note(f"Warning: {warning}")

    def verdict_for(line: dict[str, Any]) -> dict[str, Any]:
        if "key" not in line or "response" not in line:
            raise ApsidesError('Each line needs a "key" and a "response".')
        warn_of(line["key"])
        return grading.compare_to_json(line["key"], line["response"], diagnose=diagnose)

    if jsonl:
        answer_lines(verdict_for, grading.read_json)
        return
    if key is None or response is None:
        raise ApsidesError(
            'Give --key and --response, as in --key "7660 m/s" --response "7,66 km/s"; or --jsonl.'
        )
    try:
        whole = grading.read_json(key) if re.match(r' *\{ *"', key) else {"answer": key}
    except ValueError as error:
        raise ApsidesError(f"The key is not valid JSON: {error}") from None
    pairs = (name.strip().partition(":") for name in (symbols or "").split(",") if name.strip())
    declared = {name: {"domain": domain or "positive"} for name, _, domain in pairs}
    kind = kind or ("choice" if options else "range" if variable else "formula" if declared else None)
    flags = {
        "type": kind,
        "tolerance": tolerance,
        "symbols": declared,
        "variable": variable,
        "options": options,
    }
    whole |= {name: value for name, value in flags.items() if value}
    warn_of(whole)
    if as_json:
        print_json(grading.compare_to_json(whole, response, diagnose=diagnose))
    else:
        print(describe(grading.compile_key(whole).verdict(response, diagnose=diagnose)))
