"""Problems with G = M = 1."""

import pytest
from support import ROOT, run_here

import apsides
from apsides.errors import SpecError

EXAMPLES = ROOT / "examples" / "natural-units"
# With apsides at 1 and 7, a = 4. So v = sqrt(2 - 1/4) = 1.3229 at periapsis, and T = 2π·8 = 50.265.
ELLIPSE = """
title: An ellipse
natural_units: G = M = 1
given: {r_p: 1, r_a: 7}
symbols: {r: positive, b: positive}
let: {a: (r_p + r_a)/2}
orbit: {gravity: G*M, apsides: [r_p, r_a]}
statement: The apsides are {{ r_p }} and {{ r_a }}.
parts:
  - {ask: Find a., answer: a}
  - {ask: Find the greatest speed., answer: sqrt(2/r_p - 1/a), verify: simulated.speed_at(r_p)}
  - {ask: Find the period., answer: orbit.radial_period}
  - {ask: Find the speed if the semi-major axis is b., type: formula, answer: sqrt(G*M*(2/r - 1/b))}
  - {ask: Where can it be?, type: range, variable: x, answer: r_p <= x <= r_a}
  - {ask: Find the apsides., type: set, answer: [orbit.r_min, orbit.r_max]}
  - {ask: Find the apsidal angle., answer: orbit.apsidal_angle, unit: deg}
"""
DERIVATION = """
title: The third law
natural_units: G = M = 1
statement: A satellite moves on a circle.
parts:
  - ask: Show that $T^2 = 4\\pi^2 r^3$.
    type: derivation
    symbols: {r: positive, v: positive, T: positive}
    answer: T^2 = 4*pi^2*r^3
    laws: [G*M/r^2 = v^2/r]
    definitions: [v = 2*pi*r/T]
    working: |
      1/r^2 = v^2/r
      v^2 = 1/r
      4 pi^2 r^2/T^2 = 1/r
      T^2 = 4 pi^2 r^3
"""


@pytest.fixture
def variant(load):
    return load(ELLIPSE).variant(0)


def test_answers_are_plain_numbers_and_the_units_are_stated(variant):
    assert [part.answer for part in variant.parts[:3]] == ["4", "1.323", "50.27"]
    assert variant.statement.markdown.endswith("Use units in which $G = M = 1$.")


def test_units_that_the_statement_gives_are_not_given_twice(load):
    spec = ELLIPSE.replace("The apsides", "With $G=M=1$, the apsides")
    assert "Use units" not in load(spec).variant(0).statement.markdown


@pytest.mark.parametrize(
    ("part", "response", "credit"),
    [
        ("a", "4", 1),
        ("a", "4M", 1),
        ("a", "4 M", 1),
        ("a", "4 GM", 1),
        ("a", "4 DU", 1),
        ("a", "a = 4 (natural units)", 1),
        ("a", "a = 4 when G = M = 1", 1),
        ("a", "With G=M=1, a = 4", 1),
        ("a", "4 km", 0.5),
        ("a", "4000 m", 0),
        ("a", "5 GM", 0),
        ("b", "sqrt(GM(2/1 - 1/4))", 1),
        ("c", "2 pi sqrt(4^3/GM)", 1),
        ("d", "sqrt(2/r - 1/b)", 1),
        ("d", "sqrt(GM(2/r - 1/b))", 1),
        ("d", "sqrt(GM(1/r - 1/b))", 0),
        ("e", "M <= x <= 7 M", 1),
        ("e", "1 m <= x <= 7 m", 0.5),
        ("f", "1, 7 GM", 1),
        ("f", "1 km, 7 km", 0.5),
        ("g", "180 deg", 1),
        ("g", "pi", 1),
    ],
)
def test_marks(variant, part, response, credit):
    verdict = variant.mark({part: response}).parts[part]
    assert verdict.status != "unreadable"
    assert verdict.credit == credit


@pytest.mark.parametrize("response", ["a = 4 provided G = M = 1", "4 R", "4 km + 1", "4 < 5"])
def test_what_is_unclear_is_not_marked_and_no_unit_is_asked_for(variant, response):
    verdict = variant.mark({"a": response}).parts["a"]
    assert verdict.status == "unreadable"
    assert not any(words in verdict.message for words in ("its unit", "one unit", "km/s"))


@pytest.mark.parametrize("wrong_axis", ["8", "8 M", "8 km"])
def test_an_error_is_carried_forward(variant, wrong_axis):
    verdicts = variant.mark({"a": wrong_axis, "b": "1.369"}).parts  # sqrt(2 - 1/8)
    assert (verdicts["a"].credit, verdicts["b"].credit) == (0, 1)


def test_a_period_without_its_two_pi_is_diagnosed(variant):
    assert "two pi" in variant.mark({"c": "8"}).parts["c"].message


def test_working_may_keep_the_constants(load):
    working = "GM/r^2 = v^2/r\nv^2 = GM/r\n4 pi^2 r^2/T^2 = GM/r\nT^2 = 4 pi^2 r^3/(GM)"
    assert load(DERIVATION).variant(0).mark({"a": working}).parts["a"].credit == 1


@pytest.mark.parametrize(
    ("old", "new", "field", "words"),
    [
        ("G = M = 1", "true", "natural_units", "G = M = 1"),
        ("G = M = 1", "G = M = 2", "natural_units", "G = M = 1"),
        ("r_a: 7", "r_a: 7 km", "given.r_a", '"km" is a unit'),
        ("r_a: 7", "r_a: 7, M: 2", "given.M", "already defined"),
        ("r: positive", "r: {unit: m}", "symbols.r", '"m" is a unit'),
        ("r_a)/2}", "r_a)/2 + 1 m}", "let.a", '"m" is a unit'),
        ("answer: a}", "answer: a, unit: km}", "parts.a.unit", '"km" is a unit'),
        ("given:", "constants: [M_earth]\ngiven:", "constants", '"kg" is a unit'),
        ("answer: a}", "answer: a, natural_units: [G]}", "parts.a.natural_units", "not known"),
    ],
)
def test_an_authors_slip_is_one_error(load, old, new, field, words):
    with pytest.raises(SpecError) as raised:
        load(ELLIPSE.replace(old, new, 1))
    assert [error.place.field for error in raised.value.errors] == [field]
    assert words in raised.value.reason


@pytest.mark.parametrize(
    "key",
    [
        {"answer": "2", "natural_units": "G"},
        {"answer": "2 m", "natural_units": ["G"]},
        {"type": "formula", "answer": "G", "symbols": {"G": "positive"}, "natural_units": ["G"]},
    ],
)
def test_a_faulty_key_is_refused(key):
    with pytest.raises(apsides.InvalidKeyError, match="natural"):
        apsides.compare(key, "2")


@pytest.mark.slow
def test_check_proves_the_examples_and_finds_a_wrong_key(spec_file):
    run_here("check", "--strict", EXAMPLES, "--seeds", 2)
    wrong = (EXAMPLES / "vis-viva.yaml").read_text().replace("2/r_p - 1/a)", "2/r_p + 1/a)")
    assert "second route gives" in run_here("check", spec_file(wrong), "--seeds", 1, status=1)
