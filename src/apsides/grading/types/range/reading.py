"""Every way of writing a range, rewritten as inequalities."""

import re

from ....errors import ExpressionError
from ...responses import labels
from ...responses.trimming import cut, list_items, with_common_factor
from ..set import EMPTY
from .words import with_signs

_EVERYTHING = re.compile(r"(?i)R|always|all(?: reals?(?: numbers)?| values)?|any(?: value)?")
_UNION = re.compile(r"(?i)(?<=[)\]\[a-z]) (?:u|or) ?(?=[(\[\]{])|(?<=[)\]\[}]) ?(?:u|or) ?(?=[(\[\]{])")
_WORDS = [(re.compile(r"(?i) (?:ou|oder|или) "), " or "), (re.compile(r"(?i) (?:et|und|и) |且"), " and ")]
_LABEL_IN_WORDS = re.compile(r"([^\W\d]{3,}(?: [^\W\d]+){1,4}) ?[=≈](?![<>]) ?")
_UNIT_OUTSIDE = re.compile(r"\(([^()]*\d)\) ?([^\W\d][^()<>=]*|°)")  # (7.9 < v < 11.2) km/s
_INFINITE = re.compile(r"[-+]? ?(?:∞|oo|(?i:inf(?:ty|inity)?))")


def as_inequalities(text: str, variable: str, spellings: list[str]) -> list[str]:
    """One condition, or several where commas leave open whether all must hold or any."""
    names = "|".join(map(re.escape, spellings))
    for pattern, word in _WORDS:
        text = pattern.sub(word, text)
    label = _LABEL_IN_WORDS.match(text)
    if label and labels.is_name(label[1]) and not re.search(r" (?:and|or) ", label[0]):
        text = text[label.end() :]
    if (outside := _UNIT_OUTSIDE.fullmatch(text)) and re.search("[<>]", outside[1]):
        text = f"{outside[1]} {outside[2]}"
    text = with_signs(text, variable, names)
    if text.startswith(("<", ">")):
        text = f"{variable} {text}"
    if builder := re.fullmatch(rf"\{{ ?(?:{names})(?: in R)? ?[|:] ?(.*)\}}", text):
        text = builder[1].strip()
    text = re.sub(rf"(?:^|(?<= or ))(?:{names}) (?:in |= ?(?=[(\[\]].*[,;]))|^(?i:for|when|if) ", "", text)
    if EMPTY.fullmatch(text):
        return [f"{variable} > ∞"]
    if _EVERYTHING.fullmatch(re.sub(rf"^(?:for )?(all|any) (?:{names})$", r"\1", text)):
        return [f"{variable} < ∞"]
    if not re.search("[<>=]", text):
        return [" or ".join(_interval(piece, variable) for piece in _pieces(text, variable))]
    return cut(text, r";|(?<!\d),|,(?!\d)")


def _pieces(text: str, variable: str) -> list[tuple[str, str, str, str]]:
    pieces = []
    for piece in _UNION.split(text):
        found = _split_interval(piece.strip())
        if not found:
            raise ExpressionError(f"A range was asked. Write it as in 1 < {variable} <= 2, or as in (1, 2].")
        pieces.append(found)
    # A unit after the last interval serves them all.
    return [(opening, inside, closing, after or pieces[-1][3]) for opening, inside, closing, after in pieces]


def _split_interval(text: str) -> tuple[str, str, str, str] | None:
    if text[:1] not in ("(", "[", "]"):
        return None
    depth = 0
    for at, char in enumerate(text[1:], 1):
        reversed_bracket = char == "[" and "]" not in text[at:]
        if not depth and (char in ")]" or reversed_bracket):
            return (
                (text[0], text[1:at], char, text[at + 1 :].strip()) if re.search("[,;]", text[:at]) else None
            )
        depth += (char in "([{") - (char in ")]}")
    return None


def _interval(piece: tuple[str, str, str, str], variable: str) -> str:
    opening, inside, closing, after = piece
    ends = list_items(inside)
    if len(ends) != 2:
        raise ExpressionError('An interval has two ends. Part them with ";" if you use decimal commas.')
    low, high = (end if _INFINITE.fullmatch(end) else with_common_factor("", [end], after)[0] for end in ends)
    return f"{low} {'<=' if opening == '[' else '<'} {variable} {'<=' if closing == ']' else '<'} {high}"
