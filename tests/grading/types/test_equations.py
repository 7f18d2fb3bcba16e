"""Equations and ranges whose symbols may be zero or negative, so that a denominator has a pole."""

import random

import pytest

from apsides.grading import compile_key

# A law, its rearrangements, and equations that are not it.
LAWS = [
    (
        "v^2 = G*M*(2/r - 1/a)",
        ["v^2/2 - G M/r = -G M/(2a)", "1/a = 2/r - v^2/(G M)", "a = G M r/(2 G M - r v^2)"],
        ["v^2 = G M (2/r + 1/a)", "v^2 = G M (1/r - 1/a)", "1/a = 1/a", "v^2 a r = G M (2a + r)"],
    ),
    (
        "a = -k/(2*E)",
        ["E = -k/(2a)", "2 a E + k = 0", "1/a = -2E/k", "a E/k = -1/2", "a = -k E^(-1)/2"],
        ["a = k/(2E)", "a = -k/E", "a = -2E/k", "(2 a E + k)(2 a E + 3k) = 0"],
    ),
    (
        "1/u = 1/p + 1/q",
        ["u = p q/(p + q)", "u (p + q) = p q", "p = u q/(q - u)", "u/p + u/q = 1"],
        ["u = p + q", "1/u = 1/p - 1/q", "u = 2 p q/(p + q)"],
    ),
    (
        "r = p/(1 + c*x)",
        ["1/r = (1 + c x)/p", "r + r c x = p", "c = (p/r - 1)/x", "x = (p - r)/(r c)"],
        ["r = p/(1 - c x)", "r = p (1 + c x)", "c = (p/r + 1)/x"],
    ),
    (
        "E = l^2/(2*m*r^2) - k/r",
        ["2 m r^2 E + 2 m k r = l^2", "k = l^2/(2 m r) - E r", "m = l^2/(2r (E r + k))"],
        ["E = l^2/(m r^2) - k/r", "E = l^2/(2 m r^2) + k/r"],
    ),
    ("y = k/(x - b)^3", ["y (x - b)^3 = k", "1/y = (x - b)^3/k"], ["y = k/(x + b)^3", "y = k/(x - b)"]),
]
DOMAINS = ["real", "real", "real", [-1, 1], [-3, 7], [-2, "inf"], ["-inf", 5], [-1e9, 1e9]]


def status(key, response):
    return compile_key(key).grade(response).status


def domains_for(law, seed):
    """Each domain holds zero, but for one symbol's, which is of one sign."""
    chance = random.Random(f"{law}/{seed}")
    names = sorted(filter(str.isalpha, set(law)))
    domains = {name: chance.choice(DOMAINS) for name in names}
    return domains | {chance.choice(names): chance.choice(["positive", "negative", "real"])}


@pytest.mark.parametrize(("law", "right", "wrong"), LAWS, ids=[law for law, *_ in LAWS])
def test_a_law_takes_its_rearrangements_and_no_other_in_any_domain(law, right, wrong):
    for seed in range(8):
        symbols = domains_for(law, seed)
        key = {"type": "equation", "answer": law, "symbols": symbols}
        assert [text for text in [law, *right] if status(key, text) != "correct"] == [], symbols
        assert [text for text in wrong if status(key, text) != "incorrect"] == [], symbols


@pytest.mark.parametrize(
    ("answer", "response", "expected"),
    [
        ("y = tan(x)", "y cos(x) = sin(x)", "correct"),
        ("y = atan(1/x)", "y = acot(x)", "correct"),
        ("y = exp(1/x)", "x ln(y) = 1", "correct"),
        ("y = x/abs(x) + x", "y - x = abs(x)/x", "correct"),
        ("y = 1/x", "y^2 = 1/x^2", "incorrect"),
        ("y = 1/x", "y = 1/abs(x)", "incorrect"),
        ("y = 1/x", "(y - 1/x) y = 0", "incorrect"),
        ("y = 1/x", "1/x = 0", "incorrect"),
    ],
)
def test_a_pole_or_a_jump_is_no_solution(answer, response, expected):
    key = {"type": "equation", "answer": answer, "symbols": {"x": "real", "y": "real"}}
    assert status(key, response) == expected


@pytest.mark.parametrize(
    ("answer", "response", "expected"),
    [
        ("x > 0", "1/x >= 0", "correct"),
        ("x >= 0", "1/x >= 0", "partial"),
        ("x < 0", "b/x <= 0", "correct"),
        ("0 < x <= b", "1/x >= 1/b", "correct"),
        ("1/x >= 1/b", "0 < x <= b", "correct"),
        ("1/x >= 1/b", "0 <= x <= b", "partial"),
        ("1/x >= 1/b", "x <= b", "incorrect"),
        ("1/x <= 1/b", "x < 0 or x >= b", "correct"),
        ("b/(x - b) >= 50", "b < x <= 51b/50", "correct"),
        ("b < x <= 5001*b/5000", "b/(x - b) >= 5000", "correct"),
        ("x < 0", "x < 0 or b/(x - b) >= 50", "incorrect"),
        ("(x + b)/(x - b) <= 0", "-b <= x < b", "correct"),
    ],
)
def test_a_pole_ends_a_range_and_is_outside_it(answer, response, expected):
    key = {"type": "range", "answer": answer, "variable": "x", "symbols": {"x": "real", "b": "positive"}}
    assert status(key, response) == expected
    assert status(key, answer) == "correct"


@pytest.mark.parametrize("domain", ["real", [-50, 50], [-20, "inf"], ["-inf", 30]], ids=str)
@pytest.mark.parametrize(
    ("unsolved", "solved"),
    [("6/x >= 1", "0 < x <= 6"), ("(x + 2)/x <= 0", "-2 <= x < 0"), ("1/(x - 3) >= 40", "3 < x <= 3.025")],
)
def test_a_pole_is_found_in_any_domain(unsolved, solved, domain):
    key = {"type": "range", "variable": "x", "symbols": {"x": domain}}
    assert (
        status(key | {"answer": unsolved}, solved) == status(key | {"answer": solved}, unsolved) == "correct"
    )
