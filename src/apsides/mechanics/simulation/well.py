"""Measurements on a body of mass m that moves in one dimension, under m d²x/dt² = F(x).

Its state is the position x in m, the velocity v in m/s, and a third variable that only limits the steps.
"""

import math
from collections.abc import Callable
from functools import cached_property
from operator import itemgetter

import numpy as np

from ...errors import SolverError
from ...expressions.tree import Node
from ...step_error import FULL, simulating_to
from .cutoffs import LOOK_AHEAD, ROUNDING, Cutoff, Cutoffs, EnergyBudget, cutoffs_about, find_cutoff
from .derivatives import function_of
from .extrapolation import HalfCycle, at_zero_amplitude
from .forces import read_force_law
from .history import FALLING, RISING, CoordinateHistory
from .inputs import Fields, read_number, read_positive, require_finite
from .length_scales import force_length, potential_length, small_displacement
from .roots import root_between
from .stepping import Observable, State
from .trajectory import EnergyCheck, Point, Trajectory

_position_of: Observable = itemgetter(0)
_velocity_of: Observable = itemgetter(1)

# The part of LOOK_AHEAD from 0.1 to 1e7.
_AROUND_ORIGIN = LOOK_AHEAD[32:160]


class SimulatedWell:
    """What a spec reads as `simulated.X` for a `well`. The body is at x₀ with velocity v₀ when t = 0."""

    def __init__(self, fields: Fields, coordinate: str) -> None:
        self._fields = fields
        self._coordinate = coordinate
        self._law = read_force_law(fields, coordinate, prefer_zero_at_origin=True)
        self._mass = read_positive(fields, "mass")
        self._x0 = read_number(fields, "position")

    # Energy

    def _kinetic(self, state: State) -> float:
        """T = m v²/2, in J."""
        return self._mass * _velocity_of(state) ** 2 / 2

    def _potential(self, state: State) -> float:
        """V(x), in J."""
        return self._law.potential(_position_of(state))

    @cached_property
    def _v0(self) -> float:
        """The starting velocity in m/s: as given, or √(2 (E - V(x₀)) / m) for a given E >= V(x₀)."""
        if "energy" not in self._fields:
            return read_number(self._fields, "velocity", 0.0)
        potential = require_finite(self._law.potential(self._x0), "the potential")
        kinetic = self.energy - potential
        if kinetic < -10 * ROUNDING * abs(potential):
            raise SolverError("the motion is forbidden: the energy is below the potential at this position.")
        if kinetic > 2e-15 * abs(potential):
            return math.sqrt(2 * kinetic / self._mass)
        return 0.0

    @cached_property
    def energy(self) -> float:
        """E = m v₀²/2 + V(x₀), in J. It is exactly zero if the two terms cancel but for rounding."""
        if "energy" in self._fields:
            return read_number(self._fields, "energy")
        state = (self._x0, self._v0)
        kinetic = self._kinetic(state)
        energy = require_finite(kinetic + self._potential(state), "the potential")
        if abs(energy) < ROUNDING * kinetic:
            return 0.0
        return energy

    # Integrating the motion

    def _trajectory_from(self, x: float, v: float, length: float, width: float) -> Trajectory:
        """Integrate m dv/dt = F(x). `length` is the scale of the motion in m, and `width` that of V near x = 0."""
        force = self._law.force
        mass = self._mass

        def equations(state: State) -> list[float]:
            x, v, _ = state
            # The third variable shortens steps towards the origin, so that none leaps a narrow hill there.
            return [v, force(x) / mass, 1 / math.hypot(x, width)]

        typical_speed = math.sqrt(v * v + abs(force(x)) * length / mass) or 1.0
        # The rounding of a large position shakes the force, and so sets a floor to errors in the velocity.
        velocity_scale = typical_speed * max(0.1, 0.01 * abs(x) / length)
        scales = [length / 10, velocity_scale, 1 / typical_speed]
        energy_check = EnergyCheck(self._kinetic, self._potential) if self._law.may_jump else None
        return Trajectory(equations, [x, v, 0.0], scales, length / typical_speed, energy_check)

    def _launch(self, v: float, energy: float) -> CoordinateHistory:
        """The motion from x₀ with a velocity in m/s. The energy, in J, only sets the cutoffs."""
        law = self._law
        x = self._x0
        kinetic = self._mass * v * v / 2
        length = force_length(law.force, x, kinetic)
        typical_energy = kinetic + abs(require_finite(law.force(x), "the force")) * length
        length = min(length, 10 * potential_length(law, x, typical_energy))
        width = length
        if abs(x) > length:
            width = potential_length(law, 0.0, typical_energy)
        if width == math.inf:
            width = length
        trajectory = self._trajectory_from(x, v, length, width)
        return CoordinateHistory(trajectory, _position_of, _velocity_of, self._cutoffs(energy, length, width))

    def _cutoffs(self, energy: float, length: float, width: float) -> Cutoffs:
        """Look for walls and barriers at growing distances from x₀, and closely about the origin too."""
        x = self._x0
        budget = EnergyBudget(self._law, energy)

        def cutoff(direction: int) -> Cutoff:
            from_start = x + direction * length * LOOK_AHEAD
            around_origin = min(width, length) * _AROUND_ORIGIN
            positions = np.concatenate([from_start, around_origin, -around_origin])
            is_ahead = direction * (positions - x) >= length * LOOK_AHEAD[0] / 2
            nearest_first = direction * np.unique(direction * positions[is_ahead])
            return find_cutoff(budget, x, nearest_first, at_least=x + direction * (4 * length + 2 * abs(x)))

        return cutoff

    @cached_property
    def _future(self) -> CoordinateHistory:
        """The motion after the start."""
        return self._launch(self._v0, self.energy)

    @cached_property
    def _past(self) -> CoordinateHistory:
        """The motion before the start, run backwards."""
        if self._v0 == 0:
            return self._future
        return self._launch(-self._v0, self.energy)

    # Equilibrium

    @cached_property
    def _starts_at_equilibrium(self) -> bool:
        """Whether F(x₀) = 0, as sin(π) is but for rounding: it is tiny beside the force on either side."""
        force = self._law.force
        x = self._x0
        force_nearby = min(abs(force(x * (1 + 1e-5))), abs(force(x * (1 - 1e-5))))
        return abs(require_finite(force(x), "the force")) <= 1e-6 * force_nearby

    @property
    def _stays_at_rest(self) -> bool:
        return self._v0 == 0 and self._starts_at_equilibrium

    @cached_property
    def equilibrium(self) -> float:
        """The position in m where F = 0: x₀ itself, or the first that a body let go at x₀ passes."""
        if self._starts_at_equilibrium:
            return self._x0
        force = self._law.force
        downhill = math.copysign(1, force(self._x0))
        trajectory = self._launch(0.0, self._law.potential(self._x0)).trajectory
        try:
            before, after = trajectory.first_step_to(
                lambda point: downhill * force(_position_of(point.state)) < 0
            )
        except SolverError as error:
            raise SolverError(f"no equilibrium was found downhill: {error}") from None
        near = _position_of(before.state)
        far = _position_of(after.state)
        if near * far <= 0 and force(0.0) == 0:
            return 0.0
        return root_between(force, near, far, tolerance=1e-16 * abs(far - near))

    @cached_property
    def _small_displacement(self) -> float:
        """A distance in m that is small on both sides of the equilibrium."""
        to_the_right = small_displacement(self._law.force, self.equilibrium, RISING)
        to_the_left = small_displacement(self._law.force, self.equilibrium, FALLING)
        return min(to_the_right, to_the_left)

    def _release_at(self, displacement: float) -> CoordinateHistory:
        """The motion from rest at a small displacement from the equilibrium, in m."""
        distance = abs(displacement)
        with simulating_to(FULL):  # since the displacement is tiny
            trajectory = self._trajectory_from(self.equilibrium + displacement, 0.0, distance, 100 * distance)
        cutoffs = cutoffs_about(self.equilibrium, distance, multiple=100)
        return CoordinateHistory(trajectory, _position_of, _velocity_of, cutoffs)

    @cached_property
    def stable(self) -> bool:
        """Whether the body heads back to the equilibrium from either side."""
        equilibrium = self.equilibrium
        for displacement in (self._small_displacement, -self._small_displacement):
            if self._law.force(equilibrium + displacement) == 0:
                return False
            if not self._release_at(displacement).heads_back_to(equilibrium, time_limit=math.inf):
                return False
        return True

    @cached_property
    def small_frequency(self) -> float:
        """ω = 2π / period in the limit of zero amplitude, in rad/s, about a stable equilibrium."""
        if not self.stable:
            raise SolverError("the equilibrium is not stable, so there are no small oscillations about it.")

        def half_cycle_after(displacement: float) -> HalfCycle:
            return _half_cycle(self._release_at(displacement))

        return math.pi / at_zero_amplitude(half_cycle_after, self._small_displacement).time

    # Turning points and the period

    @property
    def bound(self) -> bool:
        """Whether the body stays between two turning points, or at rest."""
        return self._stays_at_rest or not self._future.exit_direction

    def _turning_point(self, direction: int) -> float:
        """The position at which motion in this direction turns back, after the start or else before it."""
        if self._stays_at_rest:
            return self._x0
        turn = self._future.turning_points.get(direction) or self._past.turning_points.get(direction)
        if turn is None:
            side = "right" if direction == RISING else "left"
            raise SolverError(f"the motion has no turning point on the {side}.")
        return _position_of(turn.state)

    @property
    def x_min(self) -> float:
        """The turning point on the left, in m."""
        return self._turning_point(FALLING)

    @property
    def x_max(self) -> float:
        """The turning point on the right, in m."""
        return self._turning_point(RISING)

    @property
    def period(self) -> float:
        """Twice the time between the turning points, in s. For a body at rest, that of small oscillations."""
        if self._stays_at_rest:
            return math.tau / self.small_frequency
        return 2 * _half_cycle(self._future).time

    @property
    def frequency(self) -> float:
        """ω = 2π / period, in rad/s, for bound motion."""
        return math.tau / self.period

    # Averages over a period of bound motion

    def _average_over_period(self, observable: Observable) -> float:
        """<f> = (1/period) ∫ f dt. From a turning point, half a period gives the same."""
        if self._stays_at_rest:
            return require_finite(observable((self._x0, 0.0)), "the quantity to be averaged")
        trajectory = self._future.trajectory
        duration = self.period if self._v0 else self.period / 2
        return trajectory.time_average(observable, duration)

    @cached_property
    def mean_kinetic(self) -> float:
        """<T>, in J."""
        return self._average_over_period(self._kinetic)

    @cached_property
    def mean_potential(self) -> float:
        """<V>, in J."""
        return self._average_over_period(self._potential)

    def mean(self, tree: Node) -> float:
        """<f(x)>, for a formula f in the position."""
        function = function_of(tree, self._coordinate)
        return self._average_over_period(lambda state: function(_position_of(state)))

    # At a given position

    def _measure_at(self, x: float, measure: Callable[[Point], float], *, search_past: bool) -> float:
        """A measurement where the body first reaches x. With `search_past`, a point before the start will do."""
        point = None
        if self._stays_at_rest:
            if math.isclose(x, self._x0):
                point = Point(0.0, (x, 0.0), 0.0)
        elif math.isfinite(self._law.force(require_finite(x, "the position"))):
            point = self._future.first_arrival(x)
            if point is None and search_past:
                point = self._past.first_arrival(x)
        else:
            return self._future.limit_on_reaching(x, measure, f"the motion on reaching {x:.6g}")
        if point is None:
            raise SolverError(f"the body never reaches {self._coordinate} = {x:.6g}.")
        return measure(point)

    def speed_at(self, x: float) -> float:
        """|v| in m/s at a position in m that the body reaches, or has come through."""
        return self._measure_at(x, lambda point: abs(_velocity_of(point.state)), search_past=True)

    def time_to(self, x: float) -> float:
        """The time in s until the body first reaches a position in m."""
        return self._measure_at(x, lambda point: point.time, search_past=False)


def _half_cycle(history: CoordinateHistory) -> HalfCycle:
    """The motion from one turning point to the other."""
    if history.exit_direction:
        raise SolverError("the motion is unbound, so it has no period.")
    return history.half_cycle()
