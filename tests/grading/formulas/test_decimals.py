"""A decimal in a formula stands for any one value within 1% of it."""

import random

import pytest

from apsides.grading import compile_key

SYMBOLS = dict.fromkeys("xyzab", "positive") | {"s": "real"}
# A key, responses that pass, and responses that do not.
FORMULAS = [
    ("(3/4)^(3/2)*x", ["0.65x", "0,65 x", "65e-2 x", "0.655x", "x/1.54"], ["0.64x", "0.66x", "13x/20"]),
    ("x/2", ["0.501x", "x/2.01", "0.50x"], ["0.49x", "501x/1000", "100x/201"]),
    ("101*x/100", ["1.0x"], ["1x", "x"]),
    ("99*x/100", ["1.0x"], ["1.001x"]),
    ("10101*x/10000", ["1.01x"], ["1.0x"]),
    ("x + y", ["x + 1.001y", "1.005x + 0.995y"], ["x + 1.02y", "1.02x + 0.98y", "x + y + 0.001z"]),
    ("x - sqrt(2)*y", ["x - 1.41y", "x - 1.42y"], ["x - 1.4y", "x + 1.41y"]),
    ("sqrt(x - sqrt(2)*y)", ["sqrt(x - 1.42y)", "(x - 1.41y)^0.5"], ["sqrt(x - 1.45y)"]),
    ("sqrt(2)*x + pi*y + z/3", ["1.41x + 3.14y + 0.333z"], ["1.41x + 3.1y + 0.333z"]),
    ("x + pi*y/10^12", ["1.001x + 3.14e-12 y"], ["1.001x + 3.3e-12 y", "1.001x"]),
    ("2*pi*sqrt(2)*x", ["2*3.14*1.41x", "6.25*1.41x"], ["6.2*1.4x"]),
    ("(sqrt(2) - 1)*x", ["(1.41 - 1)x", "0.414x", "1.414x - x"], ["(1.4 - 1)x", "0.4x"]),
    ("x^(2/3)", ["x^0.67", "x^0.667"], ["x^0.7", "x^0.65"]),
    ("x^sqrt(5)", ["x^1.87 x^1.58/x^1.22"], ["x^1.87 x^1.58/x^1.32"]),
    ("2*x^(-1/3)/3", ["0.67x^-0.333", "0.667/x^0.334"], ["0.67x^-0.3"]),
    ("(3/4)^(1/4)*8*x^(3/2)/5", ["1.5x^1.5"], ["1.52x^1.5"]),
    ("sqrt(2)*s^2", ["1.41s^2.0"], ["1.41s^3.0"]),
    ("cos(sqrt(2)*x)", ["cos(1.41x)"], ["cos(1.39x)"]),
    ("2^(-x)", ["exp(-0.69x)"], ["exp(-0.68x)"]),
    ("exp(x)", ["2.72^x", "2.7^x"], ["2.6^x"]),
    ("a/(1 + cos(x)/sqrt(3))", ["a/(1 + 0.58cos(x))"], ["a/(1 + 0.6cos(x))"]),
    ("asin(x/(x + y)/sqrt(2))", ["asin(0.71x/(x + y))"], ["asin(0.72x/(x + y))"]),
    # The value must be the same at every point.
    ("x*(1 + sin(y)/200)", ["x(1 + 0.005sin(y))"], ["1.0x", "1.001x"]),
    # Decimals that cancel, or are raised high, could stand for anything.
    ("2*x", ["2.0x"], ["100.0x - 99x", "100.0x - 100.0x", "1.0^100 x", "x^(100.0 - 99)", "x + 200x ln(1.0)"]),
    ("x + y/1000", ["x + 0.001y"], ["x + 1.0y - y", "x + 1.5y - 1.5y"]),
    ("x^2", ["x^2.0"], ["x^(100.5 - 99)"]),
    ("0", ["0.0"], ["1.001x - x", "0.001x"]),
]


def status(key, response):
    return compile_key({"symbols": SYMBOLS} | key).grade(response).status


@pytest.mark.parametrize(("answer", "right", "wrong"), FORMULAS, ids=[answer for answer, *_ in FORMULAS])
@pytest.mark.parametrize(
    ("kind", "frame"), [("formula", "@"), ("vector", "(b; @)"), ("set", "{(@)}"), ("equation", "b = @")]
)
def test_each_type_follows_the_rule(kind, frame, answer, right, wrong):
    key = {"type": kind, "answer": frame.replace("@", answer), "symbols": SYMBOLS | {"b": "real"}}
    assert [text for text in right if status(key, frame.replace("@", text)) != "correct"] == []
    assert [text for text in wrong if status(key, frame.replace("@", text)) != "incorrect"] == []


@pytest.mark.parametrize(
    ("response", "expected"),
    [
        ("x^2 = 39.5 a^3/y", "correct"),
        ("x = 6.3 a^1.5/y^0.5", "correct"),
        ("a = 0.294 (y x^2)^0.333", "correct"),
        ("0.0253 y x^2 - a^3 = 0", "correct"),
        ("x^2 = 40.0 a^3/y", "incorrect"),
        ("x^2 = 40 a^3/y", "incorrect"),
        ("x = 1.005x", "incorrect"),
        ("x^2 y = 1.001 y x^2", "incorrect"),
        ("(x^2 - 39.5 a^3/y)(x - 2.5a) = 0", "incorrect"),
    ],
)
def test_an_equation_may_be_rearranged_and_rounded(response, expected):
    assert status({"type": "equation", "answer": "x^2 = 4*pi^2*a^3/y"}, response) == expected


@pytest.mark.parametrize(
    ("answer", "response", "expected"),
    [
        ("x > a/2^(1/3)", "x > 0.8a", "correct"),
        ("x > a/2^(1/3)", "x >= 0.8a", "partial"),
        ("x > a/2^(1/3)", "1.26x > a", "correct"),
        ("x > a/2^(1/3)", "x > 0.78a", "incorrect"),
        ("x > a/2^(1/3)", "x > 4a/5", "incorrect"),
        ("x > a/2^(1/3)", "x < 0.8a", "incorrect"),
        ("x > sqrt(2*a)", "x^2 > 2.01a", "correct"),
        ("x > a^(2/3)", "x > a^0.67", "correct"),
        ("a/sqrt(3) <= x < sqrt(2)*b", "0.58a <= x < 1.42b", "correct"),
        ("a/sqrt(3) <= x < sqrt(2)*b", "0.58a <= x < 1.43b", "incorrect"),
        ("a/3 < x < a/sqrt(2) or x > pi*a", "0.333a < x < 0.71a or x > 3.14a", "correct"),
        ("a < x < 2^(1/20)*a", "a < x < 1.035a", "correct"),
        ("x > a - sqrt(2)*b", "x > a - 1.41b", "correct"),
        ("x > a*(1 + sin(b)/300)", "x > 1.00a", "incorrect"),
        ("x > 2*a", "x > 100.0a - 99a", "incorrect"),
        ("x > 2*a", "x > 2.0a + 0.001b", "incorrect"),
    ],
)
def test_the_ends_of_a_range_follow_the_rule(answer, response, expected):
    assert status({"type": "range", "answer": answer, "variable": "x"}, response) == expected


def test_one_decimal_is_not_two_members_of_a_set():
    assert status({"type": "set", "answer": "{x, 201*x/200}"}, "1.002x") == "partial"


def test_a_keys_own_decimals_are_exact():
    assert status({"type": "formula", "answer": "1.41*x"}, "sqrt(2) x") == "incorrect"


@pytest.mark.parametrize(
    ("kind", "frame"),
    [
        ("formula", "{}*a + {}*b^2/y - {}*y"),
        ("formula", "{}*a^{}/({}*b + y)"),
        ("equation", "x*({}*a + b) = {}*y + {}*z"),
        ("range", "{}*a < x < {}*a + {}*b"),
    ],
)
def test_several_decimals_pass_only_while_each_is_within_one_percent(kind, frame):
    chance = random.Random(frame)
    for _ in range(15):
        true = sorted(chance.sample(range(3, 40), 3))
        key = {"type": kind, "answer": frame.format(*(f"({number}/13)" for number in true))}
        key |= {"variable": "x"} if kind == "range" else {}
        typed = [number / 13 / chance.uniform(0.9905, 1.0095) for number in true]
        assert status(key, frame.format(*typed)) == "correct", (key, typed)
        at = chance.randrange(3)
        typed[at] = true[at] / 13 / chance.choice([0.989, 1.011])
        assert status(key, frame.format(*typed)) == "incorrect", (key, typed)


def test_the_leeway_moves_no_seed(load):
    spec = """
        format: 1
        title: T
        topic: t
        level: 1
        given: {c: {pick: [1.005, 1.5]}}
        symbols: {x: {domain: positive}}
        statement: Take {{ c }}.
        parts: [{ask: A, type: formula, answer: sqrt(c)*x, mistakes: [MISTAKE]}]
    """
    plain, with_mistake = (
        load(spec.replace("MISTAKE", m)) for m in ("", "{answer: c^(1/3)*x, say: A cube.}")
    )
    drawn = [with_mistake.variant(seed).given["c"].value for seed in range(8)]
    assert drawn == [plain.variant(seed).given["c"].value for seed in range(8)]
    assert 1.005 in drawn
