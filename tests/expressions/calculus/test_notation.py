"""Each way to write a derivative, a value at a point or an average gives what is worked out on paper."""

import random

import pytest

from apsides.errors import ExpressionError
from apsides.expressions.calculus.dimensions import dimensions_of
from apsides.expressions.calculus.varying import Varying
from apsides.expressions.calculus.working_out import Calculus
from apsides.expressions.evaluation import evaluate
from apsides.expressions.printing.latex import to_latex
from apsides.expressions.printing.maths import checked_maths
from apsides.expressions.printing.plain import to_text
from apsides.expressions.reading.ambiguity import settle
from apsides.expressions.reading.normalize import normalize
from apsides.expressions.reading.parser import parse, parse_formula
from apsides.expressions.reading.vocabulary import Vocabulary
from apsides.expressions.tree import Call, Name, names_in, rewrite
from apsides.expressions.units.dimension import ENERGY, LENGTH, MASS, NUMBER, TIME

UNITS = {"m": MASS, "t": TIME, "theta": NUMBER, "e": NUMBER, "u": LENGTH.power(-1)}
UNITS |= dict.fromkeys(["r", "r_0", "a", "x_1"], LENGTH) | dict.fromkeys(["V", "V_eff", "E"], ENERGY)
VARYING = Varying({"r": "t", "theta": "t", "x_1": "t", "u": "theta", "V": "r", "V_eff": "r"})
VOCABULARY = Vocabulary(dict.fromkeys(UNITS, ()), varying=VARYING)


def fits(tree):
    try:
        return dimensions_of(UNITS, VARYING).of(tree) == ENERGY
    except ExpressionError:
        return False


def read(text):
    return settle(parse(normalize(text), VOCABULARY), fits)


def value(tree):
    """With a fixed random number for each unknown, such as r_dot, V'(r_0) or avg(1/r)."""

    def as_unknown(node):
        if isinstance(node, Call) and node.function in ("evalat", "avg"):
            return Name(to_text(node))
        return None

    flat = rewrite(tree, as_unknown)
    return evaluate(flat, {name: 1 + random.Random(name).random() for name in names_in(flat)})


SPELLINGS = {
    "r_dot": [
        "ṙ",
        r"\dot r",
        r"\dot{r}",
        "dr/dt",
        "d r/d t",
        r"\frac{dr}{dt}",
        r"\dv{r}{t}",
        "rdot",
        "r dot",
        "d/dt r",
        "(dr)/(dt)",
        r"\frac{\mathrm{d}r}{\mathrm{d}t}",
        "dr(t)/dt",
        "r_dot(t)",
    ],
    "r_ddot": ["r̈", r"\frac{d^2r}{dt^2}", "d²r/dt²", "d2r/dt2", r"\dv[2]{r}{t}", "d/dt(dr/dt)", "dṙ/dt"],
    "x_1_ddot": ["ẍ_1", "ẍ₁", r"\ddot{x}_1", r"\ddot{x_1}", "d^2x_1/dt^2"],
    "m*r*r_dot": [
        "mrṙ",
        "m r dr/dt",
        "mrdr/dt",
        "(1/2) d(m r^2)/dt",
        r"\frac12\frac{d}{dt}\left(mr^2\right)",
    ],
    "r_dot^2": ["(dr/dt)^2", r"\left(\frac{dr}{dt}\right)^2", "ṙ²"],
    "2*m*r*r_dot*theta_dot + m*r^2*theta_ddot": [
        "d/dt(m r^2 theta_dot)",
        "(d/dt)[mr²θ̇]",
        r"\dv{t}(m r^2\dot\theta)",
    ],
    "u''": ['u"', "u″", "u''(θ)", r"u^{\prime\prime}", r"\frac{d^2u}{d\theta^2}", "du'/dθ"],
    "u'*theta_dot": ["du/dt", "u_dot", "θ̇ du/dθ"],
    "r_dot/theta_dot": ["dr/dθ"],
    "V'*r_dot": ["dV/dt", "ṙ dV/dr", "V'(r) ṙ", "ṙ ∂V/∂r", "ṙ dV(r)/dr"],
    "V_eff''(r_0)": [
        "V''_eff(r_0)",
        r"V_{\rm eff}''(r_0)",
        r"\left.\frac{d^2V_{eff}}{dr^2}\right|_{r=r_0}",
        "d^2V_eff/dr^2|_r_0",
    ],
    "V(2*a)": ["V(2a)"],
    "V*(1 + e)": ["V(1 + e)"],
    "r*(1 + e)^2": ["r(1 + e)^2"],
    "u*(u'' + u)": ["u(u'' + u)"],
    "m*r_dot": ["∂/∂ṙ(m ṙ^2/2 - V)"],
    "0": ["dE/dt", "E_dot", "d/dt(<V>)"],
    "avg(V)": ["<V>", "⟨V⟩", r"\langle V\rangle", r"\bar V", r"\overline{V}", "V̄", "<V>_t"],
    "avg(1/r)": ["<1/r>", r"\overline{1/r}"],
}
CASES = [(plain, written) for plain, spellings in SPELLINGS.items() for written in spellings]


@pytest.mark.parametrize(("plain", "written"), CASES)
def test_a_spelling_and_its_printed_forms_have_the_plain_value(plain, written):
    expected = value(parse_formula(plain, UNITS, VARYING))
    tree = read(written)
    for again in (tree, read(to_text(tree)), read(checked_maths(to_latex(tree)))):
        assert value(Calculus(VARYING, UNITS).worked_out(again)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("written", "advice"),
    [
        ("dr/dt^2", "orders"),
        ("d/dt m r^2", "how far"),
        ("d/dt(r θ)^2", "how far"),
        ("r'", "more than one variable"),
        ("∂E/∂r", "how E depends on r"),
        ("d^4/dt^4(d^4r/dt^4)", "up to order 4"),
        ("r(" * 30 + "1 + e" + ")" * 30, "more simply"),
    ],
)
def test_what_has_two_meanings_or_none_is_refused(written, advice):
    with pytest.raises(ExpressionError, match=advice):
        Calculus(VARYING, UNITS).worked_out(read(written))


def test_an_inequality_is_no_average():
    assert to_text(read("r < a or r > 2 a")) == "r < a or r > 2*a"
