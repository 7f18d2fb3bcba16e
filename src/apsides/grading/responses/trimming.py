"""Trimming what students put around an answer, and cutting a list into its items."""

import re

from ...errors import ExpressionError
from ...expressions.reading.normalize import normalize
from ...expressions.reading.vocabulary import Vocabulary
from . import labels

EQUALS = re.compile(r"(?<![<>!=≈])(?:≈=|=≈|:=|==?|≈)(?![<>=])")
_ABOUT = re.compile(
    r"(?i)(?:(?:about|approx(?:imately)?|around|roughly|circa|ca|etwa|environ|aprox|около)\b\.?"
    r"|(?:so|therefore|hence|thus)\b,?|equal to |ans\.|it's |I (?:get|got) |[≈=约約⇒]) ?"
)
# What leads in to an answer: "Answer:", "the speed is".
_LEAD_IN = re.compile(
    r"([^:=≈<>]{1,80}?)(?: ?(?P<colon>:)(?!=)| (?i:is|are|equals|(?:will|would|must|should) be)\b:?) ?"
)
_AVERAGE_LABEL = re.compile(r"^(<[^<>=,]{1,40}>)=")
_SHOUTED = re.compile(r"(?<=[^\W\d])!+$")
_ENDING = re.compile(r"(?<![. ][a-zA-Zа-я])\.$|(?<= [a-zA-Zа-я])\.$|[;,]$")
_OPENING, _CLOSING = "([{", ")]}"
_OTHER_ANDS = ("und", "oder", "et", "ou", "y", "и", "или")
# With @ for the list: something added to it, or the list as a power, a base or a divisor.
_NOT_A_FACTOR = re.compile(r"(?<=[^\^eEs])[-+]|@\^|[/^]@")
MOST_ITEMS = 20


def trimmed(response: str, *, statement: bool = False) -> str:
    """Normalized, without an opening such as "the speed is about" or a closing full stop.

    A `statement` has its own subject, as an equation does, so any heading may stand before it.
    """
    text = _ENDING.sub("", normalize(response)).rstrip()
    if text.endswith("!") and " " in text:
        text = _SHOUTED.sub("", text)
    if ">=" in text:
        text = _AVERAGE_LABEL.sub(r"\1 =", text)
    for quote in ("**", "`", '"', "'"):
        if len(text) > 2 * len(quote) and text.startswith(quote) and text.endswith(quote):
            text = text[len(quote) : -len(quote)].strip()
    for _ in range(3):
        end = _end_of_opening(text, statement=statement)
        if not 0 < end < len(text):
            break
        text = text[end:]
    return text


def _end_of_opening(text: str, *, statement: bool) -> int:
    if about := _ABOUT.match(text):
        return about.end()
    lead_in = _LEAD_IN.match(text)
    if not lead_in or not re.search(r"[^\W\d]", lead_in[1]) or lead_in[1].startswith("{"):
        return 0
    if lead_in["colon"] and _may_be_ratio(lead_in[1], text[lead_in.end("colon") :]):
        return 0
    is_heading = statement and lead_in["colon"] and re.search("[=<>]", text[lead_in.end() :])
    if re.search(r"\b(?:that|which)$", lead_in[1]) and lead_in[1][0] in "-0123456789":
        return 0  # 7660 m/s, which is 7.66 km/s
    is_combination = not statement and not lead_in[1][0].isdigit() and labels.is_combination(lead_in[1])
    if is_heading or is_combination or labels.is_name(lead_in[1]):
        return lead_in.end()
    raise labels.not_a_label(lead_in[1])


def _may_be_ratio(before: str, after: str) -> bool:
    """Whether a colon could be that of `r_a:r_p` or `time 1:30`, and not that of `speed: 5 m/s`."""
    last_word = before.split()[-1]
    if last_word.isdigit():
        return not re.match(r" \D| \d\S* \D", after)  # burn 1: 5 km/s
    is_word = last_word.isalpha() and len(last_word) > 1
    return not (is_word or last_word.endswith(")") or re.match(r" (?:[-+]?\d|.*[=<>])", after))


def unlabelled(text: str) -> str:
    """Without a leading `v =`. Something like `v^2 =` is no label, since it changes what follows."""
    for _ in range(2):
        equals = EQUALS.search(outline(text)) if "=" in text or "≈" in text else None
        if not equals or not labels.is_name(text[: equals.start()].strip()):
            break
        text = text[equals.end() :].strip()
    return text


def closing_bracket(text: str, start: int) -> int | None:
    depth = 0
    for at in range(start, len(text)):
        depth += (text[at] in _OPENING) - (text[at] in _CLOSING)
        if depth == 0:
            return at
    return None


def outline(text: str) -> str:
    """The text with all that is inside brackets blanked out, place for place."""
    depth, chars = 0, []
    for char in text:
        depth -= char in _CLOSING
        chars.append("\0" if depth > 0 else char)
        depth += char in _OPENING
    return "".join(chars)


def cut(text: str, pattern: "str | re.Pattern[str]") -> list[str]:
    """Splits where the pattern matches outside all brackets."""
    spans = [match.span() for match in re.finditer(pattern, outline(text))]
    starts, ends = [0, *(end for _, end in spans)], [*(start for start, _ in spans), len(text)]
    return [text[start:end].strip() for start, end in zip(starts, ends, strict=True)]


def joining_words(vocabulary: Vocabulary) -> re.Pattern[str]:
    """The pattern of "and" and "or". Declared names come first, so `x y z` is a product where there is a y."""
    free = [word for word in _OTHER_ANDS if not (vocabulary.split(word) or vocabulary.split(word.upper()))]
    # In "2 y and 3 y", y is the year.
    return re.compile(rf"(?i) (?:{'|'.join(['and', 'or', *free])}) (?!and |or |[*/^])| ?[&和与] ?")


def list_items(text: str, *, words: re.Pattern[str] | None = None, tight_commas: bool = True) -> list[str]:
    """Where any clearer separator is used, a comma between two digits belongs to its number."""
    items = cut(text, ";")
    if words:
        items = [piece for item in items for piece in cut(item, words)]
    items = [piece for item in items for piece in cut(item.rstrip(","), ", ")]
    commas = "," if tight_commas and len(items) == 1 else r"(?<!\d),|,(?!\d)"
    items = [piece for item in items for piece in cut(item, commas)]
    if len(items) > MOST_ITEMS:
        raise ExpressionError(f"This list has more than {MOST_ITEMS} items. Check its commas.")
    return items


def bracketed_list(text: str, separators: str = ",;") -> tuple[str, str, str] | None:
    """What stands before, inside and after the first bracket that holds a list."""
    flat = outline(text)
    for opening in re.finditer(r"[(\[{]", flat):
        end = closing_bracket(text, opening.start())
        inside = text[opening.end() : end]
        if end is not None and any(separator in outline(inside) for separator in separators):
            return text[: opening.start()].strip(), inside, text[end + 1 :].strip()
    return None


def with_common_factor(before: str, items: list[str], after: str) -> list[str]:
    """Each item of `-2(3, 4) km/s` as it would be written alone."""
    if not before and not after:
        return items
    is_factor = not _NOT_A_FACTOR.search(outline(before) + "@" + outline(after))
    if not is_factor or (len(before) + len(after)) * len(items) > 1500:
        raise ExpressionError("Only a factor or a unit may stand outside the list. Write out each item.")
    joint = "*" if before and before[-1] not in "+-*·×" else ""
    return [f"{before}{joint}({item}) {after}".strip() for item in items]
