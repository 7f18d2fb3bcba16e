"""Where a particle is along its orbit at each time, and averages over time.

At t = 0 it is on the positive x axis, going anticlockwise. That is at the launch, if there is one, and
otherwise at periapsis. An orbit that falls into the centre starts from its given radius, or from apoapsis.
Times t are in s, angles θ in rad and radii r in m.
"""

import math
from functools import cached_property

from ...errors import SolverError
from ...expressions.tree import Node
from .derivatives import function_of
from .history import RISING, TURNING_POINT_TOLERANCE, CoordinateHistory
from .inputs import require_finite
from .orbit_shape import OrbitShape, TimeAndAngle
from .particle import VX, VY, X, Y, angle_of, radial_velocity_of, radius_of, speed_of
from .stepping import Observable, State
from .trajectory import Point

# Over more than about this many radians, whole cycles of a bound orbit are counted and not integrated.
_MANY_RADIANS = 10
_NO_CYCLES = TimeAndAngle(0.0, 0.0)


class OrbitInTime(OrbitShape):
    """Adds the quantities of `SimulatedOrbit` that are read along the orbit."""

    @cached_property
    def _after_time_zero(self) -> CoordinateHistory:
        """The motion from t = 0 on."""
        start = self._start
        if start.circular or "launch.radius" in self._fields:
            return self._future
        if not self.captured:
            return self._from_periapsis
        if start.named_by_problem:
            return self._future
        if self._past.exit_direction == RISING:
            raise SolverError("the particle falls in from infinity, so there is no point to count time from.")
        return self._launch_from_apoapsis()

    @property
    def _before_time_zero(self) -> CoordinateHistory:
        """The motion before t = 0, run backwards and mirrored in the x axis."""
        if self._after_time_zero is self._future:
            return self._past
        return self._after_time_zero  # the orbit is symmetric about an apsis

    @property
    def speed(self) -> float:
        """The speed at t = 0, in m/s."""
        return speed_of(self._after_time_zero.trajectory.start.state)

    # Whole cycles, which need not be integrated

    def _whole_cycles_in_time(self, duration: float) -> TimeAndAngle:
        """The part of a duration that can be skipped, since the motion repeats."""
        start = self._start
        speed = math.hypot(start.radial_velocity, start.tangential_speed)
        is_long = speed != 0 and duration > _MANY_RADIANS * (start.radius / speed)
        if start.circular or (is_long and self.bound):
            return self._cycles(duration // self._cycle.time)
        return _NO_CYCLES

    def _whole_cycles_in_angle(self, angle: float) -> TimeAndAngle:
        """The part of an angle that can be skipped, since the motion repeats."""
        if self._start.circular or (angle > _MANY_RADIANS and self.bound):
            return self._cycles(angle // self._cycle.angle)
        return _NO_CYCLES

    def _cycles(self, count: float) -> TimeAndAngle:
        return TimeAndAngle(count * self._cycle.time, count * self._cycle.angle)

    # At a given time, which may be negative

    def _state_at_time(self, t: float) -> State:
        """x, y, vx, vy and the angle swept."""
        if require_finite(t, "the time") >= 0:
            return self._state_after(self._after_time_zero, abs(t))
        x, y, vx, vy, angle = self._state_after(self._before_time_zero, abs(t))
        return x, -y, -vx, vy, -angle  # undo the mirror and the reversal of time

    def _state_after(self, history: CoordinateHistory, duration: float) -> State:
        """Integrate over what is left after whole cycles, and rotate through the angle that they sweep."""
        skipped = self._whole_cycles_in_time(duration)
        remainder = max(duration - skipped.time, 0.0)
        x, y, vx, vy, angle, _ = history.trajectory.at(remainder).state
        x, y = _rotated(x, y, skipped.angle)
        vx, vy = _rotated(vx, vy, skipped.angle)
        return x, y, vx, vy, angle + skipped.angle

    def x(self, t: float) -> float:
        """x(t), in m."""
        return self._state_at_time(t)[X]

    def y(self, t: float) -> float:
        """y(t), in m."""
        return self._state_at_time(t)[Y]

    def vx(self, t: float) -> float:
        """dx/dt, in m/s."""
        return self._state_at_time(t)[VX]

    def vy(self, t: float) -> float:
        """dy/dt, in m/s."""
        return self._state_at_time(t)[VY]

    def radius_at_time(self, t: float) -> float:
        """r(t), in m."""
        return radius_of(self._state_at_time(t))

    def angle_at_time(self, t: float) -> float:
        """θ(t), in rad, with whole turns counted."""
        return angle_of(self._state_at_time(t))

    # At a given angle, which may be negative

    def _time_and_radius_at_angle(self, theta: float) -> tuple[float, float]:
        if self.angular_momentum == 0:
            raise SolverError("the motion is radial, so the angle never changes.")
        if require_finite(theta, "the angle") >= 0:
            history = self._after_time_zero
        else:
            history = self._before_time_zero
        skipped = self._whole_cycles_in_angle(abs(theta))
        remainder = max(abs(theta) - skipped.angle, 0.0)
        point = self._point_at_angle(history, remainder)
        return math.copysign(skipped.time + point.time, theta), radius_of(point.state)

    def time_at_angle(self, theta: float) -> float:
        """t(θ), in s. Needs l > 0."""
        time, _ = self._time_and_radius_at_angle(theta)
        return time

    def radius_at_angle(self, theta: float) -> float:
        """r(θ), in m. Needs l > 0."""
        _, radius = self._time_and_radius_at_angle(theta)
        return radius

    # At a given radius, which may be zero if the particle is captured

    def _point_at_radius(self, r: float, history: CoordinateHistory, *, search_past: bool = False) -> Point:
        """Where the particle first reaches r. With `search_past`, a point before the start will do."""
        point = None
        if self._start.circular:
            if abs(r / self._start.radius - 1) <= TURNING_POINT_TOLERANCE:
                point = history.trajectory.start
        elif 0 < r < math.inf:
            point = history.first_arrival(r)
            if point is None and search_past:
                point = self._past.first_arrival(r)
        if point is None:
            raise SolverError(f"the particle never reaches r = {r:.6g}.")
        return point

    def time_to(self, r: float) -> float:
        """The time from t = 0 until the radius is first r, in s."""
        history = self._after_time_zero
        if r == 0 and self.captured:
            return history.limit_on_reaching(0.0, lambda point: point.time, "the time to the centre")
        return self._point_at_radius(r, history).time

    def angle_to(self, r: float) -> float:
        """The angle swept from t = 0 until the radius is first r, in rad."""
        history = self._after_time_zero
        if r == 0 and self.captured:
            return history.limit_on_reaching(
                0.0, lambda point: angle_of(point.state), "the angle swept in the fall"
            )
        return angle_of(self._point_at_radius(r, history).state)

    def _size_of_velocity_at(self, r: float, velocity: Observable) -> float:
        """The size of the velocity, or of its radial part, at r. At infinity the two are the same."""
        if r == math.inf:
            return self.speed_at_infinity
        if r == 0 and self.captured:
            at_centre = self._future.limit_on_reaching(
                0.0, lambda point: velocity(point.state), "the speed at the centre"
            )
            return abs(at_centre)
        state = self._point_at_radius(r, self._future, search_past=True).state
        size = abs(velocity(state))
        if size > 1e-12 * speed_of(state):
            return size
        return 0.0  # what is left at an apsis is rounding

    def speed_at(self, r: float) -> float:
        """The speed in m/s at a radius that the orbit reaches, which may be infinite."""
        return self._size_of_velocity_at(r, speed_of)

    def radial_speed_at(self, r: float) -> float:
        """|dr/dt| in m/s at a radius that the orbit reaches, which may be infinite."""
        return self._size_of_velocity_at(r, radial_velocity_of)

    # Averages over time

    def _average_over_cycle(self, observable: Observable) -> float:
        """<f> over a radial period of a bound orbit. By symmetry, half a period gives the same."""
        self._require_motion("circular", "bound", quantity="time average")
        if self._start.circular:
            return require_finite(
                observable(self._future.trajectory.start.state), "the quantity to be averaged"
            )
        return self._between_apsides.trajectory.time_average(observable, self._half_cycle.time)

    def _average_until(self, observable: Observable, t: float) -> float:
        """(1/t) ∫ f dt from 0 to t >= 0, as the sum over whole cycles and over the remainder."""
        if self._start.circular:
            return self._average_over_cycle(observable)
        skipped = self._whole_cycles_in_time(require_finite(t, "the time"))
        if not skipped.time:
            return self._after_time_zero.trajectory.time_average(observable, t)
        remainder = max(t - skipped.time, 0.0)
        over_cycles = skipped.time * self._average_over_cycle(observable)
        over_remainder = remainder * self._after_time_zero.trajectory.time_average(observable, remainder)
        return (over_cycles + over_remainder) / t

    @cached_property
    def mean_kinetic(self) -> float:
        """<T> over a radial period of a bound orbit, in J."""
        return self._average_over_cycle(self._particle.kinetic)

    @cached_property
    def mean_potential(self) -> float:
        """<V> over a radial period of a bound orbit, in J."""
        return self._average_over_cycle(self._particle.potential)

    def mean(self, tree: Node) -> float:
        """<f(r)> over a radial period of a bound orbit, for a formula f in the radius."""
        function = function_of(tree, self._coordinate)
        return self._average_over_cycle(lambda state: function(radius_of(state)))

    def mean_kinetic_until(self, t: float) -> float:
        """(1/t) ∫ T dt from 0 to t >= 0, in J."""
        return self._average_until(self._particle.kinetic, t)

    def mean_potential_until(self, t: float) -> float:
        """(1/t) ∫ V dt from 0 to t >= 0, in J."""
        return self._average_until(self._particle.potential, t)


def _rotated(x: float, y: float, angle: float) -> tuple[float, float]:
    """A vector turned anticlockwise through an angle in rad."""
    cos = math.cos(angle)
    sin = math.sin(angle)
    return cos * x - sin * y, sin * x + cos * y
