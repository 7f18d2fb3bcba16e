"""Settling text that has several readings, by dimension alone and never by value."""

from collections.abc import Callable
from itertools import product
from math import prod

from ...errors import ExpressionError
from ..printing.plain import to_text
from ..tree import Either, Node, children, rewrite, walk, with_children

# A reading of this rank is never taken, only offered.
DOUBTFUL = 100
# Readings times their size: this bounds the time that one text can take.
_MOST_WORK = 1500

_Reading = tuple[Node, int]


def first_reading(tree: Node) -> Node:
    return rewrite(tree, lambda node: first_reading(node.options[0]) if isinstance(node, Either) else None)


def settle(tree: Node, fits: Callable[[Node], bool], *, among: int = 1) -> Node:
    """The likeliest reading that `fits`, or the likeliest of all where none does. A tie is refused.

    The items of a list share one allowance of work, `among` so many.
    """
    if Either not in map(type, walk(tree)):
        return tree
    readings = sorted(_readings(tree, {}, _MOST_WORK // among)[0], key=lambda reading: reading[1])
    if len(readings) == 1:
        return readings[0][0]
    fitting = [reading for reading in readings if fits(reading[0])]
    if not fitting:
        return readings[0][0]
    best, rank = fitting[0]
    if rank >= DOUBTFUL:
        raise _ambiguous(readings[0][0], best)
    for other, other_rank in fitting[1:]:
        if other_rank == rank and other != best:
            raise _ambiguous(best, other)
    return best


def _ambiguous(one: Node, other: Node) -> ExpressionError:
    first, second = (to_text(reading, explicit=True)[:120] for reading in (one, other))
    return ExpressionError(f"This could mean {first} or {second}. Add brackets to show which.")


def _readings(
    node: Node, known: dict[int, tuple[list[_Reading], int]], most: int
) -> tuple[list[_Reading], int]:
    """Every reading of a node, and the size of one."""
    parts = children(node)
    if not parts:
        return [(node, 0)], 1
    if id(node) in known:
        return known[id(node)]
    below = [_readings(part, known, most) for part in parts]
    counts, sizes = [len(found) for found, _ in below], [size for _, size in below]
    either = isinstance(node, Either)
    count, size = (sum(counts), max(sizes)) if either else (prod(counts), 1 + sum(sizes))
    if count > 1 and count * size > most:
        raise ExpressionError("This can be read in too many ways. Put each denominator in brackets.")
    if isinstance(node, Either):
        pairs = zip(below, node.ranks, strict=True)
        found = [(tree, rank + extra) for (options, _), extra in pairs for tree, rank in options]
    elif count == 1:
        found = [(node, 0)]
    else:
        found = [
            (with_children(node, tuple(tree for tree, _ in choice)), sum(rank for _, rank in choice))
            for choice in product(*[options for options, _ in below])
        ]
    known[id(node)] = found, size
    return found, size
