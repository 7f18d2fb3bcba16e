"""Measurements on a few bodies in a plane, and on the first two as a pair."""

import math
from functools import cached_property
from operator import itemgetter

from ...errors import SolverError
from .history import FALLING, RISING, CoordinateHistory
from .inputs import Fields, read_formula, read_number, read_positive, require_finite
from .n_body import PER_BODY, NBodySystem, body_state
from .particle import VX, VY, X, Y
from .relative_motion import RelativeMotion, separation_of
from .stepping import State
from .trajectory import Trajectory


def _read_system(fields: Fields) -> NBodySystem:
    """The masses, and the forces on them."""
    count = len([key for key in fields if key.startswith("start.") and key.endswith(".mass")])
    if count == 0:
        raise SolverError("this needs at least one body.")
    return NBodySystem(
        masses=tuple(read_positive(fields, f"start.{index}.mass") for index in range(count)),
        pair_potential=read_formula(fields, "potential") if "potential" in fields else None,
        field=(read_number(fields, "field.0", 0.0), read_number(fields, "field.1", 0.0)),
        drag=read_number(fields, "drag", 0.0),
    )


def _read_start(fields: Fields, count: int) -> State:
    """x, y, vx and vy of each body in turn. Any that is not given is zero."""
    start = []
    for index in range(count):
        for variable in ("position.0", "position.1", "velocity.0", "velocity.1"):
            start.append(read_number(fields, f"start.{index}.{variable}", 0.0))
    return start


class SimulatedBodies:
    """What a spec reads as `simulated.X` for `bodies`. They are numbered from 1, and times t >= 0 are in s."""

    def __init__(self, fields: Fields) -> None:
        self._system = _read_system(fields)
        self._start = _read_start(fields, len(self._system.masses))
        self._pair = RelativeMotion(self._system, self._start)

    @cached_property
    def _trajectory(self) -> Trajectory:
        return self._system.trajectory_from(self._start)

    # One body

    def _body_at(self, body: float, t: float) -> State:
        """x, y, vx and vy of a body at a time."""
        state = self._trajectory.at(t).state
        return body_state(state, self._system.index_of(body))

    def x(self, body: float, t: float) -> float:
        """x(t), in m."""
        return self._body_at(body, t)[X]

    def y(self, body: float, t: float) -> float:
        """y(t), in m."""
        return self._body_at(body, t)[Y]

    def vx(self, body: float, t: float) -> float:
        """dx/dt, in m/s."""
        return self._body_at(body, t)[VX]

    def vy(self, body: float, t: float) -> float:
        """dy/dt, in m/s."""
        return self._body_at(body, t)[VY]

    def landing_time(self, body: float) -> float:
        """The time in s at which the body first comes down to y = 0."""
        offset = PER_BODY * self._system.index_of(body)
        height_of = itemgetter(offset + Y)
        history = CoordinateHistory(self._trajectory, height_of, itemgetter(offset + VY))
        landings = (
            step
            for step in history.monotonic_steps()
            if height_of(step.before.state) > 0 >= height_of(step.after.state)
        )
        try:
            landing = next(landings)
        except SolverError as error:
            raise SolverError(f"body {body:g} was not seen to land: {error}") from None
        return self._trajectory.crossing(landing.before, landing.after, height_of).time

    # All the bodies together

    def kinetic(self, t: float) -> float:
        """T = Σ m v²/2, in J."""
        return self._system.kinetic(self._trajectory.at(t).state)

    def potential(self, t: float) -> float:
        """V, the potential energy of all the pairs and in the uniform field, in J."""
        return require_finite(self._system.potential(self._trajectory.at(t).state), "the potential")

    @property
    def energy(self) -> float:
        """E = T + V at t = 0, in J."""
        return self.kinetic(0.0) + self.potential(0.0)

    @property
    def angular_momentum(self) -> float:
        """L = Σ m (x vy - y vx) about the origin at t = 0, in kg m²/s."""
        return self._system.angular_momentum(self._start)

    def mean_kinetic_until(self, t: float) -> float:
        """(1/t) ∫ T dt from 0 to t, in J."""
        return self._trajectory.time_average(self._system.kinetic, t)

    def mean_potential_until(self, t: float) -> float:
        """(1/t) ∫ V dt from 0 to t, in J."""
        return self._trajectory.time_average(self._system.potential, t)

    @cached_property
    def mean_kinetic(self) -> float:
        """<T> in J, over a radial period of the first two bodies, or a revolution if they go in a circle."""
        return self.mean_kinetic_until(self._pair.circular_period or self.radial_period)

    @cached_property
    def mean_potential(self) -> float:
        """<V> in J, over the same time as `mean_kinetic`."""
        return self.mean_potential_until(self._pair.circular_period or self.radial_period)

    # The first two bodies

    def separation(self, t: float) -> float:
        """r = |r₂ - r₁|, in m."""
        self._system.index_of(2)  # refuses a lone body
        return separation_of(self._trajectory.at(t).state)

    @property
    def r_min(self) -> float:
        """The least separation, in m, of bodies that do not collide."""
        return self._pair.apsis(FALLING)

    @property
    def r_max(self) -> float:
        """The greatest separation, in m, of bodies that do not part for good."""
        return self._pair.apsis(RISING)

    @property
    def bound(self) -> bool:
        """Whether the bodies stay within some distance of each other. Two that collide may be bound."""
        return self._pair.bound

    @property
    def radial_period(self) -> float:
        """T_r, the time from one least separation to the next, in s."""
        return 2 * self._pair.half_cycle.time

    @property
    def orbital_period(self) -> float:
        """2π / <dθ/dt>, the mean time of one revolution, in s, for bodies that do not move along a line."""
        if self._pair.circular_period:
            return self._pair.circular_period
        half_cycle = self._pair.half_cycle
        if half_cycle.angle < 1e-12:
            raise SolverError("the bodies move along a line, so they have no orbital period.")
        return math.tau * half_cycle.time / half_cycle.angle

    def time_to(self, separation: float) -> float:
        """The time in s until the bodies are first this far apart, in m. Zero means their collision."""
        return self._pair.time_to(separation)
