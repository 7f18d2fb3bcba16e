"""Marking all the parts of a variant, with errors carried forward."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from ..errors import ApsidesError
from ..grading.grader import Grader
from ..grading.verdict import Verdict
from ..specs.scope import Scope
from .carrying import EarlierAnswer, builds_on, carried_verdict, earlier_answer
from .part import Part
from .working import working_of

_LONGEST_REMEMBERED = 2000  # characters


@dataclass(frozen=True)
class Result:
    """A variant's score out of its points, and the verdict on each part by its label."""

    score: float
    points: float
    parts: Mapping[str, Verdict]

    @property
    def pending(self) -> list[str]:
        """The parts that a person has yet to mark. The score has nothing for them."""
        return [label for label, verdict in self.parts.items() if verdict.status == "pending"]

    def to_json(self) -> dict[str, Any]:
        parts = {label: verdict.to_json() for label, verdict in self.parts.items()}
        data = {"score": self.score, "points": self.points, "parts": parts}
        if self.pending:
            data["pending"] = self.pending
        return data


class _AnsweredPart(NamedTuple):
    part: Part
    response: str


def check_labels(parts: Sequence[Part], asked: Iterable[str]) -> None:
    """Raises `ApsidesError` for a label that no part has."""
    labels = [part.id for part in parts]
    for label in asked:
        if label not in labels:
            raise ApsidesError(f'This problem has no part "{label}". Its parts are {", ".join(labels)}.')


def mark(
    scope: Scope, parts: Sequence[Part], responses: Mapping[str, Any], *, diagnose: bool = True
) -> Result:
    """Mark the parts in order, since each may follow from the responses before it."""
    check_labels(parts, responses)
    verdicts: dict[str, Verdict] = {}
    answered: list[_AnsweredPart] = []
    for part in parts:
        response = part.grader.as_text(responses.get(part.id))
        verdict = _own_verdict(scope, part, response, diagnose=diagnose)
        if verdict.is_attempt:
            if verdict.credit < 1 and (earlier := _earlier_answers(scope, answered, part)):
                verdict = carried_verdict(scope, part.with_its_mistakes, response, verdict, earlier)
            answered.append(_AnsweredPart(part, response))
        verdicts[part.id] = verdict
    score = sum(part.points * verdicts[part.id].credit for part in parts)
    points = sum(part.points for part in parts)
    return Result(round(score, 10), points, verdicts)


def _earlier_answers(scope: Scope, answered: Sequence[_AnsweredPart], later: Part) -> list[EarlierAnswer]:
    """Those of the responses so far that a later part could follow from."""
    earlier = []
    for part, response in answered:
        if builds_on(scope, later.spec, part.spec) and (answer := earlier_answer(scope, part, response)):
            earlier.append(answer)
    return earlier


def _own_verdict(scope: Scope, part: Part, response: str, *, diagnose: bool) -> Verdict:
    """The verdict on one part alone. A wrong number is diagnosed in the light of the part's formula."""
    verdict = _verdict(part.grader, response, diagnose)
    if verdict.status != "incorrect":
        return verdict
    grader = part.with_its_mistakes.grader
    number = part.grader.answer.number
    if diagnose and number is not None and part.spec.answer:
        working = working_of(scope.within(part.spec), part.spec, number.dimension)
        return grader.verdict(response, working=working)
    if part.mistakes_to_come:
        return _verdict(grader, response, diagnose)
    return verdict


def _verdict(grader: Grader, response: str, diagnose: bool) -> Verdict:
    """A key in symbols is mostly the same for a whole class, and so are many of the responses to it."""
    if grader.answer.number is None and len(response) <= _LONGEST_REMEMBERED:
        return _remembered_verdict(grader, response, diagnose)
    return grader.verdict(response, diagnose=diagnose)


@lru_cache(maxsize=2048)
def _remembered_verdict(grader: Grader, response: str, diagnose: bool) -> Verdict:
    return grader.verdict(response, diagnose=diagnose)
