"""What must hold for every answer type. A new type needs an entry in `SAMPLES`."""

import json
from typing import NamedTuple

import pytest
from support import ROOT

from apsides import InvalidKeyError, compare
from apsides.grading import preview
from apsides.grading.grader import key_from_json
from apsides.grading.types import ANSWER_TYPES


class Sample(NamedTuple):
    options: dict  # the key, less its type
    right: str
    wrong: list[str]
    secret: str  # a piece of the key that no wrong response holds


POSITIVE = {"domain": "positive"}
SAMPLES = {
    "written": Sample({"rubric": [{"for": "Says torque", "points": 1}]}, "No twist acts.", [], "torque"),
    "quantity": Sample({"answer": "7661 m/s"}, "7661 m/s", ["15322 m/s", "-7.7 km/s", "3 kg"], "766"),
    "formula": Sample(
        {"answer": "37*k/r^2", "symbols": {"k": POSITIVE, "r": POSITIVE}}, "37*k/r^2", ["k/r", "-k"], "37"
    ),
    "equation": Sample(
        {"answer": "T^2 = 37*a^3", "symbols": {"T": POSITIVE, "a": POSITIVE}},
        "T^2 = 37*a^3",
        ["T = a", "T^2 = -a^3"],
        "37",
    ),
    "vector": Sample({"answer": "(37, 5) km"}, "(37, 5) km", ["(5, 5) km", "(1, 2) kg"], "37"),
    "range": Sample({"answer": "n > -37", "variable": "n"}, "n > -37", ["n < 2", "0 < n < 1"], "37"),
    "set": Sample({"answer": "{37 m, 5 m}"}, "{37 m, 5 m}", ["1 m, 2 m", "8 m"], "37"),
    "choice": Sample(
        {"answer": "ellipse", "options": ["parabola", "ellipse", "hyperbola"]},
        "ellipse",
        ["A", "C"],
        "ellipse",
    ),
    "derivation": Sample(
        {"answer": "a = c", "laws": ["a = 37*b", "c = 37*b"], "symbols": dict.fromkeys("abc", POSITIVE)},
        "a = 37 b\nc = 37 b\na = c",
        ["a = c", "a = b"],
        "37",
    ),
    "sketch": Sample(
        {"answer": "37/r", "variable": "r", "symbols": {"r": POSITIVE}},
        "[[[0.05, 1], [0.1, 0.5], [0.25, 0.2], [0.5, 0.08], [1, 0.03]]]",
        ["[[[0, 0], [1, 1]]]", "starts at -infinity; ends at zero"],
        "37",
    ),
}
NONSENSE = ["((((", "1/", "\\frac{", "\x00", "= = =", "[[1, 2], {", "x" * 200_000, "💫"]


@pytest.fixture(params=ANSWER_TYPES)
def name(request):
    return request.param


@pytest.fixture
def sample(name):
    assert name in SAMPLES, f"Add a sample of the type {name} to SAMPLES in this file."
    return SAMPLES[name]


@pytest.fixture
def key(name, sample):
    return {"type": name, **sample.options}


def test_its_own_key_is_correct(key, sample):
    verdict = compare(key, sample.right)
    if ANSWER_TYPES[key["type"]].in_spec.is_marked_by_hand:
        assert (verdict.status, verdict.credit) == ("pending", 0)
    else:
        assert (verdict.status, verdict.credit) == ("correct", 1)


def test_a_wrong_answer_earns_nothing(key, sample):
    for response in sample.wrong:
        verdict = compare(key, response)
        assert (verdict.status, verdict.credit) == ("incorrect", 0), response


@pytest.mark.parametrize("response", ["", "   ", "\n", None])
def test_a_blank_is_blank(key, response):
    verdict = compare(key, response)
    assert (verdict.status, verdict.credit) == ("blank", 0)


def test_nonsense_earns_nothing_and_is_no_fault_of_ours(key, caplog):
    for response in NONSENSE:
        assert compare(key, response).credit == 0
    assert not caplog.records


def test_no_message_holds_the_key(key, sample):
    for response in [*sample.wrong, *NONSENSE, ""]:
        shown = json.dumps([compare(key, response).to_json(), preview(key, response)])
        assert sample.secret not in shown, response


def test_a_preview_shows_what_marking_reads(key, sample):
    for response in [sample.right, *sample.wrong]:
        assert preview(key, response) == (compare(key, response).read_as, "")


def test_a_reading_pasted_back_gets_the_same_mark(key, sample):
    for response in [sample.right, *sample.wrong]:
        verdict = compare(key, response)
        if verdict.read_as and ANSWER_TYPES[key["type"]].on_page.has_preview:
            assert compare(key, verdict.read_as).status == verdict.status


def test_its_key_survives_json(key):
    typed = key_from_json(key)
    assert key_from_json(json.loads(json.dumps(typed.to_json()))) == typed


def test_an_unknown_option_is_refused(key):
    with pytest.raises(InvalidKeyError, match="colour"):
        compare(key | {"colour": "red"}, "1")


def test_its_input_has_a_template(name):
    assert (ROOT / "templates/site/inputs" / f"{ANSWER_TYPES[name].on_page.template}.html").is_file()
