"""A derivation on a page, as a numbered list of its lines."""

from collections.abc import Sequence
from html import escape

from ..grading.declarations import LineReading
from ..grading.verdict import LineVerdict
from ..rendering.markup import Markup
from .site import maths

_STATUS_WORDS = {
    "sound": "✓ Sound",
    "unsupported": "? Not yet shown",
    "false": "✗ False",
    "carried": "↳ Error carried on",
    "unreadable": "Not checked",
}


def previewed_lines(lines: Sequence[LineReading]) -> Markup:
    """How each line is read. Nothing here depends on whether it is true."""
    items = []
    for line in lines:
        why_not = f' <span class="unclear">{escape(line.why_not)}</span>' if line.why_not else ""
        items.append(f"<li>{_as_read(line)}{why_not}</li>")
    return _numbered(items)


def marked_lines(lines: Sequence[LineReading], verdicts: Sequence[LineVerdict]) -> Markup:
    items = []
    for line, verdict in zip(lines, verdicts, strict=False):
        note = ""
        if verdict.status in _STATUS_WORDS:
            why = "" if verdict.status in ("sound", "carried") else f" {escape(verdict.message)}"
            note = f'<span class="note"><b>{_STATUS_WORDS[verdict.status]}.</b>{why}</span>'
        items.append(f'<li class="line-{verdict.status}">{_as_read(line)} {note}</li>')
    return _numbered(items)


def _as_read(line: LineReading) -> str:
    """The line's maths, or else what was typed."""
    if not line.read_as:
        return f'<span class="typed">{escape(line.text)}</span>'
    shown = maths(line.read_as)
    return shown if isinstance(shown, Markup) else escape(shown)


def _numbered(items: Sequence[str]) -> Markup:
    return Markup(f'<ol class="lines" aria-label="Your lines, as they were read">{"".join(items)}</ol>')
