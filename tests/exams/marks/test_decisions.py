"""Nothing that an instructor writes in review.csv or overrides.csv is lost."""

from pathlib import Path

import pytest
from classroom import csv_text
from quiz_class import grade, lay_out, regrade, table, totals, write

pytestmark = pytest.mark.usefixtures("quiz")


@pytest.fixture
def review():
    write("responses.csv", "ID,1a,2a", "5101,?!,2000 km", "5102,8 km/s,?!")
    grade()
    return table("marks/review.csv")


def save(name, rows, above=""):
    Path("marks", name).write_text(above + csv_text([list(rows[0]), *(row.values() for row in rows)]))


def test_own_columns_stay_and_move_with_their_rows(review):
    review[0] |= {"points": "1", "Marker": "LR", "": "seen twice"}
    review[1] |= {"Marker": "JS", "": ""}
    save("review.csv", review)
    for _ in range(2):
        grade()
        assert [(row["student"], row["Marker"]) for row in table("marks/review.csv")] == [("5102", "JS")]
        assert [(row["points"], row["Marker"], row[""]) for row in table("marks/overrides.csv")] == [
            ("1", "LR", "seen twice")
        ]
    assert totals() == {"5101": 3}


def test_remarks_in_the_overrides_outlive_new_decisions(review):
    write(
        "marks/overrides.csv",
        "Agreed on Monday",
        "student,item,points,note,Asked by",
        "5102,1b,1,,email",
        "5101,2a,,Check the scan,",
    )
    review[0]["points"] = "1"
    save("review.csv", review)
    grade()
    assert Path("marks/overrides.csv").read_text("utf-8-sig").splitlines() == [
        "Agreed on Monday",
        "student,item,response,points,read_as,note,out_of,Asked by",
        "5102,1b,,1,,,1,email",
        "5101,2a,,,,Check the scan,,",
        "5101,1a,?!,1,,,1,",
    ]


def test_a_remark_outlives_its_unreadable_answer(review):
    review[0]["note"] = "Ask her"
    save("review.csv", [*review, dict.fromkeys(review[0], "") | {"student": "Done up to here"}])
    write("responses.csv", "ID,1a,2a", "5101,8 km/s,2000 km", "5102,8 km/s,?!")
    grade()
    assert [(row["student"], row["note"]) for row in table("marks/overrides.csv")] == [
        ("5101", "Ask her"),
        ("Done up to here", ""),
    ]


def test_a_decision_on_an_answers_html_still_holds():
    write("marks/overrides.csv", "student,item,response,points", "5101,2a,<p>3&nbsp;km</p>,1")
    grade(write("r.csv", "ID,2a", "5101,<p>3&nbsp;km</p>"))
    assert totals() == {"5101": 1}


def test_points_given_since_the_last_grading_are_rescaled_too():
    grade()
    lay_out("override-after-reweight")
    write("marks/overrides.csv", "student,item,points", "5102,2a,2")
    regrade("--apply")
    assert totals()["5102"] == 3


def test_a_dropped_problem_keeps_its_decisions_for_when_it_comes_back():
    lay_out("void-a-question")
    grade()
    write("marks/overrides.csv", "student,item,points", "5102,2a,1")
    regrade("--apply")
    assert totals()["5102"] == 2
    Path("exam-after.yaml").write_text(Path("exam.yaml").read_text())
    regrade("--apply")
    assert totals()["5102"] == 3


def test_a_file_saved_during_the_run_is_not_written_over(review, monkeypatch):
    from apsides.exams.marks import workflow

    write_results = workflow.write_results

    def save_meanwhile(*arguments):
        review[0]["points"] = "1"
        save("review.csv", review)
        write_results(*arguments)

    monkeypatch.setattr(workflow, "write_results", save_meanwhile)
    assert "was saved while we worked" in grade(status=2)
    assert table("marks/review.csv")[0]["points"] == "1"


def test_decisions_outlive_what_a_spreadsheet_does_to_the_file():
    write("roster.csv", "ID,Name", "202611005101,Mira Holt", "202611005102,Omar Quill")
    write("responses.csv", "ID,2a", "202611005101,2π√?!", '202611005102,"2,000"')
    grade()
    rows = [
        "student,name,item,response,points,note",
        "2.02611E+11,Mira Holt,2a,2???!,1,верно",
        "2.02611E+11,Omar Quill,2a,2000,2,",
    ]
    Path("marks/review.csv").write_bytes("\n".join(rows).encode("cp1251"))
    grade("responses.csv", "--encoding", "cp1251")
    assert totals() == {"202611005101": 1, "202611005102": 2}
    assert table("marks/overrides.csv")[0]["note"] == "верно"
    write("marks/overrides.csv", "student,item,points", "2.02611E+11,1a,1")
    assert "a spreadsheet has spoilt the id" in grade(status=2)


def test_a_student_may_be_named_by_email():
    write("marks/overrides.csv", "student,item,points", "oquill@example.edu,2a,1")
    grade()
    assert totals()["5102"] == 3


def test_a_remark_typed_over_our_own_cell_is_kept_in_a_copy(review):
    review[0]["why"] = "Ask the tutor"
    save("review.csv", review)
    grade()
    grade()
    (copy,) = Path("marks/as-edited").iterdir()
    assert "Ask the tutor" in copy.read_text()
