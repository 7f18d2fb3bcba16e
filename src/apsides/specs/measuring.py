"""The values behind `orbit.X`, `well.X` and `simulated.X`. SciPy and SymPy are imported only if one needs them."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from ..errors import SolverError
from ..expressions.tree import Node
from ..grading.formulas.symbols import Symbol
from ..mechanics.orbits import Orbit
from ..mechanics.potential import Potential
from ..mechanics.wells import Well
from .situations import Situation

# Formulas in r, whatever the orbit.
FUNCTIONS_OF_R = ("effective_potential", "virial", "circular_condition")

_Fields = tuple[tuple[str, Any], ...]


def measure(
    situation: Situation,
    fields: Mapping[str, float | Node],
    quantity: str,
    arguments: tuple[Any, ...],
    *,
    simulated: bool,
) -> Any:
    found = getattr(
        (_simulated if simulated else solved)(situation.kind, tuple(fields.items()), situation.coordinate),
        quantity,
    )
    return found(*(float(a) if isinstance(a, float) else a for a in arguments)) if arguments else found


@lru_cache(maxsize=128)
def _simulated(kind: str, fields: _Fields, coordinate: str) -> object:
    from ..mechanics.simulation import simulate

    return simulate(kind, dict(fields), coordinate)


@lru_cache(maxsize=128)
def solved(kind: str, fields: _Fields, coordinate: str) -> Orbit | Well:
    start = dict(fields)
    if "force" in start:
        potential = Potential.of_force(start.pop("force"), coordinate, radial=kind == "orbit")
    else:
        potential = Potential(start.pop("potential"), coordinate)
    return Orbit(potential, start.pop("mass"), start) if kind == "orbit" else Well(potential, **start)


def _signs(symbols: Mapping[str, Symbol]) -> tuple[tuple[str, int], ...]:
    return tuple((name, 1 if s.low >= 0 else -1 if s.high <= 0 else 0) for name, s in symbols.items())


def derive(
    situation: Situation, fields: Mapping[str, Node], quantity: str, symbols: Mapping[str, Symbol]
) -> Node:
    if situation.kind != "orbit":
        raise SolverError(f"{situation.kind}.{quantity} needs numbers, not symbols. Write its formula out.")
    return _derived(tuple(fields.items()), quantity, _signs(symbols))


@lru_cache(maxsize=256)
def _derived(fields: _Fields, quantity: str, signs: tuple[tuple[str, int], ...]) -> Node:
    from ..mechanics.symbolic import SymbolicOrbit

    return SymbolicOrbit(dict(fields), dict(signs)).tree(quantity)


def force_from_orbit(arguments: tuple[Node, ...], symbols: Mapping[str, Symbol]) -> Node:
    return _force(arguments, _signs(symbols))


@lru_cache(maxsize=256)
def _force(arguments: tuple[Node, ...], signs: tuple[tuple[str, int], ...]) -> Node:
    from ..mechanics import symbolic

    path, mass, angular_momentum = arguments
    return symbolic.force_from_orbit(path, mass, angular_momentum, dict(signs))
