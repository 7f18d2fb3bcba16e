import random
import re
import time
from collections import Counter

import pytest
from serving import PROBLEM, answer, app_for, hidden_fields
from support import run

import apsides
from apsides.server.practice.mastery import PracticeResult, mastery_of, next_problem
from apsides.specs.bank import Bank

URL = f"/problems/{PROBLEM}?seed=1"
A, B, C = (part.answer for part in apsides.load(PROBLEM).variant(1).parts)
DAY = 86_400


@pytest.fixture
def app(tmp_path):
    return app_for(tmp_path / "db")


def attempt_in(app):
    return app.config["SITE"].practice.attempt("local", PROBLEM, 1)


def test_no_key_hint_or_solution_is_sent_before_it_is_due(app):
    client = app.test_client()
    page = answer(client, URL, a="1 km")
    assert not any(text in page for text in (A.split()[0], B.split()[0], "Solution.", "Hint."))
    assert answer(client, URL, "hint-b-1").count("Hint.") == 1
    assert B.split()[0] in answer(client, URL, "finish")
    answer(client, URL, b=B)
    assert attempt_in(app).score == 0


def test_an_unreadable_or_repeated_answer_costs_no_attempt(app):
    client = app.test_client()
    assert "This cost no attempt" in answer(client, URL, a="7,660 km", b="1 km/s")
    answer(client, URL, a=A, b="1 km/s")
    answer(client, URL, a="??", b=B)
    standings = attempt_in(app).standings()
    assert [(own.tries, own.credit, own.skill) for own in standings.values()] == [
        (1, 1, 1),
        (2, 1, 0.7),
        (0, 0, 0),
    ]


def test_typed_text_is_escaped(app):
    client, hostile = app.test_client(), '"><script>alert(1)</script>'
    page = answer(client, URL, a=hostile, b=r"\text{<script>}")
    draft = client.post(URL, data=hidden_fields(page) | {"action": "draft", "answer-a": "<script>"})
    assert "<script>" not in page + draft.text + client.get("/problems/<script>").text
    assert "<script>" not in client.get("/problems", query_string={"words": hostile}).text
    assert "script-src 'self'" in client.get(URL).headers["Content-Security-Policy"]


def test_a_form_from_elsewhere_is_refused(app):
    client, other = app.test_client(), app.test_client()
    stolen = hidden_fields(other.get(URL).text)
    client.get(URL)
    for form in ({}, stolen):
        assert client.post(URL, data=form | {"answer-a": A}).status_code == 400
    assert attempt_in(app).submissions == []


def test_on_a_shared_server_each_browser_has_its_own_work(tmp_path):
    app = app_for(tmp_path / "db", shared=True)
    one, two = app.test_client(), app.test_client()
    assert "Correct." in answer(one, URL, a=A)
    assert "Correct." not in two.get(URL).text
    mock = one.post("/mock", data=hidden_fields(one.get("/mock").text)).location
    assert (one.get(mock).status_code, two.get(mock).status_code) == (200, 404)


def test_a_mock_exam_is_handed_in_when_its_time_is_up(app, monkeypatch):
    client = app.test_client()
    url = client.post(
        "/mock", data=hidden_fields(client.get("/mock").text) | {"count": 5, "minutes": 1}
    ).location
    practice = app.config["SITE"].practice
    attempts = practice.mocks("local")[0].attempts
    assert len({each.spec.topic for each in attempts}) == 5
    first, second = (each.variant.parts[0] for each in attempts[:2])
    page = answer(client, url, "save", _1a=first.answer)
    assert not re.search(r"Correct\.|Solution\.|Hint|\d{15}", re.sub(r"<input[^>]*>", "", page))
    later = time.time() + 70
    monkeypatch.setattr(time, "time", lambda: later)
    client.post(url, data=hidden_fields(page) | {"answer-2a": second.answer})
    assert "Your marked paper" in client.get(url).text
    assert practice.mocks("local")[0].score == first.points


@pytest.mark.slow
def test_every_problem_has_a_page(app):
    client = app.test_client()
    for id in Bank().paths():
        page = answer(app.test_client(), f"/problems/{id}?seed=2", "finish")
        assert "Answer:" in page
        assert not re.search(r"\\[a-z]{3}|\$", page), id
    assert "Due" not in client.get("/progress").text


def test_mastery_rises_with_success_and_reviews_spread_out():
    good = [PracticeResult("p", "t", 1, day * DAY) for day in range(3)]
    assert mastery_of("t", good).level == pytest.approx(1 - 0.6**3)
    assert mastery_of("t", good).review_at == (2 + 2.5**3) * DAY
    assert mastery_of("t", [*good, PracticeResult("p", "t", 0, 3 * DAY)]).review_at == 4 * DAY


def test_the_next_problem_favours_weak_and_due_topics():
    entries, chance = Bank().entries(), random.Random(1)
    topics = {entry.topic for entry in entries}
    results = [
        PracticeResult("p", topic, topic != "virial", 0 if topic == "scattering" else 100 * DAY)
        for topic in topics
        for _ in range(5)
    ]
    picks = Counter(next_problem(entries, results, 100 * DAY, chance).topic for _ in range(300))
    assert picks["virial"] > 100
    assert picks["scattering"] > 80


def test_the_terminal_runs_the_same_loop_on_the_same_progress(tmp_path):
    typed = "\n".join(["7,660 km", A, "hint", "1 km/s", B, "skip", "", "again", "quit"])
    said = run("practice", PROBLEM, "--seed", 1, "--database", tmp_path / "db", stdin=typed).stdout
    for text in ("× 10²⁴ kg", "unreadable: ", "incorrect", "Score: 3 of 4", f"Answer: {C}", "Figure: "):
        assert text in said
    assert said.count(PROBLEM) == 2
    assert not re.search(r"[\\$]", said)
    assert "3 of 4 points" in app_for(tmp_path / "db").test_client().get(URL).text


def test_no_problem_shows_raw_latex_in_the_terminal():
    for id in Bank().paths():
        variant = apsides.load(id).variant(1)
        texts = [
            text
            for p in variant.parts
            for text in (p.ask, p.solution, p.printed_answer, *p.hints, *p.options)
        ]
        assert not re.search(r"[\\$]|[_^]\{", " ".join(text.plain for text in (variant.statement, *texts))), (
            id
        )


def test_an_old_tab_does_not_undo_newer_work(app):
    client = app.test_client()
    old = hidden_fields(client.get(URL).text) | {"answer-a": "", "answer-b": "", "answer-c": "2 h"}
    answer(client, URL, "draft", a=A, b="2 km/s")
    client.post(URL, data=old | {"action": "check"})
    assert attempt_in(app).drafts == {"a": A, "b": "2 km/s", "c": "2 h"}
    answer(client, URL, "finish")
    assert client.post(URL, data=old | {"action": "draft"}).status_code == 409


def test_an_error_is_carried_only_from_the_answer_that_counts(app):
    client, (length, hours) = app.test_client(), (float(text.split()[0]) for text in (A, C))
    answer(client, URL, a=f"{4 * length} km", c=f"{8 * hours} h")
    assert attempt_in(app).score == 1
    other = URL.replace("=1", "=2")
    length, _, hours = (float(part.answer.split()[0]) for part in apsides.load(PROBLEM).variant(2).parts)
    answer(client, other, a=f"{length} km", c=f"{8 * hours} h")
    assert "1 of 4 points" in answer(client, other, a=f"{4 * length} km")
