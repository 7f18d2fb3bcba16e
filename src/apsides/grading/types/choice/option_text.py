"""Which typed texts name an option: its words in any case, and its symbols as they are printed."""

import re
from collections.abc import Sequence

_LETTERS = re.compile(r"[^\W\d_]+")
# A run of letters, or any other one character.
_PIECE = re.compile(rf"{_LETTERS.pattern}|\S")
# An opening "the", "an" or "a". Before a short word, "a" may be a symbol.
_ARTICLE = re.compile(r"(?i)^(?:the |an |a (?=[^\W\d]{3}))")
# An option that opens with a symbol, as "e increases" does. Beside it, "a increases" has no article.
_SYMBOL_FIRST = re.compile(r"(?![aAI])[^\W\d] [^\W\d]{2}")
# A digit or a sign, beside which letters are part of a formula.
_SIGN = r"[\d=<>^/*+√_·×]"
_STARTS_WITH_MATHS = re.compile(_SIGN)
_ENDS_IN_MATHS = re.compile(rf"(?:{_SIGN}|\w\()$")
_SHORT_WORDS = "an as at be by do go if in is it no of on or so to up".split()


class OptionTexts:
    """The options of one question, ready to hold a typed text against."""

    def __init__(self, options: Sequence[str]) -> None:
        self.has_symbols_first = any(map(_SYMBOL_FIRST.match, options))
        bare = [self._without_article(option) for option in options]
        symbols = _symbols_in(bare)
        self.patterns = [_pattern(option, symbols) for option in bare]

    def named_by(self, text: str) -> list[int]:
        """The places of the options that the text spells, spaces and articles aside."""
        spelling = self._without_article(text).replace(" ", "")
        found = self._matching(spelling)
        if not found and len(spelling) > 4:
            return self._matching(f"{spelling}s")  # "increase" for "increases"
        return found

    def _matching(self, spelling: str) -> list[int]:
        return [at for at, pattern in enumerate(self.patterns) if pattern.fullmatch(spelling)]

    def _without_article(self, text: str) -> str:
        if self.has_symbols_first and text[:2] in ("a ", "A "):
            return text
        return _ARTICLE.sub("", text)


def _symbols_in(options: Sequence[str]) -> set[str]:
    """The runs of letters that are not words."""
    symbols = set()
    for option in options:
        symbols |= {run[0] for run in _LETTERS.finditer(option) if not _is_word(run)}
    return symbols


def _pattern(option: str, symbols: set[str]) -> re.Pattern[str]:
    """What matches the option once its spaces are gone."""
    parts = []
    for piece in _PIECE.finditer(option):
        escaped = re.escape(piece[0])
        parts.append(escaped if _keeps_case(piece, symbols) else f"(?i:{escaped})")
    return re.compile("".join(parts))


def _is_word(run: re.Match[str]) -> bool:
    """Whether a run of letters is a word or an acronym, as against `M`, `GMm` or the `mgh` of `mgh/2`."""
    letters, text = run[0], run.string
    if not (letters.islower() or letters.istitle() or letters.isupper()):
        return False
    if len(letters) > 3:
        return True
    if _is_maths_between(text[: run.start()], text[run.end() :]):
        return False
    return len(letters) == 3 or letters.lower() in _SHORT_WORDS


def _keeps_case(piece: re.Match[str], symbols: set[str]) -> bool:
    """A symbol does. The X of "Planet X" need not, unless an option has an x as well."""
    letters, text = piece[0], piece.string
    if _is_word(piece):
        return False
    has_twin = any(other != letters and other.lower() == letters.lower() for other in symbols)
    in_formula = _is_maths_between(text[: piece.start()].rstrip(), text[piece.end() :].lstrip())
    among_words = any(map(_is_word, _LETTERS.finditer(text)))
    return has_twin or in_formula or len(letters) > 2 or not among_words


def _is_maths_between(before: str, after: str) -> bool:
    """Whether letters with this before and after them are part of a formula."""
    return bool(_ENDS_IN_MATHS.search(before[-2:]) or _STARTS_WITH_MATHS.match(after))
