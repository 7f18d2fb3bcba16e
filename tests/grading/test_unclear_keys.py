"""A key that can be read two ways keeps its reading, and its author is warned."""

import warnings

import pytest

import apsides
from apsides.audit.checking import audit
from apsides.grading import compile_key

PLAIN = dict.fromkeys(["G", "M", "a", "e", "r", "t", "omega"], "positive")
UNITS = {"G": "m^3/(kg s^2)", "M": "kg", "a": "m", "r": "m", "e": "1"}
WITH_UNITS = {name: {"domain": "positive", "unit": unit} for name, unit in UNITS.items()}


def formula(answer, symbols=PLAIN, **options):
    return {"type": "formula", "answer": answer, "symbols": symbols, **options}


@pytest.mark.parametrize("symbols", [PLAIN, WITH_UNITS])
def test_the_reading_is_kept_and_shown_to_the_author_alone(symbols):
    key = formula("G*M/a(1+e)", symbols)
    with pytest.warns(UserWarning, match="can be read two ways") as caught:
        right, wrong = (apsides.compare(key, text) for text in ("GM/(a(1+e))", "GM(1+e)/a"))
    assert (right.message, wrong.message) == ("Correct.", "Not correct.")
    assert "read as G*M/(a*(1 + e)), but could mean (G*M/a)*(1 + e)" in str(caught[0].message)


@pytest.mark.parametrize(
    "key",
    [
        formula("G*M/2a"),
        formula("sqrt(1 + G*M/a r)"),
        formula("a*cos omega t"),
        formula("a", mistakes=[{"answer": "G*M/2a", "say": "No."}]),
        formula("r = G*M/a(1+e)", type="equation"),
        formula("(a, G*M/2a)", type="vector"),
        formula("{a, G*M/2a}", type="set"),
        formula("r < G*M/2a", type="range", variable="r"),
        {"type": "range", "answer": "x < 1/2pi", "variable": "x"},
        {"answer": "7660 ms^-1"},
        {"type": "vector", "answer": "(3, 4) ms⁻²"},
    ],
    ids=lambda key: key["answer"],
)
def test_each_type_is_warned_of(key):
    (warning,) = compile_key(key).warnings
    assert "is read as" in warning


@pytest.mark.parametrize(
    "key",
    [
        formula("G*M/(a*(1+e))"),
        formula("(G*M/a)*(1+e)"),
        formula("G*M/a*(1+e)"),
        formula("1/2*M*a^2/2"),
        formula("G*M/(2a) (1 + e)"),
        formula("G*M/2a + G*M/r", WITH_UNITS),
        {"answer": "5 ms"},
        {"answer": "7.66 kms^-1"},
        {"answer": "7660 m s^-1"},
        {"type": "choice", "answer": "ms^-1", "options": ["ms^-1", "x/2y"]},
    ],
    ids=lambda key: key["answer"],
)
def test_a_clear_key_is_not(key):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert apsides.compare(key, "").status == "blank"


@pytest.mark.parametrize(
    ("answer", "mistake", "let", "fields"),
    [
        ("k/2a", "k/a", "k", ["parts.a.answer"]),
        ("k/2 a", "k/a", "k", ["parts.a.answer"]),
        ("k/(2*a)", "k/(3a)", "k", ["parts.a.mistakes.1.answer"]),
        ("half", "k/a", "k/2a", ["let.half"]),
        ("k/(2*a)", "k/(3 a)", "1e3*k/(2*a)", []),
    ],
)
def test_check_warns_of_a_name_that_is_taken_for_a_unit(load, answer, mistake, let, fields):
    problem = load(f"""
        format: 1
        title: T
        topic: t
        level: 1
        symbols: {{k: positive, a: positive, e: positive}}
        let: {{half: {let}}}
        statement: S
        parts: [{{ask: A, type: formula, answer: {answer}, mistakes: [{{answer: {mistake}, say: Check.}}]}}]
    """)
    found = [finding for finding in audit(problem, 1, "seeds") if finding.kind == "two-readings"]
    assert [finding.place.field for finding in found] == fields
    assert all(finding.severity == "warning" and "*a)" in finding.message for finding in found)


def test_the_error_for_a_faulty_key_is_public():
    assert "InvalidKeyError" in apsides.__all__
    with pytest.raises(apsides.InvalidKeyError):
        apsides.compare({"answer": "2 furlongs"}, "2 m")
