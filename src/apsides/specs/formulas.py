"""An author's formula, with the place to blame when it fails."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ..errors import ApsidesError, Place, SpecError
from ..expressions.reading.parser import parse_formula
from ..expressions.tree import ONE, ZERO, Call, Comparison, Name, Node, children


@contextmanager
def blame(place: Place) -> Iterator[None]:
    """Gives an error its place, unless it has one already."""
    try:
        yield
    except SpecError:
        raise
    except ApsidesError as error:
        raise SpecError(place, str(error)) from None
    except RecursionError:
        raise SpecError(place, "this is nested too deeply. Write it more simply.") from None


@dataclass(frozen=True, slots=True)
class Formula:
    tree: Node
    place: Place

    @classmethod
    def parse(cls, text: str, place: Place, names: Iterable[str]) -> "Formula":
        if text.lower() in ("true", "false"):
            return cls(Comparison((ONE, ONE if text.lower() == "true" else ZERO), ("=",)), place)
        with blame(place):
            return cls(parse_formula(text, names), place)


def free_names(tree: Node, bound: frozenset[str] = frozenset()) -> set[str]:
    """The names that a tree needs from outside, dotted functions among them. A time average binds r and x."""
    if isinstance(tree, Name):
        return {tree.name} - bound
    own = {tree.function} if isinstance(tree, Call) and tree.function.startswith(MEASURED) else set()
    if isinstance(tree, Call) and tree.function == "force_from_orbit":
        own, bound = {"r"}, bound | {"theta"}
    if isinstance(tree, Call) and tree.function.endswith(".mean"):
        bound |= {"r", "x"}
    return own.union(*(free_names(child, bound) for child in children(tree)))


# The prefixes of values that come from a physical situation.
MEASURED = ("orbit.", "well.", "simulated.")
