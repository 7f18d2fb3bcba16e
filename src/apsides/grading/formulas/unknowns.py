"""Turning formulas with derivatives, averages and vectors into plain ones, in symbols that are independent.

`r_dot` and `V'(r_0)` each become a symbol, and a vector becomes three. An average becomes the mean over a few
moments, at each of which all that moves has a value of its own. So it is linear, and <1/r> is not 1/<r>.
"""

from collections.abc import Callable, Iterable, Sequence
from copy import copy
from dataclasses import dataclass, replace
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from ...errors import ExpressionError
from ...expressions.calculus.operators import AVERAGE, VALUE_AT
from ...expressions.calculus.working_out import Calculus, moving_names
from ...expressions.evaluation import evaluate
from ...expressions.reading.lexer import TOO_LONG
from ...expressions.tree import (
    Call,
    Name,
    Node,
    Number,
    Product,
    Quotient,
    Sum,
    children,
    names_in,
    size_written_out,
    walk,
    with_children,
)
from ...expressions.vectors.components import Components, component_names, components_of
from .decimals import LEEWAY, has_decimal
from .symbols import Symbol, Symbols, chosen

Prepared = TypeVar("Prepared")

# A vector is compared by its component along this one, which points another way at each sample point.
DIRECTION = component_names("direction ")
_POSITIVE = Symbol(low=0.0)
_MOMENTS = 3
_MOST_NODES = 2500
_MOST_UNKNOWNS = 160
_POINTS_FOR_ARGUMENTS = 24


@dataclass(frozen=True)
class SecondValues:
    """Gives some names values of their own, apart from those that they have elsewhere in a formula."""

    tag: str
    names: frozenset[str] = frozenset()
    of_all_that_moves: bool = False


class _ValueAt(NamedTuple):
    """The symbol that stands for a function's value at a point."""

    function: str
    point: Node
    name: str


class Unknowns:
    """The plain symbols of a key. Making a formula plain adds any that it needs, so a response takes a `copy`."""

    def __init__(self, symbols: Symbols) -> None:
        self.written = symbols
        self.scalars = symbols.in_components
        self.calculus = Calculus(self.scalars.varying, self.scalars.declared)
        self.declared = {
            name: replace(symbol, function_of=None) for name, symbol in self.scalars.declared.items()
        }
        self._values_at: list[_ValueAt] = []
        self._second_values: list[SecondValues] = []
        self._assumed: list[Node] = []
        self._assume(())

    def copy(self) -> "Unknowns":
        twin = copy(self)
        twin.declared = dict(self.declared)
        twin._values_at = list(self._values_at)
        twin._second_values = list(self._second_values)
        twin._assumed = list(self._assumed)
        return twin

    @property
    def symbols(self) -> Symbols:
        """All that have been met so far, with the key's assumptions about them."""
        return Symbols(dict(self.declared), tuple(dict.fromkeys(self._assumed)))

    def components(self, tree: Node, second: Sequence[SecondValues] = ()) -> Components:
        """One plain formula for a scalar, and three for a vector."""
        if self.written.is_plain and not second:
            return (tree,)
        for values in second:
            self._note(values)
        return tuple(self._named(part, second) for part in self.worked_out(tree))

    def plain(self, tree: Node, second: Sequence[SecondValues] = ()) -> Node:
        """One plain formula, for a vector too."""
        return self.projected(self.components(tree, second), second)

    def projected(self, components: Components, second: Sequence[SecondValues] = ()) -> Node:
        """A scalar as it is, and a vector along `DIRECTION`."""
        if len(components) == 1:
            return components[0]
        cosines = [self._of_name(name, second) for name in DIRECTION]
        return Sum(tuple(Product(pair) for pair in zip(cosines, components, strict=True)))

    def worked_out(self, tree: Node) -> Components:
        """In components, and with every derivative carried out."""
        components: Components = (tree,)
        if self.written.vectors:
            components = components_of(tree, self.written.vectors)
            _check_size(components)
        if self.scalars.varying:
            components = tuple(map(self.calculus.worked_out, components))
            _check_size(components)
        return components

    def add_own(self, names: Iterable[str], domain: Symbol = _POSITIVE) -> None:
        """Declares letters of the student's own. They are positive unless said otherwise, so ln(r/r_0) has a value."""
        self.declared.update(dict.fromkeys(names, domain))

    def has_general_function(self, tree: Node, variable: str) -> bool:
        """Whether it changes with the variable in a way that we do not know, as V(r) and V(2r) do with r."""
        varying = self.scalars.varying
        for part in self.worked_out(tree):
            if any(varying.depends_on(name, variable) for name in moving_names(part, varying)):
                return True
            values_at = [node for node in walk(part) if isinstance(node, Call) and node.function == VALUE_AT]
            if any(variable in names_in(node.arguments[2]) for node in values_at):
                return True
        return False

    def _assume(self, second: Sequence[SecondValues]) -> None:
        for condition in self.written.assume:
            self._assumed += [self._named(part, second) for part in self.worked_out(condition)]

    def _note(self, values: SecondValues) -> None:
        """What is assumed of a symbol holds of its second value too."""
        if values not in self._second_values:
            self._second_values.append(values)
            self._assume([values])

    def _named(self, node: Node, second: Sequence[SecondValues]) -> Node:
        """A tree that is worked out, with a plain symbol for each unknown."""
        match node:
            case Name(name):
                return self._of_name(name, second)
            case Call(function, (operand,)) if function == AVERAGE:
                return self._mean(operand, second)
            case Call(function, (Name(name), _, point)) if function == VALUE_AT:
                return self._value_at(name, self._named(point, second))
        return with_children(node, tuple(self._named(child, second) for child in children(node)))

    def _of_name(self, name: str, second: Sequence[SecondValues]) -> Name:
        domain = self.declared.get(name, Symbol())
        for values in second:
            if name in values.names or (values.of_all_that_moves and self.scalars.varying.varies(name)):
                return self._declare(f"{name} {values.tag}", domain)
        return self._declare(name, domain)

    def _declare(self, name: str, domain: Symbol) -> Name:
        self.declared.setdefault(name, domain)
        if len(self.declared) > _MOST_UNKNOWNS:
            raise ExpressionError(TOO_LONG)
        return Name(name)

    def _mean(self, operand: Node, second: Sequence[SecondValues]) -> Node:
        if not moving_names(operand, self.scalars.varying):
            return self._named(operand, second)
        terms = []
        for number in range(_MOMENTS):
            moment = SecondValues(f"at moment {number}", of_all_that_moves=True)
            self._note(moment)
            terms.append(self._named(operand, [moment, *second]))
        mean = Quotient(Sum(tuple(terms)), Number(_MOMENTS))
        _check_size([mean])
        return mean

    def _value_at(self, function: str, point: Node) -> Name:
        """V(2a) and V(a*2) are one unknown."""
        for known in self._values_at:
            if known.function == function and self._is_same_point(point, known.point):
                return Name(known.name)
        name = f"{function} at point {len(self._values_at)}"
        self._values_at.append(_ValueAt(function, point, name))
        return self._declare(name, self.declared.get(function, Symbol()))

    def _is_same_point(self, point: Node, known: Node) -> bool:
        if point == known:
            return True
        if isinstance(point, Name) and isinstance(known, Name):
            return False
        points = chosen(self.symbols.sample(), slice(_POINTS_FOR_ARGUMENTS))
        with np.errstate(all="ignore"):
            one, other = np.broadcast_arrays(evaluate(point, points), evaluate(known, points))
            slack = LEEWAY if has_decimal(point) else 1e-9
            agrees = np.abs(one - other) <= slack * np.abs(other)
        has_value = np.isfinite(other)
        return bool(has_value.any() and agrees[has_value].all())


def _check_size(trees: Sequence[Node]) -> None:
    if sum(map(size_written_out, trees)) > _MOST_NODES:
        raise ExpressionError(TOO_LONG)


class PreparedKey(Generic[Prepared]):
    """What is worked out from a key once. It is worked out again for a response that brings further unknowns."""

    def __init__(self, unknowns: Unknowns, prepare: Callable[[Symbols], Prepared]) -> None:
        self.unknowns = unknowns
        self.prepare = prepare
        self.usual = prepare(unknowns.symbols)

    def covering(self, unknowns: Unknowns) -> Prepared:
        """For a copy of the key's unknowns, with which a response has been made plain."""
        if len(unknowns.declared) == len(self.unknowns.declared):
            return self.usual
        return self.prepare(unknowns.symbols)
