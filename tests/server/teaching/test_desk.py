"""The marking desk. Part 1a is worth 2, and 1b has a rubric of 1 and 3 points."""

import re

import pytest
from classroom import csv_text
from support import run_here
from teaching import EXAM, WRITTEN, Instructor, gradebook_in, text_of

from apsides.server.teaching import access


def undo(instructor, page):
    entry = re.search(r'name="entry" value="(\d+)"', page.text)[1]
    return instructor.post(f"{EXAM}/desk/undo?item=1b&problem=comet.yaml", entry=entry)


def test_a_written_part_is_marked_across_the_class(marking):
    assert "3 answers wait" in text_of(marking.get(f"{EXAM}/desk"))
    first = marking.desk("1b")
    assert WRITTEN["001"] in first.text
    second = marking.press(first, "full")
    assert WRITTEN["002"] in second.text
    third = marking.press(second, "zero", comment="Think about the torque.")
    ticked = marking.press(third, "tick-0")
    assert WRITTEN["003"] in ticked.text
    assert "Every answer has a mark" in text_of(marking.press(ticked, "next"))
    assert marking.gradebook() == {
        "Ada": ("2", "4", "6"),
        "Ben": ("0", "0", "0"),
        "Cy": ("0", "1", "1"),
        "Di": ("", "", ""),
    }
    assert "Think about the torque." in (marking.folder / "quiz-marks/feedback/002.txt").read_text()


def test_names_are_hidden_until_they_are_asked_for(marking):
    hidden = marking.desk("1b").text
    assert "Ada" not in hidden
    assert "001" not in re.sub(r'value="\w+"', "", hidden)
    assert "Ada" in marking.desk("1b", names=True).text


def test_going_on_gives_no_mark_and_a_comment_alone_leaves_it_waiting(marking):
    page = marking.press(marking.desk("1b"), "next", comment="See me.")
    assert "See me." in marking.press(page, "comment-1").text
    assert {marks[1] for marks in marking.gradebook().values()} == {""}


def test_equal_answers_are_decided_once_unless_one_is_taken_alone(marking):
    blanks = marking.desk("1a", answer=1, all=True)
    assert "and 1 more" in blanks.text
    marking.press(blanks, "points", points="0,5")
    assert [marks[0] for marks in marking.gradebook().values()] == ["2", "0.5", "0.5", ""]
    marking.press(marking.desk("1a", answer=2, all=True, alone=True), "full")
    assert [marks[0] for marks in marking.gradebook().values()] == ["2", "0.5", "2", ""]


def test_the_same_number_against_different_keys_is_not_grouped(instructor):
    instructor.upload(
        f"{EXAM}/uploads/responses", [("student", "1a"), ("001", "15 au?!"), ("002", "15 au?!")]
    )
    assert len({instructor.keys()["001"], instructor.keys()["002"]}) == 2
    assert "more who wrote the same" not in instructor.desk("1a").text


def test_what_is_no_answer_to_any_key_is_grouped(instructor):
    instructor.upload(
        f"{EXAM}/uploads/responses", [("student", "1a"), ("001", "no idea"), ("002", "no idea")]
    )
    assert "and 1 more who wrote the same" in instructor.desk("1a").text


def test_changing_an_items_points_changes_every_mark_that_has_it(marking):
    marking.press(marking.desk("1b", answer=0), "full")
    marking.press(marking.desk("1b", answer=1), "tick-0")
    marking.press(marking.desk("1b", answer=2), "points", points="1")
    url = f"{EXAM}/desk/rubric?item=1b&problem=comet.yaml&answer=1"
    page = marking.post(url, seen="", text=["", "", "No sketch"], points=["2.5", "1.5", "-0.5"])
    assert [marks[1] for marks in marking.gradebook().values()] == ["4", "2.5", "1", ""]
    page = marking.press(page, "tick-2")
    assert marking.gradebook()["Ben"][1] == "2"
    undo(marking, undo(marking, page))
    assert marking.gradebook()["Ben"][1] == "1"
    assert marking.post(url, seen="0", text=["", ""], points=["1", "1"]).status_code == 409


@pytest.mark.parametrize("points", ["5", "-1", "nan", "lots", ""])
def test_points_that_cannot_be_given_are_refused_and_the_comment_stays(marking, points):
    page = marking.press(marking.desk("1b"), "points", points=points, comment="Nearly.")
    assert page.status_code == 400
    assert "Nearly." in page.text
    assert "Not marked yet" in page.text


def test_a_second_marker_overwrites_nothing_unseen(marking, monkeypatch):
    mine = marking.desk("1b", answer=0)
    with monkeypatch.context() as patch:
        patch.setattr(access, "getuser", lambda: "colleague")
        other = Instructor(marking.folder)
        other.press(other.desk("1b", answer=0), "tick-1")
    refused = marking.press(mine, "zero")
    assert refused.status_code == 409
    assert "colleague has just marked this" in refused.text
    assert marking.gradebook()["Ada"][1] == "3"
    marking.press(refused, "full")
    assert marking.gradebook()["Ada"][1] == "4"
    assert "colleague" in marking.get(f"{EXAM}/desk/history").text


def test_the_command_takes_over_with_no_step_between(marking):
    marking.press(marking.desk("1b"), "full")
    folder = marking.folder
    run_here("grade", folder / "quiz", folder / "quiz-class/responses/class.csv", "-o", folder / "quiz-marks")
    assert gradebook_in(folder / "quiz-marks")["Ada"] == ("2", "4", "6")


def test_the_pages_take_over_from_the_command_in_folders_of_any_name(instructor):
    folder = instructor.folder
    (folder / "quiz").rename(folder / "printed")
    (folder / "typed.csv").write_text(csv_text([("student", "1a", "1b"), ("001", "", "No torque.")]))
    run_here("grade", folder / "printed", folder / "typed.csv", "-o", folder / "marks")
    instructor.press(instructor.desk("1b"), "tick-0")
    instructor.post(f"{EXAM}/results/update")
    assert gradebook_in(folder / "marks")["Ada"] == ("0", "1", "1")


def test_the_later_of_the_desk_and_a_file_of_points_counts(marking):
    marking.press(marking.desk("1b", answer=0), "full")
    page = marking.upload(f"{EXAM}/uploads/marks", [("student", "1b"), ("001", "2")])
    assert "a file has given it other points since" in page.text
    assert marking.gradebook()["Ada"][1] == "2"
    marking.press(marking.desk("1b", answer=0), "tick-1")
    assert marking.gradebook()["Ada"][1] == "3"


def test_a_mark_lapses_when_the_answer_changes(marking):
    marking.press(marking.desk("1b", answer=0), "full")
    page = marking.upload(
        f"{EXAM}/uploads/responses", [("student", "1a", "1b"), ("001", "", "Magic.")], "late.csv"
    )
    assert "the answer has changed since" in page.text
    assert marking.gradebook()["Ada"][1:] == ("", "")


def test_half_a_line_left_by_a_kill_loses_no_other_decision(marking):
    marking.press(marking.desk("1b", answer=0), "full")
    with (marking.folder / "quiz-marks/desk.jsonl").open("ab") as log:
        log.write(b'{"exam":"0')
    marking.press(marking.desk("1b", answer=1), "tick-0")
    assert [marks[1] for marks in marking.gradebook().values()] == ["4", "1", "", ""]


def test_the_feedback_names_the_items_that_were_given(marking):
    marking.press(marking.desk("1b", 2), "tick-0", comment="Go on to L.")
    marking.gradebook()
    feedback = " ".join((marking.folder / "quiz-marks/feedback/003.txt").read_text().split())
    assert "Points for: Says that the torque is zero. Go on to L." in feedback
    assert "right angles" not in feedback


def change_points(marking, *points):
    seen = re.search(r'name="seen" value="(\d*)"', marking.desk("1b", 0).text)[1]
    url = f"{EXAM}/desk/rubric?item=1b&problem=comet.yaml&answer=0"
    return marking.post(url, seen=seen, text=["", ""], points=list(points))


def test_no_change_to_a_rubric_turns_nothing_into_full_marks(marking):
    marking.press(marking.desk("1b", 0), "zero")
    marking.press(marking.desk("1b", 1), "full")
    assert "must go on counting the same way" in text_of(change_points(marking, -1, -3))
    change_points(marking, 0, 0)
    marks = marking.gradebook()
    assert (marks["Ada"][1], marks["Ben"][1]) == ("0", "0")


def test_one_tick_is_worth_the_same_to_all_after_a_change_is_undone(marking):
    change_points(marking, 2, 2)
    marking.press(marking.desk("1b", 0), "tick-0")
    marking.post(f"{EXAM}/desk/undo", entry=0)
    marking.press(marking.desk("1b", 1), "tick-0")
    marks = marking.gradebook()
    assert (marks["Ada"][1], marks["Ben"][1]) == ("1", "1")


def test_an_undo_that_would_change_nothing_says_so(marking):
    marking.press(marking.desk("1b", 0), "full")
    marking.press(marking.desk("1b", 0), "comment", comment="Good.")
    assert "A later decision on that answer stands" in text_of(marking.post(f"{EXAM}/desk/undo", entry=0))


def test_points_that_are_typed_are_not_lost_by_going_on(marking):
    marking.press(marking.desk("1b", 0), "next", points="0.5")
    assert marking.gradebook()["Ada"][1] == "0.5"


def test_a_regrade_does_not_list_marks_from_the_desk_as_its_own(marking):
    marking.press(marking.desk("1b", 0), "full")
    assert "The marks of 0 students would change" in text_of(marking.post(f"{EXAM}/results/regrade"))
