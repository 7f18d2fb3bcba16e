"""A particle of mass m in a central field: its equations of motion, and experiments beside a circular orbit.

Its state is x and y in m, vx and vy in m/s, the angle swept in rad, and ∫ dt/r, which only limits the steps.
Throughout, r > 0 is in m, energies are in J, and the angular momentum l is in kg m²/s.
"""

import math
from dataclasses import dataclass

from ...errors import SolverError
from ...step_error import FULL, simulating_to
from .cutoffs import ROUNDING, Cutoffs, EnergyBudget, cutoffs_about, radial_cutoffs
from .extrapolation import HalfCycle, at_zero_amplitude
from .forces import ForceLaw
from .history import CoordinateHistory
from .inputs import require_finite
from .stepping import State
from .trajectory import EnergyCheck, Trajectory

# Where each variable stands in a state.
X, Y, VX, VY, ANGLE = range(5)


def radius_of(state: State) -> float:
    """r = √(x² + y²), in m."""
    return math.hypot(state[X], state[Y])


def speed_of(state: State) -> float:
    """v = √(vx² + vy²), in m/s."""
    return math.hypot(state[VX], state[VY])


def radial_velocity_of(state: State) -> float:
    """dr/dt = (x vx + y vy) / r, in m/s, for r > 0."""
    return (state[X] * state[VX] + state[Y] * state[VY]) / radius_of(state)


def angle_of(state: State) -> float:
    """The angle swept anticlockwise about the centre, in rad, with whole turns counted."""
    return state[ANGLE]


def radial_history(trajectory: Trajectory, cutoffs: Cutoffs | None = None) -> CoordinateHistory:
    """The rises and falls of the radius along a particle's trajectory."""
    return CoordinateHistory(trajectory, radius_of, radial_velocity_of, cutoffs)


def radial_half_cycle(history: CoordinateHistory) -> HalfCycle:
    """The motion from one apsis to the next."""
    if history.exit_direction:
        raise SolverError("the radius does not oscillate.")
    return history.half_cycle(angle_of)


@dataclass(frozen=True)
class Particle:
    """A mass in kg under a central force law."""

    law: ForceLaw
    mass: float

    # Energy

    def kinetic(self, state: State) -> float:
        """T = m (vx² + vy²) / 2, in J."""
        return self.mass * (state[VX] ** 2 + state[VY] ** 2) / 2

    def potential(self, state: State) -> float:
        """V(r), in J."""
        return self.law.potential(radius_of(state))

    def energy_at(self, r: float, speed: float) -> float:
        """E = m v²/2 + V(r), in J. The escape speed, to within rounding, gives exactly E = V(∞)."""
        kinetic = self.mass * speed * speed / 2
        potential = require_finite(self.law.potential(r), "the potential")
        energy = kinetic + potential
        escape_energy = self.law.potential_at_infinity
        if abs(energy - escape_energy) < ROUNDING * kinetic:
            return escape_energy
        return energy

    def energy_budget(self, energy: float, l: float) -> EnergyBudget:
        """The budget of E = m (dr/dt)²/2 + l²/(2 m r²) + V(r)."""
        return EnergyBudget(self.law, energy, l * l / (2 * self.mass))

    def radial_speed(self, r: float, energy: float, l: float) -> float | None:
        """|dr/dt| = √(2 (E - V(r) - l²/(2 m r²)) / m), in m/s. None where this energy cannot reach r."""
        potential = require_finite(self.law.potential(r), "the potential")
        centrifugal = (l / r) ** 2 / (2 * self.mass)
        kinetic = energy - potential - centrifugal
        scale = abs(energy) + abs(potential) + centrifugal
        if kinetic < -10 * ROUNDING * scale:
            return None
        if kinetic > 2e-15 * scale:
            return math.sqrt(2 * kinetic / self.mass)
        return 0.0

    def tangential_speed(self, r: float, l: float) -> float:
        """r dθ/dt = l / (m r), in m/s."""
        return l / (self.mass * r)

    # Motion

    def trajectory_from(self, x: float, y: float, vx: float, vy: float, angle: float = 0.0) -> Trajectory:
        """Integrate m d²x/dt² = F(r) x/r and m d²y/dt² = F(r) y/r, with dθ/dt = (x vy - y vx) / r²."""
        force = self.law.force
        mass = self.mass

        def equations(state: State) -> list[float]:
            x, y, vx, vy, _, _ = state
            r = math.hypot(x, y)
            acceleration_over_r = force(r) / (mass * r)
            angular_velocity = (x * vy - y * vx) / (r * r)
            # Integrating 1/r keeps steps short beside r, so that none leaps a force of short range.
            return [vx, vy, acceleration_over_r * x, acceleration_over_r * y, angular_velocity, 1 / r]

        r = math.hypot(x, y)
        typical_speed = math.sqrt(vx * vx + vy * vy + abs(force(r)) * r / mass) or 1.0
        typical_state = (r, r, typical_speed, typical_speed, 1.0, 1 / typical_speed)
        scales = [1e-4 * size for size in typical_state]
        energy_check = EnergyCheck(self.kinetic, self.potential) if self.law.may_jump else None
        return Trajectory(equations, [x, y, vx, vy, angle, 0.0], scales, r / typical_speed, energy_check)

    def launch(
        self, r: float, radial_velocity: float, tangential_speed: float, energy: float
    ) -> CoordinateHistory:
        """The radius after a start on the x axis, with velocities in m/s. The energy only sets the cutoffs."""
        l = self.mass * r * tangential_speed
        cutoffs = radial_cutoffs(self.energy_budget(energy, l), r)
        return radial_history(self.trajectory_from(r, 0.0, radial_velocity, tangential_speed), cutoffs)

    def release(self, r: float, l: float) -> Trajectory:
        """The motion from a start on the x axis with dr/dt = 0 and this angular momentum."""
        if not 0 < r < math.inf:
            raise SolverError("the radius must be positive and finite.")
        with simulating_to(FULL):  # what is measured on it is a tiny departure from a circle
            return self.trajectory_from(r, 0.0, 0.0, self.tangential_speed(r, l))

    # Beside a circular orbit

    def radial_acceleration(self, r: float, l: float) -> float:
        """d²r/dt² in m/s², measured as the radial velocity gained in a very short time after release."""
        trajectory = self.release(r, l)
        typical_acceleration = abs(self.law.force(r)) / self.mass + self.tangential_speed(r, l) ** 2 / r
        if typical_acceleration == 0:
            return 0.0
        # The radial velocity starts from exactly zero, so a very short run loses no digits.
        duration = 1e-11 * math.sqrt(r / typical_acceleration)
        end = trajectory.advance(trajectory.start, duration)
        return radial_velocity_of(end.state) / duration

    def stiffness(self, r: float, l: float) -> float:
        """k = -m d(d²r/dt²)/dr at fixed l, in N/m. This is the effective potential's second derivative."""

        def central_difference(step: float) -> float:
            outside = self.radial_acceleration(r + step, l)
            inside = self.radial_acceleration(r - step, l)
            return (outside - inside) / (2 * step)

        fine = central_difference(5e-5 * r)
        coarse = central_difference(1e-4 * r)
        return -self.mass * (4 * fine - coarse) / 3  # Richardson's extrapolation cancels the error in step²

    def circle_is_stable(self, r: float, l: float) -> bool:
        """Whether the particle heads back to the circle of radius r from either side, at fixed l."""
        time_for_a_radian = self.mass * r * r / l if l else math.inf
        for relative_displacement in (1e-5, -1e-5):
            history = radial_history(self.release(r * (1 + relative_displacement), l))
            if not history.heads_back_to(r, time_for_a_radian):
                return False
        return True

    def half_cycle_about_circle(self, r: float, l: float) -> HalfCycle:
        """The time and angle between the apsides of an orbit that is all but the stable circle of radius r."""
        if not self.circle_is_stable(r, l):
            raise SolverError("the circular orbit is unstable, so the radius does not oscillate about it.")

        def half_cycle_after(displacement: float) -> HalfCycle:
            trajectory = self.release(r + displacement, l)
            cutoffs = cutoffs_about(r, displacement, multiple=5)
            return radial_half_cycle(radial_history(trajectory, cutoffs))

        return at_zero_amplitude(half_cycle_after, 8e-3 * r)
