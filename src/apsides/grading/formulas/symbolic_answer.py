"""What the answer types that are always in symbols have in common."""

from collections.abc import Sequence
from typing import ClassVar, TypeVar, cast

from ...expressions.tree import Node
from ...expressions.units.unit import Unit
from ..answer_type import AnswerType, KnownMistake
from ..declarations import AsPickTheFormula, InQuiz
from ..key import SymbolicKey
from .decimals import with_exact_decimals
from .reader import FormulaReader

Tree = TypeVar("Tree", bound=Node)


class SymbolicAnswer(AnswerType[SymbolicKey, Tree]):
    """The base of the formula and the equation. A reading is one tree."""

    key_class: ClassVar[type[SymbolicKey]] = SymbolicKey

    def __init__(self, key: SymbolicKey) -> None:
        super().__init__(key)
        self.reader = FormulaReader(key)

    def latex(self, reading: Tree) -> str:
        return self.reader.latex(reading)

    def symbol_names(self) -> list[str]:
        return list(self.key.symbols or ())

    def without_leeway(self, reading: Tree) -> Tree:
        return cast(Tree, with_exact_decimals(reading))

    def rival_readings(self, answer: str) -> list[str]:
        return self.reader.rivals

    def in_quiz(self, unit: Unit | None, mistakes: Sequence[KnownMistake]) -> InQuiz:
        return AsPickTheFormula()
