"""A course's letters for the five quantities on which textbooks differ."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from ..errors import ApsidesError
from ..expressions.greek import LETTERS, VARIANTS
from ..expressions.printing.maths import FONTS, TOKEN
from ..specs.texts.text import Maths, Text, Value, maths_in

# Each role, with the spellings that it may take. The first is printed unless the course says otherwise.
ROLES = {
    "k": ("k", "alpha"),
    "m": ("m", "mu"),
    "l": ("ell", "l", "L"),
    "e": ("e", "epsilon"),
    "theta": ("theta", "phi"),
}
_ROLE_OF = {spelling: role for role, spellings in ROLES.items() for spelling in spellings}
_LATEX = {"epsilon": r"\varepsilon", "phi": r"\varphi"}
_BY_LETTER = {letter: name for name, letter in LETTERS.items()}
_NEVER_MATHS = ("title", "topic", "source")
_NOT_ASKED = ("solution", "solution_figure", "hints", "mistakes")
_TAG = re.compile(r"\{\{[^{}]*\}\}|\{%[^{}]*%\}")


def _spelling(token: str) -> str:
    name = token.lstrip("\\")
    return _BY_LETTER.get(VARIANTS.get(name, name), name)


def course_notation(spellings: Iterable[str]) -> tuple[str, ...]:
    """From a list such as `["α", "mu", "L"]`; an item may itself be a list with commas."""
    chosen = [_spelling(word) for item in spellings for word in re.findall(r"[^,\s]+", item)]
    for spelling in chosen:
        if spelling not in _ROLE_OF:
            raise ApsidesError(f'"{spelling}" is not a notation. Choose from {", ".join(_ROLE_OF)}.')
    if len({_ROLE_OF[spelling] for spelling in chosen}) < len(chosen):
        raise ApsidesError("The notation gives two letters for one quantity. Keep one.")
    return tuple(chosen)


@dataclass(frozen=True)
class Notation:
    """For one problem: the spelling in which each role prints, and those that a student may type."""

    printed: Mapping[str, str] = field(default_factory=dict)
    accepted: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    @classmethod
    def of(cls, roles: Iterable[str], course: Iterable[str], spec: Any, names: Iterable[str]) -> "Notation":
        """A letter that the question uses for something else is neither printed nor accepted.

        One that only a solution or a hint uses is not printed, but is accepted: marks do not depend on those.
        `spec` is the data of the spec's file, and `names` are its symbols.
        """
        in_question = _letters_in(spec, _NEVER_MATHS + _NOT_ASKED) | {
            name.partition("_")[0] for name in names
        }
        anywhere = _letters_in(spec, _NEVER_MATHS) | in_question
        accepted = {role: _free_spellings(role, in_question) for role in roles}
        printed = {
            role: next((s for s in course if s in _free_spellings(role, anywhere)), ROLES[role][0])
            for role in roles
        }
        return cls(printed, accepted)

    def aliases(self, name: str) -> list[str]:
        stem, joint, subscript = name.partition("_")
        if subscript and stem in ("k", "m"):  # m_1 and k_B are other things
            return []
        return [spelling + joint + subscript for spelling in self.accepted.get(stem, ()) if spelling != stem]

    def typed(self, name: str) -> str:
        """A name as a student would type the letter that is printed for it."""
        stem, joint, subscript = name.partition("_")
        printed = self.printed.get(stem, stem) + joint + subscript
        return printed if printed in self.aliases(name) and not printed.startswith("ell") else name

    def latex(self, latex: str) -> str:
        tokens = _tokens(latex) if self.printed else [(latex, False)]
        written = []
        for at, (token, is_letter) in enumerate(tokens):
            role = "l" if token == r"\ell" else token.lstrip("\\")
            subscripted = role in ("k", "m") and [after for after, _ in tokens[at + 1 : at + 2]] == ["_"]
            if (
                is_letter
                and role in self.printed
                and not subscripted
                and _spelling(token) != self.printed[role]
            ):
                spelling = self.printed[role]
                token = " " + spelling if len(spelling) == 1 else _LATEX.get(spelling, "\\" + spelling) + " "
            written.append(token)
        return "".join(written).strip()

    def text(self, text: Text) -> Text:
        return Text(
            tuple(
                replace(p, latex=self.latex(p.latex)) if isinstance(p, Maths | Value) else p
                for p in text.pieces
            )
        )


def _free_spellings(role: str, taken: set[str]) -> tuple[str, ...]:
    return tuple(s for s in ROLES[role] if s not in taken or s in (role, ROLES[role][0]))


def _letters_in(data: Any, skipped: tuple[str, ...]) -> set[str]:
    """The letters in all of a spec's texts, but for those under the skipped keys. An option is a key itself."""
    if isinstance(data, str):
        return set(_letters(data))
    if isinstance(data, dict):
        data = [[key, value] for key, value in data.items() if key not in skipped]
    if isinstance(data, list):
        return {letter for item in data for letter in _letters_in(item, skipped)}
    return set()


@lru_cache(maxsize=4096)
def _letters(text: str) -> frozenset[str]:
    """The letters that stand for quantities in a text's maths."""
    tokens = (token for latex in maths_in(_TAG.sub("{}", text)) for token in _tokens(latex))
    return frozenset(_spelling(token) for token, is_letter in tokens if is_letter)


def _tokens(latex: str) -> list[tuple[str, bool]]:
    """Each token, and whether it could be a quantity's letter, as against part of a unit, a word or an index."""
    found, upright, before = [], 0, ""
    for token in TOKEN.findall(latex):
        if upright or (before[1:] in FONTS and token == "{") or (before == "_" and token == "{"):
            upright += (token == "{") - (token == "}")
            found.append((token, token == r"\theta"))
        else:
            found.append((token, token == r"\theta" or (before != "_" and before[1:] not in FONTS)))
        before = before if token == " " else token
    return found
