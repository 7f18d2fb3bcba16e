"""Formulas up to a constant or a factor, series, and general solutions."""

import pytest
from formula_cases import cases, check, key, symbols

from apsides import compare
from apsides.errors import InvalidKeyError

WELL = symbols(positive="k m l a r r_0")
KEPLER = symbols(positive="G M a")
SMALL = {"b": {"domain": [0, 0.1]}, **symbols(positive="k R", real="x c")}
ORBIT = symbols(positive="p k omega", real="theta t x A B phi")
LOGARITHM = key("k*log(r/a)", WELL, up_to="constant", variable="r")
PERIOD = key("a^(3/2)", KEPLER, up_to="factor", variable="a")
APSIDAL = key("pi*(1 + b/2)", SMALL, series={"in": "b", "order": 1})
CONIC = key("1/p + A*cos(theta - phi)", ORBIT, arbitrary=["A", "phi"], variable="theta")


def series(answer, order, small="b"):
    return key(answer, SMALL, series={"in": small, "order": order})


def family(answer, constants="A B", variable="t"):
    return key(answer, ORBIT, arbitrary=constants.split(), variable=variable)


UP_TO = [
    *cases(
        LOGARITHM,
        right=r"""V(r) = k ln(r) + V_0 ;; k ln(r/R) ;; k ln(r) + constant ;; k ln r + c1 ;; k ln(r) + const.
        k\ln r + \text{const} ;; k ln(C r) ;; -k ln(1/r) - 7 ;; 0.5 k ln(r^2) + 0.3 ;; k (ln r + C)
        k ln r + an arbitrary constant ;; k ln r + 1e6 m ;; V = k ln(r/a) = k ln r - k ln a""",
        wrong="C ln r ;; k ln r + C r ;; k log10(r) ;; C ;; 0 ;; k ln r + 1e-9 r ;; k ln(r + a) ;; k ln(r + C)",
        unclear="K ln r ;; k ln r + r2 ;; no idea ;; T ∝ ln r",
    ),
    *cases(
        key("l^2/(2*m*r^2) - k/r", WELL, up_to="constant", variable="r"),
        right="l^2/(2m r^2) - k/r + k/a ;; l^2/(2m) (1/r - m k/l^2)^2 ;; (l^2 - 2 m k r)/(2 m r^2) + E_0",
        wrong="-k/r ;; l^2/(m r^2) - k/r ;; l^2/(2m r^2) + k/r",
    ),
    *cases(key("k*r^3/3", WELL, up_to="constant", variable="r"), right="0.333 k r^3 + 2", wrong="0.3 k r^3"),
    *cases(
        key("asin(x)", {"x": {"domain": [-1, 1]}}, up_to="constant", variable="x"),
        right="-acos(x) ;; atan(x/sqrt(1 - x^2)) + C",
        wrong="acos(x) ;; asin(x) + sign(x)",
    ),
    *cases(
        key("m*r_dot^2/2 - V", symbols(positive="m r_0 r(t)", real="V(r)"), up_to="constant", variable="t"),
        right="m ṙ²/2 - V(r) + V(r_0) ;; m ṙ²/2 - V + C",
        wrong="m ṙ²/2 ;; -V ;; m ṙ²/2 - V + r ;; m ṙ²/2 - V(r_0)",
    ),
    *cases(
        PERIOD,
        right=r"""2 pi sqrt(a^3/(G M)) ;; T = C a^(3/2) ;; T ~ a sqrt(a) ;; T is proportional to a^1.5 ;; k a^(3/2)
        T = 2π sqrt(a³/(GM)) ∝ a^(3/2) ;; const * a^(3/2) ;; -a^(3/2) ;; (a/a_0)^(3/2) ;; T \propto a^{3/2}""",
        wrong="a^(2/3) ;; a^1.4 ;; a ;; C ;; a^n ;; (G - G) a^(3/2) ;; a^(3/2) + C ;; (a + M)^(3/2)",
        unclear="T^2 ∝ a^3 ;; 1/T ∝ a^(3/2) ;; T ∝ a^3/2",
    ),
    *cases(key("a^(-2/3)", KEPLER, up_to="factor", variable="a"), right="a^-0.667", wrong="a^0.667"),
    *cases(
        key("exp(-r/a)/r", WELL, up_to="factor", variable="r"),
        right="-k e^(-r/a)/r ;; A e^(1 - r/a)/r ;; (C/r) exp(-r/a)",
        wrong="exp(-r)/r ;; exp(-r/a) ;; exp(-C r)/r",
    ),
]
SERIES = [
    *cases(
        APSIDAL,
        right=r"""\pi + \frac{\pi b}{2} + \mathcal{O}(b^2) ;; π(1 + b/2 + O(b²)) ;; pi + pi b/2 + … ;; pi exp(b/2)
        \pi(1 + b/2 + \cdots) ;; pi + pi b/2 + o(b) ;; pi + pi b/2 + higher order terms ;; pi + 0.5 pi b - ...
        3.14 + 1.57 b + b^2 ;; pi + pi b/2 + b^(3/2) ;; pi + pi b/2 + b^2 ln(b) ;; pi (exp(b) - 1)/b
        Δφ ≈ pi + pi b/2 + 1000000 b^2 ;; pi + b (pi/2 + O(b))""",
        wrong="""pi + O(b) ;; pi + ... ;; pi b/2 ;; 3.14 + 1.5 b ;; pi + pi b/2 + b/1000000 ;; pi + pi b/2 + sqrt(b)
        pi + pi b/2 + b ln(b) ;; pi + pi b/2 + 1e-12/b ;; pi (1 + c b/2) ;; pi + pi b/2 + O(1) ;; exp(exp(1/b))""",
        unclear="pi + pi b/2 + C",
    ),
    *cases(
        series("1/sqrt(1 - b)", 2),
        right="1 + b/2 + 3b^2/8 ;; 1 + 0.5 b + 0.375 b^2 + O(b^3) ;; 1 + b/2 + 3b^2/8 - 9 b^3",
        wrong="1 + b/2 ;; 1 + b/2 + b^2/4 ;; 1 + b/2 + O(b^2)",
    ),
    *cases(
        series("-k/R + k*x/R^2", 1, "x"),
        right="-k/(R + x) ;; -(k/R)(1 - x/R + O(x^2/R^2))",
        wrong="-k/(R - x) ;; -k/R + k |x|/R^2 ;; -k/(R + c x)",
    ),
    *cases(series("1/b - b/6", 1), right="1/sinh(b)", wrong="1/sin(b) ;; 1/b ;; -b/6"),
    *cases(series("sqrt(2*b)", 1), right="acos(1 - b)", wrong="sqrt(b) ;; sqrt(2b) + b ;; 0"),
    *cases(series("1 + O(b^2)", 1), right="cos(b) ;; 1", wrong="1 + b"),
    *cases(series("1.4142135623731*(1 + b)", 1), right="sqrt(2)/(1 - b)", wrong="sqrt(2 + 2b)"),
    *cases(series("1e-27*(1 + b)", 1), right="1e-27/(1 - b)", wrong="1e-27 (1 - b) ;; 0"),
    *cases(series("1 + 1e-30*b", 1), right="exp(1e-30*b)", wrong="1 + b"),
    *cases(series("x - x^3/6 + x^5/120", 6, "x"), right="sin(x)", wrong="x - x^3/6 ;; sin(x) + x^6"),
    *cases(
        key("V(a) + V'(a)*x", symbols(positive="a r", real="x V(r)"), series={"in": "x", "order": 1}),
        right="V(a) + x V'(a) + x^2 V''(a)/2",
        wrong="V(a) + x V''(a)",
        unclear="V*1 - V + V(2*a + x)",
    ),
]
FAMILIES = [
    *cases(
        CONIC,
        right=r"""u(θ) = (1 + e cos(θ - θ_0))/p ;; 1/p + C_1\cos\theta + C_2\sin\theta ;; 1/p + c1 cosθ + c2 sinθ
        1/p + Acos(theta) + Csin(theta) ;; 1/p + C^2 sin(theta + δ) ;; 1/p + C cos(theta + D + E)""",
        wrong="""1/p + C cos(theta) + D sin(theta) + E ;; C + A cos(theta - phi) ;; 1/p + cos(theta - phi)
        1/p + A cos(C theta - phi) ;; 1/p + A cos(theta) + C cos(theta) ;; 2/p + A cos(theta - phi)
        1/p + C^2 cos(theta) + D^2 sin(theta) ;; 1/p + sin(C) cos(theta - phi) ;; 1/p + A cosh(theta - phi)""",
        unclear="1/p + C e^(i theta) + D e^(-i theta)",
    ),
    *cases(
        family("p/(1 + A*cos(theta - phi))", "A phi", "theta"),
        right="1/(1/p + C cos θ + D sin θ) ;; p/(1 - e sin(θ + δ))",
        wrong="p/(1 + e cos θ) ;; C/(1 + e cos(θ - δ)) ;; p (1 + e cos(θ - δ))",
    ),
    *cases(
        family("A*exp(k*t) + B*exp(-k*t)"),
        right="C cosh(k t) + D sinh(k t) ;; Ae^(-kt) + Be^(kt)",
        wrong="C cosh(k t + D) ;; A e^(k t) ;; A cos(k t) + B sin(k t)",
    ),
    *cases(
        family("exp(-k*t)*(A*cos(omega*t) + B*sin(omega*t))"),
        right="C e^(-k t) cos(ω t + δ) ;; C exp(-k (t - t_0)) sin(ω (t - t_1))",
        wrong="C cos(ω t + δ) ;; C e^(k t) cos(ω t + δ)",
    ),
    *cases(family("A + B*t"), right="C (t - t_0) ;; x_0 + v_0 t", wrong="C t ;; A + B t^2"),
    *cases(family("1/(A + B*t)"), right="C/(t - t_0)", wrong="1/(t - t_0)"),
    *cases(
        family("sqrt(k^2/A^2 + A^2*(t - B)^2)"),
        right="sqrt(C^2 + k^2 (t - t_0)^2/C^2)",
        wrong="sqrt(C^2 + D^2 (t - t_0)^2)",
    ),
    *cases(
        family("A*cos(sqrt(2)*t + B)"),
        right="C sin(1.414 t) + D cos(1.414 t)",
        wrong="C cos(1.5 t + D) ;; C cos(2 t + D)",
    ),
    *cases(family("A*exp(-k*t)", "A"), right="e^(-k t)/C ;; C^3 e^(1 - k t)", wrong="e^(C - k t)"),
    *cases(family("1.4e-7 + A*cos(t - B)"), right="1.4e-7 (1 + e sin(t + D))", wrong="A cos(t - B)"),
    *cases(family("A*cos(1000*t - B)"), right="C sin(1000 t) + D cos(1000 t)", wrong="C sin(100 t + D)"),
]


@pytest.mark.parametrize(("key", "response", "status"), [*UP_TO, *SERIES, *FAMILIES])
def test_a_response(key, response, status):
    check(key, response, status)


@pytest.mark.parametrize(
    ("key", "mistake", "response"),
    [
        (LOGARITHM, "-k*log(r)", "-k ln(r/a) + C"),
        (LOGARITHM, "k", "C"),
        (PERIOD, "a^3", "T ∝ K a^3/G"),
        (PERIOD, "0", "0"),
        (PERIOD, "1", "G M"),
        (APSIDAL, "pi*(1 + b)", "pi/(1 - b) + O(b^2)"),
        (CONIC, "1/p + A*cos(theta)", "(1 + e cos θ)/p"),
        (CONIC, "1/p", "1/p"),
    ],
)
def test_a_listed_mistake_has_the_same_freedom(key, mistake, response):
    with_mistake = {**key, "mistakes": [{"answer": mistake, "say": "Foreseen.", "credit": 0.25}]}
    verdict = compare(with_mistake, response)
    assert verdict.credit == 0.25
    assert "Foreseen." in verdict.message
    assert compare(with_mistake, "C sin(M)" if key is PERIOD else "k^2 sin(k)").status != "correct"


@pytest.mark.parametrize(
    ("key", "change", "cause"),
    [
        (LOGARITHM, {"up_to": "sign"}, '"constant" or "factor"'),
        (LOGARITHM, {"variable": None}, 'needs "variable"'),
        (LOGARITHM, {"variable": "R"}, 'Did you mean "r"'),
        (LOGARITHM, {"variable": "m"}, "does not depend on m"),
        (LOGARITHM, {"up_to": None}, 'only with "up_to" or "arbitrary"'),
        (LOGARITHM, {"series": {"in": "r", "order": 1}}, "cannot have both"),
        (LOGARITHM, {"type": "equation"}, "not an option"),
        (PERIOD, {"answer": "0"}, "does not depend on a"),
        (APSIDAL, {"series": "b"}, "must be an object"),
        (APSIDAL, {"series": {"in": "b"}}, 'needs "in" and "order"'),
        (APSIDAL, {"series": {"in": "y", "order": 1}}, "not one of the symbols"),
        (APSIDAL, {"series": {"in": "b", "order": 1.5}}, "whole number from 0 to 6"),
        (APSIDAL, {"symbols": {"b": [1, 2]}}, "can come near 0"),
        (APSIDAL, {"answer": "log(b)"}, "has no series"),
        (APSIDAL, {"answer": "b^2"}, "no term through order 1"),
        (CONIC, {"arbitrary": "A"}, "must list"),
        (CONIC, {"arbitrary": []}, "must list"),
        (CONIC, {"arbitrary": ["A", "C"]}, "not one of the symbols"),
        (CONIC, {"arbitrary": ["A", "B"]}, '"B" is not in the answer'),
        (CONIC, {"arbitrary": ["theta"]}, "cannot be an arbitrary constant"),
        (CONIC, {"variable": "t"}, "does not depend on t"),
    ],
)
def test_a_faulty_key_is_refused_with_its_cause(key, change, cause):
    with pytest.raises(InvalidKeyError, match=cause):
        compare({**key, **change}, "1")
