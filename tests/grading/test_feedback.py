"""Diagnosis, authors' mistakes and partial credit, and that none of them gives the key away."""

import re

import pytest

from apsides.grading import compare, compile_key, preview
from apsides.grading.types.quantity import QuantityAnswer

SYMBOLS = {
    "k": {"domain": "positive", "unit": "J m"},
    "a": {"domain": "positive", "unit": "m"},
}
SPEED = {"type": "quantity", "answer": "7660 m/s"}
ENERGY = {"type": "formula", "answer": "-k/(2*a)", "symbols": SYMBOLS}
VECTOR = {"type": "vector", "answer": "(37, -41) m"}
RANGE = {"type": "range", "answer": "n > -37", "variable": "n"}
SET = {"type": "set", "answer": "{37, 41, 53, 67}"}
CHOICE = {"type": "choice", "answer": ["circle", "ellipse"], "options": ["circle", "ellipse", "line", "ray"]}
SLIPS = [
    (SPEED, "-7660 m/s", "sign"),
    (SPEED, "15320 m/s", "factor of two"),
    (SPEED, "48129 m/s", "two pi"),
    (SPEED, "7.66 m/s", "prefixes"),
    (SPEED, "7500 m/s", "rounded too early"),
    (SPEED, "5.868e7 m^2/s^2", "missing square root"),
    (SPEED, "1.3055e-4 m/s", "upside down"),
    (SPEED, "87.52 m/s", "missing square,"),
    (SPEED, "3 m/s^2", "That is an acceleration; a speed was asked."),
    (SPEED, "123", "needs a unit"),
    ({"answer": "1.047 rad"}, "60 rad", "degrees or radians"),
    (ENERGY, "k/2a", "sign"),
    (ENERGY, "-k/a", "factor of two"),
    (ENERGY, "-2a/k", "upside down"),
    (ENERGY, "k/a^2", "That is a force; an energy was asked."),
    (VECTOR, "(-41, 37) m", "order"),
    (RANGE, "n < -37", "direction"),
]


def grade(key, response, **options):
    return compile_key(key | options).grade(response)


@pytest.mark.parametrize(("key", "response", "words"), SLIPS)
def test_a_slip_is_named_without_the_key(key, response, words):
    verdict = grade(key, response)
    assert verdict.status == "incorrect"
    assert words in verdict.message
    assert not re.search(r"(?<![-^])\d", verdict.message)  # the power of a unit is no hint


@pytest.mark.parametrize(("key", "response", "_words"), SLIPS)
def test_diagnosis_can_be_turned_off(key, response, _words):
    assert grade(key, response, diagnose=False).message == "Not correct."
    assert compare(key, response, diagnose=False).message == "Not correct."


def test_a_message_does_not_say_which_way_the_answer_is_off():
    assert grade(SPEED, "7500 m/s").message == grade(SPEED, "7800 m/s").message
    assert grade(SPEED, "3830 m/s").message == grade(SPEED, "15320 m/s").message


def test_an_authors_mistake_comes_first():
    key = SPEED | {
        "mistakes": [{"answer": "15320 m/s", "say": "That is the diameter's doing.", "credit": 0.4}]
    }
    verdict = grade(key, "15.3 km/s")
    assert (verdict.status, verdict.credit) == ("partial", 0.4)
    assert verdict.message == "That is the diameter's doing."
    assert grade(key, "15320").credit == 0.2
    assert grade(key, "7660 m/s").credit == 1
    quiet = grade(key, "15.3 km/s", diagnose=False)
    assert (quiet.credit, quiet.message) == (0.4, "Partly right.")


def test_a_mistake_is_known_in_any_form():
    verdict = grade(ENERGY, "-2k/(2a)", mistakes=[{"answer": "-k/a", "say": "That is the potential."}])
    assert verdict.message == "Not correct. That is the potential."


@pytest.mark.parametrize(
    ("key", "response", "setting", "default", "at_a_fifth"),
    [
        (SPEED, "7660", "missing_unit", 0.5, 0.2),
        (SPEED | {"figures": 3}, "7.6600 km/s", "figures", 0.75, 0.2),
        (RANGE, "n >= -37", "open_or_closed", 0.5, 0.2),
        (SET, "37; 41", "part_of_set", 0.5, 0.1),
        (SET, "37; 41; 99", "part_of_set", 0.25, 0.05),
        (CHOICE, "A", "part_of_set", 0.5, 0.1),
    ],
)
def test_partial_credit_can_be_set(key, response, setting, default, at_a_fifth):
    assert grade(key, response).credit == default
    assert grade(key, response, credit={setting: 0.2}).credit == pytest.approx(at_a_fifth)
    assert grade(key, response, credit={setting: 0}).status == "incorrect"


@pytest.mark.parametrize(
    ("key", "other"),
    [
        (SPEED, "7.66 m/s"),
        (ENERGY, "3*k/a"),
        ({"type": "formula", "answer": "x*y/2", "symbols": {"x": "real", "y": "real"}}, "x/(2*y)"),
        (VECTOR, "(1.5, 2) m"),
        (RANGE, "1 < n < 3"),
        (SET, "{7.66}"),
        (CHOICE, ["ray"]),
    ],
)
def test_reading_never_depends_on_the_value_of_the_key(key, other):
    responses = ["7,660 m/s", "7660 ms^-1", "7,66", "-k/2a", "x/2y", "(1,5,2) m", "n > 1, n < 3", "n<1, n>3"]
    for response in [*responses, "1,5i + 2j m", "A, B", "ray", "?"]:
        assert preview(key, response) == preview(key | {"answer": other}, response)


def test_a_bug_of_ours_costs_no_attempt(monkeypatch):
    monkeypatch.setattr(QuantityAnswer, "mark", lambda *_: 1 / 0)
    assert not compare(SPEED, "7660 m/s").is_attempt
    with pytest.raises(ZeroDivisionError):
        grade(SPEED, "7660 m/s")


POSITIVE = {name: {"domain": "positive"} for name in "kaxmr"} | {"r_dot": {}, "r_ddot": {}}


@pytest.mark.parametrize(
    ("key", "response", "status"),
    [
        ({"type": "formula", "answer": "k*(1 + x)/(2*a)"}, "k/(2a) (1 + x)", "correct"),
        ({"type": "formula", "answer": "k*(1 + x)/(2 + a)"}, "k/(2 + a) (1 + x)", "unreadable"),
        ({"type": "formula", "answer": "k/3", "euler": False}, "e k", "unreadable"),
        ({"type": "formula", "answer": "exp(x)", "euler": False}, "exp(x)", "correct"),
        ({"type": "equation", "answer": "m*r_ddot = -k*r - r_dot"}, "m r'' = -k r - r'", "correct"),
        ({"type": "equation", "answer": "m*r_ddot = -k*r - r_dot"}, "m d²r/dt² + dr/dt = -k r", "correct"),
        ({"type": "equation", "answer": "m*r_ddot = -k*r"}, "m r' = -k r", "incorrect"),
        ({"type": "range", "answer": "r >= 2*a", "variable": "r"}, "at least 2a", "correct"),
        ({"type": "range", "answer": "r >= 2*a", "variable": "r"}, "≥2a", "correct"),
        ({"type": "formula", "answer": "2*k - a"}, "⟨v²⟩ = 2k − a", "correct"),
        ({"type": "range", "answer": "r >= 2*a", "variable": "r"}, "r less than 2a", "incorrect"),
    ],
)
def test_forms_that_solvers_of_the_bank_typed(key, response, status):
    assert compare(key | {"symbols": POSITIVE}, response).status == status


def test_an_eccentricity_is_not_taken_for_eulers_number(load):
    problem = load("""
        format: 1
        title: T
        topic: t
        level: 1
        given: {e: 1/3}
        symbols: {a: {domain: positive}}
        statement: The eccentricity is $e = {{ e }}$.
        parts: [{ask: A, type: formula, answer: a*(1 - e)}]
    """)
    assert problem.variant(1).mark({"a": "a(1 - e)"}).parts["a"].status == "unreadable"
