"""A formula in declared symbols, compared by its values."""

from typing import Any

import numpy as np

from ..expressions.evaluation import evaluate
from ..expressions.tree import Node, Number, walk
from . import algebra, effort
from .agreement import Target
from .algebra import Algebra, formula_only
from .diagnosis import POWERS, find_slip
from .formula_reading import read_formula
from .key import Key, Options, text_of
from .response import trimmed
from .symbols import chosen
from .verdict import RIGHT, Mark

_SURELY_SHORT = 80


class FormulaKey(Key[Node]):
    OPTIONS = algebra.OPTIONS

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self.algebra = Algebra(options)
        self.answer = formula_only(self.algebra.read_key(text_of(options["answer"], "answer")))
        self.algebra.expect([self.answer])
        self.target = Target.of(self.answer, self.algebra.symbols.sample([self.answer]))
        rows = self.target.sharp[:8]
        self.probes, self.probed = chosen(self.target.points, rows), self.target.values[rows]

    def read(self, response: str) -> Node:
        text = trimmed(response)
        tree = read_formula(text, self.algebra)
        if len(text) > _SURELY_SHORT:
            effort.check_effort([tree], effort.FORMULA)
        return tree

    def latex(self, reading: Node) -> str:
        return self.algebra.latex(reading)

    def mark(self, reading: Node) -> Mark:
        if self.target.match(reading):
            return RIGHT
        named, slip = self.algebra.wrong_dimension(reading), self._slip(reading)
        if named and slip not in [message for _, message in POWERS]:
            slip = ""
        return Mark(0.0, f"{named} {slip}".strip())

    def _slip(self, reading: Node) -> str:
        if not len(self.probed):
            return ""
        values = evaluate(reading, self.probes) + 0 * self.probed
        # One point is enough to name a slip, and the others confirm it.
        first, key = float(values[0]), float(self.probed[0])

        def gives(other: Any, within: float = 1e-3) -> bool:
            if not abs(first - float(other[0])) <= within * abs(first):
                return False
            return bool((np.abs(values - other) <= within * np.abs(other)).all())

        with np.errstate(all="ignore"):
            if gives(self.probed, 0.03) and any(
                isinstance(n, Number) and "." in n.text for n in walk(reading)
            ):
                return "This is near, but a formula must be exact. Use fractions, roots and pi, not rounded decimals."
            suspect = find_slip(key, lambda other: abs(first - other) <= 1e-3 * abs(first))
            return suspect and find_slip(self.probed, gives)
