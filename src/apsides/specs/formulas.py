"""An author's formula, with the place to blame when it fails."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ..errors import ApsidesError, Place, SpecError, UndefinedError
from ..expressions.calculus.varying import Varying
from ..expressions.reading.parser import parse_formula
from ..expressions.tree import ONE, ZERO, Call, Comparison, Name, Node, children
from ..expressions.vectors.names import VectorNames
from .faults import UNREADABLE

# The prefixes of values that come from a physical situation.
MEASURED = ("orbit.", "well.", "simulated.")


@contextmanager
def blame(place: Place) -> Iterator[None]:
    """Gives an error its place, unless it has one already."""
    try:
        yield
    except SpecError:
        raise
    except UndefinedError as error:
        raise SpecError(place, str(error), lacks=error.name) from None
    except ApsidesError as error:
        raise SpecError(place, str(error)) from None
    except RecursionError:
        raise SpecError(place, "this is nested too deeply. Write it more simply.") from None


@dataclass(frozen=True, slots=True)
class Formula:
    tree: Node
    place: Place

    @classmethod
    def parse(
        cls,
        text: str,
        place: Place,
        names: Iterable[str],
        varying: Varying | None = None,
        vectors: VectorNames | None = None,
    ) -> "Formula":
        """`names` are those that the spec defines."""
        word = text.lower()
        if word in ("true", "false"):
            return cls(truth_tree(word == "true"), place)
        with blame(place):
            return cls(parse_formula(text, names, varying, vectors), place)

    @classmethod
    def unreadable(cls, place: Place) -> "Formula":
        """Stands for one whose error is noted. What depends on it is passed over by the checks."""
        return cls(Name(UNREADABLE), place)


def truth_tree(is_true: bool) -> Node:
    """The grammar has no word for true or false, so they are 1 = 1 and 1 = 0."""
    right_side = ONE if is_true else ZERO
    return Comparison((ONE, right_side), ("=",))


def free_names(tree: Node, bound: frozenset[str] = frozenset()) -> set[str]:
    """The names that a tree needs from outside, dotted functions among them."""
    if isinstance(tree, Name):
        return {tree.name} - bound
    names = set()
    if isinstance(tree, Call):
        if tree.function.startswith(MEASURED):
            names.add(tree.function)
        if tree.function == "force_from_orbit":  # takes a formula in θ, and gives one in r
            names.add("r")
            bound |= {"theta"}
        if tree.function.endswith(".mean"):  # a time average runs over r or x
            bound |= {"r", "x"}
    for child in children(tree):
        names |= free_names(child, bound)
    return names
