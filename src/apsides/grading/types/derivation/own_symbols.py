"""Symbols that the student brings in, with `let q = r_p/r_a` or just with `F = G M m/r^2`.

The first equation that gives such a symbol in terms of known ones defines it. Any other is a claim about it.
"""

import re
from collections.abc import Sequence

from ....errors import ExpressionError
from ....expressions.greek import LETTERS
from ....expressions.tree import EULER, TWO, Call, Name, Power
from ....expressions.vectors.operators import ARROW_LETTER
from ...formulas.reader import FormulaReader
from ...responses.trimming import EQUALS, cut
from .chains import ChainReader
from .prose import CONSTANT, Phrase

_MOST_OWN = 12
_NEW_NAME = re.compile(
    rf"(?P<name>(?:{'|'.join(LETTERS)}|[KPG]{{1,2}}E|[A-Z][a-z]|[^\W\d_])(?:_\w{{1,14}}|\d)?)(?:\(\w+\))?"
    r"(?:\^[({]?2[)}]?)?"
)
_DEFINING_WORDS = ("let", "define", "put", "call", "write", "set")
_GREEK_NAMES = {letter: name for name, letter in LETTERS.items()}


class OwnSymbols:
    """Finds and defines the student's own symbols. `reader` then reads every line with them."""

    def __init__(self, lines: Sequence[Sequence[Phrase]], formulas: FormulaReader) -> None:
        self.formulas = formulas
        self.phrases = [phrase for line in lines for phrase in line]
        names = [name for phrase in self.phrases for name in self._new_names(phrase)]
        self.reader = ChainReader(formulas, list(dict.fromkeys(names))[:_MOST_OWN])
        # One may be defined in terms of another that comes later, so each success starts the search again.
        while len(self.reader.meanings) < len(self.reader.own_names):
            if not any(map(self._define_from, self.phrases)):
                break

    def _new_names(self, phrase: Phrase) -> list[str]:
        """The names that stand alone on a side, and are not the problem's."""
        sides = cut(phrase.text, EQUALS)
        names = []
        for side in sides if len(sides) > 1 else ():
            found = _NEW_NAME.fullmatch(side.removeprefix(ARROW_LETTER))
            if found and self._is_new(found["name"], is_announced=phrase.word_before in _DEFINING_WORDS):
                stem, underscore, subscript = found["name"].partition("_")
                names.append(_GREEK_NAMES.get(stem, stem) + underscore + subscript)
        return names

    def _is_new(self, name: str, *, is_announced: bool) -> bool:
        vocabulary = self.formulas.vocabulary
        if vocabulary.meanings.get(name) == EULER:
            return True
        if vocabulary.split(name) or name.endswith(("dot", "_bar")):
            return False
        return is_announced or not self._may_be_mistyped(name)

    def _may_be_mistyped(self, name: str) -> bool:
        """Whether it is L for the problem's l, which the student never uses. The lexer then asks them."""
        twins = [other for other in self.formulas.vocabulary.declared if other.lower() == name.lower()]
        written = " ".join(phrase.text for phrase in self.phrases)
        return any(not re.search(rf"{re.escape(twin)}(?!_)", written) for twin in twins)

    def _define_from(self, phrase: Phrase) -> bool:
        """Defines a symbol by this phrase if it can, and says whether it did."""
        reader = self.reader
        text = phrase.text.removesuffix(CONSTANT).strip()
        if text in reader.definitions or not self._new_names(phrase):
            return False
        try:
            chain = reader.parse(text.lstrip("=≈ "))
            for at, sign in enumerate(chain.operators):
                pair = chain.operands[at : at + 2]
                for name, formula in (pair, pair[::-1]):
                    if isinstance(name, Power) and name.exponent == TWO:  # let σ² = <v²>
                        name, formula = name.base, Call("sqrt", (formula,))
                    is_ready = sign == "=" and not reader.undefined_in(formula)
                    if is_ready and isinstance(name, Name) and name.name in reader.undefined_in(name):
                        reader.define(name, formula, text)
                        return True
        except ExpressionError:
            pass  # reading its line will say why
        return False
