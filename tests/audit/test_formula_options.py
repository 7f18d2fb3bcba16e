"""Parts with `up_to`, `series`, `arbitrary` and vectors: their questions, their proofs, and their quiz options."""

import pytest
from support import ROOT

import apsides
from apsides.audit.verifying import verify_variant
from apsides.errors import SpecError
from apsides.exports.distractors import distractors

SPEC = (ROOT / "tests" / "data" / "formula-options.yaml").read_text(encoding="utf-8")
CARRIED = """
format: 1
title: Carried
symbols: {k: positive, m: positive, a: positive, s: positive, r: vector, v: vector}
let:
  V: k*s^2/2
  L: m*r × v
statement: A particle moves.
parts:
  - {ask: Find V., type: formula, answer: V, up_to: constant, variable: s}
  - {ask: Find twice V., type: formula, answer: 2*V, up_to: constant, variable: s}
  - {ask: Find L., type: formula, answer: L}
  - {ask: Find the velocity times L., type: formula, answer: v × L}
"""


def variant_of(text, folder):
    path = folder / "spec.yaml"
    path.write_text(text, encoding="utf-8")
    return apsides.load(path).variant(1)


@pytest.fixture(scope="module")
def variant(tmp_path_factory):
    return variant_of(SPEC, tmp_path_factory.mktemp("spec"))


def test_each_question_says_how_it_is_marked(variant):
    asked = [part.ask.markdown for part in variant.parts]
    assert asked[0].endswith("You may leave out any factor that does not depend on $a$.")
    assert asked[1].endswith("You may add or leave out a term that does not depend on $a$.")
    assert asked[2].endswith("Your answer must be right to first order in $b$.")
    assert asked[3].endswith("You may use letters of your own for its arbitrary constants.")


def test_other_forms_are_right(variant):
    responses = [
        "T = 2π sqrt(m a^3/k)",
        "-k/(2a) + C",
        "pi/sqrt(1 - b)",
        "(m k/l^2)(1 + A cos(θ - δ))",
        "p^2 r - (r·p) p - m k r/r",
    ]
    statuses = [part.grader.verdict(text).status for part, text in zip(variant.parts, responses, strict=True)]
    assert statuses == ["correct"] * 5


def test_vectors_print_in_bold(variant):
    assert variant.parts[4].printed_answer.markdown == (
        r"$\mathbf{p} \times (\mathbf{r} \times \mathbf{p}) - m k \hat{\mathbf{r}}$"
    )


@pytest.mark.slow
def test_the_simulation_proves_each_key(variant):
    assert list(verify_variant(variant)) == []


@pytest.mark.slow
def test_the_simulation_finds_each_wrong_key(tmp_path):
    slips = {
        "answer: a^(3/2)": "answer: a^(7/5)",
        "- k/(2*a)": "- k/a",
        "pi*(1 + b/2)": "pi*(1 + 0.52*b)",
        "m*k/l^2 + A*cos(theta - phi)": "1.01*m*k/l^2 + A*cos(theta - phi)",
        "p × (r × p) - m*k": "p × (r × p) + m*k",
    }
    text = SPEC
    for right, wrong in slips.items():
        text = text.replace(right, wrong)
    assert [finding.kind for finding in verify_variant(variant_of(text, tmp_path))] == ["wrong-key"] * 5


@pytest.mark.slow
def test_a_quiz_has_three_wrong_options_for_each(variant):
    for part in variant.parts:
        options = [option.text.markdown for option in distractors(variant, part)]
        assert [part.grader.verdict(option).status for option in options] == ["incorrect"] * 3, options


def test_errors_are_carried(tmp_path):
    responses = {"a": "k s^2 + C", "b": "2 k s^2 + 7", "c": "m v × r", "d": "m (r·v) v - m v^2 r"}
    result = variant_of(CARRIED, tmp_path).mark(responses)
    assert [result.parts[label].credit for label in "abcd"] == [0, 1, 0, 1]


@pytest.mark.parametrize(
    ("written", "faulty", "cause"),
    [
        ("answer: v × L", "answer: v*L", "both vectors"),
        ("answer: v × L", "answer: L + m", "adds a scalar"),
        ("answer: v × L", "answer: L, mistakes: [{answer: L + m, say: No.}]", "adds a scalar"),
        ("answer: V, up_to: constant, variable: s", "answer: V, up_to: constant", 'needs "variable"'),
        ("answer: V, up_to: constant, variable: s", "answer: V, up_to: constant, variable: q", "depend on q"),
    ],
)
def test_a_faulty_part_is_refused(tmp_path, written, faulty, cause):
    with pytest.raises(SpecError, match=cause):
        variant_of(CARRIED.replace(written, faulty), tmp_path)
