"""From the integrator's steps to the frames of a film."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from ...errors import SolverError
from .numeric_types import Array
from .trajectory import Point, Trajectory

FRAMES = 600
# A step this short beside the time gone by means that a collision has brought the clock to a stop.
_STALLED = 1e-11


def points_until(
    trajectory: Trajectory, is_over: Callable[[Point], bool], most: float = math.inf
) -> list[Point]:
    """The steps up to the moment when the film is over, or as far as the motion can be followed."""
    points = [trajectory.start]
    try:
        for before, after in trajectory.steps():
            if after.step < _STALLED * after.time or len(points) >= most:
                break
            if is_over(after):
                points.append(_first_moment(trajectory, before, after, is_over))
                break
            points.append(after)
    except SolverError:
        if len(points) < 3:
            raise
    return points


def points_during(trajectory: Trajectory, duration: float) -> list[Point]:
    return points_until(trajectory, lambda point: point.time >= duration)


def _first_moment(
    trajectory: Trajectory, before: Point, after: Point, is_over: Callable[[Point], bool]
) -> Point:
    """By bisection, since a step with little force on it may overshoot by far."""
    too_soon, late_enough = 0.0, after.step
    for _ in range(14):
        middle = (too_soon + late_enough) / 2
        point = trajectory.advance(before, middle)
        if is_over(point):
            after, late_enough = point, middle
        else:
            too_soon = middle
    return after


class Frames:
    """A fixed number of instants, spread evenly over the steps, so that a swift passage gets its share."""

    def __init__(self, points: Sequence[Point], count: int = FRAMES) -> None:
        if len(points) < 2:
            raise SolverError("the motion is over as soon as it starts.")
        self._step_times = np.array([point.time for point in points])
        self._states = np.array([point.state for point in points])
        steps = np.arange(len(points))
        self.times: Array = np.interp(np.linspace(0, steps[-1], count), steps, self._step_times)

    def position_and_velocity(self, position: int, velocity: int) -> tuple[Array, Array]:
        """For the variables at these places in the state, from a cubic that matches both at each step."""
        from scipy.interpolate import CubicHermiteSpline  # slow to import, and no proof needs it

        cubic = CubicHermiteSpline(self._step_times, self._states[:, position], self._states[:, velocity])
        return cubic(self.times), cubic(self.times, 1)
