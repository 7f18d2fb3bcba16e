"""Responses and keys that come as numbers, not as text."""

from decimal import Decimal

import numpy as np
import pytest

from apsides import compare
from apsides.grading import NumberText, preview, read_json

ECCENTRIC = {"type": "formula", "symbols": {"e": [0, 1]}}


@pytest.mark.parametrize("decimal", [None, "point", "comma"])
@pytest.mark.parametrize("number", [float, np.float64, np.float32, Decimal, NumberText, read_json])
def test_a_numbers_point_is_a_decimal_point(number, decimal):
    def status(kind, answer, response):
        return compare({"type": kind, "answer": answer, "decimal": decimal}, response).status

    for digits in ("1.234", "-12.345", "123.456", "0.125", "1.234e-7", "1.234e20"):
        assert status("quantity", digits, number(digits)) == "correct"
        assert status("quantity", f"1000*({digits})", number(digits)) == "incorrect"
        assert status("formula", digits, number(digits)) == "correct"
        assert status("set", f"{{{digits}}}", [number(digits)]) == "correct"
        assert status("vector", f"({digits}, 2.125, 7)", [number(digits), number("2.125"), 7]) == "correct"
    shown = "1{,}234" if decimal == "comma" else "1.234"
    assert preview({"answer": "5", "decimal": decimal}, number("1.234")) == (shown, "")


def test_text_is_still_read_by_the_keys_decimal_mark():
    assert compare({"answer": "1234", "decimal": "comma"}, "1.234").status == "correct"


@pytest.mark.parametrize(
    ("answer", "figures", "digits", "sent", "stored"),
    [
        ("2.5", 3, "2.50", "correct", "correct"),
        ("2.5", 3, "2.5", "partial", "correct"),
        ("2.5", 2, "2.50", "partial", "correct"),
        ("2.5", 3, "2.501", "partial", "partial"),
        ("2", 1, "2.0", "partial", "correct"),
        ("7660", 3, "7660.0", "partial", "correct"),
        ("7660", 6, "7660.0", "partial", "correct"),
        ("2.5e-9", 3, "2.50E-9", "correct", "correct"),
        ("2.5", 3, "2.60", "incorrect", "incorrect"),
    ],
)
@pytest.mark.parametrize("decimal", [None, "comma"])
def test_json_shows_its_figures_and_a_float_cannot(answer, figures, digits, sent, stored, decimal):
    key = {"answer": answer, "figures": figures, "decimal": decimal}
    assert compare(key, read_json(digits)).status == compare(key, Decimal(digits)).status == sent
    assert compare(key, float(digits)).status == compare(key, NumberText(digits)).status == stored


def test_a_power_of_ten_is_not_the_symbol_e():
    assert compare(ECCENTRIC | {"answer": "1/50000"}, 2e-05).status == "correct"
    assert compare(ECCENTRIC | {"answer": "2*e - 5"}, 2e-05).status == "incorrect"
    assert compare(ECCENTRIC | {"answer": 2e-05}, "1/50000").status == "correct"


@pytest.mark.parametrize(
    ("key", "response", "status"),
    [
        ('{"answer": 1.234, "decimal": "comma"}', '"1,234"', "correct"),
        ('{"type": "vector", "answer": [1.234, -2], "decimal": "comma"}', "[1.234, -2]", "correct"),
        ('{"type": "set", "answer": [1.234, 2]}', "[2, 1.234]", "correct"),
        ('{"type": "choice", "answer": 2.5, "options": [1, 2.50]}', '"2.50"', "correct"),
        ('{"type": "choice", "answer": "2.5", "options": [1, 2.50]}', '"2.5"', "correct"),
        ('{"type": "choice", "answer": "2.5", "options": ["1", "2.5"]}', "2.50", "correct"),
        ('{"type": "choice", "answer": [2, 3], "options": [1.0, 2.0, 3.0]}', "[3, 2.00]", "correct"),
        ('{"type": "choice", "answer": 2.50, "options": [2.5, 2.50]}', "2.50", "correct"),
        ('{"type": "choice", "answer": 2.50, "options": [2.5, 2.50]}', "2.5", "incorrect"),
        ('{"type": "choice", "answer": 2, "options": [1, 2]}', "2.1", "unreadable"),
        ('{"type": "formula", "answer": "x", "symbols": {"x": [0, 1e999]}}', '"abs(x)"', "correct"),
    ],
)
def test_a_key_may_hold_numbers(key, response, status):
    assert compare(read_json(key), read_json(response)).status == status


@pytest.mark.parametrize(
    "odd", [float("nan"), float("inf"), True, 1e-320, 1.7976931348623157e308, [None], {}]
)
def test_what_is_no_usable_number_earns_nothing(odd):
    assert compare({"answer": "1", "figures": 3}, odd).credit == 0


def test_a_variant_takes_numbers_and_carries_them(load):
    variant = load("""
        format: 1
        title: T
        topic: t
        level: 1
        decimal: comma
        given: {n: 0.617}
        let: {double: 2*n}
        statement: Take {{ n }}.
        parts: [{ask: A, answer: double, figures: 4}, {ask: B, answer: double + 1}]
    """).variant(1)
    assert variant.mark({"a": 1.234, "b": 2.234}).score == 2
    assert variant.mark({"a": 1.23}).parts["a"].status == "correct"
    assert "carried" in variant.mark({"a": 1.555, "b": 2.555}).parts["b"].message
    assert variant.preview("b", 2.234) == ("2{,}234", "")
