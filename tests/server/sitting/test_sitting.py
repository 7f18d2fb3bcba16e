"""Sitting an exam by a private link."""

import json
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from classroom import read_csv
from online import BANK_PROBLEM, COLLECT, OnlineCourse, OnlineStudent, build
from serving import app_for, hidden_fields, serving, session
from support import run_here

from apsides.errors import ApsidesError
from apsides.exams.marks.desk.entries import DeskPart, MarkEntry, Seen
from apsides.exams.people.person import Person
from apsides.server.sitting.gathering import gather, have_begun
from apsides.server.sitting.links import links_for
from apsides.server.sitting.second_looks import answer_request, open_requests

TEN = "2031-03-11T10:00"
SOLUTION = "exerts no torque"
SECRETS = [
    SOLUTION,
    "Says that the torque",
    "spinning skater",
    "Answer:",
    "The mass cancels",
    'class="verdict mark',
]


def opened(course, id="001", **rules):
    course.set_rules(**rules)
    student = course.student(id)
    student.open()
    return student


def grade(course):
    run_here("grade", course.folder / "quiz", course.call(gather), "-o", course.folder / "quiz-marks")
    return course.call(lambda exam: exam.marked())


def gives_away(page):
    return [secret for secret in SECRETS if secret in page]


# Answering


def test_a_student_sees_the_numbers_of_their_own_paper(course):
    course.set_rules()
    for id in ("001", "002"):
        printed = (course.folder / "quiz/papers" / f"{id}.md").read_text()
        page = re.sub("<[^>]+>", "", course.student(id).open())
        assert (
            re.search(r"passes .* at right angles", printed)[0].split()
            == re.search(r"passes .* at right angles", page)[0].split()
        )


def test_a_draft_is_previewed_and_saved_but_not_handed_in(course):
    ada = opened(course)
    assert "Read as" in ada.send("draft", {"1a": "12.5 m^2/s"}).json["answer-1a"]
    assert 'value="12.5 m^2/s"' in ada.open()
    assert course.handed_in() == {}
    assert course.call(gather) is None
    assert "0 handed in · 1 started · 2 not started" in course.client.get(COLLECT).text


@pytest.mark.parametrize(
    "text",
    [
        '=L is fixed,\n\n   "so";\tthe rate is\n- fixed',
        "-",
        "'=1",
        '="x"',
        "<p>a</p> &lt; b  c",
        "⟦x⟧",
        "@a\u2028é李\x1a",
    ],
)
def test_an_answer_reaches_grade_exactly(course, text):
    opened(course).hand_in({"1b": text.replace("\n", "\r\n")})
    assert grade(course).marks_of("001")[1].response == text


def test_every_kind_of_input_is_marked(course):
    curve = [[x / 100, max(-1, min(1, 2 * (100 / x**2 - 10 / x)))] for x in range(7, 101)]
    answers = {
        "1a": course.key("001", "1a"),
        "2a": "G M m/r^2 = m v^2/r\nv^2 = G M/r\nT^2 = 4 pi^2 r^3/(G M)",
        "3a": json.dumps([curve]),
        "4a": "(B)",
    }
    assert "Handed in" in opened(course).hand_in(answers)
    marks = {mark.item: (mark.response, mark.status) for mark in grade(course).marks_of("001")}
    assert {item: marks[item] for item in answers} == {item: (answers[item], "correct") for item in answers}


def test_the_file_is_written_only_when_it_changes(course):
    opened(course).hand_in({"1b": "a"})
    first = course.call(gather).stat()
    assert course.call(gather).stat().st_ino == first.st_ino
    opened(course, "002").hand_in({"1b": "b"})
    assert [row["1b"] for row in read_csv(course.call(gather))] == ["a", "b"]


def test_one_huge_or_odd_answer_does_not_stop_the_class_being_marked(course, at):
    opened(course, closes=TEN).send("draft", {"1b": "\0" + "word " * 50_000})
    at(11)
    assert grade(course).marks_of("001")[1].needs_review


def test_an_unreadable_answer_is_pointed_out_before_it_costs_a_try(course):
    ada = opened(course)
    assert "not answered anything" in ada.hand_in({})
    page = ada.hand_in({"1a": "12 +* m"})
    assert "Not handed in yet" in page and course.handed_in() == {}
    anyway = re.search(r'value="(finish-\w+)"', page)[1]
    assert "Not handed in yet" in ada.hand_in({"1a": "12 +* m", "5a": "(("}, anyway)
    assert "Your receipt" in ada.hand_in({"1a": "12 +* m", "5a": ""}, anyway)
    assert course.handed_in() == {"001": {"1a": "12 +* m"}}


def test_the_last_try_counts_and_there_are_no_more_than_allowed(course):
    ada = opened(course, tries=2)
    assert "1 of 2 tries left" in ada.hand_in({"1b": "first"})
    assert "1 of 2 tries left" in ada.hand_in({"1b": "first"})
    ada.hand_in({"1b": "second"})
    assert "Too late" in ada.hand_in({"1b": "third"})
    assert course.handed_in() == {"001": {"1b": "second"}}


def test_an_old_form_or_an_overtaken_draft_does_not_replace_what_was_handed_in(course, at):
    ada = opened(course, tries=5, closes=TEN)
    first_page = course.student("001")
    first_page.open()
    first_page.send("finish", {"1b": "first"})
    ada.open()
    ada.hand_in({"1b": "second"})
    first_page.send("finish", {"1b": "first"})
    assert first_page.send("draft", {"1b": "fir"}).status_code == 409
    at(11)
    assert course.handed_in() == {"001": {"1b": "second"}}


def test_a_form_sent_to_several_servers_at_once_counts_once(folder, place):
    course = OnlineCourse(folder, place)
    ada = opened(course, tries=3)
    cookie = ada.client.get_cookie("apsides").value

    def send(server):
        client = server.test_client()
        client.set_cookie("apsides", cookie)
        return client.post(
            ada.form_url, data=ada.fields | {"action": "finish", "answer-1b": "once\0"}
        ).status_code

    servers = [app_for(place, exams_folder=folder, shared=True) for _ in range(3)]
    with ThreadPoolExecutor(6) as pool:
        assert set(pool.map(send, servers * 2)) == {303}
    assert "2 of 3 tries left" in ada.open()
    course.press("close")
    course.extend("001", minutes=5)
    assert course.handed_in() == {"001": {"1b": "once\ufffd"}}


@pytest.mark.slow
def test_what_was_acknowledged_survives_a_kill_and_the_log_holds_no_link(course):
    ada = opened(course)
    with serving("--database", course.database, "--exams", course.folder) as server:
        browser = session()
        url = server.url + ada.form_url
        fields = hidden_fields(browser.get(url).text) | {"action": "finish", "answer-1b": "kept"}
        assert browser.post(url, fields, allow_redirects=False).status_code == 303
    assert course.handed_in() == {"001": {"1b": "kept"}}
    assert "POST /sit" in server.said() and ada.link[-32:] not in server.said()


# Time


def test_times_are_in_the_instructors_zone(course, at):
    ada = opened(course, zone="America/New_York", opens="2031-03-11T06:00")  # summer time began on the 9th
    at(9, 59)
    assert "puck" not in ada.open()
    assert ada.send("finish", {"1b": "early"}).status_code == 403
    at(10)
    assert "puck" in ada.open()


@pytest.mark.parametrize(
    ("fields", "why"),
    [
        ({"opens": TEN, "closes": TEN}, "close after it opens"),
        ({"zone": "Europe/Berlin", "closes": "2031-03-30T02:30"}, "clocks change"),
        ({"zone": "../etc"}, "no time zone"),
        ({"closes": "soon"}, "a date and a time"),
        ({"minutes": "0"}, "whole number"),
        ({"marks": "maybe"}, "Choose when"),
    ],
)
def test_faulty_rules_are_refused(course, fields, why):
    assert why in course.set_rules(400, **fields)
    assert "takes no answers online" in course.student("001").open()


def test_the_clock_starts_once_and_what_was_typed_is_handed_in_when_it_runs_out(course, at):
    ada = opened(course, minutes=30)
    assert "puck" not in ada.open()
    assert ada.send("draft", {"1b": "unseen"}).status_code == 403
    ada.post("start")
    at(9, 20)
    ada.post("start")
    assert 'data-seconds="600"' in ada.open()
    ada.send("draft", {"1a": "3 m^2/s"})
    at(9, 30, 5)
    ada.send("draft", {"1b": "on its way"})
    at(9, 31)
    page = ada.hand_in({"1a": "4 m^2/s"})
    assert "Time ran out" in page and "Too late" in page
    assert course.handed_in() == {"001": {"1a": "3 m^2/s", "1b": "on its way"}}
    assert "4 m^2/s" in course.client.get(f"{COLLECT}/student?id=1").text

    course.extend("001", restart="on")
    ada.post("start")
    assert 'value="4 m^2/s"' in ada.open() and 'data-seconds="1800"' in ada.open()


def test_an_extension_is_for_one_student_and_holds_back_the_solutions(course, at):
    ada = opened(course, closes=TEN, marks="closed", solutions="closed")
    ben = course.student("002")
    ben.open()
    course.extend("002", minutes=30)
    at(10, 10)
    assert gives_away(ada.hand_in({"1b": "late"})) == []
    ben.hand_in({"1b": "in time"})
    assert course.handed_in() == {"002": {"1b": "in time"}}
    at(10, 31)
    assert SOLUTION in ada.open()
    assert "Still to be marked: 1b" in ben.open()


def test_closing_hands_in_what_is_typed(course, at):
    opened(course).send("draft", {"1b": "half"})
    assert "Close now" in course.set_rules(400, collects=None)
    course.press("close")
    assert course.handed_in() == {"001": {"1b": "half"}}


# Links


def test_a_replaced_link_stops_working_and_the_work_stays(course):
    old = opened(course)
    old.send("draft", {"1b": "mine"})
    course.post("/student?id=001", action="replace")
    assert old.client.get(old.link).status_code == old.send("finish", {"1b": "not mine"}).status_code == 404
    assert "mine</textarea>" in course.student("001").open()


def test_a_late_student_has_a_link_before_their_paper_and_the_others_keep_theirs(course):
    before = course.links()
    course.set_rules()
    links = course.call(links_for, [Person("Ada", {"student": "1"}), Person("Di", {"student": "004"})])
    assert links["1"] == before["001"]
    di = OnlineStudent(course.app.test_client(), links["004"])
    assert di.client.get(di.link).status_code == 404
    with (course.folder / "roster.csv").open("a") as roster:
        roster.write("004,Di,\n")
    build(course.folder)
    assert "Di (004)" in di.open()


def test_a_renamed_exam_keeps_its_links(course):
    ada = opened(course)
    (course.folder / "quiz.yaml").rename(course.folder / "test.yaml")
    course.client.get("/teach/local/test/collect")
    assert "puck" in ada.open()


def test_answers_to_replaced_papers_are_never_marked_against_the_new_ones(course):
    ada = opened(course, tries=2)
    ada.hand_in({"1a": "3 m^2/s"})
    assert course.call(have_begun) == 1 and course.call(gather)
    spec = course.folder / "written.yaml"
    original = spec.read_text()
    spec.write_text(original.replace("from: 11, to: 40", "from: 51, to: 80"))
    build(course.folder, "--replace")
    assert ada.send("finish", {"1a": "4 m^2/s"}).status_code == 409
    assert course.call(gather) is None
    assert "papers were replaced" in course.client.get(COLLECT).text
    spec.write_text(original)
    build(course.folder, "--replace")
    assert course.handed_in() == {"001": {"1a": "3 m^2/s"}}


def test_the_instructor_is_warned_of_links_that_only_they_can_reach(course):
    assert "Students cannot reach" in course.client.get(COLLECT).text
    course.app = app_for(course.database, exams_folder=course.folder, public_url="https://exams.example.edu")
    course.client = course.app.test_client()
    assert "Students cannot reach" not in course.client.get(COLLECT).text
    assert re.fullmatch(r"https://exams\.example\.edu/sit\?key=[0-9a-f]{32}", course.links()["001"])


# Feedback


def test_marks_at_once_come_after_each_try_but_solutions_only_after_the_last(course, at):
    ada = opened(course, tries=2, marks="at-once", solutions="at-once")
    assert gives_away(ada.open()) == []
    page = ada.hand_in({"4a": "(A)"})
    assert "Total: 0 of" in page and SOLUTION not in page
    page = ada.hand_in({"4a": "(B)"})
    assert "Total: 1 of" in page and SOLUTION in page and "skater" not in page


def test_no_marks_show_while_answers_on_their_way_still_count(course, at):
    ada = opened(course, tries=2, marks="at-once", solutions="at-once", closes=TEN)
    ada.hand_in({"4a": "(A)"})
    ada.send("draft", {"4a": "(B)"})
    at(10, 0, 5)
    assert gives_away(ada.open()) == []


def test_released_feedback_has_the_teachers_points_and_a_part_can_be_asked_about(course):
    ada = opened(course)
    ada.hand_in(
        {
            "1a": course.key("001", "1a"),
            "1b": "No torque.",
            "2a": "T = r/v",
            "3a": "[[[0.1, 0.5], [0.5, 0.5], [0.9, 0.5]]]",
        }
    )
    marked = grade(course)
    assert gives_away(ada.open()) == []
    assert ada.post("ask", item="1a", reason="Why?").status_code == 403
    course.press("marks")
    page = ada.open()
    assert "No total yet" in page and "Not marked yet" in page and SOLUTION not in page

    seen = {"1": Seen.of(marked.marks_of("001")[1])}
    part = DeskPart("1b", "written.yaml")
    with marked.log.locked():
        marked.log.add(
            MarkEntry(
                exam=marked.built.id,
                by="me",
                time=0,
                part=part,
                students=seen,
                credit=1 / 3,
                comment="And L?",
            )
        )
    page = ada.open()
    assert "Total: 3 of" in page and "1 of 3 points." in page and "And L?" in page

    for _ in range(2):
        assert ada.post("ask", item="1b", reason="<L> is implied").status_code == 303
    assert ada.post("ask", item="1b", reason="Another").status_code == 400
    assert ada.post("ask", item="9z", reason="Why?").status_code == 403
    (request,) = course.call(open_requests)
    assert (request.student, request.item, request.reason) == ("1", "1b", "<L> is implied")
    course.call(answer_request, "001", "1b", "It must be said.", "me")
    with pytest.raises(ApsidesError, match="me has replied"):
        course.call(answer_request, "001", "1b", "Fine.", "you")
    assert course.call(open_requests) == []
    assert "It must be said." in ada.open() and "&lt;L&gt; is implied" in ada.open()
    assert "implied" not in course.student("002").open()

    course.press("solutions")
    assert SOLUTION in ada.open()
    course.press("solutions", undo="1")
    assert SOLUTION not in ada.open()


def test_the_marks_of_an_earlier_try_are_not_shown_for_a_later_one(course):
    ada = opened(course, tries=2, marks="at-once")
    ada.hand_in({"4a": "(A)"})
    grade(course)
    assert "Total: 1 of" in ada.hand_in({"4a": "(B)"})


def test_an_exam_on_paper_gives_feedback_by_the_same_links(course):
    course.set_rules(collects=None, solutions="at-once")
    (course.folder / "typed.csv").write_text(f"student,1a\n001,{course.key('001', '1a')}\n")
    run_here("grade", course.folder / "quiz", course.folder / "typed.csv", "-o", course.folder / "quiz-marks")
    ada = course.student("001")
    assert "puck" not in ada.open()
    course.press("marks")
    assert "2 of 2 points." in ada.open() and SOLUTION not in ada.open()


# What a link must not reach


@pytest.mark.parametrize("when", ["never", "closed", "released"])
def test_no_route_gives_a_student_a_key_a_hint_or_the_work_of_another(course, at, when):
    ben = opened(course, "002", marks=when, solutions=when, closes=TEN, tries=2)
    ben.hand_in({"1b": "The words of Ben"})
    grade(course)
    ada = course.student("001")
    ada.open()
    rules = [
        rule for rule in course.app.url_map.iter_rules() if rule.endpoint.startswith(("sitting.", "collect."))
    ]
    assert len(rules) >= 11
    query = ada.form_url.partition("?")[2] + "&id=002&student=002&check&solutions=1"
    for action in ("draft", "hint-a-1", "check", "self-answer-1b", "marks", "finish"):
        for rule in rules:
            url = rule.rule.replace("<owner>/<name>", "local/quiz") + f"?{query}"
            method = "POST" if "POST" in rule.methods else "GET"
            form = ada.fields | {"action": action, "answer-4a": "(B)", "item": "4a", "reason": "Why?"}
            page = ada.client.open(url, method=method, data=form, follow_redirects=True)
            assert gives_away(page.text) == []
            for private in ("of Ben", ben.link[-32:], course.key("001", "1a").split()[0] + " m"):
                assert private not in page.text
            if rule.endpoint.startswith("collect."):
                assert page.status_code in (401, 403) or "Sign in" in page.text


def test_released_solutions_are_kept_from_a_student_who_can_still_answer(course):
    ada = opened(course)
    course.press("solutions")
    course.press("marks")
    assert gives_away(ada.open()) == []


@pytest.mark.parametrize("query", ["", "?key=", "?key=%00", "?key=" + "0" * 32])
def test_a_wrong_link_opens_nothing(course, query):
    ada = opened(course)
    assert ada.client.get(f"/sit{query}").status_code == 404
    for path in ("/sit", "/sit/start", "/sit/ask"):
        assert ada.client.post(path + query, data=ada.fields).status_code == 404


def test_practice_and_the_api_keep_the_problems_back_until_the_instructor_allows_it(course, at):
    def statuses():
        page = course.client.get(f"/problems/{BANK_PROBLEM}?seed=1")
        call = course.client.post("/api/v1/variants", json={"problem": BANK_PROBLEM, "seed": 1})
        return {page.status_code, call.status_code}

    assert statuses() == {200}
    course.set_rules(closes=TEN)
    course.press("practice", 400)
    assert statuses() == {403}
    at(11)
    course.press("practice")
    assert statuses() == {200}
    course.extend("001", closes="2031-03-12T10:00")
    assert statuses() == {403}
