"""A set of values, in any order."""

import re
from typing import Any

from ...errors import ExpressionError
from ...expressions.reading.normalize import normalize
from ...expressions.reading.vocabulary import Vocabulary
from ..declarations import AskedNumber, InSpec, OnPage, SymbolUse, Syntax, Window
from ..formulas.reader import FormulaReader
from ..key import NumericOrSymbolicKey, text_of
from ..lists.items import Matches
from ..lists.list_answer import ListAnswer
from ..lists.shares import share_found
from ..responses import labels
from ..responses.trimming import (
    bracketed_list,
    closing_bracket,
    joining_words,
    list_items,
    trimmed,
    unlabelled,
    with_common_factor,
)
from ..verdict import Mark

EMPTY = re.compile(r"(?i)\{ ?\}|∅|none|empty(?: set)?|no (?:solutions?|values?)|never")
_MEMBER_OF = re.compile(r"\w+ in (?=[{(\[])")
# Two values parted by a dash or a slash, as in "2 km / 6 km" and "1 -2".
_NUMBER = r"-?[\d.]{1,20}(?:e-?\d+)?"
_RUN_ON = re.compile(
    rf"{_NUMBER}( ?[a-zA-Z°][\w/]{{0,9}}) ?[-/] ?{_NUMBER}\1|{_NUMBER} [-+]{_NUMBER}(?: \S+)?"
)
_SIDE_BY_SIDE = re.compile(rf"({_NUMBER} ?([a-zA-Z°][a-zA-Z/]{{0,9}})) ({_NUMBER} ?\2)")  # 6700 km 42200 km
_RANKS = ["smallest", "second smallest", "third smallest"]


class SetAnswer(ListAnswer):
    name = "set"
    in_spec = InSpec(Syntax.MEMBERS, SymbolUse.IF_ANY)
    on_page = OnPage("All the values and any unit, parted by semicolons")

    def __init__(self, key: NumericOrSymbolicKey) -> None:
        declared = FormulaReader(key).vocabulary.names if key.symbols else {}
        vocabulary = Vocabulary(declared, decimal="point")
        texts = _members(normalize(text_of(key.answer, "answer")), vocabulary)
        super().__init__(key, texts, is_vector=False)

    def read(self, response: str) -> list[Any]:
        text = trimmed(re.sub(r"(?<![,;])\s*\n\s*", "; ", response.strip()))
        return self.items.read(_members(text, self.items.vocabulary))

    def latex(self, reading: list[Any]) -> str:
        return r"\left\{" + r",\ ".join(map(self.items.latex, reading)) + r"\right\}"

    def mark(self, reading: list[Any]) -> Mark:
        return self.items.mark(reading, self._score)

    def _score(self, matches: Matches) -> Mark:
        # One value cannot stand for two that are both within its tolerance.
        found: set[int] = set()
        for places in sorted(matches, key=len):
            found |= set(sorted(places - found)[:1])
        return share_found(len(found), matches.count(set()), self.items.count, self.credit.part_of_set)

    def in_order_of_key(self, values: list[float], true_values: list[float]) -> list[float]:
        """Members pair up by size. They must all differ, and be positive where the key's are."""
        if len(set(values)) < len(values) or (min(values, default=1) <= 0 < min(true_values, default=1)):
            return []
        places_by_size = sorted(range(len(true_values)), key=true_values.__getitem__)
        at_place = dict(zip(places_by_size, sorted(values), strict=True))
        return [at_place[place] for place in range(len(values))]

    def asked_numbers(self, windows: list[Window]) -> list[AskedNumber]:
        ranks = [*_RANKS[: len(windows) - 1], "largest"]
        by_size = sorted(windows, key=lambda window: window.value)
        return [AskedNumber(f"the {rank} value", window) for rank, window in zip(ranks, by_size, strict=True)]


def _members(text: str, vocabulary: Vocabulary) -> list[str]:
    text = re.sub(r"\+ ?/ ?-|^\+-|(?<==) ?\+-", "±", text)
    text = unlabelled(text[match.end() :] if (match := _MEMBER_OF.match(text)) else text)
    label, equals, listed = text.partition("=")
    if equals and listed.lstrip().startswith("{") and labels.is_combination(label.strip()):
        text = listed.strip()
    if EMPTY.fullmatch(text):
        return []
    if pair := _SIDE_BY_SIDE.fullmatch(text):
        text = f"{pair[1]}; {pair[3]}"
    texts = _split(text, vocabulary, braced=False)
    if len(texts) == 1 and (found := bracketed_list(text)) and found[0] in ("", "-"):
        texts = with_common_factor(found[0], _split(found[1], vocabulary, braced=True), found[2])
    elif len(texts) == 1 and text.startswith("{") and closing_bracket(text, 0) == len(text) - 1:
        texts = _split(text[1:-1], vocabulary, braced=True)
    # Whoever writes a set of formulas in braces parts them with commas, so {3x - 2x} is a difference.
    is_braced_formula = bool(vocabulary.names) and text.startswith("{")
    if len(texts) == 1 and not is_braced_formula and _RUN_ON.fullmatch(texts[0]):
        raise ExpressionError('This could be one value or two. Part the values with ";", or work it out.')
    members = []
    for item in map(unlabelled, texts):
        signs = ("+-", "-+") if "±" in item or "∓" in item else ("",)
        members += [item.translate(str.maketrans("±∓", pair)) if pair else item for pair in signs]
    return members


def _split(text: str, vocabulary: Vocabulary, *, braced: bool) -> list[str]:
    decimal, words = vocabulary.decimal, joining_words(vocabulary)
    loose = list_items(text, words=words, tight_commas=False)
    texts = loose if decimal == "comma" else list_items(text, words=words)
    pair = re.fullmatch(r"[-+±]?(\d+),(\d+)([^,.]*)", text)
    if pair and len(texts) == 2 and decimal is None:
        whole, fraction, rest = pair.groups()
        if (fraction.startswith("0") and len(fraction) > 1) or (
            not braced and (whole == "0" or rest or len(fraction) == 3)
        ):
            raise ExpressionError(
                f'"{whole},{fraction}" could be one number or two. '
                f"Write {whole}.{fraction} or {whole}; {fraction}."
            )
    return texts
