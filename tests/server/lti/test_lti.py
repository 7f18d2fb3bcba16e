"""Launches, roles and the outbox, against the LMS on loopback, on SQLite and PostgreSQL."""

import re
import socket
import time
from urllib.parse import urlsplit

import jwt
import pytest
from lms_platform import ROLES, new_keys
from lms_school import School
from serving import PROBLEM, hidden_fields
from support import sample

from apsides.server.lti import calls, messages, outbox

CLAIM = messages.CLAIM


@pytest.fixture
def school(tmp_path):
    school = School(tmp_path / "db", tmp_path)
    school.choose()
    return school


@pytest.fixture
def clock(monkeypatch):
    """Time stands still until it is moved on, for the tool and the LMS alike."""
    start, ahead = time.time(), [0]
    monkeypatch.setattr(time, "time", lambda: start + ahead[0])
    monkeypatch.setattr(jwt.PyJWT, "_validate_iat", lambda *_: None)

    def advance(seconds):
        ahead[0] += seconds

    return advance


def resigned(school, form, key=None, algorithm="RS256", **changes):
    claims = jwt.decode(form["id_token"], options={"verify_signature": False}) | changes
    headers = {"kid": jwt.get_unverified_header(form["id_token"])["kid"]}
    key = None if algorithm == "none" else key or school.lms.registration.get_platform_private_key()
    return form | {
        "id_token": jwt.encode({k: v for k, v in claims.items() if v is not None}, key, algorithm, headers)
    }


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        (lambda: {"exp": time.time() - 120}, "expired"),
        (lambda: {"exp": None}, "exp"),
        (lambda: {"iat": time.time() + 600}, "not yet valid"),
        (lambda: {"key": new_keys()[0]}, "Signature verification failed"),
        (lambda: {"algorithm": "none"}, "public key"),
        (lambda: {"aud": "another-tool"}, "Audience"),
        (lambda: {"azp": "another-tool"}, "another tool"),
        (lambda: {"iss": "https://other.example.edu"}, "issuer"),
        (lambda: {"nonce": "another"}, "nonce"),
        (lambda: {f"{CLAIM}deployment_id": "2"}, "deployment"),
    ],
)
def test_a_faulty_launch_is_refused(school, changes, cause):
    reply = school.browser.post(
        "/lti/launch", data=resigned(school, school.login("ann", "physics/0"), **changes())
    )
    assert (reply.status_code, cause in reply.text) == (403, True)


def test_a_launch_works_once_and_only_in_the_browser_that_began_it(school):
    form = school.login("ann", "physics/0")
    assert "new window" in school.browser.post("/lti/launch", data=form | {"binding": "a guess"}).text
    assert [school.browser.post("/lti/launch", data=form).status_code for _ in range(2)] == [303, 403]
    replayed = school.login("ann", "physics/0") | {"id_token": form["id_token"]}
    assert school.browser.post("/lti/launch", data=replayed).status_code == 403


def test_a_clock_that_is_ahead_and_a_new_key_are_allowed(school):
    ahead = resigned(school, school.login("ann", "physics/0"), iat=time.time() + 20)
    assert school.browser.post("/lti/launch", data=ahead).status_code == 303
    school.lms.rotate_key()
    assert school.launch("ann", "physics/0").status_code == 303


@pytest.mark.parametrize(
    ("roles", "teaches"),
    [
        (["membership#Instructor"], True),
        (["membership/Instructor#TeachingAssistant"], True),
        (["institution/person#Administrator"], True),
        (["membership/Learner#Instructor"], False),
        (["membership#Learner", "institution/person#Administrator"], False),
        (["institution/person#Instructor"], False),
        ([], False),
    ],
)
def test_only_the_role_in_the_course_makes_an_instructor(roles, teaches):
    assert messages.is_instructor({f"{CLAIM}roles": [ROLES + role for role in roles]}) == teaches


def test_students_and_courses_cannot_reach_each_other(school):
    get = school.browser.get
    ann, bob = (school.launch(user, "physics/0").location for user in ("ann", "bob"))
    school.answer(ann, a="12345 km")
    teacher, other = (school.launch("teacher", f"{course}/0").location for course in ("physics", "copied"))
    anns_page = re.search(r"/lti/class/students/\w+", get(teacher).text)[0]
    assert "12345 km" in get(f"{anns_page}?{urlsplit(teacher).query}").text
    assert "12345" not in get(bob).text + get(school.launch("ann", "copied/0").location).text
    assert "Bob" not in get(other).text
    assert "12345" not in get(f"{anns_page}?{urlsplit(other).query}").text
    for path in ("/lti/class", anns_page, "/lti/class/regrade"):
        for query in (urlsplit(bob).query, "", urlsplit(teacher).query[:-3]):
            assert (
                get(f"{path}?{query}").status_code
                == school.browser.post(f"{path}?{query}").status_code
                == 403
            )
    assert school.launch("bob", "choose").status_code == 403
    assert (
        school.browser.post(f"/lti/choose?{urlsplit(bob).query}", data={"problem": PROBLEM}).status_code
        == 403
    )
    stranger = school.add_lms()
    stranger.items = school.lms.items
    assert school.launch("teacher", "physics/0", stranger).status_code == 404


def test_a_variant_is_stable_and_secret_and_its_problem_is_kept_out_of_practice(school):
    get, token = school.browser.get, {"Authorization": "Bearer sesame"}
    pages = [
        school.answer(school.launch(user, "physics/0").location, a="1 km") for user in ("ann", "ann", "bob")
    ]
    first, again, _ = (re.search("A spacecraft.*", page)[0] for page in pages)
    assert first == again
    assert school.work("ann")[0].seed != school.work("bob")[0].seed
    (attempt,) = school.work("ann")
    assert str(attempt.seed) not in pages[0]
    assert school.keys("ann")["b"] not in pages[0]
    assert get(f"/problems/{PROBLEM}?seed=1").status_code == 403
    for route, more in (
        ("variants", {}),
        ("answers", {"responses": {}}),
        ("preview", {"part": "a", "response": ""}),
    ):
        asked = {"problem": PROBLEM, "seed": 1, **more}
        assert school.browser.post(f"/api/v1/{route}", json=asked, headers=token).status_code == 403
    assert PROBLEM not in get("/problems").text
    school.browser.post(school.launch("teacher", "physics/0").location, data={"action": "close"})
    assert school.keys("ann")["b"].split()[0] in school.answer(
        school.launch("ann", "physics/0").location, **school.keys("ann")
    )
    assert school.work("ann")[0].score == 0
    assert get(f"/problems/{PROBLEM}?seed=1").status_code == 200


def test_attempts_are_limited_for_each_part_and_an_unreadable_one_is_free(school):
    url = school.launch("ann", "physics/0").location
    keys = school.keys("ann")
    for a, b in (("1 km", "??"), ("2 km", "?!"), (keys["a"], keys["b"])):
        page = school.answer(url, a=a, b=b)
    assert "2 of 4 points" in page
    assert re.findall(r"(\d) of 2 attempts left", page) == ["0", "1", "2"]
    assert "Solution." not in school.answer(url, action="finish")


@pytest.mark.parametrize("rules", ["canvas", "moodle"])
def test_quick_scores_and_an_outage_end_with_the_newest_grade(place, tmp_path, clock, rules):
    school = School(place, tmp_path, rules)
    school.choose()
    lms, url = school.lms, school.launch("ann", "physics/0").location
    keys = school.keys("ann")

    def deliver(seconds):
        clock(seconds)
        outbox.deliver_due(school.database)
        return lms.grade("physics/0", "ann")

    school.answer(url, a=keys["a"])
    assert deliver(0) == 0.25
    school.answer(url, c=keys["c"])
    assert [deliver(0), deliver(1.1)] == [0.25, 0.5]
    lms.failures = [
        ("", 503),
        ("", 403, {"X-Rate-Limit-Remaining": "0.0"}),
        ("", 429),
        ("", 401),
        "lose the reply",
    ]
    school.answer(url, b=keys["b"])
    assert [deliver(40) for _ in range(8)] == [0.5] * 4 + [1] * 4
    assert school.outbox().state == "sent"
    stamps = [post["timestamp"] for post in lms.posts]
    assert stamps == sorted(stamps)
    assert [post["scoreGiven"] for post in lms.posts[:3]] == [1, 2, 4]


@pytest.mark.parametrize("rules", ["canvas", "moodle"])
def test_a_late_score_does_not_replace_a_newer_one_in_the_lms(tmp_path, clock, rules):
    school = School(tmp_path / "db", tmp_path, rules)
    school.choose()
    school.answer(school.launch("ann", "physics/0").location, a="1 km")
    clock(3600)
    school.lms.grades["physics/0", "ann"] = 0.9, time.time() - 60
    outbox.deliver_due(school.database)
    assert (school.lms.grade("physics/0", "ann"), school.outbox().state) == (0.9, "superseded")


def test_a_score_whose_sender_died_is_sent_by_another(school, clock, monkeypatch):
    school.answer(school.launch("ann", "physics/0").location, **school.keys("ann"))
    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(outbox, "_send", lambda *_: exit())
        outbox.deliver_due(school.database)
    for seconds, grade in ((5, None), (130, 1)):
        clock(seconds)
        outbox.deliver_due(school.database)
        assert school.lms.grade("physics/0", "ann") == grade


def test_a_refusal_is_shown_and_can_be_sent_again(school, clock):
    school.lms.failures = [("The assignment is unpublished", 422)]
    school.answer(school.launch("ann", "physics/0").location, **school.keys("ann"))
    outbox.deliver_due(school.database)
    teacher = school.launch("teacher", "physics/0").location
    assert "unpublished" in school.browser.get(teacher).text
    school.browser.post(teacher, data={"action": "send"})
    clock(2)
    outbox.deliver_due(school.database)
    assert school.lms.grade("physics/0", "ann") == 1


def test_an_lms_that_never_replies_times_out(school, monkeypatch):
    monkeypatch.setattr(calls, "TIMEOUT", (0.2, 0.2))
    with socket.create_server(("127.0.0.1", 0)) as silent:
        endpoint = {"scope": [outbox.SCOPE], "lineitem": f"http://127.0.0.1:{silent.getsockname()[1]}/item"}
        school.answer(school.launch("ann", "physics/0", **{messages.GRADES: endpoint}).location, a="1 km")
        outbox.deliver_due(school.database)
    assert (school.outbox().state, school.outbox().why[:8]) == ("waiting", "No reply")


def test_two_clients_of_one_issuer_do_not_share_a_token(school):
    other = school.add_lms()
    school.choose(other)
    for lms, user in ((school.lms, "ann"), (other, "bob")):
        school.answer(school.launch(user, "physics/0", lms).location, **school.keys(user))
        outbox.deliver_due(school.database)
        assert lms.grade("physics/0", user) == 1


def test_an_exam_is_set_regraded_and_overridden(place, tmp_path, clock):
    (tmp_path / "probe.yaml").write_text(sample("kepler-probe.yaml", "2*pi*", "4*pi*"))
    (tmp_path / "quiz.yaml").write_text(
        "title: Quiz\nseed: 1\nproblems: [{use: probe.yaml, points: 8}, {draw: 1, topic: virial}]"
    )
    school = School(place, tmp_path)
    school.choose(exam="quiz")
    assert school.lms.items[0]["lineItem"] == {"scoreMaximum": 12, "label": "Quiz"}
    assert school.browser.get("/problems/probe?seed=1").status_code == 403
    url, teacher = (school.launch(user, "physics/0").location for user in ("ann", "teacher"))
    number, unit = school.keys("ann")["c"].split()
    school.answer(url, c=f"{float(number) / 2} {unit}")
    (tmp_path / "probe.yaml").write_text(sample("kepler-probe.yaml"))
    regrade = teacher.replace("?", "/regrade?")
    preview = school.browser.get(regrade).text
    assert re.search(r"Ann</th>.*>0<.*>4<", preview)
    assert school.outbox().score == 0
    school.browser.post(regrade, data=hidden_fields(preview))
    assert school.outbox().score == 4
    school.launch("bob", "copied/0")
    assert "4*pi*" not in school.work("bob")[0].spec.text
    anns_page = re.search(r'/lti/class/students/[^"]+', school.browser.get(teacher).text)[0]
    assert school.browser.post(anns_page, data={"points-answer-1a": "9"}).status_code == 400
    school.browser.post(anns_page, data={"points-answer-1a": "2"})
    outbox.deliver_due(school.database)
    assert school.lms.grade("physics/0", "ann") == 0.5


def test_an_override_can_be_taken_back_and_does_not_cap_a_better_answer(school):
    url, teacher = (school.launch(user, "physics/0").location for user in ("ann", "teacher"))
    anns_page = re.search(r'/lti/class/students/[^"]+', school.browser.get(teacher).text)[0]
    for points, score in (("1", 1), ("", 0), ("0.5", 0.5)):
        school.browser.post(anns_page, data={"points-answer-1a": points})
        assert school.outbox().score == score
    school.answer(url, a=school.keys("ann")["a"])
    assert school.outbox().score == 1


def test_choosing_the_same_problems_again_keeps_the_work(school, clock):
    url = school.launch("ann", "physics/0").location
    for text in ("1 km", "2 km"):
        school.answer(url, a=text, b=school.keys("ann")["b"])
    outbox.deliver_due(school.database)
    school.lms.items[0] = school.lms.items[school.choose(problem=PROBLEM, attempts=3)]
    moved = {"scope": [outbox.SCOPE], "lineitem": f"{school.lms.url}/items/moved?type_id=4"}
    url = school.launch("ann", "physics/0", **{messages.GRADES: moved}).location
    clock(2)
    outbox.deliver_due(school.database)
    assert school.lms.grade("moved", "ann") == 0.5
    assert "3 of 4 points" in school.answer(url, a=school.keys("ann")["a"])
    school.browser.post(school.launch("teacher", "physics/0").location, data={"action": "close"})
    assert school.browser.get(f"/problems/{PROBLEM}?seed=1").status_code == 200
