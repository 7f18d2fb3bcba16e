"""The names that a text may use, and how to tell them apart when they are run together."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from ..calculus.operators import OPERATORS
from ..calculus.varying import Varying
from ..functions import SPELLINGS, STUDENT_SPELLINGS
from ..greek import LETTERS, VARIANTS
from ..tree import EULER, INFINITY, PI, Constant, Name
from ..vectors.names import VectorNames
from ..vectors.operators import ARROW_LETTER, HAT

Meaning = Name | Constant | str  # a plain string is a function
WordPiece = tuple[str, Meaning]  # a spelling, and what it means

EULER_SIGN = "ℯ"  # Euler's number, even where the problem has an e of its own

_CONSTANTS = {
    **dict.fromkeys(["pi", "Pi", "PI", "π", "пи", "п"], PI),
    **dict.fromkeys(["inf", "Inf", "INF", "infty", "infinity", "Infinity", "oo"], INFINITY),
    **dict.fromkeys(["e", EULER_SIGN], EULER),
}
_SAME_SUBSCRIPT = {
    "inf": ["∞", "infty", "infinity", "oo"],
    "infty": ["∞", "inf", "infinity"],
    "infinity": ["∞", "inf", "infty"],
    "sun": ["☉", "Sun", "odot"],
    "odot": ["☉", "sun", "Sun"],
    "earth": ["⊕", "Earth", "oplus"],
    "oplus": ["⊕", "earth", "Earth"],
}
# Cyrillic and Greek letters that cannot be told from Latin ones.
LOOKALIKES = str.maketrans("АВЕКМНОРСТХаеорсухΑΒΕΗΙΚΜΝΟΡΤΧ", "ABEKMHOPCTXaeopcyxABEHIKMNOPTX")
_LONGEST_WORD = 60
_GREEK = LETTERS | VARIANTS
_GREEK_SIGNS = frozenset(_GREEK.values())
_NUMBERED_NAME = re.compile(r"([^\W\d_]+)(\d+)")  # r0
_FIRST_SYMBOL = re.compile(r".(?:_\w+|\d+)?")  # a letter with its subscript


@dataclass(frozen=True)
class Vocabulary:
    """How to read one text."""

    names: Mapping[str, Iterable[str]] = field(default_factory=dict)  # each declared name, with its aliases
    strict: bool = False  # an author's text: products need `*`, and any word is a name
    units: bool = False  # whether a number may be followed by a unit
    decimal: str | None = None  # the decimal sign in use, if one is set: "point" or "comma"
    euler: bool = True  # whether an undeclared e is Euler's number
    varying: Varying = field(default_factory=Varying)  # which names are functions of others
    vectors: VectorNames = field(default_factory=VectorNames)
    ones: tuple[str, ...] = ()  # the constants that natural units set to 1

    @cached_property
    def declared(self) -> frozenset[str]:
        """Every spelling of every declared name."""
        return frozenset(spelling for spelling, meaning in self.meanings.items() if isinstance(meaning, Name))

    @cached_property
    def meanings(self) -> dict[str, Meaning]:
        """What each spelling stands for.

        Later entries win, so a declared name beats an alias, and both beat a function or a constant.
        """
        meanings: dict[str, Meaning] = dict(_CONSTANTS)
        if not self.euler:
            del meanings["e"]
        meanings.update(self._functions())
        meanings.update(self._stand_ins())
        meanings.update(self._calculus())
        meanings.update(self._hats())
        for name in self.ones:
            meanings.update(dict.fromkeys([name, *_spellings(name)], Name(name)))
        for name, aliases in self.names.items():
            for alias in aliases:
                meanings.update(dict.fromkeys(_spellings(alias), Name(name)))
        for name in self.names:
            meanings.update(dict.fromkeys(_spellings(name), Name(name)))
        for name in self.names:
            meanings[name] = Name(name)
        if self.vectors:
            names = {spelling: meaning for spelling, meaning in meanings.items() if isinstance(meaning, Name)}
            meanings.update({ARROW_LETTER + spelling: name for spelling, name in names.items()})
        return meanings

    def is_all_ones(self, word: str) -> bool:
        """Whether the word is a product of constants that are 1, as GM may be."""
        if not self.ones:
            return False
        pieces = self.split(word) or []
        return bool(pieces) and all(
            isinstance(meaning, Name) and meaning.name in self.ones for _, meaning in pieces
        )

    def _functions(self) -> dict[str, str]:
        """The function for each spelling, in small letters and in capitals."""
        letters = frozenset(name for name in self.names if len(name) == 1)
        return _function_spellings(letters, self.strict)

    def _stand_ins(self) -> dict[str, Name]:
        """Spellings that may stand for a declared name, unless another name claims them."""
        stand_ins: dict[str, Name] = {}
        if not self.strict:
            for name in self.names:
                stand_ins.update(dict.fromkeys(_keyboard_spellings(name), Name(name)))
        if "l" in self.names and "ell" not in self.names:
            stand_ins["ℓ"] = stand_ins["ell"] = Name("l")
        if "ell" in self.names and "l" not in self.names:
            stand_ins["l"] = Name("ell")
        return stand_ins

    def _calculus(self) -> dict[str, Meaning]:
        """The operators, and each name with dots or a bar on it. Nothing where no symbol varies."""
        if not self.varying:
            return {}
        meanings: dict[str, Meaning] = {operator: operator for operator in OPERATORS}
        for name, aliases in self.names.items():
            spellings = [spelling for other in (name, *aliases) for spelling in _spellings(other)]
            spellings += [spelling for spelling, meaning in self._stand_ins().items() if meaning.name == name]
            for marked in [*self.varying.written_rates([name]), *self.varying.written_averages([name])]:
                mark = marked.removeprefix(name)
                if mark.startswith("_"):
                    for spelling in spellings:
                        meanings[spelling + mark] = meanings[spelling + mark[1:]] = Name(marked)
        return meanings

    def _hats(self) -> dict[str, Name]:
        """The unit vector along each vector, as `r_hat` and `rhat`."""
        meanings = {}
        for symbol in sorted(self.vectors.declared.intersection(self.names)):
            spellings = [
                spelling for other in (symbol, *self.names[symbol]) for spelling in _spellings(other)
            ]
            for name in self.vectors.hats:
                mark = name.removeprefix(symbol)
                if mark.startswith(HAT):
                    for spelling in spellings:
                        meanings[spelling + mark] = meanings[spelling + mark[1:]] = Name(name)
            if symbol + "_hat_dot" in self.vectors.hats:  # normalizing puts the dot of \dot{\hat r} first
                for spelling in spellings:
                    meanings[spelling + "_dot_hat"] = Name(symbol + "_hat_dot")
        return meanings

    def split(self, word: str) -> list[WordPiece] | None:
        """`GMm` as G, M, m, in the fewest pieces. It stops early where a number follows a function."""
        meanings = self.meanings
        if word in meanings:
            return [(word, meanings[word])]
        if len(word) > _LONGEST_WORD:
            return None
        # Works back from the end, keeping the best split of the rest of the word from each place.
        best_from: dict[int, list[WordPiece]] = {len(word): []}
        for start in reversed(range(len(word))):
            for spelling in self._spellings_by_initial.get(word[start], ()):
                if not word.startswith(spelling, start):
                    continue
                meaning = meanings[spelling]
                end = start + len(spelling)
                rest = best_from.get(end)
                if isinstance(meaning, str) and word[end : end + 1].isdigit():  # sqrt2
                    rest = []
                if rest is None:
                    continue
                if start not in best_from or 1 + len(rest) < len(best_from[start]):
                    best_from[start] = [(spelling, meaning), *rest]
        return best_from.get(0)

    def first_unknown(self, word: str) -> str:
        """The piece of a word that could not be split, to name in a message."""
        if self.vectors:
            word = word.replace(ARROW_LETTER, "")
        is_ordinary_word = len(word) > 3 and word.isalpha() and word[1:].islower() and word.isascii()
        if is_ordinary_word:
            return word[:30]
        rest = self._without_known_start(word)
        if symbol := _FIRST_SYMBOL.match(rest):
            return symbol[0][:30]
        return rest

    def _without_known_start(self, word: str) -> str:
        """What is left of a word after the longest start that can be split."""
        for end in range(min(len(word), _LONGEST_WORD) - 1, 0, -1):
            if word[end].isalpha() and self.split(word[:end]):
                return word[end:]
        return word

    @cached_property
    def _spellings_by_initial(self) -> dict[str, list[str]]:
        """The spellings that begin with each letter, the longest first."""
        groups: dict[str, list[str]] = {}
        for spelling in sorted(self.meanings, key=len, reverse=True):
            groups.setdefault(spelling[0], []).append(spelling)
        return groups


@lru_cache(maxsize=256)
def _function_spellings(declared: frozenset[str], strict: bool) -> dict[str, str]:
    """The function for each spelling, less the spellings that these declared letters take for themselves."""
    spellings = SPELLINGS if strict else STUDENT_SPELLINGS
    functions = {}
    for spelling, function in spellings.items():
        if len(spelling) == 2 and spelling != "ln" and set(spelling) <= declared:
            continue  # where t and g are declared, tg is their product
        functions[spelling] = function
        if not ("A" in declared and spelling.startswith("a") and spelling[1:] in spellings):
            functions[spelling.capitalize()] = function  # where A is declared, Acos is A cos
        functions[spelling.upper()] = function
        if spelling.startswith("arc"):  # Mathematica's ArcSin
            functions["Arc" + spelling.removeprefix("arc").capitalize()] = function
    return functions


def _spellings(name: str) -> list[str]:
    """The ways to type a name: `theta_0` is also theta0, θ_0 and θ0."""
    name = name.lstrip("\\")
    if numbered := _NUMBERED_NAME.fullmatch(name):
        name = f"{numbered[1]}_{numbered[2]}"
    stem, _, subscript = name.partition("_")
    if not subscript:
        return _letter_spellings(stem)
    subscripts = _subscript_spellings(subscript)
    spellings = []
    for letter in _letter_spellings(stem):
        spellings += [f"{letter}_{lowered}" for lowered in subscripts]
        spellings += [f"{letter}{lowered}" for lowered in subscripts]
    return spellings


def _subscript_spellings(subscript: str) -> list[str]:
    """The ways to type all that follows a name's first underscore."""
    spellings = _letter_spellings(subscript) + _SAME_SUBSCRIPT.get(subscript.lower(), [])
    if "_" in subscript:
        first, _, second = subscript.partition("_")
        spellings += [letter + second for letter in _letter_spellings(first)]  # v_r_0 is printed as v_{r,0}
        if first in ("dot", "ddot", "hat"):  # r_dot_0 may be typed with its dot on top
            spellings.append(f"{second}_{first}")
    return spellings


def _keyboard_spellings(name: str) -> list[str]:
    """What a keyboard offers for a name: w for omega, and v_o for v_0."""
    stem, underscore, subscript = name.partition("_")
    spellings = []
    if stem in ("omega", "ω"):
        spellings += _spellings(f"w{underscore}{subscript}")
    if subscript == "0":
        spellings += [f"{letter}_o" for letter in _letter_spellings(stem)]
    return spellings


def _letter_spellings(word: str) -> list[str]:
    """The word itself and, if it is a Greek letter, its sign and all its names."""
    letter = LETTERS.get(word, word)
    if letter not in _GREEK_SIGNS:
        return [word]
    names = [name for name, sign in _GREEK.items() if sign == letter]
    return list({word, letter, *names})
