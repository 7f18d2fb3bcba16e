"""Constants that natural units set to 1. A student may write them or leave them out."""

from collections.abc import Collection

from ..tree import ONE, Call, Name, Node, Power, Product, Quotient, children, product, with_children


def without_ones(tree: Node, names: Collection[str]) -> Node:
    """The tree with 1 for each of these names, and with no factor or divisor that is then 1."""
    done: dict[int, Node] = {}  # by id, since the readings of an unclear text share their parts

    def visit(node: Node) -> Node:
        if id(node) not in done:
            if isinstance(node, Name) and node.name in names:
                done[id(node)] = ONE
            else:
                done[id(node)] = _tidied(with_children(node, tuple(map(visit, children(node)))))
        return done[id(node)]

    return visit(tree)


def _tidied(node: Node) -> Node:
    """Only our own `ONE` goes, so a 1 that the student typed is shown back as it was typed."""
    match node:
        case Product(factors):
            return product([factor for factor in factors if factor is not ONE])
        case Quotient(numerator, denominator) if denominator is ONE:
            return numerator
        case Power(base) | Call("sqrt", (base,)) if base is ONE:
            return ONE
    return node
