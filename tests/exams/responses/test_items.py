"""Every answer reaches its own item, or the run says why not."""

from pathlib import Path

import pytest
from quiz_class import RIGHT, grade, table, totals, write

pytestmark = pytest.mark.usefixtures("quiz")

BRIGHTSPACE = "Org Defined ID,Attempt #,Q #,Q Type,Q Title,Q Text,Answer,Answer Match"
BLACKBOARD = "Username,Question 1,Answer 1,Question 2,Answer 2,Question 3,Answer 3"


def test_grade_says_how_it_read_the_file():
    said = grade(write("r.csv", "Email,Name,Q1 (a),1b,2a,Seat", f"mholt@example.edu,Mira Holt,{RIGHT},B4"))
    assert (
        'Read r.csv: 1 row; id from "Email"; name from "Name"; answers 1a from "Q1 (a)", 1b and 2a.' in said
    )
    assert "decimal point or comma" in said
    assert 'were not read: "Seat"' in said
    assert "Read r.csv" in Path("marks/report.html").read_text()


def test_ticked_options_make_a_list():
    write("speed.yaml", "title: T", "topic: virial", "statement: S", "parts:")
    with open("speed.yaml", "a") as spec:
        spec.write("  - {ask: Which?, type: choice, options: [red, green, blue], answer: [red, blue]}\n")
    rows = [
        f"{student},1,1,M-S,,<p>1a. Which?</p>,<p>{option}</p>,{'Checked' if option in ticked else 'UnChecked'}"
        for student, ticked in [(5101, "red blue"), (5102, "green"), (5103, "")]
        for option in ("red", "green", "blue")
    ]
    grade(write("r.csv", BRIGHTSPACE, *rows))
    assert totals() == {"5101": 1, "5102": 0}


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (
            [BRIGHTSPACE, "5101,1,1,SA,1a,Speed,7 km/s,8 km/s"],
            "Empty the one that is not the student's answer",
        ),
        ([BRIGHTSPACE, "5101,1,1,SA,1a. Speed,1b. Speed,,8 km/s"], "names both 1a and 1b"),
        ([BRIGHTSPACE, "5101,1,1,SA,,Speed,,8 km/s"], 'looked for under "Q Title" and "Q Text"'),
        (
            [BLACKBOARD, "5101,Speed,1,Pull,2,Axis,3", "5102,Axis,3,Speed,1,Pull,2"],
            "cannot be taken in order",
        ),
        ([BLACKBOARD, "5101,2a. Axis,3,Speed,1,Pull,2"], "not in the exam's order"),
        (
            ["ID,901: 1a,1.0,902: Pull,1.0,903: 2a,2.0", "5101,8 km/s,0,8 m/s^2,0,2000 km,0"],
            "no column answers 1b",
        ),
    ],
)
def test_two_readings_stop_the_run(lines, cause):
    assert cause in grade(write("r.csv", *lines), status=2)


def test_an_extra_question_is_named_and_left_out():
    rows = [
        f"5101,1,1,SA,{item},,,{answer}"
        for item, answer in zip(["1a", "1b", "2a"], RIGHT.split(","), strict=True)
    ]
    assert 'were not read: "Any remarks?"' in grade(
        write("r.csv", BRIGHTSPACE, *rows, "5101,1,4,WR,Any remarks?,,Hard,")
    )
    assert totals() == {"5101": 4}


def test_a_markers_column_is_not_an_answer():
    grade(write("r.csv", "ID,1a,1a points,2a,2a (comment)", "5101,8 km/s,0,2000 km,neat"))
    assert totals() == {"5101": 3}


@pytest.mark.parametrize(
    "answer",
    [
        "<p><span style='color: red'>2 &times; 10<sup>3</sup>&#160;km</span></p><p><br></p>",
        '<div><img class=\'equation_image\' data-equation-content=""2\\times10^6\\,m"" /></div>',
        "2000&nbsp;km",
    ],
)
def test_an_answer_in_html(answer):
    grade(write("r.csv", "ID,<p><b>2a.</b> Axis</p>", f'5101,"{answer}"'))
    assert totals() == {"5101": 2}


@pytest.mark.parametrize("answer", ["<p><img src='photo.png'></p>", "<p><s>2000 km</s></p>"])
def test_what_has_no_plain_form_goes_to_review(answer):
    grade(write("r.csv", "ID,2a", f"5101,{answer}"))
    assert [row["item"] for row in table("marks/review.csv")] == ["2a"]


def test_a_point_that_may_group_thousands_goes_to_review():
    grade(
        write(
            "r.csv", "ID;1a;2a", "5101;8,0 km/s;2.000 km", "5102;8.0 km/s;2.000 km", "5103;8,0 km/s;3.000 km"
        )
    )
    assert [row["student"] for row in table("marks/review.csv")] == ["5101"]


@pytest.mark.parametrize(
    "lines",
    [
        [
            "E-postadress,Fråga 1,Svar 1,Fråga 2,Svar 2,Fråga 3,Svar 3",
            "mholt@example.edu,2a,2000 km,1a,8 km/s,1b,8 m/s^2",
        ],
        ["ID,Réponse 1,Réponse 2", "5101,partie 1\xa0: 8 km/s; partie 2\xa0: 8 m/s^2,partie 1\xa0: 2000 km"],
        ["ID,1a,1a [Puntuación],1a [Comentarios],1b,2a", "5101,8 km/s,0 / 1,Bien,8 m/s^2,2000 km"],
        [
            "ID," + ",".join(f'"Part {n}, Question {q}, Response"' for n, q in ("11", "12", "21")),
            f"5101,{RIGHT}",
        ],
    ],
)
def test_exports_of_other_languages_and_systems(lines):
    grade(write("r.csv", *lines))
    assert totals() == {"5101": 4}


def test_an_encoding_is_not_forced_on_a_unicode_file():
    Path("lms.csv").write_bytes("ID,Группа,Quiz 3\n5101,А,\n".encode("cp1251"))
    grade(write("r.csv", "ID,1b", "5101,8 m/s²"), "--gradebook", "lms.csv", "--encoding", "cp1251")
    assert Path("marks/upload-lms.csv").read_text("cp1251").split()[-1] == "5101,А,1.00"
