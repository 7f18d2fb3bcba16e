"""Symbols with `of`, in a spec."""

import pytest

import apsides

SPEC = """
title: Rates
symbols:
  m: {domain: positive, unit: kg}
  r_0: {domain: positive, unit: m}
  t: {unit: s}
  r: {domain: positive, unit: m, of: t}
  theta: {of: t}
  V: {unit: J, of: r}
let: {l: m*r^2*theta_dot}
statement: A particle moves.
parts:
  - {ask: Find it., type: formula, answer: "ANSWER"}
"""


@pytest.mark.parametrize(
    ("answer", "printed"),
    [
        ("l/m", r"r^{2} \dot{\theta}"),
        ("V''(r_0)/m", r"\frac{V''(r_{0})}{m}"),
        ("d/dt(l)", r"\frac{d}{d t}\left(m r^{2} \dot{\theta}\right)"),
        ("2*avg(V)", r"2 \left\langle V\right\rangle"),
    ],
)
def test_derivatives_and_averages_need_no_declaring(load, answer, printed):
    (part,) = load(SPEC.replace("ANSWER", answer)).variant(1).parts
    assert part.printed_answer.markdown == f"${printed}$"
    assert part.key["symbols"]["r"]["of"] == "t"


def test_their_dimensions_are_checked(load):
    with pytest.raises(apsides.ApsidesError, match=r"cannot add a speed .* and an acceleration"):
        load(SPEC.replace("ANSWER", "r_dot + r_ddot"))


def test_symbols_cannot_be_functions_of_each_other(load):
    with pytest.raises(apsides.ApsidesError, match="function of itself"):
        load(SPEC.replace("t: {unit: s}", "t: {of: V}").replace("ANSWER", "m"))
