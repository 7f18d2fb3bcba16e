"""What a student is told when an answer cannot be read safely."""

import pytest

from apsides.grading import compile_key

REAL = {"r": "real", "v": "real"}
CROSS_KEY = {"type": "formula", "answer": r"\vec{r}\times\vec{v}", "symbols": REAL}


@pytest.mark.parametrize(
    ("key", "response", "words"),
    [
        ({"answer": "0.6 rad"}, "cos theta = 0.6", 'This gives "cos theta"'),
        ({"answer": "900 km"}, "twice the radius is 900 km", 'This gives "twice the radius"'),
        ({"answer": "900 km"}, "2*400 km = 900 km", '"2*400 km" and "900 km" are not the same'),
        ({"answer": "310.15 K"}, "37 °C", "kelvin"),
        ({"answer": "310.15 K"}, "98.6 °F", "kelvin"),
        ({"answer": "-5 N"}, "5 N inward", "signed number"),
        ({"answer": "3"}, "root(27,3)", "root(27.3) or root(27, 3)"),
        ({"type": "formula", "answer": "r*v", "symbols": REAL}, "r⃗ × v⃗", "cross product"),
    ],
)
def test_the_message_names_the_cause(key, response, words):
    verdict = compile_key(key).grade(response)
    assert verdict.status == "unreadable"
    assert words in verdict.message


def test_a_key_with_a_cross_product_accepts_that_product_alone():
    grader = compile_key(CROSS_KEY)
    assert grader.grade(CROSS_KEY["answer"]).status == "correct"
    assert grader.grade("r × v").status == "correct"
    for other in (r"\vec r\cdot\vec v", "r v", r"\vec v\times\vec r"):
        assert grader.grade(other).status == "unreadable"
