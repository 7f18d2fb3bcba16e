"""Which attempt counts."""

from datetime import datetime

import pytest
from quiz_class import HALF, RIGHT, WRONG, grade, totals, write, write_workbook

pytestmark = pytest.mark.usefixtures("quiz")


def two_attempts(later, earlier, heading="Timestamp"):
    """Newest first, so that the order of the rows gives the wrong one."""
    return write("r.csv", f"{heading},ID,1a,1b,2a", f'"{later}",5101,{RIGHT}', f'"{earlier}",5101,{WRONG}')


@pytest.mark.parametrize(
    ("later", "earlier"),
    [
        ("1 novembre 2026, 09:00", "30 octobre 2026, 10:00"),
        ("1 de enero de 2027 09:00", "30 de diciembre de 2026 10:00"),
        ("1 июня 2026, 09:00", "30 мая 2026, 10:00"),
        ("1 kwietnia 2026 09:00", "30 marca 2026 10:00"),
        ("2026年 10月 5日 09:00", "2026年 9月 30日 10:00"),
        ("5 October 2026  1:00 PM", "5 October 2026  11:00 AM"),
        ("5/10/2026 1:00:00 p. m.", "5/10/2026 11:00:00 a. m."),
        ("01.11.2026 09:00", "02.10.2026 10:00"),
        ("01/11/2026 09:00", "30/10/2026 10:00"),
        ("11/1/26 9:00", "10/30/26 10:00"),
        ("2026/10/25 2:10:00 AM GMT+1", "2026/10/25 2:50:00 AM GMT+2"),
        ("2026-10-05T09:00:00-04:00", "2026-10-05 12:00:00 UTC"),
        ("46092,375", "2026-03-05 10:18"),
        ("1798051343", "1798051000"),
    ],
)
def test_times_in_any_language_and_form(later, earlier):
    grade(two_attempts(later, earlier))
    assert totals() == {"5101": 4}


def test_a_time_is_found_under_any_heading():
    grade(two_attempts("5 Ekim 2026 11:20", "5 Ekim 2026 10:20", "Tamamlandı"))
    assert totals() == {"5101": 4}


def test_a_date_and_an_hour_in_two_columns():
    rows = [f"2026-10-06,09:00,5101,{RIGHT}", f"2026-10-05,17:00,5101,{WRONG}"]
    grade(write("r.csv", "Date,Time,ID,1a,1b,2a", *rows))
    assert totals() == {"5101": 4}


@pytest.mark.parametrize("odd", ["by email", "", "31/31/2026 10:00"])
def test_an_unreadable_time_stops_only_where_it_decides(odd):
    assert "r.csv:2: Mira Holt (5101) submitted more than once" in grade(
        two_attempts(odd, "2026-10-05 10:00"), status=2
    )
    grade(write("r.csv", "Timestamp,ID,1a,1b,2a", f"{odd},5101,{RIGHT}", f"2026-10-05 10:00,5101,{RIGHT}"))
    assert totals() == {"5101": 4}


def test_day_or_month_first_is_asked_where_it_decides():
    file = two_attempts("03/04/2026 10:00", "04/03/2026 10:00")
    assert "--dates day-first" in grade(file, status=2)
    grade(file, "--dates", "day-first")
    assert totals() == {"5101": 4}
    grade(file, "--dates", "month-first")
    assert totals() == {"5101": 0}


def test_another_row_shows_which_is_the_day():
    rows = [
        f"03/04/2026 10:00,5101,{RIGHT}",
        f"04/03/2026 10:00,5101,{WRONG}",
        f"25/03/2026 10:00,5102,{HALF}",
    ]
    grade(write("r.csv", "Timestamp,ID,1a,1b,2a", *rows))
    assert totals() == {"5101": 4, "5102": 2}


@pytest.mark.parametrize("counts", ["first", "last"])
@pytest.mark.parametrize(
    ("headings", "state"),
    [("State,Started on,Completed", "Never submitted"), ("Tila,Aloitettu,Suoritettu", "Kesken")],
)
def test_a_finished_attempt_beats_an_unfinished_one(headings, state, counts):
    rows = [
        f"5101,{state},2026-10-05 09:00,-,{WRONG}",
        f"5101,Done,2026-10-05 10:00,2026-10-05 10:20,{RIGHT}",
        f"5101,{state},2026-10-05 11:00,-,{WRONG}",
        f"5102,{state},2026-10-05 11:00,-,{HALF}",
    ]
    said = grade(write("r.csv", f"ID,{headings},1a,1b,2a", *rows), "--counts", counts)
    assert totals() == {"5101": 4, "5102": 2}
    assert "Omar Quill (5102) did not finish" in said


@pytest.mark.parametrize(("counts", "total"), [("last", 1), ("first", 3)])
@pytest.mark.parametrize(
    ("heading", "first", "second"),
    [("Attempt", 9, 10), ("Submitted", "2026-10-05 10:00", "2026-10-05 11:00")],
)
def test_attempts_in_a_long_file_are_not_blended(heading, first, second, counts, total):
    rows = [
        f"5101,{second},1a,8 km/s",
        f"5101,{second},1b,",
        f"5101,{second},2a,",
        f"5101,{first},1b,8 m/s^2",
        f"5101,{first},2a,2000 km",
        f"5101,{first},1a,1 km/s",
    ]
    grade(write("r.csv", f"ID,{heading},Item,Answer", *rows), "--counts", counts)
    assert totals() == {"5101": total}


def test_answers_sent_one_at_a_time_are_gathered():
    rows = [
        "5101,2026-10-05 10:09,1a,8 km/s",
        "5101,2026-10-05 10:01,1a,1 km/s",
        "5101,2026-10-05 10:02,2a,2000 km",
    ]
    assert "answers 1a again" in grade(write("r.csv", "ID,Timestamp,Item,Answer", *rows))
    assert totals() == {"5101": 3}


def test_markers_may_each_fill_one_problem_of_the_whole_sheet():
    first = write("a.csv", "ID,1a,1b,2a", "5101,8 km/s,8 m/s^2,", "5102,8 km/s,,")
    second = write("b.csv", "ID,1a,1b,2a", "5101,,,2000 km", "5102,,,900 km")
    grade(first, second)
    assert totals() == {"5101": 4, "5102": 1}


def test_rows_that_may_be_parts_or_attempts_stop_the_run():
    file = write("r.csv", "ID,1a,1b,2a", "5101,8 km/s,8 m/s^2,", "5101,,,2000 km")
    assert "parts of one paper, or separate attempts" in grade(file, status=2)


def test_a_later_file_replaces_only_the_items_that_it_has():
    said = grade("responses.csv", write("b.csv", "ID,2a", "5102,2000 km"))
    assert totals() == {"5101": 4, "5102": 4, "5103": 1}
    assert "1a and 1b from responses.csv; 2a from b.csv" in said


def test_a_later_file_with_an_earlier_time_is_pointed_out():
    first = write("a.csv", "Timestamp,ID,1a,1b,2a", f"2026-10-06 10:00,5101,{RIGHT}")
    second = write("b.csv", "Timestamp,ID,1a,1b,2a", f"2026-10-05 10:00,5101,{HALF}")
    assert "though the times say otherwise" in grade(first, second)


def test_every_sheet_of_responses_is_read():
    sheets = {
        "A": ["ID,1a,1b", "5101,8 km/s,8 m/s^2"],
        "B": ["ID,2a", "5101,2000 km"],
        "C": ["ID,1a,1b,2a", f"5102,{HALF}"],
    }
    grade(write_workbook("r.xlsx", **sheets))
    assert totals() == {"5101": 4, "5102": 2}


def test_sheets_that_disagree_need_times():
    sheets = {"Raw": ["ID,1a,1b,2a", f"5101,{RIGHT}"], "Copy": ["ID,1a,1b,2a", f"5101,{HALF}"]}
    assert "r.xlsx[Raw]:2 and r.xlsx[Copy]:2" in grade(write_workbook("r.xlsx", **sheets), status=2)
    timed = {
        name: ["Timestamp,ID,2a", [datetime(2026, 10, day), 5101, answer]]
        for name, day, answer in [("Resit", 9, "2000 km"), ("First", 5, "1 km")]
    }
    grade(write_workbook("r.xlsx", **timed))
    assert totals() == {"5101": 2}


@pytest.mark.parametrize("heading", ["Start time", "Timestamp"])
def test_problems_sent_one_at_a_time_are_gathered_unless_they_may_be_attempts(heading):
    rows = [
        "5101,2026-10-05 11:00,1a,8 km/s",
        "5101,2026-10-05 11:00,1b,8 m/s^2",
        "5101,2026-10-05 11:04,2a,2000 km",
    ]
    grade(write("r.csv", f"Student ID,{heading},Item,Answer", *rows))
    assert totals() == {"5101": 4}
    file = write("r.csv", f"Student ID,{heading},Item,Answer", *rows, "5101,2026-10-05 11:09,1a,9 km/s")
    assert "separate attempts, or answers and their corrections" in grade(file, status=2)


@pytest.mark.parametrize(
    ("headings", "counting", "other"),
    [
        ("EndDate,Finished", "2026-10-05 10:00,True", "2026-10-05 11:00,False"),
        ("Datum", "15.10.2026", "14.10.2026"),
        ("Order of Submission (1=first)", "2", "1"),
    ],
)
def test_other_ways_to_tell_attempts_apart(headings, counting, other):
    grade(write("r.csv", f"ID,{headings},1a,1b,2a", f"5101,{counting},{RIGHT}", f"5101,{other},{WRONG}"))
    assert totals() == {"5101": 4}


def test_a_duration_is_no_time_of_day():
    assert '"45:10" cannot be read as a time' in grade(two_attempts("12:30", "45:10", "Time"), status=2)
