"""A course's letters for the five quantities on which textbooks differ."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from ..errors import ApsidesError
from ..expressions.printing.maths import but_for_first_number
from ..specs.texts.material import Material
from ..specs.texts.text import Maths, Text, Value
from .letters import letters_in, maths_tokens, spelling_of

Spellings = tuple[tuple[str, str], ...]  # each role, and the spelling in which it prints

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
# With a subscript these are other things, such as m_1 and k_B.
_NEVER_SUBSCRIPTED = ("k", "m")
# Keys of a spec.
_NEVER_MATHS = ("title", "topic", "source", "macros")
_NOT_ASKED = ("solution", "solution_figure", "hints", "mistakes")


def course_notation(spellings: Iterable[str]) -> tuple[str, ...]:
    """From a list such as `["α", "mu", "L"]`; an item may itself be a list with commas."""
    words = re.findall(r"[^,\s]+", ",".join(spellings))
    chosen = [spelling_of(word) for word in words]
    for spelling in chosen:
        if spelling not in _ROLE_OF:
            raise ApsidesError(f'"{spelling}" is not a notation. Choose from {", ".join(_ROLE_OF)}.')
    roles = {_ROLE_OF[spelling] for spelling in chosen}
    if len(roles) < len(chosen):
        raise ApsidesError("The notation gives two letters for one quantity. Keep one.")
    return tuple(chosen)


@dataclass(frozen=True)
class Notation:
    """For one problem: the spelling in which each role prints, and those that a student may type."""

    printed: Mapping[str, str] = field(default_factory=dict)
    accepted: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    @classmethod
    def of(
        cls, roles: Iterable[str], course: Iterable[str], spec: Any, names: Iterable[str], material: Material
    ) -> "Notation":
        """A letter that the question uses for something else is neither printed nor accepted.

        One that only a solution or a hint uses is not printed, but is accepted: marks do not depend on those.
        `spec` is the data of the spec's file, and `names` are its symbols.
        """
        in_question = letters_in(spec, _NEVER_MATHS + _NOT_ASKED, material)
        in_question |= {name.partition("_")[0] for name in names}
        anywhere = letters_in(spec, _NEVER_MATHS, material) | in_question
        printed = {role: _spelling_to_print(role, course, anywhere) for role in roles}
        accepted = {role: _free_spellings(role, in_question) for role in roles}
        return cls(printed, accepted)

    def aliases(self, name: str) -> list[str]:
        """The other names that a student may type for this one: `phi_0` for `theta_0`."""
        stem, joint, subscript = name.partition("_")
        if subscript and stem in _NEVER_SUBSCRIPTED:
            return []
        return [spelling + joint + subscript for spelling in self.accepted.get(stem, ()) if spelling != stem]

    def typed(self, name: str) -> str:
        """A name as a student would type the letter that is printed for it."""
        stem, joint, subscript = name.partition("_")
        printed = self.printed.get(stem, stem) + joint + subscript
        if printed in self.aliases(name) and not printed.startswith("ell"):
            return printed
        return name

    def latex(self, latex: str) -> str:
        """The same maths in the course's letters."""
        return _respelt_maths(latex, tuple(self.printed.items()))

    def text(self, text: Text) -> Text:
        """The same text, with its maths in the course's letters."""
        return _respelt_text(text, tuple(self.printed.items()))


@lru_cache(maxsize=2048)
def _respelt_text(text: Text, spellings: Spellings) -> Text:
    pieces = []
    for piece in text.pieces:
        if isinstance(piece, Maths | Value):
            latex = _respelt_maths(piece.latex, spellings)
            if latex != piece.latex:
                piece = replace(piece, latex=latex)
        pieces.append(piece)
    return Text(tuple(pieces))


def _respelt_maths(latex: str, spellings: Spellings) -> str:
    if not spellings:
        return latex.strip()
    return but_for_first_number(lambda maths: _respelt(maths, spellings), latex)


@lru_cache(maxsize=8192)
def _respelt(latex: str, spellings: Spellings) -> str:
    printed = dict(spellings)
    tokens = maths_tokens(latex)
    written = []
    for at, token in enumerate(tokens):
        if token.is_letter:
            has_subscript = at + 1 < len(tokens) and tokens[at + 1].text == "_"
            written.append(_letter(token.text, printed, has_subscript=has_subscript))
        else:
            written.append(token.text)
    return "".join(written).strip()


def _letter(letter: str, printed: Mapping[str, str], *, has_subscript: bool) -> str:
    """The LaTeX to print in place of one letter."""
    role = "l" if letter == r"\ell" else letter.lstrip("\\")
    if role not in printed or (has_subscript and role in _NEVER_SUBSCRIPTED):
        return letter
    spelling = printed[role]
    if spelling == spelling_of(letter):
        return letter
    # The spaces keep a letter from running into the name of a command.
    if len(spelling) == 1:
        return " " + spelling
    return _LATEX.get(spelling, "\\" + spelling) + " "


def _usual_spelling(role: str) -> str:
    return ROLES[role][0]


def _free_spellings(role: str, taken: set[str]) -> tuple[str, ...]:
    """Those that mean nothing else here. The author writes the role in its own letter, so that one is free."""
    own = (role, _usual_spelling(role))
    return tuple(spelling for spelling in ROLES[role] if spelling in own or spelling not in taken)


def _spelling_to_print(role: str, course: Iterable[str], taken: set[str]) -> str:
    free = _free_spellings(role, taken)
    for spelling in course:
        if spelling in free:
            return spelling
    return _usual_spelling(role)
