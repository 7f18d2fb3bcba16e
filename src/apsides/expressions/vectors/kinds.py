"""Telling the vectors in a formula from the scalars.

In the tree that comes out, each vector's name has its arrow, and each product is a dot, a cross or a plain one.
A name with no arrow may be the vector or its size, as r is in `-k r/r^3`. `Bare` lists the ways to take it.
"""

from collections.abc import Sequence
from enum import Enum, auto
from functools import reduce
from typing import NamedTuple

from ...errors import ExpressionError
from ..calculus.operators import AVERAGE, DERIVATIVE, PARTIAL, VALUE_AT
from ..printing.plain import to_text
from ..tree import (
    ZERO,
    Call,
    Comparison,
    Logic,
    Measure,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Word,
    children,
    names_in,
    product,
    with_children,
)
from .names import VectorNames
from .operators import ARROWED, CROSS_PRODUCT, DOT_PRODUCT, HAT, SIGNED_PRODUCT, UNIT_VECTOR, arrowed, size_of


class Kind(Enum):
    SCALAR = "a scalar"
    VECTOR = "a vector"
    EITHER = "zero"  # or a constant of the student's own


class Bare(Enum):
    """How to take a vector's name that has no arrow."""

    VECTOR = auto()  # except where only a scalar can stand, as below a fraction bar
    SIZE_OUTSIDE_PRODUCTS = auto()  # but the vector beside × or ·
    SIZE = auto()  # and then · is an ordinary product


class Sorted(NamedTuple):
    """A tree in which it is plain what is a vector, and what the whole is."""

    tree: Node
    kind: Kind


class MixedKindsError(ExpressionError):
    """A scalar is added to a vector, or is said to equal one. That is wrong, and not just unclear."""


class KindSorter:
    """Sorts the parts of trees. If it is `lenient`, it lets a sum of a scalar and a vector pass."""

    def __init__(
        self, vectors: VectorNames, *, of_either_kind: frozenset[str] = frozenset(), lenient: bool = False
    ) -> None:
        self.vectors = vectors
        self.of_either_kind = of_either_kind
        self.lenient = lenient
        # A part may be tried in several ways, and each is worked through once.
        self._known: dict[tuple[int, Bare], Sorted | ExpressionError] = {}
        self._kept_alive: list[Node] = []  # so that no id is used again

    def of(self, node: Node, bare: Bare = Bare.VECTOR) -> Sorted:
        if (id(node), bare) not in self._known:
            self._kept_alive.append(node)
            try:
                self._known[id(node), bare] = self._sort(node, bare)
            except ExpressionError as error:
                self._known[id(node), bare] = error
        found = self._known[id(node), bare]
        if isinstance(found, ExpressionError):
            raise found
        return found

    def if_possible(self, node: Node, bare: Bare) -> Sorted | None:
        try:
            return self.of(node, bare)
        except ExpressionError:
            return None

    def _sort(self, node: Node, bare: Bare) -> Sorted:
        match node:
            case Name():
                return self._of_name(node, bare)
            case Negative(operand) | Measure(operand):
                inner = self.of(operand, bare)
                return Sorted(with_children(node, (inner.tree,)), inner.kind)
            case Sum():
                return self._of_like_parts(node, bare, "This adds a scalar ({}) to a vector ({}).")
            case Comparison(_, operators) if set(operators) == {"="}:
                return self._of_like_parts(node, bare, "This sets a scalar ({}) equal to a vector ({}).")
            case Logic(_, operands):
                conditions = tuple(self.of(operand, bare).tree for operand in operands)
                return Sorted(with_children(node, conditions), Kind.SCALAR)
            case Product(factors):
                return _plain_product([self.of(factor, bare) for factor in factors])
            case Quotient(numerator, denominator):
                above = self.of(numerator, bare)
                below = self._scalar(denominator, bare, "We cannot divide by a vector")
                return Sorted(Quotient(above.tree, below), above.kind)
            case Power():
                return Sorted(self._of_power(node, bare), Kind.SCALAR)
            case Call():
                return self._of_call(node, bare)
        if node == ZERO:
            return Sorted(node, Kind.EITHER)
        return self._of_scalar_parts(node, bare, "We cannot say that a vector is greater or less")

    def _of_name(self, name: Name, bare: Bare) -> Sorted:
        if name.name in self.of_either_kind:
            return Sorted(name, Kind.EITHER)
        if name.name not in self.vectors:
            return Sorted(name, Kind.SCALAR)
        if bare is Bare.VECTOR or name.name.endswith(HAT):
            return Sorted(arrowed(name), Kind.VECTOR)
        return Sorted(self.vectors.without_arrow(name.name), Kind.SCALAR)

    def _of_like_parts(self, node: Node, bare: Bare, complaint: str) -> Sorted:
        """For the terms of a sum, or the sides of an equation."""
        parts = [self.of(child, bare) for child in children(node)]
        tree = with_children(node, tuple(part.tree for part in parts))
        scalars = [part.tree for part in parts if part.kind is Kind.SCALAR]
        vectors = [part.tree for part in parts if part.kind is Kind.VECTOR]
        if scalars and vectors and not self.lenient:
            raise MixedKindsError(complaint.format(_quoted(scalars[0]), _quoted(vectors[0])))
        if vectors:
            return Sorted(tree, Kind.VECTOR)
        return Sorted(tree, Kind.SCALAR if scalars else Kind.EITHER)

    def _of_scalar_parts(self, node: Node, bare: Bare, complaint: str) -> Sorted:
        parts = tuple(self._scalar(child, bare, complaint) for child in children(node))
        return Sorted(with_children(node, parts), Kind.SCALAR)

    def _scalar(self, node: Node, bare: Bare, complaint: str) -> Node:
        """For a place where no vector can stand, so that r there is its size."""
        found = self.if_possible(node, bare)
        if bare is Bare.VECTOR and (found is None or found.kind is Kind.VECTOR):
            if self._has_one_size(node, found):
                found = self.if_possible(node, Bare.SIZE_OUTSIDE_PRODUCTS)
        found = found or self.of(node, bare)
        if found.kind is Kind.VECTOR:
            raise ExpressionError(f"{complaint}. For its size, write |{_quoted(node)}|.")
        return found.tree

    def _has_one_size(self, node: Node, as_vector: Sorted | None) -> bool:
        """Not so `a - b`, which could be |a - b| or |a| - |b|. Nor ṙ, which could be |ṙ| or d|r|/dt."""
        if as_vector and isinstance(node, Sum):
            return False
        return names_in(node).isdisjoint(self.vectors.rates)

    def _of_power(self, power: Power, bare: Bare) -> Node:
        """An even power of a vector is that of its size."""
        exponent = self._scalar(power.exponent, bare, "A power cannot be a vector")
        base = self.if_possible(power.base, bare)
        if base and base.kind is Kind.VECTOR and _is_even(exponent):
            return Power(size_of(base.tree), exponent)
        return Power(self._scalar(power.base, bare, "A vector has no such power"), exponent)

    def _of_call(self, call: Call, bare: Bare) -> Sorted:
        first, *others = call.arguments
        function = call.function
        if function == ARROWED:
            return self.of(first, Bare.VECTOR)
        if function == "abs":
            return Sorted(size_of(self._vector_if_possible(first, bare).tree), Kind.SCALAR)
        if function == UNIT_VECTOR:
            return Sorted(Call(function, (self.of(first, Bare.VECTOR).tree,)), Kind.VECTOR)
        if function == SIGNED_PRODUCT:
            return self._of_signed_product(call, bare)
        if function in (CROSS_PRODUCT, DOT_PRODUCT):
            return _product_of_two(function, self.of(first, bare), self.of(others[0], bare))
        if function in (DERIVATIVE, PARTIAL, AVERAGE, VALUE_AT):
            operand = self.of(first, bare)
            if function == VALUE_AT:
                others[1] = self._scalar(others[1], bare, "A function's argument cannot be a vector")
            return Sorted(Call(function, (operand.tree, *others)), operand.kind)
        return self._of_scalar_parts(call, bare, f"We cannot take {function} of a vector")

    def _vector_if_possible(self, node: Node, bare: Bare) -> Sorted:
        for way in (bare, Bare.VECTOR):
            found = self.if_possible(node, way)
            if found and found.kind is Kind.VECTOR:
                return found
        return self.of(node, bare)

    def _of_signed_product(self, call: Call, bare: Bare) -> Sorted:
        """A × or a · is a product of vectors if there is a vector on each side of it."""
        operands = call.arguments[::2]
        signs = [sign.text for sign in call.arguments[1::2] if isinstance(sign, Word)]
        if bare is not Bare.SIZE or CROSS_PRODUCT in signs:
            factors = [self._vector_if_possible(operand, bare) for operand in operands]
            if sum(factor.kind is Kind.VECTOR for factor in factors) > 1:
                return _product_of_vectors(factors, signs)
        return _plain_product([self.of(operand, bare) for operand in operands])


def _plain_product(factors: Sequence[Sorted]) -> Sorted:
    """One with no sign, or with `*`. It may hold one vector."""
    vectors = [factor.tree for factor in factors if factor.kind is Kind.VECTOR]
    if len(vectors) > 1:
        one, other = map(_quoted, vectors[:2])
        raise ExpressionError(
            f"{one} and {other} are both vectors, so their product could mean several things. "
            f"Write {one} · {other}, {one} × {other}, or |{one}| for a size."
        )
    tree = product([factor.tree for factor in factors])
    if vectors:
        return Sorted(tree, Kind.VECTOR)
    if any(factor.kind is Kind.EITHER for factor in factors):
        return Sorted(tree, Kind.EITHER)
    return Sorted(tree, Kind.SCALAR)


def _product_of_two(sign: str, left: Sorted, right: Sorted) -> Sorted:
    kind = Kind.VECTOR if sign == CROSS_PRODUCT else Kind.SCALAR
    return Sorted(Call(sign, (left.tree, right.tree)), kind)


def _product_of_vectors(factors: Sequence[Sorted], signs: Sequence[str]) -> Sorted:
    """`a · b × c` has one meaning, since the cross must come first. `a × b × c` and `a · b · c` have two."""
    scalars = []
    sides_of_dot: list[list[Sorted]] = []  # on each side, the vectors that are crossed
    is_crossed = False
    for factor, sign_after in zip(factors, [*signs, ""], strict=True):
        if factor.kind is not Kind.VECTOR:
            scalars.append(factor)
        elif is_crossed and sides_of_dot:
            sides_of_dot[-1].append(factor)
        else:
            sides_of_dot.append([factor])
        if factor.kind is Kind.VECTOR:
            is_crossed = False
        is_crossed |= sign_after == CROSS_PRODUCT
    if any(len(side) > 2 for side in sides_of_dot):
        raise ExpressionError("a × b × c could mean (a × b) × c or a × (b × c). Add brackets to show which.")
    if len(sides_of_dot) > 2:
        raise ExpressionError("a · b · c could mean (a · b) c or a (b · c). Add brackets to show which.")
    sides = [_joined_by(CROSS_PRODUCT, side) for side in sides_of_dot]
    return _plain_product([*scalars, _joined_by(DOT_PRODUCT, sides)])


def _joined_by(sign: str, vectors: Sequence[Sorted]) -> Sorted:
    return reduce(lambda left, right: _product_of_two(sign, left, right), vectors)


def _is_even(exponent: Node) -> bool:
    if isinstance(exponent, Negative):
        exponent = exponent.operand
    return isinstance(exponent, Number) and exponent.value % 2 == 0


def _quoted(node: Node) -> str:
    """A term as a message quotes it: short, and without its sign."""
    if isinstance(node, Negative):
        node = node.operand
    return to_text(node)[:60]
