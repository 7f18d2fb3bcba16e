"""Resolving a sum of unit vectors, such as `3i - 4j`, into its components."""

from collections.abc import Container

from ...errors import ExpressionError
from ...expressions.tree import (
    ONE,
    Measure,
    Name,
    Negative,
    Node,
    Product,
    Quotient,
    Sum,
    names_in,
    product,
    walk,
)

# The coefficient of each unit vector that is used, by its axis: 0, 1 or 2.
Coefficients = dict[int, Node]


def _spellings(letter: str, coordinate: str) -> list[str]:
    """The names of one unit vector, given its letter (i) and its coordinate (x)."""
    with_hat = [f"{letter}_hat", f"{coordinate}_hat"]
    with_subscript = [f"e_{coordinate}", f"u_{coordinate}", f"e_{coordinate}_hat"]
    return [letter, coordinate, *with_hat, *with_subscript]


_AXIS_OF = {
    **dict.fromkeys(_spellings("i", "x"), 0),
    **dict.fromkeys(_spellings("j", "y"), 1),
    **dict.fromkeys(_spellings("k", "z"), 2),
}


class CartesianBasis:
    """The unit vectors, by each of their names that the key has not declared as a symbol."""

    def __init__(self, declared: Container[str]) -> None:
        self.axis_of = {name: axis for name, axis in _AXIS_OF.items() if name not in declared}

    def resolve(self, tree: Node) -> Coefficients:
        """The coefficient of each unit vector. Refuses what is not linear in them."""
        match tree:
            case Name(name) if name in self.axis_of:
                return {self.axis_of[name]: ONE}
            case Negative(operand):
                return {axis: Negative(part) for axis, part in self.resolve(operand).items()}
            case Measure(magnitude, unit):
                return {axis: Measure(part, unit) for axis, part in self.resolve(magnitude).items()}
            case Quotient(numerator, denominator) if not self._is_vector(denominator):
                return {axis: Quotient(part, denominator) for axis, part in self.resolve(numerator).items()}
            case Product(factors):
                return self._resolve_product(factors)
            case Sum(terms):
                return self._resolve_sum(terms)
        raise _not_linear()

    def _is_vector(self, tree: Node) -> bool:
        return not names_in(tree).isdisjoint(self.axis_of)

    def _resolve_product(self, factors: tuple[Node, ...]) -> Coefficients:
        vectors = [factor for factor in factors if self._is_vector(factor)]
        if len(vectors) != 1:
            raise _not_linear()
        (vector,) = vectors
        scalars = [factor for factor in factors if factor is not vector]
        coefficients = {}
        for axis, part in self.resolve(vector).items():
            if part == ONE:
                coefficients[axis] = product(scalars)
            else:
                coefficients[axis] = product([*scalars, part])
        return coefficients

    def _resolve_sum(self, terms: tuple[Node, ...]) -> Coefficients:
        if shared := _under_one_unit(terms):
            return self.resolve(shared)
        parts_along: dict[int, list[Node]] = {}
        for term in terms:
            for axis, part in self.resolve(term).items():
                parts_along.setdefault(axis, []).append(part)
        return {axis: _added(parts) for axis, parts in sorted(parts_along.items())}


def _added(parts: list[Node]) -> Node:
    if len(parts) == 1:
        return parts[0]
    return Sum(tuple(parts))


def _under_one_unit(terms: tuple[Node, ...]) -> Node | None:
    """In `3i - 4j km/s` the one unit, written last, serves all. None for any other sum."""
    *others, last = terms
    if any(isinstance(node, Measure) for term in others for node in walk(term)):
        return None
    match last:
        case Measure(magnitude, unit):
            return Measure(Sum((*others, magnitude)), unit)
        case Negative(Measure(magnitude, unit)):
            return Measure(Sum((*others, Negative(magnitude))), unit)
    return None


def _not_linear() -> ExpressionError:
    return ExpressionError("Each term needs exactly one unit vector, as in 3i - 4j. Or write (3, -4).")
