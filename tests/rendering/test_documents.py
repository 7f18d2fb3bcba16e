import re

import pytest
from support import DATA, EXAMPLES, SAMPLES, need_program, pdf_pages, sample

import apsides
from apsides.expressions.printing import maths
from apsides.rendering.html import to_mathml
from apsides.rendering.pdf import latex_pdf, typst_pdf
from apsides.rendering.typst_maths import to_typst

SPECS = [*(SAMPLES / name for name in EXAMPLES), DATA / "every-command.yaml"]


@pytest.mark.parametrize("format", ["markdown", "latex", "html", "json"])
def test_only_the_solutions_hold_the_answers(format):
    variant = apsides.load(SAMPLES / "kepler-probe.yaml").variant(1)
    assert not re.search(
        r"10331|2\.903|apsides lie",
        apsides.render(variant, format).replace("base64", "\0").split("\0")[-1][-9000:],
    )
    assert "2.903" in apsides.render(variant, format, solutions=True)


@pytest.mark.parametrize("spec", SPECS, ids=lambda path: path.stem)
def test_pdflatex_compiles(spec):
    need_program("pdflatex")
    latex = apsides.render(apsides.load(spec).variant(1), "latex", solutions=True)
    assert "Answer" in pdf_pages(latex_pdf(latex))[0]


@pytest.mark.parametrize("spec", SPECS, ids=lambda path: path.stem)
def test_a_pdf_needs_no_tex(spec):
    assert "Answer" in pdf_pages(apsides.render(apsides.load(spec).variant(1), "pdf", solutions=True))[0]


def every_command():
    yield from (f"a \\{name} b" for name in [*maths.SIGNS, *maths.OPERATORS, *maths.SPACES] if name != "\\")
    yield from (f"\\{name}{{a}}" for name in [*maths.ACCENTS, *maths.FONTS])
    yield from (f"\\{name}{{a}}{{b}}" for name in maths.FRACTIONS)
    yield r"\displaystyle \bigl( \big( \Bigl[ \Big[ a \Big] \Bigr] \big) \bigr)"


def test_every_allowed_command_typesets_on_every_route():
    commands = list(every_command())
    assert all("<math" in to_mathml(latex) for latex in commands)
    assert "∝" in "".join(pdf_pages(typst_pdf(" ".join(f"${to_typst(latex)}$" for latex in commands))))
    need_program("pdflatex")
    body = " ".join(f"${latex}$" for latex in commands)
    document = (
        rf"\documentclass{{article}}\usepackage{{amsmath,amssymb}}\begin{{document}}{body}\end{{document}}"
    )
    assert "arccos" in pdf_pages(latex_pdf(document))[0]


@pytest.mark.parametrize(
    ("latex", "typst"),
    [
        (r"\frac12 mv^2", "frac(1,2) m v^(2)"),
        (r"V_\text{eff}''", """V''_(upright("eff"))"""),
        ("a/b", r"a\/b"),
        (r"x^23", "x^(2) 3"),
        (r"\frac{a,b}{c}", r"frac(a\,b,c)"),
        (r"r_\text{min}", 'r_(upright("min"))'),
        (r'\text{"}#', r'upright("\"")\#'),
    ],
)
def test_maths_keeps_its_grouping_in_typst(latex, typst):
    assert to_typst(latex) == typst


def test_prose_and_titles_stay_text(load):
    odd = '<script>x</script> #read("x") \\![a](b) 100% & _'
    variant = load(sample("kepler-probe.yaml", "A probe of", odd, "A probe's orbit", r"\input{x}")).variant(1)
    assert "<script>" not in apsides.render(variant, "html")
    assert "<img" not in apsides.render(variant, "html")
    assert r"\input" not in apsides.render(variant, "latex")
    assert "#read(“x”)" in pdf_pages(apsides.render(variant, "pdf"))[0]
