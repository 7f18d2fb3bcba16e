"""Writing a formula out in its symbols alone, with every other name replaced by what it stands for."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import ExpressionError
from ..expressions.evaluation import ARITIES
from ..expressions.functions import FUNCTIONS
from ..expressions.printing.tidying import number_tree, tidy
from ..expressions.tree import (
    ONE,
    ZERO,
    Call,
    Comparison,
    Measure,
    Name,
    Node,
    Number,
    Word,
    children,
    with_children,
)
from . import measuring
from .formulas import MEASURED

if TYPE_CHECKING:
    from .scope import Scope

_MOST_NODES = 3000


class Expansion:
    """With `variables`, such as a potential's r, the result is for computing, and closed parts become numbers.

    Without, it is for print, and roots and fractions stay exact.
    """

    def __init__(self, scope: "Scope", variables: frozenset[str]) -> None:
        self.scope, self.variables = scope, variables
        self.nodes_left = _MOST_NODES

    def is_open(self, node: Node) -> bool:
        return bool(self.scope.symbols_in(node) or self.variables & self.scope.reach(node))

    def literal(self, node: Node) -> Node:
        value: Any = self.scope.evaluate(node)
        if isinstance(value, str):
            return Word(value)
        if isinstance(value, bool | np.bool_):
            return Comparison((ONE, ONE if value else ZERO), ("=",))
        return Number(float(value)) if self.variables else number_tree(float(value))

    def of(self, node: Node, *, top: bool = True) -> Node:
        """`top` is false inside a definition, where a name that shares a variable's letter is not the variable."""
        self.nodes_left -= 1
        if self.nodes_left < 0:
            raise ExpressionError("this formula is too large once its names are written out.")
        match node:
            case Name(name):
                return self.name(node, name, top)
            case Measure() if not self.is_open(node):
                return self.literal(node)
            case Call("if", (condition, then, otherwise)) if not self.is_open(condition):
                return self.of(then if self.scope.evaluate(condition) else otherwise, top=top)
            case Call("force_from_orbit", arguments):
                written = tuple(self.scope.in_symbols().tidied(argument) for argument in arguments)
                return self.of(measuring.force_from_orbit(written, self.scope.declared))
            case Call(name, _) if name not in FUNCTIONS and name not in ARITIES:
                if self.is_open(node):
                    raise ExpressionError(f"{name} needs numbers, not symbols. Write its formula out.")
                return self.literal(node)
        return with_children(node, tuple(self.of(child, top=top) for child in children(node)))

    def name(self, node: Node, name: str, top: bool) -> Node:
        scope = self.scope
        if name in self.variables and (top or name in scope.symbols):
            return node
        formula = None if name in scope.fixed else scope.definition(name)
        if formula and (not self.variables or self.is_open(node)):
            return self.of(scope.tree(formula), top=False)
        if name in scope.symbols and name not in scope.fixed:
            return node
        if name.startswith(MEASURED) and self.is_open(node):
            return self.of(self.derived(name))
        return self.literal(node)

    def derived(self, name: str) -> Node:
        scope = self.scope.in_symbols()
        situation, quantity, _ = scope.measured(name)
        fields = {
            key: tidy(scope.expanded(scope.tree(formula), situation.own_names(key)))
            for key, formula in situation.fields.items()
        }
        return measuring.derive(situation, fields, quantity, scope.declared)
