"""Every key of the bank accepts itself, its printed answer and our own reading of each."""

import pytest

from apsides.grading import compile_key
from apsides.problems.problem import problem_of
from apsides.specs.bank import Bank

BANK = Bank()
SEEDS = (1, 2, 3)


def spellings(part):
    """The right answer, as a student could copy it from the solutions."""
    found = [part.answer, part.printed_answer.plain, part.printed_answer.markdown]
    if part.type != "choice" and "figures" not in part.key:  # a key has all its digits
        found.append(part.key["answer"])
    return found


@pytest.mark.parametrize("id", BANK.paths())
def test_each_key_accepts_its_own_answer_however_it_is_printed(id):
    refused = []
    for seed in SEEDS:
        for part in problem_of(BANK.by_id(id)).variant(seed).parts:
            grader = compile_key(part.key)
            typed = spellings(part)
            read_as = [grader.grade(text).read_as for text in typed]
            for text in dict.fromkeys(typed + read_as):
                verdict = grader.grade(text)
                if text and verdict.status != "correct":
                    refused.append((seed, part.id, text, verdict.message))
    assert refused == []


@pytest.mark.parametrize("id", BANK.paths())
def test_an_answer_in_a_courses_own_letters_is_accepted(id):
    variant = problem_of(BANK.by_id(id)).variant(1, notation="alpha, mu, L, epsilon, phi")
    printed = variant.mark({part.id: part.printed_answer.markdown for part in variant.parts})
    pasted = variant.mark({label: verdict.read_as for label, verdict in printed.parts.items()})
    for result in (printed, pasted):
        assert {label: v.message for label, v in result.parts.items() if v.status != "correct"} == {}
