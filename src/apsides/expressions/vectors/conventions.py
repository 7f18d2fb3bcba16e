"""Choosing whether a letter with no arrow is the vector or its size, by how the rest is written."""

from ...errors import ExpressionError
from ..tree import Call, Node, names_in, walk
from .kinds import Bare, Kind, KindSorter, MixedKindsError
from .names import VectorNames
from .operators import ARROWED, HAT, UNIT_VECTOR

# Whoever puts arrows on vectors means a size by a letter with none. Whoever writes r r_hat does too.
_WITH_ARROWS = (Bare.SIZE_OUTSIDE_PRODUCTS, Bare.VECTOR, Bare.SIZE)
_WITH_HATS = (Bare.VECTOR, Bare.SIZE_OUTSIDE_PRODUCTS, Bare.SIZE)
_WITH_NEITHER = (Bare.VECTOR,)


def as_meant(
    tree: Node, vectors: VectorNames, wanted: Kind = Kind.EITHER, of_either_kind: frozenset[str] = frozenset()
) -> Node:
    """The tree with its vectors sorted from its scalars. Refuses one that is unclear.

    One that is plainly wrong, by adding a scalar to a vector, is returned, so that it can be shown and marked.
    """
    sorter = KindSorter(vectors, of_either_kind=of_either_kind)
    ways = _ways_to_take(tree)
    for bare in ways:
        found = sorter.if_possible(tree, bare)
        if found and is_of_kind(found.kind, wanted):
            return found.tree
    fault = wrong_kind(tree, sorter, wanted, ways[0])
    in_sizes = sorter.if_possible(tree, Bare.SIZE_OUTSIDE_PRODUCTS)
    if in_sizes and is_of_kind(in_sizes.kind, wanted):
        name = min(name for name in names_in(tree) if name in vectors)
        raise ExpressionError(f"{fault} If you mean the size of a vector, put it in bars, as in |{name}|.")
    return KindSorter(vectors, of_either_kind=of_either_kind, lenient=True).of(tree, ways[0]).tree


def _ways_to_take(tree: Node) -> tuple[Bare, ...]:
    """The likeliest first."""
    functions = {node.function for node in walk(tree) if isinstance(node, Call)}
    if ARROWED in functions:
        return _WITH_ARROWS
    if UNIT_VECTOR in functions or any(name.endswith(HAT) for name in names_in(tree)):
        return _WITH_HATS
    return _WITH_NEITHER


def is_of_kind(kind: Kind, wanted: Kind) -> bool:
    return kind is wanted or Kind.EITHER in (kind, wanted)


def wrong_kind(tree: Node, sorter: KindSorter, wanted: Kind, bare: Bare = Bare.VECTOR) -> str:
    """What to say if the tree mixes scalars with vectors, or is not of the wanted kind. Otherwise nothing."""
    try:
        kind = sorter.of(tree, bare).kind
    except MixedKindsError as error:
        return str(error)
    if is_of_kind(kind, wanted):
        return ""
    return f"This is {kind.value}, but {wanted.value} was asked."
