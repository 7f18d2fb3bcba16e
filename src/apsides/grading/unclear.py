"""Warnings for the author of a key that can be read two ways. They show the key, so no student may see them."""

import re
from collections.abc import Callable, Iterator
from itertools import islice

from ..expressions.printing.plain import to_text
from ..expressions.reading.ambiguity import first_reading
from ..expressions.tree import Either, Node, children, with_children

_MOST_RIVALS = 20
# A prefix m before s, with a negative power: most often metres per second were meant.
_PER_MILLISECOND = re.compile(r"(?<![^\W\d])ms ?(?:\^|\*\*)? ?[({]?[-−⁻] ?([12¹²])")


def rival_readings(tree: Node, taken: Node, fits: Callable[[Node], bool]) -> list[str]:
    """A warning, if the key's text has a reading that is as likely as the one taken, and `fits` as well."""
    if taken != first_reading(tree):
        return []  # the dimensions have decided
    warnings = []
    for rival in islice(_with_one_other_choice(tree), _MOST_RIVALS):
        if rival != taken and (fits(rival) or not fits(taken)):
            one, other = (to_text(reading, explicit=True) for reading in (taken, rival))
            warnings.append(
                f"It is read as {one}, but could mean {other}. Write the one that you mean, with its brackets."
            )
    return warnings[:1]


def _with_one_other_choice(node: Node) -> Iterator[Node]:
    """Each reading that differs from the first at one place, by a choice that is no less likely."""
    if isinstance(node, Either):
        first, *others = node.options
        for other, rank in zip(others, node.ranks[1:], strict=True):
            if rank <= node.ranks[0]:
                yield first_reading(other)
        yield from _with_one_other_choice(first)
        return
    parts = children(node)
    for at, part in enumerate(parts):
        for other in _with_one_other_choice(part):
            yield first_reading(with_children(node, (*parts[:at], other, *parts[at + 1 :])))


def rival_unit(text: str) -> list[str]:
    """A warning for `ms^-1`, which in a key has no wanted dimension to settle it."""
    found = _PER_MILLISECOND.search(text)
    if not found:
        return []
    power = int(found[1].translate(str.maketrans("¹²", "12")))
    return [
        f'Its "ms" is read as milliseconds. For metres, write m s^-{power}; otherwise write 1/ms^{power}.'
    ]
