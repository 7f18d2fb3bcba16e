"""The items of a vector or a set, which are all amounts or all formulas."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import partial
from math import hypot
from typing import Generic, TypeVar

from ...errors import InvalidKeyError
from ...expressions.printing.latex import with_decimal_sign
from ...expressions.reading.vocabulary import Vocabulary
from ...expressions.tree import Node
from ..formulas.agreement import KeyValues
from ..formulas.error_bounds import bounded
from ..formulas.reader import FormulaReader, formula_only
from ..formulas.steps import read_formula, same_formula
from ..formulas.symbols import Symbols
from ..formulas.unknowns import PreparedKey
from ..key import Credit, NumericKey, SymbolicKey
from ..quantities.amounts import Amount, Tolerance, amount_of, has_dimension, key_amount, share_unit
from ..quantities.reading import read_quantity
from ..quantities.rounding import same_amount
from ..responses import effort
from ..unclear import rival_unit
from ..verdict import Mark

Item = TypeVar("Item")
# For each item of the response, the places in the key that it matches.
Matches = list[set[int]]


class Items(ABC, Generic[Item]):
    """A key's items, and how to read a response's and hold them against those."""

    count: int
    vocabulary: Vocabulary

    @abstractmethod
    def read(self, texts: Sequence[str]) -> list[Item]:
        """The items of a response, from the text of each."""

    @abstractmethod
    def of_tree(self, tree: Node) -> Item:
        """The item that a parsed formula gives."""

    @abstractmethod
    def same(self, one: Item, other: Item) -> bool:
        """Whether two items of a response agree, but for rounding."""

    @abstractmethod
    def fits(self, tree: Node) -> bool:
        """Whether a reading of an item has the key's dimension."""

    @abstractmethod
    def latex(self, item: Item) -> str:
        """One item, to show the student."""

    @abstractmethod
    def mark(self, items: Sequence[Item], score: Callable[[Matches], Mark]) -> Mark:
        """What the items earn. `score` judges which of them match, as a vector or a set would."""

    @abstractmethod
    def rival_readings(self, answer: str) -> list[str]:
        """Warnings for the author, if the answer can be read in another way."""


class Amounts(Items[Amount]):
    """Items that are numbers, all of one dimension."""

    def __init__(self, key: NumericKey, texts: Sequence[str], credit: Credit, *, is_vector: bool) -> None:
        amounts = share_unit([key_amount(text, "answer") for text in texts])
        self.tolerance = Tolerance(key, amounts, credit)
        self.count = len(amounts)
        self.vocabulary = Vocabulary(units=True, decimal=self.tolerance.decimal, ones=key.ones)
        self.values = [amount.value for amount in amounts]
        size = hypot(*self.values)
        if is_vector and not size and self.tolerance.absolute is None:
            raise InvalidKeyError("A key of zero needs an absolute tolerance.")
        self.allowances = [self._allowance(value, size, is_vector=is_vector) for value in self.values]

    def _allowance(self, value: float, size: float, *, is_vector: bool) -> float:
        """A zero has no size of its own. In a vector it is held to the vector's."""
        negligible = 1e-12 * size
        if is_vector and abs(value) <= negligible:
            return self.tolerance.allowance(size)
        if not value:
            return self.tolerance.allowance(0) + negligible
        return self.tolerance.allowance(value)

    def read(self, texts: Sequence[str]) -> list[Amount]:
        effort.check_list(texts)
        return share_unit([read_quantity(text, self.tolerance, len(texts)) for text in texts])

    def of_tree(self, tree: Node) -> Amount:
        return self.tolerance.admit(amount_of(tree))

    def same(self, one: Amount, other: Amount) -> bool:
        return same_amount(one, other)

    def fits(self, tree: Node) -> bool:
        return has_dimension(tree, self.tolerance.dimension)

    def latex(self, item: Amount) -> str:
        return with_decimal_sign(item.latex, self.tolerance.decimal)

    def mark(self, items: Sequence[Amount], score: Callable[[Matches], Mark]) -> Mark:
        def mark_values(amounts: Sequence[Amount]) -> Mark:
            return score([self._places_matching(amount) for amount in amounts])

        best = self.tolerance.best_mark(items, mark_values)
        if best.credit:
            return best
        return Mark(0.0, self.tolerance.wrong_dimension(items) or best.reason)

    def _places_matching(self, amount: Amount) -> set[int]:
        places = set()
        for place, value in enumerate(self.values):
            if self.tolerance.agrees(amount, value, self.allowances[place]):
                places.add(place)
        return places

    def rival_readings(self, answer: str) -> list[str]:
        return rival_unit(answer)


def _values_of_keys(keys: Sequence[Node], symbols: Symbols) -> list[KeyValues]:
    """All at the same points."""
    points = symbols.sample(keys)
    return [KeyValues.of(tree, points) for tree in keys]


class Formulas(Items[Node]):
    """Items in declared symbols, which are compared at sample points."""

    def __init__(self, key: SymbolicKey, texts: Sequence[str]) -> None:
        self.reader = FormulaReader(key)
        keys = [formula_only(self.reader.read_key(text)) for text in texts]
        self.reader.expect(keys)
        unknowns = self.reader.unknowns.copy()
        plain_keys = [unknowns.plain(tree) for tree in keys]
        self.targets = PreparedKey(unknowns, partial(_values_of_keys, plain_keys))
        self.count = len(keys)
        self.vocabulary = self.reader.vocabulary

    def read(self, texts: Sequence[str]) -> list[Node]:
        effort.check_list(texts)
        trees = [read_formula(text, self.reader, len(texts)) for text in texts]
        effort.check_effort(trees, effort.LIST)
        return trees

    def of_tree(self, tree: Node) -> Node:
        return self.reader.as_meant(formula_only(tree))

    def same(self, one: Node, other: Node) -> bool:
        return same_formula(one, other, self.reader)

    def fits(self, tree: Node) -> bool:
        return self.reader.fits(tree)

    def latex(self, item: Node) -> str:
        return self.reader.latex(item)

    def mark(self, items: Sequence[Node], score: Callable[[Matches], Mark]) -> Mark:
        mark = score([self._places_matching(item) for item in items])
        if mark.credit:
            return mark
        for item in items:
            if named := self.reader.wrong_dimension(item):
                return Mark(0.0, named)
        return Mark(0.0, mark.reason)

    def _places_matching(self, item: Node) -> set[int]:
        if self.reader.wrong_kind(item):
            return set()
        unknowns = self.targets.unknowns.copy()
        plain = unknowns.plain(item)
        targets = self.targets.covering(unknowns)
        if not targets:
            return set()
        values = bounded(plain, targets[0].points)
        return {place for place, target in enumerate(targets) if target.match(plain, values)}

    def rival_readings(self, answer: str) -> list[str]:
        return self.reader.rivals
