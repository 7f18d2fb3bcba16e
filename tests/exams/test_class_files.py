"""Made-up classes in the shapes of real exports, with model-labelled results."""

import shutil
from pathlib import Path

import pytest
from quiz_class import build, grade, lay_out, papers, regrade, table, totals
from support import DATA, run_here

pytestmark = pytest.mark.usefixtures("quiz")


@pytest.mark.parametrize(
    ("case", "expected", "said"),
    [
        ("anonymous-form-identity", {"5101": 4}, '"Your email"'),
        ("attempts-blended", {"5101": 1}, "submitted again"),
        ("brightspace-choice-rows", {"5101": 1}, '"Answer Match"'),
        ("brightspace-label-in-text", {"5101": 4}, '"Q Text"'),
        ("brightspace-short-answer", {"5101": 4}, '"Answer Match"'),
        ("foreign-month-names", {"5101": 4}, 'ordered by "Beendet"'),
        ("html-answers", {"5101": 4}, '1b from "1b. Acceleration"'),
        ("html-question-order", {"5101": 4, "5102": 4}, "the item that starts each question"),
        ("id-of-namesake", {"5101": 4}, "has the id of Mira Holt (5101), but the name of Jon Holt"),
        ("login-against-email", {"5101": 4, "5102": 2}, 'id from "Email Address"'),
        ("stranger-with-code", {"5101": 4}, "Ivo Marsh (7777) is not on the roster"),
    ],
)
def test_responses(case, expected, said):
    lay_out(case)
    assert said in grade()
    assert totals() == expected
    assert table("marks/review.csv") == []


def test_a_file_for_each_problem():
    lay_out("files-by-problem")
    grade("problem1.csv", "problem2.csv")
    assert totals() == {"5101": 4, "5102": 2}


def test_an_unfinished_attempt_is_not_the_first():
    lay_out("unfinished-attempt-first")
    assert "the other was not finished" in grade("responses.csv", "--counts", "first")
    assert totals() == {"5101": 4}


def test_a_version_asked_in_a_canvas_quiz():
    lay_out("version-in-lms-quiz")
    build("--versions", 2)
    grade()
    assert totals() == {"5101": 4}


def test_spoilt_ids_are_named():
    lay_out("spoilt-id-not-named")
    assert 'a spreadsheet has spoilt the id "2.02611E+11"' in grade(status=2)


@pytest.mark.parametrize(
    ("case", "options", "column", "marks"),
    [
        ("comma-in-other-cell", [], "Quiz 3 (71)", ["15.00", "15.00", "7.50", "3.75"]),
        ("stated-maximum", ["--column", "Grade"], "Grade", ["100.00", "50.00", "25.00"]),
        ("stated-maximum", [], "Grade", ["100.00", "50.00", "25.00"]),
        ("wrong-upload-column", [], "Quiz 3 [20]", ["20.00", "10.00", "5.00"]),
    ],
)
def test_uploads(case, options, column, marks):
    lay_out(case)
    grade("responses.csv", "--gradebook", "lms.csv", *options)
    upload = table("marks/upload-lms.csv")
    assert [row[column] for row in upload] == marks
    assert [list((row | {column: ""}).values())[1:] for row in upload[1:]] == [
        list(row.values())[1:] for row in table("lms.csv")[1:]
    ]


@pytest.mark.parametrize(
    ("case", "rosters", "expected", "said"),
    [
        ("dropped-and-preview-users", ["roster.csv"], ["5101"], 'Omar Quill (5102) is listed as "Dropped"'),
        (
            "option-given-twice",
            ["roster.csv", "section-b.csv"],
            ["5101", "5102", "5103", "5104"],
            "section-b.csv",
        ),
        ("rows-that-are-not-students", ["roster.csv"], ["5101", "5102"], 'roster.csv:4: "Total: 2 students"'),
        ("third-sheet-unmentioned", ["roster.xlsx"], ["5101", "5102", "5103"], "Section C"),
    ],
)
def test_rosters(case, rosters, expected, said):
    lay_out(case)
    assert said in build(*(word for roster in rosters for word in ("--roster", roster)))
    assert papers() == expected


def test_half_marks_stay_half_marks_when_the_points_change():
    lay_out("override-after-reweight")
    grade()
    assert "when 2a was worth 2. That becomes 0.5 of 1" in regrade("--apply")
    assert totals() == {"5101": 3, "5102": 2.5, "5103": 1}
    grade()
    assert totals()["5102"] == 2.5


def test_a_problem_is_dropped_with_no_points():
    lay_out("void-a-question")
    grade()
    assert "of 2." in regrade("--apply")
    assert totals() == {"5101": 2, "5102": 2, "5103": 1}
    assert "remove the problem instead" in run_here(
        "export", "exam-after.yaml", "--to", "moodle", "-o", "q.xml", status=2
    )


@pytest.fixture
def awkward():
    shutil.copytree(DATA / "awkward-files", ".", dirs_exist_ok=True)
    shutil.copy("quiz.yaml", "exam.yaml")


@pytest.mark.parametrize(
    ("name", "dara"), [("total-row.csv", 6), ("one-bad-time.csv", 1.5), ("date-serial.csv", 6)]
)
def test_one_odd_time_spoils_no_other(awkward, name, dara):
    grade(name)
    assert totals()["004204"] == dara


def test_formatted_cells_far_away_are_not_read(awkward):
    assert "mean 5.25" in grade("far-formatted-cells.xlsx")


def test_a_total_row_gets_no_paper(awkward):
    assert '"Total" is no student' in build("--roster", "roster-total-row.csv")
    assert papers() == ["004201", "004202"]


def test_names_render_as_typed_in_markdown(awkward):
    from markdown_it import MarkdownIt

    build("--roster", "roster-markdown.csv")
    render = MarkdownIt().enable("strikethrough").render
    assert "A &amp;amp; B &amp;copy;" in render(Path("built/papers/1.md").read_text())
    assert "~~Cy~~" in render(Path("built/papers/2.md").read_text())


def test_invisible_characters_are_named(awkward):
    assert "roster-nul.csv:2: there is an invisible NUL" in build("--roster", "roster-nul.csv", status=2)
    shutil.copy("nbsp-after-key.yaml", "exam.yaml")
    assert "exam.yaml:1: there is a no-break space" in build("--versions", 1, status=2)
