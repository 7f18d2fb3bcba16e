"""Constants that natural units set to 1. A student may write them or leave them out."""

import re
from collections.abc import Collection

from ..tree import ONE, Call, Name, Node, Power, Product, Quotient, children, product, with_children

# What may follow a value to say that it is in natural units. DU and TU are astrodynamics' canonical units.
_NAME_OF_THE_UNITS = re.compile(
    r"(?<=[\w)]),? \(?(?:"
    r"(?i:(?:in )?(?:(?:natural|canonical|these|code|length|time|speed|energy) )?units?)"
    r"|DU(?:\^2)?(?:/TU(?:\^2)?)?|TU"
    r")\)?$"
)


def without_name_of_units(text: str) -> str:
    """`1.2 (in natural units)` and `1.2 DU/TU` as `1.2`."""
    match = _NAME_OF_THE_UNITS.search(text, max(len(text) - 40, 0))
    if not match:
        return text
    closes_an_earlier_bracket = match[0].endswith(")") and "(" not in match[0]
    return text[: match.start()] + (")" if closes_an_earlier_bracket else "")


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
