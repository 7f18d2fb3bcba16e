"""Constants that a student names for themselves, as in `k ln r + C` or `B cos θ + C sin θ`."""

import re
from collections.abc import Container

from ...errors import ExpressionError
from ...expressions.greek import LETTERS
from ...expressions.reading.vocabulary import EULER_SIGN, Vocabulary
from ...expressions.vectors.operators import ARROW_LETTER
from ...regex_later import RegexLater

_MOST_LETTERS = 6
_LONGEST_WORD = 30
_WORD = RegexLater(r"[^\W\d]\w*")
_NAME = RegexLater(rf"(?P<stem>{'|'.join(LETTERS)}|[A-Za-zΑ-ω])(?:_?\d{{1,2}}|_[^\W\d_]{{1,8}})?")
_CONSTANT_IN_WORDS = RegexLater(
    r"(?i)(?<![^\W\d])(?:(?:an?|some|any) )?(?:(?:arbitrary|integration|additive) )?"
    r"(?:[ck]onst(?:ant(?:e|s| of integration)?)?|cste?|cte)\b(?:\.(?!\d))?"
)
_EXPONENTIAL = RegexLater(r"e(?= ?\^)")
_GREEK_NAMES = {letter: name for name, letter in LETTERS.items()}
CONSTANT = "const"


def with_own_letters(
    text: str, vocabulary: Vocabulary, reusable: Container[str] = ()
) -> tuple[str, list[str]]:
    """The text, made plain for them, and their names. `reusable` are declared letters that may be numbered: A1."""
    text = _CONSTANT_IN_WORDS.sub(f" {CONSTANT} ", text).strip()
    if "e" not in vocabulary.names:  # e^x is the exponential, and any other e is the student's, as in e cos θ
        text = _WORD.sub(lambda word: _with_euler_sign(word, vocabulary), text)
    names = []
    for word in _WORD.findall(text):
        name = _new_name_in(word.replace(ARROW_LETTER, ""), vocabulary, reusable)
        if name and name not in names:
            names.append(name)
    if "i" in names and re.search(rf"{EULER_SIGN}|exp", text):
        raise ExpressionError("We cannot mark complex numbers. Write your answer with sines and cosines.")
    if len(names) > _MOST_LETTERS:
        raise ExpressionError(f"This has more than {_MOST_LETTERS} constants of your own. Use fewer.")
    return text, names


def _with_euler_sign(word: re.Match[str], vocabulary: Vocabulary) -> str:
    is_exponential = _EXPONENTIAL.match(word.string, word.end() - 1) and not word[0].endswith("_e")
    if is_exponential and word[0] not in vocabulary.declared:
        return f"{word[0][:-1]} {EULER_SIGN}".lstrip()
    return word[0]


def _new_name_in(word: str, vocabulary: Vocabulary, reusable: Container[str]) -> str:
    """The one name that the word needs, to be read as symbols run together. Empty if there is none."""
    if word == CONSTANT:
        return word
    if pieces := vocabulary.split(word):
        has_own_e = "e" not in vocabulary.declared and any(spelling == "e" for spelling, _ in pieces)
        return "e" if has_own_e else ""
    if len(word) > _LONGEST_WORD:
        return ""
    for length in range(len(word), 0, -1):
        for start in range(len(word) - length + 1):
            found = _NAME.fullmatch(word, start, start + length)
            others = [piece for piece in (word[:start], word[start + length :]) if piece]
            if found and all(map(vocabulary.split, others)):
                return _as_declared(found, vocabulary, reusable)
    return ""


def _as_declared(found: re.Match[str], vocabulary: Vocabulary, reusable: Container[str]) -> str:
    """The name, spelt as a key would declare it. Empty for `r2`, which is more likely r², and for `r_dot`."""
    stem = _GREEK_NAMES.get(found["stem"], found["stem"])
    rest = found[0].removeprefix(found["stem"])
    may_be_power = rest in ("2", "3", "4") and stem in vocabulary.declared and stem not in reusable
    if may_be_power or rest in ("_dot", "_ddot", "_hat", "_bar"):
        return ""
    if rest.isdigit():
        return f"{stem}_{rest}"
    return stem + rest
