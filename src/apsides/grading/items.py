"""The items of a vector or a set, which are all amounts or all formulas."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from math import hypot
from typing import Any, Generic, TypeVar

from ..errors import InvalidKeyError
from ..expressions.printing.latex import with_decimal_sign
from ..expressions.reading.vocabulary import Vocabulary
from ..expressions.tree import Node
from .formulas import reader as algebra
from .formulas.agreement import KeyValues
from .formulas.error_bounds import bounded
from .formulas.reader import FormulaReader, formula_only
from .formulas.steps import read_formula, same_formula
from .key import Credit, Options
from .quantities import amounts
from .quantities.amounts import Amount, Tolerance, amount_of, has_dimension, key_amount, share_unit
from .quantities.reading import read_quantity, same_amount
from .responses import effort
from .verdict import RIGHT, Mark

OPTIONS = amounts.OPTIONS | algebra.OPTIONS
Item = TypeVar("Item")
# For each item of the response, the places in the key that it matches.
Matches = list[set[int]]


class Items(ABC, Generic[Item]):
    count: int
    vocabulary: Vocabulary

    @abstractmethod
    def read(self, texts: Sequence[str]) -> list[Item]: ...

    @abstractmethod
    def of_tree(self, tree: Node) -> Item: ...

    @abstractmethod
    def same(self, one: Item, other: Item) -> bool:
        """Whether two items of a response agree, but for rounding."""

    @abstractmethod
    def fits(self, tree: Node) -> bool: ...

    @abstractmethod
    def latex(self, item: Item) -> str: ...

    @abstractmethod
    def mark(self, items: Sequence[Item], score: Callable[[Matches], Mark]) -> Mark: ...


def items_for(options: Options, texts: Sequence[str], credit: Credit) -> "Items[Any]":
    return Formulas(options, texts) if options.get("symbols") else Amounts(options, texts, credit)


class Amounts(Items[Amount]):
    def __init__(self, options: Options, texts: Sequence[str], credit: Credit) -> None:
        keys = share_unit([key_amount(text, "answer") for text in texts])
        self.tolerance, self.count = Tolerance(options, keys, credit), len(keys)
        self.vocabulary = Vocabulary(units=True, decimal=self.tolerance.decimal)
        size = hypot(*(key.value for key in keys))
        if keys and not size and self.tolerance.absolute is None and options["type"] == "vector":
            raise InvalidKeyError("A key of zero needs an absolute tolerance.")
        self.values = [key.value for key in keys]
        # A vector's zero component has no size of its own, so it is held to the vector's.
        zero = (
            self.tolerance.allowance(size)
            if options["type"] == "vector"
            else self.tolerance.allowance(0) + 1e-12 * size
        )
        negligible = 1e-12 * size if options["type"] == "vector" else 0
        self.allowances = [self.tolerance.allowance(v) if abs(v) > negligible else zero for v in self.values]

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
        marks = []
        keys = list(enumerate(zip(self.values, self.allowances, strict=True)))
        for taken, unit_missing in self.tolerance.meanings(items):
            found = score([{at for at, key in keys if self.tolerance.agrees(item, *key)} for item in taken])
            form = self.tolerance.mark_right(taken, unit_missing=unit_missing) if found.credit else RIGHT
            reason = found.reason or form.reason
            marks.append(Mark(found.credit * form.credit, reason))
        best = max(marks, key=lambda mark: mark.credit)
        return best if best.credit else Mark(0.0, self.tolerance.wrong_dimension(items) or best.reason)


class Formulas(Items[Node]):
    def __init__(self, options: Options, texts: Sequence[str]) -> None:
        self.algebra = FormulaReader(options)
        keys = [formula_only(self.algebra.read_key(text)) for text in texts]
        self.algebra.expect(keys)
        self.points = self.algebra.symbols.sample(keys)
        self.targets = [KeyValues.of(key, self.points) for key in keys]
        self.count, self.vocabulary = len(keys), self.algebra.vocabulary

    def read(self, texts: Sequence[str]) -> list[Node]:
        effort.check_list(texts)
        trees = [read_formula(text, self.algebra, len(texts)) for text in texts]
        effort.check_effort(trees, effort.LIST)
        return trees

    def of_tree(self, tree: Node) -> Node:
        return formula_only(tree)

    def same(self, one: Node, other: Node) -> bool:
        return same_formula(one, other, self.algebra)

    def fits(self, tree: Node) -> bool:
        return self.algebra.fits(tree)

    def latex(self, item: Node) -> str:
        return self.algebra.latex(item)

    def mark(self, items: Sequence[Node], score: Callable[[Matches], Mark]) -> Mark:
        matches = []
        for item in items:
            values = bounded(item, self.points)
            matches.append({at for at, target in enumerate(self.targets) if target.match(item, values)})
        found = score(matches)
        named = next(filter(None, map(self.algebra.wrong_dimension, items)), "")
        return found if found.credit else Mark(0.0, named or found.reason)
