import pytest

SPEC = """
title: T
given: {n: -3, one: 1, minus: -1, c: 5, half: -1/2, G: 6.674e-11 N m^2/kg^2, w: 30 deg, d: 2 km, planet: Mars}
symbols: {x: positive, y: positive}
let:
  tenths: 0.1 + 0.2
  f: one*x + n*y^one + 0*y
  g: c*x/10 - sqrt(c - one)*y
statement: |
  TEXT
parts: [{ask: A, answer: d/3, unit: km}]
"""


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("{{ G }}", "6.674 × 10⁻¹¹ N m²/kg²"),
        ("${{ d }}$", r"$2\,\mathrm{km}$"),
        ("{{ w }} and ${{ w }}$", r"30° and $30^\circ$"),
        ("{{ tenths }}", "0.3"),
        ("$x + {{ n }}$", "$x - 3$"),
        ("$x - {{ n }}y$", "$x + 3y$"),
        ("$x = -{{ n }}$", "$x = 3$"),
        ("${{ one }}x + {{ minus }}\\,y$", "$x - y$"),
        ("${{ one }} + x$", "$1 + x$"),
        ("${{ n }}^2$", "$(-3)^2$"),
        ("${{ d }}^2$", r"$(2\,\mathrm{km})^2$"),
        ("$2{{ c }}$", r"$2 \times 5$"),
        ("$x{{ n }}$", "$x(-3)$"),
        ("$r^{{{ one }}} r^{{{ n }}} r^{{ n }} r^{{{ half }}}$", "$r r^{-3} r^{-3} r^{-1/2}$"),
        ("$\\frac{{{ c }}}{2}$", r"$\frac{5}{2}$"),
        ("$M_{{{ planet }}}$", r"$M_{\text{Mars}}$"),
        ("${{ f }}$", "$x - 3 y$"),
        ("$2{{ f }}$", "$2(x - 3 y)$"),
        ("${{ g }}$", r"$\frac{x}{2} - 2 y$"),
        ("{{ d/3 }}, {{ d/3 | m | 2 }}, {{ sqrt(c) | exact }}", r"0.6667 km, 6.7 × 10² m, $\sqrt{5}$"),
        ('{% if planet == "Venus" %}hot{% elif n < 0 %}cold{% else %}mild{% endif %}', "cold"),
        (r"\$5 and $50%$", r"\$5 and $50\%$"),
    ],
)
def test_values_are_set_as_in_a_textbook(load, text, printed):
    assert load(SPEC.replace("TEXT", text)).variant(0).statement.markdown == printed


def part_of(load, part, given="{a: 3 km, n: 2}"):
    spec = (
        f"title: T\ngiven: {given}\nsymbols: {{k: positive, r: positive}}\nstatement: S\nparts:\n  - {part}"
    )
    return load(spec).variant(0)


@pytest.mark.parametrize(
    ("part", "right", "wrong"),
    [
        ("{ask: A, type: vector, answer: [a, -n*a, 0], unit: km}", "(3000, -6000, 0) m", "(3, 6, 0) km"),
        ("{ask: A, type: vector, answer: '(3, -4) km/s'}", "(3i - 4j) km/s", "(3, -4) m/s"),
        ("{ask: A, type: vector, answer: '-k*(r, n*r)'}", "(-kr, -2kr)", "(kr, 2kr)"),
        ("{ask: A, type: set, answer: {n, -n}}", "±2", "3"),
        ("{ask: A, type: range, variable: x, answer: -a <= x < n*a, unit: km}", "[-3, 6) km", "x < 6 km"),
        ("{ask: A, type: range, variable: r, answer: r > n*k}", "r/k > 2", "r > k"),
        ("{ask: A, type: equation, answer: r^n = k}", "r = sqrt(k)", "r = k"),
        ("{ask: A, type: choice, options: [p, q, s], answer: [p, s]}", "A, C", "B"),
        ("{ask: A, answer: a/7, unit: km, figures: 2}", "0.43 km", "0.45 km"),
        ("{ask: A, answer: a - 3 km, tolerance: 1 m}", "0", "2 m"),
        ("{ask: A, answer: 1, cases: [{when: n > 1, ask: B, answer: 5}]}", "5", "1"),
        ("{ask: A, answer: 'orbital_period(3.986e14 m^3/s^2, 42164 km)'}", "23.93 h", "12 h"),
        ("{ask: A, answer: 'from_apsides.eccentricity(1 J m, 1 kg, a, 3*a)'}", "1/2", "1/3"),
    ],
)
def test_each_kind_of_part(load, part, right, wrong):
    variant = part_of(load, part)
    statuses = [
        variant.mark({"a": text}).parts["a"].status for text in (variant.parts[0].answer, right, wrong)
    ]
    assert statuses == ["correct", "correct", "incorrect"]


def test_a_symbol_that_was_not_asked_for_is_unreadable_rather_than_wrong(load):
    variant = part_of(load, "{ask: A, type: formula, answer: 2*r, in_terms_of: [r]}")
    assert variant.mark({"a": "k"}).parts["a"].status == "unreadable"


def test_the_student_is_told_what_the_mark_depends_on(load):
    ask = (
        part_of(load, "{ask: Find it., answer: a, unit: km, figures: 3, unit_given: true}").parts[0].ask.plain
    )
    assert ask == "Find it. Give 3 significant figures. Give the answer in km."


def test_constants_are_printed(load):
    variant = load("title: T\nconstants: [g]\nstatement: S\nparts: [{ask: A, answer: 2*g}]").variant(0)
    assert variant.statement.plain == "S\nData: g = 9.81 m/s²."
