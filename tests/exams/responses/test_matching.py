"""A row is marked as a student's only if it surely is theirs."""

from pathlib import Path

import pytest
from quiz_class import HALF, RIGHT, WRONG, build, code_of, grade, table, totals, write

pytestmark = pytest.mark.usefixtures("quiz")

HOLTS = (
    "Student ID,Name,Email",
    "5101,Mira Holt,mholt@example.edu",
    "5102,Jon Holt,jh@example.edu",
    "5103,Mira Núñez,",
)


@pytest.mark.parametrize(
    "name",
    ["Jon Holt", '"Holt, Jon"', "J. Holt", "Jonathan Holt", "John Holt", "jon", "Mira Nunez", "Jon P. Holt"],
)
def test_a_classmates_name_under_a_mistyped_id(name):
    write("roster.csv", *HOLTS)
    grade(write("r.csv", "Student ID,Name,1a,1b,2a", f"5101,{name},{RIGHT}", f"5103,Mira Núñez,{HALF}"))
    assert totals() == {"5103": 2}
    assert "but the name of" in table("marks/unmatched.csv")[0]["why"]


@pytest.mark.parametrize("name", ["Mira Holt", '"HOLT, MIRA"', "M. Holt", "Mira A. Holt", "Holt", "Mira", ""])
def test_the_students_own_name_in_any_form(name):
    write("roster.csv", *HOLTS)
    assert "check that" not in grade(write("r.csv", "Student ID,Name,1a,1b,2a", f"5101,{name},{RIGHT}"))
    assert totals() == {"5101": 4}


@pytest.mark.parametrize("counts", ["first", "last"])
@pytest.mark.parametrize("stranger", ["Ivo Holt,", "Ivo Marsh,", ",ivo@example.edu"])
def test_a_doubtful_row_never_displaces_a_sure_one(stranger, counts):
    rows = [
        f"5101,{stranger},{WRONG}",
        f"5101,Mira Holt,mholt@example.edu,{RIGHT}",
        f"5101,{stranger},{WRONG}",
    ]
    grade(write("r.csv", "Student ID,Name,Email,1a,1b,2a", *rows), "--counts", counts)
    assert totals() == {"5101": 4}
    assert len(table("marks/unmatched.csv")) == 2


@pytest.mark.parametrize("who", ["7777,Ivo Marsh", "5104,", ",Ivo Marsh", "7777,Ivo Holt", "7777,Holt"])
def test_a_stranger_with_a_classmates_code(who):
    build()
    grade(
        write(
            "r.csv", "Student ID,Name,Version,1a,1b,2a", f"{who},{code_of('5101')},{RIGHT}", f"5102,,,{HALF}"
        )
    )
    assert totals() == {"5102": 2}
    assert table("marks/unmatched.csv")[0]["2a"] == "2000 km"


def test_a_mistyped_id_with_the_students_own_name_and_code():
    build()
    said = grade(
        write("r.csv", "Student ID,Name,Version,1a,1b,2a", f"5011,Mira Holt,{code_of('5101')},{RIGHT}")
    )
    assert totals() == {"5101": 4}
    assert "has the name and the version code of Mira Holt (5101)" in said


def test_an_lms_number_is_not_taken_for_a_classmates_id():
    rows = [f"Mira Holt,5102,5101,{RIGHT}", f"Ivo Marsh,5103,7777,{HALF}"]
    grade(write("r.csv", "name,id,sis_id,1a,1b,2a", *rows))
    assert totals() == {"5101": 4}


@pytest.mark.parametrize("id", ["5101.00", '"5,101"', "05101", "#5101"])
def test_an_id_in_a_spreadsheets_number_format(id):
    grade(write("r.csv", "Student ID,1a,1b,2a", f"{id},{RIGHT}"))
    assert totals() == {"5101": 4}


def test_a_login_serves_only_with_the_students_name():
    rows = [f"mholt,Mira Holt,{RIGHT}", f"oquill,Olga Quist,{HALF}"]
    assert "has the login of Omar Quill" in grade(write("r.csv", "Username,Name,1a,1b,2a", *rows))
    assert totals() == {"5101": 4}


@pytest.mark.parametrize(
    ("typed", "version"),
    [
        ("1.0", 1),
        ('"1,0"', 1),
        ("01", 1),
        ("Version 1", 1),
        ("v2", 2),
        ("10", 10),
        ("1.1", 0),
        ("1 2", 0),
        ("1-0", 0),
    ],
)
def test_version_numbers(typed, version):
    build("--versions", 12)
    grade(write("r.csv", "ID,Version,1a,1b,2a", f"7,{typed},{RIGHT}", f"8,3,{RIGHT}"))
    if version:
        assert code_of(f"version-{version}") in Path("marks/feedback/7.txt").read_text()
    else:
        assert "unknown version code" in table("marks/unmatched.csv")[0]["why"]


@pytest.mark.parametrize(
    ("lines", "options"),
    [
        (["ID,Copy the version code from your paper,1a,1b,2a", f"7,2,{RIGHT}"], []),
        (["ID,Fassung,1a,1b,2a", f"7,CODE,{RIGHT}"], []),
        (["ID,Fassung,1a,1b,2a", f"7,2,{RIGHT}"], ["--version-column", "Fassung"]),
        (["ID,Response 1,Response 2,Response 3,Response 4", f"7,CODE,{RIGHT}"], []),
        (
            ["ID,Response 1,Response 2,Response 3,Response 4", f"7,2,{RIGHT}"],
            ["--version-column", "Response 1"],
        ),
        (["ID,Question 1,Answer 1,Question 2,Answer 2", "7,<p>Version code</p>,2,2a. Axis,2000 km"], []),
        (
            [
                "ID,Attempt #,Q Type,Q Title,Answer,Answer Match",
                "7,1,SA,Version code,,2",
                "7,1,SA,2a,,2000 km",
            ],
            [],
        ),
        (["ID,item,answer", "7,version,2", "7,2a,2000 km"], []),
    ],
)
def test_the_version_is_found_however_it_was_asked(lines, options):
    build("--versions", 2)
    code = code_of("version-2")
    grade(write("r.csv", *(line.replace("CODE", code) for line in lines)), *options)
    feedback = Path("marks/feedback/7.txt").read_text()
    assert code in feedback
    assert "(a) 2 of 2" in feedback


@pytest.mark.parametrize("second", ["5101,Jon Holt,1", "2.02611E+11,Jon Holt,1"])
def test_two_students_on_unnamed_papers_are_not_merged(second):
    build("--versions", 2)
    grade(write("r.csv", "ID,Name,Version,1a,1b,2a", f"5101,Mira Holt,1,{RIGHT}", f"{second},{WRONG}"))
    assert totals() == {"5101": 4}
    assert table("marks/unmatched.csv")[0]["name"] == "Jon Holt"


def test_a_markers_address_is_nobodys_id():
    build("--versions", 2)
    grade(
        write(
            "r.csv", "ID,Version,Marker,1a,1b,2a", f"1,1,ta@example.edu,{RIGHT}", f"2,1,ta@example.edu,{HALF}"
        )
    )
    assert totals() == {"1": 4, "2": 2}
