import pytest
from quiz_class import build, grade, papers, write, write_workbook

pytestmark = pytest.mark.usefixtures("quiz")

TWO = ("Student ID,Name", "5101,Mira Holt", "5102,Omar Quill")


@pytest.mark.parametrize(
    "row",
    [
        "Total,2",
        ",Total",
        "Average,",
        "2 students,",
        "N = 2,",
        "Count: 2,",
        "Printed on 5 October 2026,",
        "Gesamt,2",
    ],
)
def test_a_summary_row_gets_no_paper(row):
    write("roster.csv", *TWO, row)
    assert "roster.csv:4:" in build()
    assert papers() == ["5101", "5102"]


@pytest.mark.parametrize("row", ["5103,Mean", "mean,Al Mean", "5103,Total Recall"])
def test_a_student_may_be_named_like_a_summary(row):
    write("roster.csv", *TWO, row)
    build()
    assert len(papers()) == 3


@pytest.mark.parametrize("row", ["Section B,", ",Evening group", "see office,"])
def test_a_row_unlike_the_others_is_pointed_out(row):
    write("roster.csv", *TWO, row)
    assert "roster.csv:4:" in build()


@pytest.mark.parametrize(
    ("heading", "cell", "count"),
    [
        ("Status", "Withdrawn", 1),
        ("Enrollment Status", "Web Drop", 1),
        ("Roles", "Non-editing teacher", 1),
        ("Role", "TA", 1),
        ("Status", "Drop/Delete", 1),
        ("Status Note", "Withdrawn-Passing", 1),
        ("Housing Status", "Cancelled", 2),
        ("Status", "Waitlisted", 2),
        ("Availability", "No", 2),
    ],
)
def test_who_may_not_sit_is_named(heading, cell, count):
    write("roster.csv", f"ID,Name,{heading}", "1,Al Ng,", f"2,Bo Di,{cell}")
    assert f'Bo Di (2) is listed as "{cell}"' in build()
    assert len(papers()) == count


def test_a_student_who_also_teaches_gets_a_paper():
    write("roster.csv", "ID,Name,Roles", '1,Al Ng,"Student, Teacher"')
    build()
    assert papers() == ["1"]


def test_a_preview_user_gets_no_paper():
    write(
        "roster.csv", "Username,Last Name,First Name", "ang,Ng,Al", "lreed_previewuser,Reed_PreviewUser,Lena"
    )
    assert "test student" in build()
    assert papers() == ["ang"]


def test_every_sheet_is_read_or_named():
    sheets = {"A": TWO, "B": ["Student ID,Name", "5104,Ivo Marsh"], "Markers": ["Name", "Lena Reed"]}
    write_workbook("r.xlsx", hidden=["Old"], **sheets, Old=["Student ID", "1"], Notes=["Room 4"])
    said = build("--roster", "r.xlsx")
    assert papers() == ["5101", "5102", "5104"]
    assert all(name in said for name in ("r.xlsx[Markers] was not read", '"Old" (hidden)', '"Notes"'))


def test_two_rosters_may_not_give_one_id_to_two_students():
    write("b.csv", "Student ID,Name", "5101,Ivo Marsh")
    assert "b.csv:2: Ivo Marsh (5101) has the same id" in build(
        "--roster", "roster.csv", "--roster", "b.csv", status=2
    )


def test_an_option_that_takes_one_value_is_refused_twice():
    assert "--versions may be given only once" in build("--versions", 1, "--versions", 2, status=2)
    assert "--counts may be" in grade("responses.csv", "--counts", "first", "--counts=last", status=2)


def test_limits_are_enforced():
    write("big.csv", "id", *map(str, range(50_001)))
    assert "limit of 50,000 rows" in build("--roster", "big.csv", status=2)
    write("long.csv", "id,name", f"1,{'x' * 501}")
    assert "long.csv:2: a name or an id here is over the limit" in build("--roster", "long.csv", status=2)
    write("cell.csv", "id,1a", f"5101,{'1' * 100_001}")
    assert "cell.csv:2: the cell in column 2 has 100,001 characters" in grade("cell.csv", status=2)
