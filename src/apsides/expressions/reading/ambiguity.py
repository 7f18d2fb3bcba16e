"""Settling text that has several readings, by dimension alone and never by value."""

import itertools
from collections.abc import Callable
from math import prod
from typing import NamedTuple

from ...errors import ExpressionError
from ..printing.plain import to_text
from ..tree import Either, Node, children, rewrite, walk, with_children

# A reading of this rank is never taken, only offered.
DOUBTFUL = 100
# Readings times their size: this bounds the time that one text can take.
_MOST_WORK = 1500
_LONGEST_QUOTE = 120


class RankedTree(NamedTuple):
    """One reading of a text. The lower its rank, the likelier it is."""

    tree: Node
    rank: int


def either(readings: list[RankedTree]) -> Node:
    """One node that holds all the readings."""
    if len(readings) == 1:
        return readings[0].tree
    trees = tuple(reading.tree for reading in readings)
    ranks = tuple(reading.rank for reading in readings)
    return Either(trees, ranks)


def by_preference(trees: list[Node]) -> Node:
    """One node that holds all the readings, each less likely than the one before."""
    if len(trees) == 1:
        return trees[0]
    return Either(tuple(trees), ranks=tuple(range(len(trees))))


def first_reading(tree: Node) -> Node:
    """The tree with the first option taken at every choice."""
    return rewrite(tree, _first_option)


def _first_option(node: Node) -> Node | None:
    if isinstance(node, Either):
        return first_reading(node.options[0])
    return None


def settle(tree: Node, fits: Callable[[Node], bool], *, among: int = 1) -> Node:
    """The likeliest reading that `fits`, or the likeliest of all where none does. A tie is refused.

    The items of a list share one allowance of work, `among` so many.
    """
    if Either not in map(type, walk(tree)):
        return tree
    lister = _ReadingLister(_MOST_WORK // among)
    readings = sorted(lister.readings_of(tree).readings, key=lambda reading: reading.rank)
    likeliest = readings[0].tree
    if len(readings) == 1:
        return likeliest

    fitting = [reading for reading in readings if fits(reading.tree)]
    if not fitting:
        return likeliest
    best, *others = fitting
    if best.rank >= DOUBTFUL:
        raise _ambiguous(likeliest, best.tree)
    rivals = [other.tree for other in others if other.rank == best.rank and other.tree != best.tree]
    if rivals:
        raise _ambiguous(best.tree, rivals[0])
    return best.tree


def _ambiguous(one: Node, other: Node) -> ExpressionError:
    """The error that asks the student to choose between two readings."""
    first = to_text(one, explicit=True)[:_LONGEST_QUOTE]
    second = to_text(other, explicit=True)[:_LONGEST_QUOTE]
    return ExpressionError(f"This could mean {first} or {second}. Add brackets to show which.")


class _NodeReadings(NamedTuple):
    """Every reading of a node, and how many nodes the largest of them has."""

    readings: list[RankedTree]
    size: int


class _ReadingLister:
    """Lists the readings of a tree, within an allowance of work."""

    def __init__(self, most_work: int) -> None:
        self.most_work = most_work
        self.known: dict[int, _NodeReadings] = {}  # by id, since the options of a choice share their parts

    def readings_of(self, node: Node) -> _NodeReadings:
        """Every reading of a node."""
        if id(node) not in self.known:
            parts = [self.readings_of(child) for child in children(node)]
            if not parts:
                found = _NodeReadings([RankedTree(node, 0)], 1)
            elif isinstance(node, Either):
                found = self.of_any_option(node, parts)
            else:
                found = self.of_all_parts(node, parts)
            self.known[id(node)] = found
        return self.known[id(node)]

    def of_any_option(self, node: Either, options: list[_NodeReadings]) -> _NodeReadings:
        """The readings of each option in turn, with the option's own rank added."""
        count = sum([len(option.readings) for option in options])
        size = max([option.size for option in options])
        self.check_work(count, size)
        readings = []
        for option, option_rank in zip(options, node.ranks, strict=True):
            readings += [RankedTree(tree, rank + option_rank) for tree, rank in option.readings]
        return _NodeReadings(readings, size)

    def of_all_parts(self, node: Node, parts: list[_NodeReadings]) -> _NodeReadings:
        """A reading for each way to choose one reading of every part. Their ranks add."""
        choices = [part.readings for part in parts]
        count = prod(map(len, choices))
        size = 1 + sum([part.size for part in parts])
        if count == 1:
            return _NodeReadings([RankedTree(node, 0)], size)
        self.check_work(count, size)
        readings = []
        for chosen in itertools.product(*choices):
            trees, ranks = zip(*chosen, strict=True)
            readings.append(RankedTree(with_children(node, trees), sum(ranks)))
        return _NodeReadings(readings, size)

    def check_work(self, count: int, size: int) -> None:
        """Refuses more readings of this size than the allowance covers."""
        if count > 1 and count * size > self.most_work:
            raise ExpressionError("This can be read in too many ways. Put each denominator in brackets.")
