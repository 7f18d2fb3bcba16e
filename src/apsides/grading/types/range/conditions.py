"""The parts of a condition on one variable: its inequalities, and the ends that they give."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ....errors import ExpressionError
from ....expressions.tree import Comparison, Constant, Logic, Name, Node, names_in, rewrite, walk
from ...formulas.reader import formula_only
from ...responses.effort import INEQUALITY, check_effort

_MOST_LINKS = 16
_MOST_TO_SOLVE = 3


class Inequality(NamedTuple):
    """One link of a chain of comparisons. `a < r < b` has two."""

    left: Node
    sign: str
    right: Node

    def end(self, variable: str) -> Node | None:
        """The other side, where one side is the variable alone."""
        for side, other in ((self.left, self.right), (self.right, self.left)):
            if side == Name(variable) and variable not in names_in(other):
                return other
        return None

    def as_tree(self) -> Comparison:
        return Comparison((self.left, self.right), (self.sign,))


def inequalities(condition: Node) -> Iterator[Inequality]:
    """Every link of every comparison in the condition."""
    for node in walk(condition):
        if isinstance(node, Comparison):
            yield from map(Inequality, node.operands, node.operators, node.operands[1:])


def unsolved(condition: Node, variable: str) -> list[Inequality]:
    """The links that do not have the variable alone on one side, such as `r^2 < 4`."""
    return [link for link in inequalities(condition) if link.end(variable) is None]


def check_is_range(tree: Node, variable: str) -> None:
    """Refuses all but comparisons that hold the variable, which "and", "or" and "not" may join."""
    if isinstance(tree, Logic):
        for operand in tree.operands:
            check_is_range(operand, variable)
        return
    if not isinstance(tree, Comparison) or variable not in names_in(tree):
        raise ExpressionError(f"A range was asked. Write it as in 1 < {variable} <= 2.")
    for side in tree.operands:
        formula_only(side)


def check_size(condition: Node, variable: str) -> None:
    """Refuses a condition that would take too long to solve."""
    links = list(inequalities(condition))
    to_solve = [link for link in links if link.end(variable) is None]
    if len(links) > _MOST_LINKS or len(to_solve) > _MOST_TO_SOLVE:
        raise ExpressionError(f"This is too involved for us to follow. Solve it for {variable}.")
    check_effort([side for link in to_solve for side in (link.left, link.right)], INEQUALITY)


def is_finite(end: Node) -> bool:
    """Whether it is written without ∞."""
    return Constant("inf") not in walk(end)


def numeric_ends(condition: Node, variable: str) -> list[Node]:
    """Each finite number that the variable itself is compared with, from left to right."""
    if isinstance(condition, Logic):
        return [end for operand in condition.operands for end in numeric_ends(operand, variable)]
    if isinstance(condition, Comparison) and Name(variable) in condition.operands:
        return [side for side in condition.operands if _is_finite_number(side)]
    return []


def with_numeric_ends(condition: Node, variable: str, ends: Iterable[Node]) -> Node:
    """The condition with these in place of its `numeric_ends`."""
    remaining = iter(ends)

    def replace_ends(node: Node) -> Node | None:
        if not isinstance(node, Comparison):
            return None
        if Name(variable) not in node.operands:
            return node
        sides = [next(remaining) if _is_finite_number(side) else side for side in node.operands]
        return Comparison(tuple(sides), node.operators)

    return rewrite(condition, replace_ends)


def _is_finite_number(side: Node) -> bool:
    return not names_in(side) and is_finite(side)
