"""An answer type that is defined here alone works in the whole product. CONTRIBUTING.md points here."""

from dataclasses import dataclass

import pytest
from classroom import csv_text, read_csv
from lms_readers import moodle
from serving import answer, app_for
from support import pdf_pages, run_here

import apsides
from apsides.errors import ExpressionError, InvalidKeyError
from apsides.grading.answer_type import AnswerType
from apsides.grading.declarations import AskedOption, AsOptions, InSpec, Instruction, OnPage, Syntax
from apsides.grading.key import Key
from apsides.grading.types import ANSWER_TYPES
from apsides.grading.verdict import RIGHT, WRONG, Mark

CONICS = ["circle", "ellipse", "parabola", "hyperbola"]


@dataclass(frozen=True, kw_only=True)
class ConicKey(Key):
    credit_if_bound_is_right: float | None = None


class ConicAnswer(AnswerType[ConicKey, str]):
    """The name of a conic section."""

    name = "conic"
    key_class = ConicKey
    in_spec = InSpec(Syntax.TEXT)
    on_page = OnPage("Name a conic")

    def __init__(self, key):
        super().__init__(key)
        if key.answer not in CONICS:
            raise InvalidKeyError('"answer" must name a conic.')

    def read(self, response):
        named = [conic for conic in CONICS if conic in response.lower()]
        if len(named) != 1:
            raise ExpressionError("Name one conic section.")
        return named[0]

    def latex(self, reading):
        return rf"\text{{{reading}}}"

    def mark(self, reading):
        if reading == self.key.answer:
            return RIGHT
        if is_bound(reading) == is_bound(self.key.answer) and self.key.credit_if_bound_is_right:
            return Mark(self.key.credit_if_bound_is_right, "You are right about whether it is bound.")
        return WRONG

    def instructions(self, unit):
        return [Instruction("Answer in one word.")]

    def in_quiz(self, unit, mistakes):
        return AsOptions([AskedOption(conic, is_right=conic == self.key.answer) for conic in CONICS])


def is_bound(conic):
    return conic in ("circle", "ellipse")


SPEC = """
title: Which conic?
given: {e: {from: 1.1, to: 2.9, step: 0.1}}
statement: A comet has the eccentricity {{ e }}.
parts:
  - ask: What shape is its path?
    type: conic
    points: 2
    answer: "{% if e < 1 %}ellipse{% else %}hyperbola{% endif %}"
    credit_if_bound_is_right: 0.25
    conceptual: true
    mistakes: [{answer: circle, say: A circle has no eccentricity.}]
"""


@pytest.fixture(autouse=True)
def registered(monkeypatch):
    monkeypatch.setitem(ANSWER_TYPES, ConicAnswer.name, ConicAnswer)


@pytest.fixture
def bank(tmp_path):
    folder = tmp_path / "bank"
    folder.mkdir()
    (folder / "comet.yaml").write_text(SPEC)
    (tmp_path / "exam.yaml").write_text(
        "title: Quiz\nseed: long-enough-to-be-secret\nproblems: [bank/comet.yaml]"
    )
    return folder


def test_a_spec_uses_it_with_its_own_option_and_a_listed_mistake(bank):
    variant = apsides.load(bank / "comet.yaml").variant(1)
    assert variant.mark({"a": "A hyperbola"}).score == 2
    assert variant.mark({"a": "parabola"}).score == 0.5
    assert "no eccentricity" in variant.mark({"a": "circle"}).parts["a"].message
    assert variant.mark({"a": "a spiral"}).parts["a"].status == "unreadable"


def test_its_option_is_checked_and_belongs_to_no_other_type(load):
    with pytest.raises(apsides.ApsidesError, match="valid number"):
        load(SPEC.replace("0.25", "some"))
    with pytest.raises(apsides.ApsidesError, match="credit_if_bound_is_right"):
        load(SPEC.replace("type: conic", "type: quantity").replace("    conceptual: true\n", ""))


def test_it_prints_in_a_pdf(bank):
    variant = apsides.load(bank / "comet.yaml").variant(1)
    (paper,) = pdf_pages(apsides.render(variant, "pdf"))
    (solution,) = pdf_pages(apsides.render(variant, "pdf", solutions=True))
    assert "Answer in one word." in paper
    assert "hyperbola" not in paper
    assert "hyperbola" in solution


def test_it_is_answered_on_the_practice_page(bank, tmp_path):
    client = app_for(tmp_path / "db", bank).test_client()
    url = "/problems/comet?seed=1"
    assert "Name a conic." in client.get(url).text
    assert 'class="verdict partial"' in answer(client, url, a="parabola")
    assert 'class="verdict correct"' in answer(client, url, a="hyperbola")


def test_it_is_marked_through_the_api(bank, tmp_path):
    client = app_for(tmp_path / "db", bank).test_client()
    key = {"type": "conic", "answer": "ellipse", "credit_if_bound_is_right": 0.5}
    assert client.post("/api/v1/compare", json={"key": key, "response": "circle"}).json["credit"] == 0.5
    asked = {"problem": "comet", "seed": 1, "responses": {"a": "hyperbola"}}
    assert client.post("/api/v1/answers", json=asked).json["score"] == 2


def test_a_class_is_graded(bank, tmp_path):
    (tmp_path / "roster.csv").write_text(csv_text([("student", "name"), ("s1", "Ada"), ("s2", "Ben")]))
    (tmp_path / "typed.csv").write_text(
        csv_text([("student", "1a"), ("s1", "hyperbola"), ("s2", "parabola")])
    )
    run_here("build", tmp_path / "exam.yaml", "--roster", tmp_path / "roster.csv", "-o", tmp_path / "built")
    run_here("grade", tmp_path / "built", tmp_path / "typed.csv", "-o", tmp_path / "marks")
    totals = {row["student"]: float(row["total"]) for row in read_csv(tmp_path / "marks" / "gradebook.csv")}
    assert totals == {"s1": 2, "s2": 0.5}


def test_it_is_exported_as_it_declares(bank, tmp_path):
    run_here("export", tmp_path / "exam.yaml", "--to", "moodle", "--variants", 1, "-o", tmp_path / "quiz.xml")
    (gap,) = moodle((tmp_path / "quiz.xml").read_bytes())
    scores = {option: gap.score({place}) for place, option in enumerate(gap.options)}
    assert scores == {"circle": 0, "ellipse": 0, "parabola": 0, "hyperbola": 1}
