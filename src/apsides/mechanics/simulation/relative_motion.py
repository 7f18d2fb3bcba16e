"""The first two of a few bodies, as a pair: the range of their separation, and its periods."""

import math
from dataclasses import replace
from functools import cached_property
from itertools import islice

from ...errors import SolverError
from ...expressions.tree import ZERO
from .cutoffs import Cutoffs, cutoffs_about, radial_cutoffs
from .extrapolation import HalfCycle, at_zero_amplitude
from .forces import LawFromPotential
from .history import FALLING, RISING, TURNING_POINT_TOLERANCE, CoordinateHistory
from .n_body import PER_BODY, NBodySystem, body_state, relative_angle_of, relative_state
from .particle import Particle, radial_velocity_of, radius_of, speed_of
from .stepping import State
from .trajectory import Trajectory


def separation_of(state: State) -> float:
    """r = |r₂ - r₁|, in m."""
    return radius_of(relative_state(state))


def _separation_rate_of(state: State) -> float:
    """dr/dt, in m/s, for r > 0."""
    return radial_velocity_of(relative_state(state))


def _separation_history(trajectory: Trajectory, cutoffs: Cutoffs | None = None) -> CoordinateHistory:
    return CoordinateHistory(trajectory, separation_of, _separation_rate_of, cutoffs)


def _half_cycle_of(history: CoordinateHistory) -> HalfCycle:
    """The motion between the least and the greatest separation."""
    if history.exit_direction:
        fate = "part" if history.exit_direction == RISING else "collide"
        raise SolverError(f"the bodies {fate}, so they have no period.")
    return history.half_cycle(relative_angle_of)


class RelativeMotion:
    """The separation r of bodies 1 and 2, as all the bodies move from a starting state."""

    def __init__(self, system: NBodySystem, start: State) -> None:
        self._system = system
        self._given_start = start

    # The start, and the motion after and before it

    @property
    def _isolated(self) -> bool:
        """Whether the pair keeps its own energy, so that one oscillation is like every other."""
        feels_other_bodies = len(self._system.masses) != 2 and bool(self._system.pair_laws)
        return not self._system.drag and not feels_other_bodies

    @cached_property
    def _start(self) -> list[float]:
        """The start, seen from the pair's centre of mass, where a close passage loses no digits.

        The centre's position and velocity are (m₁ r₁ + m₂ r₂) / (m₁ + m₂), and likewise for v.
        """
        given = self._given_start
        first = body_state(given, self._system.index_of(1))
        second = body_state(given, self._system.index_of(2))
        if not separation_of(given):
            raise SolverError("bodies 1 and 2 start at the same place.")
        m1, m2 = self._system.masses[:2]
        centre = [(m1 * one + m2 * two) / (m1 + m2) for one, two in zip(first, second, strict=True)]
        start = self._pair_about_centre(relative_state(given))
        for index in range(2, len(self._system.masses)):
            other = body_state(given, index)
            start += [value - of_centre for value, of_centre in zip(other, centre, strict=True)]
        return start

    def _pair_about_centre(self, relative: State) -> list[float]:
        """r₁ = -m₂ r / (m₁ + m₂) and r₂ = m₁ r / (m₁ + m₂), and likewise for the velocities."""
        m1, m2 = self._system.masses[:2]
        first = [-m2 * value / (m1 + m2) for value in relative]
        second = [m1 * value / (m1 + m2) for value in relative]
        return first + second

    def _in_free_fall(self, start: State) -> Trajectory:
        """A uniform field moves all bodies alike, so it is left out of their relative motion."""
        return replace(self._system, field=(0.0, 0.0)).trajectory_with_angle(start)

    def _launch(self, start: State) -> CoordinateHistory:
        """The separation from this state on."""
        trajectory = self._in_free_fall(start)
        if self._isolated:
            return _separation_history(trajectory, self._cutoffs(relative_state(start)))
        return _separation_history(trajectory)

    def _cutoffs(self, relative: State) -> Cutoffs:
        """Those of one particle with the reduced mass μ = m₁ m₂ / (m₁ + m₂), and l = μ (x vy - y vx)."""
        m1, m2 = self._system.masses[:2]
        law = self._system.pair_laws.get((0, 1)) or LawFromPotential(ZERO, "r")
        particle = Particle(law, m1 * m2 / (m1 + m2))
        x, y, vx, vy = relative
        r = radius_of(relative)
        speed = speed_of(relative)
        l_per_mass = x * vy - y * vx
        if not abs(l_per_mass) > 1e-14 * r * speed:  # head-on, but for rounding
            l_per_mass = 0.0
        budget = particle.energy_budget(particle.energy_at(r, speed), particle.mass * l_per_mass)
        return radial_cutoffs(budget, r)

    @cached_property
    def _future(self) -> CoordinateHistory:
        """The motion after the start."""
        return self._launch(self._start)

    @cached_property
    def _past(self) -> CoordinateHistory:
        """The motion from the start with every velocity reversed."""
        reversed_start = []
        for index in range(len(self._system.masses)):
            x, y, vx, vy = body_state(self._start, index)
            reversed_start += [x, y, -vx, -vy]
        return self._launch(reversed_start)

    @cached_property
    def _repeating_future(self) -> CoordinateHistory:
        """The future, once it is known that its first oscillation stands for all."""
        history = self._future
        if not self._isolated and not _turning_points_repeat(history):
            raise SolverError("the separation of bodies 1 and 2 does not repeat, so it has no fixed range.")
        return history

    @cached_property
    def circular_period(self) -> float | None:
        """The time in s of one revolution, if the separation keeps steady to 1e-9. Otherwise None.

        An isolated pair is watched over one radian, and any other over a whole revolution.
        """
        trajectory = self._future.trajectory
        r = separation_of(self._start)
        arc = 1.0 if self._isolated else math.tau

        def angle_swept(state: State) -> float:
            return abs(relative_angle_of(state))

        for before, after in trajectory.steps():
            if abs(separation_of(after.state) / r - 1) > 1e-9 or angle_swept(after.state) == 0:
                break
            if angle_swept(after.state) >= arc:
                end_of_arc = trajectory.crossing(before, after, angle_swept, arc)
                return end_of_arc.time * math.tau / arc
        return None

    # Measurements

    def apsis(self, direction: int) -> float:
        """The least (FALLING) or the greatest (RISING) separation, in m."""
        if self.circular_period:
            return separation_of(self._start)
        turn = self._repeating_future.turning_points.get(direction) or self._past.turning_points.get(
            direction
        )
        if turn is None:
            fate = "grows without limit" if direction == RISING else "falls to zero"
            raise SolverError(f"the separation {fate}.")
        return separation_of(turn.state)

    @property
    def bound(self) -> bool:
        """Whether the separation has an upper limit, both after the start and before it."""
        if self.circular_period or not self._repeating_future.exit_direction:
            return True
        return self._repeating_future.exit_direction == FALLING and self._past.exit_direction == FALLING

    @cached_property
    def half_cycle(self) -> HalfCycle:
        """The time and angle between the apsides. For a nearly circular orbit, those of small oscillations."""
        if not self.circular_period:
            half_cycle = _half_cycle_of(self._repeating_future)
            if half_cycle.amplitude > 1e-5 * self.apsis(RISING):
                return half_cycle
        if not self._isolated:
            raise SolverError("the separation of bodies 1 and 2 hardly changes, so it has no period.")
        return self._half_cycle_about_circle()

    def _half_cycle_about_circle(self) -> HalfCycle:
        """Release the pair ever nearer to its mean separation, with the same angular momentum."""
        x, y, vx, vy = relative_state(self._start)
        l_per_mass = x * vy - y * vx
        mean_separation = (self.apsis(FALLING) + self.apsis(RISING)) / 2
        other_bodies = self._start[2 * PER_BODY :]

        def half_cycle_after(displacement: float) -> HalfCycle:
            r = mean_separation + displacement
            pair = self._pair_about_centre((r, 0.0, 0.0, l_per_mass / r))
            trajectory = self._in_free_fall(pair + other_bodies)
            cutoffs = cutoffs_about(mean_separation, displacement, multiple=5)
            return _half_cycle_of(_separation_history(trajectory, cutoffs))

        return at_zero_amplitude(half_cycle_after, 8e-3 * mean_separation)

    def time_to(self, separation: float) -> float:
        """The time in s until the bodies are first this far apart, in m. Zero means their collision."""
        if self.circular_period:
            if abs(separation / self.apsis(FALLING) - 1) <= TURNING_POINT_TOLERANCE:
                return 0.0
        elif separation == 0:
            return self._future.limit_on_reaching(0.0, lambda point: point.time, "the time to the collision")
        elif 0 < separation < math.inf:
            arrival = self._future.first_arrival(separation)
            if arrival is not None:
                return arrival.time
        raise SolverError(f"the separation never reaches {separation:.6g}.")


def _turning_points_repeat(history: CoordinateHistory) -> bool:
    """Whether the first two extremes of the separation are repeated by the next two, within 5000 steps."""
    steps = islice(history.monotonic_steps(), 5000)
    turns = (step.after for step in steps if step.ends_in_turn)
    extremes = [separation_of(turn.state) for turn in islice(turns, 4)]
    if len(extremes) < 4:
        return False
    first, second, third, fourth = extremes
    return math.isclose(first, third, rel_tol=1e-7) and math.isclose(second, fourth, rel_tol=1e-7)
