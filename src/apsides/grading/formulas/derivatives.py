"""`k'`, `dr/dt` and `d^2r/dt^2`, as the declared names k_prime, r_dot and r_ddot."""

import re
from functools import partial
from typing import NamedTuple

from ...expressions.reading.vocabulary import Vocabulary
from ...regex_later import RegexLater

_NAME = r"[^\W\d]\w{0,20}"
_TWO = r"(?:\^2|\^\(2\)|\^\{2\}|2)"
# k', k'' and k'_0.
_PRIMED = RegexLater(rf"""(?<![^\W\d])(?P<name>{_NAME}) ?(?P<primes>''?|")(?P<subscript>_\w+)?""")
# r dot, r-ddot and r double dot.
_DOT_IN_WORDS = RegexLater(rf"(?<![^\W\d])(?P<name>{_NAME})[ -](?P<dots>double[ -]dot|d?dot)\b")
# r_dot, k_prime and dr_dt.
_NAME_OF_DERIVATIVE = RegexLater(r"dot|prime|^d.+d.")


class _LeibnizNotation(NamedTuple):
    """How derivatives of one order are typed as fractions, and how their declared names are spelt."""

    patterns: list[RegexLater]
    order: str  # the 2 of d2r_dt2
    dots: str  # the ddot of r_ddot


def _leibniz_patterns(order: str) -> list[RegexLater]:
    """The ways to write a derivative of that order. A pasted fraction comes with all its brackets."""
    above = rf"d{order} ?"
    name = rf"(?P<name>{_NAME}?) ?"
    below = rf" ?d ?(?P<by>[^\W\d]{{1,7}}){order}"
    operand = rf" ?(?:\( ?(?P<name>{_NAME}) ?\)|(?P<bare>{_NAME})(?![\w^]| ?[\w(^]))"
    forms = [
        rf"\(\( ?{above}{name}\)/\({below} ?\)\)",  # ((dr)/(dt))
        rf"(?<!/)\({above}{name}\) ?/ ?\({below}\)",  # (dr)/(dt)
        rf"(?<![/_])(?<!/ ){above}{name}/{below}(?![\w^])",  # dr/dt
        rf"(?<![/_])(?<!/ ){above}\({name}\) ?/{below}(?![\w^])",  # d(r)/dt
        rf"\(\({above}\)/\({below}\)\){operand}",  # ((d)/(dt)) r
        rf"(?<![/_])(?<!/ ){above}/{below}(?![\w^]){operand}",  # d/dt r
    ]
    return [RegexLater(form) for form in forms]


_FIRST_DERIVATIVE = _LeibnizNotation(_leibniz_patterns(""), order="", dots="dot")
_SECOND_DERIVATIVE = _LeibnizNotation(_leibniz_patterns(_TWO), order="2", dots="ddot")


def declares_any(vocabulary: Vocabulary) -> bool:
    """Whether any declared name could be written with a prime or as a derivative."""
    return any(_NAME_OF_DERIVATIVE.search(name) for name in vocabulary.declared)


def with_declared_names(text: str, vocabulary: Vocabulary) -> str:
    """Rewrites each derivative or primed letter that has a declared name, and leaves the others."""
    if "/" in text:
        for notation in (_SECOND_DERIVATIVE, _FIRST_DERIVATIVE):
            rewrite = partial(_name_for_fraction, notation, vocabulary)
            for pattern in notation.patterns:
                text = pattern.sub(rewrite, text)
    text = _PRIMED.sub(partial(_name_for_primes, vocabulary), text)
    return _DOT_IN_WORDS.sub(partial(_name_for_dot_in_words, vocabulary), text)


def _name_for_fraction(notation: _LeibnizNotation, vocabulary: Vocabulary, match: re.Match[str]) -> str:
    """`dr/dt` as r_dot, dr_dt or drdt."""
    name = match["name"] or match.groupdict().get("bare")
    variable = match["by"]
    above = f"d{notation.order}{name}"
    below = f"d{variable}{notation.order}"
    spellings = [f"{above}_{below}", f"{above}{below}"]
    if variable == "t":
        spellings.insert(0, f"{name}_{notation.dots}")
    declared = [spelling for spelling in spellings if spelling in vocabulary.declared]
    return _first_declared(declared, vocabulary, otherwise=match[0])


def _name_for_primes(vocabulary: Vocabulary, match: re.Match[str]) -> str:
    """`k'` as k_prime or k_dot, and `k''` likewise."""
    name = match["name"] + (match["subscript"] or "")
    if match["primes"] == "'":
        endings = ["prime", "dot"]
    else:
        endings = ["double_prime", "pprime", "ddot"]
    spellings = [f"{name}_{ending}" for ending in endings]
    return _first_declared(spellings, vocabulary, otherwise=match[0])


def _name_for_dot_in_words(vocabulary: Vocabulary, match: re.Match[str]) -> str:
    """`r dot` as r_dot, and `r double dot` as r_ddot."""
    ending = "dot" if match["dots"] == "dot" else "ddot"
    return _first_declared([f"{match['name']}_{ending}"], vocabulary, otherwise=match[0])


def _first_declared(spellings: list[str], vocabulary: Vocabulary, otherwise: str) -> str:
    """The first spelling that is declared, with spaces to keep it apart from its neighbours."""
    for spelling in spellings:
        if _ends_in_declared_name(spelling, vocabulary):
            return f" {spelling} "
    return otherwise


def _ends_in_declared_name(word: str, vocabulary: Vocabulary) -> bool:
    """Whether the word is a declared name, perhaps with others run on before it, as in `mr_dot`."""
    pieces = vocabulary.split(word)
    if pieces is None:
        return False
    last_spelling, _ = pieces[-1]
    return last_spelling in vocabulary.declared
