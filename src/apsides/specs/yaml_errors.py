"""The YAML parser's errors, in an author's terms and with a cure."""

import yaml

from ..errors import Place, SpecError
from ..regex_later import RegexLater

EATEN_BACKSLASH = "double quotes eat the backslash in {}. Use single quotes, or a | block."

# The parser's errors are told apart by these pieces of their wording.
_SIGNS_OF_UNFINISHED = ("expected ',' or", "end of stream", "':'")
_SIGNS_OF_BAD_ESCAPE = ("escape", "hexdecimal", "hexadecimal")  # libyaml has the second spelling
_CURES = {
    "mapping values are not allowed": 'Put text that holds ": " in single quotes, or check the indentation.',
    "cannot start any token": "Indent with spaces, not tabs, and put text that starts with a sign in quotes.",
    "expected ',' or": "Close the bracket. Inside [ ] or { }, put a formula that has commas in quotes.",
}

_KEY = RegexLater(r"[\s-]*(?P<key>\w+):")
_BACKSLASH_COMMAND = RegexLater(r"\\[A-Za-z]+|\\.")
# In a line's indent, after its dash, or after its key.
_NO_BREAK_SPACE = RegexLater(r"[ -]*(?:\w+:)?[\xa0\u2002-\u200a\u202f\u3000]|.*[{,] *\w+:\xa0")
_CONTROL_CHARACTER = RegexLater(r"[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f]")


def syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> SpecError:
    """For an error whose line the parser knows."""
    problem = error.problem or ""
    lines = text.split("\n")
    line = _line_to_blame(error)
    source = lines[line - 1] if line <= len(lines) else ""
    place = Place(file, line, _key_on(source))

    if any(sign in problem for sign in _SIGNS_OF_BAD_ESCAPE):
        command = _BACKSLASH_COMMAND.search(source)
        return SpecError(place, EATEN_BACKSLASH.format(command[0] if command else "this text"))
    # YAML takes a no-break space for a letter, and stumbles only on that line or a later one.
    if line_of_space := _last_line_with_no_break_space(lines[:line]):
        reason = "there is a no-break space here, as copied from a web page. Type a plain one."
        return SpecError(Place(file, line_of_space), reason)
    return SpecError(place, f"this is not valid YAML: {problem}. {_cure_for(problem)}")


def control_character_error(text: str, file: str) -> SpecError:
    """For a text that the parser refuses to read at all."""
    line = 1
    if character := _CONTROL_CHARACTER.search(text):
        line += text.count("\n", 0, character.start())
    return SpecError(Place(file, line), "there is a control character here. Remove it.")


def _line_to_blame(error: yaml.MarkedYAMLError) -> int:
    """Where the parser stopped or, for an unfinished bracket, quote or key, where that starts."""
    problem = error.problem or ""
    mark = error.problem_mark
    if error.context_mark and any(sign in problem for sign in _SIGNS_OF_UNFINISHED):
        mark = error.context_mark
    if not mark:
        return 1
    return mark.line + 1


def _key_on(source: str) -> str:
    match = _KEY.match(source)
    return match["key"] if match else ""


def _last_line_with_no_break_space(lines: list[str]) -> int | None:
    for line in range(len(lines), 0, -1):
        if _NO_BREAK_SPACE.match(lines[line - 1]):
            return line
    return None


def _cure_for(problem: str) -> str:
    for sign, cure in _CURES.items():
        if sign in problem:
            return cure
    return "Check the indentation and quotes."
