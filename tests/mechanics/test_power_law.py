import math

import pytest
from scipy.integrate import solve_ivp

from apsides.errors import SolverError
from apsides.mechanics import power_law


def circular_radius(k, n, mass, l):
    return (l**2 / (mass * k)) ** (1 / (n + 3))


def one_oscillation(k, n, mass, l, start):
    """Integrate from periapsis to apoapsis: the angle turned, and the mean kinetic energy."""

    def rates(_, y):
        r, v = y[:2]
        spin = l / (mass * r**2)
        return v, r * spin**2 - k * r**n / mass, spin, mass * (v**2 + (r * spin) ** 2) / 2

    def apoapsis(_, y):
        return y[1]

    apoapsis.terminal, apoapsis.direction = True, -1
    run = solve_ivp(rates, (0, 1e3), [start, 0, 0, 0], "DOP853", events=apoapsis, rtol=1e-12, atol=1e-14)
    assert run.status == 1
    return run.y[2, -1], run.y[3, -1] / run.t[-1]


@pytest.mark.parametrize("n", [-2.5, -2, -1.5, 0, 1, 4])
def test_means_match_an_integrated_orbit(n):
    k, mass, l = 2.0, 1.5, 1.7
    r = 0.8 * circular_radius(k, n, mass, l)
    energy = l**2 / (2 * mass * r**2) + k * r ** (n + 1) / (n + 1)
    _, kinetic = one_oscillation(k, n, mass, l, r)
    means = power_law.mean_kinetic(energy, n), power_law.mean_potential(energy, n)
    assert means == pytest.approx((kinetic, energy - kinetic), rel=1e-9)


@pytest.mark.parametrize("n", [-2.5, -2, -1, 0, 1, 6])
def test_the_apsidal_angle_matches_a_nearly_circular_orbit(n):
    angle, _ = one_oscillation(2.0, n, 1.5, 1.7, 0.9999 * circular_radius(2.0, n, 1.5, 1.7))
    assert power_law.apsidal_angle(n) == pytest.approx(angle, rel=1e-6)
    assert power_law.frequency_ratio(n) == pytest.approx(math.pi / angle, rel=1e-6)


def test_stability_ends_at_the_inverse_cube():
    assert [power_law.is_stable(n) for n in (-4, -3, -2.999, 1)] == [False, False, True, True]


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        (power_law.mean_kinetic, (1, -1), "logarithmic"),
        (power_law.mean_potential, (1, -1), "logarithmic"),
        (power_law.mean_kinetic, (0, -2), "unbound"),
        (power_law.mean_potential, (-1, 1), "no motion"),
        (power_law.mean_kinetic, (-1, -3), "falls to the centre"),
        (power_law.mean_kinetic, (math.nan, 1), "energy must be finite"),
        (power_law.is_stable, (math.nan,), "must be finite"),
        (power_law.apsidal_angle, (-3,), "unstable"),
    ],
)
def test_impossible_input_names_its_cause(function, arguments, cause):
    with pytest.raises(SolverError, match=cause):
        function(*arguments)
