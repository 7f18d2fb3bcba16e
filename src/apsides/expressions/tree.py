"""The tree that every formula and answer becomes."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field

from .units.unit import Unit


@dataclass(frozen=True, slots=True)
class Number:
    value: float
    text: str = field(default="", compare=False)  # the digits as typed, which give its figures


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Constant:
    """`pi`, `e` or `inf`. Apart from names, since a problem may declare an `e` of its own."""

    name: str


@dataclass(frozen=True, slots=True)
class Word:
    """Text in quotes, to compare with a given that is a word."""

    text: str


@dataclass(frozen=True, slots=True)
class Measure:
    magnitude: "Node"
    unit: Unit


@dataclass(frozen=True, slots=True)
class Negative:
    operand: "Node"


@dataclass(frozen=True, slots=True)
class Sum:
    terms: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Product:
    factors: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Quotient:
    numerator: "Node"
    denominator: "Node"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Comparison:
    """A chain such as `a < r <= b`. The operators are `<`, `<=`, `>`, `>=`, `=` and `!=`."""

    operands: tuple["Node", ...]
    operators: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Logic:
    operator: str  # and, or, not
    operands: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Either:
    """Text with several readings, each with a rank. See `readings`; no finished tree holds one."""

    options: tuple["Node", ...]
    ranks: tuple[int, ...]


Node = (
    Number | Name | Constant | Word | Measure | Negative | Sum | Product | Quotient | Power | Call
    | Comparison | Logic | Either
)  # fmt: skip

ZERO, ONE, TWO = Number(0.0, "0"), Number(1.0, "1"), Number(2.0, "2")

_CHILDREN: dict[type, Callable[..., tuple[Node, ...]]] = {
    Measure: lambda node: (node.magnitude,),
    Negative: lambda node: (node.operand,),
    Sum: lambda node: node.terms,
    Product: lambda node: node.factors,
    Quotient: lambda node: (node.numerator, node.denominator),
    Power: lambda node: (node.base, node.exponent),
    Call: lambda node: node.arguments,
    Comparison: lambda node: node.operands,
    Logic: lambda node: node.operands,
    Either: lambda node: node.options,
}
_REBUILD: dict[type, Callable[..., Node]] = {
    Measure: lambda node, new: Measure(new[0], node.unit),
    Negative: lambda node, new: Negative(new[0]),
    Sum: lambda node, new: Sum(new),
    Product: lambda node, new: Product(new),
    Quotient: lambda node, new: Quotient(*new),
    Power: lambda node, new: Power(*new),
    Call: lambda node, new: Call(node.function, new),
    Comparison: lambda node, new: Comparison(new, node.operators),
    Logic: lambda node, new: Logic(node.operator, new),
    Either: lambda node, new: Either(new, node.ranks),
}


def children(node: Node) -> tuple[Node, ...]:
    getter = _CHILDREN.get(type(node))
    return getter(node) if getter else ()


def with_children(node: Node, new: tuple[Node, ...]) -> Node:
    return _REBUILD[type(node)](node, new) if new else node


def walk(node: Node) -> Iterator[Node]:
    """Every node, parents first and left to right."""
    pending = [node]
    while pending:
        node = pending.pop()
        yield node
        if getter := _CHILDREN.get(type(node)):
            pending += getter(node)[::-1]


def has_condition(node: Node) -> bool:
    return not {Comparison, Logic}.isdisjoint(map(type, walk(node)))


def names_in(node: Node) -> set[str]:
    return {part.name for part in walk(node) if isinstance(part, Name)}


def rewrite(node: Node, rule: Callable[[Node], Node | None]) -> Node:
    """Replaces, from the top down, each node for which `rule` gives another."""
    new = rule(node)
    if new is not None:
        return new
    return with_children(node, tuple([rewrite(child, rule) for child in children(node)]))


def substitute(node: Node, trees: Mapping[str, Node]) -> Node:
    return rewrite(node, lambda part: trees.get(part.name) if isinstance(part, Name) else None)


def product(factors: "list[Node] | tuple[Node, ...]") -> Node:
    return ONE if not factors else factors[0] if len(factors) == 1 else Product(tuple(factors))


def difference(left: Node, right: Node) -> Node:
    return Sum((left, Negative(right)))
