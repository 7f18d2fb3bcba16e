import pytest

from apsides.expressions.printing.plain import to_text
from apsides.expressions.printing.simplifying import simplified
from apsides.expressions.reading.parser import parse_formula


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("pi*(a*sqrt(1 + k/m))^2", "pi*a^2*(1 + k/m)"),
        ("a - 2*a*(pi/4 - 15/34)/pi", "a/2 + 15*a/(17*pi)"),
        ("sqrt(m*k*a)/sqrt(m*a^3/k)", "k/a"),
        ("sqrt(k/m + 3*sqrt(k/m)^2)", "2*sqrt(k/m)"),
        ("sqrt(25/17)", "5/sqrt(17)"),
        ("a*(1/7)*(6/7)^2", "36*a/343"),
        ("2*pi*sqrt(a^3/(k*m))", "2*pi*sqrt(a^3/(k*m))"),
        ("m*(k + 2/a)", "m*(k + 2/a)"),
        # x may be negative, and so may a difference.
        ("sqrt(x^2)", "sqrt(x^2)"),
        ("sqrt(x*a)/sqrt(x)", "sqrt(x*a)/sqrt(x)"),
        ("sqrt((a - k)^2)", "sqrt((a - k)^2)"),
    ],
)
def test_a_key_prints_as_a_teacher_would_leave_it(formula, printed):
    assert to_text(simplified(parse_formula(formula), frozenset("akm"))) == printed
