"""A solution of equations of motion d(state)/dt = f(state), integrated only as far as it is asked for.

Each step is taken by `stepping`. Times are in s.
"""

import math
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from ...errors import SolverError
from ...step_error import step_error
from .roots import root_between
from .stepping import EquationsOfMotion, Observable, State, TimeStep, integral_over, next_length, try_step

_MOST_STEPS = 30_000
_MOST_REFUSALS = 20_000  # of steps that were too long; beside a singularity, most are
_MOST_STEPS_KEPT = 1000  # with their stages, which take room
_MOST_TRIES_IN_A_SHORT_TIME = 1000
# A motion that comes back to the very same state within so many steps is rattling about a singularity.
_LONGEST_RATTLE = 12
_steps_left: ContextVar[float] = ContextVar("steps_left", default=math.inf)


@contextmanager
def limited_steps(count: int) -> Iterator[None]:
    """Within this, all trajectories together take about so many steps, and then raise `SolverError`."""
    token = _steps_left.set(count)
    try:
        yield
    finally:
        _steps_left.reset(token)


class Point(NamedTuple):
    """One instant of a trajectory."""

    time: float
    state: State
    step: float  # the time since the point before, and finer than a difference of times


class EnergyCheck:
    """Watches that T + V stays constant, as it does not when a step crosses a jump in the potential."""

    def __init__(self, kinetic: Observable, potential: Observable) -> None:
        self._kinetic = kinetic
        self._potential = potential
        self._energy = 0.0
        self._scale = 0.0  # the greatest T + |V| so far

    def start_from(self, state: State) -> None:
        """Take this state's energy as the one to be kept."""
        self._energy = self._kinetic(state) + self._potential(state)

    def passes(self, state: State) -> bool:
        """Whether |T + V - E| is within 1e-8 of the greatest T + |V| so far."""
        kinetic = self._kinetic(state)
        potential = self._potential(state)
        self._scale = max(self._scale, kinetic + abs(potential))
        return abs(kinetic + potential - self._energy) <= 1e-8 * self._scale < math.inf


def _check_time(time: float) -> None:
    if not 0 <= time < math.inf:
        raise SolverError("the time must be finite, and not negative.")


class Trajectory:
    """The motion from one starting state, at time zero.

    The error allowed in each variable is relative, until the variable is as small as its entry in `scales`.
    `timescale` is a rough time over which the motion changes.
    """

    def __init__(
        self,
        equations: EquationsOfMotion,
        start: State,
        scales: State,
        timescale: float,
        energy_check: EnergyCheck | None = None,
        first_step: float | None = None,
    ) -> None:
        if not all(map(math.isfinite, [*start, *equations(start)])):
            raise SolverError("the force has no finite value where the motion starts.")
        self.start = Point(0.0, start, 0.0)
        self._equations = equations
        self._scales = [scale or 1.0 for scale in scales]
        self._timescale = timescale
        self._step_error = step_error()
        self._points = [self.start]
        self._steps: list[TimeStep] = []  # from each point to the next
        self._latest_states = deque([start], maxlen=_LONGEST_RATTLE)
        self._next_step = first_step or timescale / 100
        self._refusals = 0
        self._last_estimate = 0.0  # of how long a step may be
        self._failure = ""  # why the motion cannot be followed past the last point
        self._energy_check = energy_check
        if energy_check is not None:
            energy_check.start_from(start)

    def steps(self) -> Iterator[tuple[Point, Point]]:
        """The two ends of each step. It ends only by raising `SolverError`, after a bounded amount of work."""
        index = 1
        while True:
            while index == len(self._points):
                if self._failure:
                    raise SolverError(self._failure)
                self._extend()
            yield self._points[index - 1], self._points[index]
            index += 1

    def first_step_to(self, condition: Callable[[Point], bool]) -> tuple[Point, Point]:
        """The two ends of the first step that ends at a point which meets the condition."""
        return next((before, after) for before, after in self.steps() if condition(after))

    def at(self, time: float) -> Point:
        """The point at a time >= 0."""
        _check_time(time)
        if time == 0:
            return self.start
        before, after = self.first_step_to(lambda point: point.time >= time)
        if after.time == time:
            return after
        return self.advance(before, time - before.time)

    def advance(self, point: Point, duration: float) -> Point:
        """The point a short time after this one."""
        if duration == 0:
            return point._replace(step=0.0)
        state = point.state
        remaining = length = duration
        for _ in range(_MOST_TRIES_IN_A_SHORT_TIME):
            step = self._try_step(state, min(length, remaining))
            length = next_length(step)
            if step.error <= 1:
                state = step.end
                remaining -= step.length
            if remaining <= 1e-15 * duration:
                return Point(point.time + duration, state, duration)
        raise SolverError("the force is too rough to be integrated.")

    def crossing(self, before: Point, after: Point, observable: Observable, level: float = 0.0) -> Point:
        """Where the observable equals the level, within a step whose ends lie on either side of that."""
        points = {0.0: before._replace(step=0.0), 1.0: after}

        def point_at(fraction: float) -> Point:
            if fraction not in points:
                points[fraction] = self.advance(before, fraction * after.step)
            return points[fraction]

        def excess(fraction: float) -> float:
            return observable(point_at(fraction).state) - level

        return point_at(root_between(excess, 0.0, 1.0, tolerance=1e-14))

    def time_average(self, observable: Observable, duration: float) -> float:
        """<f> = (1/t) ∫ f dt from 0 to t = duration >= 0. The integral is carried along with the motion."""
        _check_time(duration)
        if duration > 0:
            self.first_step_to(lambda point: point.time >= duration)  # for the typical size, and the integral
        size = self._typical_size(observable, duration)
        if not math.isfinite(size):
            raise SolverError("the quantity to be averaged has no finite value somewhere on the path.")
        if duration == 0:
            return observable(self.start.state)
        scale = size * duration or 1.0

        count, integral = self._integral_over_known_steps(observable, duration, scale)
        point = self._points[count]
        equations = self._equations

        def equations_with_integral(state: State) -> list[float]:
            motion = state[:-1]
            return [*equations(motion), observable(motion)]

        remaining = duration - point.time
        rest = Trajectory(
            equations_with_integral,
            [*point.state, integral],
            [*self._scales, scale],
            self._timescale,
            first_step=min(self._points[count + 1].step, remaining),
        )
        return rest.at(remaining).state[-1] / duration

    def _integral_over_known_steps(
        self, observable: Observable, duration: float, scale: float
    ) -> tuple[int, float]:
        """A number of whole steps within the duration, and ∫ f dt over them.

        The steps that the motion took serve for the integral too, until one is too long to give it precisely.
        """
        count = 0
        integral = 0.0
        for step, end in zip(self._steps, self._points[1:], strict=False):
            if end.time >= duration:
                break
            piece = integral_over(step, observable)
            if not piece.error <= self._step_error * (scale + abs(integral)):
                break
            count += 1
            integral += piece.value
        return count, integral

    def _typical_size(self, observable: Observable, duration: float) -> float:
        """A rough average of |f| over the duration, from the points that are known."""
        if duration == 0:
            return abs(observable(self.start.state))
        points = [point for point in self._points if point.time - point.step < duration]
        return sum(abs(observable(point.state)) * min(point.step / duration, 1) for point in points)

    def _extend(self) -> None:
        """Add the next point, or note why the motion can be followed no further."""
        if len(self._points) > _MOST_STEPS or self._refusals > _MOST_REFUSALS:
            raise SolverError(f"this was not reached in {_MOST_STEPS} steps of the simulation.")
        if _steps_left.get() <= 0:
            raise SolverError("this takes too long to simulate.")
        _steps_left.set(_steps_left.get() - 1)
        if self._next_step > 1e90 * self._timescale:
            raise SolverError("this is never reached.")
        last = self._points[-1]
        step = self._good_step_from(last.state)
        if step is None or (step.end != last.state and step.end in self._latest_states):
            self._failure = f"the motion meets a singularity of the force after {last.time:.6g} s."
        elif self._energy_check is not None and not self._energy_check.passes(step.end):
            self._failure = "the potential jumps, and Newton's equations cannot be followed across a jump."
        else:
            self._add(step)

    def _good_step_from(self, state: State) -> TimeStep | None:
        """Try ever shorter steps, until the error of one is allowed. None if no step is short enough."""
        length = self._next_step
        while length > 1e-90 * self._timescale:
            step = self._try_step(state, length)
            if step.error <= 1:
                return step
            self._refusals += 1
            length = next_length(step)
        return None

    def _add(self, step: TimeStep) -> None:
        """Take a good step, and choose the length of the next."""
        estimate = next_length(step)
        follows_refusal = step.length < self._next_step
        self._next_step = estimate
        if estimate < self._last_estimate:
            # On the way in, each step must be shorter than the last. To foresee that saves many refusals.
            self._next_step *= estimate / self._last_estimate
        if follows_refusal:  # the force may be rough just ahead, where a longer step would be refused again
            self._next_step = min(self._next_step, step.length)
        self._last_estimate = estimate
        if len(self._steps) < _MOST_STEPS_KEPT:
            self._steps.append(step)
        self._points.append(Point(self._points[-1].time + step.length, step.end, step.length))
        self._latest_states.append(step.end)

    def _try_step(self, state: State, length: float) -> TimeStep:
        return try_step(self._equations, state, length, self._scales, self._step_error)
