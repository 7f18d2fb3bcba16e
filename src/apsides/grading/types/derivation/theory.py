"""The laws, definitions and result of a key, as equations."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ....errors import ExpressionError
from ....expressions.calculus.operators import AVERAGE, HIGHEST_ORDER, value_at
from ....expressions.calculus.varying import Rate
from ....expressions.calculus.working_out import Calculus, moving_names
from ....expressions.tree import Call, Name, Node
from ...formulas.symbols import Symbol, Symbols
from .approximations import Approximated
from .equations import (
    Equation,
    Unknown,
    distinct_nodes,
    function_name,
    highest_order,
    unknowns_in,
    variables_of,
    with_derivatives,
)
from .points import Space

_MOMENTS = 5  # over which an average is taken


class Depth(NamedTuple):
    """How much of the motion a piece of working needs."""

    order: int  # of its highest derivative
    has_averages: bool


class WhereTaken(NamedTuple):
    """The r = r_0 of `V'(r_0)`."""

    variable: str
    point: Node


@dataclass(frozen=True)
class Theory:
    symbols: Symbols
    calculus: Calculus
    laws: Sequence[Equation]
    definitions: Sequence[Equation]
    result: Equation
    assume: Sequence[Node]
    approximated: Approximated

    @classmethod
    def of(
        cls,
        symbols: Symbols,
        laws: Sequence[Equation],
        definitions: Sequence[Equation],
        result: Equation,
        assume: Sequence[Node],
        approximated: Sequence[Node],
    ) -> "Theory":
        """Each of the `approximated` parts of formulas becomes one more symbol."""
        named = Approximated(approximated)
        declared = dict(symbols.declared)
        for name, part in named.parts.items():
            variables = variables_of(Equation(part), symbols.varying)
            declared[name] = Symbol(function_of=variables[0] if variables else None)
        symbols = Symbols(declared)
        return cls(
            symbols,
            Calculus(symbols.varying, declared),
            [named.named_in(law) for law in laws],
            [named.named_in(definition) for definition in definitions],
            named.named_in(result),
            assume,
            named,
        )

    @property
    def equations(self) -> list[Equation]:
        return [*self.definitions, *self.laws, self.result]

    def depth_with(self, working: Sequence[Equation]) -> Depth:
        """What the key needs together with these further equations."""
        equations = [*self.equations, *working]
        order = max(highest_order(equation, self.calculus.varying) for equation in equations)
        nodes = (node for equation in equations for node in distinct_nodes(equation.residual))
        has_averages = any(isinstance(node, Call) and node.function == AVERAGE for node in nodes)
        return Depth(min(order, HIGHEST_ORDER), has_averages)

    @cached_property
    def named_points(self) -> list[WhereTaken]:
        """Where the key takes a function's value."""
        trees = [*(equation.residual for equation in self.equations), *self.assume]
        points = [named_point(unknown) for tree in trees for unknown in unknowns_in(tree)]
        return list(dict.fromkeys(filter(None, points)))

    def family(self, equation: Equation, depth: Depth) -> list[Equation]:
        """The equation with all that comes free with it: its derivatives, and those at each named point."""
        # One more than the highest order, since v = dx/dt and a = dv/dt make a second derivative between them.
        times = depth.order + (0 < depth.order < 3)
        family = with_derivatives(equation, self.calculus, times)
        variables = variables_of(equation, self.calculus.varying)
        at_points: list[Equation] = []
        for variable, point in self.named_points:
            if variables == [variable]:
                at_points += filter(None, (self.at(member, WhereTaken(variable, point)) for member in family))
        return family + at_points

    def at(self, equation: Equation, where: WhereTaken) -> Equation | None:
        """The equation at one value of its variable. None if it holds something that has no name there."""
        try:
            return Equation(self.calculus.at(equation.left, *where), self.calculus.at(equation.right, *where))
        except ExpressionError:
            return None

    def space(self, equations: Sequence[Equation], depth: Depth) -> Space:
        """Every symbol, and every derivative that these equations or the working may hold."""
        varying = self.calculus.varying
        order = max(depth.order, *(highest_order(equation, varying) for equation in equations))
        unknowns: list[Unknown] = [Name(name) for name in self.symbols.declared]
        for symbol, variable in varying.function_of.items():
            rates = [Name(Rate(symbol, variable, n).name) for n in range(order + 1)]
            unknowns += rates
            for where in self.named_points:
                if where.variable == variable:
                    unknowns += [value_at(rate, *where) for rate in rates]
        domains = {
            unknown: self.symbols.declared.get(function_name(unknown), Symbol()) for unknown in unknowns
        }
        moving = {unknown for unknown in unknowns if moving_names(unknown, varying)}
        return Space(domains, moving, _MOMENTS if depth.has_averages else 1)


def named_point(unknown: Node) -> WhereTaken | None:
    if not isinstance(unknown, Call):
        return None
    _, variable, point = unknown.arguments
    assert isinstance(variable, Name)
    return WhereTaken(variable.name, point)
