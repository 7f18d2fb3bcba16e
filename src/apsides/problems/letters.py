"""Which letters in a piece of LaTeX stand for quantities."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from ..expressions.greek import LETTERS, VARIANTS
from ..expressions.printing.maths import FONTS, TOKEN
from ..specs.texts.material import Material
from ..specs.texts.text import maths_in

_GREEK_NAMES = {letter: name for name, letter in LETTERS.items()}
_TEMPLATE_TAG = re.compile(r"\{\{[^{}]*\}\}|\{%[^{}]*%\}")


class MathsToken(NamedTuple):
    text: str
    is_letter: bool  # it could be a quantity's letter, as against part of a unit, a word or an index


def spelling_of(token: str) -> str:
    r"""One name for all the ways to write a letter: "phi" for `\phi`, `\varphi` and φ."""
    name = token.lstrip("\\")
    return _GREEK_NAMES.get(VARIANTS.get(name, name), name)


def maths_tokens(latex: str) -> list[MathsToken]:
    r"""Split up LaTeX. What follows `_` or a font such as `\mathrm` is no quantity, unless it is θ."""
    tokens = []
    depth = 0  # of braces, inside a subscript or a font
    previous = ""
    for text in TOKEN.findall(latex):
        is_label = depth > 0 or previous == "_" or previous[1:] in FONTS
        if is_label and text == "{":
            depth += 1
        elif depth > 0 and text == "}":
            depth -= 1
        tokens.append(MathsToken(text, is_letter=text == r"\theta" or not is_label))
        if text != " ":
            previous = text
    return tokens


def letters_in(data: Any, skipped: tuple[str, ...], material: Material) -> set[str]:
    """The letters in all of a spec's texts, but for those under the skipped keys."""
    if isinstance(data, str):
        return set(_letters_in_text(data, material))
    letters: set[str] = set()
    if isinstance(data, dict):
        for key, value in data.items():
            if key not in skipped:
                letters |= letters_in(key, skipped, material)  # an option's text is a key
                letters |= letters_in(value, skipped, material)
    elif isinstance(data, list):
        for item in data:
            letters |= letters_in(item, skipped, material)
    return letters


@lru_cache(maxsize=4096)
def _letters_in_text(text: str, material: Material) -> frozenset[str]:
    letters: set[str] = set()
    for latex in maths_in(_TEMPLATE_TAG.sub("{}", text), material):
        letters.update(spelling_of(token.text) for token in maths_tokens(latex) if token.is_letter)
    return frozenset(letters)
