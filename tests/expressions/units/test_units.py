import pint
import pytest

from apsides.errors import ExpressionError
from apsides.expressions.reading.units import parse_unit
from apsides.expressions.units.unit import SYMBOLS

REGISTRY = pint.UnitRegistry()
BASES = ["[mass]", "[length]", "[time]", "[current]", "[temperature]", "[substance]"]
# Pint's names where they differ. The bodies are from IAU 2015 Resolution B3, which Pint lacks.
IN_PINT = {
    "rev": "turn",
    "%": "percent",
    "orbit": "count",
    "M_sun": "1.3271244e20 m^3/s^2/gravitational_constant",
    "M_earth": "3.986004e14 m^3/s^2/gravitational_constant",
    "M_jupiter": "1.2668653e17 m^3/s^2/gravitational_constant",
    "R_sun": "695700 km",
    "R_earth": "6378.1 km",
    "R_jupiter": "71492 km",
    "L_sun": "3.828e26 W",
}


def assert_same(unit, text):
    expected = (1 * REGISTRY(text)).to_base_units()
    assert unit.size == pytest.approx(expected.magnitude, rel=1e-8, abs=0), text
    assert list(unit.dimension) == [expected.dimensionality[base] for base in BASES], text


def test_every_symbol_agrees_with_pint():
    for symbol in SYMBOLS:
        assert_same(parse_unit(symbol), IN_PINT.get(symbol, symbol))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Nm", "N*m"),
        ("AU", "au"),
        ("m^3/kg s^2", "m^3/(kg*s^2)"),
        ("km s⁻¹", "km/s"),
        ("kgm2/s", "kg*m^2/s"),
        ("kilometres per hour", "km/h"),
        ("км/с", "km/s"),
        ("rpm", "turn/min"),
        ("1/s", "1/s"),
    ],
)
def test_spellings_and_their_printed_forms(typed, meant):
    unit = parse_unit(typed)
    for text in (typed, unit.text, unit.unicode, unit.latex):
        assert_same(parse_unit(text), meant)


def test_a_misspelt_unit_gets_a_suggestion():
    with pytest.raises(ExpressionError, match='Did you mean "parsec"'):
        parse_unit("parsek")
