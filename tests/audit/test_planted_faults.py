import json
import re

import pytest
from support import EXAMPLES, SAMPLES, run, sample

from apsides import ApsidesError
from apsides.audit.checking import audit
from apsides.audit.variant_checks import check_variant

pytestmark = pytest.mark.slow

PROBE, STABILITY, VIRIAL = EXAMPLES
PERIOD = "    answer: T\n"


def test_the_samples_and_a_new_spec_pass(tmp_path):
    run("new", tmp_path / "mine")
    done = run(
        "check",
        "--strict",
        "--json",
        "--seeds",
        5,
        tmp_path / "mine.yaml",
        *(SAMPLES / name for name in EXAMPLES),
    )
    assert json.loads(done.stdout) == {"ok": True, "problems": 4, "findings": []}


@pytest.mark.parametrize(
    ("name", "changes", "kind", "line"),
    [
        (PROBE, [PERIOD, "    answer: 1.003*T\n"], "wrong-key", 44),
        (VIRIAL, ["s*E/(s + 2)", "(s - 1)*E/(s + 1) + 0.1 J"], "wrong-key", 29),
        (STABILITY, ["k*r_0 + c*b", "k*r_0 + b"], "wrong-key", 22),
        (STABILITY, ["r_0 > sqrt(c*b/k)", "r_0 > 1.02*sqrt(c*b/k)"], "wrong-key", 30),
        (STABILITY, ["r_0 > sqrt(c*b/k)", "r_0 < sqrt(c*b/k)"], "wrong-key", 30),
        (STABILITY, ["f^2 > c", "f > c", "f^2 < c", "f <= c"], "wrong-key", 38),
        (PROBE, ["    verify: simulated.radial_period\n", ""], "no-verify", 44),
        (PROBE, ["simulated.radial_period", "T"], "no-verify", 44),
        (PROBE, ["simulated.radial_period", "simulated.radial_period = T"], "unverified", 47),
        (
            PROBE,
            [PERIOD, "    answer: T*sqrt(h_p/305 km - 1)\n", "simulated.radial_period", "answer"],
            "no-key",
            44,
        ),
        (
            PROBE,
            [PERIOD, "    answer: T*(h_p/900 km - 1)\n", "simulated.radial_period", "answer"],
            "no-key",
            44,
        ),
        (STABILITY, ["f^2 < c", "f^2 < c - 1"], "no-key", 38),
        (STABILITY, ["      unstable:", "      'stable ':"], "no-key", 38),
        (VIRIAL, ["answer: E/2", "answer: 1.001*s*E/(s + 2)"], "mistake-accepted", 34),
        (PROBE, ["    answer: a\n", "    answer: h_a\n"], "key-is-given", 28),
        (PROBE, [PERIOD, PERIOD + "    tolerance: 0.001%\n"], "tight-tolerance", 44),
        (
            VIRIAL,
            ["to: 2.0", "to: 0.2", "to: 12", "to: 2", "to: 0.9", "to: 0.2", "to: 6.0", "to: 2.0"],
            "few-variants",
            6,
        ),
        (PROBE, ["e < 0.65", "e < 0.2"], "strict-require", 20),
        (PROBE, ["$R + h_p$", "$R^2^3$"], "maths", 34),
        (PROBE, [", radius {{ R }}", ""], "unprinted-given", 28),
    ],
)
def test_each_planted_fault_is_found_with_its_line_and_a_seed(load, name, changes, kind, line):
    problem = load(sample(name, *changes))
    found = [finding for finding in audit(problem, 6) if finding.kind == kind]
    assert (kind, line) in [(finding.kind, finding.place.line) for finding in found]
    assert found[0].seed is not None
    if kind == "no-key":
        with pytest.raises(ApsidesError, match=re.escape(found[0].message)):
            problem.variant(found[0].seed)


def test_a_printed_answer_that_the_grader_refuses_is_found(load):
    from dataclasses import replace

    variant = load(sample(PROBE)).variant(1)
    spoilt = replace(variant, parts=(replace(variant.parts[0], answer="10331"),))
    assert [finding.kind for finding in check_variant(spoilt)] == ["printed-answer"]


def test_the_solver_is_verified_without_being_asked(load, monkeypatch):
    text = sample(
        PROBE, PERIOD, "    answer: orbit.radial_period\n", "    verify: simulated.radial_period\n", ""
    )
    assert audit(load(text), 2) == []
    monkeypatch.setattr("apsides.mechanics.orbits.Orbit.radial_period", 1234.5)
    assert [finding.kind for finding in audit(load(text), 2, "seeds")] == ["wrong-key"]


def test_exit_status(spec_file):
    advice = spec_file(sample(PROBE, "    verify: simulated.radial_period\n", ""))
    assert re.search(
        r"spec0.yaml:44: parts.c.answer: warning: .*\[seed 0\]", run("check", advice, "--seeds", 2).stdout
    )
    run("check", advice, "--seeds", 2, "--strict", status=1)
    assert "levle" in run("check", spec_file(sample(PROBE, "level", "levle")), status=1).stdout
    run("check", "no-such-file.yaml", status=2)
