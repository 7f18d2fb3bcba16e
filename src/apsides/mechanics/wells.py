"""The reference solver for motion in one dimension, by E = m ẋ²/2 + V(x). Units are SI.

A pendulum is a well in an angle, with its moment of inertia as the mass.
"""

from functools import cached_property
from math import isfinite, sqrt, tau
from typing import Any, NamedTuple

import numpy as np

from ..errors import SolverError
from ..expressions.tree import Node
from .number_checks import Array
from .numerics import root
from .phase_paths import TIME, PathFollower, PhasePath, no_rates
from .potential import Potential
from .precision import DOUBLE, LONG, Precision, RealFunction
from .regions import DISTANCES, ConstantsOfMotion, Region


class _HalfSwing(NamedTuple):
    """Integrals from one turning point to the other."""

    time: float  # ∫ dt, in s
    kinetic: float  # ∫ T dt, in J s
    potential: float  # ∫ V dt, in J s


def _energies(path: PhasePath, x: Any, kinetic: Any) -> list[Any]:
    """T and V, to be integrated over time."""
    return [kinetic, path.kinetic.potential(x)]


class Well:
    """A particle starts at `position` with a velocity, or with an energy and moving towards +x, or at rest."""

    def __init__(
        self,
        potential: Potential,
        mass: float,
        position: float,
        velocity: float = 0.0,
        energy: float | None = None,
    ) -> None:
        if not (mass > 0 and isfinite(mass + position + velocity + (energy or 0))):
            raise SolverError("a well needs a mass above zero, and a finite position, velocity and energy.")

        def constants(precision: Precision, potential_at: RealFunction) -> ConstantsOfMotion:
            total = potential_at(precision.number(position)) + precision.number(velocity) ** 2 * mass / 2
            if energy is not None:
                total = precision.number(energy)
            return ConstantsOfMotion(total, centrifugal=0)

        self.mass = mass
        self._position = position
        self._direction = -1 if velocity < 0 else 1
        self._potential = potential.near(position)
        self._region = Region(self._potential, constants, position, radial=False)
        self._follower = PathFollower(self._region, mass)

    @cached_property
    def motion(self) -> str:
        """One of still, bound, unbound and forbidden."""
        with np.errstate(all="ignore"):
            inside = self._region.inside
            if isinstance(inside, str):
                return inside
            if None in self._region.brackets:
                return "unbound"
            return "bound"

    @property
    def bound(self) -> bool:
        """Whether the particle stays between two places."""
        return self.motion in ("still", "bound")

    @property
    def energy(self) -> float:
        """E = m ẋ²/2 + V, in J."""
        return float(self._region.kinetic.energy)

    def curve(self, places: Array) -> Array:
        """The potential, for drawing."""
        with np.errstate(all="ignore"):
            return np.asarray(self._potential.compiled(DOUBLE)(places))

    # Turning points

    @property
    def x_min(self) -> float:
        """The root of E = V below the start, in m. Needs a turning point on that side."""
        return self._turning_point(upper=False)

    @property
    def x_max(self) -> float:
        """The root of E = V above the start, in m. Needs a turning point on that side."""
        return self._turning_point(upper=True)

    def _turning_point(self, *, upper: bool) -> float:
        if self.motion == "still":
            return self._position
        if self.motion == "bound":
            _ = self._half_swing  # moves to 50 digits if the motion needs them
        if self.motion != "forbidden":
            place = self._follower.run(lambda path: path.upper if upper else path.lower)
            if place is not None:
                return float(place)
        raise SolverError(f"the motion is {self.motion}, and has no turning point on that side.")

    # One period

    @cached_property
    def _half_swing(self) -> _HalfSwing:
        if self.motion != "bound":
            raise SolverError(f"the motion is {self.motion}, so it has no period or time average.")
        return _HalfSwing(*self._follower.run(lambda path: path.half_period(_energies)))

    @property
    def period(self) -> float:
        """2 ∫ dx/sqrt(2(E - V)/m) from x_min to x_max, in s. Needs bound motion, or rest where V″ > 0."""
        if self.motion == "still":
            return tau / self.small_frequency
        return 2 * float(self._half_swing.time)

    @property
    def frequency(self) -> float:
        """ω = 2π/period, in rad/s. Needs what the period does."""
        return tau / self.period

    @property
    def mean_kinetic(self) -> float:
        """⟨T⟩ = ∫ T dt / ∫ dt, in J. Needs bound motion, or rest."""
        if self.motion == "still":
            return 0.0
        return float(self._half_swing.kinetic / self._half_swing.time)

    @property
    def mean_potential(self) -> float:
        """⟨V⟩ = ∫ V dt / ∫ dt, in J. Needs bound motion, or rest."""
        if self.motion == "still":
            return self.energy
        return float(self._half_swing.potential / self._half_swing.time)

    def mean(self, function: Node) -> float:
        """⟨f⟩ = ∫ f(x) dt / ∫ dt, in the units of f. Needs motion between two turning points."""
        time = self._half_swing.time
        _, total = self._follower.run(lambda path: path.half_period_of(function))
        return float(total / time)

    # Along the way

    def speed_at(self, x: float) -> float:
        """v = sqrt(2(E - V)/m), in m/s. Needs an x between the turning points."""
        self._require_moving()
        self._follower.run(lambda path: path.phase_of(x))  # refuses a place that is never reached
        kinetic = float(self._region.kinetic(LONG.number(x)))
        return sqrt(max(0.0, 2 * kinetic / self.mass))

    def time_to(self, x: float) -> float:
        """∫ dx/v from the start to the first arrival at x, in s. Needs an x that is reached."""
        self._require_moving()
        origin = self._follower.run(lambda path: float(path.origin))
        length_scale = max(abs(x - origin), abs(self._position - origin)) or 1.0

        def integrate(path: PhasePath) -> float:
            start = path.start_phase(self._position, self._direction)
            stop = path.next_phase(start, x, self._direction)
            return abs(float(path.integrate(start, stop, no_rates)[TIME]))

        return self._follower.run(integrate, length_scale)

    def _require_moving(self) -> None:
        if self.motion in ("still", "forbidden"):
            raise SolverError(f"the motion is {self.motion}, so the particle goes nowhere.")

    # Equilibrium

    @cached_property
    def equilibrium(self) -> float:
        """The first root of V′ = 0 that lies downhill from the start, in m."""
        slope = self._potential.compiled(LONG, 1)
        curvature = self._potential.compiled(LONG, 2)
        start = LONG.number(self._position)
        with np.errstate(all="ignore"):
            if abs(slope(start)) <= 1e-14 * abs(start * curvature(start)):
                return self._position
            before, beyond = self._bracket_equilibrium(downhill=-float(np.sign(slope(start))))
            width = abs(beyond - before)
            place = root(slope, before, beyond, LONG.epsilon, scale=width)
            if not abs(slope(place)) <= 1e-9 * (abs(slope(before)) + abs(slope(beyond))):
                raise SolverError(
                    "the bottom of this well is a corner or a pole, where the force does not vanish."
                )
        if abs(place) > 1e-15 * width:
            return float(place)
        return 0.0  # the origin, but for rounding error

    def _bracket_equilibrium(self, downhill: float) -> tuple[Any, Any]:
        """A place before V starts to rise again, and one beyond, going towards +x (1) or -x (-1)."""
        places = self._position + downhill * DISTANCES
        slopes = self._potential.compiled(DOUBLE, 1)(places)
        rising = np.flatnonzero(downhill * slopes > 0)
        if len(rising) == 0:
            raise SolverError("there is no equilibrium downhill from this position.")
        beyond = rising[0]
        before = max(beyond - 2, 0)
        return LONG.number(places[before]), LONG.number(places[beyond])

    @property
    def stable(self) -> bool:
        """Whether V″ > 0 at the equilibrium; or, where V″ vanishes, whether the force restores on both sides."""
        place = LONG.number(self.equilibrium)
        curvature = self._curvature_at_equilibrium()
        if curvature != 0:
            return curvature > 0
        step = 1e-4 * (abs(place) or 1)
        slope = self._potential.compiled(LONG, 1)
        return bool(slope(place - step) < 0 < slope(place + step))

    @property
    def small_frequency(self) -> float:
        """ω = sqrt(V″/m) at the equilibrium, in rad/s. Needs V″ > 0 there."""
        curvature = self._curvature_at_equilibrium()
        if not curvature > 0:
            raise SolverError(
                "V″ is not positive at this equilibrium, so it has no small harmonic oscillations."
            )
        return sqrt(curvature / self.mass)

    def _curvature_at_equilibrium(self) -> float:
        """V″, in N/m."""
        curvature = self._potential.compiled(LONG, 2)
        return float(curvature(LONG.number(self.equilibrium)))
