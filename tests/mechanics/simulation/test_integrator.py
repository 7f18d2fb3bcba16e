"""The simulator's own steps, roots and averages, against SciPy and against closed forms."""

import math
import subprocess
import sys

import numpy as np
import pytest
from scipy.integrate import DOP853
from scipy.special import j0

from apsides.errors import SolverError
from apsides.mechanics.simulation import dop853
from apsides.mechanics.simulation.roots import root_between
from apsides.mechanics.simulation.stepping import try_step
from apsides.mechanics.simulation.trajectory import Trajectory


def spring(state):
    x, v = state
    return [v, -x]


def kepler(state):
    x, y, vx, vy = state
    r = math.hypot(x, y)
    return [vx, vy, -x / r**3, -y / r**3]


def cosine():
    """x = cos t."""
    return Trajectory(spring, [1.0, 0.0], [1e-4, 1e-4], timescale=1.0)


def test_the_coefficients_are_scipys():
    for stage, row in enumerate(dop853.STAGE_WEIGHTS):
        assert row == DOP853.A[stage, :stage].tolist()
    assert len(dop853.STAGE_WEIGHTS) == DOP853.n_stages
    assert DOP853.B.tolist() == dop853.END_WEIGHTS
    assert DOP853.E5.tolist() == [*dop853.FIFTH_ORDER_ERROR_WEIGHTS, 0]
    assert DOP853.E3.tolist() == [*dop853.THIRD_ORDER_ERROR_WEIGHTS, 0]


@pytest.mark.parametrize("length", np.geomspace(0.05, 0.8, 25).tolist())
def test_a_step_is_taken_or_refused_just_as_scipy_would(length):
    start = [1.0, 0.2, 0.1, 0.8]
    theirs = DOP853(lambda _, y: kepler(y), 0, start, 10, first_step=length, rtol=1e-10, atol=1e-12)
    theirs.step()
    step = try_step(kepler, start, length, scales=[1e-2] * 4, tolerance=1e-10)
    assert (step.error <= 1) == (theirs.t == length)
    if step.error <= 1:
        assert step.end == pytest.approx(theirs.y, abs=1e-15)


@pytest.mark.parametrize("rate", [lambda x: math.sqrt(x) - 2, lambda x: -1.0 if x > 0 else math.nan])
def test_a_step_into_where_the_force_has_no_value_is_refused(rate):
    assert try_step(lambda state: [rate(*state)], [1.0], 5.0, [1.0], 1e-10).error == math.inf


def test_a_motion_that_runs_away_in_a_finite_time_is_not_followed_past_it():
    runaway = Trajectory(lambda state: [state[0] ** 2], [1.0], [1.0], timescale=1.0)  # x = 1/(1 - t)
    assert runaway.at(0.999).state[0] == pytest.approx(1000, rel=1e-10)
    with pytest.raises(SolverError, match="singularity of the force after 1 s"):
        runaway.at(1.5)


@pytest.mark.parametrize(
    "duration", [1e-3, 2.0, 300.0]
)  # within a step; and past all the steps that are kept
def test_an_average_over_time(duration):
    mean = cosine().time_average(lambda state: state[0] ** 2, duration)
    assert mean == pytest.approx(0.5 + math.sin(2 * duration) / (4 * duration), rel=1e-11)


def test_an_average_of_what_varies_far_faster_than_the_motion():
    mean = cosine().time_average(lambda state: math.cos(200 * state[0]), math.pi)
    assert mean == pytest.approx(j0(200), abs=1e-12)


def test_an_average_of_what_has_a_kink():
    mean = cosine().time_average(lambda state: abs(state[0]), math.pi)
    assert mean == pytest.approx(2 / math.pi, rel=1e-10)


@pytest.mark.parametrize(
    ("function", "a", "b", "root"),
    [
        (math.cos, 0, 3, math.pi / 2),
        (math.cos, 3, 0, math.pi / 2),
        (lambda x: 1e-300 * (x * x - 2), 0, 9, math.sqrt(2)),
        (lambda x: (x - 1) ** 9, 0, 3, 1),
        (lambda x: math.copysign(1, x - 0.3), 0, 1, 0.3),
        (lambda x: math.log(x) if x else -math.inf, 0, 5, 1),
        (math.sin, 0, 1, 0),
        (math.sin, -1, 0, 0),
    ],
)
def test_roots(function, a, b, root):
    assert root_between(function, a, b, tolerance=1e-14) == pytest.approx(root, abs=2e-14)


@pytest.mark.parametrize("function", [math.exp, lambda x: x - 0.5 if x in (0, 1) else math.nan])
def test_no_root_is_made_up(function):
    with pytest.raises(SolverError):
        root_between(function, 0, 1, tolerance=1e-14)


def test_an_ordinary_proof_does_not_import_scipy():
    program = (
        "import sys, apsides\n"
        "from apsides.audit.variant_checks import check_keys\n"
        "assert not check_keys(apsides.load('kepler-orbits/ellipse-from-altitudes').variant(1))\n"
        "assert 'apsides.mechanics.simulation' in sys.modules and 'scipy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", program], check=True)
