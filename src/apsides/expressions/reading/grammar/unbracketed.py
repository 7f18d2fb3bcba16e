"""Where an exponent or an argument may end when no bracket shows it, as in `e^-r/s` and `cos ωt`."""

from typing import NamedTuple

from ...tree import Node, Quotient, product


class TrailingFactor(NamedTuple):
    """A factor that may or may not belong to the exponent or argument before it."""

    node: Node
    after_slash: bool


class Reach(NamedTuple):
    """One place where the exponent or argument may end."""

    inside: Node
    left_over: list[TrailingFactor]


def possible_reaches(first: Node, trailing: list[TrailingFactor]) -> list[Reach]:
    """Every reach, from `first` alone to `first` with all the trailing factors."""
    reaches = []
    for count in range(len(trailing) + 1):
        inside = followed_by(first, trailing[:count])
        reaches.append(Reach(inside, trailing[count:]))
    return reaches


def followed_by(node: Node, trailing: list[TrailingFactor]) -> Node:
    """`node` with the factors after it. As in `a/2b`, all that follows a slash is below the line."""
    above = [node]
    below: list[Node] = []
    for factor in trailing:
        if factor.after_slash or below:
            below.append(factor.node)
        else:
            above.append(factor.node)
    if below:
        return Quotient(product(above), product(below))
    return product(above)
