"""The LaTeX that physicists paste, and a course's macros."""

import re

import pytest
from support import DATA, ROOT, need_program, pdf_pages, run_here

import apsides
from apsides.errors import ApsidesError, SpecError
from apsides.rendering.html import HtmlWriter
from apsides.rendering.latex import LatexWriter
from apsides.rendering.pdf import latex_pdf, typst_pdf
from apsides.rendering.typst import TypstWriter
from apsides.specs.bank import Bank
from apsides.specs.texts.text import assemble

LINES = (DATA / "pasted-latex.txt").read_text(encoding="utf-8").splitlines()[1:]
CONSTRUCTS = dict(line.split(" => ") for line in LINES)


def spec(statement, more="", ask="Find it."):
    block = "".join(f"  {line}\n" for line in statement.splitlines())
    given = "given: {n: -3, h: 400 km}"
    return f"title: T\n{given}\nstatement: |\n{block}{more}\nparts:\n  - ask: {ask}\n    answer: h\n"


def squeezed(text):
    return "".join(str(text).split())


@pytest.mark.parametrize(("latex", "plain"), CONSTRUCTS.items())
def test_each_construct_keeps_its_meaning(latex, plain):
    text = assemble(latex, [])
    assert squeezed(text.plain) == squeezed(plain)
    assert "\\" not in HtmlWriter().write(text)
    assert assemble(text.markdown, []).maths() == text.maths()


@pytest.mark.slow
def test_both_routes_to_a_pdf_print_every_construct_with_only_the_ams_packages():
    text = assemble("\n\n".join(CONSTRUCTS), [])
    assert "Schrödinger" in "".join(pdf_pages(typst_pdf(TypstWriter().write(text))))
    need_program("pdflatex")
    preamble = r"\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}"
    assert "kinetic" in "".join(
        pdf_pages(latex_pdf(preamble + LatexWriter().write(text) + r"\end{document}"))
    )


@pytest.mark.parametrize(
    ("pasted", "standard"),
    [
        (r"a {\rm b c} d", r"a {\mathrm{b c}} d"),
        (r"\left( \bf a \right) b", r"\left( \mathbf{a}\right) b"),
        (r"\vb{\omega} \vb*{a} \vb a", r"\boldsymbol{\omega} \boldsymbol{a} \mathbf{a}"),
        (r"\dot\bm{r}", r"\dot{\boldsymbol{r}}"),
        (r"x_\bm{a}", r"x_{\boldsymbol{a}}"),
        (r"\left( a + b \over c \right)", r"\left(\frac{a + b}{c}\right)"),
        (r"\si{\per\kilo\metre\cubed\second}", r"\mathrm{km^{-3}\,s}"),
        (r"\si{kg.m.s^{-1}}", r"\mathrm{kg\,m\,s^{-1}}"),
        (r"\num{-1e-05} \num{e3}", r"-1 \times 10^{-5} 10^{3}"),
        (r"\qty[per-mode=symbol]{2}{\metre}", r"2\,\mathrm{m}"),
        (r"\qty(a(b))", r"\left(a(b)\right)"),
        (r"r \dd\theta", r"r \,\mathrm{d}\theta"),
    ],
)
def test_grouping_is_kept(pasted, standard):
    assert squeezed(assemble(f"${pasted}$", [])) == squeezed(f"${standard}$")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (r"$\cancel{m}$", "Say in words what cancels"),
        (r"$\textcolor{red}{m}$", r"\boxed"),
        (r"$\pdvv{a}{b}$", r'Did you mean "\pdv"'),
        pytest.param("$" + r"a \over " * 2000 + "b$", "50 times", id="many fractions"),
        (r"$\abs$", "lacks an argument"),
        (r"\SI{3}{\metr}", r'Did you mean "\metre"'),
        (r"\SI[round-precision=1]{3.14}{m}", "as it should be printed"),
        (r"\SI{ {{ h }} }{km}", "prints its own unit"),
        (r"\eqref{nowhere}", "has no equation"),
        (r"\includegraphics{a.png}", "![what it shows]"),
        (r"\begin{tabular}{l} a \end{tabular}", "Markdown table"),
        (r"\begin{align} a &= b", "never closed"),
        (r"\newcommand{\a}{b}", "under `macros`"),
        (r"$\input{notes}$", "not one of the LaTeX commands"),
    ],
)
def test_what_is_refused_says_why_at_its_line(load, text, said):
    with pytest.raises(SpecError, match=re.escape(said)) as error:
        load(spec(f"Words.\n{text}"))
    assert error.value.place.line in (3, 5)  # the statement's key, or the line itself


def test_old_prose_keeps_its_signs():
    assert (
        assemble(r"About ~5 km (~3), 5~10, {a}, 50% and \$2", []).plain
        == "About ~5 km (~3), 5~10, {a}, 50% and $2"
    )


def test_a_part_refers_to_an_equation_of_the_statement(load):
    statement = r"$$a \tag{1}$$ \begin{align} b \label{unused} \\ c \label{c} \end{align}"
    variant = load(spec(statement, ask=r"Use \eqref{c}.")).variant(0)
    assert squeezed(variant.statement.plain) == "a(1)b;c(2)"
    assert variant.parts[0].ask.plain.startswith("Use (2).")


MACROS = r"""macros: |
  \usepackage{physics}
  \newcommand{\half}{\frac12}  % a comment
  \newcommand*\swap[2]{#2 - #1 - #2}
  \newcommand{\pow}[2][2]{#2^{#1}}
  \def\be{\begin{equation}} \def\ee{\end{equation}}
  \DeclareMathOperator{\ecc}{ecc}
  \let\oldhat\hat
  \renewcommand{\hat}[1]{\oldhat{\mathbf{#1}}}
  \newcommand{\Msun}{\ensuremath{M_\odot}}
"""


@pytest.mark.parametrize(
    ("text", "markdown"),
    [
        (r"$x^\half$", r"$x^{\frac12}$"),
        (r"$\swap{ {{ n }} }{ {{ h }} }$", r"$400\,\mathrm{km} + 3 - 400\,\mathrm{km}$"),
        (r"$\pow{ {{ n }} } \pow[3]{y}$", "$(-3)^{2} y^{3}$"),
        (r"\be a \ee", "$$a$$"),
        (r"$\ecc \hat r$", r"$\operatorname{ecc} \hat{\mathbf{r}}$"),
        (r"one \Msun", r"one $M_\odot$"),
    ],
)
def test_pasted_definitions(load, text, markdown):
    assert squeezed(load(spec(text, MACROS)).variant(0).statement) == squeezed(markdown)


DOUBLING = "".join(f"\n  {'a' * (n + 2)}: \\{'a' * (n + 1)}\\{'a' * (n + 1)}" for n in range(40))


@pytest.mark.parametrize(
    ("macros", "text", "said"),
    [
        (r" {a: '\b', b: 'x\a'}", "x", "cannot use itself"),
        (r" {w: '#1{#1}'}", r"$\w\w$", "grow too long"),
        ("\n  a: x" + DOUBLING, f"$\\{'a' * 41}$", "grow too long"),
        (r" {d: '#1#1#1#1'}", "$" + r"\d{" * 25 + "x" + "}" * 25 + "$", "grow too long"),
        (r" {a: '\input{x}'}", r"$\a$", "not one of the LaTeX commands"),
        ("\n  a: x + #1", "x", "Use single quotes"),
        (r" '\newcommand{\a}{#1}'", "x", "Put [1] after its name"),
        (r" {a2: x}", "x", "letters only"),
    ],
)
def test_faulty_macros(load, macros, text, said):
    with pytest.raises(SpecError, match=re.escape(said)):
        load(spec(text, f"macros:{macros}"))


def test_the_nearest_macro_wins_and_the_file_is_no_problem(tmp_path):
    folder = tmp_path / "year" / "topic"
    folder.mkdir(parents=True)
    (tmp_path / "macros.yaml").write_text("macros: {a: bank, b: bank, c: bank}")
    (folder / "macros.yaml").write_text("macros: {b: folder, c: folder}")
    (folder / "p.yaml").write_text(spec(r"\a, \b, \c", "macros: {c: spec}"))
    assert apsides.load("year/topic/p", banks=[tmp_path]).variant(0).statement.plain == "bank, folder, spec"
    assert [id for id in Bank([tmp_path]).paths() if "macros" in id] == []

    (folder / "macros.yaml").write_text("macros: |\n  \\def\\b{x}\n  \\input{y}\n")
    assert "macros.yaml:3" in run_here("check", folder / "p.yaml", status=1)


@pytest.mark.parametrize("name", ["macros.yaml", "tables/h.yaml"])
def test_a_link_cannot_lead_out_of_the_folder(tmp_path, name):
    folder = tmp_path / "one" / "two"
    (folder / "tables").mkdir(parents=True)
    (tmp_path / "other.yaml").write_text("macros: {}")
    (folder / name).symlink_to(tmp_path / "other.yaml")
    (folder / "p.yaml").write_text(spec("x"))
    with pytest.raises(ApsidesError, match="leads out"):
        apsides.load(folder / "p.yaml")


def test_a_letter_inside_a_macro_is_not_given_a_second_meaning(load):
    problem = load(spec(r"$\ell$ and $\length$", "notation: [l]\nmacros: {length: L}"))
    assert problem.variant(0, notation="L").statement.plain == "ℓ and L"


def test_the_manuals_examples_load(load):
    page = (ROOT / "docs" / "spec-text.md").read_text(encoding="utf-8")
    _, pasted, pairs, lines = re.findall(r"(?s)```yaml\n(.*?)```", page)
    statement = load(f"title: T\n{pasted}parts: [{{ask: x, answer: 1}}]").variant(0).statement
    assert statement.plain.endswith("Use Eq. (1) throughout.")
    for macros in (pairs, lines):
        assert load(spec(r"$\Veff$", macros)).variant(0).statement.plain == "V_eff"
