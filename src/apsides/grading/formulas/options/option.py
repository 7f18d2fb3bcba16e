"""What the options have in common, and the key that holds them."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar

from ....errors import InvalidKeyError, did_you_mean
from ....expressions.printing.latex import name_latex
from ....expressions.tree import Node
from ...declarations import Instruction
from ...key import SymbolicKey, text_of
from ..reader import FormulaReader
from ..symbols import Symbol
from ..unknowns import Unknowns


@dataclass(frozen=True, kw_only=True)
class FormulaKey(SymbolicKey):
    """It takes at most one of `up_to`, `series` and `arbitrary`."""

    up_to: str | None = None  # "constant" or "factor"
    series: Mapping[str, int | str] | None = None  # {"in": "b", "order": 1}
    arbitrary: Sequence[str] | None = None  # the constants of a general solution
    variable: str | None = None  # for `up_to` and `arbitrary`


@dataclass(frozen=True, kw_only=True)
class FormulaMistakeKey(FormulaKey):
    """A listed mistake, which may well have lost the variable or one of the constants."""


class FormulaOption(ABC):
    """One way in which a right response may differ from the key."""

    # Whether a factor of the student's own may change the dimension.
    frees_dimension: ClassVar[bool] = False

    def __init__(self, key: FormulaKey, reader: FormulaReader) -> None:
        self.key = key
        self.reader = reader
        self.is_mistake = isinstance(key, FormulaMistakeKey)

    @abstractmethod
    def take_answer(self, answer: Node) -> None:
        """Readies the key's formula. Raises `InvalidKeyError` if the option does not suit it."""

    @abstractmethod
    def instruction(self) -> Instruction:
        """What the student must be told."""

    @abstractmethod
    def own_letters(self, text: str) -> tuple[str, list[str]]:
        """Trimmed text, made plain, and the names in it that are the student's own."""

    def key_text(self, typed: str) -> str:
        """The key's answer without any notation of this option's own."""
        return typed

    def response_text(self, typed: str) -> str:
        """The same for a response."""
        return typed

    def compared(self, tree: Node, unknowns: Unknowns) -> Node:
        """A plain formula. A response is right if this has the same values as the key's."""
        return unknowns.plain(tree)

    def also_accepts(self, reading: Node) -> bool:
        """Whether a response is right although those values differ."""
        return False

    def as_shown(self, reading: Node) -> Node:
        return reading

    def carried(self, reading: Node) -> Node:
        """A wrong response as later parts would use it, with its own letters left out where they can be."""
        return reading

    def declared(self, name: object, option: str) -> tuple[str, Symbol]:
        """The name that an option gives, and its symbol."""
        name = text_of(name, option)
        symbols = self.reader.symbols.declared
        if name not in symbols:
            raise InvalidKeyError(
                f'"{name}" in "{option}" is not one of the symbols.{did_you_mean(name, symbols)}'
            )
        return name, symbols[name]

    def read_variable(self, option: str) -> str:
        if self.key.variable is None:
            raise InvalidKeyError(
                f'"{option}" needs "variable": the symbol that the answer is a function of.'
            )
        name, _ = self.declared(self.key.variable, "variable")
        return name


def in_maths(name: str) -> str:
    """A symbol as it stands in an instruction."""
    return f"${name_latex(name)}$"
