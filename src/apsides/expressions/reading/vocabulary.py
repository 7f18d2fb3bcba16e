"""The names that a text may use, and how to tell them apart when they are run together."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from ..functions import SPELLINGS, STUDENT_SPELLINGS
from ..greek import LETTERS, VARIANTS
from ..tree import Constant, Name
from .pasted_latex import EULER

Meaning = Name | Constant | str  # a plain string is a function

_CONSTANTS = {
    **dict.fromkeys(["pi", "Pi", "PI", "π", "пи", "п"], Constant("pi")),
    **dict.fromkeys(["inf", "Inf", "INF", "infty", "infinity", "Infinity", "oo"], Constant("inf")),
    **dict.fromkeys(["e", EULER], Constant("e")),
}
_SUBSCRIPTS = {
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


@dataclass(frozen=True)
class Vocabulary:
    """How to read one text.

    `names` maps each declared name to its aliases. A `strict` text is an author's: products need `*`,
    and any word is a name. `units` says whether a number may be followed by a unit.
    """

    names: Mapping[str, Iterable[str]] = field(default_factory=dict)
    strict: bool = False
    units: bool = False
    decimal: str | None = None
    euler: bool = True  # whether an undeclared e is Euler's number

    @cached_property
    def declared(self) -> frozenset[str]:
        return frozenset(spelling for spelling, meaning in self.meanings.items() if isinstance(meaning, Name))

    @cached_property
    def meanings(self) -> dict[str, Meaning]:
        """Later entries win, so a declared name beats an alias, and both beat a function or constant."""
        table: dict[str, Meaning] = {s: c for s, c in _CONSTANTS.items() if self.euler or s != "e"}
        for spelling, function in (SPELLINGS if self.strict else STUDENT_SPELLINGS).items():
            if set(spelling) <= self.names.keys() and len(spelling) == 2 and spelling != "ln":
                continue  # where t and g are declared, tg is their product
            table |= dict.fromkeys([spelling, spelling.capitalize(), spelling.upper()], function)
            if spelling.startswith("arc"):
                table["Arc" + spelling[3:].capitalize()] = function
        if not self.strict:
            table |= {spelling: Name(name) for name in self.names for spelling in _stand_ins(name)}
        if "ell" not in self.names and "l" in self.names:
            table["ℓ"] = table["ell"] = Name("l")
        if "l" not in self.names and "ell" in self.names:
            table["l"] = Name("ell")
        for name, aliases in self.names.items():
            table |= {spelling: Name(name) for alias in aliases for spelling in _spellings(alias)}
        for name in self.names:
            table |= dict.fromkeys(_spellings(name), Name(name))
        return table | {name: Name(name) for name in self.names}

    def split(self, word: str) -> list[tuple[str, Meaning]] | None:
        """`GMm` as G, M, m, in the fewest pieces. It stops early where a number follows a function."""
        meanings = self.meanings
        if word in meanings:
            return [(word, meanings[word])]
        if len(word) > _LONGEST_WORD:
            return None
        best: dict[int, list[tuple[str, Meaning]]] = {len(word): []}
        for start in range(len(word) - 1, -1, -1):
            for spelling in self._by_initial.get(word[start], ()):
                if not word.startswith(spelling, start):
                    continue
                end, meaning = start + len(spelling), meanings[spelling]
                rest = [] if isinstance(meaning, str) and word[end : end + 1].isdigit() else best.get(end)
                if rest is not None and (start not in best or len(rest) + 1 < len(best[start])):
                    best[start] = [(spelling, meaning), *rest]
        return best.get(0)

    def first_unknown(self, word: str) -> str:
        """The piece of a word that could not be split, to name in a message."""
        if len(word) > 3 and word.isalpha() and word[1:].islower() and word.isascii():
            return word[:30]
        for end in range(min(len(word), _LONGEST_WORD) - 1, 0, -1):
            if word[end].isalpha() and self.split(word[:end]):
                word = word[end:]
                break
        match = re.match(r".(?:_\w+|\d+)?", word)
        return match[0][:30] if match else word

    @cached_property
    def _by_initial(self) -> dict[str, list[str]]:
        groups: dict[str, list[str]] = {}
        for spelling in sorted(self.meanings, key=len, reverse=True):
            groups.setdefault(spelling[0], []).append(spelling)
        return groups


def _spellings(name: str) -> list[str]:
    """`theta_0` is also theta0, θ_0 and θ0."""
    name = name.lstrip("\\")
    if numbered := re.fullmatch(r"([^\W\d_]+)(\d+)", name):
        name = f"{numbered[1]}_{numbered[2]}"
    stem, _, subscript = name.partition("_")
    stems, subscripts = _letter_spellings(stem), _letter_spellings(subscript)
    if not subscript:
        return stems
    subscripts += _SUBSCRIPTS.get(subscript.lower(), [])
    if "_" in subscript:  # v_r_0 is printed with a comma, and r_dot_0 may be typed with its dot on top
        first, _, second = subscript.partition("_")
        subscripts += [low + second for low in _letter_spellings(first)]
        if first in ("dot", "ddot", "hat"):
            subscripts.append(f"{second}_{first}")
    return [stem + joint + low for stem in stems for joint in ("_", "") for low in subscripts]


def _stand_ins(name: str) -> list[str]:
    """What a keyboard offers for a name: w for omega, and v_o for v_0. Any declared name outranks these."""
    stem, joint, subscript = name.partition("_")
    found = _spellings(f"w{joint}{subscript}") if stem in ("omega", "ω") else []
    if subscript == "0":
        found += [f"{letter}_o" for letter in _letter_spellings(stem)]
    return found


def _letter_spellings(word: str) -> list[str]:
    letter = LETTERS.get(word, word)
    return list({word, letter, *(name for name, other in (LETTERS | VARIANTS).items() if other == letter)})
