import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from apsides.errors import ExpressionError
from apsides.expressions.evaluation import evaluate
from apsides.expressions.numerals import Numeral, significant_figures
from apsides.expressions.printing.latex import to_latex
from apsides.expressions.printing.maths import checked_maths, to_unicode
from apsides.expressions.printing.plain import to_text
from apsides.expressions.printing.tidying import tidy
from apsides.expressions.reading.ambiguity import settle
from apsides.expressions.reading.normalize import normalize
from apsides.expressions.reading.parser import parse, parse_formula
from apsides.expressions.reading.vocabulary import Vocabulary
from apsides.expressions.tree import Call, Constant, Name, Negative, Number, Power, Product, Quotient, Sum

VALUES = {"x": 1.37, "y": 0.59}
numbers = st.sampled_from(["2", "3", "10", "0.5", "1.5e-3"]).map(lambda text: Number(float(text), text))
trees = st.recursive(
    numbers | st.sampled_from([Name("x"), Name("y"), Constant("pi")]),
    lambda inner: st.one_of(
        st.builds(Negative, inner),
        st.builds(Sum, st.tuples(inner, inner)),
        st.builds(Product, st.tuples(inner, inner)),
        st.builds(Quotient, inner, inner),
        st.builds(Power, inner, st.sampled_from([Number(2.0, "2"), Number(3.0, "3"), Name("y")])),
        st.builds(Call, st.sampled_from(["sqrt", "atan", "abs"]), st.tuples(inner)),
    ),
    max_leaves=8,
)


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(trees)
def test_text_reads_back_to_the_same_value(tree):
    text, value = to_text(tree), pytest.approx(evaluate(tree, VALUES), nan_ok=True)
    assert evaluate(parse_formula(text, VALUES), VALUES) == value
    as_student = settle(parse(normalize(text), Vocabulary(dict.fromkeys(VALUES, ()))), lambda _: True)
    assert evaluate(as_student, VALUES) == value


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("sqrt(G*M/r)", r"\sqrt{\frac{G M}{r}}"),
        ("a^(3/2)", "a^{3/2}"),
        ("r_0*cos(theta)^2", r"r_{0} \cos^{2} \theta"),
        ("a - (b + c)", "a - (b + c)"),
        ("(-a)^2", "(-a)^{2}"),
        ("2*3", r"2 \times 3"),
        ("1.50e3 km/s", r"1.50 \times 10^{3}\,\mathrm{km}/\mathrm{s}"),
        ("0 <= x < 1", r"0 \le x < 1"),
    ],
)
def test_latex(text, latex):
    assert to_latex(parse_formula(text)) == latex


@pytest.mark.parametrize(
    ("text", "tidied"),
    [
        ("1*x + -3", "x - 3"),
        ("x^1*y^0", "x"),
        ("2*x/4", "x/2"),
        ("x + x - 0*y", "2*x"),
        ("sqrt(4)*x^(1/2)", "2*sqrt(x)"),
        ("sqrt(x^2)", "sqrt(x^2)"),
        ("k*r^(-2)", "k/r^2"),
    ],
)
def test_tidying(text, tidied):
    assert to_text(tidy(parse_formula(text))) == tidied


@pytest.mark.parametrize(
    ("value", "figures", "printed"),
    [
        (2398, 3, "2.40 × 10³"),
        (0.045, 3, "0.0450"),
        (9.996, 3, "10.0"),
        (2.675, 3, "2.68"),
        (-2e-9, 1, "−2 × 10⁻⁹"),
    ],
)
def test_rounding(value, figures, printed):
    assert Numeral.rounded(value, figures).unicode == printed


@pytest.mark.parametrize(("text", "figures"), [("2400", (2, 4)), ("0.0450", (3, 3)), ("2.40e3", (3, 3))])
def test_significant_figures(text, figures):
    assert significant_figures(text) == figures


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"\sqrt{\frac{GM}{r^2}}", "√(GM/r²)"),
        (r"\frac{a+b}{2c}", "(a+b)/(2c)"),
        (r"\frac{1}{2}mv^2", "(1/2)mv²"),
        (r"\theta_0 \le 10^{-3}", "θ₀ ≤ 10⁻³"),
        (r"30^\circ", "30°"),
    ],
)
def test_maths_as_unicode(latex, text):
    assert to_unicode(latex) == text


@pytest.mark.parametrize("latex", [r"\input{notes}", r"\frac{1}{2", "^^5c", r"\begin{tabular}"])
def test_only_listed_maths_passes(latex):
    with pytest.raises(ExpressionError):
        checked_maths(latex)


@pytest.mark.parametrize(
    ("latex", "plain"),
    [(r"\sin^2\frac{\theta}{2}", "sin²(θ/2)"), (r"\sqrt{2}A", "√2 A"), (r"x = \frac{a}{b}", "x = a/b")],
)
def test_unicode_maths_keeps_its_grouping(latex, plain):
    assert to_unicode(latex) == plain


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"7.61\,\mathrm{km/s}", "7.61 km/s"),
        (r"-21.1\times 10^{-11}\,\mathrm{J}", "−21.1× 10⁻¹¹ J"),
        (r"31\frac{1}{2}", "31(1/2)"),
        (r"12^{1}", "12¹"),
        ("210.", "210."),
        ("-x_1", "−x₁"),
    ],
)
def test_the_number_that_maths_starts_with_keeps_its_digits(latex, text):
    assert to_unicode(latex) == text
