"""A solution of autonomous equations of motion, integrated only as far as it is asked for."""

import math
import warnings
from collections.abc import Callable, Iterator, Sequence
from operator import mul, truediv
from typing import NamedTuple

from scipy.integrate import ode
from scipy.optimize import brentq

from ...errors import SolverError
from .work import Array

State = Sequence[float]
Rates = Callable[[State], list[float]]
Gauge = Callable[[State], float]

_TOLERANCE = 1e-14
_MOST_STEPS = 30_000
# The integrator's clock restarts after this many steps, so that it can resolve a brief, late encounter.
_BURST = 12


class Point(NamedTuple):
    time: float
    state: State
    step: float  # since the point before, and finer than a difference of times


class Trajectory:
    """Errors are relative in each variable, down to its size in `units`.

    `energies` gives the kinetic and potential energy, where their sum should be watched.
    """

    def __init__(
        self,
        rates: Rates,
        start: State,
        units: State,
        timescale: float,
        energies: Callable[[State], tuple[float, float]] | None = None,
    ) -> None:
        if not all(map(math.isfinite, [*start, *rates(start)])):
            raise SolverError("the force has no finite value where the motion starts.")
        self._rates, self._timescale, self._energies = rates, timescale, energies
        self._units = [2.0 ** math.frexp(unit)[1] for unit in units]  # powers of two scale exactly
        self._points = [Point(0.0, start, 0.0)]
        self._next_step = timescale / 100
        self._failure = ""
        self._energy = sum(energies(start)) if energies else 0.0
        self._energy_size = 0.0
        self.start = self._points[0]

    def _integrate(self, state: State, span: float, step: float, most: int) -> list[tuple[float, State]]:
        """At most so many steps from a state, each with the time since it."""
        rates, units = self._rates, self._units
        found: list[tuple[float, State]] = []

        def scaled_rates(_: float, y: Array) -> list[float]:
            try:
                values = list(map(truediv, rates(list(map(mul, y.tolist(), units))), units))
                if math.isfinite(sum(values)):
                    return values
            except (ArithmeticError, ValueError):
                pass
            return [1e100] * len(units)  # so that the step is refused, and a shorter one tried

        def record(time: float, y: Array) -> int:
            if time > 0:
                found.append((time, list(map(mul, y.tolist(), units))))
            return -1 if len(found) >= most else 0

        solver = ode(scaled_rates)
        solver.set_integrator("dop853", rtol=_TOLERANCE, atol=_TOLERANCE, first_step=step, nsteps=1000)
        solver.set_solout(record)
        solver.set_initial_value(list(map(truediv, state, units)))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # callers see a failure in how far it got
            solver.integrate(span)
        # Some versions of SciPy never release the callbacks, and with them all that they refer to.
        result, found, rates, units = found, [], list, []
        return result

    def _extend(self) -> None:
        last, before = self._points[-1], 0.0
        if len(self._points) > _MOST_STEPS:
            raise SolverError(f"this was not reached in {_MOST_STEPS} steps of the simulation.")
        if self._next_step > 1e90 * self._timescale:
            raise SolverError("this is never reached.")
        found = []
        if self._next_step > 1e-90 * self._timescale:
            found = self._integrate(last.state, 1e12 * self._next_step, self._next_step, _BURST)
        if not found or found[-1][1] == last.state != found[0][1]:
            self._failure = f"the motion meets a singularity of the force after {last.time:.6g} s."
        for time, state in found:
            if not self._conserves(state):
                self._failure = (
                    "the potential jumps, and Newton's equations cannot be followed across a jump."
                )
                return
            self._next_step = time - before
            self._points.append(Point(last.time + time, state, self._next_step))
            before = time

    def _conserves(self, state: State) -> bool:
        if self._energies is None:
            return True
        kinetic, potential = self._energies(state)
        self._energy_size = max(self._energy_size, kinetic + abs(potential))
        return abs(kinetic + potential - self._energy) <= 1e-8 * self._energy_size < math.inf

    def steps(self) -> Iterator[tuple[Point, Point]]:
        """Ends only by raising `SolverError`, which it does after a bounded amount of work."""
        index = 1
        while True:
            while index == len(self._points):
                if self._failure:
                    raise SolverError(self._failure)
                self._extend()
            yield self._points[index - 1], self._points[index]
            index += 1

    def after(self, point: Point, span: float) -> Point:
        """A short time later."""
        if span == 0:
            return point._replace(step=0.0)
        found = self._integrate(point.state, span, span, 1000)
        if not found or found[-1][0] < span * (1 - 1e-12):
            raise SolverError("the force is too rough to be integrated.")
        return Point(point.time + span, found[-1][1], span)

    def crossing(self, a: Point, b: Point, tolerance: Gauge, level: float = 0.0) -> Point:
        """Where the tolerance passes the level, between the ends of a step."""
        known = {0.0: a._replace(step=0.0), 1.0: b}

        def excess(fraction: float) -> float:
            if fraction not in known:
                known[fraction] = self.after(a, fraction * b.step)
            return tolerance(known[fraction].state) - level

        fraction = brentq(excess, 0.0, 1.0, xtol=1e-14, disp=False)
        excess(fraction)
        return known[fraction]

    def at(self, time: float) -> Point:
        if not 0 <= time < math.inf:
            raise SolverError("the time must be finite, and not negative.")
        if time == 0:
            return self.start
        a = next(a for a, b in self.steps() if b.time >= time)
        return self.after(a, time - a.time)

    def average(self, tolerance: Gauge, duration: float) -> float:
        """The mean over time from the start, integrated along with the motion."""
        self.at(duration)
        if duration == 0:
            size = mean = tolerance(self.start.state)
        else:
            points = [point for point in self._points if point.time - point.step < duration]
            size = mean = sum(abs(tolerance(point.state)) * min(point.step / duration, 1) for point in points)
        if not math.isfinite(size):
            raise SolverError("the quantity to be averaged has no finite value somewhere on the path.")
        if duration:
            rates = self._rates
            extended = Trajectory(
                lambda state: [*rates(state[:-1]), tolerance(state[:-1])],
                [*self.start.state, 0.0],
                [*self._units, size * duration or 1.0],
                self._timescale,
            )
            mean = extended.at(duration).state[-1] / duration
        return mean
