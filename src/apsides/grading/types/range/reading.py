"""Every way of writing a range, rewritten as inequalities."""

import re
from typing import NamedTuple

from ....errors import ExpressionError
from ...lists.members import EMPTY
from ...responses import labels
from ...responses.listing import COMMA_OUTSIDE_NUMBER, list_items, with_common_factor
from ...responses.trimming import cut
from .words import with_signs

_FOREIGN_OR = re.compile(r"(?i) (?:ou|oder|или) ")
_FOREIGN_AND = re.compile(r"(?i) (?:et|und|и) |且")
_JOINING_WORD = re.compile(r" (?:and|or) ")
# Two to five words and an equals sign: "allowed radii =".
_LABEL_IN_WORDS = re.compile(r"([^\W\d]{3,}(?: [^\W\d]+){1,4}) ?[=≈](?![<>]) ?")
# (7.9 < v < 11.2) km/s
_UNIT_OUTSIDE = re.compile(r"\((?P<inside>[^()]*\d)\) ?(?P<unit>[^\W\d][^()<>=]*|°)")
_EVERYTHING = re.compile(r"(?i)R|always|all(?: reals?(?: numbers)?| values)?|any(?: value)?")
_RELATION = re.compile("[<>=]")
_SEPARATOR = re.compile(f";|{COMMA_OUTSIDE_NUMBER}")
# The "U" or "or" between two intervals, the first of which may have a unit.
_UNION = re.compile(r"(?i)(?<=[)\]\[a-z]) (?:u|or) ?(?=[(\[\]{])|(?<=[)\]\[}]) ?(?:u|or) ?(?=[(\[\]{])")
_INFINITE = re.compile(r"[-+]? ?(?:∞|oo|(?i:inf(?:ty|inity)?))")


class _WrittenInterval(NamedTuple):
    """`(1, 2] km` in its pieces. A bracket that faces outwards, as in `]1, 2[`, is open."""

    opening: str
    inside: str
    closing: str
    unit: str


def as_inequalities(text: str, variable: str, spellings: list[str]) -> list[str]:
    """One condition, or several where commas leave open whether all must hold or any."""
    names = "|".join(map(re.escape, spellings))
    text = _FOREIGN_OR.sub(" or ", text)
    text = _FOREIGN_AND.sub(" and ", text)
    text = _without_label_in_words(text)
    text = _with_unit_inside(text)
    text = with_signs(text, variable, names)
    if text.startswith(("<", ">")):
        text = f"{variable} {text}"
    text = _without_set_notation(text, names)
    if EMPTY.fullmatch(text):
        return [f"{variable} > ∞"]
    if _is_everything(text, names):
        return [f"{variable} < ∞"]
    if not _RELATION.search(text):
        return [_union_as_inequalities(text, variable)]
    return cut(text, _SEPARATOR)


def _without_label_in_words(text: str) -> str:
    label = _LABEL_IN_WORDS.match(text)
    if label and labels.is_name(label[1]) and not _JOINING_WORD.search(label[0]):
        return text[label.end() :]
    return text


def _with_unit_inside(text: str) -> str:
    """`(7.9 < v < 11.2) km/s` without its brackets."""
    match = _UNIT_OUTSIDE.fullmatch(text)
    if match and ("<" in match["inside"] or ">" in match["inside"]):
        return f"{match['inside']} {match['unit']}"
    return text


def _without_set_notation(text: str, names: str) -> str:
    """The range alone, from `{r | r > 1}`, `r in (1, 2)`, `r = (1, 2)` or `for r > 1`."""
    set_builder = rf"\{{ ?(?:{names})(?: in R)? ?[|:] ?(.*)\}}"
    if match := re.fullmatch(set_builder, text):
        text = match[1].strip()
    member_of = rf"(?:^|(?<= or ))(?:{names}) (?:in |= ?(?=[(\[\]].*[,;]))"
    opening_word = r"^(?i:for|when|if) "
    return re.sub(f"{member_of}|{opening_word}", "", text)


def _is_everything(text: str, names: str) -> bool:
    """Whether it says that every value will do: "always", "for all r"."""
    for_all = rf"^(?:for )?(all|any) (?:{names})$"
    return bool(_EVERYTHING.fullmatch(re.sub(for_all, r"\1", text)))


def _union_as_inequalities(text: str, variable: str) -> str:
    """`(0, 1) U [2, 3)` as `0 < r < 1 or 2 <= r < 3`."""
    written = []
    for piece in _UNION.split(text):
        interval = _split_interval(piece.strip())
        if not interval:
            raise ExpressionError(f"A range was asked. Write it as in 1 < {variable} <= 2, or as in (1, 2].")
        written.append(interval)
    # A unit after the last interval serves them all.
    last_unit = written[-1].unit
    return " or ".join(_as_inequality(interval, interval.unit or last_unit, variable) for interval in written)


def _split_interval(text: str) -> _WrittenInterval | None:
    """None for what is not written as an interval."""
    if not text.startswith(("(", "[", "]")):
        return None
    end = _end_of_interval(text)
    if end is None:
        return None
    inside = text[1:end]
    if "," not in inside and ";" not in inside:
        return None
    return _WrittenInterval(text[0], inside, text[end], text[end + 1 :].strip())


def _end_of_interval(text: str) -> int | None:
    """The place of the bracket that closes the interval, whichever way it faces."""
    depth = 0
    for at, char in enumerate(text[1:], 1):
        faces_outwards = char == "[" and "]" not in text[at:]
        if depth == 0 and (char in ")]" or faces_outwards):
            return at
        if char in "([{":
            depth += 1
        elif char in ")]}":
            depth -= 1
    return None


def _as_inequality(interval: _WrittenInterval, unit: str, variable: str) -> str:
    ends = list_items(interval.inside)
    if len(ends) != 2:
        raise ExpressionError('An interval has two ends. Part them with ";" if you use decimal commas.')
    low, high = (_with_unit(end, unit) for end in ends)
    low_sign = "<=" if interval.opening == "[" else "<"
    high_sign = "<=" if interval.closing == "]" else "<"
    return f"{low} {low_sign} {variable} {high_sign} {high}"


def _with_unit(end: str, unit: str) -> str:
    if _INFINITE.fullmatch(end):
        return end
    (with_unit,) = with_common_factor("", [end], unit)
    return with_unit
