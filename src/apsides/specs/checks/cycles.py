"""Refusing definitions that go round in a circle, or that rest on too many others."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...errors import Place
from ..formulas import MEASURED, free_names
from ..quantities import situation_name_in
from ..scope import Scope
from .fields import FaultyDefinitions

_LONGEST_CHAIN = 60


class _NeededName(NamedTuple):
    name: str
    place: Place  # of the formula that needs it


def check_no_cycles(scope: Scope, names: Iterable[str]) -> None:
    known_depths: dict[str, int] = {}
    for name in names:
        _checked_depth(scope, [name], known_depths)


def _checked_depth(scope: Scope, chain: list[str], known_depths: dict[str, int]) -> int:
    """How many definitions lie under the last name of a chain, in which each name needs the next."""
    name = chain[-1]
    if name in known_depths:
        return known_depths[name]
    depth = 0
    for needed in _names_needed_by(scope, name):
        longer_chain = [*chain, needed.name]
        if needed.name in chain:
            cycle = " -> ".join(longer_chain[chain.index(needed.name) :])
            reason = f"these form a cycle: {cycle}. Define one without the others."
            members = scope.spec.places.keys() & chain[chain.index(needed.name) :]
            raise FaultyDefinitions(needed.place, reason, members or chain)
        _check_length(scope, len(chain), needed.place)
        depth = max(depth, 1 + _checked_depth(scope, longer_chain, known_depths))
        _check_length(scope, depth, needed.place)
    known_depths[name] = depth
    return depth


def _check_length(scope: Scope, length: int, place: Place) -> None:
    if length > _LONGEST_CHAIN:
        reason = f"this ends a chain of over {_LONGEST_CHAIN} definitions. Shorten it."
        raise FaultyDefinitions(place, reason, scope.spec.lets.keys() | scope.draw.keys())


def _names_needed_by(scope: Scope, name: str) -> Iterator[_NeededName]:
    """Those in its definition or, for a name such as `orbit.r_min`, those in its situation."""
    situation = None
    if name.startswith(MEASURED):
        situation = scope.situations.get(situation_name_in(name))
    if situation:
        for key, formula in situation.fields.items():
            for needed in sorted(free_names(formula.tree) - situation.variables_of(key)):
                yield _NeededName(needed, formula.place)
    elif definition := scope.definition(name):
        for needed in sorted(free_names(definition.tree)):
            yield _NeededName(needed, definition.place)
