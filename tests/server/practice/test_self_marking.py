"""Written answers in practice: on the site with no script, in a mock exam, in the terminal and in the API."""

import re
import shutil

import pytest
from serving import answer, app_for, hidden_fields
from support import DATA, run_here

import apsides
from apsides.server.practice.service import LOCAL

URL = "/problems/written?seed=1"
RIGHT = apsides.load(DATA / "written.yaml").variant(1).parts[0].answer
WORDS = "No twist acts on it.\n\nSo <L> is fixed."


@pytest.fixture
def bank(tmp_path):
    folder = tmp_path / "bank"
    folder.mkdir()
    shutil.copy(DATA / "written.yaml", folder)
    return folder


@pytest.fixture
def app(tmp_path, bank):
    return app_for(tmp_path / "db", bank)


@pytest.fixture
def client(app):
    return app.test_client()


def tick(client, url, name, *lines):
    client.post(url, data=hidden_fields(client.get(url).text) | {name: list(lines), "action": name})
    return client.get(url).text


def test_the_rubric_comes_only_with_the_solution(client):
    page = answer(client, URL, a="1 m^2/s", b=WORDS)
    assert "Saved." in page
    assert "torque" not in page
    assert "triangle" not in page
    assert "You gave yourself" not in tick(client, URL, "self-answer-b", 0)

    page = answer(client, URL, "finish")
    for text in (
        "exerts no torque",
        "Says that the torque is zero",
        "Uses the triangle",
        "So &lt;L&gt; is fixed.",
    ):
        assert text in page


def test_own_marks_are_kept_and_count_for_nothing(app, client):
    answer(client, URL, a=RIGHT, b=WORDS)
    for lines, points in (((1,), 2), ((0, 1, 7), 3), ((), 0)):
        page = tick(client, URL, "self-answer-b", *lines)
        assert f"You gave yourself {points} of 3 points." in page
        assert "2 of 2 points in checked parts" in page
        assert [each.skill for each in app.config["SITE"].practice.history(LOCAL)] == [1]


def test_the_solution_waits_for_the_written_part(client):
    assert "exerts no torque" not in answer(client, URL, a=RIGHT)


def test_a_problem_in_words_alone_leaves_mastery_alone_and_is_not_set_for_ever(tmp_path, bank):
    spec = "format: 1\ntitle: Words\nstatement: A comet.\nparts: [{ask: Explain., type: written}]\n"
    (bank / "words.yaml").write_text(spec)
    app = app_for(tmp_path / "db", bank)
    practice = app.config["SITE"].practice
    assert "Says what the model answer says" in answer(app.test_client(), "/problems/words?seed=1", a=WORDS)
    assert not any(mastery.problems for mastery in practice.mastery(LOCAL))
    assert {practice.choose(LOCAL, "other") for _ in range(8)} == {"written"}


def test_a_text_that_is_too_long_is_refused_and_kept_whole(client):
    page = answer(client, URL, a=RIGHT, b="word " * 6000 + "THE END")
    assert "at most 20,000 characters" in page
    assert "THE END</textarea>" in page


def test_a_draft_of_several_lines_can_be_handed_in_after_a_reload(client):
    answer(client, URL, "draft", b=WORDS)
    as_a_form_sends_it = WORDS.replace("\n", "\r\n")
    form = hidden_fields(client.get(URL).text) | dict.fromkeys(
        ("answer-b", "was-answer-b"), as_a_form_sends_it
    )
    client.post(URL, data=form)
    assert "Saved." in client.get(URL).text


def test_a_mock_exam_scores_only_its_checked_parts(client):
    form = hidden_fields(client.get("/mock").text) | {"count": 1, "topic": "other"}
    url = client.post("/mock", data=form).location
    assert "torque" not in answer(client, url, "save", _1b=WORDS)
    answer(client, url, "finish")
    page = tick(client, url, "self-answer-1b", 0)
    assert "You gave yourself 1 of 3 points." in page
    assert "0 of 2 points in checked parts" in page
    assert "0 of 2 points" in client.get("/progress").text


def test_the_terminal_takes_several_lines_and_then_asks_for_own_marks(tmp_path, bank, monkeypatch):
    typed = iter([RIGHT, "No twist.", "skip", "", "perhaps", "y", "n", "quit"])
    monkeypatch.setattr("builtins.input", lambda prompt: next(typed))
    said = run_here("practice", "written", "--seed", 1, "--database", tmp_path / "db", "--bank", bank)
    assert "Score: 2 of 2 in checked parts" in said
    assert "You wrote: No twist.\nskip" in said
    assert re.search(r"Saved\..*exerts no torque.*You gave yourself 1 of 3\.", said, re.DOTALL)


def test_the_api_names_pending_parts_and_gives_no_rubric(client):
    variant = {"problem": "written", "seed": 1}
    assert "torque" not in client.post("/api/v1/variants", json=variant).text
    result = client.post("/api/v1/answers", json=variant | {"responses": {"a": RIGHT, "b": WORDS}}).json
    assert (result["score"], result["points"], result["pending"]) == (2, 5, ["b"])
    assert result["parts"]["b"]["status"] == "pending"
    assert client.post("/api/v1/preview", json=variant | {"part": "b", "response": WORDS}).json["readable"]
