"""A formula whose expansion about zero must agree with the key's, through some order."""

import re
from typing import NamedTuple

import numpy as np

from ....errors import ExpressionError, InvalidKeyError
from ....expressions.reading.lexer import TOO_LONG
from ....expressions.tree import (
    ZERO,
    Call,
    Name,
    Node,
    Product,
    names_in,
    product,
    rewrite,
    size_written_out,
    substitute,
)
from ...declarations import Instruction
from ...key import only_known
from ..decimals import LEEWAY, MOST_EFFECT, AdjustableFormula
from ..reader import FormulaReader
from ..symbols import Array, Points, Symbols, chosen, count_of
from ..unknowns import PreparedKey, Unknowns
from .coefficients import SeriesPowers, coefficients
from .option import FormulaKey, FormulaOption, in_maths

_ORDERS = ("zeroth", "first", "second", "third", "fourth", "fifth", "sixth")
_DEEPEST_POLE = 4
_POINTS = 10
_ENOUGH_POINTS = 3
_MOST_WORK = 25_000  # nodes worked out
_SLACK = 1e-9
_NOISE = 1e-24  # in a coefficient that is zero, beside the largest
_AS_GOOD_AS_ZERO = 1e-52
_NUDGE = 1e-6

# In O(b^2), the O is a constant of the student's own that multiplies the bracket.
_BIG_O = "O"
_DOTS = r"(?:\. ?){2,}|[…⋯]|·{3}|\\[lc]?dots[bc]?(?![a-z])"
_IN_WORDS = (
    r"(?:\\text ?\{ ?)?(?:h\.?o\.?t\b\.?|higher(?:[ -]order terms|[ -]orders?| terms)|etc\b\.?)(?: ?\})?"
)
_AND_SO_ON = re.compile(rf"(?i)(?:(?:[-+−±∓]|\\pm|\\mp) *){{0,2}}(?:{_DOTS}|(?<![a-z]){_IN_WORDS})")
_LITTLE_O = re.compile(r"(?<!\w)o ?(?=\()")
_TRAILING_O = re.compile(r"\+ *(?:\\mathcal ?\{O\}|O) ?\((?:[^()]|\([^()]*\))*\) *$")


class _KeyExpansion(NamedTuple):
    """The key's coefficients at one value of the other symbols, on one side of zero."""

    values: dict[str, float]
    side: int
    coefficients: Array


class Series(FormulaOption):
    """Right if each coefficient through the order is the key's."""

    def __init__(self, key: FormulaKey, reader: FormulaReader) -> None:
        super().__init__(key, reader)
        given = only_known(key.series, {"in", "order"}, '"series"')
        if len(given) < 2:
            raise InvalidKeyError('"series" needs "in" and "order", as in {"in": "b", "order": 1}.')
        self.small, symbol = self.declared(given["in"], "series")
        if str(given["order"]) not in map(str, range(len(_ORDERS))):
            raise InvalidKeyError(
                f'The order of "series" must be a whole number from 0 to {len(_ORDERS) - 1}.'
            )
        self.order = int(given["order"])
        if symbol.integer or symbol.is_vector or not symbol.low <= 0 <= symbol.high:
            raise InvalidKeyError(
                f"A series is taken about {self.small} = 0, so {self.small} must be a scalar that can come near 0. "
                "Check its domain."
            )
        self.sides = [side for side, end in ((1, symbol.high), (-1, symbol.low)) if end]

    def instruction(self) -> Instruction:
        return Instruction(
            f"Your answer must be right to {_ORDERS[self.order]} order in {in_maths(self.small)}."
        )

    # Reading

    def key_text(self, typed: str) -> str:
        return _TRAILING_O.sub("", self.response_text(typed))

    def response_text(self, typed: str) -> str:
        return _AND_SO_ON.sub("", typed)

    def own_letters(self, text: str) -> tuple[str, list[str]]:
        declared = self.reader.vocabulary.declared
        if _BIG_O in declared:
            return text, []
        if "o" not in declared:  # o(b) is smaller than b by some power of b
            text = _LITTLE_O.sub(f"{_BIG_O}*{self.small}*", text)
        if re.search(rf"(?<!\w){_BIG_O} ?[(\[{{*]", text):
            return text, [_BIG_O]
        return text, []

    def as_shown(self, reading: Node) -> Node:
        def as_call(node: Node) -> Node | None:
            if isinstance(node, Product) and node.factors[0] == Name(_BIG_O):
                return Call(_BIG_O, (product(node.factors[1:]),))
            return None

        if _BIG_O in self.reader.own_names_in(reading):
            return rewrite(reading, as_call)
        return reading

    def carried(self, reading: Node) -> Node:
        return substitute(reading, dict.fromkeys(self.reader.own_names_in(reading), ZERO))

    # The key

    def take_answer(self, answer: Node) -> None:
        unknowns = Unknowns(self.reader.symbols)
        self.answer = self._plain(answer, unknowns)
        self.powers = self._powers_in_key(unknowns.symbols)
        self.expansions = PreparedKey(unknowns, lambda symbols: self._expand_key(symbols, self.powers))

    def _plain(self, tree: Node, unknowns: Unknowns) -> Node:
        """Refuses a function that is left general in the small symbol, whose expansion we could not know."""
        if unknowns.has_general_function(tree, self.small):
            raise ExpressionError(
                f"We cannot expand a general function of {self.small}. Write its terms out."
            )
        return unknowns.plain(tree)

    def _powers_in_key(self, symbols: Symbols) -> SeriesPowers:
        """The fewest that give the key an expansion."""
        for root in (1, 2):
            for lowest in range(0, -_DEEPEST_POLE - 1, -1):
                powers = SeriesPowers(lowest, self.order, root)
                expansions = self._expand_key(symbols, powers)
                if len(expansions) >= _ENOUGH_POINTS and all(
                    self._is_settled(each, powers) for each in expansions
                ):
                    self._check_has_a_term(expansions)
                    return powers
        raise InvalidKeyError(
            f"The answer has no series in whole or half powers of {self.small} about 0. Check it, and the domains."
        )

    def _check_has_a_term(self, expansions: list[_KeyExpansion]) -> None:
        is_zero = all(np.abs(each.coefficients).max() < _AS_GOOD_AS_ZERO for each in expansions)
        if is_zero and self.small in names_in(self.answer) and not self.is_mistake:
            raise InvalidKeyError(
                f'The answer has no term through order {self.order}, so 0 would be right. Raise the order of "series".'
            )

    def _expand_key(self, symbols: Symbols, powers: SeriesPowers) -> list[_KeyExpansion]:
        points = chosen(symbols.sample([self.answer]), slice(_POINTS))
        expansions = []
        for row in range(count_of(points)):
            values = _values_in_row(points, row)
            side = self.sides[row % len(self.sides)]
            if not symbols.allowed(points | {self.small: np.full(count_of(points), side * 1e-9)}).any():
                side = int(np.sign(values[self.small]))
            found = coefficients(self.answer, values, self.small, side, powers)
            if found is not None:
                expansions.append(_KeyExpansion(values, side, np.array(found)))
        return expansions

    def _is_settled(self, expansion: _KeyExpansion, powers: SeriesPowers) -> bool:
        """Whether other points near zero give the same coefficients."""
        again = coefficients(self.answer, expansion.values, self.small, expansion.side, powers, spacing=3)
        return again is not None and _agree(np.array(again), expansion.coefficients, leeway=0.0)

    # A response

    def also_accepts(self, reading: Node) -> bool:
        unknowns = self.expansions.unknowns.copy()
        unknowns.add_own(self.reader.own_names_in(reading))
        formula = AdjustableFormula.of(self._plain(reading, unknowns))
        work = _POINTS * self.powers.terms * (1 + len(formula.names)) * size_written_out(formula.tree)
        if work > _MOST_WORK:
            raise ExpressionError(TOO_LONG)
        return all(self._has_coefficients(formula, key) for key in self.expansions.covering(unknowns))

    def _has_coefficients(self, formula: AdjustableFormula, key: _KeyExpansion) -> bool:
        """Each may be out by as much as a rounding of the formula's decimals would move it."""

        def expanded(changes: Array) -> Array:
            found = coefficients(formula.changed_by(changes), key.values, self.small, key.side, self.powers)
            return np.array(found if found is not None else np.nan)

        count = len(formula.names)
        as_typed = expanded(np.zeros(count))
        if _agree(as_typed, key.coefficients, leeway=0.0):
            return True
        with np.errstate(all="ignore"):
            slopes = [np.abs(expanded(nudge) - as_typed) / _NUDGE for nudge in _NUDGE * np.eye(count)]
            leeway = np.fmin(LEEWAY * sum(slopes), MOST_EFFECT * np.abs(key.coefficients))
        return _agree(as_typed, key.coefficients, leeway)


def _values_in_row(points: Points, row: int) -> dict[str, float]:
    return {name: float(values[row]) for name, values in points.items()}


def _agree(found: Array, wanted: Array, leeway: Array | float) -> bool:
    with np.errstate(all="ignore"):
        sizes = np.abs(wanted)
        noise = _NOISE * sizes.max() + _AS_GOOD_AS_ZERO
        return bool((np.abs(found - wanted) <= _SLACK * sizes + noise + leeway).all())
