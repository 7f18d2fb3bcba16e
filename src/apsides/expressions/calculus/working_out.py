"""Carrying out the derivatives in a tree.

What is left holds only unknowns that are independent of each other: a constant, a function's derivative by its
own variable (`r_dot`, `V''`), such a derivative at a point (`V'(r_0)`), and averages of formulas in those.
"""

from collections.abc import Iterable, Mapping
from functools import cache, partial

from ...errors import ExpressionError
from ..tree import ONE, ZERO, Call, Name, Node, Number, Quotient, children, rewrite, with_children
from .differentiation import Differentiator, times
from .operators import AVERAGE, DERIVATIVE, HIGHEST_ORDER, PARTIAL, VALUE_AT, average_of, value_at
from .varying import Varying

_MOST_WORK = 5000


class Calculus:
    """Differentiates formulas in a set of symbols, some of which are functions of others."""

    def __init__(self, varying: Varying, symbols: Iterable[str]) -> None:
        self.varying = varying
        self.symbols = list(symbols)
        self.rates = varying.written_rates(self.symbols)
        self.averages = varying.written_averages(self.symbols)

    def worked_out(self, tree: Node, meanings: Mapping[str, Node] | None = None) -> Node:
        """The tree with every derivative carried out. `meanings` are formulas, worked out already, for some names."""
        return self._work_out(tree, meanings or {}, orders_above=0)

    def _work_out(self, tree: Node, meanings: Mapping[str, Node], orders_above: int) -> Node:
        if isinstance(tree, Name):
            return self._of_name(tree, meanings)
        match tree:
            case Call(operator, (operand, Name(variable), Number(order))) if operator in (
                DERIVATIVE,
                PARTIAL,
            ):
                orders = orders_above + int(order)
                if orders > HIGHEST_ORDER:
                    raise ExpressionError(f"We read derivatives up to order {HIGHEST_ORDER}.")
                operand = self._work_out(operand, meanings, orders)
                differentiate = self.derivative if operator == DERIVATIVE else self.partial_derivative
                for _ in range(int(order)):
                    operand = differentiate(operand, variable)
                return operand
            case Call(operator, (operand, Name(variable), point)) if operator == VALUE_AT:
                operand = self._work_out(operand, meanings, orders_above)
                return self.at(operand, variable, self._work_out(point, meanings, orders_above))
        parts = [self._work_out(child, meanings, orders_above) for child in children(tree)]
        return with_children(tree, tuple(parts))

    def _of_name(self, name: Name, meanings: Mapping[str, Node]) -> Node:
        if name.name in meanings:
            return meanings[name.name]
        if name.name in self.averages and name.name not in self.symbols:
            return average_of(self._of_name(Name(self.averages[name.name]), meanings))
        rate = self.rates.get(name.name)
        if rate is None or (name.name in self.symbols and rate.symbol not in self.varying.function_of):
            return name
        tree = meanings.get(rate.symbol, Name(rate.symbol))
        for _ in range(rate.order):
            tree = self.derivative(tree, rate.variable)
        return tree

    def derivative(self, tree: Node, variable: str) -> Node:
        """df/dx for a tree that is worked out. Where f and x both vary with something else, that is ḟ/ẋ."""
        varying = self.varying
        if not varying.varies(variable):
            return self.partial_derivative(tree, variable)
        rate = varying.rate_named(variable)
        root = varying.chain(rate.symbol)[-1] if rate else variable
        moving = [
            name for name in moving_names(tree, varying) if name == root or varying.depends_on(name, root)
        ]
        if all(name == variable or varying.depends_on(name, variable) for name in moving):
            return self._by(variable)(tree)
        by_root = self._by(root)
        return Quotient(by_root(tree), by_root(Name(variable)))

    def partial_derivative(self, tree: Node, variable: str) -> Node:
        """∂f/∂x, with all that is not a function of x held fixed."""
        if (
            isinstance(tree, Name)
            and tree.name != variable
            and not self.varying.depends_on(tree.name, variable)
        ):
            raise ExpressionError(
                f"We do not know how {tree.name} depends on {variable}. Put its formula in the derivative."
            )
        return self._by(variable)(tree)

    def _by(self, variable: str) -> Differentiator:
        return Differentiator(cache(partial(self._of_unknown, variable)), _MOST_WORK)

    def _of_unknown(self, variable: str, unknown: Name | Call) -> Node:
        """The chain rule, for a name or a value at a point. An average is a constant."""
        if unknown == Name(variable):
            return ONE
        if isinstance(unknown, Name):
            rate = self.varying.rate_named(unknown.name)
            if rate is None:
                return ZERO
            return times(Name(rate.next().name), self._of_unknown(variable, Name(rate.variable)))
        if unknown.function == AVERAGE:
            return ZERO
        function, own_variable, point = unknown.arguments
        assert isinstance(own_variable, Name)
        slope = value_at(self._by(own_variable.name)(function), own_variable.name, point)
        return times(slope, self._by(variable)(point))

    def at(self, tree: Node, variable: str, point: Node) -> Node:
        """The value of a tree that is worked out, where the variable has the value `point`."""
        if point == Name(variable):
            return tree

        def value_there(node: Node) -> Node | None:
            if node == Name(variable):
                return point
            if isinstance(node, Call) and node.function in (VALUE_AT, AVERAGE):
                return node
            if not isinstance(node, Name) or not self.varying.varies(node.name):
                return None
            rate = self.varying.rate_named(node.name)
            if rate is None or rate.variable != variable:
                raise ExpressionError(f"We do not know {node.name} at a given value of {variable}.")
            return value_at(node, variable, point)

        return rewrite(tree, value_there)


def moving_names(tree: Node, varying: Varying) -> set[str]:
    """The names in a tree that vary, less those inside an average, and the functions that are given a point."""
    found = set()
    pending = [tree]
    seen = set()
    while pending:
        node = pending.pop()
        if id(node) in seen:
            continue
        seen.add(id(node))
        if isinstance(node, Name) and varying.varies(node.name):
            found.add(node.name)
        elif isinstance(node, Call) and node.function == VALUE_AT:
            pending.append(node.arguments[2])
        elif not (isinstance(node, Call) and node.function == AVERAGE):
            pending += children(node)
    return found
