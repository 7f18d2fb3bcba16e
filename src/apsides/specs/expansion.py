"""Writing a formula out in its symbols alone, with every other name replaced by what it stands for."""

from typing import Any, Protocol

import numpy as np

from ..errors import ExpressionError
from ..expressions.calculus.operators import OPERATORS
from ..expressions.evaluation import ARITIES
from ..expressions.functions import FUNCTIONS
from ..expressions.printing.tidying import number_tree
from ..expressions.tree import Call, Measure, Name, Node, Number, Word, children, with_children
from ..expressions.vectors.operators import VECTOR_OPERATORS
from .formulas import MEASURED, truth_tree

_MOST_NODES = 3000


class NameMeanings(Protocol):
    """All that an expansion needs to know about a problem's names."""

    def is_symbol(self, name: str) -> bool: ...

    def symbols_in(self, tree: Node) -> frozenset[str]:
        """The symbols that the tree depends on, and that have no value."""

    def reach(self, tree: Node) -> frozenset[str]:
        """Every name that the tree depends on."""

    def is_fixed(self, name: str) -> bool:
        """Whether the name has been given a value, in place of its usual meaning."""

    def defining_tree(self, name: str) -> Node | None:
        """The formula behind a name, if it has one."""

    def evaluate(self, tree: Node) -> Any: ...

    def derived(self, name: str) -> Node:
        """The formula for a quantity such as `orbit.r_min`, in the symbols."""

    def force_from_orbit(self, arguments: tuple[Node, ...]) -> Node:
        """The force that gives a path r(θ), as a formula in r."""


class Expansion:
    """With `variables`, such as a potential's r, the result is for computing, and closed parts become numbers.

    Without, it is for print, and roots and fractions stay exact.
    """

    def __init__(self, meanings: NameMeanings, variables: frozenset[str]) -> None:
        self.meanings = meanings
        self.variables = variables
        self.nodes_left = _MOST_NODES

    def of(self, node: Node, *, in_definition: bool = False) -> Node:
        """In a definition, a name that shares a variable's letter is not the variable."""
        self.nodes_left -= 1
        if self.nodes_left < 0:
            raise ExpressionError("this formula is too large once its names are written out.")
        match node:
            case Name():
                return self.of_name(node, in_definition=in_definition)
            case Measure() if not self.is_open(node):
                return self.value_as_tree(node)
            case Call("if", (condition, then, otherwise)) if not self.is_open(condition):
                branch = then if self.meanings.evaluate(condition) else otherwise
                return self.of(branch, in_definition=in_definition)
            case Call("force_from_orbit", arguments):
                return self.of(self.meanings.force_from_orbit(arguments))
            case Call(function, _) if function in (*OPERATORS, *VECTOR_OPERATORS):
                pass  # it stays as it is written, with its arguments written out
            case Call(function, _) if function not in FUNCTIONS and function not in ARITIES:
                if self.is_open(node):
                    raise ExpressionError(f"{function} needs numbers, not symbols. Write its formula out.")
                return self.value_as_tree(node)
        written_out = tuple(self.of(child, in_definition=in_definition) for child in children(node))
        return with_children(node, written_out)

    def of_name(self, node: Name, *, in_definition: bool) -> Node:
        meanings = self.meanings
        name = node.name
        if name in self.variables and (not in_definition or meanings.is_symbol(name)):
            return node
        if not meanings.is_fixed(name):
            definition = meanings.defining_tree(name)
            is_for_print = not self.variables
            if definition is not None and (is_for_print or self.is_open(node)):
                return self.of(definition, in_definition=True)
            if meanings.is_symbol(name):
                return node
        if name.startswith(MEASURED) and self.is_open(node):
            return self.of(meanings.derived(name))
        return self.value_as_tree(node)

    def is_open(self, node: Node) -> bool:
        """Whether it depends on a symbol or a variable, and so has no one value."""
        if self.meanings.symbols_in(node):
            return True
        return not self.variables.isdisjoint(self.meanings.reach(node))

    def value_as_tree(self, node: Node) -> Node:
        value = self.meanings.evaluate(node)
        if isinstance(value, str):
            return Word(value)
        if isinstance(value, bool | np.bool_):
            return truth_tree(bool(value))
        if self.variables:
            return Number(float(value))
        return number_tree(float(value))
