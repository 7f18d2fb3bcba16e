"""Seeded properties of the grader."""

from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from apsides.expressions.numerals import Numeral
from apsides.expressions.reading.normalize import normalize
from apsides.expressions.reading.units import parse_unit
from apsides.grading import compile_key
from apsides.grading.quantities.amounts import read_amount, read_clean_amount

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=120)

# An SI unit, another, and the exact size of the other.
CONVERSIONS = [
    ("m", "km", "1000"),
    ("m", "au", "149597870700"),
    ("s", "h", "3600"),
    ("m/s", "km s^-1", "1000"),
    ("J", "eV", "1.602176634e-19"),
    ("J/kg", "km²/s²", "1e6"),
    ("kg m^2/s", "erg s", "1e-7"),
]
IDENTITIES = ["(@)*(sin(x)^2 + cos(x)^2)", "(@)*(x + y)/(y + x)", "2(@) - (@)", "-(-(@))", "(@)*exp(ln(y))/y"]
XY = {"x": "positive", "y": "positive"}
KEYS = [
    {"type": "quantity", "answer": "2 m"},
    {"type": "formula", "answer": "x/y", "symbols": XY},
    {"type": "equation", "answer": "y = x^2", "symbols": XY},
    {"type": "vector", "answer": "(1, 2) m"},
    {"type": "set", "answer": "{x, y}", "symbols": XY},
    {"type": "range", "answer": "x > 1 m", "variable": "x"},
    {"type": "range", "answer": "x > y", "variable": "x", "symbols": XY},
    {"type": "choice", "answer": ["x"], "options": ["x", "y"]},
]
PIECES = [*"xyij012.,;+-*/^()[]{}<>=|±√²°%_ ", "km", "sin", "inf", " or ", "e9", r"\frac", "1.01"]

values = st.builds(
    lambda sign, digits, power: Decimal(sign * digits).scaleb(power),
    st.sampled_from([1, -1]),
    st.integers(1, 99999),
    st.integers(-35, 35),
)
conversions = st.sampled_from(CONVERSIONS)
formulas = st.recursive(
    st.sampled_from(["x", "y", "2", "3", "pi"]),
    lambda inner: st.builds(
        str.format, st.sampled_from(["({} + {})", "({}*{})", "({}/{})", "sqrt({})", "({})^2"]), inner, inner
    ),
    max_leaves=6,
)


def status(key, response):
    return compile_key(key).grade(response).status


@seeded
@given(values, conversions, st.none() | st.integers(1, 6))
def test_a_printed_key_passes(value, conversion, figures):
    unit = parse_unit(conversion[1])
    key = {"answer": f"{value} {unit.text}", "figures": figures}
    numeral = Numeral.rounded(float(value), figures) if figures else Numeral.shortest(float(value))
    assert status(key, f"{numeral.text} {unit.text}") == "correct"
    assert status(key, numeral.unicode + unit.after_number(latex=False)) == "correct"
    assert status(key, numeral.latex + unit.after_number(latex=True)) == "correct"


@seeded
@given(values, conversions, st.sampled_from(["0.5", "0.9899", "0.99", "1", "1.01", "1.0101", "-1"]))
def test_other_units_keep_the_verdict(value, conversion, factor):
    si, other, size = conversion
    key, typed = {"answer": f"{value * Decimal(size)} {si}"}, value * Decimal(factor)
    expected = "correct" if factor in ("0.99", "1", "1.01") else "incorrect"
    assert status(key, f"{typed} {other}") == status(key, f"{typed * Decimal(size)} {si}") == expected


@seeded
@given(values, st.integers(1, 50), st.sampled_from([1, -1]), st.sampled_from(["1.000001", "1.1", "30"]))
def test_past_the_tolerance_never_passes(value, percent, side, beyond):
    moved = value * (1 + side * percent * Decimal(beyond) / 100)
    for kind, frame in [("quantity", "@ m"), ("vector", "(@, 0) m"), ("set", "{@ m}"), ("range", "x < @ m")]:
        key = {"type": kind, "answer": frame.replace("@", str(value)), "tolerance": f"{percent}%"}
        key |= {"variable": "x"} if kind == "range" else {}
        assert status(key, frame.replace("@", str(moved))) == "incorrect"


@seeded
@given(formulas, st.sampled_from(IDENTITIES))
def test_an_identity_keeps_the_verdict(formula, identity):
    key = {"type": "formula", "answer": formula, "symbols": XY}
    assert status(key, formula) == status(key, identity.replace("@", formula)) == "correct"
    assert status(key, identity.replace("@", f"{formula}*1001/1000")) == "incorrect"


@settings(seeded, max_examples=300)
@given(st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_no_text_raises(text):
    for key in KEYS:
        assert 0 <= compile_key(key).grade(text).credit <= 1


@settings(seeded, max_examples=300)
@given(
    st.from_regex(r"-?[0-9]{1,6}(\.[0-9]{1,5})?([eE][+-]?[0-9]{1,2})?", fullmatch=True),
    st.sampled_from(
        [
            "",
            " m",
            " km/s",
            " ms^-1",
            " m s-1",
            " kg m^2/s",
            " deg",
            " M_sun",
            " R_earth/h",
            " e3",
            " million",
            " x10^3",
        ]
    ),
    st.sampled_from(["m/s", "1/s", "1"]),
)
def test_the_fast_path_reads_as_the_parser_does(number, unit, wanted):
    dimension = parse_unit(wanted).dimension
    fast = read_clean_amount(number + unit, dimension)
    if unit in (" e3", " million", " x10^3"):
        assert fast is None
    else:
        assert fast == read_amount(normalize(number + unit), dimension)
