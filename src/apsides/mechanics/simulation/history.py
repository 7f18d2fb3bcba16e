"""One coordinate along a trajectory: where it turns back, and when it first takes a value."""

from collections.abc import Callable, Iterator
from functools import cache, cached_property
from typing import NamedTuple

from ...errors import SolverError
from .cutoffs import Cutoffs
from .extrapolation import HalfCycle, aitken_limit
from .stepping import Observable
from .trajectory import Point, Trajectory

# The directions in which a coordinate can move. A minimum ends a fall, and a maximum ends a rise.
RISING = 1
FALLING = -1

# A position this near to a turning point, relatively, is taken to be that point.
TURNING_POINT_TOLERANCE = 1e-7


class MonotonicStep(NamedTuple):
    """A step of the integrator, or a part of one, over which the coordinate moves in one direction."""

    before: Point
    after: Point
    direction: int  # RISING or FALLING; 0 if the coordinate has yet to move
    ends_in_turn: bool


class _Extent(NamedTuple):
    """See `turning_points` and `exit_direction`."""

    turning_points: dict[int, Point]
    exit_direction: int


class CoordinateHistory:
    """The rises and falls of a coordinate, such as the radius, along a trajectory.

    Without cutoffs the motion need not repeat, and is followed for as long as the trajectory lasts.
    """

    def __init__(
        self,
        trajectory: Trajectory,
        coordinate: Observable,
        velocity: Observable,
        cutoffs: Cutoffs | None = None,
    ) -> None:
        self.trajectory = trajectory
        self._coordinate = coordinate
        self._velocity = velocity
        self._cutoffs = cache(cutoffs) if cutoffs else None
        self._turn_in_step: dict[int, Point] = {}

    def monotonic_steps(self) -> Iterator[MonotonicStep]:
        """The trajectory's steps, each cut in two if it holds a turning point."""
        direction = 0
        for index, (before, after) in enumerate(self.trajectory.steps()):
            velocity = self._velocity(after.state)
            if direction == 0:
                direction = _direction_of(self._velocity(before.state)) or _direction_of(velocity)
            if direction * velocity < 0:
                if index not in self._turn_in_step:
                    self._turn_in_step[index] = self.trajectory.crossing(before, after, self._velocity)
                turn = self._turn_in_step[index]
                yield MonotonicStep(before, turn, direction, True)
                direction = -direction
                yield MonotonicStep(turn, after._replace(step=after.step - turn.step), direction, False)
            else:
                yield MonotonicStep(before, after, direction, False)

    # Turning points

    @property
    def turning_points(self) -> dict[int, Point]:
        """The first minimum (under FALLING) and maximum (under RISING) from the start on, where they exist."""
        return self._extent.turning_points

    @property
    def exit_direction(self) -> int:
        """The direction in which the coordinate leaves for good, or 0 if it goes to and fro."""
        return self._extent.exit_direction

    def time_of_leaving(self) -> float:
        """The time in s by which it is clear that the coordinate leaves for good. It must do so."""
        return next(step.after.time for step in self.monotonic_steps() if self._has_left(step))

    @cached_property
    def _extent(self) -> _Extent:
        """Follow the motion until it has turned at both ends, or has left."""
        turning_points: dict[int, Point] = {}
        for step in self.monotonic_steps():
            if self._is_release_from_rest(step):
                turning_points[-step.direction] = step.before
            if self._has_left(step):
                return _Extent(turning_points, step.direction)
            if step.ends_in_turn:
                turning_points[step.direction] = step.after
            if len(turning_points) == 2:
                break
        return _Extent(turning_points, 0)

    def _is_release_from_rest(self, step: MonotonicStep) -> bool:
        """Whether this is the first step, and the start is itself a turning point."""
        return step.before is self.trajectory.start and self._velocity(step.before.state) == 0

    def _has_left(self, step: MonotonicStep) -> bool:
        """Whether the step ends beyond the cutoff, so that the coordinate will never turn back."""
        if self._cutoffs is None or step.direction == 0:
            return False
        cutoff = self._cutoffs(step.direction)
        if step.direction * (self._coordinate(step.after.state) - cutoff.position) <= 0:
            return False
        if cutoff.kind == "barrier top":
            raise SolverError("the energy is that of the top of a barrier, which is approached for ever.")
        if cutoff.kind == "wall":
            raise SolverError("the potential has a wall too abrupt for the simulation to follow.")
        return True

    def half_cycle(self, angle: Observable | None = None) -> HalfCycle:
        """The motion between the minimum and the maximum. The coordinate must go to and fro."""
        low = self.turning_points[FALLING]
        high = self.turning_points[RISING]
        amplitude = (self._coordinate(high.state) - self._coordinate(low.state)) / 2
        time = abs(high.time - low.time)
        if angle is None:
            return HalfCycle(amplitude, time, 0.0)
        return HalfCycle(amplitude, time, abs(angle(high.state) - angle(low.state)))

    # Reaching a value

    def first_arrival(self, target: float) -> Point | None:
        """Where the coordinate first equals the target, or None if it never does.

        A target within rounding of a turning point, on either side of it, gives that turning point.
        """
        start = self.trajectory.start
        initial = self._coordinate(start.state)
        if abs(target - initial) <= 1e-14 * abs(initial):
            return start
        turns = 0
        crossing = None
        for step in self.monotonic_steps():
            position = self._coordinate(step.after.state)
            miss = abs(position - target)
            travelled = abs(position - initial)
            tolerance = _arrival_tolerance(target, travelled)
            if step.ends_in_turn and miss <= min(tolerance, 1e-3 * travelled):
                return step.after

            crossing = crossing or self._crossing_in(step, position, target)
            if crossing is not None:
                if step.ends_in_turn or miss > tolerance:
                    return crossing
                continue  # a turning point may yet come within the tolerance

            if self._is_release_from_rest(step) and abs(target - initial) <= tolerance:
                return start
            if step.ends_in_turn:
                turns += 1
            if self._is_out_of_reach(target, step, position, turns):
                break
        return None

    def _crossing_in(self, step: MonotonicStep, end: float, target: float) -> Point | None:
        """Where a step that takes the coordinate to `end` passes the target, if it does."""
        beginning = self._coordinate(step.before.state)
        if min(beginning, end) <= target <= max(beginning, end):
            return self.trajectory.crossing(step.before, step.after, self._coordinate, target)
        return None

    def _is_out_of_reach(self, target: float, step: MonotonicStep, end: float, turns: int) -> bool:
        """Whether the coordinate has left with the target behind it, or has covered its whole range."""
        target_is_behind = step.direction * (end - target) > 0
        if self._has_left(step) and target_is_behind:
            return True
        return turns == 2 and self._cutoffs is not None

    def limit_on_reaching(self, singularity: float, measure: Callable[[Point], float], what: str) -> float:
        """The limit of a measurement on the way into a position that no step can land on."""
        points = self._halving_the_distance_to(singularity)
        return aitken_limit(map(measure, points), what)

    def _halving_the_distance_to(self, singularity: float) -> Iterator[Point]:
        """The points at 1/2, 1/4, 1/8... of the starting distance from the singularity."""
        initial_offset = self._coordinate(self.trajectory.start.state) - singularity
        offset = initial_offset / 2
        for step in self.monotonic_steps():
            while (self._coordinate(step.after.state) - singularity) / offset <= 1:
                yield self.trajectory.crossing(
                    step.before, step.after, self._coordinate, singularity + offset
                )
                offset /= 2
            approaching = step.direction * initial_offset < 0
            receding = step.direction * initial_offset > 0
            if (approaching and step.ends_in_turn) or (receding and self._has_left(step)):
                raise SolverError(f"the motion never reaches {singularity:.6g}.")

    def heads_back_to(self, equilibrium: float, time_limit: float) -> bool:
        """Whether a body let go beside an equilibrium moves towards it.

        It is watched until its displacement has changed by 1%, or until the time limit in s.
        """
        initial = self._coordinate(self.trajectory.start.state)
        for _, point in self.trajectory.steps():
            growth = (self._coordinate(point.state) - initial) / (initial - equilibrium)
            if abs(growth) > 0.01 or point.time > time_limit:
                break
        return growth < -1e-7


def _arrival_tolerance(target: float, travelled: float) -> float:
    """How near to the target a turning point must be to count as reaching it, in m."""
    if target == 0:  # it has no size of its own to be near to
        return 1e-12 * travelled
    return TURNING_POINT_TOLERANCE * abs(target)


def _direction_of(velocity: float) -> int:
    if velocity > 0:
        return RISING
    if velocity < 0:
        return FALLING
    return 0
