"""The direction and speed with which a particle leaves for infinity. The energy E is in J."""

import math
from collections.abc import Iterator

from ...errors import SolverError
from .extrapolation import aitken_limit
from .particle import VX, VY, Particle, X, Y, angle_of, radial_velocity_of, radius_of, speed_of
from .stepping import State
from .trajectory import Trajectory


def final_speed(particle: Particle, trajectory: Trajectory, energy: float) -> float:
    """The limit of the speed as r -> ∞, in m/s. Needs a finite V(∞), and E >= V(∞)."""
    escape_energy = particle.law.potential_at_infinity
    if not math.isfinite(escape_energy):
        raise SolverError("the speed has no limit at infinity, since the potential has none.")
    if energy == escape_energy:
        return 0.0
    squared_speeds = (speed_of(state) ** 2 for state in _distant_states(particle, trajectory, energy))
    return math.sqrt(aitken_limit(squared_speeds, "the speed at infinity"))


def final_turn(particle: Particle, trajectory: Trajectory, energy: float) -> float:
    """How far the velocity turns clockwise as r -> ∞, in rad, from a start at periapsis on the x axis."""
    turns = map(_turn_from_y_axis, _distant_states(particle, trajectory, energy))
    return aitken_limit(turns, "the direction at infinity")


def _turn_from_y_axis(state: State) -> float:
    """atan2(vx, vy) + 2π n, in rad, with the n that brings it nearest to π/2 - θ."""
    # The velocity's direction keeps the digits of a slight turn; the angle swept counts whole ones.
    within_a_turn = math.atan2(state[VX], state[VY])
    whole_turns = round((math.pi / 2 - angle_of(state) - within_a_turn) / math.tau)
    return within_a_turn + math.tau * whole_turns


def _distant_states(particle: Particle, trajectory: Trajectory, energy: float) -> Iterator[State]:
    """States at radii that grow by factors of four, once the motion has taken its final form.

    That is when |V - V(∞)| is at most a tenth of E - V(∞), or at once if E = V(∞).
    """
    escape_energy = particle.law.potential_at_infinity
    final_kinetic = energy - escape_energy
    r = radius_of(trajectory.start.state)
    for _ in range(100):
        r *= 4
        state = _state_on_reaching(trajectory, r)
        depth = abs(particle.potential(state) - escape_energy)
        still_in_the_field = depth > final_kinetic / 10
        if energy == escape_energy or not still_in_the_field:
            yield state
        if depth > final_kinetic and radial_velocity_of(state) > 0:
            # Near the escape energy, an error that was negligible deep in the well would come to dominate.
            trajectory = _restart_with_energy(particle, state, energy)


def _state_on_reaching(trajectory: Trajectory, r: float) -> State:
    """The state when the radius first grows to r."""
    before, after = trajectory.first_step_to(lambda point: radius_of(point.state) >= r)
    return trajectory.crossing(before, after, radius_of, r).state


def _restart_with_energy(particle: Particle, state: State, energy: float) -> Trajectory:
    """Go on from this state, with its velocity multiplied by √((E - V)/T) so that its energy is E."""
    kinetic = max(energy - particle.potential(state), 0.0)
    factor = math.sqrt(kinetic / particle.kinetic(state))
    return particle.trajectory_from(
        state[X], state[Y], factor * state[VX], factor * state[VY], angle_of(state)
    )
