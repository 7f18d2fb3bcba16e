"""Trimming what students put around an answer, and telling what stands inside brackets from what does not."""

import re
from typing import NamedTuple

from ...expressions.reading.normalize import normalize
from ...regex_later import RegexLater
from . import labels

# Any sign for "equals" or "is about", but not the = of <=, >=, != or =>.
EQUALS = re.compile(r"(?<![<>!=≈])(?:≈=|=≈|:=|==?|≈)(?![<>=])")
# An opening that names nothing: "about", "therefore", "I got", "=".
_ABOUT = RegexLater(
    r"(?i)(?:(?:about|approx(?:imately)?|around|roughly|circa|ca|etwa|environ|aprox|около)\b\.?"
    r"|(?:so|therefore|hence|thus)\b,?|equal to |ans\.|it's |I (?:get|got) |[≈=约約⇒]) ?"
)
# What leads in to an answer: "Answer:", "the speed is".
_LEAD_IN = RegexLater(
    r"([^:=≈<>]{1,80}?)(?: ?(?P<colon>:)(?!=)| (?i:is|are|equals|(?:will|would|must|should) be)\b:?) ?"
)
# In "<r>=5" the > and the = are two signs.
_AVERAGE_LABEL = RegexLater(r"^(<[^<>=,]{1,40}>)=")
# Exclamation marks after a word, which are no factorial.
_SHOUTED = RegexLater(r"(?<=[^\W\d])!+$")
# A closing comma, semicolon or full stop. The last point of "a.u." stays.
_ENDING = RegexLater(r"(?<![. ][a-zA-Zа-я])\.$|(?<= [a-zA-Zа-я])\.$|[;,]$")
_QUOTES = ("**", "`", '"', "'")
_LETTER = RegexLater(r"[^\W\d]")
_RELATION = RegexLater("[=<>]")
_THAT_OR_WHICH = RegexLater(r"\b(?:that|which)$")
# What follows the colon of "burn 1: 5 km/s": a space, and then more than a bare number.
_AFTER_NUMBERED_LABEL = RegexLater(r" \D| \d\S* \D")
# What follows the colon of "v: 5" or "v: v = 5": a space, and then a number or a statement.
_AFTER_SYMBOL_LABEL = RegexLater(r" (?:[-+]?\d|.*[=<>])")

_OPENING, _CLOSING = "([{", ")]}"
_OPENING_BRACKET = RegexLater(r"[(\[{]")


class BracketedList(NamedTuple):
    """`-2(3, 4) km/s` in its three pieces."""

    before: str
    inside: str
    after: str


def trimmed(response: str, *, statement: bool = False) -> str:
    """Normalized, without an opening such as "the speed is about" or a closing full stop.

    A `statement` has its own subject, as an equation does, so any heading may stand before it.
    """
    text = _ENDING.sub("", normalize(response)).rstrip()
    if text.endswith("!") and " " in text:
        text = _SHOUTED.sub("", text)
    if ">=" in text:
        text = _AVERAGE_LABEL.sub(r"\1 =", text)
    text = _unquoted(text)
    for _ in range(3):
        end = _end_of_opening(text, statement=statement)
        if not 0 < end < len(text):
            break
        text = text[end:]
    return text


def _unquoted(text: str) -> str:
    """Without quotation marks, or Markdown's marks, round the whole of it."""
    for quote in _QUOTES:
        if len(text) > 2 * len(quote) and text.startswith(quote) and text.endswith(quote):
            text = text[len(quote) : -len(quote)].strip()
    return text


def _end_of_opening(text: str, *, statement: bool) -> int:
    """Where the answer begins after one opening, or 0. Refuses an opening that changes what follows it."""
    if about := _ABOUT.match(text):
        return about.end()
    lead_in = _LEAD_IN.match(text)
    if not lead_in or _is_part_of_answer(lead_in):
        return 0
    label = lead_in[1]
    if statement:
        is_heading = lead_in["colon"] and _RELATION.search(text, lead_in.end())
        if is_heading:
            return lead_in.end()
    elif not label[0].isdigit() and labels.is_combination(label):
        return lead_in.end()
    if labels.is_name(label):
        return lead_in.end()
    raise labels.not_a_label(label)


def _is_part_of_answer(lead_in: re.Match[str]) -> bool:
    """Whether it only looks like a lead-in, as the start of `3:2` or `{r: r > 1}` does."""
    label = lead_in[1]
    if not _LETTER.search(label) or label.startswith("{"):
        return True
    if lead_in["colon"] and _may_be_ratio(label, lead_in.string[lead_in.end("colon") :]):
        return True
    # 7660 m/s, which is 7.66 km/s
    return label[0] in "-0123456789" and bool(_THAT_OR_WHICH.search(label))


def _may_be_ratio(before: str, after: str) -> bool:
    """Whether a colon could be that of `r_a:r_p` or `time 1:30`, and not that of `speed: 5 m/s`."""
    last_word = before.split()[-1]
    if last_word.isdigit():
        return not _AFTER_NUMBERED_LABEL.match(after)
    is_word = last_word.isalpha() and len(last_word) > 1
    if is_word or last_word.endswith(")"):
        return False
    return not _AFTER_SYMBOL_LABEL.match(after)


def unlabelled(text: str) -> str:
    """Without a leading `v =`. Something like `v^2 =` is no label, since it changes what follows."""
    for _ in range(2):
        if "=" not in text and "≈" not in text:
            break
        equals = EQUALS.search(outline(text))
        if not equals or not labels.is_name(text[: equals.start()].strip()):
            break
        text = text[equals.end() :].strip()
    return text


def closing_bracket(text: str, start: int) -> int | None:
    """The place of the bracket that closes the one at `start`."""
    depth = 0
    for at in range(start, len(text)):
        if text[at] in _OPENING:
            depth += 1
        elif text[at] in _CLOSING:
            depth -= 1
        if depth == 0:
            return at
    return None


def outline(text: str) -> str:
    """The text with all that is inside brackets blanked out, place for place."""
    depth = 0
    chars = []
    for char in text:
        if char in _CLOSING:
            depth -= 1
        chars.append("\0" if depth > 0 else char)
        if char in _OPENING:
            depth += 1
    return "".join(chars)


def cut(text: str, pattern: "str | re.Pattern[str]") -> list[str]:
    """Splits where the pattern matches outside all brackets."""
    pieces = []
    start = 0
    for separator in re.finditer(pattern, outline(text)):
        pieces.append(text[start : separator.start()].strip())
        start = separator.end()
    pieces.append(text[start:].strip())
    return pieces


def bracketed_list(text: str, separators: str = ",;") -> BracketedList | None:
    """What stands before, inside and after the first bracket that holds a list."""
    for opening in _OPENING_BRACKET.finditer(outline(text)):
        end = closing_bracket(text, opening.start())
        if end is None:
            continue
        inside = text[opening.end() : end]
        if any(separator in outline(inside) for separator in separators):
            return BracketedList(text[: opening.start()].strip(), inside, text[end + 1 :].strip())
    return None
