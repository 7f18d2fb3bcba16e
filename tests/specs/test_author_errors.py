import pytest
from support import sample

from apsides import ApsidesError

PROBE = "kepler-probe.yaml"
PERIOD = "T: 2*pi*sqrt(a^3/(G*M))"
ASK = "ask: Find its eccentricity."


@pytest.mark.parametrize(
    ("old", "new", "place", "words"),
    [
        ("level: 1", "levle: 1", ":4: levle:", 'Did you mean "level"?'),
        ("level: 1", "level: 1\nlevel: 2", ":5: level:", "already on line 4"),
        ("level: 1", "level: hard", ":4: level:", "whole number"),
        ("format: 1", "format: 2", ":1: format:", "upgrade"),
        ("step: 50", "stpe: 50", ":12: given.m.stpe:", '"step"'),
        ("step: 50", "step: 0", ":12: given.m:", "above zero"),
        ("unit: kg}", "unit: kgz}", ":12: given.m:", "not a unit"),
        ("kg^2\n", "kgz^2\n", ":11: given.G:", "not a unit"),
        (", R: 3390 km", "", ":7: given.planet:", 'only some of the rows have "R"'),
        ("3390 km", "3390 kg", ":16: let.a:", "cannot add a mass (R) and a length"),
        (PERIOD, "T: 2*pi*sqrt(A^3/(G*M))", ":18: let.T:", '"A" is not defined. Did you mean "a"?'),
        (PERIOD, "T: 2 pi sqrt(a)", ":18: let.T:", '"*" is missing'),
        (PERIOD, "T: R + m", ":18: let.T:", "cannot add a length (R) and a mass (m)"),
        (PERIOD, "T: sine(e)", ":18: let.T:", '"sin"'),
        (PERIOD, "T: orbital_period(M, a)", ":18: let.T:", "M is a mass"),
        (PERIOD, "T: simulated.radial_period", ":18: let.T:", "`verify` only"),
        (PERIOD, "m: 2 kg", ":18: let.m:", "already defined on line 12"),
        ("a: R + (h_p + h_a)/2", "a: R/(1 - e)", ":17: let.e:", "a -> e -> a"),
        ("e < 0.65", "e > 2", ":20: require.1:", "no draw meets this"),
        ("e < 0.65", "e", ":20: require.1:", "a condition is needed"),
        ("-G*M*m/r,", "-G*M/r,", ":21: orbit.potential:", "an energy is needed"),
        ("mass: m, ", "", ":21: orbit:", "needs mass"),
        ("{{ h_a }}", "{{ h_b }}", ":25: statement:", '"h_b" is not defined'),
        ("{{ G }}$", "{{ G }}", ":23: statement:", "never closed"),
        ("simulated.radial_period", "simulated.radial_perod", ":47: parts.c.verify:", '"radial_period"'),
        ("simulated.radial_period", "simulated.r_min", ":47: parts.c.verify:", "a time is needed"),
        ("unit: h", "unit: km", ":44: parts.c.answer:", "this is a time"),
        ("answer: T", "answer: 2*answer", ":44: parts.c.answer:", "cycle"),
        ("    answer: e\n", "", ":36: parts.b.answer:", "missing"),
        (ASK, 'ask: "Find $\\theta$."', ":36: parts.b.ask:", "eat the backslash in \\theta"),
        (ASK, 'ask: "Find $\\nu$."', ":36: parts.b.ask:", "eat the backslash in \\nu"),
        (ASK, 'ask: "Find $\\sqrt{e}$."', ":36: ask:", "eat the backslash in \\sqrt"),
        (ASK, "ask: Note: find e.", ":36: ask:", "single quotes"),
    ],
)
def test_an_error_gives_file_line_field_and_cure(spec_file, load, old, new, place, words):
    with pytest.raises(ApsidesError) as raised:
        load(sample(PROBE, old, new))
    assert f"spec0.yaml{place}" in str(raised.value)
    assert words in str(raised.value)


@pytest.mark.parametrize(
    "text",
    [
        "{{ ''.__class__.__mro__ }}",
        "{{ open('secret') }}",
        "{{ self }}",
        "{{ 'a' * 10**9 }}",
        "{% include 'secret' %}",
        "{% for i in range(10**9) %}x{% endfor %}",
        "{% macro f() %}{{ f() }}{% endmacro %}",
        r"\input{secret}",
        r"$\input{secret}$",
        r"$\immediate\write18{ls}$",
        r"$\text{\csname input\endcsname secret}$",
        r"$^^5cinput secret$",
        r"$\begin{input}secret\end{input}$",
        r"$x}\end{document}{$",
    ],
)
def test_a_text_cannot_run_code_or_read_a_file(load, text):
    with pytest.raises(ApsidesError, match="statement"):
        load(sample(PROBE, "A probe of", text)).variant(0)


def test_a_command_cannot_be_pieced_together_from_givens(load):
    spec = "title: T\ngiven: {a: '$\\inp$', b: '$ut{x}$'}\nstatement: '${{ a }}{{ b }}$'\nparts: [{ask: A, answer: 1}]"
    with pytest.raises(ApsidesError, match=r"\\inp"):
        load(spec).variant(0)


@pytest.mark.parametrize(
    "formula", ["__import__('os').getcwd()", "R.real", "!!python/name:os.getcwd", "9^9^9^9*1 s"]
)
def test_a_formula_cannot_run_code_or_hang(load, formula):
    with pytest.raises(ApsidesError, match=r"let.T|parts.c"):
        load(sample(PROBE, PERIOD, f"T: {formula}")).variant(0)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (sample(PROBE) + "#" * 1_000_000, "over 1 MB"),
        (
            "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)),
            "too large",
        ),
        ("a: &a [*a]", "not defined above"),
        ("a: " + "[" * 100_000, "too deep|nesting depth"),
        ("", "not a problem spec"),
        (b"title: caf\xe9", "Save the file as UTF-8"),
        (
            "title: T\nstatement: S\nsymbols: {x0: positive}\nparts: [{ask: A, type: formula, answer: x40}]\nlet:\n"
            + "".join(f"  x{n + 1}: x{n}*x{n}\n" for n in range(40)),
            "too large",
        ),
    ],
    ids=range(7),
)
def test_what_would_grow_without_bound_is_refused(load, text, words):
    with pytest.raises(ApsidesError, match=words):
        load(text).variant(0)
