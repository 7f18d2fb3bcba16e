"""Model-labelled responses. `grade`, unlike `compare`, lets a bug raise."""

import json
from collections import defaultdict
from pathlib import Path

import pytest
from math_core import LatexToMathML

from apsides.grading import compare, compile_key, preview

KINDS = defaultdict(list)
for name in ("answers", "hurried_answers", "misread", "unseen_answers", "written_answers"):
    for line in (Path(__file__).parents[1] / "data" / f"{name}.jsonl").read_text("utf-8").splitlines():
        row = json.loads(line)
        row["response"] = compile_key(row["key"]).as_text(row["response"])  # some are JSON numbers
        KINDS[f"{name}: {row['kind']}"].append(row)


@pytest.mark.parametrize("kind", KINDS)
def test_each_response_gets_an_accepted_status(kind):
    verdicts = [(row, compile_key(row["key"]).grade(row["response"])) for row in KINDS[kind]]
    assert [(row, verdict) for row, verdict in verdicts if verdict.status not in row["accept"]] == []


@pytest.mark.parametrize("kind", KINDS)
def test_each_reading_typesets_and_is_what_the_preview_showed(kind):
    typesetter = LatexToMathML()
    for row in KINDS[kind]:
        verdict = compile_key(row["key"]).grade(row["response"])
        assert verdict.message
        assert bool(verdict.read_as) == verdict.is_attempt
        if verdict.is_attempt:
            assert "<math" in typesetter.convert_with_local_state(verdict.read_as, displaystyle=False)
            assert preview(row["key"], row["response"]) == (verdict.read_as, "")


@pytest.mark.parametrize("kind", KINDS)
def test_our_own_reading_pasted_back_gets_the_same_mark(kind):
    changed = []
    for row in KINDS[kind]:
        grader = compile_key(row["key"])
        verdict = grader.grade(row["response"])
        if verdict.is_attempt:
            again = grader.grade(verdict.read_as)
            if (again.status, again.credit) != (verdict.status, verdict.credit):
                changed.append((row, verdict, again))
    assert changed == []


def test_the_guides_count_of_right_answers_that_cannot_be_read():
    hurried = [row for kind in KINDS if kind.startswith("hurried_answers") for row in KINDS[kind]]
    right = [row for row in hurried if "correct" in row["accept"]]
    unread = [row for row in right if compile_key(row["key"]).grade(row["response"]).status == "unreadable"]
    assert (len(unread), len(right)) == (76, 896)
    assert "76 of 896" in (Path(__file__).parents[2] / "docs" / "grading.md").read_text("utf-8")


def test_each_key_passes_as_its_own_response():
    # As a response, text with two readings is refused.
    rows = [row for kind in KINDS if not kind.endswith("key-with-two-readings") for row in KINDS[kind]]
    for key in {repr(row["key"]): row["key"] for row in rows}.values():
        if key["type"] != "choice" and not {"figures", "decimal"} & key.keys():
            assert compile_key(key).grade(key["answer"]).status == "correct", key


def test_words_with_no_number_are_not_taken_for_a_misspelt_unit():
    verdict = compare({"answer": "9 km/s"}, "no idea")
    assert verdict.status == "unreadable"
    assert "Give a number and its unit" in verdict.message
