"""The simulator, against 50-digit values and closed forms."""

import json
from math import atan, cos, exp, hypot, inf, log, pi, radians, sin, sqrt, tau
from pathlib import Path

import pytest
from scipy.special import ellipk

from apsides.errors import SolverError
from apsides.expressions.evaluation import evaluate
from apsides.expressions.functions import FUNCTIONS
from apsides.expressions.reading.parser import parse_formula
from apsides.expressions.tree import Call, Name, Number, substitute
from apsides.mechanics.simulation import simulate
from apsides.mechanics.simulation.derivatives import with_derivative

ROWS = [
    json.loads(line) for line in (Path(__file__).parents[2] / "data/orbits.jsonl").read_text().splitlines()
]


def near(value, rel=1e-9):
    return pytest.approx(value, rel=rel, abs=0 if value else 1e-10)


def tree(text, **values):
    parsed = parse_formula(text, [*values, "r", "x", "m_i", "m_j"])
    return substitute(parsed, {name: Number(value) for name, value in values.items()})


def flat(key, value):
    if isinstance(value, dict | list | tuple):
        items = value.items() if isinstance(value, dict) else enumerate(value)
        return {name: leaf for step, item in items for name, leaf in flat(f"{key}.{step}", item).items()}
    return {key[1:]: tree(value) if isinstance(value, str) else value}


def orbit(potential=None, **fields):
    law = {"potential": potential} if potential else {}
    return simulate("orbit", flat("", {"mass": 1.0, **law, **fields}), "r")


def launch(potential, radius, speed, angle=90):
    return orbit(potential, launch={"radius": radius, "speed": speed, "angle": radians(angle)})


def incoming(potential, speed, b, **fields):
    return orbit(potential, incoming={"speed": speed, "impact_parameter": b}, **fields)


def well(potential=None, **fields):
    law = {"potential": potential} if potential else {}
    return simulate("well", flat("", {"mass": 1.0, **law, **fields}), "x")


def bodies(*starts, **fields):
    start = [{"mass": m, "position": position, "velocity": velocity} for m, position, velocity in starts]
    return simulate("bodies", flat("", {"start": start, **fields}), "r")


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["name"])
def test_reference_orbits(row):
    ask = dict(row["ask"])
    found = orbit(tree(ask.pop("potential"), **ask.pop("parameters")), **ask)
    expect = dict(row["expect"])
    if (circles := expect.pop("circular_orbits", None)) is not None:
        expect = {"stable_radius": None, "unstable_radius": None}
        expect |= {("stable" if c["stable"] else "unstable") + "_radius": c["radius"] for c in circles}
    for name, value in expect.items():
        if value is None:
            with pytest.raises(SolverError, match=r"no \w+ circular"):
                getattr(found, name)
        else:
            assert getattr(found, name) == (value if name == "motion" else near(value)), name


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_function_has_its_slope(name):
    call, x = Call(name, (Name("x"),)), 1.4 if name == "acosh" else 0.4
    value, slope = with_derivative(call, "x")(x)
    assert value == near(evaluate(call, {"x": x}))
    assert slope == near((evaluate(call, {"x": x + 1e-5}) - evaluate(call, {"x": x - 1e-5})) / 2e-5, 1e-7)


@pytest.mark.parametrize("law", [{"potential": "-1/r"}, {"force": "-1/r^2"}])
@pytest.mark.parametrize("start", [{"apsides": (1.5, 0.5)}, {"energy": -0.5, "angular_momentum": sqrt(0.75)}])
def test_keplers_equation(law, start):
    ellipse = orbit(**law, **start)
    assert (ellipse.energy, ellipse.mean_potential, ellipse.speed) == (near(-0.5), near(-1), near(sqrt(3)))
    for anomaly in (1.0, -2.0, 4000.0):
        t = anomaly - sin(anomaly) / 2
        assert ellipse.x(t) == near(cos(anomaly) - 0.5, 1e-8)
        assert ellipse.y(t) == near(sqrt(0.75) * sin(anomaly), 1e-8)
    assert ellipse.time_to(1.0) == near(pi / 2 - 0.5)
    assert ellipse.time_to(1.5 * (1 + 5e-8)) == ellipse.time_to(1.5 * (1 - 5e-8)) == near(pi)
    assert ellipse.radius_at_angle(20.0) == near(0.75 / (1 + cos(20) / 2))
    assert ellipse.time_at_angle(7 * pi) == near(7 * pi)
    assert ellipse.mean(tree("r")) == near(1.125)
    assert ellipse.mean_kinetic_until(11 * pi) == near(0.5)
    assert (ellipse.speed_at(1.0), ellipse.radial_speed_at(1.0)) == (near(1), near(0.5))
    assert ellipse.closed
    with pytest.raises(SolverError, match="never reaches"):
        ellipse.time_to(1.6)


@pytest.mark.parametrize("e", [0, 1e-11, 1e-8, 1e-6, 2e-5, 1e-3, 0.9999])
def test_kepler_period_at_any_eccentricity(e):
    assert launch("-1/r", 1 - e, sqrt((1 + e) / (1 - e))).radial_period == near(tau, 3e-9)
    assert orbit("-1/r", apsides=(1 - e, 1 + e)).orbital_period == near(tau)


@pytest.mark.parametrize("k", [4.6e-26, -4.6e-26])
@pytest.mark.parametrize("b", [1e-16, 3e-14, 1e-7])
def test_rutherford(k, b):
    mass, v = 6.6e-27, 1.6e7
    scattered, a = incoming(tree("k/r", k=k), v, b, mass=mass), k / (mass * v * v)
    assert scattered.deflection == near(2 * atan(a / b))
    assert scattered.r_min == near(a + hypot(a, b))
    assert scattered.speed_at_infinity == near(v)


def test_head_on_and_marginal_scattering():
    assert (incoming("1/r", 1, 0).deflection, incoming("1/r", 1, 0).r_min) == (near(pi), near(2))
    assert launch("-1/r", 1, sqrt(2), 40).deflection == near(-pi)
    assert launch("-1/r", 1, sqrt(2)).speed_at_infinity == 0
    # The energy is 1e-8 of the potential at periapsis, so eight digits cancel.
    assert incoming("-1/r", 1e-4, 1e4).speed_at_infinity == pytest.approx(1e-4, rel=1e-6)
    assert orbit("-1/r^1.5", energy=0, angular_momentum=1).deflection == near(-3 * pi)
    assert incoming("if(r < 1, 1 - r, 0)", 2, 1.5).deflection == 0


def test_capture_either_side_of_the_critical_impact_parameter():
    critical = 8**0.25
    assert incoming("-1/r^4", 1, critical * 0.9999).captured
    assert not incoming("-1/r^4", 1, critical * 1.0001).captured


def test_radial_motion():
    assert launch("-1/r", 1, 0).time_to(0) == near(pi / sqrt(8))
    assert launch("r^2/2", 1, 0).time_to(0) == near(pi / 2)
    assert launch("r^2/2", 1, 0).speed_at(0) == near(1)
    assert launch("log(r)", 1, 0).time_to(0) == near(sqrt(pi / 2))
    assert launch("-1/r^2", 1, 1).time_to(0) == near(1)
    thrown = launch("-1/r", 1, 1, 0)
    assert (thrown.motion, thrown.r_max, thrown.time_to(0)) == ("plunging", near(2), near(1.5 * pi + 1))
    assert launch("-1/r", 1, 2, 0).speed_at(inf) == near(sqrt(2))
    with pytest.raises(SolverError, match="singularity"):
        launch("-1/r", 1, 0).x(5.0)


@pytest.mark.parametrize("n", [-13, -5, -3.03, -3, -2.97, -2, -1, 1, 6])
def test_circles_under_a_power_law(n):
    circle = orbit(force=tree("-r^n", n=n), circular=1.0)
    assert circle.stable == (n > -3)
    assert (circle.orbital_period, circle.angle_at_time(100.0)) == (near(tau), near(100))
    assert circle.stiffness == pytest.approx(n + 3, abs=1e-9)
    if n > -3:
        assert circle.apsidal_angle == near(pi / sqrt(n + 3), 1e-7)


@pytest.mark.parametrize("factor", [0.99, 1.01])
def test_the_last_stable_yukawa_circle(factor):
    r = factor * (1 + sqrt(5)) / 2
    circle = orbit("-exp(-r)/r", circular=r)
    assert circle.stable == (factor < 1)
    if circle.stable:
        assert circle.apsidal_angle == near(pi * sqrt((1 + r) / (1 + r - r * r)), 1e-6)


def test_a_slight_precession():
    b = 5e-8
    expected = tau * (sqrt((1 + 3 * b) / (1 - 3 * b)) - 1)
    assert orbit(tree("-1/r - b/r^3", b=b), circular=1.0).precession == near(expected, 1e-4)


@pytest.mark.parametrize(
    ("force", "potential"),
    [("-r", 2.0), ("-1/r", log(2)), ("-1/r^1.1", -10 * 2**-0.1), ("if(r < 3, -r/27, -1/r^2)", -23 / 54)],
)
def test_the_zero_of_a_forces_potential(force, potential):
    assert orbit(force=force, angular_momentum=0.0).effective_potential_at(2.0) == near(potential)


def test_a_kink_is_followed_but_a_jump_is_refused():
    assert launch("if(r < 1, (r^2 - 3)/2, -1/r)", 2, 0).speed_at(0.5) == near(sqrt(1.75))
    with pytest.raises(SolverError, match="jump"):
        _ = incoming("if(r < 1, -1, 0)", 1, 0.5).deflection


def test_what_does_not_exist_is_an_error():
    with pytest.raises(SolverError, match="more than one region"):
        _ = orbit("-1/r^3", energy=0.5, angular_momentum=2.0).motion
    with pytest.raises(SolverError, match="no orbit has these apsides"):
        _ = orbit("-1/r^3", apsides=(1, 2)).r_min
    with pytest.raises(SolverError, match="unbound"):
        _ = launch("-1/r", 1, 2).radial_period
    with pytest.raises(SolverError, match="never turns"):
        launch("-1/r", 1, 2).radius_at_angle(3.0)
    with pytest.raises(SolverError, match="top of a barrier"):
        _ = well("1 - cos(x)", position=0.0, velocity=2.0).period


@pytest.mark.parametrize("law", [{"potential": "1 - cos(x)"}, {"force": "-sin(x)"}])
@pytest.mark.parametrize("degrees", [0, 0.01, 30, 120, 179])
def test_pendulum(law, degrees):
    amplitude = radians(degrees)
    period = 4 * ellipk(sin(amplitude / 2) ** 2)
    assert well(**law, position=amplitude).period == near(period)
    pushed = well(**law, position=0.0, velocity=2 * sin(amplitude / 2))
    assert (pushed.period, pushed.x_min) == (near(period), near(-amplitude))
    assert pushed.time_to(amplitude) == near(period / 4 if degrees else 0)
    assert (pushed.equilibrium, pushed.small_frequency) == (0, near(1))


def test_pendulum_over_the_top():
    whirled = well("1 - cos(x)", position=0.0, velocity=2.001)
    assert not whirled.bound
    assert whirled.time_to(tau) == near(4 / 2.001 * ellipk(4 / 2.001**2))
    assert not well("1 - cos(x)", position=pi).stable


@pytest.mark.parametrize("size", [1e-15, 1.0, 1e20])
@pytest.mark.parametrize("centre", [0, 3])
def test_morse_well_at_any_scale(size, centre):
    morse = well(tree("(1 - exp(c - x/s))^2", s=size, c=centre), position=centre * size, energy=0.75)
    assert morse.small_frequency == near(sqrt(2) / size, 1e-7)
    assert morse.frequency == near(sqrt(0.5) / size)
    assert morse.x_max == near(size * (centre - log(1 - sqrt(0.75))))


def test_other_wells():
    assert well("abs(x)", position=2.0).period == near(8)
    assert well("x^4", position=1.0).mean_kinetic == near(2 / 3)
    assert well("x^4 - 2*x^2", position=-0.1).equilibrium == near(-1)
    assert well("x^4", position=0.0).stable
    assert not well("x^3", position=0.0).stable
    assert well("(1 - exp(-x))^2 + x^2", position=0.0).small_frequency == near(2, 1e-7)
    assert well("2*exp(-x^2)", position=-1000.0, velocity=1.0).x_max == near(-sqrt(log(4)))
    assert well("exp(x)", position=0.0, velocity=-1.0).x_max == near(log(1.5))
    assert well("-1/x", position=1.0).time_to(0.0) == near(pi / sqrt(8))
    assert well("10*x", position=5.0).time_to(0.0) == near(1)
    with pytest.raises(SolverError, match="no limiting period"):
        _ = well("x^4", position=0.0).period
    with pytest.raises(SolverError, match="no equilibrium"):
        _ = well("exp(x)", position=0.0).equilibrium


GRAVITY = "-m_i*m_j/r"


@pytest.mark.parametrize("v", [2.0, 1.5])
def test_a_drifting_binary(v):
    pair = bodies((3.0, (5, 5), (1, 0)), (1.0, (6, 5), (1, v)), potential=GRAVITY)
    a = 1 / (2 - v * v / 4)
    assert pair.bound
    assert (pair.r_min, pair.r_max) == (near(2 * a - 1), near(1))
    assert (pair.orbital_period, pair.radial_period) == (near(pi * a**1.5), near(pi * a**1.5))
    assert pair.mean_potential == near(-3 / a)


def test_pairs_that_collide_or_part():
    assert bodies((3.0, (5, 5), (0, 0)), (1.0, (5.6, 5.8), (0, 0)), potential=GRAVITY).time_to(0) == near(
        pi / sqrt(32)
    )
    assert not bodies((3.0, (0, 0), (0, 0)), (1.0, (1, 0), (0, 3)), potential=GRAVITY).bound


@pytest.mark.parametrize("v", [1.0, 0.8])
def test_lagranges_triangle(v):
    corners = [(cos(turn), sin(turn)) for turn in (0, tau / 3, -tau / 3)]
    triangle = bodies(*[(sqrt(3), (x, y), (-v * y, v * x)) for x, y in corners], potential=GRAVITY)
    assert triangle.orbital_period == near(tau * (2 - v * v) ** -1.5)
    assert triangle.r_max == near(sqrt(3))
    assert triangle.mean_kinetic == near(-triangle.energy)


def test_projectiles():
    shell = bodies((2.0, (0, 0), (30, 40)), field=(0, -10))
    assert (shell.landing_time(1.0), shell.x(1.0, 8.0), shell.potential(4.0)) == (
        near(8),
        near(240),
        near(1600),
    )
    slowed = bodies((2.0, (0, 0), (30, 40)), field=(0, -10), drag=0.5)
    assert slowed.vy(1.0, 3.0) == near(60 * exp(-1.5) - 20)
    with pytest.raises(SolverError, match="not seen to land"):
        bodies((1.0, (0, 1), (1, 1))).landing_time(1.0)
    with pytest.raises(SolverError, match="no body 2"):
        shell.x(2.0, 1.0)
