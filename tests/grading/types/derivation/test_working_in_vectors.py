"""Working in vectors. The labels are model-labelled, from the physics."""

import pytest
from formula_cases import symbols
from support import ROOT

import apsides
from apsides import compare
from apsides.audit.verifying import verify_variant

TORQUE = {
    "type": "derivation",
    "answer": "dL/dt = 0",
    "laws": ["dp/dt = F", "F = f*r_hat"],
    "definitions": ["L = r × p", "p = m*v", "v = dr/dt"],
    "symbols": symbols(positive="m", real="f(t)", vector="r(t) v(t) p(t) L(t) F(t)"),
}
GENERAL_POTENTIAL = {
    "type": "derivation",
    "answer": "dL/dt = 0",
    "laws": ["m*r_ddot = -V'*r_hat"],
    "definitions": ["L = m*r × r_dot"],
    "symbols": symbols(positive="m", real="V(r)", vector="r(t) L(t)"),
}
SPEC = ROOT / "tests" / "data" / "vector-derivation.yaml"


@pytest.mark.parametrize(
    ("key", "working"),
    [
        (TORQUE, "dL/dt = v × p + r × dp/dt\ndp/dt = F\nF = f r_hat\ndL/dt = r × F\n= f r × r_hat\n= 0"),
        (
            TORQUE,
            "\\dot{\\vec p} = \\vec F = f\\hat r\n\\frac{d\\vec L}{dt} = \\vec r\\times\\dot{\\vec p} = 0",
        ),
        (TORQUE, "let h = r x v\nm dv/dt = f r/r\ndh/dt = r x dv/dt = 0\nL = m h\ndL/dt = 0"),
        (GENERAL_POTENTIAL, "m r_ddot = -V'(r) r_hat\ndL/dt = m r × r_ddot\n= -V'(r) r × r_hat = 0"),
    ],
)
def test_a_sound_route_earns_full_credit(key, working):
    assert compare(key, working).credit == 1


@pytest.mark.parametrize(
    ("working", "statuses"),
    [
        ("dL/dt = 0", ["unsupported"]),
        ("dp/dt = F\ndL/dt = r × F\ndL/dt = 0", ["sound", "sound", "unsupported"]),
        ("L = p × r", ["false"]),
        ("dp/dt = f\nL = r p", ["unreadable", "unreadable"]),
    ],
)
def test_each_line_has_its_status(working, statuses):
    verdict = compare(TORQUE, working)
    assert [line.status for line in verdict.lines] == statuses
    assert verdict.credit < 1


@pytest.mark.slow
def test_the_conserved_vector_is_shown_and_a_slip_is_carried():
    (part,) = apsides.load(SPEC).variant(1).parts
    assert part.grader.verdict(part.answer).credit == 1
    slip = "dp/dt = -k r/r^3\nd/dt(p × L) = k r × (r × p)/r^3\n= -m k d(r_hat)/dt"
    assert [line.status for line in part.grader.verdict(slip).lines] == ["sound", "false", "carried"]


@pytest.mark.slow
@pytest.mark.parametrize(("potential", "faults"), [("-k/r", []), ("-2*k/r", ["wrong-key"])])
def test_the_law_is_held_against_the_simulated_motion(tmp_path, potential, faults):
    path = tmp_path / "spec.yaml"
    text = SPEC.read_text(encoding="utf-8")
    path.write_text(text.replace("potential: -k/r", f"potential: {potential}"), encoding="utf-8")
    assert [finding.kind for finding in verify_variant(apsides.load(path).variant(1))] == faults
