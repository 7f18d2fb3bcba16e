"""Whether an equation that is not true follows from the student's own false ones.

A slip takes the place of some true relation among its symbols. So we suppose that the slip holds, together with
as many true equations as can be kept without bringing that relation back, and see whether the new one holds too.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from .equations import Equation, highest_order
from .points import Points
from .solutions import Solutions
from .solving import solutions_near
from .spans import Gradients, Span, gradients

_STARTS = 4
_MOST_STEPS = 12
# After so many slips, only the latest is followed up, since each supposition has to be solved.
_MOST_SLIPS_IN_FULL = 3

Family = Sequence[Equation]  # an equation, and then its derivatives


class FalseEquations:
    """The false equations of one response, and points at which they hold."""

    def __init__(self, solutions: Solutions, points: Points) -> None:
        self.solutions = solutions
        self.points = points.chosen(slice(_STARTS))
        self.slips: list[Family] = []
        self._solved: dict[frozenset[int], Points] = {}  # by the ids of the equations that hold there

    def add(self, equation: Equation) -> None:
        self.slips.append(self.solutions.theory.family(equation, self.solutions.depth))

    def lead_to(self, equation: Equation, sound: Sequence[Family]) -> bool:
        """Whether it follows from the slips, with the `sound` equations above it and the problem's own."""
        if not self.slips:
            return False
        if any(_holds(equation, points) for points in reversed(self._solved.values())):
            return True
        order = highest_order(equation, self.solutions.theory.calculus.varying)
        for supposed in self._suppositions(sound, order):
            name = frozenset(map(id, supposed))
            if name not in self._solved:
                self._solved[name] = self._solve(supposed)
                if _holds(equation, self._solved[name]):
                    return True
        return False

    def _suppositions(self, sound: Sequence[Family], order: int) -> Iterator[list[Equation]]:
        """Sets of equations that the student may have taken as true, the likeliest first."""
        definitions, laws = self.solutions.definitions, self.solutions.laws
        slips = self.slips[::-1]
        latest_first = list(reversed(sound))
        if len(slips) <= _MOST_SLIPS_IN_FULL:
            yield self._compatible(slips, [*definitions, *latest_first, *laws], order)
            yield self._compatible(slips, [*latest_first, *reversed(definitions), *reversed(laws)], order)
            yield self._compatible(slips, [*definitions, *latest_first], order)
            yield self._compatible(slips, [*sound, *definitions], order)
        yield self._compatible(slips[:1], definitions, order)

    def _compatible(self, slips: Sequence[Family], truths: Sequence[Family], order: int) -> list[Equation]:
        """The slips, and each truth in turn that leaves every slip's symbols free of any other relation."""
        varying = self.solutions.theory.calculus.varying
        kept: list[Equation] = []
        everything = Span.of(gradients([], self.points))
        # For each slip: the directions of its symbols, together with all else that is kept.
        beside: list[Span] = []
        for number, family in enumerate([*slips, *truths]):
            first, *derived = family
            members = [first, *(member for member in derived if highest_order(member, varying) <= order)]
            rows = gradients(members, self.points)
            wider = everything.joined_with(rows)
            own = gradients([first], self.points)
            if everything.holds(own) or any(span.holds(own) for span in beside):
                continue
            beside = [span.joined_with(rows) for span in beside]
            if number < len(slips):
                beside.append(everything.joined_with(self._directions(first)))
            everything = wider
            kept += members
        return kept

    def _directions(self, equation: Equation) -> Gradients:
        """A unit vector along each coordinate of each of the equation's unknowns."""
        space = self.points.space
        columns = [column for unknown in equation.unknowns for column in space.columns[unknown]]
        directions: Gradients = np.tile(np.eye(space.width)[columns], (len(self.points), 1, 1))
        return directions

    def _solve(self, equations: Sequence[Equation]) -> Points:
        """A wrong sign may have no solution inside the domains, so those are dropped if need be."""
        found = solutions_near(self.points, equations, _MOST_STEPS)
        if len(found) < 2:
            found = solutions_near(self.points.without_domains(), equations, _MOST_STEPS)
        return found


def _holds(equation: Equation, points: Points) -> bool:
    return len(points) >= 2 and bool(points.of(equation.residual).is_zero().mean() > 0.6)
