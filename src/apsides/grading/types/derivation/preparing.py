"""A key's theory with its solutions. Finding those is slow, so keys that state the same physics share them."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ....expressions.calculus.working_out import Calculus
from ....expressions.tree import Call, Comparison, Node
from ....expressions.vectors.components import term_by_term
from ...formulas.symbols import Symbol, Symbols
from .approximations import exact_parts
from .equations import Equation, distinct_nodes
from .solutions import Solutions
from .theory import Depth, Theory


class KeyEquation(NamedTuple):
    """As its author wrote it, and as it was read."""

    text: str
    tree: Comparison


class StatedPhysics(NamedTuple):
    """All of a key that decides which lines are true."""

    symbols: tuple[tuple[str, Symbol], ...]
    assume: tuple[Node, ...]
    result: KeyEquation
    laws: tuple[KeyEquation, ...]
    definitions: tuple[KeyEquation, ...]


def without_aliases(symbols: Symbols) -> tuple[tuple[str, Symbol], ...]:
    """The letters that a student may type are no part of the physics."""
    return tuple((name, replace(symbol, aliases=())) for name, symbol in symbols.declared.items())


class PreparedTheory:
    def __init__(self, theory: Theory) -> None:
        self.theory = theory
        self._solutions: dict[Depth, Solutions] = {}

    def solutions_for(self, working: Sequence[Equation]) -> Solutions:
        """Most working needs no higher derivative than the key has, and then these are found only once."""
        depth = self.theory.depth_with(working)
        if depth not in self._solutions:
            self._solutions[depth] = Solutions(self.theory, depth)
        return self._solutions[depth]


@lru_cache(maxsize=128)
def prepared(physics: StatedPhysics) -> PreparedTheory:
    declared = Symbols(dict(physics.symbols))
    symbols = declared.in_components
    calculus = Calculus(symbols.varying, symbols.declared)

    def worked_out(tree: Node) -> Node:
        return calculus.worked_out(term_by_term(tree, declared.vectors))

    givens = [*physics.laws, *physics.definitions]
    equations = {text: Equation(*map(worked_out, tree.operands)) for text, tree in [physics.result, *givens]}
    approximations = [equations[text] for text, _ in givens if _is_approximation(text, equations[text])]
    theory = Theory.of(
        symbols,
        laws=[equations[law.text] for law in physics.laws],
        definitions=[equations[definition.text] for definition in physics.definitions],
        result=equations[physics.result.text],
        assume=[worked_out(condition) for condition in physics.assume],
        approximated=[part for equation in approximations for part in exact_parts(equation)],
    )
    return PreparedTheory(theory)


def _is_approximation(text: str, equation: Equation) -> bool:
    """It has ≈. Or it is like sin θ = θ, which could hold only for one value of its one symbol."""
    if "≈" in text or "~" in text or r"\approx" in text:
        return True
    has_function = any(isinstance(node, Call) for node in distinct_nodes(equation.left))
    return (
        has_function
        and len(equation.unknowns) == 1
        and Equation(equation.right).unknowns == equation.unknowns
    )
