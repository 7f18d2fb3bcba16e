"""Newton's equations for a few bodies in a plane.

The state is x and y in m, and vx and vy in m/s, of each body in turn.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from ...errors import SolverError
from ...expressions.tree import Node, Number, substitute
from .forces import LawFromPotential
from .particle import VX, VY, X, Y
from .stepping import State
from .trajectory import EnergyCheck, Trajectory

# The variables of the body with index i begin at PER_BODY * i in a state.
PER_BODY = 4


def body_state(state: State, index: int) -> State:
    """x, y, vx and vy of one body, with the index counted from 0."""
    return state[PER_BODY * index : PER_BODY * (index + 1)]


def relative_state(state: State) -> State:
    """x, y, vx and vy of the second body, seen from the first."""
    x1, y1, vx1, vy1, x2, y2, vx2, vy2 = state[: 2 * PER_BODY]
    return x2 - x1, y2 - y1, vx2 - vx1, vy2 - vy1


def relative_angle_of(state: State) -> float:
    """The angle in rad swept by the line between the first two bodies, on a `trajectory_with_angle`."""
    return state[-2]


@dataclass(frozen=True)
class NBodySystem:
    """Bodies that act on each other in pairs, in a uniform field and with linear drag."""

    masses: tuple[float, ...]  # in kg
    pair_potential: Node | None  # V in J, as a formula in r, m_i and m_j
    field: tuple[float, float]  # the acceleration g, in m/s²
    drag: float  # γ in 1/s, for an acceleration -γ v

    def index_of(self, body: float) -> int:
        """The index, from 0, of a body that a spec numbers from 1."""
        count = len(self.masses)
        if body not in range(1, count + 1):
            raise SolverError(f"there is no body {body:g}: they are numbered from 1 to {count}.")
        return int(body) - 1

    @cached_property
    def pair_laws(self) -> dict[tuple[int, int], LawFromPotential]:
        """The force law between the bodies of each pair of indices i < j."""
        if self.pair_potential is None:
            return {}
        laws = {}
        for i, j in combinations(range(len(self.masses)), 2):
            masses = {"m_i": Number(self.masses[i]), "m_j": Number(self.masses[j])}
            laws[i, j] = LawFromPotential(substitute(self.pair_potential, masses), "r")
        return laws

    def equations(self, state: State) -> list[float]:
        """dr_i/dt = v_i and dv_i/dt = g - γ v_i + Σ_j F(r_ij) (r_i - r_j) / (m_i r_ij), with r_ij = |r_i - r_j|."""
        gx, gy = self.field
        drag = self.drag
        masses = self.masses
        rates: list[float] = []
        for offset in range(0, PER_BODY * len(masses), PER_BODY):
            vx = state[offset + VX]
            vy = state[offset + VY]
            rates += vx, vy, gx - drag * vx, gy - drag * vy
        for (i, j), law in self.pair_laws.items():
            first = PER_BODY * i
            second = PER_BODY * j
            dx = state[first + X] - state[second + X]
            dy = state[first + Y] - state[second + Y]
            r = math.hypot(dx, dy)
            force_over_r = law.force(r) / (r or 1.0)  # at r = 0, dx and dy are zero too
            force_x = force_over_r * dx
            force_y = force_over_r * dy
            rates[first + VX] += force_x / masses[i]
            rates[first + VY] += force_y / masses[i]
            rates[second + VX] -= force_x / masses[j]
            rates[second + VY] -= force_y / masses[j]
        return rates

    def kinetic(self, state: State) -> float:
        """T = Σ m (vx² + vy²) / 2, in J."""
        terms = []
        for i, mass in enumerate(self.masses):
            _, _, vx, vy = body_state(state, i)
            terms.append(mass * (vx**2 + vy**2))
        return sum(terms) / 2

    def potential(self, state: State) -> float:
        """V = Σ V(r_ij) over the pairs, less Σ m g·r over the bodies, in J."""
        between_bodies = []
        for (i, j), law in self.pair_laws.items():
            dx = state[PER_BODY * i + X] - state[PER_BODY * j + X]
            dy = state[PER_BODY * i + Y] - state[PER_BODY * j + Y]
            between_bodies.append(law.potential(math.hypot(dx, dy)))
        gx, gy = self.field
        work_by_field = []
        for i, mass in enumerate(self.masses):
            x, y, _, _ = body_state(state, i)
            work_by_field.append(mass * (gx * x + gy * y))
        return sum(between_bodies) - sum(work_by_field)

    def angular_momentum(self, state: State) -> float:
        """L = Σ m (x vy - y vx) about the origin, in kg m²/s. Anticlockwise is positive."""
        terms = []
        for i, mass in enumerate(self.masses):
            x, y, vx, vy = body_state(state, i)
            terms.append(mass * (x * vy - y * vx))
        return sum(terms)

    def trajectory_from(self, start: State) -> Trajectory:
        """The motion of all the bodies."""
        length, speed = self.typical_length_and_speed(start)
        return Trajectory(
            self.equations, start, self._scales(length, speed), length / speed, self._energy_check()
        )

    def trajectory_with_angle(self, start: State) -> Trajectory:
        """The same motion, with two more variables at the end of the state, for the first two bodies.

        One is the angle swept, from dθ/dt = (x vy - y vx) / r². The other is ∫ dt/r, which limits the steps.
        """

        def equations(state: State) -> list[float]:
            x, y, vx, vy = relative_state(state)
            r = math.hypot(x, y) or math.nan
            return [*self.equations(state), (x * vy - y * vx) / (r * r), 1 / r]

        length, speed = self.typical_length_and_speed(start)
        scales = [*self._scales(length, speed), 1.0, 1 / speed]
        return Trajectory(equations, [*start, 0.0, 0.0], scales, length / speed, self._energy_check())

    def typical_length_and_speed(self, state: State) -> tuple[float, float]:
        """A length L in m, and the speed √(v² + a L) in m/s, from the largest position, v and a in the state."""
        length = _largest_component(state, X, Y)
        speed = _largest_component(state, VX, VY)
        acceleration = _largest_component(self.equations(state), VX, VY)
        if not length:  # every body is at the origin
            length = speed * speed / acceleration if speed and acceleration else 1.0
        return length, math.sqrt(speed * speed + acceleration * length) or 1.0

    def _scales(self, length: float, speed: float) -> list[float]:
        """For each variable, the size down to which its error is relative."""
        return [length / 100, length / 100, speed / 100, speed / 100] * len(self.masses)

    def _energy_check(self) -> EnergyCheck | None:
        """A check for jumps in the potential, if it may have any and there is no drag to change the energy."""
        if not self.drag and any(law.may_jump for law in self.pair_laws.values()):
            return EnergyCheck(self.kinetic, self.potential)
        return None


def _largest_component(values: State, along_x: int, along_y: int) -> float:
    """The greatest size that either of two variables has, over all the bodies."""
    components = [*values[along_x::PER_BODY], *values[along_y::PER_BODY]]
    return max(map(abs, components))
