"""Cutting a set into the texts of its members."""

import re

from ...errors import ExpressionError
from ...expressions.reading.vocabulary import Vocabulary
from ..responses import labels
from ..responses.listing import joining_words, list_items, with_common_factor
from ..responses.trimming import bracketed_list, closing_bracket, unlabelled

# The ways to say that a set has no members.
EMPTY = re.compile(r"(?i)\{ ?\}|∅|none|empty(?: set)?|no (?:solutions?|values?)|never")

# ± from a keyboard: +/- anywhere, and +- at the start of a value.
_TYPED_PLUS_MINUS = re.compile(r"\+ ?/ ?-|^\+-|(?<==) ?\+-")
_UPPER_SIGNS = str.maketrans("±∓", "+-")
_LOWER_SIGNS = str.maketrans("±∓", "-+")
_MEMBER_OF = re.compile(r"\w+ in (?=[{(\[])")  # r in {1, 2}
_NUMBER = r"-?[\d.]{1,20}(?:e-?\d+)?"
# Two values parted by a dash or a slash, as in "2 km / 6 km" and "1 -2".
_RUN_ON = re.compile(
    rf"{_NUMBER}( ?[a-zA-Z°][\w/]{{0,9}}) ?[-/] ?{_NUMBER}\1|{_NUMBER} [-+]{_NUMBER}(?: \S+)?"
)
# Two values in one unit, parted by a space: 6700 km 42200 km.
_SIDE_BY_SIDE = re.compile(
    rf"(?P<first>{_NUMBER} ?(?P<unit>[a-zA-Z°][a-zA-Z/]{{0,9}})) (?P<second>{_NUMBER} ?(?P=unit))"
)
# Digits either side of one comma, and what follows them: 1,5 km.
_ONE_COMMA = re.compile(r"[-+±]?(\d+),(\d+)([^,.]*)")


def member_texts(text: str, vocabulary: Vocabulary) -> list[str]:
    """Each member as it would be written alone."""
    text = _without_label(_TYPED_PLUS_MINUS.sub("±", text))
    if EMPTY.fullmatch(text):
        return []
    if pair := _SIDE_BY_SIDE.fullmatch(text):
        text = f"{pair['first']}; {pair['second']}"
    texts = _listed(text, vocabulary)
    # Whoever writes a set of formulas in braces parts them with commas, so {3x - 2x} is a difference.
    is_braced_formula = bool(vocabulary.names) and text.startswith("{")
    if len(texts) == 1 and not is_braced_formula and _RUN_ON.fullmatch(texts[0]):
        raise ExpressionError('This could be one value or two. Part the values with ";", or work it out.')
    members = []
    for item in texts:
        members += _with_each_sign(unlabelled(item))
    return members


def _without_label(text: str) -> str:
    """Without an opening `r in` or `r =`. Before braces, a label may have several names."""
    if member_of := _MEMBER_OF.match(text):
        text = text[member_of.end() :]
    text = unlabelled(text)
    label, _, listed = text.partition("=")
    if listed.lstrip().startswith("{") and labels.is_combination(label.strip()):
        return listed.strip()
    return text


def _listed(text: str, vocabulary: Vocabulary) -> list[str]:
    """The items of a list, which may stand in brackets with a sign before it or a unit after."""
    items = _split(text, vocabulary, braced=False)
    if len(items) != 1:
        return items
    bracketed = bracketed_list(text)
    if bracketed and bracketed.before in ("", "-"):
        items = _split(bracketed.inside, vocabulary, braced=True)
        return with_common_factor(bracketed.before, items, bracketed.after)
    if text.startswith("{") and closing_bracket(text, 0) == len(text) - 1:
        return _split(text[1:-1], vocabulary, braced=True)
    return items


def _split(text: str, vocabulary: Vocabulary, *, braced: bool) -> list[str]:
    """Cuts at commas, semicolons and "and". `braced` says whether the text stood in brackets."""
    words = joining_words(vocabulary)
    items = list_items(text, words=words, tight_commas=vocabulary.decimal != "comma")
    if vocabulary.decimal is None and len(items) == 2:
        _check_is_no_decimal(text, braced=braced)
    return items


def _check_is_no_decimal(text: str, *, braced: bool) -> None:
    """Refuses a pair that is as likely one number: `1,05`, and with no brackets `0,5`, `1,5 km` and `1,500`."""
    pair = _ONE_COMMA.fullmatch(text)
    if not pair:
        return
    whole, fraction, rest = pair.groups()
    has_leading_zero = fraction.startswith("0") and len(fraction) > 1
    looks_like_one = whole == "0" or rest or len(fraction) == 3
    if has_leading_zero or (looks_like_one and not braced):
        raise ExpressionError(
            f'"{whole},{fraction}" could be one number or two. '
            f"Write {whole}.{fraction} or {whole}; {fraction}."
        )


def _with_each_sign(item: str) -> list[str]:
    """`1 ± 2` as its two members."""
    if "±" in item or "∓" in item:
        return [item.translate(_UPPER_SIGNS), item.translate(_LOWER_SIGNS)]
    return [item]
