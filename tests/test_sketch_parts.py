"""A sketch as a spec's part: in `check`, on paper, in `grade`, in practice, in the API and in an LMS."""

import json
import re
import shutil

import pytest
from classroom import csv_text, read_csv
from lms_school import School
from serving import answer, app_for
from support import DATA, pdf_pages, run, run_here

import apsides

SPEC = (DATA / "sketches.yaml").read_text()
RIGHT = json.dumps([[[0.05, 1], [0.1, 0], [0.2, -0.5], [0.4, -0.25], [0.7, -0.08], [1, -0.04]]])
NO_BARRIER = json.dumps([[[0.05, -1], [0.15, -0.3], [0.5, -0.08], [1, -0.03]]])
IN_WORDS = "starts at +infinity; minimum at a negative value; ends at zero"
CURVE = 'stroke-width="1.4"'  # in a figure, only a curve has it
PAGE = "/problems/sketches?seed=1"


@pytest.fixture
def bank(tmp_path):
    (tmp_path / "bank").mkdir()
    shutil.copy(DATA / "sketches.yaml", tmp_path / "bank")
    return tmp_path / "bank"


@pytest.fixture
def variant():
    return apsides.load(DATA / "sketches.yaml").variant(1)


def test_its_answer_is_readable_and_right_and_a_listed_mistake_is_known_by_its_shape(variant):
    assert variant.parts[0].answer == IN_WORDS
    assert [variant.mark({"a": response}).score for response in (IN_WORDS, RIGHT, NO_BARRIER)] == [2, 2, 0.5]
    assert "centrifugal" in variant.mark({"a": NO_BARRIER}).parts["a"].message


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("l^2/(2*m*r^2) - k/r", "l^2/(m*r^2) - k/r", "second route gives"),
        ("k: positive", "k: real", "values that the student does not know"),
    ],
)
def test_check_fails_a_wrong_formula_and_a_shape_that_is_left_open(tmp_path, old, new, fault):
    (tmp_path / "spec.yaml").write_text(SPEC.replace(old, new))
    assert fault in run_here("check", tmp_path / "spec.yaml", status=1)


def test_a_paper_has_empty_axes_and_the_solution_has_the_curve(variant):
    paper, solution = (apsides.render(variant, "html", solutions=shown) for shown in (False, True))
    assert (paper.count("<svg"), paper.count(CURVE), "minimum" in paper) == (1, 0, False)
    assert (solution.count("<svg"), solution.count(CURVE), IN_WORDS in solution) == (1, 1, True)
    assert "Axes of V" in apsides.render(variant, "markdown")
    assert r"V_\text{eff}" in apsides.render(variant, "latex")
    assert "eff" in pdf_pages(apsides.render(variant, "pdf"))[0].partition("points]")[2]


def test_grade_shows_each_student_their_drawing(bank, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "exam.yaml").write_text(
        "title: Quiz\nseed: long-enough-to-be-secret\nproblems: [bank/sketches.yaml]"
    )
    (tmp_path / "roster.csv").write_text("student\nann\nbob\ncat\n")
    rows = [("student", "1a"), ("ann", RIGHT), ("bob", NO_BARRIER), ("cat", IN_WORDS)]
    (tmp_path / "given.csv").write_text(csv_text(rows))
    run_here(
        "build", "exam.yaml", "--roster", "roster.csv", "-o", "built", "--format", "markdown", "--no-verify"
    )
    run_here("grade", "built", "given.csv", "-o", "marks")
    assert {row["answer"] for row in read_csv(tmp_path / "built/key.csv")} == {IN_WORDS}
    assert [float(row["total"]) for row in read_csv(tmp_path / "marks/gradebook.csv")] == [2, 0.5, 2]
    feedback = tmp_path / "marks/feedback"
    assert "You drew: see bob-1a.svg    (read as starts at" in (feedback / "bob.txt").read_text()
    assert sorted(path.name for path in feedback.glob("*.svg")) == ["ann-1a.svg", "bob-1a.svg"]
    assert CURVE in (feedback / "bob-1a.svg").read_text()


def test_a_page_works_with_no_script_and_shows_a_closed_drawing_back(bank, tmp_path):
    client = app_for(tmp_path / "db", bank).test_client()
    assert IN_WORDS not in client.get(PAGE).text
    assert 'class="verdict correct"' in answer(client, PAGE, a=IN_WORDS)
    closed = answer(client, PAGE, "finish", a=RIGHT)
    assert re.search('aria-label="[^"]*the curve that was drawn', closed)
    assert 'class="pad"' not in closed


def test_the_api_describes_the_axes_and_marks_a_drawing(bank, tmp_path):
    client = app_for(tmp_path / "db", bank).test_client()
    asked = {"problem": "sketches", "seed": 1}
    (part,) = client.post("/api/v1/variants", json=asked).json["parts"]
    assert part["axes"] == {"x": "r", "y": r"V_\text{eff}", "zero_at": 0}
    assert client.post("/api/v1/answers", json=asked | {"responses": {"a": RIGHT}}).json["score"] == 2


def test_a_teacher_sees_each_drawing_in_an_lms(bank, tmp_path):
    school = School(tmp_path / "db", bank)
    school.choose(problem="sketches")
    url = school.launch("ann", "physics/0").location
    school.answer(url, a=NO_BARRIER)
    assert 'class="verdict correct"' in school.answer(url, a=RIGHT)
    class_page = school.browser.get(school.launch("teacher", "physics/0").location).text
    anns_page = school.browser.get(re.search(r'/lti/class/students/[^"]+', class_page)[0]).text
    answers = anns_page.partition("Answers, in order")[2]
    assert answers.count("the curve that was drawn") == 2
    assert "[[[" not in answers


@pytest.mark.slow
def test_the_terminal_takes_words(bank, tmp_path):
    options = ("--bank", bank, "--database", tmp_path / "db")
    said = run("practice", "sketches", *options, stdin=f"{IN_WORDS}\nquit\n").stdout
    assert "To give the curve in words" in said
    assert "correct" in said.lower()
