"""Formulas and equations in symbols that are vectors."""

import pytest
from formula_cases import cases, check, key, symbols

from apsides import compare
from apsides.errors import InvalidKeyError

FIXED = symbols(positive="m k", real="E", vector="r p v L A F")
MOVING = symbols(positive="m k", real="V(r)", vector="r(t) p(t) L(t)")
LENZ = key("p × L - m k r/|r|", FIXED)

CASES = [
    *cases(
        LENZ,
        right=r"""A = p × L - m k r_hat ;; -L × p - m k r̂ ;; p x L - mk r/r ;; cross(p, L) - m*k*r/abs(r)
        \vec{A} = \vec{p}\times\vec{L} - mk\,\frac{\vec{r}}{r} ;; 𝐩 × 𝐋 − mk𝐫/r ;; p⃗ × L⃗ - m k r⃗/|r⃗|
        \mathbf p \wedge \mathbf L - m k \hat{\mathbf r} ;; pxL - m k rhat ;; p cross L - m k r/sqrt(r·r)
        m (p/m × L - k r_hat) ;; {\bf p}\times{\bf L} - mk\hat r ;; p × (L + 3p) - m·k·r/sqrt(r^2)""",
        wrong="""L × p - m k r_hat ;; p × L + m k r_hat ;; p × L - m k r ;; p × L - m k ;; p · L - m k r_hat
        p × L ;; |p × L - m k r_hat| ;; 0 ;; r × L - m k r_hat""",
        unclear="p L - m k r_hat ;; p*L - m k r_hat ;; p × r × p - m k r_hat ;; p × L - m k/(r - p)",
    ),
    *cases(
        key("p × (r × p) - m*k*r_hat", FIXED),
        right=r"""p^2 r - (p·r) p - m k r/|r| ;; (p.p - m k/r) r - (r . p) p ;; (p × r) × p - m k r_hat
        \left(p^2 - \frac{mk}{r}\right)\vec r - (\vec r\cdot\vec p)\,\vec p ;; r p^2 - p dot(r, p) - m k r_hat""",
        wrong="(p·r) p - p^2 r - m k r_hat ;; p^2 r - (p·r) r - m k r_hat",
        unclear="p^2 r - p·r·p - m k r_hat",
    ),
    *cases(
        key("-k*r/|r|^3", FIXED),
        right=r"""-k r/r^3 ;; -k r_hat/r^2 ;; -(k/r^2) r_hat ;; -k/r^2 r_hat ;; -\frac{k}{r^3}\mathbf{r}
        -k r r_hat/r^3 ;; -k·r^-3·r""",
        wrong="-k/r^2 ;; -k r/r^2 ;; k r_hat/r^2",
    ),
    *cases(
        key("m*v^2/2 - k/|r|", FIXED),
        right=r"m v·v/2 - k/r ;; 0.5 m |v|^2 - k/|r| ;; \frac12 m\vec v^{\,2} - \frac{k}{\|\vec r\|}",
        wrong="m v^2/2 - k/r^2 ;; m |v|/2 - k/r",
        unclear="m v v/2 - k/r ;; m v/2 - k/r",
    ),
    *cases(
        key("|r × v|^2", FIXED),
        right="r^2 v^2 - (r·v)^2 ;; (v × r)^2 ;; r × v · r × v ;; r · v × (r × v)",
        wrong="r^2 v^2 ;; r × v",
    ),
    *cases(key("r × v/3", FIXED), right="0.333 r × v ;; r/3 × v ;; -v × r/3", wrong="0.3 r × v ;; r·v/3"),
    *cases(key("0", FIXED), right="r × r ;; r·(r × p)", wrong="r × p"),
    *cases(key("y_hat", symbols(vector="x_hat y_hat z_hat")), right="z_hat × x_hat", wrong="x_hat × z_hat"),
    *cases(key("k", symbols(positive="k", vector="n_hat")), right="k n_hat · n_hat"),
    *cases(key("|v| - k", FIXED, assume="|v| > k"), right="abs(k - |v|)", wrong="k - |v|"),
    *cases(
        key("A = p × L - m k r/|r|", FIXED),
        right=r"""A + m k r_hat = p × L ;; L × p + A = -m k r_hat ;; |r| A = |r| p × L - m k r
        A/(m k) = p × L/(m k) - r_hat ;; \vec A = \vec p\times\vec L - mk\vec r/r ;; r_hat = (p × L - A)/(m k)""",
        wrong="""A = L × p - m k r_hat ;; A = p × L - m k ;; |A| = |p × L - m k r_hat| ;; A = A
        A × r = (p × L) × r ;; A·r = (p × L)·r - m k |r| ;; A = 0 ;; E (A - p × L + m k r_hat) = 0""",
    ),
    *cases(key("3*L = r × p", FIXED), right="L = 0.333 r × p", wrong="L = 0.3 r × p"),
    *cases(
        key("r × F = 0", FIXED), right=r"F × r_hat = \vec{0} ;; F = (F·r_hat) r_hat", wrong="r·F = 0 ;; F = 0"
    ),
    *cases(
        key("A·r = L^2 - m*k*|r|", FIXED),
        right=r"\vec A\cdot\vec r + mkr = L^2 ;; A·r_hat = L^2/r - m k",
        wrong="|A| |r| = L^2 - m k |r| ;; A × r = L",
        unclear="A·r = L^2 - m k r",
    ),
    *cases(
        key("r × p_dot + r_dot × p", MOVING),
        right=r"d/dt(r × p) ;; dL/dt = \dot{\vec r}\times\vec p + \vec r\times\frac{d\vec p}{dt}",
        wrong="r × p_dot ;; d/dt(p × r)",
    ),
    *cases(
        key("d(r_hat)/dt", MOVING),
        right=r"""r_dot/|r| - (r·r_dot) r/r^3 ;; (r × r_dot) × r/r^3 ;; \dot{\hat{r}}
        \frac{\dot{\mathbf r}}{r} - \frac{\dot r\,\mathbf r}{r^2}""",
        wrong="r_dot/|r| ;; 0",
    ),
    *cases(
        key("L_dot = 0", MOVING),
        right="dL/dt = 0 ;; d/dt(m L) = 0",
        wrong="L = 0 ;; L·L_dot = 0 ;; p_dot = 0",
    ),
    *cases(
        key("m*r_ddot = -V'*r_hat", MOVING),
        right=r"m d^2r/dt^2 + V'(r) r/|r| = 0 ;; m\ddot{\vec r} = -\frac{dV}{dr}\hat r",
        wrong="m r_ddot = V'(r) r_hat ;; m r_ddot = -V r_hat",
        unclear=r"m\ddot{\vec r} = -\frac{dV}{d\vec r}",
    ),
    *cases(key("dV/dt", MOVING), right="V'(r) r_hat·r_dot", wrong="V'(r) |r_dot|"),
    *cases(
        key("r/|r|^3", FIXED, up_to="factor", variable="r"),
        right="F ∝ -k r_hat/r^2 ;; C r/r^3",
        wrong="r/r^2 ;; 1/r^2 ;; L × r/r^3",
    ),
    *cases(
        key("k*r", FIXED, up_to="constant", variable="r"),
        right="k r + C ;; k (r - A)",
        wrong="k r_hat ;; k r + m",
    ),
]


@pytest.mark.parametrize(("key", "response", "status"), CASES)
def test_a_response(key, response, status):
    check(key, response, status)


@pytest.mark.parametrize(
    ("response", "said"),
    [
        ("p × L - m k", "adds a scalar (m*k) to a vector (p × L)"),
        ("p · L", "This is a scalar, but a vector was asked"),
        ("p L", "Write p · L, p × L, or |p| for a size"),
        ("p × r × p", "(a × b) × c or a × (b × c)"),
        ("L × p + m k r_hat", "Check the sign"),
        (r"\vec q × \vec L", '"q"'),
    ],
)
def test_what_the_student_is_told(response, said):
    assert said in compare(LENZ, response).message


def test_vectors_are_shown_in_bold():
    assert compare(LENZ, "p x (r x p) - m k rhat").read_as == (
        r"\mathbf{p} \times (\mathbf{r} \times \mathbf{p}) - m k \hat{\mathbf{r}}"
    )


def test_a_cross_product_has_the_dimension_of_its_factors():
    declared = {"r": {"domain": "vector", "unit": "m"}, "p": {"domain": "vector", "unit": "kg m/s"}}
    assert "angular momentum" in compare(key("r × p", declared), "r_hat × p").message


def test_deeply_nested_products_are_refused():
    verdict = compare(LENZ, "p × (" * 30 + "r" + ")" * 30)
    assert (verdict.status, "too many terms" in verdict.message) == ("unreadable", True)


@pytest.mark.parametrize(
    ("faulty", "cause"),
    [
        (key("p × L - m*k", FIXED), "adds a scalar"),
        (key("E = r × p", FIXED), "equal to a vector"),
        (key("r*p", FIXED), "both vectors"),
        (key("r × p = -p × r", FIXED), "always true"),
        (key("F", symbols(vector="r F(r)")), "cannot be a function of the vector"),
        (key("r > 0", FIXED, type="range", variable="r"), "must be a scalar"),
        (key("A*k", FIXED, arbitrary=["A"], variable="k"), "cannot be an integer or a vector"),
    ],
)
def test_a_faulty_key_is_refused_with_its_cause(faulty, cause):
    with pytest.raises(InvalidKeyError, match=cause):
        compare(faulty, "0")
