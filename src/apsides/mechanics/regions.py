"""Where a particle of a given energy can go, and its turning points, at which E = V_eff.

V_eff = V + B/x², where B = l²/(2m) is called `centrifugal`. It is zero in one dimension. Units are SI.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from math import isfinite
from typing import Any, Literal, NamedTuple

import numpy as np

from ..errors import SolverError
from .number_checks import Array
from .numerics import root
from .potential import Potential
from .precision import DOUBLE, LONG, Precision, RealFunction

# A radial search runs over ln(r/start) in three stages, since most turning points are near.
# Its steps are 2%, and finer just beside the start.
_LOG_RATIOS = [
    np.concatenate([[0], 0.02 * 0.25 ** np.arange(12, 0, -1), np.arange(1, 90) * 0.02]),
    np.arange(88, 700) * 0.02,
    np.arange(698, 11500) * 0.02,
]
_RATIOS_BY_DIRECTION = {
    1: [np.exp(stage) for stage in _LOG_RATIOS],
    -1: [np.exp(-stage) for stage in _LOG_RATIOS],
}
# A search along a line runs over these distances from the start: 0, then 1e-35 to 1e35 in steps of 2%.
DISTANCES = np.append(0, np.exp(np.arange(-4000, 4000) * 0.02))

_ROUNDING = 4 * DOUBLE.epsilon
_NEAR_OVERFLOW = 1e200
_MOST_DIPS = 30
_MOST_DOUBTFUL_PLACES = 200


class ConstantsOfMotion(NamedTuple):
    """The two numbers that fix a motion, in any precision."""

    energy: Any  # E, in J
    centrifugal: Any  # B = l²/(2m), in J m²


# Works out the constants in a precision, given V in that precision.
ConstantsRule = Callable[[Precision, RealFunction], ConstantsOfMotion]


class TurningBracket(NamedTuple):
    """Two places with a turning point between them."""

    allowed: float
    forbidden: float


class RadialKineticEnergy:
    """m ẋ²/2 = E - V(x) - B/x², in J, as a function of x in one precision. It is negative where forbidden."""

    def __init__(self, potential: Potential, constants: ConstantsRule, precision: Precision) -> None:
        self.precision = precision
        self.potential = potential.compiled(precision)
        self.energy, self.centrifugal = constants(precision, self.potential)
        self._hidden_term = potential.hidden_term

    def __call__(self, x: Any) -> Any:
        kinetic = self.energy - self.potential(x)
        if self.centrifugal:
            return kinetic - self.centrifugal / (x * x)
        return kinetic

    def size_of_terms(self, x: Any) -> Any:
        """|E| + |V| + B/x², which sets the rounding error."""
        _, size = self.with_size_of_terms(x)
        return size

    def with_size_of_terms(self, x: Any) -> tuple[Any, Any]:
        """E - V_eff and the size of its terms, for the cost of one of them."""
        potential = self.potential(x)
        kinetic = self.energy - potential
        size = abs(self.energy) + abs(potential)
        if self.centrifugal:
            tangential = self.centrifugal / (x * x)
            kinetic = kinetic - tangential
            size = size + tangential
        return kinetic, size + self._hidden_term


@dataclass(frozen=True)
class Region:
    """The motion through `place`. A radial coordinate runs over (0, ∞), and any other over all numbers."""

    potential: Potential
    constants: ConstantsRule
    place: float
    radial: bool

    @cached_property
    def kinetic(self) -> RadialKineticEnergy:
        """E - V_eff, in long doubles."""
        return RadialKineticEnergy(self.potential, self.constants, LONG)

    @cached_property
    def _rough_kinetic(self) -> RadialKineticEnergy:
        """E - V_eff in doubles, which are fast enough for a whole grid."""
        rounded = ConstantsOfMotion(float(self.kinetic.energy), float(self.kinetic.centrifugal))
        return RadialKineticEnergy(self.potential, lambda _precision, _potential: rounded, DOUBLE)

    def _effective_slope(self, x: Any) -> float:
        """V_eff′ = V′ - 2B/x³, in N."""
        slope = self.potential.compiled(LONG, 1)(x)
        if self.kinetic.centrifugal:
            slope = slope - 2 * self.kinetic.centrifugal / x**3
        return float(slope)

    def _effective_curvature(self, x: Any) -> float:
        """V_eff″ = V″ + 6B/x⁴, in N/m."""
        curvature = self.potential.compiled(LONG, 2)(x)
        if self.kinetic.centrifugal:
            curvature = curvature + 6 * self.kinetic.centrifugal / x**4
        return float(curvature)

    @cached_property
    def inside(self) -> float | Literal["forbidden", "still"]:
        """A place well inside the region; or "forbidden", or "still" where the particle sits in equilibrium."""
        place = LONG.number(self.place)
        kinetic, size = map(float, self.kinetic.with_size_of_terms(place))
        if not isfinite(kinetic):
            raise SolverError(f"the potential has no finite value at {self.place:.6g}.")
        if kinetic > 2 * _ROUNDING * size:
            return float(self.place)
        slope = self._effective_slope(place)
        if kinetic < -2 * _ROUNDING * (size + abs(slope * self.place)):
            return "forbidden"
        return self._step_downhill(kinetic, size, slope)

    def _step_downhill(self, kinetic: float, size: float, slope: float) -> float | Literal["still"]:
        """From a start at a turning point, step into the region, but not past the bottom of V_eff."""
        place = LONG.number(self.place)
        curvature = self._effective_curvature(place)
        if self.radial:
            force_scale = self.potential.compiled(LONG, 1)(place)
        else:
            force_scale = curvature * self.place
        if abs(slope) <= 1e-14 * abs(force_scale):
            return "still"
        length_scale = abs(self.place) or size / abs(slope) or 1e-20
        step = 0.01 * length_scale
        if curvature > 0 and abs(slope) / curvature < step:
            step = abs(slope) / curvature
            kinetic_at_bottom = kinetic + abs(slope) * step / 2
            if kinetic_at_bottom <= _ROUNDING * size:
                return "still"
        for trial in self.place - np.sign(slope) * step * 0.25 ** np.arange(8):
            if self.kinetic(LONG.number(trial)) > 0:
                return float(trial)
        raise SolverError(f"the motion near {self.place:.6g} is lost in rounding error.")

    @cached_property
    def brackets(self) -> tuple[TurningBracket | None, TurningBracket | None]:
        """Of the turning points below and above. None where the region has no end that way."""
        start = self.inside
        assert isinstance(start, float)
        return self._search(start, direction=-1), self._search(start, direction=1)

    def turning_points(self, kinetic: RadialKineticEnergy) -> tuple[Any, Any]:
        """The lower and upper roots of E = V_eff, in the precision of `kinetic`. None where there is none."""
        below, above = self.brackets
        return _turning_point(kinetic, below), _turning_point(kinetic, above)

    def _search(self, start: float, direction: int) -> TurningBracket | None:
        """Walk a grid from the start, up (1) or down (-1), to the first turning point."""
        stages = _RATIOS_BY_DIRECTION[direction] if self.radial else [DISTANCES]
        for steps in stages:
            places = start * steps if self.radial else start + direction * steps
            energies = self._rough_kinetic(places)
            stop = self._first_forbidden(places, energies)
            barrier = self._hidden_barrier(places[: stop + 1], energies[: stop + 1])
            if barrier is not None:
                return barrier
            if stop == len(places):
                continue
            if energies[stop] < 0:
                return TurningBracket(self._last_allowed(places, stop), float(places[stop]))
            # The energy there is not a number. If it only overflowed, the way is open.
            last_energy = energies[stop - 1]
            if last_energy > _NEAR_OVERFLOW:
                return None
            if self.radial and (steps is stages[-1] or last_energy < -_NEAR_OVERFLOW):
                return None
            raise SolverError(
                f"the potential has no real value near {places[stop]:.4g}, which the particle reaches."
            )
        if self._still_climbs(places) and self.radial and direction > 0:
            raise SolverError("the particle turns round too far out for a number to hold.")
        return None

    def _still_climbs(self, places: Array) -> bool:
        """Whether V rises steadily at the end of the grid, as a logarithm does."""
        far, farther, farthest = self._rough_kinetic.potential(places[[-2001, -1001, -1]])
        return bool(farthest - farther > 0.99 * (farther - far) > 1e-9 * abs(farthest))

    def _first_forbidden(self, places: Array, energies: Array) -> int:
        """The index of the first place that is surely not allowed, or the length of the grid if none is."""
        size_of_terms = self._rough_kinetic.size_of_terms
        # The tests are written so that NaN counts as not allowed.
        doubtful = (~(energies > 0)).nonzero()[0]
        if len(doubtful) == 0:
            return len(places)
        for index in doubtful[:_MOST_DOUBTFUL_PLACES]:
            energy = energies[index]
            if index == 0 or energy >= -8 * _ROUNDING * size_of_terms(places[index]):
                continue
            finite_and_negative = -np.inf < energy < 0
            if not finite_and_negative or self.kinetic(LONG.number(places[index])) < 0:
                return int(index)
        allowed = energies >= -8 * _ROUNDING * size_of_terms(places)
        if allowed.all():
            return len(places)
        return int(np.flatnonzero(~allowed)[0])

    def _last_allowed(self, places: Array, stop: int) -> float:
        """The last place before the index `stop` at which E - V_eff is clear of its rounding error."""
        for index in range(stop - 1, 0, -1):
            kinetic, size = self.kinetic.with_size_of_terms(LONG.number(places[index]))
            if kinetic > 64 * LONG.epsilon * size:
                return float(places[index])
        return float(places[0])

    def _hidden_barrier(self, places: Array, energies: Array) -> TurningBracket | None:
        """A barrier too narrow for the grid shows as a dip in E - V_eff, so each deep dip is searched."""
        falls = energies[1:] < energies[:-1]
        before_dips = (falls[:-1] > falls[1:]).nonzero()[0]  # a fall, and then none
        for before in before_dips[:_MOST_DIPS].tolist():
            dip, after = before + 1, before + 2
            rise = energies[after] - energies[dip]
            if not rise >= 0:
                continue  # not a number
            depth = max(energies[before] - energies[dip], rise)
            if energies[dip] > 20 * depth:
                continue  # too shallow to reach zero
            if depth < 1e3 * _ROUNDING * self._rough_kinetic.size_of_terms(places[dip]):
                continue  # only rounding error
            top, kinetic = self._top_of_barrier(places[before], places[after])
            if abs(kinetic) <= _ROUNDING * self.kinetic.size_of_terms(LONG.number(top)):
                raise SolverError(
                    f"the energy is that of the top of the barrier at {top:.6g}, to rounding error, so the "
                    "particle may pass, turn back, or take for ever to get there."
                )
            if kinetic < 0:
                return TurningBracket(float(places[before]), float(top))
        return None

    def _top_of_barrier(self, low: float, high: float) -> tuple[float, Any]:
        """Where E - V_eff is least between two places, and its value there, by ever finer grids."""
        for _ in range(10):
            places = np.linspace(low, high, 33)
            energies = self.kinetic(LONG.number(places))
            least = min(max(int(np.argmin(energies)), 1), 31)  # not an end, so that it has two neighbours
            low, high = places[least - 1], places[least + 1]
        return places[least], energies[least]


def _turning_point(kinetic: RadialKineticEnergy, bracket: TurningBracket | None) -> Any:
    """The root of E = V_eff within the bracket, if there is a bracket."""
    if bracket is None:
        return None
    number = kinetic.precision.number
    epsilon = max(kinetic.precision.epsilon, 1e-45)
    width = abs(bracket.allowed - bracket.forbidden)
    return root(kinetic, number(bracket.allowed), number(bracket.forbidden), epsilon, scale=width * 1e-3)
