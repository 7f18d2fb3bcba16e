import json
import re
import shutil

import pytest
from classroom import ROSTER, Class, csv_text, read_csv, shares, small_exam
from support import SAMPLES, run, sample

from apsides import ApsidesError
from apsides.exams.marks.coincidences import coincidences
from apsides.exams.marks.grading import Sources
from apsides.exams.marks.statistics import correlation, cronbach_alpha, distribution, item_statistics
from apsides.exams.marks.upload import fill_gradebooks
from apsides.exams.record import read_built_exam

QUICK = ("--format", "markdown", "--no-verify")


def test_unknown_missing_and_repeated_students_are_reported(midterm):
    c = midterm
    rows = [
        ["Timestamp", "student", *c.items],
        ["02/12/2026 10:00", "00421", *c.answers("00421")],
        ["30/11/2026 23:00", "421", "1 km"],
        ["03/12/2026 10:00", "421"],
        ["02/12/2026 10:00", "999", "2 km"],
    ]
    graded = c.grade(rows)
    assert shares(graded) == {"00421": 1, "00422": None, "../x": None, "Ab7": None}
    notes = "\n".join(graded.notes)
    assert re.search(r":2: O'Brien.* submitted again. This counts, as the last; not .*:3", notes)
    assert "No answers came from 李明" in notes
    assert graded.unmatched[0][0].answers == {"1a": "2 km"}
    assert shares(c.grade(rows, counts="first"))["00421"] == 0


def test_a_row_that_could_be_two_students_is_given_to_neither(midterm):
    graded = midterm.grade([["id", "email", "1a"], ["00421", "li@example.edu", "1 km"], ["ab7", "", "1 km"]])
    assert [id for id, share in shares(graded).items() if share is not None] == ["Ab7"]
    assert "could be" in graded.unmatched[0][1]


def test_a_swapped_paper_is_marked_by_its_code_and_reported(midterm):
    c = midterm
    graded = c.grade([["id", "version", *c.items], ["00421", c.codes["00422"], *c.answers("00422")]])
    assert shares(graded)["00421"] == 1
    assert "gives the code of 李明" in graded.notes[0]


def test_many_students_may_sit_one_version(tmp_path):
    c = Class(tmp_path, small_exam(tmp_path), "", "--versions", "2", *QUICK)
    one, two = c.codes.values()
    rows = [
        [name, code, *c.answers("version-1")]
        for name, code in [("Al", one), ("Bo", one), ("Cy", two), ("Di", "?")]
    ]
    graded = c.grade([["Name", "Version", *c.items], *rows])
    assert list(shares(graded)) == ["Al", "Bo", "Cy"]
    assert [share == 1 for share in shares(graded).values()] == [True, True, False]
    assert "unknown version code" in graded.unmatched[0][1]


@pytest.mark.slow
def test_review_and_overrides_survive_regrading(tmp_path):
    c = Class(tmp_path, small_exam(tmp_path), ROSTER, *QUICK)
    length, _, period = c.answers("00421")
    responses = c.write(
        [["id", *c.items], ["00421", f"{length} I think?", "=1+", period], ["00422", "-2.5 J"]]
    )
    marks = tmp_path / "marks"

    def first_row():
        run("grade", c.out, responses, "-o", marks)
        return list(read_csv(marks / "gradebook.csv")[0].items())

    assert first_row() == [
        ("student", "00421"),
        ("name", "O'Brien & Søn_1"),
        ("1a", ""),
        ("1b", ""),
        ("1c", "2"),
        ("total", ""),
    ]
    first, second = read_csv(marks / "review.csv")
    assert second["response"] == "'=1+"
    assert "-2.5 J" in (marks / "feedback" / "00422.txt").read_text()
    first["read_as"], second["points"], second["note"] = length, "0,5", "A start."
    (marks / "review.csv").write_text(csv_text([list(first), first.values(), second.values()], ";"))
    assert first_row()[-1] == first_row()[-1] == ("total", "3.5")
    assert read_csv(marks / "review.csv") == []
    assert "A start." in (marks / "feedback" / "00421.txt").read_text()
    responses.write_text(responses.read_text().replace("=1+", "9"))
    assert "not applied: the response is now" in run("grade", c.out, responses, "-o", marks).stderr
    (marks / "gradebook.csv").write_text("my own edits")
    assert "has been edited" in run("grade", c.out, responses, "-o", marks, status=2).stderr


@pytest.mark.slow
def test_regrading_shows_the_changes_first_and_keeps_the_numbers(tmp_path):
    (tmp_path / "right").mkdir()
    right = Class(tmp_path / "right", small_exam(tmp_path / "right"), ROSTER, *QUICK)
    exam = small_exam(tmp_path, spec=sample("kepler-probe.yaml", "2*pi*", "2.1*pi*"))
    c, marks = Class(tmp_path, exam, ROSTER, *QUICK), tmp_path / "marks"
    responses = c.write(
        [["id", *c.items], ["00421", *right.answers("00421")], ["00422", c.answers("00422")[0]]]
    )
    small_exam(tmp_path)
    run("grade", c.out, responses, "-o", marks)
    regrade = ("regrade", c.out, responses, "--exam", exam, "-o", marks)
    assert run(*regrade).stdout.startswith(
        "O'Brien & Søn_1 (00421): 2 → 4  (1c 0 → 2)\nThe marks of 1 student would"
    )
    assert read_csv(marks / "gradebook.csv")[0]["total"] == "2"
    run(*regrade, "--apply")
    assert read_csv(marks / "gradebook.csv")[0]["total"] == "4"
    assert read_csv(c.out / "key.csv") == right.key
    for name in ("papers/00421.md", "keys/00421-solutions.md"):
        assert (c.out / name).read_text() == (right.out / name).read_text()
    small_exam(tmp_path, spec=sample("kepler-probe.yaml", "A probe of", "A 3-stage probe of"))
    assert "other numbers" in run(*regrade, status=2).stderr


def test_a_wider_tolerance_regrades(tmp_path):
    c = Class(tmp_path, small_exam(tmp_path), ROSTER, *QUICK)
    responses = c.write([["id", "1b"], ["00421", 1.03 * float(c.answers("00421")[1])]])
    exam = small_exam(tmp_path, "tolerance: 5%")
    assert "(1b 0 → 1)" in run("regrade", c.out, responses, "--exam", exam, "-o", tmp_path / "marks").stdout


def test_an_exam_built_in_format_1_grades_as_it_did(tmp_path):
    built = SAMPLES / "built-exam"
    run("grade", built, built / "responses.csv", "-o", tmp_path / "marks")
    assert read_csv(tmp_path / "marks" / "gradebook.csv") == read_csv(built / "gradebook.csv")


def test_the_stored_key_counts_and_not_todays(tmp_path):
    shutil.copytree(SAMPLES / "built-exam", tmp_path / "out")
    data = json.loads((tmp_path / "out" / "exam.json").read_text())
    data["papers"][0]["problems"][0]["keys"][0][3] = "5 km"
    (tmp_path / "out" / "exam.json").write_text(json.dumps(data))
    built = read_built_exam(tmp_path / "out")
    assert built.papers[0].questions[0].variant(built.settings.rules()).mark({"a": "5000 m"}).score == 1
    (tmp_path / "out" / "exam.json").write_text(json.dumps(data | {"format": 2}))
    with pytest.raises(ApsidesError, match="Upgrade"):
        read_built_exam(tmp_path / "out")


@pytest.mark.parametrize(
    ("export", "column", "upload"),
    [
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,Mid (7),Final Score\n    Points Possible,,,,,50.00,(read only)\n"
            "Søn_1,1,421,a,S,,9\n李明,2,422,b,S,EX,9\nC,3,ab7,c,S,12.00,9\n",
            "Mid",
            "Student,ID,SIS User ID,SIS Login ID,Section,Mid (7),Final Score\n    Points Possible,,,,,50.00,(read only)\n"
            "Søn_1,1,421,a,S,50.00,9\n李明,2,422,b,S,EX,9\nC,3,ab7,c,S,12.00,9\n",
        ),
        (
            "Username\tT [Total Pts: 10 Score] |5\n00421\t\n",
            None,
            "Username\tT [Total Pts: 10 Score] |5\n00421\t10.00\n",
        ),
        (
            "T (7),ID,Student\n5.0E+01,,Points\xa0Possible\n,421,Søn_1\n",
            None,
            "T (7),ID,Student\n5.0E+01,,Points\xa0Possible\n50.00,421,Søn_1\n",
        ),
        (
            "OrgDefinedId,End-of-Line Indicator\n#00421,#\n",
            None,
            "OrgDefinedId,T Points Grade,End-of-Line Indicator\n#00421,18.00,#\n",
        ),
        (
            "Email address;Quiz: T (Real);X\nob@example.edu;-;1,50\niv@example.edu;-;-\n",
            None,
            "Email address;Quiz: T (Real);X\nob@example.edu;18,00;1,50\niv@example.edu;-;-\n",
        ),
    ],
)
def test_the_lms_export_comes_back_filled_in(midterm, export, column, upload):
    c = midterm
    graded = c.grade([["id", *c.items], *([id, *c.answers(id)] for id in ("00421", "00422"))])
    sources = Sources([], gradebooks=[c.write(export.encode("utf-16"))], column=column)
    (data,) = fill_gradebooks(sources, graded.marked, "T").files.values()
    assert data.decode("utf-16").splitlines() == upload.splitlines()


def test_answers_that_fit_anothers_key_are_found(midterm):
    c = midterm
    graded = c.grade([["id", *c.items], ["00421", *c.answers("00421")], ["00422", *c.answers("../x")[:5]]])
    (found,) = coincidences(c.built.settings, graded.marked)
    assert (found.student.id, [other.id for other in found.others]) == ("00422", ["../x"])
    assert found.items == ["1a", "1b", "1c", "2a", "2b"]


def test_statistics_match_sums_by_hand(midterm):
    # Item variances 0.24, 0.24 and 0.16; the totals 3, 2, 1, 0, 0 have variance 1.36.
    scores = [[1, 1, 1], [1, 1, 0], [1, 0, 0], [0, 0, 0], [0, 0, 0]]
    assert cronbach_alpha(scores) == pytest.approx(1.5 * (1 - 0.64 / 1.36))
    assert correlation([1, 2, 3, 4, 5], [1, 3, 2, 5, 4]) == pytest.approx(0.8)
    assert correlation([1] * 5, [1, 3, 2, 5, 4]) is None
    c = midterm
    doubled = [[id, f"2*{c.answers(id)[0]}"] for id in ("00422", "../x", "Ab7")]
    sat = c.grade([["id", *c.items], ["00421", *c.answers("00421")], *doubled]).sat
    first = item_statistics(sat)[0]
    assert (first.item, first.difficulty, first.mistakes[0][1]) == ("1a", 0.25, 3)
    assert distribution(sat) == [3, 0, 0, 0, 0, 0, 0, 0, 0, 1]


def test_a_mistyped_id_does_not_give_the_answers_to_a_classmate(midterm):
    graded = midterm.grade([["id", "name", "1a"], ["421", "李明", "1 km"], ["ab7", "A nickname", "1 km"]])
    assert [id for id, share in shares(graded).items() if share is not None] == ["Ab7"]
    assert "but the name of 李明" in graded.unmatched[0][1]
    assert any("A nickname (ab7) has the id of" in note for note in graded.notes)


def test_the_row_numbers_of_a_form_in_another_language_are_not_ids(midterm):
    rows = [["ID", "Heure de début", "Heure de fin", "Adresse de messagerie", "1a"]]
    graded = midterm.grade([*rows, [421, "21/12/2026 10:00", "21/12/2026 10:30", "li@example.edu", "1 km"]])
    assert [each.work.student.id for each in graded.sat] == ["00422"]


def test_a_column_is_not_found_inside_a_longer_number(midterm):
    graded = midterm.grade([["id", *midterm.items], ["00421", *midterm.answers("00421")]])
    sources = Sources([], gradebooks=[midterm.write("ID,Quiz 10 (7)\n421,\n")], column="Quiz 1")
    (data,) = fill_gradebooks(sources, graded.marked, "T").files.values()
    assert data.decode().splitlines() == ["ID,Quiz 10 (7),Quiz 1", "421,,18.00"]


@pytest.mark.slow
def test_grading_again_keeps_the_options_and_erases_no_marks(tmp_path):
    c, marks = Class(tmp_path, exam := small_exam(tmp_path), ROSTER, *QUICK), tmp_path / "marks"
    first = c.write([["id", *c.items], ["00421", *c.answers("00421")], ["00421", "1 km"]])
    late = c.write([["id", "item", "answer"], ["00422", "1a", "?!"]])
    run("grade", c.out, first, "--counts", "first", "--gradebook", tmp_path / "roster.csv", "-o", marks)
    assert "0 students changed" in run("regrade", c.out, first, "--exam", exam, "-o", marks, "--apply").stdout
    assert "holds marks for 421" in run("grade", c.out, late, "-o", marks, status=2).stderr
    run("grade", c.out, first, late, "-o", marks)
    assert [row["Quiz"] for row in read_csv(marks / "upload-roster.csv")] == ["4.00", "", "", ""]
    (marks / "review.csv").write_text((marks / "review.csv").read_text().rstrip() + "Ask in class")
    assert "(00421): 4 → 0" in run("grade", c.out, first, late, "--counts", "last", "-o", marks).stderr
    assert read_csv(marks / "review.csv")[0]["note"] == "Ask in class"
