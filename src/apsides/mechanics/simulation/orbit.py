"""Measurements on one orbit in a central field."""

import math
from functools import cached_property

from ...errors import SolverError
from ...expressions.tree import Node
from .circles import circles
from .course import NEAR, Course
from .duals import function_of
from .escape import final_speed, final_turn
from .forces import Fields, finite, law_of, number, positive
from .particle import Particle, angle, half_cycle, radial_velocity, radius, speed
from .starts import Start, start_of
from .trajectory import Gauge, Point, State

# Below this eccentricity the apsides are too faint to time, and the small-oscillation limit is better.
_FAINT = 1e-5
# A circle is followed over this angle and then repeated, before an unstable one has time to leave.
_ARC = 0.25


class SimulatedOrbit:
    def __init__(self, fields: Fields, coordinate: str) -> None:
        self._fields, self._coordinate = fields, coordinate
        self._particle = Particle(law_of(fields, coordinate), positive(fields, "mass"))

    @cached_property
    def _start_if_allowed(self) -> Start | None:
        return start_of(self._particle, self._fields)

    @cached_property
    def _start(self) -> Start:
        start = self._start_if_allowed
        if start is None:
            raise SolverError("the motion is forbidden: the energy is below the effective potential.")
        if start.circular and not start.across:
            raise SolverError("the particle stays at rest, so it has no orbit.")
        return start

    @cached_property
    def _future(self) -> Course:
        start = self._start
        course = self._particle.launch(start.radius, start.outward, start.across, start.energy)
        if start.periapsis and (
            course.exit or abs(radius(course.turns[-1].state) / start.periapsis - 1) > 1e-6
        ):
            raise SolverError(
                "no orbit has these apsides: one that leaves the outer does not turn at the inner."
            )
        return course

    @cached_property
    def _past(self) -> Course:
        """The past, mirrored in the x axis so that it too runs anticlockwise."""
        start = self._start
        if start.outward == 0:
            return self._future
        return self._particle.launch(start.radius, -start.outward, start.across, start.energy)

    @cached_property
    def motion(self) -> str:
        if self._start_if_allowed is None:
            return "forbidden"
        return (
            "circular"
            if self._start.circular
            else {0: "bound", 1: "unbound", -1: "plunging"}[self._future.exit]
        )

    @property
    def bound(self) -> bool:
        return self.motion in ("circular", "bound")

    @property
    def captured(self) -> bool:
        return self.motion == "plunging"

    def _require(self, what: str, *motions: str) -> None:
        if self.motion not in motions:
            raise SolverError(f"the motion is {self.motion}, so it has no {what}.")

    @property
    def energy(self) -> float:
        return number(self._fields, "energy") if "energy" in self._fields else self._start.energy

    @cached_property
    def angular_momentum(self) -> float:
        if "angular_momentum" in self._fields:
            return abs(number(self._fields, "angular_momentum"))
        return self._particle.mass * self._start.radius * self._start.across

    @property
    def areal_velocity(self) -> float:
        return self.angular_momentum / (2 * self._particle.mass)

    # Apsides and periods

    def _apsis(self, way: int) -> float:
        if self._start.circular:
            return self._start.radius
        turn = self._future.turns.get(way) or self._past.turns.get(way)
        if turn is None:
            raise SolverError(
                f"the orbit reaches {'infinity' if way > 0 else 'the centre'}: it has no such apsis."
            )
        return radius(turn.state)

    @cached_property
    def r_min(self) -> float:
        return self._apsis(-1)

    @cached_property
    def r_max(self) -> float:
        r, energy = self._apsis(1), self.energy
        # The small energy of a long orbit is blurred by a close passage, so climb again from halfway up.
        if self.bound and r > 100 * self.r_min and self._start.radius < r:
            if outward := self._particle.radial_speed(r / 2, energy, self.angular_momentum):
                across = self.angular_momentum / (self._particle.mass * r / 2)
                return radius(self._particle.launch(r / 2, outward, across, energy).turns[1].state)
        return r

    @property
    def semi_major_axis(self) -> float:
        return (self.r_max + self.r_min) / 2

    @property
    def eccentricity(self) -> float:
        return (self.r_max - self.r_min) / (self.r_max + self.r_min)

    @cached_property
    def _swing(self) -> Course:
        """A course from one apsis to the other: inwards, unless the orbit is round enough not to mind."""
        if self._start.outward == 0 and (self._start.radius == self.r_max or self.eccentricity < 0.9):
            return self._future
        across = self.angular_momentum / (self._particle.mass * self.r_max)
        return self._particle.launch(self.r_max, 0.0, across, self.energy)

    @cached_property
    def _half_cycle(self) -> list[float]:
        self._require("radial period or apsidal angle", "circular", "bound")
        if self.eccentricity < _FAINT:
            return self._particle.small_half_cycle(self.semi_major_axis, self.angular_momentum)
        return list(half_cycle(self._swing)[1:])

    @property
    def radial_period(self) -> float:
        return 2 * self._half_cycle[0]

    @property
    def radial_frequency(self) -> float:
        return math.tau / self.radial_period

    @property
    def apsidal_angle(self) -> float:
        return self._half_cycle[1]

    @property
    def precession(self) -> float:
        return 2 * self.apsidal_angle - math.tau

    @property
    def closed(self) -> bool:
        ratio = self.apsidal_angle / math.pi
        return any(abs(ratio - round(ratio * n) / n) <= 1e-6 for n in range(1, 13))

    @cached_property
    def _cycle(self) -> tuple[float, float]:
        """A time and an angle after which the motion repeats, turned through that angle."""
        self._require("period", "circular", "bound")
        if self._start.circular:
            return self._swept(self._future, _ARC).time, _ARC
        return self.radial_period, 2 * self.apsidal_angle

    @property
    def orbital_period(self) -> float:
        if self.angular_momentum == 0:
            raise SolverError("the motion is radial, so it has no orbital period.")
        return math.tau / self.orbital_frequency

    @property
    def orbital_frequency(self) -> float:
        return self._cycle[1] / self._cycle[0]

    # Scattering

    @cached_property
    def _from_periapsis(self) -> Course:
        particle, r = self._particle, self.r_min
        if r == self._start.radius:
            return self._future
        v, potential = self.angular_momentum / (particle.mass * r), particle.law.potential(r)
        if self.energy - potential > abs(potential) / 2:  # deep in a well, it is the energy that must be kept
            v = math.sqrt(2 * (self.energy - potential) / particle.mass)
        return particle.launch(r, 0.0, v, self.energy)

    @cached_property
    def deflection(self) -> float:
        self._require("deflection", "unbound")
        return 2 * final_turn(self._particle, self._from_periapsis.path, self.energy)

    @cached_property
    def speed_at_infinity(self) -> float:
        self._require("speed at infinity", "unbound", "plunging")
        course = self._future if self.motion == "unbound" else self._past
        if course.exit != 1:
            raise SolverError("the orbit never reaches infinity.")
        return final_speed(self._particle, course.path, self.energy)

    # Along the orbit

    @cached_property
    def _onward(self) -> Course:
        """The course from time zero."""
        start = self._start
        if start.circular or "launch.radius" in self._fields or (self.captured and start.timed):
            return self._future
        if not self.captured:
            return self._from_periapsis
        if self._past.exit == 1:
            raise SolverError("the particle falls in from infinity, so there is no point to count time from.")
        across = self.angular_momentum / (self._particle.mass * self.r_max)
        return self._particle.launch(self.r_max, 0.0, across, self.energy)

    @property
    def _backward(self) -> Course:
        return self._past if self._onward is self._future else self._onward

    @property
    def speed(self) -> float:
        return speed(self._onward.path.start.state)

    def _swept(self, course: Course, theta: float) -> Point:
        for a, b in course.path.steps():
            if angle(b.state) >= theta:
                return course.path.crossing(a, b, angle, theta)
            if not 1e-30 < radius(b.state) / self._start.radius < 1e12:
                break
        raise SolverError(f"the orbit never turns through {theta:.6g} rad.")

    def _repeats(self, amount: float, index: int) -> tuple[float, float]:
        """The time and angle of the whole cycles within a time (index 0) or an angle (1)."""
        start = self._start
        radian = 1.0 if index else start.radius / (math.hypot(start.outward, start.across) or math.nan)
        if not start.circular and (not amount > 10 * radian or not self.bound):
            return 0.0, 0.0
        count = amount // self._cycle[index]
        return count * self._cycle[0], count * self._cycle[1]

    def _state_at(self, t: float) -> State:
        course, sign = (self._onward, 1) if finite(t, "the time") >= 0 else (self._backward, -1)
        time, turn = self._repeats(abs(t), 0)
        x, y, vx, vy, swept, _ = course.path.at(max(abs(t) - time, 0.0)).state
        cos, sin = math.cos(turn), math.sin(turn)
        x, y, vx, vy = cos * x - sin * y, sin * x + cos * y, cos * vx - sin * vy, sin * vx + cos * vy
        return x, sign * y, sign * vx, vy, sign * (swept + turn)

    def x(self, t: float) -> float:
        return self._state_at(t)[0]

    def y(self, t: float) -> float:
        return self._state_at(t)[1]

    def vx(self, t: float) -> float:
        return self._state_at(t)[2]

    def vy(self, t: float) -> float:
        return self._state_at(t)[3]

    def radius_at_time(self, t: float) -> float:
        return radius(self._state_at(t))

    def angle_at_time(self, t: float) -> float:
        return angle(self._state_at(t))

    def _at_angle(self, theta: float) -> tuple[float, float]:
        if self.angular_momentum == 0:
            raise SolverError("the motion is radial, so the angle never changes.")
        course = self._onward if finite(theta, "the angle") >= 0 else self._backward
        time, turn = self._repeats(abs(theta), 1)
        point = self._swept(course, max(abs(theta) - turn, 0.0))
        return math.copysign(time + point.time, theta), radius(point.state)

    def time_at_angle(self, theta: float) -> float:
        return self._at_angle(theta)[0]

    def radius_at_angle(self, theta: float) -> float:
        return self._at_angle(theta)[1]

    def _arrival(self, r: float, course: Course, *, past_too: bool = False) -> Point:
        point = None
        if self._start.circular:
            point = course.path.start if abs(r / self._start.radius - 1) <= NEAR else None
        elif 0 < r < math.inf:
            point = course.arrival(r) or (self._past.arrival(r) if past_too else None)
        if point is None:
            raise SolverError(f"the particle never reaches r = {r:.6g}.")
        return point

    def time_to(self, r: float) -> float:
        if r == 0 and self.captured:
            return self._onward.towards(0.0, lambda point: point.time, "the time to the centre")
        return self._arrival(r, self._onward).time

    def angle_to(self, r: float) -> float:
        if r == 0 and self.captured:
            return self._onward.towards(0.0, lambda point: angle(point.state), "the angle swept in the fall")
        return angle(self._arrival(r, self._onward).state)

    def _reading_at(self, r: float, tolerance: Gauge) -> float:
        if r == math.inf:
            return self.speed_at_infinity
        if r == 0 and self.captured:
            return abs(
                self._future.towards(0.0, lambda point: tolerance(point.state), "the speed at the centre")
            )
        state = self._arrival(r, self._future, past_too=True).state
        value = abs(tolerance(state))
        return value if value > 1e-12 * speed(state) else 0.0

    def speed_at(self, r: float) -> float:
        return self._reading_at(r, speed)

    def radial_speed_at(self, r: float) -> float:
        return self._reading_at(r, radial_velocity)

    # Averages over time

    def _mean(self, tolerance: Gauge) -> float:
        self._require("time average", "circular", "bound")
        if self._start.circular:
            return finite(tolerance(self._future.path.start.state), "the quantity to be averaged")
        return self._swing.path.average(tolerance, self._half_cycle[0])

    def _mean_until(self, tolerance: Gauge, t: float) -> float:
        if self._start.circular:
            return self._mean(tolerance)
        whole = self._repeats(finite(t, "the time"), 0)[0]
        if not whole:
            return self._onward.path.average(tolerance, t)
        rest = max(t - whole, 0.0)
        return (whole * self._mean(tolerance) + rest * self._onward.path.average(tolerance, rest)) / t

    @cached_property
    def mean_kinetic(self) -> float:
        return self._mean(self._particle.kinetic)

    @cached_property
    def mean_potential(self) -> float:
        return self._mean(self._particle.potential)

    def mean(self, tree: Node) -> float:
        function = function_of(tree, self._coordinate)
        return self._mean(lambda state: function(radius(state)))

    def mean_kinetic_until(self, t: float) -> float:
        return self._mean_until(self._particle.kinetic, t)

    def mean_potential_until(self, t: float) -> float:
        return self._mean_until(self._particle.potential, t)

    # Other orbits with this angular momentum

    def effective_potential_at(self, r: float) -> float:
        state = self._particle.released(r, self.angular_momentum).start.state
        return finite(self._particle.kinetic(state) + self._particle.potential(state), "the potential")

    def radial_acceleration_at(self, r: float) -> float:
        return self._particle.radial_acceleration(r, self.angular_momentum)

    @cached_property
    def stable(self) -> bool:
        self._require("circle to be stable or not", "circular")
        return self._particle.holds_circle(self._start.radius, self.angular_momentum)

    @cached_property
    def stiffness(self) -> float:
        self._require("stiffness about a circle", "circular")
        return self._particle.stiffness(self._start.radius, self.angular_momentum)

    @cached_property
    def _circles(self) -> dict[float, bool]:
        l = self.angular_momentum
        return {r: self._particle.holds_circle(r, l) for r in circles(self._particle, l)}

    def _only_circle(self, *, stable: bool) -> float:
        found = [r for r, holds in self._circles.items() if holds == stable]
        if len(found) != 1:
            sort = "stable" if stable else "unstable"
            raise SolverError(f"this angular momentum has {len(found) or 'no'} {sort} circular orbits.")
        return found[0]

    @property
    def stable_radius(self) -> float:
        return self._only_circle(stable=True)

    @property
    def unstable_radius(self) -> float:
        return self._only_circle(stable=False)

    @property
    def barrier_height(self) -> float:
        return self.effective_potential_at(self.unstable_radius)
