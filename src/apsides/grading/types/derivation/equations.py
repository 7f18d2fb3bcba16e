"""An equation of the working, and the further equations that come with it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from ....expressions.calculus.operators import VALUE_AT
from ....expressions.calculus.varying import Varying
from ....expressions.calculus.working_out import Calculus, moving_names
from ....expressions.tree import ZERO, Call, Name, Negative, Node, Sum, children, difference

Unknown = Name | Call  # a symbol, a derivative, or a function's value at a point


@dataclass(frozen=True, eq=False)
class Equation:
    """left = right, with every derivative carried out."""

    left: Node
    right: Node = ZERO

    @cached_property
    def residual(self) -> Node:
        """Zero where the equation holds."""
        return difference(self.left, self.right)

    @cached_property
    def terms(self) -> list[Node]:
        """The terms that add up to the residual."""
        return [term for term in _terms(self.residual, negated=False) if term not in (ZERO, Negative(ZERO))]

    @cached_property
    def unknowns(self) -> list[Unknown]:
        return unknowns_in(self.residual)


def _terms(tree: Node, *, negated: bool) -> Iterator[Node]:
    if isinstance(tree, Sum):
        for term in tree.terms:
            yield from _terms(term, negated=negated)
    elif isinstance(tree, Negative):
        yield from _terms(tree.operand, negated=not negated)
    else:
        yield Negative(tree) if negated else tree


def is_unknown(node: Node) -> bool:
    return isinstance(node, Name) or (isinstance(node, Call) and node.function == VALUE_AT)


def distinct_nodes(tree: Node) -> Iterator[Node]:
    """The nodes down to the unknowns. A subtree that is shared, as in a derivative, is visited once."""
    seen = set()
    pending = [tree]
    while pending:
        node = pending.pop()
        if id(node) not in seen:
            seen.add(id(node))
            yield node
            if not is_unknown(node):
                pending += reversed(children(node))


def unknowns_in(tree: Node) -> list[Unknown]:
    found = [node for node in distinct_nodes(tree) if isinstance(node, Name | Call) and is_unknown(node)]
    return list(dict.fromkeys(found))


def length_of(tree: Node, *, only_unknowns: bool = False) -> int:
    """How many nodes the tree would have if it were written out in full."""
    lengths: dict[int, int] = {}

    def length(node: Node) -> int:
        if is_unknown(node):
            return 1
        if id(node) not in lengths:
            lengths[id(node)] = sum(map(length, children(node))) + (not only_unknowns)
        return lengths[id(node)]

    return length(tree)


def function_name(unknown: Node) -> str:
    """`V'` for both `V'` and `V'(r_0)`."""
    name = unknown.arguments[0] if isinstance(unknown, Call) else unknown
    assert isinstance(name, Name)
    return name.name


def highest_order(equation: Equation, varying: Varying) -> int:
    """The order of its highest derivative."""
    rates = [varying.rate_named(function_name(unknown)) for unknown in equation.unknowns]
    return max((rate.order for rate in rates if rate), default=0)


def variables_of(equation: Equation, varying: Varying) -> list[str]:
    """The variables for all values of which the equation holds, so that it can be differentiated by them.

    `V = -k/r` holds for every r, even where r depends on t. `l = m r^2 theta_dot` holds for every t.
    """
    moving = moving_names(equation.residual, varying)
    with_functions = [x for x in varying.variables if any(varying.depends_on(name, x) for name in moving)]
    for variable in with_functions:
        if all(name == variable or varying.depends_on(name, variable) for name in moving):
            return [variable]
    return [variable for variable in with_functions if variable not in varying.function_of]


def with_derivatives(equation: Equation, calculus: Calculus, times: int) -> list[Equation]:
    """The equation, and then what comes of differentiating it up to so many times."""
    family = [equation]
    for variable in variables_of(equation, calculus.varying):
        residual = equation.residual
        for _ in range(times):
            residual = calculus.derivative(residual, variable)
            family.append(Equation(residual))
    return family
