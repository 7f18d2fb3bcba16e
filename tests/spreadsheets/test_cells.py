import pytest

from apsides import ApsidesError
from apsides.spreadsheets.cells import guarded, tidy
from apsides.spreadsheets.reading import read_table
from apsides.spreadsheets.rich_text import plain_text
from apsides.spreadsheets.tables import Wanted


@pytest.mark.parametrize("text", ["-2.5 J", "-3e8 m/s^2", "+4", "-", "7 km", "-1,5 km s^-1", "-12%", "-30°"])
def test_a_number_is_not_guarded(text):
    assert guarded(text) == text


@pytest.mark.parametrize(
    "text",
    [
        "=1+1",
        "-k/r",
        "@SUM(A1)",
        "-2+cmd|' /C x'!A0",
        "+A1",
        "-1e0-G2",
        "-1e0/G2",
        "+1e1^A1",
        "-1e0-total",
        "-2 A1",
        "＝1+1",
    ],
)
def test_a_formula_is_guarded_and_reads_back(text):
    assert guarded(text) == f"'{text}"
    assert tidy(guarded(text)) == text


@pytest.mark.parametrize("text", ["0<e<1", "a<b and c>d", "<p>", "<T> = -<V>/2", "r<a & s>b", "a&b;"])
def test_maths_is_not_taken_for_html(text):
    assert plain_text(text) == text


@pytest.mark.parametrize(
    ("html", "text"),
    [
        ("<p>0 &lt; e &le; 1</p>", "0 < e ≤ 1"),
        ("<p>0<e<1</p>", "0<e<1"),
        ("<p><T> = <u></p>", "<T> = <u>"),
        ("<p>r<sub>p</sub><sup><i>n</i>+1</sup></p>", "r_{p}^{n+1}"),
        ("<p>1</p><p>2</p>", "1\n2"),
        ("<p>&nbsp;<br></p>", ""),
        ('<math><mi>x</mi><annotation encoding="application/x-tex">x^2</annotation></math>', "x^2"),
    ],
)
def test_html_gives_what_the_student_saw(html, text):
    assert plain_text(html) == text


def test_a_table_may_have_just_so_many_rows(tmp_path):
    wanted = Wanted(lambda cells: "id" in cells, "id", most_rows=100)
    (tmp_path / "t.csv").write_text("Title\nid\n" + "1\n" * 100)
    assert len(read_table(tmp_path / "t.csv", wanted).rows) == 100
    (tmp_path / "t.csv").write_text("id\n" + "1\n" * 101)
    with pytest.raises(ApsidesError, match="limit of 100 rows"):
        read_table(tmp_path / "t.csv", wanted)
