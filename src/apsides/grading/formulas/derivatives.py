"""`k'`, `dr/dt` and `d^2r/dt^2`, as the declared names k_prime, r_dot and r_ddot."""

import re

from ...expressions.reading.vocabulary import Vocabulary

_NAME = r"[^\W\d]\w{0,20}"
_TWO = r"(?:\^2|\^\(2\)|\^\{2\}|2)"
_PRIMED = re.compile(rf"""(?<![^\W\d])({_NAME}) ?(''?|")(_\w+)?""")
_DOT_IN_WORDS = re.compile(rf"(?<![^\W\d])({_NAME})[ -](double[ -]dot|d?dot)\b")


def _leibniz(order: str) -> list[re.Pattern[str]]:
    """The ways to write a derivative of that order. A pasted fraction comes with all its brackets."""
    above, name = rf"d{order} ?", rf"(?P<name>{_NAME}?) ?"
    below = rf" ?d ?(?P<by>[^\W\d]{{1,7}}){order}"
    operand = rf" ?(?:\( ?(?P<name>{_NAME}) ?\)|(?P<bare>{_NAME})(?![\w^]| ?[\w(^]))"
    forms = [
        rf"\(\( ?{above}{name}\)/\({below} ?\)\)",
        rf"(?<!/)\({above}{name}\) ?/ ?\({below}\)",
        rf"(?<![/_])(?<!/ ){above}{name}/{below}(?![\w^])",
        rf"(?<![/_])(?<!/ ){above}\({name}\) ?/{below}(?![\w^])",
        rf"\(\({above}\)/\({below}\)\){operand}",
        rf"(?<![/_])(?<!/ ){above}/{below}(?![\w^]){operand}",
    ]
    return [re.compile(form) for form in forms]


_FIRST, _SECOND = _leibniz(""), _leibniz(_TWO)


def declares_any(vocabulary: Vocabulary) -> bool:
    """Whether any declared name could be written with a prime or as a derivative."""
    return any(re.search(r"dot|prime|^d.+d.", name) for name in vocabulary.declared)


def with_declared_names(text: str, vocabulary: Vocabulary) -> str:
    """Rewrites each derivative or primed letter that has a declared name, and leaves the others."""

    def first_known(match: re.Match[str], *names: str) -> str:
        return next((f" {name} " for name in names if _is_declared(name, vocabulary)), match[0])

    def leibniz(match: re.Match[str], order: str, dots: str) -> str:
        name, by = match["name"] or match.groupdict().get("bare"), match["by"]
        dotted = [f"{name}_{dots}"] if by == "t" else []
        spelt = [f"d{order}{name}_d{by}{order}", f"d{order}{name}d{by}{order}"]
        known = [each for each in dotted + spelt if each in vocabulary.declared]
        return first_known(match, *known)

    def primed(match: re.Match[str]) -> str:
        name, subscript = match[1], match[3] or ""
        marks = ("prime", "dot") if match[2] == "'" else ("double_prime", "pprime", "ddot")
        return first_known(match, *(f"{name}{subscript}_{mark}" for mark in marks))

    def in_words(match: re.Match[str]) -> str:
        return first_known(match, f"{match[1]}_{'dot' if match[2] == 'dot' else 'ddot'}")

    if "/" in text:
        for pattern in _SECOND:
            text = pattern.sub(lambda match: leibniz(match, "2", "ddot"), text)
        for pattern in _FIRST:
            text = pattern.sub(lambda match: leibniz(match, "", "dot"), text)
    return _DOT_IN_WORDS.sub(in_words, _PRIMED.sub(primed, text))


def _is_declared(word: str, vocabulary: Vocabulary) -> bool:
    """Whether the word is declared names run together."""
    pieces = vocabulary.split(word)
    return pieces is not None and pieces[-1][0] in vocabulary.declared
