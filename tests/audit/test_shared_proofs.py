"""A proof is made once for all who share its claim. It must never stand in for another student's."""

import pytest

from apsides.audit import verifying
from apsides.audit.variant_checks import check_keys
from apsides.audit.verifying import verify_variant
from apsides.problems.assembly import CourseRules
from apsides.specs.schema import Marking

# Under GM = 1 m³/s², the speed on a circle of radius 4 m is 0.5 m/s. So each key is right only while n is 4.
SPEC = """
    format: 1
    title: A circle
    topic: kepler-orbits
    given: {{n: {{pick: [4, 9]}}, colour: {{pick: [1, 2]}}{given}}}
    let: {{inner: n*1 m, outer: inner}}
    orbit: {{gravity: 1 m^3/s^2, circular: 4 m}}
    statement: "{{{{ n }}}} and {{{{ colour }}}}."
    parts:
      - {{ask: Find its speed., {part}}}
"""
HALF = "answer: 0.5 m/s"
WAYS_TO_DEPEND_ON_N = {
    "answer": "answer: n/8*1 m/s, verify: simulated.speed",
    "verify": f"{HALF}, verify: simulated.speed*n/4",
    "start": f"{HALF}, verify: simulated.speed, orbit: {{circular: n*1 m}}",
    "force": f"{HALF}, verify: simulated.speed, orbit: {{gravity: n/4*1 m^3/s^2}}",
    "let of a let": f"{HALF}, verify: simulated.speed, orbit: {{circular: outer}}",
    "argument": f"{HALF}, verify: simulated.vy((n - 4)*1 s)",
    "average": f"{HALF}, verify: simulated.mean(r*n)/32 s",
    "branch": f"{HALF}, verify: 'if(n < 5, simulated.speed, 2*simulated.speed)'",
    "option": "type: choice, options: [slow, fast], answer: slow, verify: {slow: simulated.speed*n < 3 m/s}",
}


def spec(part, given=""):
    return SPEC.format(part=part, given=given)


def kinds(problem, rules=None, **draw):
    variant = problem.variant_of({"colour": "1", "n": "4", **draw}, 0, rules)
    before_printing = [finding.kind for finding in check_keys(variant)]
    assert [finding.kind for finding in verify_variant(variant)] == before_printing
    return before_printing


@pytest.mark.parametrize("part", WAYS_TO_DEPEND_ON_N.values(), ids=WAYS_TO_DEPEND_ON_N)
def test_a_key_that_was_right_for_other_numbers_is_still_refused(load, part):
    problem = load(spec(part))
    assert kinds(problem, n="4") == []
    assert kinds(problem, n="9") == ["wrong-key"]
    assert kinds(problem, n="9", colour="2") == ["wrong-key"]
    assert kinds(problem, n="4", colour="2") == []


def test_a_further_orbit_brings_its_own_givens_in(load):
    text = spec(f"{HALF}, verify: simulated.other.speed")
    problem = load(text.replace("statement:", "orbits: {other: {circular: outer}}\n    statement:"))
    assert kinds(problem, n="4") == []
    assert kinds(problem, n="9") == ["wrong-key"]


def test_a_given_that_is_a_formula_brings_its_own_givens_in(load):
    problem = load(
        spec(f"{HALF}, verify: simulated.speed, orbit: {{circular: b}}", ", b: {pick: ['=n*1 m']}")
    )
    assert kinds(problem, n="4", b="=n*1 m") == []
    assert kinds(problem, n="9", b="=n*1 m") == ["wrong-key"]


def test_each_case_of_a_part_has_its_own_proof(load):
    """Only `when` names n, and both cases take their answer from the same line."""
    problem = load(
        spec(f"{HALF}, verify: simulated.speed, cases: [{{when: n > 5, orbit: {{circular: 9 m}}}}]")
    )
    assert kinds(problem, n="4") == []
    assert kinds(problem, n="9") == ["wrong-key"]


def test_each_part_has_its_own_proof(load):
    second = f"      - {{ask: Find it again., {HALF}, verify: 2*simulated.speed}}\n"
    assert kinds(load(spec(f"{HALF}, verify: simulated.speed") + second)) == ["wrong-key"]


def test_an_edited_spec_is_proved_again(load):
    assert kinds(load(spec(f"{HALF}, verify: simulated.speed"))) == []
    assert kinds(load(spec(f"{HALF}, verify: 2*simulated.speed"))) == ["wrong-key"]


def test_a_tighter_tolerance_is_proved_again(load):
    problem = load(spec("answer: 0.5004 m/s, verify: simulated.speed"))
    assert kinds(problem) == []
    assert kinds(problem, CourseRules(marking=Marking(tolerance="0.5%"))) == ["wrong-key"]


def test_a_value_counts_as_the_question_rounds_it(load):
    text = spec(f"{HALF}, verify: simulated.speed*third/0.33")
    text = text.replace("let: {", "let: {third: n/12, ").replace(
        "{{ colour }}", "{{ colour }}, {{ third | 2 }}"
    )
    assert kinds(load(text)) == []


def test_students_who_differ_only_in_what_a_part_ignores_share_its_proof(load, monkeypatch):
    proofs = []
    prove = verifying._disagreement
    monkeypatch.setattr(verifying, "_disagreement", lambda *case: proofs.append(case) or prove(*case))
    problem = load(spec("answer: 0.25*2 m/s, verify: simulated.speed"))
    for seed in range(8):
        assert check_keys(problem.variant(seed)) == []
    assert len(proofs) == 1


def test_each_case_of_a_derivation_is_held_against_its_own_motion(load):
    """The law is true of the first case's force only, and both cases take it from the same line."""
    problem = load("""
        title: Radial motion in two cases
        given: {n: {pick: [1, 2]}}
        symbols: {m: positive, k: positive, l: positive, s: positive, w: positive, r: {of: t}, p: {of: t}}
        orbit: {potential: -k/r, mass: m, launch: {radius: s, speed: w}}
        statement: Planet {{ n }}.
        parts:
          - ask: Show it.
            type: derivation
            answer: m*r_ddot = l^2/(m*r^3) - k/r^2
            laws: [p_dot = l^2/(m*r^3) - k/r^2]
            definitions: [p = m*r_dot]
            cases: [{when: n > 1, orbit: {potential: -2*k/r}}]
    """)
    found = [[fault.kind for fault in check_keys(problem.variant_of({"n": n}, 1))] for n in "12"]
    assert found == [[], ["wrong-key"]]
