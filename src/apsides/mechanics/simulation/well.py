"""Measurements on motion in one dimension. The state is the position, the velocity and a pacing variable."""

import math
from collections.abc import Callable
from functools import cached_property
from operator import itemgetter

import numpy as np
from scipy.optimize import brentq

from ...errors import SolverError
from ...expressions.tree import Node
from .course import Course
from .duals import function_of
from .forces import Fields, finite, law_of, number, positive
from .horizons import ROUNDING, SPREAD, Horizon, horizon, spare_energy
from .limits import at_zero_amplitude
from .scales import force_length, gentle_displacement, potential_length
from .trajectory import Gauge, Point, State, Trajectory

_position: Gauge = itemgetter(0)
_velocity: Gauge = itemgetter(1)


class SimulatedWell:
    def __init__(self, fields: Fields, coordinate: str) -> None:
        self._fields, self._coordinate = fields, coordinate
        self._law = law_of(fields, coordinate, origin_first=True)
        self._mass, self._x = positive(fields, "mass"), number(fields, "position")

    def _kinetic(self, state: State) -> float:
        return self._mass * state[1] ** 2 / 2

    def _potential(self, state: State) -> float:
        return self._law.potential(state[0])

    @cached_property
    def _v(self) -> float:
        if "energy" not in self._fields:
            return number(self._fields, "velocity", 0.0)
        potential = finite(self._law.potential(self._x), "the potential")
        left = self.energy - potential
        if left < -10 * ROUNDING * abs(potential):
            raise SolverError("the motion is forbidden: the energy is below the potential at this position.")
        return math.sqrt(2 * left / self._mass) if left > 2e-15 * abs(potential) else 0.0

    @cached_property
    def energy(self) -> float:
        if "energy" in self._fields:
            return number(self._fields, "energy")
        state = self._x, self._v
        energy = finite(self._kinetic(state) + self._potential(state), "the potential")
        return 0.0 if abs(energy) < ROUNDING * self._kinetic(state) else energy

    def _fly(self, x: float, v: float, length: float, width: float) -> Trajectory:
        """`length` is the scale of the motion, and `width` that of the potential about the origin."""
        force, mass = self._law.force, self._mass

        def rates(state: State) -> list[float]:
            # The third variable shortens steps towards the origin, so that none leaps a narrow hill there.
            return [state[1], force(state[0]) / mass, 1 / math.hypot(state[0], width)]

        pace = math.sqrt(v * v + abs(force(x)) * length / mass) or 1.0
        # The rounding of a large position shakes the force, and so sets a floor to errors in the velocity.
        units = [length / 10, pace * max(0.1, 0.01 * abs(x) / length), 1 / pace]
        energies = (
            (lambda state: (self._kinetic(state), self._potential(state))) if self._law.may_jump else None
        )
        return Trajectory(rates, [x, v, 0.0], units, length / pace, energies)

    def _launch(self, v: float, energy: float) -> Course:
        law, x = self._law, self._x
        kinetic = self._mass * v * v / 2
        length = force_length(law.force, x, kinetic)
        typical = kinetic + abs(finite(law.force(x), "the force")) * length
        length = min(length, 10 * potential_length(law, x, typical))
        width = potential_length(law, 0.0, typical) if abs(x) > length else length

        def horizons(way: int) -> Horizon:
            around_origin = min(width, length) * SPREAD[32:160]
            places = np.concatenate([x + way * length * SPREAD, around_origin, -around_origin])
            ahead = way * np.unique(way * places[way * (places - x) >= length * SPREAD[0] / 2])
            return horizon(spare_energy(law, energy), x, ahead, x + way * (4 * length + 2 * abs(x)))

        return Course(
            self._fly(x, v, length, width if width < math.inf else length), _position, _velocity, horizons
        )

    @cached_property
    def _future(self) -> Course:
        return self._launch(self._v, self.energy)

    @cached_property
    def _past(self) -> Course:
        return self._launch(-self._v, self.energy) if self._v else self._future

    # Equilibrium

    @cached_property
    def _balanced(self) -> bool:
        """Whether the force vanishes at the start, as sin(pi) does but for rounding."""
        force, x = self._law.force, self._x
        beside = min(abs(force(x * (1 + 1e-5))), abs(force(x * (1 - 1e-5))))
        return abs(finite(force(x), "the force")) <= 1e-6 * beside

    @property
    def _resting(self) -> bool:
        return self._v == 0 and self._balanced

    @cached_property
    def equilibrium(self) -> float:
        if self._balanced:
            return self._x
        force = self._law.force
        way = math.copysign(1, force(self._x))
        path = self._launch(0.0, self._law.potential(self._x)).path
        try:
            a, b = next((a.state[0], b.state[0]) for a, b in path.steps() if way * force(b.state[0]) < 0)
        except SolverError as error:
            raise SolverError(f"no equilibrium was found downhill: {error}") from None
        if a * b <= 0 and force(0.0) == 0:
            return 0.0
        return float(brentq(force, a, b, xtol=1e-16 * abs(b - a), maxiter=300, disp=False))

    @cached_property
    def _nudge(self) -> float:
        return min(gentle_displacement(self._law.force, self.equilibrium, way) for way in (1, -1))

    def _nudged(self, shift: float) -> Course:
        centre, size = self.equilibrium, abs(shift)
        path = self._fly(centre + shift, 0.0, size, 100 * size)
        return Course(path, _position, _velocity, lambda way: Horizon(centre + 100 * way * size, "open"))

    @cached_property
    def stable(self) -> bool:
        centre = self.equilibrium
        return all(
            self._law.force(centre + shift) != 0 and self._nudged(shift).returns(centre, math.inf)
            for shift in (self._nudge, -self._nudge)
        )

    @cached_property
    def small_frequency(self) -> float:
        if not self.stable:
            raise SolverError("the equilibrium is not stable, so there are no small oscillations about it.")
        return math.pi / at_zero_amplitude(lambda shift: _half_cycle(self._nudged(shift)), self._nudge)[0]

    # The motion

    @property
    def bound(self) -> bool:
        return self._resting or not self._future.exit

    def _turn(self, way: int) -> float:
        if self._resting:
            return self._x
        turn = self._future.turns.get(way) or self._past.turns.get(way)
        if turn is None:
            raise SolverError(f"the motion has no turning point on the {'right' if way > 0 else 'left'}.")
        return turn.state[0]

    @property
    def x_min(self) -> float:
        return self._turn(-1)

    @property
    def x_max(self) -> float:
        return self._turn(1)

    @property
    def period(self) -> float:
        return math.tau / self.small_frequency if self._resting else 2 * _half_cycle(self._future)[1]

    @property
    def frequency(self) -> float:
        return math.tau / self.period

    def _mean(self, tolerance: Gauge) -> float:
        if self._resting:
            return finite(tolerance((self._x, 0.0)), "the quantity to be averaged")
        return self._future.path.average(tolerance, self.period if self._v else self.period / 2)

    @cached_property
    def mean_kinetic(self) -> float:
        return self._mean(self._kinetic)

    @cached_property
    def mean_potential(self) -> float:
        return self._mean(self._potential)

    def mean(self, tree: Node) -> float:
        function = function_of(tree, self._coordinate)
        return self._mean(lambda state: function(state[0]))

    def _on_arrival(self, x: float, read: Callable[[Point], float], *, past_too: bool) -> float:
        if self._resting:
            point = Point(0.0, (x, 0.0), 0.0) if math.isclose(x, self._x) else None
        elif not math.isfinite(self._law.force(finite(x, "the position"))):
            return self._future.towards(x, read, f"the motion on reaching {x:.6g}")
        else:
            point = self._future.arrival(x) or (self._past.arrival(x) if past_too else None)
        if point is None:
            raise SolverError(f"the body never reaches {self._coordinate} = {x:.6g}.")
        return read(point)

    def speed_at(self, x: float) -> float:
        return self._on_arrival(x, lambda point: abs(point.state[1]), past_too=True)

    def time_to(self, x: float) -> float:
        return self._on_arrival(x, lambda point: point.time, past_too=False)


def _half_cycle(course: Course) -> tuple[float, float]:
    """The amplitude, and the time from one turning point to the other."""
    if course.exit:
        raise SolverError("the motion is unbound, so it has no period.")
    low, high = course.turns[-1], course.turns[1]
    return (high.state[0] - low.state[0]) / 2, abs(high.time - low.time)
