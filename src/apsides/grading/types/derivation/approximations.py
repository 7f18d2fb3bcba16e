"""Approximations that an author allows, such as `sin(theta) ≈ theta`.

Taken as it stands, that would force θ = 0. So sin θ is made a quantity of its own, which the approximation then
sets equal to θ. A student who writes sin θ means that quantity.
"""

import random
from collections.abc import Iterable, Sequence
from math import isclose

from ....expressions.calculus.operators import OPERATORS
from ....expressions.evaluation import evaluate
from ....expressions.printing.plain import to_text
from ....expressions.tree import ONE, Call, Name, Node, Power, Quotient, Sum, rewrite
from .equations import Equation, distinct_nodes, is_unknown


def is_expandable(node: Node) -> bool:
    """Whether it is a function, or a power or the reciprocal of a sum."""
    if isinstance(node, Call):
        return node.function not in OPERATORS
    if isinstance(node, Quotient):
        return isinstance(node.denominator, Sum)
    return isinstance(node, Power) and isinstance(node.base, Sum)


def exact_parts(approximation: Equation) -> list[Node]:
    """What the left side has that the right side does without: sin θ, or the (1 + x)² of 1/(1 + x)²."""
    on_right = list(distinct_nodes(approximation.right))
    found: list[Node] = []

    def note(node: Node) -> Node | None:
        if not is_expandable(node) or node in on_right:
            return None
        found.append(node.denominator if isinstance(node, Quotient) else node)
        return node

    rewrite(approximation.left, note)
    return found


class Approximated:
    """The parts of formulas that are approximated, each with the name of its own quantity."""

    def __init__(self, parts: Iterable[Node]) -> None:
        self.parts = {f"≈{number}": part for number, part in enumerate(dict.fromkeys(parts))}
        self._samples = {name: _sample(part) for name, part in self.parts.items()}

    def named_in(self, equation: Equation) -> Equation:
        """The equation, with each approximated part replaced by its name."""
        if not self.parts:
            return equation
        return Equation(rewrite(equation.left, self._name_for), rewrite(equation.right, self._name_for))

    def _name_for(self, node: Node) -> Node | None:
        if is_unknown(node):
            return node
        if not isinstance(node, Call | Power | Sum):
            return None
        sample = _sample(node)
        for name, wanted in self._samples.items():
            if _agree(sample, wanted):
                return Name(name)
            if _agree([value and 1 / value for value in sample], wanted):
                return Quotient(ONE, Name(name))
        return None

    def may_be_missed_in(self, equation: Equation) -> bool:
        """Whether the equation may hold an approximated part in a form that was not recognized."""
        return bool(self.parts) and any(map(is_expandable, distinct_nodes(equation.residual)))


def _sample(tree: Node) -> list[float]:
    """The tree's values where each unknown has fixed, unrelated values."""

    def number_for(node: Node) -> Node | None:
        if is_unknown(node) or (isinstance(node, Call) and node.function in OPERATORS):
            return Name(to_text(node))
        return None

    flat = rewrite(tree, number_for)
    names = [node.name for node in distinct_nodes(flat) if isinstance(node, Name)]
    samples = []
    for seed in range(4):
        values = {name: random.Random(f"{name}/{seed}").uniform(0.2, 0.9) for name in names}
        samples.append(float(evaluate(flat, values)))
    return samples


def _agree(first: Sequence[float], second: Sequence[float]) -> bool:
    """Wherever both have a value, and there is such a place."""
    pairs = [(a, b) for a, b in zip(first, second, strict=True) if a == a and b == b]
    return bool(pairs) and all(isclose(a, b, rel_tol=1e-10) for a, b in pairs)
