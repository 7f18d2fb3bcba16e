"""Private links on papers."""

import pypdfium2
import pytest
import zxingcpp
from classroom import csv_text, small_exam
from support import need_program, run_here

LINKS = {
    "007": "https://apsides.example.edu/sit?key=0123456789abcdef0123456789abcdef",
    "b2": "http://my_host.example.edu:8000/sit?key=fedcba9876543210fedcba9876543210",
}


def build(folder, students, *options, links=LINKS, status=0):
    (folder / "roster.csv").write_text(csv_text([("student", "name", "status"), *students]))
    (folder / "links.csv").write_text(csv_text([("student", "link"), *links.items()]))
    files = ["--roster", folder / "roster.csv", "--links", folder / "links.csv", "-o", folder / "out"]
    return run_here("build", small_exam(folder), *files, "--no-verify", *options, status=status)


def codes_in(pdf):
    """The links, as a copier would scan them. The codes in the corners are left out."""
    pages = [page.render(scale=150 / 72, grayscale=True).to_numpy() for page in pypdfium2.PdfDocument(pdf)]
    return [code.text for page in pages for code in zxingcpp.read_barcodes(page) if "/" in code.text]


ADA, BO = ("7", "Ada", ""), ("B2", "Bo", "")


@pytest.mark.slow
@pytest.mark.parametrize("route", [[], ["--pdflatex"]])
def test_the_code_on_a_page_is_that_students_link_even_if_they_come_late(tmp_path, route):
    if route:
        need_program("pdflatex")
    build(tmp_path, [ADA], *route)
    build(tmp_path, [ADA, BO], *route)
    first, second = sorted((tmp_path / "out/papers").glob("*.pdf"))
    assert codes_in(first) == [LINKS["007"]]
    assert codes_in(second) == [LINKS["b2"]]
    assert [code for key in (tmp_path / "out/keys").glob("*.pdf") for code in codes_in(key)] == []


def test_only_a_students_own_paper_holds_their_link(tmp_path):
    build(tmp_path, [ADA, BO], "--format", "html,markdown,latex")
    files = [path for path in (tmp_path / "out").rglob("*") if path.is_file()]
    holders = [path for path in files if b"0123456789abcdef0123" in path.read_bytes()]
    assert sorted(f"{path.parent.name}/{path.name}" for path in holders) == [
        "papers/7.html",
        "papers/7.md",
        "papers/7.tex",
    ]


def test_a_student_who_has_left_is_not_given_the_link_of_another(tmp_path):
    build(tmp_path, [ADA, BO], "--format", "html")
    said = build(tmp_path, [ADA, ("B2", "Bo", "dropped")], "--format", "html", links={"7": LINKS["007"]})
    assert "No link was given for Bo (B2)" in said
    assert sum("sit?key" in path.read_text() for path in (tmp_path / "out/papers").iterdir()) == 1


def test_an_own_template_without_the_link_is_pointed_out(tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own/sheet.md").write_text("<< sheet.title >>")
    assert "prints no link" in build(tmp_path, [ADA], "--format", "markdown", "--templates", tmp_path / "own")


@pytest.mark.parametrize(
    ("links", "why"),
    [({"7": "javascript:alert(1)"}, "is no link"), ({"7": "http://a/1", "8": "http://a/1"}, "earlier row")],
)
def test_a_faulty_table_of_links_is_refused(tmp_path, links, why):
    assert why in build(tmp_path, [ADA], links=links, status=2)
