import re
from html import unescape

import pytest
import yaml
from serving import hidden_fields
from support import ROOT, pdf_pages, run_here
from teaching import EXAM, Instructor, text_of, write_exam

from apsides.exams.exam import read_exam
from apsides.server.teaching.compose import apart
from apsides.specs.bank import Bank

COMPOSE = f"{EXAM}/compose"
ELLIPSE = "kepler-orbits/ellipse-from-altitudes"
COPY = f"quiz-own/{ELLIPSE}.yaml"
EDITOR = f"{COMPOSE}/edit?problem={COPY}"
ORIGINAL = (ROOT / "problem_banks" / f"{ELLIPSE}.yaml").read_text(encoding="utf-8")
QUIZ = f"""\
title: Quiz  # week 3
seed: long-enough-to-be-secret
problems:
  - comet.yaml
  - {ELLIPSE}  # easy
"""


class Author(Instructor):
    def __init__(self, folder):
        write_exam(folder)
        super().__init__(folder)
        self.file = folder / "quiz.yaml"
        self.file.write_text(QUIZ)

    def send(self, url, page=None, **fields):
        """Sends a form with the hidden fields of a page that was loaded now, or earlier."""
        return self.post(url, **hidden_fields((page or self.get(url)).text) | fields)

    def found(self, query):
        return re.findall(r'name="problem" value="([^"]+)"', self.get(f"{COMPOSE}/bank?{query}").text)


@pytest.fixture
def author(tmp_path):
    return Author(tmp_path / "exams")


def typed_in(page):
    return unescape(re.search(r'<textarea name="text"[^>]*>\n(.*?)</textarea>', page.text, re.DOTALL)[1])


def test_a_new_exam_has_its_own_name_and_seed_and_a_first_page(author):
    page = author.post("/teach/new", title="Quiz")
    assert "Choose the first problem" in text_of(page)
    assert 'role="alert"' not in page.text
    assert author.file.read_text() == QUIZ
    author.post("/teach/new", title="../Quiz: 1/2")
    seeds = {
        yaml.safe_load((author.folder / name).read_text())["seed"]
        for name in ("quiz-2.yaml", "quiz-1-2.yaml")
    }
    assert [len(seed) for seed in seeds] == [35, 35]
    assert author.post("/teach/new", title=" ").status_code == 400


def test_search_by_words_topic_level_kind_and_owner(author):
    assert author.found("words=lowest+HIGHEST+altitudes&topic=kepler-orbits&level=1") == [ELLIPSE]
    assert author.found("words=lowest+highest+altitudes&level=3") == []
    assert author.found("words=JPL") == []  # it is only in their sources
    assert author.found("whose=own&kind=written") == ["comet.yaml"]
    assert author.found("whose=own&kind=sketch") == []


@pytest.mark.slow
def test_arranging_edits_the_file_that_the_commands_read(author):
    author.send(COMPOSE, action="up-1", **{"points-0": "5", "points-1": "6"})
    page = author.send(COMPOSE, action="draw", draw="2", topic="virial", level="2", points="4")
    assert author.file.read_text().splitlines()[3:] == [
        f"  - {{use: {ELLIPSE}, points: 6}}  # easy",
        "  - {use: comet.yaml, points: 5}",
        "  - {draw: 2, topic: virial, level: 2, points: 4}",
    ]
    assert [slot.points for slot in read_exam(author.file, Bank()).slots] == [6, 5, 4, 4]
    assert "The paper: 19 points" in text_of(page)
    assert "Virial averages 8" in text_of(page)
    papers = [author.get(f"{COMPOSE}/sample.pdf?student={student}").data for student in (1, 2)]
    assert "19 points" in pdf_pages(papers[0])[0]
    assert pdf_pages(papers[0]) != pdf_pages(papers[1])


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"points-0": "lots"}, "Points:"),
        ({"points-0": "0"}, "remove the problem instead"),
        ({"room-0": "big"}, "Room: this should be a length"),
        ({"action": "draw", "draw": "40", "topic": "virial"}, "too few problems"),
    ],
)
def test_a_change_that_spoils_the_exam_is_refused(author, fields, said):
    page = author.send(COMPOSE, **fields)
    assert (page.status_code, author.file.read_text()) == (400, QUIZ)
    assert said in text_of(page)


def test_a_list_that_changed_meanwhile_is_not_written_over(author):
    page = author.get(COMPOSE)
    by_hand = QUIZ.replace("  - comet.yaml\n", "")
    author.file.write_text(by_hand)
    assert author.send(COMPOSE, page, action="remove-0").status_code == 409
    assert author.file.read_text() == by_hand


def test_settings_keep_what_was_changed_meanwhile(author):
    url = f"{COMPOSE}/settings"
    page = author.get(url)
    author.file.write_bytes(QUIZ.replace("Quiz", "Test").replace("\n", "\r\n").encode())
    author.send(url, page, title="Quiz", formulas="$a$\r\n\r\n$b$", notation="alpha, L", paper="letter")
    settings = read_exam(author.file, Bank()).settings
    assert (settings.title, settings.notation, settings.paper) == ("Test", ("alpha", "L"), "letter")
    assert settings.formulas == "$a$\n\n$b$\n"
    assert author.file.read_bytes().startswith(b"title: Test  # week 3\r\n")
    clash = author.send(url, page, title="Final")
    assert clash.status_code == 409
    assert 'value="Final"' in clash.text
    assert read_exam(author.file, Bank()).settings.title == "Test"


def test_a_faulty_file_shows_its_fault_and_can_be_mended(author):
    author.file.write_text(QUIZ + "  - gone.yaml\n")
    assert "quiz.yaml:6" in text_of(author.get(COMPOSE))
    author.send(COMPOSE, action="remove-2")
    assert author.file.read_text() == QUIZ
    author.file.write_text(QUIZ + "  - {use: [\n")
    assert "quiz.yaml:" in text_of(author.get(COMPOSE))
    assert typed_in(author.send(f"{COMPOSE}/file", text="not an exam")) == "not an exam"
    author.send(f"{COMPOSE}/file", text=QUIZ)
    assert author.file.read_text() == QUIZ


def test_text_that_does_not_load_is_kept_and_the_working_file_too(author):
    assert typed_in(author.send(COMPOSE, action="edit-1")) == ORIGINAL
    assert author.file.read_text() == QUIZ.replace(ELLIPSE, COPY)
    broken = ORIGINAL.replace("level: 1", "level: 9").replace("answer: e\n", "answer: zz\n")
    author.send(EDITOR, action="save", text=broken)
    page = author.get(EDITOR)
    assert typed_in(page) == broken
    assert re.findall(r'data-line="(\d+)"', page.text) == [
        "4",
        str(broken.split("\n").index("    answer: zz") + 1),
    ]
    assert (author.folder / COPY).read_text() == ORIGINAL
    assert typed_in(author.send(EDITOR, action="discard")) == ORIGINAL


def test_a_problem_that_changed_meanwhile_is_not_written_over(author):
    page = author.send(COMPOSE, action="edit-1")
    (author.folder / COPY).write_text(ORIGINAL + "# theirs\n")
    clash = author.send(EDITOR, page, action="save", text=ORIGINAL + "# mine\n")
    assert (clash.status_code, typed_in(clash)) == (409, ORIGINAL + "# mine\n")
    assert "# theirs" in clash.text
    assert (author.folder / COPY).read_text() == ORIGINAL + "# theirs\n"


def test_a_copy_keeps_its_original_out_of_the_draws(author):
    author.send(COMPOSE, action="edit-1")
    author.send(EDITOR, action="save", text=ORIGINAL + "# edited\n")
    author.send(COMPOSE, action="draw", topic="kepler-orbits")
    pool = [spec.id for spec in read_exam(author.file, Bank()).slots[2].pool]
    assert "kepler-orbits/hohmann-transfer" in pool
    assert ELLIPSE not in pool


@pytest.mark.slow
def test_a_new_problem_is_checked_on_request(author):
    page = author.post(f"{COMPOSE}/write", title="My: orbit")
    wrong = typed_in(page).replace("answer: v\n", "answer: 2*v\n")
    url = f"{COMPOSE}/edit?problem=quiz-own/my-orbit.yaml"
    assert "data-line" not in author.send(url, action="preview", text=wrong).text
    assert "data-line" in author.send(url, action="check", text=wrong).text
    assert read_exam(author.file, Bank()).slots[2].pool[0].title == "My: orbit"


@pytest.mark.slow
def test_a_bank_problem_can_be_corrected_after_the_papers_are_built(author):
    folder = author.folder
    (folder / "roster.csv").write_text("student,name\n1,Ada\n")
    (folder / "answers.csv").write_text("student,2d\n1,1 km/s\n")
    quick = ["--format", "html", "--no-verify"]
    run_here("build", author.file, "--roster", folder / "roster.csv", "-o", folder / "quiz", *quick)
    run_here("grade", folder / "quiz", folder / "answers.csv", "-o", folder / "quiz-marks")
    assert "no change here alters them" in text_of(author.send(COMPOSE, action="edit-1"))
    lenient = ORIGINAL.replace("    unit: km/s\n", "    unit: km/s\n    tolerance: 90%\n")
    author.send(EDITOR, action="save", text=lenient)
    said = run_here(
        "regrade", folder / "quiz", folder / "answers.csv", "--exam", author.file, "-o", folder / "quiz-marks"
    )
    assert "The marks of 1 student would change" in said
    (folder / "roster.csv").write_text("student,name\n1,Ada\n2,Late\n")
    said = run_here("build", author.file, "--roster", folder / "roster.csv", "-o", folder / "quiz", *quick)
    assert f"Changed since the papers were printed: {COPY}" in said
    assert "90%" not in (folder / "quiz" / "exam.json").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["../other.yaml", "link.yaml", "quiz.yaml", ELLIPSE])
def test_only_ones_own_problems_can_be_edited(author, name):
    other = author.folder.parent / "other.yaml"
    other.write_text(ORIGINAL)
    (author.folder / "link.yaml").symlink_to(other)
    author.file.write_text(f"{QUIZ}  - {name}\n")
    assert author.post(f"{COMPOSE}/edit?problem={name}", action="save", text=ORIGINAL).status_code == 404


def test_a_copy_is_not_written_through_a_link(author, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    (author.folder / "quiz-own").symlink_to(tmp_path / "elsewhere")
    assert "outside your folder" in text_of(author.send(COMPOSE, action="edit-1"))
    assert list((tmp_path / "elsewhere").iterdir()) == []


@pytest.mark.slow
def test_a_slow_spec_is_stopped_and_kept_as_a_draft(author, monkeypatch):
    page = author.send(COMPOSE, action="edit-1")
    slow = ORIGINAL + "require: [h_1 > h_2]\n"  # thousands of draws are tried
    with monkeypatch.context() as patch:
        patch.setattr(apart, "SECONDS_TO_SHOW", 0.01)
        assert "it was stopped" in text_of(author.send(EDITOR, page, action="save", text=slow))
    assert typed_in(author.get(EDITOR)) == slow
    assert (author.folder / COPY).read_text() == ORIGINAL
