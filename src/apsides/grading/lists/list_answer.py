"""What the answer types that hold several values have in common."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Any

from ...expressions.tree import Node
from ...expressions.units.unit import Unit
from ..answer_type import AnswerType, KnownMistake
from ..declarations import AskedNumber, AsNumbers, AsPickTheFormula, InQuiz, Instruction, Window
from ..key import Answer, NumericOrSymbolicKey
from ..number_text import list_answer_as_text
from ..quantities.instructions import numeric_instructions
from ..quantities.possible import as_tree, is_too_fast, is_within_reach
from .items import Amounts, Formulas, Items

# In a quiz, a longer list is picked from options rather than typed.
_MOST_BOXES = 4


class ListAnswer(AnswerType[NumericOrSymbolicKey, list[Any]]):
    """A reading is a list of amounts, or of formulas if the key declares symbols."""

    key_class = NumericOrSymbolicKey

    def __init__(self, key: NumericOrSymbolicKey, texts: Sequence[str], *, is_vector: bool) -> None:
        super().__init__(key)
        self.items: Items[Any]
        if key.symbols:
            self.items = Formulas(key, texts)
        else:
            self.items = Amounts(key, texts, self.credit, is_vector=is_vector)
            self.tolerance = self.items.tolerance

    @classmethod
    def answer_as_text(cls, key: NumericOrSymbolicKey) -> Answer:
        return list_answer_as_text(key)

    def symbol_names(self) -> list[str]:
        return list(self.key.symbols or ())

    def instructions(self, unit: str) -> list[Instruction]:
        return numeric_instructions(self.key, unit)

    def rival_readings(self, answer: str) -> list[str]:
        return self.items.rival_readings(answer)

    def values_to_carry(self, response: str, *, is_eccentricity: bool) -> Sequence[Node | None]:
        """Only numbers are carried, and only if all of them are there and possible."""
        if not isinstance(self.items, Amounts):
            return []
        amounts = self.read(response)
        dimension = self.items.tolerance.dimension
        if len(amounts) != self.items.count or any(amount.dimension != dimension for amount in amounts):
            return []
        values = self.in_order_of_key([amount.value for amount in amounts], self.items.values)
        for value, true in zip(values, self.items.values, strict=False):
            if is_too_fast(value, dimension) or not is_within_reach(value, true):
                return []
        return [as_tree(value, dimension) for value in values]

    @abstractmethod
    def in_order_of_key(self, values: list[float], true_values: list[float]) -> list[float]:
        """A response's values, each at the place of the one that it stands for. Empty if they do not pair up."""

    def in_quiz(self, unit: Unit | None, mistakes: Sequence[KnownMistake]) -> InQuiz:
        if unit is None or not isinstance(self.items, Amounts) or not 0 < self.items.count <= _MOST_BOXES:
            return AsPickTheFormula()
        windows = list(map(Window, self.items.values, self.items.allowances))
        return AsNumbers(self.asked_numbers(windows))

    @abstractmethod
    def asked_numbers(self, windows: list[Window]) -> list[AskedNumber]:
        """How a quiz asks for each of the key's values."""
