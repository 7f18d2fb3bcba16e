"""A range of one variable, compared by its ends and by whether each is open."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import isfinite

import numpy as np

from ....errors import ExpressionError, InvalidKeyError
from ....expressions.dimensional import Dimensions
from ....expressions.reading.ambiguity import first_reading
from ....expressions.reading.normalize import normalize
from ....expressions.reading.parser import parse
from ....expressions.tree import (
    Comparison,
    Constant,
    Logic,
    Measure,
    Name,
    Node,
    Number,
    names_in,
    rewrite,
    walk,
)
from ....expressions.units.unit import Unit
from ...answer_type import AnswerType, KnownMistake
from ...declarations import AsPickTheFormula, InQuiz, InSpec, Instruction, OnPage, SymbolUse, Syntax
from ...formulas.decimals import with_exact_decimals
from ...formulas.reader import FormulaReader, formula_only
from ...formulas.symbols import NAME, Points, Symbols, chosen, count_of
from ...key import Json, NumericOrSymbolicKey, text_of
from ...quantities.amounts import Amount, Tolerance, amount_of, share_unit
from ...quantities.instructions import numeric_instructions
from ...quantities.reading import with_ends_said_once
from ...responses import effort
from ...responses.trimming import trimmed
from ...unclear import rival_readings, rival_unit
from ...verdict import RIGHT, WRONG, Mark
from .decimals import with_fitted_decimals
from .intervals import Interval, check_size, inequalities, intervals
from .reading import as_inequalities

Table = list[list[Interval]]  # the intervals at each sample point
_POINTS = 12


@dataclass(frozen=True, kw_only=True)
class RangeKey(NumericOrSymbolicKey):
    variable: str | None = None


class RangeAnswer(AnswerType[RangeKey, Node]):
    name = "range"
    key_class = RangeKey
    in_spec = InSpec(Syntax.INEQUALITY, SymbolUse.IF_ANY, needs=("variable",))
    on_page = OnPage("An inequality")

    def __init__(self, key: RangeKey) -> None:
        super().__init__(key)
        self.variable = variable = text_of(key.variable, "variable")
        if not NAME.fullmatch(variable):
            raise InvalidKeyError('"variable" must be a name, such as r_0.')
        symbols = Symbols.of(replace(key, symbols={variable: {}, **_mapping(key.symbols)}))
        self.symbol = symbols.declared[variable]
        self.reader = FormulaReader(key, symbols)
        self.numeric = len(symbols.declared) == 1
        self.reader.vocabulary = replace(self.reader.vocabulary, units=self.numeric)
        self.restrictions = tuple(c for c in symbols.assume if variable in names_in(c))
        others = {name: symbol for name, symbol in symbols.declared.items() if name != variable}
        free = Symbols(others, tuple(c for c in symbols.assume if c not in self.restrictions))
        self.points = chosen(free.sample(), slice(1))
        self.landmarks: list[list[float]] | None = None
        answer = self._condition(normalize(text_of(key.answer, "answer")), self._read_key)
        if self.numeric:
            ends = share_unit(self._amounts(answer))
            self.tolerance = Tolerance(key, ends, self.credit)
            if any(end.value or not end.bare for end in ends):
                self.reader.dimensions = Dimensions({variable: self.tolerance.dimension})
            answer = self._with_ends(answer, ends)
        else:
            self.reader.expect([answer])
            ends_of_key = [
                end for link in inequalities(answer) if (end := link.end(variable)) and _is_finite(end)
            ]
            points = free.sample(ends_of_key)
            self.points = chosen(points, np.linspace(0, min(count_of(points), 72) - 1, _POINTS).astype(int))
        self.table = self._table(answer, self.points)
        self.landmarks = [[end for interval in row for end in interval[:2]] for row in self.table]

    def _read_key(self, text: str, _among: int) -> Node:
        if not self.numeric:
            return self.reader.read_key(text)
        tree = parse(text, replace(self.reader.vocabulary, decimal="point"))
        self.reader.rivals += rival_readings(tree, first_reading(tree), lambda _: True)
        return first_reading(tree)

    def read(self, response: str) -> Node:
        condition = self._condition(self._statement(response), self._read_response)
        if self.tolerance:
            ends = share_unit([self.tolerance.admit(end) for end in self._amounts(condition)])
            units = iter(end.unit for end in ends)
            return self._each_end(condition, lambda end: _in_unit(end, next(units)))
        return condition

    def _read_response(self, text: str, among: int) -> Node:
        return self.reader.read(with_ends_said_once(text, self.tolerance) if self.tolerance else text, among)

    def _statement(self, response: str) -> str:
        """The trimmed response. In "a is less than r", the subject is another symbol and must stay."""
        text = normalize(response)
        subject, verb, rest = text.partition(" is ")
        is_symbol = subject in self.reader.vocabulary.declared or len(subject) == 1
        if verb and is_symbol and self.reader.vocabulary.meanings.get(subject) != Name(self.variable):
            text = f"{subject} {rest}"
        return trimmed(text, statement=True)

    def _condition(self, text: str, read: Callable[[str, int], Node]) -> Node:
        meanings = self.reader.vocabulary.meanings
        spellings = [spelling for spelling, meaning in meanings.items() if meaning == Name(self.variable)]
        texts = as_inequalities(text, self.variable, spellings)
        effort.check_list(texts)
        pieces = tuple(self._checked(read(piece, len(texts))) for piece in texts)
        both = Logic("and", pieces) if len(pieces) > 1 else pieces[0]
        effort.check_effort([both], effort.TO_SOLVE)
        check_size(both, self.variable)
        # "r > 1, r < 3" means both, and "r < 1, r > 3" means either.
        if len(pieces) > 1 and not any(intervals(both, self.variable, self.symbol, self.points)):
            return Logic("or", pieces)
        return both

    def _checked(self, tree: Node) -> Node:
        if isinstance(tree, Logic):
            for operand in tree.operands:
                self._checked(operand)
        elif not isinstance(tree, Comparison) or self.variable not in names_in(tree):
            raise ExpressionError(f"A range was asked. Write it as in 1 < {self.variable} <= 2.")
        else:
            for side in tree.operands:
                formula_only(side)
        return tree

    def _each_end(self, condition: Node, change: Callable[[Node], Node]) -> Node:
        """Changes each finite number that the variable itself is compared with, from left to right."""

        def rule(node: Node) -> Node | None:
            if not isinstance(node, Comparison):
                return None
            if Name(self.variable) not in node.operands:
                return node
            sides = (
                side if names_in(side) or not _is_finite(side) else change(side) for side in node.operands
            )
            return Comparison(tuple(sides), node.operators)

        return rewrite(condition, rule)

    def _amounts(self, condition: Node) -> list[Amount]:
        ends: list[Node] = []

        def collect(end: Node) -> Node:
            ends.append(end)
            return end

        self._each_end(condition, collect)
        return [amount_of(end) for end in ends]

    def _with_ends(self, condition: Node, ends: Sequence[Amount]) -> Node:
        values = iter(ends)
        return self._each_end(condition, lambda _: Number(next(values).value))

    def _table(self, condition: Node, points: Points) -> Table:
        restricted = Logic("and", (condition, *self.restrictions))
        landmarks = self.landmarks and self.landmarks * (count_of(points) // len(self.landmarks))
        return intervals(restricted, self.variable, self.symbol, points, landmarks)

    def latex(self, reading: Node) -> str:
        return self.reader.latex(reading)

    def symbol_names(self) -> list[str]:
        return list(self.key.symbols or ())

    def instructions(self, unit: str) -> list[Instruction]:
        return numeric_instructions(self.key, unit)

    def in_quiz(self, unit: Unit | None, mistakes: Sequence[KnownMistake]) -> InQuiz:
        return AsPickTheFormula()

    def without_leeway(self, reading: Node) -> Node:
        return with_exact_decimals(reading)

    def rival_readings(self, answer: str) -> list[str]:
        if self.numeric:
            return self.reader.rivals + rival_unit(answer)
        return self.reader.rivals

    def mark(self, reading: Node) -> Mark:
        return self._mark_numbers(reading, self.tolerance) if self.tolerance else self._mark_formulas(reading)

    def _mark_numbers(self, reading: Node, tolerance: Tolerance) -> Mark:
        ends = [tolerance.admit(end) for end in self._amounts(reading)]
        unsolved = [
            Comparison((k.left, k.right), (k.sign,))
            for k in inequalities(reading)
            if not k.end(self.variable)
        ]
        if named := tolerance.wrong_dimension(ends) or next(
            filter(None, map(self.reader.wrong_dimension, unsolved)), ""
        ):
            return Mark(0.0, named)
        marks = []
        for taken, unit_missing in tolerance.meanings(ends):

            def near(_row: int, _at: int, end: float, key: float, taken: Sequence[Amount] = taken) -> bool:
                return tolerance.near(end, key) or any(
                    a.value == end and tolerance.agrees(a, key) for a in taken
                )

            found = self._compare(self._table(self._with_ends(reading, taken), self.points), near)
            form = tolerance.mark_right(taken, unit_missing=unit_missing) if found.credit else RIGHT
            marks.append(Mark(found.credit * form.credit, found.reason or form.reason))
        return max(marks, key=lambda mark: mark.credit)

    def _mark_formulas(self, reading: Node) -> Mark:
        fitted = with_fitted_decimals(reading, self.variable, self.symbol, self.points, self.landmarks or [])
        table = self._table(fitted, self.points)
        found = self._compare(table, lambda _row, _at, end, key: abs(end - key) <= 1e-9 * abs(key))
        return found if found.credit else Mark(0.0, self.reader.wrong_dimension(reading) or found.reason)

    def _compare(self, table: Table, near: Callable[[int, int, float, float], bool]) -> Mark:
        def same(row: int, ends: list[float], keys: list[float]) -> bool:
            pairs = enumerate(zip(ends, keys, strict=False))
            return len(ends) == len(keys) and all(
                end == key or (isfinite(end) and isfinite(key) and near(row, at, end, key))
                for at, (end, key) in pairs
            )

        rows = list(enumerate(zip(table, self.table, strict=True)))
        if not all(same(row, _ends(own), _ends(key)) for row, (own, key) in rows):
            flipped = all(same(row, _ends(own), self._outside(key)) for row, (own, key) in rows)
            return Mark(0.0, "Check the direction of the inequality.") if flipped else WRONG
        if (
            all([i[2:] for i in own] == [i[2:] for i in key] for _, (own, key) in rows)
            or self.credit.open_or_closed == 1
        ):
            return RIGHT
        return Mark(
            self.credit.open_or_closed, "The ends are right. Check whether each belongs to the range."
        )

    def _outside(self, row: list[Interval]) -> list[float]:
        ends = [self.symbol.low, *_ends(row), self.symbol.high]
        return [
            end for low, high in zip(ends[::2], ends[1::2], strict=True) if low < high for end in (low, high)
        ]


def _ends(row: list[Interval]) -> list[float]:
    return [end for interval in row for end in (interval.low, interval.high)]


def _is_finite(end: Node) -> bool:
    return Constant("inf") not in walk(end)


def _in_unit(end: Node, unit: Unit) -> Node:
    has_unit = any(isinstance(node, Measure) for node in walk(end))
    return end if has_unit or not unit.factors else Measure(end, unit)


def _mapping(symbols: object) -> Json:
    if symbols is None:
        return {}
    if not isinstance(symbols, dict):
        raise InvalidKeyError('"symbols" must be an object.')
    return symbols
