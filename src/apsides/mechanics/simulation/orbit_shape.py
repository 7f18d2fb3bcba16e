"""An orbit in a central field as a whole: its kind, its constants, its apsides, periods and scattering."""

import math
from functools import cached_property
from typing import NamedTuple

from ...errors import SolverError
from .escape import final_speed, final_turn
from .extrapolation import HalfCycle
from .forces import read_force_law
from .history import FALLING, RISING, CoordinateHistory
from .initial_conditions import InitialConditions, read_initial_conditions
from .inputs import Fields, read_number, read_positive
from .particle import Particle, angle_of, radial_half_cycle, radius_of
from .trajectory import Point

# Below this eccentricity the apsides are too faint to time, and the small-oscillation limit is better.
_NEARLY_CIRCULAR = 1e-5
# A circle is followed over this angle in rad and then repeated, before an unstable one has time to leave.
_CIRCLE_ARC = 0.25


class TimeAndAngle(NamedTuple):
    """A stretch of an orbit."""

    time: float  # in s
    angle: float  # in rad


class OrbitShape:
    """The quantities of `SimulatedOrbit` that do not depend on where the clock starts."""

    def __init__(self, fields: Fields, coordinate: str) -> None:
        self._fields = fields
        self._coordinate = coordinate
        self._particle = Particle(read_force_law(fields, coordinate), read_positive(fields, "mass"))

    # The start, and the motion after and before it

    @cached_property
    def _start_if_allowed(self) -> InitialConditions | None:
        return read_initial_conditions(self._particle, self._fields)

    @cached_property
    def _start(self) -> InitialConditions:
        """The initial conditions, or an error if there is no orbit."""
        start = self._start_if_allowed
        if start is None:
            raise SolverError("the motion is forbidden: the energy is below the effective potential.")
        if start.circular and not start.tangential_speed:
            raise SolverError("the particle stays at rest, so it has no orbit.")
        return start

    @cached_property
    def _future(self) -> CoordinateHistory:
        """The motion after the start."""
        start = self._start
        history = self._particle.launch(
            start.radius, start.radial_velocity, start.tangential_speed, start.energy
        )
        if start.expected_periapsis and _misses_periapsis(history, start.expected_periapsis):
            raise SolverError(
                "no orbit has these apsides: one that leaves the outer does not turn at the inner."
            )
        return history

    @cached_property
    def _past(self) -> CoordinateHistory:
        """The motion before the start, run backwards and mirrored in the x axis, so that it is anticlockwise."""
        start = self._start
        if start.radial_velocity == 0:
            return self._future
        return self._particle.launch(
            start.radius, -start.radial_velocity, start.tangential_speed, start.energy
        )

    def _launch_from_apoapsis(self) -> CoordinateHistory:
        """The motion from r_max, at the speed l / (m r_max)."""
        speed = self._particle.tangential_speed(l=self.angular_momentum, r=self.r_max)
        return self._particle.launch(self.r_max, 0.0, speed, self.energy)

    @cached_property
    def _from_periapsis(self) -> CoordinateHistory:
        """The motion from r_min, at the speed l / (m r_min) = √(2 (E - V) / m)."""
        particle = self._particle
        r = self.r_min
        if r == self._start.radius:
            return self._future
        speed = particle.tangential_speed(r, self.angular_momentum)
        potential = particle.law.potential(r)
        kinetic = self.energy - potential
        if kinetic > abs(potential) / 2:  # deep in a well, it is the energy that must be kept
            speed = math.sqrt(2 * kinetic / particle.mass)
        return particle.launch(r, 0.0, speed, self.energy)

    def _point_at_angle(self, history: CoordinateHistory, theta: float) -> Point:
        """Where the angle swept reaches θ >= 0, in rad."""
        for before, after in history.trajectory.steps():
            if angle_of(after.state) >= theta:
                return history.trajectory.crossing(before, after, angle_of, theta)
            if not 1e-30 < radius_of(after.state) / self._start.radius < 1e12:  # it has fallen in, or left
                break
        raise SolverError(f"the orbit never turns through {theta:.6g} rad.")

    # The kind of motion, and its constants

    @cached_property
    def motion(self) -> str:
        """One of "forbidden", "circular", "bound", "unbound" and "plunging"."""
        if self._start_if_allowed is None:
            return "forbidden"
        if self._start.circular:
            return "circular"
        if self._future.exit_direction == RISING:
            return "unbound"
        if self._future.exit_direction == FALLING:
            return "plunging"
        return "bound"

    @property
    def bound(self) -> bool:
        """Whether the radius stays between two apsides, or on a circle."""
        return self.motion in ("circular", "bound")

    @property
    def captured(self) -> bool:
        """Whether the particle falls into the centre."""
        return self.motion == "plunging"

    def _require_motion(self, *motions: str, quantity: str) -> None:
        """Refuse a quantity that only these kinds of motion have."""
        if self.motion not in motions:
            raise SolverError(f"the motion is {self.motion}, so it has no {quantity}.")

    @property
    def energy(self) -> float:
        """E = m v²/2 + V(r), in J."""
        if "energy" in self._fields:
            return read_number(self._fields, "energy")
        return self._start.energy

    @cached_property
    def angular_momentum(self) -> float:
        """l = m r² dθ/dt, in kg m²/s. It is never negative."""
        if "angular_momentum" in self._fields:
            return abs(read_number(self._fields, "angular_momentum"))
        return self._particle.mass * self._start.radius * self._start.tangential_speed

    @property
    def areal_velocity(self) -> float:
        """dA/dt = l / (2 m), in m²/s."""
        return self.angular_momentum / (2 * self._particle.mass)

    # Apsides

    def _apsis(self, direction: int) -> float:
        """The radius at which motion in this direction turns back, after the start or else before it."""
        if self._start.circular:
            return self._start.radius
        turn = self._future.turning_points.get(direction) or self._past.turning_points.get(direction)
        if turn is None:
            end = "infinity" if direction == RISING else "the centre"
            raise SolverError(f"the orbit reaches {end}: it has no such apsis.")
        return radius_of(turn.state)

    @cached_property
    def r_min(self) -> float:
        """The periapsis, in m, of an orbit that does not reach the centre."""
        return self._apsis(FALLING)

    @cached_property
    def r_max(self) -> float:
        """The apoapsis, in m, of an orbit that does not reach infinity."""
        apoapsis = self._apsis(RISING)
        if not (self.bound and apoapsis > 100 * self.r_min and self._start.radius < apoapsis):
            return apoapsis
        # The small energy of a long orbit is blurred by a close passage, so climb again from halfway up.
        halfway = apoapsis / 2
        radial_speed = self._particle.radial_speed(halfway, self.energy, self.angular_momentum)
        if not radial_speed:
            return apoapsis
        tangential_speed = self._particle.tangential_speed(halfway, self.angular_momentum)
        climb = self._particle.launch(halfway, radial_speed, tangential_speed, self.energy)
        return radius_of(climb.turning_points[RISING].state)

    @property
    def semi_major_axis(self) -> float:
        """a = (r_max + r_min) / 2, in m, for an orbit with both apsides."""
        return (self.r_max + self.r_min) / 2

    @property
    def eccentricity(self) -> float:
        """e = (r_max - r_min) / (r_max + r_min), from 0 to 1, for an orbit with both apsides."""
        return (self.r_max - self.r_min) / (self.r_max + self.r_min)

    # Periods, which only a bound orbit has

    @cached_property
    def _between_apsides(self) -> CoordinateHistory:
        """The motion from one apsis to the other: inwards, unless the orbit is round enough not to mind."""
        starts_at_apsis = self._start.radial_velocity == 0
        if starts_at_apsis and (self._start.radius == self.r_max or self.eccentricity < 0.9):
            return self._future
        return self._launch_from_apoapsis()

    @cached_property
    def _half_cycle(self) -> HalfCycle:
        """The time and angle from one apsis to the next. For a circle, those of small oscillations."""
        self._require_motion("circular", "bound", quantity="radial period or apsidal angle")
        if self.eccentricity < _NEARLY_CIRCULAR:
            return self._particle.half_cycle_about_circle(self.semi_major_axis, self.angular_momentum)
        return radial_half_cycle(self._between_apsides)

    @property
    def radial_period(self) -> float:
        """T_r, the time from one periapsis to the next, in s."""
        return 2 * self._half_cycle.time

    @property
    def radial_frequency(self) -> float:
        """ω_r = 2π / T_r, in rad/s."""
        return math.tau / self.radial_period

    @property
    def apsidal_angle(self) -> float:
        """ψ, the angle swept from periapsis to apoapsis, in rad."""
        return self._half_cycle.angle

    @property
    def precession(self) -> float:
        """2ψ - 2π, the advance of the periapsis in each radial period, in rad."""
        return 2 * self.apsidal_angle - math.tau

    @property
    def closed(self) -> bool:
        """Whether ψ/π is within 1e-6 of a fraction whose denominator is at most 12."""
        ratio = self.apsidal_angle / math.pi
        nearest_fractions = (round(ratio * denominator) / denominator for denominator in range(1, 13))
        return any(abs(ratio - fraction) <= 1e-6 for fraction in nearest_fractions)

    @cached_property
    def _cycle(self) -> TimeAndAngle:
        """A time and an angle after which the motion repeats, turned through that angle."""
        self._require_motion("circular", "bound", quantity="period")
        if self._start.circular:
            end_of_arc = self._point_at_angle(self._future, _CIRCLE_ARC)
            return TimeAndAngle(end_of_arc.time, _CIRCLE_ARC)
        return TimeAndAngle(self.radial_period, 2 * self.apsidal_angle)

    @property
    def orbital_period(self) -> float:
        """2π / ω_θ, the mean time of one revolution, in s. Needs l > 0."""
        if self.angular_momentum == 0:
            raise SolverError("the motion is radial, so it has no orbital period.")
        return math.tau / self.orbital_frequency

    @property
    def orbital_frequency(self) -> float:
        """ω_θ = <dθ/dt>, the mean angular velocity, in rad/s."""
        return self._cycle.angle / self._cycle.time

    # Scattering

    @cached_property
    def deflection(self) -> float:
        """Θ, the angle in rad through which an unbound particle's velocity turns. Repulsion makes it positive.

        The orbit is symmetric about its periapsis, so this is twice the turn from there to infinity.
        """
        self._require_motion("unbound", quantity="deflection")
        return 2 * final_turn(self._particle, self._from_periapsis.trajectory, self.energy)

    @cached_property
    def speed_at_infinity(self) -> float:
        """The limit of the speed as r -> ∞, in m/s, for a particle that goes there or came from there."""
        self._require_motion("unbound", "plunging", quantity="speed at infinity")
        history = self._future if self.motion == "unbound" else self._past
        if history.exit_direction != RISING:
            raise SolverError("the orbit never reaches infinity.")
        return final_speed(self._particle, history.trajectory, self.energy)


def _misses_periapsis(history: CoordinateHistory, expected: float) -> bool:
    """Whether the motion fails to turn at the expected radius, to within 1e-6 of it."""
    if history.exit_direction:
        return True
    periapsis = radius_of(history.turning_points[FALLING].state)
    return abs(periapsis / expected - 1) > 1e-6
