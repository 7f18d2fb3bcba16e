"""A slip is offered only where it could have happened."""

import random
from math import pi

import pytest

from apsides import compare

ANGLE = {"answer": "126.9 deg"}
X = {"x": {"domain": "positive", "unit": "m"}, "e": {"domain": [1, 9], "unit": "1"}}


def formula(answer):
    return {"type": "formula", "answer": answer, "symbols": X}


@pytest.mark.parametrize(
    ("key", "response"),
    [
        *(
            (ANGLE, text)
            for text in ("90°", "179.5°", "40.4°", "20.2°", "12.69°", "1269°", "11.26°", "25.87°")
        ),
        ({"answer": "2.214 rad"}, "1.571"),
        ({"answer": "2.214 rad"}, "4.902 rad"),
        ({"answer": "acos(0.6)"}, "0.6557"),
        ({"answer": "7660 m/s"}, "133.7 m/s"),
        ({"answer": "0.44"}, "25.21"),
        ({"answer": "0.44"}, "0.6223"),
        ({"answer": "0.44"}, "1.382"),
        ({"answer": "3 au"}, "9 au"),
        ({"answer": "3 au"}, "1.732 au"),
        ({"answer": "1.2 h"}, "0.8333 h"),
        ({"answer": "5 J"}, "7.071 J"),
        ({"answer": "5 J"}, "158.1 J"),
        ({"answer": "7660 m/s"}, "10930 m/s"),
        (formula("x"), "57.3x"),
        (formula("2*asin(1/e)"), "20 asin(1/e)"),
    ],
)
def test_a_coincidence_is_no_diagnosis(key, response):
    assert compare(key, response).message == "Not correct."


@pytest.mark.parametrize(
    ("key", "response", "words"),
    [
        (ANGLE, "63.4°", "factor of two."),
        (ANGLE, "-126.9°", "sign"),
        (ANGLE, "2.215°", "degrees or radians"),
        ({"answer": "1.047"}, "1.047°", "degrees or radians"),
        ({"answer": "pi/3"}, "60", "degrees or radians"),
        ({"answer": "0.0011 rad/s"}, "0.063 rad/s", "degrees or radians"),
        ({"answer": "0.0011 rad/s"}, "1.75e-4 rad/s", "two pi"),
        ({"answer": "1.75 arcsec"}, "1750 arcsec", "prefixes"),
        ({"answer": "7660 m/s"}, "10.8 km/s", "under a square root"),
        ({"answer": "7660 m/s"}, "242 km/s", "prefixes"),
        ({"answer": "6778 km"}, "6778 m", "prefixes"),
        ({"answer": "92.4 min"}, "14.7 min", "two pi"),
        ({"answer": "1.99e30 kg"}, "5.04e28 kg", "two pi, squared"),
        ({"answer": "0.44"}, "0.1936", "missing square root"),
        ({"answer": "3.2"}, "0.3125", "upside down"),
        (formula("sqrt(2*x)"), "sqrt(x)", "under a square root"),
        (formula("2*pi*x"), "2x", "factor of pi"),
        (formula("asin(1/e)"), "180 asin(1/e)/pi", "degrees or radians"),
        (formula("sqrt(2)*x"), "1.4x", "more figures"),
    ],
)
def test_a_possible_slip_is_named(key, response, words):
    assert words in compare(key, response).message


@pytest.mark.parametrize(
    ("answer", "factor", "words"),
    [
        ("sqrt(g*h)", 2**0.5, "under a square root"),
        ("g*t", 2**0.5, None),
        ("v", 2**0.5, "under a square root"),
        ("v + g*t", 2**0.5, None),
        ("3*v - v", 2**0.5, "under a square root"),
        ("sqrt(h*g)*t", 2**0.5, "under a square root"),
        ("circular_speed(g*h^2, h)", 2**0.5, "under a square root"),
        ("sqrt(g*h)", pi, None),
        ("2*pi*h/t", pi, "factor of pi"),
        ("g*t", 1000, "prefixes"),
        ("g*t", 1000**0.5, None),
        ("acos(sqrt(h/(g*t^2)))", 2**0.5, None),
        ("pi - acos(h/(g*t^2))", 1 / pi, None),
        ("acos(h/(g*t^2))", 10, None),
        ("acos(h/(g*t^2))", 180 / pi, "degrees or radians"),
        ("pi/sqrt(3)", 2**0.5, "under a square root"),
    ],
)
def test_a_parts_formula_says_which_slips_are_possible(load, answer, factor, words):
    variant = load(f"""
        format: 1
        title: T
        topic: t
        level: 1
        given: {{g: 9.8 m/s^2, h: 30 m, t: 7 s}}
        let: {{v: (g*h)^(1/2)}}
        statement: S
        parts: [{{ask: A, answer: "{answer}"}}]
    """).variant(1)
    number, _, unit = variant.parts[0].key["answer"].partition(" ")
    message = variant.mark({"a": f"{float(number) * factor:.4g} {unit}"}).parts["a"].message
    assert words in message if words else message == "Not correct."


def share_diagnosed(unit, low, high, count=1500):
    """Of three-figure answers drawn from a tenth to ten times the key, and over 5% off."""
    chance = random.Random(unit)
    keys = [chance.uniform(low, high) for _ in range(30)]
    messages = []
    while len(messages) < count:
        key, factor = chance.choice(keys), 10 ** chance.uniform(-1, 1)
        if abs(factor - 1) > 0.06:
            messages.append(compare({"answer": f"{key:.4g} {unit}"}, f"{key * factor:.3g} {unit}").message)
    return sum(message != "Not correct." for message in messages) / count


@pytest.mark.parametrize(
    ("unit", "low", "high", "most"),
    [
        ("deg", 10, 170, 0.01),
        ("", 0.1, 3, 0.02),
        ("au", 0.3, 9, 0.015),
        ("MJ", 1, 90, 0.015),
        ("km/s", 1, 40, 0.03),
        ("h", 1, 24, 0.03),
    ],
)
def test_few_random_answers_get_a_diagnosis(unit, low, high, most):
    assert share_diagnosed(unit, low, high) <= most
