"""Model-labelled working. `unseen_working.jsonl` was written without sight of the checker."""

import json
from collections import defaultdict

import pytest
from math_core import LatexToMathML
from support import DATA

from apsides.grading import compile_key

BY_RESULT = defaultdict(list)
for file in ("working.jsonl", "unseen_working.jsonl"):
    for line in (DATA / file).read_text(encoding="utf-8").splitlines():
        row = json.loads(line)
        BY_RESULT[f"{file}: {row['name']}"].append(row)


def first_false(verdict):
    statuses = [line.status for line in verdict.lines]
    return statuses.index("false") + 1 if "false" in statuses else None


def is_as_labelled(row, verdict):
    credit_fits = {
        "sound": verdict.credit == 1,
        "slip": verdict.credit < 1,
        "gap": 0 < verdict.credit < 1,
        "unearned": verdict.credit == 0,
    }
    return verdict.is_attempt and credit_fits[row["kind"]] and first_false(verdict) == row["first_false"]


@pytest.mark.parametrize("result", BY_RESULT)
def test_each_response_is_marked_as_labelled_or_left_for_a_teacher(result):
    """A row with `unsure` is one that we know we cannot decide."""
    typesetter = LatexToMathML()
    for row in BY_RESULT[result]:
        verdict = compile_key(row["key"]).grade(row["response"])
        if row.get("unsure"):
            assert verdict.status == "unreadable", row["response"]
        else:
            assert is_as_labelled(row, verdict), (row["response"], verdict)
        assert len(verdict.lines) == len([line for line in row["response"].splitlines() if line.strip()])
        for line in verdict.lines:
            assert line.message
            assert "<math" in typesetter.convert_with_local_state(line.read_as, displaystyle=False)


def test_few_are_left_for_a_teacher():
    rows = [row for rows in BY_RESULT.values() for row in rows]
    assert sum(bool(row.get("unsure")) for row in rows) <= 0.03 * len(rows)
