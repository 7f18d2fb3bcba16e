"""Judging the equations of one response, each in the light of those before it."""

from typing import NamedTuple

import numpy as np

from ....errors import ExpressionError
from ....expressions.tree import Name, Node, rewrite
from ...formulas.decimals import LEEWAY, is_decimal
from ...verdict import LineStatus
from .carrying import FalseEquations, Family
from .equations import Equation, distinct_nodes, function_name, is_unknown
from .forms import Forms, Resemblance
from .points import Points
from .solutions import LawNumbers, Solutions
from .solving import solutions_near
from .spans import Gradients, Span, gradients
from .theory import named_point

_NUDGE = 0.05
_NUDGED_POINTS = 3
_MOST_STEPS = 12


class Ruling(NamedTuple):
    status: LineStatus
    message: str = ""


FOLLOWS = Ruling("sound", "This follows.")
BRINGS_IN = Ruling("sound", "This brings in physics that holds here.")
RESTATED = Ruling("unsupported", "This is the result, but the lines above do not lead to it.")
LEAP = Ruling("unsupported", "This is true, but rests on physics that you have not brought in.")
CARRIED = Ruling("carried", "This follows from your earlier false line.")
FALSE = Ruling("false")
LAW_UNSTATED = Ruling(
    "unreadable", "We cannot tell what this rests on. Write the law that you use on a line of its own first."
)
SOMETIMES = Ruling("unreadable", "This holds only for one sign, or in some cases. Say which, or write ±.")
ROUNDED = Ruling("unreadable", "We cannot check a rounded number in working. Keep factors such as π exact.")
APPROXIMATE = Ruling("unreadable", "We cannot check this approximation.")


class Judge:
    """Keeps what the sound equations have established, and what the false ones have put in its place."""

    def __init__(self, solutions: Solutions) -> None:
        self.solutions = solutions
        self.theory = solutions.theory
        self.points = solutions.points.afresh()
        self.forms = Forms(self.theory, self.points)
        self.slips = FalseEquations(solutions, self.points)
        self.established = solutions.of_definitions
        self.result = gradients([self.theory.result], self.points)
        self.sound: list[Family] = []
        self.laws_used: set[int] = set()
        self.has_equivalent = False  # of the result, among the sound equations
        self.has_result = False

    def adopted(self, equation: Equation) -> Equation:
        """The equation in the key's own unknowns: `F(1/u)` is F where u = 1/r, and `V(a*2)` is its `V(2*a)`."""
        equation = self.theory.approximated.named_in(equation)
        if all(unknown in self.points.space.columns for unknown in equation.unknowns):
            return equation
        return Equation(rewrite(equation.left, self._known_as), rewrite(equation.right, self._known_as))

    def _known_as(self, node: Node) -> Node | None:
        if not is_unknown(node) or node in self.points.space.columns:
            return None
        where = named_point(node)
        if where is None:
            return node
        function = Name(function_name(node))
        for point in (Name(where.variable), *(named.point for named in self.theory.named_points)):
            if self.is_true(Equation(where.point, point)):
                return self.theory.calculus.at(function, where.variable, point)
        return node

    def is_true(self, equation: Equation) -> bool:
        return bool(self.points.of(equation.residual).is_zero().all())

    def true_form(self, equation: Equation) -> Equation | None:
        """The equation if it is true. Or else its value at the key's r_0, since `V_eff' = 0` is meant there."""
        if self.is_true(equation):
            return equation
        for where in self.theory.named_points:
            there = self.theory.at(equation, where)
            if there and self.is_true(there):
                return there
        return None

    # Equations that are true

    def judge_true(self, equation: Equation, *, is_worked_on: bool = False) -> Ruling:
        """Takes it in if it is sound. `is_worked_on` says that its chain goes on to tidy it."""
        rows = gradients([equation], self.points)
        is_like_result = self.solutions.of_result.holds(rows) and Span.of(rows).rank > 0
        if self.established.holds(rows) and (not is_like_result or self._really_follows(equation)):
            if is_like_result:
                self._note_if_result(equation, rows)
            self._take_in(equation, rows)
            return FOLLOWS
        laws = self.solutions.one_or_two_laws_behind(rows)
        if is_like_result:
            return self._judge_like_result(equation, rows, laws, is_worked_on=is_worked_on)
        if self.solutions.of_result_and_definitions.holds(rows):
            return self._judge_nearly_result(equation, rows, laws, is_worked_on=is_worked_on)
        if laws is not None:
            return self._bring_in(equation, rows, laws)
        return self._judge_far_reaching(equation, rows)

    def _judge_by_form(self, equation: Equation, rows: Gradients, *, is_worked_on: bool) -> Ruling | None:
        """For one that would finish the proof by itself, but does not follow from the lines above.

        It is sound in the form of a law, and unsupported in the form of the result. None if it has neither.
        """
        forms = self.forms
        is_result = forms.looks_like_result(equation)
        match = forms.best_law(equation, self.solutions.of_definitions)
        is_law = bool(match.resemblance) and not is_result
        if not is_law:
            match = forms.best_law(equation, self.established)
            is_tidied_from_law = is_worked_on and bool(self.laws_used)
            is_law = match.resemblance == Resemblance.TERM_BY_TERM and (not is_result or is_tidied_from_law)
        if is_law and self._really_follows(equation, match.laws):
            return self._bring_in(equation, rows, match.laws)
        if match.resemblance and not is_law and not is_result:
            return LAW_UNSTATED
        if is_result or forms.is_result_with(equation, self.solutions.of_definitions):
            # A chain that sets out from other symbols may have used the law without writing it down.
            has_other_symbols = not set(equation.unknowns) <= set(self.theory.result.unknowns)
            return LAW_UNSTATED if is_worked_on and has_other_symbols else RESTATED
        return None

    def _judge_like_result(
        self, equation: Equation, rows: Gradients, laws: LawNumbers | None, *, is_worked_on: bool
    ) -> Ruling:
        """For one with the result's own solutions. It may be the result moved about, or an honest step towards it."""
        forms = self.forms
        if ruling := self._judge_by_form(equation, rows, is_worked_on=is_worked_on):
            return ruling
        if not laws:
            return RESTATED
        is_one_in_other = self._is_one_law_put_into_other(equation, laws)
        if forms.has_functions_of_laws(equation) or (
            is_one_in_other and forms.lacks_root_of_result(equation)
        ):
            return self._bring_in(equation, rows, laws)
        if forms.is_result_moved_about(equation) and not is_one_in_other:
            return RESTATED
        return LAW_UNSTATED

    def _is_one_law_put_into_other(self, equation: Equation, laws: LawNumbers) -> bool:
        matches = (self.forms.best_law(equation, self.solutions.span_of((law,))) for law in laws)
        return any(match.resemblance == Resemblance.TERM_BY_TERM for match in matches)

    def _judge_nearly_result(
        self, equation: Equation, rows: Gradients, laws: LawNumbers | None, *, is_worked_on: bool
    ) -> Ruling:
        """For one that the definitions would turn into the result. It may be just that, with one put in."""
        for number, law in enumerate(self.solutions.law_gradients):
            is_rearranged_law = Span.of(law).holds(rows)
            if is_rearranged_law and self._really_follows(equation, (number,)):
                return self._bring_in(equation, rows, (number,))
        if ruling := self._judge_by_form(equation, rows, is_worked_on=is_worked_on):
            return ruling
        if not laws:
            return LEAP
        is_fair = (
            len(laws) == 1
            or self._is_one_law_put_into_other(equation, laws)
            or self.forms.is_sum_of_laws(equation, laws, self.solutions.of_definitions)
        )
        if is_fair:
            return self._bring_in(equation, rows, laws)
        return LAW_UNSTATED

    def _judge_far_reaching(self, equation: Equation, rows: Gradients) -> Ruling:
        """One that draws on three laws or more is sound if it is one more law, with earlier lines put in."""
        match = self.forms.best_law(equation, self.established)
        if match.resemblance:
            return self._bring_in(equation, rows, match.laws)
        for law in self.solutions.law_gradients:
            if self.established.joined_with(law).holds(rows):
                return LAW_UNSTATED
        return LEAP

    def _bring_in(self, equation: Equation, rows: Gradients, laws: LawNumbers) -> Ruling:
        self.laws_used.update(laws)
        self._take_in(equation, rows)
        return BRINGS_IN

    def _take_in(self, equation: Equation, rows: Gradients) -> None:
        """Adds a sound equation to what is established, with those of its derivatives that are true."""
        is_new = not self.established.holds(rows)
        family = [equation]
        if is_new:
            family = [member for member in self._family(equation) if self._is_known_true(member)]
            self.established = self.established.joined_with(gradients(family, self.points))
        self.sound.append(family)

    def _family(self, equation: Equation) -> list[Equation]:
        try:
            return self.theory.family(equation, self.solutions.depth)
        except ExpressionError:  # too long to differentiate
            return [equation]

    def _is_known_true(self, equation: Equation) -> bool:
        has_values = all(unknown in self.points.space.columns for unknown in equation.unknowns)
        return has_values and self.is_true(equation)

    def _really_follows(self, equation: Equation, laws: LawNumbers = ()) -> bool:
        """Whether it holds wherever the sound equations do, with these further laws.

        Gradients alone would miss a law that only finds a minimum, or that sets a squared term to zero.
        """
        others = [law for number, law in enumerate(self.solutions.law_gradients) if number not in laws]
        if all(self.established.holds(law[:, :1]) for law in others):
            return True
        start = self.points.chosen(slice(_NUDGED_POINTS))
        nudge = _NUDGE * start.space.random_coordinates(len(start), seed=1)
        above = [*self.solutions.all_definitions, *(member for family in self.sound for member in family)]
        above += [member for number in laws for member in self.solutions.laws[number]]
        found = solutions_near(Points(start.space, start.coordinates + nudge), above, _MOST_STEPS)
        return bool(found.of(equation.residual).is_zero().all())

    def _note_if_result(self, equation: Equation, rows: Gradients) -> None:
        """For an equation that follows from the sound ones."""
        if Span.of(rows).holds(self.result) and Span.of(self.result).holds(rows):
            self.has_equivalent = True
            self.has_result |= self.forms.is_finished(equation)

    # Equations that are not

    def judge_untrue(self, equation: Equation, *, is_approximate: bool) -> Ruling:
        """It is for the caller to add a false one to `slips`."""
        residual = self.points.of(equation.residual)
        if residual.is_zero().any():
            return SOMETIMES
        if any(map(is_decimal, distinct_nodes(equation.residual))):
            if (np.abs(residual.value) <= LEEWAY / 2 * residual.size).all():
                return ROUNDED
        if self.slips.lead_to(equation, self.sound):
            return CARRIED
        if is_approximate or self.theory.approximated.may_be_missed_in(equation):
            return APPROXIMATE
        return FALSE
