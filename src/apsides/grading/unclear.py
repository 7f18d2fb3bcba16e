"""Warnings for the author of a key that can be read two ways. They show the key, so no student may see them."""

from collections.abc import Callable, Iterator
from itertools import islice

from ..expressions.printing.plain import to_text
from ..expressions.reading.ambiguity import first_reading
from ..expressions.tree import Either, Node, children, with_children
from ..regex_later import RegexLater

_MOST_RIVALS = 20
# A prefix m before s, with a negative power: most often metres per second were meant.
_PER_MILLISECOND = RegexLater(r"(?<![^\W\d])ms ?(?:\^|\*\*)? ?[({]?[-−⁻] ?(?P<power>[12¹²])")


def rival_readings(tree: Node, taken: Node, fits: Callable[[Node], bool]) -> list[str]:
    """A warning, if the key's text has a reading that is as likely as the one taken, and `fits` as well."""
    if taken != first_reading(tree):
        return []  # the dimensions have decided
    for rival in islice(_with_one_other_choice(tree), _MOST_RIVALS):
        if rival == taken:
            continue
        if fits(rival) or not fits(taken):
            return [_could_mean(taken, rival)]
    return []


def _could_mean(taken: Node, rival: Node) -> str:
    one = to_text(taken, explicit=True)
    other = to_text(rival, explicit=True)
    return f"It is read as {one}, but could mean {other}. Write the one that you mean, with its brackets."


def _with_one_other_choice(node: Node) -> Iterator[Node]:
    """Each reading that differs from the first at one place, by a choice that is no less likely."""
    if isinstance(node, Either):
        first, *others = node.options
        first_rank, *other_ranks = node.ranks
        for other, rank in zip(others, other_ranks, strict=True):
            if rank <= first_rank:
                yield first_reading(other)
        yield from _with_one_other_choice(first)
        return
    parts = children(node)
    for position, part in enumerate(parts):
        for other in _with_one_other_choice(part):
            changed_parts = list(parts)
            changed_parts[position] = other
            yield first_reading(with_children(node, tuple(changed_parts)))


def rival_unit(text: str) -> list[str]:
    """A warning for `ms^-1`, which in a key has no wanted dimension to settle it."""
    found = "ms" in text and _PER_MILLISECOND.search(text)
    if not found:
        return []
    power = 1 if found["power"] in "1¹" else 2
    return [
        f'Its "ms" is read as milliseconds. For metres, write m s^-{power}; otherwise write 1/ms^{power}.'
    ]
