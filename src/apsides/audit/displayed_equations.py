"""Testing the displayed equations of a worked solution against the variant's own numbers.

In `a = b = c`, each side that can be worked out must agree with the others, to within their rounding.
"""

import re
from collections.abc import Iterator
from itertools import combinations
from math import isfinite
from typing import NamedTuple

from ..errors import ApsidesError, ExpressionError
from ..expressions.dimensional import Dimensions
from ..expressions.evaluation import evaluate
from ..expressions.printing.maths import to_unicode
from ..expressions.reading.ambiguity import settle
from ..expressions.reading.normalize import normalize
from ..expressions.reading.parser import parse
from ..expressions.reading.vocabulary import Vocabulary
from ..expressions.tree import Constant, Name, Node, Number, has_condition, names_in, rewrite, walk
from ..expressions.units.dimension import NUMBER, Dimension
from ..problems.variant import Variant
from ..specs.scope import Scope
from ..specs.texts.text import Text
from .findings import Finding

_LEAST_LEEWAY = 2e-3  # as a share of a side
_MOST_ROUNDING = 5e-3  # of one number
_BETWEEN_EQUATIONS = re.compile(
    r"[,;]?\s*(?:\\q?quad|\\(?:Longr|R)ightarrow|\\implies|\\text\{[^{}]*\}|\\\\(?!\s*&\s*=))"
)
_LAYOUT = re.compile(r"\\(?:begin|end)\{(?:aligned|gathered|split)\}|&|\\\\(?=\s*&)")
_COMMAND_OR_UNIT = re.compile(
    r"\\mathrm\{[^{}]*\}|\\(?:[dt]?frac|sqrt|left|right|times|cdot|circ|pi|ln|exp)\b"
)
_FUNCTION = re.compile(r"\\(?:arc)?(?:sin|cos|tan|cot)h?\b")
_WITH_UNITS = Vocabulary(units=True, decimal="point")


class _WorkedSide(NamedTuple):
    latex: str
    value: float  # in SI
    leeway: float
    dimension: Dimension
    is_numerical: bool


class EquationTally(NamedTuple):
    displayed: int = 0
    tested: int = 0  # of those, how many had two sides that could be worked out

    def plus(self, other: "EquationTally") -> "EquationTally":
        return EquationTally(self.displayed + other.displayed, self.tested + other.tested)


def check_displayed_equations(variant: Variant) -> tuple[list[Finding], EquationTally]:
    findings = []
    tally = EquationTally()
    for part in variant.parts:
        if not part.spec.solution:
            continue
        scope = variant.scope.within(part.spec)
        for latex in _equations_in(part.solution):
            pairs = list(_pairs(scope, latex))
            tally = tally.plus(EquationTally(1, int(bool(pairs))))
            for message in filter(None, (_disagreement(*pair) for pair in pairs)):
                findings.append(Finding("worked-step", part.spec.solution.place, message, variant.seed))
    return findings, tally


def _equations_in(solution: Text) -> list[str]:
    """A display that starts with an equals sign goes on from the one before."""
    equations: list[str] = []
    for maths in solution.maths():
        if maths.display and equations and maths.latex.lstrip().startswith("="):
            equations[-1] += maths.latex
        elif maths.display:
            equations.append(maths.latex)
    return [latex for latex in equations if "=" in latex]


def _pairs(scope: Scope, latex: str) -> Iterator[tuple[_WorkedSide, _WorkedSide]]:
    """Two formulas are not held against each other, since one may be a condition, such as for a circle."""
    for equation in _BETWEEN_EQUATIONS.split(latex):
        sides = [_side(scope, text.strip(" .,;\n")) for text in _cut_at_equals(_LAYOUT.sub(" ", equation))]
        for left, right in combinations(filter(None, sides), 2):
            # A number may stand without its unit in the middle of a calculation.
            if left.dimension == right.dimension and (left.is_numerical or right.is_numerical):
                yield left, right


def _cut_at_equals(latex: str) -> list[str]:
    """An equals sign inside braces, as in a subscript, is no step."""
    sides = [""]
    depth = 0
    for character in latex:
        depth += {"{": 1, "}": -1}.get(character, 0)
        if character == "=" and depth == 0:
            sides.append("")
        else:
            sides[-1] += character
    return sides


def _disagreement(left: _WorkedSide, right: _WorkedSide) -> str:
    if abs(left.value - right.value) <= left.leeway + right.leeway:
        return ""
    return (
        f"the solution says that {to_unicode(left.latex)} = {to_unicode(right.latex)}, "
        f"but in SI these are {left.value:.5g} and {right.value:.5g}."
    )


def _side(scope: Scope, latex: str) -> _WorkedSide | None:
    """None where it cannot be read for certain."""
    letters = _FUNCTION.sub("", _COMMAND_OR_UNIT.sub("", latex))
    try:
        side = _formula(scope, latex) if re.search("[A-Za-z]", letters) else _arithmetic(latex)
    except ApsidesError:
        return None
    return side if side and isfinite(side.value) and isfinite(side.leeway) else None


def _read(latex: str, vocabulary: Vocabulary) -> Node:
    tree = settle(parse(normalize(latex), vocabulary), lambda _: True)
    if has_condition(tree):
        raise ExpressionError("This is no single value.")
    return tree


def _arithmetic(latex: str) -> _WorkedSide:
    """Its leeway is what rounding each of its numbers could do, which is much in a small difference."""
    tree = _read(latex, _WITH_UNITS)
    value = float(evaluate(tree))
    leeway = _LEAST_LEEWAY * abs(value)
    for number in walk(tree):
        if isinstance(number, Number):
            leeway += abs(float(evaluate(_with_rounding(tree, number))) - value)
    return _WorkedSide(latex, value, leeway, Dimensions().quantity(tree) or NUMBER, is_numerical=True)


def _with_rounding(tree: Node, number: Number) -> Node:
    """With that one number moved by half of its last figure. A small whole number is exact."""
    digits, _, _ = number.text.lower().partition("e")
    figures = digits.replace(".", "").lstrip("0")
    if not figures or ("." not in digits and len(figures) < 3):
        return tree
    moved = Number(number.value * (1 + min(0.5 / int(figures), _MOST_ROUNDING)))
    return rewrite(tree, lambda node: moved if node is number else None)


def _formula(scope: Scope, latex: str) -> _WorkedSide | None:
    """One in the spec's givens, constants and `let`s. A letter alone may be defined anew, so it is left out."""
    names = [
        name for name in (*scope.draw, *scope.spec.lets, *scope.spec.constants) if not scope.is_symbol(name)
    ]
    tree = _read(latex, Vocabulary(dict.fromkeys(names, ()), decimal="point", euler=False))
    has_values = names_in(tree) and not scope.symbols_in(tree)
    if isinstance(tree, Name | Constant) or not has_values or "mathrm" in latex:
        return None
    value = float(scope.evaluate(tree))
    dimension = scope.dimensions().quantity(tree) or NUMBER
    return _WorkedSide(latex, value, _LEAST_LEEWAY * abs(value), dimension, is_numerical=False)
