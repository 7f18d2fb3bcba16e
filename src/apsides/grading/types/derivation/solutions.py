"""Points that solve a key's laws and definitions. A line of working is true if it holds at all of them."""

from collections.abc import Sequence
from functools import cached_property, reduce
from itertools import combinations
from typing import Any

import numpy as np

from ....errors import InvalidKeyError
from ....expressions.tree import Comparison, Logic, Node, difference
from .equations import Equation
from .points import Points
from .solving import solutions_near
from .spans import Gradients, Span, gradients
from .theory import Depth, Theory

_WANTED = 12  # enough that a quantity which may have either sign shows both
_ENOUGH = 4
_STARTS = 32
_MOST_ROUNDS = 8
_MOST_STEPS = 50
# An assumption such as r_p < r_a must hold by this share, or r_p = r_a would pass by rounding.
_MARGIN = 1e-3

LawNumbers = tuple[int, ...]  # places in the key's list of laws


class Solutions:
    """The solutions of a theory, and the gradients of its equations there."""

    def __init__(self, theory: Theory, depth: Depth) -> None:
        self.theory = theory
        self.depth = depth
        self.definitions = [theory.family(definition, depth) for definition in theory.definitions]
        self.laws = [theory.family(law, depth) for law in theory.laws]
        self.result = theory.family(theory.result, depth)
        self.all_definitions = [equation for family in self.definitions for equation in family]
        self.givens = self.all_definitions + [equation for family in self.laws for equation in family]
        self.space = theory.space([*self.givens, *self.result], depth)
        self.result_always_holds = True  # and not only on one branch of the solutions
        self.points = self._find_points()
        self.of_definitions = Span.of(gradients(self.all_definitions, self.points))
        self.of_result = Span.of(gradients(self.result, self.points))
        self.of_result_and_definitions = self.of_definitions.joined_with(gradients(self.result, self.points))
        self.law_gradients = [gradients(family, self.points) for family in self.laws]
        self._spans: dict[LawNumbers, Span] = {(): self.of_definitions}

    def _find_points(self) -> Points:
        """Solves for the result too, which leaves out any branch that the author did not mean."""
        theory = self.theory
        points = self.search([*theory.definitions, *theory.laws], self.givens, enough=_WANTED)
        if len(points) < _ENOUGH:
            raise InvalidKeyError(
                "The laws and definitions contradict each other, or the symbols' domains and assumptions. "
                "A law about something that varies must hold throughout the motion."
            )
        result_holds = points.of(theory.result.residual).is_zero()
        self.result_always_holds = bool(result_holds.all())
        points = points.chosen(result_holds)
        if len(points) < _WANTED:
            points = self.search(theory.equations, [*self.givens, *self.result], enough=2 * _WANTED)
        if len(points) >= _ENOUGH:
            span = Span.of(gradients(self.givens, points))
            is_ordinary = span.rank_at() == span.rank_at().max()
            points = points.chosen(is_ordinary & span.holds_at(gradients([theory.result], points)))
        if len(points) < _ENOUGH:
            raise InvalidKeyError("The laws and definitions do not give the result. Is one missing or wrong?")
        return points.chosen(slice(_WANTED))

    def search(self, plain: Sequence[Equation], complete: Sequence[Equation], enough: int) -> Points:
        """Solutions that meet the assumptions. The `plain` equations, with no derivatives added, go first."""
        found = Points(self.space, np.empty((0, self.space.width)))
        for seed in range(_MOST_ROUNDS):
            points = Points(self.space, self.space.random_coordinates(_STARTS, seed))
            points = solutions_near(points, plain, _MOST_STEPS)
            if len(complete) > len(plain):
                points = solutions_near(points, complete, _MOST_STEPS)
            for condition in self.theory.assume:
                points = points.chosen(meets(condition, points))
            found = _most_general(Points(self.space, np.concatenate([found.coordinates, points.coordinates])))
            if len(found) >= enough:
                break
        # Those nearest to values of order one lose least to rounding.
        is_far = np.abs(found.coordinates).max(axis=1, initial=0) > 5
        return found.chosen(np.argsort(is_far, kind="stable"))

    def span_of(self, laws: LawNumbers) -> Span:
        """That of these laws with the definitions."""
        if laws not in self._spans:
            self._spans[laws] = self.span_of(laws[:-1]).joined_with(self.law_gradients[laws[-1]])
        return self._spans[laws]

    def one_or_two_laws_behind(self, rows: Gradients) -> LawNumbers | None:
        """The fewest laws from which a true equation follows, if there are at most two."""
        for count in (0, 1, 2):
            for laws in combinations(range(len(self.laws)), count):
                if self.span_of(laws).holds(rows):
                    return laws
        return None

    @property
    def needs_no_law(self) -> bool:
        return not self.needed_laws

    @cached_property
    def needed_laws(self) -> LawNumbers:
        """Laws that give the result, of which none can be spared."""
        result = gradients([self.theory.result], self.points.afresh())
        needed = tuple(range(len(self.laws)))
        for law in reversed(needed):
            others = tuple(other for other in needed if other != law)
            if self.span_of(others).holds(result):
                needed = others
        return needed


def _most_general(points: Points) -> Points:
    """Those at which fewest unknowns are zero, or equal to another.

    The laws of an ellipse are also solved by a circle, where dr/dt = 0 and r_p = r_a. But working divides by those.
    """
    if not len(points):
        return points
    values = [points.of(unknown).value[0, :, 0] for unknown in points.space.domains]
    table = np.column_stack([np.zeros(len(points)), *values])
    gaps = np.abs(table[:, :, None] - table[:, None, :])
    coincidences = (gaps < 1e-6).sum(axis=(1, 2))
    return points.chosen(coincidences == coincidences.min())


def meets(condition: Node, points: Points) -> Any:
    """At each point, whether an inequality, or several joined by `and` and `or`, holds clearly."""
    if isinstance(condition, Logic):
        met = [meets(operand, points) for operand in condition.operands]
        if condition.operator == "not":
            return ~met[0]
        return reduce(np.logical_and if condition.operator == "and" else np.logical_or, met)
    assert isinstance(condition, Comparison)
    is_met = np.ones(len(points), dtype=bool)
    for left, sign, right in zip(
        condition.operands, condition.operators, condition.operands[1:], strict=False
    ):
        gap = points.of(difference(left, right))
        is_above = (gap.value > _MARGIN * gap.size).all(axis=(0, 2))
        is_below = (gap.value < -_MARGIN * gap.size).all(axis=(0, 2))
        ways = {">": is_above, "<": is_below, "=": gap.is_zero()}
        allowed = "<>" if sign == "!=" else sign
        is_met &= reduce(np.logical_or, [ways[way] for way in allowed])
    return is_met
