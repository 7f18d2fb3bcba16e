"""The marks go to the right column of an LMS's export, on its scale and with its decimal sign."""

from pathlib import Path

import pytest
from quiz_class import grade, write

pytestmark = pytest.mark.usefixtures("quiz")


def upload(*lines, options=(), status=0):
    """Omar Quill, 5102, has half marks."""
    said = grade("responses.csv", "--gradebook", write("lms.csv", *lines), *options, status=status)
    return said if status else Path("marks/upload-lms.csv").read_text().splitlines()[1:]


@pytest.mark.parametrize(
    ("heading", "mark"),
    [
        ("Quiz 3 [7.5]", "3.75"),
        ("Quiz 3 (20 pts)", "10.00"),
        ("Quiz 3 (out of 30)", "15.00"),
        ("Quiz 3 /50", "25.00"),
        ("Quiz 3 [Gesamtpunktzahl: 20 Punktzahl] |55", "10.00"),
        ("Quiz 3 [Total Pts: 20 Percentage] |55", "10.00"),
        ("Quiz 3 Points Grade <Numeric MaxPoints:12 Weight:5>", "6.00"),
        ('"Quiz 3 [Total Pts: 1,000.00 Score] |55"', "500.00"),
        ("External tool: Quiz 3 (Real)", "2.00"),
    ],
)
def test_a_maximum_in_the_heading(heading, mark):
    assert upload(f"ID,{heading}", "5102,") == [f"5102,{mark}"]


def test_a_maximum_in_a_row_or_in_each_row():
    assert upload("ID,Quiz 3", "Max points,10", "5102,") == ["Max points,10", "5102,5.00"]
    assert upload("ID,Quiz 3,Out of", "5101,,10", "5102,,30") == ["5101,10.00,10", "5102,15.00,30"]


@pytest.mark.parametrize(
    "other",
    ["* Quiz 3", "# Quiz 3", "Quiz: Quiz 3 (Feedback)", "Quiz: Quiz 3 (Percentage)", "Quiz 3 Text Grade"],
)
@pytest.mark.parametrize("options", [(), ("--column", "Quiz 3")])
def test_the_column_for_marks_is_told_from_its_companions(other, options):
    assert upload(f"ID,{other},Quiz: Quiz 3 (Real)", "5102,,-", options=options) == ["5102,,2.00"]


@pytest.mark.parametrize(
    ("lines", "column", "cause"),
    [
        (["ID,* Quiz 3", "5102,"], None, "holds comments"),
        (["ID,Quiz 3", "5102,Sat late"], None, 'holds text, such as "Sat late"'),
        (["ID,Feedback comments", "5102,"], "Feedback comments", "holds comments"),
        (
            ["Student,ID,Quizzes Score", "Points Possible,,(read only)", "Omar Quill,5102,1"],
            "Quizzes Score",
            "read-only",
        ),
        (["ID,Total [Total Pts: up to 90 Score] |7", "5102,"], "Total", "read-only"),
        (["ID,Course total (Real)", "5102,3"], "Course total", "read-only"),
        (["ID,Quiz 3 [Total Pts: 4 Text] |7", "5102,"], None, "does not hold points"),
        (["ID,Quiz 3 (7),Quiz 3 (8)", "5102,,"], None, 'could be "Quiz 3 (7)" or "Quiz 3 (8)"'),
        (["ID,Quiz 3 (%)", "5102,"], None, "does not hold points"),
        (
            ["Student,ID,Quiz 3", "Mahdolliset pisteet,,20", "Omar Quill,5102,"],
            None,
            'call the row "Points Possible"',
        ),
        (["ID,Quiz 3 [1.000]", "5102,"], None, "cannot be read for sure"),
    ],
)
def test_a_column_that_cannot_take_marks_stops_the_run(lines, column, cause):
    assert cause in upload(*lines, options=("--column", column) if column else (), status=2)


def test_a_title_may_hold_any_word():
    assert upload("ID,Feedback loops [10]", "5102,", options=("--column", "Feedback loops")) == ["5102,5.00"]


@pytest.mark.parametrize(
    ("lines", "filled"),
    [
        (["ID,Groups,Quiz 3", '5102,"1,2",'], '5102,"1,2",2.00'),
        (["ID,Groups,Lab,Quiz 3", '5102,"11,12",7.50,'], '5102,"11,12",7.50,2.00'),
        (["ID,Lab,Quiz 3", '5102,"7,50",'], '5102,"7,50","2,00"'),
        (["ID;Lab;Quiz 3", "5102;7,5;"], "5102;7,5;2,00"),
        (["ID;Groups;Quiz 3", "5102;1,2;1.50"], "5102;1,2;2.00"),
    ],
)
def test_the_decimal_sign_is_that_of_the_files_marks(lines, filled):
    assert upload(*lines) == [filled]


def test_excused_locked_and_doubtful_rows_are_left_alone():
    rows = ["5101,Mira Holt,ex,Yes", "5102,Omar Quill,1.00,No", "5103,Ivo Varga,,Yes", "5103,Tess Varga,,Yes"]
    assert upload("ID,Name,Quiz 3,Grade can be changed", *rows) == [*rows[:3], "5103,Tess Varga,1.00,Yes"]


def test_each_section_may_have_its_own_gradebook():
    first, second = write("a.csv", "ID,Quiz 3", "5101,"), write("b.csv", "ID,Quiz 3", "5102,")
    assert "a.csv and b.csv for Tess Varga" in grade(
        "responses.csv", "--gradebook", first, "--gradebook", second
    )
    grade()
    assert [Path(f"marks/upload-{name}").read_text().split()[-1] for name in (first, second)] == [
        "5101,4.00",
        "5102,2.00",
    ]


@pytest.mark.parametrize(
    "lines",
    [
        ["Last Name,Email Address,Quiz 3", "Date,,5 Oct", "Points,,20", "Quill,oquill@example.edu,"],
        ["Student,ID,Quiz 3 (7)", "Mögliche Punkte,,20", "Omar Quill,5102,"],
        ["ID,Name,Quiz 3", ",Max,20", "5102,Omar Quill,"],
        ["Points possible,20", "ID,Name,Quiz 3", "5102,Omar Quill,"],
    ],
)
def test_a_row_of_maxima_in_other_shapes(lines):
    assert upload(*lines)[-1].endswith(",10.00")


def test_a_worksheet_in_another_language():
    lines = ["ID,Valutazione,Voto massimo,Modificabile", "5101,,100,No", "5102,,100,Sì"]
    assert upload(*lines, options=("--column", "Valutazione")) == ["5101,,100,No", "5102,50.00,100,Sì"]
