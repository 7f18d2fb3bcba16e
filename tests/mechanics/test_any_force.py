import json
from math import acos, atan, cos, exp, log, pi, radians, sin, sinh, sqrt, tau
from statistics import median

import pytest
from pytest import approx
from scipy.special import ellipk
from support import DATA, run

from apsides import ApsidesError, solve
from apsides.expressions.reading.parser import parse_formula
from apsides.mechanics.orbits import Orbit
from apsides.mechanics.potential import Potential
from apsides.mechanics.wells import Well

ROWS = [json.loads(line) for line in (DATA / "orbits.jsonl").read_text().splitlines()]


def orbit(potential, **fields):
    return Orbit(
        Potential(parse_formula(potential)), 1.0, {k.replace("__", "."): v for k, v in fields.items()}
    )


def test_every_row_through_the_command():
    lines = run(
        "solve", "--jsonl", stdin="".join(json.dumps(row["ask"]) + "\n" for row in ROWS)
    ).stdout.splitlines()
    errors = []
    for row, line in zip(ROWS, lines, strict=True):
        found = json.loads(line)
        for name, value in row["expect"].items():
            if isinstance(value, float):
                errors.append(abs(found[name] / value - 1))
            elif name == "circular_orbits":
                assert found[name] == [approx(circle, rel=1e-12) for circle in value], row["name"]
            else:
                assert found[name] == value, row["name"]
    assert max(errors) < 1e-9
    assert median(errors) < 1e-12


def test_mercury_advances_by_43_seconds_a_century():
    mercury = solve(**next(row["ask"] for row in ROWS if "mercury" in row["name"]))
    assert mercury.precession / mercury.radial_period * 3155760000 * 648000 / pi == approx(42.98, abs=0.005)


# Each potential with its force, and two apsides.
POTENTIALS = [
    ("-1/r", "-1/r^2", 0.3, 7),
    ("r^2/2 + r^4", "-r - 4*r^3", 0.01, 2),
    ("log(r)", "-1/r", 1, 1.000001),
    ("-exp(-r)/r", "-exp(-r)*(1/r + 1/r^2)", 0.2, 0.9),
    ("-1/sqrt(1 + r^2)", "-r/(1 + r^2)^1.5", 0.001, 0.002),
    ("-log(1 + r)/r", "1/(r*(1 + r)) - log(1 + r)/r^2", 0.5, 40),
    ("-1/(1 + r)", "-1/(1 + r)^2", 1e-3, 1e3),
    ("-1e-25*exp(-r/1.4e-15)/r", "-1e-25*exp(-r/1.4e-15)*(1/(1.4e-15*r) + 1/r^2)", 3e-16, 9e-16),
    ("-1e31/sqrt(1e40 + r^2)", "-1e31*r/(1e40 + r^2)^1.5", 2e19, 6e20),
    ("if(r < 1, (r^2 - 3)/2, -1/r)", None, 0.5, 2),
]


@pytest.mark.parametrize(("potential", "force", "low", "high"), POTENTIALS)
def test_every_potential_is_consistent(potential, force, low, high):
    found = solve(potential=potential, apsides=[low, high])
    assert found.time_to(high) == approx(found.radial_period / 2, rel=1e-9)
    assert found.angle_to(high) == approx(found.apsidal_angle, rel=1e-9)
    assert found.mean_kinetic + found.mean_potential == approx(found.energy, rel=1e-9)
    again = solve(
        potential=potential,
        energy=found.energy,
        angular_momentum=found.angular_momentum,
        radius=sqrt(low * high),
    )
    assert (again.r_min, again.r_max) == approx((low, high), rel=1e-7)
    if force:
        assert found.mean(f"-r*({force})") == approx(2 * found.mean_kinetic, rel=1e-9)  # the virial theorem
        by_force = solve(force=force, apsides=[low, high])
        assert (by_force.radial_period, by_force.apsidal_angle) == approx(
            (found.radial_period, found.apsidal_angle), rel=1e-9
        )
        assert by_force.energy == approx(found.energy, rel=1e-9)


@pytest.mark.parametrize("e", [1e-7, 1e-3, 0.999999999])
def test_kepler_at_extreme_eccentricity(e):
    found = solve(potential="-1/r", apsides=[1 - e, 1 + e])
    assert (found.radial_period, found.apsidal_angle, found.closed) == approx((tau, pi, True), rel=1e-11)


def test_time_and_angle_along_an_ellipse_follow_keplers_equation():
    ellipse, psi = orbit("-1/r", apsides__0=0.4, apsides__1=1.6), 4.0
    time, radius = psi - 0.6 * sin(psi), 1 - 0.6 * cos(psi)
    theta = tau - acos((0.64 / radius - 1) / 0.6)
    assert ellipse.time_to(radius) == approx(tau - time, rel=1e-11)
    assert ellipse.radius_at_time(time + 3 * tau) == approx(radius, rel=1e-11)
    assert ellipse.angle_at_time(time + 3 * tau) == approx(theta + 3 * tau, rel=1e-11)
    assert ellipse.time_at_angle(theta) == approx(time, rel=1e-11)
    inward = orbit("-1/r", launch__radius=1, launch__speed=1, launch__angle=pi - acos(0.6))
    assert inward.time_to(0.4) == approx(pi / 2 - 0.6, rel=1e-11)


def test_a_hyperbola_and_a_fall():
    hyperbola = orbit("-1/r", energy=0.5, angular_momentum=sqrt(3))  # |a| = 1, e = 2
    assert hyperbola.radius_at_time(2 * sinh(1) - 1) == approx(exp(1) + exp(-1) - 1, rel=1e-11)
    assert orbit("-1/r", launch__radius=2, launch__speed=0).time_to(0) == approx(pi, rel=1e-11)


@pytest.mark.parametrize("b", [1e-3, 1, 1e9])
def test_rutherford_deflection_keeps_its_digits(b):
    assert solve(potential="1/r", incoming={"speed": 1, "impact_parameter": b}).deflection == approx(
        2 * atan(1 / b), rel=1e-11
    )


def test_a_barrier_too_narrow_for_any_grid_is_found():
    ask = {"potential": "-1/r^3", "angular_momentum": 2, "radius": 5}  # the top is 32/27, at r = 3/4
    assert solve(**ask, energy=32 / 27 * (1 - 1e-9)).r_min == approx(0.75, rel=1e-4)
    assert solve(**ask, energy=32 / 27 * (1 + 1e-9)).motion == "plunging"
    assert solve(**ask, energy=1).barriers == [approx((0.75, 32 / 27))]


def test_two_circles_about_to_merge_are_both_found():
    circles = solve(potential="-1/r - 1/r^3", angular_momentum=12**0.25 * (1 + 1e-9)).circular_orbits
    assert [(approx(c.radius, rel=1e-3), c.stable) for c in circles] == [(sqrt(3), False), (sqrt(3), True)]


def test_an_unstable_circle_has_no_radial_period():
    found = solve(potential="-1/r^3", energy=32 / 27, angular_momentum=2, radius=0.75)
    assert (found.motion, found.stable, found.radial_period) == ("circular", False, None)


@pytest.mark.parametrize(
    ("ask", "why"),
    [
        ({"potential": "-1/r^3", "energy": 0.5, "angular_momentum": 2}, "2 separate regions"),
        (
            {"potential": "-1/r^3", "energy": 32 / 27, "angular_momentum": 2, "radius": 5},
            "top of the barrier",
        ),
        ({"potential": "-1/r^2", "angular_momentum": sqrt(2)}, "every radius"),
        ({"potential": "1/r", "circular": 1}, "does not attract"),
        ({"potential": "-1/r^3", "apsides": [1, 2]}, "no orbit has these apsides"),
        ({"potential": "sqrt(4 - r)", "energy": 9, "angular_momentum": 1, "radius": 1}, "no real value"),
        ({"potential": "log(r)", "energy": 900, "angular_momentum": 1, "radius": 1}, "too far out"),
        ({"potential": "r", "incoming": {"speed": 1, "impact_parameter": 1}}, "level off"),
        ({"potential": "-k/r", "circular": 1}, '"k" has no value'),
        ({"potential": "-1/r", "circular": 1, "mass": 0}, "mass"),
        ({"potential": "-1/r", "circular": "3 kg"}, "a length is needed"),
        ({"potential": "-k/r", "parameters": {"k": "1 J"}, "circular": 1}, "an energy is needed"),
        ({"potential": "-1/r", "energie": 1}, '"energy"'),
        ({"potential": "-1/r", "circular": float("nan")}, "finite"),
        ({"circular": 1}, "give a potential"),
    ],
)
def test_what_cannot_be_solved_says_why(ask, why):
    with pytest.raises(ApsidesError, match=why):
        solve(**ask)


@pytest.mark.parametrize("degrees", [1e-4, 30, 179.9])
@pytest.mark.parametrize("by_force", [False, True])
def test_the_pendulum_at_any_amplitude(degrees, by_force):
    potential = (
        Potential.of_force(parse_formula("-sin(x)"), "x", radial=False)
        if by_force
        else Potential(parse_formula("1 - cos(x)"), "x")
    )
    pendulum = Well(potential, 1, radians(degrees))
    assert pendulum.period == approx(4 * ellipk(sin(radians(degrees) / 2) ** 2), rel=1e-9)
    assert pendulum.time_to(0) == approx(pendulum.period / 4, rel=1e-9)
    assert (pendulum.x_min, pendulum.equilibrium, pendulum.small_frequency) == approx(
        (-radians(degrees), 0, 1)
    )


def test_a_morse_well_and_an_escape():
    morse = Potential(parse_formula("(1 - exp(-x))^2"), "x")
    bound = Well(morse, 2, 0, energy=0.75)
    assert (bound.period, bound.x_max) == approx((tau / sqrt(0.25), -log(1 - sqrt(0.75))), rel=1e-11)
    assert not Well(morse, 2, 0, energy=1.5).bound
    assert Well(Potential(parse_formula("-x"), "x"), 1, 0).time_to(8) == approx(4, rel=1e-11)


def test_the_report_for_people_has_units():
    report = run(
        "solve",
        "--potential",
        "-GM*m/r",
        "-p",
        "GM=398600.4 km^3/s^2",
        "-p",
        "m=500 kg",
        "--mass",
        "m",
        "--circular",
        "42164 km",
    )
    assert "23.9343 h" in report.stdout
