"""How a question is worded changes neither its marks, nor its instructions, nor the meaning of its maths."""

import pytest

FIGURES = "answer: d, unit: m, figures: 3"
UNIT = "answer: d, unit: m, unit_given: true"
SEVERAL = "type: choice, options: [p, q, s], answer: [p, s]"


def asked(load, ask, keys):
    spec = f"title: T\ngiven: {{d: 2 km}}\nstatement: S\nparts: [{{ask: '{ask}', {keys}}}]"
    return load(spec).variant(0).parts[0].ask.markdown


@pytest.mark.parametrize(
    ("ask", "keys", "instruction"),
    [
        ("Use the figure.", FIGURES, "Give 3 significant figures."),
        ("The data have 3 significant figures. Find it.", FIGURES, "Give 3 significant figures."),
        ("Give 2 significant figures.", FIGURES, "Give 3 significant figures."),
        ("Give 13 significant figures.", FIGURES, "Give 3 significant figures."),
        ("How far is it in motion?", UNIT, "Give the answer in m."),
        ("The speed is in m/s. How far?", UNIT, "Give the answer in m."),
        ("Give the answer in mm.", UNIT, "Give the answer in m."),
        ("The radius is given in m. Find it.", UNIT, "Give the answer in m."),
        ("Recall that it is bound. Which hold?", SEVERAL, "Choose all that apply."),
        ("Of all that follow, which hold?", SEVERAL, "Choose all that apply."),
    ],
)
def test_an_instruction_is_printed_whatever_else_is_said(load, ask, keys, instruction):
    assert asked(load, ask, keys) == f"{ask} {instruction}"


@pytest.mark.parametrize(
    ("ask", "keys"),
    [
        ("Find it. Give 3 significant figures.", FIGURES),
        ("How far? (Give your answer to three significant figures.)", FIGURES),
        ("Find it. Answer in m.", UNIT),
        ("Which hold? Select all that apply.", SEVERAL),
    ],
)
def test_the_very_same_instruction_is_not_repeated(load, ask, keys):
    assert asked(load, ask, keys) == ask


def carried(load, *, ask="Find it.", name="ratio", more="", top=""):
    """The credit for doubling 1.5, where the right first answer is 0.5."""
    spec = f"""
        title: T
        given: {{d: 1 m}}
        let: {{{name}: d/(2 m)}}
        orbit: {{gravity: 1 m^3/s^2, apsides: [d, 3*d]}}
        {top}
        statement: S
        parts:
          - {{ask: {ask}, answer: {name}, {more}}}
          - {{ask: Double it., answer: 2*{name}}}
    """
    return load(spec).variant(0).mark({"a": "1.5", "b": "3"}).parts["b"].credit


@pytest.mark.parametrize(
    "spec",
    [
        {"ask": "The eccentricity is small. Find the ratio."},
        {"name": "epsilon"},
        {"name": "e_ratio"},
        {"name": "one_minus_eccentricity"},
        {"name": "e_x", "top": "notation: [e]"},
        {"more": "verify: 1 - simulated.eccentricity"},
    ],
)
def test_a_number_that_is_no_eccentricity_is_carried_past_one(load, spec):
    assert carried(load, **spec) == 1


@pytest.mark.parametrize(
    "spec",
    [
        {"name": "e"},
        {"name": "e_2", "top": "notation: [e]"},
        {"more": "verify: simulated.eccentricity"},
        {"more": "verify: simulated.eccentricity = answer"},
    ],
)
def test_an_eccentricity_is_not_carried_past_one_however_it_is_asked_for(load, spec):
    assert carried(load, **spec) == 0


NOTATION = """
title: {title}
notation: [l]
symbols: {{l: positive}}
statement: '{statement}'
parts: [{{ask: A, type: formula, answer: 2*l, solution: '{solution}'}}]
"""


@pytest.mark.parametrize(
    ("texts", "accepted", "printed"),
    [
        ({}, True, "$2 L$"),
        ({"title": "T  # $L$ in some books"}, True, "$2 L$"),
        ({"statement": r"It cost \$5. Let $\ell$ be given."}, True, "$2 L$"),
        ({"solution": "The Lagrangian is $L$."}, True, r"$2 \ell$"),
        ({"statement": "A rod has length $L$."}, False, r"$2 \ell$"),
        ({"statement": r"A rod has length \(L\)."}, False, r"$2 \ell$"),
    ],
)
def test_only_the_questions_own_maths_takes_a_letter_from_the_student(load, texts, accepted, printed):
    spec = NOTATION.format(**{"title": "T", "statement": "S", "solution": "S"} | texts)
    variant = load(spec).variant(0, notation="L")
    assert variant.parts[0].printed_answer.markdown.split() == printed.split()
    assert ("L" in variant.parts[0].key["symbols"]["l"]["aliases"]) == accepted


VALUES = """
title: T
given: {one: 1, n: -3, c: 5, half: 1/2, d: 2 km, w: -30 deg, word: $a$ or $b$}
symbols: {x: positive, y: positive}
let: {f: x + y}
statement: |
  $MATHS$
parts: [{ask: A, answer: d/3}]
"""


@pytest.mark.parametrize(
    ("maths", "printed"),
    [
        # A limit, an index or an argument of 1 stays.
        (r"\int_0^{{ one }} x\,dx", r"\int_0^{1} x\,dx"),
        (r"\int_{0}^{{{ one }}} x", r"\int_{0}^{1} x"),
        (r"\int^{{ one }}_0 x", r"\int^{1}_0 x"),
        (r"\int_\frac{1}{2}^{{ one }} x", r"\int_\frac{1}{2}^{1} x"),
        (r"\sum_{k=0}^{{ one }} k", r"\sum_{k=0}^{1} k"),
        (r"\prod_{k={{ one }}}^{{ one }} k", r"\prod_{k=1}^{1} k"),
        (r"F\Big|_0^{{ one }}", r"F\Big|_0^{1}"),
        (r"\left.F\right|_0^{{ one }}", r"\left.F\right|_0^{1}"),
        (r"\left[F\right]_0^{{ one }}", r"\left[F\right]_0^{1}"),
        (r"[F]^{{ one }}_0", r"[F]^{1}_0"),
        (r"{}^{{ one }}\mathrm{H}", r"{}^{1}\mathrm{H}"),
        (r"x_{{ one }} y", r"x_{1} y"),
        (r"v_{{{ one }}x} v_{x{{ one }}} T_{{{ one }}{{ c }}}", r"v_{1x} v_{x1} T_{15}"),
        (r"x/{{ one }} y", r"x/1 y"),
        (r"0.{{ one }}x", r"0.1x"),
        (r"\sin {{ one }}\cos x", r"\sin 1\cos x"),
        (r"n = {{ one }}\;(x > 0)", r"n = 1\;(x > 0)"),
        (r"n = {{ one }} (\text{a spring})", r"n = 1 (\text{a spring})"),
        (r"{{ one }}\,\mu\mathrm{m}", r"1\,\mu\mathrm{m}"),
        (r"\text{after {{ one }} turn}", r"\text{after 1 turn}"),
        (r"2^{{{ one }}}3", r"2^{1}3"),
        # A power or a coefficient of 1 goes.
        (r"r_0^{{{ one }}} (x + y)^{{{ one }}}", r"r_0 (x + y)"),
        (r"\omega^{{{ one }}}t", r"\omega t"),
        (r"\int_0^1 x^{{{ one }}}\,dx", r"\int_0^1 x\,dx"),
        (r"\sin {{ one }}x", r"\sin x"),
        # Only a factor is multiplied.
        (r"\int_0^{{ c }} {{ c }}x", r"\int_0^{5} 5x"),
        (r"\sum_{k=1}^N {{ c }}k", r"\sum_{k=1}^N 5k"),
        (r"\sin^2 {{ c }}x + \log_{10} {{ c }}", r"\sin^2 5x + \log_{10} 5"),
        (r"\begin{pmatrix} {{ c }} & {{ n }} \end{pmatrix}", r"\begin{pmatrix} 5 & -3 \end{pmatrix}"),
        (r"x \text{ if } {{ c }} > y", r"x \text{ if } 5 > y"),
        (r"\frac{\sqrt{x}}{{ c }} + \sqrt[3]{{ d }}", r"\frac{\sqrt{x}}{5} + \sqrt[3]{2\,\mathrm{km}}"),
        (r"\varphi{{ n }} + |x|{{ n }}", r"\varphi(-3) + |x|(-3)"),
        # No sign or bracket is lost.
        (r"\varepsilon - {{ n }}", r"\varepsilon + 3"),
        (r"90^\circ - {{ w }}", r"90^\circ + 30^\circ"),
        (r"k! - {{ n }}", r"k! + 3"),
        (r"x \pm {{ f }}", r"x \pm (x + y)"),
        (r"{{ f }}\hat{r} + {{ f }}{{ c }}", r"(x + y)\hat{r} + (x + y) \times 5"),
        (r"\sin {{ f }}", r"\sin (x + y)"),
        (r"e^{{{ half }}x}", r"e^{\frac{1}{2}x}"),
        (r"\text{at {{ d }} up}", r"\text{at }2\,\mathrm{km}\text{ up}"),
        (r"{{ word }}", r"a\text{ or }b"),
    ],
)
def test_setting_a_value_keeps_the_meaning_of_the_maths(load, maths, printed):
    assert load(VALUES.replace("MATHS", maths)).variant(0).statement.markdown == f"${printed}$"
