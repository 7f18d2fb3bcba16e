"""Whether a true equation has the form of a law, or of the result.

Many equations have the same solutions as the result. Of those, one that is a law with things put into it shows
the physics, and one that is the result moved about does not.
"""

from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import cached_property
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from ....expressions.tree import Call, Name, Node, Number, Power
from ....expressions.units.dimension import MASS
from .equations import Equation, distinct_nodes, length_of, with_derivatives
from .points import Points
from .solutions import LawNumbers
from .spans import Span, gradients
from .theory import Theory

_SAME = 1e-6


class Resemblance(IntEnum):
    NONE = 0
    AS_A_WHOLE = 1  # left minus right is the same, but the terms have been gathered differently
    TERM_BY_TERM = 2


class LawForm(NamedTuple):
    equation: Equation
    laws: LawNumbers


class Match(NamedTuple):
    resemblance: Resemblance
    laws: LawNumbers = ()


def law_forms(theory: Theory) -> Iterator[LawForm]:
    """Each law, and its derivative. Where two laws give the same E, also their other sides set equal."""
    for number, law in enumerate(theory.laws):
        yield LawForm(law, (number,))
        for derivative in with_derivatives(law, theory.calculus, times=1)[1:]:
            yield LawForm(derivative, (number,))
    for (i, first), (j, second) in combinations(enumerate(theory.laws), 2):
        for shared, one in ((first.left, first.right), (first.right, first.left)):
            for same, other in ((second.left, second.right), (second.right, second.left)):
                if shared == same:
                    yield LawForm(Equation(one, other), (i, j))


class Forms:
    """Compares the forms of equations, at points where they all hold."""

    def __init__(self, theory: Theory, points: Points) -> None:
        self.theory = theory
        self.points = points

    @cached_property
    def law_forms(self) -> list[LawForm]:
        has_value = self.points.space.columns.keys()
        return [form for form in law_forms(self.theory) if has_value >= set(form.equation.unknowns)]

    def best_law(self, equation: Equation, put_in: Span) -> Match:
        """The law that the equation is most like, once the equations of `put_in` have been put into that law."""
        best = Match(Resemblance.NONE)
        gradient = self._gradient(equation, put_in)
        for form in self.law_forms:
            ratio = _ratio(gradient, self._gradient(form.equation, put_in))
            if ratio is None or not self._is_number_or_mass(ratio, form.equation):
                continue
            if self._have_same_terms(equation, form.equation, ratio, put_in):
                return Match(Resemblance.TERM_BY_TERM, form.laws)
            best = Match(Resemblance.AS_A_WHOLE, form.laws)
        return best

    def looks_like_result(self, equation: Equation) -> bool:
        """Whether it is written no longer than the result, and has its subject or, times some number, its terms."""
        result = self.theory.result
        ratio = _ratio(self._gradient(equation), self._gradient(result))
        if ratio is None or not self._is_as_short_as_result(equation):
            return False
        if self._is_solved_for_subject(equation):
            return True
        return is_constant(ratio) and self._have_same_terms(equation, result, ratio)

    def is_result_with(self, equation: Equation, put_in: Span) -> bool:
        """Whether it is the result, with the equations of `put_in` put into it."""
        ratio = _ratio(self._gradient(equation, put_in), self._gradient(self.theory.result, put_in))
        return ratio is not None and (is_constant(ratio) or self._is_solved_for_subject(equation))

    def is_sum_of_laws(self, equation: Equation, laws: LawNumbers, put_in: Span) -> bool:
        """Whether it is two laws added together, or one taken from the other."""
        first, second = (self._gradient(self.theory.laws[number], put_in) for number in laws)
        gradient = self._gradient(equation, put_in)
        ratios = [_ratio(gradient, first + second), _ratio(gradient, first - second)]
        return any(ratio is not None and is_constant(ratio) for ratio in ratios)

    def is_result_moved_about(self, equation: Equation) -> bool:
        """For one with the result's solutions: whether it is hardly longer, and has the same functions."""
        result = self.theory.result
        longest = 1.5 * length_of(result.residual, only_unknowns=True)
        has_same_functions = _functions(equation) - {"sqrt"} == _functions(result) - {"sqrt"}
        return has_same_functions and length_of(equation.residual, only_unknowns=True) <= longest

    def has_functions_of_laws(self, equation: Equation) -> bool:
        """Whether it has, say, the laws' cosines, where the result has tangents."""
        of_laws = set().union(*map(_functions, self.theory.laws))
        own = _functions(equation) - {"sqrt"}
        return bool(own) and own <= of_laws - _functions(self.theory.result)

    def lacks_root_of_result(self, equation: Equation) -> bool:
        """Whether it is still to be solved, as a quadratic is."""
        return "sqrt" in _functions(self.theory.result) - _functions(equation)

    def _is_solved_for_subject(self, equation: Equation) -> bool:
        """Whether one side is the result's left side, or a power of it, which the other side does not use."""
        subject = _without_power(self.theory.result.left)
        for side, other in ((equation.left, equation.right), (equation.right, equation.left)):
            if _without_power(side) == subject and subject not in Equation(other).unknowns:
                return True
        return False

    def is_finished(self, equation: Equation) -> bool:
        """For an equation with the result's solutions: whether no algebra is left to do."""
        if not set(equation.unknowns) <= set(self.theory.result.unknowns):
            return False  # a mass is still to be cancelled
        return self._is_as_short_as_result(equation) or self._is_solved_for_subject(equation)

    def _is_as_short_as_result(self, equation: Equation) -> bool:
        length = length_of(equation.residual, only_unknowns=True)
        return length <= length_of(self.theory.result.residual, only_unknowns=True)

    def _gradient(self, equation: Equation, put_in: Span | None = None) -> Any:
        """At each point, how the residual changes along the directions that keep `put_in` true."""
        residual = self.points.of(equation.residual)
        gradient = np.nan_to_num(residual.gradient[0])
        if put_in:
            gradient = put_in.remainder(gradient[:, None, :])[:, 0]
        is_negligible = np.linalg.norm(gradient, axis=1, keepdims=True) < _SAME * residual.size[0]
        return np.where(is_negligible, 0, gradient)

    def _values(self, tree: Node) -> Any:
        return self.points.of(tree).value[0, :, 0]

    def _is_number_or_mass(self, ratio: Any, law: Equation) -> bool:
        """Whether the ratio is a plain number, perhaps with a mass cancelled or put in."""
        if is_constant(ratio):
            return True
        for unknown in law.unknowns:
            if isinstance(unknown, Name) and self._is_mass(unknown.name):
                mass = self._values(unknown)
                if is_constant(ratio * mass):
                    return True
        return False

    def _is_mass(self, name: str) -> bool:
        symbol = self.theory.symbols.declared.get(name)
        if symbol and symbol.dimension:
            return symbol.dimension == MASS
        return name.partition("_")[0] in ("m", "M", "mu")

    def _have_same_terms(
        self, equation: Equation, model: Equation, ratio: Any, put_in: Span | None = None
    ) -> bool:
        """Whether each of the equation's terms is `ratio` times one of the model's."""
        if len(equation.terms) != len(model.terms):
            return False
        wanted = [ratio[:, None] * self._outline(term, put_in) for term in model.terms]
        return all(_is_among(self._outline(term, put_in), wanted) for term in equation.terms)

    def _outline(self, term: Node, put_in: Span | None) -> Any:
        """A term's value, and its gradient along the directions that keep `put_in` true and the masses fixed."""
        fixed = self._of_masses
        if put_in:
            fixed = put_in.joined_with(fixed.basis)
        return np.column_stack([self._values(term), self._gradient(Equation(term), fixed)])

    @cached_property
    def _of_masses(self) -> Span:
        masses = [Equation(Name(name)) for name in self.theory.symbols.declared if self._is_mass(name)]
        return Span.of(gradients(masses, self.points))


def _functions(equation: Equation) -> set[str]:
    return {node.function for node in distinct_nodes(equation.residual) if isinstance(node, Call)}


def _without_power(side: Node) -> Node:
    if isinstance(side, Power) and isinstance(side.exponent, Number):
        return side.base
    return side


def _ratio(gradient: Any, model: Any) -> Any:
    """At each point, the c with gradient = c × model. None unless they are parallel at every point."""
    with np.errstate(all="ignore"):
        ratio = (gradient * model).sum(axis=1) / (model**2).sum(axis=1)
        miss = np.linalg.norm(gradient - ratio[:, None] * model, axis=1)
    if (miss < _SAME * np.linalg.norm(gradient, axis=1)).all():
        return ratio
    return None


def is_constant(values: Any) -> bool:
    return bool(np.isfinite(values).all() and np.ptp(values) <= _SAME * np.abs(values).max())


def _is_among(values: Any, candidates: Sequence[Any]) -> bool:
    return any(
        np.abs(values - candidate).max() <= 10 * _SAME * np.abs(values).max() + 1e-11
        for candidate in candidates
    )
