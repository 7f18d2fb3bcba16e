"""Formulas, equations, lists and ranges with derivatives, general functions and time averages."""

import json
import subprocess
import sys

import pytest
from formula_cases import cases, check, key, symbols
from support import ROOT

from apsides import compare

SAMPLES = ROOT / "tests" / "data" / "forms.jsonl"
ROWS = [json.loads(line) for line in SAMPLES.read_text(encoding="utf-8").splitlines()]
MOTION = symbols(positive="m k l r(t)", real="theta(t)")
GENERAL = symbols(positive="m l a b r r_0", real="V(r)")
AVERAGED = symbols(positive="k n r(t) T(t)", real="V(t)")

CASES = [
    *cases(
        key("m*r^2*theta_ddot + 2*m*r*r_dot*theta_dot", MOTION),
        right=r"""d/dt(m r^2 theta_dot) ;; dl/dt = m r (r θ̈ + 2 ṙ θ̇) ;; \frac{d}{dt}\left(m r^2 \dot\theta\right)
        m r^2 d^2θ/dt^2 + m d(r^2)/dt dθ/dt ;; d/dt(m r^2 theta_dot + k) + r_ddot - r_ddot""",
        wrong="m r^2 theta_ddot ;; m r^2 theta_dot ;; d/dt(m r theta_dot) ;; d^2/dt^2(m r^2 theta) ;; 0",
    ),
    *cases(
        key("m*r_ddot = l^2/(m*r^3) - k/r^2", MOTION),
        right="""d/dt(m r_dot) + k/r^2 = l^2/(m r^3) ;; m r̈ = -d/dr(l^2/(2 m r^2) - k/r)
        r''(t) = l^2/(m^2 r^3) - k/(m r^2)""",
        wrong="""m r_dot = l^2/(m r^3) - k/r^2 ;; m r_ddot = m r theta_dot^2 - k/r^2
        r_dot (m r_ddot - l^2/(m r^3) + k/r^2) = 0""",
    ),
    *cases(key("theta_ddot = 0", MOTION), right="d/dt(m theta_dot) = 0", wrong="theta_dot = 0 ;; r_ddot = 0"),
    *cases(
        key("V(2*a) - V(a)", GENERAL),
        right="V(a*2) - V(a) ;; -V(a) + V(a + a) ;; V(2.0*a) - V(a) ;; V(2*a) - V(b) + V(b) - V(a)",
        wrong="V(a) ;; 2 V(a) - V(a) ;; V(3*a) - V(a) ;; V(2*b) - V(b) ;; a V'(a) ;; V(2*a) - V",
    ),
    *cases(
        key("V'(r_0) = l^2/(m*r_0^3)", GENERAL),
        right=r"l^2 = m r_0^3 V'(r_0) ;; \left.\frac{dV}{dr}\right|_{r = r_0} = \frac{l^2}{m r_0^3}",
        wrong="V(r_0) = l^2/(m r_0^3) ;; V'(r) = l^2/(m r_0^3) ;; V'(a) = l^2/(m r_0^3)",
    ),
    *cases(key("V(a) = V(b)", GENERAL), right="V(b) = V(a)", wrong="V = V(b) ;; V(r) = V(b) ;; a = b"),
    *cases(key("abs(V'(a))", GENERAL, assume=["V'(a) > 0"]), right="V'(a)", wrong="-V'(a)"),
    *cases(key("abs(V'(a))", GENERAL), right="sqrt(V'(a)^2)", wrong="V'(a)"),
    *cases(
        key("k*avg(1/r)/2", AVERAGED),
        right=r"""<k/r>/2 ;; <T> = <k/(2r)> ;; \frac{k}{2}\overline{1/r} ;; <k/r + T>/2 - <T>/2
        <k><1/r>/2 ;; <<1/r> k>/2""",
        wrong="k/(2<r>) ;; k/(2r) ;; k <r>/2 ;; k <1/r^2> <r>/2 ;; k sqrt(<1/r^2>)/2",
    ),
    *cases(key("avg(r^2) - avg(r)^2", AVERAGED), right="<(r - <r>)^2>", wrong="0 ;; <r^2>"),
    *cases(key("avg(abs(r - k))", AVERAGED, assume="r > k"), right="<r> - k", wrong="k - <r>"),
    *cases(
        key("2*avg(T) = n*avg(V)", AVERAGED),
        right="2<T>=n<V> ;; <T>/<V> = n/2 ;; <T>=n<V>/2 ;; <T + V> = (n + 2)<V>/2",
        wrong="<T/V> = n/2 ;; 2<T> = nV ;; 2<T> = -n<V> ;; 4<T^2> = n^2<V^2>",
    ),
    *cases(
        key("(r_dot, r*theta_dot)", MOTION, type="vector"),
        right="(dr/dt, r dθ/dt) ;; ṙ i + r θ̇ j",
        wrong="(r_dot, theta_dot) ;; (r_ddot, r theta_dot)",
    ),
    *cases(
        key("{V'(a), -V'(a)}", GENERAL, type="set"),
        right="±V'(a) ;; -V'(a); V'(a)",
        wrong="V'(b); -V'(b)",
    ),
    *cases(
        key("l > sqrt(m*a^3*V'(a))", GENERAL, type="range", variable="l", assume="V'(a) > 0"),
        right="l^2 > m a^3 V'(a) ;; l > a sqrt(m a V'(a))",
        wrong="l < sqrt(m a^3 V'(a)) ;; l^2 > m a^3 V''(a)",
        unclear="l > V(l)",
    ),
]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['kind']}: {row['response']}")
def test_the_samples(row):
    assert compare(row["key"], row["response"]).status in row["accept"]


@pytest.mark.parametrize(("key", "response", "status"), CASES)
def test_a_response(key, response, status):
    check(key, response, status)


def test_the_dimension_of_a_derivative_is_named():
    declared = {"r": {"domain": "positive", "unit": "m", "of": "t"}, "t": {"unit": "s"}}
    assert "acceleration" in compare(key("r_ddot", declared), "r_dot").message


@pytest.mark.slow
def test_neither_sympy_nor_scipy_is_imported():
    program = (
        "import json, sys, apsides\n"
        "for row in map(json.loads, sys.stdin.buffer): apsides.compare(row['key'], row['response'])\n"
        "print(sorted({'sympy', 'scipy'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-c", program], input=SAMPLES.read_bytes(), capture_output=True)
    assert done.stdout.strip() == b"[]", done.stderr
