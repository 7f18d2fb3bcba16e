"""The limits on a response. `benchmarks/grading.py` times the worst cases."""

import pytest

from apsides.grading import compile_key

XY = {"x": "positive", "y": "positive"}
FORMULA = {"type": "formula", "answer": "x", "symbols": XY}
FRAMES = [
    ({"type": "quantity", "answer": "1"}, "@", "1"),
    (FORMULA, "@", "x"),
    ({"type": "equation", "answer": "y = x", "symbols": XY}, "y = @", "x"),
    ({"type": "vector", "answer": "(x, y)", "symbols": XY}, "@, y", "x"),
    ({"type": "set", "answer": "{x, y}", "symbols": XY}, "@; y", "x"),
    ({"type": "range", "answer": "y < x", "variable": "y", "symbols": XY}, "y < @", "x"),
]
each_type = pytest.mark.parametrize(("key", "frame", "core"), FRAMES, ids=[key["type"] for key, *_ in FRAMES])


@each_type
def test_fifty_levels_pass_and_no_more(key, frame, core):
    def grade(levels):
        return compile_key(key).grade(frame.replace("@", "(" * levels + core + ")" * levels))

    assert grade(50).status == "correct"
    assert "50 levels" in grade(51).message


@pytest.mark.parametrize(("opening", "closing"), [("abs(", ")"), ("1^", ""), ("x^(", ")"), (r"\sqrt{", "}")])
def test_functions_and_powers_are_one_level_each(opening, closing):
    assert compile_key(FORMULA).grade(opening * 50 + "x" + closing * 50).is_attempt
    assert "50 levels" in compile_key(FORMULA).grade(opening * 51 + "x" + closing * 51).message


def test_two_thousand_characters_pass_and_no_more():
    assert compile_key(FORMULA).grade("x".ljust(2000)).status == "correct"
    assert "2,000 characters" in compile_key(FORMULA).grade("x".ljust(2001)).message


@each_type
def test_costly_responses_get_a_verdict(key, frame, core):
    chains = ["1.001x/" * 270 + "x", "(1-2*-3/-" * 49 + "2" + ")^2" * 49, "½" * 1990, "ﷺ" * 1990, "9^9^9^9"]
    for text in [*chains, "[" + "1" * 1990, "x/2y+" * 390 + "x", "1," * 990]:
        assert compile_key(key).grade(frame.replace("@", text)).status in (
            "incorrect",
            "unreadable",
            "partial",
        )


@each_type
def test_long_labels_and_chains_get_a_verdict(key, frame, core):
    pieces = ["a", "x'", "cos", "1=", "1 m (1 m) ", "between 1 and ", r"1\over ", "x⃗×", "d/dt "]
    for text in (piece * (1900 // len(piece)) + "=2" for piece in pieces):
        assert compile_key(key).grade(frame.replace("@", text)).credit == 0


def test_eight_steps_pass_and_no_more():
    assert compile_key(FORMULA).grade("x*1 = " * 8 + "x").status == "correct"
    assert "8 steps" in compile_key(FORMULA).grade("x*1 = " * 9 + "x").message
