"""A formula in declared symbols, compared by its values."""

from collections.abc import Sequence

import numpy as np

from ...expressions.evaluation import evaluate
from ...expressions.tree import Node
from ...expressions.units.dimension import FREQUENCY, NUMBER, TIME
from ..declarations import InSpec, OnPage, SymbolUse, Syntax
from ..diagnosis import POWERS, ROUNDED_DECIMAL, Slips, Working, raised
from ..formulas.agreement import KeyValues
from ..formulas.decimals import has_decimal
from ..formulas.reader import formula_only
from ..formulas.steps import read_formula
from ..formulas.symbolic_answer import SymbolicAnswer
from ..formulas.symbols import ENOUGH_POINTS, Array, chosen
from ..key import SymbolicKey, text_of
from ..quantities.possible import FARTHEST, SIGNED
from ..responses import effort
from ..responses.trimming import trimmed
from ..verdict import RIGHT, Mark

# Text of up to this many characters is never too much work to mark.
_SURELY_SHORT = 80
_MOST_PROBES = 8
# How near, in relative terms, a wrong formula must come to what a slip would give.
_NEAR_SLIP = 1e-3
_NEAR_MULTIPLE = 2e-3
_NEAR_ROUNDED_DECIMAL = 0.03
# These slips change the dimension, so they can explain a wrong one.
_WRONG_POWERS = frozenset(message for _, message in POWERS)


class FormulaAnswer(SymbolicAnswer[Node]):
    """A formula in declared symbols. Any form with the same values is right."""

    name = "formula"
    in_spec = InSpec(Syntax.FORMULA, SymbolUse.ALWAYS)
    on_page = OnPage("A formula")

    def __init__(self, key: SymbolicKey) -> None:
        super().__init__(key)
        tree = self.reader.read_key(text_of(key.answer, "answer"))
        self.answer = formula_only(tree)
        self.reader.expect([self.answer])
        points = self.reader.symbols.sample([self.answer])
        self.key_values = KeyValues.of(self.answer, points)
        # The probes are a few of the points, at which to see how a wrong formula differs from the key.
        rows = self.key_values.sharp[:_MOST_PROBES]
        self.probes = chosen(points, rows)
        self.key_at_probes = self.key_values.values[rows]

    def read(self, response: str) -> Node:
        text = trimmed(response)
        tree = read_formula(text, self.reader)
        if len(text) > _SURELY_SHORT:
            effort.check_effort([tree], effort.FORMULA)
        return tree

    def mark(self, reading: Node) -> Mark:
        if self.key_values.match(reading):
            return RIGHT
        wrong_dimension = self.reader.wrong_dimension(reading)
        slip = self._slip(reading)
        if wrong_dimension and slip not in _WRONG_POWERS:
            return Mark(0.0, wrong_dimension)
        return Mark(0.0, f"{wrong_dimension} {slip}".strip())

    def _slip(self, reading: Node) -> str:
        """What to tell the student, if a common slip would turn the key into this wrong formula."""
        key = self.key_at_probes
        if not len(key):
            return ""
        values = evaluate(reading, self.probes) + np.zeros(len(key))  # a constant too has one at each probe
        first_value = float(values[0])

        def response_is(expected: Array, within: float = _NEAR_SLIP) -> bool:
            # One point is enough to rule a slip out, and the others confirm it.
            first_agrees = abs(first_value - float(expected[0])) <= within * abs(first_value)
            if not first_agrees:
                return False
            agrees = np.abs(values - expected) <= within * np.abs(expected)
            return bool(agrees.all())

        with np.errstate(all="ignore"):
            if response_is(key, _NEAR_ROUNDED_DECIMAL) and has_decimal(reading):
                return ROUNDED_DECIMAL
            ratio = values[0] / key[0]
            if response_is(ratio * key, _NEAR_MULTIPLE):
                wrong_factor = self._possible_slips(reading).find(key, response_is)
                if wrong_factor:
                    return wrong_factor
            for power, message in POWERS:
                if response_is(raised(key, power)):
                    return message
        return ""

    def _possible_slips(self, reading: Node) -> Slips:
        """The wrong factors that make sense for this key and this response."""
        working = Working.seen_in(self.answer, reading)
        could_be_angle = self.reader.wanted in (NUMBER, None)
        is_natural = bool(self.key.ones)  # then any formula may be a period, and none has a prefix
        return Slips(
            root=working.root,
            pi=working.pi,
            cycles=is_natural or self.reader.wanted in (TIME, FREQUENCY),
            degrees=could_be_angle and (working.pi or working.inverse_circular),
            prefixes=not is_natural and not working.inverse_circular,
        )

    def values_to_carry(self, response: str, *, is_eccentricity: bool) -> Sequence[Node | None]:
        """A wrong formula is carried if its size and sign are possible at half of the sample points."""
        tree = self.read(response)
        if self.reader.wrong_dimension(tree) or self.key_values.match(tree):
            return []
        if len(self.key_at_probes) < ENOUGH_POINTS:
            return []
        ratios = evaluate(tree, self.probes) / self.key_at_probes
        size_is_possible = (abs(ratios) > 1 / FARTHEST) & (abs(ratios) < FARTHEST)
        may_have_either_sign = self.reader.wanted in SIGNED or self.reader.wanted is None
        sign_is_possible = (ratios > 0) | (self.key_at_probes < 0) | may_have_either_sign
        share_possible = (size_is_possible & sign_is_possible).mean()
        if share_possible >= 0.5:
            return [tree]
        return []
