"""A formula in declared symbols, compared by its values."""

from collections.abc import Sequence
from typing import Any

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
from ..formulas.symbols import ENOUGH_POINTS, chosen
from ..key import SymbolicKey, text_of
from ..quantities.possible import FARTHEST, SIGNED
from ..responses import effort
from ..responses.trimming import trimmed
from ..verdict import RIGHT, Mark

_SURELY_SHORT = 80


class FormulaAnswer(SymbolicAnswer[Node]):
    name = "formula"
    in_spec = InSpec(Syntax.FORMULA, SymbolUse.ALWAYS)
    on_page = OnPage("A formula")

    def __init__(self, key: SymbolicKey) -> None:
        super().__init__(key)
        self.answer = formula_only(self.reader.read_key(text_of(key.answer, "answer")))
        self.reader.expect([self.answer])
        self.target = KeyValues.of(self.answer, self.reader.symbols.sample([self.answer]))
        rows = self.target.sharp[:8]
        self.probes, self.probed = chosen(self.target.points, rows), self.target.values[rows]

    def read(self, response: str) -> Node:
        text = trimmed(response)
        tree = read_formula(text, self.reader)
        if len(text) > _SURELY_SHORT:
            effort.check_effort([tree], effort.FORMULA)
        return tree

    def mark(self, reading: Node) -> Mark:
        if self.target.match(reading):
            return RIGHT
        named, slip = self.reader.wrong_dimension(reading), self._slip(reading)
        if named and slip not in [message for _, message in POWERS]:
            slip = ""
        return Mark(0.0, f"{named} {slip}".strip())

    def _slip(self, reading: Node) -> str:
        if not len(self.probed):
            return ""
        values = evaluate(reading, self.probes) + 0 * self.probed
        first = float(values[0])

        def gives(other: Any, within: float = 1e-3) -> bool:
            # One point is enough to rule a slip out, and the others confirm it.
            if not abs(first - float(other[0])) <= within * abs(first):
                return False
            return bool((np.abs(values - other) <= within * np.abs(other)).all())

        with np.errstate(all="ignore"):
            if gives(self.probed, 0.03) and has_decimal(reading):
                return ROUNDED_DECIMAL
            ratios = values / self.probed
            is_multiple = gives(ratios[0] * self.probed, 2e-3)
            if is_multiple and (slip := self._possible_slips(reading).find(self.probed, gives)):
                return slip
            return next((message for power, message in POWERS if gives(raised(self.probed, power))), "")

    def _possible_slips(self, reading: Node) -> Slips:
        working = Working.seen_in(self.answer, reading)
        could_be_angle = self.reader.wanted in (NUMBER, None)
        return Slips(
            root=working.root,
            pi=working.pi,
            cycles=self.reader.wanted in (TIME, FREQUENCY),
            degrees=could_be_angle and (working.pi or working.inverse_circular),
            prefixes=not working.inverse_circular,
        )

    def values_to_carry(self, response: str, *, is_eccentricity: bool) -> Sequence[Node | None]:
        """A wrong formula is carried if its size and sign are possible at half of the sample points."""
        tree = self.read(response)
        if self.reader.wrong_dimension(tree) or self.target.match(tree) or len(self.probed) < ENOUGH_POINTS:
            return []
        ratios = evaluate(tree, self.probes) / self.probed
        within_reach = (abs(ratios) > 1 / FARTHEST) & (abs(ratios) < FARTHEST)
        may_have_either_sign = self.reader.wanted in SIGNED or self.reader.wanted is None
        sign_is_possible = (ratios > 0) | (self.probed < 0) | may_have_either_sign
        return [tree] if (within_reach & sign_is_possible).mean() >= 0.5 else []
