"""Parts within parts, from the spec to the gradebook. The keys are 7.07 km/s, 7109 s and 12.5 GJ."""

from pathlib import Path

import pytest
from quiz_class import build, grade, table, totals, write
from serving import answer, app_for
from support import DATA, run_here

from apsides.errors import SpecError
from apsides.exams.record import item_order
from apsides.exams.responses.labels import item_named

SPEC = (DATA / "sub-parts.yaml").read_text()
ITEMS = ["1a.i", "1a.ii", "1b", "1h.i", "1h.v", "1i", "2a", "2i.i", "3a.i"]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("satellite.yaml", SPEC)
    write("exam.yaml", "title: Quiz", "seed: a-seed-for-a-small-exam", "problems: [satellite.yaml]")
    write("roster.csv", "student", "ann", "bob")


def test_each_sub_part_is_a_part_and_the_first_has_the_lead_in(load):
    parts = load(SPEC).variant(0).to_json()["parts"]
    assert [(part["id"], part["points"]) for part in parts] == [("a.i", 1), ("a.ii", 2), ("b", 1)]
    assert parts[0]["ask"] == parts[0]["lead_in"] + "\n\n" + parts[0]["own_ask"]
    assert "8000" in parts[0]["lead_in"]
    assert "8000" not in parts[1]["ask"]


def test_an_error_is_carried_from_a_sub_part(load):
    result = load(SPEC).variant(0).mark({"a.i": "8 km/s", "a.ii": "6283 s", "b": "16 GJ"})
    assert result.score == 3
    assert "your answer to (a)(i)," in result.parts["b"].message


@pytest.mark.parametrize("label", ["a.ii", "a(ii)", "(a)(ii)", "aii", "A ii"])
def test_answer_takes_a_sub_part_as_people_write_it(label):
    said = run_here("answer", DATA / "sub-parts.yaml", "--seed", "1", f"{label}=7109 s")
    assert "(a)(ii) 2/2 correct" in said


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "    parts:\n",
            "    points: 3\n    parts:\n",
            r"parts\.a\.points.*Move `points` into its sub-parts",
        ),
        ("answer: T,", "parts: [{ask: Why}],", r"parts\.a\.parts\.ii\.parts.*only two deep"),
        ("answer: T,", "answer: TT,", r"parts\.a\.parts\.ii\.answer.*TT"),
        ("{{ r }}", "{{ radius }}", r"parts\.a\.ask.*radius"),
    ],
)
def test_a_fault_is_placed_by_letter_and_numeral(load, old, new, message):
    with pytest.raises(SpecError, match=message):
        load(SPEC.replace(old, new))


@pytest.mark.parametrize(
    "heading",
    "1a.ii|1a(ii)|1(a)(ii)|1aii|Q1 a ii|1 (a) (ii)|1.a.ii|q1_a_ii|1A-II|1a ii)|1a) ii)|Question 1, part a(ii)|"
    "4711: 1(a)(ii) Find its period|1a ii Find its period|1a.ii. Find its period".split("|"),
)
def test_the_ways_to_head_a_sub_part(heading):
    assert item_named(heading, ITEMS) == "1a.ii"


@pytest.mark.parametrize(
    ("heading", "item"),
    [
        ("1i", "1i"),
        ("1(i)", "1i"),
        ("1(h)(i)", "1h.i"),
        ("2(i)(i)", "2i.i"),
        ("1h v", "1h.v"),
        ("1h v is the speed", "1h"),
        ("1a I think", "1a"),
        ("1b (v)", "1b"),
        ("1b (i) Find it, and (ii) say why", "1b"),
        ("1b(ii)", "1b.ii"),
        ("1", None),
        ("2", None),
        ("3", "3a.i"),
    ],
)
def test_a_numeral_is_not_confused_with_a_letter_or_a_word(heading, item):
    assert item_named(heading, ITEMS) == item


def test_items_sort_as_a_paper_has_them():
    in_order = ["2a.iv", "2a.v", "2a.ix", "2a.x", "2b", "2i", "10a"]
    shuffled = ["10a", "2i", "2a.x", "2a.ix", "2b", "2a.v", "2a.iv"]
    assert sorted(shuffled, key=item_order) == in_order


@pytest.mark.parametrize(
    "lines",
    [
        ["student,1(a)(i),Q1 a ii,1b", "ann,7.07 km/s,7109 s,1 GJ"],
        ["student,problem,part,answer", "ann,1,a.i,7.07 km/s", "ann,1,(a)(ii),7109 s", "ann,1,b,1 GJ"],
        ["student,Response 1", "ann,part 1: 7.07 km/s; part 2: 7109 s; part 3: 1 GJ"],
    ],
)
def test_grade_marks_each_sub_part(folder, lines):
    grade(write("responses.csv", *lines))
    ann = table("marks/gradebook.csv")[0]
    assert [float(ann[item]) for item in ("1a.i", "1a.ii", "1b")] == [1, 2, 0]
    assert totals()["ann"] == 3
    assert [row["item"] for row in table("built/key.csv")][:3] == ["1a.i", "1a.ii", "1b"]
    assert ">1. A satellite" in Path("marks/report.html").read_text()


def test_an_answer_to_a_whole_divided_part_is_refused(folder):
    said = grade(write("responses.csv", "student,1a,1b", "ann,7.07 km/s,12.5 GJ"), status=2)
    assert "1a, which has sub-parts" in said


@pytest.mark.slow
def test_gaps_are_not_taken_in_order_where_papers_differ_in_their_sub_parts(folder):
    with_topic = SPEC.replace("given:", "topic: mine\ngiven:")
    write("bank/two.yaml", with_topic)
    write("bank/one.yaml", *(line for line in with_topic.splitlines() if "its period" not in line))
    write("exam.yaml", "title: Quiz", "seed: a-seed-for-a-small-exam", "problems: [{draw: 1, topic: mine}]")
    write("roster.csv", "student", "ann", "bob", "cat", "dan", "eve", "fay")
    build("--roster", "roster.csv", "--bank", "bank")
    said = grade(write("responses.csv", "student,Response 1", "ann,part 1: 7 km/s; part 2: 1 GJ"), status=2)
    assert "other sub-parts on some papers" in said


def test_the_site_shows_the_lead_in_once_and_marks_a_sub_part(tmp_path):
    write(tmp_path / "bank/satellite.yaml", SPEC)
    client = app_for(tmp_path / "db", tmp_path / "bank").test_client()
    url = "/problems/satellite?seed=1"
    page = answer(client, url, **{"a.i": "8 km/s", "a.ii": "6283 s"})
    assert page.count("The radius of its orbit") == 1
    assert "This follows from your answer to (a)(i)" in page
    assert "Gravity supplies" in answer(client, url, action="hint-a.i-1")
