"""A student's working as plain text, with the verdict on each line."""

from collections.abc import Sequence

from ...expressions.printing.maths import to_unicode
from ...grading.verdict import LineVerdict

_IN_WORDS = {
    "sound": "sound",
    "unsupported": "not supported",
    "false": "false",
    "carried": "follows from a false line",
    "unreadable": "not checked",
}


def annotated(response: str, verdicts: Sequence[LineVerdict]) -> str:
    """Each line that is not blank, numbered, with what was said of it."""
    if not verdicts:
        return ""
    typed = [line.strip() for line in response.splitlines() if line.strip()]
    if len(typed) != len(verdicts):  # LaTeX may break a line in its own way
        typed = [to_unicode(verdict.read_as) for verdict in verdicts]
    lines = []
    for number, (text, verdict) in enumerate(zip(typed, verdicts, strict=True), 1):
        line = f"{number}. {text}"
        if verdict.status in _IN_WORDS:
            line += f"    [{_IN_WORDS[verdict.status]}] {verdict.message}".rstrip()
        lines.append(line)
    return "\n".join(lines)
