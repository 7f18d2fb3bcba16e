"""The bank's data tables, against SciPy's constants and against Kepler's third law."""

import math
from pathlib import Path

import pytest
import yaml
from scipy import constants

TABLES = Path(__file__).parents[2] / "problem_banks" / "tables"
SCALES = {"km": 1e3, "au": constants.au, "d": constants.day, "h": constants.hour}
# Nominal values of IAU 2015 Resolution B3.
GM_SUN, GM_EARTH, GM_JUPITER = 1.3271244e20, 3.986004e14, 1.2668653e17


def read(name):
    return yaml.safe_load((TABLES / f"{name}.yaml").read_text(encoding="utf-8"))


def si(text, unit):
    number, written = text.split(" ", 1)
    assert written == unit
    return float(number) * SCALES.get(unit, 1)


CONSTANTS, PLANETS, MOONS = (read(name)["rows"] for name in ("constants", "planets", "moons"))

EXPECTED = {
    "G": (constants.G, "N m^2/kg^2"),
    "c": (constants.c, "m/s"),
    "g": (round(constants.g, 2), "m/s^2"),
    "h": (constants.h, "J s"),
    "hbar": (constants.hbar, "J s"),
    "k_B": (constants.k, "J/K"),
    "k_e": (1 / (4 * math.pi * constants.epsilon_0), "N m^2/C^2"),
    "q_e": (constants.e, "C"),
    "m_e": (constants.m_e, "kg"),
    "m_p": (constants.m_p, "kg"),
    "u": (constants.m_u, "kg"),
    "M_sun": (GM_SUN / constants.G, "kg"),
    "R_sun": (6.957e8, "m"),
    "M_earth": (GM_EARTH / constants.G, "kg"),
    "R_earth": (6371.0084e3, "km"),
    "M_moon": (4902.800e9 / constants.G, "kg"),
    "R_moon": (1737.4e3, "km"),
    "M_jupiter": (GM_JUPITER / constants.G, "kg"),
    "au": (constants.au, "m"),
    "pc": (constants.parsec, "m"),
    "yr": (constants.Julian_year, "s"),
}


@pytest.mark.parametrize("name", ["constants", "planets", "moons"])
def test_a_table_names_its_sources(name):
    table = read(name)
    assert set(table) == {"sources", "rows"}
    assert table["sources"]
    assert all(isinstance(source, str) for source in table["sources"])
    assert len({tuple(row) for row in table["rows"].values()}) == 1


@pytest.mark.parametrize("name", sorted(EXPECTED.keys() | CONSTANTS.keys()))
def test_a_constant_is_rounded_correctly(name):
    value, unit = EXPECTED[name]
    assert math.isclose(si(CONSTANTS[name]["value"], unit), float(f"{value:.3e}"), rel_tol=1e-12)


def test_the_planets_run_outwards_from_mercury():
    assert list(PLANETS) == ["Mercury", "Venus", "Earth", "Mars", "Jupiter", "Saturn", "Uranus", "Neptune"]


def third_law(gm, row, unit):
    gm += constants.G * si(row["mass"], "kg")
    return 2 * math.pi * math.sqrt(si(row["semi_major_axis"], unit) ** 3 / gm)


@pytest.mark.parametrize("name", PLANETS)
def test_a_planet_obeys_the_third_law(name):
    row = PLANETS[name]
    assert si(row["period"], "d") == pytest.approx(third_law(GM_SUN, row, "au"), rel=1e-3)
    assert si(row["rotation_period"], "h") > 0


@pytest.mark.parametrize("name", MOONS)
def test_a_moon_obeys_the_third_law(name):
    row = MOONS[name]
    assert row["planet_mass"] == PLANETS[row["planet"]]["mass"]
    # The Sun's pull on the Moon and Saturn's bulge each shift a period by about 0.1%.
    period = third_law(constants.G * si(row["planet_mass"], "kg"), row, "km")
    assert si(row["period"], "d") == pytest.approx(period, rel=2e-3)


@pytest.mark.parametrize("name", [*PLANETS, *MOONS])
def test_a_body_has_a_plausible_density_and_orbit(name):
    row = (PLANETS | MOONS)[name]
    assert 650 < si(row["mass"], "kg") / (4 / 3 * math.pi * si(row["radius"], "km") ** 3) < 5600
    assert 0 <= row["eccentricity"] < 0.21


def test_the_tables_agree_with_each_other():
    assert CONSTANTS["M_earth"]["value"] == PLANETS["Earth"]["mass"]
    assert CONSTANTS["R_earth"]["value"] == PLANETS["Earth"]["radius"]
    assert CONSTANTS["M_jupiter"]["value"] == PLANETS["Jupiter"]["mass"]
    assert CONSTANTS["M_moon"]["value"] == MOONS["Moon"]["mass"]
    assert CONSTANTS["R_moon"]["value"] == MOONS["Moon"]["radius"]
